//! What the window does with the worker's messages.

use super::{BoardLink, Summary, Tone};
use crate::bus::BusError;
use crate::chip::{Image, Rom, Run};
use crate::gui::state::notices::Notices;
use crate::gui::state::preferences::Preferences;
use crate::upload::{Difference, Event, Message, Outcome, UploadError};

/// Something that was read from the board, for the app to deal with.
pub enum Readback {
    Image(ReadPurpose, Image),
    Rom(Rom),
}

/// What is to become of an image that is read from the board.
#[derive(Clone, Copy)]
pub enum ReadPurpose {
    Import,
    Save,
    OpenAsBytes,
}

impl BoardLink {
    /// Takes in the worker's messages, and returns whatever they say was read from the board.
    pub fn poll(&mut self, preferences: &Preferences, notices: &mut Notices) -> Vec<Readback> {
        let mut readbacks = Vec::new();
        for message in self.worker.messages() {
            match message {
                Message::Event(Event::Progress(progress)) => self.progress = Some(progress),
                Message::Event(Event::Transaction(transaction)) => self.log(transaction),
                Message::Finished(result) => {
                    self.announce(&result, preferences, notices);
                    readbacks.extend(self.finish(result));
                }
                Message::Done(done) => self.legends.retain(|&(count, _)| count > done),
            }
        }
        readbacks
    }

    /// Gives a notice of how a job ended, unless it is one of a stream of small successes.
    fn announce(
        &mut self,
        result: &Result<Outcome, UploadError>,
        preferences: &Preferences,
        notices: &mut Notices,
    ) {
        self.withdraw_notice(notices);
        match result {
            Ok(Outcome::Written) | Err(UploadError::Bus(BusError::Cancelled)) => {}
            Ok(Outcome::WordsSent) if matches!(self.last, Some(Ok(_))) => {}
            Ok(Outcome::Uploaded(_)) if self.is_live => {}
            Ok(Outcome::Compared(differences)) if !differences.is_empty() => {
                notices.failure(self.describe_differences(differences));
            }
            Ok(outcome) => {
                let text = format!("{}: {outcome}", preferences.bridge.bridge.label());
                match Summary::of(result).tone {
                    Tone::Good => notices.success(text),
                    _ => notices.failure(text),
                }
            }
            Err(error) => {
                notices.failure(error);
                self.notice = Some(error.clone());
            }
        }
    }

    fn finish(&mut self, result: Result<Outcome, UploadError>) -> Option<Readback> {
        self.progress = None;
        self.last = Some(result.clone());
        if result.is_err() {
            self.tv_words = None;
        }
        match result.ok()? {
            Outcome::Image(image) => Some(Readback::Image(self.read_purpose, image)),
            Outcome::Rom(rom) => Some(Readback::Rom(rom)),
            _ => None,
        }
    }

    /// Removes the notice of the last failure. The Board panel still shows the failure.
    pub fn withdraw_notice(&mut self, notices: &mut Notices) {
        if let Some(failure) = self.notice.take() {
            notices.withdraw(failure);
        }
    }

    fn describe_differences(&self, differences: &[Difference]) -> String {
        let line = |&Difference { address, expected, found }: &Difference| {
            let run = Run { address, bytes: vec![expected] };
            let meaning = self.legend().map(|legend| legend.describe(&run)).unwrap_or_default();
            format!("\n{address:04X} is {found:02X}, not {expected:02X}: {meaning}")
        };
        format!(
            "{} bytes on the board differ from this page.{}",
            differences.len(),
            differences.iter().take(4).map(line).collect::<String>()
        )
    }
}
