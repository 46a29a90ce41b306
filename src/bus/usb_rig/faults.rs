//! What can go wrong, and when. A step is anything that happens on the USB or on the chip's bus.

use strum::VariantArray;

use crate::bus::Cancel;

#[derive(Clone, Copy, Debug, PartialEq, Eq, VariantArray)]
pub enum Fault {
    NoChip,
    /// The chip refuses one byte, and ignores the rest of that transaction.
    Nack,
    DataLow,
    ClockLow,
    /// The bridge neither takes nor sends anything.
    Stall,
    /// The bridge takes commands, and sends nothing.
    Silence,
    /// One packet lacks its last byte.
    ShortReply,
    Unplugging,
    Cancelling,
}

#[derive(Default)]
pub struct Faults {
    /// The fault, and the number of steps that go well before it.
    plan: Option<(Fault, usize)>,
    pub steps: usize,
    pub cancel: Cancel,
}

impl Faults {
    pub fn plan(&mut self, fault: Fault, good_steps: usize) {
        self.plan = Some((fault, self.steps + good_steps));
    }

    pub fn mend(&mut self) {
        self.plan = None;
        self.cancel.reset();
    }

    /// Counts a step, and returns the fault that it suffers.
    pub fn step(&mut self) -> Option<Fault> {
        self.steps += 1;
        if self.current() == Some(Fault::Cancelling) {
            self.cancel.cancel();
        }
        self.current()
    }

    pub fn current(&self) -> Option<Fault> {
        self.plan.filter(|&(_, good_steps)| self.steps > good_steps).map(|(fault, _)| fault)
    }

    /// Whether this is the current fault, in which case it is now over.
    pub fn strikes_once(&mut self, fault: Fault) -> bool {
        let strikes = self.current() == Some(fault);
        self.plan.take_if(|_| strikes).is_some()
    }
}
