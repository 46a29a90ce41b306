//! Finding the dots that a pixel font's outlines were traced from.
//!
//! No table states the grid. It need not divide the em or start at the origin, so it is found from
//! the distances within each glyph.

use std::collections::BTreeSet;

use skrifa::instance::{LocationRef, Size as Em};
use skrifa::outline::OutlinePen;
use skrifa::{FontRef, GlyphId, MetadataProvider};

use super::blocks::{Blocks, Shape};
use super::own_dots::Letter;
use super::raster::Path;
use super::sfnt::Face;

const ACROSS: usize = 0;
const UP: usize = 1;
/// The dots in an em that count as a grid. Any outline fits one that is fine enough.
const DOTS_PER_EM: std::ops::RangeInclusive<f32> = 3.5..=65.0;
/// The most dots that a glyph's side is tried with.
const MOST_DOTS: u8 = 80;
/// How far off the grid a corner may be, as a share of a dot. Some fonts draw their dots to
/// overlap, and some leave gaps.
const LOOSE: f32 = 0.3;
/// How far off the grid rounding can put a corner, in font units.
const ROUNDING: f32 = 2.01;
/// With fewer different distances than this along an axis, a loose fit could be chance.
const TELLING_DISTANCES: usize = 9;

/// The size of a pixel font's dots.
#[derive(Clone, Copy)]
pub struct PixelGrid {
    /// In font units, along each axis.
    pitch: [f32; 2],
    pub dots_per_em: f32,
}

impl PixelGrid {
    /// Returns `None` for an ordinary font.
    pub fn find(face: &Face) -> Option<Self> {
        let font = face.font();
        let mut sample = Sample::default();
        for id in face.sample() {
            match Shape::of(&font, id) {
                Shape::Blank => {}
                Shape::Blocks(blocks) => sample.blocks.push(blocks),
                Shape::Free => sample.free += 1,
            }
        }
        let pitch =
            sample.loose_pitch().or_else(|| Some([sample.pitch(&[ACROSS, UP], ROUNDING)?; 2]))?;
        let em = font.metrics(Em::unscaled(), LocationRef::default()).units_per_em;
        let dots = f32::from(em) / pitch[UP];
        let is_whole = (dots / dots.round() - 1.0).abs() < 0.01;
        let dots_per_em = if is_whole { dots.round() } else { dots };
        DOTS_PER_EM.contains(&dots_per_em).then_some(Self { pitch, dots_per_em })
    }

    /// A glyph in the font's own dots, or `None` if it is not made of any.
    pub fn letter(&self, font: &FontRef, id: GlyphId) -> Option<Letter> {
        let Shape::Blocks(blocks) = Shape::of(font, id) else { return None };
        let [across, up] = [ACROSS, UP].map(|axis| snapping(&blocks, axis, self.pitch[axis]));
        let mut path = Path::default();
        for &[from, to] in &blocks.edges {
            path.move_to(across(from[ACROSS]), up(from[UP]));
            path.line_to(across(to[ACROSS]), up(to[UP]));
        }
        let advance =
            font.glyph_metrics(Em::unscaled(), LocationRef::default()).advance_width(id)?;
        let advance = ((advance / self.pitch[ACROSS]).round() as u16).into();
        Some(Letter { ink: path.fill(0.5)?, advance })
    }
}

/// Turns a glyph's places along an axis into whole dots.
fn snapping(blocks: &Blocks, axis: usize, pitch: f32) -> impl Fn(f32) -> f32 + use<> {
    let (least, extent) = (blocks.least(axis), blocks.extent(axis));
    let dots = (extent / pitch).round().max(1.0);
    // Many grids are half a dot off the origin, and all their glyphs must round the same way.
    let first = ((least + extent / 2.0) / pitch - dots / 2.0 + 0.1).round();
    move |place| first + ((place - least) / extent * dots).round()
}

/// The glyphs that a font is judged by.
#[derive(Default)]
struct Sample {
    blocks: Vec<Blocks>,
    /// The number of those with curves or slopes.
    free: usize,
}

impl Sample {
    /// The pitch along each axis, in a font that shows enough of it. Its dots need not be square.
    fn loose_pitch(&self) -> Option<[f32; 2]> {
        let along = |axis| {
            let distances = self.blocks.iter().flat_map(|blocks| distances(blocks, axis));
            let different: BTreeSet<_> = distances.map(|distance| distance as u32).collect();
            self.pitch(&[axis], f32::INFINITY).filter(|_| different.len() >= TELLING_DISTANCES)
        };
        let (across, up) = (along(ACROSS)?, along(UP)?);
        // Where all strokes one way are two dots thick, the dots are square all the same.
        let (finer, ratio) = (across.min(up), across.max(up) / across.min(up));
        Some(if (ratio - ratio.round()).abs() < 0.05 { [finer; 2] } else { [across, up] })
    }

    /// The coarsest pitch that four glyphs in five follow along `axes`, to within `slack` font
    /// units.
    fn pitch(&self, axes: &[usize], slack: f32) -> Option<f32> {
        let longest_side =
            |it: &Blocks| axes.iter().map(|&axis| it.extent(axis)).fold(0.0, f32::max);
        let mut sides: Vec<_> = self.blocks.iter().map(longest_side).collect();
        sides.sort_by(f32::total_cmp);
        // A long side gives the pitch most exactly, but the longest may be a stray.
        let side = *sides.get(sides.len() * 3 / 4)?;
        let lengths =
            self.blocks.iter().flat_map(|it| axes.iter().flat_map(|&axis| &it.lengths[axis]));
        let shortest = lengths.copied().reduce(f32::min)?;
        // Somewhere, a pixel font has a step of one dot or two.
        let pitches = (1..=MOST_DOTS).map(|dots| side / f32::from(dots));
        pitches.take_while(|pitch| shortest / pitch < 2.5).find(|&pitch| {
            let fits = |it: &&Blocks| axes.iter().all(|&axis| follows(it, axis, pitch, slack));
            5 * self.blocks.iter().filter(fits).count() >= 4 * (self.blocks.len() + self.free)
        })
    }
}

/// Whether a glyph's corners are whole dots apart along an axis, and none of its edges vanishes.
fn follows(blocks: &Blocks, axis: usize, pitch: f32, slack: f32) -> bool {
    let is_whole = |dots: f32| (dots - dots.round()).abs() <= LOOSE.min(slack / pitch);
    blocks.lengths[axis].iter().all(|length| length / pitch > 0.5)
        && distances(blocks, axis).all(|distance| is_whole(distance / pitch))
}

/// How far each corner is from the glyph's left or bottom.
fn distances(blocks: &Blocks, axis: usize) -> impl Iterator<Item = f32> {
    let least = blocks.least(axis);
    blocks.places(axis).map(move |place| place - least)
}
