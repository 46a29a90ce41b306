use proptest::prelude::*;
use strum::IntoEnumIterator;

use super::*;
use crate::chip::Chip;
use crate::compile::{Compiled, View};
use crate::design::samples::{design, text};
use crate::font::Face;
use crate::util::property;

fn page(chip: Chip, head: &str, strips: &[String]) -> Design {
    design(chip, head, &[&format!("Spacing(lines: 60), {}", strips.join(", "))])
}

fn preview(design: &Design) -> Preview {
    Preview::of_page(&Compiled::new(design), View::default())
}

fn trimmed(screen: &ScreenText) -> Vec<String> {
    screen.to_string().lines().map(|line| line.trim_end().to_owned()).collect()
}

fn lines(design: &Design) -> Vec<String> {
    trimmed(&TextReader::of_design(design).read(&preview(design)))
}

fn finds(design: &Design, text: &str) -> bool {
    let reader = TextReader::of_design(design);
    reader.finds(text, &reader.read(&preview(design)))
}

#[test]
fn letters_of_the_rom_and_drawn_ones_read_as_typed_even_without_the_design() {
    let typed = ["Größe: 5 é", "Яркость VGA", "Ένταση ▶"];
    for chip in Chip::iter() {
        let design = page(chip, "", &typed.map(text));
        assert_eq!(lines(&design), typed, "{chip}");
        let reader = TextReader::of_rom(&design.setup.font().rom);
        assert_eq!(trimmed(&reader.read(&preview(&design))), typed, "{chip}");
    }
}

#[test]
fn a_word_of_look_alikes_is_spelt_as_in_the_design_and_found_either_way() {
    let design = page(Chip::Stv9421, "", &[text("ТОН PC")]);
    assert_eq!(lines(&design), ["ТОН PC"]);
    assert!(finds(&design, "ТОН") && finds(&design, "TOH") && !finds(&design, "TON"));
}

#[test]
fn a_glyph_reads_as_the_letter_that_it_is_named_after_and_others_as_symbols() {
    let head = r###"glyphs: [
        (name: "漢", rows: ["#.#.#..#....", "..##........"]),
        (name: "logo", rows: ["##..#..#....", "#.##........"]),
    ],"###;
    let design = page(Chip::Stv9421, head, &[text("漢{logo}{#05}")]);
    assert_eq!(lines(&design), ["漢▣⍰"]);
    assert!(finds(&design, "漢") && !finds(&design, "字"));
}

#[test]
fn bars_and_mosaics_have_telling_symbols() {
    let head = r#"values: [(name: "v", default: 50)],
        slots: [(name: "bar", width: 4, shows: Bar(value: "v"))],"#;
    for chip in [Chip::Stv9421, Chip::Stv9410] {
        assert_eq!(lines(&page(chip, head, &[text("{=bar}")])), ["██░░"], "{chip}");
    }
    assert_eq!(lines(&page(Chip::Stv9425, "", &[text("{#5F}{#2C}{#01}")])), ["█▌░"]);
    let mosaics = [0xC1, 0xD4, 0xD5, 0xD6, 0xFE].map(|code| symbols::of_rom(Chip::Stv9410, code));
    assert_eq!(String::from_iter(mosaics.into_iter().flatten()), "🬀🬓▌🬔🬻");
}

#[test]
fn every_icon_of_the_library_has_a_symbol() {
    for chip in [Chip::Stv9421, Chip::Stv9410] {
        let alphabet = Alphabet::new(Font::stand_in(chip), &Glyphs::default());
        for (name, dots) in Face::of(chip).icons() {
            assert!(alphabet.with_dots(&dots.crop(0, 0, chip.cell())).is_some(), "{chip} {name}");
        }
    }
}

#[test]
fn what_cannot_be_seen_is_not_read() {
    let strips = [
        r#"Text(hidden: true, spans: [(text: "hidden")])"#.into(),
        r#"Text(spans: [(text: "a "), (text: "blue", fg: Blue, bg: Blue)])"#.into(),
        r#"Text(spans: [])"#.into(),
        r#"Text(spans: [(text: "flash", flash: true)])"#.into(),
    ];
    for chip in [Chip::Stv9421, Chip::Stv9410] {
        assert_eq!(lines(&page(chip, "", &strips)), ["a", "", "flash"], "{chip}");
    }
    let quiz = [r#"Text(spans: [(text: "Q "), (text: "42", effects: [Conceal])])"#.into()];
    assert_eq!(lines(&page(Chip::Stv9410, "", &quiz)), ["Q"]);
    assert_eq!(lines(&page(Chip::Stv9410, "display: (reveal: true),", &quiz)), ["Q 42"]);
}

#[test]
fn a_doubled_letter_is_in_each_of_its_cells_and_is_found_once() {
    let strip = r#"Text(spans: [(text: "NNoo  TTVV", effects: [Wide, Tall])])"#.to_owned();
    let design = page(Chip::Stv9410, "", &[strip.clone(), strip]);
    assert_eq!(lines(&design), ["NNoo  TTVV"; 2]);
    assert!(finds(&design, "No TV") && finds(&design, "NNoo") && !finds(&design, "NoTV"));
}

/// Some letters or spaces in one look. The STV9410 shows many of them only by a trick.
fn span() -> impl Strategy<Value = (String, String)> {
    let colours = prop::sample::select(vec![
        "fg: White",
        "fg: Yellow, bg: Blue",
        "fg: Black, bg: Cyan",
        "fg: Blue, bg: White, flash: true",
    ]);
    let effects = prop::sample::select(vec!["", "", "Invert", "Underline", "Wide", "Wide, Invert"]);
    ("[AEFMag5é]{1,2}| ", colours, effects).prop_map(|(letters, colours, effects)| {
        let is_wide = effects.contains("Wide");
        let cells = letters.chars().flat_map(|letter| vec![letter; 1 + usize::from(is_wide)]);
        let cells = String::from_iter(cells);
        let effects = if letters == " " { "" } else { effects };
        (format!("(text: {cells:?}, {colours}, effects: [{effects}]),"), cells)
    })
}

proptest! {
    #![proptest_config(property::cases(48))]

    #[test]
    fn text_reads_the_same_whatever_codes_show_it(spans in prop::collection::vec(span(), 1..7)) {
        let (spans, typed): (String, String) = spans.into_iter().unzip();
        let design = page(Chip::Stv9410, "", &[format!("Text(spans: [{spans}])")]);
        prop_assert_eq!(lines(&design), [typed.trim_end()]);
    }
}

#[test]
fn a_tall_letter_reads_the_same_on_a_new_background() {
    let strip = r#"Text(spans: [
        (text: "E", effects: [Tall], bg: Red), (text: "F", effects: [Tall], bg: Blue),
        (text: "aa", effects: [Tall, Wide], bg: Green), (text: "x", bg: Red)])"#;
    assert_eq!(lines(&page(Chip::Stv9410, "", &[strip.into(), strip.into()])), ["EFaax"; 2]);
}
