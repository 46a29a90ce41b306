//! One run of the menu, and what is remembered of it.

use std::collections::VecDeque;
use std::sync::Arc;

use crate::export::pictures::Viewpoint;
use crate::menu::script::{self, Happening};
use crate::menu::{Player, Press, Program, Session};
use crate::preview::Preview;
use crate::tv::VideoInput;
use crate::video::Backdrop;

const MOST_STEPS: usize = 300;
/// How long a GIF shows a screen, however long the user did.
const GIF_MILLIS: (f64, f64) = (60.0, 1500.0);

/// A key press, or a call that firmware would make.
#[derive(Clone)]
pub struct Step {
    pub cause: String,
    pub bus_bytes: usize,
    /// The values that it changed and the events that it raised.
    pub effects: Vec<String>,
    screen: Preview,
    at_seconds: f64,
}

pub struct Run {
    pub session: Session,
    /// The last steps, oldest first.
    pub steps: VecDeque<Step>,
    /// All that a script would need to repeat the run.
    pub happenings: Vec<Happening>,
    /// The number of steps so far, which changes whenever the screen may have.
    pub revision: u64,
    ticked_at_seconds: f64,
}

impl Run {
    pub fn new(program: Program, now_seconds: f64) -> Self {
        let session = Session::new(Arc::new(program), Player::USUAL_WRITE_LIMIT);
        Self {
            session,
            steps: VecDeque::new(),
            happenings: Vec::new(),
            revision: 0,
            ticked_at_seconds: now_seconds,
        }
    }

    pub fn record(&mut self, cause: String, press: &Press, now_seconds: f64) {
        if self.steps.len() == MOST_STEPS {
            self.steps.pop_front();
        }
        self.steps.push_back(Step {
            cause,
            bus_bytes: press.bus_bytes,
            effects: press
                .outputs
                .iter()
                .filter_map(|output| self.session.describe(output))
                .collect(),
            screen: self.session.preview().clone(),
            at_seconds: now_seconds,
        });
        self.revision += 1;
    }

    /// Keeps the time since the last call of [`Run::take_millis`] from the menu.
    pub fn skip_time(&mut self, now_seconds: f64) {
        self.ticked_at_seconds = now_seconds;
    }

    /// The whole milliseconds since the last call. The rest is kept for the next.
    pub fn take_millis(&mut self, now_seconds: f64) -> u16 {
        let millis = (1000.0 * (now_seconds - self.ticked_at_seconds)) as u16;
        self.ticked_at_seconds += f64::from(millis) / 1000.0;
        millis
    }

    pub fn recording(&self) -> Recording {
        Recording {
            steps: self.steps.clone(),
            happenings: self.happenings.clone(),
            program: self.session.player.program.clone(),
        }
    }
}

/// A run so far.
pub struct Recording {
    /// The last steps, of which there is at least the start.
    steps: VecDeque<Step>,
    happenings: Vec<Happening>,
    program: Arc<Program>,
}

impl Recording {
    pub fn to_script(&self) -> String {
        script::record(self.program.clone(), &self.happenings)
    }

    pub fn to_gif(&self, backdrop: &Backdrop) -> Vec<u8> {
        let steps = &self.steps;
        let first = &steps[0].screen;
        let video_input = VideoInput::new(first.tuning(backdrop));
        let ends = steps.iter().skip(1).map(|step| step.at_seconds).chain([f64::INFINITY]);
        let screens = steps.iter().zip(ends).map(|(step, end_seconds)| {
            let millis = 1000.0 * (end_seconds - step.at_seconds);
            (&step.screen, millis.clamp(GIF_MILLIS.0, GIF_MILLIS.1) as u32)
        });
        Viewpoint::Screen(&video_input).recording(first.screen.picture, screens)
    }
}
