//! Keeps a bridge open from job to job, and starts afresh after anything has gone wrong.

use super::board::Board;
use super::{Event, Progress, Report, Stage, Upload, UploadError};
use crate::bus::{self, Bus, BusError, Cancel, Settings};
use crate::chip::{Chip, Image};

#[derive(Clone, Debug)]
pub enum Job {
    Upload(Box<Upload>),
}

#[derive(Clone, Debug)]
pub struct Request {
    pub settings: Settings,
    pub chip: Chip,
    pub job: Job,
}

#[derive(Clone, Debug)]
pub enum Outcome {
    Uploaded(Report),
}

type Opener = Box<dyn FnMut(&Settings, Chip, &Cancel) -> Result<Box<dyn Bus>, BusError> + Send>;

pub struct Connection {
    open: Opener,
    cancel: Cancel,
    line: Option<Line>,
}

struct Line {
    settings: Settings,
    chip: Chip,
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
    pub fn run(&mut self, request: &Request, observe: &mut dyn FnMut(Event)) -> Result<Outcome, UploadError> {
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
        let mut line = match self.line.take().filter(|line| line.settings == *settings && line.chip == *chip) {
            Some(line) => line,
            None => {
                observe(Event::Progress(Progress { stage: Stage::Connecting, done_bytes: 0, total_bytes: 0 }));
                Line {
                    settings: settings.clone(),
                    chip: *chip,
                    bus: (self.open)(settings, *chip, &self.cancel)?,
                    known: None,
                }
            }
        };
        let known = line.known.take();
        let mut board = Board { bus: &mut *line.bus, chip: *chip, cancel: &self.cancel, observe };
        let result = match job {
            Job::Upload(upload) => {
                let known = known.or_else(|| upload.assumed.clone().filter(|_| is_first));
                board.upload(upload, known).map(|(report, held)| (Outcome::Uploaded(report), Some(held)))
            }
        };
        // After an error of its own, a bridge may be out of step with us.
        if !matches!(result, Err(UploadError::Bus(_))) {
            self.line = Some(Line { known: result.as_ref().ok().and_then(|(_, held)| held.clone()), ..line });
        }
        result.map(|(outcome, _)| outcome)
    }
}
