//! Messages about what has succeeded or failed.

use std::fmt::Display;

const MOST_NOTICES: usize = 4;

pub struct Notice {
    pub text: String,
    pub is_failure: bool,
    /// When the notice was first drawn, in seconds on the window's clock.
    pub first_shown: Option<f64>,
    /// Whether it came while the present dialog was open.
    pub is_from_dialog: bool,
}

/// The notices on the screen, oldest first.
#[derive(Default)]
pub struct Notices(pub Vec<Notice>);

impl Notices {
    fn push(&mut self, text: impl Display, is_failure: bool) {
        let text = as_shown(text);
        self.0.retain(|notice| notice.text != text);
        self.0.drain(..self.0.len().saturating_sub(MOST_NOTICES - 1));
        self.0.push(Notice { text, is_failure, first_shown: None, is_from_dialog: false });
    }

    pub fn success(&mut self, text: impl Display) {
        self.push(text, false);
    }

    pub fn failure(&mut self, text: impl Display) {
        tracing::warn!("{text}");
        self.push(text, true);
    }

    /// Returns the result's value, or gives a notice of its error.
    pub fn report<T>(&mut self, result: Result<T, impl Display>) -> Option<T> {
        result.map_err(|error| self.failure(error)).ok()
    }

    /// Removes what was said about a document that has been closed, unless it is a failure that
    /// has not been shown yet.
    pub fn forget_document(&mut self) {
        self.0.retain(|notice| notice.is_failure && notice.first_shown.is_none());
    }

    /// Removes the notice of a failure that has been put right.
    pub fn withdraw(&mut self, text: impl Display) {
        let text = as_shown(text);
        self.0.retain(|notice| notice.text != text);
    }
}

/// Errors start in lower case for the command line. One that starts with a file's name must stay as
/// it is.
fn as_shown(text: impl Display) -> String {
    let mut text = text.to_string();
    if text.starts_with("cannot") {
        text[..1].make_ascii_uppercase();
    }
    text
}

/// An error, which starts in lower case for the command line, as a sentence.
pub fn sentence(error: impl Display) -> String {
    let mut text = error.to_string();
    if !text.ends_with(['.', '?']) {
        text.push('.');
    }
    if let Some(first) = text.get_mut(..1) {
        first.make_ascii_uppercase();
    }
    text
}
