//! The gains of the PLL that locks to the lines, and which of them lock (datasheet, VIII.2).

use serde::{Deserialize, Serialize};

/// The gains of the second PLL: AS and BS while it is locked, AF and BF while it captures.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(try_from = "(u8, u8)", into = "(u8, u8)")]
pub struct TimeConstants {
    /// A, the exponent of the gain on the phase error.
    pub phase: u8,
    /// B, the exponent of the gain on the frequency error.
    pub frequency: u8,
}

impl TimeConstants {
    pub const LARGEST: u8 = 7;
    pub const ADVISED_LOCKING: Self = Self { phase: 0, frequency: 1 };
    pub const ADVISED_CAPTURE: Self = Self { phase: 2, frequency: 4 };

    pub fn all() -> impl Iterator<Item = Self> {
        (0..=Self::LARGEST)
            .flat_map(|phase| (0..=Self::LARGEST).map(move |frequency| Self { phase, frequency }))
    }

    pub fn encode(self) -> u8 {
        self.phase << 4 | self.frequency
    }

    /// α and β of the characteristic equation, (x − 1)² + (α + β)(x − 1) + β = 0.
    fn gains(self, line_duration: u8) -> (f64, f64) {
        let gain = |exponent: u8, bias: i32| {
            3.0 * f64::from(line_duration) * 2f64.powi(i32::from(exponent) - bias)
        };
        (gain(self.phase, 11), gain(self.frequency, 19))
    }

    /// Whether the PLL locks with these constants. The datasheet's prose on stability contradicts
    /// its own Table 2. These two bounds reproduce all of the table.
    pub fn locks(self, line_duration: u8) -> bool {
        let (alpha, beta) = self.gains(line_duration);
        alpha < 0.65 && (alpha + beta) / (2.0 * beta.sqrt()) > 0.85
    }

    /// Whether the constants keep to the datasheet's rule of thumb, A ≤ B < A + 3. Firmware on sale
    /// breaks it and works.
    pub fn follows_advice(self) -> bool {
        (self.phase..self.phase + 3).contains(&self.frequency)
    }

    /// These constants if they lock, else the nearest that do and that follow the advice.
    pub fn nearest_locking(self, line_duration: u8) -> Self {
        let distance = |other: &Self| {
            self.phase.abs_diff(other.phase) + self.frequency.abs_diff(other.frequency)
        };
        Self::all()
            .filter(|other| other.follows_advice() && other.locks(line_duration))
            .min_by_key(distance)
            .unwrap_or(self)
    }

    /// The phase error on each line after a sudden error of 1. It dies away just where the PLL
    /// [locks](Self::locks). The characteristic equation alone would also settle with some pairs
    /// that Table 2 rules out, so a PLL that does not lock is taken to hunt, at its natural
    /// frequency.
    pub fn step_response(self, line_duration: u8) -> impl Iterator<Item = f64> {
        let (alpha, beta) = self.gains(line_duration);
        // The slowest hunt still swings twice within the lines that a locking PLL needs to settle.
        let (alpha, beta) =
            if self.locks(line_duration) { (alpha, beta) } else { (0.0, beta.max(0.004)) };
        let next = move |&(error, drift): &(f64, f64)| {
            let drift = drift + beta * error;
            Some((error - alpha * error - drift, drift))
        };
        std::iter::successors(Some((1.0, 0.0)), next).map(|(error, _)| error)
    }
}

impl std::fmt::Display for TimeConstants {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{}/{}", self.phase, self.frequency)
    }
}

impl TryFrom<(u8, u8)> for TimeConstants {
    type Error = &'static str;

    fn try_from((phase, frequency): (u8, u8)) -> Result<Self, Self::Error> {
        if phase.max(frequency) > Self::LARGEST {
            return Err("a time constant must lie between 0 and 7");
        }
        Ok(Self { phase, frequency })
    }
}

impl From<TimeConstants> for (u8, u8) {
    fn from(constants: TimeConstants) -> Self {
        (constants.phase, constants.frequency)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn locking_agrees_with_all_224_cells_of_table_2() {
        // A row for each B, a group for each A, and a letter for each of four line durations.
        let table = [
            "YYYY YYYY YYYY YYYN YNNN NNNN NNNN",
            "YYYY YYYY YYYY YYYN YNNN NNNN NNNN",
            "NYYY YYYY YYYY YYYN YNNN NNNN NNNN",
            "NNNY YYYY YYYY YYYN YNNN NNNN NNNN",
            "NNNN NYYY YYYY YYYN YNNN NNNN NNNN",
            "NNNN NNNY YYYY YYYN YNNN NNNN NNNN",
            "NNNN NNNN NYYY YYYN YNNN NNNN NNNN",
            "NNNN NNNN NNNY YYYN YNNN NNNN NNNN",
        ];
        for (frequency, row) in (0..).zip(table) {
            let letter = |phase, duration| {
                if (TimeConstants { phase, frequency }).locks(duration) { 'Y' } else { 'N' }
            };
            let group =
                |phase| String::from_iter([16, 32, 48, 63].map(|duration| letter(phase, duration)));
            assert_eq!((0..7).map(group).collect::<Vec<_>>().join(" "), row, "B = {frequency}");
        }
    }

    #[test]
    fn advised_constants_give_way_only_where_they_do_not_lock() {
        for line_duration in 1..=63 {
            for advised in [TimeConstants::ADVISED_LOCKING, TimeConstants::ADVISED_CAPTURE] {
                let chosen = advised.nearest_locking(line_duration);
                assert!(chosen.locks(line_duration));
                assert_eq!(chosen == advised, advised.locks(line_duration));
            }
        }
    }

    #[test]
    fn the_step_response_settles_just_where_the_pll_locks() {
        for line_duration in [16, 32, 47, 63] {
            for constants in TimeConstants::all() {
                let mut late = constants.step_response(line_duration).skip(100).take(100);
                let settles = late.all(|error| error.abs() < 0.25);
                assert_eq!(settles, constants.locks(line_duration), "{constants}, {line_duration}");
            }
        }
    }

    #[test]
    fn the_step_response_obeys_the_characteristic_equation() {
        let constants = TimeConstants::ADVISED_CAPTURE;
        let (alpha, beta) = constants.gains(40);
        let errors: Vec<_> = constants.step_response(40).take(50).collect();
        for three in errors.windows(3) {
            let residue = three[2] + (alpha + beta - 2.0) * three[1] + (1.0 - alpha) * three[0];
            assert!(residue.abs() < 1e-12);
        }
    }
}
