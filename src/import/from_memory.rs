//! A memory image as a design, with proof: the design is built again, and whatever then looks
//! different is listed.

use std::sync::Arc;

use super::differences::differences;
use super::timing::CommonTiming;
use super::{Addition, Imported};
use crate::chip::{Address, Chip, Image, Rom, screen};
use crate::compile::decompile::{Decompiled, Settled, decompile, join_tiles, settled_screens};
use crate::design::{Content, Design, Page, Setup, Strip};
use crate::edit::Editor;
use crate::font::Font;
use crate::formats::Dump;
use crate::formats::memory::{self, MemoryFormat};
use crate::signal::VideoMode;
use crate::util::Fault;

/// A memory file that has been read, with the settings for importing it.
#[derive(Clone)]
pub struct MemoryImport {
    pub dump: Arc<Dump>,
    /// The mode that the image was made for, where the chip follows outside syncs.
    pub video: VideoMode,
    /// How many of a log's writes count.
    pub writes: usize,
}

impl MemoryImport {
    pub fn new(dump: Dump, setup: &Setup) -> Self {
        Self {
            video: setup.modes[0].video.clone(),
            writes: dump.writes.len(),
            dump: Arc::new(dump),
        }
    }

    /// Reads a memory file. Raw bytes that are too many for the RAM, and just as many as the ROM
    /// has, are the ROM.
    pub fn read(format: MemoryFormat, bytes: &[u8], setup: &Setup) -> Result<Self, Fault> {
        let dump = match memory::parse(format, bytes, setup.chip) {
            Err(fault) if format == MemoryFormat::Raw => {
                let rom = Rom::from_bytes(setup.chip, bytes).ok_or(fault)?;
                let mut dump = Dump::empty(setup.chip);
                dump.set_rom(&rom);
                dump
            }
            parsed => parsed?,
        };
        Ok(Self::new(dump, setup))
    }

    pub fn run(&self) -> Result<Imported, Fault> {
        let dump = self.dump.after(self.writes);
        let chip = self.dump.image.chip();
        if !dump.has_rom() || dump.image.iter().next().is_some() {
            return decompiled(&dump, &self.video);
        }
        let mut design = Editor::starter(chip);
        let font = design.setup.font();
        let font = Font { rom: dump.rom_over(&font.rom), ..font.clone() };
        design.setup_mut().own_font = font.unless_stand_in();
        let note = "This is a character ROM alone. The design has it, and a page to start from.";
        Ok(Imported { design, notes: vec![note.into()], addition: Addition::Pages })
    }
}

/// Turns an image into a design, with notes on where the design builds to something else.
fn decompiled(dump: &Dump, video: &VideoMode) -> Result<Imported, Fault> {
    let chip = dump.image.chip();
    let had_registers = dump.image.has_registers();
    let rom = dump.rom_over(&Font::stand_in(chip).rom);
    let mut screens = settled_screens(dump, &rom, video);
    for screen in screens.distinct.iter_mut().chain(&mut screens.last) {
        screen::switch_on(&mut screen.image);
    }
    let mut end = Settled { writes: dump.writes.len(), image: dump.image.clone() };
    let was_off = screen::switch_on(&mut end.image);
    // A log that never writes the switch starts in the middle of things, with the display on.
    let is_switched_off = was_off && dump.image.get(screen::output_switch(chip).0).is_some();
    let is_cleared =
        || count_text_strips(&decompile(&end.image, &[], &rom, video).design.pages[..1]) == 0;
    let last_shown = screens.last.filter(|_| is_switched_off || is_cleared());

    let mut notes = dump.warnings.clone();
    if was_off && last_shown.is_none() {
        let note = if had_registers {
            "The display is off in the image, and on in the design."
        } else {
            "The image has no registers, so the design has their reset values and starts with \
             table 0."
        };
        notes.push(note.into());
    }
    let first_page = match last_shown {
        Some(last) => with_later_writes(last, &dump.image, video),
        None => end,
    };
    let timing = CommonTiming::choose(&first_page, &screens.distinct, video);
    let image = timing.given_to(&first_page.image);
    let earlier: Vec<_> = screens.distinct.iter().map(|own| timing.given_to(&own.image)).collect();
    let found = decompile(&image, &earlier, &rom, video);
    let has_retimed_page = !timing.is_that_of(&first_page.image)
        || (screens.distinct.iter().zip(&earlier))
            .any(|(own, timed)| own.image != *timed && found.sources.contains(timed));
    let first_screen = screens.distinct.first().filter(|_| has_retimed_page);
    notes.extend(first_screen.and_then(|first| timing.note(dump, first)));
    if count_text_strips(&found.design.pages) == 0
        && found.design.glyphs.iter().len() == 0
        && !dump.has_rom()
    {
        let remedy = taller_mode(&image, &rom, video, 0)
            .map_or(String::new(), |mode| format!(" in {}, but it has in {mode}", video.name));
        return Err(Fault::new(format!(
            "this holds nothing for the {chip}: no table has a strip of text{remedy}"
        )));
    }
    let has_words = found.design.cells().any(|cell| matches!(cell.content, Content::Letter('!'..)));
    if !(had_registers || found.is_well_formed || has_words || dump.has_rom()) {
        let cause = format!(
            "this holds nothing for the {chip}: it has no registers, no proper table and no letter"
        );
        return Err(Fault::new(cause));
    }
    notes.extend(taller_mode(&image, &rom, video, proper_text_strips(&found)).map(|mode| {
        format!(
            "More strips follow below the end of the frame. To get them, import in a mode such as \
             {mode}."
        )
    }));
    notes.extend(noise_note(&found.noisy_tables, chip));
    notes.extend(screens.given_up_after.map(|writes| {
        format!(
            "The log has too many screens to take them all. Those after write {writes} are left \
             out, but for the last."
        )
    }));

    let mut design = found.design.clone();
    join_tiles(&mut design);
    let compare = |design: &Design| differences(&image, &rom, design, &found.sources);

    let mut differences = compare(&design);
    // Tiles stay apart if joining them into pictures makes the design less faithful.
    if !differences.is_empty() {
        let when_apart = compare(&found.design);
        if when_apart.len() < differences.len() {
            design = found.design;
            differences = when_apart;
        }
    }
    notes.extend(differences);
    Ok(Imported { design, notes, addition: Addition::Pages })
}

/// A log's `last` screen, with what the log writes after it, such as other tables, unless that
/// touches the screen.
fn with_later_writes(last: Settled, end: &Image, video: &VideoMode) -> Settled {
    let frame_lines = screen::of_image(&last.image, video).longest_frame_lines;
    let shown = screen::addresses_on_screen(&last.image, frame_lines);
    let switches = screen::show_registers(end.chip());
    let later = || end.iter().filter(|(address, _)| !switches.contains(address));
    let mut image = last.image.clone();
    if later().all(|(address, byte)| !shown.contains(address) || image.get(address) == Some(byte)) {
        image.extend(later());
    }
    Settled { image, ..last }
}

fn noise_note(tables: &[Address], chip: Chip) -> Option<String> {
    let named = screen::table_addresses(chip).enumerate().filter(|(_, at)| tables.contains(at));
    let numbers = named.map(|(number, _)| number.to_string()).collect::<Vec<_>>().join(", ");
    match tables {
        [] => None,
        [_] => Some(format!("Table {numbers} is left out, since it looks like random RAM.")),
        _ => Some(format!("Tables {numbers} are left out, since they look like random RAM.")),
    }
}

/// Counts the text strips of the pages whose tables say where they end.
fn proper_text_strips(found: &Decompiled) -> usize {
    count_text_strips(&found.design.pages[..found.proper_pages])
}

/// Counts the text strips that show something.
fn count_text_strips(pages: &[Arc<Page>]) -> usize {
    let texts =
        pages.iter().flat_map(|page| &page.strips).filter_map(|strip| Strip::as_text(strip));
    texts.filter(|text| text.shown && text.inked_columns().is_some()).count()
}

/// A mode taller than `video` in which the image has more than `strips` text strips, if its tables
/// go on properly that far.
fn taller_mode(image: &Image, rom: &Rom, video: &VideoMode, strips: usize) -> Option<&'static str> {
    ["800x600@60", "1024x768@60", "1280x1024@60"].into_iter().find(|name| {
        let Ok(mode) = name.parse::<VideoMode>() else { return false };
        if mode.frame_lines() <= video.frame_lines() {
            return false;
        }
        let found = decompile(image, &[], rom, &mode);
        found.is_well_formed && proper_text_strips(&found) > strips
    })
}
