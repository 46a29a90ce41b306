//! A page's rows as cells, with their icons, labels, bars and numbers lined up in columns.

use super::parts::{Parts, blanks, claim};
use super::{Origin, RowPlace, SlotOrigin};
use crate::design::menu::{Action, Justify, Shows, Slot, Value};
use crate::design::{
    Cell, IconGrid, MenuRow, ProblemCode, RowColumns, RowPart, Strip, Style, StyleId, cell_count,
};
use crate::signal::Size;

/// The most of an icon that a row shows.
const ICON_CELLS: Size = Size::new(IconGrid::LARGEST_ICON, 1);
/// A bar gives way to a long label until it is this short.
pub const SHORTEST_BAR: usize = 3;
/// The length of a bar on a page that has no master to give it a width.
const USUAL_BAR: usize = 10;

/// One of the things after a row's label.
struct Piece {
    part: RowPart,
    /// The cells that the piece needs.
    width: usize,
}

impl Piece {
    /// Whether the piece can take whatever room is left.
    fn can_grow(&self) -> bool {
        self.part.is_bar() || matches!(self.part, RowPart::Text(_))
    }
}

impl<'a> Parts<'a> {
    fn rows(&self) -> impl Iterator<Item = &'a MenuRow> + use<'a> {
        self.page.strips.iter().filter_map(|strip| match &**strip {
            Strip::Row(row) => Some(row),
            _ => None,
        })
    }

    fn value_of(&self, row: &MenuRow) -> Option<&'a Value> {
        self.design.menu.value(row.value_name()?)
    }

    /// What a row shows, each with the width that it needs. Beside a bar, a number is as wide as
    /// those of the other rows.
    fn pieces(&self, row: &MenuRow, columns: RowColumns) -> Vec<Piece> {
        let value = self.value_of(row);
        let parts = row.parts(value);
        let least_number =
            if parts.iter().any(RowPart::is_bar) { columns.number.into() } else { 1 };
        let width = |part: &RowPart| match part {
            RowPart::Bar | RowPart::CentredBar => SHORTEST_BAR,
            RowPart::Number | RowPart::Signed | RowPart::SecondNumber => {
                let has_plus = *part == RowPart::Signed;
                let value = row.value_name_of(part).and_then(|name| self.design.menu.value(name));
                value.map_or(1, |value| value.number_width(has_plus)).max(least_number)
            }
            RowPart::Choice => value.map_or(1, Value::choice_width),
            RowPart::Mark => self.design.usual_mark_width(),
            RowPart::More => 1,
            RowPart::Text(sample) => cell_count(sample),
        };
        let piece = |part| Piece { width: width(&part).clamp(1, Slot::WIDEST.into()), part };
        parts.into_iter().map(piece).collect()
    }

    /// The columns for rows of `width` cells. Each is as wide as its longest text in any language.
    /// A long label with no bar or text after it stands out of its column, so as not to squeeze the
    /// bars of the others.
    pub fn row_columns(&self, width: usize) -> RowColumns {
        let mut columns = self.page.least_columns;
        let widen = |column: &mut u8, cells: usize| {
            *column = (*column).max(cells.min(Slot::WIDEST.into()) as u8);
        };
        for row in self.rows() {
            let pieces = self.pieces(row, RowColumns::default());
            widen(&mut columns.icon, self.icon_extent(row.icon, ICON_CELLS).width);
            let label = row.label.longest();
            if pieces.iter().any(Piece::can_grow) || (!pieces.is_empty() && label <= width / 2) {
                widen(&mut columns.label, label);
            }
            let has_bar = pieces.iter().any(|piece| piece.part.is_bar());
            for piece in pieces {
                if has_bar && matches!(piece.part, RowPart::Number | RowPart::Signed) {
                    widen(&mut columns.number, piece.width);
                }
            }
        }
        columns
    }

    /// The cells before a row's label.
    fn label_start(&self, columns: RowColumns) -> usize {
        self.lead() + usize::from(columns.icon) + usize::from(columns.icon > 0)
    }

    /// The width in which all rows have what they need, for a page without a master.
    pub fn width_for_rows(&self) -> usize {
        let columns = self.row_columns(usize::MAX);
        let need = |row: &MenuRow| {
            let width = |piece: &Piece| if piece.part.is_bar() { USUAL_BAR } else { piece.width };
            let pieces: usize = self.pieces(row, columns).iter().map(|own| 1 + width(own)).sum();
            let label = row.label.longest().max(columns.label.into()).max(1);
            self.label_start(columns) + label + pieces + 1
        };
        self.rows().map(need).max().unwrap_or(0)
    }

    /// The most cells that a row of `width` has for its label, and for its choice if it shows one.
    pub fn rooms_of_row(
        &self,
        row: &MenuRow,
        columns: RowColumns,
        width: usize,
    ) -> (usize, Option<usize>) {
        let pieces = self.pieces(row, columns);
        let room = width.saturating_sub(self.label_start(columns));
        let taken: usize = pieces.iter().map(|piece| 1 + piece.width).sum();
        let choice = pieces.iter().find(|piece| piece.part == RowPart::Choice);
        let Some(choice) = choice else { return (room.saturating_sub(taken), None) };
        let shared = room.saturating_sub(taken - choice.width);
        let label = row.label.longest().max(1);
        // Where both are too long, the label keeps half of the row.
        let kept = choice.width.min(shared.saturating_sub(label.min(room / 2)));
        (shared - kept, Some(kept.max(shared.saturating_sub(label))))
    }

    /// The cells of the row that is the page's strip `strip`. They end with `margin` blanks.
    pub fn row_cells(
        &mut self,
        row: &MenuRow,
        strip: usize,
        columns: RowColumns,
        (width, margin): (usize, usize),
    ) -> Vec<Cell> {
        let (place, origin) = (RowPlace::row(strip), Origin::Own(strip));
        let style = self.label_style(row);
        let mut pieces = self.pieces(row, columns);
        let room = width.saturating_sub(self.label_start(columns) + margin);
        let label_width = share_room(room, row.label.longest(), columns.label.into(), &mut pieces);

        let mut cells: Vec<_> = blanks(self.lead(), style).collect();
        cells.extend(self.icon_cells(row, origin, 0, ICON_CELLS));
        cells.extend(blanks(self.label_start(columns).saturating_sub(cells.len()), style));
        cells.extend(self.add_label(row, place, (label_width, Justify::Left), style));
        let value_style =
            self.design.menu.styles.style_on(row.value_style.unwrap_or(StyleId::VALUE), style);
        let starts_in_gap = self.design.chip().spec().has_serial_attributes;
        for piece in pieces {
            cells.extend(blanks(1, if starts_in_gap { value_style } else { style }));
            cells.extend(self.piece_cells(row, strip, piece, value_style));
        }
        cells.extend(blanks(margin, style));
        claim(&mut cells, self.add_item(row, place, |_| {}));
        cells
    }

    fn piece_cells(
        &mut self,
        row: &MenuRow,
        strip: usize,
        piece: Piece,
        style: Style,
    ) -> Vec<Cell> {
        let Piece { part, width: room } = piece;
        let value = row.value_name_of(&part).unwrap_or(&row.name).clone();
        let mut width = room;
        let named = |what: &str| format!("{} {what}", row.name);
        let (name, shows) = match part {
            RowPart::More => return vec![Cell { content: self.design.more_mark(), style }],
            RowPart::Bar => (named("bar"), Shows::bar(Some(value))),
            RowPart::CentredBar => {
                // Only an odd number of cells has a middle one.
                width -= usize::from(width.is_multiple_of(2));
                (named("bar"), Shows::Bar { value: Some(value), centred: true })
            }
            RowPart::Number | RowPart::Signed | RowPart::SecondNumber => {
                let sign = part == RowPart::Signed;
                // A hex number always shows all its digits.
                let hex = self.design.menu.value(&value).filter(|own| own.hex);
                width = hex.map_or(width, |own| own.number_width(sign).min(width));
                let what = if part == RowPart::SecondNumber { "second number" } else { "number" };
                (named(what), Shows::Number { value: Some(value), sign, zeros: hex.is_some() })
            }
            RowPart::Choice => (named("choice"), Shows::Choice { value }),
            RowPart::Mark => {
                let number = match row.action {
                    Some(Action::Set(_, number)) => number,
                    _ => self.value_of(row).map_or(1, |value| value.limits().max),
                };
                (named("mark"), Shows::Mark { value, number })
            }
            RowPart::Text(sample) => {
                let length = cell_count(&sample);
                if length > width {
                    let cause = format!(
                        "\"{sample}\" overflows: it has {length} letters, and there is room for \
                         {width}."
                    );
                    let remedy = "Shorten it, or widen the master.";
                    self.flaw(ProblemCode::TextOverflow, Origin::Own(strip), cause, remedy);
                }
                (row.name.clone(), Shows::Text { sample, letters: row.letters.clone() })
            }
        };
        let justify =
            if matches!(shows, Shows::Choice { .. }) { Justify::Right } else { Justify::Left };
        let c_name = row.c_name.clone().filter(|_| matches!(shows, Shows::Text { .. }));
        let slot = Slot { justify, c_name, ..Slot::new(name, 1, shows) };
        let cells = self.add_slot(slot, SlotOrigin::Part(strip), width, style);
        blanks(room - width, style).chain(cells).collect()
    }
}

/// Shares `room` between a label of `length` and the pieces after it, each with a gap before it,
/// and returns the label's width. The first bar or text starts after the label's `column` and takes
/// what is left. Without one the label does, so that the pieces end at the right edge.
fn share_room(room: usize, length: usize, column: usize, pieces: &mut [Piece]) -> usize {
    let taken = |pieces: &[Piece]| pieces.iter().map(|piece| 1 + piece.width).sum::<usize>();
    // Where both are too long, a choice or a text and the label each lose something.
    let is_wording = |piece: &Piece| matches!(piece.part, RowPart::Choice | RowPart::Text(_));
    let excess = (taken(pieces) + length.clamp(1, (room / 2).max(1))).saturating_sub(room);
    if let Some(piece) = pieces.iter_mut().find(|piece| is_wording(piece)) {
        piece.width = piece.width.saturating_sub(excess).max(1);
    }
    let most = room.saturating_sub(taken(pieces)).max(1);
    let Some(growing) = pieces.iter_mut().find(|piece| piece.can_grow()) else { return most };
    let label = column.clamp(1, most);
    growing.width += most - label;
    label
}
