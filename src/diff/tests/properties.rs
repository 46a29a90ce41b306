//! Order is never a difference, and whatever changes the product always is.

use std::sync::Arc;

use fastrand::Rng;
use proptest::prelude::*;
use proptest::sample::select;
use strum::VariantArray;

use super::*;
use crate::design::Design;
use crate::design::menu::{Drive, Phrase, Shows};
use crate::design::samples::PRODUCT_MENU;
use crate::design::samples::structured::design_text;
use crate::diff::pairing::fingerprint;
use crate::export::Checked;
use crate::menu::{Key, Session};
use crate::util::property::cases;

/// Words of a file that can stand in for each other.
const ALTERNATIVES: &[&[&str]] = &[
    &["Black", "Red", "Green", "Yellow", "Blue", "Cyan", "White"],
    &["true", "false"],
    &["Back", "Close", "Enter"],
    &["Bar", "CentredBar", "Signed", "Number", "Choice", "Mark", "More"],
    &["Left", "Centre", "Right"],
    &["MenuX", "MenuY"],
    &["body", "title", "value", "selected", "disabled"],
    &["level", "gain", "input", "clock", "rate"],
];

fn any_text() -> impl Strategy<Value = String> {
    prop_oneof![3 => design_text(), 1 => select(&[MENU, PRODUCT_MENU][..]).prop_map(String::from)]
}

/// The design with a third language, whose texts are those of the second backwards.
fn in_three_languages(mut design: Design) -> Design {
    design.menu_mut().languages.resize(2, "Second".into());
    design.menu_mut().languages.push("Third".into());
    choices_of_language(&mut design).for_each(|choices| choices.resize(3, Phrase::new("3")));
    change_phrases(&mut design, |phrase| phrase.set(2, phrase.text(1).chars().rev().collect()));
    design
}

fn choices_of_language(design: &mut Design) -> impl Iterator<Item = &mut Vec<Phrase>> {
    let values = design.menu_mut().values.iter_mut();
    values.filter(|value| value.drives == Some(Drive::Language)).map(|value| &mut value.choices)
}

fn change_phrases(design: &mut Design, change: impl Fn(&mut Phrase)) {
    let menu = design.menu_mut();
    menu.values.iter_mut().flat_map(|value| &mut value.choices).for_each(&change);
    for slot in &mut menu.slots {
        if let Shows::Label(phrase) = &mut slot.shows {
            change(phrase);
        }
    }
    for page in design.pages.iter_mut().map(Arc::make_mut) {
        change(&mut page.title);
        page.items.iter_mut().map(|item| &mut item.caption).for_each(&change);
        page.change_rows(|row| change(&mut row.label));
    }
}

/// The design, read from a file that has all its lists in another order.
fn reordered(design: &Design, rng: &mut Rng) -> Design {
    let mut design = design.clone();
    design.menu_mut().languages.swap(1, 2);
    choices_of_language(&mut design).for_each(|choices| choices.swap(1, 2));
    change_phrases(&mut design, |phrase| {
        let [second, third] = [1, 2].map(|at| phrase.translation(at).unwrap_or_default().into());
        phrase.set(1, third);
        phrase.set(2, second);
    });
    rng.shuffle(&mut design.pages[1..]);
    let text = file::to_text(&design);
    let mut lines: Vec<_> = text.lines().map(String::from).collect();
    for list in ["values: [", "slots: [", "glyphs: [", "styles: {", "masters: [", "items: ["] {
        let Some(head) = lines.iter().position(|line| line.trim() == list) else { continue };
        let indent = |line: &String| line.len() - line.trim_start().len();
        let depth = indent(&lines[head + 1]);
        let length = lines[head + 1..].iter().take_while(|line| indent(line) >= depth).count();
        let body = &mut lines[head + 1..][..length];
        let goes_on =
            |_: &String, line: &String| indent(line) > depth || line.trim().starts_with(']');
        let mut entries: Vec<_> = body.chunk_by(goes_on).map(<[_]>::to_vec).collect();
        rng.shuffle(&mut entries);
        body.clone_from_slice(&entries.concat());
    }
    file::parse(&lines.join("\n")).unwrap()
}

/// The text with one word, number or glyph's dot changed.
fn edited(text: &str, rng: &mut Rng) -> String {
    let is_word = |byte: &u8| byte.is_ascii_alphanumeric() || *byte == b'_' || !byte.is_ascii();
    let tokens = text.as_bytes().chunk_by(|a, b| is_word(a) && is_word(b));
    let mut tokens: Vec<String> =
        tokens.map(|token| String::from_utf8_lossy(token).into()).collect();
    loop {
        let place = rng.usize(..tokens.len() - 1);
        let (token, is_field) = (&*tokens[place], tokens[place + 1] == ":");
        let alternatives = ALTERNATIVES.iter().find(|words| words.contains(&token));
        tokens[place] = match (token.parse::<i64>(), alternatives) {
            (Ok(number), _) => (number + rng.i64(-2..4)).to_string(),
            (_, Some(words)) => words[rng.usize(..words.len())].into(),
            _ if token == "#" => ".".into(),
            _ if !is_field && token.chars().all(char::is_alphabetic) => format!("{token}x"),
            _ => continue,
        };
        return tokens.concat();
    }
}

/// All traffic of a run through each page, in each language and mode, unless the design has errors.
/// The rasters follow from that traffic, since the emulator sees nothing else.
fn traffic(design: &Design, seed: u64) -> Option<u64> {
    let program = Arc::new(Checked::new(design, 0).program().ok()?);
    let (mut rng, mut log) = (Rng::with_seed(seed), String::new());
    let mut session = Session::new(program, 32);
    for mode in 0..design.setup.modes.len() {
        for language in 0..design.menu.language_count() {
            for page in 0..design.pages.len() {
                let press = session.act(|player| {
                    player.set_mode(mode);
                    player.set_language(language);
                    player.open(page);
                    for _ in 0..40 {
                        player.key(Key::VARIANTS[rng.usize(1..Key::VARIANTS.len())]);
                        player.tick(if rng.u8(..10) == 0 { rng.u16(..25_000) } else { 0 });
                        if player.page().is_none() {
                            player.open(page);
                        }
                    }
                });
                log += &session.log(&press);
            }
        }
    }
    Some(fingerprint(log))
}

proptest! {
    #![proptest_config(cases(16))]

    #[test]
    fn a_design_never_differs_from_its_reordered_self(text in any_text(), seed: u64) {
        let design = in_three_languages(file::parse(&text).unwrap());
        let other = reordered(&design, &mut Rng::with_seed(seed));
        prop_assert!(design != other);
        prop_assert_eq!(Diff::new(&design, &other).to_string(), "");
    }

    #[test]
    fn an_edit_that_changes_the_traffic_is_reported(text in any_text(), seed: u64) {
        let (old, mut rng) = (file::parse(&text).unwrap(), Rng::with_seed(seed));
        let old_traffic = traffic(&old, seed);
        let edits = std::iter::repeat_with(|| edited(&text, &mut rng));
        for (new, text) in edits.filter_map(|text| Some((file::parse(&text).ok()?, text))).take(8) {
            let diff = Diff::new(&old, &new);
            if diff.is_empty() && new != old {
                prop_assert_eq!(traffic(&new, seed), old_traffic, "{}", text);
            }
            if let Some(scene) = diff.pages.last().and_then(|page| page.scenes.last()) {
                prop_assert!(diff.shots(scene).iter().any(Option::is_some));
            }
        }
    }
}
