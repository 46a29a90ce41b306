//! The tabs below the canvas. A click on the open one folds it away.

use eframe::egui::{Frame, Margin, Panel, RichText, Ui, UiBuilder};
use strum::VariantArray;

use crate::gui::state::{Action, Derived, Tab};
use crate::gui::widgets::{Commands, theme};

const LEAST_HEIGHT: f32 = 120.0;
/// The height that is left for the picture and the bar over it.
const LEAST_SPACE_ABOVE: f32 = 150.0;

/// The panel for the row of tabs, with space for the `open` tab's contents.
pub fn panel(ui: &Ui, open: Option<Tab>) -> Panel {
    match open {
        Some(_) => open_panel(ui, "tabs", 250.0),
        None => Panel::bottom("folded").frame(frame(ui)),
    }
}

/// A panel for tabs and their contents, which is `height` high until the user drags its edge.
pub fn open_panel(ui: &Ui, id: &'static str, height: f32) -> Panel {
    let most = (ui.available_height() - LEAST_SPACE_ABOVE).max(LEAST_HEIGHT);
    Panel::bottom(id)
        .frame(frame(ui))
        .resizable(true)
        .default_size(height.min(0.45 * ui.available_height()))
        .size_range(LEAST_HEIGHT..=most)
}

/// Gives `contents` the rest of the panel, and no more. What outgrew a low panel would push the row
/// of tabs out of it.
pub fn confined(ui: &mut Ui, contents: impl FnOnce(&mut Ui)) {
    let space = ui.available_rect_before_wrap();
    contents(&mut ui.new_child(UiBuilder::new().max_rect(space)));
    ui.advance_cursor_after_rect(space);
}

fn frame(ui: &Ui) -> Frame {
    Frame::side_top_panel(ui.style()).inner_margin(Margin::symmetric(8, 4))
}

pub fn tabs(ui: &mut Ui, derived: &Derived, commands: &mut Commands) {
    let severities = || derived.problems().map(|(_, problem)| problem.severity);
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
            commands.switch(ui, Action::ShowTab(tab), text);
        }
    });
}
