//! Random designs with styles, a master, rows and grids, as the text of their files.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

const HEAD: &str = r##"
    languages: ["English", "Deutsch"],
    values: [
        (name: "level", range: (min: 0, max: 40, step: 7), default: 14),
        (name: "gain", range: (min: -120, max: 9, step: 33), decimals: 2, unit: "dB"),
        (name: "input", choices: [["A", "Erster"], ["Second", "B"], ["C", "C"]], default: 1),
    ],
    slots: [
        (name: "note", width: 3, shows: Label(["Hi", "Tag"]), justify: Centre),
        (name: "status", width: 2, shows: Text(sample: "OK")),
    ],
    glyphs: [(name: "dot", rows: ["", "#.#.#.#."])],"##;

const STYLES: &[&str] = &[
    "",
    r#""body": (fg: Black, bg: White),"#,
    r#""selected": (fg: Red), "disabled": (fg: Green), "value": (fg: Cyan), "icon": (fg: Red),"#,
];
const LABELS: &[&str] = &[
    r#"["Go", "Los"]"#,
    r#"["Volume", "Pegel"]"#,
    r#"["X"]"#,
    r#"["A long one", "Ein langer Text"]"#,
];
const ACTIONS: &[&str] = &[
    "",
    r#"action: Adjust("level"),"#,
    r#"action: Adjust("gain"), then: [Event("gain")],"#,
    r#"action: Adjust("input"),"#,
    r#"action: Set("input", 0),"#,
    r#"action: Set("input", 1), then: [Back],"#,
    r#"action: Open("1"),"#,
    r#"action: Open("0"), value: "input","#,
    r#"action: Event("go"), then: [Set("level", 0), Close],"#,
];
const SHOWS: &[&str] = &[
    "",
    "",
    "",
    r#"shows: [Signed, Bar], value: "gain","#,
    r#"shows: [Text("A-1")],"#,
    r#"shows: [], style: "title","#,
];
const OWN_STRIPS: &[&str] = &[
    "Spacing(lines: 6)",
    r#"Text(spans: [(text: " plain", fg: Green)])"#,
    r#"Text(spans: [(text: " ", style: "body"), (text: "{=note}", style: "value", stretch: true)])"#,
    r#"Text(spans: [(text: " a ", style: "body", stretch: true), (text: "b ", style: "body", fg: Red)])"#,
];
const MASTER_STRIPS: &[&str] = &[
    r#"Text(spans: [(text: " {=title} ", style: "title", stretch: true)])"#,
    r#"Text(spans: [(text: " -", stretch: true), (text: "{=title}"), (text: "-", stretch: true)])"#,
    r#"Text(spans: [(text: " {=status}", style: "body", stretch: true)])"#,
    r#"Text(spans: [(text: " MENU exits", style: "body")])"#,
];
const BODIES: &[&str] = &[
    "",
    "rows: 2",
    "rows: 4, fixed: true",
    r#"rows: 3, left: [(text: " !", style: "body")], right: [(text: " !", style: "body")]"#,
];

/// The fields of a row, with `NAME` for its name.
fn row() -> impl Strategy<Value = String> {
    let icon = select(&["", r#"icon: "dot","#][..]);
    (select(LABELS), icon, select(ACTIONS), select(SHOWS)).prop_map(
        |(label, icon, action, shows)| {
            let shows = if action.contains("value:") { "" } else { shows };
            format!("(name: \"NAME\", label: {label}, {icon} {action} {shows})")
        },
    )
}

fn strip() -> impl Strategy<Value = String> {
    let grid = |(columns, items): (u8, Vec<String>)| {
        format!("Grid(columns: {columns}, items: [{}])", items.join(", "))
    };
    prop_oneof![
        8 => row().prop_map(|row| format!("Row{row}")),
        1 => select(OWN_STRIPS).prop_map(String::from),
        2 => (1..4_u8, vec(row(), 0..6)).prop_map(grid),
    ]
}

fn page() -> impl Strategy<Value = String> {
    let master = r#"master: "panel", title: ["TITLE", "KOPF"],"#;
    let head = select(vec![master, master, r#"master: "panel","#, ""]);
    (head, vec(strip(), 0..6)).prop_map(|(head, strips)| {
        let place = if head.is_empty() { "Spacing(lines: 60)," } else { "" };
        format!("{head} strips: [{place} {}]", strips.join(",\n"))
    })
}

fn master() -> impl Strategy<Value = String> {
    let strips = || vec(select(MASTER_STRIPS), 0..2).prop_map(|strips| strips.concat());
    let extras = select(&["", r#"marker: ">","#, "indent: 2, timeout_seconds: 9,"][..]);
    (12..28_u8, extras, strips(), select(BODIES), strips()).prop_map(
        |(width, extras, above, body, below)| {
            let strips =
                ["Spacing(lines: 60)", &above, &format!("Body({body})"), &below].map(String::from);
            let strips: Vec<_> = strips.into_iter().filter(|strip| !strip.is_empty()).collect();
            format!("(name: \"panel\", width: {width}, {extras} strips: [{}])", strips.join(",\n"))
        },
    )
}

/// A design of two pages, named "0" and "1", for either family. It has no errors, unless a page is
/// too large for the RAM.
pub fn design_text() -> impl Strategy<Value = String> {
    let chips = select(&["Stv9421", "Stv9426", "Stv9410"][..]);
    (chips, select(STYLES), master(), page(), page()).prop_map(
        |(chip, styles, master, first, second)| {
            let head = if chip == "Stv9410" {
                HEAD.into()
            } else {
                HEAD.replace("#.#.#.#.", "#.#.#.#.#.#.")
            };
            let text = format!(
                "(format: 2, chip: {chip}, {head}\nstyles: {{{styles}}}, masters: [{master}],\n\
             pages: [(name: \"0\", {first}),\n(name: \"1\", {second})])"
            );
            let mut parts = text.split("NAME");
            let start = parts.next().unwrap_or_default().to_owned();
            parts
                .enumerate()
                .fold(start, |text, (number, part)| format!("{text}row {number}{part}"))
        },
    )
}
