use proptest::prelude::*;
use strum::VariantArray;

use super::*;
use crate::compile::{Compiled, LanguageCost, MenuState, View};
use crate::design::examples::EXAMPLES;
use crate::design::{Design, ProblemCode, TextPlace, file, samples};
use crate::edit::{Editor, typed_texts};
use crate::formats::texts::{Table, TextsFormat};
use crate::preview::Preview;
use crate::util::property;

const MENU: &str = r#"(format: 2, chip: Stv9421, languages: ["English", "Deutsch"],
    masters: [(name: "panel", width: 20, strips: [
        Spacing(lines: 100), Text(spans: [(text: " {=title}", stretch: true)]), Body(rows: 6)])],
    values: [(name: "volume"), (name: "ratio", choices: [["16:9"], ["Auto", "Automatisch"]])],
    pages: [(name: "Main", master: "panel", strips: [
        Row(name: "volume", label: ["Volume", "Pegel"], action: Adjust("volume")),
        Row(name: "ratio", label: ["Ratio"], action: Adjust("ratio")),
    ])])"#;

fn menu() -> Design {
    file::parse(MENU).unwrap()
}

fn menu_with(old: &str, new: &str) -> Design {
    assert!(MENU.contains(old));
    file::parse(&MENU.replace(old, new)).unwrap()
}

fn merged(design: &Design, csv: &str) -> Merge {
    Merge::new(design, &TextsFormat::Csv.read(csv.as_bytes()).unwrap(), &[]).unwrap()
}

/// The menu's table, with each text's German being its English in brackets.
fn translated_table() -> Table {
    let mut table = table(&menu(), None);
    for line in &mut table.lines {
        line.texts[1] = format!("({})", line.texts[0]);
    }
    table
}

fn texts_in(design: &Design, language: usize) -> Vec<String> {
    let text = |own: Translatable| own.phrase.translation(language).unwrap_or("").to_owned();
    catalogue(design).into_iter().map(text).collect()
}

fn findings(merge: &Merge, code: ProblemCode) -> String {
    let own = merge.findings.iter().filter(|finding| finding.code == code);
    own.map(|finding| finding.text.as_str()).collect::<Vec<_>>().join("\n")
}

fn overflows(design: &Design, page: usize) -> bool {
    let compiled = Compiled::of_one_page(design, page, MenuState::opening(0));
    compiled.problems().any(|problem| problem.code == ProblemCode::TextOverflow)
}

#[test]
fn the_table_has_each_text_with_its_key_its_place_and_its_room() {
    let csv = String::from_utf8(TextsFormat::Csv.write(&table(&menu(), None)).unwrap()).unwrap();
    let expected = [
        "\u{FEFF}key,where,width,English,Deutsch",
        r#"title.Main,"Main, title ""Main""",19,Main,"#,
        r#"row.Main.volume,"Main, row ""Volume""",10,Volume,Pegel"#,
        r#"row.Main.ratio,"Main, row ""Ratio""",6,Ratio,"#,
        r#"choice.ratio.16_9~33998f8b,"ratio, choice 1 ""16:9""",12,16:9,"#,
        r#"choice.ratio.Auto,"ratio, choice 2 ""Auto""",12,Auto,Automatisch"#,
    ];
    assert_eq!(csv.lines().collect::<Vec<_>>(), expected);
}

#[test]
fn a_text_of_its_width_fits_and_one_letter_more_does_not() {
    let complete = file::parse(include_str!("../../tests/frozen/complete-menu.ron")).unwrap();
    let mut tried = 0;
    for design in [complete, samples::menu_with_structure(), samples::product_menu()] {
        for text in catalogue(&design).into_iter().step_by(2) {
            let Some((page, room)) = text.page.zip(text.room) else { continue };
            // Without a master, a page grows until the screen cuts it, which is another problem.
            let own = &design.pages[page];
            if own.master.is_none() && own.has_structure() || overflows(&design, page) {
                continue;
            }
            let overflows_with = |length| {
                let mut longer = design.clone();
                longer.set_text(text.place, 0, "I".repeat(length));
                overflows(&longer, page)
            };
            assert!(!overflows_with(room), "{} in {room}", text.key);
            // A choice may be narrower on a later page.
            if !matches!(text.place, TextPlace::Choice { .. }) {
                assert!(overflows_with(room + 1), "{} in {room} + 1", text.key);
                tried += 1;
            }
        }
    }
    assert!(tried > 25, "{tried}");
}

#[test]
fn translations_find_their_texts_after_the_design_has_changed() {
    let added_row = r#"Row(name: "tint", label: "Tint"), Row(name: "volume""#;
    let cases = [
        (r#"Row(name: "volume""#, added_row, "(Main),,(Volume),(Ratio),(16:9),(Auto)"),
        (r#"[["16:9"], "#, r#"[["4:3"], ["16:9"], "#, "(Main),(Volume),(Ratio),,(16:9),(Auto)"),
        (
            r#""Main", master"#,
            r#""Top", title: "Main", master"#,
            "(Main),(Volume),(Ratio),(16:9),(Auto)",
        ),
        (r#"["Auto", "#, r#"["Automatic", "#, "(Main),(Volume),(Ratio),(16:9),(Auto)"),
    ];
    for (old, new, german) in cases {
        let design = menu_with(old, new);
        let merge = Merge::new(&design, &translated_table(), &[]).unwrap();
        assert_eq!(texts_in(&merge.design, 1).join(","), german, "{new}");
        assert_eq!(texts_in(&merge.design, 0), texts_in(&design, 0), "{new}");
    }
}

#[test]
fn an_old_table_keeps_a_later_rewording_and_says_so() {
    let design = menu_with(r#"["Volume", "#, r#"["Loudness", "#);
    let mut table = table(&menu(), None);
    table.lines[2].texts[0] = "Shape".into();
    let merge = Merge::new(&design, &table, &[]).unwrap();
    assert_eq!(texts_in(&merge.design, 0)[1..3], ["Loudness", "Shape"]);
    let notes = findings(&merge, ProblemCode::ImportNote);
    assert!(notes.contains(r#""Volume" has since become "Loudness""#), "{notes}");
}

#[test]
fn the_import_says_what_changed_and_what_is_left_to_do() {
    let merge = merged(
        &menu(),
        "key,Notes,german,Italiano,n\n\
         row.Main.volume,ask,,Volume,6\n\
         row.Main.ratio,,Seitenverhältnis,比率,5\n\
         row.Main.gone,,Weg,Via,4\n\
         row.Main.ratio,,Form,,5\n\
         ,,Ohne",
    );
    assert_eq!(merge.design.menu.languages, ["English", "Deutsch", "Italiano"]);
    assert_eq!(texts_in(&merge.design, 1)[1..3], ["Pegel", "Seitenverhältnis"]);
    assert_eq!(merge.changes.len(), 3);
    let said = [
        (ProblemCode::ImportNote, "line 4: row.Main.gone no longer exists"),
        (ProblemCode::ImportNote, "line 5: \"Form\" is left out, since line 3"),
        (ProblemCode::ImportNote, "line 6: this row has texts and no key"),
        (ProblemCode::ImportNote, "\"Notes\" is left out"),
        (ProblemCode::ImportNote, "\"n\" is left out"),
        (ProblemCode::MissingTranslation, "2 texts are missing in Deutsch: \"Main\" (title.Main)"),
        (ProblemCode::TextOverflow, "\"Seitenverhältnis\" is too long. It has 16 letters"),
        (ProblemCode::MissingLetter, "letters of Italiano: 比 率."),
    ];
    for (code, text) in said {
        assert!(findings(&merge, code).contains(text), "{text}: {}", findings(&merge, code));
    }
}

#[test]
fn the_table_of_another_design_is_refused() {
    let fault = Merge::new(&samples::menu_of_cells(), &translated_table(), &[]).err().unwrap();
    assert!(fault.cause.contains("another design"));
}

#[test]
fn a_page_that_no_longer_fits_the_ram_is_named() {
    let merge = merged(
        &menu(),
        "key,Русский\ntitle.Main,БГДЖЗИЙЛПФЦЧШЩЪЫЭЮЯ\nrow.Main.volume,бвгджзийкл\nrow.Main.ratio,мнптфц",
    );
    let misfit = merge.findings.last().unwrap();
    assert!(
        misfit.text.starts_with("In Русский, page \"Main\": The page does not fit"),
        "{misfit:?}"
    );
    let [english, russian] = [0, 2].map(|language| LanguageCost::of(&merge.design, language));
    assert!(english.misfits.is_empty() && english.glyph_letters.is_empty());
    assert!(russian.glyph_letters.contains(&'Ж') && russian.largest_page().1 > 1024);
}

#[test]
fn what_a_spreadsheet_did_to_a_text_is_not_taken_in() {
    let design = menu_with("Pegel", "Звук 2");
    let key = &catalogue(&design)[3].key;
    let csv = format!("key,English,Deutsch\nrow.Main.volume,#NAME?,???? 2\n{key},16:09:00,16:09");
    let merge = merged(&design, &csv);
    let changes: Vec<_> = merge.changes.iter().map(|own| (&*own.language, &*own.new)).collect();
    assert_eq!(changes, [("Deutsch", "16:9")]);
    let notes = findings(&merge, ProblemCode::ImportNote);
    assert!(notes.contains("for a formula") && notes.contains("lost in saving"), "{notes}");
}

#[test]
fn a_design_without_languages_takes_their_names_from_the_table() {
    let design = file::parse(
        r#"(format: 2, chip: Stv9421, pages: [(name: "A", strips: [Row(label: "On")])])"#,
    )
    .unwrap();
    for (first, name) in [("Text", "Language 1"), ("English", "English")] {
        let csv = format!("key,where,Dansk,{first}\nrow.A.On,\"A, row \"\"On\"\"\",Til,On");
        let merged = merged(&design, &csv).design;
        assert_eq!(merged.menu.languages, [name, "Dansk"]);
        assert_eq!(catalogue(&merged)[0].phrase.0, ["On", "Til"]);
    }
}

#[test]
fn the_made_up_language_is_a_third_longer() {
    let mut design = menu();
    assert_eq!([(); 2].map(|()| add_made_up_language(&mut design)), [2, 2]);
    assert_eq!(texts_in(&design, 2), ["Maaiin", "Vooluume", "Raatiio", "16:9", "AAuuto"]);
}

#[test]
fn making_all_text_translatable_changes_no_page() {
    let rasters = |design: &Design| -> Vec<_> {
        let compiled = Compiled::in_state(design, MenuState::opening(0));
        let raster = |page| Preview::of_page(&compiled, View { page, mode: 0 }).raster(0);
        (0..design.pages.len()).map(raster).collect()
    };
    let mut made = 0;
    for design in EXAMPLES.iter().map(|example| example.design()) {
        let mut editor = Editor::new(design.clone());
        editor.make_all_translatable();
        let saved = file::parse(&file::to_text(editor.design())).unwrap();
        assert!(rasters(&saved) == rasters(&design), "{}", design.pages[0].name);
        assert!(typed_texts(&saved).iter().all(|text| text.is_wide));
        made += saved.menu.slots.len() - design.menu.slots.len();
    }
    assert!(made > 50, "{made}");
}

proptest! {
    #![proptest_config(property::cases(24))]

    #[test]
    fn out_and_back_changes_nothing(text in samples::structured::design_text()) {
        let design = file::parse(&text).unwrap();
        let table = table(&design, None);
        let mut keys: Vec<_> = table.lines.iter().map(|line| &line.key).collect();
        keys.sort();
        prop_assert!(keys.windows(2).all(|pair| pair[0] != pair[1]));
        for format in TextsFormat::VARIANTS {
            let back = format.read(&format.write(&table).unwrap()).unwrap();
            let merge = Merge::new(&design, &back, &[]).unwrap();
            prop_assert_eq!(findings(&merge, ProblemCode::ImportNote), "");
            prop_assert_eq!(&merge.design, &design);
        }
    }
}
