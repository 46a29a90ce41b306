//! From a file's text to a design, or to the line and the cause of what is wrong with it.

use std::collections::HashSet;
use std::sync::Arc;

use super::schema::{
    DesignEntry, FORMAT, GlyphEntry, PageEntry, Quoted, SpanEntry, StripEntry, Version,
};
use super::{lenient, markup, rom, slips};
use crate::chip::Chip;
use crate::design::menu::{Item, Menu, Slot};
use crate::design::{
    Cell, Design, Glyph, Glyphs, Mode, Page, PageId, Setup, Spacing, Strip, Style, Text, free_name,
    limits,
};
use crate::signal::{Bitmap, Size, VideoMode};
use crate::util::Fault;
use crate::util::text::did_you_mean;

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

/// The text of the file, for finding the line of a fault.
#[derive(Clone, Copy)]
struct Source<'a>(&'a str);

impl Source<'_> {
    /// A fault on the line where `place` stands.
    fn fault(self, place: &Quoted, cause: impl Into<String>) -> Fault {
        let offset = place
            .0
            .as_ptr()
            .addr()
            .checked_sub(self.0.as_ptr().addr())
            .filter(|&offset| offset <= self.0.len());
        let offset = offset.or_else(|| self.0.find(&format!("{:?}", place.0)));
        Fault {
            line: offset.map(|offset| 1 + self.0[..offset].matches('\n').count()),
            cause: cause.into(),
        }
    }

    fn design(self, entry: &DesignEntry) -> Result<Design, Fault> {
        limits::PAGES.check(entry.pages.len())?;
        limits::GLYPHS.check(entry.glyphs.len())?;
        limits::MODES.check(entry.modes.len())?;
        limits::STRIPS.check(entry.pages.iter().map(|page| page.strips.len()).sum())?;
        let setup = self.setup(entry)?;
        let glyphs = self.glyphs(&entry.glyphs, entry.chip)?;
        let menu = self.menu(entry)?;
        let pages = self.pages(
            &entry.pages,
            &setup,
            &markup::Reader::new(&glyphs, &menu.slots, entry.chip),
        )?;
        let pages = if pages.is_empty() { Design::empty(entry.chip).pages } else { pages };
        let design =
            Design { setup: Arc::new(setup), glyphs, menu: Arc::new(menu), tv: entry.tv, pages };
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

    /// A fault at the last place where `name` stands in quotes after `name:`.
    fn named_fault(self, name: &str, cause: String) -> Fault {
        let offset =
            self.0.rfind(&format!("name: {name:?}")).or_else(|| self.0.rfind(&format!("{name:?}")));
        Fault { line: offset.map(|offset| 1 + self.0[..offset].matches('\n').count()), cause }
    }

    fn check_distinct<'n>(
        self,
        names: impl Iterator<Item = &'n String>,
        things: &str,
    ) -> Result<(), Fault> {
        let mut seen = HashSet::new();
        for name in names {
            let is_new = seen.insert(name);
            if !is_new {
                return Err(self.named_fault(name, format!("two {things} are named \"{name}\"")));
            }
        }
        Ok(())
    }

    fn menu(
        self,
        DesignEntry { languages, values, slots, .. }: &DesignEntry,
    ) -> Result<Menu, Fault> {
        limits::LANGUAGES.check(languages.len())?;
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
        Ok(Menu { languages: languages.clone(), values: values.clone(), slots: slots.clone() })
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

    fn mode(self, setup: &Setup, name: &Quoted) -> Result<usize, Fault> {
        let position = |name: &str| setup.modes.iter().position(|mode| mode.video.name == name);
        let index = position(&name.0)
            .or_else(|| position(&VideoMode::among(&setup.video_modes(), &name.0).ok()?.name));
        index.ok_or_else(|| {
            let hint =
                did_you_mean(&name.0, setup.modes.iter().map(|mode| mode.video.name.as_str()));
            self.fault(name, format!("\"{}\" is not one of the design's modes.{hint}", name.0))
        })
    }

    fn later_mode(self, setup: &Setup, name: &Quoted) -> Result<usize, Fault> {
        match self.mode(setup, name)? {
            0 => Err(self.fault(
                name,
                format!("\"{}\" is the first mode, which has nothing to override", name.0),
            )),
            index => Ok(index),
        }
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

    fn pages(
        self,
        entries: &[PageEntry],
        setup: &Setup,
        markup: &markup::Reader,
    ) -> Result<Vec<Arc<Page>>, Fault> {
        let mut names = HashSet::new();
        for name in entries.iter().filter_map(|entry| entry.name.as_ref()) {
            let is_new = names.insert(name.0.to_string());
            if !is_new {
                return Err(self.fault(name, format!("two pages are named \"{}\"", name.0)));
            }
        }
        let mut pages = Vec::new();
        let mut cell_count = 0;
        for (id, entry) in (0..).zip(entries) {
            let name = match &entry.name {
                Some(name) => name.0.to_string(),
                None => free_name(&format!("Page {}", id + 1), |name| names.contains(name)),
            };
            names.insert(name.clone());
            limits::PAGE_ITEMS.check(entry.items.len())?;
            limits::PAGE_STRIPS.check(entry.strips.len())?;
            self.check_distinct(entry.items.iter().map(|item| &item.name), "items of one page")?;
            let mut strips = Vec::new();
            for strip in &entry.strips {
                let strip = self.strip(strip, setup, &entry.items, markup)?;
                cell_count += strip.as_text().map_or(0, |text| text.cells.len());
                limits::CELLS.check(cell_count)?;
                strips.push(Arc::new(strip));
            }
            let PageEntry {
                horizontal_delay,
                flashing,
                black_screen,
                slot,
                list_rows,
                timeout_seconds,
                ref items,
                ..
            } = *entry;
            pages.push(Arc::new(Page {
                id: PageId(id),
                name,
                strips,
                horizontal_delay,
                flashing,
                black_screen,
                pinned_table: slot,
                items: items.clone(),
                list_rows,
                timeout_seconds,
            }));
        }
        Ok(pages)
    }

    fn strip(
        self,
        entry: &StripEntry,
        setup: &Setup,
        items: &[Item],
        markup: &markup::Reader,
    ) -> Result<Strip, Fault> {
        Ok(match *entry {
            StripEntry::Spacing { lines, ref in_modes, bg, see_through } => {
                let named = |(name, &lines)| {
                    Ok((setup.modes[self.later_mode(setup, name)?].video.name.clone(), lines))
                };
                Strip::Spacing(Spacing {
                    lines,
                    in_modes: in_modes.iter().map(named).collect::<Result<_, Fault>>()?,
                    bg,
                    see_through,
                })
            }
            StripEntry::Text { zoom, hidden, address, listed, ref spans } => {
                let mut cells = Vec::new();
                for span in spans {
                    let contents =
                        markup.read(&span.text.0).map_err(|cause| self.fault(&span.text, cause))?;
                    let style = self.style(span, items)?;
                    cells.extend(contents.into_iter().map(|content| Cell { content, style }));
                    limits::STRIP_CELLS
                        .check(cells.len())
                        .map_err(|fault| self.fault(&span.text, fault.cause))?;
                }
                Strip::Text(Text { cells, zoom, shown: !hidden, address, listed })
            }
        })
    }

    fn style(self, span: &SpanEntry, items: &[Item]) -> Result<Style, Fault> {
        let find = |name: &Quoted| {
            let index =
                (0..).zip(items).find(|(_, item)| item.name == name.0).map(|(index, _)| index);
            index.ok_or_else(|| {
                let hint = did_you_mean(&name.0, items.iter().map(|item| item.name.as_str()));
                self.fault(name, format!("this page has no item named \"{}\".{hint}", name.0))
            })
        };
        let item = span.item.as_ref().map(find).transpose()?;
        Ok(Style {
            fg: span.fg.unwrap_or(Style::default().fg),
            bg: span.bg,
            flash: span.flash,
            effects: span.effects,
            item,
        })
    }
}
