//! The tools of the canvas and of the painter, and how they are set.

use crate::chip::Chip;
use crate::design::Background;
use crate::edit::paint::{Mirror, Point, Shape, Stroke, Transform};
use crate::edit::{Border, PenParts};

/// What the pointer does on the canvas.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Tool {
    #[default]
    Type,
    Select,
    Brush,
    Frame,
    Slider,
    Fill,
    Pick,
    /// Paints by sixths of a cell, with the painter's tool.
    Mosaic,
}

impl Tool {
    /// Whether a choice of colour or character acts on the page at once, rather than on what the
    /// tool does next.
    pub fn acts_at_caret(self) -> bool {
        matches!(self, Self::Type | Self::Select)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DotTool {
    /// The left button lights dots, and the right one clears them.
    Draw(Shape),
    Erase,
    Select,
}

/// An action of the painter's toolbar.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PaintAction {
    With(DotTool),
    Filled,
    MirrorLeftRight,
    MirrorTopBottom,
    Apply(Transform),
}

pub struct Tools {
    pub canvas: Tool,
    pub parts: PenParts,
    pub border: Border,
    pub dots: DotTool,
    pub filled: bool,
    pub mirror: Mirror,
    pub solid_mosaics: bool,
}

impl Default for Tools {
    fn default() -> Self {
        Self {
            canvas: Tool::default(),
            parts: PenParts::default(),
            border: Border::default(),
            dots: DotTool::Draw(Shape::Freehand),
            filled: false,
            mirror: Mirror::default(),
            solid_mosaics: true,
        }
    }
}

impl Tools {
    pub fn is_on(&self, action: PaintAction) -> Option<bool> {
        match action {
            PaintAction::With(tool) => Some(self.dots == tool),
            PaintAction::Filled => Some(self.filled),
            PaintAction::MirrorLeftRight => Some(self.mirror.left_right),
            PaintAction::MirrorTopBottom => Some(self.mirror.top_bottom),
            PaintAction::Apply(_) => None,
        }
    }

    /// What a drag through `points` paints, unless it selects.
    pub fn stroke(&self, points: &[Point], is_secondary: bool) -> Option<Stroke> {
        let (shape, lit) = match self.dots {
            DotTool::Draw(shape) => (shape, !is_secondary),
            DotTool::Erase => (Shape::Freehand, is_secondary),
            DotTool::Select => return None,
        };
        Some(Stroke { shape, points: points.into(), lit, filled: self.filled, mirror: self.mirror })
    }
}

/// The backgrounds that the chip can show.
pub fn backgrounds(chip: Chip) -> Vec<Background> {
    let is_cast = |bg: &Background| {
        if bg.has_shadow_below() {
            chip.spec().has_shadow_below
        } else {
            chip.spec().has_shadow_right
        }
    };
    let shadows = [Background::Shadow, Background::ShadowRight, Background::ShadowBelow]
        .into_iter()
        .filter(is_cast);
    Background::SOLID.into_iter().chain([Background::Clear]).chain(shadows).collect()
}
