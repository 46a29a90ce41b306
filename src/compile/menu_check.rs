//! Problems of a menu as a whole: links, values and translations.

use std::collections::HashMap;

use super::{Place, Problem, Topic};
use crate::design::menu::{Action, Drive, Phrase, Shows, Slot};
use crate::design::{Content, Design, Page, letters};
use crate::video::tv::Processor;

pub fn problems(design: &Design) -> Vec<Problem> {
    let mut problems = Vec::new();
    if design.pages.iter().any(|page| !page.items.is_empty()) {
        links(design, &mut problems);
    }
    for value in &design.menu.values {
        let (name, chip) = (&value.name, design.chip());
        let cause = match value.drives {
            Some(Drive::Pwm { output, .. }) if chip.pwm_register(output).is_none() => {
                format!("The value \"{name}\" drives PWM output {output}, which the {chip} lacks.")
            }
            Some(Drive::Tea5040 { .. }) if design.tv.processor != Processor::Tea5040 => {
                format!("The value \"{name}\" drives a TEA5040, and the design's TV has none.")
            }
            Some(Drive::Tea5040 { control, from, to }) if from.max(to) > control.most() => {
                format!("The value \"{name}\" drives {} past its most, {}.", control.label(), control.most())
            }
            Some(Drive::Language)
                if value.limits().min != 0 || value.limits().max as usize + 1 != design.menu.language_count() =>
            {
                format!("The value \"{name}\" chooses the language, but has not one choice for each.")
            }
            _ if value.default != value.start() => format!("The default of the value \"{name}\" is outside its range."),
            _ => continue,
        };
        problems.push(Problem::warning(Place::topic(Topic::Values), cause, "Change it under Values."));
    }
    problems
}

fn links(design: &Design, problems: &mut Vec<Problem>) {
    let indices: HashMap<&str, usize> = design.pages.iter().map(|page| page.name.as_str()).zip(0..).collect();
    let (mut is_reached, mut frontier) = (vec![false; design.pages.len()], vec![0]);
    let target = |action: &Action| {
        if let Action::Open(name) = action { Some((name.clone(), indices.get(name.as_str()).copied())) } else { None }
    };
    while let Some(index) = frontier.pop() {
        if !std::mem::replace(&mut is_reached[index], true) {
            frontier.extend(design.pages[index].items.iter().filter_map(|item| target(&item.action)?.1));
        }
    }
    for (page, is_reached) in design.pages.iter().zip(is_reached) {
        if !is_reached {
            problems.push(Problem::warning(
                Place::page(page.id),
                "No item leads to this page.",
                "Give an item the action to open it, unless the firmware does.",
            ));
        }
        for (index, item) in (0..).zip(&page.items) {
            let lost_page =
                target(&item.action).filter(|(_, found)| found.is_none()).map(|(name, _)| format!("page \"{name}\""));
            let lost_value = item
                .action
                .value_name()
                .filter(|name| design.menu.value_index(name).is_none())
                .map(|name| format!("value \"{name}\""));
            let place = || page.find(|cell| cell.style.item == Some(index)).next();
            if let Some((lost, (strip, column))) = lost_page.or(lost_value).and_then(|lost| Some((lost, place()?))) {
                let cause = format!("The item \"{}\" leads nowhere: there is no {lost}.", item.name);
                problems.push(Problem::error(
                    Place::page(page.id).strip(strip).column(column),
                    cause,
                    "Choose another for it.",
                ));
            }
        }
    }
}

/// Those of the slots on one page, in all languages.
pub fn of_slots(design: &Design, page: &Page) -> Vec<Problem> {
    let (mut problems, mut seen) = (Vec::new(), Vec::new());
    for (strip, column) in page.find(|cell| matches!(cell.content, Content::Slot(_))) {
        let Some(Content::Slot(at)) = page.text(strip).map(|text| text.cell(column).content) else { continue };
        if !seen.contains(&at.slot) {
            seen.push(at.slot);
            check_slot(
                design,
                page,
                &design.menu.slots[usize::from(at.slot)],
                Place::page(page.id).strip(strip).column(column),
                &mut problems,
            );
        }
    }
    problems
}

fn check_slot(design: &Design, page: &Page, slot: &Slot, place: Place, problems: &mut Vec<Problem>) {
    let menu = &design.menu;
    let adjusted =
        page.items.iter().filter_map(|item| if let Action::Adjust(name) = &item.action { Some(name) } else { None });
    let names: Vec<&String> = slot.value_name().map_or_else(|| adjusted.collect(), |name| vec![name]);
    let values = || names.iter().filter_map(|name| Some(&menu.values[menu.value_index(name)?]));
    if let Some(name) = slot.value_name().filter(|_| values().next().is_none()) {
        problems.push(Problem::error(
            place,
            format!("The field \"{}\" shows the value \"{name}\", and there is none.", slot.name),
            "Choose another for it.",
        ));
    }
    let phrases: Vec<&Phrase> = match &slot.shows {
        Shows::Label(phrase) => vec![phrase],
        Shows::Caption => page.items.iter().map(|item| &item.caption).collect(),
        Shows::Choice { .. } if values().any(|value| value.choices.is_empty()) => {
            return problems.push(Problem::error(
                place,
                format!("The field \"{}\" shows a choice of a value that has none.", slot.name),
                "Make it a number.",
            ));
        }
        Shows::Choice { .. } => values().flat_map(|value| &value.choices).collect(),
        Shows::Number { sign, .. } => {
            let length = |number: i16| number.to_string().len() + usize::from(*sign && number > 0);
            let longest = values()
                .flat_map(|value| [value.limits().min, value.limits().max])
                .max_by_key(|&number| length(number));
            let too_long = longest.filter(|&number| length(number) > slot.width.into());
            return problems.extend(too_long.map(|number| {
                Problem::warning(place, format!("The field \"{}\" is too narrow for {number}.", slot.name), "Widen it.")
            }));
        }
        Shows::Bar { .. } | Shows::Text { .. } => return,
    };
    for (phrase, language) in
        phrases.into_iter().flat_map(|phrase| (0..menu.language_count()).map(move |language| (phrase, language)))
    {
        let in_language = menu.languages.get(language).map_or(String::new(), |name| format!(" in {name}"));
        match phrase.translation(language).map(|text| (text, letters(text).count())) {
            None if phrase.translation(0).is_some() => {
                problems.push(Problem::warning(
                    place,
                    format!("\"{}\" has no translation{in_language}.", phrase.text(0)),
                    "Add it under Languages.",
                ));
            }
            Some((text, length)) if length > slot.width.into() => {
                let cause = format!(
                    "\"{text}\" overflows{in_language}: it has {length} letters, and there is room for {}.",
                    slot.width
                );
                problems.push(Problem::warning(place, cause, "Shorten it, or widen its place."));
            }
            _ => {}
        }
    }
}
