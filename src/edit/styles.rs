//! Operations on the design's styles, and giving them to cells and rows.

use super::{Editor, GridPosition, row_links};
use crate::design::expand::{Origin, SlotOrigin};
use crate::design::{Cell, Effect, Look, Style, StyleId, Styles, free_name};

impl Editor {
    /// Changes the styles, and with them all that follows one.
    fn edit_styles<T>(&mut self, label: &'static str, change: impl FnOnce(&mut Styles) -> T) -> T {
        let mut styles = self.design.menu.styles.clone();
        let result = change(&mut styles);
        self.edit(label, |design| design.set_styles(styles));
        result
    }

    pub fn set_look(&mut self, id: StyleId, look: Look) {
        let name = self.design.menu.styles.name(id).to_owned();
        self.edit_styles("Change style", |styles| styles.define(&name, look));
    }

    /// Returns a standard style to its default.
    pub fn reset_style(&mut self, id: StyleId) {
        self.edit_styles("Reset style", |styles| styles.reset(id));
    }

    /// Adds a style, unless the design has the most that it can. A name that is taken gets a number.
    pub fn add_style(&mut self, name: &str, look: Look) -> Option<StyleId> {
        self.edit_styles("Add style", |styles| {
            styles.define(&free_name(name, |name| styles.named(name).is_some()), look)
        })
    }

    /// Renames one of the user's styles. An empty name is ignored, and one that another style has
    /// gets a number.
    pub fn rename_style(&mut self, id: StyleId, name: &str) {
        if !name.trim().is_empty() {
            self.edit_styles("Rename style", |styles| {
                let is_taken = |name: &str| styles.named(name).is_some_and(|other| other != id);
                styles.rename(id, free_name(name.trim(), is_taken));
            });
        }
    }

    pub fn delete_style(&mut self, id: StyleId) {
        self.edit("Delete style", |design| design.remove_style(id));
    }

    /// Makes the pen follow a style.
    pub fn take_up_style(&mut self, id: StyleId) {
        self.pen.style = following(&self.design.menu.styles, id, self.pen.style);
    }

    /// Makes the pen and the selection follow a style. A row takes it as a whole, or for what
    /// follows its label if only that is selected.
    pub fn apply_style(&mut self, id: StyleId) {
        self.give_style(id, self.spots_to_style());
        self.take_up_style(id);
    }

    /// Lets the pen and the selection keep their colours, whatever becomes of their styles.
    pub fn drop_style(&mut self) {
        let unlinked = |cell: Cell| Cell { style: Style { named: None, ..cell.style }, ..cell };
        let spots = self.spots_to_style().into_iter().filter(|&spot| !self.is_laid_out(spot));
        let cells: Vec<_> = spots.map(|spot| (spot, unlinked(self.cell(spot)))).collect();
        self.put("Drop style", cells);
        self.pen = unlinked(self.pen);
    }

    /// What the cell at the caret keeps for itself, that following its style again would change.
    pub fn departures_from_style(&self) -> Vec<&'static str> {
        let style = self.cell(self.focus.caret).style;
        let Some(link) = style.named else { return Vec::new() };
        let again = following(&self.design.menu.styles, link.id, style).named.unwrap_or(link);
        let (own, kept) = (link.overrides, again.overrides);
        let parts = [
            ("colour", own.fg, kept.fg),
            ("background", own.bg, kept.bg),
            ("flashing", own.flash, kept.flash),
            ("effects", own.effects, kept.effects),
        ];
        parts.into_iter().filter(|&(_, own, kept)| own && !kept).map(|(name, ..)| name).collect()
    }

    /// Makes a style of the look at the caret. The selected cells of that look follow it, and so do
    /// all others that look the same and follow no style.
    pub fn make_style_from_cell(&mut self) -> Option<StyleId> {
        let look_of = |cell: &Cell| {
            let effects = cell.style.effects.with(Effect::Cursor, false);
            Look::of(Style { effects, ..cell.style })
        };
        let model = self.cell(self.focus.caret);
        let is_alike = |cell: &Cell| !cell.is_void() && look_of(cell) == look_of(&model);
        let mut spots = self.spots_to_style();
        spots.retain(|&spot| is_alike(&self.cell(spot)));
        self.in_one_step(|editor| {
            let id = editor.add_style(&name_for(model.style), look_of(&model))?;
            editor.give_style(id, spots);
            let styles = editor.design.menu.styles.clone();
            editor.edit("Add style", |design| {
                design.change_texts(|text| {
                    let loose = text.cells.iter_mut().filter(|cell| cell.style.named.is_none());
                    for cell in loose.filter(|cell| is_alike(cell)) {
                        cell.style = following(&styles, id, cell.style);
                    }
                });
            });
            editor.take_up_style(id);
            Some(id)
        })
    }

    fn give_style(&mut self, id: StyleId, spots: Vec<GridPosition>) {
        let (laid_out, plain): (Vec<_>, Vec<_>) =
            spots.into_iter().partition(|&spot| self.is_laid_out(spot));
        let is_part = |&spot: &_| matches!(self.slot_origin(spot), Some(SlotOrigin::Part(_)));
        let is_for_values = laid_out.iter().all(is_part);
        let places: Vec<_> = laid_out.iter().filter_map(|&spot| self.row_at(spot)).collect();
        let styled = |spot| {
            let cell = self.cell(spot);
            (spot, Cell { style: following(&self.design.menu.styles, id, cell.style), ..cell })
        };
        let cells: Vec<_> = plain.into_iter().map(styled).collect();
        self.in_one_step(|editor| {
            editor.edit_source_page("Apply style", |page| {
                for place in places {
                    let row = row_links::row_mut(page, place);
                    if is_for_values {
                        row.value_style = (id != StyleId::VALUE).then_some(id);
                    } else {
                        row.style = (id != StyleId::BODY).then_some(id);
                    }
                }
            });
            editor.put("Apply style", cells);
        });
    }

    /// The selection, with the whole of any title or stretched slot in it, since those have one
    /// style.
    fn spots_to_style(&self) -> Vec<GridPosition> {
        let area = self.area();
        let mut spots = Vec::new();
        for row in area.rows.clone() {
            let origin = |column| {
                let origin = self.slot_origin(GridPosition { row, column });
                origin.filter(|own| matches!(own, SlotOrigin::Title | SlotOrigin::Stretched(_)))
            };
            let touched: Vec<_> = area.columns.clone().filter_map(origin).collect();
            let is_wanted = |column: &usize| {
                area.columns.contains(column)
                    || origin(*column).is_some_and(|own| touched.contains(&own))
            };
            let columns = (0..self.grid.columns).filter(is_wanted);
            spots.extend(columns.map(|column| GridPosition { row, column }));
        }
        spots
    }

    /// Whether the cell at `spot` is part of a row or a grid, and so has no colours of its own.
    pub fn is_laid_out(&self, spot: GridPosition) -> bool {
        let Some((strip, column)) = self.grid.place(spot) else { return false };
        let Origin::Own(own) = self.expansion.strips[strip].origin else { return false };
        !self.source_page().strips[own].rows().is_empty() && self.expansion.inside.contains(&column)
    }

    /// Keeps the pen with its style, once the design's styles have replaced `old`.
    pub(super) fn carry_pen_over(&mut self, old: &Styles) {
        let styles = &self.design.menu.styles;
        if styles == old {
            return;
        }
        let mut style = old.with_overrides(self.pen.style);
        style.named = style.named.and_then(|mut link| {
            let was_renamed = styles.iter().count() == old.iter().count();
            link.id = styles.named(old.name(link.id)).or(was_renamed.then_some(link.id))?;
            Some(link)
        });
        self.pen.style = styles.followed_by(style);
    }
}

/// `old` as it is once it follows a style. It keeps the colours that the style leaves open, and the
/// effects that give the cell its place: half of a large character, and the chip's cursor.
fn following(styles: &Styles, id: StyleId, old: Style) -> Style {
    let new = styles.style_on(id, old);
    let is_kept = |effect: &Effect| matches!(effect, Effect::Wide | Effect::Tall | Effect::Cursor);
    let effects = new.effects.iter().chain(old.effects.iter().filter(is_kept)).collect();
    styles.with_overrides(Style { effects, item: old.item, stretch: old.stretch, ..new })
}

/// What a style is called until the user names it: `yellow on blue`.
pub(super) fn name_for(style: Style) -> String {
    format!("{} on {}", style.fg, style.bg).to_lowercase()
}
