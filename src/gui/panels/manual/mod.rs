//! The built-in manual, at the left of the window, so that its steps can be followed beside it.

mod book;
mod markdown;
mod typeset;

use book::{BOOK, Passage};
use eframe::egui::{Align, Button, Label, Layout, RichText, ScrollArea, TextEdit, Ui, vec2};
use typeset::Typesetter;

use crate::gui::widgets;
use crate::gui::widgets::theme::{self, Icon};

/// A page takes some frames to find its layout. Until then, the open passage is kept at the top.
const SETTLING_FRAMES: u8 = 3;
const MOST_RESULTS: usize = 40;
const EXCERPT_LETTERS: usize = 140;

#[derive(Default)]
pub struct Manual {
    open: Passage,
    /// The frames for which the page has shown, up to [`SETTLING_FRAMES`].
    frames_shown: u8,
    /// The passages that Back leads to, the last one first.
    trail: Vec<Passage>,
    typesetter: Typesetter,
    query: String,
    /// What the query finds. While there is a query, this shows in place of the page.
    results: Vec<Passage>,
}

impl Manual {
    pub fn at_contents() -> Self {
        Self::default()
    }

    pub fn at_tutorial() -> Self {
        let mut manual = Self::default();
        manual.turn_to(Passage::of_link("tutorial.md", 0).expect("the tutorial is built in"));
        manual
    }

    fn turn_to(&mut self, passage: Passage) {
        let trail = std::mem::take(&mut self.trail);
        let typesetter = Typesetter::for_page(passage.page);
        *self = Self { open: passage, trail, typesetter, ..Self::default() };
    }

    fn follow(&mut self, from: Passage, to: Passage) {
        self.trail.push(from);
        self.turn_to(to);
    }

    /// Draws the manual, and returns whether it stays open.
    pub fn show(&mut self, ui: &mut Ui) -> bool {
        let stays_open = ui.horizontal(|ui| self.show_bar(ui)).inner;
        ui.separator();
        let area = ScrollArea::vertical().auto_shrink(false).animated(false);
        if self.query.trim().is_empty() {
            area.id_salt(self.open.page).show(ui, |ui| self.show_page(ui));
        } else {
            area.id_salt("results").show(ui, |ui| self.show_results(ui));
        }
        stays_open
    }

    fn show_bar(&mut self, ui: &mut Ui) -> bool {
        ui.spacing_mut().item_spacing.x = 2.0;
        let back = Button::new(theme::icon(Icon::ArrowLeft)).frame_when_inactive(false);
        let back =
            ui.add_enabled(!self.trail.is_empty(), back).accessible_name("Back in the manual");
        if back.on_hover_text("Back").on_disabled_hover_text("Follow a link first").clicked()
            && let Some(passage) = self.trail.pop()
        {
            self.turn_to(passage);
        }
        if widgets::icon_button(ui, Icon::List, "Contents").clicked() {
            self.follow(self.open, Passage::default());
        }
        let rest = ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            let is_closed = widgets::icon_button(ui, Icon::X, "Close the manual").clicked();
            let name = "Search the manual";
            let field = TextEdit::singleline(&mut self.query).hint_text(name);
            if ui.add_sized(vec2(ui.available_width(), 22.0), field).accessible_name(name).changed()
            {
                self.results = book::search(&self.query);
            }
            !is_closed
        });
        rest.inner
    }

    fn show_page(&mut self, ui: &mut Ui) {
        ui.spacing_mut().item_spacing.y = 8.0;
        for (block, content) in BOOK[self.open.page].blocks.iter().enumerate() {
            let drawn = ui.push_id(block, |ui| self.typesetter.block(ui, content)).response;
            if self.frames_shown < SETTLING_FRAMES && block == self.open.block {
                self.frames_shown += 1;
                ui.ctx().request_repaint();
                drawn.scroll_to_me(Some(Align::TOP));
            }
            if let Some(target) = self.typesetter.clicked {
                ui.ctx().request_repaint();
                return self.follow(Passage { block, ..self.open }, target);
            }
        }
    }

    fn show_results(&mut self, ui: &mut Ui) {
        if self.results.is_empty() {
            ui.weak("No passage has all these words.");
        }
        let mut chosen = None;
        for &passage in self.results.iter().take(MOST_RESULTS) {
            chosen = ui.link(passage.title()).clicked().then_some(passage).or(chosen);
            let text = passage.text().replace('\n', " ");
            let mut excerpt: String = text.chars().take(EXCERPT_LETTERS).collect();
            excerpt.extend((excerpt.len() < text.len()).then_some('…'));
            ui.add(Label::new(RichText::new(excerpt).small().weak()).wrap());
            ui.add_space(4.0);
        }
        if self.results.len() > MOST_RESULTS {
            ui.weak(format!("…and {} more. Add a word.", self.results.len() - MOST_RESULTS));
        }
        if let Some(passage) = chosen {
            self.follow(self.open, passage);
        }
    }
}

#[cfg(test)]
mod tests {
    use eframe::egui::MissingGlyphPolicy;
    use egui_kittest::Harness;

    use super::*;

    #[test]
    fn every_page_keeps_within_a_narrow_panel() {
        let show = |ui: &mut Ui, (manual, width): &mut (Option<Manual>, f32)| {
            if let Some(manual) = manual {
                *width = ui.vertical(|ui| manual.show_page(ui)).response.rect.width();
            }
        };
        let mut window =
            Harness::builder().with_size(vec2(280.0, 600.0)).build_ui_state(show, (None, 0.0));
        theme::install(&window.ctx);
        // The page on right-to-left languages has Hebrew, which only a system's fonts have.
        window.ctx.set_missing_glyph_policy(MissingGlyphPolicy::Tofu);
        for page in 0..BOOK.len() {
            let top = Passage { page, block: 0 };
            window.state_mut().0.insert(Manual::default()).turn_to(top);
            window.run_steps(2);
            assert!((100.0..=280.0).contains(&window.state().1), "{}", top.title());
        }
    }
}
