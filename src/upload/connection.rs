//! Keeps a bridge open from job to job, and starts afresh after anything has gone wrong.

use super::board::Board;
use super::{Difference, Event, Progress, Report, Stage, Upload, UploadError, send_words};
use crate::bus::{self, Bus, BusError, Cancel, Settings, Target};
use crate::chip::{Chip, Image, Rom, Run};
use crate::signal::Wiring;
use crate::tv::tea5040::Word;

#[derive(Clone, Debug)]
pub enum Job {
    Upload(Box<Upload>),
    /// Exactly these, in this order.
    Write(Vec<Run>),
    /// Likewise, for a TEA5040.
    Words(Vec<Word>),
    Test,
    Read,
    ReadRom,
    Compare(Image),
}

impl Job {
    /// Roughly how many bytes cross the bus, if the board holds nothing that is known.
    pub fn bus_bytes(&self, chip: Chip) -> usize {
        let map = chip.memory_map();
        let size = |image: &Image| image.iter().count();
        match self {
            Self::Upload(upload) => size(&upload.image) * (1 + usize::from(upload.verify)),
            Self::Write(runs) => 2 * runs.iter().map(|run| run.bytes.len()).sum::<usize>(),
            Self::Words(words) => 2 * words.len(),
            Self::Test => 3 * usize::from(map.ram_bytes),
            Self::Read => map.ram_bytes.into(),
            Self::ReadRom => map.rom_bytes(),
            Self::Compare(image) => size(image),
        }
    }
}

#[derive(Clone, Debug)]
pub struct Request {
    pub settings: Settings,
    pub chip: Chip,
    pub job: Job,
}

impl Request {
    /// A TEA5040 can share an STV9410's three wires, since each ignores what is meant for the
    /// other.
    fn target(&self) -> Target {
        match (&self.job, self.chip.wiring()) {
            (Job::Words(_), Wiring::I2c) => Target::Tea5040,
            _ => Target::Display(self.chip),
        }
    }
}

#[derive(Clone, Debug)]
pub enum Outcome {
    Uploaded(Report),
    Written,
    WordsSent,
    Tested,
    Image(Image),
    Rom(Rom),
    Compared(Vec<Difference>),
}

impl std::fmt::Display for Outcome {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::Uploaded(report) => report.fmt(f),
            Self::Written => f.write_str("sent and verified"),
            Self::WordsSent => f.write_str("sent, not verified: a TEA5040 cannot be read back"),
            Self::Tested => f.write_str("the chip answers, and every byte of its RAM reads back"),
            Self::Image(_) => f.write_str("RAM and registers read"),
            Self::Rom(_) => f.write_str("ROM read"),
            Self::Compared(differences) if differences.is_empty() => {
                f.write_str("the chip holds exactly this page")
            }
            Self::Compared(differences) => write!(f, "{} bytes differ", differences.len()),
        }
    }
}

type Opener = Box<dyn FnMut(&Settings, Target, &Cancel) -> Result<Box<dyn Bus>, BusError> + Send>;

pub struct Connection {
    open: Opener,
    cancel: Cancel,
    line: Option<Line>,
}

struct Line {
    settings: Settings,
    target: Target,
    bus: Box<dyn Bus>,
    known: Option<Image>,
}

impl Connection {
    /// Nothing is opened before the first job.
    pub fn new(cancel: Cancel) -> Self {
        Self::with_opener(cancel, Box::new(bus::open))
    }

    pub(super) fn with_opener(cancel: Cancel, open: Opener) -> Self {
        Self { open, cancel, line: None }
    }

    pub fn close(&mut self) {
        self.line = None;
    }

    /// After a fault that may pass, it tries once more from the start.
    pub fn run(
        &mut self,
        request: &Request,
        observe: &mut dyn FnMut(Event),
    ) -> Result<Outcome, UploadError> {
        let first_error = match self.attempt(request, true, observe) {
            Err(error) if error.may_pass() => error,
            result => return result,
        };
        self.attempt(request, false, observe).map_err(|error| match error {
            // It was that bridge a moment ago.
            UploadError::Bus(BusError::NotThatBridge { .. }) => first_error,
            other => other,
        })
    }

    fn attempt(
        &mut self,
        request: &Request,
        is_first: bool,
        observe: &mut dyn FnMut(Event),
    ) -> Result<Outcome, UploadError> {
        let Request { settings, chip, job } = request;
        let target = request.target();
        let mut line = match self
            .line
            .take()
            .filter(|line| line.settings == *settings && line.target == target)
        {
            Some(line) => line,
            None => {
                observe(Event::Progress(Progress {
                    stage: Stage::Connecting,
                    done_bytes: 0,
                    total_bytes: 0,
                }));
                Line {
                    settings: settings.clone(),
                    target,
                    bus: (self.open)(settings, target, &self.cancel)?,
                    known: None,
                }
            }
        };
        let known = line.known.take();
        let mut board = Board { bus: &mut *line.bus, chip: *chip, cancel: &self.cancel, observe };
        let result = match job {
            Job::Upload(upload) => {
                let known = known.or_else(|| upload.assumed.clone().filter(|_| is_first));
                board
                    .upload(upload, known)
                    .map(|(report, held)| (Outcome::Uploaded(report), Some(held)))
            }
            Job::Write(runs) => board.write_all(runs).map(|()| {
                let mut held = known;
                if let Some(held) = &mut held {
                    held.extend(runs.iter().flat_map(Run::iter));
                }
                (Outcome::Written, held)
            }),
            Job::Words(words) => {
                send_words(board.bus, words, board.observe).map(|()| (Outcome::WordsSent, known))
            }
            // What is known may be just what the user doubts.
            Job::Test => board.test().map(|()| (Outcome::Tested, None)),
            Job::Compare(image) => {
                board.differences(image).map(|differences| (Outcome::Compared(differences), None))
            }
            Job::Read => board.read_image().map(|image| (Outcome::Image(image), None)),
            Job::ReadRom => board.read_rom().map(|rom| (Outcome::Rom(rom), known)),
        };
        // After an error of its own, a bridge may be out of step with us.
        if !matches!(result, Err(UploadError::Bus(_))) {
            self.line = Some(Line {
                known: result.as_ref().ok().and_then(|(_, held)| held.clone()),
                ..line
            });
        }
        result.map(|(outcome, _)| outcome)
    }
}
