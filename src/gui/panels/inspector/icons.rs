//! The icons that a row or a grid can have: the library's and the design's own. A click picks one.

use eframe::egui::{Response, ScrollArea, StrokeKind, Ui, Vec2};

use super::key::key;
use crate::design::{GlyphId, IconGrid};
use crate::edit::Editor;
use crate::font::Face;
use crate::gui::widgets::theme::{self, Icon};
use crate::gui::widgets::{self, form};
use crate::signal::Bitmap;

const HEIGHT: f32 = 160.0;
/// The library's pieces of bars and frames are no icons by themselves.
const PIECES: [&str; 2] = ["bar-", "frame-"];

#[derive(Default)]
pub struct Icons {
    /// Whether a click in a grid changes the caret's icon, rather than adding one.
    replaces: bool,
}

impl Icons {
    pub fn show(&mut self, ui: &mut Ui, editor: &mut Editor) {
        if let Some((strip, grid)) = editor.grid_at_caret() {
            let columns = grid.columns;
            form::form(ui, "grid", |ui| {
                let number =
                    |ui: &mut Ui| form::number(ui, columns, 1..=IconGrid::MOST_COLUMNS, "");
                if let Some(columns) = form::row(ui, "Columns", "", number) {
                    editor.set_grid_columns(strip, columns);
                }
                ui.label("A click");
                ui.horizontal(|ui| {
                    ui.selectable_value(&mut self.replaces, false, "Adds an icon");
                    ui.selectable_value(&mut self.replaces, true, "Changes it");
                });
                ui.end_row();
            });
        }
        let shelf = ScrollArea::vertical().id_salt("icons").max_height(HEIGHT);
        shelf.min_scrolled_height(HEIGHT).auto_shrink([false, true]).show(ui, |ui| {
            ui.spacing_mut().item_spacing = Vec2::ZERO;
            ui.horizontal_wrapped(|ui| self.shelf(ui, editor));
        });
    }

    /// The library keeps its order, so that no icon moves from under the pointer once it is used.
    fn shelf(&self, ui: &mut Ui, editor: &mut Editor) {
        let design = editor.design().clone();
        let (cell, face) = (design.chip().cell(), Face::of(design.chip()));
        let place = editor.row_at_caret();
        let present = place.and_then(|place| design.glyphs.get(editor.row(place).icon?));
        if let Some(place) = place
            && widgets::icon_button(ui, Icon::Ban, "No icon").clicked()
        {
            editor.set_icon(place, None);
        }
        let mut button = |editor: &Editor, name: String, dots: &Bitmap| {
            let key = key(ui, editor, dots.size().width / cell.width, &name, || dots.clone());
            if present.is_some_and(|glyph| glyph.dots == *dots) {
                mark_as_chosen(ui, &key);
            }
            key.clicked()
        };
        let library = face.icons().iter();
        for (name, dots) in
            library.filter(|(name, _)| !PIECES.iter().any(|piece| name.starts_with(piece)))
        {
            if button(editor, format!("Icon {name}"), dots) {
                editor.in_one_step(|editor| {
                    if let Some(glyph) = editor.ensure_library_glyph(name) {
                        self.pick(editor, glyph);
                    }
                });
            }
        }
        for (id, glyph) in design.glyphs.iter() {
            let extent = glyph.extent(cell);
            let is_offered = extent.width.max(extent.height) <= IconGrid::LARGEST_ICON
                && face.icons().iter().all(|(_, dots)| *dots != glyph.dots);
            if is_offered && button(editor, format!("Glyph {}", glyph.name), &glyph.dots) {
                self.pick(editor, id);
            }
        }
    }

    fn pick(&self, editor: &mut Editor, glyph: GlyphId) {
        match editor.row_at_caret() {
            Some(place) if self.replaces || place.icon.is_none() => {
                editor.set_icon(place, Some(glyph));
            }
            _ => editor.add_to_grid(glyph),
        }
    }
}

fn mark_as_chosen(ui: &Ui, key: &Response) {
    let stroke = (1.5, theme::colours(ui).accent);
    ui.painter().rect_stroke(key.rect, theme::CORNER, stroke, StrokeKind::Inside);
}
