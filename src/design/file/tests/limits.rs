//! Small files that stand for huge designs are refused before they take the memory.

use crate::design::file::{parse, to_readable_text};

fn design_with(fields: &str, strips: &str) -> String {
    format!("(format: 1, chip: Stv9421, {fields} pages: [(strips: [{strips}])])")
}

/// Glyphs of 64 × 64 cells, with one full row each.
fn huge_glyphs(count: usize) -> String {
    let rows = format!("\"{}\",{}", "#".repeat(768), "\"\",".repeat(1151));
    let glyphs: String =
        (0..count).map(|name| format!("(name: \"{name}\", rows: [{rows}]),")).collect();
    design_with(&format!("glyphs: [{glyphs}],"), "")
}

#[test]
fn a_strip_of_too_many_cells_is_refused_with_the_limit() {
    let slots = r#"slots: [(name: "s", width: 64, shows: Caption)],"#;
    let in_one_span = format!("(text: \"{}\")", "{=s}".repeat(500_000));
    for spans in [in_one_span, "(text: \"{=s}\"),".repeat(400)] {
        let fault = parse(&design_with(slots, &format!("Text(spans: [{spans}])"))).unwrap_err();
        assert!(
            fault.to_string().contains("cells in one strip than the limit of 20000"),
            "{fault}"
        );
    }
}

#[test]
fn too_many_dots_are_refused_with_the_limit() {
    assert!(
        parse(&huge_glyphs(230)).unwrap_err().cause.contains("dots in all glyphs than the limit")
    );
}

#[test]
fn a_huge_glyph_does_not_grow_by_being_saved() {
    let typed = huge_glyphs(1);
    let design = parse(&typed).unwrap();
    let saved = to_readable_text(&design).unwrap();
    assert!(saved.len() < 5 * typed.len() && parse(&saved).unwrap() == design);
}

#[test]
fn a_design_that_would_not_open_again_is_not_saved() {
    let mut design = parse(&design_with("", "")).unwrap();
    design.pages.push(design.pages[0].clone());
    assert!(to_readable_text(&design).unwrap_err().cause.contains("two pages are named"));
}
