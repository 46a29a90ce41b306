//! The average beam current limiter (datasheet, "Average beam current limitation").

use crate::tv::{Amplifier, Path};

/// The share of the permitted current at which the gain starts to fall.
const THRESHOLD: f32 = 0.7;
/// The lowest gain that the limiter sets, which is −6 dB.
const LEAST_DRIVE: f32 = 0.5;
/// A loss of brightness that more than turns the brightest picture black.
const DEEPEST_DIMMING: f32 = 2.0;
const SEARCH_STEPS: usize = 10;

/// The path once the limiter has settled. `outputs` gives the levels that a path makes of each of
/// some places, spread evenly over the screen, and `permitted` is the average current, with a white
/// screen at 1.
pub fn limit_beam(path: Path, permitted: f32, outputs: impl Fn(&Path) -> Vec<[f32; 3]>) -> Path {
    let limited = |drive: f32, dimming: f32| {
        let limit =
            |own: Amplifier| Amplifier { drive, brightness: own.brightness - dimming, ..own };
        Path { picture: limit(path.picture), menu: path.menu.map(limit), ..path }
    };
    let current = |path: Path| average_current(&outputs(&path));

    let unlimited = current(path);
    if unlimited <= THRESHOLD * permitted {
        return path;
    }
    let drive = (THRESHOLD * permitted / unlimited).sqrt().max(LEAST_DRIVE);
    if unlimited * drive * drive <= permitted {
        return limited(drive, 0.0);
    }
    let mut too_little = 0.0;
    let mut enough = DEEPEST_DIMMING;
    for _ in 0..SEARCH_STEPS {
        let dimming = (too_little + enough) / 2.0;
        if current(limited(drive, dimming)) > permitted {
            too_little = dimming;
        } else {
            enough = dimming;
        }
    }
    limited(drive, enough)
}

/// The average beam current. That a gun's current is the square of its level is a guess at the
/// tube's gamma.
fn average_current(outputs: &[[f32; 3]]) -> f32 {
    let levels = outputs.as_flattened();
    levels.iter().map(|level| level * level).sum::<f32>() / levels.len().max(1) as f32
}
