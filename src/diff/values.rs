//! The menu's values.

use std::collections::HashSet;

use super::change::{Change, Kind, quoted};
use super::facts::{self, Facts, or_none, yes_or_no};
use super::languages::Languages;
use super::pairing::Pairing;
use super::side::Side;
use crate::design::c_names;
use crate::design::menu::{Drive, Range, Value};

/// The names, in the new design, of the values that behave differently.
pub type ChangedValues<'a> = HashSet<&'a str>;

pub fn pair<'a>(sides: &[Side<'a>; 2]) -> Pairing<'a> {
    let values = sides.each_ref().map(|side| &side.design.menu.values);
    let names = values.map(|values| values.iter().map(|value| &*value.name).collect());
    Pairing::by_name(names)
        .then_by(|side, index| Some(facts_of(&sides[side], &values[side][index], 0).into_texts()))
}

pub fn changes<'a>(
    sides: &[Side<'a>; 2],
    pairing: &Pairing<'a>,
    languages: &Languages,
) -> (Vec<Change>, ChangedValues<'a>) {
    let c_names = sides.each_ref().map(|side| side.design.identifiers(c_names::Kind::Value));
    let choice_names = sides.each_ref().map(|side| side.design.choice_identifiers());
    let mut changes = pairing.changes(Kind::Value, "value");
    let mut changed = ChangedValues::new();
    for pair in pairing.pairs() {
        let values = [0, 1].map(|side| &sides[side].design.menu.values[pair[side]]);
        let prefix = format!("value {}, ", quoted(&values[1].name));
        let own = languages.merge(languages.shared.iter().map(|language| {
            let of_side = |side: usize| facts_of(&sides[side], values[side], language[side]);
            facts::compare(&prefix, [0, 1].map(of_side))
        }));
        if own.iter().any(|change| change.kind == Kind::Value) {
            changed.insert(&values[1].name);
        }
        changes.extend(own);

        let names_in_c = [0, 1].map(|side| {
            let mut facts = Facts::default();
            facts.add(Kind::CName, "name in C", &c_names[side][pair[side]]);
            for (number, name) in (0..).zip(&choice_names[side][pair[side]]) {
                let number = sides[side].number(values[side], number);
                facts.add(Kind::CName, format!("name in C of choice {number}"), name);
            }
            facts
        });
        // A name that comes or goes with its choice is no news.
        let in_c = facts::compare(&prefix, names_in_c).into_iter();
        changes.extend(in_c.filter(|change| change.before.is_some() && change.after.is_some()));
    }
    (changes, changed)
}

fn facts_of(side: &Side, value: &Value, language: usize) -> Facts {
    // The range and the default count as the menu takes them, and the name in C as it comes out.
    let Value {
        name: _,
        range: _,
        default: _,
        c_name: _,
        choices,
        drives,
        decimals,
        unit,
        hex,
        wraps,
        confirm,
        saved,
    } = value;
    let mut facts = Facts::default();
    let Range { min, max, step } = value.limits();
    let range = match choices.len() {
        0 => format!("{min} to {max} in steps of {step}"),
        count => format!("{count} choices"),
    };
    facts.add(Kind::Value, "range", range);
    facts.add(Kind::Value, "default", side.number(value, value.start()));
    for (number, choice) in (0..).zip(choices) {
        let subject = format!("choice {}", side.number(value, number));
        facts.add(Kind::Text, subject, quoted(choice.text(language)));
    }
    facts.add(Kind::Value, "drives", or_none(drives.map(driven_thing)));
    facts.add(Kind::Value, "decimals", decimals);
    facts.add(Kind::Value, "unit", quoted(unit));
    facts.add(Kind::Value, "hexadecimal", yes_or_no(*hex));
    facts.add(Kind::Value, "wraps around", yes_or_no(*wraps));
    facts.add(Kind::Value, "needs OK", yes_or_no(*confirm));
    facts.add(Kind::Value, "saved", yes_or_no(*saved));
    facts
}

fn driven_thing(drive: Drive) -> String {
    match drive {
        Drive::Language => "the language".into(),
        Drive::Pwm { output, from, to } => format!("PWM {output} from {from} to {to}"),
        Drive::Tea5040 { control, from, to } => {
            format!("the TEA5040's {control:?} from {from} to {to}")
        }
        Drive::MenuX => "the menu's place across".into(),
        Drive::MenuY => "the menu's place upwards".into(),
        Drive::Brightness { from, to } => format!("the chip's brightness from {from} to {to}"),
        Drive::Reveal => "concealed text".into(),
        Drive::Tone { from, to } => format!("the tone from {from} to {to}"),
    }
}
