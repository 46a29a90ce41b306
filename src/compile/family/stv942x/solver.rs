//! Each mode's registers: the user's own where given, else worked out from the crystal and the
//! first mode.

use super::delay::{nearest_delay, scaled_delay};
use crate::chip::stv942x::layout::{self, CELL, H_RISING, SIX_BITS, V_RISING};
use crate::chip::stv942x::timing::{
    self, CRYSTALS_HZ, LINE_RATES_HZ, PERIODS_PER_PIXEL, TimeConstants,
};
use crate::chip::{Address, Chip};
use crate::compile::{Place, Problem};
use crate::design::{Mode, ProblemCode, Registers, Setup, Syncs};
use crate::signal::{Edge, Edges, Polarity, Screen, VideoMode};

/// The LD of a design that names none. It gives about 38 columns across the screen: the size of a
/// monitor's menu.
const USUAL_LINE_DURATION: u8 = 47;
/// Where a page starts that does not say, from the left of the screen.
const USUAL_INDENT_DOTS: f64 = (2 * CELL.width) as f64;

/// An STV942x's registers in one video mode, and the screen that they give.
#[derive(Clone, Debug, PartialEq)]
pub struct Timing {
    /// LD: a line has one cell more than this.
    pub line_duration: u8,
    /// The sync-edge bits that share LD's register.
    pub edge_bits: u8,
    /// DD for a page that has no position of its own, whether or not the register can hold it.
    pub horizontal_delay: i64,
    /// The lines of a strip without zoom, whether or not CH can hold them.
    pub row_lines: f64,
    /// FM, which sets the PLL's high frequency from the crystal's.
    pub multiplier: u8,
    /// PP: where the PLL starts its search for the pixel clock.
    pub initial_pixel_period: u8,
    /// AS and BS: the PLL's constants while it is locked.
    pub locking: TimeConstants,
    /// AF and BF: the PLL's constants until it locks.
    pub capture: TimeConstants,
    /// FR: the PLL is off.
    pub free_running: bool,
    pub pixel_clock_hz: f64,
    pub high_frequency_hz: f64,
    pub screen: Screen,
}

impl Timing {
    /// Writes the values that set a page's place and size into `registers`, as if the user had
    /// chosen them.
    pub fn fix_geometry(&self, registers: &mut Registers) {
        registers.line_duration = Some(self.line_duration);
        registers.horizontal_delay = Some(self.horizontal_delay.clamp(0, u8::MAX.into()) as u8);
        registers.character_height = Some((self.row_lines.round() as u8).clamp(1, SIX_BITS));
    }

    /// The clock's fields: each with its name in the datasheet, its value and its meaning.
    pub fn fields(&self) -> Vec<(&'static str, u16, &'static str)> {
        let fields = [
            ("LD", self.line_duration, "line duration"),
            ("FM", self.multiplier, "frequency multiplier"),
            ("PP", self.initial_pixel_period, "initial pixel period"),
            ("AS", self.locking.phase, "phase constant while locked"),
            ("BS", self.locking.frequency, "frequency constant while locked"),
            ("AF", self.capture.phase, "phase constant during capture"),
            ("BF", self.capture.frequency, "frequency constant during capture"),
        ];
        fields.map(|(name, value, meaning)| (name, value.into(), meaning)).into()
    }
}

/// The most whole cells that the chip's pixel clock can put across the screen in this mode.
pub fn most_columns(chip: Chip, video: &VideoMode) -> usize {
    visible_cells(timing::longest_line_duration(chip, video.line_rate_hz()), video) as usize
}

fn visible_cells(line_duration: u8, video: &VideoMode) -> f64 {
    (f64::from(line_duration) + 1.0) * video.visible_share()
}

/// The LD that gives cells in `to` the width that they have in `from`, whether or not the chip can
/// follow.
fn scaled_line_duration(line_duration: u8, from: &VideoMode, to: &VideoMode) -> u8 {
    ((visible_cells(line_duration, from) / to.visible_share()).round() - 1.0) as u8
}

/// The timing of each mode.
pub fn solve(setup: &Setup, problems: &mut Vec<Problem>) -> Vec<Timing> {
    check_setup(setup, problems);
    let mut timings: Vec<Timing> = Vec::new();
    for (index, mode) in setup.modes.iter().enumerate() {
        let mut solver = Solver { setup, mode, place: Place::default().mode(index), problems };
        timings.push(solver.timing(timings.first()));
    }
    timings
}

fn check_setup(setup: &Setup, problems: &mut Vec<Problem>) {
    let Setup { chip, board, display, .. } = setup;
    if !CRYSTALS_HZ.contains(&(board.crystal_mhz * 1e6)) {
        let cause = format!(
            "The crystal has {} MHz, and the chip is made for 8 to 15 MHz.",
            board.crystal_mhz
        );
        problems.push(Problem::warning(
            ProblemCode::Crystal,
            Place::default(),
            cause,
            "Check the crystal's frequency.",
        ));
    }
    let outputs = chip.spec().pwm_outputs;
    if display.pwm.len() > outputs {
        let cause = format!(
            "The design sets {} PWM outputs, and the {chip} has {outputs}.",
            display.pwm.len()
        );
        problems.push(Problem::warning(
            ProblemCode::MissingOutput,
            Place::default(),
            cause,
            "Remove the others, or choose another chip.",
        ));
    }
}

struct Solver<'a> {
    setup: &'a Setup,
    mode: &'a Mode,
    place: Place,
    problems: &'a mut Vec<Problem>,
}

impl Solver<'_> {
    fn warn(
        &mut self,
        code: ProblemCode,
        register: Address,
        cause: String,
        remedy: impl Into<String>,
    ) {
        self.problems.push(Problem::warning(code, self.place.address(register), cause, remedy));
    }

    /// This mode's timing. `first` is the first mode's timing, unless this is the first mode.
    fn timing(&mut self, first: Option<&Timing>) -> Timing {
        let Mode { video, registers, offset } = self.mode;
        let line_duration = registers.line_duration.unwrap_or_else(|| match first {
            Some(first) => self.follow_line_duration(first),
            None => self.usual_line_duration(),
        });
        let pixel_clock_hz = timing::pixel_clock_hz(line_duration, video.line_rate_hz());
        self.check_rates(pixel_clock_hz);
        let (edges, edge_bits) = self.edges();
        let screen = video.screen(layout::line_dots(line_duration), edges, *offset);
        let horizontal_delay =
            registers.horizontal_delay.map(i64::from).unwrap_or_else(|| match first {
                Some(first) => {
                    scaled_delay(first.horizontal_delay.clamp(0, 255) as u8, &first.screen, &screen)
                }
                None => nearest_delay(screen.window.left + USUAL_INDENT_DOTS).into(),
            });
        let row_lines = registers.character_height.map(f64::from).unwrap_or_else(|| match first {
            Some(first) => first.row_lines * screen.window.height / first.screen.window.height,
            None => (CELL.height as f64 * screen.window.lines_per_dot())
                .round()
                .clamp(CELL.height as f64, SIX_BITS.into()),
        });
        let (multiplier, high_frequency_hz) = self.multiplier(pixel_clock_hz);
        Timing {
            line_duration,
            edge_bits,
            horizontal_delay,
            row_lines,
            multiplier,
            initial_pixel_period: self.initial_pixel_period(high_frequency_hz, pixel_clock_hz),
            locking: self.constants(
                registers.locking,
                TimeConstants::ADVISED_LOCKING,
                line_duration,
                ("AS/BS", layout::LOCKING_CONSTANTS),
            ),
            capture: self.constants(
                registers.capture,
                TimeConstants::ADVISED_CAPTURE,
                line_duration,
                ("AF/BF", layout::CAPTURE_CONSTANTS),
            ),
            free_running: self.free_running(),
            pixel_clock_hz,
            high_frequency_hz,
            screen,
        }
    }

    /// The usual LD, or one for larger cells where one of the design's modes could not keep up with
    /// it.
    fn usual_line_duration(&self) -> u8 {
        let suits = |line_duration: u8, other: &Mode| {
            let longest =
                timing::longest_line_duration(self.setup.chip, other.video.line_rate_hz());
            other.registers.line_duration.is_some()
                || !LINE_RATES_HZ.contains(&other.video.line_rate_hz())
                || scaled_line_duration(line_duration, &self.mode.video, &other.video) <= longest
        };
        let suits_all =
            |&line_duration: &u8| self.setup.modes.iter().all(|other| suits(line_duration, other));
        (1..=USUAL_LINE_DURATION).rev().find(suits_all).unwrap_or(USUAL_LINE_DURATION)
    }

    fn follow_line_duration(&mut self, first: &Timing) -> u8 {
        let chip = self.setup.chip;
        let video = &self.mode.video;
        let wanted = scaled_line_duration(first.line_duration, &self.setup.modes[0].video, video);
        let longest = timing::longest_line_duration(chip, video.line_rate_hz());
        if wanted > longest {
            let limit = if longest == SIX_BITS { "register" } else { "pixel clock" };
            let cause = format!(
                "Pages are {:.0} % wider than in the first mode: the {limit} limits the line \
                 duration (LD) to {longest}, which is {} columns.",
                (f64::from(wanted - longest) / (f64::from(longest) + 1.0) * 100.0).ceil(),
                most_columns(chip, video)
            );
            self.warn(
                ProblemCode::PageWidth,
                layout::LINE_DURATION,
                cause,
                "Lower the first mode's line duration, or set this mode's own.",
            );
        }
        wanted.min(longest)
    }

    fn check_rates(&mut self, pixel_clock_hz: f64) {
        let chip = self.setup.chip;
        let line_rate_hz = self.mode.video.line_rate_hz();
        if !LINE_RATES_HZ.contains(&line_rate_hz) {
            let cause = format!(
                "The line rate is {:.1} kHz, and the chip locks to 15 to 120 kHz.",
                line_rate_hz / 1e3
            );
            self.problems.push(Problem::error(
                ProblemCode::LineRate,
                self.place,
                cause,
                "Remove this mode.",
            ));
        } else if pixel_clock_hz > chip.spec().top_pixel_clock_hz {
            let cause = format!(
                "The pixel clock is {:.2} MHz, above the {chip}'s limit of {} MHz.",
                pixel_clock_hz / 1e6,
                chip.spec().top_pixel_clock_hz / 1e6
            );
            let remedy = format!(
                "Lower the line duration (LD) to {}.",
                timing::longest_line_duration(chip, line_rate_hz)
            );
            self.problems.push(Problem::error(
                ProblemCode::PixelClock,
                self.place.address(layout::LINE_DURATION),
                cause,
                remedy,
            ));
        }
    }

    /// The sync edges that the chip acts on, and their bits. A chip acts on the falling edge unless
    /// it can be told otherwise, and that is the end of a positive pulse.
    fn edges(&self) -> (Edges, u8) {
        let Mode { video, registers, .. } = self.mode;
        let edge = |polarity, own: Option<bool>, rising_bit| {
            let is_positive =
                self.setup.board.syncs == Syncs::Unchanged && polarity == Polarity::Positive;
            let is_rising = self.setup.chip.spec().has_edge_select && own.unwrap_or(is_positive);
            let edge = if is_rising == is_positive { Edge::Leading } else { Edge::Trailing };
            (edge, if is_rising { rising_bit } else { 0 })
        };
        let (horizontal, h_bit) =
            edge(video.horizontal.polarity, registers.h_sync_rising, H_RISING);
        let (vertical, v_bit) = edge(video.vertical.polarity, registers.v_sync_rising, V_RISING);
        (Edges { horizontal, vertical }, h_bit | v_bit)
    }

    /// FM, and the frequency that it gives.
    fn multiplier(&mut self, pixel_clock_hz: f64) -> (u8, f64) {
        let crystal_hz = self.setup.board.crystal_mhz * 1e6;
        let best = timing::multiplier(crystal_hz, pixel_clock_hz);
        let multiplier = self.mode.registers.frequency_multiplier.unwrap_or(best);
        let high_frequency_hz = timing::high_frequency_hz(multiplier, crystal_hz);
        if high_frequency_hz <= PERIODS_PER_PIXEL * pixel_clock_hz {
            let cause = format!(
                "FM = {multiplier} gives {:.0} MHz, which is not above six times the pixel clock.",
                high_frequency_hz / 1e6
            );
            let remedy = if multiplier < best {
                "Raise FM."
            } else {
                "Lower the line duration, or use a faster crystal."
            };
            self.warn(ProblemCode::PllFrequency, layout::FREQUENCY_MULTIPLIER, cause, remedy);
        } else if multiplier != best {
            let cause = format!(
                "FM = {multiplier} gives {:.0} MHz, and the PLL is made for 200.",
                high_frequency_hz / 1e6
            );
            self.warn(
                ProblemCode::PllFrequency,
                layout::FREQUENCY_MULTIPLIER,
                cause,
                format!("Use FM = {best}."),
            );
        }
        (multiplier, high_frequency_hz)
    }

    fn initial_pixel_period(&mut self, high_frequency_hz: f64, pixel_clock_hz: f64) -> u8 {
        let ideal = timing::initial_pixel_period(high_frequency_hz, pixel_clock_hz);
        let best = ideal.clamp(0, u8::MAX.into()) as u8;
        match self.mode.registers.initial_pixel_period {
            Some(own) if own.abs_diff(best) > 1 => {
                let cause = format!(
                    "PP = {own} starts the PLL away from the pixel clock, so it takes longer to \
                     lock."
                );
                self.warn(
                    ProblemCode::PllStart,
                    layout::INITIAL_PIXEL_PERIOD,
                    cause,
                    format!("Use PP = {best}."),
                );
            }
            _ if ideal != i64::from(best) => {
                let cause =
                    format!("PP would be {ideal}, and is held at the register's limit of {best}.");
                self.warn(
                    ProblemCode::PllStart,
                    layout::INITIAL_PIXEL_PERIOD,
                    cause,
                    if ideal < 0 { "Lower the line duration." } else { "Raise the line duration." },
                );
            }
            _ => {}
        }
        self.mode.registers.initial_pixel_period.unwrap_or(best)
    }

    fn free_running(&mut self) -> bool {
        let is_free = self.mode.registers.free_running;
        if is_free {
            let cause = "With FR set, the PLL does not lock: the pixel clock runs free.";
            self.warn(
                ProblemCode::PllLock,
                layout::LOCKING_CONSTANTS,
                cause.into(),
                "Clear FR while the syncs are there.",
            );
        }
        is_free
    }

    fn constants(
        &mut self,
        own: Option<TimeConstants>,
        advised: TimeConstants,
        line_duration: u8,
        (name, register): (&str, Address),
    ) -> TimeConstants {
        let chosen = own.unwrap_or_else(|| advised.nearest_locking(line_duration));
        let better = chosen.nearest_locking(line_duration);
        if !chosen.locks(line_duration) {
            let remedy = if better == chosen {
                "Raise the line duration.".into()
            } else {
                format!("Use {better}.")
            };
            self.warn(
                ProblemCode::PllLock,
                register,
                format!("With {name} = {chosen}, the PLL does not lock at this line duration."),
                remedy,
            );
        } else if !chosen.follows_advice() {
            self.warn(
                ProblemCode::PllAdvice,
                register,
                format!("{name} = {chosen} locks, but ST advises A ≤ B < A + 3."),
                format!("Use {better}."),
            );
        }
        chosen
    }
}
