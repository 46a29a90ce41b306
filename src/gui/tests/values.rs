//! The Values and Languages tabs, on a menu of rows.

use super::*;
use crate::design::file;
use crate::design::samples::lines;

fn user() -> User {
    let text = r#"(format: 2, chip: Stv9421, languages: ["English", "Deutsch"],
        values: [(name: "gain", default: 22), (name: "input", choices: ["VGA", "BNC"]), (name: "spare")],
        masters: [(name: "m", width: 16, strips: [Spacing(lines: 99),
            Text(spans: [(text: "{=title}", stretch: true)]), Body()])],
        pages: [
            (name: "Main", master: "m", title: "TOP", strips: [
                Row(label: "Gain", action: Adjust("gain"), shows: [Number])]),
            (name: "Input", master: "m", strips: [
                Row(label: "One", action: Set("input", 0)), Row(label: "Two", action: Set("input", 1))]),
        ])"#;
    let mut user = User::start_with(file::parse(text).unwrap());
    user.settle();
    user
}

#[test]
fn a_value_gets_decimals_and_a_unit_and_leads_to_its_uses() {
    let mut user = user();
    user.click("Values");
    user.click("Decimals of gain");
    user.enter("1");
    user.fill_in("Unit of gain", "dB");
    assert_eq!(lines(user.design(), 0, 0)[1], " Gain     2.2dB ");
    assert!(user.sees("Uses of gain: Main ▸ Gain") && user.sees("Nowhere"));
    user.click("Uses of input: 2 places");
    user.click("Input ▸ Two");
    assert_eq!(user.editor().row(user.editor().row_at_caret().unwrap()).name, "Two");
    user.fill_in("Choices of input, with commas", "BNC");
    assert!(user.sees("Deleted 1 row") && user.sees("Uses of input: Input ▸ Two"));
}

#[test]
fn titles_page_names_and_labels_are_translated_in_the_table() {
    let mut user = user();
    user.click("Languages");
    assert!(user.sees("Main ▸ title") && user.sees("Input ▸ row"));
    for (english, german) in [("TOP", "OBEN"), ("Gain", "Pegel"), ("Input", "Eingang")] {
        user.fill_in(&format!("{english} in language 2"), german);
    }
    let german = [lines(user.design(), 0, 1), lines(user.design(), 1, 1)].concat().concat();
    assert!(["OBEN", "Pegel", "Eingang"].iter().all(|word| german.contains(word)), "{german}");
    assert!(lines(user.design(), 1, 0)[0].starts_with("Input"));
}
