//! The records of fixed writes: pokes for single bytes, and scripts for the RAM of a load.

use std::cmp::Reverse;
use std::ops::Range;

use super::Builder;
use crate::chip::{Address, Image};
use crate::compile::{Compiled, Linked, Owner, View};
use crate::design::Content;
use crate::menu::tables::records::{Load, Piece, Poke, Run};
use crate::menu::tables::{Ref, halves};

/// The C player unpacks a piece into a buffer, which this keeps small.
const MOST_PIECE_WORDS: usize = 32;

/// The bytes that the image has at any of `addresses`.
pub fn bytes_at(image: &Image, addresses: &[Address]) -> impl Iterator<Item = (Address, u8)> {
    addresses.iter().filter_map(|&address| Some((address, image.get(address)?)))
}

impl Builder<'_> {
    pub(super) fn pokes(&mut self, bytes: impl Iterator<Item = (Address, u8)>) -> Ref {
        let pokes: Vec<_> = bytes.map(|(address, byte)| Poke { address, byte }).collect();
        let count = (pokes.len() as u16).to_le_bytes();
        self.tables.add([&count[..], &self.tables.encode(&pokes)].concat())
    }

    /// The load that holds `page`.
    pub(super) fn load(&mut self, compiled: &Compiled, page: usize) -> Ref {
        let linked = &compiled.link(View { page, mode: 0 });
        let is_fixed = |owner| matches!(owner, Owner::String { page, strip } if !compiled.is_live(page, strip));
        let load = Load {
            pictures: self.script(linked, |owner| is_letter(owner) == Some(false)),
            letters: self.script(linked, |owner| is_letter(owner) == Some(true)),
            strings: self.script(linked, is_fixed),
            descriptors: self.script(linked, |owner| matches!(owner, Owner::Descriptor { .. })),
            spacings: self.spacings(compiled, page),
        };
        self.tables.add_record(load)
    }

    fn spacings(&mut self, compiled: &Compiled, page: usize) -> Ref {
        let modes = 0..self.design.setup.modes.len();
        let images: Vec<_> =
            modes.map(|mode| compiled.link_tables(View { page, mode }).image).collect();
        let ram_bytes = self.design.chip().memory_map().ram_bytes;
        let varies = |&(address, byte): &(Address, u8)| {
            address < ram_bytes && images.iter().any(|image| image.get(address) != Some(byte))
        };
        let varying: Vec<_> = images[0].iter().filter(varies).map(|(address, _)| address).collect();
        let pokes: Vec<_> = images.iter().map(|own| self.pokes(bytes_at(own, &varying))).collect();
        self.tables.add_refs(&pokes)
    }

    /// A script that writes the parts of a load whose owner `is_wanted`.
    fn script(&mut self, linked: &Linked, is_wanted: impl Fn(Owner) -> bool) -> Ref {
        let mut script = Vec::new();
        let pieces = pieces(linked, is_wanted);
        let runs = pieces.chunk_by(|first, next| first.end == next.start);
        for run in runs.flat_map(|run| run.chunks(u8::MAX.into())) {
            let refs: Vec<_> = run.iter().map(|piece| self.piece(&linked.image, piece)).collect();
            let head = Run { piece_count: run.len() as u8, address: run[0].start };
            script.extend([self.tables.encode(&[head]), self.tables.encode_refs(&refs)].concat());
        }
        script.push(0);
        self.tables.add(script)
    }

    fn piece(&mut self, image: &Image, addresses: &Range<Address>) -> Ref {
        let words: Vec<_> = addresses.clone().step_by(2).filter_map(|at| image.word(at)).collect();
        self.needs.most_words = self.needs.most_words.max(words.len());
        let [low, high] = halves(&words);
        let piece = Piece { words: words.len() as u8, low: self.tables.add_plane(&low) };
        self.tables.add_with_plane(piece, &high)
    }
}

/// Whether a glyph stands for a letter, or `None` if the owner is no glyph.
fn is_letter(owner: Owner) -> Option<bool> {
    let Owner::Glyph { content, .. } = owner else { return None };
    Some(matches!(content, Some(Content::Letter(letter)) if letter.is_alphabetic()))
}

/// Parts that overlap make one piece, and so do the descriptors of a page. Other neighbours stay
/// apart, so that loads which hold the same string, glyph or table share it.
fn pieces(linked: &Linked, is_wanted: impl Fn(Owner) -> bool) -> Vec<Range<Address>> {
    let mut spans: Vec<_> =
        linked.map.spans().iter().filter(|span| is_wanted(span.owner)).collect();
    spans.sort_by_key(|span| (span.addresses.start, Reverse(span.addresses.end)));
    let mut pieces: Vec<Range<Address>> = Vec::new();
    let mut last_page = None;
    for span in spans {
        let Range { start, end } = span.addresses;
        let goes_on =
            matches!(span.owner, Owner::Descriptor { page, .. } if Some(page) == last_page);
        match pieces.last_mut() {
            Some(piece) if start < piece.end || (start == piece.end && goes_on) => {
                piece.end = piece.end.max(end);
            }
            _ => pieces.push(start..end),
        }
        last_page = span.owner.page();
    }
    let most_bytes = 2 * MOST_PIECE_WORDS as Address;
    let cut = |piece: Range<Address>| {
        let starts = piece.clone().step_by(most_bytes.into());
        starts.map(move |start| start..piece.end.min(start + most_bytes))
    };
    pieces.into_iter().flat_map(cut).collect()
}
