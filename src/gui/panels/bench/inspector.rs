//! The word under the Bench's cursor: what it is, its fields, and the writes that set it.

use std::ops::Range;

use eframe::egui::{Label, RichText, ScrollArea, Ui};

use super::warnings;
use crate::bench::{self, Moment, Word};
use crate::chip::annotate::{self, CodeTarget, Role};
use crate::chip::{Address, WordKind};
use crate::gui::state::OpenBench;
use crate::gui::widgets::{self, bit_fields, form, theme};
use crate::util::text::counted;

const RAM_KINDS: [WordKind; 3] = [WordKind::Code, WordKind::Descriptor, WordKind::Slice];
/// A string that a whole table points to has more roles than are worth listing.
const MOST_ROLES: usize = 3;

pub struct Inspector {
    /// What RAM is taken for where the display does not read it.
    unread: WordKind,
}

impl Default for Inspector {
    fn default() -> Self {
        Self { unread: WordKind::Code }
    }
}

impl Inspector {
    pub fn show(&mut self, ui: &mut Ui, open: &mut OpenBench) {
        warnings::show(ui, open);
        let now = open.now();
        let word = now.word_at(open.cursor(), self.unread);
        ScrollArea::both().auto_shrink(false).show(ui, |ui| {
            widgets::caption(ui, &format!("{} at {:04X}", noun(word.kind), word.address));
            self.roles(ui, &now, word);
            ui.separator();
            ui.push_id((word.address, word.kind), |ui| fields(ui, open, &now, word));
            ui.add_space(6.0);
            for (name, addresses) in links(&now, word) {
                if ui.button(format!("{name}, at {:04X}", addresses.start)).clicked() {
                    open.select(addresses);
                }
            }
            writes(ui, open, word);
        });
    }

    fn roles(&mut self, ui: &mut Ui, now: &Moment, word: Word) {
        let chip = now.image.chip();
        let roles: Vec<_> = now.annotations.roles(word.address).collect();
        for &role in roles.iter().take(MOST_ROLES) {
            ui.add(Label::new(bench::describe_role(role)).wrap());
        }
        if roles.len() > MOST_ROLES {
            ui.weak(format!("and {} more", roles.len() - MOST_ROLES));
        }
        if let Some(register) = chip.registers().find(|register| register.kind() == word.kind) {
            ui.label(register.name);
        } else if roles.is_empty() {
            ui.label("The display does not read this now.");
            form::form(ui, "unread", |ui| {
                form::list(ui, ("Take it for", ""), &mut self.unread, RAM_KINDS, |&kind| {
                    noun(kind)
                });
            });
        }
        if word.addresses(chip).any(|address| now.image.get(address).is_none()) {
            let note = "Not given so far. A board may hold something else here.";
            ui.add(Label::new(RichText::new(note).weak()).wrap());
        }
    }
}

fn noun(kind: WordKind) -> &'static str {
    match kind {
        WordKind::Descriptor => "descriptor",
        WordKind::Code => "code",
        WordKind::Slice => "slice",
        WordKind::Register(_) => "register",
    }
}

fn fields(ui: &mut Ui, open: &mut OpenBench, now: &Moment, word: Word) {
    let selected = now.words_like(word, open.selection());
    if let Some(new) = bit_fields(ui, now.image.chip(), word.kind, now.value(word)) {
        open.bench.edit(now.bytes_for(word, new, &selected));
    }
    if selected.len() > 1 {
        let count = counted(selected.len(), noun(word.kind));
        let note = format!("A field changes in all {count} that are selected.");
        ui.add(Label::new(RichText::new(note).color(theme::colours(ui).accent)).wrap());
    }
}

/// The steps of the walk that lead to a word and on from it.
fn links(now: &Moment, word: Word) -> Vec<(&'static str, Range<Address>)> {
    let strips = &now.annotations.strips;
    let word_at = |address: Address| address..address + 2;
    let glyph_of = |code| match annotate::target_at(&now.memory, code) {
        CodeTarget::User(glyph) => Some(glyph),
        _ => None,
    };
    let links = match now.annotations.role(word.address) {
        Some(Role::Descriptor { strip }) => {
            vec![("Its string", strips[usize::from(strip)].string.map(word_at))]
        }
        Some(Role::Code { strip, .. }) => vec![
            ("Its descriptor", Some(word_at(strips[usize::from(strip)].address))),
            ("Its glyph", glyph_of(word.address).map(|glyph| glyph.address..glyph.address + 1)),
        ],
        Some(Role::Slice { glyph, .. }) => {
            let mut codes = strips.iter().flat_map(|strip| strip.codes.iter().copied());
            vec![("Its first code", codes.find(|&code| glyph_of(code) == Some(glyph)).map(word_at))]
        }
        None => Vec::new(),
    };
    links.into_iter().filter_map(|(name, addresses)| Some((name, addresses?))).collect()
}

/// The last write so far to each byte of the word, and the next one to any of them.
fn writes(ui: &mut Ui, open: &mut OpenBench, word: Word) {
    let Some(log) = open.bench.log() else { return };
    let (addresses, made) = (word.addresses(log.chip()), open.now().writes);
    let last = |address: Address| log.writes_to(address..address + 1).rfind(|&index| index < made);
    let mut setters: Vec<_> = addresses.clone().filter_map(last).collect();
    setters.sort_unstable();
    setters.dedup();
    let next = log.writes_to(addresses).find(|&index| index >= made);
    if setters.is_empty() {
        ui.add(
            Label::new(RichText::new("No write has set this yet. An edit adds one.").weak()).wrap(),
        );
    }
    for (title, indices) in [("Set by", &setters[..]), ("Set again by", next.as_slice())] {
        if indices.is_empty() {
            continue;
        }
        ui.horizontal_wrapped(|ui| {
            ui.label(title);
            for index in indices {
                let button = ui.button(format!("write {}", index + 1));
                if button.on_hover_text("Go to that moment").clicked() {
                    open.go_to(index + 1);
                }
            }
        });
    }
}
