//! Painting the map's cards and arrows.

use eframe::egui::emath::TSTransform;
use eframe::egui::text::{LayoutJob, TextWrapping};
use eframe::egui::{
    Color32, FontId, Painter, Pos2, Rect, Shape, Stroke, StrokeKind, TextureFilter, TextureOptions,
    pos2, vec2,
};

use crate::gui::widgets::monitor::Cached;
use crate::gui::widgets::theme::{self, Colours};
use crate::map::{Area, Arrow, Card, Mark};

/// Smaller text would be only a smudge.
const LEAST_FONT_SIZE: f32 = 4.5;
const PICTURES: TextureOptions =
    TextureOptions::LINEAR.with_mipmap_mode(Some(TextureFilter::Linear));

/// How much a card stands out.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Emphasis {
    None,
    Pointed,
    /// The page that the other workspaces edit.
    Current,
    /// The page that the running menu shows, or that a dragged item would open.
    Lit,
}

pub fn rect_of(Area { left, top, right, bottom }: Area) -> Rect {
    Rect::from_min_max(pos2(left, top), pos2(right, bottom))
}

pub struct Drawing<'a> {
    pub painter: Painter,
    pub colours: &'a Colours,
    pub to_window: TSTransform,
}

impl Drawing<'_> {
    pub fn place(&self, area: Area) -> Rect {
        self.to_window * rect_of(area)
    }

    pub fn card(&self, card: &Card, texture: &mut Cached<()>, emphasis: Emphasis) {
        let colours = self.colours;
        let colour_of = |severity| colours.of_severity(severity).1;
        let frame = self.place(card.frame);
        let fill = match emphasis {
            Emphasis::None => colours.panel,
            Emphasis::Pointed => colours.hovered,
            Emphasis::Current | Emphasis::Lit => colours.selected,
        };
        let edge = Stroke::new(1.0, Mark::worst(&card.marks).map_or(colours.rule, colour_of));
        self.painter.rect(frame, theme::CORNER, fill, edge, StrokeKind::Inside);
        if emphasis == Emphasis::Lit {
            let glow = Stroke::new(3.0, colours.accent);
            self.painter.rect_stroke(frame, theme::CORNER, glow, StrokeKind::Outside);
        }
        let picture = self.place(card.picture_area);
        texture.paint(&self.painter, picture, (), PICTURES, || card.picture.clone());
        self.text(card.name_area(), Card::NAME_FONT_SIZE, card.name.clone(), colours.text);
        for (mark, area) in card.mark_areas() {
            let colour = mark.severity().map_or(colours.faint, colour_of);
            self.text(area, Card::MARK_FONT_SIZE, mark.to_string(), colour);
        }
    }

    fn text(&self, area: Area, size: f32, text: String, colour: Color32) {
        // Each size of a font takes room in the texture of letters, so there are few.
        let size = (2.0 * size * self.to_window.scaling).floor() / 2.0;
        if size >= LEAST_FONT_SIZE {
            let line = self.place(area);
            let mut job = LayoutJob::simple_singleline(text, FontId::proportional(size), colour);
            job.wrap = TextWrapping::truncate_at_width(line.width());
            let galley = self.painter.layout_job(job);
            let corner = line.left_center() - vec2(0.0, galley.size().y / 2.0);
            self.painter.galley(corner, galley, colour);
        }
    }

    pub fn arrow(&self, arrow: &Arrow, is_picked_out: bool) {
        let corners: Vec<_> =
            arrow.corners.iter().map(|corner| self.to_window * pos2(corner.x, corner.y)).collect();
        let [start, .., end] = corners[..] else { return };
        if !self.painter.clip_rect().intersects(Rect::from_points(&corners)) {
            return;
        }
        let unit = self.to_window.scaling.max(0.5);
        let stroke = match (is_picked_out, arrow.is_cross_link) {
            (true, _) => Stroke::new(2.5 * unit, self.colours.accent),
            (false, true) => Stroke::new(1.5 * unit, self.colours.strings),
            (false, false) => Stroke::new(1.5 * unit, self.colours.faint),
        };
        if arrow.is_cross_link {
            self.painter.extend(Shape::dashed_line(&corners, stroke, 6.0 * unit, 3.0 * unit));
        } else {
            self.painter.line(corners, stroke);
        }
        self.painter.circle_filled(start, 3.0 * unit, stroke.color);
        let head = vec![end, end + vec2(-9.0, 4.5) * unit, end + vec2(-9.0, -4.5) * unit];
        self.painter.add(Shape::convex_polygon(head, stroke.color, Stroke::NONE));
    }

    pub fn outline_item(&self, area: Area) {
        let stroke = Stroke::new(2.0, theme::marks::CARET);
        self.painter.rect_stroke(self.place(area), 0, stroke, StrokeKind::Outside);
    }

    /// The link that is being dragged out of an item.
    pub fn loose_link(&self, item: Area, pointer: Pos2) {
        let stroke = Stroke::new(2.5, self.colours.accent);
        self.painter.line_segment([self.place(item).clamp(pointer), pointer], stroke);
        self.painter.circle_filled(pointer, 5.0, stroke.color);
    }
}
