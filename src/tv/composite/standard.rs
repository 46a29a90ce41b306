//! The two colour standards, and the figures on which a sender and a receiver must agree.

#[derive(
    Clone,
    Copy,
    Debug,
    Default,
    PartialEq,
    Eq,
    serde::Serialize,
    serde::Deserialize,
    strum::VariantArray,
    strum::Display,
)]
#[strum(serialize_all = "UPPERCASE")]
pub enum Standard {
    #[default]
    Pal,
    Secam,
}

/// Both standards send the colour differences with this bandwidth.
pub const COLOUR_BANDWIDTH_HZ: f64 = 1.3e6;

/// PAL sends U and V in quadrature on one subcarrier, and inverts V on alternate lines.
pub mod pal {
    use std::f64::consts::FRAC_1_SQRT_2;
    use std::ops::Range;

    use num_complex::Complex64;

    use crate::tv::composite::timing::SYNC_HEIGHT;

    pub const SUBCARRIER_HZ: f64 = 4_433_618.75;
    pub const U_PER_BLUE_DIFFERENCE: f64 = 0.493;
    pub const V_PER_RED_DIFFERENCE: f64 = 0.877;

    pub const BURST_MICROS: Range<f64> = 5.6..7.85;
    /// From peak to peak, the burst is as high as the sync.
    pub const BURST_AMPLITUDE: f64 = SYNC_HEIGHT / 2.0;
    /// The burst as U + jV, at 135°. It swings with V, which tells a receiver which lines are
    /// inverted.
    pub const BURST_DIRECTION: Complex64 = Complex64::new(-FRAC_1_SQRT_2, FRAC_1_SQRT_2);

    /// The state of the switch that inverts V.
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub enum Switch {
        Upright,
        Inverted,
    }

    impl Switch {
        pub fn on_next_line(self) -> Self {
            match self {
                Self::Upright => Self::Inverted,
                Self::Inverted => Self::Upright,
            }
        }

        /// Passes U + jV through the switch. A second pass restores it.
        pub fn apply(self, chroma: Complex64) -> Complex64 {
            match self {
                Self::Upright => chroma,
                Self::Inverted => chroma.conj(),
            }
        }
    }
}

/// SECAM sends one colour difference on each line, as the frequency of a subcarrier.
pub mod secam {
    /// The sender weakens the subcarrier around this frequency, and the receiver's bell filter
    /// restores it.
    pub const BELL_CENTRE_HZ: f64 = 4_286_000.0;
    const BELL_Q: f64 = 16.0;
    /// How far from its centre the bell has fallen by 3 dB.
    pub const BELL_HALF_WIDTH_HZ: f64 = BELL_CENTRE_HZ / (2.0 * BELL_Q);
    /// The subcarrier's amplitude at the bell's centre.
    pub const AMPLITUDE: f64 = 0.115;

    /// Pre-emphasis rises from the first of these frequencies to the second, and de-emphasis falls
    /// between them.
    pub const EMPHASIS_START_HZ: f64 = 85_000.0;
    pub const EMPHASIS_END_HZ: f64 = 255_000.0;

    /// The colour difference that a line carries.
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub enum Difference {
        Red,
        Blue,
    }

    impl Difference {
        pub fn on_next_line(self) -> Self {
            match self {
                Self::Red => Self::Blue,
                Self::Blue => Self::Red,
            }
        }

        /// The subcarrier's frequency for grey, and on the back porch.
        pub const fn rest_hz(self) -> f64 {
            match self {
                Self::Red => 4_406_250.0,
                Self::Blue => 4_250_000.0,
            }
        }

        /// How far a colour difference of 1 moves the subcarrier.
        pub const fn deviation_hz(self) -> f64 {
            match self {
                Self::Red => -1.902 * 280_000.0,
                Self::Blue => 1.505 * 230_000.0,
            }
        }
    }
}
