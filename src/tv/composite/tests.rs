//! Whole signals, through the encoder or from `hacktv`, and then through the decoder.

use std::io::Read;
use std::ops::Range;
use std::process::{Command, Stdio};
use std::sync::LazyLock;

use super::Standard::{Pal, Secam};
use super::decoder::Decoded;
use super::timing::{CLOCK_HZ, LINE_SAMPLES};
use super::*;
use crate::video::{Components, Picture};

type Bars = [[u8; 3]; 8];

const BARS: Bars = [
    [191; 3],
    [191, 191, 0],
    [0, 191, 191],
    [0, 191, 0],
    [191, 0, 191],
    [191, 0, 0],
    [0, 0, 191],
    [0; 3],
];
const BAR_WIDTH: usize = PICTURE_SIZE.width / BARS.len();
/// Lines 71 to 220 and their partners. The delay line carries the logo in `hacktv`'s card as far as
/// line 70.
const BAR_ROWS: Range<usize> = 96..396;
/// Below the bars, this row alone is white.
const WHITE_ROW: usize = 501;

static CARD: LazyLock<Picture> = LazyLock::new(|| {
    Picture::from_fn(PICTURE_SIZE.width as u32, PICTURE_SIZE.height as u32, |x, y| {
        let [red, green, blue] = match y as usize {
            WHITE_ROW => [255; 3],
            row if row < BAR_ROWS.end => BARS[x as usize / BAR_WIDTH],
            _ => [0; 3],
        };
        image::Rgba([red, green, blue, 255])
    })
});
static PAL: LazyLock<Signal> = LazyLock::new(|| encode(&CARD, Pal, Flaws::default()));
static SECAM: LazyLock<Signal> = LazyLock::new(|| encode(&CARD, Secam, Flaws::default()));

fn signal(samples: impl IntoIterator<Item = i16>) -> Signal {
    Signal { samples: samples.into_iter().collect(), rate_hz: CLOCK_HZ }
}

fn lines(signal: &Signal, lines: Range<usize>) -> &[i16] {
    &signal.samples[lines.start * LINE_SAMPLES..lines.end * LINE_SAMPLES]
}

/// The PAL signal's first field three times over, cut to `field_lines` and so not interlaced.
fn progressive(field_lines: usize) -> Signal {
    signal(lines(&PAL, 0..field_lines).repeat(3))
}

fn bar_centre(decoded: &Decoded, bar: usize) -> impl Iterator<Item = [f32; 3]> {
    BAR_ROWS.map(move |row| {
        decoded.picture.pixels[row * PICTURE_SIZE.width + bar * BAR_WIDTH + BAR_WIDTH / 2]
    })
}

fn bar_mean(decoded: &Decoded, bar: usize) -> [f32; 3] {
    std::array::from_fn(|i| {
        bar_centre(decoded, bar).map(|pixel| pixel[i]).sum::<f32>() / BAR_ROWS.len() as f32
    })
}

#[track_caller]
fn assert_colour(pixel: [f32; 3], expected: [u8; 3], tolerance: f32) {
    let seen = Components::to_rgb(pixel).map(|level| 255.0 * level);
    let is_near = |i: usize| (seen[i] - f32::from(expected[i])).abs() <= tolerance;
    assert!((0..3).all(is_near), "{seen:?} should be {expected:?}");
}

/// Checks every pixel down the centre of each bar.
#[track_caller]
fn assert_bars(decoded: &Decoded, bars: Bars, tolerance: f32) {
    for (bar, expected) in bars.into_iter().enumerate() {
        for pixel in bar_centre(decoded, bar) {
            assert_colour(pixel, expected, tolerance);
        }
    }
}

fn white_rows(decoded: &Decoded) -> Vec<usize> {
    let is_white = |row: &usize| decoded.picture.pixels[row * PICTURE_SIZE.width + 100][0] > 0.9;
    (0..PICTURE_SIZE.height).filter(is_white).collect()
}

fn is_monochrome(decoded: &Decoded) -> bool {
    decoded.standard.is_none()
        && decoded.picture.pixels.iter().all(|pixel| pixel[1] == 0.0 && pixel[2] == 0.0)
}

#[test]
fn pal_locks_at_once_and_gives_the_picture_back() {
    let decoded = decode(&PAL, None).unwrap();
    assert_eq!((decoded.standard, decoded.fields_until_colour), (Some(Pal), Some(1)));
    assert_eq!(
        (decoded.line_rate_hz.round(), decoded.field_lines, decoded.fields),
        (15_625.0, 312.5, 2)
    );
    assert_eq!(white_rows(&decoded), [WHITE_ROW]);
    assert_bars(&decoded, BARS, 5.0);
}

#[test]
fn secam_locks_after_six_fields_and_gives_the_picture_back() {
    let decoded = decode(&SECAM, None).unwrap();
    assert_eq!((decoded.standard, decoded.fields_until_colour), (Some(Secam), Some(6)));
    assert_eq!(white_rows(&decoded), [WHITE_ROW]);
    assert_bars(&decoded, BARS, 16.0);
}

#[test]
fn forcing_secam_saves_the_search_and_the_wrong_standard_gives_monochrome() {
    let short_secam = signal(lines(&SECAM, 0..330).to_vec());
    assert_eq!(decode(&short_secam, Some(Secam)).unwrap().fields_until_colour, Some(1));
    assert!(is_monochrome(&decode(&short_secam, Some(Pal)).unwrap()));
    assert!(is_monochrome(&decode(&progressive(312), Some(Secam)).unwrap()));
}

#[test]
fn the_delay_line_turns_a_phase_error_into_a_loss_of_saturation() {
    let flaws = Flaws { phase_error_degrees: 20, ..Flaws::default() };
    let decoded = decode(&encode(&CARD, Pal, flaws), None).unwrap();
    let chroma = |[_, red, blue]: [f32; 3]| num_complex::Complex32::new(blue, red);
    for (bar, colour) in BARS.into_iter().enumerate().take(7).skip(1) {
        let sent = chroma(Components::from_rgb(colour.map(|channel| f32::from(channel) / 255.0)));
        for change in bar_centre(&decoded, bar).map(|pixel| chroma(pixel) / sent) {
            assert!(change.arg().to_degrees().abs() < 3.0, "bar {bar}: {change}");
            assert!((change.norm() - 20f32.to_radians().cos()).abs() < 0.03, "bar {bar}: {change}");
        }
    }
}

#[test]
fn noise_leaves_the_lock_and_the_mean_colours_alone() {
    let decoded =
        decode(&encode(&CARD, Pal, Flaws { noise_percent: 10, ..Flaws::default() }), None).unwrap();
    for (bar, expected) in BARS.into_iter().enumerate() {
        assert_colour(bar_mean(&decoded, bar), expected, 10.0);
    }
}

#[test]
fn level_offset_starting_point_and_a_clock_error_make_no_difference() {
    let weak = lines(&PAL, 0..330)[500..].iter().map(|sample| sample / 20 - 20_000);
    let decoded = decode(&Signal { rate_hz: CLOCK_HZ * 1.0002, ..signal(weak) }, None).unwrap();
    assert_bars(&decoded, BARS, 8.0);
}

#[test]
fn weak_chroma_is_restored() {
    // Ten samples hold three cycles of the subcarrier, so their mean is the luminance alone.
    let weaken = |window: &[i16; 11]| {
        let ends = (i32::from(window[0]) + i32::from(window[10])) / 2;
        let luminance =
            (ends + window[1..10].iter().map(|&sample| i32::from(sample)).sum::<i32>()) / 10;
        (luminance + (i32::from(window[5]) - luminance) / 8) as i16
    };
    let decoded = decode(&signal(lines(&PAL, 0..330).array_windows().map(weaken)), None).unwrap();
    for (bar, expected) in BARS.into_iter().enumerate() {
        assert_colour(bar_mean(&decoded, bar), expected, 10.0);
    }
}

#[test]
fn a_field_without_a_partner_fills_both_rows() {
    let decoded = decode(&progressive(262), None).unwrap();
    assert_eq!((decoded.field_lines, decoded.fields), (262.0, 1));
    assert_bars(&decoded, BARS, 8.0);
}

#[test]
fn a_scan_outside_the_limits_is_refused_with_its_figure() {
    let fast = decode(&Signal { rate_hz: CLOCK_HZ * 1.1, ..PAL.clone() }, None);
    assert!(matches!(fast, Err(NoLock::LineRate { rate_hz }) if (rate_hz - 17_187.5).abs() < 1.0));
    assert_eq!(decode(&progressive(200), None).err(), Some(NoLock::FieldLength { lines: 200.0 }));
    assert_eq!(
        decode(&signal(lines(&PAL, 30..130).repeat(8)), None).err(),
        Some(NoLock::NoFieldSync)
    );
    assert!(matches!(
        decode(&signal(lines(&PAL, 0..300).to_vec()), None),
        Err(NoLock::TooShort { .. })
    ));
}

#[test]
fn what_is_not_video_is_refused() {
    const LENGTH: usize = 400 * LINE_SAMPLES;
    let mut random = fastrand::Rng::with_seed(1);
    let noise = signal((0..LENGTH).map(|_| random.i16(..)));
    for junk in [noise, signal(vec![0; LENGTH]), signal(vec![i16::MIN; LENGTH])] {
        assert_eq!(decode(&junk, None).err(), Some(NoLock::NoSync));
    }
    let inverted = signal(lines(&PAL, 0..400).iter().map(|sample| -sample));
    assert!(decode(&inverted, None).is_err());
    assert!(matches!(decode(&signal([1, 2, 3]), None), Err(NoLock::TooShort { .. })));
}

#[test]
fn a_signal_that_drops_out_keeps_its_lock_and_gives_finite_levels() {
    let mut samples = lines(&PAL, 0..330).to_vec();
    samples[15 * LINE_SAMPLES..100 * LINE_SAMPLES].fill(0);
    let decoded = decode(&signal(samples), None).unwrap();
    assert_eq!(decoded.line_rate_hz.round(), 15_625.0);
    assert!(decoded.picture.pixels.as_flattened().iter().all(|level| level.is_finite()));
}

/// Sixteen fields of `hacktv`'s test card, starting in the middle of a line.
fn hacktv(standard: Standard, rate_hz: usize) -> Signal {
    let mut hacktv = Command::new("hacktv")
        .args(["-m", &standard.to_string().to_lowercase(), "-s", &rate_hz.to_string()])
        .args(["-t", "int16", "-o", "file:/dev/stdout", "test:colourbars"])
        .stdout(Stdio::piped())
        .stderr(Stdio::null())
        .spawn()
        .expect("hacktv is installed");
    let mut bytes = vec![0; 2 * rate_hz * 16 / 50];
    let read = hacktv.stdout.take().unwrap().read_exact(&mut bytes);
    hacktv.kill().unwrap();
    hacktv.wait().unwrap();
    read.unwrap();
    Signal::from_s16(&bytes[1234..], rate_hz as f64).unwrap()
}

#[test]
#[ignore = "needs hacktv"]
fn hacktvs_colour_bars_decode_at_each_rate() {
    let mut bars = BARS;
    bars[0] = [255; 3];
    for (standard, wrong) in [(Pal, Secam), (Secam, Pal)] {
        for rate_hz in [13_500_000, 17_750_000, 20_000_000] {
            let signal = hacktv(standard, rate_hz);
            let decoded = decode(&signal, None).unwrap();
            assert_eq!(decoded.standard, Some(standard), "{rate_hz}");
            assert_bars(&decoded, bars, 16.0);
            assert!(
                is_monochrome(&decode(&signal, Some(wrong)).unwrap()),
                "{standard} at {rate_hz}"
            );
        }
    }
}
