//! Scripts: key presses, the firmware's calls and expectations, one step a line.
//!
//! A [`Script`] is parsed without a design, and then checked whole against one. A [`Runner`] takes
//! its steps on a [`Session`](super::Session), and [`record`] writes the script of a run.

mod names;
mod parse;
mod record;
mod runner;
mod step;
mod words;

#[cfg(test)]
mod tests;

use std::path::Path;

use names::Names;
pub use record::{Happening, record};
pub use runner::Runner;
pub use step::{Amount, Call, Step};

use crate::design::Design;
use crate::signal::VideoMode;
use crate::util::{Fault, FileError, files, text};

pub const EXTENSION: &str = "keys";

/// A step with the number of its line. A line of several keys gives a step for each.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Line {
    pub number: usize,
    pub step: Step,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Script {
    pub lines: Vec<Line>,
}

impl Script {
    pub fn open(path: &Path) -> Result<Self, FileError> {
        let text = text::decode_text(&files::read(path)?);
        text.and_then(|text| Self::parse(&text)).map_err(|fault| fault.in_file(path))
    }

    pub fn parse(text: &str) -> Result<Self, Fault> {
        let mut lines = Vec::new();
        for (number, line) in text::numbered_lines(text) {
            let steps = parse::steps(line).map_err(|cause| Fault::at(number, cause))?;
            lines.extend(steps.into_iter().map(|step| Line { number, step }));
        }
        Ok(Self { lines })
    }

    /// Adds the video modes that the script sets and `design` lacks, and gives their names.
    pub fn include_modes(&self, design: &mut Design) -> Vec<String> {
        let mut added = Vec::new();
        for line in &self.lines {
            if let Step::Call(Call::Mode(name)) = &line.step
                && Names(design).mode(name).is_err()
                && let Ok(video) = name.parse::<VideoMode>()
            {
                added.push(video.name.clone());
                design.include_mode(video);
            }
        }
        added
    }

    /// Finds the first name that `design`, which is that of a program, does not have.
    pub fn check(&self, design: &Design) -> Result<(), Fault> {
        self.lines.iter().try_for_each(|line| {
            Names(design).check(&line.step).map_err(|cause| Fault::at(line.number, cause))
        })
    }
}
