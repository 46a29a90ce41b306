//! The tools of the canvas and of the painter, and how they are set.

use super::actions::PaintAction;
use super::desk::{Desk, Room};
use super::widgets::swatch;
use crate::design::{Content, Style};
use crate::edit::paint::{Mirror, Point, Shape, Stroke};
use crate::edit::{Border, Parts};
use crate::signal::Colour;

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

pub struct Tools {
    pub canvas: Tool,
    pub parts: Parts,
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
            parts: Parts::default(),
            border: Border::default(),
            dots: DotTool::Draw(Shape::Freehand),
            filled: false,
            mirror: Mirror::default(),
            solid_mosaics: true,
        }
    }
}

impl Desk {
    pub fn use_tool(&mut self, tool: Tool) {
        self.tools.canvas = tool;
        self.room = Room::Design;
        if !tool.acts_at_caret() {
            let caret = self.work.editor.focus().caret;
            self.work.editor.select(caret, caret);
        }
    }

    pub fn restyle(&mut self, label: &'static str, change: impl Fn(&mut Style)) {
        if self.tools.canvas.acts_at_caret() && self.room == Room::Design {
            self.work.editor.restyle(label, change);
        } else {
            change(&mut self.work.editor.pen.style);
        }
    }

    pub fn next_text_colour(&mut self) {
        let next = Colour::ALL[(self.work.editor.pen.style.fg as usize + 1) % Colour::ALL.len()];
        self.restyle("Text colour", |style| style.fg = next);
    }

    pub fn next_background(&mut self) {
        let options = swatch::backgrounds(self.work.editor.design().chip());
        let next = options
            .iter()
            .position(|&bg| bg == self.work.editor.pen.style.bg)
            .map_or(0, |index| (index + 1) % options.len());
        self.restyle("Background", |style| style.bg = options[next]);
    }

    /// The brush and the fill take it to paint with. Any other tool gives way to typing it.
    pub fn choose_character(&mut self, content: Content) {
        if let Tool::Brush | Tool::Fill = self.tools.canvas {
            self.work.editor.pen.content = content;
            self.tools.parts.character = true;
        } else {
            self.tools.canvas = Tool::Type;
            self.work.editor.type_contents(&[content]);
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
