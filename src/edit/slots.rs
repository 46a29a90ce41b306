//! Fields, translated labels, values and languages.

use std::sync::Arc;

use super::{Area, Editor, Spot, glyphs, items, typing};
use crate::design::menu::{Action, Drive, Justify, Phrase, Shows, Slot, SlotPlace, Value};
use crate::design::{Cell, Content, Design, Glyph, free_name};

impl Editor {
    /// The index of the one at the caret.
    pub fn slot(&self) -> Option<usize> {
        if let Content::Slot(place) = self.cell(self.focus.caret).content { Some(place.slot.into()) } else { None }
    }

    /// The first stretch of text in `cells`, up to a wide gap. A label counts with its first language.
    pub(super) fn words_of(&self, cells: &[Cell]) -> String {
        let piece = |cell: &Cell| match cell.content {
            Content::Letter(letter) => letter.to_string(),
            Content::Slot(SlotPlace { slot, offset: 0 }) => match &self.design.menu.slots[usize::from(slot)].shows {
                Shows::Label(phrase) => format!("{}  ", phrase.text(0)),
                _ => "  ".into(),
            },
            _ => " ".into(),
        };
        cells.iter().map(piece).collect::<String>().trim().split("  ").next().unwrap_or_default().into()
    }

    /// The selection's first row, or else the word at the caret.
    fn run_for_slot(&mut self) -> Area {
        if self.focus.anchor.is_none() {
            self.select_word(self.focus.caret);
        }
        let area = self.area();
        Area {
            rows: area.rows.start..area.rows.start + 1,
            columns: area.columns.start..area.columns.end.min(area.columns.start + usize::from(Slot::WIDEST)),
        }
    }

    /// The selected text of each row becomes a label that can be translated.
    pub fn make_labels(&mut self) {
        let (run, rows) = (self.run_for_slot(), self.area().rows);
        self.in_one_step(|editor| {
            for run in rows.map(|row| Area { rows: row..row + 1, ..run.clone() }) {
                let letter = |spot| if let Content::Letter(letter) = editor.cell(spot).content { letter } else { ' ' };
                let text: String = run.spots().map(letter).collect();
                let (before, after) = (text.len() - text.trim_start().len(), text.len() - text.trim_end().len());
                let justify = if before == 0 {
                    Justify::Left
                } else if after == 0 {
                    Justify::Right
                } else {
                    Justify::Centre
                };
                let label = if justify == Justify::Centre && before.abs_diff(after) > 1 {
                    (text.trim_end(), Justify::Left)
                } else {
                    (text.trim(), justify)
                };
                if !text.trim().is_empty() {
                    editor.make_slot(&run, text.trim(), Shows::Label(Phrase::new(label.0)), label.1);
                }
            }
        });
    }

    /// A number, or with `is_bar` a bar, for the value of the item at the caret. Without one, a value is made.
    pub fn make_field(&mut self, is_bar: bool) {
        let run = self.run_for_slot();
        let row: Vec<_> = (0..run.columns.start).map(|column| self.cell(Spot { column, ..run.first() })).collect();
        let adjusted = self.item().and_then(|item| self.page().items[usize::from(item)].action.value_name()).cloned();
        let name = adjusted.unwrap_or_else(|| {
            Some(self.words_of(&row).to_lowercase()).filter(|name| !name.is_empty()).unwrap_or("value".into())
        });
        self.in_one_step(|editor| {
            if editor.design.menu.value_index(&name).is_none() {
                editor.add_value(&name);
            }
            let value = Some(name.clone());
            editor.make_slot(
                &run,
                &name,
                if is_bar { Shows::Bar { value } } else { Shows::Number { value, sign: false, zeros: false } },
                Justify::Right,
            );
        });
    }

    fn free_slot_name(&self, wanted: &str, own: Option<usize>) -> String {
        let plain = wanted.replace(['{', '}', ':', '=', '#'], "");
        let wanted = if Glyph::name_fault(plain.trim()).is_some() { "slot" } else { plain.trim() };
        free_name(wanted, |name| {
            self.design.menu.slots.iter().enumerate().any(|(index, slot)| slot.name == name && Some(index) != own)
        })
    }

    fn make_slot(&mut self, run: &Area, name: &str, shows: Shows, justify: Justify) {
        let slot = Slot {
            name: self.free_slot_name(&name.to_lowercase(), None),
            width: run.columns.len() as u8,
            shows,
            justify,
        };
        let places = slot.places(self.design.menu.slots.len());
        let style =
            |spot| Some(self.cell(spot)).filter(|cell| !cell.is_void()).map_or(self.pen.style, |cell| cell.style);
        let cells: Vec<_> = run
            .spots()
            .zip(places)
            .map(|(spot, place)| (spot, Cell { content: Content::Slot(place), style: style(spot) }))
            .collect();
        self.edit("Make field", |design| design.menu_mut().slots.push(slot));
        self.put("Make field", cells);
    }

    /// Wherever the slot is, a new width takes its room from the spaces after it, or gives it back.
    pub fn set_slot(&mut self, index: usize, slot: Slot) {
        let slot = Slot {
            name: self.free_slot_name(&slot.name, Some(index)),
            width: slot.width.clamp(1, Slot::WIDEST),
            ..slot
        };
        let (old, new) = (self.design.menu.slots[index].width, slot.width);
        let place = |offset| Content::Slot(SlotPlace { slot: index as u16, offset });
        self.edit("Change field", |design| {
            design.menu_mut().slots[index] = slot;
            design.change_texts(|text| {
                let ends: Vec<_> = (0..text.cells.len())
                    .rev()
                    .filter(|&column| text.cells[column].content == place(old - 1))
                    .collect();
                for end in ends {
                    let style = text.cells[end].style;
                    (old..new).for_each(|offset| {
                        typing::insert(
                            &mut text.cells,
                            end + 1 + usize::from(offset - old),
                            Cell { content: place(offset), style },
                        )
                    });
                }
            });
            glyphs::clear_lost_tiles(design);
        });
    }

    /// Its cells become what it shows now, as plain text.
    pub fn remove_slot(&mut self, index: usize) {
        let (before, moment) = (
            self.design.clone(),
            crate::design::menu::Moment { language: self.scene().language, ..Default::default() },
        );
        let shown = before.fill(self.page(), index, &moment);
        self.edit("Remove field", |design| {
            design.menu_mut().slots.remove(index);
            design.change_cells(|cell| match cell.content {
                Content::Slot(place) if usize::from(place.slot) == index => {
                    Cell { content: shown[usize::from(place.offset)], ..cell }
                }
                Content::Slot(place) if usize::from(place.slot) > index => {
                    Cell { content: Content::Slot(SlotPlace { slot: place.slot - 1, ..place }), ..cell }
                }
                _ => cell,
            });
        });
    }

    pub fn add_value(&mut self, name: &str) {
        let value = Value::new(free_name(name, |name| self.design.menu.value_index(name).is_some()));
        self.edit("Add value", |design| design.menu_mut().values.push(value));
    }

    /// A new name follows through to the fields and items that use the value.
    pub fn set_value(&mut self, index: usize, mut value: Value) {
        let (menu, old) = (&self.design.menu, self.design.menu.values[index].name.clone());
        value.name = if value.name.trim().is_empty() {
            old.clone()
        } else {
            free_name(value.name.trim(), |name| menu.value_index(name).is_some_and(|other| other != index))
        };
        if value.drives == Some(Drive::Language) && menu.values[index].drives != value.drives {
            value.choices =
                menu.languages.iter().map(|name| Phrase(vec![name.clone(); menu.language_count()])).collect();
        }
        value.default = value.start();
        let new = value.name.clone();
        self.edit("Change value", |design| {
            design.menu_mut().values[index] = value;
            for slot in &mut design.menu_mut().slots {
                if let Shows::Number { value: Some(name), .. }
                | Shows::Bar { value: Some(name) }
                | Shows::Choice { value: name } = &mut slot.shows
                    && *name == old
                {
                    *name = new.clone();
                }
            }
            items::change_actions(design, |action| match action {
                Action::Adjust(name) if *name == old && old != new => Some(Action::Adjust(new.clone())),
                Action::Set(name, number) if *name == old && old != new => Some(Action::Set(new.clone(), *number)),
                _ => None,
            });
        });
    }

    /// The texts that there are already become the first language's.
    pub fn add_language(&mut self) {
        self.edit("Add language", |design| {
            let languages = &mut design.menu_mut().languages;
            for _ in 0..1 + usize::from(languages.is_empty()) {
                languages.push(free_name(&format!("Language {}", languages.len() + 1), |name| {
                    languages.iter().any(|known| known == name)
                }));
            }
        });
    }

    pub fn rename_language(&mut self, index: usize, name: &str) {
        let languages = &self.design.menu.languages;
        let name = free_name(name.trim(), |name| {
            name.is_empty() || languages.iter().enumerate().any(|(other, known)| known == name && other != index)
        });
        self.edit("Rename language", |design| design.menu_mut().languages[index] = name);
    }

    pub fn remove_language(&mut self, index: usize) {
        self.edit("Remove language", |design| {
            design.menu_mut().languages.remove(index);
            design.change_phrases(|phrase| _ = (index < phrase.0.len()).then(|| phrase.0.remove(index)));
        });
    }

    /// `number` counts as [`Design::phrases`] does.
    pub fn translate(&mut self, number: usize, language: usize, text: &str) {
        let mut numbers = 0..;
        self.edit("Translate", |design| {
            design.change_phrases(|phrase| {
                _ = (numbers.next() == Some(number)).then(|| phrase.set(language, text.into()))
            })
        });
    }
}

impl Design {
    /// All that can be translated: labels, choices and captions. Each has the width that it must fit, where that is one.
    pub fn phrases(&self) -> Vec<(&Phrase, Option<u8>)> {
        let width = |wanted: &dyn Fn(&Shows) -> bool| {
            self.menu.slots.iter().filter(|slot| wanted(&slot.shows)).map(|slot| slot.width).min()
        };
        let labels = self.menu.slots.iter().filter_map(|slot| {
            if let Shows::Label(phrase) = &slot.shows { Some((phrase, Some(slot.width))) } else { None }
        });
        let choices = self.menu.values.iter().flat_map(|own| {
            let width = width(&|shows| matches!(shows, Shows::Choice { value } if *value == own.name));
            own.choices.iter().map(move |choice| (choice, width))
        });
        let caption_width = width(&|shows| *shows == Shows::Caption);
        let captions = self
            .pages
            .iter()
            .flat_map(|page| &page.items)
            .filter(|item| !item.caption.0.is_empty())
            .map(|item| (&item.caption, caption_width));
        labels.chain(choices).chain(captions).collect()
    }

    /// In the order of [`Design::phrases`].
    fn change_phrases(&mut self, mut change: impl FnMut(&mut Phrase)) {
        let menu = self.menu_mut();
        menu.slots
            .iter_mut()
            .filter_map(|slot| if let Shows::Label(phrase) = &mut slot.shows { Some(phrase) } else { None })
            .for_each(&mut change);
        menu.values.iter_mut().flat_map(|value| &mut value.choices).for_each(&mut change);
        for page in self.pages.iter_mut().filter(|page| page.items.iter().any(|item| !item.caption.0.is_empty())) {
            Arc::make_mut(page)
                .items
                .iter_mut()
                .map(|item| &mut item.caption)
                .filter(|caption| !caption.0.is_empty())
                .for_each(&mut change);
        }
    }
}
