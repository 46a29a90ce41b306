//! Dots travel over the clipboard as rows of `#` and `.`, just as a design's file has them.

use super::Painter;
use crate::edit::paint::{Patch, Transform};
use crate::gui::desk::Desk;
use crate::gui::tools::DotTool;
use crate::signal::{Bitmap, Size};

fn dots_of(desk: &Desk) -> Option<Bitmap> {
    Some(desk.work.editor.design().glyphs.get(desk.work.glyph?)?.dots.clone())
}

fn read_art(text: &str) -> Option<Bitmap> {
    let rows: Vec<_> = text.split_whitespace().collect();
    let is_art =
        !rows.is_empty() && rows.iter().all(|row| row.chars().all(|dot| matches!(dot, '#' | '.')));
    is_art.then(|| Bitmap::from_art(&rows))
}

impl Painter {
    pub fn select_all(&mut self, desk: &mut Desk) {
        desk.tools.dots = DotTool::Select;
        self.selection = dots_of(desk).map(|dots| Patch::whole(&dots));
    }

    /// The part of the selection that is on the glyph, or else all of the glyph.
    fn patch(&self, dots: &Bitmap) -> Patch {
        self.selection
            .as_ref()
            .and_then(|patch| patch.within(dots))
            .unwrap_or_else(|| Patch::whole(dots))
    }

    pub fn copy(&self, desk: &Desk) {
        let Some(dots) = dots_of(desk) else { return };
        let Patch { xs, ys } = self.patch(&dots);
        let copied = dots.crop(xs.start as usize, ys.start as usize, Size::new(xs.len(), ys.len()));
        desk.ctx.copy_text(copied.art().join("\n"));
    }

    pub fn cut(&mut self, desk: &mut Desk) {
        self.copy(desk);
        self.transform(desk, Transform::Clear);
    }

    /// At the selection's corner, or else the glyph's. What was pasted is then selected, ready to
    /// be moved.
    pub(super) fn paste(&mut self, desk: &mut Desk, text: &str) {
        let (Some(id), Some(dots)) = (desk.work.glyph, dots_of(desk)) else { return };
        let Some(pasted) = read_art(text) else {
            return desk.notices.failure(
                "The clipboard holds no dots. Copy some from a glyph, or rows of # and . from any \
                 text.",
            );
        };
        let Patch { xs, ys } = self.patch(&dots);
        desk.work.editor.edit_glyph("Paste dots", id, |glyph| {
            glyph.dots.paste(xs.start as usize, ys.start as usize, &pasted);
        });
        desk.tools.dots = DotTool::Select;
        self.selection = Patch::whole(&pasted).moved((xs.start, ys.start)).within(&dots);
    }
}
