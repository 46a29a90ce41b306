//! Problems of the TV around a menu.

use super::{Backend, Place, Problem, Topic};
use crate::design::{Design, ProblemCode};
use crate::tv::{Processor, composite};

pub fn problems(design: &Design, backend: &Backend) -> Vec<Problem> {
    if design.tv.processor != Processor::Stv2110b {
        return Vec::new();
    }
    let chip = design.chip();
    let mut problems = Vec::new();
    for (mode, screen) in backend.screens.iter().enumerate() {
        if let Err(cause) = composite::check_lock(screen.line_rate_hz, screen.raster.height as f64)
        {
            let cause = format!("The STV2110B cannot lock to this mode. {cause}");
            let remedy = "Use a television mode, such as PAL, or another video processor.";
            problems.push(Problem::warning(
                ProblemCode::TvLock,
                Place::default().mode(mode),
                cause,
                remedy,
            ));
        }
    }
    let wired_pins = design.tv.stv2110b.wired_pins();
    for (pin, output, _) in wired_pins.filter(|&(_, output, _)| chip.pwm_register(output).is_none())
    {
        let cause = format!(
            "The STV2110B's {pin} pin is wired to PWM output {output}, which the {chip} lacks."
        );
        problems.push(Problem::warning(
            ProblemCode::MissingOutput,
            Place::topic(Topic::Tv),
            cause,
            "Change it under TV.",
        ));
    }
    problems
}
