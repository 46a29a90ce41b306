//! Keeps a bridge open from job to job, and starts afresh after anything has gone wrong.

use std::time::Instant;

use tracing::info;

use super::board::Board;
use super::{Event, Job, Outcome, Progress, Request, Stage, UploadError, send_words};
use crate::bus::{self, Bus, BusError, Cancel, Settings, Target};
use crate::chip::{Image, Run};

type Opener = Box<dyn FnMut(&Settings, Target, &Cancel) -> Result<Box<dyn Bus>, BusError> + Send>;

/// Runs jobs, and remembers between them what the chip holds.
pub struct Connection {
    open: Opener,
    cancel: Cancel,
    open_bus: Option<OpenBus>,
}

/// A bus, with what it was opened for.
struct OpenBus {
    settings: Settings,
    target: Target,
    bus: Box<dyn Bus>,
    /// What the chip is known to hold.
    known: Option<Image>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Attempt {
    First,
    Retry,
}

impl Connection {
    /// Makes a connection that opens nothing before its first job.
    pub fn new(cancel: Cancel) -> Self {
        Self::with_opener(cancel, Box::new(bus::open))
    }

    pub(super) fn with_opener(cancel: Cancel, open: Opener) -> Self {
        Self { open, cancel, open_bus: None }
    }

    /// Lets go of the port until the next job.
    pub fn close(&mut self) {
        drop(self.open_bus.take());
    }

    /// Runs a job, and logs how it went. After a fault that may pass, it tries once more from the
    /// start.
    pub fn run(
        &mut self,
        request: &Request,
        observe: &mut dyn FnMut(Event),
    ) -> Result<Outcome, UploadError> {
        let name = request.job.name();
        info!("Starting the {name}.");
        let start = Instant::now();
        let (mut sent_bytes, mut read_bytes) = (0, 0);
        let result = self.run_with_retry(request, &mut |event| {
            if let Event::Transaction(transaction) = &event {
                sent_bytes += transaction.sent_bytes().len();
                read_bytes += transaction.reply_length();
            }
            observe(event);
        });
        let elapsed = start.elapsed();
        match &result {
            Ok(outcome) => info!("The {name} took {elapsed:.1?}: {outcome}."),
            Err(error) => info!("The {name} failed after {elapsed:.1?}: {error}"),
        }
        info!("In all, {sent_bytes} bytes were sent to the chip and {read_bytes} read back.");
        result
    }

    fn run_with_retry(
        &mut self,
        request: &Request,
        observe: &mut dyn FnMut(Event),
    ) -> Result<Outcome, UploadError> {
        let first_error = match self.attempt(request, Attempt::First, observe) {
            Err(error) if error.is_worth_a_retry() => error,
            result => return result,
        };
        if self.is_stuck_byte(request, &first_error, observe) {
            info!("The byte reads back wrong a second time, so another try is of no use.");
            return Err(first_error);
        }
        info!("Trying once more, after this fault: {first_error}");
        self.attempt(request, Attempt::Retry, observe).map_err(|error| match error {
            // It was that bridge a moment ago.
            UploadError::Bus(BusError::NotThatBridge { .. } | BusError::NotPrepared { .. }) => {
                first_error
            }
            other => other,
        })
    }

    /// Whether an upload failed at a byte of RAM that fails again by itself. Through a slow bridge,
    /// starting afresh would take many seconds to find the same.
    fn is_stuck_byte(
        &mut self,
        request: &Request,
        error: &UploadError,
        observe: &mut dyn FnMut(Event),
    ) -> bool {
        let (Job::Upload(_), &UploadError::Mismatch { address, written, .. }, Some(open_bus)) =
            (&request.job, error, &mut self.open_bus)
        else {
            return false;
        };
        // Writing a register could show a page that is not there.
        if address >= request.chip.memory_map().ram_bytes {
            return false;
        }
        let mut board =
            Board { bus: &mut *open_bus.bus, chip: request.chip, cancel: &self.cancel, observe };
        let outcome = board.is_stuck(address, written);
        if outcome.is_err() {
            self.open_bus = None;
        }
        outcome == Ok(true)
    }

    fn attempt(
        &mut self,
        request: &Request,
        attempt: Attempt,
        observe: &mut dyn FnMut(Event),
    ) -> Result<Outcome, UploadError> {
        let mut open_bus = self.take_bus(request, observe)?;
        let mut known = open_bus.known.take();
        if let (Job::Upload(upload), Attempt::First) = (&request.job, attempt) {
            known = known.or_else(|| upload.assumed.clone());
        }
        let mut board =
            Board { bus: &mut *open_bus.bus, chip: request.chip, cancel: &self.cancel, observe };
        match run_job(&mut board, &request.job, known) {
            Ok((outcome, known)) => {
                self.open_bus = Some(OpenBus { known, ..open_bus });
                Ok(outcome)
            }
            // After an error of its own, a bridge may be out of step with us, so it is closed.
            Err(error @ UploadError::Bus(_)) => Err(error),
            Err(error) => {
                self.open_bus = Some(open_bus);
                Err(error)
            }
        }
    }

    /// Hands over the open bus if it suits `request`. Otherwise closes it, and then opens another.
    fn take_bus(
        &mut self,
        request: &Request,
        observe: &mut dyn FnMut(Event),
    ) -> Result<OpenBus, BusError> {
        let target = request.target();
        match self.open_bus.take() {
            Some(open) if open.settings == request.settings && open.target == target => {
                return Ok(open);
            }
            unsuitable => drop(unsuitable),
        }
        let progress = Progress { stage: Stage::Connecting, done_bytes: 0, total_bytes: 0 };
        observe(Event::Progress(progress));
        let bus = (self.open)(&request.settings, target, &self.cancel)?;
        Ok(OpenBus { settings: request.settings.clone(), target, bus, known: None })
    }
}

/// Runs `job` on a chip that holds `known`. Returns the outcome, and what is known afterwards.
fn run_job(
    board: &mut Board,
    job: &Job,
    mut known: Option<Image>,
) -> Result<(Outcome, Option<Image>), UploadError> {
    Ok(match job {
        Job::Upload(upload) => {
            let (report, held) = board.upload(upload, known)?;
            (Outcome::Uploaded(report), Some(held))
        }
        Job::Write(runs) => {
            board.write_all(runs)?;
            if let Some(known) = &mut known {
                known.extend(runs.iter().flat_map(Run::iter));
            }
            (Outcome::Written, known)
        }
        Job::Words(words) => {
            send_words(board.bus, words, board.observe)?;
            (Outcome::WordsSent, known)
        }
        Job::ReadRom => (Outcome::Rom(board.read_rom()?), known),
        // These three forget what is known, which may be just what the user doubts.
        Job::Test => {
            board.test()?;
            (Outcome::Tested, None)
        }
        Job::Compare(image) => (Outcome::Compared(board.differences(image)?), None),
        Job::Read => (Outcome::Image(board.read_image()?), None),
    })
}
