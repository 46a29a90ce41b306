//! Taking pages, glyphs and letters from elsewhere into the design.

use std::collections::{BTreeSet, HashMap, HashSet};
use std::sync::Arc;

use super::adopt::Adoption;
use super::{Conversion, Editor};
use crate::design::menu::Phrase;
use crate::design::{
    Content, Design, Glyph, GlyphId, Master, Page, PageId, StyleId, free_name, letters,
};
use crate::signal::Bitmap;

/// Draws a letter in one cell, or returns `None` for a letter that it lacks.
pub type LetterSource = Arc<dyn Fn(char) -> Option<Bitmap> + Send + Sync>;

impl Editor {
    /// Replaces the whole design, as a step that can be undone.
    pub fn replace_design(&mut self, label: &'static str, design: Design) {
        self.edit(label, |old| *old = design);
        self.go_to_first_letter();
    }

    /// Copies the glyphs of `other`, and returns the id that each of them has in this design.
    pub fn add_glyphs(&mut self, label: &'static str, other: &Design) -> HashMap<GlyphId, GlyphId> {
        self.edit(label, |design| copy_glyphs(design, other))
    }

    /// Copies the pages of `other` after the last page, with their masters, slots and values. They
    /// keep their position on the screen, but the registers that all pages share stay this
    /// design's, and so do the styles that it has in use.
    pub fn add_pages(&mut self, label: &'static str, other: &Design) {
        let other = Conversion::new(other, self.design.chip()).design;
        let first = self.design.pages.len();
        self.edit(label, |design| {
            take_unused_settings(design, &other);
            copy_pages(design, &other);
        });
        self.show_page(first);
    }

    /// Makes glyphs of the letters that no font has, at once and whenever one is typed.
    pub fn take_letters_from(&mut self, source: LetterSource) {
        self.edit("Import letters", |design| supply_letters(design, None, &source));
        self.letter_source = Some(source);
    }
}

/// Takes the languages and the standard styles of `other`, where the design has no use for its own.
fn take_unused_settings(design: &mut Design, other: &Design) {
    if design.menu.languages.is_empty() && !other.menu.languages.is_empty() {
        design.menu_mut().languages.clone_from(&other.menu.languages);
        design.menu_mut().right_to_left.clone_from(&other.menu.right_to_left);
    }
    if design.uses_styles() {
        return;
    }
    let has_items = design.pages.iter().any(|page| !page.items.is_empty());
    for (id, name) in other.menu.styles.iter().filter(|(id, _)| id.is_standard()) {
        let is_in_use = has_items && matches!(id, StyleId::SELECTED | StyleId::DISABLED);
        if let Some(look) = other.menu.styles.given(id)
            && design.menu.styles.given(id).is_none()
            && !is_in_use
        {
            design.menu_mut().styles.define(name, look);
        }
    }
}

fn copy_pages(design: &mut Design, other: &Design) {
    let delay = other.setup.modes[0].registers.horizontal_delay;
    let glyphs = copy_glyphs(design, other);
    let mut names: HashSet<_> = design.pages.iter().map(|page| page.name.clone()).collect();
    let mut adoption = Adoption::new(other, design);
    adoption.glyphs = glyphs;
    adoption.own_values = other.menu.values.iter().map(|value| value.name.clone()).collect();
    for (id, _) in other.menu.styles.iter() {
        adoption.style(id);
    }
    for page in &other.pages {
        let name = free_name(&page.name, |name| names.contains(name));
        names.insert(name.clone());
        adoption.pages.insert(page.name.clone(), name);
    }
    let mut master_names = HashMap::new();
    for source in other.masters.iter() {
        let mut master = adoption.master(source);
        master.horizontal_delay = master.horizontal_delay.or(delay);
        let design = &mut *adoption.to;
        if !design.masters.contains(&master) {
            master.name = free_name(&master.name, |name| design.master_index(name).is_some());
            Arc::make_mut(&mut design.masters).push(master.clone());
        }
        master_names.insert(&source.name, master.name);
    }
    for (id, source) in (adoption.to.unused_page_id().0..).zip(&other.pages) {
        let master = source.master.as_ref().and_then(|name| master_names.get(name)).cloned();
        let mut page = Page {
            id: PageId(id),
            name: adoption.pages[&source.name].clone(),
            horizontal_delay: source.horizontal_delay.or(delay.filter(|_| master.is_none())),
            master,
            ..adoption.page(source)
        };
        // A page without a title shows its name, which may have got a number.
        if page.master.is_some() && page.title.0.is_empty() && page.name != source.name {
            page.title = Phrase(vec![source.name.clone(); adoption.to.menu.language_count()]);
        }
        adoption.to.pages.push(Arc::new(page));
    }
}

/// Copies the glyphs of `other`, and maps their ids to the new ones. A glyph that the design has
/// already, with the same name and dots, is not added again.
fn copy_glyphs(design: &mut Design, other: &Design) -> HashMap<GlyphId, GlyphId> {
    let mut ids = HashMap::new();
    for (other_id, glyph) in other.glyphs.iter() {
        let is_equal = |&id: &GlyphId| design.glyphs.get(id).is_some_and(|own| own == glyph);
        let id = match design.glyphs.named(&glyph.name).filter(is_equal) {
            Some(id) => id,
            None => design.glyphs.add(Glyph::clone(glyph)),
        };
        ids.insert(other_id, id);
    }
    ids
}

/// The letters in use that neither the ROM, nor the built-in font, nor a glyph has. Pages that are
/// shared with `before` are passed over.
pub fn missing_letters(design: &Design, before: Option<&Design>) -> BTreeSet<char> {
    let is_old = |&(index, page): &(usize, &Arc<Page>)| {
        before.and_then(|before| before.pages.get(index)).is_some_and(|old| Arc::ptr_eq(old, page))
    };
    let pages = design.pages.iter().enumerate().filter(|page| !is_old(page));
    let texts = pages.flat_map(|(_, page)| page.texts()).flat_map(|(_, text)| &text.cells);
    let cells = texts.chain(design.masters.iter().flat_map(Master::cells)).map(|cell| cell.content);
    let translated = design.phrases().flat_map(|phrase| &phrase.0).flat_map(|text| letters(text));
    let used = cells.chain(translated).filter_map(|content| {
        if let Content::Letter(letter) = content { Some(letter) } else { None }
    });
    let mut letters: BTreeSet<_> = used.collect();
    letters.retain(|&letter| {
        design.glyph_for(letter).is_none() && design.setup.font().letter(letter).is_none()
    });
    letters
}

/// Adds a glyph for each of the [`missing_letters`] that `source` can draw.
pub(super) fn supply_letters(design: &mut Design, before: Option<&Design>, source: &LetterSource) {
    for letter in missing_letters(design, before) {
        let is_usable = |dots: &Bitmap| {
            dots.size() == design.chip().cell()
                && design.glyphs.named(&letter.to_string()).is_none()
        };
        if let Some(dots) = source(letter).filter(is_usable) {
            design.glyphs.push(Glyph::new(letter, dots));
        }
    }
}
