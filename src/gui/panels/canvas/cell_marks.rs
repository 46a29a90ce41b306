//! The marks that say something about cells of the page. Each has a tooltip with its meaning.

use eframe::egui::{
    Align2, Color32, FontId, Painter, Pos2, Rect, Response, Shape, Stroke, StrokeKind, vec2,
};

use super::mapping::Mapping;
use crate::compile::{Owner, Problem};
use crate::design::menu::Slot;
use crate::design::{Cell, Content, ProblemCode};
use crate::edit::{Editor, is_frame_piece};
use crate::font::is_bar_letter;
use crate::gui::family;
use crate::gui::state::Derived;
use crate::gui::widgets::theme::marks;

/// How near to a thin mark the pointer must be for its tooltip, in points.
const REACH: f32 = 4.0;
const CORNER_SIZE: f32 = 4.5;

pub enum Mark<'a> {
    /// A corner on the first of each letter that takes one of the RAM's glyphs.
    GlyphLetter(Content),
    /// A line under a label or a field that is made of cells, with its index among the slots.
    Slot(usize),
    /// A dashed box around the item at the caret, with its name.
    Item(&'a str),
    /// A sign on a cell at which the compiler changes a row's attributes.
    ControlCode(&'static str),
    Problem(&'a Problem),
}

impl Mark<'_> {
    fn paint(&self, painter: &Painter, cells: Rect) {
        let stroke = Stroke::new(1.0, marks::GUIDE);
        match self {
            Self::GlyphLetter(_) => {
                let corner = cells.right_top();
                let ends = [vec2(0.0, 0.0), vec2(0.0, CORNER_SIZE), vec2(-CORNER_SIZE, 0.0)];
                let points = ends.map(|end| corner + end).into();
                painter.add(Shape::convex_polygon(points, marks::CARET, Stroke::NONE));
            }
            Self::Slot(_) => {
                painter.hline(cells.x_range().shrink(1.5), cells.bottom() - 1.0, stroke);
            }
            Self::Item(_) => dashed_box(painter, cells),
            Self::ControlCode(sign) => {
                let font = FontId::proportional(cells.width().clamp(6.0, 14.0));
                painter.rect(cells.shrink(1.0), 2, marks::OUTLINE, stroke, StrokeKind::Inside);
                painter.text(cells.center(), Align2::CENTER_CENTER, sign, font, marks::GUIDE);
            }
            Self::Problem(_) => outline(painter, cells, marks::PROBLEM),
        }
    }

    fn is_under(&self, pointer: Pos2, cells: Rect) -> bool {
        match self {
            Self::Slot(_) => {
                cells.with_min_y(cells.bottom()).expand2(vec2(0.0, REACH)).contains(pointer)
            }
            Self::Item(_) => is_on_edge(cells, pointer),
            Self::GlyphLetter(_) | Self::ControlCode(_) | Self::Problem(_) => {
                cells.contains(pointer)
            }
        }
    }

    fn meaning(&self, editor: &Editor) -> String {
        let design = editor.design();
        match *self {
            Self::GlyphLetter(letter) => format!(
                "The corner marks a letter that the chip's ROM lacks: {} takes a glyph in RAM.",
                design.name_of(letter)
            ),
            Self::Slot(index) => match design.slot(editor.page(), index) {
                slot if slot.is_field() => {
                    format!("The field \"{}\". The running menu changes what it shows.", slot.name)
                }
                slot => format!("The label \"{}\". It has a text in each language.", slot.name),
            },
            Self::Item(name) => {
                format!("The item \"{name}\". The menu's keys select these cells as one.")
            }
            Self::ControlCode(_) => "The chip changes the row's colours or effects at this cell. \
                C is a control code, ¶ ends the line, and G is a character that became a graphic."
                .into(),
            Self::Problem(problem) => format!("{} {}", problem.cause, problem.remedy),
        }
    }
}

/// Paints the marks, and explains those under the pointer.
pub fn show<'a>(
    painter: &Painter,
    canvas: &Response,
    editor: &Editor,
    marks: impl IntoIterator<Item = (Rect, Mark<'a>)>,
) {
    for (cells, mark) in marks {
        mark.paint(painter, cells);
        if canvas.hover_pos().is_some_and(|pointer| mark.is_under(pointer, cells)) {
            explain(canvas, &mark.meaning(editor));
        }
    }
}

/// The marks that show unless the user has switched them off.
pub fn usual<'a>(
    editor: &'a Editor,
    derived: &'a Derived,
    mapping: &Mapping,
) -> Vec<(Rect, Mark<'a>)> {
    let (compiled, view) = (derived.compiled(), derived.shown().view);
    let encoded = compiled.page(view.page);
    let letters = encoded.glyph_contents.iter().filter(|&&content| is_typed_letter(content));
    let letters = letters.filter_map(|&letter| {
        let (strip, column) = encoded.page.find(|cell| cell.content == letter).next()?;
        Some((mapping.screen_rect(mapping.grid.spot(strip, column)?), Mark::GlyphLetter(letter)))
    });
    let is_here = |problem: &&Problem| {
        let place = problem.place;
        place.page == Some(editor.focus().page)
            && place.column.is_some()
            && place.mode.is_none_or(|own| own == view.mode)
            && (problem.code != ProblemCode::MissingTranslation || editor.menu_state().language > 0)
    };
    let problems = compiled.problems().filter(is_here);
    let problems =
        problems.filter_map(|own| Some((mapping.place_rect(own.place)?, Mark::Problem(own))));
    letters.chain(menu_parts(editor, mapping)).chain(problems).collect()
}

/// A corner on a piece of a bar or of a frame would look like a flaw in it.
fn is_typed_letter(content: Content) -> bool {
    matches!(content, Content::Letter(letter) if !is_bar_letter(letter)) && !is_frame_piece(content)
}

fn menu_parts<'a>(editor: &'a Editor, mapping: &Mapping) -> Vec<(Rect, Mark<'a>)> {
    let is_in_item = |cell: &Cell| editor.item().is_some() && cell.style.item == editor.item();
    let mut parts = Vec::new();
    for (strip, text) in editor.page().texts() {
        let mut add = |columns, mark| {
            parts.extend(mapping.run_rect(strip, columns).map(|cells| (cells, mark)));
        };
        let mut start = 0;
        for run in text.cells.chunk_by(|a, b| a.content.slot() == b.content.slot()) {
            if let Some(slot) = run[0].content.slot().filter(|&own| own < Slot::FIRST_OF_PAGE) {
                add(start..start + run.len(), Mark::Slot(slot));
            }
            start += run.len();
        }
        if let Some(item) = editor.item()
            && let Some(first) = text.cells.iter().position(is_in_item)
            && let Some(last) = text.cells.iter().rposition(is_in_item)
        {
            add(first..last + 1, Mark::Item(&editor.page().items[usize::from(item)].name));
        }
    }
    parts
}

pub fn control_codes(derived: &Derived, mapping: &Mapping) -> Vec<(Rect, Mark<'static>)> {
    let page = &derived.compiled().page(derived.shown().view.page).arranged;
    let linked = &derived.shown().linked;
    let of_strips = page.texts().flat_map(|(strip, text)| {
        let string = linked.map.addresses_of(Owner::String { page: page.id, strip });
        string.unwrap_or_default().step_by(2).enumerate().filter_map(move |(column, address)| {
            let (word, content) = (linked.image.word(address)?, text.cell(column).content);
            let sign = family::control_code_mark(linked.image.chip(), word, content)?;
            Some((mapping.screen_rect(mapping.grid.spot(strip, column)?), Mark::ControlCode(sign)))
        })
    });
    of_strips.collect()
}

/// Gives the canvas a tooltip at the pointer.
pub fn explain(canvas: &Response, meaning: &str) {
    canvas.clone().on_hover_text_at_pointer(meaning);
}

pub fn is_on_edge(rect: Rect, pointer: Pos2) -> bool {
    rect.expand(REACH).contains(pointer) && !rect.shrink(REACH).contains(pointer)
}

pub fn dashed_box(painter: &Painter, rect: Rect) {
    let corners = [
        rect.left_top(),
        rect.right_top(),
        rect.right_bottom(),
        rect.left_bottom(),
        rect.left_top(),
    ];
    painter.extend(Shape::dashed_line(&corners, Stroke::new(1.0, marks::GUIDE), 4.0, 3.0));
}

/// Draws an outline that shows on any colour.
pub fn outline(painter: &Painter, rect: Rect, colour: Color32) {
    painter.rect_stroke(rect.expand(1.0), 2, Stroke::new(2.0, marks::OUTLINE), StrokeKind::Outside);
    painter.rect_stroke(rect, 1, Stroke::new(2.0, colour), StrokeKind::Outside);
}
