use super::*;
use crate::util::mutate;

const AWKWARD: [&str; 14] = [
    "=1+1",
    "-3 dB",
    "+",
    "@home",
    "16:9",
    "'=1",
    "'tis",
    " padded ",
    "a,b;c",
    "say \"hi\"",
    "a\\n",
    "Größe",
    "Яркость",
    "_x0041_ <&>",
];

fn awkward_table() -> Table {
    let line = |(index, text): (usize, &str)| Line {
        key: format!("row.Main.{index}"),
        place: "Main, row".into(),
        original: Some(text.into()),
        texts: vec![text.into()],
        ..Line::default()
    };
    let lines = AWKWARD.into_iter().enumerate().map(line).collect();
    Table { columns: vec!["Deutsch".into()], lines, passed_over: Vec::new() }
}

/// Each line's key and texts, parted by `|`.
fn content(table: &Table) -> Vec<String> {
    table.lines.iter().map(|line| format!("{}|{}", line.key, line.texts.join("|"))).collect()
}

fn read(name: &str, bytes: impl AsRef<[u8]>) -> Result<Table, Fault> {
    TextsFormat::of(Path::new(name), bytes.as_ref()).expect("it is a table").read(bytes.as_ref())
}

#[test]
fn any_text_comes_back_from_each_format() {
    for format in TextsFormat::VARIANTS {
        let mut back = read("unnamed", format.write(&awkward_table()).unwrap()).unwrap();
        for line in &mut back.lines {
            line.number = 0;
        }
        assert_eq!(back, awkward_table(), "{format:?}");
    }
}

#[test]
fn a_csv_text_that_starts_like_a_formula_gets_an_apostrophe() {
    let text = String::from_utf8(TextsFormat::Csv.write(&awkward_table()).unwrap()).unwrap();
    let last_cells: Vec<_> = text.lines().take(8).map(|line| line.rsplit(',').next()).collect();
    let expected = ["Deutsch", "'=1+1", "'-3 dB", "'+", "'@home", "16:9", "''=1", "'tis"];
    assert_eq!(last_cells, expected.map(Some));
}

#[test]
fn tables_read_as_spreadsheets_save_them() {
    let plain = "key,where,width,Français\nrow.A.x,,9,Cœur\nrow.A.y,,9,\"5 €, net\"\n";
    let in_utf16 = |text: &str| -> Vec<u8> {
        "\u{FEFF}".encode_utf16().chain(text.encode_utf16()).flat_map(u16::to_le_bytes).collect()
    };
    let forms: [Vec<u8>; 7] = [
        plain.into(),
        encoding_rs::WINDOWS_1252.encode(plain).0.into(),
        in_utf16("key\tFrançais\r\nrow.A.x\tCœur\r\nrow.A.y\t5 €, net\r\n"),
        "sep=;\nFrançais;;KEY \nCœur;a note;row.A.x\n;;\n\n5 €, net;;row.A.y".into(),
        "Texts, second round\n,\nkey,Français\nrow.A.x,Cœur\nrow.A.y,\"5 €, net\"".into(),
        "row.A.x;Cœur\nkey;Français\nrow.A.y;5 €, net".into(),
        "key;Français\nrow.A.x;Cœur\nkey;Français\nrow.A.y;5 €, net\nrow.A.z".into(),
    ];
    for form in forms {
        let table = read("texts.txt", &form).unwrap();
        assert_eq!(content(&table), ["row.A.x|Cœur", "row.A.y|5 €, net"]);
        assert_eq!((table.columns, table.passed_over), (vec!["Français".to_owned()], vec![]));
    }
}

#[test]
fn a_damaged_table_is_refused_with_its_line() {
    let head = "msgid \"\"\nmsgstr \"\"\n\nmsgctxt \"k\"\n";
    let cases = [
        ("a.csv", "key,de\na.b,x\n\na.c,\"open\na.d,lost".into(), 4, "never closed"),
        ("a.csv", "title\nwhere,width,de\n,3,x".into(), 2, "\"key\" is missing"),
        ("a.po", format!("{head}msgid \"a\"\nmsgstr \"b"), 6, "closing double quote"),
        ("a.po", format!("{head}msgid \"a\"\nmsgstr \"a \"b\" c\""), 6, "must be written as"),
        ("a.po", format!("{head}msgstr \"b\""), 5, "not the next"),
        ("a.po", format!("{head}msgid \"a\""), 4, "no msgstr"),
    ];
    for (name, text, line, cause) in cases {
        let fault = read(name, &text).unwrap_err();
        assert!(fault.line == Some(line) && fault.cause.contains(cause), "{text}: {fault}");
    }
    assert!(read("a.xlsx", "words").unwrap_err().cause.contains("no workbook"));
}

#[test]
fn a_catalogue_reads_as_translators_tools_write_it() {
    let catalogue = |code: &str| {
        format!(
            "msgid \"\"\nmsgstr \"Language: {code}\\n\"\n\"X-Language-Name: German\\n\"\n\n\
             #, fuzzy\n#~ msgid \"gone\"\n#~ msgstr \"weg\"\n\n\
             # a remark\nmsgctxt \"a.b\"\nmsgid \"Size\"\nmsgstr \"\"\n\"Grö\"\n\"ße\"\n\
             #, fuzzy\nmsgctxt \"a.c\"\nmsgid \"Tint\"\nmsgstr \"Tinte\"\n"
        )
    };
    let table = read("a.po", catalogue("de_AT")).unwrap();
    assert_eq!(
        (content(&table), &*table.columns[0]),
        (vec!["a.b|Größe".into(), "a.c|".into()], "German")
    );
    assert_eq!(table.passed_over, [Fault::at(16, "\"Tinte\" is marked as fuzzy")]);
    assert_eq!(read("a.po", catalogue("it")).unwrap().columns, ["Italiano"]);
}

#[test]
fn no_damage_makes_a_reader_panic() {
    for format in [TextsFormat::Csv, TextsFormat::Gettext] {
        let file = format.write(&awkward_table()).unwrap();
        mutate::check_reader(200, mutate::damaged(&file), |bytes| {
            let table = format.read(bytes.as_ref())?;
            assert!(table.lines.iter().all(|line| line.texts.len() == table.columns.len()));
            Ok(())
        });
    }
}
