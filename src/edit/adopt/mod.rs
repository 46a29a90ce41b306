//! Bringing strips into a design, from another or from itself, with all that they refer to.
//!
//! A copy gets slots and values of its own, so that changing it never changes the original. Styles
//! and languages are matched by name. A `c_name` comes along with what is moved or imported, unless
//! that would give two things one name in C.

mod used_c_names;
mod values;

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use used_c_names::UsedCNames;

use super::row_links;
use crate::design::c_names::Kind;
use crate::design::menu::{Action, Item, ItemIndex, Phrase, Shows, Slot, SlotPlace};
use crate::design::{
    Cell, Content, Design, GlyphId, Master, MenuRow, Page, Strip, StyleId, StyleLink, Tile,
    free_name,
};

/// One transfer from a design to another, which brings each slot and value once.
pub(super) struct Adoption<'a> {
    from: &'a Design,
    pub to: &'a mut Design,
    /// The new id of each glyph whose id changes.
    pub glyphs: HashMap<GlyphId, GlyphId>,
    /// The new name of each page whose name changes.
    pub pages: HashMap<String, String>,
    /// The values that get a copy even if `to` has one of their name.
    pub own_values: HashSet<String>,
    /// Whether the strips were cut from `to`, and so go on sharing the slots that they shared.
    pub is_move: bool,
    values: HashMap<String, String>,
    slots: HashMap<u16, u16>,
    /// The new names of events, if those are to be the copy's own.
    events: Option<HashMap<String, String>>,
    /// The names of the slots and of the firmware's texts in `to`.
    names: HashSet<String>,
    /// The `c_name`s that `to` had, or `None` for a copy, which keeps none.
    c_names: Option<UsedCNames>,
}

impl<'a> Adoption<'a> {
    pub fn new(from: &'a Design, to: &'a mut Design) -> Self {
        let rows = to.pages.iter().flat_map(|page| page.rows());
        let texts = rows.filter(|row| row.has_firmware_text()).map(|row| &row.name);
        let names = to.menu.slots.iter().map(|slot| &slot.name).chain(texts).cloned().collect();
        Self {
            c_names: Some(UsedCNames::of(to)),
            from,
            to,
            glyphs: HashMap::new(),
            pages: HashMap::new(),
            own_values: HashSet::new(),
            is_move: false,
            values: HashMap::new(),
            slots: HashMap::new(),
            events: None,
            names,
        }
    }

    /// Gives the copy its own events, and its own of each value that `source` shows or adjusts.
    /// Radio buttons that join others on `target` keep theirs, and so does a row that opens a page.
    pub fn make_own(&mut self, source: &Page, target: &Page) {
        (self.events, self.c_names) = (Some(HashMap::new()), None);
        let cells = source.texts().flat_map(|(_, text)| &text.cells);
        let slots = cells.filter_map(|cell| self.from.menu.slots.get(cell.content.slot()?));
        let actions = source.items.iter().map(|item| &item.action);
        let adjusted =
            actions.filter(|action| action.adjusted_name().is_some()).flat_map(Action::value_names);
        let rows = source.rows().filter(|row| !matches!(row.action, Some(Action::Open(_))));
        let is_set_there = |name: &&String| {
            let of_rows = target.rows().filter_map(|row| row.action.as_ref());
            let mut actions = target.items.iter().map(|item| &item.action).chain(of_rows);
            actions.any(|action| matches!(action, Action::Set(own, _) if own == *name))
        };
        let names = slots.filter_map(Slot::value_name).chain(adjusted);
        let names = names.chain(rows.flat_map(MenuRow::own_value_names));
        self.own_values.extend(names.filter(|name| !is_set_there(name)).cloned());
    }

    /// A copy of `source`, with its name, its id and the name of its master as they are.
    pub fn page(&mut self, source: &Page) -> Page {
        let mut page = Page { strips: Vec::new(), items: Vec::new(), ..source.clone() };
        page.strips = self.strips(source, &mut page);
        let is_start =
            |row: &MenuRow| row.action.is_some() && Some(&row.name) == source.start.as_ref();
        let start = source.rows().zip(page.rows()).find(|(old, _)| is_start(old));
        page.start = start.map(|(_, new)| new.name.clone()).or(page.start.take());
        self.phrase(&mut page.title);
        self.c_name(Kind::Page, &mut page.c_name);
        page
    }

    /// Copies of the strips of `source`, for `target`, which gets their items.
    pub fn strips(&mut self, source: &Page, target: &mut Page) -> Vec<Arc<Strip>> {
        let mut items = HashMap::new();
        for index in source.item_order() {
            // More than a page can have are refused later, by the limits.
            items.extend(ItemIndex::try_from(target.items.len()).ok().map(|new| (index, new)));
            let item = self.item(&source.items[usize::from(index)], target);
            target.items.push(item);
        }
        let mut row_names = HashSet::new();
        let mut copy = |strip: &Arc<Strip>| {
            let mut strip = self.strip(strip);
            if let Strip::Text(text) = &mut strip {
                for cell in &mut text.cells {
                    cell.style.item = cell.style.item.and_then(|item| items.get(&item).copied());
                }
            }
            for row in strip.rows_mut() {
                self.row(row, |name| target.has_name(name) || row_names.contains(name));
                row_names.extend(row.action.is_some().then(|| row.name.clone()));
            }
            Arc::new(strip)
        };
        source.strips.iter().map(&mut copy).collect()
    }

    pub fn master(&mut self, source: &Master) -> Master {
        let mut master = source.clone();
        for strip in master.above.iter_mut().chain(&mut master.below) {
            *strip = Arc::new(self.strip(strip));
        }
        master.body.left.iter_mut().chain(&mut master.body.right).for_each(|cell| self.cell(cell));
        master.marker = master.marker.map(|content| self.content(content));
        master
    }

    fn strip(&mut self, source: &Strip) -> Strip {
        let mut strip = source.clone();
        match &mut strip {
            Strip::Text(text) => text.cells.iter_mut().for_each(|cell| self.cell(cell)),
            Strip::Spacing(spacing) => {
                let later = &self.to.setup.modes[1..];
                spacing
                    .in_modes
                    .retain(|name, _| later.iter().any(|mode| mode.video.name == *name));
            }
            Strip::Row(_) | Strip::Grid(_) => {}
        }
        strip
    }

    fn item(&mut self, source: &Item, target: &Page) -> Item {
        let name = free_name(&source.name, |name| target.has_name(name));
        let mut item = Item { name, ..source.clone() };
        self.event(&mut item.action);
        item.actions_mut().for_each(|action| self.action(action));
        self.phrase(&mut item.caption);
        self.c_name(Kind::Item, &mut item.c_name);
        if let Some(marker) = &mut item.marker {
            marker.content = self.content(marker.content);
        }
        item
    }

    fn row(&mut self, row: &mut MenuRow, is_on_page: impl Fn(&str) -> bool) {
        let has_text = row.has_firmware_text();
        let name = free_name(&row.name, |name| {
            (row.action.is_some() && is_on_page(name)) || (has_text && self.names.contains(name))
        });
        self.names.extend(has_text.then(|| name.clone()));
        row.action.iter_mut().for_each(|action| self.event(action));
        row.name = name;
        row.actions_mut().for_each(|action| self.action(action));
        row.value.iter_mut().for_each(|name| self.value(name));
        row.icon = row.icon.map(|id| self.glyph(id));
        row.style = row.style.and_then(|id| self.style(id));
        row.value_style = row.value_style.and_then(|id| self.style(id));
        self.phrase(&mut row.label);
        for kind in UsedCNames::kinds_of(row) {
            self.c_name(kind, &mut row.c_name);
        }
    }

    fn c_name(&self, kind: Kind, c_name: &mut Option<String>) {
        c_name.take_if(|own| self.c_names.as_ref().is_none_or(|used| used.has(kind, own)));
    }

    /// Gives a copied command an event that nothing else raises, so that the firmware can tell them
    /// apart.
    fn event(&mut self, action: &mut Action) {
        let (Action::Event(name), Some(events)) = (action, &mut self.events) else { return };
        let new = events.get(name).cloned().unwrap_or_else(|| {
            free_name(name, |name| {
                events.values().any(|made| made == name)
                    || row_links::action_uses(self.to, &Action::Event(name.into())) > 0
            })
        });
        events.insert(std::mem::replace(name, new.clone()), new);
    }

    fn action(&mut self, action: &mut Action) {
        match action {
            Action::Open(name) => *name = self.pages.get(name).unwrap_or(name).clone(),
            _ => action.value_names_mut().for_each(|name| self.value(name)),
        }
    }

    fn cell(&mut self, cell: &mut Cell) {
        cell.content = self.content(cell.content);
        let link = cell.style.named;
        cell.style.named =
            link.and_then(|link| Some(StyleLink { id: self.style(link.id)?, ..link }));
        cell.style = self.to.menu.styles.followed_by(cell.style);
    }

    fn content(&mut self, content: Content) -> Content {
        match content {
            Content::Tile(tile) => Content::Tile(Tile { glyph: self.glyph(tile.glyph), ..tile }),
            Content::Slot(place) if content != Content::TITLE => {
                Content::Slot(SlotPlace { slot: self.slot(place.slot), ..place })
            }
            _ => content,
        }
    }

    fn glyph(&self, id: GlyphId) -> GlyphId {
        self.glyphs.get(&id).copied().unwrap_or(id)
    }

    /// The style of the same name, which is added if there is none and there is room.
    pub fn style(&mut self, id: StyleId) -> Option<StyleId> {
        let styles = &self.from.menu.styles;
        let known = self.to.menu.styles.named(styles.name(id));
        known.or_else(|| self.to.menu_mut().styles.define(styles.name(id), styles.look(id)))
    }

    fn slot(&mut self, index: u16) -> u16 {
        if let Some(&known) = self.slots.get(&index) {
            return known;
        }
        let mut slot = self.from.menu.slots[usize::from(index)].clone();
        let shared = self.is_move.then(|| self.to.menu.slots.iter().position(|own| *own == slot));
        let new = shared.flatten().unwrap_or_else(|| {
            slot.name = free_name(&slot.name, |name| self.names.contains(name));
            self.names.insert(slot.name.clone());
            self.c_name(Kind::Text, &mut slot.c_name);
            slot.value_name_mut().into_iter().for_each(|name| self.value(name));
            if let Shows::Label(phrase) = &mut slot.shows {
                self.phrase(phrase);
            }
            self.to.menu_mut().slots.push(slot);
            self.to.menu.slots.len() - 1
        });
        // More than a design can have are refused later, by the limits.
        let new = new.min(Slot::FIRST_OF_PAGE - 2) as u16;
        self.slots.insert(index, new);
        new
    }

    /// Puts the texts in the order of the new design's languages. Its first always gets one.
    fn phrase(&self, phrase: &mut Phrase) {
        let (from, to) = (&self.from.menu, &self.to.menu);
        if from.languages == to.languages || phrase.0.is_empty() {
            return;
        }
        let mut new = Phrase::new(phrase.text(0));
        for (language, name) in to.languages.iter().enumerate() {
            let old = from.languages.iter().position(|own| own == name);
            if let Some(text) = old.and_then(|old| phrase.translation(old)) {
                new.set(language, text.into());
            }
        }
        *phrase = new;
    }
}

/// A copy of one of the design's pages, or of some of its strips, with slots and values of its own.
pub(super) fn own_copy(design: &mut Design, source: &Page) -> Page {
    let from = design.clone();
    let mut adoption = Adoption::new(&from, design);
    adoption.make_own(source, &Page::new(source.id, ""));
    adoption.page(source)
}

/// A copy of a row or a grid for the page at `index`, with names, values and events of its own.
pub(super) fn own_copy_of_strip(design: &mut Design, index: usize, strip: Strip) -> Arc<Strip> {
    let from = design.clone();
    let mut target = Page::clone(&from.pages[index]);
    let blank = Page::new(target.id, "");
    let source = Page { strips: vec![Arc::new(strip)], ..blank.clone() };
    let mut adoption = Adoption::new(&from, design);
    adoption.make_own(&source, &blank);
    adoption.strips(&source, &mut target).remove(0)
}
