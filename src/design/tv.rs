//! Where a menu's values meet the TV's controls.

use super::Design;
use super::menu::{Drive, Value};
use crate::chip::pwm::{pwm_for, pwm_volts};
use crate::tv::tea5040::Latch;
use crate::tv::{Processor, Tv};

/// Standard-definition TV has fewer lines a second than this, and every PC's mode has more.
const TV_LINE_RATE_LIMIT_HZ: f64 = 17_000.0;

impl Design {
    /// Whether the menu is for a TV set, rather than for a computer's monitor.
    pub fn is_for_tv(&self) -> bool {
        self.tv.processor != Processor::Monitor
            || self.setup.modes[0].video.line_rate_hz() < TV_LINE_RATE_LIMIT_HZ
    }

    /// The TV as the menu starts: each control that a value drives follows that value's default.
    pub fn tv_at_start(&self) -> Tv {
        let mut tv = self.tv;
        for value in &self.menu.values {
            if let (Some(Drive::Tea5040 { control, .. }), Some(setting)) =
                (value.drives, value.driven(value.start()))
            {
                tv.tea5040.set(control, setting);
            }
        }
        tv.stv2110b = tv.stv2110b.supplied(|output| {
            let value = &self.menu.values[self.value_driving_pwm(output)?];
            Some(pwm_volts(value.driven(value.start())?) as f32)
        });
        tv
    }

    /// Each of the chip's PWM outputs that supplies the STV2110B, with what it starts at.
    pub fn tv_pwm(&self) -> impl Iterator<Item = (u8, u8)> {
        let pins = (self.tv.processor == Processor::Stv2110b)
            .then(|| self.tv_at_start().stv2110b.wired_pins());
        pins.into_iter().flatten().map(|(_, output, volts)| (output, pwm_for(volts.into())))
    }

    /// The index of the value that drives a PWM output. Of several, the last counts.
    pub fn value_driving_pwm(&self, output: u8) -> Option<usize> {
        let drives = |value: &Value| match value.drives {
            Some(Drive::Pwm { output: own, .. }) => own == output,
            _ => false,
        };
        self.menu.values.iter().rposition(drives)
    }

    /// The index of the value that drives a latch of the TEA5040. Of several, the last counts.
    pub fn value_driving_latch(&self, latch: Latch) -> Option<usize> {
        let drives = |value: &Value| match value.drives {
            Some(Drive::Tea5040 { control, .. }) => control.latches().contains(&latch),
            _ => false,
        };
        self.menu.values.iter().rposition(drives)
    }
}
