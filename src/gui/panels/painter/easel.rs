//! The large glyph, and the strokes on it.

use eframe::egui::{
    CursorIcon, Event, Key, Pos2, Rect, Response, Role, Sense, Stroke as Line, StrokeKind, Ui,
    Vec2, WidgetInfo, vec2,
};

use super::{Painter, colours, hidden_slice};
use crate::design::GlyphId;
use crate::edit::paint::{Mirror, Patch, Point, Shape, Stroke, Transform};
use crate::edit::{Editor, GlyphOnPage};
use crate::gui::state::{DotTool, Notices, Tools, ViewState};
use crate::gui::widgets::drag::{self, Drag, Tracker};
use crate::gui::widgets::pixel_view::Field;
use crate::gui::widgets::{self, dots, theme};
use crate::signal::{Bitmap, Size};

#[derive(Default)]
pub struct Easel {
    tracker: Tracker<Point>,
    /// The glyph when the drag began, and the selection that it took hold of.
    drag_start: Option<(Bitmap, Option<Patch>)>,
    glyph: Option<GlyphId>,
    /// The dot that Space paints, once an arrow key has been pressed.
    cursor: Option<Point>,
    /// Where the dots lay in the last frame.
    pub rect: Option<Rect>,
}

impl Painter {
    pub(super) fn easel(
        &mut self,
        ui: &mut Ui,
        editor: &mut Editor,
        view: &mut ViewState,
        notices: &mut Notices,
        id: GlyphId,
    ) {
        if self.easel.glyph != Some(id) {
            self.easel.glyph = Some(id);
            self.easel.drag_start = None;
            self.easel.cursor = None;
            self.selection = None;
        }
        let dots_of =
            |editor: &Editor| editor.design().glyphs.get(id).map(|glyph| glyph.dots.clone());
        let Some(before) = dots_of(editor) else { return };
        let space = ui.interact(
            ui.available_rect_before_wrap(),
            ui.scope_id().with("easel"),
            Sense::click_and_drag(),
        );
        space.widget_info(|| WidgetInfo::labeled(Role::Canvas, true, "Glyph dots"));
        let size = vec2(before.size().width as f32, before.size().height as f32);
        let above = vec2(0.0, hidden_slice::rows(editor, id));
        let field = Field { dots: size + above, dot_shape: 1.0, is_always_exact: true };
        let whole = self.pixel_view.place(ui, &space, &field);
        let dot = whole.size() / field.dots;
        let rect = *self.easel.rect.insert(Rect { min: whole.min + above * dot, ..whole });
        if above != Vec2::ZERO {
            hidden_slice::show(ui, editor, id, rect, dot);
        }
        let point_at = |position: Pos2| {
            (
                ((position.x - rect.left()) / dot.x).floor() as isize,
                ((position.y - rect.top()) / dot.y).floor() as isize,
            )
        };

        let mut after = self.follow_pointer(ui, &space, editor, &view.tools, &before, point_at);
        if !view.is_under_dialog && widgets::hold_keyboard(ui, &space) {
            for event in ui.input(|input| input.events.clone()) {
                if let Event::Paste(text) = event {
                    self.paste(editor, view, notices, &text);
                }
            }
            after = self.follow_keys(ui, &before, view.tools.mirror).or(after);
        }
        if let Some(after) = after {
            editor.edit_glyph("Paint", id, |glyph| glyph.dots = after);
        }
        let hovered = space
            .on_hover_cursor(CursorIcon::Crosshair)
            .hover_pos()
            .filter(|&position| rect.contains(position))
            .map(point_at);
        self.paint(ui, rect, &dots_of(editor).unwrap_or(before), editor, view, hovered);
    }

    /// Follows the pointer, and returns the glyph as the drag leaves it. What the drag has done so
    /// far is taken back, so that a shape leaves no tile on the page where it only passed.
    fn follow_pointer(
        &mut self,
        ui: &Ui,
        space: &Response,
        editor: &mut Editor,
        tools: &Tools,
        dots: &Bitmap,
        point_at: impl Fn(Pos2) -> Point,
    ) -> Option<Bitmap> {
        let Easel { tracker, drag_start, .. } = &mut self.easel;
        let selection = &mut self.selection;
        let mut after = None;
        tracker.follow(ui, space, point_at, |drag| {
            let (from, to) = drag.ends();
            if drag.is_new {
                editor.begin_gesture();
                *drag_start = Some((
                    after.clone().unwrap_or_else(|| dots.clone()),
                    selection.clone().filter(|patch| patch.contains(from)),
                ));
            }
            let offset = (to.0 - from.0, to.1 - from.1);
            match (tools.stroke(&drag.path, drag.is_secondary), &*drag_start) {
                (Some(stroke), Some((before, _))) => after = Some(stroke.apply(before)),
                (None, Some((before, Some(held)))) => {
                    *selection = Some(held.moved(offset));
                    after = Some(held.transform(before, Transform::Move(offset)));
                }
                (None, _) => {
                    *selection = Patch::spanning(from, to).within(dots).filter(|_| from != to);
                }
                (_, None) => {}
            }
        });
        if after.is_some() {
            editor.rewind_gesture();
        }
        let is_box = matches!(
            tools.dots,
            DotTool::Select | DotTool::Draw(Shape::Line | Shape::Rectangle | Shape::Ellipse)
        );
        let moves_patch = tools.dots == DotTool::Select && matches!(drag_start, Some((_, Some(_))));
        if let Some((from, to)) = tracker.drag().map(Drag::ends).filter(|_| is_box && !moves_patch)
        {
            let Patch { xs, ys } = Patch::spanning(from, to);
            drag::show_size(space, (xs.len(), ys.len()), "dots");
        }
        after
    }

    /// The arrows move the selection, or else a cursor that Space paints with.
    fn follow_keys(&mut self, ui: &Ui, dots: &Bitmap, mirror: Mirror) -> Option<Bitmap> {
        let is_pressed =
            |key| ui.input(|input| input.key_pressed(key) && input.modifiers.is_none());
        let axis = |less, more| isize::from(is_pressed(more)) - isize::from(is_pressed(less));
        let step = (axis(Key::ArrowLeft, Key::ArrowRight), axis(Key::ArrowUp, Key::ArrowDown));
        if is_pressed(Key::Escape) {
            self.selection = None;
            self.easel.cursor = None;
        }
        match (self.selection.clone(), self.easel.cursor) {
            (Some(patch), _) if is_pressed(Key::Delete) => {
                Some(patch.transform(dots, Transform::Clear))
            }
            (Some(patch), _) if step != (0, 0) => {
                self.selection = Some(patch.moved(step));
                Some(patch.transform(dots, Transform::Move(step)))
            }
            (None, cursor) if step != (0, 0) => {
                let next = cursor.map_or((0, 0), |(x, y)| (x + step.0, y + step.1));
                self.easel.cursor =
                    Some(next).filter(|&next| Patch::whole(dots).contains(next)).or(cursor);
                None
            }
            (None, Some((x, y))) if is_pressed(Key::Space) => Some(
                Stroke {
                    shape: Shape::Freehand,
                    points: vec![(x, y)],
                    lit: !dots.get(x as usize, y as usize),
                    filled: false,
                    mirror,
                }
                .apply(dots),
            ),
            _ => None,
        }
    }

    fn paint(
        &self,
        ui: &Ui,
        rect: Rect,
        glyph: &Bitmap,
        editor: &Editor,
        view: &ViewState,
        hovered: Option<Point>,
    ) {
        let painter = &ui.painter_at(ui.available_rect_before_wrap());
        let (colours, Size { width, height }) = (theme::colours(ui), glyph.size());
        let dot = rect.size() / vec2(width as f32, height as f32);
        let cell = editor.design().chip().cell();
        painter.rect_filled(rect, 0, colours.panel);
        match view.glyph.and_then(|id| editor.glyph_on_page(id)) {
            Some(GlyphOnPage { styles, .. }) => colours::paint(painter, rect, glyph, cell, &styles),
            None => dots::paint(painter, rect.min, dot, glyph, colours.text),
        }
        let hair = 1.0 / ui.pixels_per_point();
        let rule = |is_cell_edge: bool| {
            if is_cell_edge {
                Some(Line::new(hair, colours.faint))
            } else {
                (dot.x >= 6.0).then_some(Line::new(hair, colours.faint.gamma_multiply(0.3)))
            }
        };
        for (x, line) in (0..=width).filter_map(|x| Some((x, rule(x % cell.width == 0)?))) {
            painter.vline(rect.left() + x as f32 * dot.x, rect.y_range(), line);
        }
        for (y, line) in (0..=height).filter_map(|y| Some((y, rule(y % cell.height == 0)?))) {
            painter.hline(rect.x_range(), rect.top() + y as f32 * dot.y, line);
        }
        let axis = Line::new(2.0, theme::marks::GUIDE);
        if view.tools.mirror.left_right {
            painter.vline(rect.center().x, rect.y_range(), axis);
        }
        if view.tools.mirror.top_bottom {
            painter.hline(rect.x_range(), rect.center().y, axis);
        }
        let corner = |x: isize, y: isize| rect.min + Vec2::new(x as f32, y as f32) * dot;
        let points =
            hovered.into_iter().chain(self.easel.cursor).map(|point| Patch::spanning(point, point));
        for Patch { xs, ys } in points.chain(self.selection.clone()) {
            let outline = Rect::from_min_max(corner(xs.start, ys.start), corner(xs.end, ys.end));
            painter.rect_stroke(outline, 0, Line::new(2.0, colours.accent), StrokeKind::Middle);
        }
    }

    /// The middle of a dot, in the window.
    #[cfg(test)]
    pub fn centre_of(&self, (x, y): (usize, usize), size: Size) -> Pos2 {
        self.easel.rect.expect("the easel is shown").lerp_inside([
            (x as f32 + 0.5) / size.width as f32,
            (y as f32 + 0.5) / size.height as f32,
        ])
    }
}
