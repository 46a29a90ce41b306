//! What the window writes replaces nothing that it should not, and always opens again.

use std::fs;
use std::path::Path;

use super::safety::saved_user;
use super::*;
use crate::design::{file, limits};
use crate::export::GlyphFormat;
use crate::gui::state::{Action, Export};

const LOG: &str = include_str!("../../../tests/cases/twice.i2c");

impl User {
    pub(super) fn write_to(&mut self, action: Action, path: &Path) {
        self.window.state_mut().commands.asked.push(action);
        self.settle();
        self.enter(path.to_str().unwrap());
    }

    fn import_log(&mut self, path: &Path, button: &str) {
        fs::write(path, LOG).unwrap();
        self.window.state_mut().open_or_import(path);
        self.wait_for("in 1 load");
        self.click(button);
    }

    fn is_refused(&mut self, what: &str) -> bool {
        let is_refused = self.sees(what) && self.app().dialogs.is_empty();
        self.click("Dismiss");
        is_refused
    }
}

#[test]
fn no_export_replaces_the_open_design_by_another_name() {
    let folder = tempfile::tempdir().unwrap();
    let (mut user, path) = saved_user(&folder);
    for (export, link, chosen) in [
        (Export::Image, "link.hex", "link.hex"),
        (Export::Picture, "link.png", "link.png"),
        (Export::Firmware, "osd_menu.h", "osd_menu.c"),
    ] {
        fs::hard_link(&path, folder.path().join(link)).unwrap();
        user.write_to(Action::Export(export), &folder.path().join(chosen));
        assert!(user.is_refused(&format!("{link} is the open design")));
    }
}

#[test]
fn no_export_and_no_save_replaces_an_imported_file() {
    let folder = tempfile::tempdir().unwrap();
    let (log, link) = (folder.path().join("capture.i2c"), folder.path().join("link.ron"));
    let mut user = User::start();
    user.import_log(&log, "Add its pages");
    fs::hard_link(&log, &link).unwrap();
    for (action, path) in [(Action::Export(Export::Image), &log), (Action::SaveAs, &link)] {
        user.write_to(action, path);
        assert!(user.is_refused("is a file that you have imported"), "{action:?}");
    }
}

#[test]
fn a_glyph_sheet_may_replace_the_sheet_that_was_imported_but_a_picture_may_not() {
    let folder = tempfile::tempdir().unwrap();
    let sheet = folder.path().join("sheet.png");
    let export = Action::Export(Export::Glyphs(GlyphFormat::named_by(&sheet).unwrap()));
    let mut user = User::start();
    user.menu("Glyph", "New glyph");
    user.paint(PointerButton::Primary, &[(1, 1)]);
    user.write_to(export, &sheet);
    user.wait_for("Wrote");
    user.window.state_mut().open_or_import(&sheet);
    user.wait_for("A glyph costs RAM");
    user.click("Add to the design");
    user.write_to(Action::Export(Export::Picture), &sheet);
    assert!(user.is_refused("is a file that you have imported"));
    user.write_to(export, &sheet);
    assert!(user.sees("sheet.png exists already"));
}

#[test]
fn an_unrelated_design_is_kept_as_a_backup_and_the_window_says_so() {
    let folder = tempfile::tempdir().unwrap();
    let (other, backup) = (folder.path().join("other.ron"), folder.path().join("other.ron.bak"));
    let old = include_str!("../../../tests/cases/two-pages.ron");
    fs::write(&other, old).unwrap();
    let mut user = User::start();
    user.write_to(Action::SaveAs, &other);
    user.click("Replace");
    assert!(user.sees("is kept as other.ron.bak"));
    user.type_text("X");
    user.press(Modifiers::COMMAND, Key::S);
    assert_eq!(fs::read_to_string(&backup).unwrap(), old);

    let edited = user.design().clone();
    user.import_log(&folder.path().join("capture.i2c"), "Replace the design");
    user.press(Modifiers::COMMAND, Key::S);
    assert!(file::open(&backup).unwrap() == edited);
}

#[test]
fn the_menus_source_and_header_change_together_or_not_at_all() {
    let folder = tempfile::tempdir().unwrap();
    let [source, header] = ["osd_menu.c", "osd_menu.h"].map(|name| folder.path().join(name));
    for path in [&source, &header] {
        fs::write(path, "old").unwrap();
    }
    let mut permissions = source.metadata().unwrap().permissions();
    permissions.set_readonly(true);
    fs::set_permissions(&source, permissions).unwrap();
    let mut user = User::start();
    user.write_to(Action::Export(Export::Firmware), &source);
    user.click("Replace");
    user.wait_for("read-only");
    assert_eq!([source, header].map(|path| fs::read(path).unwrap()), [b"old", b"old"]);
}

#[test]
fn the_menu_as_c_asks_before_it_replaces_either_file_whatever_name_was_typed() {
    for (existing, typed) in [("osd_menu.h", "osd_menu.c"), ("osd_menu.c", "mine.c")] {
        let folder = tempfile::tempdir().unwrap();
        let existing = folder.path().join(existing);
        fs::write(&existing, "mine").unwrap();
        let mut user = User::start();
        user.write_to(Action::Export(Export::Firmware), &folder.path().join(typed));
        assert!(user.sees("exists already") && fs::read(&existing).unwrap() == b"mine");
        user.click("Replace");
        user.wait_for("Wrote osd_menu.c");
        assert!(user.sees("bytes of tables"));
        assert!(fs::read(&existing).unwrap() != b"mine");
        assert_eq!(user.app().exports.last_folder.as_deref(), Some(folder.path()));
    }
}

#[test]
fn an_edit_beyond_a_limit_is_taken_back_with_a_notice() {
    let mut design = Design::empty(crate::chip::Chip::Stv9421);
    design.menu_mut().languages = (0..limits::LANGUAGES.most).map(|n| format!("L{n}")).collect();
    let mut user = User::start_with(design.clone());
    user.window.state_mut().document.editor.add_language();
    user.settle();
    assert!(user.sees("more languages than the limit of 100") && *user.design() == design);
}
