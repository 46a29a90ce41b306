//! The window's side of the worker that talks to the board.

use std::sync::Arc;

use super::desk::Desk;
use crate::bus::BusError;
use crate::upload::{Event, Job, Manner, Message, Outcome, Progress, Request, Upload, UploadError, Worker};

pub struct BoardLink {
    pub worker: Worker,
    pub progress: Option<Progress>,
    /// How the last job ended.
    pub last: Option<Result<String, UploadError>>,
}

impl BoardLink {
    pub fn new(wake: Arc<dyn Fn() + Send + Sync>) -> Self {
        Self { worker: Worker::spawn(wake), progress: None, last: None }
    }
}

impl Desk {
    /// Why the page cannot go to the board now, if it cannot.
    pub fn upload_blocker(&self) -> Option<&'static str> {
        let (compiled, bridge) = (self.work.compiled(), &self.preferences.bridge);
        if compiled.has_errors() {
            Some("Mend the errors under Problems first")
        } else if !compiled.is_settled() {
            Some("Wait a moment for the RAM to be laid out")
        } else if bridge.bridge.needs_port() && bridge.port.is_empty() {
            Some("Choose a port under Board first")
        } else {
            None
        }
    }

    pub fn upload(&mut self) {
        let shown = self.work.shown();
        let (image, screen) = (shown.linked.image.clone(), shown.preview.screen);
        let upload = Upload { image, screen, manner: Manner::Clean, verify: self.preferences.verifies, assumed: None };
        self.request(Job::Upload(Box::new(upload)));
    }

    pub fn request(&mut self, job: Job) {
        let chip = self.work.compiled().design().chip();
        self.board.worker.request(Request { settings: self.preferences.bridge.clone(), chip, job });
    }

    pub fn hear_board(&mut self) {
        for message in self.board.worker.messages() {
            match message {
                Message::Event(Event::Progress(progress)) => self.board.progress = Some(progress),
                Message::Event(Event::Transaction(_)) | Message::Done(_) => {}
                Message::Finished(result) => self.finish(result),
            }
        }
    }

    fn finish(&mut self, result: Result<Outcome, UploadError>) {
        self.board.progress = None;
        if let Some(Err(earlier)) = &self.board.last {
            self.notices.withdraw(earlier);
        }
        let result = result.map(|Outcome::Uploaded(report)| report.to_string());
        match &result {
            Ok(summary) => self.notices.good(format!("{}: {summary}", self.preferences.bridge.bridge.label())),
            Err(UploadError::Bus(BusError::Cancelled)) => {}
            Err(error) => self.notices.failure(error),
        }
        self.board.last = Some(result);
    }
}
