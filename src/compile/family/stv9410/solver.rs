//! Each mode's time base: a preset, with whatever the user has set instead.

use crate::chip::stv9410::layout::{CELL, HORI};
use crate::chip::stv9410::timing::{CLOCKS_HZ, Timebase};
use crate::compile::{Layout, Place, Problem};
use crate::design::{Mode, Page, ProblemCode, Setup, Strip};
use crate::signal::{Screen, VideoMode};

/// The names of the preset modes. The chip makes its own syncs, so a mode is only such a name. The
/// first is the default.
pub const PRESETS: [&str; 3] = ["PAL", "NTSC", "LCD"];
/// A television's oscillator follows a line rate that is off by this share.
const LINE_RATE_TOLERANCE: f64 = 0.03;

/// The STV9410's registers in one video mode, and the screen that they give.
#[derive(Clone, Debug, PartialEq)]
pub struct Timing {
    pub timebase: Timebase,
    /// The height of the blank strip that the compiler puts first.
    pub flyback_lines: u8,
    pub pixel_clock_hz: f64,
    /// Whether the chip is to follow lines of a length that it cannot make.
    pub lines_slip: bool,
    pub screen: Screen,
}

impl Timing {
    /// Each field with its name in the datasheet, its value and its meaning.
    pub fn fields(&self) -> Vec<(&'static str, u16, &'static str)> {
        let Timebase { frame_lines, line_duration, margin, sync_fall, sync_rise, .. } =
            self.timebase;
        vec![
            ("F", frame_lines - 2, "lines of a frame, less 2"),
            ("L", line_duration.into(), "line duration"),
            ("MG", margin.into(), "margin"),
            ("SD", sync_fall.into(), "falling edge of the sync"),
            ("SU", sync_rise.into(), "rising edge of the sync"),
        ]
    }
}

/// The timing of each mode.
pub fn solve(setup: &Setup, problems: &mut Vec<Problem>) -> Vec<Timing> {
    if !CLOCKS_HZ.contains(&(setup.board.crystal_mhz * 1e6)) {
        let cause = format!(
            "The crystal has {} MHz, and the chip is made for 8 to 10 MHz.",
            setup.board.crystal_mhz
        );
        problems.push(Problem::warning(
            ProblemCode::Crystal,
            Place::default(),
            cause,
            "Check the crystal's frequency.",
        ));
    }
    let timing_of = |(index, mode)| timing(setup, mode, Place::default().mode(index), problems);
    setup.modes.iter().enumerate().map(timing_of).collect()
}

/// The time base for the mode with this name, and the blank lines above its picture.
fn preset(setup: &Setup, name: &str) -> (Timebase, u8) {
    // The chip's reset values, which suit both television standards.
    let tv = Timebase {
        lcd: false,
        interlaced: false,
        pins: setup.board.sync_pins,
        frame_lines: 312,
        line_duration: 63,
        margin: 3,
        sync_fall: 0xD4,
        sync_rise: 0xE6,
    };
    // As short a line as the chip allows, for the highest refresh rate.
    let lcd = Timebase {
        lcd: true,
        frame_lines: 240,
        line_duration: 42,
        margin: 0,
        sync_fall: 0xA0,
        sync_rise: 0xA4,
        ..tv
    };
    match name {
        "NTSC" => (Timebase { frame_lines: 262, ..tv }, 20),
        "LCD" => (lcd, 0),
        _ => (tv, 25),
    }
}

fn timing(
    setup: &Setup,
    Mode { video, registers, .. }: &Mode,
    place: Place,
    problems: &mut Vec<Problem>,
) -> Timing {
    let (preset, flyback_lines) = preset(setup, &video.name);
    let timebase = Timebase {
        interlaced: registers.interlaced,
        frame_lines: registers.frame_lines.unwrap_or(preset.frame_lines),
        line_duration: registers.line_duration.unwrap_or(preset.line_duration),
        margin: registers.margin.unwrap_or(preset.margin),
        sync_fall: registers.sync_fall.unwrap_or(preset.sync_fall),
        sync_rise: registers.sync_rise.unwrap_or(preset.sync_rise),
        ..preset
    };
    problems.extend(
        timebase
            .faults()
            .into_iter()
            .map(|(cause, remedy)| Problem::error(ProblemCode::TimeBase, place, cause, remedy)),
    );

    let pixel_clock_hz = setup.board.crystal_mhz * 1e6;
    let line_rate_hz = timebase.line_rate_hz(pixel_clock_hz);
    let has_preset = PRESETS.contains(&video.name.as_str());
    let lines_slip = has_preset
        && timebase.pins.follows_lines
        && !timebase.lcd
        && !timebase.can_follow_lines(pixel_clock_hz / video.line_rate_hz());
    if lines_slip {
        problems.push(slipping_lines(timebase, pixel_clock_hz, video, place));
    } else if !has_preset {
        let cause =
            "The STV9410 makes its own syncs, and has no preset for this mode, so it gets PAL's.";
        problems.push(Problem::warning(
            ProblemCode::NoPreset,
            place,
            cause,
            "Use the mode PAL, NTSC or LCD.",
        ));
    } else if !timebase.lcd
        && (line_rate_hz / video.line_rate_hz() - 1.0).abs() > LINE_RATE_TOLERANCE
    {
        let cause = format!(
            "The line rate is {:.2} kHz, and a television needs {:.2}.",
            line_rate_hz / 1e3,
            video.line_rate_hz() / 1e3
        );
        problems.push(Problem::warning(
            ProblemCode::LineRate,
            place.address(HORI),
            cause,
            "Use an 8 MHz crystal with a line duration of 63.",
        ));
    }
    let flyback_lines = registers.flyback_lines.unwrap_or(flyback_lines);
    Timing {
        timebase,
        flyback_lines,
        pixel_clock_hz,
        lines_slip,
        screen: timebase.screen(pixel_clock_hz, flyback_lines.into()),
    }
}

fn slipping_lines(timebase: Timebase, clock_hz: f64, video: &VideoMode, place: Place) -> Problem {
    const LONGEST: u8 = 63;
    let outside_dots = clock_hz / video.line_rate_hz();
    let cause = format!(
        "The lines cannot lock: the chip's has {} dots and {}'s has {outside_dots:.1}, and a slave \
         can only lengthen its line, by one dot.",
        timebase.line_dots(),
        video.name
    );
    let lasting = |line_duration| Timebase { line_duration, ..timebase };
    let remedy = match (0..=LONGEST).find(|&other| lasting(other).can_follow_lines(outside_dots)) {
        Some(line_duration) => format!("Use a line duration (L) of {line_duration}."),
        None => {
            let crystal_hz = lasting(LONGEST).line_dots() as f64 * video.line_rate_hz();
            let crystal_mhz = (crystal_hz / 1e3).ceil() / 1e3;
            format!("Use a crystal of {crystal_mhz} MHz with a line duration (L) of {LONGEST}.")
        }
    };
    Problem::warning(ProblemCode::SyncLock, place.address(HORI), cause, remedy)
}

/// Where the page lies in each mode. Cells have one size, so nothing is scaled.
pub fn layouts(setup: &Setup, timings: &[Timing], page: &Page) -> Vec<Layout> {
    let layout = |(timing, mode): (&Timing, &Mode)| {
        let spacing_lines = |strip: usize, _| match &*page.strips[strip] {
            Strip::Spacing(spacing) => {
                (*spacing.in_modes.get(&mode.video.name).unwrap_or(&spacing.lines)).into()
            }
            _ => 0,
        };
        Layout::stack(
            page,
            timing.timebase.active_dots().start,
            timing.flyback_lines.into(),
            CELL,
            spacing_lines,
        )
    };
    timings.iter().zip(&setup.modes).map(layout).collect()
}
