//! The tabs below the canvas. A click on the open one folds it away.

use eframe::egui::{Frame, Margin, Panel, RichText, ScrollArea, Ui};
use strum::VariantArray;

use super::{
    board::BoardPanel, languages, memory, problems::Problems, timing::TimingPanel, tv::TvPanel,
    values,
};
use crate::gui::actions::Action;
use crate::gui::desk::Desk;
use crate::gui::preferences::Tab;
use crate::gui::theme;

const LEAST_HEIGHT: f32 = 120.0;
/// For the picture and the bar over it.
const LEAST_ROOM_ABOVE: f32 = 200.0;

#[derive(Default)]
pub struct Bottom {
    problems: Problems,
    timing: TimingPanel,
    board: BoardPanel,
    tv: TvPanel,
}

impl Bottom {
    pub fn show(&mut self, ui: &mut Ui, desk: &mut Desk) {
        desk.work.sync();
        self.problems.follow(desk);
        let frame = Frame::side_top_panel(ui.style()).inner_margin(Margin::symmetric(8, 4));
        let Some(tab) = desk.preferences.tab else {
            Panel::bottom("folded").frame(frame).show(ui, |ui| tabs(ui, desk, &self.problems));
            return;
        };
        let most = (ui.available_height() - LEAST_ROOM_ABOVE).max(LEAST_HEIGHT);
        Panel::bottom("tabs")
            .frame(frame)
            .resizable(true)
            .default_size(250.0)
            .size_range(LEAST_HEIGHT..=most)
            .show(ui, |ui| {
                tabs(ui, desk, &self.problems);
                let scrolled = ScrollArea::both().id_salt(tab.to_string()).auto_shrink(false);
                match tab {
                    Tab::Problems => self.problems.show(ui, desk),
                    Tab::Memory => {
                        scrolled.vscroll(false).show(ui, |ui| memory::show(ui, desk));
                    }
                    Tab::Values => scrolled.show(ui, |ui| values::show(ui, desk)).inner,
                    Tab::Languages => scrolled.show(ui, |ui| languages::show(ui, desk)).inner,
                    Tab::Timing => scrolled.show(ui, |ui| self.timing.show(ui, desk)).inner,
                    Tab::Board => self.board.show(ui, desk),
                    Tab::Tv => scrolled.show(ui, |ui| self.tv.show(ui, desk)).inner,
                }
            });
    }
}

fn tabs(ui: &mut Ui, desk: &mut Desk, problems: &Problems) {
    let severities = || problems.all(desk.work.compiled()).map(|(_, problem)| problem.severity);
    let count = severities().count();
    let worst = severities().min();
    ui.horizontal_wrapped(|ui| {
        for &tab in Tab::VARIANTS {
            let text = match worst
                .filter(|_| tab == Tab::Problems)
                .map(|worst| theme::colours(ui).of_severity(worst))
            {
                Some((icon, colour)) => {
                    RichText::new(format!("{}  Problems ({count})", theme::icon(icon)))
                        .color(colour)
                }
                None => tab.to_string().into(),
            };
            desk.commands.switch(ui, Action::ShowTab(tab), text);
        }
    });
}
