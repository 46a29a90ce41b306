//! The flags that say what a menu is seen over, and through.

use std::path::{Path, PathBuf};

use anyhow::bail;

use super::output;
use super::report::Report;
use super::tv_settings::{self, Assignment};
use crate::import::backdrop;
use crate::signal::Size;
use crate::tv::{Processor, Reception, Tuning, Tv, VideoInput};
use crate::util::{FileError, files};
use crate::video::{Backdrop, Capture, Failure};

#[derive(clap::Args)]
#[command(next_help_heading = "Backdrop and TV")]
pub struct TvFlags {
    /// What is behind the menu: a picture, a composite signal (.s16), or desktop, tv, bars,
    /// black, white or snow [default: desktop]
    #[arg(long, value_name = "FILE")]
    backdrop: Option<PathBuf>,
    /// The samples a second of a .s16 backdrop [default: 17750000]
    #[arg(long, value_name = "HZ", value_parser = super::values::hertz)]
    sample_rate: Option<u32>,
    /// What stands between the chip and the screen [default: as the design says]
    #[arg(long, value_name = "KIND", ignore_case = true)]
    video: Option<Processor>,
    /// Controls of the video processor, such as brightness=20
    #[arg(long, value_name = "NAME=VALUE", num_args = 1.., value_delimiter = ',')]
    #[arg(long_help = tv_settings::HELP)]
    set: Vec<Assignment>,
    /// Show a steady menu even where it would tear or roll on a board
    #[arg(long)]
    pub ideal: bool,
}

impl TvFlags {
    /// The design's `own` TV, as the flags change it.
    pub fn tv(&self, own: Tv) -> anyhow::Result<Tv> {
        Ok(tv_settings::apply(
            Tv { processor: self.video.unwrap_or(own.processor), ..own },
            &self.set,
        )?)
    }

    /// The failure that a picture is to show.
    pub fn shown(&self, failure: Option<Failure>) -> Option<Failure> {
        failure.filter(|_| !self.ideal)
    }

    /// Each flag that is about the picture alone, and whether it was given.
    pub fn backdrop_given(&self) -> [(&'static str, bool); 3] {
        [
            ("--backdrop", self.backdrop.is_some()),
            ("--sample-rate", self.sample_rate.is_some()),
            ("--ideal", self.ideal),
        ]
    }

    /// Each of these flags, and whether it was given.
    pub fn all_given(&self) -> Vec<(&'static str, bool)> {
        let of_tv = [("--video", self.video.is_some()), ("--set", self.sets_controls())];
        self.backdrop_given().into_iter().chain(of_tv).collect()
    }

    pub fn warn_of_unused_rate(&self, report: &mut Report) {
        let is_capture = self.backdrop.as_deref().is_some_and(backdrop::is_capture);
        report.warn_of_unused(
            &[("--sample-rate", self.sample_rate.is_some() && !is_capture)],
            "without a .s16 backdrop",
        );
    }

    /// Refuses an output that would replace the backdrop.
    pub fn protect_from(&self, output: &Path) -> Result<(), FileError> {
        self.backdrop.as_ref().map_or(Ok(()), |path| files::protect(path, "the backdrop", output))
    }

    pub fn sets_controls(&self) -> bool {
        !self.set.is_empty()
    }

    /// The picture behind the menu, for a screen of this `size`. What a decoder has found is said
    /// on stderr.
    pub fn video_input(&self, tv: &Tv, size: Size) -> anyhow::Result<VideoInput> {
        let video_input = VideoInput::new(Tuning::new(&self.backdrop()?, tv, size));
        let name =
            self.backdrop.as_ref().map_or("backdrop".into(), |path| path.display().to_string());
        match &video_input.reception {
            Reception::Direct => {}
            Reception::Locked { .. } | Reception::NoSignal(_) => {
                output::note(format_args!("{name}: {}", video_input.reception));
            }
            Reception::Failed(cause) => bail!("{name}: {cause}"),
        }
        Ok(video_input)
    }

    pub fn backdrop(&self) -> anyhow::Result<Backdrop> {
        let Some(path) = &self.backdrop else { return Ok(Backdrop::default()) };
        match Backdrop::BUILT_IN.into_iter().find(|backdrop| path.as_os_str() == backdrop.keyword())
        {
            Some(backdrop) if !path.is_file() => Ok(backdrop),
            _ => Ok(backdrop::open(path, self.sample_rate.unwrap_or(Capture::USUAL_RATE_HZ))?),
        }
    }
}
