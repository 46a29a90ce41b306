//! The way back: from a chip's memory to a design, written as a person would have written it.

mod pictures;

#[cfg(test)]
mod tests;

use std::collections::HashSet;
use std::sync::Arc;

pub use pictures::join_tiles;

use super::family::{DecompiledTable, Timings};
use super::recogniser::Recogniser;
use crate::chip::{Address, Image, Memory, Rom, screen};
use crate::design::{
    Background, Cell, Content, Design, Effect, Mode, Page, PageId, Setup, Strip, Style, Text,
    free_name,
};
use crate::font::Font;
use crate::signal::VideoMode;

/// A design, and for each of its pages the address of the table that it comes from. The first is
/// the one on the screen.
pub struct Decompiled {
    pub design: Design,
    pub tables: Vec<Address>,
    /// Whether no table runs into what is something else before the frame ends.
    pub is_well_formed: bool,
}

/// The design that shows what `image` does, whose display must be switched on.
pub fn decompile(image: &Image, rom: &Rom, video: &VideoMode) -> Decompiled {
    let chip = image.chip();
    let memory = screen::memory_of(image, rom);
    let own_font = Font { rom: rom.clone(), ..Font::stand_in(chip).clone() }.unless_stand_in();
    let plain = Setup { own_font, modes: vec![Mode::new(video.clone())], ..Setup::new(chip) };
    let timings = Timings::solve(&plain, &mut Vec::new());
    let family = timings.family();
    let setup = family.decompile_setup(image, &memory, plain);
    let read = |start: Address, recogniser: &mut Recogniser| {
        family.decompile_table(&page_register_for(&memory, start), video.frame_lines(), recogniser)
    };
    // The search has a recogniser of its own, so that what is no page leaves no glyphs behind.
    let mut recogniser = Recogniser::new(setup.font());
    let mut scratch = recogniser.clone();
    let tables = pages_among(image, &memory, |start| read(start, &mut scratch));

    let mut pages = Vec::new();
    let mut reads = HashSet::new();
    let mut is_well_formed = true;
    for (number, &start) in (0..).zip(&tables) {
        let table = read(start, &mut recogniser);
        reads.extend(table.reads);
        is_well_formed &= table.is_well_formed;
        pages.push(Page { strips: tidy(table.strips), ..Page::new(PageId(number), "") });
    }
    family.decompile_spare_glyphs(image, &memory, &reads, &mut recogniser);
    let glyphs = recogniser.glyphs;
    let mut design =
        Design { setup: Arc::new(setup), glyphs, pages: Vec::new(), ..Design::empty(chip) };
    for page in pages {
        let name =
            free_name(&title(&page), |name| design.pages.iter().any(|page| page.name == name));
        design.pages.push(Arc::new(Page { name, ..page }));
    }
    Decompiled { design, tables, is_well_formed }
}

/// The memory with its page register pointing to `table`.
fn page_register_for(memory: &Memory, table: Address) -> Memory {
    let register = screen::page_register(memory.chip());
    let mut memory = memory.clone();
    memory.set(register, screen::page_register_for(memory.chip(), memory.byte(register), table));
    memory
}

/// The table on the screen, and every other that shows something and lies in nothing that a page
/// reads.
fn pages_among(
    image: &Image,
    memory: &Memory,
    mut read: impl FnMut(Address) -> DecompiledTable,
) -> Vec<Address> {
    let chip = image.chip();
    let register = memory.byte(screen::page_register(chip));
    let is_inked = |strip: &Strip| {
        strip.as_text().is_some_and(|text| text.shown && text.inked_columns().is_some())
    };
    let (shown, others): (Vec<_>, Vec<_>) = screen::table_addresses(chip)
        .partition(|&start| screen::page_register_for(chip, register, start) == register);
    let mut tables: Vec<DecompiledTable> = shown.into_iter().map(&mut read).collect();
    tables.extend(others.into_iter().map(read).filter(|table| {
        table.is_well_formed
            && table.strips.iter().any(is_inked)
            && table.reads.iter().all(|&address| image.get(address).is_some())
    }));
    let is_free = |table: &DecompiledTable| {
        tables.iter().all(|other| other.start == table.start || !other.reads.contains(&table.start))
    };
    let pages = tables.iter().enumerate().filter(|&(index, table)| index == 0 || is_free(table));
    pages.map(|(_, table)| table.start).collect()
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
