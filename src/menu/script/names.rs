//! From the names in a script to the numbers that the player knows.

use unicode_normalization::UnicodeNormalization;

use super::parse;
use super::step::{Amount, Call, Expectation, Step};
use super::words::quoted;
use crate::design::Design;
use crate::signal::VideoMode;
use crate::util::text::did_you_mean;

/// How many of the right names a message lists.
const MOST_LISTED: usize = 12;

/// The names of a program's design. Each look-up fails with the cause and the nearest right name.
#[derive(Clone, Copy)]
pub struct Names<'a>(pub &'a Design);

impl<'a> Names<'a> {
    /// Looks up every name of a step. Which page will be open is not known yet, so an item may be
    /// on any.
    pub fn check(self, step: &Step) -> Result<(), String> {
        match step {
            Step::Call(Call::Set { value, to: amount })
            | Step::Expect(Expectation::Value { value, is: amount }) => {
                return self.number(self.value(value)?, amount).map(drop);
            }
            Step::Call(Call::Text { slot, .. })
            | Step::Expect(Expectation::Contents { slot, .. }) => self.text(slot),
            Step::Call(Call::Item { item, page: Some(page), .. }) => {
                self.item(self.page(page)?, item)
            }
            Step::Call(Call::Item { item, .. }) | Step::Expect(Expectation::Item(item)) => {
                let all = (0..self.0.pages.len()).flat_map(|page| self.items(page));
                find(item, all, "the design", "item")
            }
            Step::Call(Call::Open(page) | Call::Visit(page))
            | Step::Expect(Expectation::Page(page)) => self.page(page),
            Step::Call(Call::Mode(mode)) => self.mode(mode),
            Step::Call(Call::Language(language)) => self.language(language),
            Step::Expect(Expectation::Event { event, .. }) => self.event(event),
            Step::Key(_)
            | Step::Hold { .. }
            | Step::Wait { .. }
            | Step::Shot(_)
            | Step::Call(Call::Close | Call::Defaults | Call::Save | Call::Load)
            | Step::Expect(Expectation::Closed | Expectation::Text { .. }) => return Ok(()),
        }
        .map(drop)
    }

    pub fn page(self, name: &str) -> Result<usize, String> {
        find(name, self.0.pages.iter().map(|page| page.name.as_str()), "the design", "page")
    }

    pub fn value(self, name: &str) -> Result<usize, String> {
        let names = self.0.menu.values.iter().map(|value| value.name.as_str());
        find(name, names, "the design", "value")
    }

    pub fn text(self, name: &str) -> Result<usize, String> {
        let slots = self.0.firmware_texts().into_iter();
        find(name, slots.map(|slot| slot.name.as_str()), "the design", "text")
    }

    pub fn event(self, name: &str) -> Result<usize, String> {
        find(name, self.0.events(), "the design", "event")
    }

    pub fn language(self, name: &str) -> Result<usize, String> {
        find(name, self.0.menu.languages.iter().map(String::as_str), "the design", "language")
    }

    /// A mode by its name in the design, or by any other way to write it.
    pub fn mode(self, name: &str) -> Result<usize, String> {
        let own = self.0.setup.video_modes();
        let by_name = |name: &str| {
            find(name, own.iter().map(|mode| mode.name.as_str()), "the design", "mode")
        };
        by_name(name).or_else(|cause| by_name(&VideoMode::among(&own, name).or(Err(cause))?.name))
    }

    /// The names of a page's items, in the order of their numbers.
    pub fn items(self, page: usize) -> impl Iterator<Item = &'a str> {
        let page = &self.0.pages[page];
        page.item_order().into_iter().map(|item| page.items[usize::from(item)].name.as_str())
    }

    /// The number of a page's item among those of all pages.
    pub fn item(self, page: usize, name: &str) -> Result<usize, String> {
        let owner = format!("the page {}", quoted(&self.0.pages[page].name));
        let earlier: usize = (0..page).map(|earlier| self.items(earlier).count()).sum();
        Ok(earlier + find(name, self.items(page), &owner, "item")?)
    }

    /// The name of the item that has this number among those of all pages.
    pub fn item_name(self, number: usize) -> Option<&'a str> {
        (0..self.0.pages.len()).flat_map(|page| self.items(page)).nth(number)
    }

    /// The number that `amount` means for a value. A bare number is a choice's place, unless there
    /// is no such place and a choice has that text.
    pub fn number(self, value: usize, amount: &Amount) -> Result<i32, String> {
        let value = &self.0.menu.values[value];
        let owner = format!("the value {}", quoted(&value.name));
        let choice = |text: &str| {
            let languages = 0..self.0.menu.language_count();
            let texts = languages
                .flat_map(|language| value.choices.iter().map(move |choice| choice.text(language)));
            find(text, texts, &owner, "choice").map(|place| (place % value.choices.len()) as i32)
        };
        match amount {
            &Amount::Number(number) if (0..value.choices.len() as i32).contains(&number) => {
                Ok(number)
            }
            &Amount::Hex(number) => Ok(number),
            Amount::Number(number) => Ok(choice(&number.to_string()).unwrap_or(*number)),
            Amount::Choice(text) if value.choices.is_empty() => {
                parse::number(text).ok_or_else(|| {
                    let limits = value.limits();
                    let (min, max, text) = (limits.min, limits.max, quoted(text));
                    format!("{owner} is a whole number from {min} to {max}, which {text} is not")
                })
            }
            Amount::Choice(text) => choice(text),
        }
    }
}

/// The place of `name` among the `names` of the `owner`'s things of one `kind`.
fn find<'a>(
    name: &str,
    names: impl IntoIterator<Item = &'a str>,
    owner: &str,
    kind: &str,
) -> Result<usize, String> {
    let names = Vec::from_iter(names);
    let exact = names.iter().position(|&known| known == name);
    let place = exact.or_else(|| names.iter().position(|known| known.nfc().eq(name.nfc())));
    place.ok_or_else(|| {
        let mut listed = Vec::new();
        for known in names.iter().map(|known| quoted(known)) {
            if listed.len() < MOST_LISTED && !listed.contains(&known) {
                listed.push(known);
            }
        }
        let hint = match did_you_mean(name, names) {
            hint if !hint.is_empty() => hint,
            _ if listed.is_empty() => format!(" It has no {kind}s at all"),
            _ => format!(" Its {kind}s include {}", listed.join(", ")),
        };
        format!("{owner} has no {kind} {}.{hint}", quoted(name))
    })
}
