//! The circuit as a schematic: the bridge at the left, the chip in the middle and the video at the
//! right.

use eframe::egui::{
    Align2, FontId, Painter, Pos2, Rect, Role, Sense, Shape, Stroke, StrokeKind, Ui, WidgetInfo,
    pos2, vec2,
};

use crate::gui::family::circuit::{Circuit, End, Pin};
use crate::gui::widgets::theme::{self, Colours};

pub const WIDTH: f32 = 720.0;
const PITCH: f32 = 27.0;
/// Space above the first pin, for the pull-ups.
const HEAD: f32 = 74.0;
const BRIDGE_RIGHT: f32 = 140.0;
const SHIFTER: (f32, f32) = (148.0, 194.0);
const CHIP: (f32, f32) = (330.0, 470.0);

struct Pen {
    painter: Painter,
    colours: &'static Colours,
    origin: Pos2,
    /// Where the side at 5 V starts: at the bridge, or at its level shifter.
    five_volts_from: f32,
}

pub fn show(ui: &mut Ui, circuit: &Circuit) {
    let bottom = HEAD + PITCH * (circuit.left.len() as f32 - 0.3);
    let (rect, response) = ui.allocate_exact_size(vec2(WIDTH, bottom + 14.0), Sense::hover());
    response.widget_info(|| {
        WidgetInfo::labeled(
            Role::Image,
            true,
            format!("Circuit of the {} with: {}", circuit.chip, circuit.bridge),
        )
    });
    let five_volts_from = if circuit.shifted_wires > 0 { SHIFTER.1 - 10.0 } else { BRIDGE_RIGHT };
    let pen = Pen {
        painter: ui.painter_at(rect),
        colours: theme::colours(ui),
        origin: rect.min,
        five_volts_from,
    };
    pen.painter.rect_filled(rect, theme::CORNER, pen.colours.stage);
    let wires = circuit.left.iter().filter(|pin| matches!(pin.end, End::Bridge(_))).count();
    pen.part((8.0, BRIDGE_RIGHT), HEAD + PITCH * (wires as f32 - 0.4), circuit.bridge);
    pen.part(CHIP, bottom, &circuit.chip.to_string());
    for (pins, edge, outwards) in [(&circuit.left, CHIP.0, -1.0), (&circuit.right, CHIP.1, 1.0)] {
        for (index, pin) in pins.iter().enumerate() {
            pen.pin(pin, index, edge, outwards);
        }
    }
    if circuit.shifted_wires > 0 {
        let bottom = HEAD + PITCH * (circuit.shifted_wires as f32 - 0.6);
        let ground = HEAD + PITCH * circuit.shifted_wires as f32;
        let middle = SHIFTER.0.midpoint(SHIFTER.1);
        pen.wire((middle, bottom), (middle, ground));
        pen.painter.circle_filled(pen.at(middle, ground), 3.0, pen.colours.accent);
        pen.supply(SHIFTER.0 + 9.0, HEAD - 42.0, "3V3");
        pen.supply(SHIFTER.1 - 9.0, HEAD - 42.0, "5 V");
        pen.part(SHIFTER, bottom, "Level");
        pen.text((middle, HEAD - 13.0), Align2::CENTER_CENTER, "shifter", false);
    }
}

impl Pen {
    fn at(&self, x: f32, y: f32) -> Pos2 {
        self.origin + vec2(x, y)
    }

    fn wire(&self, from: (f32, f32), to: (f32, f32)) {
        self.painter.line_segment(
            [self.at(from.0, from.1), self.at(to.0, to.1)],
            Stroke::new(1.5, self.colours.accent),
        );
    }

    fn text(&self, (x, y): (f32, f32), anchor: Align2, text: &str, is_faint: bool) {
        let (size, colour) =
            if is_faint { (11.0, self.colours.faint) } else { (12.0, self.colours.text) };
        self.painter.text(self.at(x, y), anchor, text, FontId::proportional(size), colour);
    }

    /// A wire from a supply at the top of the drawing, down to `y`.
    fn supply(&self, x: f32, y: f32, name: &str) {
        self.wire((x, 20.0), (x, y));
        self.wire((x - 7.0, 20.0), (x + 7.0, 20.0));
        self.text((x, 18.0), Align2::CENTER_BOTTOM, name, true);
    }

    fn body(&self, (x, y): (f32, f32), width: f32, height: f32) {
        let rect = Rect::from_center_size(self.at(x, y), vec2(width, height));
        self.painter.rect(
            rect,
            1,
            self.colours.stage,
            Stroke::new(1.5, self.colours.text),
            StrokeKind::Middle,
        );
    }

    fn part(&self, (left, right): (f32, f32), bottom: f32, name: &str) {
        let rect = Rect::from_min_max(self.at(left, HEAD - 42.0), self.at(right, bottom));
        self.painter.rect(
            rect,
            theme::CORNER,
            self.colours.panel,
            Stroke::new(1.0, self.colours.faint),
            StrokeKind::Inside,
        );
        self.painter.text(
            pos2(rect.center().x, rect.top() + 14.0),
            Align2::CENTER_CENTER,
            name,
            FontId::proportional(12.5),
            self.colours.text,
        );
    }

    /// Draws a pin and what it is joined to. `outwards` is −1 on the chip's left side and 1 on its
    /// right.
    fn pin(&self, pin: &Pin, index: usize, edge: f32, outwards: f32) {
        let y = HEAD + PITCH * index as f32;
        let out = |distance: f32| edge + outwards * distance;
        let (inner, outer) = if outwards < 0.0 {
            (Align2::LEFT_CENTER, Align2::RIGHT_CENTER)
        } else {
            (Align2::RIGHT_CENTER, Align2::LEFT_CENTER)
        };
        self.text((out(-7.0), y), inner, pin.name, false);
        if let Some(number) = pin.number {
            self.text((out(12.0), y - 2.0), Align2::CENTER_BOTTOM, &number.to_string(), true);
        }
        let end = if let End::Bridge(_) = pin.end {
            BRIDGE_RIGHT
        } else {
            out(if outwards < 0.0 { 60.0 } else { 92.0 })
        };
        self.wire((edge, y), (end, y));
        match &pin.end {
            End::Bridge(name) => self.text((end - 7.0, y), Align2::RIGHT_CENTER, name, false),
            End::Named(text) => self.text((end + outwards * 6.0, y), outer, text, false),
            End::Ground => {
                for (half, step) in [(8.0, 0.0), (5.0, 4.0), (2.0, 8.0)] {
                    self.wire((end - step, y - half), (end - step, y + half));
                }
            }
            End::Crystal(text) => {
                self.wire((end, y), (end, y + PITCH));
                self.body((end, y + PITCH / 2.0), 18.0, 7.0);
                self.text((end - 16.0, y + PITCH / 2.0), outer, &format!("Crystal, {text}"), false);
            }
            End::None => {}
        }
        if let Some(value) = pin.series {
            let x = out(if pin.is_buffered { 68.0 } else { 52.0 });
            self.body((x, y), 28.0, 8.0);
            self.text((x, y - 5.0), Align2::CENTER_BOTTOM, value, true);
        }
        if pin.is_buffered {
            let corners = [(28.0, -8.0), (43.0, 0.0), (28.0, 8.0)];
            let corners = corners.map(|(distance, down)| self.at(out(distance), y + down));
            let stroke = Stroke::new(1.5, self.colours.text);
            self.painter.add(Shape::convex_polygon(corners.into(), self.colours.stage, stroke));
        }
        if let Some(value) = pin.pull_up {
            let x = self.five_volts_from + 26.0 + 34.0 * index as f32;
            self.supply(x, y, "5 V");
            self.painter.circle_filled(self.at(x, y), 3.0, self.colours.accent);
            self.body((x, 44.0), 8.0, 26.0);
            self.text((x + 7.0, 44.0), Align2::LEFT_CENTER, value, true);
        }
    }
}
