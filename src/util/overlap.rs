//! Comparing ranges.

use std::ops::Range;

/// Whether each of the two ranges starts before the other ends.
pub fn overlap<T: PartialOrd>(a: &Range<T>, b: &Range<T>) -> bool {
    a.start < b.end && b.start < a.end
}
