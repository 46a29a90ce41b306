//! Keeps a compiled design up with its edits. Typing never waits for the packer's search, which has
//! its own thread.

use std::sync::Arc;
use std::time::Duration;

use super::{Compiled, MenuState};
use crate::design::Design;
use crate::util::task::{Panicked, Task, Wake};

/// How long a search waits that could only save a load. One for each key would keep a core busy, and
/// slow the typing down.
const LEISURE: Duration = Duration::from_millis(300);

/// A compiled design that follows its edits with as few bytes moved as can be.
pub struct LiveCompiler {
    /// The search shares this, since a clone would touch every page.
    compiled: Arc<Compiled>,
    search: Task<Option<Compiled>>,
    /// Whether the last search was started for a design that had its places already.
    is_search_leisurely: bool,
    failure: Option<Panicked>,
    /// Whether an edit came after the start of the last search.
    is_search_due: bool,
    wake: Wake,
}

impl LiveCompiler {
    /// `wake` is called, from another thread, when [`LiveCompiler::update`] has something new.
    pub fn new(design: &Design, menu_state: MenuState, wake: Wake) -> Self {
        Self {
            compiled: Arc::new(Compiled::in_state(design, menu_state)),
            search: Task::default(),
            is_search_leisurely: false,
            failure: None,
            is_search_due: false,
            wake,
        }
    }

    pub fn compiled(&self) -> &Compiled {
        &self.compiled
    }

    /// Catches up with the design and with any finished search, and says whether the result has
    /// changed.
    pub fn update(&mut self, design: &Design, menu_state: MenuState) -> bool {
        let found = self.take_search_result();
        let is_current = |compiled: &Compiled| {
            design.is_shared_with(compiled.design()) && compiled.menu_state() == menu_state
        };
        let is_edited = !is_current(&self.compiled);
        let has_changed = is_edited || found.is_some();
        match found {
            Some(found) if is_current(&found) => self.compiled = Arc::new(found),
            Some(found) => self.compiled = Arc::new(found.follow(design, menu_state)),
            None if is_edited => self.compiled = Arc::new(self.compiled.follow(design, menu_state)),
            None => {}
        }
        self.is_search_due |= is_edited;
        // An edit that frees RAM may let two loads merge.
        let could_improve = !self.compiled.is_settled() || self.compiled.load_count() > 1;
        let must_not_wait = self.is_search_leisurely && !self.compiled.is_settled();
        if self.is_search_due && could_improve && (must_not_wait || !self.search.is_running()) {
            self.start_search();
        }
        has_changed
    }

    /// Takes the error of a search that panicked. The next edit starts another search.
    pub fn take_failure(&mut self) -> Option<Panicked> {
        self.failure.take()
    }

    /// Takes a finished search's result, unless that is no better than the present packing and so
    /// would only move bytes for nothing.
    fn take_search_result(&mut self) -> Option<Compiled> {
        let present = &self.compiled;
        match self.search.poll()? {
            Ok(found) => found
                .filter(|found| !present.is_settled() || found.load_count() < present.load_count()),
            Err(failure) => {
                self.failure = Some(failure);
                None
            }
        }
    }

    fn start_search(&mut self) {
        let compiled = self.compiled.clone();
        self.is_search_leisurely = compiled.is_settled();
        let delay = if self.is_search_leisurely { LEISURE } else { Duration::ZERO };
        self.search = Task::spawn(self.wake.clone(), move |cancellation| {
            (!cancellation.wait(delay)).then(|| compiled.settle())
        });
        self.is_search_due = false;
    }
}
