//! The time base of an STV9410 in the mode that is shown, in plain units and as a diagram.

use eframe::egui::{Align2, Rect, Sense, Shape, Stroke, TextStyle, Ui, pos2, vec2};

use super::buzzer;
use crate::chip::stv9410::timing::{FRAME_LINES, LARGEST_MARGIN, Port, Timebase};
use crate::compile::family::stv9410::Timing;
use crate::design::{Board, Mode};
use crate::edit::Editor;
use crate::gui::family::common::crystal;
use crate::gui::widgets::{form, theme};

pub fn show(ui: &mut Ui, editor: &mut Editor, index: usize, timing: &Timing) {
    let mut setup = (*editor.design().setup).clone();
    ui.vertical(|ui| {
        form::form(ui, "time base", |ui| time_base(ui, &mut setup.modes[index], timing));
    });
    ui.add_space(8.0);
    ui.vertical(|ui| {
        diagram(ui, timing);
        form::form(ui, "pins", |ui| pins(ui, &mut setup.board));
    });
    editor.set_setup("Timing", setup);
}

fn time_base(ui: &mut Ui, Mode { registers, .. }: &mut Mode, timing: &Timing) {
    let base = timing.timebase;
    let micros = |name: &str, dots: usize| {
        format!("{name:2} {:.2} µs", dots as f64 * 1e6 / timing.pixel_clock_hz)
    };
    let note = format!("F+2 {:.1} Hz", timing.screen.frame_rate_hz);
    let changed = form::row(ui, "Frame lines", &note, |ui| {
        form::automatic(ui, "Frame lines", registers.frame_lines, base.frame_lines, FRAME_LINES)
    });
    registers.frame_lines = changed.unwrap_or(registers.frame_lines);
    let [fall, rise] = base.sync_dots();
    for (label, note, own, preset, most) in [
        ("Flyback", "lines".into(), &mut registers.flyback_lines, timing.flyback_lines, u8::MAX),
        (
            "Line duration",
            micros("L", base.line_dots()),
            &mut registers.line_duration,
            base.line_duration,
            63,
        ),
        (
            "Margins",
            micros("MG", base.active_dots().start - base.lit_dots().start),
            &mut registers.margin,
            base.margin,
            LARGEST_MARGIN,
        ),
        ("Sync falls", micros("SD", fall), &mut registers.sync_fall, base.sync_fall, u8::MAX),
        ("Sync rises", micros("SU", rise), &mut registers.sync_rise, base.sync_rise, u8::MAX),
    ] {
        *own = form::row(ui, label, &note, |ui| form::automatic(ui, label, *own, preset, 0..=most))
            .unwrap_or(*own);
    }
    form::flag(ui, "Interlace", "ILC", &mut registers.interlaced);
}

fn pins(ui: &mut Ui, board: &mut Board) {
    crystal(ui, board);
    form::row(ui, "Slave to", "", |ui| {
        let tip = "From the SYNC IN pin. With neither, the chip is the master.";
        ui.checkbox(&mut board.sync_pins.follows_frames, "Frames")
            .on_hover_text(format!("VSE. {tip}"));
        ui.checkbox(&mut board.sync_pins.follows_lines, "Lines")
            .on_hover_text(format!("HSE. {tip}"));
    });
    form::row(ui, "Puts out", "", |ui| {
        ui.checkbox(&mut board.sync_pins.composite, "Composite")
            .on_hover_text("C/H. Otherwise CSYNC is the line sync alone.");
        ui.checkbox(&mut board.sync_pins.vertical, "Vertical")
            .on_hover_text("V/P. Otherwise VSYNC is the strips' real-time port.");
    });
    form::row(ui, "Port", "", |ui| {
        let tone = if let Port::Tone(_) = board.port { board.port } else { Port::Tone(u8::MAX) };
        let describe = |port: &Port| match port {
            Port::Low => "Low",
            Port::High => "High",
            Port::Tone(_) => "Buzzer",
        };
        board.port = form::choice(ui, &board.port, [Port::Low, Port::High, tone], describe)
            .unwrap_or(board.port);
        if let Port::Tone(period) = &mut board.port {
            buzzer::pitch_field(ui, period, board.crystal_mhz).accessible_name("Buzzer pitch");
        }
    });
}

/// One line from its start to its end, above the sync pin's level.
fn diagram(ui: &mut Ui, Timing { timebase, .. }: &Timing) {
    let (rect, _) = ui.allocate_exact_size(vec2(280.0, 66.0), Sense::hover());
    let painter = ui.painter_at(rect);
    let colours = theme::colours(ui);
    let font = TextStyle::Small.resolve(ui.style());
    let x = |dot: usize| rect.left() + rect.width() * dot as f32 / timebase.line_dots() as f32;
    let band = |dots: std::ops::Range<usize>| {
        Rect::from_x_y_ranges(x(dots.start)..=x(dots.end), rect.top()..=rect.top() + 26.0)
    };
    painter.rect_filled(band(0..timebase.line_dots()), 2, colours.stage);
    painter.rect_filled(band(timebase.lit_dots()), 0, colours.hovered);
    painter.rect_filled(band(timebase.active_dots()), 0, colours.selected);
    painter.text(
        band(timebase.active_dots()).center(),
        Align2::CENTER_CENTER,
        "40 cells between the margins",
        font.clone(),
        colours.text,
    );

    let ([fall, rise], high, low) =
        (Timebase::sync_dots(*timebase), rect.top() + 36.0, rect.bottom() - 8.0);
    let (idle, pulse) = if fall < rise { (high, low) } else { (low, high) };
    let (start, end) = (x(fall.min(rise)), x(fall.max(rise)));
    let corners = [
        (rect.left(), idle),
        (start, idle),
        (start, pulse),
        (end, pulse),
        (end, idle),
        (rect.right(), idle),
    ];
    painter.add(Shape::line(
        corners.map(|(x, y)| pos2(x, y)).into(),
        Stroke::new(1.5, colours.accent),
    ));
    let text = format!("{} sync pulse", if fall < rise { "negative" } else { "positive" });
    painter.text(
        pos2(start - 6.0, (high + low) / 2.0),
        Align2::RIGHT_CENTER,
        text,
        font,
        colours.faint,
    );
}
