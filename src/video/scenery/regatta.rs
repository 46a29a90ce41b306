//! A TV programme: sailing boats off a green coast. Its strong colours, white sails and dark hulls
//! show what a video processor's controls do.

use super::canvas::{Canvas, Rgb};
use crate::signal::Size;
use crate::video::Picture;

const HORIZON: f32 = 0.52;
const WHITE: Rgb = [244, 244, 238];

pub fn regatta(size: Size) -> Picture {
    let mut canvas = Canvas::new(size, Rgb::default());
    canvas.gradient(0.0..HORIZON, [48, 118, 206], [196, 224, 240]);
    oval(&mut canvas, (0.13, 0.15), (0.048, 0.064), [252, 228, 120]);
    for (x, y) in [(0.33, 0.13), (0.66, 0.22)] {
        for (across, down, radius) in
            [(0.0, 0.0, 0.05), (-0.05, 0.016, 0.04), (0.055, 0.018, 0.042)]
        {
            oval(&mut canvas, (x + across, y + down), (radius, 0.62 * radius), WHITE);
        }
    }
    oval(&mut canvas, (0.0, HORIZON), (0.3, 0.07), [104, 150, 128]);
    oval(&mut canvas, (1.0, HORIZON), (0.27, 0.12), [58, 138, 66]);
    lighthouse(&mut canvas, 0.88, 0.425);

    canvas.gradient(HORIZON..1.0, [44, 132, 170], [12, 58, 108]);
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..70 {
        let (x, nearness) = (random.f32(), random.f32());
        let centre = (x, HORIZON + 0.01 + 0.46 * nearness);
        oval(&mut canvas, centre, (0.012 + 0.03 * nearness, 0.003), [84, 158, 192]);
    }
    boat(&mut canvas, (0.52, 0.56), 0.13, [250, 196, 40]);
    boat(&mut canvas, (0.69, 0.62), 0.22, [150, 70, 190]);
    boat(&mut canvas, (0.28, 0.7), 0.42, [222, 52, 44]);
    canvas.finish()
}

fn oval(canvas: &mut Canvas, (x, y): (f32, f32), (across, down): (f32, f32), colour: Rgb) {
    canvas.figure(y - down..y + down, colour, |at| {
        let half = across * (1.0 - ((at - y) / down).powi(2)).max(0.0).sqrt();
        x - half..x + half
    });
}

fn lighthouse(canvas: &mut Canvas, x: f32, foot: f32) {
    const BAND: f32 = 0.03;
    const RED: Rgb = [206, 48, 42];
    let span_at = |y: f32| {
        let half = 0.017 - 0.05 * (foot - y);
        x - half..x + half
    };
    for (band, colour) in (0u8..).zip([WHITE, RED, WHITE, RED, [40, 44, 56]]) {
        let bottom = foot - BAND * f32::from(band);
        canvas.figure(bottom - BAND..bottom, colour, span_at);
    }
}

/// A boat whose mast stands on `(x, deck)`.
fn boat(canvas: &mut Canvas, (x, deck): (f32, f32), mast: f32, jib: Rgb) {
    let (top, boom, keel) = (deck - mast, deck - 0.05 * mast, deck + 0.11 * mast);
    let gap = 0.01 * mast;
    let bulge = |y: f32, from: f32| mast * ((y - from) / (boom - from)).max(0.0).powf(0.75);
    canvas.figure(top..boom, WHITE, |y| x - gap - 0.3 * bulge(y, top)..x - gap);
    let jib_top = top + 0.12 * mast;
    canvas.figure(jib_top..boom, jib, |y| x + gap..x + gap + 0.26 * bulge(y, jib_top));
    canvas.figure(top..deck, [70, 52, 40], |_| x - gap / 2.0..x + gap / 2.0);
    canvas.figure(deck..keel, [26, 30, 44], |y| {
        let half = 0.33 * mast - 0.7 * (y - deck);
        x - half..x + half
    });
}
