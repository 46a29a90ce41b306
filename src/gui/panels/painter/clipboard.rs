//! Dots travel over the clipboard as rows of `#` and `.`, just as a design's file has them.

use eframe::egui::Context;

use super::Painter;
use crate::edit::Editor;
use crate::edit::paint::{Patch, Transform};
use crate::gui::state::{DotTool, Notices, ViewState};
use crate::signal::{Bitmap, Size};

fn dots_of(editor: &Editor, view: &ViewState) -> Option<Bitmap> {
    Some(editor.design().glyphs.get(view.glyph?)?.dots.clone())
}

fn read_art(text: &str) -> Option<Bitmap> {
    let rows: Vec<_> = text.split_whitespace().collect();
    let is_art =
        !rows.is_empty() && rows.iter().all(|row| row.chars().all(|dot| matches!(dot, '#' | '.')));
    is_art.then(|| Bitmap::from_art(&rows))
}

impl Painter {
    pub fn select_all(&mut self, editor: &Editor, view: &mut ViewState) {
        view.tools.dots = DotTool::Select;
        self.selection = dots_of(editor, view).map(|dots| Patch::whole(&dots));
    }

    /// The part of the selection that is on the glyph, or else all of the glyph.
    fn patch(&self, dots: &Bitmap) -> Patch {
        self.selection
            .as_ref()
            .and_then(|patch| patch.within(dots))
            .unwrap_or_else(|| Patch::whole(dots))
    }

    pub fn copy(&self, ctx: &Context, editor: &Editor, view: &ViewState) {
        let Some(dots) = dots_of(editor, view) else { return };
        let Patch { xs, ys } = self.patch(&dots);
        let copied = dots.crop(xs.start as usize, ys.start as usize, Size::new(xs.len(), ys.len()));
        ctx.copy_text(copied.art().join("\n"));
    }

    pub fn cut(&mut self, ctx: &Context, editor: &mut Editor, view: &ViewState) {
        self.copy(ctx, editor, view);
        self.transform(editor, view, Transform::Clear);
    }

    /// Pastes dots at the selection's corner, or else the glyph's. What was pasted is then
    /// selected, ready to be moved.
    pub(super) fn paste(
        &mut self,
        editor: &mut Editor,
        view: &mut ViewState,
        notices: &mut Notices,
        text: &str,
    ) {
        let (Some(id), Some(dots)) = (view.glyph, dots_of(editor, view)) else { return };
        let Some(pasted) = read_art(text) else {
            return notices.failure(
                "The clipboard holds no dots. Copy some from a glyph, or rows of # and . from any \
                 text.",
            );
        };
        let Patch { xs, ys } = self.patch(&dots);
        editor.edit_glyph("Paste dots", id, |glyph| {
            glyph.dots.paste(xs.start as usize, ys.start as usize, &pasted);
        });
        view.tools.dots = DotTool::Select;
        self.selection = Patch::whole(&pasted).moved((xs.start, ys.start)).within(&dots);
    }
}
