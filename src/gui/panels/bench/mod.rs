//! The Bench: a chip's memory as bytes, with the screen that they give and a log's timeline.

mod bar;
mod hex;
mod hex_keys;
mod inspector;
mod mapping;
mod marks;
mod screen;
mod screen_keys;
mod timeline;
mod transport;
mod walk;
mod warnings;

use eframe::egui::{Align, Color32, Frame, Layout, Margin, Panel, RichText, Spinner, Ui};

use crate::chip::WordKind;
use crate::gui::state::{Action, BenchState, Notices, OpenBench, Tab, ViewState};
use crate::gui::widgets::theme::{self, Colours};
use crate::gui::widgets::{self, Commands};

/// The height of the hex view in a low window: its tabs, and three rows.
pub const LOW_HEX: f32 = 84.0;
/// The width that shows whole rows of the hex view.
pub const HEX_WIDTH: f32 = 376.0;

/// Whether the window is so low that the screen and the side panels need all the height they can get.
pub fn is_low(ui: &Ui) -> bool {
    ui.ctx().content_rect().height() < 620.0
}

#[derive(Default)]
pub struct BenchPanels {
    pub screen: screen::ScreenView,
    pub hex: hex::Hex,
    pub inspector: inspector::Inspector,
    timeline: timeline::TimelineList,
    transport: transport::Transport,
    /// Whether the list is the walk, where it could be a timeline.
    lists_walk: bool,
}

impl BenchPanels {
    /// Puts the keyboard into the timeline's search.
    pub fn search(&mut self) {
        self.lists_walk = false;
        self.timeline.wants_keyboard = true;
    }

    pub fn show_list(&mut self, ui: &mut Ui, open: &mut OpenBench) {
        let has_log = open.bench.log().is_some();
        if has_log {
            ui.horizontal(|ui| {
                ui.selectable_value(&mut self.lists_walk, false, "Timeline");
                ui.selectable_value(&mut self.lists_walk, true, "Walk")
                    .on_hover_text("The registers, descriptors and glyphs that make this screen");
            });
        } else {
            widgets::caption(ui, "Walk");
        }
        if has_log && !self.lists_walk {
            self.timeline.show(ui, open);
        } else {
            walk::show(ui, open);
        }
    }

    pub fn show_middle(
        &mut self,
        ui: &mut Ui,
        state: &mut BenchState,
        view: &mut ViewState,
        commands: &mut Commands,
        notices: &mut Notices,
    ) {
        let is_reading = state.is_reading();
        let Some(open) = state.get_mut() else { return welcome(ui, is_reading, commands) };
        let frame = Frame::side_top_panel(ui.style()).inner_margin(Margin::symmetric(8, 3));
        Panel::top("bench bar")
            .frame(frame)
            .show(ui, |ui| bar::show(ui, open, commands, &self.screen.pixel_view));
        if open.bench.log().is_some() {
            Panel::bottom("transport")
                .frame(frame)
                .show(ui, |ui| self.transport.show(ui, open, commands));
        }
        self.screen.show(ui, open, view, notices);
    }
}

/// The row over the bytes, which gives way to the Board tab.
pub fn tabs(ui: &mut Ui, commands: &mut Commands) {
    ui.horizontal(|ui| {
        for tab in [Tab::Memory, Tab::Board] {
            commands.switch(ui, Action::ShowTab(tab), tab.to_string());
        }
        if ui.available_width() < 200.0 {
            return;
        }
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            let colours = theme::colours(ui);
            for (name, kind) in [
                ("Glyphs", WordKind::Slice),
                ("Strings", WordKind::Code),
                ("Descriptors", WordKind::Descriptor),
            ] {
                ui.label(
                    RichText::new(format!("■ {name}")).small().color(colour_of(kind, colours)),
                );
            }
        });
    });
}

fn colour_of(kind: WordKind, colours: &Colours) -> Color32 {
    match kind {
        WordKind::Descriptor => colours.descriptors,
        WordKind::Code => colours.strings,
        WordKind::Slice => colours.glyphs,
        WordKind::Register(_) => colours.faint,
    }
}

/// What the Bench shows while nothing is on it.
fn welcome(ui: &mut Ui, is_reading: bool, commands: &mut Commands) {
    let space = ui.available_rect_before_wrap();
    ui.painter().rect_filled(space, 0, theme::colours(ui).stage);
    if is_reading {
        ui.put(space, Spinner::new().size(24.0));
        return;
    }
    ui.vertical_centered(|ui| {
        ui.add_space((space.height() / 2.0 - 110.0).max(0.0));
        ui.heading("A chip's memory, with no design");
        ui.weak("Edit any byte of a memory image, a bus log, a capture or a board,");
        ui.weak("and step through the writes that drew each screen.");
        ui.add_space(12.0);
        for action in [Action::OpenBytes, Action::PageAsBytes, Action::BoardAsBytes] {
            commands.button(ui, action);
        }
    });
}
