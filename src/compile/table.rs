//! A page's descriptor table, before it is in any family's bits.
//!
//! A table has no end marker: the chip reads on until the frame is over. So each is padded with
//! empty strips.

use super::Layout;
use super::pieces::TablePiece;
use crate::design::{Page, Strip};
use crate::signal::Screen;

/// The most lines that one descriptor spaces. Both families' SL has eight bits, and what 0 means is
/// not documented.
pub const LONGEST_GAP: usize = 255;
const ENTRY_BYTES: usize = 2;

/// What one descriptor stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Entry {
    /// The blank lines above the page, where the chip makes its own syncs.
    Flyback,
    /// Part or all of a spacing.
    Gap { strip: usize, lines: u8 },
    /// A text strip. `string` counts the text strips above this one.
    Text { strip: usize, string: usize },
    /// [`LONGEST_GAP`] empty lines below the page.
    Padding,
}

impl Entry {
    pub fn strip(self) -> Option<usize> {
        match self {
            Self::Gap { strip, .. } | Self::Text { strip, .. } => Some(strip),
            Self::Flyback | Self::Padding => None,
        }
    }
}

/// How many strips need descriptors of their own. Spacings at the end look like the padding that
/// follows them.
fn described_strips(page: &Page) -> usize {
    page.strips.iter().rposition(|strip| !strip.is_plain_spacing()).map_or(0, |last| last + 1)
}

/// The page's own entries in one mode. A spacing is cut into the same number of entries in every
/// mode, so that a change of mode moves no descriptor.
pub fn entries(page: &Page, layouts: &[Layout], mode: usize) -> Vec<Entry> {
    let mut entries = Vec::new();
    if layouts[mode].first_line > 0 {
        entries.push(Entry::Flyback);
    }
    let mut string = 0;
    for strip in 0..described_strips(page) {
        if let Strip::Text(_) = *page.strips[strip] {
            entries.push(Entry::Text { strip, string });
            string += 1;
            continue;
        }
        let mut lines = layouts[mode].strips[strip].len();
        let most_lines = |layout: &Layout| {
            layout.strips[strip].len() + if strip == 0 { layout.leeway.1 } else { 0 }
        };
        let parts = layouts.iter().map(most_lines).max().unwrap_or(0).div_ceil(LONGEST_GAP);
        for later_parts in (0..parts.min(lines)).rev() {
            let part = LONGEST_GAP.min(lines - later_parts);
            entries.push(Entry::Gap { strip, lines: part as u8 });
            lines -= part;
        }
    }
    entries
}

/// The space for the page's entries: padded to the end of each mode's frame, and at best to
/// `safe_lines`.
pub fn piece(page: &Page, layouts: &[Layout], screens: &[Screen], safe_lines: usize) -> TablePiece {
    let bytes = |least_lines: usize| {
        let in_mode = |(mode, (layout, screen)): (usize, (&Layout, &Screen))| {
            let bottom = layout.strips[..described_strips(page)]
                .last()
                .map_or(layout.first_line, |lines| lines.end - layout.leeway.0);
            let frame_lines = screen.longest_frame_lines.max(least_lines);
            let padding = frame_lines.saturating_sub(bottom).div_ceil(LONGEST_GAP);
            entries(page, layouts, mode).len() + padding
        };
        let most = layouts.iter().zip(screens).enumerate().map(in_mode).max().unwrap_or(0);
        u16::try_from(ENTRY_BYTES * most).unwrap_or(u16::MAX - 1)
    };
    TablePiece {
        bytes: bytes(0),
        padded_bytes: bytes(safe_lines),
        pinned_number: page.pinned_table.map(u16::from),
    }
}
