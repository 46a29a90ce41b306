//! Holds the code to the layout in `docs/architecture.md`. The rules have no exceptions in the
//! product's code; unit tests may use any module.

mod rules;
mod source;

use source::Source;

#[track_caller]
fn assert_kept(rule: fn(&Source) -> Vec<String>) {
    let breaches = rule(&Source::of_this_crate());
    assert!(breaches.is_empty(), "\n{}", breaches.join("\n"));
}

#[test]
fn a_module_imports_only_from_the_rows_above_its_own() {
    assert_kept(rules::imports_from_lower_rows);
}

#[test]
fn no_modules_import_each_other_in_a_circle() {
    assert_kept(rules::circles);
}

#[test]
fn only_gui_names_egui_and_only_bus_names_a_port() {
    assert_kept(rules::crates_out_of_place);
}

#[test]
fn only_the_family_folders_and_the_chips_table_tell_the_families_apart() {
    assert_kept(rules::family_matches);
}

#[test]
fn each_rule_finds_a_breach_of_itself() {
    let files = [
        ("src/lib.rs", "mod signal; mod design; mod extra;"),
        ("src/extra.rs", ""),
        ("src/signal.rs", "use crate::{design::Page}; #[cfg(test)] mod tests { use egui::Ui; }"),
        ("src/design/mod.rs", "mod cell; mod page; pub use page::Page;"),
        ("src/design/cell.rs", "fn f() { g!(super::Page::new(), eframe::egui::Ui); }"),
        (
            "src/design/page.rs",
            "use super::cell::*; const IS_TV: bool = matches!(x, Family::Stv9410);",
        ),
    ];
    let source = Source::read(&|path| {
        files
            .iter()
            .find(|(name, _)| path == std::path::Path::new(name))
            .map(|(_, text)| text.to_string())
    });
    assert_eq!(
        rules::imports_from_lower_rows(&source),
        ["crate::extra is in no row", "crate::signal imports crate::design::page"]
    );
    assert_eq!(rules::circles(&source), ["in crate::design: cell → page → cell"]);
    assert_eq!(rules::crates_out_of_place(&source), ["crate::design::cell names eframe"]);
    assert_eq!(rules::family_matches(&source), ["crate::design::page names Family::Stv9410"]);
}
