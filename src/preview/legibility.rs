//! Whether a page's text stands out from what is behind it, as the screen shows both.

use std::ops::Range;

use super::Preview;
use crate::compile::{Layout, Place, Problem};
use crate::design::{Cell, Content, Effect, Page, ProblemCode};
use crate::signal::{Colour, Dot, Raster, Window};
use crate::tv::VideoInput;
use crate::video::{Palette, Picture};

/// The contrast that WCAG 2 asks of large text.
const LEAST_RATIO: f32 = 3.0;

/// A warning for each run of letters and digits with too little contrast. `layout` is the page's in
/// the preview's mode.
pub fn problems(
    page: &Page,
    layout: &Layout,
    preview: &Preview,
    video_input: &VideoInput,
) -> Vec<Problem> {
    let path = preview.path(video_input);
    let mut raster = preview.raster(0);
    path.cover(&mut raster, &preview.screen.window);
    let seen = Seen {
        raster,
        window: preview.screen.window,
        palette: path.palette(&preview.palette),
        backdrop: path.backdrop(&video_input.coarse),
    };
    let mut problems = Vec::new();
    for (strip, text) in page.texts().filter(|(_, text)| text.shown) {
        let ratio = |column: usize| {
            seen.ratio(layout.dot_of(column)..layout.dot_of(column + 1), &layout.strips[strip])
        };
        let letters = (0..text.cells.len()).filter(|&column| is_to_be_read(&text.cells[column]));
        let ratios: Vec<_> = letters.filter_map(|column| Some((column, ratio(column)?))).collect();
        for run in ratios.chunk_by(|a, b| (a.1 < LEAST_RATIO) == (b.1 < LEAST_RATIO)) {
            let first = run[0].0;
            let last = run[run.len() - 1].0;
            let worst = run.iter().map(|&(_, ratio)| ratio).fold(f32::INFINITY, f32::min);
            if worst < LEAST_RATIO {
                let place = Place {
                    last_column: Some(last),
                    ..Place::page(page.id).strip(strip).column(first)
                };
                problems.push(problem(place, &text.cells[first..=last], worst));
            }
        }
    }
    problems
}

/// Whether text has enough contrast with its background, where a monitor shows both as they are.
pub fn stands_out(text: Colour, background: Colour) -> bool {
    let [a, b] = [text, background].map(|colour| {
        let [red, green, blue] = colour.rgb8();
        luminance([red, green, blue, u8::MAX])
    });
    contrast(a.min(b), a.max(b)) >= LEAST_RATIO
}

fn contrast(darkest: f32, brightest: f32) -> f32 {
    // WCAG's allowance for the light of the room.
    (brightest + 0.05) / (darkest + 0.05)
}

fn is_to_be_read(cell: &Cell) -> bool {
    matches!(cell.content, Content::Letter(letter) if letter.is_alphanumeric())
        && !cell.style.effects.has(Effect::Conceal)
}

fn problem(place: Place, cells: &[Cell], ratio: f32) -> Problem {
    let letter = |cell: &Cell| match cell.content {
        Content::Letter(letter) if letter.is_alphanumeric() || letter.is_ascii() => letter,
        _ => ' ',
    };
    let words: String = cells.iter().map(letter).collect();
    let words = words.split_whitespace().collect::<Vec<_>>().join(" ");
    // Rounded down, so that it never reads as enough.
    let ratio = (ratio * 10.0).floor() / 10.0;
    let remedy = match cells[0].style.bg.colour() {
        Some(_) => "Choose colours that differ more in brightness.",
        None => "Give it a background or a shadow.",
    };
    Problem::warning(
        ProblemCode::Legibility,
        place,
        format!("\"{words}\" has a contrast of {ratio:.1} : 1, and needs {LEAST_RATIO} : 1."),
        remedy,
    )
}

/// The page and its backdrop, in the colours that reach the screen.
struct Seen {
    raster: Raster,
    window: Window,
    palette: Palette,
    backdrop: Picture,
}

impl Seen {
    /// The contrast between the brightest and the darkest thing in a cell, over the part of the
    /// backdrop where that is least. It goes by the dots, so shadows, inversion and see-through
    /// text need no rules of their own. `None` off the screen.
    fn ratio(&self, dots: Range<usize>, lines: &Range<usize>) -> Option<f32> {
        let mut is_present = [false; Dot::KINDS];
        for line in lines.start..lines.end.min(self.raster.size().height) {
            for dot in self.raster.line(line).iter().take(dots.end).skip(dots.start) {
                is_present[dot.index()] = true;
            }
        }
        let looks: Vec<_> = (0..Dot::KINDS)
            .filter(|&kind| is_present[kind])
            .map(|kind| self.palette.look(Dot::from_index(kind)))
            .collect();
        let over = |behind: [u8; 4]| {
            let lights =
                looks.iter().map(|&look| luminance(if look[3] == 0 { behind } else { look }));
            let (darkest, brightest) =
                lights.fold((1.0, 0.0), |(low, high), light| (light.min(low), light.max(high)));
            contrast(darkest, brightest)
        };
        let Window { left, top, width, height, .. } = self.window;
        let columns = pixels_under(&dots, left, width, self.backdrop.width());
        let rows = pixels_under(lines, top, height, self.backdrop.height());
        rows.flat_map(|y| columns.clone().map(move |x| (x, y)))
            .map(|at| over(self.backdrop[at].0))
            .reduce(f32::min)
    }
}

/// The pixels that lie under `places`, where `count` pixels show the stretch from `start` to
/// `start + length`.
fn pixels_under(places: &Range<usize>, start: f64, length: f64, count: u32) -> Range<u32> {
    let pixel = |place: usize| (place as f64 - start) / length * f64::from(count);
    pixel(places.start).floor() as u32..(pixel(places.end).ceil() as u32).min(count)
}

/// The luminance of an sRGB pixel, in linear light.
fn luminance(pixel: [u8; 4]) -> f32 {
    let light = |channel: usize| match f32::from(pixel[channel]) / 255.0 {
        level @ ..0.04045 => level / 12.92,
        level => ((level + 0.055) / 1.055).powf(2.4),
    };
    0.2126 * light(0) + 0.7152 * light(1) + 0.0722 * light(2)
}
