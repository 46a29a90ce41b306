//! What people type by mistake.

use crate::design::file::parse;

const TYPED: &str = r#"(
    format: 1,
    chip: Stv9421,
    modes: ["1024x768@75"],
    registers: (line_duration: 30),
    values: [(name: "speed", range: (min: 0, max: 600, step: 100), default: 0)],
    glyphs: [(name: "sunshine")],
    pages: [(name: "First", items: [(name: "go", action: Set("speed", 1))], strips: [
        Spacing(lines: 200),
        Text(zoom: true, spans: [(text: "FIRST {sunshine}", fg: White, item: "go")]),
    ])],
)"#;

#[test]
fn what_has_only_one_meaning_is_accepted() {
    for (right, typed) in [
        ("Stv9421", "stv9421"),
        ("Stv9421", "STV9421"),
        ("White", "WHITE"),
        ("Spacing", "spacing"),
        ("fg:", "FG:"),
        ("200", "200.0"),
        ("200", "0xC8"),
        ("30", "30."),
        ("1))", "1.0))"),
        ("@75", "@75Hz"),
    ] {
        assert_eq!(parse(&TYPED.replace(right, typed)), parse(TYPED), "{typed}");
    }
}

#[test]
fn a_slip_is_named_with_its_line_its_field_and_what_is_allowed() {
    for (right, typed, expected) in [
        ("\"FIRST {sunshine}\"", "“FIRST”", "line 10: in `text`, “ is a curly quote"),
        ("\"First\"", "\"First”", "line 8: this text ends in a curly quote"),
        ("\"1024x768@75\"", "\"1024x768@75", "line 4: this text has no closing quote"),
        ("\"First\"", "'First'", "line 8: in `name`, a text goes in double quotes"),
        ("\"First\"", "First", "line 8: in `name`, a text is needed, in double quotes"),
        ("White", "\"White\"", "line 10: in `fg`, a colour has no quotes. Write White"),
        ("format: 1,", "format: 1, # my menu", "line 2: a comment starts with //"),
        ("lines:", "lines =", "line 9: in `strips`, a field's name is followed by a colon"),
        ("200", "200.5", "line 9: in `lines`, a whole number is needed, not 200.5"),
        ("200", "70000", "line 9: in `lines`, 70000 does not fit: the range is 0 to 65535"),
        ("200", "-1", "line 9: in `lines`, -1 does not fit: the range is 0 to 65535"),
        ("200", "\"200\"", "line 9: in `lines`, Expected a whole number"),
        ("30", "99", "line 5: in `line_duration`, 99 does not fit: this register holds 0 to 63"),
        (
            "600",
            "6000000000",
            "line 6: in `max`, 6000000000 does not fit: the range is -2147483648",
        ),
        ("default: 0", "default: 4000000000", "line 6: in `default`, 4000000000 does not fit"),
        (
            "Spacing(lines: 200)",
            "Spacing",
            "line 9: in `strips`, Spacing is followed by its fields",
        ),
        ("true", "yes", "line 10: in `zoom`, it takes true or false"),
        ("[\"1024x768@75\"]", "\"1024x768@75\"", "line 4: in `modes`, a list is needed"),
        ("200),", "200)", "a comma or ] should come before \"Text\""),
        ("White", "Whtie", "line 10: in `fg`, there is no name \"Whtie\". Did you mean \"White\"?"),
        ("spans", "span", "line 10: there is no field \"span\". Did you mean \"spans\"?"),
        (
            "{sunshine}",
            "{sunshin}",
            "line 10: there is no glyph named \"sunshin\". Did you mean \"sunshine\"?",
        ),
        (
            "item: \"go\"",
            "item: \"Go\"",
            "line 10: this page has no item named \"Go\". Did you mean \"go\"?",
        ),
        ("    ])],\n)", "    ])],\n", "the file ends too early: a ) is missing"),
    ] {
        let said = parse(&TYPED.replace(right, typed)).unwrap_err().to_string();
        assert!(said.contains(expected), "{typed}: {said}");
    }
}
