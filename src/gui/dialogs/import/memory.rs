//! The settings of a memory image, and stepping through a log.

use std::path::Path;

use eframe::egui::{Button, Key, RichText, Slider, TextStyle, Ui};
use strum::VariantArray;

use crate::chip::{Chip, Image, screen};
use crate::font::Font;
use crate::formats::capture;
use crate::gui::state::ViewState;
use crate::gui::widgets::monitor::Monitor;
use crate::gui::widgets::theme::{self, Icon};
use crate::gui::widgets::{self, form, monitor};
use crate::import::{FileKind, MemoryImport};
use crate::preview::Preview;
use crate::signal::VideoMode;

pub fn is_memory(path: &Path, bytes: &[u8]) -> bool {
    /// Every other kind of file is recognised within this many bytes.
    const TELLING_BYTES: usize = 4096;
    capture::is_session(bytes)
        || FileKind::of(path, &bytes[..bytes.len().min(TELLING_BYTES)]) == Ok(FileKind::Memory)
}

/// Draws the list of chips, and returns the one that the user has just chosen.
pub fn chip(ui: &mut Ui, chip: Chip) -> Option<Chip> {
    let mut chosen = chip;
    form::form(ui, "chip", |ui| {
        form::list(ui, ("Chip", ""), &mut chosen, Chip::VARIANTS.iter().copied(), Chip::to_string);
    });
    (chosen != chip).then_some(chosen)
}

#[derive(Default)]
pub struct Stepper {
    shown: Option<(Preview, Monitor<()>)>,
}

impl Stepper {
    /// Draws the image's settings, and returns whether any changed.
    pub fn settings(&mut self, ui: &mut Ui, memory: &mut MemoryImport) -> bool {
        let before = (memory.video.clone(), memory.writes);
        let chip = memory.dump.image.chip();
        let count = memory.dump.writes.len();
        if chip.spec().has_line_pll {
            form::form(ui, "mode", |ui| {
                form::list(
                    ui,
                    ("Made for", ""),
                    &mut memory.video,
                    VideoMode::standard(),
                    |mode| mode.name.clone(),
                );
            });
        }
        if count > 0 {
            ui.add_space(8.0);
            widgets::caption(ui, "Step through the log");
            ui.horizontal(|ui| {
                for (icon, name, key, step) in [
                    (Icon::ChevronLeft, "One write back", Key::PageUp, -1),
                    (Icon::ChevronRight, "One write on", Key::PageDown, 1),
                ] {
                    let button = ui
                        .add(Button::new(theme::icon(icon)))
                        .accessible_name(name)
                        .on_hover_text(format!("{name}  ({})", key.name()));
                    if button.clicked() || ui.input(|input| input.key_pressed(key)) {
                        memory.writes = memory.writes.saturating_add_signed(step).min(count);
                    }
                }
                ui.spacing_mut().slider_width = 150.0;
                ui.name_inputs("Writes", |ui| ui.add(Slider::new(&mut memory.writes, 0..=count)));
            });
            let row_height =
                ui.text_style_height(&TextStyle::Monospace) + ui.spacing().item_spacing.y;
            let rows = ((ui.available_height() / row_height) as usize).min(12);
            for (number, run) in (1..)
                .zip(&memory.dump.writes[..memory.writes])
                .skip(memory.writes.saturating_sub(rows))
            {
                let text = RichText::new(format!("{number:5}  {}", chip.write(run))).monospace();
                ui.add(
                    eframe::egui::Label::new(if number == memory.writes {
                        text
                    } else {
                        text.weak()
                    })
                    .truncate(),
                );
            }
        }
        let is_changed = before != (memory.video.clone(), memory.writes);
        if is_changed {
            self.shown = None;
        }
        is_changed
    }

    /// The monitor after the writes so far, with the display on or off as they leave it.
    pub fn show(&mut self, ui: &mut Ui, memory: &MemoryImport, view: &ViewState) {
        let (preview, monitor) = self.shown.get_or_insert_with(|| {
            let image: Image = memory.dump.after(memory.writes).image;
            (
                Preview::new(
                    &image,
                    &Font::stand_in(image.chip()).rom,
                    screen::of_image(&image, &memory.video),
                ),
                Monitor::default(),
            )
        });
        let rect = monitor::fit(
            ui.painter(),
            ui.available_rect_before_wrap(),
            preview.screen.window.aspect,
        );
        monitor.paint(
            ui.painter(),
            rect,
            &view.backdrop,
            ((), preview),
            monitor::current_frame(ui.ctx(), preview),
        );
    }
}
