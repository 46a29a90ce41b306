//! Undo and redo, as labelled snapshots. Snapshots share everything that an edit left alone.

use super::Focus;
use crate::design::Design;

#[derive(Clone)]
pub struct Snapshot {
    pub design: Design,
    pub focus: Focus,
}

struct Step {
    label: &'static str,
    snapshot: Snapshot,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Gesture {
    #[default]
    None,
    /// It has changed nothing yet.
    Begun,
    /// The newest step is its own.
    Recorded,
}

#[derive(Default)]
pub struct History {
    past: Vec<Step>,
    future: Vec<Step>,
    gesture: Gesture,
}

impl History {
    pub fn record(&mut self, label: &'static str, before: Snapshot) {
        self.future.clear();
        if self.gesture != Gesture::Recorded {
            self.past.push(Step { label, snapshot: before });
        }
        if self.gesture == Gesture::Begun {
            self.gesture = Gesture::Recorded;
        }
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

    /// Drops the gesture's step if it has come full circle.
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

    pub fn rewind_gesture(&mut self) -> Option<Snapshot> {
        (self.gesture == Gesture::Recorded).then_some(())?;
        self.gesture = Gesture::Begun;
        self.past.pop().map(|step| step.snapshot)
    }
}

fn exchange(from: &mut Vec<Step>, to: &mut Vec<Step>, present: Snapshot) -> Option<Snapshot> {
    let Step { label, snapshot } = from.pop()?;
    to.push(Step { label, snapshot: present });
    Some(snapshot)
}
