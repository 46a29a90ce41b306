//! The writes that have gone to the board, each with the part of the design that it carries.

use eframe::egui::{Label, RichText, ScrollArea, Sides, Ui};

use crate::gui::state::{Action, BoardLink};
use crate::gui::widgets::{self, Commands};
use crate::signal::{Transaction, hex_bytes};

const SHOWN_BYTES: usize = 5;
const ROW_HEIGHT: f32 = 15.0;

pub fn show(ui: &mut Ui, board: &BoardLink, commands: &mut Commands) {
    Sides::new().show(
        ui,
        |ui| widgets::caption(ui, "Bus log"),
        |ui| commands.icons(ui, [Action::ClearLog, Action::SaveLog]),
    );
    if board.log.is_empty() {
        ui.weak("Each write to the board is listed here.");
    }
    ui.spacing_mut().item_spacing.y = 0.0;
    ui.spacing_mut().interact_size.y = ROW_HEIGHT;
    ScrollArea::vertical()
        .id_salt("log")
        .min_scrolled_height(0.0)
        .auto_shrink(false)
        .stick_to_bottom(true)
        .show_rows(ui, ROW_HEIGHT, board.log.len(), |ui, visible| {
            for (transaction, meaning) in board.log.range(visible) {
                let bytes = transaction.sent_bytes();
                let rest = if bytes.len() > SHOWN_BYTES {
                    format!("+{}", bytes.len() - SHOWN_BYTES)
                } else {
                    String::new()
                };
                let start = match transaction {
                    Transaction::NineBit(_) => transaction.to_string(),
                    _ => hex_bytes(&bytes[..bytes.len().min(SHOWN_BYTES)]),
                };
                ui.horizontal(|ui| {
                    ui.monospace(format!("{start:14} {rest:4}"))
                        .on_hover_text(transaction.to_string());
                    ui.add(Label::new(RichText::new(meaning).small().weak()).truncate());
                });
            }
        });
}
