//! `timing`: the registers for a video mode.

use serde_json::json;

use super::output;
use super::report::AllowFlag;
use crate::chip::Chip;
use crate::compile::Backend;
use crate::design::{Design, Mode};
use crate::signal::VideoMode;
use crate::util::fields::check_megahertz;

/// Work out a chip's timing registers for a video mode
#[derive(clap::Args)]
pub struct Timing {
    /// The display chip
    #[arg(long, ignore_case = true)]
    chip: Chip,
    /// The video mode, such as 800x600@60, or an X11 modeline
    #[arg(long, allow_hyphen_values = true)]
    mode: VideoMode,
    /// The crystal's frequency
    #[arg(long, value_name = "MHZ", default_value_t = 8.0, value_parser = megahertz)]
    crystal: f64,
    /// A line lasts LD + 1 characters [default: 47, or as much as the pixel clock allows]
    #[arg(long, value_name = "LD", value_parser = clap::value_parser!(u8).range(0..=63))]
    line_duration: Option<u8>,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    allow: AllowFlag,
}

fn megahertz(text: &str) -> Result<f64, String> {
    text.parse().map_err(|_| format!("{text} is not a number")).and_then(check_megahertz)
}

impl Timing {
    pub fn run(self) -> anyhow::Result<()> {
        let mut design = Design::empty(self.chip);
        let setup = design.setup_mut();
        setup.modes = vec![Mode::new(self.mode)];
        setup.modes[0].registers.line_duration = self.line_duration;
        setup.board.crystal_mhz = self.crystal;
        let backend = Backend::new(design.setup.clone());
        let mut report = self.allow.report();
        for problem in &backend.problems {
            report.add(None, problem, &design);
        }
        let (registers, pixel_clock_hz) = (backend.timing_fields(0), backend.pixel_clock_hz(0));
        if self.json {
            let registers: serde_json::Map<_, _> =
                registers.iter().map(|&(name, value, _)| (name.into(), value.into())).collect();
            output::print_json(
                &json!({ "registers": registers, "pixel_clock_hz": pixel_clock_hz, "problems": report.problems }),
            )?;
        } else {
            let rows: String = registers
                .iter()
                .map(|(name, value, meaning)| format!("{name:3} {value:3}  {meaning}\n"))
                .collect();
            output::print(format_args!("{rows}Pixel clock {:.3} MHz\n", pixel_clock_hz / 1e6))?;
            report.note_problems();
        }
        report.refuse_errors()
    }
}
