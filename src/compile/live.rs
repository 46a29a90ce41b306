//! Keeps a compiled design up with its edits. Typing never waits for the packer's search, which has
//! its own thread.

use std::sync::Arc;
use std::sync::mpsc::{self, Receiver, TryRecvError};
use std::thread;

use super::{Compiled, Scene};
use crate::design::Design;

pub struct LiveCompiler {
    compiled: Compiled,
    search: Option<Receiver<Compiled>>,
    /// Whether an edit came after the start of the last search.
    is_search_due: bool,
    wake: Arc<dyn Fn() + Send + Sync>,
}

impl LiveCompiler {
    /// `wake` is called, from another thread, when [`LiveCompiler::update`] has something new.
    pub fn new(design: &Design, scene: Scene, wake: Arc<dyn Fn() + Send + Sync>) -> Self {
        Self {
            compiled: Compiled::in_scene(design, scene),
            search: None,
            is_search_due: false,
            wake,
        }
    }

    pub fn compiled(&self) -> &Compiled {
        &self.compiled
    }

    /// Catches up with the design and with any finished search, and says whether the result has
    /// changed.
    pub fn update(&mut self, design: &Design, scene: Scene) -> bool {
        let found = self.take_search_result();
        let is_current = |compiled: &Compiled| {
            design.is_shared_with(compiled.design()) && compiled.scene() == scene
        };
        let is_edited = !is_current(&self.compiled);
        if let Some(found) = &found {
            self.compiled =
                if is_current(found) { found.clone() } else { found.follow(design, scene) };
        } else if is_edited {
            self.compiled = self.compiled.follow(design, scene);
        }
        self.is_search_due |= is_edited;
        // An edit that frees room may let two loads merge.
        let could_improve = !self.compiled.is_settled() || self.compiled.load_count() > 1;
        if self.is_search_due && could_improve && self.search.is_none() {
            self.start_search();
        }
        is_edited || found.is_some()
    }

    /// A result that is no better than the present one would only move bytes for nothing.
    fn take_search_result(&mut self) -> Option<Compiled> {
        let result = self.search.as_ref()?.try_recv();
        if !matches!(result, Err(TryRecvError::Empty)) {
            self.search = None;
        }
        let present = &self.compiled;
        result
            .ok()
            .filter(|found| !present.is_settled() || found.load_count() < present.load_count())
    }

    fn start_search(&mut self) {
        let (sender, receiver) = mpsc::channel();
        let (compiled, wake) = (self.compiled.clone(), self.wake.clone());
        thread::spawn(move || {
            if sender.send(compiled.settle()).is_ok() {
                wake();
            }
        });
        self.search = Some(receiver);
        self.is_search_due = false;
    }
}
