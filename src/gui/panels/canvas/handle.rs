//! What the gutter's handles stand for, and how they look.

use std::ops::Range;

use eframe::egui::{Align2, FontId, Response, Ui};

use super::master;
use crate::design::Strip;
use crate::design::expand::Origin;
use crate::edit::Editor;
use crate::gui::widgets::theme::{self, Icon};

/// The handle of a strip, of a row, or of all the strips of a grid.
pub struct Handle {
    /// The strips of the expanded page.
    pub strips: Range<usize>,
    pub name: String,
    pub tip: String,
    text: String,
    pub is_spacing: bool,
    is_of_master: bool,
}

impl Handle {
    /// The handles of the current page. `lines` has the lines of each strip.
    pub fn all(editor: &Editor, lines: &[Range<usize>]) -> Vec<Self> {
        let mut handles = Vec::new();
        let mut start = 0;
        for run in editor.expansion().strips.chunk_by(|a, b| a.origin == b.origin) {
            let strips = start..start + run.len();
            start = strips.end;
            if run[0].origin != Origin::Filler && strips.end <= lines.len() {
                handles.push(Self::new(editor, run[0].origin, lines[strips.start].len(), strips));
            }
        }
        handles
    }

    fn new(editor: &Editor, origin: Origin, lines: usize, strips: Range<usize>) -> Self {
        let strip = match origin {
            Origin::Own(own) => &editor.source_page().strips[own],
            _ => &editor.page().strips[strips.start],
        };
        let (what, text) = match &**strip {
            Strip::Row(row) => (format!("row {}", row.name), theme::icon(Icon::GripHorizontal)),
            Strip::Grid(_) => ("grid".into(), theme::icon(Icon::LayoutGrid)),
            Strip::Spacing(_) => ("spacing".into(), lines.to_string()),
            Strip::Text(text) if !text.shown => ("text".into(), theme::icon(Icon::EyeOff)),
            Strip::Text(_) if origin.is_master() => {
                let pages = editor.master_page_count();
                ("text".into(), format!("{}{pages}", theme::icon(Icon::Layers)))
            }
            Strip::Text(text) => ("text".into(), if text.zoom { "T×2" } else { "T" }.into()),
        };
        let name = format!("Strip {}, {what}", strips.start + 1);
        let is_of_master = origin.is_master();
        let is_spacing = matches!(**strip, Strip::Spacing(_));
        let mut tip = if is_spacing {
            format!("{name}: {lines} lines without text. Drag its lower edge to resize it.")
        } else {
            format!("{name}. Drag it up or down to reorder.")
        };
        if is_of_master {
            tip = format!("{tip}\n{}", master::reach(editor));
        }
        Self { strips, name, tip, text, is_spacing, is_of_master }
    }

    pub fn paint(&self, ui: &Ui, response: &Response, is_selected: bool) {
        let colours = theme::colours(ui);
        let rect = response.rect.shrink2([0.0, 0.75].into());
        let idle = if self.is_spacing { colours.panel } else { colours.control };
        let fill = if is_selected {
            colours.selected
        } else if response.hovered() || response.has_focus() {
            colours.hovered
        } else {
            idle
        };
        ui.painter().rect_filled(rect, 3, fill);
        if self.is_of_master {
            ui.painter().rect_filled(rect.with_max_x(rect.left() + 2.0), 1, colours.descriptors);
        }
        let colour = match (is_selected, self.is_of_master) {
            (true, _) => colours.accent,
            (false, true) => colours.descriptors,
            (false, false) => colours.faint,
        };
        if rect.height() >= 10.0 {
            let font = FontId::proportional(11.0);
            ui.painter().text(rect.center(), Align2::CENTER_CENTER, &self.text, font, colour);
        }
    }
}
