//! Where each panel goes.

use eframe::egui::{CentralPanel, Frame, Margin, Panel, Rect, Ui, UiBuilder, Vec2, vec2};

use super::App;
use crate::gui::panels::{bench, bottom, hints, menu_bar, status, toolbar};
use crate::gui::state::{Tab, Workspace};
use crate::gui::widgets::{detail, theme};

/// The least space that the panels are laid out in. A window that is smaller still, as a tiling
/// desktop may make it, shows a part of that.
pub const LEAST_WINDOW: Vec2 = vec2(760.0, 420.0);
const LEAST_LIST_WIDTH: f32 = 130.0;
const LEAST_MIDDLE_WIDTH: f32 = 320.0;
const LEAST_DETAILS_WIDTH: f32 = 280.0;
const LEAST_MANUAL_WIDTH: f32 = 280.0;
/// The manual takes the list's place where it would leave less than this beside it.
const WIDTH_BESIDE_MANUAL: f32 = 1000.0;
/// In a narrower window, the bottom tabs would not fit between the side panels, and run below them.
const WIDE_WINDOW: f32 = 1240.0;

impl App {
    pub(super) fn show_panels(&mut self, ui: &mut Ui) {
        let window = ui.available_rect_before_wrap();
        let space = Rect::from_min_size(window.min, window.size().max(LEAST_WINDOW));
        ui.scope_builder(UiBuilder::new().max_rect(space), |ui| self.lay_out(ui));
    }

    fn lay_out(&mut self, ui: &mut Ui) {
        if self.preferences.tab != Some(Tab::Board) {
            self.panels.board.plugged.stop_watching();
        }
        self.show_bars(ui);
        self.show_manual(ui);
        let width = ui.available_width();
        let is_on_bench = self.view.workspace == Workspace::Bench;
        let has_low_hex =
            is_on_bench && bench::is_low(ui) && self.preferences.tab != Some(Tab::Board);
        let is_wide = width >= WIDE_WINDOW || has_low_hex;
        if is_on_bench && self.bench.get().is_none() {
            CentralPanel::no_frame().show(ui, |ui| self.show_middle(ui));
            return;
        }
        if !is_wide {
            self.show_bottom(ui);
        }
        let side = Frame::side_top_panel(ui.style()).inner_margin(8);
        let shows_bytes = self.preferences.shows_bytes || is_on_bench;
        if self.panels.manual.is_none() || width >= WIDTH_BESIDE_MANUAL {
            let spare = width - LEAST_MIDDLE_WIDTH - LEAST_DETAILS_WIDTH;
            // The Bench lists sentences, where the others list pictures and names.
            let (id, scale) = if is_on_bench { ("bench list", 1.7) } else { ("list", 1.0) };
            Panel::left(id)
                .frame(side)
                .default_size((scale * width / 7.2).clamp(LEAST_LIST_WIDTH, scale * 210.0))
                .size_range(LEAST_LIST_WIDTH..=spare.clamp(LEAST_LIST_WIDTH, scale * 300.0))
                .show(ui, |ui| detail::with_bytes_if(ui, shows_bytes, |ui| self.show_list(ui)));
        }
        let middle = if has_low_hex { bench::HEX_WIDTH } else { LEAST_MIDDLE_WIDTH };
        let spare = ui.available_width() - middle;
        let has_details = self.view.workspace != Workspace::Map || self.panels.map.plays;
        if has_details && (self.panels.manual.is_none() || spare >= LEAST_DETAILS_WIDTH) {
            Panel::right("details")
                .frame(side)
                .default_size(300.0)
                .size_range(LEAST_DETAILS_WIDTH..=spare.clamp(LEAST_DETAILS_WIDTH, 460.0))
                .show(ui, |ui| detail::with_bytes_if(ui, shows_bytes, |ui| self.show_details(ui)));
        }
        if is_wide {
            self.show_bottom(ui);
        }
        CentralPanel::no_frame().show(ui, |ui| self.show_middle(ui));
    }

    fn show_bars(&mut self, ui: &mut Ui) {
        let Self { document, view, derived, preferences, board, commands, .. } = self;
        let editor = &mut document.editor;
        let bar = Frame::side_top_panel(ui.style()).inner_margin(Margin::symmetric(8, 4));
        let thin_bar = bar.inner_margin(Margin::symmetric(8, 1));
        let has_hints = matches!(view.workspace, Workspace::Design | Workspace::Play);
        let hint = preferences.hint.filter(|_| has_hints);
        commands.pointed_out = hint.and_then(hints::action_of);
        Panel::top("menu").frame(thin_bar).show(ui, |ui| menu_bar::show(ui, preferences, commands));
        Panel::top("tools")
            .frame(bar)
            .show(ui, |ui| toolbar::show(ui, editor, view, preferences, board, commands));
        Panel::bottom("status")
            .frame(thin_bar)
            .show(ui, |ui| status::show(ui, editor, view, derived, preferences, board));
        if hint.is_some() {
            Panel::top("hint")
                .frame(bar.fill(theme::colours(ui).selected))
                .show(ui, |ui| hints::show(ui, &mut preferences.hint, commands));
        }
        if document.is_changed_on_disk() {
            Panel::top("changed")
                .frame(bar.fill(theme::colours(ui).selected))
                .show(ui, |ui| toolbar::changed_on_disk(ui, &document.name(), commands));
        }
    }

    fn show_manual(&mut self, ui: &mut Ui) {
        let Some(manual) = &mut self.panels.manual else { return };
        let most = ui.available_width() - LEAST_MIDDLE_WIDTH;
        let stays_open = Panel::left("manual")
            .frame(Frame::side_top_panel(ui.style()).inner_margin(10))
            .default_size(380.0)
            .size_range(LEAST_MANUAL_WIDTH..=most.max(LEAST_MANUAL_WIDTH))
            .show(ui, |ui| manual.show(ui));
        if !stays_open.inner {
            self.panels.manual = None;
        }
    }

    fn show_bottom(&mut self, ui: &mut Ui) {
        if self.view.workspace == Workspace::Bench {
            return self.show_bench_bottom(ui);
        }
        let tab = self.preferences.tab;
        bottom::panel(ui, tab).show(ui, |ui| {
            bottom::tabs(ui, &self.derived, &mut self.commands);
            if let Some(tab) = tab {
                bottom::confined(ui, |ui| self.show_tab(ui, tab));
            }
        });
    }

    fn show_bench_bottom(&mut self, ui: &mut Ui) {
        let panel = if bench::is_low(ui) && self.preferences.tab != Some(Tab::Board) {
            bottom::open_panel(ui, "low bench tabs", bench::LOW_HEX)
                .min_size(bench::LOW_HEX)
                .default_size(bench::LOW_HEX)
        } else {
            bottom::open_panel(ui, "bench tabs", 200.0)
        };
        panel.show(ui, |ui| {
            bench::tabs(ui, &mut self.commands);
            if self.preferences.tab == Some(Tab::Board) {
                self.show_tab(ui, Tab::Board);
            } else if let Some(open) = self.bench.get_mut() {
                self.panels.bench.hex.show(ui, open, &mut self.view, &mut self.notices);
            }
        });
    }
}
