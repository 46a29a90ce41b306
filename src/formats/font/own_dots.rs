//! A TrueType or OpenType font at a size at which it is made of dots: a strike of its bitmaps, or
//! the grid that its outlines follow.

use std::ops::RangeInclusive;

use skrifa::GlyphId;

use super::drawing::{Drawing, Ink, Metrics, Origin, Span};
use super::sfnt::Face;
use super::strike::{Strike, magnification_to_fill};
use crate::signal::Size;

/// A glyph's ink, and the dots from its origin to the next letter's.
pub struct Letter {
    pub ink: Ink,
    pub advance: usize,
}

/// The measures of a font in its own dots.
pub struct OwnDots {
    /// The height of the em. It need not be whole, since a grid need not divide the em.
    em: f32,
    line: Span,
    body: Span,
    advances: Vec<usize>,
}

impl OwnDots {
    /// Measures the glyphs that `draw` gives. `line` is the font's whole height, if it states one.
    /// Returns `None` if they are all blank.
    pub fn measure(
        face: &Face,
        em: f32,
        line: Option<Span>,
        draw: impl Fn(GlyphId) -> Option<Letter>,
    ) -> Option<Self> {
        let (inks, advances): (Vec<_>, _) =
            face.sample().into_iter().filter_map(&draw).map(|it| (it.ink, it.advance)).unzip();
        let reach = Ink::rows_of_all(inks.into_iter())?;
        let body = Ink::rows_of_all(face.body_letters().filter_map(&draw).map(|it| it.ink));
        let body = body.unwrap_or(reach);
        Some(Self { em, line: line.unwrap_or(reach).union(body), body, advances })
    }

    /// The size that magnifies each dot `times` times.
    pub fn size(&self, times: usize) -> usize {
        (self.em * times as f32).round() as usize
    }

    /// The sizes within `range` that keep the dots, each with its magnification.
    pub fn sizes(&self, range: RangeInclusive<usize>) -> impl Iterator<Item = (usize, usize)> {
        let sizes = Strike::MAGNIFICATIONS.map(|times| (self.size(times), times));
        sizes.filter(move |(size, _)| range.contains(size))
    }

    /// The rows that ordinary text takes.
    pub fn body_height(&self) -> usize {
        self.body.length()
    }

    /// The largest magnification at which the font fits in a cell, or 0 if it never does.
    pub fn magnification_to_fill(&self, cell: Size) -> usize {
        let times = magnification_to_fill(cell, self.advances.clone(), self.line);
        times.min(*Strike::MAGNIFICATIONS.end())
    }

    pub fn drawing(&self, Letter { ink, advance }: Letter, times: usize) -> Drawing {
        let origin = Origin::Baseline { line: self.line };
        let times = Strike::useful_magnification(ink.dots.size(), times);
        Drawing { ink, metrics: Metrics { width: advance, rows: self.body, origin } }
            .magnified(times)
    }
}
