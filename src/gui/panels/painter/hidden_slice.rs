//! The slice above a glyph, which never shows but casts a shadow on the first that does.

use eframe::egui::{
    Align2, CursorIcon, PointerButton, Rect, Role, Sense, Stroke, StrokeKind, TextStyle, Ui, Vec2,
    WidgetInfo, vec2,
};

use crate::design::GlyphId;
use crate::edit::Editor;
use crate::gui::widgets::{dots, theme};
use crate::signal::{Bitmap, Size};

/// The height that the slice takes above the glyph, in dots: its own, and a gap.
const ROWS: f32 = 2.0;

/// How many dots of the easel's height the slice needs. It needs none unless it has dots, or the
/// glyph has a shadow below: on the page, or else in the pen's colours.
pub fn rows(editor: &Editor, id: GlyphId) -> f32 {
    let design = editor.design();
    let has_dots = design.glyphs.get(id).is_some_and(|glyph| glyph.hidden_row.is_some());
    let styles = editor.glyph_on_page(id).map_or(vec![editor.pen.style], |on_page| on_page.styles);
    let has_shadow = design.chip().spec().has_shadow_below
        && styles.iter().any(|style| style.bg.has_shadow_below());
    if has_dots || has_shadow { ROWS } else { 0.0 }
}

/// Shows the slice above the glyph that fills `glyph`. Like the pencil, the first button lights
/// dots and the second clears them.
pub fn show(ui: &Ui, editor: &mut Editor, id: GlyphId, glyph: Rect, dot: Vec2) {
    let Some(own) = editor.design().glyphs.get(id) else { return };
    let width = own.dots.size().width;
    let before = own.hidden_row.clone().unwrap_or_else(|| Bitmap::blank(Size::new(width, 1)));
    let space = ui.available_rect_before_wrap();
    let rect = Rect::from_min_size(glyph.min - vec2(0.0, ROWS * dot.y), vec2(glyph.width(), dot.y));
    let response = ui
        .interact(rect.intersect(space), ui.scope_id().with("hidden"), Sense::click_and_drag())
        .on_hover_cursor(CursorIcon::Crosshair)
        .on_hover_text(
            "The chip stores one more row above the glyph, its hidden slice. Dots there never \
             show, but on a background with a shadow they cast one on the glyph's top row.",
        );
    response.widget_info(|| WidgetInfo::labeled(Role::Canvas, true, "Hidden slice"));

    let mut after = before.clone();
    if let Some(pointer) = response.interact_pointer_pos() {
        let (is_lit, step) = ui.input(|input| {
            let button = PointerButton::Secondary;
            let clears = input.pointer.button_down(button) || input.pointer.button_released(button);
            (!clears, if response.dragged() { input.pointer.delta().x } else { 0.0 })
        });
        let [from, to] =
            [pointer.x - step, pointer.x].map(|x| ((x - rect.left()) / dot.x) as usize);
        (from.min(to)..=from.max(to)).for_each(|x| after.set(x, 0, is_lit));
    }
    if after != before {
        let row = Some(after.clone()).filter(|row| !row.is_blank());
        editor.edit_glyph("Paint", id, |glyph| glyph.hidden_row = row);
    }

    let (painter, colours) = (ui.painter_at(space), theme::colours(ui));
    painter.rect_filled(rect, 0, colours.panel);
    dots::paint(&painter, rect.min, dot, &after, colours.faint);
    let rule = Stroke::new(1.0 / ui.pixels_per_point(), colours.faint.gamma_multiply(0.3));
    for x in (1..width).filter(|_| dot.x >= 6.0) {
        painter.vline(rect.left() + x as f32 * dot.x, rect.y_range(), rule);
    }
    painter.rect_stroke(rect, 0, rule, StrokeKind::Middle);
    let font = TextStyle::Small.resolve(ui.style());
    let caption = rect.left_top() - vec2(0.0, 2.0);
    painter.text(
        caption,
        Align2::LEFT_BOTTOM,
        "Dots in this row show only their shadow",
        font,
        colours.faint,
    );
}
