//! Keeps a compiled design up with its edits. Typing never waits for the packer's search, which has its own thread.

use std::sync::Arc;
use std::sync::mpsc::{self, Receiver, TryRecvError};
use std::thread;

use super::Compiled;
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
    pub fn new(design: &Design, wake: Arc<dyn Fn() + Send + Sync>) -> Self {
        Self { compiled: Compiled::new(design), search: None, is_search_due: false, wake }
    }

    pub fn compiled(&self) -> &Compiled {
        &self.compiled
    }

    /// Whether the result has changed.
    pub fn update(&mut self, design: &Design) -> bool {
        let found = self.take_search_result();
        let is_edited = !design.is_shared_with(self.compiled.design());
        if let Some(found) = &found {
            self.compiled = if design.is_shared_with(found.design()) { found.clone() } else { found.follow(design) };
        } else if is_edited {
            self.compiled = self.compiled.follow(design);
        }
        self.is_search_due |= is_edited;
        // An edit that frees room may let two loads merge.
        let could_improve = !self.compiled.is_settled || self.compiled.packing.loads.len() > 1;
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
        result.ok().filter(|found| !present.is_settled || found.packing.loads.len() < present.packing.loads.len())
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
