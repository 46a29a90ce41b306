//! Undo and redo, as labelled snapshots. Snapshots share everything that an edit left alone.

use super::Focus;
use crate::design::Design;

/// The state that undo or redo goes back to.
#[derive(Clone)]
pub struct Snapshot {
    pub design: Design,
    pub focus: Focus,
}

struct Step {
    label: &'static str,
    snapshot: Snapshot,
}

/// The state of a run of edits that makes one step, such as a drag.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Gesture {
    #[default]
    None,
    /// The gesture has changed nothing yet.
    Begun,
    /// The newest step belongs to the gesture.
    Recorded,
}

/// A point in the history, before edits that may have to be taken back.
pub struct Mark {
    steps: usize,
    gesture: Gesture,
}

#[derive(Default)]
pub struct History {
    past: Vec<Step>,
    future: Vec<Step>,
    gesture: Gesture,
}

impl History {
    /// Notes an edit, as a new step or as part of the gesture's step.
    pub fn record(&mut self, label: &'static str, before: Snapshot) {
        if self.gesture != Gesture::Recorded {
            self.past.push(Step { label, snapshot: before });
        }
        if self.gesture == Gesture::Begun {
            self.gesture = Gesture::Recorded;
        }
    }

    /// Drops what could be redone, once an edit is known to stay.
    pub fn forget_future(&mut self) {
        self.future.clear();
    }

    pub fn mark(&self) -> Mark {
        Mark { steps: self.past.len(), gesture: self.gesture }
    }

    /// Forgets whatever was recorded since `mark`.
    pub fn go_back_to(&mut self, mark: Mark) {
        self.past.truncate(mark.steps);
        self.gesture = mark.gesture;
    }

    /// Makes the one step that was recorded since `mark` a part of the step before it.
    pub fn join(&mut self, mark: &Mark) {
        self.past.truncate(mark.steps.max(1));
    }

    pub fn has_step_since(&self, mark: &Mark) -> bool {
        self.past.len() > mark.steps
    }

    pub fn undo(&mut self, present: Snapshot) -> Option<Snapshot> {
        self.end_gesture();
        exchange(&mut self.past, &mut self.future, present)
    }

    pub fn redo(&mut self, present: Snapshot) -> Option<Snapshot> {
        self.end_gesture();
        exchange(&mut self.future, &mut self.past, present)
    }

    pub fn undo_label(&self) -> Option<&'static str> {
        self.past.last().map(|step| step.label)
    }

    pub fn redo_label(&self) -> Option<&'static str> {
        self.future.last().map(|step| step.label)
    }

    pub fn is_in_gesture(&self) -> bool {
        self.gesture != Gesture::None
    }

    /// Drops the gesture's step if the design is again as it was before the gesture.
    pub fn forget_if_unchanged(&mut self, present: &Design) {
        if self.gesture == Gesture::Recorded {
            self.past.pop_if(|step| step.snapshot.design == *present);
        }
    }

    pub fn begin_gesture(&mut self) {
        self.gesture = Gesture::Begun;
    }

    pub fn end_gesture(&mut self) {
        self.gesture = Gesture::None;
    }

    /// Takes back the gesture's step, if it has one, and keeps the gesture going.
    pub fn rewind_gesture(&mut self) -> Option<Snapshot> {
        if self.gesture != Gesture::Recorded {
            return None;
        }
        self.gesture = Gesture::Begun;
        self.past.pop().map(|step| step.snapshot)
    }
}

fn exchange(from: &mut Vec<Step>, to: &mut Vec<Step>, present: Snapshot) -> Option<Snapshot> {
    let Step { label, snapshot } = from.pop()?;
    to.push(Step { label, snapshot: present });
    Some(snapshot)
}
