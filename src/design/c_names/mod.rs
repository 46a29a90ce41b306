//! What the exported C calls the pages, items, values and so on of a design.

mod directory;

use std::collections::HashMap;

pub use directory::Directory;

use super::menu::Value;
use super::{Design, Page, PageId};
use crate::util::identifiers::{Identifiers, in_capitals, is_valid_ending};

/// A kind of thing that has an enum in the header.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, strum::Display, strum::VariantArray)]
#[strum(serialize_all = "lowercase")]
pub enum Kind {
    Page,
    Item,
    Value,
    Text,
    Event,
    Language,
    Mode,
}

impl Kind {
    /// What each identifier starts with: `OSD_PAGE`.
    pub fn prefix(self) -> String {
        format!("OSD_{}", self.to_string().to_uppercase())
    }

    pub fn can_have_c_name(self) -> bool {
        matches!(self, Self::Page | Self::Item | Self::Value | Self::Text)
    }
}

/// One thing, with the names that it has in the design.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Named<'a> {
    pub name: &'a str,
    pub c_name: Option<&'a str>,
    /// The page that the thing is, or is an item of.
    pub page: Option<PageId>,
    /// What an item's identifier has before its own name: its page's.
    owner: Option<&'a str>,
}

impl<'a> Named<'a> {
    fn new(name: &'a str, c_name: &'a Option<String>) -> Self {
        Self { name, c_name: c_name.as_deref(), page: None, owner: None }
    }

    /// The `c_name`, if C takes it.
    pub fn chosen(self) -> Option<&'a str> {
        self.c_name.filter(|c_name| is_valid_ending(c_name))
    }

    /// What follows the prefix, unless something else has that too.
    pub fn wanted(self) -> String {
        let whole = self.owner.map_or(self.name.into(), |owner| format!("{owner} {}", self.name));
        self.chosen().map(String::from).or_else(|| in_capitals(&whole)).unwrap_or("X".into())
    }
}

impl Design {
    /// The things of one kind in an expanded design, in the order of their numbers.
    pub fn named(&self, kind: Kind) -> Vec<Named<'_>> {
        let plain = |name| Named::new(name, &None);
        let pages = self.pages.iter();
        let menu = &self.menu;
        match kind {
            Kind::Page => pages.map(|page| named_page(page)).collect(),
            Kind::Item => pages.flat_map(|page| named_items(page)).collect(),
            Kind::Value => menu.values.iter().map(named_value).collect(),
            Kind::Text => (self.firmware_texts().into_iter())
                .map(|slot| Named::new(&slot.name, &slot.c_name))
                .collect(),
            Kind::Event => self.events().into_iter().map(plain).collect(),
            Kind::Language if menu.languages.is_empty() => vec![plain("only")],
            Kind::Language => menu.languages.iter().map(|name| plain(name)).collect(),
            Kind::Mode => self.setup.modes.iter().map(|mode| plain(&mode.video.name)).collect(),
        }
    }

    /// The identifier of each of [`Design::named`]. No two are the same, unless their `c_name`s are.
    pub fn identifiers(&self, kind: Kind) -> Vec<String> {
        let things = self.named(kind);
        let mut identifiers = Identifiers::new(kind.prefix());
        for chosen in things.iter().filter_map(|thing| thing.chosen()) {
            identifiers.reserve(chosen);
        }
        let identifier = |thing: Named| match thing.chosen() {
            Some(chosen) => identifiers.with_prefix(chosen),
            None => identifiers.ending_in(&thing.wanted()),
        };
        things.into_iter().map(identifier).collect()
    }

    /// For each value, the identifiers of its choices.
    pub fn choice_identifiers(&self) -> Vec<Vec<String>> {
        let mut identifiers = Identifiers::new("OSD_CHOICE");
        let prefix_length = Kind::Value.prefix().len() + 1;
        let of_value = |(value, own): (&Value, String)| {
            let endings = choice_endings(value).into_iter();
            let own = &own[prefix_length..];
            endings.map(|ending| identifiers.ending_in(&format!("{own}_{ending}"))).collect()
        };
        self.menu.values.iter().zip(self.identifiers(Kind::Value)).map(of_value).collect()
    }
}

fn named_page(page: &Page) -> Named<'_> {
    Named { page: Some(page.id), ..Named::new(&page.name, &page.c_name) }
}

fn named_value(value: &Value) -> Named<'_> {
    Named::new(&value.name, &value.c_name)
}

fn named_items(page: &Page) -> impl Iterator<Item = Named<'_>> {
    let owner = Some(named_page(page).chosen().unwrap_or(&page.name));
    page.item_order().into_iter().map(move |index| {
        let item = &page.items[usize::from(index)];
        Named { page: Some(page.id), owner, ..Named::new(&item.name, &item.c_name) }
    })
}

/// The words of each choice, in the first language that has any in ASCII. Where that does not tell
/// two apart, as with "+1" and "-1", the other characters are spelt out by their codes, so that no
/// name depends on the order.
fn choice_endings(value: &Value) -> Vec<String> {
    let words: Vec<_> = (value.choices.iter())
        .map(|choice| choice.0.iter().find_map(|text| in_capitals(text)))
        .collect();
    let mut uses = HashMap::new();
    for own in &words {
        *uses.entry(own).or_insert(0) += 1;
    }
    let spelt = |letter: char| match letter {
        'A'..='Z' | 'a'..='z' | '0'..='9' => letter.to_string(),
        _ => format!("u{:04X}", u32::from(letter)),
    };
    let endings = words.iter().zip(&value.choices).map(|(own, choice)| match own {
        Some(words) if uses[own] == 1 => words.clone(),
        _ => choice.text(0).chars().take(8).map(spelt).collect(),
    });
    endings.collect()
}
