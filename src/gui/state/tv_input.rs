//! The picture that the emulated TV receives, made by a task whenever something changes it.

use super::latest::Latest;
use super::notices::Notices;
use super::preferences::{Preferences, Tab};
use super::view::ViewState;
use crate::design::Design;
use crate::preview::Preview;
use crate::tv::{Processor, Tuning, VideoInput};
use crate::util::task::Wake;
use crate::video::Backdrop;

#[derive(Default)]
pub struct TvInput {
    /// The tuning for which the last picture was started.
    tuning: Option<Tuning>,
    picture: Latest<VideoInput>,
    /// Whether the screen shows more than a plain backdrop with the menu keyed over it.
    is_on_screen: bool,
}

impl TvInput {
    /// The last input that was finished, which may be of an earlier backdrop.
    pub fn video_input(&self) -> Option<&VideoInput> {
        self.picture.value.as_ref()
    }

    /// The input to draw behind the menu, unless a plain backdrop will do.
    pub fn on_screen(&self) -> Option<&VideoInput> {
        self.video_input().filter(|_| self.is_on_screen)
    }

    pub fn is_busy(&self) -> bool {
        self.picture.is_busy()
    }

    /// Makes one picture at a time, so the steps of a dragged slider that come meanwhile are
    /// skipped.
    pub(super) fn update(
        &mut self,
        preview: &Preview,
        design: &Design,
        view: &ViewState,
        preferences: &Preferences,
        wake: &Wake,
        notices: &mut Notices,
    ) {
        self.is_on_screen = design.tv.processor != Processor::Monitor
            || preferences.shows_tube
            || matches!(view.backdrop, Backdrop::Capture(_));
        if !self.is_on_screen && preferences.tab != Some(Tab::Tv) {
            *self = Self::default();
            return;
        }
        self.picture.poll(notices);
        let tuning = preview.tuning(&view.backdrop);
        if !self.is_busy() && self.tuning.as_ref() != Some(&tuning) {
            self.tuning = Some(tuning.clone());
            self.picture.start(wake.clone(), || VideoInput::new(tuning));
        }
    }
}
