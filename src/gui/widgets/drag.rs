//! A press and what follows it, with every movement: also those between two frames, so that a fast
//! stroke keeps its shape.

use eframe::egui::{Event, Label, PointerButton, PopupAnchor, Pos2, Response, Tooltip, Ui};

pub struct Drag<P> {
    /// The places that the pointer has been in, from the press on.
    pub path: Vec<P>,
    pub is_secondary: bool,
    pub with_shift: bool,
    pub with_alt: bool,
    /// Whether this is the first report of the drag.
    pub is_new: bool,
}

impl<P: Copy> Drag<P> {
    pub fn ends(&self) -> (P, P) {
        (self.path[0], self.path[self.path.len() - 1])
    }
}

/// Follows the drags in one area from frame to frame. `P` is a place in the area.
pub struct Tracker<P>(Option<Drag<P>>);

impl<P> Default for Tracker<P> {
    fn default() -> Self {
        Self(None)
    }
}

/// Shows beside the pointer how large the thing is that a drag in `area` draws.
pub fn show_size(area: &Response, (width, height): (usize, usize), unit: &str) {
    Tooltip::always_open(area.ctx.clone(), area.layer_id, area.id, PopupAnchor::Pointer)
        .gap(16.0)
        .show(|ui| ui.add(Label::new(format!("{width} × {height} {unit}")).extend()));
}

impl<P: PartialEq> Tracker<P> {
    /// The drag that is going on.
    pub fn drag(&self) -> Option<&Drag<P>> {
        self.0.as_ref()
    }

    /// Calls `report` when a drag in `area` has begun or reached a new place, at most once a frame
    /// for each drag.
    pub fn follow(
        &mut self,
        ui: &Ui,
        area: &Response,
        place_of: impl Fn(Pos2) -> P,
        mut report: impl FnMut(&Drag<P>),
    ) {
        let is_ours = area.interact_pointer_pos().is_some();
        let mut is_due = false;
        let mut flush = |drag: &mut Option<Drag<P>>, is_due: &mut bool| {
            if let Some(drag) = drag
                && *is_due
            {
                *is_due = false;
                report(drag);
                drag.is_new = false;
            }
        };
        for event in ui.input(|input| input.events.clone()) {
            match (event, &mut self.0) {
                (Event::PointerButton { pos, button, pressed: true, modifiers }, _)
                    if is_ours && button != PointerButton::Middle =>
                {
                    let is_secondary = button == PointerButton::Secondary;
                    self.0 = Some(Drag {
                        path: vec![place_of(pos)],
                        is_secondary,
                        with_shift: modifiers.shift,
                        with_alt: modifiers.alt,
                        is_new: true,
                    });
                    is_due = true;
                }
                (Event::PointerMoved(pos), Some(drag))
                    if drag.path.last() != Some(&place_of(pos)) =>
                {
                    drag.path.push(place_of(pos));
                    is_due = true;
                }
                (Event::PointerButton { pressed: false, .. }, _) => {
                    flush(&mut self.0, &mut is_due);
                    self.0 = None;
                }
                _ => {}
            }
        }
        flush(&mut self.0, &mut is_due);
    }
}
