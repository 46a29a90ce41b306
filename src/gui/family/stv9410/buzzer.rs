//! The buzzer's period, shown and typed as a pitch.

use eframe::egui::{Response, Ui};

use crate::chip::stv9410::timing::Port;
use crate::gui::widgets::form;

pub fn pitch(period: u8, crystal_mhz: f64) -> String {
    format!("{:.0} Hz", Port::pitch_hz(period, crystal_mhz * 1e6))
}

pub fn pitch_field(ui: &mut Ui, period: &mut u8, crystal_mhz: f64) -> Response {
    let read = |text: &str| {
        let hertz: f64 = text.trim().trim_end_matches("Hz").trim().parse().ok()?;
        Some((Port::pitch_hz(1, crystal_mhz * 1e6) / hertz).round())
    };
    let field = form::drag(period, 1..=u8::MAX);
    ui.add(field.custom_formatter(|period, _| pitch(period as u8, crystal_mhz)).custom_parser(read))
}
