//! The value of `--mode` where there may be a design, whose own modes give it its meaning.

use super::WrongUsage;
use crate::design::Design;
use crate::signal::VideoMode;

/// A mode's name or a modeline, as it was typed.
#[derive(Clone)]
pub struct ModeFlag(String);

impl From<String> for ModeFlag {
    fn from(text: String) -> Self {
        Self(text)
    }
}

impl ModeFlag {
    /// The mode, where there is no design.
    pub fn alone(&self) -> Result<VideoMode, WrongUsage> {
        self.among(&[])
    }

    /// The mode's index in `design`, which gains the mode if it lacks it.
    pub fn include_in(&self, design: &mut Design) -> Result<usize, WrongUsage> {
        let own = design.setup.video_modes();
        let mut video = self.among(&own)?;
        // A modeline counts even where one of the design's modes has its name.
        while own.iter().any(|own| own.name == video.name && !own.has_timings_of(&video))
            && video.source() != video.name
        {
            video.name += " (--mode)";
        }
        Ok(design.include_mode(video))
    }

    fn among(&self, own: &[&VideoMode]) -> Result<VideoMode, WrongUsage> {
        VideoMode::among(own, &self.0).map_err(|error| WrongUsage(format!("--mode: {error}.")))
    }
}
