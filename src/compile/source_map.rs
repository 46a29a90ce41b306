//! Which part of the design each byte of RAM comes from.

use std::ops::Range;

use super::Place;
use crate::chip::{Address, Run};
use crate::design::{Content, Design, PageId};
use crate::util::overlap;

/// The part of a design that some bytes of RAM stand for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Owner {
    /// A strip's descriptor. Without a strip, the compiler added it above or below the page.
    Descriptor {
        page: PageId,
        strip: Option<usize>,
    },
    /// A strip's codes. Each cell is the word at twice its column.
    String {
        page: PageId,
        strip: usize,
    },
    /// A user glyph. Without a content, it is the box that stands in for glyphs that don't fit.
    Glyph {
        page: PageId,
        content: Option<Content>,
    },
    /// What an upload shows while it changes the rest.
    BlankTable,
    Reserved,
}

impl Owner {
    pub fn page(&self) -> Option<PageId> {
        match *self {
            Self::Descriptor { page, .. }
            | Self::String { page, .. }
            | Self::Glyph { page, .. } => Some(page),
            Self::BlankTable | Self::Reserved => None,
        }
    }

    pub fn describe(&self, design: &Design) -> String {
        let place = |page, strip| Place { strip, ..Place::page(page) }.describe(design);
        match *self {
            Self::Descriptor { page, strip: None } => {
                format!("{}, descriptor around the page", place(page, None))
            }
            Self::Descriptor { page, strip } => format!("{}, descriptor", place(page, strip)),
            Self::String { page, strip } => place(page, Some(strip)),
            Self::Glyph { content: Some(content), .. } => {
                format!("glyph {}", design.name_of(content))
            }
            Self::Glyph { content: None, .. } => "stand-in glyph".into(),
            Self::BlankTable => "blank table, shown during an upload".into(),
            Self::Reserved => "reserved".into(),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Span {
    pub addresses: Range<Address>,
    pub owner: Owner,
}

/// The owners of the bytes in RAM. Spans overlap where strings or glyphs are shared.
#[derive(Clone, Debug, Default)]
pub struct SourceMap(Vec<Span>);

impl SourceMap {
    pub(super) fn add(&mut self, addresses: Range<Address>, owner: Owner) {
        self.0.push(Span { addresses, owner });
    }

    pub fn spans(&self) -> &[Span] {
        &self.0
    }

    /// What a write carries: `page "Main", strip 3`, and how much else.
    pub fn describe(&self, run: &Run, design: &Design) -> String {
        let is_touched = |span: &&Span| overlap(&span.addresses, &run.addresses());
        let mut parts: Vec<_> = if run.address >= design.chip().memory_map().first_register {
            let touched = design.chip().registers_in(run.addresses());
            touched.map(|register| register.name.to_owned()).collect()
        } else {
            let mut spans: Vec<_> = self.0.iter().filter(is_touched).collect();
            spans.sort_by_key(|span| span.addresses.start);
            spans.into_iter().map(|span| span.owner.describe(design)).collect()
        };
        parts.dedup();
        match &parts[..] {
            [] => "free RAM".into(),
            [only] => only.clone(),
            [first, rest @ ..] => format!("{first}, and {} more", rest.len()),
        }
    }

    /// Every span that holds `address`.
    pub fn at(&self, address: Address) -> impl Iterator<Item = &Span> {
        self.0.iter().filter(move |span| span.addresses.contains(&address))
    }

    /// The addresses from the first of `owner`'s spans to the last.
    pub fn addresses_of(&self, owner: Owner) -> Option<Range<Address>> {
        let spans = self.0.iter().filter(|span| span.owner == owner);
        spans.map(|span| span.addresses.clone()).reduce(|first, later| first.start..later.end)
    }

    /// The code of one cell, unless the string ends before it.
    pub fn code_of(&self, page: PageId, strip: usize, column: usize) -> Option<Range<Address>> {
        let start = self.addresses_of(Owner::String { page, strip })?.step_by(2).nth(column)?;
        Some(start..start + 2)
    }
}
