//! What a video processor's controls do to a colour.

use crate::video::Components;

/// Where the outputs clip, with white at 1. The screen itself shows nothing brighter than white.
const PEAK: f32 = 1.15;

/// The gains and the offset that a processor applies to a colour.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Amplifier {
    /// The gains of Y, R−Y and B−Y.
    pub gains: [f32; 3],
    pub brightness: f32,
    /// The gain after the clipper, which the beam limiter turns down.
    pub drive: f32,
}

impl Amplifier {
    pub const NEUTRAL: Self = Self::new([1.0; 3], 0.0);

    pub const fn new(gains: [f32; 3], brightness: f32) -> Self {
        Self { gains, brightness, drive: 1.0 }
    }

    /// The red, green and blue outputs, from Y, R−Y and B−Y.
    pub fn outputs(&self, [luma, red, blue]: [f32; 3]) -> [f32; 3] {
        let amplified =
            [luma * self.gains[0] + self.brightness, red * self.gains[1], blue * self.gains[2]];
        Components::to_rgb(amplified).map(|level| level.clamp(0.0, PEAK) * self.drive)
    }

    /// What the screen shows for Y, R−Y and B−Y.
    pub fn pixel(&self, components: [f32; 3]) -> [u8; 4] {
        // The cast holds what is brighter than white at 255.
        let [red, green, blue] = self.outputs(components).map(|level| (level * 255.0 + 0.5) as u8);
        [red, green, blue, u8::MAX]
    }
}

/// Y, R−Y and B−Y of a pixel with premultiplied alpha, and that alpha from 0 to 1.
pub fn components_of([red, green, blue, alpha]: [u8; 4]) -> ([f32; 3], f32) {
    let full = f32::from(alpha.max(1));
    let rgb = [red, green, blue].map(|channel| f32::from(channel) / full);
    (Components::from_rgb(rgb), f32::from(alpha) / 255.0)
}
