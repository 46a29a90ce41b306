use proptest::prelude::*;

use crate::design::file::{parse, to_text};
use crate::design::samples::structured;
use crate::util::property::cases;

fn with(head: &str, page: &str) -> String {
    format!("(format: 1, chip: Stv9421,\n{head}\npages: [\n(name: \"Main\", {page}),\n])")
}

#[test]
fn a_new_field_is_read_in_format_1_and_saved_as_format_2() {
    for (head, page) in [
        (r#"styles: {"body": (fg: Red)},"#, ""),
        (r#"masters: [(name: "m", width: 9, strips: [Body()])],"#, ""),
        (r#"values: [(name: "v", decimals: 1)],"#, ""),
        (r#"values: [(name: "v", unit: "V")],"#, ""),
        (r#"slots: [(name: "s", width: 1, shows: Mark(value: "v", number: 0))],"#, ""),
        ("", r#"start: "a""#),
        ("", r#"items: [(name: "a", action: Back, then: [Close])]"#),
        ("", r#"strips: [Row(label: "a")]"#),
        ("", r#"strips: [Text(spans: [(text: "a", style: "title")])]"#),
        ("", r#"strips: [Text(spans: [(text: "a", stretch: true)])]"#),
    ] {
        let saved = to_text(&parse(&with(head, page)).unwrap());
        assert!(saved.contains("format: 2"), "{saved}");
    }
    assert!(to_text(&parse(&with("styles: {},", "")).unwrap()).contains("format: 1"));
}

#[test]
fn a_fault_in_structure_names_its_line_and_cause() {
    let master = |strips| format!(r#"masters: [(name: "panel", width: 9, strips: [{strips}])],"#);
    let [plain, none, two, with_row] =
        ["Body()", "", "Body(), Body()", r#"Body(), Row(label: "a")"#].map(master);
    let twice = r#"strips: [Row(name: "a", label: "", action: Back), Row(name: "a", label: "", action: Back)]"#;
    for (head, page, line, cause) in [
        (&*plain, r#"master: "panle""#, 4, r#"no master named "panle". Did you mean "panel"?"#),
        (&none, "", 2, "needs exactly one Body"),
        (&two, "", 2, "needs exactly one Body"),
        (&with_row, "", 2, "a Row or a Grid, which only a page has"),
        (&plain.replace('9', "0"), "", 2, "needs a width of 1 to 120"),
        (&plain.replace("9,", r#"9, marker: "->","#), "", 2, "a marker is one character"),
        (r#"styles: {"a": (), "a": ()},"#, "", 2, r#"two styles are named "a""#),
        ("", "strips: [Body()]", 4, "a Body, which only a master has"),
        ("", "strips: [Grid(columns: 0, items: [])]", 4, "needs 1 to 16 columns"),
        ("", r#"strips: [Row(label: "a", icon: "sun")]"#, 4, r#"no glyph named "sun""#),
        ("", r#"strips: [Row(label: "a", style: "titel")]"#, 4, r#"Did you mean "title"?"#),
        ("", r#"strips: [Text(spans: [(text: "{=title}")])]"#, 4, r#"no slot named "title""#),
        ("", twice, 4, r#"two items of one page are named "a""#),
    ] {
        let fault = parse(&with(head, page)).unwrap_err();
        assert!(fault.line == Some(line) && fault.cause.contains(cause), "{head}{page}: {fault}");
    }
}

#[test]
fn a_row_is_named_after_its_label_and_keeps_that_name() {
    let rows =
        r#"strips: [Row(label: ["Go", "Los"], action: Back), Row(label: "Go", action: Close)]"#;
    let saved = to_text(&parse(&with("", rows)).unwrap());
    assert!(saved.contains(r#"Row(name: "Go", label: ["Go", "Los"], action: Back),"#), "{saved}");
    assert!(saved.contains(r#"Row(name: "Go 2", label: ["Go"], action: Close),"#), "{saved}");
}

proptest! {
    #![proptest_config(cases(200))]

    #[test]
    fn saving_and_opening_give_the_same_structured_design(text in structured::design_text()) {
        let design = parse(&text).unwrap();
        prop_assert!(parse(&to_text(&design)).unwrap() == design);
    }
}

#[test]
fn a_master_counts_towards_the_limits_once_for_each_of_its_pages() {
    let design = |strip: &str, strips: usize, title: &str| {
        let strips = format!("Text(spans: [(text: {strip:?})]),").repeat(strips);
        let pages = format!(r#"(master: "m", title: "{title}"),"#).repeat(200);
        let master = format!(r#"(name: "m", width: 120, strips: [{strips} Body()])"#);
        parse(&format!("(format: 2, chip: Stv9421, masters: [{master}], pages: [{pages}])"))
    };
    assert!(design("a", 100, "").is_ok());
    assert!(design("a", 1000, "").unwrap_err().cause.contains("than the limit"));
    let copies = design(&"{=title}".repeat(10_000), 1, &"x".repeat(10_000));
    assert!(copies.unwrap_err().cause.contains("than the limit"));
}
