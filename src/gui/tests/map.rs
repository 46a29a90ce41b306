//! The Map workspace.

use eframe::egui::Rect;

use super::*;
use crate::design::file;
use crate::design::menu::Action::{Adjust, Event as Raise, Open};
use crate::edit::Entry;
use crate::gui::state::{Action, Export, Workspace};

const MENU: &str = r#"(
    format: 2,
    chip: Stv9421,
    masters: [(name: "m", width: 20, strips: [Spacing(lines: 150), Body(rows: 6)])],
    values: [(name: "level")],
    pages: [
        (name: "Main", master: "m", strips: [
            Row(label: "Sound", action: Open("Sound")),
            Row(label: "Spare", action: Event("spare")),
            Row(label: "Level", action: Adjust("level")),
            Row(label: "Save", action: Event("save"), then: [Close]),
        ]),
        (name: "Sound", master: "m", strips: [Row(label: "Back", action: Back)]),
        (name: "Lost", master: "m", strips: [Row(label: "Back", action: Back)]),
    ],
)"#;

impl User {
    fn on_the_map() -> Self {
        let mut user = Self::start_with(file::parse(MENU).unwrap());
        user.click("Map");
        user.wait_for_map();
        user
    }

    fn wait_for_map(&mut self) {
        while self.app().panels.map.is_busy() {
            std::thread::yield_now();
            self.window.step();
        }
        self.settle();
    }

    fn card(&self, page: &str) -> Rect {
        self.window.get_by_label(&format!("{page} on the map")).rect()
    }

    /// The middle of one of the first page's items.
    fn item_on_map(&self, item: u8) -> Pos2 {
        let card = &self.app().panels.map.map().cards[0];
        let area = card.items[&item];
        let share = (area.top.midpoint(area.bottom) - card.frame.top) / card.frame.height();
        self.card("Main").lerp_inside(vec2(0.5, share))
    }

    fn drag_on_map(&mut self, from: Pos2, to: Pos2) {
        self.drag(PointerButton::Primary, &[from, from + vec2(12.0, 0.0), to]);
        self.wait_for_map();
    }
}

#[test]
fn a_click_on_the_map_edits_that_page_or_item() {
    let mut user = User::on_the_map();
    user.click("Lost on the map");
    assert_eq!((user.app().view.workspace, user.editor().page_index()), (Workspace::Design, 2));
    user.click("Map");
    user.drag(PointerButton::Primary, &[user.item_on_map(2)]);
    let entry = user.editor().entry_at_caret().unwrap();
    assert_eq!(entry.name(&user.design().pages[0]), "Level");
}

#[test]
fn an_item_that_is_dragged_to_a_page_opens_it_and_keeps_what_it_changes() {
    let mut user = User::on_the_map();
    let before = user.design().clone();
    let link = Open("Lost".into());
    for (item, expected) in [
        (0, vec![link.clone()]),
        (1, vec![link.clone()]),
        (2, vec![Adjust("level".into()), link.clone()]),
        (3, vec![Raise("save".into()), link.clone()]),
    ] {
        user.drag_on_map(user.item_on_map(item), user.card("Lost").center());
        let main = &user.design().pages[0];
        let entry = Entry::all_of(main)[usize::from(item)];
        assert_eq!(Vec::from_iter(entry.actions(main).cloned()), expected);
        assert!(user.app().panels.map.map().arrows.iter().any(|arrow| arrow.way.to == 2));
        user.press(Modifiers::COMMAND, Key::Z);
        user.wait_for_map();
        assert_eq!(user.design().pages, before.pages);
    }
}

#[test]
fn an_item_that_is_dropped_on_no_other_page_changes_nothing() {
    let mut user = User::on_the_map();
    let main = user.card("Main");
    for end in [main.center_top() + vec2(0.0, 5.0), main.left_center() - vec2(15.0, 0.0)] {
        user.drag_on_map(user.item_on_map(1), end);
    }
    assert_eq!((user.editor().undo_label(), user.card("Main")), (None, main));
}

#[test]
fn the_map_pans_zooms_and_fits_again() {
    let mut user = User::on_the_map();
    let fitted = user.card("Sound");
    let ground = fitted.center_bottom() + vec2(0.0, 80.0);
    user.drag_on_map(ground, ground + vec2(12.0, 40.0));
    assert!((user.card("Sound").top() - fitted.top() - 40.0).abs() < 1.0);
    user.press(Modifiers::COMMAND, Key::ArrowUp);
    assert!(user.card("Sound").height() > 1.4 * fitted.height());
    user.press(Modifiers::COMMAND, Key::Num0);
    assert_eq!(user.card("Sound"), fitted);
}

#[test]
fn the_page_that_play_shows_is_lit() {
    let mut user = User::on_the_map();
    assert!(!user.sees("open in Play"));
    user.click("Play beside the map");
    user.wait_for("Main on the map, open in Play");
    user.click("Key ok");
    assert!(user.sees("Sound on the map, open in Play"));
    user.click("Play");
    user.click("Key menu");
    user.click("Map");
    assert!(!user.sees("open in Play"));
}

#[test]
fn the_window_exports_the_map_and_the_review_copy() {
    let folder = tempfile::tempdir().unwrap();
    let mut user = User::on_the_map();
    for (export, name, start) in
        [(Export::Map, "a.svg", "<?xml"), (Export::Review, "b.html", "<!DOC")]
    {
        user.write_to(Action::Export(export), &folder.path().join(name));
        user.wait_for(&format!("Wrote {}", folder.path().join(name).display()));
        let text = std::fs::read_to_string(folder.path().join(name)).unwrap();
        assert!(text.starts_with(start) && text.contains("Unreachable"));
    }
}
