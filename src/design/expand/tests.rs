use crate::design::samples::lines;
use crate::design::{Background, Design, Look, PageState, StyleId, file};
use crate::signal::Colour;

const VALUES: &str = r#"
    (name: "volume", range: (min: 0, max: 40, step: 2), default: 20),
    (name: "gamma", range: (min: 10, max: 30, step: 1), default: 22, decimals: 1),
    (name: "gain", range: (min: -60, max: 0, step: 5), default: -5, decimals: 1, unit: "dB"),
    (name: "input", choices: [["VGA", "VGA"], ["Video", "Fernsehen"]]),"#;

/// A design of one page with `strips`, whose master has these fields beside its name.
fn design(master: &str, strips: &str) -> Design {
    let text = format!(
        r##"(format: 2, chip: Stv9421, languages: ["English", "Deutsch"], values: [{VALUES}],
        slots: [(name: "hint", width: 2, shows: Label(["Hi", "Tag!"]), justify: Right)],
        glyphs: [(name: "dot", rows: [".##########."])],
        masters: [(name: "panel", {master})],
        pages: [(name: "Main", master: "panel", title: ["SOUND", "TON"], strips: [{strips}])])"##
    );
    file::parse(&text).unwrap()
}

#[test]
fn rows_line_up_in_columns_that_suit_every_language() {
    let rows = r#"
        Row(label: ["Volume", "Pegel"], icon: "dot", action: Adjust("volume")),
        Row(label: ["Gain", "Anhebung"], action: Adjust("gain")),
        Row(label: ["Gamma"], action: Adjust("gamma"), shows: [Number]),
        Row(label: ["Input", "Eingang"], action: Adjust("input")),
        Row(label: ["A much longer label"], action: Open("Main")),
        Row(label: ["VGA"], action: Set("input", 0)),
        Row(label: ["Video"], action: Set("input", 1)),
        Row(label: ["Serial"], shows: [Text("A-42")])"#;
    let design = design("width: 28, strips: [Body()]", rows);
    let english = [
        " @ Volume   ====----     20 ",
        "   Gain     ======== -0.5dB ",
        "   Gamma                2.2 ",
        "   Input                VGA ",
        "   A much longer label    > ",
        "   VGA                  (*) ",
        "   Video                ( ) ",
        "   Serial   A-42            ",
    ];
    assert_eq!(lines(&design, 0, 0), english);
    assert_eq!(lines(&design, 0, 1)[1], "   Anhebung ======== -0.5dB ");
}

#[test]
fn spans_stretch_to_the_masters_width() {
    let master = r#"width: 14, indent: 1, strips: [
        Text(spans: [(text: "[{=title}]", stretch: true)]),
        Text(spans: [(text: "<-", stretch: true), (text: "{=title}"), (text: "-", stretch: true), (text: ">")]),
        Body(left: [(text: "(")], right: [(text: ")")]),
        Text(spans: [(text: "{=hint}.", stretch: true)]),
        Text(spans: [(text: "end")]),
    ]"#;
    let design = design(master, r#"Text(spans: [(text: "own")]), Row(label: "Row")"#);
    let expected = [
        " [TON         ]",
        " <---TON  ---->",
        " (own         )",
        " ( Row        )",
        "          Tag!.",
        " end           ",
    ];
    assert_eq!(lines(&design, 0, 1), expected);
}

#[test]
fn a_body_scrolls_inside_its_frame_or_is_filled_up() {
    let master = r#"width: 12, strips: [Body(rows: 2, fixed: true, left: [(text: "(")], right: [(text: ")")])]"#;
    let row = r#"Row(label: "Gamma", value: "gamma"),"#;
    assert_eq!(lines(&design(master, row), 0, 0), ["( Gamm 2.2 )", "(          )"]);
    assert_eq!(lines(&design(master, &row.repeat(3)), 0, 0), ["( Gam 2.2  )", "( Gam 2.2 ▼)"]);
    let of_two_heights = format!("{} Text(zoom: true)", row.repeat(2));
    assert_eq!(lines(&design(master, &of_two_heights), 0, 0).len(), 3);
}

#[test]
fn a_grid_has_its_label_and_its_bar_below() {
    let icon =
        |label, value| format!(r#"(label: "{label}", icon: "dot", action: Adjust("{value}")),"#);
    let icons = icon("Volume", "volume") + &icon("Gain", "gain") + &icon("Input", "input");
    let design =
        design("width: 20, strips: [Body()]", &format!("Grid(columns: 2, items: [{icons}])"));
    let page = design.expand(&design.pages[0]).page;
    let shown = |selected, is_adjusting| {
        let state = PageState { selected: Some(selected), is_adjusting, ..PageState::default() };
        crate::design::samples::lines_of(&design.resolve(&page, &state))
    };
    let at_rest = [
        "    @         @     ",
        "    @               ",
        "       Volume       ",
        "                    ",
    ];
    assert_eq!(shown(0, false), at_rest);
    assert_eq!(shown(1, true)[2..], ["        Gain        ", " ========    -0.5dB "]);
    assert_eq!(shown(2, true)[3], " --------       VGA ");
}

#[test]
fn a_page_without_a_master_is_as_wide_as_its_rows_need() {
    let mut design =
        design("width: 9, strips: [Body()]", r#"Row(label: "Volume", action: Adjust("volume"))"#);
    design.page_mut(0).master = None;
    assert_eq!(lines(&design, 0, 0), [" Volume =====----- 20 "]);
}

#[test]
fn a_change_of_style_recolours_all_but_a_spans_own_fields() {
    let spans =
        r#"Text(spans: [(text: "a", style: "body"), (text: "b", style: "body", fg: White)]),"#;
    let mut design = design("width: 9, strips: [Body()]", &format!(r#"{spans} Row(label: "c")"#));
    let mut styles = design.menu.styles.clone();
    styles.define("body", Look::new(Colour::Red, Colour::Black));
    design.set_styles(styles);
    let page = design.expand(&design.pages[0]).page;
    let colours = [(0, 0), (0, 1), (1, 1)].map(|(strip, column)| {
        let style = page.text(strip).unwrap().cell(column).style;
        (style.fg, style.bg)
    });
    let on_black = [Colour::Red, Colour::White, Colour::Red].map(|fg| (fg, Background::Black));
    assert_eq!(colours, on_black);
    assert_eq!(design.menu.styles.look(StyleId::SELECTED), Look::new(Colour::Black, Colour::Red));
}
