//! Rows, grids and masters, on the canvas and in the inspector.

use eframe::egui::Role;

use super::*;
use crate::chip::Chip;
use crate::design::menu::{Action, Justify};
use crate::design::samples::lines;
use crate::design::{MenuRow, RowPart};

impl User {
    /// Opens the drop-down list of this name, and picks from it.
    pub(super) fn pick(&mut self, list: &str, option: &str) {
        self.window.get_by_role_and_label(Role::ComboBox, list).click();
        self.settle();
        self.click(option);
    }

    pub(super) fn middle_of(&self, name: &str) -> Pos2 {
        self.window.get_by_label(name).rect().center()
    }

    /// The first spot of the row or the icon that has this name.
    pub(super) fn spot_of(&self, name: &str) -> GridPosition {
        let editor = self.editor();
        let is_its = |&spot: &GridPosition| {
            editor.row_at(spot).is_some_and(|place| editor.row(place).name == name)
                && editor.cell(spot).content != Content::SPACE
        };
        editor.grid().whole().spots().find(is_its).expect("the page has that row")
    }

    fn on_page_of_the_menu(page: usize) -> Self {
        let mut user = Self::start_in(vec2(1280.0, 1500.0), Host::default(), 1.0);
        user.open(Editor::starter_menu(Chip::Stv9421));
        user.settle();
        for _ in 0..page {
            user.press(Modifiers::NONE, Key::PageDown);
        }
        user
    }

    fn row_names(&self) -> Vec<&str> {
        self.editor().source_page().rows().map(|row| &*row.name).collect()
    }

    fn present_row(&self) -> &MenuRow {
        self.editor().row(self.editor().row_at_caret().unwrap())
    }
}

#[test]
fn dragging_reorders_rows_icons_and_grids() {
    let mut user = User::on_page_of_the_menu(1);
    let (brightness, back) = (user.spot_of("Brightness"), user.spot_of("Back"));
    user.drag_over(&[brightness, back, back.moved(3, 0).unwrap()]);
    assert_eq!(user.row_names(), ["Contrast", "Back", "Brightness"]);
    let path = ["Strip 5, row Brightness", "Strip 4, row Back"].map(|name| user.middle_of(name));
    user.drag(PointerButton::Primary, &path);
    assert_eq!(user.row_names(), ["Contrast", "Brightness", "Back"]);

    user.press(Modifiers::NONE, Key::PageDown);
    user.drag_over(&[user.spot_of("V-size"), user.spot_of("H-size"), user.spot_of("V-position")]);
    assert_eq!(user.row_names(), ["H-position", "V-size", "V-position", "H-size"]);
    user.menu("Add", "Add a row");
    user.type_text("Undo");
    let path = ["Strip 3, grid", "Strip 6, row Undo"].map(|name| user.middle_of(name));
    user.drag(PointerButton::Primary, &path);
    assert_eq!(user.row_names(), ["Undo", "H-position", "V-size", "V-position", "H-size"]);
}

#[test]
fn the_inspector_says_what_a_row_is_and_changes_all_of_it() {
    let mut user = User::on_page_of_the_menu(1);
    user.drag_over(&[user.spot_of("Contrast").moved(0, 20).unwrap()]);
    user.type_text("s");
    assert!(user.sees("Setting: Contrasts, 0 to 100") && !user.sees("Pin address"));
    for (role, field, text) in [
        (Role::SpinButton, "Most", "40"),
        (Role::SpinButton, "Decimals", "1"),
        (Role::TextInput, "Unit", "dB"),
        (Role::TextInput, "Label", "Gain"),
    ] {
        user.window.get_by_role_and_label(role, field).click();
        user.settle();
        user.enter(text);
    }
    assert!(user.sees("Setting: Gain, 0.0dB to 4.0dB"));
    user.click("Icon mute");
    user.click("Icon volume");
    user.pick("Shows", "Signed number");
    user.pick("Then", "Close the menu");
    let MenuRow { name, shows, then, .. } = user.present_row().clone();
    assert_eq!(
        (&*name, shows, then),
        ("Contrast", Some(vec![RowPart::Signed]), vec![Action::Close])
    );
    assert_eq!(lines(user.design(), 1, 0)[2], " @@ Gain           +4.0dB ");
    assert!(user.design().glyphs.named("mute").is_none());

    user.pick("Kind", "Submenu");
    user.click("Go to that page");
    assert!(user.sees("START THIS PAGE AS") && user.editor().source_page().title.text(0) == "Gain");
}

#[test]
fn the_inspector_changes_the_master_and_detaching_keeps_the_picture() {
    let mut user = User::on_page_of_the_menu(1);
    user.pick("Border", "Single");
    user.pick("Title stands", "Centre");
    user.pick("Marker", "Star");
    user.pick("Opens on", "Contrast");
    let master = user.editor().master().unwrap();
    assert_eq!(
        (master.title_justify, master.marker),
        (Justify::Centre, Some(Content::Letter('*')))
    );
    assert_eq!(user.editor().source_page().start.as_deref(), Some("Contrast"));
    assert_eq!(lines(user.design(), 6, 0)[2], "│ Are you sure?          │");

    let screen = |user: &User| user.app().derived.shown().preview.raster(0);
    let before = screen(&user);
    user.drag_over(&[user.spot_of("Back")]);
    user.menu("Page", "Detach the row or grid");
    assert!(user.row_names() == ["Brightness", "Contrast"] && screen(&user) == before);
    user.menu("Page", "New master for this page");
    assert_eq!((user.design().masters.len(), user.editor().master_page_count()), (2, 1));
    user.menu("Page", "Detach the page from its master");
    assert!(!user.editor().source_page().has_structure() && screen(&user) == before);
    user.click("Delete 1 unused master");
    assert_eq!(user.design().masters.len(), 1);
}

#[test]
fn a_page_from_a_starter_is_titled_by_typing_and_linked_from_a_list() {
    let mut user = User::on_page_of_the_menu(0);
    user.menu("Add", "New page: single slider");
    user.type_text("Balance");
    user.click("Problems");
    assert!(user.sees("No item leads to this page"));
    user.pick("Opened from", "Picture");
    let names = user.design().pages[2].rows().map(|row| &*row.name);
    assert!(names.eq(["Brightness", "Contrast", "Balance", "Back"]));
    assert!(user.sees("No problems") && !user.sees("Opened from"));
}
