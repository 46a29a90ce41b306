//! Choosing cells that the STV9410 can show side by side.
//!
//! Whether backgrounds let the video through is an attribute of the row, which only a control code
//! changes, and that takes a cell of one colour. So between a cell on a clear background and one of
//! two colours there has to be a plain one. The cheapest place for it is found by dynamic
//! programming.

use super::pair::{Candidate, Candidates, Kind};
use crate::signal::Colour;

/// What the row's backgrounds are at some point.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Backgrounds {
    Clear,
    Opaque,
}

/// A choice of cells from the start of a row, and the sum of their errors.
#[derive(Clone, Default)]
struct Path {
    cells: Vec<Candidate>,
    error: f32,
}

/// Chooses for each cell a candidate that can stand beside its neighbours. Rows start clear, so a
/// picture on an opaque `ground` may need a column of that colour before it. If so, the colour is
/// returned too.
pub fn showable(
    rows: &[Vec<Candidates>],
    ground: Option<Colour>,
) -> (Vec<Vec<Candidate>>, Option<Colour>) {
    let starts_with_two_colours = |row: &Vec<Candidates>| row[0].best().kind == Kind::TwoColours;
    let lead_in = ground.filter(|_| rows.iter().any(starts_with_two_colours));
    (rows.iter().map(|row| cheapest(row, lead_in.is_some())).collect(), lead_in)
}

fn cheapest(row: &[Candidates], has_lead_in: bool) -> Vec<Candidate> {
    let mut paths = vec![(Backgrounds::Clear, Path::default())];
    if has_lead_in {
        paths.push((Backgrounds::Opaque, Path::default()));
    }
    for Candidates(candidates) in row {
        let cheapest_path_to = |after| {
            let steps = paths
                .iter()
                .flat_map(|(before, path)| candidates.map(|candidate| (*before, path, candidate)));
            let (path, candidate, error) = steps
                .filter(|&(before, _, candidate)| can_stand_between(candidate.kind, before, after))
                .map(|(_, path, candidate)| (path, candidate, path.error + candidate.error))
                .min_by(|a, b| a.2.total_cmp(&b.2))
                .expect("a solid cell can stand anywhere");
            (after, Path { cells: [&path.cells[..], &[candidate]].concat(), error })
        };
        paths = [Backgrounds::Clear, Backgrounds::Opaque].map(cheapest_path_to).into();
    }
    let cheapest =
        paths.into_iter().map(|(_, path)| path).min_by(|a, b| a.error.total_cmp(&b.error));
    cheapest.unwrap_or_default().cells
}

fn can_stand_between(kind: Kind, before: Backgrounds, after: Backgrounds) -> bool {
    match kind {
        Kind::Solid => true,
        Kind::Empty => after == Backgrounds::Clear,
        Kind::OnClear => [before, after] == [Backgrounds::Clear; 2],
        Kind::TwoColours => [before, after] == [Backgrounds::Opaque; 2],
    }
}
