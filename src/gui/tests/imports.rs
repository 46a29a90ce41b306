use std::sync::Arc;

use eframe::egui::{Color32, ColorImage, Event, Key, Modifiers};

use super::User;
use crate::compile::View;
use crate::design::examples::EXAMPLES;
use crate::export::{Checked, ImageFormat};
use crate::formats::memory::MemoryFormat;

#[test]
fn a_pasted_picture_shows_its_cost_and_is_one_step_to_undo() {
    let mut user = User::start();
    let before = user.design().clone();
    let pixels = (0..12 * 18)
        .map(|index| if index % 5 == 0 { Color32::BLACK } else { Color32::WHITE })
        .collect();
    user.window.event(Event::PasteImage(Arc::new(ColorImage::new([12, 18], pixels))));
    user.wait_for("of 26 glyph slots");
    assert!(*user.design() == before);
    user.click("Place at the caret");
    assert!(user.design().glyphs.named("picture").is_some() && user.design().pages != before.pages);
    user.press(Modifiers::COMMAND, Key::Z);
    assert!(*user.design() == before);
}

#[test]
fn a_fonts_glyphs_are_picked_by_typing_their_letters() {
    let mut user = User::start();
    let folder = tempfile::tempdir().unwrap();
    let glyph = |code| format!("STARTCHAR x\nENCODING {code}\nBBX 8 1 0 0\nBITMAP\nFF\nENDCHAR\n");
    let path = folder.path().join("two.bdf");
    std::fs::write(
        &path,
        format!("STARTFONT 2.1\nFONTBOUNDINGBOX 8 8 0 0\n{}{}ENDFONT", glyph(65), glyph(66)),
    )
    .unwrap();
    user.window.state_mut().open_or_import(&path);
    user.wait_for("2 glyphs.");
    user.click("Letters");
    user.window.event(Event::Text("BC".into()));
    user.wait_for("1 glyph.");
    assert!(user.sees("The font lacks C"));
    user.click("Add to the design");
    assert!(user.design().glyphs.named("B").is_some() && user.design().glyphs.named("A").is_none());
}

#[test]
fn a_font_of_dots_keeps_them() {
    for name in ["strike.otb", "pixel.ttf"] {
        let mut user = User::start();
        let cases = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/cases");
        user.window.state_mut().open_or_import(&cases.join(name));
        user.wait_for("3 glyphs.");
        user.click("Add to the design");
        let glyphs = &user.design().glyphs;
        let art = glyphs.iter().find(|(_, glyph)| glyph.name == "R").unwrap().1.dots.art();
        assert_eq!(art.iter().filter(|row| *row == "########....").count(), 4, "{name}: {art:#?}");
    }
}

#[test]
fn a_log_can_be_stepped_through_and_then_replaces_the_design() {
    let mut user = User::start();
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("boot.i2c");
    let scaler = EXAMPLES.iter().find(|example| example.title.contains("scaler")).unwrap();
    std::fs::write(
        &path,
        ImageFormat::Memory(MemoryFormat::BusLog)
            .of_page(&Checked::new(&scaler.design(), 0), View::default())
            .unwrap(),
    )
    .unwrap();
    user.menu("File", "Open…");
    user.enter(path.to_str().unwrap());
    user.wait_for("in 1 load");
    user.click("One write back");
    user.wait_for("The display is off in the image");
    user.click("Replace the design");
    assert!(user.find("SCALER").is_some());
}

#[test]
fn a_dropped_file_is_known_by_its_content() {
    let folder = tempfile::tempdir().unwrap();
    let xbm = b"#define a_width 8\n#define a_height 3\nchar a_bits[] = {0, 0x18, 0};";
    for (name, bytes, expected) in [
        ("dump.bin", &b"PK\x03\x04\x14\0"[..], "a ZIP archive"),
        ("notes.bin", b"Call the shop on Monday\n", "plain text"),
        ("logo.svg", b"<svg/>", "Save it as PNG"),
        ("logo", xbm, "of 26 glyph slots"),
    ] {
        let mut user = User::start();
        let path = folder.path().join(name);
        std::fs::write(&path, bytes).unwrap();
        user.window.state_mut().open_or_import(&path);
        user.wait_for(expected);
        assert!(user.sees(&format!("Import {name}")));
    }
}

#[test]
fn a_dropped_capture_is_imported() {
    let cases = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/cases");
    for name in ["capture.sr", "capture-logic2.csv"] {
        let mut user = User::start();
        user.window.state_mut().open_or_import(&cases.join(name));
        user.wait_for("2 of the writes are not for");
        user.click("Replace the design");
        assert!(user.find("HI").is_some(), "{name}");
    }
}

#[test]
fn what_a_board_shows_can_be_imported() {
    let mut user = User::start();
    user.upload();
    let pages = user.design().pages.len();
    user.menu("Board", "Import what it shows…");
    user.wait_for("in 1 load");
    user.click("Add its pages");
    assert!(user.editor().page_index() == pages && user.find("Contrast").is_some());
}

#[test]
fn an_export_gets_its_extension_and_holds_the_bytes_of_a_build() {
    let mut user = User::start();
    let folder = tempfile::tempdir().unwrap();
    user.menu("File", "Export the memory image…");
    user.enter(&folder.path().join("menu").to_string_lossy());
    user.wait_for("Wrote");
    let built = ImageFormat::Memory(MemoryFormat::IntelHex)
        .of_page(&Checked::new(user.design(), 0), View::default())
        .unwrap();
    assert!(std::fs::read(folder.path().join("menu.hex")).unwrap() == built);
}
