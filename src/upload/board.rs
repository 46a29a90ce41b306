//! A chip at the end of an open bus, and what it is known to hold.

use std::ops::Range;
use std::thread;
use std::time::{Duration, Instant};

use tracing::info;

use super::plan::MOST_BYTES_IN_PLACE;
use super::{Plan, UploadError, UploadMode};
use crate::bus::{Bus, BusError, Cancel};
use crate::chip::screen::{self, show_registers};
use crate::chip::{Address, Chip, Image, Rom, Run};
use crate::signal::{Screen, Transaction, Wiring};

/// Enough bytes to tell a chip that keeps data from one that doesn't.
const SAMPLE_BYTES: usize = 16;
const USUAL_FRAME: Duration = Duration::from_millis(20);
/// No screen is slower, whatever a modeline says.
const LONGEST_FRAME: Duration = Duration::from_millis(100);

/// How much an upload reads back.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Check {
    None,
    /// The bytes that are sent, which is quick enough for each key press.
    Changes,
    /// Those, and all else that the page shows.
    Page,
}

/// What reading back has shown.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Proof {
    None,
    /// The bytes that were sent have arrived.
    Changes,
    /// The chip holds the image, but the page also shows `address`, where it differs from the
    /// preview.
    ImageAlone {
        address: Address,
    },
    /// The chip holds all that the page shows. Only this is called "verified".
    Page,
}

/// An image to put into a chip, and how to do it.
#[derive(Clone, Debug)]
pub struct Upload {
    pub image: Image,
    pub screen: Screen,
    pub upload_mode: UploadMode,
    pub check: Check,
    /// What the user says that the chip holds. It counts only if the chip's registers agree.
    pub assumed: Option<Image>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display)]
pub enum Stage {
    Connecting,
    Sending,
    Verifying,
    Reading,
}

/// How far the present stage of a job has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Progress {
    pub stage: Stage,
    pub done_bytes: usize,
    pub total_bytes: usize,
}

impl Progress {
    pub fn percent(&self) -> usize {
        100 * self.done_bytes / self.total_bytes.max(1)
    }
}

/// What a job reports while it runs.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Event {
    Progress(Progress),
    /// A transaction has gone over the bus.
    Transaction(Transaction),
}

/// What an upload did.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Report {
    /// The bytes that were written, with their addressing.
    pub bus_bytes: usize,
    pub proof: Proof,
    /// Whether the chip no longer held the last upload, so that everything was sent again.
    pub was_lost: bool,
}

impl std::fmt::Display for Report {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{} bytes ", self.bus_bytes)?;
        match self.proof {
            Proof::None => write!(f, "sent, not verified"),
            Proof::Changes => write!(f, "sent and read back"),
            Proof::Page => write!(f, "sent and verified"),
            Proof::ImageAlone { address } => write!(
                f,
                "sent and read back, but the page also shows address {address:04X}, which the image leaves out. The board holds something else there than the preview"
            ),
        }?;
        if self.was_lost {
            write!(f, ". The chip no longer held the last upload, as after a loss of power")?;
        }
        Ok(())
    }
}

/// One job's use of a bus.
pub(super) struct Board<'a> {
    pub bus: &'a mut dyn Bus,
    pub chip: Chip,
    pub cancel: &'a Cancel,
    pub observe: &'a mut dyn FnMut(Event),
}

impl Board<'_> {
    /// Uploads an image to a chip that may hold `known`, and returns what it then holds. With
    /// `verify`, the page is shown only once all of it has been read back.
    pub fn upload(
        &mut self,
        upload: &Upload,
        known: Option<Image>,
    ) -> Result<(Report, Image), UploadError> {
        let Upload { image, screen, upload_mode, check, .. } = upload;
        let verify = *check != Check::None;
        // The read proves that a chip is there. A difference would verify even on a chip that has
        // lost everything else.
        let registers = self.read_registers()?;
        let known = known.filter(Image::has_registers);
        let was_known = known.is_some();
        let mut known = known.filter(|known| self.compare(&registers, known).is_ok());
        if let Some(assumed) = known.as_ref().filter(|_| *check == Check::Page)
            && let Some(address) = self.first_surprise(assumed, upload)?
        {
            info!("The chip holds something else at {address:04X} than was assumed.");
            known = None;
        }
        let plan = Plan::new(known.as_ref(), image, screen, *upload_mode, self.longest_run());
        info!(
            "The chip's content is {}. The plan is {} bytes in {} writes, and {} the display.",
            if known.is_some() { "known" } else { "unknown" },
            plan.bus_bytes(),
            plan.runs().count(),
            if plan.hide.is_empty() { "does not hide" } else { "first hides" },
        );
        let wait_a_frame = || {
            thread::sleep(Duration::from_secs_f64(screen.frame_rate_hz.recip()).min(LONGEST_FRAME));
        };

        if !plan.hide.is_empty() {
            self.write(&plan.hide)?;
            wait_a_frame();
        }
        let is_new_to_us = known.is_none();
        let mut held = known.unwrap_or_else(|| Image::empty(self.chip));
        held.extend(plan.hide.iter().chain(&plan.content).flat_map(Run::iter));
        if verify {
            // Reads between its writes would leave an edit on the screen half done for longer.
            let is_edit = *upload_mode == UploadMode::InPlace && plan.hide.is_empty();
            let batch_bytes = if is_edit { MOST_BYTES_IN_PLACE } else { 0 };
            self.write_and_verify(&plan.content, &held, batch_bytes, is_new_to_us)?;
            if plan.content.len() > 1 {
                self.verify_still_held(&plan.content, &held)?;
            }
        } else {
            self.each_run(Stage::Sending, &plan.content, |board, run| {
                board.write(std::slice::from_ref(run))
            })?;
        }

        self.write(&plan.show)?;
        held.extend(plan.show.iter().flat_map(Run::iter));
        if verify {
            self.verify_power_was_kept(&plan.content, &held)?;
        }
        if !plan.show.is_empty() {
            wait_a_frame();
        }
        let proof = match check {
            Check::None => Proof::None,
            Check::Changes => Proof::Changes,
            Check::Page => self
                .first_left_out(upload)?
                .map_or(Proof::Page, |address| Proof::ImageAlone { address }),
        };
        Ok((
            Report { bus_bytes: plan.bus_bytes(), proof, was_lost: was_known && is_new_to_us },
            held,
        ))
    }

    /// Reads what the new page shows and the plan would not send, and returns the first address at
    /// which the chip holds something else than is `assumed`.
    fn first_surprise(
        &mut self,
        assumed: &Image,
        upload: &Upload,
    ) -> Result<Option<Address>, UploadError> {
        let shown = screen::addresses_on_screen(&upload.image, upload.screen.longest_frame_lines);
        let mut trusted = Image::empty(self.chip);
        trusted.extend(upload.image.iter().filter(|&(address, byte)| {
            shown.contains(address) && assumed.get(address) == Some(byte)
        }));
        self.first_difference(&trusted)
    }

    /// Reads what the page shows and the image leaves out, and returns the first address at which
    /// the chip holds something else than a preview takes for granted. An image without registers
    /// shows no page.
    fn first_left_out(&mut self, upload: &Upload) -> Result<Option<Address>, UploadError> {
        let Upload { image, screen, .. } = upload;
        let shown = screen::addresses_on_screen(image, screen.raster.height);
        let previewed = screen::memory_of(image, &Rom::blank(self.chip));
        let is_left_out = |&address: &Address| {
            image.has_registers() && shown.contains(address) && image.get(address).is_none()
        };
        let addresses = (0..self.chip.memory_map().registers().end).filter(is_left_out);
        let mut expected = Image::empty(self.chip);
        expected.extend(addresses.map(|address| (address, previewed.byte(address))));
        self.first_difference(&expected)
    }

    fn first_difference(&mut self, expected: &Image) -> Result<Option<Address>, UploadError> {
        let verify = |board: &mut Self, run: &Run| board.verify(run.addresses(), expected);
        match self.each_run(Stage::Verifying, &expected.runs(), verify) {
            Ok(()) => Ok(None),
            Err(UploadError::Mismatch { address, .. }) => Ok(Some(address)),
            Err(other) => Err(other),
        }
    }

    /// Writes `runs` whatever the board holds, and reads each back.
    pub fn write_all(&mut self, runs: &[Run]) -> Result<(), UploadError> {
        let mut written = Image::empty(self.chip);
        let step = self.longest_run();
        for run in runs.iter().flat_map(|run| run.pieces(step)) {
            written.extend(run.iter());
            self.write(std::slice::from_ref(&run))?;
            self.verify(run.addresses(), &written)?;
            if run.addresses().contains(&show_registers(self.chip)[0]) {
                thread::sleep(USUAL_FRAME);
            }
        }
        Ok(())
    }

    /// The most data bytes that the bridge takes in one write.
    pub fn longest_run(&self) -> usize {
        self.chip.longest_run(self.bus.limits().write_bytes)
    }

    /// Reads the registers, which proves that a chip is there. Three wires have no acknowledgement.
    /// With no chip on them they float high, which no chip's registers are.
    pub fn read_registers(&mut self) -> Result<Run, UploadError> {
        let registers = self.read_run(self.chip.memory_map().registers())?;
        let is_silent = self.chip.wiring() == Wiring::ThreeWire
            && registers.bytes.iter().all(|&byte| byte == u8::MAX);
        if is_silent { Err(BusError::NoChip.into()) } else { Ok(registers) }
    }

    /// Reads the start of `written` back, to check that the device keeps data. A single wrong byte
    /// is left for the verification to name, but many mean that the writes go to something else.
    pub fn make_sure_of_chip(&mut self, written: &Run) -> Result<(), UploadError> {
        let read = self.read_run(sample(written))?;
        let differs = |&((address, read), written): &((Address, u8), &u8)| {
            (read ^ written) & self.chip.used_bits(address) != 0
        };
        let wrong = read.iter().zip(&written.bytes).filter(differs).count();
        if wrong > 1 && 4 * wrong > read.bytes.len() {
            Err(UploadError::OtherDevice(self.chip))
        } else {
            Ok(())
        }
    }

    /// Calls `act` with each run, as one stage of a job: it reports the progress, and logs the
    /// time.
    pub fn each_run(
        &mut self,
        stage: Stage,
        runs: &[Run],
        mut act: impl FnMut(&mut Self, &Run) -> Result<(), UploadError>,
    ) -> Result<(), UploadError> {
        if runs.is_empty() {
            return Ok(());
        }
        let start = Instant::now();
        let total_bytes = runs.iter().map(|run| run.bytes.len()).sum();
        let mut done_bytes = 0;
        for run in runs {
            (self.observe)(Event::Progress(Progress { stage, done_bytes, total_bytes }));
            let result = act(self, run);
            if result.is_err() {
                info!("{stage} stopped after {done_bytes} of {total_bytes} bytes.");
                return result;
            }
            done_bytes += run.bytes.len();
        }
        info!("{stage} {total_bytes} bytes took {:.1?}.", start.elapsed());
        Ok(())
    }

    /// Reads `addresses` back, and fails at the first whose used bits differ from `expected`.
    pub fn verify(
        &mut self,
        addresses: Range<Address>,
        expected: &Image,
    ) -> Result<(), UploadError> {
        let read = self.read_run(addresses)?;
        self.compare(&read, expected)
    }

    fn compare(&self, read: &Run, expected: &Image) -> Result<(), UploadError> {
        read.iter().try_for_each(|(address, read)| match expected.get(address) {
            Some(written) if (read ^ written) & self.chip.used_bits(address) != 0 => {
                Err(UploadError::Mismatch { address, written, read })
            }
            _ => Ok(()),
        })
    }

    pub fn write(&mut self, runs: &[Run]) -> Result<(), UploadError> {
        runs.iter().try_for_each(|run| self.transfer(self.chip.write(run)).map(drop))
    }

    pub fn read_run(&mut self, addresses: Range<Address>) -> Result<Run, UploadError> {
        let mut run = Run { address: addresses.start, bytes: Vec::new() };
        let step = self.bus.limits().read_bytes.min(addresses.len()).max(1);
        for start in addresses.clone().step_by(step) {
            for transaction in self.chip.read(start..addresses.end.min(start + step as u16)) {
                run.bytes.extend(self.transfer(transaction)?);
            }
        }
        Ok(run)
    }

    fn transfer(&mut self, transaction: Transaction) -> Result<Vec<u8>, UploadError> {
        if self.cancel.is_cancelled() {
            return Err(BusError::Cancelled.into());
        }
        let reply = self.bus.transfer(&transaction)?;
        (self.observe)(Event::Transaction(transaction));
        Ok(reply)
    }
}

/// The first few addresses of `run`.
pub(super) fn sample(run: &Run) -> Range<Address> {
    run.address..run.address + run.bytes.len().min(SAMPLE_BYTES) as u16
}
