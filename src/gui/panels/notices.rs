//! The notices at the foot of the picture. A failure stays until it is dismissed; a success fades.

use eframe::egui::{self, Align2, Frame, Id, Label, Order, Rect, RichText, Ui, vec2};

use crate::gui::state::{Notice, Notices};
use crate::gui::widgets;
use crate::gui::widgets::theme::{self, Icon};

const LEAST_SECONDS: f64 = 3.0;
/// A long notice stays until it can have been read.
const LETTERS_A_SECOND: f64 = 12.0;

/// The space below the notices, for Play's front panel.
const FOOT: f32 = 56.0;

/// `middle` is the middle part of the window.
pub fn show(ctx: &egui::Context, Notices(notices): &mut Notices, middle: Rect, has_dialog: bool) {
    let now = ctx.time();
    notices.retain_mut(|notice| {
        notice.is_from_dialog =
            has_dialog && (notice.is_from_dialog || notice.first_shown.is_none());
        let seconds = LEAST_SECONDS.max(notice.text.chars().count() as f64 / LETTERS_A_SECOND);
        let seconds_left = *notice.first_shown.get_or_insert(now) + seconds - now;
        if !notice.is_failure && seconds_left > 0.0 {
            ctx.request_repaint_after_secs(seconds_left as f32);
        }
        notice.is_failure || seconds_left > 0.0
    });
    if notices.is_empty() {
        return;
    }
    // Only what a dialog has said lies over it. An open menu must keep its clicks.
    let is_on_top =
        notices.iter().any(|notice| notice.is_from_dialog) && !widgets::is_popup_open(ctx);
    let order = if is_on_top { Order::Tooltip } else { Order::Middle };
    let area = egui::Area::new(Id::unique("notices"))
        .order(order)
        .pivot(Align2::CENTER_BOTTOM)
        .fixed_pos(middle.center_bottom() - vec2(0.0, FOOT));
    let mut dismissed = None;
    area.show(ctx, |ui| {
        for (index, notice) in notices.iter().enumerate() {
            let frame = Frame::popup(ui.style()).inner_margin(10);
            if frame.show(ui, |ui| show_one(ui, notice)).inner {
                dismissed = Some(index);
            }
        }
    });
    if let Some(index) = dismissed {
        notices.remove(index);
    }
}

/// Draws a notice, and returns whether the user dismissed it.
fn show_one(ui: &mut Ui, notice: &Notice) -> bool {
    let colours = theme::colours(ui);
    let (icon, colour) = if notice.is_failure {
        (Icon::CircleX, colours.error)
    } else {
        (Icon::CircleCheck, colours.good)
    };
    let row = ui.horizontal(|ui| {
        ui.label(RichText::new(theme::icon(icon)).color(colour).size(16.0));
        ui.vertical(|ui| {
            ui.set_max_width(460.0);
            ui.add_space(3.0);
            ui.add(Label::new(&notice.text).wrap().selectable(true));
        });
        notice.is_failure && widgets::icon_button(ui, Icon::X, "Dismiss").clicked()
    });
    row.inner
}
