//! Pictures on the page. The page holds only their tiles, each in a cell with colours of its own,
//! and a space for each tile without dots. Here those cells are seen as one thing again.

use std::collections::{BTreeMap, HashSet};

use super::{Area, Editor, GridPosition, frames};
use crate::chip::Rom;
use crate::design::{Cell, Content, Effect, GlyphId, Style, Tile};
use crate::signal::{Colour, Size};

/// One place on the page where a glyph shows, whole or in part.
pub(super) struct PlacedGlyph {
    pub id: GlyphId,
    extent: Size,
    /// The tiles that the page has, row by row. There is at least one.
    tiles: Vec<(Tile, GridPosition)>,
}

impl PlacedGlyph {
    /// Where `tile` belongs, unless that is above or left of the grid.
    pub fn spot_of(&self, tile: Tile) -> Option<GridPosition> {
        let (first, spot) = self.tiles[0];
        let offset = |to: u8, from: u8| isize::from(to) - isize::from(from);
        spot.moved(offset(tile.row, first.row), offset(tile.column, first.column))
    }

    /// The tile that belongs at `spot`, if one does.
    fn tile_at(&self, spot: GridPosition) -> Option<Tile> {
        let (first, start) = self.tiles[0];
        let row = (spot.row + usize::from(first.row)).checked_sub(start.row)?;
        let column = (spot.column + usize::from(first.column)).checked_sub(start.column)?;
        let tile = Tile { glyph: self.id, column: column as u8, row: row as u8 };
        (row < self.extent.height && column < self.extent.width).then_some(tile)
    }

    pub fn has(&self, tile: Tile) -> bool {
        self.tiles.iter().any(|&(own, _)| own == tile)
    }

    fn is_picture(&self) -> bool {
        self.extent != Size::new(1, 1)
    }
}

/// How a glyph looks where the page shows it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct GlyphOnPage {
    /// The colours of each tile, row by row. One that the page lacks has those that it would get.
    pub styles: Vec<Style>,
    /// How many tiles have dots, and yet are not on the page.
    pub missing_tiles: usize,
}

impl Editor {
    /// Selects the whole picture at `spot`, or else the word.
    pub fn select_picture_or_word(&mut self, spot: GridPosition) {
        self.select_word(spot);
        let placed = self.placed_glyphs();
        let mut areas = placed.iter().filter(|own| own.is_picture()).map(|own| self.area_of(own));
        let is_text = matches!(self.cell(spot).content, Content::Letter(letter) if letter != ' ');
        if let Some(area) = areas.find(|area| area.contains(spot) && !is_text) {
            self.select_area(&area);
        }
    }

    /// The glyph as the current page shows it: at the caret, or else where most of it is.
    pub fn glyph_on_page(&self, id: GlyphId) -> Option<GlyphOnPage> {
        let (glyph, cell) = (self.design.glyphs.get(id)?, self.design.chip().cell());
        let rank = |own: &PlacedGlyph| (own.tile_at(self.focus.caret).is_some(), own.tiles.len());
        let placed =
            self.placed_glyphs().into_iter().rev().filter(|own| own.id == id).max_by_key(rank)?;
        let is_missing =
            |&tile: &Tile| !placed.has(tile) && !glyph.tile_dots(tile, cell).is_blank();
        let colours = |tile| {
            let Style { fg, bg, .. } = self.style_of_tile(&placed, tile);
            Style { fg, bg, ..Style::default() }
        };
        Some(GlyphOnPage {
            styles: glyph.tiles(id, cell).map(colours).collect(),
            missing_tiles: glyph.tiles(id, cell).filter(is_missing).count(),
        })
    }

    /// The style that `tile` has, or would get: that of the cell where it belongs, with the nearest
    /// tile's colour that shows on it.
    pub(super) fn style_of_tile(&self, placed: &PlacedGlyph, tile: Tile) -> Style {
        let under = placed.spot_of(tile).map(|spot| self.cell(spot)).unwrap_or_default().style;
        if placed.has(tile) {
            return under;
        }
        let distance = |own: Tile| {
            usize::from(own.row.abs_diff(tile.row)) + usize::from(own.column.abs_diff(tile.column))
        };
        let inks =
            placed.tiles.iter().map(|&(own, spot)| (distance(own), self.cell(spot).style.fg));
        let nearest = inks.filter(|&(_, fg)| under.bg != fg.into()).min_by_key(|&(far, _)| far);
        let fg = nearest.map_or(Colour::White, |(_, fg)| fg);
        frames::on_background(Style { fg, ..under }, under.bg)
    }

    /// The cells whose colours are a picture's own, of those in `area`: its tiles or mosaics, and
    /// the plain cells among them.
    pub(super) fn picture_spots(&self, area: &Area) -> HashSet<GridPosition> {
        let content = |spot| self.cell(spot).content;
        let mut spots = HashSet::new();
        for placed in self.placed_glyphs().iter().filter(|own| own.is_picture()) {
            spots.extend(placed.tiles.iter().map(|&(_, spot)| spot));
            spots.extend(self.area_of(placed).spots().filter(|&at| content(at) == Content::SPACE));
        }
        let is_mosaic =
            |&spot: &GridPosition| matches!(content(spot), Content::Rom(Rom::LETTERS..));
        let mosaics: Vec<_> = area.spots().filter(is_mosaic).collect();
        // Mosaics with text between them are separate ornaments.
        let is_one_picture = |all: &Area| {
            all.spots().all(|spot| is_mosaic(&spot) || content(spot) == Content::SPACE)
        };
        let whole = around(mosaics.iter().copied()).filter(is_one_picture);
        spots.extend(whole.iter().flat_map(Area::spots).chain(mosaics));
        spots
    }

    /// Each place where the current page shows a glyph. Doubled characters repeat their tiles, and
    /// are left out.
    pub(super) fn placed_glyphs(&self) -> Vec<PlacedGlyph> {
        let mut by_corner = BTreeMap::<_, Vec<_>>::new();
        for (row, strip) in self.grid.rows.iter().enumerate() {
            let text = strip.strip.and_then(|strip| self.page().text(strip));
            for (column, cell) in (self.grid.origin..).zip(text.iter().flat_map(|text| &text.cells))
            {
                let Cell { content: Content::Tile(tile), style } = *cell else { continue };
                if !style.effects.has(Effect::Wide) && !style.effects.has(Effect::Tall) {
                    let top = row as isize - isize::from(tile.row);
                    let left = column as isize - isize::from(tile.column);
                    let tiles = by_corner.entry((tile.glyph, top, left)).or_default();
                    tiles.push((tile, GridPosition { row, column }));
                }
            }
        }
        let placed = by_corner.into_iter().filter_map(|((id, ..), tiles)| {
            let extent = self.design.glyphs.get(id)?.extent(self.design.chip().cell());
            Some(PlacedGlyph { id, extent, tiles })
        });
        placed.collect()
    }

    /// The cells that a glyph takes: its tiles, and the rows and columns of plain ground around
    /// them that nothing else has been drawn on.
    fn area_of(&self, placed: &PlacedGlyph) -> Area {
        let is_ground = |spot| {
            let cell = self.cell(spot);
            placed.tile_at(spot).is_some() && cell.content == Content::SPACE && !cell.is_void()
        };
        let tiles = placed.tiles.iter().map(|&(_, spot)| spot);
        let mut area = around(tiles).expect("a placed glyph has a tile");
        for (rows, columns) in [(-1, 0), (1, 0), (0, -1), (0, 1)] {
            let grown = |area: &Area| {
                let corners = [area.first(), area.last()];
                let [a, b] = corners.map(|corner| corner.moved(rows, columns));
                around(corners.into_iter().chain([a?, b?]))
                    .filter(|new| new.spots().all(|spot| area.contains(spot) || is_ground(spot)))
            };
            while let Some(larger) = grown(&area) {
                area = larger;
            }
        }
        area
    }
}

/// The smallest area that holds all of `spots`, if there are any.
fn around(spots: impl Iterator<Item = GridPosition>) -> Option<Area> {
    spots.map(|spot| Area::spanning(spot, spot)).reduce(|a, b| Area {
        rows: a.rows.start.min(b.rows.start)..a.rows.end.max(b.rows.end),
        columns: a.columns.start.min(b.columns.start)..a.columns.end.max(b.columns.end),
    })
}
