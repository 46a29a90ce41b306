//! The open design, and everything that follows from it.

use std::path::PathBuf;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use crate::chip::screen;
use crate::compile::{Compiled, Layout, Linked, LiveCompiler, View};
use crate::design::{Design, GlyphId};
use crate::edit::Editor;
use crate::preview::Preview;
use crate::util::files::Stamp;

/// The present page as the chip would hold and show it.
pub struct Shown {
    pub view: View,
    reveals: bool,
    pub linked: Linked,
    pub preview: Preview,
    /// Differs whenever anything else here does.
    pub revision: u64,
}

pub struct Workspace {
    pub editor: Editor,
    /// An index into the design's modes.
    pub mode: usize,
    /// Whether concealed text shows, as after a press of a Reveal key.
    pub reveals: bool,
    /// The one in the painter.
    pub glyph: Option<GlyphId>,
    pub path: Option<PathBuf>,
    /// The file as we last knew it.
    pub stamp: Stamp,
    /// What the file holds, or what there was to begin with.
    pub saved: Design,
    compiler: LiveCompiler,
    shown: Shown,
}

impl Workspace {
    pub fn new(design: Design, path: Option<PathBuf>, wake: Arc<dyn Fn() + Send + Sync>) -> Self {
        let editor = Editor::new(design.clone());
        let compiler = LiveCompiler::new(&design, editor.scene(), wake);
        let shown = show(compiler.compiled(), View::default(), false);
        let stamp = path.as_deref().map(Stamp::of).unwrap_or_default();
        Self {
            stamp,
            editor,
            mode: 0,
            reveals: false,
            glyph: None,
            path,
            saved: design,
            compiler,
            shown,
        }
    }

    /// Catches up with the editor, and says whether there was anything to catch up with.
    pub fn sync(&mut self) -> bool {
        let design = self.editor.design();
        self.mode = self.mode.min(design.setup.modes.len() - 1);
        self.glyph = self.glyph.filter(|&id| design.glyphs.get(id).is_some()).or(design
            .glyphs
            .iter()
            .next()
            .map(|(id, _)| id));
        let view = View { page: self.editor.page_index(), mode: self.mode };
        let is_stale = self.compiler.update(design, self.editor.scene())
            || (view, self.reveals) != (self.shown.view, self.shown.reveals);
        if is_stale {
            self.shown = show(self.compiler.compiled(), view, self.reveals);
        }
        is_stale
    }

    /// As of the last [`Workspace::sync`], like [`Workspace::shown`].
    pub fn compiled(&self) -> &Compiled {
        self.compiler.compiled()
    }

    pub fn shown(&self) -> &Shown {
        &self.shown
    }

    pub fn layout(&self) -> &Layout {
        &self.compiled().page(self.shown.view.page).layouts[self.shown.view.mode]
    }

    pub fn is_unsaved(&self) -> bool {
        !self.saved.is_shared_with(self.editor.design()) && self.saved != *self.editor.design()
    }

    pub fn is_changed_on_disk(&self) -> bool {
        self.path.as_deref().is_some_and(|path| Stamp::of(path) != self.stamp)
    }

    pub fn name(&self) -> String {
        self.path
            .as_ref()
            .and_then(|path| path.file_name())
            .map_or("Untitled".into(), |name| name.to_string_lossy().into())
    }
}

fn show(compiled: &Compiled, view: View, reveals: bool) -> Shown {
    static REVISIONS: AtomicU64 = AtomicU64::new(0);
    let mut linked = compiled.link(view);
    if reveals {
        screen::reveal(&mut linked.image);
    }
    let preview = Preview::of_linked(compiled, view, &linked.image);
    Shown { view, reveals, linked, preview, revision: REVISIONS.fetch_add(1, Ordering::Relaxed) }
}
