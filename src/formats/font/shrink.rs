//! Making a bitmap smaller while keeping its strokes apart.
//!
//! Even scaling turns a kanji of 16 columns into a blot at 11. Merging the neighbouring columns
//! that can best be spared, which differ from glyph to glyph, keeps it legible.

use std::ops::Range;

use super::drawing::transposed;
use crate::signal::{Bitmap, Size};

/// What it costs to join two strokes in one row, where a dot that changes costs 1.
const JOINED_STROKES: f32 = 6.0;
/// What it costs, for each row, to leave a column one dot away from where even scaling would put
/// it.
const DRIFT: f32 = 0.3;

/// Shrinks `dots` to `size`, and never enlarges them. A merged dot is lit if the share `threshold`
/// of its parts was, or if a stroke would vanish.
pub fn shrink(mut dots: Bitmap, size: Size, threshold: f32) -> Bitmap {
    if size.height < dots.size().height {
        dots = transposed(&narrowed(&transposed(&dots), size.height, threshold));
    }
    if size.width < dots.size().width {
        dots = narrowed(&dots, size.width, threshold);
    }
    dots
}

fn narrowed(dots: &Bitmap, width: usize, threshold: f32) -> Bitmap {
    let groups = best_groups(dots, width);
    Bitmap::from_fn(Size { width, ..dots.size() }, |x, y| {
        let row = dots.row(y);
        let group = groups[x].clone();
        let share = lit(&row[group.clone()]) as f32 / group.len() as f32;
        let surroundings = &row[with_neighbours(&group, row.len())];
        share >= threshold || share > 0.0 && lit(surroundings) == lit(&row[group])
    })
}

/// Divides the columns into `count` groups, whose widths differ by at most one, at the least cost.
fn best_groups(dots: &Bitmap, count: usize) -> Vec<Range<usize>> {
    let Size { width, height } = dots.size();
    let widths = [width / count, width / count + 1];
    let costs: Vec<_> =
        (0..width).map(|start| widths.map(|length| cost(dots, start..start + length))).collect();

    // For each number of groups and each column at which they can end: their cost, and where the
    // last one starts.
    let mut best = vec![vec![(f32::INFINITY, 0); width + 1]; count + 1];
    best[0][0].0 = 0.0;
    for groups in 1..=count {
        let even_end = (groups * width) as f32 / count as f32;
        for (start, costs) in costs.iter().enumerate() {
            let ends = widths.iter().map(|length| start + length);
            for (end, cost) in ends.zip(costs).filter(|&(end, _)| end <= width) {
                let total = best[groups - 1][start].0
                    + cost
                    + DRIFT * height as f32 * (end as f32 - even_end).powi(2);
                if total < best[groups][end].0 {
                    best[groups][end] = (total, start);
                }
            }
        }
    }

    let mut groups = vec![0..0; count];
    let mut end = width;
    for (index, group) in groups.iter_mut().enumerate().rev() {
        *group = best[index + 1][end].1..end;
        end = group.start;
    }
    groups
}

/// The harm done by merging the columns of `group` into one.
fn cost(dots: &Bitmap, group: Range<usize>) -> f32 {
    let Size { width, height } = dots.size();
    let group = group.start..group.end.min(width);
    let row_cost = |row: &[bool]| {
        let merged = &row[group.clone()];
        let surroundings = &row[with_neighbours(&group, width)];
        if lit(merged) == 0 {
            return 0.0;
        }
        let strokes = surroundings.chunk_by(|a, b| a == b).filter(|run| run[0]).count();
        (merged.len() - lit(merged)) as f32 + JOINED_STROKES * (strokes - 1) as f32
    };
    (0..height).map(|y| row_cost(dots.row(y))).sum()
}

fn with_neighbours(group: &Range<usize>, width: usize) -> Range<usize> {
    group.start.saturating_sub(1)..(group.end + 1).min(width)
}

fn lit(dots: &[bool]) -> usize {
    dots.iter().filter(|&&lit| lit).count()
}
