//! The cells that a new field takes. It replaces words only where the user has picked them out.

use super::fields::is_letter;
use super::tools::{SLIDER_LEFT, SLIDER_RIGHT};
use super::{Area, Editor, FieldKind, GridPosition};
use crate::design::menu::Slot;
use crate::design::{Cell, Content};

impl Editor {
    /// Whether the selection was made for a field. Several rows were not, and neither was a whole
    /// item or strip with words in it, as making items leaves them selected.
    pub fn is_place_for_field_selected(&self, kind: FieldKind) -> bool {
        let area = self.area();
        if self.focus.anchor.is_none() || area.rows.len() > 1 {
            return false;
        }
        let row = area.rows.start;
        let cells = self.cells_without_sides(row);
        let inside = self.row_cells(row, self.between_sides(row, area.columns));
        let holds_all = |is_wanted: &dyn Fn(&&Cell) -> bool| {
            inside.iter().filter(is_wanted).count() == cells.iter().filter(is_wanted).count()
        };
        let Some(word) = inside.iter().find(|cell| self.is_word(cell)) else { return true };
        match word.style.item {
            Some(item) => !holds_all(&|cell| cell.style.item == Some(item)),
            None => kind == FieldKind::Caption || !holds_all(&|cell| !cell.is_void()),
        }
    }

    fn is_word(&self, cell: &Cell) -> bool {
        let is_label = |slot| !self.design.slot(self.page(), slot).is_field();
        is_letter(cell) || cell.content.slot().is_some_and(is_label)
    }

    /// Selects what is at the caret, or what follows the row's words if the field would replace
    /// them.
    pub(super) fn select_place_for_field(&mut self, kind: FieldKind) {
        let mut spot = self.focus.caret;
        let shows_words = matches!(kind, FieldKind::Choice | FieldKind::Caption);
        if self.focus.anchor.is_some() || (self.is_word(&self.cell(spot)) && !shows_words) {
            spot.column = self.column_after_words(spot.row, kind).unwrap_or(spot.column);
        }
        self.select(spot, spot);
        self.select_word_or_blank(kind.usual_width());
    }

    /// Where a sample of the field stands after the row's words, or else where there is most room.
    fn column_after_words(&self, row: usize, kind: FieldKind) -> Option<usize> {
        let start = self.start_of_words(row)?;
        let mut cells = self.cells_without_sides(row).split_off(start);
        cells.truncate(cells.iter().rposition(|cell| !cell.is_void())? + 1);
        let is_blank = |cell: &Cell| cell.content == Content::SPACE;
        let mut column = start;
        let mut stretches = Vec::new();
        for stretch in cells.chunk_by(|a, b| is_blank(a) == is_blank(b)) {
            stretches.push((column, stretch));
            column += stretch.len();
        }
        let is_sample = |gap: &[Cell], word: &[Cell]| match kind {
            FieldKind::Number => self.words_of(word).parse::<i32>().is_ok(),
            FieldKind::Choice => gap.len() > 1 && is_letter(&word[0]),
            FieldKind::Bar | FieldKind::Caption => false,
        };
        let sample = stretches.windows(2).find(|pair| is_sample(pair[0].1, pair[1].1));
        let gaps = stretches.iter().filter(|(_, gap)| is_blank(&gap[0]) && gap.len() > 1);
        let widest = gaps.max_by_key(|(_, gap)| gap.len()).map_or(column, |&(start, _)| start);
        Some(sample.map_or(widest + 1, |pair| pair[1].0))
    }

    /// Selects the word at the caret, or up to `width` cells of the blank that starts there.
    fn select_word_or_blank(&mut self, width: usize) {
        let caret = self.focus.caret;
        let background = self.cell(caret).style.bg;
        let is_blank = |&spot: &GridPosition| {
            self.cell(spot).content == Content::SPACE && self.cell(spot).style.bg == background
        };
        let spots =
            (caret.column..self.grid.columns).map(|column| GridPosition { column, ..caret });
        match spots.take(width).take_while(is_blank).last() {
            Some(last) => self.select(last, caret),
            None => self.select_word(caret),
        }
    }

    /// The cells that a new field takes: the selection's first row, without a frame or the ends of
    /// a drawn slider.
    pub(super) fn run_for_field(&self) -> Area {
        let area = self.area();
        let row = area.rows.start;
        let mut columns = self.inside_frame(row, area.columns);
        let shows_icon =
            |column, name| self.shows_library_glyph(GridPosition { row, column }, name);
        if columns.len() > 2
            && shows_icon(columns.start, SLIDER_LEFT)
            && shows_icon(columns.end - 1, SLIDER_RIGHT)
        {
            columns = columns.start + 1..columns.end - 1;
        }
        columns.end = columns.end.min(columns.start + usize::from(Slot::WIDEST));
        Area { rows: row..row + 1, columns }
    }
}
