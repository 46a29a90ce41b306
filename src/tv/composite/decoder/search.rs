//! The search for a standard (datasheet, "Automatic Standard Identification").

use crate::tv::composite::Standard::{self, Pal, Secam};

/// The standard that is tried on each field: two fields of one, then two of the other. That the
/// search begins half way through PAL's turn is a guess, which gives SECAM the longest of the
/// datasheet's four to six fields. Watching pin 21 as a signal arrives would settle it.
const TURNS: [Standard; 4] = [Pal, Secam, Secam, Pal];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Found {
    pub standard: Standard,
    pub after_fields: usize,
}

pub struct Search {
    forced: Option<Standard>,
    found: Option<Found>,
    fields_seen: usize,
    /// Whether SECAM showed in its present turn, and in the turn before.
    secam_this_turn: bool,
    secam_last_turn: bool,
}

impl Search {
    pub fn new(forced: Option<Standard>) -> Self {
        Self { forced, found: None, fields_seen: 0, secam_this_turn: false, secam_last_turn: false }
    }

    pub fn found(&self) -> Option<Found> {
        self.found
    }

    /// The standard to try on the next field.
    pub fn standard(&self) -> Standard {
        let held = self.forced.or(self.found.map(|found| found.standard));
        held.unwrap_or(TURNS[self.fields_seen % TURNS.len()])
    }

    /// Takes note of whether a field had colour in [`Self::standard`]. That one field without it
    /// restarts the search is a guess, which gating a generator's burst off for a few fields would
    /// settle.
    pub fn see_field(&mut self, has_colour: bool) {
        let standard = self.standard();
        self.fields_seen += 1;
        if self.found.is_some() {
            if !has_colour {
                *self = Self { fields_seen: self.fields_seen, ..Self::new(self.forced) };
            }
            return;
        }

        let is_believed = standard == Pal || self.forced.is_some() || self.secam_last_turn;
        if has_colour && is_believed {
            self.found = Some(Found { standard, after_fields: self.fields_seen });
        } else if standard == Secam {
            self.secam_this_turn |= has_colour;
            if self.standard() == Pal {
                self.secam_last_turn = std::mem::take(&mut self.secam_this_turn);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Each letter is a field of PAL, SECAM or neither.
    fn search(forced: Option<Standard>, fields: &str) -> Option<(Standard, usize)> {
        let mut search = Search::new(forced);
        for field in fields.chars() {
            search.see_field(search.standard().to_string().starts_with(field));
        }
        search.found().map(|found| (found.standard, found.after_fields))
    }

    #[test]
    fn pal_locks_as_soon_as_it_is_tried() {
        assert_eq!([search(None, "PPPP"), search(None, "-PPP")], [Some((Pal, 1)), Some((Pal, 4))]);
    }

    #[test]
    fn secam_must_show_in_two_turns_running() {
        assert_eq!(search(None, "SSSSS"), None);
        assert_eq!(search(None, "SSSSSSSS"), Some((Secam, 6)));
        assert_eq!(search(None, "SSS-----SSSS"), None);
    }

    #[test]
    fn a_forced_standard_is_the_only_one_tried() {
        assert_eq!(
            [search(Some(Secam), "SS"), search(Some(Secam), "PPPPPPPP")],
            [Some((Secam, 1)), None]
        );
    }

    #[test]
    fn the_search_resumes_when_the_colour_goes() {
        assert_eq!([search(None, "PPP-"), search(None, "PPPSSSSSSSS")], [None, Some((Secam, 10))]);
    }
}
