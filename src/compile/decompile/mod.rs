//! The way back: from a chip's memory to a design, written as a person would have written it.

mod pictures;
mod reader;
mod screens;
mod tables;

#[cfg(test)]
mod tests;

use std::collections::HashSet;
use std::sync::Arc;

pub use pictures::join_tiles;
pub use screens::{Settled, settled_screens};

use self::reader::{Reader, turned_to};
use self::tables::Tables;
use crate::chip::{Address, Image, Rom};
use crate::design::{
    Background, Cell, Content, Design, Effect, Page, PageId, Setup, Strip, Style, Text, free_name,
};
use crate::signal::VideoMode;

/// A design whose first page is the one on the screen.
pub struct Decompiled {
    pub design: Design,
    /// For each page, the memory that shows it.
    pub sources: Vec<Image>,
    /// How many of the first pages are the one on the screen, or have tables as the compiler writes
    /// them.
    pub proper_pages: usize,
    /// Whether none of their tables runs into what is something else before the frame ends.
    pub is_well_formed: bool,
    /// The tables that show text, and are left out because it looks random.
    pub noisy_tables: Vec<Address>,
}

/// The design that shows what `image` does, whose display must be switched on. It has a page for
/// each table, and then one for each of the `earlier` screens that is not among them.
pub fn decompile(image: &Image, earlier: &[Image], rom: &Rom, video: &VideoMode) -> Decompiled {
    let reader = Reader::new(rom, video);
    let setup = reader.setup(image);
    let mut recogniser = reader.recogniser();
    // The search has a recogniser of its own, so that what is no page leaves no glyphs behind.
    let Tables { proper, loose, noisy } = Tables::of(image, &reader, recogniser.clone());
    let mut sources: Vec<_> =
        proper.iter().chain(&loose).map(|&table| turned_to(image, table)).collect();

    let mut pages = Vec::new();
    let mut reads = HashSet::new();
    let mut is_well_formed = true;
    for (index, source) in sources.iter().enumerate() {
        let table = reader.table(&reader.memory(source), &mut recogniser);
        reads.extend(table.reads);
        is_well_formed &= table.is_well_formed || index >= proper.len();
        pages.push(page_of(table.strips));
    }
    reader.family().decompile_spare_glyphs(image, &reader.memory(image), &reads, &mut recogniser);
    for source in earlier {
        let page = page_of(reader.table(&reader.memory(source), &mut recogniser).strips);
        if pages.iter().all(|known| known.strips != page.strips) {
            pages.push(with_own_registers(page, &reader.setup(source), &setup));
            sources.push(source.clone());
        }
    }

    let (setup, glyphs) = (Arc::new(setup), recogniser.glyphs);
    let mut design = Design { setup, glyphs, pages: Vec::new(), ..Design::empty(image.chip()) };
    for (number, page) in (0..).zip(pages) {
        let name =
            free_name(&title(&page), |name| design.pages.iter().any(|page| page.name == name));
        design.pages.push(Arc::new(Page { id: PageId(number), name, ..page }));
    }
    Decompiled { design, sources, proper_pages: proper.len(), is_well_formed, noisy_tables: noisy }
}

fn page_of(strips: Vec<Strip>) -> Page {
    Page { strips: tidy(strips), ..Page::new(PageId(0), "") }
}

/// Gives a page the settings in which its `own` setup differs from the design's, where it can.
fn with_own_registers(page: Page, own: &Setup, design: &Setup) -> Page {
    fn unless<T: PartialEq>(own: T, usual: T) -> Option<T> {
        (own != usual).then_some(own)
    }
    let delay = |setup: &Setup| setup.modes[0].registers.horizontal_delay;
    Page {
        horizontal_delay: unless(delay(own), delay(design)).flatten(),
        flashing: unless(own.display.flashing, design.display.flashing),
        black_screen: unless(own.display.black_screen, design.display.black_screen),
        ..page
    }
}

/// Joins spacings that look alike, and drops what shows nothing.
fn tidy(strips: Vec<Strip>) -> Vec<Arc<Strip>> {
    let mut tidied: Vec<Strip> = Vec::new();
    for strip in strips {
        match (tidied.last_mut(), strip) {
            (Some(Strip::Spacing(above)), Strip::Spacing(below))
                if above.resized(below.lines) == below =>
            {
                above.lines += below.lines;
            }
            (_, Strip::Text(mut text)) => {
                text.trim();
                join_spans(&mut text);
                tidied.push(Strip::Text(text));
            }
            (_, spacing) => tidied.push(spacing),
        }
    }
    let is_empty_text = |strip: &Strip| {
        strip.as_text().is_some_and(|text| text.shown && !text.port && text.cells.is_empty())
    };
    while tidied.last().is_some_and(|last| last.is_plain_spacing() || is_empty_text(last)) {
        tidied.pop();
    }
    tidied.into_iter().map(Arc::new).collect()
}

/// Gives each space the style of the text before or else after it, where that looks the same.
fn join_spans(text: &mut Text) {
    let own = text.cells.clone();
    for (column, cell) in
        text.cells.iter_mut().enumerate().filter(|(_, cell)| cell.content == Content::SPACE)
    {
        let is_ink = |other: &&Cell| other.content != Content::SPACE;
        let neighbours = [own[..column].iter().rfind(is_ink), own[column..].iter().find(is_ink)];
        if let Some(neighbour) = neighbours
            .into_iter()
            .flatten()
            .find(|&&other| space_look(other.style) == space_look(cell.style))
        {
            cell.style = neighbour.style;
        }
    }
}

/// All that decides how a space in this style looks.
fn space_look(style: Style) -> impl PartialEq {
    let effects = style.effects.with(Effect::Conceal, false);
    let shows_ink = [Effect::Invert, Effect::Underline, Effect::Cursor]
        .into_iter()
        .any(|effect| effects.has(effect));
    let bg = if style.bg.is_shadow() { Background::Clear } else { style.bg };
    (
        bg,
        style.bg.has_shadow_right(),
        effects,
        shows_ink.then_some((style.fg, style.flash, style.effects)),
    )
}

/// The first words on the page.
fn title(page: &Page) -> String {
    page.texts().find_map(|(_, text)| first_phrase(text)).unwrap_or("Page".into())
}

/// The first words that have two letters or more, up to a gap of two cells.
fn first_phrase(text: &Text) -> Option<String> {
    const LONGEST: usize = 24;
    let letter = |cell: &Cell| match cell.content {
        Content::Letter(letter) if letter.is_alphanumeric() => letter,
        _ => ' ',
    };
    let line: String = text.cells.iter().map(letter).collect();
    let has_letters =
        |phrase: &&str| phrase.chars().filter(|letter| letter.is_alphabetic()).count() > 1;
    let phrase = line.split("  ").map(str::trim).find(has_letters)?;
    Some(phrase.chars().take(LONGEST).collect::<String>().trim_end().to_owned())
}
