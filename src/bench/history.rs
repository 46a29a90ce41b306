//! Undo and redo, as snapshots.

use std::collections::VecDeque;

const MOST_STEPS: usize = 1000;

#[derive(Clone)]
pub struct History<T> {
    past: VecDeque<T>,
    future: Vec<T>,
    gesture: Gesture,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Gesture {
    None,
    Begun,
    Recorded,
}

impl<T> Default for History<T> {
    fn default() -> Self {
        Self { past: VecDeque::new(), future: Vec::new(), gesture: Gesture::None }
    }
}

impl<T> History<T> {
    /// Keeps the state before an edit, unless the present gesture has kept one already.
    pub fn record(&mut self, before: T) {
        self.future.clear();
        match self.gesture {
            Gesture::Recorded => return,
            Gesture::Begun => self.gesture = Gesture::Recorded,
            Gesture::None => {}
        }
        if self.past.len() == MOST_STEPS {
            self.past.pop_front();
        }
        self.past.push_back(before);
    }

    pub fn hold(&mut self, is_held: bool) {
        self.gesture = match self.gesture {
            _ if !is_held => Gesture::None,
            Gesture::None => Gesture::Begun,
            begun => begun,
        };
    }

    pub fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }

    pub fn undo(&mut self, state: &mut T) {
        self.gesture = Gesture::None;
        self.future.extend(self.past.pop_back().map(|earlier| std::mem::replace(state, earlier)));
    }

    pub fn redo(&mut self, state: &mut T) {
        self.gesture = Gesture::None;
        self.past.extend(self.future.pop().map(|later| std::mem::replace(state, later)));
    }
}
