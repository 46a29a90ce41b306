//! The two colours that suit a cell best.

use super::tint::{self, Tint, squared_distance};
use crate::design::Background;
use crate::signal::Colour;

/// How much the grain of a dithered mixture counts against it, beside the error of its mean.
const GRAIN_WEIGHT: f32 = 0.15;
/// A second colour is not worth a glyph unless it lessens a dot's error by this much on average.
const LEAST_GAIN: f32 = 0.01;

/// The colours of one cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pair {
    pub fg: Colour,
    pub bg: Background,
}

impl Pair {
    /// How far `tint` lies along the way from the background to the foreground, from 0 to 255.
    pub(super) fn level(self, tint: Tint) -> u8 {
        let [fg, bg] = self.tints();
        let span = squared_distance(fg, bg);
        let share = share(squared_distance(tint, fg), squared_distance(tint, bg), span);
        (share * 255.0).round() as u8
    }

    fn tints(self) -> [Tint; 2] {
        [self.fg.into(), self.bg].map(tint::of_background)
    }
}

/// The foreground's share in the mixture that is nearest to a tint. All three distances are
/// squared.
fn share(from_fg: f32, from_bg: f32, span: f32) -> f32 {
    if span == 0.0 { 0.0 } else { ((from_bg - from_fg + span) / (2.0 * span)).clamp(0.0, 1.0) }
}

/// What a cell has to show, as far as that matters to the chip's fast-blanking output.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Empty,
    Solid,
    OnClear,
    TwoColours,
}

/// One choice of colours for a cell, and how far it is from the picture.
#[derive(Clone, Copy, Debug)]
pub struct Candidate {
    pub kind: Kind,
    /// The cell's colours. If it is empty or solid, only the background counts.
    pub pair: Pair,
    pub error: f32,
}

/// The best candidate of each [`Kind`] for one cell.
pub struct Candidates(pub [Candidate; 4]);

impl Candidates {
    /// Finds the candidates for a cell whose dots have `tints`. `ground` is the picture's, which
    /// becomes the background wherever it shows.
    pub fn new(tints: &[Tint], ground: Background, dithers: bool) -> Self {
        let distances = |background| {
            let from = tint::of_background(background);
            tints.iter().map(|&tint| squared_distance(tint, from)).collect::<Vec<_>>()
        };
        let from_colours = Background::SOLID.map(distances);
        let from_clear = distances(Background::Clear);
        let from = |background: Background| {
            background.colour().map_or(&from_clear, |c| &from_colours[c as usize])
        };
        let plain = |kind, bg| Candidate {
            kind,
            pair: Pair { fg: Colour::White, bg },
            error: from(bg).iter().sum(),
        };
        let mixed = |kind, pair: Pair| {
            let [fg, bg] = pair.tints();
            let span = squared_distance(fg, bg);
            let dots = from(pair.fg.into()).iter().zip(from(pair.bg));
            let errors = dots.map(|(&from_fg, &from_bg)| {
                dot_error(from_fg, from_bg, span, dithers) + LEAST_GAIN
            });
            Candidate { kind, pair, error: errors.sum() }
        };
        // Elsewhere the background is the colour that there is more of.
        let rank =
            |colour: Background| (colour != ground, from(colour).iter().sum::<f32>(), colour as u8);
        let all_pairs =
            Colour::ALL.into_iter().flat_map(|fg| Background::SOLID.map(|bg| Pair { fg, bg }));
        let solid_pairs = all_pairs.filter(|pair| rank(pair.bg) < rank(pair.fg.into()));
        Self([
            plain(Kind::Empty, Background::Clear),
            least(Background::SOLID.map(|bg| plain(Kind::Solid, bg))),
            least(Colour::ALL.map(|fg| mixed(Kind::OnClear, Pair { fg, bg: Background::Clear }))),
            least(solid_pairs.map(|pair| mixed(Kind::TwoColours, pair))),
        ])
    }

    pub fn best(&self) -> Candidate {
        least(self.0)
    }
}

impl Candidate {
    pub fn level(self, tint: Tint) -> u8 {
        if matches!(self.kind, Kind::Empty | Kind::Solid) { 0 } else { self.pair.level(tint) }
    }
}

fn dot_error(from_fg: f32, from_bg: f32, span: f32, dithers: bool) -> f32 {
    if !dithers {
        return from_fg.min(from_bg);
    }
    let share = share(from_fg, from_bg, span);
    let grain = share * (1.0 - share) * span;
    // Stewart's theorem gives the distance from the mixture.
    let from_mixture = share * from_fg + (1.0 - share) * from_bg - grain;
    from_mixture + GRAIN_WEIGHT * grain
}

fn least(candidates: impl IntoIterator<Item = Candidate>) -> Candidate {
    candidates
        .into_iter()
        .min_by(|a, b| a.error.total_cmp(&b.error))
        .expect("every kind has candidates")
}
