//! From a file's text to a design, or to the line and the cause of what is wrong with it.

use std::collections::HashSet;
use std::sync::Arc;

use super::read_strips::PageReader;
use super::schema::{DesignEntry, FORMAT, GlyphEntry, Quoted, StyleEntries, Version};
use super::source::Source;
use super::{lenient, rom, slips};
use crate::chip::Chip;
use crate::design::menu::{Menu, Slot};
use crate::design::{Design, Glyph, Glyphs, Mode, Setup, Styles, limits};
use crate::signal::{Bitmap, Size, VideoMode};
use crate::util::Fault;

pub fn parse(text: &str) -> Result<Design, Fault> {
    if text.trim().is_empty() {
        return Err(Fault::new("the file is empty"));
    }
    match lenient::from_str::<DesignEntry>(text) {
        Ok(entry) => {
            check_format(entry.format)?;
            Source(text).design(&entry)
        }
        Err(error) => {
            // What looks like a slip may be a later format's new field.
            lenient::from_str::<Version>(text)
                .map_or(Ok(()), |version| check_format(version.format))?;
            Err(slips::explain(text, &error))
        }
    }
}

fn check_format(format: u32) -> Result<(), Fault> {
    match format {
        1..=FORMAT => Ok(()),
        0 => Err(Fault::new("there is no format 0. Write \"format: 1\"")),
        _ => Err(Fault::new(format!(
            "this design has format {format}, which is newer than this program (format {FORMAT}). \
             Update osd-designer"
        ))),
    }
}

impl Source<'_> {
    fn design(self, entry: &DesignEntry) -> Result<Design, Fault> {
        limits::PAGES.check(entry.pages.len())?;
        limits::GLYPHS.check(entry.glyphs.len())?;
        limits::MODES.check(entry.modes.len())?;
        limits::STRIPS.check(entry.pages.iter().map(|page| page.strips.len()).sum())?;
        let mut design = Design {
            setup: Arc::new(self.setup(entry)?),
            glyphs: self.glyphs(&entry.glyphs, entry.chip)?,
            menu: Arc::new(self.menu(entry)?),
            tv: entry.tv,
            ..Design::empty(entry.chip)
        };
        let mut reader = PageReader::new(self, &design);
        let masters = reader.masters(&entry.masters)?;
        let pages = reader.pages(&entry.pages, &masters)?;
        design.masters = Arc::new(masters);
        if !pages.is_empty() {
            design.pages = pages;
        }
        design.check_limits()?;
        Ok(design)
    }

    fn setup(self, entry: &DesignEntry) -> Result<Setup, Fault> {
        let mut setup = Setup::new(entry.chip);
        if !entry.modes.is_empty() {
            setup.modes = self.modes(&entry.modes)?;
        }
        setup.modes[0].registers = entry.registers;
        for (name, &registers) in &entry.overrides {
            let index = self.later_mode(&setup, name)?;
            setup.modes[index].registers = registers;
        }
        for (name, &offset) in &entry.offsets {
            let index = self.mode(&setup, name)?;
            setup.modes[index].offset = offset;
        }
        let font = rom::read(entry.chip, &entry.rom, &entry.characters);
        setup.own_font = font.map_err(|(row, cause)| {
            row.map_or(Fault::new(&cause), |row| self.fault(row, &cause))
        })?;
        let reserved = entry
            .reserved
            .iter()
            .map(|range| range.address..range.address.saturating_add(range.bytes));
        Ok(Setup {
            display: entry.display.clone(),
            board: entry.board,
            allow: entry.allow.clone(),
            reserved: reserved.collect(),
            ..setup
        })
    }

    fn menu(
        self,
        DesignEntry { languages, right_to_left, values, slots, styles, .. }: &DesignEntry,
    ) -> Result<Menu, Fault> {
        limits::LANGUAGES.check(languages.len())?;
        limits::LANGUAGES.check(right_to_left.len())?;
        limits::VALUES.check(values.len())?;
        limits::SLOTS.check(slots.len())?;
        self.check_distinct(languages.iter(), "languages")?;
        self.check_distinct(values.iter().map(|value| &value.name), "values")?;
        self.check_distinct(slots.iter().map(|slot| &slot.name), "slots")?;
        for Slot { name, width, .. } in slots {
            if Glyph::name_fault(name).is_some() || !(1..=Slot::WIDEST).contains(width) {
                let cause = format!(
                    "the slot \"{name}\" needs a width of 1 to {}, and a name without {{, }} or :",
                    Slot::WIDEST
                );
                return Err(self.named_fault(name, cause));
            }
        }
        Ok(Menu {
            languages: languages.clone(),
            right_to_left: right_to_left.clone(),
            values: values.clone(),
            slots: slots.clone(),
            styles: self.styles(styles)?,
        })
    }

    fn styles(self, StyleEntries(entries): &StyleEntries) -> Result<Styles, Fault> {
        self.check_distinct(entries.iter().map(|(name, _)| name), "styles")?;
        let mut styles = Styles::default();
        for (name, look) in entries {
            let cause = || format!("the design has more styles than the limit of {}", Styles::MOST);
            styles.define(name, *look).ok_or_else(|| self.named_fault(name, cause()))?;
        }
        Ok(styles)
    }

    fn modes(self, entries: &[Quoted]) -> Result<Vec<Mode>, Fault> {
        let mut modes: Vec<Mode> = Vec::new();
        for entry in entries {
            let video = entry
                .0
                .parse::<VideoMode>()
                .map_err(|error| self.fault(entry, error.to_string()))?;
            if modes.iter().any(|mode| mode.video.name == video.name) {
                return Err(
                    self.fault(entry, format!("the mode \"{}\" is listed twice", video.name))
                );
            }
            modes.push(Mode::new(video));
        }
        Ok(modes)
    }

    fn glyphs(self, entries: &[GlyphEntry], chip: Chip) -> Result<Glyphs, Fault> {
        let sizes = entries.iter().map(|entry| self.glyph_size(entry, chip.cell()));
        let sizes = sizes.collect::<Result<Vec<_>, _>>()?;
        limits::GLYPH_DOTS.check(sizes.iter().map(|size| size.width * size.height).sum())?;
        let mut glyphs = Glyphs::default();
        let mut names = HashSet::new();
        for (entry, size) in entries.iter().zip(sizes) {
            let name = &*entry.name.0;
            if let Some(fault) = Glyph::name_fault(name) {
                return Err(self.fault(&entry.name, fault));
            }
            let is_new = names.insert(name);
            if !is_new {
                return Err(self.fault(&entry.name, format!("two glyphs are named \"{name}\"")));
            }
            glyphs.push(self.glyph(entry, size)?);
        }
        Ok(glyphs)
    }

    /// The dots of the whole cells that a glyph's rows are meant to fill.
    fn glyph_size(self, entry: &GlyphEntry, cell: Size) -> Result<Size, Fault> {
        let name = &entry.name.0;
        let first_length =
            entry.rows.iter().map(|row| row.0.len()).find(|&length| length > 0).unwrap_or(0);
        let columns = ((first_length + cell.width / 2) / cell.width).max(1);
        let rows = entry.rows.len().div_ceil(cell.height).max(1);
        if columns.max(rows) > Glyph::LARGEST {
            let cause =
                format!("the glyph \"{name}\" is more than {} cells wide or high", Glyph::LARGEST);
            return Err(self.fault(&entry.name, cause));
        }
        Ok(Size::new(columns * cell.width, rows * cell.height))
    }

    fn glyph(self, entry: &GlyphEntry, size: Size) -> Result<Glyph, Fault> {
        let name = &entry.name.0;
        for row in entry.rows.iter().chain(&entry.hidden_row) {
            if let Some(other) =
                row.0.chars().find(|dot| ![Bitmap::LIT, Bitmap::UNLIT].contains(dot))
            {
                return Err(self.fault(
                    row,
                    format!("a row of \"{name}\" holds {other:?}, but a dot is '#' or '.'"),
                ));
            }
            if ![0, size.width].contains(&row.0.len()) {
                let cause = format!(
                    "a row of \"{name}\" has {} dots, and should have {}",
                    row.0.len(),
                    size.width
                );
                return Err(self.fault(row, cause));
            }
        }
        let bitmap = |rows: &[Quoted], height| {
            let mut dots = Bitmap::blank(Size::new(size.width, height));
            for (y, row) in rows.iter().enumerate() {
                for (x, _) in row.0.match_indices(Bitmap::LIT) {
                    dots.set(x, y, true);
                }
            }
            dots
        };
        Ok(Glyph {
            name: name.to_string(),
            dots: bitmap(&entry.rows, size.height),
            hidden_row: entry.hidden_row.as_ref().map(|row| bitmap(std::slice::from_ref(row), 1)),
            pinned_number: entry.slot,
        })
    }
}
