//! One run of the menu, and what is remembered of it.

use std::collections::VecDeque;
use std::sync::Arc;

use crate::design::c_names::Kind;
use crate::export::pictures::Viewpoint;
use crate::menu::script::{self, Happening, Runner};
use crate::menu::{Key, Output, Player, Press, Program, Session};
use crate::preview::Preview;
use crate::tv::VideoInput;
use crate::util::numbers;
use crate::video::Backdrop;

const MOST_STEPS: usize = 300;
/// How long a GIF shows a screen, however long the user did.
const GIF_MILLIS: (f64, f64) = (60.0, 1500.0);

/// A key press, or a call that firmware would make.
#[derive(Clone)]
pub struct Step {
    pub cause: String,
    pub bus_bytes: usize,
    /// What it told the firmware: changed values, events, and pages that opened or closed.
    pub effects: Vec<String>,
    screen: Preview,
    at_seconds: f64,
}

pub struct Run {
    pub session: Session,
    pub runner: Runner,
    /// What the exported C calls each page, and each item.
    pub page_identifiers: Vec<String>,
    pub item_identifiers: Vec<String>,
    /// The last steps, oldest first.
    pub steps: VecDeque<Step>,
    /// All that a script would need to repeat the run.
    pub happenings: Vec<Happening>,
    /// All its traffic, as a bus log in which a comment names each step.
    pub bus_log: String,
    /// The number of steps so far, which changes whenever the screen may have.
    pub revision: u64,
    ticked_at_seconds: f64,
}

impl Run {
    pub fn new(program: Program, now_seconds: f64) -> Self {
        Self {
            page_identifiers: program.design.identifiers(Kind::Page),
            item_identifiers: program.design.identifiers(Kind::Item),
            session: Session::new(Arc::new(program), Player::USUAL_WRITE_LIMIT),
            runner: Runner::default(),
            steps: VecDeque::new(),
            happenings: Vec::new(),
            bus_log: String::new(),
            revision: 0,
            ticked_at_seconds: now_seconds,
        }
    }

    pub fn record(&mut self, cause: String, press: &Press, now_seconds: f64) {
        if self.steps.len() == MOST_STEPS {
            self.steps.pop_front();
        }
        let effects: Vec<_> =
            press.outputs.iter().filter_map(|output| self.describe(output)).collect();
        self.log(&cause, &effects, press);
        self.steps.push_back(Step {
            cause,
            bus_bytes: press.bus_bytes,
            effects,
            screen: self.session.preview().clone(),
            at_seconds: now_seconds,
        });
        self.revision += 1;
    }

    fn log(&mut self, cause: &str, effects: &[String], press: &Press) {
        let is_traffic = |output: &&Output| {
            matches!(output, Output::Write(_) | Output::Word(_) | Output::WaitFrame)
        };
        let outputs = press.outputs.iter().filter(is_traffic).cloned().collect();
        let effects = effects.iter().map(|effect| format!(", {effect}")).collect::<String>();
        let heading = format!("# {cause}{effects}").replace(char::is_control, " ");
        let traffic = self.session.log(&Press { outputs, ..Press::default() });
        self.bus_log.extend([&heading, "\n", &traffic]);
    }

    /// What an output tells the firmware, with a number in hex or as a choice if the menu shows it so.
    fn describe(&self, output: &Output) -> Option<String> {
        let values = &self.session.player.program.design.menu.values;
        match *output {
            Output::Changed { value, number } if values[value].hex => {
                Some(format!("{} = {}", values[value].name, numbers::in_hex(number)))
            }
            Output::Changed { value, number } => {
                let choice = values[value].choices.get(number as usize);
                let words = choice.map(|own| format!(" ({})", own.text(0))).unwrap_or_default();
                Some(self.session.describe(output)? + &words)
            }
            _ => self.session.describe(output),
        }
    }

    /// Adds a repeat to the last happening, and returns whether that was a press of `key`.
    pub fn prolong_hold(&mut self, key: Key) -> bool {
        let Some(Happening::Step(last)) = self.happenings.last_mut() else { return false };
        let repeats = match *last {
            script::Step::Key(own) if own == key => Some(1),
            script::Step::Hold { key: own, repeats } if own == key => repeats.checked_add(1),
            _ => None,
        };
        repeats.map(|repeats| *last = script::Step::Hold { key, repeats }).is_some()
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
