//! Starting a design: empty, for a chip, or from an example.

use eframe::egui::{Button, Rect, RichText, Sense, Ui, vec2};
use strum::VariantArray;

use super::{Dialog, Flow, buttons};
use crate::chip::Chip;
use crate::compile::{Compiled, View};
use crate::design::examples::EXAMPLES;
use crate::edit::Editor;
use crate::gui::desk::Desk;
use crate::gui::widgets::{self, monitor, monitor::Monitor};
use crate::preview::Preview;
use crate::video::Backdrop;

const CARD_WIDTH: f32 = 140.0;
const CARDS_A_ROW: usize = 6;

pub struct NewDesign {
    /// One for each example.
    thumbnails: Vec<(Chip, Preview, Monitor<()>)>,
}

impl NewDesign {
    pub fn new() -> Self {
        let designs = EXAMPLES.iter().map(|example| example.design());
        let thumbnail = |design: crate::design::Design| {
            (design.chip(), Preview::of_page(&Compiled::new(&design), View::default()), Monitor::default())
        };
        Self { thumbnails: designs.map(thumbnail).collect() }
    }
}

impl Dialog for NewDesign {
    fn title(&self) -> String {
        "New design".into()
    }

    fn show(&mut self, ui: &mut Ui, desk: &mut Desk) -> Flow {
        ui.set_width(CARDS_A_ROW as f32 * (CARD_WIDTH + ui.spacing().item_spacing.x));
        let mut chosen = None;
        widgets::caption(ui, "Start empty, for this chip");
        ui.horizontal_wrapped(|ui| {
            for &chip in Chip::VARIANTS {
                let text = format!("{chip}\n{}", chip.spec().summary.replacen(", ", "\n", 1));
                if ui.add_sized([CARD_WIDTH, 62.0], Button::new(text)).accessible_name(chip.to_string()).clicked() {
                    chosen = Some(Editor::starter(chip));
                }
            }
        });
        ui.add_space(8.0);
        widgets::caption(ui, "Or from an example");
        ui.horizontal_wrapped(|ui| {
            for (example, (chip, preview, monitor)) in EXAMPLES.iter().zip(&mut self.thumbnails) {
                let card = widgets::painted_button(ui, vec2(CARD_WIDTH, 150.0), Sense::click(), example.title, false);
                widgets::paint_entry(ui, &card, false);
                let room = Rect::from_min_size(card.rect.min, vec2(CARD_WIDTH, 113.0)).shrink(4.0);
                monitor.paint(
                    ui.painter(),
                    monitor::fit(ui.painter(), room, preview.screen.window.aspect),
                    &Backdrop::Desktop,
                    ((), preview),
                    0,
                );
                widgets::paint_text(ui, room.left_bottom() + vec2(0.0, 13.0), room.width(), example.title);
                widgets::paint_text(
                    ui,
                    room.left_bottom() + vec2(0.0, 29.0),
                    room.width(),
                    RichText::new(chip.to_string()).small().weak(),
                );
                if card.clicked() {
                    chosen = Some(example.design());
                }
            }
        });
        let is_done = buttons(ui, |ui| ui.button("Cancel").clicked()) || chosen.is_some();
        chosen.into_iter().for_each(|design| desk.start_with(design));
        Flow::close_if(is_done)
    }
}
