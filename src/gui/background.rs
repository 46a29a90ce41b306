//! A value that is worked out off the drawing thread.

use std::sync::mpsc::{self, Receiver, TryRecvError};

use eframe::egui;

/// It keeps its old value until the new one is ready.
pub struct Latest<T> {
    pub value: Option<T>,
    coming: Option<Receiver<T>>,
}

impl<T> Default for Latest<T> {
    fn default() -> Self {
        Self { value: None, coming: None }
    }
}

impl<T: Send + 'static> Latest<T> {
    /// Whatever was on its way is dropped when it is done.
    pub fn start(&mut self, ctx: &egui::Context, work: impl FnOnce() -> T + Send + 'static) {
        let (sender, receiver) = mpsc::channel();
        let ctx = ctx.clone();
        std::thread::spawn(move || {
            _ = sender.send(work());
            ctx.request_repaint();
        });
        self.coming = Some(receiver);
    }

    pub fn is_busy(&self) -> bool {
        self.coming.is_some()
    }

    /// Says whether a new value has come.
    pub fn poll(&mut self) -> bool {
        let Some(coming) = &self.coming else { return false };
        self.value = match coming.try_recv() {
            Ok(value) => Some(value),
            Err(TryRecvError::Disconnected) => None,
            Err(TryRecvError::Empty) => return false,
        };
        self.coming = None;
        true
    }
}
