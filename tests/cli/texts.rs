//! Texts out to translators, and back.

use super::Folder;

fn designs(folder: &Folder) -> Vec<String> {
    let names = folder.path("examples").read_dir().unwrap().flatten().map(|own| own.file_name());
    let names = names.map(|name| format!("examples/{}", name.to_string_lossy()));
    names.filter(|name| name.ends_with(".ron")).collect()
}

#[test]
fn every_example_comes_back_unchanged_from_each_form() {
    let folder = Folder::new();
    for design in designs(&folder) {
        folder.succeed(&format!("texts {design} --make-translatable -o all.ron"));
        for form in ["csv", "xlsx", "po"] {
            folder.succeed(&format!("texts all.ron -o texts.{form}"));
            let run = folder.succeed(&format!("import texts.{form} --into all.ron -o back.ron"));
            assert_eq!(run.stdout, "back.ron: 0 texts changed\n", "{design} as {form}");
            assert_eq!(folder.text("back.ron"), folder.text("all.ron"), "{design} as {form}");
        }
    }
}

#[test]
fn tables_that_libreoffice_has_saved_change_nothing() {
    let folder = Folder::with_copy_of("tests/tables", "");
    for table in
        ["calc.xlsx", "calc-from-csv.xlsx", "calc-utf8.csv", "calc-utf16.csv", "calc-1252.csv"]
    {
        let run = folder.succeed(&format!("import {table} --into awkward.ron -o back.ron --json"));
        assert_eq!(run.json()["changes"], serde_json::json!([]), "{table}");
        assert_eq!(run.json()["new_languages"], serde_json::json!([]), "{table}");
    }
}

#[test]
fn typed_text_is_warned_of_until_it_is_translatable() {
    let folder = Folder::with_frozen_designs();
    let run = folder.succeed("texts frozen/brightness.ron -o texts.csv");
    assert!(
        run.stderr.contains("not translatable: \"Contrast\"")
            && run.stderr.contains("[typed-text]")
    );
    let doubled = folder.succeed("texts frozen/information.ron -o texts.csv").stderr;
    assert!(doubled.contains("not translatable: \"HARBOUR\". Double-width"), "{doubled}");
    folder.succeed("texts frozen/brightness.ron --make-translatable -o all.ron");
    let run = folder.succeed("texts all.ron -o texts.csv");
    assert_eq!((&*run.stdout, &*run.stderr), ("texts.csv: 2 texts in Text\n", ""));
}

#[test]
fn a_catalogue_for_a_new_language_adds_it_to_the_menu_and_its_chooser() {
    let folder = Folder::new();
    folder.succeed("texts examples/complete-menu.ron --language Italiano -o it.po");
    let catalogue = folder.text("it.po");
    folder.write(
        "it.po",
        catalogue.replace("\"Picture\"\nmsgstr \"\"", "\"Picture\"\nmsgstr \"Immagine\""),
    );
    let run = folder.succeed("import it.po --into examples/complete-menu.ron -o new.ron");
    assert!(
        run.stdout.starts_with("The language Italiano is new.")
            && run.stderr.contains("missing in Italiano")
    );
    folder.succeed("render new.ron --language Italiano -o screen.txt");
    assert!(folder.text("screen.txt").contains("Immagine"));
    assert!(folder.text("new.ron").contains(r#"["Italiano", "Italiano", "Italiano", "Italiano"]"#));
}

#[test]
fn a_table_that_cannot_be_taken_in_says_why_and_writes_nothing() {
    let folder = Folder::new();
    folder.write("open.csv", "key,Deutsch\nrow.a.b,\"Pegel\nrow.a.c,Ton\n");
    folder.write("nameless.po", "msgctxt \"row.a.b\"\nmsgid \"a\"\nmsgstr \"b\"\n");
    let into = "--into examples/complete-menu.ron";
    for (arguments, status, cause) in [
        (format!("open.csv {into}"), 1, "open.csv: line 2: a double quote"),
        (format!("nameless.po {into}"), 2, "--language"),
        ("open.csv".into(), 2, "--into"),
    ] {
        let run = folder.run(&format!("import {arguments} -o new.ron"));
        assert!(run.status == status && run.stderr.contains(cause), "{}", run.stderr);
        assert!(!folder.path("new.ron").exists());
    }
}

#[test]
#[ignore = "needs msgfmt"]
fn gettext_accepts_the_catalogues_and_they_come_back_from_it() {
    let folder = Folder::with_copy_of("tests/tables", "");
    folder.succeed("texts awkward.ron -o de.po");
    assert_eq!(folder.tool("msgfmt --check de.po -o de.mo").stderr, "");
    folder.tool("msgcat --width=20 de.po -o wrapped.po");
    let run = folder.succeed("import wrapped.po --into awkward.ron -o back.ron");
    assert_eq!((&*run.stdout, &*run.stderr), ("back.ron: 0 texts changed\n", ""));
}
