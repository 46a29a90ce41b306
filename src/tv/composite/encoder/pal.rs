//! Adds PAL's burst and chroma to each line.

use num_complex::Complex64;

use super::Row;
use super::frame::FrameLine;
use crate::tv::composite::carrier::Carrier;
use crate::tv::composite::standard::pal::{
    BURST_AMPLITUDE, BURST_DIRECTION, BURST_MICROS, SUBCARRIER_HZ, Switch, U_PER_BLUE_DIFFERENCE,
    V_PER_RED_DIFFERENCE,
};
use crate::tv::composite::timing::{LINE_RATE_HZ, MICROS_PER_SECOND, samples_during};

pub struct Modulator {
    carrier: Carrier,
    phase_error: Complex64,
    switch: Switch,
    line_start_micros: f64,
}

impl Modulator {
    pub fn new(phase_error_degrees: i16) -> Self {
        Self {
            carrier: Carrier::new(SUBCARRIER_HZ),
            phase_error: Complex64::cis(f64::from(phase_error_degrees).to_radians()),
            switch: Switch::Upright,
            line_start_micros: 0.0,
        }
    }

    /// Adds burst and chroma to a line. Every line must pass through here, since the subcarrier and
    /// the switch run on through the blanking.
    pub fn add_chroma(&mut self, place: FrameLine, row: &Row, line: &mut [f64]) {
        let phase = self.carrier.free_running_phase(self.line_start_micros);
        let picture_phase = phase * self.phase_error;
        let mut envelope = row.colour(|red, blue| {
            let chroma = Complex64::new(U_PER_BLUE_DIFFERENCE * blue, V_PER_RED_DIFFERENCE * red);
            picture_phase * self.switch.apply(chroma)
        });
        if !place.is_in_field_sync() {
            envelope[samples_during(BURST_MICROS)]
                .fill(phase * self.switch.apply(BURST_DIRECTION * BURST_AMPLITUDE));
        }
        self.carrier.modulate(&envelope, line);

        self.switch = self.switch.on_next_line();
        self.line_start_micros += MICROS_PER_SECOND / LINE_RATE_HZ;
    }
}
