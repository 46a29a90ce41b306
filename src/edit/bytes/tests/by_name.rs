//! Edits that an engineer would type, and what each makes of the design.

use super::*;

#[test]
fn a_descriptor_sets_its_strip_and_its_address_becomes_a_pin() {
    for (chip, word) in [(Chip::Stv9421, 0x9300), (Chip::Stv9410, 0x9180)] {
        let mut desk = Desk::hello(chip);
        desk.set_word(desk.descriptor(1), word).unwrap();
        let text = desk.editor.page().text(1).unwrap();
        assert_eq!((text.shown, text.zoom, text.address), (false, true, Some(0x300)));
        desk.set_field(desk.descriptor(0), "SL", 40).unwrap();
        assert_eq!(desk.editor.grid().layout.strips[0].len(), 40);
        let afresh = Desk::new(desk.editor.design().clone());
        assert_eq!(afresh.descriptor(1).read(&afresh.linked().image), Some(word));
    }
}

#[test]
fn a_spacing_takes_any_height_though_another_mode_needs_more_descriptors() {
    let modes = r#"modes: ["640x480@60", "1024x768@60"],"#;
    let strips = format!("Spacing(lines: 100), {}", text("Hi"));
    let mut desk = Desk::new(design(Chip::Stv9421, modes, &[&strips]));
    for (mode, lines) in [(0, 200), (0, 255), (0, 20), (1, 90)] {
        desk.mode = mode;
        desk.set_word(desk.descriptor(0), lines).unwrap();
    }
}

#[test]
fn an_stv9410s_spacing_takes_its_colour_its_blanking_and_its_port() {
    let mut desk = Desk::hello(Chip::Stv9410);
    for word in [0x0A14, 0x0214, 0x6014, 0x0014] {
        desk.set_word(desk.descriptor(0), word).unwrap();
    }
    desk.set_field(desk.descriptor(1), "RTP", 1).unwrap();
    assert!(desk.editor.page().text(1).unwrap().port);
}

#[test]
fn a_code_sets_its_cell_alone_even_in_a_shared_string() {
    let mut desk = Desk::hello(Chip::Stv9421);
    assert_eq!(desk.code(1, 0).address, desk.code(2, 0).address);
    desk.set_word(desk.code(2, 0), 0x421E).unwrap();
    let cell = desk.cell(2, 0);
    assert_eq!(
        (cell.content, cell.style.fg, cell.style.bg, cell.style.flash),
        (Content::Letter('B'), Colour::Yellow, Background::Blue, true)
    );
    assert_eq!(desk.cell(1, 0).content, Content::Letter('H'));
    // BK0 means nothing on a clear background, and gives way.
    desk.set_field(desk.code(2, 0), "BK3", 1).unwrap();
    assert_eq!(desk.cell(2, 0).style.bg, Background::Clear);
}

#[test]
fn an_end_of_line_shortens_a_strip_and_a_letter_over_one_lengthens_it() {
    let mut desk = Desk::hello(Chip::Stv9421);
    desk.set_word(desk.code(1, 2), 0xC000).unwrap();
    desk.set_word(desk.code(1, 2), 0x2187).unwrap();
    let cells = &desk.editor.page().text(1).unwrap().cells;
    assert!(cells.iter().map(|cell| cell.content).eq("Hi!".chars().map(Content::Letter)));
}

#[test]
fn a_glyph_number_becomes_a_pin_and_a_slice_redraws_the_glyph() {
    for chip in [Chip::Stv9421, Chip::Stv9410] {
        let mut desk = Desk::hello(chip);
        let place = desk.code(1, 0);
        let attributes = place.read(&desk.linked().image).unwrap() & 0xFF;
        desk.set_word(place, 0x9400 | attributes).unwrap();
        let Content::Tile(tile) = desk.cell(1, 0).content else { panic!("it is a glyph") };
        let glyph = |desk: &Desk| desk.editor.design().glyphs.get(tile.glyph).unwrap().clone();
        assert_eq!(glyph(&desk).pinned_number, Some(20));

        let last_byte = desk.compiled.backend().glyph_addresses().nth(21).unwrap() - 1;
        let slice = desk.linked().word_at(last_byte, desk.editor.page().id).unwrap();
        desk.set_word(slice, 0x03).unwrap();
        let bottom = glyph(&desk).dots.words().last();
        assert_eq!(bottom, Some(0x03));
    }
}

#[test]
fn a_graphic_code_recolours_the_letters_after_it() {
    let strips = r#"Text(spans: [(text: "{#81}ab", bg: Blue)])"#;
    let mut desk = Desk::new(design(Chip::Stv9410, "", &[strips]));
    desk.set_field(desk.code(0, 0), "BC", 2).unwrap();
    assert_eq!([0, 1, 2].map(|column| desk.cell(0, column).style.bg), [Background::Red; 3]);
    desk.set_field(desk.code(0, 1), "IV", 1).unwrap();
    assert!(desk.cell(0, 1).style.effects.has(Effect::Invert));
}

#[test]
fn registers_take_the_values_of_the_datasheets() {
    let mut desk = Desk::hello(Chip::Stv9421);
    for (address, word) in (0x3FF0..).zip([0x26, 0x20, 0x24, 0xD5, 0xA2, 0x33, 0x28, 0x0B, 0, 9]) {
        desk.set_word(WordPlace::register(address), word).unwrap();
    }
    assert_eq!(desk.editor.page().pinned_table, Some(5));

    let mut desk = Desk::hello(Chip::Stv9410);
    let words = [0x0D04, 0x023E, 0xBFB7, 0x8220, 0x2041, 0x9115];
    for (address, word) in (0x2FF0..).step_by(2).zip(words) {
        desk.set_word(WordPlace::register(address), word).unwrap();
    }
    let cursor = 0xC000 | (desk.code(2, 1).address / 2);
    desk.set_word(WordPlace::register(0x2FFC), cursor).unwrap();
    assert!([1, 2].iter().any(|&strip| desk.cell(strip, 1).style.effects.has(Effect::Cursor)));
}

#[test]
fn what_no_design_builds_is_refused_in_plain_words() {
    let mut desk = Desk::hello(Chip::Stv9421);
    let page = desk.editor.page().id;
    let free = (0..1024).find(|&address| desk.linked().map.at(address).next().is_none()).unwrap();
    for (place, word, reason) in [
        (desk.linked().word_at(free, page).unwrap(), 0x01, "free"),
        (desk.place(Owner::Descriptor { page, strip: None }, 0), 0x0010, "pads each table"),
        (desk.descriptor(0), 0x0164, "ignores bit 8"),
        (desk.descriptor(0), 0x0000, "0 lines"),
        (desk.descriptor(1), 0xC3FE, "pinned outside the RAM"),
        (desk.code(1, 2), 0x9A81, "A space shows no text colour"),
        (WordPlace::register(0x3FF3), 0x00, "OSD is always set"),
    ] {
        let refusal = desk.set_word(place, word).unwrap_err();
        assert!(refusal.reason.contains(reason), "{}", refusal.reason);
        assert_eq!((refusal.run.address, refusal.run.bytes[0]), (place.address, word as u8));
        assert_eq!((refusal.detaching, desk.editor.undo_label()), (None, None));
    }
}

#[test]
fn letters_go_to_labels_a_titles_look_to_the_master_and_a_row_is_detached_only_on_request() {
    let mut desk = Desk::new(EXAMPLES[5].design());
    let (strip, column) = desk.find("Colour");
    desk.set_field(desk.code(strip, column), "Number", b'K'.into()).unwrap();
    assert!(desk.editor.source_page().rows().any(|row| row.label.text(0) == "Kolour"));

    let before = desk.editor.design().clone();
    let (top, start) = desk.find("MAIN");
    desk.set_field(desk.code(top, start), "FL", 1).unwrap();
    let after = desk.editor.design();
    assert!(after.pages == before.pages && after.masters != before.masters);

    let refusal = desk.set_field(desk.code(strip, column), "RGB", 4).unwrap_err();
    desk.edit(refusal.detaching.unwrap()).unwrap();
    assert_eq!(desk.cell(strip, column).style.fg, Colour::Red);
    assert_eq!(desk.editor.source_page().rows().count() + 1, before.pages[0].rows().count());
}
