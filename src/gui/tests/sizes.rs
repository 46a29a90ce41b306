//! The window draws at any size, whatever its panels were dragged to.

use eframe::egui::pos2;
use proptest::prelude::*;
use proptest::sample::select;
use strum::VariantArray;

use super::*;
use crate::design::examples::EXAMPLES;
use crate::gui::app::LEAST_WINDOW;
use crate::gui::state::{Action, Tab, Workspace};
use crate::util::property::cases;

impl User {
    fn screen_width(&self) -> f32 {
        self.window.get_by_label("Screen").rect().width()
    }

    fn with_widest_panels() -> Self {
        let mut user = Self::start();
        let before = user.screen_width();
        let edges = user.window.get_all_by_label("Resize panel").map(|edge| edge.rect().center());
        for edge in edges.collect::<Vec<_>>() {
            let middle = pos2(600.0, edge.y);
            user.drag(PointerButton::Primary, &[edge, edge.lerp(middle, 0.1), middle, middle]);
        }
        assert!(user.screen_width() < before - 250.0, "both panels have grown");
        user
    }

    fn resize(&mut self, size: Vec2) {
        self.window.set_size(size);
        self.settle();
    }
}

#[test]
fn the_widest_panels_give_way_to_the_picture_in_the_least_window() {
    let mut user = User::with_widest_panels();
    user.resize(LEAST_WINDOW);
    assert!(user.screen_width() > 250.0);
}

fn side() -> impl Strategy<Value = f32> {
    prop_oneof![select(&[0.0, 1.0, 64.0, 420.0, 760.0][..]), 0f32..1300.0]
}

/// A size, and what is on the screen at that size.
fn scene() -> impl Strategy<Value = (Vec2, Workspace, Option<Tab>, Option<Action>)> {
    const OPENERS: &[Action] = &[
        Action::Find,
        Action::AllModes,
        Action::ZoomIn,
        Action::New,
        Action::Open,
        Action::Shortcuts,
        Action::Palette,
        Action::Wiring,
    ];
    (
        (side(), side()).prop_map(Vec2::from),
        select(&[Workspace::Design, Workspace::Glyphs, Workspace::Play, Workspace::Map][..]),
        prop::option::weighted(0.9, select(Tab::VARIANTS)),
        prop::option::of(select(OPENERS)),
    )
}

proptest! {
    #![proptest_config(ProptestConfig { max_shrink_iters: 0, ..cases(4) })]

    #[test]
    fn any_size_draws(example in 0..EXAMPLES.len(), scenes in prop::collection::vec(scene(), 16)) {
        let mut user = User::with_widest_panels();
        user.open(EXAMPLES[example].design());
        for (size, workspace, tab, action) in scenes {
            let app = user.window.state_mut();
            (app.view.workspace, app.preferences.tab) = (workspace, tab);
            app.dialogs.clear();
            app.commands.asked.extend(action);
            user.window.hover_at((size / 2.0).to_pos2());
            user.resize(size);
            prop_assert!(user.sees("RAM"));
        }
    }
}

#[test]
fn a_huge_window_draws() {
    let mut user = User::start();
    for size in [vec2(16_000.0, 420.0), vec2(760.0, 16_000.0), vec2(16_000.0, 16_000.0)] {
        user.resize(size);
        assert!(user.screen_width() > size.x - 800.0);
    }
}
