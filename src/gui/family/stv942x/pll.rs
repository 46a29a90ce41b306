//! The pixel-clock PLL's time constants: which pairs lock, and how the chosen one settles.

use eframe::egui::{
    Align2, Rect, RichText, Role, Sense, Shape, Stroke, StrokeKind, TextStyle, Ui, Vec2,
    WidgetInfo, pos2, remap, vec2,
};

use crate::chip::stv942x::timing::TimeConstants;
use crate::compile::family::stv942x::Timing;
use crate::edit::Editor;
use crate::gui::widgets;
use crate::gui::widgets::theme::{self, Icon};

const SQUARE: f32 = 16.0;
const PLOTTED_LINES: usize = 200;

#[derive(Default)]
pub struct Pll {
    /// Whether the constants for capture are shown, rather than those for the locked state.
    shows_capture: bool,
}

impl Pll {
    pub fn show(&mut self, ui: &mut Ui, editor: &mut Editor, mode: usize, timing: &Timing) {
        let registers = editor.design().setup.modes[mode].registers;
        let (own, chosen) = if self.shows_capture {
            (registers.capture, timing.capture)
        } else {
            (registers.locking, timing.locking)
        };
        let shows_capture = self.shows_capture;
        let mut new = own;
        ui.horizontal(|ui| {
            ui.selectable_value(
                &mut self.shows_capture,
                false,
                format!("Locked: AS/BS {}", timing.locking),
            );
            ui.selectable_value(
                &mut self.shows_capture,
                true,
                format!("Capture: AF/BF {}", timing.capture),
            );
            if own.is_some()
                && widgets::icon_button(ui, Icon::RotateCcw, "Work out the constants again")
                    .clicked()
            {
                new = None;
            }
        });
        ui.horizontal_top(|ui| {
            new = table(ui, chosen, timing.line_duration).or(new);
            plot(ui, chosen, timing.line_duration);
        });
        ui.label(RichText::new("A runs across and B down. Green pairs lock.").small().weak());
        if new != own {
            editor.edit("Time constants", |design| {
                let registers = &mut design.setup_mut().modes[mode].registers;
                *if shows_capture { &mut registers.capture } else { &mut registers.locking } = new;
            });
        }
    }
}

fn table(ui: &mut Ui, chosen: TimeConstants, line_duration: u8) -> Option<TimeConstants> {
    let mut clicked = None;
    let colours = theme::colours(ui);
    let (table, _) = ui.allocate_exact_size(
        Vec2::splat(SQUARE * f32::from(TimeConstants::LARGEST + 1)),
        Sense::hover(),
    );
    for pair in TimeConstants::all() {
        let rect = Rect::from_min_size(
            table.min + SQUARE * vec2(pair.phase.into(), pair.frequency.into()),
            Vec2::splat(SQUARE),
        );
        let (fill, verdict) = match (pair.locks(line_duration), pair.follows_advice()) {
            (true, true) => (colours.good, "locks, and follows ST's advice"),
            (true, false) => (colours.good.gamma_multiply(0.4), "locks"),
            (false, _) => (colours.control, "does not lock"),
        };
        let name = format!("A/B = {pair} {verdict}");
        let response = ui.interact(rect, ui.scope_id().with(&name), Sense::click());
        response.widget_info(|| WidgetInfo::selected(Role::Button, true, pair == chosen, &name));
        ui.painter().rect_filled(rect.shrink(1.5), 2, fill);
        if pair == chosen || response.hovered() || response.has_focus() {
            ui.painter().rect_stroke(
                rect,
                3,
                Stroke::new(2.0, if pair == chosen { colours.accent } else { colours.text }),
                StrokeKind::Inside,
            );
        }
        clicked = response.on_hover_text(&name).clicked().then_some(pair).or(clicked);
    }
    clicked
}

fn plot(ui: &mut Ui, constants: TimeConstants, line_duration: u8) {
    let (rect, _) = ui.allocate_exact_size(vec2(150.0, 8.0 * SQUARE), Sense::hover());
    let painter = ui.painter_at(rect);
    let colours = theme::colours(ui);
    painter.rect_filled(rect, theme::CORNER, colours.stage);
    let y = |error: f64| remap(error as f32, -1.5..=1.9, rect.bottom()..=rect.top());
    painter.hline(rect.x_range(), y(0.0), Stroke::new(1.0, colours.rule));
    let point = |(line, error): (usize, f64)| {
        pos2(rect.left() + 4.0 + rect.width() * line as f32 / PLOTTED_LINES as f32, y(error))
    };
    let errors = constants.step_response(line_duration).take(PLOTTED_LINES);
    let (colour, verdict) = if constants.locks(line_duration) {
        (colours.good, "Locks")
    } else {
        (colours.error, "Does not lock")
    };
    painter.add(Shape::line(errors.enumerate().map(point).collect(), Stroke::new(1.5, colour)));
    let font = TextStyle::Small.resolve(ui.style());
    painter.text(
        rect.right_top() + vec2(-5.0, 4.0),
        Align2::RIGHT_TOP,
        "Phase error\nafter a step",
        font.clone(),
        colours.faint,
    );
    let corner = rect.left_bottom() + vec2(5.0, -3.0);
    painter.text(corner, Align2::LEFT_BOTTOM, verdict, font.clone(), colour);
    painter.text(
        rect.right_bottom() - vec2(5.0, 3.0),
        Align2::RIGHT_BOTTOM,
        format!("{PLOTTED_LINES} lines"),
        font,
        colours.faint,
    );
}
