//! A row's cells as the eye takes them, in each state of their items, and where two rows differ.

use std::fmt;

use super::version::Version;
use crate::design::menu::ItemState;
use crate::design::{Background, Cell, Content, Effect, Effects, Style, Text};
use crate::diff::facts::listed;
use crate::diff::side::{Character, Symbol};
use crate::signal::Colour;

/// The states that a cell has a look for, each with what a change of that look is called.
pub const STATES: [(ItemState, &str); 4] = [
    (ItemState::Normal, "look"),
    (ItemState::Selected, "look while selected"),
    (ItemState::Editing, "look while edited"),
    (ItemState::Disabled, "look while disabled"),
];

#[derive(Clone, Copy, PartialEq)]
pub struct SeenCell<'a> {
    pub character: Character<'a>,
    /// The look in each of [`STATES`] that the cell can be in.
    pub looks: [Option<SeenLook>; 4],
}

#[derive(Clone, Copy, Default, PartialEq)]
pub struct SeenLook {
    /// The character's colour and whether it flashes, unless the cell never shows one.
    ink: Option<(Colour, bool)>,
    bg: Background,
    effects: Effects,
}

impl SeenLook {
    fn new(style: Style, has_character: bool) -> Self {
        // A style's name and stretching have had their effect, and items are compared as such.
        let Style { fg, bg, flash, effects, item: _, named: _, stretch: _ } = style;
        let inks_a_space =
            |effect| matches!(effect, Effect::Invert | Effect::Underline | Effect::Cursor);
        let has_ink = has_character || effects.iter().any(inks_a_space);
        Self { ink: has_ink.then_some((fg, flash)), bg, effects }
    }

    /// Whether the look differs, beyond a character that comes or goes.
    fn differs_from(self, other: Self) -> bool {
        (self.bg, self.effects) != (other.bg, other.effects)
            || self.ink.zip(other.ink).is_some_and(|(own, other)| own != other)
    }
}

impl fmt::Display for SeenLook {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut words = match self.ink {
            Some((fg, true)) => format!("flashing {fg} on {}", self.bg),
            Some((fg, false)) => format!("{fg} on {}", self.bg),
            None => self.bg.to_string(),
        };
        self.effects.iter().for_each(|effect| words += &format!(" + {effect:?}"));
        f.write_str(&words.to_lowercase())
    }
}

/// The cells of one of the page's texts, with every value at its default.
pub fn seen<'a>(version: Version<'a>, text: &Text) -> Vec<SeenCell<'a>> {
    let (design, page) = (version.design(), version.page());
    let resolved = design.resolve_text(page, text, &version.at_rest());
    let see = |(cell, shown): (&Cell, &Cell)| {
        let item = cell.style.item.map(|index| &page.items[usize::from(index)]);
        let is_field = cell.content.slot().is_some_and(|slot| design.slot(page, slot).is_field());
        let has_character = is_field || shown.content != Content::SPACE;
        let looks = STATES.map(|(state, _)| match item {
            _ if state == ItemState::Normal => Some(SeenLook::new(cell.style, has_character)),
            Some(item) if state != ItemState::Editing || design.menu.has_editing_look(item) => {
                let style = item.style_cell(*cell, state, &design.menu.styles).style;
                let may_be_marked = state.is_selected() && item.marker.is_some();
                Some(SeenLook::new(style, has_character || may_be_marked))
            }
            _ => None,
        });
        SeenCell { character: version.side.character(shown.content), looks }
    };
    text.cells.iter().zip(&resolved.cells).map(see).collect()
}

pub fn symbol_at<'a>(cells: &[SeenCell<'a>], column: usize) -> Symbol<'a> {
    cells.get(column).map_or(Symbol::SPACE, |cell| cell.character.symbol)
}

/// The row's characters up to the last that shows.
pub fn text_of(cells: &[SeenCell]) -> String {
    let text: String = cells.iter().map(|cell| cell.character.symbol.to_string()).collect();
    text.trim_end_matches(' ').into()
}

/// The columns in which `differs` holds.
pub fn columns(rows: [&[SeenCell]; 2], differs: impl Fn(usize) -> bool) -> Vec<usize> {
    (0..rows[0].len().max(rows[1].len())).filter(|&column| differs(column)).collect()
}

/// The columns whose look differs in the state with this index, and their looks before and after.
pub fn change_of_look(rows: [&[SeenCell]; 2], state: usize) -> Option<(Vec<usize>, [String; 2])> {
    // Past its end a row is clear, and belongs to no item.
    let beyond = (STATES[state].0 == ItemState::Normal).then(SeenLook::default);
    let looks_at = |column: usize| {
        let [old, new] = rows.map(|row| row.get(column).map_or(beyond, |cell| cell.looks[state]));
        Some([old?, new?])
    };
    let changed = columns(rows, |at| looks_at(at).is_some_and(|[old, new]| old.differs_from(new)));
    let pairs: Vec<_> = changed.iter().filter_map(|&column| looks_at(column)).collect();
    let words = [0, 1].map(|side| {
        let looks = || pairs.iter().map(|pair| pair[side]);
        let is_told_by_another = |look: &SeenLook| {
            look.ink.is_none() && looks().any(|own| own.ink.is_some() && !own.differs_from(*look))
        };
        let mut distinct = Vec::new();
        for look in looks() {
            if !distinct.contains(&look) {
                distinct.push(look);
            }
        }
        listed(distinct.iter().filter(|look| !is_told_by_another(look)).map(ToString::to_string))
    });
    (!changed.is_empty()).then_some((changed, words))
}
