//! From a grid's cells to coordinates, with a route for each arrow.
//!
//! Arrows keep to the *channels* between the columns and between the rows, so none can cross a
//! page. Each channel is made as wide as the *tracks* that its arrows need side by side.

use std::cmp::Reverse;
use std::collections::{BTreeMap, HashMap};
use std::ops::RangeInclusive;

use super::geometry::{Area, Extent, Point};
use super::placing::GridCell;
use super::ways::Way;

const TRACK_GAP: f32 = 8.0;
/// The room on either side of a channel's tracks.
const COLUMN_MARGIN: f32 = 20.0;
const ROW_MARGIN: f32 = 12.0;
/// The arrows of a page with more ways out than this leave it as one trunk.
const MOST_SINGLE_WAYS: usize = 12;

/// Arrows that may share a track, since no reader can then follow one to a wrong page.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum Bundle {
    From(usize),
    To(usize),
}

/// The space before one column or one row.
#[derive(Clone, Default)]
struct Channel {
    /// How far along the channel each bundle runs. 2n is the crossing channel n, and 2n + 1 the row
    /// or the column after that.
    spans: BTreeMap<Bundle, RangeInclusive<usize>>,
    /// The coordinate of each bundle's track.
    tracks: HashMap<Bundle, f32>,
    /// The coordinate at which the following column or row starts.
    end: f32,
}

impl Channel {
    fn carry(&mut self, bundle: Bundle, from: usize, to: usize) {
        let span = self.spans.entry(bundle).or_insert(from..=from);
        *span = from.min(to).min(*span.start())..=from.max(to).max(*span.end());
    }

    /// Gives each bundle a track. Those that go furthest get the first, so that the arrows from a
    /// list of items to a stack of pages do not cross.
    fn lay_tracks(&mut self, start: f32, margin: f32) {
        let mut spans: Vec<_> = self.spans.iter().collect();
        spans.sort_by_key(|(_, span)| Reverse(*span.end()));
        let mut taken_from: Vec<usize> = Vec::new();
        for (&bundle, span) in spans {
            let free = taken_from.iter().position(|first| first > span.end());
            let track = free.unwrap_or(taken_from.len());
            taken_from.resize(taken_from.len().max(track + 1), 0);
            taken_from[track] = *span.start();
            self.tracks.insert(bundle, start + margin + TRACK_GAP * track as f32);
        }
        self.end = start + 2.0 * margin + TRACK_GAP * taken_from.len().saturating_sub(1) as f32;
    }
}

/// Where the pages and the arrows of a map go.
pub struct Routing<'a> {
    cells: &'a [GridCell],
    extents: &'a [Extent],
    way_counts: Vec<usize>,
    before_columns: Vec<Channel>,
    before_rows: Vec<Channel>,
}

impl<'a> Routing<'a> {
    /// `cells` and `extents` have an entry for each page.
    pub fn new(cells: &'a [GridCell], extents: &'a [Extent], ways: &[Way]) -> Self {
        let widths = largest(cells.iter().zip(extents).map(|(cell, own)| (cell.column, own.width)));
        let heights = largest(cells.iter().zip(extents).map(|(cell, own)| (cell.row, own.height)));
        let mut routing = Self {
            cells,
            extents,
            way_counts: vec![0; cells.len()],
            before_columns: vec![Channel::default(); widths.len() + 1],
            before_rows: vec![Channel::default(); heights.len() + 1],
        };
        for way in ways {
            routing.way_counts[way.from] += 1;
        }
        for &way in ways {
            routing.reserve(way);
        }
        spread(&mut routing.before_columns, &widths, COLUMN_MARGIN);
        spread(&mut routing.before_rows, &heights, ROW_MARGIN);
        routing
    }

    fn bundle(&self, way: Way) -> Bundle {
        let is_hub = self.way_counts[way.from] > MOST_SINGLE_WAYS;
        if is_hub { Bundle::From(way.from) } else { Bundle::To(way.to) }
    }

    /// Claims the channels that [`Routing::route`] will use.
    fn reserve(&mut self, way: Way) {
        let (from, to, bundle) = (self.cells[way.from], self.cells[way.to], self.bundle(way));
        let exit = from.column + 1;
        if exit == to.column {
            self.before_columns[exit].carry(bundle, 2 * from.row + 1, 2 * to.row + 1);
        } else {
            self.before_columns[exit].carry(bundle, 2 * from.row + 1, 2 * to.row);
            self.before_rows[to.row].carry(bundle, 2 * exit, 2 * to.column);
            self.before_columns[to.column].carry(bundle, 2 * to.row, 2 * to.row + 1);
        }
    }

    pub fn extent(&self) -> Extent {
        let end = |channels: &[Channel]| channels.last().map_or(0.0, |last| last.end);
        Extent { width: end(&self.before_columns), height: end(&self.before_rows) }
    }

    pub fn frame(&self, page: usize) -> Area {
        let GridCell { column, row } = self.cells[page];
        let corner = Point { x: self.before_columns[column].end, y: self.before_rows[row].end };
        Area::at(corner, self.extents[page])
    }

    /// The corners of an arrow that leaves its page's right edge at `start_y`, and meets the left
    /// edge of the other at `end_y`.
    pub fn route(&self, way: Way, start_y: f32, end_y: f32) -> Vec<Point> {
        let (from, to, bundle) = (self.cells[way.from], self.cells[way.to], self.bundle(way));
        let [exit_x, entry_x] =
            [from.column + 1, to.column].map(|column| self.before_columns[column].tracks[&bundle]);
        let mut corners = vec![(self.frame(way.from).right, start_y), (exit_x, start_y)];
        if from.column + 1 != to.column {
            let y = self.before_rows[to.row].tracks[&bundle];
            corners.extend([(exit_x, y), (entry_x, y)]);
        }
        corners.extend([(entry_x, end_y), (self.frame(way.to).left, end_y)]);
        corners.into_iter().map(|(x, y)| Point { x, y }).collect()
    }
}

/// For each index, the largest size that comes with it.
fn largest(sizes: impl Iterator<Item = (usize, f32)>) -> Vec<f32> {
    let mut largest = Vec::new();
    for (index, size) in sizes {
        largest.resize(largest.len().max(index + 1), 0.0);
        largest[index] = size.max(largest[index]);
    }
    largest
}

/// Lays out channels in turn, with a column or a row of each of `sizes` between them.
fn spread(channels: &mut [Channel], sizes: &[f32], margin: f32) {
    let mut start = 0.0;
    for (channel, size) in channels.iter_mut().zip(sizes.iter().chain(&[0.0])) {
        channel.lay_tracks(start, margin);
        start = channel.end + size;
    }
}
