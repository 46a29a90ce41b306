//! Seeded designs of any size.

use std::sync::Arc;

use fastrand::Rng;

use crate::chip::Chip;
use crate::compile::pack::samples::{Fullness, cut_design};
use crate::compile::pieces::{Code, PagePieces};
use crate::design::menu::{Action, Item};
use crate::design::{
    Background, Cell, Content, Design, Glyph, GlyphId, Page, PageId, Strip, Style, Text,
};
use crate::signal::{Bitmap, Colour};

fn random_glyph(design: &mut Design, rng: &mut Rng) -> GlyphId {
    let name = format!("g{}", design.glyphs.iter().len());
    design.glyphs.push(Glyph::new(name, Bitmap::from_fn(design.chip().cell(), |_, _| rng.bool())))
}

fn page(number: u32, strips: impl IntoIterator<Item = Strip>) -> Arc<Page> {
    Arc::new(Page {
        strips: strips.into_iter().map(Arc::new).collect(),
        ..Page::new(PageId(number), format!("Page {number}"))
    })
}

/// A design for the STV9421 that is cut from a valid layout, and so is known to fit one load.
pub fn tight_design(seed: u64, fullness: Fullness) -> Design {
    const ROW_LINES: usize = 18;
    let mut design = Design::empty(Chip::Stv9421);
    let mut rng = Rng::with_seed(seed);
    design.setup_mut().modes[0].registers.character_height = Some(ROW_LINES as u8);
    let frame_lines = design.setup.modes[0].video.frame_lines();
    let realise = |pieces: &Arc<PagePieces>| {
        let glyphs: Vec<_> =
            pieces.glyphs.iter().map(|_| random_glyph(&mut design, &mut rng)).collect();
        let cell = |code: &Code| match *code {
            Code::Glyph { glyph, .. } => {
                Cell { content: Content::Tile(Glyph::first_tile(glyphs[glyph])), ..Cell::default() }
            }
            Code::Fixed(word) => {
                let style =
                    Style { fg: Colour::ALL[usize::from(word >> 7) % 8], ..Style::default() };
                Cell { content: Content::Rom(word as u8 % 128), style }
            }
        };
        let text = |codes: &[Code]| {
            Strip::Text(Text {
                cells: codes[..codes.len() - 1].iter().map(cell).collect(),
                ..Text::default()
            })
        };
        // Spacings of one line bring the table to its size. One more descriptor pads it, unless the
        // frame is full.
        let spare_words = usize::from(pieces.table.bytes / 2) - pieces.strings.len() - 2;
        let is_full = 255 + spare_words + ROW_LINES * pieces.strings.len() >= frame_lines;
        let spacings = std::iter::once(255)
            .chain(std::iter::repeat_n(1, spare_words + usize::from(is_full)))
            .map(Strip::spacing);
        page(pieces.key, spacings.chain(pieces.strings.iter().map(|string| text(&string.codes))))
    };
    let pages = cut_design(seed, fullness).iter().map(realise).collect();
    Design { pages, ..design }
}

/// Pages like a menu's: a few rows of 22 cells, each with an icon. Half of the icons are the page's
/// own.
pub fn menu(chip: Chip, pages: u32) -> Design {
    let mut design = Design::empty(chip);
    let mut rng = Rng::with_seed(1);
    let common: Vec<_> = (0..8).map(|_| random_glyph(&mut design, &mut rng)).collect();
    let mut row = |rng: &mut Rng| {
        let icon = if rng.bool() {
            common[rng.usize(..common.len())]
        } else {
            random_glyph(&mut design, rng)
        };
        let label: String = (0..rng.usize(4..14)).map(|_| rng.lowercase()).collect();
        let letters = format!(" {label:16}{:3} ", rng.u8(..100))
            .chars()
            .map(Content::Letter)
            .collect::<Vec<_>>();
        let style = Style { bg: Background::Blue, ..Style::default() };
        let contents = [Content::Tile(Glyph::first_tile(icon))].into_iter().chain(letters);
        Strip::Text(Text {
            cells: contents.map(|content| Cell { content, style }).collect(),
            ..Text::default()
        })
    };
    let mut strips = |rng: &mut Rng| {
        [Strip::spacing(100)]
            .into_iter()
            .chain((0..rng.usize(2..=7)).map(|_| row(rng)))
            .collect::<Vec<_>>()
    };
    let pages = (0..pages).map(|number| page(number, strips(&mut rng))).collect();
    Design { pages, ..design }
}

/// A [`menu`] for the STV9421, in which the first row of each page is an item that opens the next.
pub fn linked_menu(pages: u32) -> Design {
    let mut design = menu(Chip::Stv9421, pages);
    for index in 0..design.pages.len() {
        let action = Action::Open(design.pages[(index + 1) % design.pages.len()].name.clone());
        let page = design.page_mut(index);
        page.items.push(Item::new("Next", action));
        if let Strip::Text(row) = Arc::make_mut(&mut page.strips[1]) {
            for cell in &mut row.cells {
                cell.style.item = Some(0);
            }
        }
    }
    design
}

/// A menu for the STV9421 whose pages share a master. Each has a row that opens the next, a setting
/// and three commands.
pub fn menu_of_rows(pages: u32) -> Design {
    let page = |number| {
        let commands: String = (1..=3)
            .map(|row| format!(r#"Row(label: "Command {number}.{row}", action: Back),"#))
            .collect();
        let next = (number + 1) % pages;
        format!(
            r#"(name: "{number}", master: "panel", strips: [
                Row(label: "Next page", action: Open("{next}")),
                Row(label: "Level", action: Adjust("{number}")),
                {commands}
            ]),"#
        )
    };
    let values: String = (0..pages).map(|number| format!(r#"(name: "{number}"),"#)).collect();
    let pages: String = (0..pages).map(page).collect();
    let text = format!(
        r#"(format: 2, chip: Stv9421, values: [{values}], pages: [{pages}], masters: [
            (name: "panel", width: 24, strips: [
                Spacing(lines: 100),
                Text(spans: [(text: " {{=title}}", style: "title", stretch: true)]),
                Body(rows: 6),
            ]),
        ])"#
    );
    crate::design::file::parse(&text).expect("the sample is well formed")
}
