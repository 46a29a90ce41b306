//! Everything that follows from the open design and the view of it.

use std::cell::OnceCell;
use std::ops::Range;
use std::sync::atomic::{AtomicU64, Ordering};

use super::language_check::LanguageCheck;
use super::notices::Notices;
use super::preferences::Preferences;
use super::tv_input::TvInput;
use super::view::ViewState;
use crate::chip::{Address, screen};
use crate::compile::{Compiled, Layout, Linked, LiveCompiler, Problem, View};
use crate::edit::{Editor, Grid};
use crate::preview::Preview;
use crate::signal::hex_bytes;
use crate::util::task::Wake;
use crate::video::Failure;

/// The compiled design and what is made of it, as of the start of the frame.
///
/// Its parts agree with each other, but a panel that was drawn earlier in the frame may have edited
/// the design since. So index them with [`Shown::view`], and use `get` for an index from the
/// editor.
pub struct Derived {
    pub tv_input: TvInput,
    compiler: LiveCompiler,
    shown: Shown,
    grid: Grid,
    /// Worked out when a panel first asks, since the picture does not need it.
    loads: OnceCell<Loads>,
    /// Many actions ask this in every frame, and the answer takes a look at every page.
    has_errors: bool,
    languages: LanguageCheck,
    wake: Wake,
}

/// The present page as the chip would hold and show it.
pub struct Shown {
    pub view: View,
    reveals: bool,
    pub linked: Linked,
    pub preview: Preview,
    /// What a real screen would show in place of the steady preview.
    pub failure: Option<Failure>,
    /// A number that differs whenever anything else here does.
    pub revision: u64,
}

/// Which pages are in RAM together.
pub struct Loads {
    pub count: usize,
    /// For each page, the index of its load, if it has one.
    pub of_page: Vec<Option<usize>>,
}

/// Whether the design may go to a chip.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Readiness {
    /// The shown language or another has an error.
    HasErrors,
    /// The packer is still searching.
    Packing,
    /// The languages that are not shown are still being compiled.
    Checking,
    Ready,
}

impl Readiness {
    pub const MEND_ERRORS: &str = "Mend the errors under Problems first";

    /// Whether a task is still finding out, and will wake the window when it knows.
    pub fn is_pending(self) -> bool {
        matches!(self, Self::Packing | Self::Checking)
    }
}

impl Derived {
    pub fn new(editor: &Editor, wake: Wake) -> Self {
        let compiler = LiveCompiler::new(editor.design(), editor.menu_state(), wake.clone());
        Self {
            tv_input: TvInput::default(),
            shown: Shown::new(compiler.compiled(), View::default(), false),
            grid: editor.grid().clone(),
            loads: OnceCell::new(),
            has_errors: compiler.compiled().has_errors(),
            languages: LanguageCheck::default(),
            compiler,
            wake,
        }
    }

    /// Catches up with the editor, the view and any finished tasks. The app calls this once a
    /// frame.
    pub fn update(
        &mut self,
        editor: &Editor,
        view: &ViewState,
        preferences: &Preferences,
        notices: &mut Notices,
    ) {
        let is_recompiled = self.compiler.update(editor.design(), editor.menu_state());
        if let Some(failure) = self.compiler.take_failure() {
            notices.failure(failure);
        }
        let compiled = self.compiler.compiled();
        if is_recompiled {
            self.loads.take();
            self.has_errors = compiled.has_errors();
        }
        if is_recompiled || !self.shown.is_of(editor, view) {
            self.shown = Shown::new(compiled, page_and_mode(editor, view), view.reveals);
        }
        self.languages.update(compiled, &self.wake, notices);
        self.tv_input.update(
            &self.shown.preview,
            editor.design(),
            view,
            preferences,
            &self.wake,
            notices,
        );
        self.grid = editor.grid().projected(self.layout());
    }

    /// Whether neither the design nor the view has changed since [`Derived::update`].
    pub fn is_current(&self, editor: &Editor, view: &ViewState) -> bool {
        self.compiled().design().is_shared_with(editor.design())
            && self.compiled().menu_state() == editor.menu_state()
            && self.shown.is_of(editor, view)
    }

    pub fn compiled(&self) -> &Compiled {
        self.compiler.compiled()
    }

    pub fn shown(&self) -> &Shown {
        &self.shown
    }

    /// The preview of any page in any mode, with nothing revealed.
    pub fn preview_of(&self, view: View) -> Preview {
        if self.shown.view == view && !self.shown.reveals {
            self.shown.preview.clone()
        } else {
            Preview::of_page(self.compiled(), view)
        }
    }

    /// Where the shown page's strips lie in the shown mode.
    pub fn layout(&self) -> &Layout {
        &self.compiled().page(self.shown.view.page).layouts[self.shown.view.mode]
    }

    /// The editor's grid, in the shown mode.
    pub fn grid(&self) -> &Grid {
        &self.grid
    }

    pub fn loads(&self) -> &Loads {
        self.loads.get_or_init(|| Loads::new(self.compiled()))
    }

    /// The problems of every language, each with its language's index unless that is the one shown.
    pub fn problems(&self) -> impl Iterator<Item = (Option<usize>, &Problem)> {
        let others =
            self.languages.problems().map(|(language, problem)| (Some(*language), problem));
        self.compiled().problems().map(|problem| (None, problem)).chain(others)
    }

    pub fn readiness(&self) -> Readiness {
        let compiled = self.compiled();
        if self.has_errors || self.languages.has_errors() {
            Readiness::HasErrors
        } else if !compiled.is_settled() {
            Readiness::Packing
        } else if !self.languages.is_done_for(compiled) {
            Readiness::Checking
        } else {
            Readiness::Ready
        }
    }
}

fn page_and_mode(editor: &Editor, view: &ViewState) -> View {
    View { page: editor.page_index(), mode: view.mode_in(editor.design()) }
}

impl Shown {
    fn new(compiled: &Compiled, view: View, reveals: bool) -> Self {
        static REVISIONS: AtomicU64 = AtomicU64::new(0);
        let mut linked = compiled.link(view);
        if reveals {
            screen::reveal(&mut linked.image);
        }
        let preview = Preview::of_linked(compiled, view, &linked.image);
        let revision = REVISIONS.fetch_add(1, Ordering::Relaxed);
        Self { view, reveals, linked, preview, failure: compiled.failure(view.mode), revision }
    }

    fn is_of(&self, editor: &Editor, view: &ViewState) -> bool {
        self.view == page_and_mode(editor, view) && self.reveals == view.reveals
    }

    /// What the image holds at `addresses`, in memory order, such as "46 D2 @ 0044".
    pub fn describe_bytes(&self, addresses: Option<Range<Address>>) -> String {
        let Some(addresses) = addresses else { return "none".into() };
        let first_addresses = addresses.clone().take(4);
        let bytes: Vec<u8> = first_addresses.filter_map(|at| self.linked.image.get(at)).collect();
        if bytes.is_empty() {
            return format!("·· @ {:04X}", addresses.start);
        }
        let ellipsis = if addresses.len() > bytes.len() { " …" } else { "" };
        format!("{}{ellipsis} @ {:04X}", hex_bytes(&bytes), addresses.start)
    }

    /// A one-byte register's name, value and address, such as "DD 24 @ 3FF1".
    pub fn describe_register(&self, name: &str, address: Address) -> String {
        format!("{name} {}", self.describe_bytes(Some(address..address + 1)))
    }
}

impl Loads {
    fn new(compiled: &Compiled) -> Self {
        let of_page = compiled.load_of_each_page();
        Self { count: of_page.iter().flatten().max().map_or(0, |last| last + 1), of_page }
    }
}
