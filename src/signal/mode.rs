//! Video modes: the timing of a picture and its syncs, by name or as an X11 modeline.

use std::str::FromStr;

use super::mode_table::STANDARD_MODES;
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

/// Why a text is not a video mode.
#[derive(Debug, PartialEq, thiserror::Error)]
pub enum ModeError {
    #[error(
        "there is no video mode \"{0}\". Give an X11 modeline or one of {list}",
        list = standard_names()
    )]
    Unknown(String),
    #[error(
        "a modeline is a quoted name, the pixel clock in MHz, four horizontal and four vertical \
         numbers, and flags: \"800x480\" 29.5 800 824 896 992 480 483 493 500 -hsync +vsync"
    )]
    Shape,
    #[error("the modeline's {0} numbers must rise, and lie between 16 and {LONGEST_AXIS}")]
    Numbers(&'static str),
    #[error(
        "the modeline's flag \"{0}\" is not one of +hsync, -hsync, +vsync, -vsync, interlace and \
         doublescan"
    )]
    Flag(String),
}

const LONGEST_AXIS: u32 = 8192;

fn standard_names() -> String {
    STANDARD_MODES.iter().map(|mode| mode.name).collect::<Vec<_>>().join(", ")
}

impl VideoMode {
    /// The modes that have a name, the default first.
    pub fn standard() -> impl Iterator<Item = Self> {
        STANDARD_MODES.iter().map(|entry| {
            let mode = Self::from_timings(entry.name, entry.timings)
                .expect("the table holds valid modelines");
            Self { aspect: entry.aspect.unwrap_or(mode.aspect), ..mode }
        })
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
    /// square.
    pub fn picture_size(&self) -> Size {
        let width = f64::from(self.horizontal.active);
        let height = f64::from(self.vertical.active);
        if self.interlaced || width < height * self.aspect {
            Size::new((height * self.aspect).round() as usize, height as usize)
        } else {
            Size::new(width as usize, (width / self.aspect).round() as usize)
        }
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

    /// Reads the part of a modeline that follows its name.
    fn from_timings(name: &str, timings: &str) -> Result<Self, ModeError> {
        let mut words = timings.split_whitespace();
        let megahertz: f64 =
            words.next().and_then(|word| word.parse().ok()).ok_or(ModeError::Shape)?;
        if !(0.1..10_000.0).contains(&megahertz) {
            return Err(ModeError::Shape);
        }
        let mut horizontal = read_axis(&mut words, "horizontal")?;
        let mut vertical = read_axis(&mut words, "vertical")?;
        let aspect = f64::from(horizontal.active) / f64::from(vertical.active);
        let (mut interlaced, mut scans) = (false, 1);
        for flag in words {
            match flag.to_ascii_lowercase().as_str() {
                "+hsync" => horizontal.polarity = Polarity::Positive,
                "+vsync" => vertical.polarity = Polarity::Positive,
                "-hsync" | "-vsync" => {}
                "interlace" => interlaced = true,
                "doublescan" => scans = 2,
                _ => return Err(ModeError::Flag(flag.to_owned())),
            }
        }
        for lines in [
            &mut vertical.active,
            &mut vertical.sync_start,
            &mut vertical.sync_end,
            &mut vertical.total,
        ] {
            *lines *= scans;
        }
        let name = name.to_owned();
        let pixel_clock_hz = megahertz * 1e6;
        Ok(Self { name, modeline: None, pixel_clock_hz, horizontal, vertical, interlaced, aspect })
    }
}

fn read_axis<'a>(
    words: &mut impl Iterator<Item = &'a str>,
    direction: &'static str,
) -> Result<Axis, ModeError> {
    let mut number =
        || words.next().and_then(|word| word.parse::<u32>().ok()).ok_or(ModeError::Shape);
    let [active, sync_start, sync_end, total] = [number()?, number()?, number()?, number()?];
    if [16, active, sync_start, sync_end, total, LONGEST_AXIS].is_sorted() {
        Ok(Axis { active, sync_start, sync_end, total, polarity: Polarity::Negative })
    } else {
        Err(ModeError::Numbers(direction))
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
        let text = text.trim();
        let words: Vec<_> = text.split_whitespace().collect();
        if let [] | [_] = words[..] {
            let name = text.replace('×', "x");
            let is_named = |mode: &Self| {
                let by_size = mode.name_by_size('@');
                [&mode.name, &by_size].iter().any(|known| known.eq_ignore_ascii_case(&name))
            };
            return Self::standard()
                .find(is_named)
                .ok_or_else(|| ModeError::Unknown(text.to_owned()));
        }
        let words =
            if words[0].eq_ignore_ascii_case("modeline") { &words[1..] } else { &words[..] };
        let line = words.join(" ");
        let (name, timings) = match line.strip_prefix('"') {
            Some(quoted) => quoted.split_once('"').ok_or(ModeError::Shape)?,
            None if words[0].parse::<f64>().is_ok() => ("", line.as_str()),
            None => line.split_once(' ').ok_or(ModeError::Shape)?,
        };
        let mut mode = Self::from_timings(name, timings)?;
        if name.is_empty() {
            mode.name = mode.name_by_size('_');
        }
        Ok(Self { modeline: Some(text.to_owned()), ..mode })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const LEADING: Edges = Edges { horizontal: Edge::Leading, vertical: Edge::Leading };

    #[test]
    fn vga_starts_after_sync_and_back_porch() {
        let window = VideoMode::default().screen(800, LEADING, (0, 0)).window;
        assert_eq!(
            (window.left, window.top, window.width, window.height),
            (144.0, 35.0, 640.0, 480.0)
        );
    }

    #[test]
    fn a_rate_in_a_name_is_the_rate_of_the_timings() {
        for mode in VideoMode::standard() {
            if let Some((size, rate)) = mode.name.split_once('@') {
                assert_eq!(size, format!("{}x{}", mode.horizontal.active, mode.vertical.active));
                assert!(
                    (mode.frame_rate_hz() - rate.parse::<f64>().unwrap()).abs() < 1.0,
                    "{}",
                    mode.name
                );
            }
        }
    }

    #[test]
    fn a_modeline_reads_as_cvt_prints_it() {
        let text =
            r#"Modeline "800x480_60.00"   29.50  800 824 896 992  480 483 493 500 -hsync +VSync"#;
        let mode: VideoMode = text.parse().unwrap();
        assert_eq!(
            (mode.name.as_str(), mode.source(), mode.frame_lines()),
            ("800x480_60.00", text, 500)
        );
        assert_eq!(
            (mode.horizontal.polarity, mode.vertical.polarity),
            (Polarity::Negative, Polarity::Positive)
        );
        assert_eq!(
            "29.5 800 824 896 992 480 483 493 500".parse::<VideoMode>().unwrap().name,
            "800x480_59"
        );
    }

    #[test]
    fn a_faulty_modeline_is_refused_with_the_cause() {
        let error = |text: &str| text.parse::<VideoMode>().unwrap_err();
        assert_eq!(error("\"a\" 25 640 656 752"), ModeError::Shape);
        assert_eq!(error("\"a\" nan 640 656 752 800 480 490 492 525"), ModeError::Shape);
        assert_eq!(
            error("\"a\" 25 640 656 852 800 480 490 492 525"),
            ModeError::Numbers("horizontal")
        );
        assert_eq!(
            error("\"a\" 25 640 656 752 800 480 490 492 525 fast"),
            ModeError::Flag("fast".into())
        );
        assert_eq!(error("640x481"), ModeError::Unknown("640x481".into()));
    }

    #[test]
    fn pictures_have_their_true_aspect() {
        let size = |name: &str| name.parse::<VideoMode>().unwrap().picture_size();
        assert_eq!(size("720x400@70"), Size::new(720, 540));
        assert_eq!(size("pal"), Size::new(768, 576));
        assert_eq!(size("1280x1024@75"), Size::new(1280, 1024));
    }
}
