//! The document: what the user chose, and nothing that can be worked out from it.
//!
//! A clone shares its pages, strips and glyphs with the original. That makes snapshots for undo
//! cheap, and lets the compiler see by pointer what an edit left alone.

mod bars;
pub mod c_names;
mod cell;
mod cost;
pub mod direction;
mod driven_bits;
mod effect;
pub mod examples;
pub mod expand;
mod fields;
pub mod file;
mod glyph;
pub mod limits;
mod list;
mod marks;
mod master;
pub mod menu;
mod page;
mod page_state;
mod problem_code;
mod resolve;
mod row;
#[cfg(test)]
pub mod samples;
mod setup;
mod slot_runs;
mod style_link;
mod styles;
mod sweep;
mod text_code;
mod text_place;
mod tv;
mod uses;

use std::sync::Arc;

pub use bars::BarDetail;
pub use cell::{Background, Cell, Content, Style, cell_count, letters};
pub use driven_bits::DrivenBits;
pub use effect::{Effect, Effects};
pub use fields::numerals;
pub use glyph::{Glyph, GlyphId, Glyphs, Tile};
pub use master::{Body, Master};
use menu::{Menu, SlotPlace};
pub use page::{Mirrored, Page, PageId, Spacing, Strip, Text};
pub use page_state::PageState;
pub use problem_code::ProblemCode;
pub use row::{IconGrid, MenuRow, RowColumns, RowPart};
pub use setup::{Board, Display, Mode, Registers, Setup, Syncs};
pub use slot_runs::SlotRun;
pub use style_link::{Overrides, StyleId, StyleLink};
pub use styles::{Look, Styles};
pub use text_code::TextCode;
pub use text_place::TextPlace;
pub use uses::Holder;

use crate::chip::{Chip, Rom};
use crate::font::{Face, is_bar_letter};
use crate::signal::{Bitmap, VideoMode};
use crate::tv::Tv;
pub use crate::video::Output;

#[derive(Clone, Debug, PartialEq)]
pub struct Design {
    pub setup: Arc<Setup>,
    pub glyphs: Glyphs,
    pub menu: Arc<Menu>,
    /// The parts that pages share. No two have the same name.
    pub masters: Arc<Vec<Master>>,
    pub tv: Tv,
    /// The pages. There is at least one, and no two have the same name.
    pub pages: Vec<Arc<Page>>,
}

impl Design {
    /// A design of one page with nothing on it.
    pub fn empty(chip: Chip) -> Self {
        let pages = vec![Arc::new(Page::new(PageId(0), "Main"))];
        Self {
            setup: Arc::new(Setup::new(chip)),
            glyphs: Glyphs::default(),
            menu: Arc::default(),
            masters: Arc::default(),
            tv: Tv::default(),
            pages,
        }
    }

    pub fn chip(&self) -> Chip {
        self.setup.chip
    }

    pub fn setup_mut(&mut self) -> &mut Setup {
        Arc::make_mut(&mut self.setup)
    }

    pub fn menu_mut(&mut self) -> &mut Menu {
        Arc::make_mut(&mut self.menu)
    }

    pub fn page_mut(&mut self, index: usize) -> &mut Page {
        Arc::make_mut(&mut self.pages[index])
    }

    pub fn master_index(&self, name: &str) -> Option<usize> {
        self.masters.iter().position(|master| master.name == name)
    }

    pub fn master_of(&self, page: &Page) -> Option<&Master> {
        Some(&self.masters[self.master_index(page.master.as_ref()?)?])
    }

    pub fn master_mut(&mut self, index: usize) -> &mut Master {
        &mut Arc::make_mut(&mut self.masters)[index]
    }

    /// The strips of all pages and masters, as they are written.
    pub fn strips(&self) -> impl Iterator<Item = &Arc<Strip>> {
        let of_pages = self.pages.iter().flat_map(|page| &page.strips);
        of_pages.chain(self.masters.iter().flat_map(Master::strips))
    }

    pub fn page_index(&self, id: PageId) -> Option<usize> {
        self.pages.iter().position(|page| page.id == id)
    }

    /// Whether one design is a clone of the other, with no change since. Unlike `==`, this looks at
    /// no content.
    pub fn is_shared_with(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.setup, &other.setup)
            && Arc::ptr_eq(&self.menu, &other.menu)
            && Arc::ptr_eq(&self.masters, &other.masters)
            && self.tv == other.tv
            && self.glyphs.is_shared_with(&other.glyphs)
            && self.pages.iter().map(Arc::as_ptr).eq(other.pages.iter().map(Arc::as_ptr))
    }

    /// Whether a cell of this design can hold `content`.
    pub fn has(&self, content: Content) -> bool {
        match content {
            Content::Letter(_) | Content::TITLE => true,
            Content::Rom(code) => self.chip().rom_codes().contains(&code),
            Content::Slot(SlotPlace { slot, offset }) => {
                self.menu.slots.get(usize::from(slot)).is_some_and(|slot| offset < slot.width)
            }
            Content::Tile(tile) => self.glyphs.get(tile.glyph).is_some_and(|glyph| {
                let extent = glyph.extent(self.chip().cell());
                usize::from(tile.column) < extent.width && usize::from(tile.row) < extent.height
            }),
        }
    }

    /// The design's own glyph that a letter shows as.
    pub fn glyph_for(&self, letter: char) -> Option<GlyphId> {
        let is_lacking = !letter.is_whitespace() && self.setup.font().code(letter).is_none();
        self.glyphs.of_letter(letter, self.chip().cell()).filter(|_| is_lacking)
    }

    /// What a cell with `content` shows.
    pub fn dots_of(&self, content: Content) -> Bitmap {
        let font = self.setup.font();
        let cell = self.chip().cell();
        match content {
            Content::Letter(letter) => match self.glyph_for(letter) {
                Some(id) => self.dots_of(Content::Tile(Glyph::first_tile(id))),
                None => {
                    font.dots(letter).unwrap_or_else(|| Face::of(self.chip()).unknown().clone())
                }
            },
            Content::Slot(_) => Bitmap::blank(cell),
            Content::Rom(code) => font.rom.glyph(code),
            Content::Tile(tile) => self
                .glyphs
                .get(tile.glyph)
                .map_or(Bitmap::blank(cell), |glyph| glyph.tile_dots(tile, cell)),
        }
    }

    /// What messages call `content`: `"é"`, `"sun"`, `"logo" (tile 2,1)` or `ROM code 1A`.
    pub fn name_of(&self, content: Content) -> String {
        match content {
            Content::Slot(place) => {
                format!(
                    "slot \"{}\"",
                    self.menu.slots.get(usize::from(place.slot)).map_or("", |slot| &slot.name)
                )
            }
            Content::Letter(letter) if is_bar_letter(letter) => "for a bar".into(),
            Content::Letter(letter) => format!("\"{}\"", letter.escape_debug()),
            Content::Rom(code @ ..Rom::LETTERS) => format!("ROM code {code:02X}"),
            Content::Rom(code) => format!("mosaic {code:02X}"),
            Content::Tile(Tile { glyph, column, row }) => {
                let name = self.glyphs.get(glyph).map_or("", |glyph| &glyph.name);
                if (column, row) == (0, 0) {
                    format!("\"{name}\"")
                } else {
                    format!("\"{name}\" (tile {column},{row})")
                }
            }
        }
    }

    pub fn unused_page_id(&self) -> PageId {
        PageId(self.pages.iter().map(|page| page.id.0 + 1).max().unwrap_or(0))
    }

    /// The index of the design's mode that has `video`'s name. If there is none, `video` is added.
    pub fn include_mode(&mut self, video: VideoMode) -> usize {
        if let Some(index) = self.setup.modes.iter().position(|mode| mode.video.name == video.name)
        {
            return index;
        }
        self.setup_mut().modes.push(Mode::new(video));
        self.setup.modes.len() - 1
    }
}

/// `wanted`, or the first of "wanted 2", "wanted 3" … that is free.
pub fn free_name(wanted: &str, is_taken: impl Fn(&str) -> bool) -> String {
    if !is_taken(wanted) {
        return wanted.to_owned();
    }
    let stem = wanted
        .rsplit_once(' ')
        .filter(|(_, number)| number.parse::<u32>().is_ok())
        .map_or(wanted, |(stem, _)| stem);
    (2..)
        .map(|number| format!("{stem} {number}"))
        .find(|name| !is_taken(name))
        .expect("the numbers never run out")
}
