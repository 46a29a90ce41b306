use std::sync::Arc;

use proptest::prelude::*;
use strum::VariantArray;

use super::*;
use crate::chip::Chip;
use crate::compile::Compiled;
use crate::design::file;
use crate::design::menu::ItemState;
use crate::edit::Conversion;
use crate::menu::{Key, Player, Program, Session};
use crate::util::text::decode_text;
use crate::util::{mutate, property};

const TOUR: &str = r#"
expect page Main
key down down
expect item geometry
item geometry hidden
expect no text "Geometry"
item contrast disabled on Picture
open Picture
key down
expect item sharpness
set sharpness -99   # held within the range
expect value sharpness -5
set temperature Kalt
expect value temperature 2
expect value temperature "Cool"
language Deutsch
mode 800X600@60
expect text "Schärfe"
visit Information
text "serial text" "B#17"
expect text "Nummer    B#17"
key back
expect page Picture
open Reset
key right ok left
expect event reset
wait 29999
expect event reset
key up
expect no event reset
wait 18446744073709551615
expect closed
expect no text " "
"#;

fn design() -> Design {
    file::parse(include_str!("../../../tests/frozen/complete-menu.ron")).unwrap()
}

fn program_of(design: &Design) -> Arc<Program> {
    Arc::new(Program::new(&Compiled::new(design)).unwrap())
}

fn run(program: &Arc<Program>, text: &str) -> Result<(), Fault> {
    let script = Script::parse(text)?;
    script.check(&program.design)?;
    let mut session = Session::new(program.clone(), Player::USUAL_WRITE_LIMIT);
    session.act(|player| player.open(0));
    let mut runner = Runner::default();
    script.lines.iter().try_for_each(|line| runner.take(line, &mut session).map(drop))
}

#[test]
fn every_step_does_what_it_says_on_both_families() {
    assert_eq!(run(&program_of(&design()), TOUR), Ok(()));
    let converted = Conversion::new(&design(), Chip::Stv9410).design;
    assert_eq!(run(&program_of(&converted), &TOUR.replace("mode 800X600@60", "")), Ok(()));
}

#[test]
fn a_fault_names_its_line_its_cause_and_the_nearest_right_name() {
    let program = program_of(&design());
    for (line, cause) in [
        ("kye down", r#""kye" is no step. Did you mean "key"?"#),
        ("key down enter", r#""enter" is no key. Use one of menu, up, down, left"#),
        ("key", "the line ends where one of menu"),
        ("wait 5s", r#""5s" is no whole number of milliseconds"#),
        ("hold right", "the line ends where a number of repeats"),
        ("hold right -1", "no number of repeats from 0 to 65535"),
        ("load", "no `save` has come before it"),
        ("expect contents serial x", "has no text"),
        ("wait -1", "no whole number"),
        ("open picture", r#"no page "picture". Did you mean "Picture"?"#),
        ("open Main menu", r#""menu" is one word too many"#),
        ("set brigtness 3", r#"Did you mean "brightness"?"#),
        ("set brightness 2.5", "a whole number from 0 to 100"),
        ("set temperature Kool", r#"no choice "Kool". Did you mean "Cool"?"#),
        ("text serial x", r#"Its texts include "mode text", "serial text""#),
        ("item exit gone", "Use one of normal, disabled, hidden"),
        ("item red hidden", r#"the page "Main" has no item "red""#),
        ("mode 800x600@61", r#"Did you mean "800x600@60"?"#),
        ("language Dutsch", r#"Did you mean "Deutsch"?"#),
        ("expect event rest", r#"Did you mean "reset"?"#),
        ("expect text \"Bild", "the closing quote is missing"),
        ("expect text \"\"", "would check nothing"),
        ("expect text \"a\"b\"", "a space must follow"),
        ("shot a.gif", "should end in .png or .txt"),
        ("shot ../a.png", "cannot lead out of that folder"),
        ("expect page Picture", r#"`expect page Picture` failed: the page "Main" is open"#),
        ("expect closed", r#"the page "Main" is open"#),
        ("expect item exit", r#""picture" is selected"#),
        ("expect value temperature Warm", r#"it is 1, "Neutral""#),
        ("expect event reset", "it has not come"),
        ("expect text Bild", "no line shows it"),
        ("expect no text Picture", "the screen shows it"),
    ] {
        let fault = run(&program, &format!("# A comment\n\n{line}")).unwrap_err();
        assert!(fault.line == Some(3) && fault.cause.contains(cause), "{line}: {fault}");
    }
    for line in ["expect page Main", "expect item picture", "item exit hidden"] {
        let fault = run(&program, &format!("close\n{line}")).unwrap_err();
        assert!(fault.cause.ends_with("the menu is closed"), "{fault}");
    }
}

/// A menu that times out, with a name to enter, a long range in hex and a pop-up.
fn with_popup() -> Arc<Program> {
    let text = r#"(format: 2, chip: Stv9421,
        values: [(name: "code", range: (min: -5, max: 100000, step: 1), hex: true)],
        pages: [
            (name: "Main", timeout_seconds: 10, strips: [Spacing(lines: 99),
                Row(label: "code", action: Adjust("code")),
                Row(label: "name", action: Enter, shows: [Text("AB")])]),
            (name: "Note", popup: true, timeout_seconds: 2, strips: [Spacing(lines: 99),
                Row(label: "No signal")]),
        ])"#;
    program_of(&file::parse(text).unwrap())
}

#[test]
fn settings_texts_held_keys_and_pop_ups_do_what_they_say() {
    let script = r#"
        hold right 2
        expect value code 3
        set code -0x2
        key down ok up ok
        expect contents name "BB"
        save
        set code 0x186A0
        expect value code 100000
        text name "x"
        defaults
        expect value code 0
        load
        expect value code -2
        expect contents name "BB"
        open Note
        expect page Note
        wait 2000
        expect item name
        open Note
        wait 12000
        expect closed"#;
    assert_eq!(run(&with_popup(), script), Ok(()));
    let fault = run(&with_popup(), "hold right 40\nexpect value code 41").unwrap_err();
    assert!(fault.cause.contains("it is 0x"), "{fault}");
}

#[test]
fn any_recording_with_those_passes() {
    let steps = "key ok up down back menu\nhold right 30\nhold up 3\nsave\nload\ndefaults\nopen Note\nclose";
    let steps = Script::parse(steps).unwrap().lines.into_iter();
    let all = steps.map(|line| Happening::Step(line.step)).chain([Happening::TimeOut]);
    let (program, happening) = (with_popup(), prop::sample::select(Vec::from_iter(all)));
    proptest!(property::cases(16), |(happenings in prop::collection::vec(happening, 0..40))| {
        prop_assert_eq!(run(&program, &record(program.clone(), &happenings)), Ok(()));
    });
}

#[test]
fn the_whole_script_is_checked_before_any_step() {
    let fault = run(&program_of(&design()), "expect closed\nopen Nowhere").unwrap_err();
    assert_eq!(fault.line, Some(2));
}

#[test]
fn however_a_script_is_typed_and_saved_it_reads_the_same() {
    let clean = Script::parse("key down ok\nexpect no text \"a #1\"\nitem x hidden\nset v 26");
    let messy =
        "\u{FEFF}KEY\tDown, OK#go\r\n  Expect NO Text “a #1” # \"\r\nItem x HIDDEN \r\nset v 0x1A";
    assert_eq!(Script::parse(&decode_text(messy.as_bytes()).unwrap()), Ok(clean.unwrap()));
}

#[test]
fn a_choice_that_is_a_number_is_its_text_in_quotes_or_where_no_place_has_it() {
    let head = r#"values: [(name: "rate", choices: [["1"], ["0"], ["60"]])],"#;
    let design = crate::design::samples::design(Chip::Stv9421, head, &[""]);
    let amounts = [Amount::Number(1), Amount::Choice("1".into()), Amount::Number(60)];
    assert_eq!(amounts.map(|amount| Names(&design).number(0, &amount).unwrap()), [1, 0, 2]);
}

#[test]
fn no_damaged_script_panics() {
    let design = design();
    let script = "key ok # Opens the page of the picture.\nexpect no text \"\\u{E9} at the start\"";
    mutate::check_reader(400, mutate::damaged(script.as_bytes()), |bytes| {
        Script::parse(&decode_text(bytes.as_ref())?)?.check(&design)
    });
}

#[test]
fn a_recording_expects_what_changed() {
    let keys = [Key::Down, Key::Ok, Key::Right, Key::Down, Key::Left, Key::Left];
    let mut happenings = Vec::from(keys.map(|key| Happening::Step(Step::Key(key))));
    happenings.push(Happening::TimeOut);
    let expected = [
        "expect page Main",
        "expect item picture",
        "key down",
        "expect item colour",
        "key ok",
        "expect page Colour",
        "expect item temperature",
        "key right",
        "expect value temperature \"Cool\"",
        "key down",
        "expect item red",
        "key left left",
        "expect value red 76",
        "wait 30000",
        "expect closed",
    ];
    assert_eq!(Vec::from_iter(record(program_of(&design()), &happenings).lines()), expected);
}

fn happening() -> impl Strategy<Value = Happening> {
    let page = Some("Main".to_owned());
    let calls = vec![
        Call::Open("Reset".into()),
        Call::Language("Français".into()),
        Call::Item { item: "picture".into(), state: ItemState::Hidden, page },
        Call::Set { value: "input".into(), to: Amount::Number(1) },
    ];
    prop_oneof![
        8 => prop::sample::select(Key::VARIANTS).prop_map(|key| Happening::Step(Step::Key(key))),
        2 => prop::sample::select(calls).prop_map(|call| Happening::Step(Step::Call(call))),
        1 => Just(Happening::TimeOut),
    ]
}

#[test]
fn any_recording_passes() {
    let program = program_of(&design());
    proptest!(property::cases(16), |(happenings in prop::collection::vec(happening(), 0..40))| {
        prop_assert_eq!(run(&program, &record(program.clone(), &happenings)), Ok(()));
    });
}

proptest! {
    #![proptest_config(property::cases(200))]

    #[test]
    fn any_name_and_text_can_be_written_and_read(slot in "[a #\"\\\\u{}“\n]{0,6}", text: String) {
        let step = Step::Call(Call::Text { slot, text });
        let script = Script::parse(&step.to_string());
        prop_assert_eq!(script, Ok(Script { lines: vec![Line { number: 1, step }] }));
    }
}
