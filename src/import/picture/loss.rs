//! How much of a logo's colours goes missing where more than two of them meet in a cell.

use super::tint::{self, Tint, squared_distance};
use crate::design::Background;
use crate::signal::Colour;

/// A dot further than this from every colour lies on an edge, and may go either way.
const MOST_BLUR: f32 = 0.1;
/// Less of a colour than this is not missed.
const LEAST_PERCENT: usize = 5;

/// Counts of dots, for each of [`Colour::ALL`].
#[derive(Clone, Copy, Debug, Default)]
pub struct ColourLoss {
    /// The dots that should have the colour. The ground's are left out.
    wanted: [usize; 8],
    /// The dots that should have the colour, and show another.
    lost: [usize; 8],
}

impl ColourLoss {
    /// Compares each dot's tint with what it shows.
    pub(super) fn new(dots: impl Iterator<Item = (Tint, Background)>, ground: Background) -> Self {
        let mut loss = Self::default();
        for (tint, shown) in dots {
            let wanted = tint::nearest(tint);
            let is_sharp = squared_distance(tint, tint::of_background(wanted)) <= MOST_BLUR;
            if let Some(colour) = wanted.colour().filter(|_| is_sharp) {
                loss.wanted[colour as usize] += usize::from(wanted != ground);
                loss.lost[colour as usize] += usize::from(wanted != shown);
            }
        }
        loss
    }

    /// The dots in a wrong colour, for each hundred of the subject.
    pub fn percent(&self) -> usize {
        100 * self.lost.iter().sum::<usize>() / self.wanted.iter().sum::<usize>().max(1)
    }

    /// Each colour that is missed, with the percentage of it that is lost.
    pub fn missed_colours(&self) -> impl Iterator<Item = (Colour, usize)> {
        let subject: usize = self.wanted.iter().sum();
        Colour::ALL.into_iter().filter_map(move |colour| {
            let wanted = self.wanted[colour as usize];
            let percent = (100 * self.lost[colour as usize]).checked_div(wanted)?;
            // Where two colours blend, a few dots can have the hue of a third.
            (percent >= LEAST_PERCENT && 100 * wanted >= subject).then_some((colour, percent))
        })
    }
}
