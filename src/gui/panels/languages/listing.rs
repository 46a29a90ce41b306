//! What the table of translations lists, kept in step with the design.

use std::collections::HashSet;

use eframe::egui::Context;

use crate::compile::LanguageCost;
use crate::design::Design;
use crate::edit::typed_texts;
use crate::gui::state::{Latest, Notices, waker};
use crate::translation::{Translatable, catalogue};

#[derive(Default)]
pub struct Listing {
    /// How many texts are typed as plain cells, and could become labels.
    pub typed_count: usize,
    /// The design that `texts` are of.
    design: Option<Design>,
    texts: Vec<Translatable>,
    /// While the list is filtered, the keys that have had a flaw since. A text that is mended
    /// stays, so that no row moves under the keyboard.
    flawed_keys: Option<HashSet<String>>,
    /// One for each language.
    costs: Latest<Vec<LanguageCost>>,
    are_costs_due: bool,
}

impl Listing {
    pub fn update(&mut self, ctx: &Context, design: &Design, notices: &mut Notices) {
        if !self.design.as_ref().is_some_and(|known| known.is_shared_with(design)) {
            self.design = Some(design.clone());
            self.texts = catalogue(design);
            self.typed_count = typed_texts(design).iter().filter(|text| !text.is_wide).count();
            self.are_costs_due = true;
            self.note_flaws();
        }
        self.costs.poll(notices);
        if self.are_costs_due && !self.costs.is_busy() {
            self.are_costs_due = false;
            let design = design.clone();
            self.costs.start(waker(ctx), move || {
                let languages = 0..design.menu.language_count();
                languages.map(|language| LanguageCost::of(&design, language)).collect()
            });
        }
    }

    pub fn filter(&mut self, is_on: bool) {
        self.flawed_keys = is_on.then(HashSet::new);
        self.note_flaws();
    }

    pub fn is_filtered(&self) -> bool {
        self.flawed_keys.is_some()
    }

    pub fn shown(&self) -> Vec<&Translatable> {
        let is_shown = |text: &&Translatable| {
            self.flawed_keys.as_ref().is_none_or(|keys| keys.contains(&text.key))
        };
        self.texts.iter().filter(is_shown).collect()
    }

    pub fn flawed_count(&self) -> usize {
        self.flawed().count()
    }

    /// What a language cost when that was last worked out.
    pub fn cost(&self, language: usize) -> Option<&LanguageCost> {
        self.costs.value.as_ref()?.get(language)
    }

    fn flawed(&self) -> impl Iterator<Item = &Translatable> {
        let count = self.design.as_ref().map_or(0, |design| design.menu.language_count());
        self.texts.iter().filter(move |text| {
            (0..count).any(|language| text.is_missing_in(language) || text.is_too_long_in(language))
        })
    }

    fn note_flaws(&mut self) {
        if let Some(mut keys) = self.flawed_keys.take() {
            keys.extend(self.flawed().map(|text| text.key.clone()));
            self.flawed_keys = Some(keys);
        }
    }
}
