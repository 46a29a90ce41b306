//! Video modes: the timing of a picture and its syncs, by name or as an X11 modeline.

mod error;
mod modeline;
mod name;
mod table;
#[cfg(test)]
mod tests;

use std::str::FromStr;

pub use error::ModeError;
use table::STANDARD_MODES;

use super::{Screen, Size, Window};

/// The direction of a sync pulse.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Polarity {
    Negative,
    Positive,
}

/// The end of a sync pulse from which a chip counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Edge {
    Leading,
    Trailing,
}

/// The edge from which a chip counts, for each of the two syncs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Edges {
    pub horizontal: Edge,
    pub vertical: Edge,
}

/// One direction of a mode, in pixels or in lines, counted from the start of the picture as a
/// modeline does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Axis {
    pub active: u32,
    pub sync_start: u32,
    pub sync_end: u32,
    pub total: u32,
    pub polarity: Polarity,
}

impl Axis {
    fn picture_start(&self, edge: Edge) -> u32 {
        match edge {
            Edge::Leading => self.total - self.sync_start,
            Edge::Trailing => self.total - self.sync_end,
        }
    }
}

/// The timing of a picture and its syncs. It parses from a name or an X11 modeline.
#[derive(Clone, Debug, PartialEq)]
pub struct VideoMode {
    pub name: String,
    /// What the user wrote, for a mode that is not in the table.
    modeline: Option<String>,
    pub pixel_clock_hz: f64,
    pub horizontal: Axis,
    pub vertical: Axis,
    pub interlaced: bool,
    /// The picture's width over its height.
    pub aspect: f64,
}

impl VideoMode {
    /// The modes that have a name, the default first.
    pub fn standard() -> impl Iterator<Item = Self> {
        STANDARD_MODES.iter().map(|entry| {
            let mode = modeline::with_name(entry.name, entry.timings)
                .expect("the table holds valid modelines");
            Self { aspect: entry.aspect.unwrap_or(mode.aspect), ..mode }
        })
    }

    /// The mode that `text` names or spells out. A name is looked for among `own` first, and then
    /// among the standard modes.
    pub fn among(own: &[&Self], text: &str) -> Result<Self, ModeError> {
        let text = text.trim_matches(|letter: char| letter.is_whitespace() || letter == '\u{FEFF}');
        match name::find(own, text) {
            Some(mode) => Ok(mode),
            None if modeline::is_meant(text) => modeline::parse(text),
            None => Err(name::unknown(own, text)),
        }
    }

    /// Whether both modes are the same signal, whatever they are called.
    pub fn has_timings_of(&self, other: &Self) -> bool {
        let timings =
            |mode: &Self| (mode.pixel_clock_hz, mode.horizontal, mode.vertical, mode.interlaced);
        timings(self) == timings(other)
    }

    /// The text that [`VideoMode::from_str`] makes this mode from.
    pub fn source(&self) -> &str {
        self.modeline.as_ref().unwrap_or(&self.name)
    }

    pub fn line_rate_hz(&self) -> f64 {
        self.pixel_clock_hz / f64::from(self.horizontal.total)
    }

    /// Vertical syncs a second. A display chip takes each field of an interlaced mode for a frame.
    pub fn frame_rate_hz(&self) -> f64 {
        self.line_rate_hz() * f64::from(self.fields()) / f64::from(self.vertical.total)
    }

    /// Whole lines from one vertical sync to the next.
    pub fn frame_lines(&self) -> usize {
        (self.vertical.total / self.fields()) as usize
    }

    /// A name such as `640x480@60`, with `separator` before the frame rate.
    fn name_by_size(&self, separator: char) -> String {
        let (width, height) = (self.horizontal.active, self.vertical.active);
        format!("{width}x{height}{separator}{:.0}", self.frame_rate_hz())
    }

    fn fields(&self) -> u32 {
        1 + u32::from(self.interlaced)
    }

    /// The picture in square pixels: its own size, with one side stretched where its pixels are not
    /// square. A line gets four rows at most, so a mode with very narrow pixels loses columns.
    pub fn picture_size(&self) -> Size {
        let lines = f64::from(self.vertical.active);
        let most_rows = if self.interlaced { lines } else { 4.0 * lines };
        let rows = (f64::from(self.horizontal.active) / self.aspect).clamp(lines, most_rows);
        Size::new((rows * self.aspect).round() as usize, rows.round() as usize)
    }

    /// The share of each line that is visible.
    pub fn visible_share(&self) -> f64 {
        f64::from(self.horizontal.active) / f64::from(self.horizontal.total)
    }

    /// The screen that shows this mode, on a raster of `line_dots` that starts at `edges`, and
    /// later still by `offset`, in this mode's pixels and lines.
    pub fn screen(&self, line_dots: usize, edges: Edges, offset: (i16, i16)) -> Screen {
        let left_pixels =
            f64::from(self.horizontal.picture_start(edges.horizontal)) - f64::from(offset.0);
        let window = Window {
            left: left_pixels * line_dots as f64 / f64::from(self.horizontal.total),
            top: f64::from(self.vertical.picture_start(edges.vertical) / self.fields())
                - f64::from(offset.1),
            width: line_dots as f64 * self.visible_share(),
            height: f64::from(self.vertical.active / self.fields()),
            aspect: self.aspect,
        };
        Screen {
            raster: Size::new(line_dots, self.frame_lines()),
            window,
            picture: self.picture_size(),
            line_rate_hz: self.line_rate_hz(),
            frame_rate_hz: self.frame_rate_hz(),
            has_line_gaps: !self.interlaced && self.vertical.active < 300,
            longest_frame_lines: self.vertical.total.div_ceil(self.fields()) as usize,
        }
    }
}

impl Default for VideoMode {
    fn default() -> Self {
        Self::standard().next().expect("the table is not empty")
    }
}

impl FromStr for VideoMode {
    type Err = ModeError;

    fn from_str(text: &str) -> Result<Self, ModeError> {
        Self::among(&[], text)
    }
}
