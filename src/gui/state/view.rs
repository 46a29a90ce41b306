//! How the user is looking at the open design. Unlike the preferences, none of it is remembered
//! between runs.

use super::tools::{Tool, Tools, backgrounds};
use crate::chip::Address;
use crate::design::{Content, Design, GlyphId, Style, StyleId};
use crate::edit::{Editor, GridPosition, Unbuildable};
use crate::signal::Colour;
use crate::video::Backdrop;

/// What the middle of the window is for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Workspace {
    #[default]
    Design,
    Glyphs,
    Map,
    Play,
    Bench,
}

/// What the pointer is over.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pointed {
    Cell(GridPosition),
    Strip(usize),
    Byte(Address),
}

#[derive(Default)]
pub struct ViewState {
    pub workspace: Workspace,
    /// The chosen video mode. To index the design's modes, use [`ViewState::mode_in`].
    pub mode: usize,
    /// Whether concealed text shows, as after a press of a Reveal key.
    pub reveals: bool,
    /// Whether the menu stands still even where it would tear or roll on a board.
    pub shows_ideal: bool,
    /// The glyph in the painter.
    pub glyph: Option<GlyphId>,
    /// The byte that is being edited in Memory.
    pub byte: Option<Address>,
    /// Why the last edit of a byte was refused, and the revision of the image that it was for.
    pub refusal: Option<(Unbuildable, u64)>,
    pub backdrop: Backdrop,
    pub tools: Tools,
    /// Whether a dialog is open, and so has the keyboard.
    pub is_under_dialog: bool,
    /// What was pointed at in the last frame. Panels are drawn in turn, so all of them go by this.
    pub pointed: Option<Pointed>,
    /// What has been pointed at so far in this frame.
    pointing: Option<Pointed>,
}

impl ViewState {
    /// Forgets whatever belongs to one design, for `next` to be opened.
    pub fn reset(&mut self, next: &Design) {
        if let Backdrop::Desktop | Backdrop::Tv = self.backdrop {
            self.backdrop = if next.is_for_tv() { Backdrop::Tv } else { Backdrop::Desktop };
        }
        self.workspace = Workspace::Design;
        self.mode = 0;
        self.reveals = false;
        self.shows_ideal = false;
        self.glyph = None;
        self.byte = None;
        self.tools.canvas = Tool::Type;
    }

    /// The index of the chosen mode, or of the design's last if an edit has just removed that one.
    pub fn mode_in(&self, design: &Design) -> usize {
        self.mode.min(design.setup.modes.len() - 1)
    }

    /// Chooses another mode or glyph if the design lacks the chosen one.
    pub fn confine_to(&mut self, design: &Design) {
        self.mode = self.mode_in(design);
        let first_glyph = design.glyphs.iter().next().map(|(id, _)| id);
        self.glyph = self.glyph.filter(|&id| design.glyphs.get(id).is_some()).or(first_glyph);
    }

    pub fn point_at(&mut self, pointed: Pointed) {
        self.pointing = Some(pointed);
    }

    /// Ends a frame's pointing, and returns whether the pointer is over something else than before.
    pub fn finish_pointing(&mut self) -> bool {
        let has_moved = self.pointed != self.pointing;
        self.pointed = self.pointing.take();
        has_moved
    }

    pub fn use_tool(&mut self, editor: &mut Editor, tool: Tool) {
        self.tools.canvas = tool;
        self.workspace = Workspace::Design;
        if !tool.acts_at_caret() {
            let caret = editor.focus().caret;
            editor.select(caret, caret);
        }
    }

    /// Changes the style at the caret if the tool acts there, or else only the pen's.
    pub fn restyle(&self, editor: &mut Editor, label: &'static str, change: impl Fn(&mut Style)) {
        if self.tools.canvas.acts_at_caret() && self.workspace == Workspace::Design {
            editor.restyle(label, change);
        } else {
            change(&mut editor.pen.style);
        }
    }

    /// Like [`ViewState::restyle`], for following a style or none.
    pub fn use_style(&self, editor: &mut Editor, style: Option<StyleId>) {
        let acts_at_caret =
            self.tools.canvas.acts_at_caret() && self.workspace == Workspace::Design;
        match style {
            Some(id) if acts_at_caret => editor.apply_style(id),
            Some(id) => editor.take_up_style(id),
            None if acts_at_caret => editor.drop_style(),
            None => editor.pen.style.named = None,
        }
    }

    pub fn next_text_colour(&self, editor: &mut Editor) {
        let next = Colour::ALL[(editor.pen.style.fg as usize + 1) % Colour::ALL.len()];
        self.restyle(editor, "Text colour", |style| style.fg = next);
    }

    pub fn next_background(&self, editor: &mut Editor) {
        let options = backgrounds(editor.design().chip());
        let present = options.iter().position(|&bg| bg == editor.pen.style.bg);
        let next = present.map_or(0, |index| (index + 1) % options.len());
        self.restyle(editor, "Background", |style| style.bg = options[next]);
    }

    /// Gives a character to the brush or the fill to paint with. Any other tool gives way to typing
    /// the character.
    pub fn choose_character(&mut self, editor: &mut Editor, content: Content) {
        if let Tool::Brush | Tool::Fill = self.tools.canvas {
            editor.pen.content = content;
            self.tools.parts.character = true;
        } else {
            self.tools.canvas = Tool::Type;
            editor.type_key(content);
        }
    }
}
