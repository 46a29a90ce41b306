//! What is said of each kind of edit.

use super::*;
use crate::design::examples::EXAMPLES;
use crate::design::samples::HEBREW_MENU;

const PLAIN: &str = r#"(format: 1, chip: Stv9421, modes: ["640x480@60", "800x600@60"], pages: [
    (name: "Main", strips: [Spacing(lines: 99), Text(spans: [(text: "Hello world", bg: Blue)])]),
    (name: "Other", strips: [Spacing(lines: 80), Text(spans: [(text: "Bye")])]),
])"#;

#[track_caller]
fn assert_says(text: &str, edit: (&str, &str), lines: &[&str]) {
    let said = diff_of(text, &[edit]).to_string();
    for line in lines {
        assert!(said.lines().any(|own| own.trim().starts_with(line)), "no {line:?} in:\n{said}");
    }
}

#[test]
fn a_design_equals_itself() {
    for example in EXAMPLES {
        assert_eq!(Diff::new(&example.design(), &example.design()).to_string(), "");
    }
}

#[test]
fn another_way_to_write_the_same_is_no_difference() {
    for edit in [
        ("format: 1", "format: 2"),
        (r#""Hello world", bg: Blue)"#, r#""Hello", bg: Blue), (text: " world", bg: Blue)"#),
        (r#""Bye")"#, r#""{#42}ye", fg: White)"#),
        ("format: 1,", r#"format: 2, styles: {"unused": (fg: Red)},"#),
    ] {
        assert_eq!(diff_of(PLAIN, &[edit]).to_string(), "", "{edit:?}");
    }
}

#[test]
fn a_text_is_given_with_its_page_its_row_and_its_cost() {
    let said = diff_of(PLAIN, &[("Bye", "Byes")]).to_string();
    let lines: Vec<_> = said.lines().collect();
    assert_eq!(lines[..2], ["Page \"Other\"", "  row 1, text: \"Bye\" → \"Byes\""]);
    assert!(lines[2].starts_with("  RAM: ") && lines.len() == 3, "{said}");
}

#[test]
fn what_shows_only_in_some_state_is_reported() {
    let scrolled_out = r#"row 8, text, in Deutsch: "#;
    assert_says(MENU, (r#""Aus""#, r#""Ein""#), &["Page \"Rows\"", scrolled_out]);
    let selected = "row 1, look while selected: red on clear → green on clear";
    assert_says(MENU, ("selected: (fg: Red)", "selected: (fg: Green)"), &[selected]);
    let choice = r#"choice 0 of "input", in Deutsch: "VGA" → "RGB""#;
    assert_says(MENU, (r#"[["VGA", "VGA"]"#, r#"[["VGA", "RGB"]"#), &[choice]);
    let caption = r#"item "gain", caption, in Deutsch: "Pegel" → "Level""#;
    assert_says(MENU, ("Pegel", "Level"), &[caption]);
    let in_mode = ("lines: 99", r#"lines: 99, in_modes: {"800x600@60": 50}"#);
    assert_says(PLAIN, in_mode, &["place in 800x600@60: "]);
}

#[test]
fn behaviour_and_settings_are_named() {
    let link = r#"item "cells", action: opens "Cells" → opens "Radio""#;
    assert_says(MENU, (r#"Open("Cells")"#, r#"Open("Radio")"#), &[link]);
    assert_says(MENU, ("seconds: 20", "seconds: 5"), &["time-out: 20 s → 5 s"]);
    let range = r#"value "gain", range: -120 to 120 in steps of 15 → -120 to 120 in steps of 5"#;
    assert_says(MENU, ("step: 15", "step: 5"), &[range, r#"value "gain" changed"#]);
    assert_says(MENU, (r#"start: "gain""#, r#"start: "gone""#), &["errors: none → "]);
    let c_name = r#"value "gain", name in C: OSD_VALUE_GAIN → OSD_VALUE_G"#;
    assert_says(MENU, ("decimals: 1", r#"decimals: 1, c_name: "G""#), &[c_name]);
    assert_says(MENU, ("....####....", "....#..#...."), &[r#"glyph "dot", dots changed"#]);
    assert_says(
        MENU,
        (r#""Deutsch"]"#, r#""Deutsch", "Polski"]"#),
        &[r#"language "Polski" added"#],
    );
    assert_says(PLAIN, ("800x600@60", "1024x768@60"), &[r#"mode "800x600@60" removed"#]);
    let register = "mode 640x480@60, line duration: default → 40";
    assert_says(PLAIN, ("pages:", "registers: (line_duration: 40), pages:"), &[register]);
    let tv = "TV, processor: Monitor → Tea5040";
    assert_says(PLAIN, ("pages:", "tv: (processor: Tea5040), pages:"), &[tv]);
}

#[test]
fn a_style_or_a_master_is_reported_on_the_pages_that_it_changes() {
    let of_master = diff_of(MENU, &[("title_justify: Centre", "title_justify: Right")]);
    assert_eq!(page_names(&of_master), ["Rows", "Radio", "Grid"]);
    let of_style = diff_of(MENU, &[(r#""warning": (fg: Red"#, r#""warning": (fg: Blue"#)]);
    assert_eq!(page_names(&of_style), ["Rows", "Radio", "Grid"]);
    assert!(of_master.changes.is_empty() && of_style.changes.is_empty());
}

#[test]
fn what_is_renamed_is_said_once_and_not_where_it_is_used() {
    let of_page =
        diff_of(MENU, &[(r#""Cells")"#, r#""Raw")"#), (r#"name: "Cells""#, r#"name: "Raw""#)]);
    assert_eq!(page_names(&of_page), ["Raw"]);
    assert_eq!(of_page.pages[0].heading(), r#"Page "Raw", renamed from "Cells""#);
    let of_glyph = diff_of(MENU, &[("dot", "spot")]);
    assert_eq!(of_glyph.to_string(), "Whole design\n  glyph renamed: \"dot\" → \"spot\"\n");
    let of_language = diff_of(MENU, &[("Deutsch", "German")]);
    assert_eq!(of_language.changes[0].to_string(), r#"language renamed: "Deutsch" → "German""#);
    assert!(of_language.pages.is_empty());
}

#[test]
fn a_new_row_leaves_the_rows_below_it_alone() {
    let row = r#"Row(name: "new", label: ["New", "New"], action: Back), Row(name: "cells""#;
    let diff = diff_of(MENU, &[(r#"Row(name: "cells""#, row)]);
    let of_rows = diff.pages[0].changes.iter().filter(|change| change.subject.starts_with("row"));
    assert_eq!(
        of_rows.map(|change| change.title()).collect::<Vec<_>>(),
        [r#"row 6 ("new") added"#]
    );
}

#[test]
fn pages_come_and_go_and_the_first_one_counts() {
    let diff = diff_of(PLAIN, &[("Main", "Start"), ("Hello world", "Welcome")]);
    let headings: Vec<_> = diff.pages.iter().map(|page| page.heading()).collect();
    assert_eq!(headings, [r#"Page "Start" added"#, r#"Page "Main" removed"#]);
    assert_eq!(diff.changes[0].to_string(), r#"first page: "Main" → "Start""#);
}

#[test]
fn languages_may_change_places_along_with_the_value_that_chooses_them() {
    let text = r#"(format: 2, chip: Stv9421, languages: ["En", "De", "Fr"],
        values: [(name: "l", choices: ["en", "de", "fr"], default: 1, drives: Language)],
        pages: [(name: "P", strips: [Spacing(lines: 99),
            Row(name: "a", label: ["Yes", "Ja", "Oui"], action: Adjust("l")),
            Row(name: "b", label: "F", action: Set("l", 2))])])"#;
    let texts = [(r#""De", "Fr""#, r#""Fr", "De""#), (r#""Ja", "Oui""#, r#""Oui", "Ja""#)];
    let chooser = [(r#""de", "fr"], default: 1"#, r#""fr", "de"], default: 2"#), (", 2)", ", 1)")];
    assert_eq!(diff_of(text, &[texts, chooser].concat()).to_string(), "");
    assert!(diff_of(text, &texts).to_string().contains(r#"starts in: "De" → "Fr""#));
}

#[test]
fn mirroring_is_said_and_hebrew_is_quoted_in_reading_order() {
    let said = diff_of(HEBREW_MENU, &[("mirrors: true,", "")]).to_string();
    assert!(said.contains("mirrored") && said.contains("yes → no"), "{said}");
    let said = diff_of(HEBREW_MENU, &[("מקור", "קלט")]).to_string();
    assert!(said.contains("מקור") && said.contains("קלט"), "{said}");
}
