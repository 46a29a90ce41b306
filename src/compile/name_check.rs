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
