//! The usual changes to a menu of nine pages, and how few actions each takes. An action is a click,
//! a drag, a shortcut, or one field typed into. Typing a label is none, but its Enter is one.

use std::sync::LazyLock;

use eframe::egui::Role;

use super::*;
use crate::chip::Chip;
use crate::compile::{Compiled, View};
use crate::design::samples::lines;
use crate::preview::Preview;
use crate::signal::Raster;

const CHIPS: [Chip; 2] = [Chip::Stv9421, Chip::Stv9410];

/// The window, with no way to act in it that is not counted.
struct Counted {
    user: User,
    actions: usize,
}

impl Counted {
    fn start_with(design: Design) -> Self {
        let mut user = User::start_with(design);
        user.settle();
        Self { user, actions: 0 }
    }

    fn act(&mut self, actions: usize, how: impl FnOnce(&mut User)) {
        self.actions += actions;
        how(&mut self.user);
    }

    fn click(&mut self, name: &str) {
        self.act(1, |user| user.click(name));
    }

    fn menu(&mut self, menu: &str, item: &str) {
        self.act(2, |user| user.menu(menu, item));
    }

    fn press(&mut self, modifiers: Modifiers, key: Key) {
        self.act(1, |user| user.press(modifiers, key));
    }

    fn choose_kind(&mut self, kind: &str) {
        self.act(2, |user| user.pick("Kind", kind));
    }

    fn fill_in(&mut self, role: Role, field: &str, text: &str) {
        self.act(1, |user| {
            user.window.get_by_role_and_label(role, field).click();
            user.settle();
            user.enter(text);
        });
    }

    /// Types the labels, with Enter between them.
    fn type_rows(&mut self, labels: &[&str]) {
        for (number, label) in labels.iter().enumerate() {
            if number > 0 {
                self.press(Modifiers::NONE, Key::Enter);
            }
            self.user.type_text(label);
        }
    }

    fn next_page(&mut self) {
        self.press(Modifiers::NONE, Key::PageDown);
    }

    fn add_setting(&mut self) {
        self.press(Modifiers::COMMAND, Key::J);
    }

    /// Fails unless the design has no problem and took exactly `actions`, which meets the goal.
    fn finish(self, actions: usize, goal: usize) -> Design {
        let compiled = Compiled::new(self.user.design());
        let problems: Vec<_> = compiled.problems().collect();
        assert!(problems.is_empty(), "{problems:#?}");
        assert!(self.actions == actions && actions <= goal, "{} actions", self.actions);
        self.user.design().clone()
    }
}

/// Each page as the emulated chip draws it.
fn rasters(design: &Design) -> Vec<Raster> {
    let compiled = Compiled::new(design);
    let raster = |page| Preview::of_page(&compiled, View { page, mode: 0 }).raster(0);
    (0..design.pages.len()).map(raster).collect()
}

/// Each page's lines, without the clear cells that place it.
fn pictures(design: &Design) -> Vec<Vec<String>> {
    let indent = design.masters[0].indent.into();
    let cut = |line: &String| line.chars().skip(indent).collect();
    (0..design.pages.len()).map(|page| lines(design, page, 0).iter().map(cut).collect()).collect()
}

/// A page's words and marks, with `|` between its lines and `~` for each bar.
fn gist(picture: &[String]) -> String {
    let word = |word: &str| if word.contains('=') { "~" } else { word }.to_owned();
    let line = |line: &String| line.split_whitespace().map(word).collect::<Vec<_>>().join(" ");
    picture.iter().map(line).collect::<Vec<_>>().join("|")
}

fn make_nine_pages(chip: Chip) -> Design {
    let mut user = Counted { user: User::start(), actions: 0 };
    user.press(Modifiers::COMMAND, Key::N);
    user.click(&chip.to_string());
    user.press(Modifiers::COMMAND, Key::A);
    user.press(Modifiers::NONE, Key::Delete);
    user.press(Modifiers::NONE, Key::Delete);
    user.press(Modifiers::COMMAND | Modifiers::SHIFT, Key::J);
    user.type_rows(&[
        "Picture", "Colour", "Geometry", "Sound", "Input", "Volume", "About", "Reset",
    ]);

    user.next_page();
    user.add_setting();
    user.type_rows(&["Brightness", "Contrast", "Sharpness"]);
    user.fill_in(Role::SpinButton, "Most", "5");
    user.fill_in(Role::SpinButton, "Least", "-5");
    user.next_page();
    user.add_setting();
    user.type_rows(&["Red", "Green", "Blue", "Tone"]);
    user.choose_kind("List of choices");
    user.fill_in(Role::TextInput, "Choices", "Warm, Neutral, Cool");
    user.next_page();
    user.click("Icon grid");
    user.next_page();
    user.add_setting();
    user.type_rows(&["Bass", "Treble", "Mute"]);
    user.choose_kind("List of choices");
    user.next_page();
    user.click("Radio list");
    user.type_rows(&["VGA", "BNC", "Video"]);
    for starter in ["Single slider", "Information", "Yes/No question"] {
        user.next_page();
        user.click(starter);
    }
    user.finish(45, 120)
}

fn nine_pages(chip: Chip) -> Design {
    static DESIGNS: LazyLock<[Design; 2]> = LazyLock::new(|| CHIPS.map(make_nine_pages));
    DESIGNS.iter().find(|design| design.chip() == chip).unwrap().clone()
}

/// The nine pages, and a window that shows the first.
fn on_nine_pages(chip: Chip) -> (Design, Counted) {
    (nine_pages(chip), Counted::start_with(nine_pages(chip)))
}

#[test]
fn nine_pages_from_nothing() {
    for chip in CHIPS {
        let design = nine_pages(chip);
        let gists: Vec<_> = pictures(&design).iter().map(|picture| gist(picture)).collect();
        let expected = [
            "Main|Picture >|Colour >|Geometry >|Sound >|Input >|Volume > ▼",
            "Picture|Brightness ~ 50|Contrast ~ 50|Sharpness ~ 5",
            "Colour|Red ~ 50|Green ~ 50|Blue ~ 50|Tone Warm",
            "Geometry|@@ @@ @@ @@||",
            "Sound|Bass ~ 50|Treble ~ 50|Mute Off",
            "Input|VGA (*)|BNC ( )|Video ( )",
            "Volume|~ 50",
            "About|Model A100|Version 1.0|Serial 000042|Back",
            "Reset|Are you sure?|Yes No",
        ];
        assert_eq!(gists, expected);
        let opened = design.pages[0].rows().map(|row| row.action.as_ref()?.page_name());
        assert!(opened.eq(design.pages[1..].iter().map(|page| Some(&*page.name))));
    }
}

#[test]
fn every_page_two_cells_wider() {
    for chip in CHIPS {
        let (before, mut user) = on_nine_pages(chip);
        user.act(1, |user| {
            let centre = |column| user.app().panels.canvas.centre_of(GridPosition::new(0, column));
            let (cell, edge) = (centre(1) - centre(0), user.middle_of("Right edge of the master"));
            user.drag(PointerButton::Primary, &[edge, edge + cell, edge + 2.0 * cell]);
        });
        let after = user.finish(1, 2);
        for (old, new) in pictures(&before).iter().zip(&pictures(&after)) {
            assert!(gist(old) == gist(new) && new.iter().all(|line| line.chars().count() == 28));
        }
        let mut expected = before;
        expected.master_mut(0).width = 28;
        assert!(rasters(&after) == rasters(&expected));
    }
}

#[test]
fn a_footer_on_every_page() {
    for chip in CHIPS {
        let (before, mut user) = on_nine_pages(chip);
        user.menu("Add", "Add a footer to the master");
        user.type_rows(&["MENU goes back"]);
        assert!(user.user.sees("Master: panel, on 9 pages"));
        let after = user.finish(2, 3);
        for (old, new) in pictures(&before).into_iter().zip(pictures(&after)) {
            assert_eq!(new, [old, vec![format!("{:26}", " MENU goes back")]].concat());
        }
        assert!(rasters(&before).iter().zip(&rasters(&after)).all(|(old, new)| old != new));
    }
}

#[test]
fn a_grid_of_eight_icons() {
    let icons =
        ["brightness", "contrast", "colour", "volume", "input", "language", "reset", "power"];
    for chip in CHIPS {
        let (mut before, mut user) = on_nine_pages(chip);
        before.page_mut(3).strips.clear();
        user.user.open(before.clone());
        user.user.window.state_mut().document.editor.show_page(3);
        user.menu("Add", "Add a grid of icons");
        for icon in icons {
            user.click(&format!("Icon {icon}"));
        }
        assert!(user.user.sees("Setting: Power, 0 to 100"));
        let after = user.finish(10, 12);
        assert_eq!(gist(&pictures(&after)[3]), "Geometry|@@ @@ @@ @@|@@ @@ @@ @@||");
        assert!(after.pages[3].rows().map(|row| row.label.text(0).to_lowercase()).eq(icons));
        assert_eq!(changed_pages(&before, &after), [3]);
    }
}

#[test]
fn one_more_setting_with_its_bar_and_number() {
    for chip in CHIPS {
        let (before, mut user) = on_nine_pages(chip);
        user.user.press(Modifiers::NONE, Key::PageDown);
        user.act(1, |user| user.drag_over(&[user.spot_of("Contrast").moved(0, 15).unwrap()]));
        user.type_rows(&["", "Gamma"]);
        let after = user.finish(2, 2);
        let expected = "Picture|Brightness ~ 50|Contrast ~ 50|Gamma ~ 50|Sharpness ~ 5";
        assert_eq!(gist(&pictures(&after)[1]), expected);
        assert!(after.menu.value("Gamma").is_some());
        assert_eq!(changed_pages(&before, &after), [1]);
    }
}

fn changed_pages(before: &Design, after: &Design) -> Vec<usize> {
    let (old, new) = (rasters(before), rasters(after));
    (0..new.len()).filter(|&page| old[page] != new[page]).collect()
}
