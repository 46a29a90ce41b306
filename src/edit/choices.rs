//! Changing the list of a value's choices, so that whatever stands for a choice stays with it.

use super::{Editor, entries};
use crate::design::Design;
use crate::design::menu::{Action, Drive, Phrase, Shows};

impl Editor {
    /// Gives a value the choices with these texts in the first language. A choice that stays keeps
    /// its translations, its rows and its marks, also if it moves or is reworded. The rows and
    /// items that set a choice which is gone are removed, and the result is how many.
    pub fn set_choices(&mut self, index: usize, texts: &[&str]) -> usize {
        let value = self.design.menu.values[index].clone();
        let old: Vec<_> = value.choices.iter().map(|choice| choice.text(0)).collect();
        // The number of a language is its place among the languages, however it is worded.
        let places = if value.drives == Some(Drive::Language) {
            (0..old.len()).map(|place| (place < texts.len()).then_some(place)).collect()
        } else {
            new_places(&old, texts)
        };
        let choice = |(place, text): (usize, &&str)| {
            let was = places.iter().position(|&new| new == Some(place));
            let mut phrase = was.map_or_else(Phrase::default, |was| value.choices[was].clone());
            phrase.set(0, (*text).to_owned());
            phrase
        };
        let choices = texts.iter().enumerate().map(choice).collect();
        self.edit("Change choices", |design| {
            design.menu_mut().values[index].choices = choices;
            // A value that becomes a range keeps its numbers.
            if texts.is_empty() { 0 } else { renumber(design, index, &places) }
        })
    }
}

/// Where each old text is among the new ones. One that is gone was reworded if a new text has its
/// place after the same neighbour.
fn new_places(old: &[&str], new: &[&str]) -> Vec<Option<usize>> {
    let mut places: Vec<Option<usize>> = Vec::new();
    for text in old {
        let is_it = |place: &usize| new[*place] == *text && !places.contains(&Some(*place));
        places.push((0..new.len()).find(is_it));
    }
    let mut next = 0;
    for index in 0..old.len() {
        if places[index].is_none() && next < new.len() && !places.contains(&Some(next)) {
            places[index] = Some(next);
        }
        next = places[index].map_or(next, |place| place + 1);
    }
    places
}

/// Moves what refers to a value's choices by number to their new `places`, and returns how many
/// entries went with a choice that has none. A mark for such a choice is never filled.
pub(super) fn renumber(design: &mut Design, value: usize, places: &[Option<usize>]) -> usize {
    let name = design.menu.values[value].name.clone();
    let mut removed = 0;
    for (number, _) in (0..=i32::MAX).zip(places).filter(|(_, place)| place.is_none()) {
        let dead = Action::Set(name.clone(), number);
        design.change_pages(|page| removed += entries::remove_action(page, &dead));
    }
    let moved = |number: i32| match usize::try_from(number).ok().and_then(|old| places.get(old)) {
        Some(place) => place.and_then(|place| i32::try_from(place).ok()),
        None => Some(number),
    };
    design.change_actions(|action| {
        if let Action::Set(own, number) = action
            && *own == name
        {
            *number = moved(*number).unwrap_or(*number);
        }
    });
    let menu = design.menu_mut();
    for slot in &mut menu.slots {
        if let Shows::Mark { value: own, number } = &mut slot.shows
            && *own == name
        {
            *number = moved(*number).unwrap_or(-1);
        }
    }
    let value = &mut menu.values[value];
    let kept = moved(value.default).filter(|&number| !places.is_empty() && value.can_be(number));
    value.default = kept.unwrap_or(0);
    removed
}
