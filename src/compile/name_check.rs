//! Names that do not come through into the exported C as they are meant.

use std::collections::HashMap;

use strum::VariantArray;

use super::{Place, Problem, Topic};
use crate::design::c_names::{Kind, Named};
use crate::design::{Design, ProblemCode};
use crate::util::identifiers::in_capitals;

/// The design's pages are expanded.
pub fn problems(design: &Design) -> Vec<Problem> {
    Kind::VARIANTS.iter().flat_map(|&kind| problems_of(design, kind)).collect()
}

fn problems_of(design: &Design, kind: Kind) -> Vec<Problem> {
    let things = design.named(kind);
    let identifiers = design.identifiers(kind);
    let remedy =
        if kind.can_have_c_name() { "Give it a c_name, or rename it." } else { "Rename one." };
    let mut first_to_want = HashMap::new();
    let mut problems = Vec::new();
    for (index, (&thing, identifier)) in things.iter().zip(&identifiers).enumerate() {
        let Named { name, c_name, page, .. } = thing;
        let topic = if kind == Kind::Mode { Topic::Timing } else { Topic::Values };
        let place = page.map_or(Place::topic(topic), Place::page);
        let first = *first_to_want.entry(thing.wanted()).or_insert(index);
        let (other, others) = (things[first].name, &identifiers[first]);
        if let Some(c_name) = c_name.filter(|_| thing.chosen().is_none()) {
            let cause =
                format!("The c_name \"{c_name}\" of the {kind} \"{name}\" is no name in C.");
            let remedy = "Use only the letters A to Z, digits and underscores.";
            problems.push(Problem::error(ProblemCode::CName, place, cause, remedy));
        } else if let Some(twin) = c_name.and_then(|_| earlier_twin(&things, first, index)) {
            let cause =
                format!("The {kind}s \"{twin}\" and \"{name}\" are both {identifier} in C.");
            problems.push(Problem::error(ProblemCode::CName, place, cause, "Change one c_name."));
        } else if first != index {
            let cause = format!(
                "The {kind}s \"{other}\" and \"{name}\" are {others} and {identifier} in C, and \
                 those names change with their order."
            );
            problems.push(Problem::warning(ProblemCode::CName, place, cause, remedy));
        } else if kind.can_have_c_name() && c_name.is_none() && has_only_foreign_letters(name) {
            let cause = format!(
                "The {kind} \"{name}\" has no letter that C takes, and is {identifier} there."
            );
            problems.push(Problem::warning(ProblemCode::CName, place, cause, remedy));
        }
    }
    problems
}

/// The name of a thing from `first` on that has the same `c_name` as the later one at `index`.
fn earlier_twin<'a>(things: &[Named<'a>], first: usize, index: usize) -> Option<&'a str> {
    let twin = things[first..index].iter().find(|other| other.c_name == things[index].c_name)?;
    Some(twin.name)
}

fn has_only_foreign_letters(name: &str) -> bool {
    name.chars().any(char::is_alphabetic) && in_capitals(name).is_none()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::chip::Chip;
    use crate::design::samples::{design, product_menu, text};

    fn with_values(values: &str) -> Design {
        design(Chip::Stv9421, &format!("values: [{values}],"), &[&text("a")])
    }

    fn said(values: &str) -> Vec<(bool, String)> {
        let problems = problems(&with_values(values));
        problems.into_iter().map(|problem| (problem.is_error(), problem.cause)).collect()
    }

    #[test]
    fn names_that_c_cannot_tell_apart_are_both_named() {
        let expected = "The values \"gain\" and \"Gain!\" are OSD_VALUE_GAIN and OSD_VALUE_GAIN_2 \
                        in C, and those names change with their order.";
        assert_eq!(said(r#"(name: "gain"), (name: "Gain!")"#), [(false, expected.into())]);
        let expected = "The value \"Звук\" has no letter that C takes, and is OSD_VALUE_X there.";
        assert_eq!(said(r#"(name: "Звук")"#), [(false, expected.into())]);
        assert_eq!(said(r#"(name: "gain"), (name: "Gain", c_name: "Gain_Left")"#), []);
    }

    #[test]
    fn a_c_name_must_be_valid_and_its_own() {
        for values in [
            r#"(name: "a", c_name: "A, B */")"#,
            r#"(name: "a", c_name: "")"#,
            r#"(name: "a", c_name: "C"), (name: "b", c_name: "C")"#,
        ] {
            assert!(matches!(said(values)[..], [(true, _)]), "{values}");
        }
    }

    #[test]
    fn a_c_name_wins_over_a_name_and_stands_for_its_page_in_items() {
        let design = with_values(r#"(name: "gain"), (name: "b", c_name: "GAIN")"#);
        assert_eq!(design.identifiers(Kind::Value), ["OSD_VALUE_GAIN_1", "OSD_VALUE_GAIN"]);
        let design = crate::compile::Compiled::new(&product_menu()).expanded().clone();
        let items = design.identifiers(Kind::Item);
        assert_eq!(items[..2], ["OSD_ITEM_HOME_OUTPUT", "OSD_ITEM_PROFILE"]);
        assert_eq!(design.identifiers(Kind::Text), ["OSD_TEXT_SOURCE_NAME", "OSD_TEXT_PROFILE"]);
    }

    #[test]
    fn no_choices_name_depends_on_its_place() {
        let design =
            with_values(r#"(name: "v", choices: ["16:9", "+1", "-1", ["Да", "Yes"], "Я"])"#);
        let endings = ["16_9", "u002B1", "u002D1", "YES", "u042F"];
        assert_eq!(design.choice_identifiers(), [endings.map(|own| format!("OSD_CHOICE_V_{own}"))]);
    }
}
