//! The picture that the emulated TV receives, made off the drawing thread whenever something
//! changes it.

use std::sync::Arc;

use super::background::Latest;
use super::desk::Desk;
use super::dialogs::FileRequest;
use super::preferences::Tab;
use crate::import::backdrop;
use crate::tv::{Processor, VideoInput};
use crate::video::{Backdrop, Capture};

#[derive(Default)]
pub struct Receiver(Latest<Arc<VideoInput>>);

impl Receiver {
    /// The last that was finished, which may be of an earlier backdrop.
    pub fn video_input(&self) -> Option<&Arc<VideoInput>> {
        self.0.value.as_ref()
    }

    pub fn is_busy(&self) -> bool {
        self.0.is_busy()
    }
}

impl Desk {
    /// Whether the screen shows more than a plain backdrop with the menu keyed over it.
    pub fn shows_programme(&self) -> bool {
        self.work.editor.design().tv.processor != Processor::Monitor
            || self.preferences.shows_tube
            || matches!(self.backdrop, Backdrop::Capture(_))
    }

    /// One is made at a time, so the steps of a dragged slider that come meanwhile are skipped.
    pub fn receive(&mut self) {
        let is_wanted = self.shows_programme() || self.preferences.tab == Some(Tab::Tv);
        let tuning = self.work.shown().preview.tuning(&self.backdrop);
        let latest = &mut self.receiver.0;
        latest.poll();
        if !is_wanted {
            *latest = Latest::default();
        } else if !latest.is_busy()
            && latest.value.as_ref().is_none_or(|video_input| video_input.tuning != tuning)
        {
            latest.start(&self.ctx, || Arc::new(VideoInput::new(tuning)));
        }
    }

    pub fn choose_backdrop(&mut self) {
        self.choose_file(
            FileRequest::open("Choose a backdrop", &backdrop::extensions()),
            |desk, path| {
                match desk.notices.report(backdrop::open(&path, Capture::USUAL_RATE_HZ)) {
                    // Its sample rate is set there.
                    Some(capture @ Backdrop::Capture(_)) => {
                        (desk.backdrop, desk.preferences.tab) = (capture, Some(Tab::Tv));
                    }
                    Some(picture) => desk.backdrop = picture,
                    None => {}
                }
            },
        );
    }
}
