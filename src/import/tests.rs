use proptest::prelude::*;
use proptest::strategy::Union;

use super::*;
use crate::chip::Chip;
use crate::compile::{Compiled, View};
use crate::design::examples::EXAMPLES;
use crate::design::samples::{design, text};
use crate::design::{Content, file};
use crate::export::{Checked, GlyphFormat, ImageFormat};
use crate::util::mutate::{check_reader, damaged};
use crate::util::text::decode_text;
use crate::video::Picture;

const KANJI: &str = "STARTFONT 2.1\nFONTBOUNDINGBOX 12 12 0 0\nSTARTCHAR a\nENCODING 28450\nBBX \
                     12 2 0 4\nBITMAP\nFFF0\n8010\nENDCHAR\nSTARTCHAR b\nENCODING 23383\nBBX 12 1 \
                     0 4\nBITMAP\nFFF0\nENDCHAR\nENDFONT\n";

fn import(name: &str, bytes: &[u8], chip: Chip) -> Result<Imported, Fault> {
    let setup = Setup::new(chip);
    Import::read(Path::new(name), bytes, &setup)?.run(&setup)
}

fn built(design: &Design, name: &str) -> Vec<u8> {
    ImageFormat::named_by(Path::new(name))
        .unwrap()
        .of_page(&Checked::new(design, 0), View::default())
        .unwrap()
}

#[test]
fn a_font_supplies_missing_letters_and_the_design_keeps_them() {
    let mut editor =
        Editor::new(design(Chip::Stv9421, "", &[&format!("Spacing(lines: 99), {}", text("A漢"))]));
    let before = Compiled::new(editor.design());
    let mut font = FontImport::new(font::parse(KANJI.as_bytes()).unwrap(), Chip::Stv9421);
    font.as_letters = true;
    font.run(&editor.design().setup).unwrap().add_to(&mut editor);
    assert!(
        before.has_errors() && !before.follow(editor.design(), editor.menu_state()).has_errors()
    );

    editor.type_text("字");
    let reopened = file::parse(&file::to_text(editor.design())).unwrap();
    assert_eq!(
        reopened.glyphs.iter().map(|(_, glyph)| glyph.name.as_str()).collect::<Vec<_>>(),
        ["漢", "字"]
    );
    let art = reopened.dots_of(Content::Letter('字')).art();
    assert_eq!(art.iter().filter(|row| *row == "############").count(), 1);
    editor.undo();
    assert_eq!(editor.design().glyphs.iter().len(), 1);
}

#[test]
fn exported_glyphs_import_unchanged() {
    let design = EXAMPLES[0].design();
    let dots = |design: &Design| {
        design.glyphs.iter().map(|(_, glyph)| glyph.dots.clone()).collect::<Vec<_>>()
    };
    for format in [GlyphFormat::Sheet, GlyphFormat::Max7456] {
        let imported = import("glyphs", &format.write(&design).unwrap(), design.chip()).unwrap();
        assert_eq!(dots(&imported.design), dots(&design), "{format:?}");
        assert!(!Compiled::new(&imported.design).has_errors());
    }
}

#[test]
fn a_sheet_whose_manifest_is_damaged_says_so() {
    use crate::formats::glyph_sheet::manifest::KEYWORD;
    let sheet = GlyphFormat::Sheet.write(&EXAMPLES[0].design()).unwrap();
    let picture = formats::picture::parse(&sheet).unwrap();
    let damaged = formats::picture::png_with_text(&picture, KEYWORD, "{\"chip\":");
    let says_so = |file: &[u8]| {
        import("a.png", file, Chip::Stv9421).unwrap().notes.concat().contains("is damaged")
    };
    assert_eq!([says_so(&sheet), says_so(&damaged)], [false, true]);
}

#[test]
fn every_import_is_one_step_to_undo() {
    let logo =
        formats::picture::png(&Picture::from_fn(24, 18, |x, y| [255 * u8::from(x == y); 4].into()));
    let log = built(&EXAMPLES[0].design(), "a.i2c");
    for (name, bytes) in [
        ("logo.png", &logo[..]),
        ("a.bdf", KANJI.as_bytes()),
        ("a.i2c", &log),
        ("a.tti", b"PN,10000\nOL,1,Hello"),
    ] {
        let mut editor = Editor::new(Editor::starter(Chip::Stv9421));
        let before = editor.design().clone();
        import(name, bytes, Chip::Stv9421).unwrap().add_to(&mut editor);
        assert!(
            *editor.design() != before
                && editor.design().cells().all(|cell| editor.design().has(cell.content)),
            "{name}"
        );
        editor.undo();
        assert!(*editor.design() == before, "{name}");
    }
}

#[test]
fn what_a_design_cannot_show_is_listed() {
    let mut log = built(
        &design(Chip::Stv9421, "", &[&format!("Spacing(lines: 99), {}", text("Hi"))]),
        "a.i2c",
    );
    assert_eq!(import("a.i2c", &log, Chip::Stv9421).unwrap().notes, [""; 0]);
    log.extend(b"BA F2 3F 00 # strips of 64 lines\n");
    let notes = import("a.i2c", &log, Chip::Stv9421).unwrap().notes;
    assert!(
        notes[0].starts_with("Page \"Hi\" does not look quite like the image")
            && notes[1].contains("3FF2 is 00"),
        "{notes:?}"
    );
}

#[test]
fn an_image_without_text_is_refused_and_one_for_a_taller_mode_says_so() {
    let cause = |bytes: &[u8]| import("a.bin", bytes, Chip::Stv9421).err().unwrap().cause;
    assert_eq!(
        cause(&[0; 1024]),
        "this holds nothing for the STV9421: no table has a strip of text"
    );
    let low = design(
        Chip::Stv9421,
        r#"modes: ["1024x768@60"],"#,
        &[&format!("Spacing(lines: 700), {}", text("Hi"))],
    );
    assert!(cause(&built(&low, "a.bin")).ends_with("but it has in 1024x768@60"));
}

#[test]
fn bytes_that_only_happen_to_describe_a_strip_are_refused() {
    let cause = import("a.bin", &[0x10, 0x08, 0x02, 0xA6], Chip::Stv9410).err().unwrap().cause;
    assert!(cause.ends_with("no registers, no proper table and no letter"), "{cause}");
}

#[test]
fn too_many_glyphs_are_refused() {
    let mut font = FontImport::new(font::parse(KANJI.as_bytes()).unwrap(), Chip::Stv9421);
    font.chosen = (0..=MOST_GLYPHS).collect();
    assert!(font.run(&Setup::new(Chip::Stv9421)).err().unwrap().cause.contains("limit of 20000"));
}

#[test]
fn a_small_font_of_huge_glyphs_is_refused_before_they_are_all_drawn() {
    let glyph = "STARTCHAR x\nDWIDTH 512 0\nBBX 0 512 0 0\nBITMAP\nENDCHAR\n";
    let text = format!("STARTFONT 2.1\n{}", glyph.repeat(1000));
    let fault = import("huge.bdf", text.as_bytes(), Chip::Stv9421).err().unwrap();
    assert!(fault.cause.contains("dots in all glyphs"), "{fault}");
}

/// Asserts that a design keeps its pages and glyphs when it is saved and opened again.
fn assert_survives_saving(design: &Design) {
    let saved = file::to_text(design);
    let reopened = file::parse(&saved).unwrap();
    assert_eq!(file::to_text(&reopened), saved);
    assert_eq!(reopened.pages.len(), design.pages.len());
    assert_eq!(reopened.glyphs.iter().len(), design.glyphs.iter().len());
}

#[test]
fn a_damaged_memory_file_is_refused_with_a_reason_or_gives_a_design_that_survives_saving() {
    for chip in [Chip::Stv9426, Chip::Stv9410] {
        let design = Editor::starter(chip);
        // Damage to a format with checksums seldom gets as far as the decompiler.
        for name in ["a.bin", "a.i2c"] {
            check_reader(20, damaged(&built(&design, name)), |file| {
                assert_survives_saving(&import(name, &file.bytes, chip)?.design);
                Ok(())
            });
        }
    }
}

#[test]
fn any_ram_is_refused_with_a_reason_or_gives_a_design_that_survives_saving() {
    for chip in [Chip::Stv9420, Chip::Stv9410] {
        let ram = prop::collection::vec(any::<u8>(), usize::from(chip.memory_map().ram_bytes));
        check_reader(4, ram, |ram| {
            let design = import("a.bin", ram, chip)?.design;
            assert_eq!(design.chip(), chip);
            assert!(design.cells().all(|cell| design.has(cell.content)));
            assert_survives_saving(&design);
            Ok(())
        });
    }
}

#[test]
fn a_damaged_design_is_refused_with_a_reason_or_compiles() {
    let texts = EXAMPLES.iter().map(|example| file::to_text(&example.design()));
    let short_texts = texts.filter(|text| text.len() < 9000);
    let files = Union::new(short_texts.map(|text| damaged(text.as_bytes())));
    check_reader(200, files, |damaged| {
        let design = file::parse(&decode_text(&damaged.bytes)?)?;
        assert!(Compiled::new(&design).link(View::default()).image.has_registers());
        Ok(())
    });
}
