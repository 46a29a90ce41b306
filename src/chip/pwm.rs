//! The voltage of a PWM output, once a filter has averaged it.

/// What a PWM output averages to when its register holds `value`.
pub fn pwm_volts(value: u8) -> f64 {
    5.0 * f64::from(value) / 256.0
}

/// The register value that brings a PWM output nearest to `volts`.
pub fn pwm_for(volts: f64) -> u8 {
    (volts / pwm_volts(1)).round() as u8
}
