//! The window, driven as a user would drive it: by the names of its controls, the keyboard and the
//! pointer.

mod allow;
mod bench;
mod board;
mod bytes;
mod comparing;
mod counted;
mod editing;
mod failures;
mod firmware;
mod first_start;
mod idle;
mod imports;
mod layout;
mod logo;
mod main_job;
mod map;
mod menus;
mod outline;
mod outputs;
mod plain_words;
mod random;
mod rare_bits;
mod recovery;
mod refusals;
mod right_to_left;
mod rows;
mod safety;
#[cfg(feature = "screenshots")]
mod screenshots;
mod scripts;
mod sharing;
mod sizes;
mod stored;
mod styles;
mod systems;
mod translations;
mod troubleshooting;
mod tv;
mod values;

use eframe::egui::{
    Event, Key, MissingGlyphPolicy, Modifiers, OutputCommand, PointerButton, Pos2, Vec2, vec2,
};
use egui_kittest::Harness;
use egui_kittest::kittest::Queryable;

use super::app::{App, Host};
use crate::design::examples::EXAMPLES;
use crate::design::{Content, Design, Glyph};
use crate::edit::{Editor, GridPosition};

pub struct User {
    window: Harness<'static, App>,
}

impl User {
    fn start() -> Self {
        Self::start_on(Host::default(), 1.0)
    }

    fn start_with(design: Design) -> Self {
        let mut user = Self::start();
        user.open(design);
        // Elsewhere a letter that the window's fonts lack is a fault. In a user's text it is not.
        user.window.ctx.set_missing_glyph_policy(MissingGlyphPolicy::Tofu);
        user
    }

    fn start_on(host: Host, scale: f32) -> Self {
        Self::start_in(vec2(1280.0, 1000.0), host, scale)
    }

    /// Starts past the hints, on the example that is made of plain cells.
    fn start_in(size: Vec2, host: Host, scale: f32) -> Self {
        let builder = Harness::builder().with_size(size).with_pixels_per_point(scale);
        let window = builder.build_eframe(|creation| {
            let mut app = App::new(creation, host, None);
            app.preferences.hint = None;
            app.replace_design(EXAMPLES[0].design(), None);
            app
        });
        let mut user = Self { window };
        user.settle();
        user
    }

    fn open(&mut self, design: Design) {
        self.window.state_mut().replace_design(design, None);
    }

    fn settle(&mut self) {
        self.window.run_steps(3);
    }

    fn app(&self) -> &App {
        self.window.state()
    }

    fn editor(&self) -> &Editor {
        &self.app().document.editor
    }

    fn design(&self) -> &Design {
        self.editor().design()
    }

    /// Clicks the control of this name. Of several, it takes the last: that of a dialog or a menu.
    fn click(&mut self, name: &str) {
        self.window.get_all_by_label(name).next_back().expect("there is at least one").click();
        self.settle();
    }

    fn menu(&mut self, menu: &str, item: &str) {
        self.window.get_all_by_label(menu).next().expect("there is at least one").click();
        self.settle();
        // A panel's button for the same action comes after the menu's entry.
        self.window.get_all_by_label(item).next().expect("there is at least one").click();
        self.settle();
    }

    fn sees(&self, text: &str) -> bool {
        self.window.query_all_by_label_contains(text).next().is_some()
    }

    /// Draws frames until `text` shows, for work on another thread.
    fn wait_for(&mut self, text: &str) {
        for _ in 0..20_000 {
            if self.sees(text) {
                return self.settle();
            }
            std::thread::sleep(std::time::Duration::from_millis(1));
            self.window.step();
        }
        panic!("{text:?} never showed");
    }

    /// The text that the last frame put on the clipboard.
    fn copied_text(&self) -> String {
        let text = |command: &OutputCommand| match command {
            OutputCommand::CopyText(text) => Some(text.clone()),
            _ => None,
        };
        self.window.output().platform_output.commands.iter().find_map(text).unwrap()
    }

    fn press(&mut self, modifiers: Modifiers, key: Key) {
        self.window.key_press_modifiers(modifiers, key);
        self.settle();
    }

    fn type_text(&mut self, text: &str) {
        self.window.event(Event::Text(text.into()));
        self.settle();
    }

    /// Replaces what the field that has the keyboard holds, and confirms it.
    fn enter(&mut self, text: &str) {
        self.press(Modifiers::COMMAND, Key::A);
        self.type_text(text);
        self.press(Modifiers::NONE, Key::Enter);
    }

    fn drag(&mut self, button: PointerButton, path: &[Pos2]) {
        let press = |pos, pressed| Event::PointerButton {
            pos,
            button,
            pressed,
            modifiers: Modifiers::NONE,
        };
        self.window.hover_at(path[0]);
        self.window.event(press(path[0], true));
        for &point in &path[1..] {
            self.window.hover_at(point);
        }
        self.window.event(press(path[path.len() - 1], false));
        self.settle();
    }

    fn drag_over(&mut self, spots: &[GridPosition]) {
        let path: Vec<_> =
            spots.iter().map(|&spot| self.app().panels.canvas.centre_of(spot)).collect();
        self.drag(PointerButton::Primary, &path);
    }

    fn paint(&mut self, button: PointerButton, dots: &[(usize, usize)]) {
        let size = self.glyph().dots.size();
        let path: Vec<_> =
            dots.iter().map(|&dot| self.app().panels.painter.centre_of(dot, size)).collect();
        self.drag(button, &path);
    }

    fn glyph(&self) -> &Glyph {
        self.design().glyphs.get(self.app().view.glyph.unwrap()).unwrap()
    }

    /// The spot of the first letter of `text` on the present page.
    fn find(&self, text: &str) -> Option<GridPosition> {
        let editor = self.editor();
        let wanted = text.chars().map(Content::Letter);
        let spots = (0..editor.grid().rows.len()).flat_map(|row| {
            (0..editor.grid().columns).map(move |column| GridPosition { row, column })
        });
        spots.into_iter().find(|spot| {
            (spot.column..).zip(wanted.clone()).all(|(column, letter)| {
                editor.cell(GridPosition { column, ..*spot }).content == letter
            })
        })
    }

    /// Clicks Upload, which is disabled until the RAM is laid out, and waits for the board.
    fn upload(&mut self) {
        while !self.app().derived.compiled().is_settled() {
            std::thread::yield_now();
            self.window.step();
        }
        self.settle();
        self.click("Upload");
        self.wait_for_board();
    }

    fn wait_for_board(&mut self) {
        while self.app().board.is_busy() {
            std::thread::yield_now();
            self.window.step();
        }
        self.settle();
    }
}
