//! The bytes on the Bench, what is selected among them, and the work that they give other threads.

use std::ops::{Range, RangeInclusive};
use std::sync::Arc;

use super::actions::{Stride, Vertical};
use super::latest::Latest;
use super::notices::Notices;
use crate::bench::{self, Bench, Moment, Timeline};
use crate::chip::{Address, WordKind};
use crate::util::FileError;
use crate::util::task::Wake;

#[derive(Default)]
pub struct BenchState {
    open: Option<OpenBench>,
    reading: Latest<Result<Bench, FileError>>,
}

pub struct OpenBench {
    pub bench: Bench,
    /// Where the selection started, and the byte that is being looked at.
    anchor: Address,
    cursor: Address,
    /// After an edit, this is of the log as it was, until the new one is ready.
    timeline: Latest<Arc<Timeline>>,
}

impl BenchState {
    /// The open bytes, unless others are on their way to replace them.
    pub fn get(&self) -> Option<&OpenBench> {
        self.open.as_ref().filter(|_| !self.is_reading())
    }

    pub fn get_mut(&mut self) -> Option<&mut OpenBench> {
        self.open.as_mut().filter(|_| !self.reading.is_busy())
    }

    pub fn is_reading(&self) -> bool {
        self.reading.is_busy()
    }

    /// The open bytes, if they have changes that no file has.
    pub fn unsaved(&self) -> Option<&Bench> {
        self.get().map(|open| &open.bench).filter(|bench| bench.is_unsaved())
    }

    /// Replaces the open bytes without asking about unsaved work.
    pub fn replace(&mut self, bench: Option<Bench>) {
        *self = Self { open: bench.map(OpenBench::new), reading: Latest::default() };
    }

    /// Like [`BenchState::replace`], once `read` has succeeded on another thread.
    pub fn read(
        &mut self,
        wake: Wake,
        read: impl FnOnce() -> Result<Bench, FileError> + Send + 'static,
    ) {
        self.reading.start(wake, read);
    }

    /// Takes in what other threads have done, and keeps the timeline in step with the log.
    pub fn poll(&mut self, wake: Wake, notices: &mut Notices) {
        self.reading.poll(notices);
        if let Some(bench) = self.reading.value.take().and_then(|result| notices.report(result)) {
            self.replace(Some(bench));
        }
        let Some(OpenBench { bench, timeline, .. }) = &mut self.open else { return };
        timeline.poll(notices);
        let Some(log) = bench.log().filter(|_| !timeline.is_busy()) else { return };
        let around = bench.surroundings();
        if timeline.value.as_ref().is_none_or(|old| (&old.log, &old.surroundings) != (log, around))
        {
            let (log, around) = (log.clone(), around.clone());
            timeline.start(wake, move || Arc::new(Timeline::new(log, around)));
        }
    }
}

impl OpenBench {
    /// Opens with the first descriptor selected.
    fn new(bench: Bench) -> Self {
        let table = bench.now().annotations.strips.first().map_or(0, |strip| strip.address);
        let mut open = Self { bench, anchor: 0, cursor: 0, timeline: Latest::default() };
        open.select(table..table + 2);
        open
    }

    pub fn now(&self) -> Arc<Moment> {
        self.bench.now().clone()
    }

    pub fn timeline(&self) -> Option<&Arc<Timeline>> {
        self.timeline.value.as_ref()
    }

    pub fn cursor(&self) -> Address {
        self.cursor
    }

    pub fn selection(&self) -> RangeInclusive<Address> {
        self.anchor.min(self.cursor)..=self.anchor.max(self.cursor)
    }

    /// Selects as many of `addresses` as the chip has, with the cursor on the first.
    pub fn select(&mut self, addresses: Range<Address>) {
        let chip = self.bench.chip();
        let mut own = addresses.filter(|&address| bench::is_writable(chip, address));
        if let Some(first) = own.next() {
            (self.cursor, self.anchor) = (first, own.next_back().unwrap_or(first));
        }
    }

    /// Moves the cursor. With `extends`, the selection's other end stays where it is.
    pub fn move_cursor(&mut self, address: Address, extends: bool) {
        if bench::is_writable(self.bench.chip(), address) {
            self.cursor = address;
            self.anchor = if extends { self.anchor } else { address };
        }
    }

    /// Shows the moment after this many writes, and selects the bytes of the last.
    pub fn go_to(&mut self, writes: usize) {
        self.bench.go_to(writes);
        let index = self.bench.now().writes.checked_sub(1);
        if let Some(write) = index.and_then(|index| self.bench.log()?.get(index)) {
            self.select(write.run.addresses());
        }
    }

    /// The moment that a stride leads to, if there is one.
    pub fn after(&self, stride: Stride, direction: Vertical) -> Option<usize> {
        let (now, last) = (self.bench.now().writes, self.bench.log()?.len());
        let next = direction.step(now, last + 1)?;
        let mut screens = self.timeline().into_iter().flat_map(|timeline| timeline.screens());
        Some(match (stride, direction) {
            (Stride::Write, _) => next,
            (Stride::Screen, Vertical::Up) => screens.rfind(|&end| end < now)?,
            (Stride::Screen, Vertical::Down) => screens.find(|&end| end > now)?,
            (Stride::Whole, Vertical::Up) => 0,
            (Stride::Whole, Vertical::Down) => last,
        })
    }

    /// Why a stride leads nowhere, if it does not.
    pub fn step_blocker(&self, stride: Stride, direction: Vertical) -> Option<&'static str> {
        let reason = match stride {
            Stride::Screen => "The log shows no further screen",
            Stride::Write | Stride::Whole => "The log ends here",
        };
        self.after(stride, direction).is_none().then_some(reason)
    }

    /// Selects the descriptor, code, slice or register that has a byte at `address`.
    pub fn select_word(&mut self, address: Address) {
        self.select(self.bench.now().word_at(address, WordKind::Code).addresses(self.bench.chip()));
    }

    pub fn selected_bytes(&self) -> Vec<u8> {
        let own = self.selection().filter(|&at| bench::is_writable(self.bench.chip(), at));
        own.map(|address| self.bench.now().byte(address)).collect()
    }
}
