//! Cells that grow until their strip has its width.

use std::iter;
use std::ops::Range;

use super::SlotOrigin;
use super::parts::Parts;
use crate::design::menu::{Justify, Phrase, Shows, Slot};
use crate::design::{Cell, Content, Style};

/// A part of an expanded strip that stretched.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Growth {
    pub columns: Range<usize>,
    /// What each of the cells shows, or `None` for a slot.
    pub fill: Option<Content>,
}

impl Parts<'_> {
    /// The page's title, or else its name in every language.
    fn title(&self) -> Phrase {
        match self.page.title.0[..] {
            [] => Phrase(vec![self.page.name.clone(); self.design.menu.language_count()]),
            _ => self.page.title.clone(),
        }
    }

    /// The cells with the page's title filled in, and grown to `width` if any of them stretch.
    /// Several share the growth equally.
    pub fn stretched(
        &mut self,
        source: &[Cell],
        width: usize,
        title_justify: Justify,
    ) -> (Vec<Cell>, Vec<Growth>) {
        let titles = source.iter().filter(|cell| cell.content == Content::TITLE).count();
        let for_titles = width.saturating_sub(source.len() - titles);
        let title = if titles > 0 { self.title() } else { Phrase::default() };
        let title_width = title.longest().min(for_titles / titles.max(1)).max(1);
        let mut spare = for_titles.saturating_sub(titles * title_width);
        let mut growing = source.iter().filter(|cell| cell.style.stretch).count();

        let mut cells = Vec::with_capacity(width.max(source.len()));
        let mut growths = Vec::new();
        for (column, own) in source.iter().enumerate() {
            let style = Style { stretch: false, ..own.style };
            let share = if own.style.stretch { spare / growing } else { 0 };
            let mut start = cells.len();
            let mut fill = None;
            if own.content == Content::TITLE {
                let name = format!("{} title", self.page.name);
                let slot = Slot::new(name, 1, Shows::Label(title.clone()));
                let slot = Slot { justify: title_justify, ..slot };
                cells.extend(self.add_slot(slot, SlotOrigin::Title, title_width + share, style));
            } else if let Some(index) = self.stretching_slot(&source[..=column]) {
                let slot = self.design.menu.slots[index].clone();
                let length = usize::from(slot.width);
                start -= length - 1;
                if share > 0 {
                    cells.truncate(start);
                    let origin = SlotOrigin::Stretched(index);
                    cells.extend(self.add_slot(slot, origin, length + share, style));
                } else {
                    cells.push(Cell { style, ..*own });
                }
            } else {
                let cell = Cell { style, ..*own };
                let copy = if own.content.slot().is_some() { cell.emptied() } else { cell };
                cells.extend(iter::once(cell).chain(iter::repeat_n(copy, share)));
                fill = Some(copy.content);
            }
            if own.style.stretch {
                growths.push(Growth { columns: start..cells.len(), fill });
                spare -= share;
                growing -= 1;
            }
        }
        (cells, growths)
    }

    /// The index of the slot that `cells` end with, if it is whole and only its last cell is marked
    /// to stretch.
    fn stretching_slot(&self, cells: &[Cell]) -> Option<usize> {
        let last = cells.last().filter(|last| last.style.stretch)?;
        let index = last.content.slot()?;
        let slot = self.design.menu.slots.get(index)?;
        let own = &cells[cells.len().checked_sub(slot.width.into())?..];
        let is_whole =
            own.iter().map(|cell| cell.content).eq(slot.places(index).map(Content::Slot));
        let marks = own.iter().filter(|cell| cell.style.stretch).count();
        (is_whole && marks == 1).then_some(index)
    }
}

/// Cells that stretch back to exactly `cells`: their longest run of equal cells becomes one that
/// stretches. Of runs that are equally long, the last is taken.
pub fn with_likely_stretch(cells: &[Cell]) -> Vec<Cell> {
    let mut runs: Vec<_> = cells.chunk_by(Cell::eq).map(<[Cell]>::to_vec).collect();
    let can_stretch = |run: &&mut Vec<Cell>| match run[0].content {
        Content::SPACE => true,
        // A double letter is part of a word.
        Content::Letter(letter) if letter.is_alphanumeric() => false,
        _ => run.len() > 1,
    };
    if let Some(longest) = runs.iter_mut().filter(can_stretch).max_by_key(|run| run.len()) {
        longest.truncate(1);
        longest[0].style.stretch = true;
    }
    runs.concat()
}
