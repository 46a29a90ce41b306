//! The chroma gain control and the colour killer, which serve both standards.

/// The control spans the datasheet's 30 dB. Where that span lies is a guess, and so are both of the
/// killer's limits. Turning a generator's chroma down until the colour fades and then goes, and
/// adding noise until it goes, would settle them.
const LEAST_GAIN_DB: f64 = -6.0;
const MOST_GAIN_DB: f64 = LEAST_GAIN_DB + 30.0;
/// The killer acts on a burst that would need more gain than this.
const KILLER_GAIN_DB: f64 = MOST_GAIN_DB + 6.0;
/// The killer also acts unless the bursts alternate this clearly, where a clean signal scores 1 and
/// anything else about 0.
const KILLER_ALTERNATION: f64 = 0.6;

/// What a demodulator makes of a field's bursts.
pub struct Bursts {
    /// The bursts' amplitude, as a share of the standard's.
    pub strength: f64,
    /// How clearly the bursts alternate as the standard demands, from −1 to 1. The sign tells which
    /// kind of line came first.
    pub alternation: f64,
}

impl Bursts {
    /// The gain that restores the chroma as far as the control can, or none if the killer acts.
    pub fn gain(&self) -> Option<f64> {
        let wanted = 1.0 / self.strength;
        let is_colour =
            wanted <= ratio(KILLER_GAIN_DB) && self.alternation.abs() >= KILLER_ALTERNATION;
        is_colour.then(|| wanted.clamp(ratio(LEAST_GAIN_DB), ratio(MOST_GAIN_DB)))
    }
}

/// The sign of each line in turn. Under it, what alternates from line to line adds up and
/// everything else cancels.
pub fn flip_flop() -> impl Iterator<Item = f64> {
    [1.0, -1.0].into_iter().cycle()
}

fn ratio(decibels: f64) -> f64 {
    10f64.powf(decibels / 20.0)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_burst_is_held_over_thirty_decibels_then_fades_and_is_killed() {
        let output_db = |input_db: f64| {
            let gain = Bursts { strength: ratio(input_db), alternation: 1.0 }.gain()?;
            Some((input_db + 20.0 * gain.log10()).round())
        };
        assert_eq!(
            [9.0, 6.0, -24.0, -27.0, -31.0].map(output_db),
            [Some(3.0), Some(0.0), Some(0.0), Some(-3.0), None]
        );
    }
}
