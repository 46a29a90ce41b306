//! The ready schemes, each as a tiny menu in its colours.

use eframe::egui::{Align2, Rect, Sense, Stroke, StrokeKind, TextStyle, Ui, Vec2, vec2};

use crate::edit::{Editor, SCHEMES, Scheme};
use crate::gui::widgets::{self, theme};

const CARD: Vec2 = vec2(62.0, 52.0);
const ROW_HEIGHT: f32 = 8.0;

pub fn show(ui: &mut Ui, editor: &mut Editor) {
    let gap = std::mem::replace(&mut ui.spacing_mut().item_spacing.x, 2.0);
    for scheme in SCHEMES {
        let is_used = scheme.is_used_by(&editor.design().menu.styles);
        let name = format!("{} scheme", scheme.name);
        let card = widgets::painted_button(ui, CARD, Sense::click(), &name, is_used)
            .on_hover_text("Gives every page these colours");
        widgets::paint_entry(ui, &card, is_used);
        paint(ui, card.rect.shrink2(vec2(4.0, 3.0)), scheme);
        if card.clicked() {
            editor.apply_scheme(scheme);
        }
    }
    ui.spacing_mut().item_spacing.x = gap;
}

fn paint(ui: &Ui, card: Rect, scheme: &Scheme) {
    let (painter, colours) = (ui.painter(), theme::colours(ui));
    let rows = [
        (scheme.title, None),
        (scheme.body, Some(scheme.value)),
        (scheme.selected, Some(scheme.selected.0)),
        (scheme.body, Some(scheme.value)),
    ];
    let mut band = Rect::from_min_size(card.min, vec2(card.width(), ROW_HEIGHT));
    for ((text, background), value) in rows {
        painter.rect_filled(band, 0, theme::chip_colour(background));
        for (span, colour) in [(0.08..=0.5, Some(text)), (0.68..=0.92, value)] {
            let [left, right] =
                [span.start(), span.end()].map(|at| band.left() + at * band.width());
            if let Some(colour) = colour.map(theme::chip_colour) {
                painter.hline(left..=right, band.center().y, Stroke::new(2.0, colour));
            }
        }
        band = band.translate(vec2(0.0, ROW_HEIGHT));
    }
    let menu = card.with_max_y(band.top());
    painter.rect_stroke(menu, 0, Stroke::new(1.0, colours.rule), StrokeKind::Outside);
    let font = TextStyle::Small.resolve(ui.style());
    let foot = card.center_bottom() + vec2(0.0, 1.0);
    painter.text(foot, Align2::CENTER_BOTTOM, scheme.name, font, colours.text);
}
