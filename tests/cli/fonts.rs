//! Fonts as people have them.

use osd_designer::internals::design_file;

use crate::Folder;

/// Imports a font, which must give no warning. Returns each glyph's name and its rows that have
/// dots.
fn import(arguments: &str) -> Vec<(String, Vec<String>)> {
    let folder = Folder::with_cases();
    assert_eq!(folder.succeed(&format!("import {arguments} -o new.ron")).stderr, "");
    let design = design_file::open(&folder.path("new.ron")).unwrap();
    let lit = |art: Vec<String>| art.into_iter().filter(|row| row.contains('#')).collect();
    design.glyphs.iter().map(|(_, glyph)| (glyph.name.clone(), lit(glyph.dots.art()))).collect()
}

#[test]
fn a_font_of_dots_keeps_them_in_any_format() {
    let expected = import("box-twice.bdf --letters R");
    assert_eq!((expected[0].1.len(), expected[0].1[0].as_str()), (14, "########...."));
    for font in ["strike.otb", "pixel.ttf", "pixel.ttf --size 16", "box-as-property.bdf"] {
        assert_eq!(import(&format!("{font} --letters R")), expected, "{font}");
    }
}

#[test]
fn letters_are_found_in_the_older_character_sets() {
    for (arguments, letters) in [
        ("jisx0208.bdf --into kanji.ron --missing", "中日"),
        ("jisx0208.bdf", "中日"),
        ("gb2312.bdf --letters 中", "中"),
        ("koi8.bdf --letters Я", "Я"),
        ("latin2.bdf --letters Ł", "Ł"),
    ] {
        let mut names: Vec<_> = import(arguments).into_iter().map(|(name, _)| name).collect();
        names.sort();
        assert_eq!(names.concat(), letters, "{arguments}");
    }
}

#[test]
fn blank_glyphs_and_a_size_that_spoils_the_dots_get_a_note() {
    let folder = Folder::with_cases();
    folder.write("blank.mcm", format!("MAX7456\n{}", "01010101\n".repeat(128)));
    for (arguments, note) in
        [("blank.mcm", "All the glyphs are blank"), ("pixel.ttf --size 12", "Try 8 or 16")]
    {
        let notes = folder.succeed(&format!("import {arguments} -o new.ron")).stderr;
        assert!(notes.contains(note), "{notes}");
    }
}
