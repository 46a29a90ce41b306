//! The writes that take a chip from what it holds to an image, with no rubbish on the screen in
//! between.

use crate::chip::{Address, Chip, Image, Run, screen};
use crate::signal::{Screen, Transaction};

/// A change to more bytes on the screen than this is no small edit, but a page that has moved in
/// RAM.
pub(super) const MOST_BYTES_IN_PLACE: usize = 160;

/// What the screen may show during an upload. The greater mode is the safer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum UploadMode {
    /// What is on the screen changes byte by byte. Right for a small edit, which should not blink.
    InPlace,
    /// After every byte the screen shows the old page, the new page or nothing.
    Clean,
}

/// The writes of an upload, in three phases. A chip reads its page register once a frame, so a
/// frame must pass after `hide` and after `show` before the RAM that was on the screen is free.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Plan {
    chip: Chip,
    pub hide: Vec<Run>,
    pub content: Vec<Run>,
    pub show: Vec<Run>,
}

impl Plan {
    /// Plans the writes that bring a chip to `target`. `known` is what the chip is known to hold,
    /// and `longest_run` the most data that the bridge takes in one write.
    pub fn new(
        known: Option<&Image>,
        target: &Image,
        screen: &Screen,
        upload_mode: UploadMode,
        longest_run: usize,
    ) -> Self {
        let chip = target.chip();
        let mut planner = Planner {
            held: known.cloned().unwrap_or_else(|| Image::empty(chip)),
            target,
            longest_run,
            write_overhead_bytes: chip.write_overhead_bytes(),
        };
        let on_screen =
            known.map(|known| screen::addresses_on_screen(known, screen.longest_frame_lines));
        let is_on_screen = |address: Address| {
            on_screen.as_ref().is_none_or(|addresses| addresses.contains(address))
        };
        let shows = |address: Address| screen::show_registers(chip).contains(&address);

        let disturbs =
            planner.changes().any(|(address, _)| !shows(address) && is_on_screen(address));
        let is_small = || {
            planner.changes().filter(|&(address, _)| is_on_screen(address)).count()
                <= MOST_BYTES_IN_PLACE
        };
        let hides =
            disturbs && !(upload_mode == UploadMode::InPlace && known.is_some() && is_small());
        let hide = if hides { planner.send(screen::hide(target)) } else { Vec::new() };
        // An edit in place first puts its new strings and glyphs where they don't show yet.
        let mut content =
            planner.send_changes(|address| !shows(address) && (hides || !is_on_screen(address)));
        content.extend(planner.send_changes(|address| !shows(address)));
        let mut show = Vec::new();
        for &register in screen::show_registers(chip) {
            show.extend(planner.send_changes(|address| address == register));
        }
        Self { chip, hide, content, show }
    }

    /// Plans the whole image, for a bus without limits.
    pub fn full(target: &Image, screen: &Screen) -> Self {
        Self::new(None, target, screen, UploadMode::Clean, usize::MAX)
    }

    pub fn runs(&self) -> impl Iterator<Item = &Run> {
        self.hide.iter().chain(&self.content).chain(&self.show)
    }

    pub fn transactions(&self) -> impl Iterator<Item = Transaction> {
        self.runs().map(|run| self.chip.write(run))
    }

    /// The bytes on the wire, with each write's addressing.
    pub fn bus_bytes(&self) -> usize {
        self.runs().map(|run| self.chip.write_overhead_bytes() + run.bytes.len()).sum()
    }
}

struct Planner<'a> {
    /// What the chip will hold after the writes that are planned so far.
    held: Image,
    target: &'a Image,
    longest_run: usize,
    write_overhead_bytes: usize,
}

impl Planner<'_> {
    /// The bytes of the target that the chip does not hold yet.
    fn changes(&self) -> impl Iterator<Item = (Address, u8)> {
        self.target.unlike(&self.held)
    }

    /// Takes `runs` as written, and returns those that change anything.
    fn send(&mut self, mut runs: Vec<Run>) -> Vec<Run> {
        runs.retain(|run| run.iter().any(|(address, byte)| self.held.get(address) != Some(byte)));
        self.held.extend(runs.iter().flat_map(Run::iter));
        runs
    }

    /// Plans the writes for the changes at the addresses that are due.
    fn send_changes(&mut self, is_due: impl Fn(Address) -> bool) -> Vec<Run> {
        let mut runs: Vec<Run> = Vec::new();
        for (address, byte) in self.changes().filter(|&(address, _)| is_due(address)) {
            match runs.last_mut().and_then(|run| Some((self.filler(run, address)?, run))) {
                Some((filler, run)) => run.bytes.extend(filler.into_iter().chain([byte])),
                None => runs.push(Run { address, bytes: vec![byte] }),
            }
        }
        self.send(runs)
    }

    /// The bytes that lead from the end of `run` to `address`, if writing them again costs no more
    /// than a new write.
    fn filler(&self, run: &Run, address: Address) -> Option<Vec<u8>> {
        let gap = run.addresses().end..address;
        let is_cheap = gap.len() <= self.write_overhead_bytes;
        let fits = run.bytes.len() + gap.len() < self.longest_run;
        if !(is_cheap && fits) {
            return None;
        }
        gap.map(|address| self.target.get(address).and(self.held.get(address))).collect()
    }
}
