//! Every character that the chip can show, at the foot of the inspector. A click types it.

use eframe::egui::{Button, Frame, Margin, Panel, Response, ScrollArea, Sense, Ui, Vec2, vec2};

use super::rom_keys::{RomKey, RomKeys};
use crate::chip::Rom;
use crate::chip::stv9410::pattern::SOLID;
use crate::design::{Content, Glyph, GlyphId};
use crate::edit::Editor;
use crate::font::{Face, Letter};
use crate::gui::state::{Action, Request, Tool, ViewState};
use crate::gui::widgets::theme::Icon;
use crate::gui::widgets::{self, Commands, dots, theme};
use crate::signal::Bitmap;

/// The height that shows a whole ROM. The user can drag the panel to any other.
const USUAL_HEIGHT: f32 = 232.0;
const LEAST_HEIGHT: f32 = 90.0;
const PADDING: Vec2 = vec2(5.0, 5.0);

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
                Shelf::Rom => rom(ui, &mut self.rom_keys, editor, view, commands),
                Shelf::Mosaics => mosaics(ui, editor, view),
                Shelf::Icons => icons(ui, editor, view),
                Shelf::Yours => glyphs(ui, editor, view, commands),
                Shelf::More => more(ui, editor, view),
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

/// A button that shows a character. `draw` is called only if the button is in view.
pub fn key(
    ui: &mut Ui,
    editor: &Editor,
    columns: usize,
    name: &str,
    draw: impl FnOnce() -> Bitmap,
) -> Response {
    let cell = editor.design().chip().cell();
    // Small cells are shown at twice their size, and every dot gets whole pixels.
    let pixels = (ui.pixels_per_point() * if cell.height < 12 { 2.0 } else { 1.0 }).round();
    let size = vec2((columns.min(4) * cell.width) as f32, cell.height as f32) * pixels
        / ui.pixels_per_point();
    let response = widgets::painted_button(ui, size + PADDING, Sense::click(), name, false);
    if ui.is_rect_visible(response.rect) {
        widgets::paint_entry(ui, &response, false);
        ui.painter().rect_filled(
            response.rect.shrink(2.0),
            0,
            theme::colours(ui).stage.gamma_multiply(0.6),
        );
        dots::paint_within(
            ui.painter(),
            response.rect.shrink(1.0),
            &draw(),
            theme::colours(ui).text,
        );
    }
    response.on_hover_text(name)
}

fn rom(
    ui: &mut Ui,
    kept: &mut Option<RomKeys>,
    editor: &mut Editor,
    view: &mut ViewState,
    commands: &mut Commands,
) {
    let font = editor.design().setup.font();
    kept.take_if(|keys| !keys.are_of(font));
    let keys = kept.get_or_insert_with(|| RomKeys::new(font));
    for &RomKey { code, character, ref name, ref dots } in keys.iter() {
        let key = key(ui, editor, 1, name, || dots.clone())
            .on_hover_text("Right-click to say which character it is");
        if key.secondary_clicked() {
            commands.requests.push(Request::NameRomCode(code, character));
        } else if key.clicked() {
            view.choose_character(editor, character.map_or(Content::Rom(code), Content::Letter));
        }
    }
}

fn mosaics(ui: &mut Ui, editor: &mut Editor, view: &mut ViewState) {
    let rom = editor.design().setup.font().rom.clone();
    for code in (Rom::LETTERS + SOLID..=u8::MAX).chain(Rom::LETTERS..Rom::LETTERS + SOLID) {
        if key(ui, editor, 1, &format!("Mosaic {code:02X}"), || rom.glyph(code)).clicked() {
            view.choose_character(editor, Content::Rom(code));
        }
    }
}

fn choose_glyph(editor: &mut Editor, view: &mut ViewState, id: GlyphId) {
    let design = editor.design();
    let tile = Glyph::first_tile(id);
    if design.glyphs.get(id).is_some_and(|glyph| glyph.dots.size() == design.chip().cell()) {
        view.choose_character(editor, Content::Tile(tile));
    } else {
        view.tools.canvas = Tool::Type;
        editor.place_glyph(id);
    }
}

fn icons(ui: &mut Ui, editor: &mut Editor, view: &mut ViewState) {
    let chip = editor.design().chip();
    for (name, dots) in Face::of(chip).icons() {
        if key(ui, editor, dots.size().width / chip.cell().width, &format!("Icon {name}"), || {
            dots.clone()
        })
        .clicked()
        {
            editor.begin_gesture();
            if let Some(id) = editor.ensure_library_glyph(name) {
                choose_glyph(editor, view, id);
            }
        }
    }
}

fn glyphs(ui: &mut Ui, editor: &mut Editor, view: &mut ViewState, commands: &mut Commands) {
    let design = editor.design().clone();
    for (id, glyph) in design.glyphs.iter() {
        if key(
            ui,
            editor,
            glyph.extent(design.chip().cell()).width,
            &format!("Glyph {}", glyph.name),
            || glyph.dots.clone(),
        )
        .clicked()
        {
            choose_glyph(editor, view, id);
        }
    }
    commands.icon(ui, Action::NewGlyph);
}

fn more(ui: &mut Ui, editor: &mut Editor, view: &mut ViewState) {
    let font = editor.design().setup.font().clone();
    // Arrows and box lines, which no keyboard has, come last in Unicode and first here.
    let (symbols, letters): (Vec<_>, Vec<_>) =
        Face::of(font.rom.chip()).characters().partition(|&character| character >= '←');
    for character in symbols.into_iter().chain(letters) {
        if let Some(Letter::Drawn(dots)) = font.letter(character)
            && key(ui, editor, 1, &format!("Character U+{:04X}", u32::from(character)), || dots)
                .clicked()
        {
            view.choose_character(editor, Content::Letter(character));
        }
    }
}
