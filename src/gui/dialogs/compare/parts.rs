//! A list of changes in words, and a picture with its changed cells.

use eframe::egui::{
    Align, CursorIcon, Label, Layout, Rect, RichText, Role, Sense, Stroke, StrokeKind,
    TextureOptions, Ui, WidgetInfo, vec2,
};

use crate::diff::{Change, Shot};
use crate::gui::widgets::monitor::Cached;
use crate::gui::widgets::theme;

/// The most changes that are listed at once.
const MOST_LISTED: usize = 200;

pub fn show_changes(ui: &mut Ui, changes: &[Change]) {
    let colours = theme::colours(ui);
    if !changes.is_empty() {
        show_line(ui, ["What", "Before", "After"].map(|heading| RichText::new(heading).weak()));
    }
    for change in changes.iter().take(MOST_LISTED) {
        let side = |text: &Option<String>, colour| {
            RichText::new(text.as_deref().unwrap_or_default()).monospace().color(colour)
        };
        let texts = [
            RichText::new(change.title()),
            side(&change.before, colours.error),
            side(&change.after, colours.good),
        ];
        show_line(ui, texts);
    }
    if changes.len() > MOST_LISTED {
        ui.weak(format!("The HTML has {} more.", changes.len() - MOST_LISTED));
    }
}

fn show_line(ui: &mut Ui, texts: [RichText; 3]) {
    ui.columns(texts.len(), |columns| {
        for (ui, text) in columns.iter_mut().zip(texts) {
            ui.with_layout(Layout::top_down(Align::Min), |ui| ui.add(Label::new(text).wrap()));
        }
    });
}

/// Shows a picture, and returns whether it was clicked in order to go to its page.
pub fn show_shot(
    ui: &mut Ui,
    name: &str,
    shot: &Shot,
    texture: &mut Cached<()>,
    can_go: bool,
) -> bool {
    let full = vec2(shot.picture.width() as f32, shot.picture.height() as f32);
    let size = full * (ui.available_width() / full.x).min(1.0);
    let (_, row) = ui.allocate_space(size);
    let rect = Rect::from_min_size(row.min, size);
    let sense = if can_go { Sense::click() } else { Sense::hover() };
    let response = ui.interact(rect, ui.next_auto_id(), sense);
    response.widget_info(|| WidgetInfo::labeled(Role::Button, can_go, format!("Picture. {name}")));
    let painter = ui.painter();
    texture.paint(painter, rect, (), TextureOptions::LINEAR, || shot.picture.clone());
    for &[left, top, right, bottom] in &shot.marks {
        let corners = [vec2(left, top), vec2(right, bottom)].map(|share| rect.min + share * size);
        let cells = Rect::from_min_max(corners[0], corners[1]);
        painter.rect_stroke(cells, 0, Stroke::new(1.0, theme::marks::OUTLINE), StrokeKind::Inside);
        painter.rect_stroke(cells, 0, Stroke::new(2.0, theme::marks::CHANGED), StrokeKind::Outside);
    }
    can_go
        && response
            .on_hover_cursor(CursorIcon::PointingHand)
            .on_hover_text("Go to this page")
            .clicked()
}
