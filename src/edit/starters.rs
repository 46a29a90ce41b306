//! The usual kinds of page, ready to be typed over, and a small menu that is made of them.

use super::naming::{NEW_CHOICE, NEW_ROW};
use super::row_kind::RowKind;
use super::row_links::{free_event_name, row_mut};
use super::{Editor, Wording};
use crate::chip::Chip;
use crate::design::expand::RowPlace;
use crate::design::menu::{Action, Phrase};
use crate::design::{Design, MenuRow, RowPart};

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display, strum::VariantArray)]
pub enum Starter {
    List,
    #[strum(to_string = "Icon grid")]
    IconGrid,
    #[strum(to_string = "Single slider")]
    Slider,
    #[strum(to_string = "Yes/No question")]
    Question,
    #[strum(to_string = "Radio list")]
    RadioList,
    Information,
    #[strum(to_string = "Pop-up bar")]
    PopUp,
    Blank,
}

const ICONS: [&str; 4] = ["h-position", "v-position", "h-size", "v-size"];
const READ_OUTS: [(&str, &str); 3] = [("Model", "A100"), ("Version", "1.0"), ("Serial", "000042")];

impl Editor {
    /// Adds a page after the current one, with the same master. Typing then gives it its title.
    pub fn add_page_from(&mut self, starter: Starter) {
        self.in_one_step(|editor| {
            editor.add_page();
            editor.fill_page(starter);
            editor.select_wording(Wording::Title, true);
        });
    }

    /// Adds a starter's rows to the current page. One that shows nothing first gets a master.
    pub fn fill_page(&mut self, starter: Starter) {
        self.in_one_step(|editor| {
            if starter == Starter::PopUp {
                editor.make_popup();
            }
            editor.give_empty_page_a_master();
            match starter {
                Starter::List => editor.append_list(&[NEW_ROW]),
                Starter::IconGrid => editor.append_icons(),
                Starter::Slider | Starter::PopUp => editor.append_slider(),
                Starter::Question => editor.append_question(),
                Starter::RadioList => editor.append_choices(&[NEW_CHOICE, NEW_CHOICE]),
                Starter::Information => editor.append_read_outs(),
                Starter::Blank => {}
            }
            editor.focus.draft = None;
            if let Some(&first) = editor.row_places().first() {
                let has_label = !matches!(starter, Starter::Slider | Starter::PopUp);
                editor.select_wording(Wording::Label(first), has_label);
            }
        });
    }

    fn append_row(&mut self, label: &str, kind: RowKind) -> Option<RowPlace> {
        let place = RowPlace::row(self.source_page().strips.len());
        self.insert_row(place, kind);
        self.label_new_row(label)
    }

    /// Labels the row that was just added, unless the page had no room for it.
    fn label_new_row(&mut self, label: &str) -> Option<RowPlace> {
        let place = self.row_at_caret().filter(|&place| self.row(place).label.longest() == 0)?;
        self.set_wording(Wording::Label(place), label);
        Some(place)
    }

    fn change_row_at(&mut self, place: Option<RowPlace>, change: impl FnOnce(&mut MenuRow)) {
        if let Some(place) = place {
            self.edit_source_page("Add rows", |page| change(row_mut(page, place)));
        }
    }

    fn append_list(&mut self, settings: &[&str]) {
        for label in settings {
            self.append_row(label, RowKind::Setting);
        }
        self.append_row("Back", RowKind::Back);
    }

    fn append_icons(&mut self) {
        self.add_grid();
        for name in ICONS {
            if let Some(glyph) = self.ensure_library_glyph(name) {
                self.add_to_grid(glyph);
            }
        }
    }

    /// A bar that has the whole width, since the title says what it sets.
    fn append_slider(&mut self) {
        let name = self.source_page().name.clone();
        let place = self.append_row(&name, RowKind::Setting);
        self.change_row_at(place, |row| row.label = Phrase::default());
    }

    /// Yes raises an event that is named after the page. The page opens on No.
    fn append_question(&mut self) {
        let event = free_event_name(&self.design, &self.source_page().name, None);
        self.append_row("Are you sure?", RowKind::PlainText);
        self.add_grid();
        for answer in ["Yes", "No"] {
            let Some(place) = self.row_at_caret() else { return };
            self.set_row_kind(place, RowKind::Back);
            self.label_new_row(answer);
            if answer == "Yes" {
                self.set_grid_columns(place.strip, 2);
                self.add_icon();
                self.change_row_at(Some(place), |row| {
                    (row.action, row.then) =
                        (Some(Action::Event(event.clone())), vec![Action::Back]);
                });
            } else {
                let start = Some(self.row(place).name.clone());
                self.edit_source_page("Add rows", |page| page.start = start);
            }
        }
    }

    fn append_choices(&mut self, labels: &[&str]) {
        for label in labels {
            let place = self.append_row(label, RowKind::Radio);
            self.change_row_at(place, |row| row.then = vec![Action::Back]);
        }
    }

    fn append_read_outs(&mut self) {
        for (label, sample) in READ_OUTS {
            let place = self.append_row(label, RowKind::ReadOut);
            self.change_row_at(place, |row| row.shows = Some(vec![RowPart::Text(sample.into())]));
        }
        self.append_row("Back", RowKind::Back);
    }

    /// A small running menu, with a page of each starter.
    pub fn starter_menu(chip: Chip) -> Design {
        type Fill = fn(&mut Editor);
        let pages: [(&str, Fill); 6] = [
            ("Picture", |editor| editor.append_list(&["Brightness", "Contrast"])),
            ("Geometry", Self::append_icons),
            ("Volume", Self::append_slider),
            ("Input", |editor| editor.append_choices(&["Computer", "Video"])),
            ("Information", Self::append_read_outs),
            ("Reset", Self::append_question),
        ];
        let mut editor = Self::new(Design::empty(chip));
        editor.new_master();
        editor.set_wording(Wording::Title, "Menu");
        for (index, (name, fill)) in (1..).zip(pages) {
            editor.show_page(0);
            editor.append_row(name, RowKind::Submenu);
            editor.show_page(index);
            fill(&mut editor);
        }
        editor.design
    }
}
