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
        (name: "code", range: (min: 0, max: 255, step: 85), hex: true, wraps: true, saved: false),
        (name: "clock", range: (min: -40000, max: 90000, step: 9), confirm: true, c_name: "HZ"),
        (name: "rate", choices: [["50", "50"], ["60", "60"]], confirm: true),
        (name: "x", range: (min: 0, max: 8, step: 1), default: 3, drives: MenuX),
        (name: "y", range: (min: -2, max: 2, step: 1), wraps: true, drives: MenuY),
        (name: "own", range: (min: 0, max: 5, step: 1), OWN_DRIVE),
    ],
    slots: [
        (name: "note", width: 3, shows: Label(["Hi", "Tag"]), justify: Centre),
        (name: "status", width: 2, shows: Text(sample: "OK"), c_name: "STATE"),
    ],
    glyphs: [(name: "dot", rows: ["", "#.#.#.#."])],"##;

const STYLES: &[&str] = &[
    "",
    r#""body": (fg: Black, bg: White),"#,
    r#""selected": (fg: Red), "disabled": (fg: Green), "value": (fg: Cyan), "icon": (fg: Red),"#,
    r#""editing": (fg: Black, bg: Yellow),"#,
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
    r#"action: Adjust("code"), c_name: "CODE_NUMBER","#,
    r#"action: Adjust("clock"),"#,
    r#"action: Adjust("rate"), then: [Back],"#,
    r#"action: Adjust("own"),"#,
    r#"action: Set("clock", 70000),"#,
    r#"action: AdjustPair("x", "y"),"#,
    r#"action: AdjustPair("level", "clock"), then: [Event("moved")],"#,
];
const SHOWS: &[&str] = &[
    "",
    "",
    "",
    r#"shows: [Signed, Bar], value: "gain","#,
    r#"shows: [Text("A-1")],"#,
    r#"shows: [CentredBar, Signed], value: "gain","#,
    r#"shows: [Text("é!")], letters: "éß", c_name: "TEXT_NUMBER","#,
    r#"shows: [], style: "title","#,
];
/// Rows that enter a text, which an icon of a grid cannot.
const ENTRIES: &[&str] = &[
    "action: Enter,",
    r#"action: Enter, then: [Event("named")], shows: [Text("Ab")], letters: "Ä",
        c_name: "NAME_NUMBER","#,
];
/// The chips, each with what a value can drive on it.
const CHIPS: &[(&str, &str)] = &[
    ("Stv9421", "drives: Pwm(output: 1, from: 200, to: 10)"),
    ("Stv9421", "drives: Pwm(output: 2, from: 0, to: 255)"),
    ("Stv9426", ""),
    ("Stv9426", ""),
    ("Stv9410", "drives: Brightness(from: 2, to: 15)"),
    ("Stv9410", "drives: Reveal"),
    ("Stv9410", "drives: Tone(from: 255, to: 100)"),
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
const SECOND_PAGES: &[&str] =
    &["", r#"c_name: "SECOND","#, "popup: true,", "popup: true, timeout_seconds: 2,"];
const BODIES: &[&str] = &[
    "",
    "rows: 2",
    "rows: 4, fixed: true",
    r#"rows: 3, left: [(text: " !", style: "body")], right: [(text: " !", style: "body")]"#,
];

/// The fields of a row, with `NUMBER` wherever a name needs one to be unique.
fn row() -> impl Strategy<Value = String> {
    let icon = select(&["", r#"icon: "dot","#][..]);
    (select(LABELS), icon, select(ACTIONS), select(SHOWS)).prop_map(
        |(label, icon, action, shows)| {
            let is_repeated = |field| action.contains(field) && shows.contains(field);
            let shows =
                if action.contains("value:") || is_repeated("c_name:") { "" } else { shows };
            format!("(name: \"row NUMBER\", label: {label}, {icon} {action} {shows})")
        },
    )
}

fn strip() -> impl Strategy<Value = String> {
    let grid = |(columns, items): (u8, Vec<String>)| {
        format!("Grid(columns: {columns}, items: [{}])", items.join(", "))
    };
    prop_oneof![
        8 => row().prop_map(|row| format!("Row{row}")),
        1 => (select(LABELS), select(ENTRIES)).prop_map(|(label, entry)| {
            format!("Row(name: \"row NUMBER\", label: {label}, {entry})")
        }),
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
    let extras = select(SECOND_PAGES);
    (select(CHIPS), select(STYLES), master(), page(), (extras, page())).prop_map(
        |((chip, drive), styles, master, first, (extras, second))| {
            let dots = if chip == "Stv9410" { "#.#.#.#." } else { "#.#.#.#.#.#." };
            let head = HEAD.replace("#.#.#.#.", dots).replace("OWN_DRIVE", drive);
            let text = format!(
                "(format: 2, chip: {chip}, {head}\nstyles: {{{styles}}}, masters: [{master}],\n\
             pages: [(name: \"0\", {first}),\n(name: \"1\", {extras} {second})])"
            );
            let mut parts = text.split("NUMBER");
            let start = parts.next().unwrap_or_default().to_owned();
            parts.enumerate().fold(start, |text, (number, part)| format!("{text}{number}{part}"))
        },
    )
}

/// Like [`design_text`], with a master that mirrors in the second language, and some Hebrew.
pub fn mirrored_design_text() -> impl Strategy<Value = String> {
    design_text().prop_map(|text| {
        text.replace("languages:", r#"right_to_left: ["Deutsch"], languages:"#)
            .replace(r#"(name: "panel","#, r#"(name: "panel", mirrors: true,"#)
            .replace("Pegel", &super::hebrew("AB 12"))
            .replace("Erster", &super::hebrew("BA x"))
    })
}
