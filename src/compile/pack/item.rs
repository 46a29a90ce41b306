//! One run of bytes that a load stores, however many pieces share it.

use std::ops::Range;

use super::space::Space;
use super::{Misfit, PieceRef, PinFault};
use crate::compile::pieces::Grid;
use crate::util::overlap;

#[derive(Clone)]
pub struct Item {
    pub bytes: usize,
    /// The size with padding, which is more than `bytes` only for a table.
    pub padded_bytes: usize,
    /// Where the item may start, or `None` for a string, which may start at any even address.
    pub grid: Option<Grid>,
    pub pin: Option<Pin>,
}

#[derive(Clone, Copy)]
pub struct Pin {
    /// The pinned address, or `None` if the pin names a number that does not exist.
    pub address: Option<usize>,
    /// The piece to blame if the pin cannot be honoured.
    pub piece: PieceRef,
}

impl Item {
    pub fn new(bytes: usize, grid: Option<Grid>, pin: Option<Pin>) -> Self {
        Self { bytes, padded_bytes: bytes, grid, pin }
    }

    pub fn is_string(&self) -> bool {
        self.grid.is_none()
    }

    pub fn pinned_address(&self) -> Option<usize> {
        self.pin?.address
    }

    pub fn range_at(&self, address: usize) -> Range<usize> {
        address..address + self.bytes
    }

    pub fn padding_at(&self, address: usize) -> Range<usize> {
        address + self.bytes..address + self.padded_bytes
    }

    /// Where a table or a glyph may start. A string has no grid.
    pub fn grid_addresses(&self) -> impl DoubleEndedIterator<Item = usize> + use<> {
        self.grid.into_iter().flat_map(Grid::addresses)
    }
}

/// Takes the pinned items' bytes out of `space`. Of two that overlap, the later is blamed.
pub fn claim_pins(items: &[Item], space: &mut Space) -> Result<(), Misfit> {
    for (index, item) in items.iter().enumerate() {
        let Some(pin) = item.pin else { continue };
        let cause = match pin.address.map(|address| item.range_at(address)) {
            None => PinFault::OutOfRange,
            Some(range) if range.end > space.ram_bytes() => PinFault::OutOfRange,
            Some(range) if range.start % 2 == 1 => PinFault::OddAddress,
            Some(range) if space.is_free(range.clone()) => {
                space.take(range);
                continue;
            }
            Some(range) => piece_pinned_in(&range, &items[..index])
                .map_or(PinFault::Reserved, PinFault::Overlaps),
        };
        return Err(Misfit::BadPin { piece: pin.piece, cause });
    }
    Ok(())
}

fn piece_pinned_in(range: &Range<usize>, items: &[Item]) -> Option<PieceRef> {
    items.iter().find_map(|item| {
        let pin = item.pin?;
        overlap(range, &item.range_at(pin.address?)).then_some(pin.piece)
    })
}
