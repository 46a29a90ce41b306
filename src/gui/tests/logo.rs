//! A logo in colour, from its file to the painter.

use eframe::egui::{Color32, Shape};
use image::Rgba;

use super::*;
use crate::chip::Chip;
use crate::signal::Size;
use crate::video::Picture;

/// On black, a red disc with a yellow bar in it, and white stripes beside it.
fn logo() -> Picture {
    Picture::from_fn(254, 100, |x, y| {
        Rgba(match (x, y) {
            (44..60, 15..85) => [255, 255, 0, 255],
            _ if (x as f32 - 52.0).hypot(y as f32 - 50.0) < 48.0 => [255, 0, 0, 255],
            (125..250, 20..80) if (x + y / 2) % 23 < 9 => [255; 4],
            _ => [0, 0, 0, 255],
        })
    })
}

impl User {
    fn offered_logo(size: Vec2) -> Self {
        let mut user = Self::start_in(size, Host::default(), 1.0);
        user.open(Editor::starter(Chip::Stv9421));
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("logo.png");
        logo().save(&path).unwrap();
        user.menu("Add", "Add a picture…");
        user.enter(&path.to_string_lossy());
        user.wait_for("The page then takes");
        user
    }

    /// Waits until the dialog's result is that of its settings, and clicks its main button.
    fn apply_import(&mut self, button: &str) {
        use egui_kittest::kittest::NodeT;
        self.wait_for(button);
        while self.window.get_by_label(button).accesskit_node().is_disabled() {
            std::thread::yield_now();
            self.window.step();
        }
        self.click(button);
    }

    fn type_cells(&mut self, across: &str, down: &str) {
        for (field, cells) in [("Cells across", across), ("Cells down", down)] {
            self.click(field);
            self.enter(cells);
        }
    }

    fn glyph_cells(&self) -> Size {
        self.glyph().extent(self.design().chip().cell())
    }
}

#[test]
fn a_logo_replaces_the_placeholder_in_a_size_that_keeps_its_colours() {
    let mut user = User::offered_logo(vec2(1280.0, 720.0));
    assert!(user.sees("254 × 100 pixels") && !user.sees("this size loses"));
    user.apply_import("Place at the caret");
    assert!(user.find("type").is_none() && !user.app().derived.compiled().has_errors());

    user.click("Glyphs");
    let is_red = |shape: &Shape| matches!(shape, Shape::Rect(rect) if rect.fill == Color32::RED && rect.rect.height() > 60.0);
    assert!(user.window.output().shapes.iter().any(|clipped| is_red(&clipped.shape)));
}

#[test]
fn a_typed_size_is_explained_and_outlasts_a_change_of_place() {
    let mut user = User::offered_logo(vec2(1280.0, 720.0));
    user.type_cells("14", "1");
    user.wait_for("columns are only margin");
    assert!(user.sees("% of the yellow"));
    user.click("Put it");
    user.click("On a new page");
    user.apply_import("Add the page");
    assert_eq!(user.glyph_cells(), Size::new(14, 1));
}

#[test]
fn the_largest_size_fits() {
    let mut user = User::offered_logo(vec2(1280.0, 720.0));
    user.type_cells("20", "6");
    user.wait_for("does not fit");
    user.click("Largest that fits");
    user.apply_import("Place at the caret");
    assert!(user.glyph_cells().width >= 8 && !user.app().derived.compiled().has_errors());
}

#[test]
fn a_shape_leaves_no_tile_where_it_only_passed() {
    let mut user = User::offered_logo(vec2(1280.0, 720.0));
    user.type_cells("14", "1");
    user.apply_import("Place at the caret");
    let tiles =
        |user: &User| user.design().cells().filter(|cell| cell.content != Content::SPACE).count();
    let before = tiles(&user);
    user.click("Glyphs");
    user.window.state_mut().view.tools.dots =
        crate::gui::state::DotTool::Draw(crate::edit::paint::Shape::Line);
    user.paint(PointerButton::Primary, &[(1, 1), (30, 9), (8, 9)]);
    assert_eq!(tiles(&user), before + 1);
}

#[test]
fn the_buttons_of_an_import_stay_in_a_low_window() {
    let capture = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/cases/capture.sr");
    for size in [vec2(853.0, 466.0), crate::gui::app::LEAST_WINDOW] {
        let mut user = User::offered_logo(size);
        let bottom = |user: &User| user.window.get_by_label("Cancel").rect().bottom();
        assert!(bottom(&user) < size.y - 20.0, "{}", bottom(&user));
        user.click("Cancel");
        user.window.state_mut().open_or_import(&capture);
        user.wait_for("in 1 load");
        assert!(bottom(&user) < size.y - 20.0, "{}", bottom(&user));
    }
}
