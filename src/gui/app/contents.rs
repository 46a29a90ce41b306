//! What each panel holds in each workspace, and which parts of the state that is given.

use eframe::egui::{Rect, ScrollArea, Ui, UiBuilder};

use super::App;
use crate::gui::panels::bench::BenchPanels;
use crate::gui::panels::board::BoardPanel;
use crate::gui::panels::canvas::Canvas;
use crate::gui::panels::inspector::Inspector;
use crate::gui::panels::manual::Manual;
use crate::gui::panels::map::MapRoom;
use crate::gui::panels::page_side::PageSide;
use crate::gui::panels::painter::Painter;
use crate::gui::panels::play::Play;
use crate::gui::panels::timing::TimingPanel;
use crate::gui::panels::tv::TvPanel;
use crate::gui::panels::{languages, memory, painter, problems, styles, values};
use crate::gui::state::{Tab, Workspace};
use crate::menu::Player;

/// The panels that remember something of their own, such as a zoom.
#[derive(Default)]
pub struct Panels {
    pub canvas: Canvas,
    pub painter: Painter,
    pub map: MapRoom,
    pub play: Play,
    pub bench: BenchPanels,
    pub manual: Option<Manual>,
    /// Where the middle of the window was last drawn.
    pub middle: Option<Rect>,
    glyph_details: painter::Details,
    pages: PageSide,
    values: values::ValuesPanel,
    languages: languages::LanguagesPanel,
    inspector: Inspector,
    timing: TimingPanel,
    pub(super) board: BoardPanel,
    tv: TvPanel,
}

impl App {
    pub(super) fn show_list(&mut self, ui: &mut Ui) {
        let Self { document, bench, view, derived, preferences, commands, panels, .. } = self;
        let editor = &mut document.editor;
        match view.workspace {
            Workspace::Design | Workspace::Map => {
                panels.pages.show(ui, editor, derived, preferences, commands);
            }
            Workspace::Glyphs => painter::list::show(ui, editor, view, commands),
            Workspace::Play => panels.play.bus_cost(ui, commands),
            Workspace::Bench => {
                if let Some(open) = bench.get_mut() {
                    panels.bench.show_list(ui, open);
                }
            }
        }
    }

    pub(super) fn show_details(&mut self, ui: &mut Ui) {
        let Self { document, view, derived, preferences, board, commands, notices, panels, .. } =
            self;
        let editor = &mut document.editor;
        match view.workspace {
            Workspace::Design => panels.inspector.show(ui, editor, view, derived, commands),
            Workspace::Glyphs => {
                panels.glyph_details.show(ui, editor, view, derived, commands, notices);
            }
            Workspace::Map => {
                panels.play.follow(ui, editor, view, preferences, board, notices);
                let space = ui.available_rect_before_wrap();
                let square = space.with_max_y(space.bottom().min(space.top() + space.width()));
                ui.scope_builder(UiBuilder::new().max_rect(square), |ui| {
                    panels.play.show(ui, view, derived, preferences, board, commands);
                });
                ui.take_available_space();
            }
            Workspace::Play => panels.play.firmware(ui, editor, preferences, board, commands),
            Workspace::Bench => {
                if let Some(open) = self.bench.get_mut() {
                    panels.bench.inspector.show(ui, open);
                }
            }
        }
    }

    pub(super) fn show_middle(&mut self, ui: &mut Ui) {
        let Self { document, view, derived, preferences, board, commands, notices, panels, .. } =
            self;
        let editor = &mut document.editor;
        panels.middle = Some(ui.available_rect_before_wrap());
        match view.workspace {
            Workspace::Design => {
                panels.canvas.show(ui, editor, view, derived, preferences, commands);
            }
            Workspace::Glyphs => panels.painter.show(ui, editor, view, commands, notices),
            Workspace::Map => {
                let running = panels.play.running(editor).and_then(Player::page);
                panels.map.follow(ui, derived, notices);
                panels.map.show(ui, editor, view, running, commands, notices);
            }
            Workspace::Bench => {
                panels.bench.show_middle(ui, &mut self.bench, view, commands, notices);
            }
            Workspace::Play => {
                panels.play.follow(ui, editor, view, preferences, board, notices);
                panels.play.show(ui, view, derived, preferences, board, commands);
            }
        }
    }

    pub(super) fn show_tab(&mut self, ui: &mut Ui, tab: Tab) {
        let Self { document, view, derived, preferences, board, commands, notices, panels, .. } =
            self;
        let editor = &mut document.editor;
        let scrolled = ScrollArea::both().id_salt(tab.to_string()).auto_shrink(false);
        match tab {
            Tab::Problems => problems::show(ui, editor, view, derived, preferences),
            Tab::Memory => {
                let scrolled = scrolled.vscroll(false);
                scrolled.show(ui, |ui| memory::show(ui, editor, view, derived, commands));
            }
            Tab::Styles => scrolled.show(ui, |ui| styles::show(ui, editor, commands)).inner,
            Tab::Values => scrolled.show(ui, |ui| panels.values.show(ui, editor, notices)).inner,
            Tab::Languages => panels.languages.show(ui, editor, commands, notices),
            Tab::Timing => {
                scrolled.show(ui, |ui| panels.timing.show(ui, editor, view, derived, commands));
            }
            Tab::Board => panels.board.show(ui, editor, derived, preferences, board, commands),
            Tab::Tv => {
                let is_playing = view.workspace == Workspace::Play;
                let running = panels.play.running(editor).filter(|_| is_playing);
                let set = scrolled.show(ui, |ui| {
                    panels.tv.show(ui, editor, view, derived, preferences, commands, running)
                });
                for (value, number) in set.inner {
                    panels.play.set_value(ui, preferences, board, value, number);
                }
            }
        }
    }
}
