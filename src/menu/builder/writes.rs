//! The two records of fixed writes: pokes for registers, and scripts for RAM.

use std::cmp::Reverse;
use std::ops::Range;

use crate::chip::{Address, Image};
use crate::compile::{Linked, Owner};
use crate::menu::tables::{Ref, Tables};

/// The bytes that the image has at any of `addresses`.
pub fn bytes_at(image: &Image, addresses: &[Address]) -> impl Iterator<Item = (Address, u8)> {
    addresses.iter().filter_map(|&address| Some((address, image.get(address)?)))
}

pub fn pokes(tables: &mut Tables, bytes: impl Iterator<Item = (Address, u8)>) -> Ref {
    let mut record = vec![0];
    for (address, byte) in bytes {
        record[0] += 1;
        record.extend(address.to_le_bytes());
        record.push(byte);
    }
    tables.add(record)
}

/// A script that writes the parts of a load whose owner `is_wanted`.
pub fn script(tables: &mut Tables, linked: &Linked, is_wanted: impl Fn(Owner) -> bool) -> Ref {
    let mut entries = Vec::new();
    for run in runs(linked, is_wanted) {
        let word_addresses: Vec<_> = run.step_by(2).collect();
        // An entry counts its words in one byte.
        for addresses in word_addresses.chunks(u8::MAX.into()) {
            let words: Vec<_> =
                addresses.iter().filter_map(|&address| linked.image.word(address)).collect();
            let planes = tables.planes(&words);
            let [low, high] = addresses[0].to_le_bytes();
            entries.push(tables.record(&[low, high, words.len() as u8], &planes));
        }
    }
    let count = (entries.len() as u16).to_le_bytes();
    tables.add(count.into_iter().chain(entries.concat()).collect())
}

/// Parts that overlap make one run, and so do neighbouring descriptors. Other neighbours stay
/// apart, so that loads which hold the same string or glyph share its planes.
fn runs(linked: &Linked, is_wanted: impl Fn(Owner) -> bool) -> Vec<Range<Address>> {
    let mut spans: Vec<_> =
        linked.map.spans().iter().filter(|span| is_wanted(span.owner)).collect();
    spans.sort_by_key(|span| (span.addresses.start, Reverse(span.addresses.end)));
    let mut runs: Vec<Range<Address>> = Vec::new();
    for span in spans {
        let Range { start, end } = span.addresses;
        let is_descriptor = matches!(span.owner, Owner::Descriptor { .. });
        match runs.last_mut() {
            Some(run) if start < run.end || (start == run.end && is_descriptor) => {
                run.end = run.end.max(end);
            }
            _ => runs.push(start..end),
        }
    }
    runs
}
