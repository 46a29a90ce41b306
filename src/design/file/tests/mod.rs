mod limits;
mod slips;
mod structure;

use super::*;
use crate::design::{Background, Content, samples};
use crate::signal::Colour;

/// Between them, these two use every field of format 1. They must open in every later release, so
/// never edit them.
const EVERY_FIELD: &str = include_str!("../../../../tests/designs/every-field-stv9421.ron");
const EVERY_OTHER_FIELD: &str = include_str!("../../../../tests/designs/every-field-stv9410.ron");
/// Every field that format 2 adds. Never edit this either.
const EVERY_NEW_FIELD: &str = include_str!("../../../../tests/designs/every-field-format-2.ron");

/// A design whose line 3 is `glyphs` and whose line 5 is `strip`.
fn with(glyphs: &str, strip: &str) -> String {
    format!(
        "(format: 1, chip: Stv9421,\nglyphs: [\n{glyphs}\n], pages: [(name: \"Main\", strips: \
         [\n{strip}\n])])"
    )
}

#[test]
fn every_field_survives_a_round_trip() {
    for text in [EVERY_FIELD, EVERY_OTHER_FIELD, EVERY_NEW_FIELD] {
        assert_eq!(to_text(&parse(text).unwrap()), text);
    }
}

#[test]
fn what_firmware_can_ask_for_survives_a_round_trip_and_each_part_needs_format_2() {
    let design = samples::product_menu();
    assert!(parse(&to_text(&design)).unwrap() == design);
    let format_of = |head: &str, page: &str| {
        let text = format!("(format: 1, chip: Stv9410, {head} pages: [({page})])");
        to_text(&parse(&text).unwrap()).lines().nth(1).unwrap().trim().to_owned()
    };
    let values = [
        "hex: true",
        "wraps: true",
        "confirm: true",
        "saved: false",
        r#"c_name: "V""#,
        "range: (max: 32768)",
        "drives: Reveal",
    ];
    let slots = [
        "shows: Bar(centred: true)",
        r#"shows: Text(sample: "", letters: "_")"#,
        r#"shows: Caption, c_name: "S""#,
    ];
    let heads = (values.map(|own| format!(r#"values: [(name: "v", {own})],"#)).into_iter())
        .chain(slots.map(|own| format!(r#"slots: [(name: "s", width: 3, {own})],"#)));
    for head in heads {
        assert_eq!(format_of(&head, ""), "format: 2,", "{head}");
    }
    let items = [
        "action: Enter",
        r#"action: AdjustPair("a", "b")"#,
        r#"action: Set("a", 40000)"#,
        r#"action: Back, c_name: "I""#,
    ];
    let items = items.map(|own| format!(r#"items: [(name: "i", {own})]"#));
    for page in items.iter().map(String::as_str).chain(["popup: true", r#"c_name: "P""#]) {
        assert_eq!(format_of("", page), "format: 2,", "{page}");
    }
    assert_eq!(
        format_of(r#"values: [(name: "v", range: (min: -32768), saved: true)],"#, ""),
        "format: 1,"
    );
}

#[test]
fn what_is_left_out_has_its_default_and_stays_left_out() {
    let design = parse(&with(
        r##"(name: "dot", rows: ["#..........."])"##,
        r#"Text(spans: [(text: "e\u{301}")])"#,
    ))
    .unwrap();
    let cell = design.pages[0].text(0).unwrap().cell(0);
    assert_eq!(
        (cell.content, cell.style.fg, cell.style.bg),
        (Content::Letter('é'), Colour::White, Background::Clear)
    );
    assert_eq!(design.glyphs.iter().next().unwrap().1.dots.size().height, 18);
    assert!(to_text(&design).starts_with("(\n    format: 1,\n    chip: Stv9421,\n    glyphs: ["));
}

#[test]
fn a_fault_names_its_line_and_cause() {
    let sun = r#"(name: "sun", rows: [])"#;
    for (glyphs, strip, line, cause) in [
        ("", r#"Text(spans: [(text: "a", colour: Red)])"#, 5, "colour"),
        ("", r#"Text(spans: [(text: "a", fg: Pink)])"#, 5, "Pink"),
        ("", r#"Text(spans: [(text: "{moon}")])"#, 5, "no glyph named \"moon\""),
        ("", r#"Text(spans: [(text: "\"{moon}")])"#, 5, "no glyph named \"moon\""),
        (sun, r#"Text(spans: [(text: "{sun:1,0}")])"#, 5, "to {sun:0,0}"),
        ("", r#"Text(spans: [(text: "{#80}")])"#, 5, "00 to 7F"),
        ("", r#"Text(spans: [(text: "a{é")])"#, 5, "never closed"),
        ("", r#"Spacing(lines: 1, in_modes: {"PAL": 2})"#, 5, "not one of the design's modes"),
        (r##"(name: "sun", rows: ["#.........."])"##, "", 3, "has 11 dots, and should have 12"),
        (r##"(name: "sun", rows: ["#.........é"])"##, "", 3, "holds 'é'"),
        (&format!("{sun}, {sun}"), "", 3, "two glyphs"),
    ] {
        let fault = parse(&with(glyphs, strip)).unwrap_err();
        assert!(
            fault.line == Some(line) && fault.cause.contains(cause),
            "{strip}{glyphs}: {fault}"
        );
    }
    let fault = parse("(format: 1, chip: Stv9421,\nregisters: (line_duration: 64),\npages: [])")
        .unwrap_err();
    assert_eq!(
        fault.to_string(),
        "line 2: in `line_duration`, 64 does not fit: this register holds 0 to 63"
    );
}

#[test]
fn a_span_with_effects_stays_on_one_line() {
    let span = r#"(text: "effects: [", effects: [Underline, Tall]),"#;
    let design = parse(&format!(
        r#"(format: 1, chip: Stv9410, pages: [(name: "a", strips: [Text(spans: [{span}])])])"#
    ));
    assert!(to_text(&design.unwrap()).lines().any(|line| line.trim() == span));
}

#[test]
fn an_empty_file_is_refused_as_such() {
    assert_eq!(parse("\n").unwrap_err().to_string(), "the file is empty");
}

#[test]
fn a_newer_format_is_refused_as_such() {
    for text in ["(format: 3, chip: Stv9421, pages: [])", "(hologram: Some(true), format: 3)"] {
        assert!(parse(text).unwrap_err().cause.contains("newer"));
    }
}

#[test]
fn only_a_file_with_comments_is_backed_up() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("menu.ron");
    let backup = folder.path().join("menu.ron.bak");
    let design = parse(EVERY_FIELD).unwrap();
    save(&design, &path, Relation::NewVersion).unwrap();
    save(&design, &path, Relation::NewVersion).unwrap();
    assert!(!backup.exists(), "slashes in strings are no comments");

    let commented = format!("// Mine\n{EVERY_FIELD}");
    std::fs::write(&path, &commented).unwrap();
    save(&design, &path, Relation::NewVersion).unwrap();
    assert_eq!(std::fs::read_to_string(backup).unwrap(), commented);
    assert_eq!(open(&path).unwrap(), design);
}
