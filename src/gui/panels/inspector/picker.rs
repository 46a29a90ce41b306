//! Every character that the chip can show, at the foot of the inspector. A click types it.

use eframe::egui::{Button, Frame, Margin, Panel, Response, ScrollArea, Ui, Vec2};

use super::rom_keys::RomKeys;
use super::shelves;
use crate::edit::Editor;
use crate::gui::state::ViewState;
use crate::gui::widgets::Commands;
use crate::gui::widgets::theme::{self, Icon};

/// The height that shows a whole ROM. The user can drag the panel to any other.
const USUAL_HEIGHT: f32 = 232.0;
const LEAST_HEIGHT: f32 = 90.0;

#[derive(Clone, Copy, Default, PartialEq, Eq, strum::Display)]
enum Shelf {
    #[default]
    #[strum(to_string = "ROM")]
    Rom,
    Mosaics,
    Icons,
    Yours,
    More,
}

#[derive(Default)]
pub struct Picker {
    shelf: Shelf,
    /// Whether the user has opened the picker where it starts folded: on a row or a title, which
    /// take typed words, and in a low window.
    is_opened: bool,
    /// Whether the user has folded it where it starts open.
    is_folded: bool,
    rom_keys: Option<RomKeys>,
}

impl Picker {
    pub fn show(
        &mut self,
        ui: &mut Ui,
        editor: &mut Editor,
        view: &mut ViewState,
        commands: &mut Commands,
    ) {
        let is_for_words = view.tools.canvas.acts_at_caret()
            && (editor.is_caret_laid_out() || editor.wording_at_caret().is_some());
        let starts_folded = is_for_words || ui.available_height() < 1.5 * USUAL_HEIGHT;
        let is_open = if starts_folded { self.is_opened } else { !self.is_folded };
        let most = (ui.available_height() - LEAST_HEIGHT).max(LEAST_HEIGHT);
        let panel = match is_open {
            true => Panel::bottom("characters")
                .resizable(true)
                .default_size(USUAL_HEIGHT.min(0.45 * ui.available_height()))
                .size_range(LEAST_HEIGHT..=most),
            false => Panel::bottom("folded characters").resizable(false),
        };
        panel.frame(Frame::NONE.inner_margin(Margin { top: 4, ..Margin::ZERO })).show(ui, |ui| {
            ui.horizontal(|ui| {
                if fold_button(ui, is_open).clicked() {
                    match starts_folded {
                        true => self.is_opened = !is_open,
                        false => self.is_folded = is_open,
                    }
                }
                if is_open {
                    self.choose_shelf(ui, editor);
                }
            });
            if is_open {
                self.show_shelf(ui, editor, view, commands);
            }
        });
    }

    fn choose_shelf(&mut self, ui: &mut Ui, editor: &Editor) {
        ui.spacing_mut().item_spacing.x = 1.0;
        ui.spacing_mut().button_padding.x = 6.0;
        for (shelf, tip) in [
            (Shelf::Rom, "Free: these are in the chip"),
            (Shelf::Mosaics, "Free: blocks of two by three, solid and separated"),
            (Shelf::Icons, "A library. Each becomes one of your glyphs."),
            (Shelf::Yours, "The design's glyphs"),
            (Shelf::More, "Each takes a glyph. Accented letters can simply be typed."),
        ] {
            if shelf != Shelf::Mosaics || editor.design().chip().spec().has_mosaics {
                ui.selectable_value(&mut self.shelf, shelf, shelf.to_string()).on_hover_text(tip);
            } else if self.shelf == shelf {
                self.shelf = Shelf::Rom;
            }
        }
    }

    fn show_shelf(
        &mut self,
        ui: &mut Ui,
        editor: &mut Editor,
        view: &mut ViewState,
        commands: &mut Commands,
    ) {
        let shelf = ScrollArea::vertical().id_salt(self.shelf.to_string()).min_scrolled_height(0.0);
        shelf.auto_shrink(false).show(ui, |ui| {
            ui.spacing_mut().item_spacing = Vec2::ZERO;
            ui.horizontal_wrapped(|ui| match self.shelf {
                Shelf::Rom => shelves::rom(ui, &mut self.rom_keys, editor, view, commands),
                Shelf::Mosaics => shelves::mosaics(ui, editor, view),
                Shelf::Icons => shelves::icons(ui, editor, view),
                Shelf::Yours => shelves::glyphs(ui, editor, view, commands),
                Shelf::More => shelves::more(ui, editor, view),
            });
        });
    }
}

fn fold_button(ui: &mut Ui, is_open: bool) -> Response {
    let text = match is_open {
        true => theme::icon(Icon::ChevronDown),
        false => format!("{}  Characters", theme::icon(Icon::ChevronUp)),
    };
    let button = ui.add(Button::new(text).frame_when_inactive(false)).accessible_name("Characters");
    button.on_hover_text("Every character that the chip can show. A click on one types it.")
}
