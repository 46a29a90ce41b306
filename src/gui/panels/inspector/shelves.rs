//! The keys on each of the picker's shelves.

use eframe::egui::Ui;

use super::key::{blank_key, key};
use super::rom_keys::{RomKey, RomKeys};
use crate::chip::Rom;
use crate::chip::stv9410::pattern::SOLID;
use crate::design::{Content, Glyph, GlyphId};
use crate::edit::Editor;
use crate::font::{Face, Letter};
use crate::gui::state::{Action, Request, Tool, ViewState};
use crate::gui::widgets::{self, Commands};

pub fn rom(
    ui: &mut Ui,
    kept: &mut Option<RomKeys>,
    editor: &mut Editor,
    view: &mut ViewState,
    commands: &mut Commands,
) {
    let font = editor.design().setup.font();
    kept.take_if(|keys| !keys.are_of(font));
    let keys = kept.get_or_insert_with(|| RomKeys::new(font));
    let mut places = Vec::with_capacity(Rom::LETTERS.into());
    for &RomKey { code, character, ref name, .. } in keys.iter() {
        let key = blank_key(ui, editor, 1, name);
        let key = widgets::pointer_tip(key, "Right-click to say which character it is");
        places.push(key.rect);
        if key.secondary_clicked() {
            commands.requests.push(Request::NameRomCode(code, character));
        } else if key.clicked() {
            view.choose_character(editor, character.map_or(Content::Rom(code), Content::Letter));
        }
    }
    keys.paint_faces(ui, places);
}

pub fn mosaics(ui: &mut Ui, editor: &mut Editor, view: &mut ViewState) {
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

pub fn icons(ui: &mut Ui, editor: &mut Editor, view: &mut ViewState) {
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

pub fn glyphs(ui: &mut Ui, editor: &mut Editor, view: &mut ViewState, commands: &mut Commands) {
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

pub fn more(ui: &mut Ui, editor: &mut Editor, view: &mut ViewState) {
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
