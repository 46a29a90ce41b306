//! From the file's masters and pages to the design's, with each name looked up.

use std::collections::HashSet;
use std::sync::Arc;

use super::markup;
use super::schema::{ItemEntry, MasterEntry, PageEntry, Quoted, RowEntry, SpanEntry, StripEntry};
use super::source::Source;
use crate::design::menu::{Item, Marker};
use crate::design::{
    Body, Cell, Content, Design, IconGrid, Master, MenuRow, Overrides, Page, PageId, RowPart,
    Spacing, Strip, Style, StyleId, StyleLink, Text, free_name, limits,
};
use crate::util::Fault;
use crate::util::text::did_you_mean;

/// Reads masters and pages for a design that has all else.
pub struct PageReader<'a> {
    source: Source<'a>,
    design: &'a Design,
    markup: markup::Reader<'a>,
    /// The cells that have been read so far.
    cell_count: usize,
}

/// Where a strip stands.
#[derive(Clone, Copy)]
enum Within<'a> {
    Master(&'a Quoted<'a>),
    Page { name: &'a str, items: &'a [Item] },
}

impl<'a> PageReader<'a> {
    pub fn new(source: Source<'a>, design: &'a Design) -> Self {
        let markup = markup::Reader::new(&design.glyphs, &design.menu.slots, design.chip());
        Self { source, design, markup, cell_count: 0 }
    }

    /// The index of `name` among `known`.
    fn look_up<'n>(
        &self,
        name: &Quoted,
        lack: &str,
        known: impl Iterator<Item = &'n str> + Clone,
    ) -> Result<usize, Fault> {
        known.clone().position(|own| own == name.0).ok_or_else(|| {
            let hint = did_you_mean(&name.0, known);
            self.source.fault(name, format!("{lack} named \"{}\".{hint}", name.0))
        })
    }

    pub fn masters(&mut self, entries: &[MasterEntry]) -> Result<Vec<Master>, Fault> {
        limits::MASTERS.check(entries.len())?;
        let masters = entries.iter().map(|entry| self.master(entry));
        let masters = masters.collect::<Result<Vec<_>, _>>()?;
        self.source.check_distinct(masters.iter().map(|master| &master.name), "masters")?;
        Ok(masters)
    }

    fn master(&mut self, entry: &MasterEntry) -> Result<Master, Fault> {
        let MasterEntry { ref name, width, indent, horizontal_delay, timeout_seconds, .. } = *entry;
        let source = self.source;
        let needs =
            |what: &str| source.fault(name, format!("the master \"{}\" needs {what}", name.0));
        if !(1..=Master::WIDEST).contains(&width) {
            return Err(needs(&format!("a width of 1 to {}", Master::WIDEST)));
        }
        let within = Within::Master(name);
        let (mut above, mut bodies, mut below) = (Vec::new(), Vec::new(), Vec::new());
        for strip in &entry.strips {
            if let StripEntry::Body { rows, fixed, ref left, ref right } = *strip {
                let (left, right) = (self.cells(left, within)?, self.cells(right, within)?);
                bodies.push(Body { rows, fixed, left, right });
            } else {
                let side = if bodies.is_empty() { &mut above } else { &mut below };
                side.push(Arc::new(self.strip(strip, within)?));
            }
        }
        let [body] = <[Body; 1]>::try_from(bodies)
            .map_err(|_| needs("exactly one Body(), where the strips of its pages go"))?;
        if body.rows == Some(0) {
            return Err(needs("at least 1 row in its Body"));
        }
        Ok(Master {
            name: name.0.to_string(),
            width,
            indent,
            horizontal_delay,
            timeout_seconds,
            marker: self.marker(entry.marker.as_ref())?,
            title_justify: entry.title_justify,
            above,
            body,
            below,
        })
    }

    fn marker(&self, text: Option<&Quoted>) -> Result<Option<Content>, Fault> {
        let Some(text) = text else { return Ok(None) };
        match self.markup.read(&text.0, false).map_err(|cause| self.source.fault(text, cause))?[..]
        {
            [] | [Content::SPACE] => Ok(None),
            [content] if content.slot().is_none() => Ok(Some(content)),
            _ => Err(self.source.fault(text, "a marker is one character, such as \"▶\"")),
        }
    }

    pub fn pages(
        &mut self,
        entries: &[PageEntry],
        masters: &[Master],
    ) -> Result<Vec<Arc<Page>>, Fault> {
        let mut names = HashSet::new();
        for name in entries.iter().filter_map(|entry| entry.name.as_ref()) {
            let is_new = names.insert(name.0.to_string());
            if !is_new {
                return Err(self.source.fault(name, format!("two pages are named \"{}\"", name.0)));
            }
        }
        let mut pages = Vec::new();
        for (id, entry) in (0..).zip(entries) {
            let name = match &entry.name {
                Some(name) => name.0.to_string(),
                None => free_name(&format!("Page {}", id + 1), |name| names.contains(name)),
            };
            names.insert(name.clone());
            if let Some(master) = &entry.master {
                let known = masters.iter().map(|master| master.name.as_str());
                self.look_up(master, "there is no master", known)?;
            }
            pages.push(Arc::new(self.page(entry, PageId(id), name)?));
        }
        Ok(pages)
    }

    fn page(&mut self, entry: &PageEntry, id: PageId, name: String) -> Result<Page, Fault> {
        limits::PAGE_ITEMS.check(entry.items.len())?;
        limits::PAGE_STRIPS.check(entry.strips.len())?;
        let items = entry.items.iter().map(|item| self.item(item));
        let items = items.collect::<Result<Vec<_>, _>>()?;
        let within = Within::Page { name: &name, items: &items };
        let strips = entry.strips.iter().map(|strip| self.strip(strip, within).map(Arc::new));
        let strips = strips.collect::<Result<_, _>>()?;
        let mut page = Page {
            id,
            name,
            strips,
            horizontal_delay: entry.horizontal_delay,
            flashing: entry.flashing,
            black_screen: entry.black_screen,
            pinned_table: entry.slot,
            items,
            list_rows: entry.list_rows,
            list_inside: entry.list_inside,
            timeout_seconds: entry.timeout_seconds,
            start: entry.start.clone(),
            master: entry.master.as_ref().map(|name| name.0.to_string()),
            title: entry.title.clone(),
            least_columns: entry.least_columns,
            slots: Vec::new(),
        };
        self.name_rows(&mut page)?;
        Ok(page)
    }

    /// Names each row that has no name after its label, with a number if it can be selected and
    /// another item has that name. A row that must show a value and has none shows its namesake.
    fn name_rows(&self, page: &mut Page) -> Result<(), Fault> {
        limits::PAGE_ROWS.check(page.rows().count())?;
        let rows = page.rows().filter(|row| row.action.is_some() && !row.name.is_empty());
        let given = page.items.iter().map(|item| &item.name).chain(rows.map(|row| &row.name));
        let mut taken: Vec<_> = given.cloned().collect();
        limits::PAGE_ITEMS.check(taken.len())?;
        self.source.check_distinct(taken.iter(), "items of one page")?;
        page.change_rows(|row| {
            if row.name.is_empty() {
                row.name = row.label.translation(0).unwrap_or("row").to_owned();
                if row.action.is_some() && taken.len() <= Item::MOST {
                    row.name = free_name(&row.name, |name| taken.iter().any(|own| own == name));
                    taken.push(row.name.clone());
                }
            }
            let needs_a_value = row.shows.iter().flatten().any(RowPart::needs_a_value);
            if needs_a_value && row.value_name().is_none() {
                row.value = Some(row.name.clone());
            }
        });
        Ok(())
    }

    fn item(&self, entry: &ItemEntry) -> Result<Item, Fault> {
        let marker = self.marker(entry.marker.as_ref())?;
        Ok(Item {
            name: entry.name.clone(),
            action: entry.action.clone(),
            then: entry.then.clone(),
            selected: entry.selected,
            marker: marker.map(|content| Marker { content, column: entry.marker_column }),
            caption: entry.caption.clone(),
            in_grid: entry.in_grid,
        })
    }

    /// A fault of a strip that has no text of its own to give the line.
    fn strip_fault(&self, within: Within, cause: &str) -> Fault {
        match within {
            Within::Master(name) => {
                self.source.fault(name, format!("in the master \"{}\", {cause}", name.0))
            }
            Within::Page { name, .. } => {
                self.source.named_fault(name, format!("on the page \"{name}\", {cause}"))
            }
        }
    }

    fn strip(&mut self, entry: &StripEntry, within: Within) -> Result<Strip, Fault> {
        let setup = &self.design.setup;
        Ok(match entry {
            &StripEntry::Spacing { lines, ref in_modes, bg, see_through } => {
                let named = |(name, &lines)| {
                    Ok((
                        setup.modes[self.source.later_mode(setup, name)?].video.name.clone(),
                        lines,
                    ))
                };
                let in_modes = in_modes.iter().map(named).collect::<Result<_, Fault>>()?;
                Strip::Spacing(Spacing { lines, in_modes, bg, see_through })
            }
            &StripEntry::Text { zoom, hidden, address, listed, ref spans } => {
                let cells = self.cells(spans, within)?;
                Strip::Text(Text { cells, zoom, shown: !hidden, address, listed })
            }
            StripEntry::Body { .. } => {
                return Err(self.strip_fault(within, "there is a Body, which only a master has"));
            }
            _ if matches!(within, Within::Master(_)) => {
                return Err(
                    self.strip_fault(within, "there is a Row or a Grid, which only a page has")
                );
            }
            StripEntry::Row {
                name,
                label,
                icon,
                action,
                then,
                shows,
                value,
                style,
                value_style,
            } => {
                let entry = RowEntry {
                    name: name.clone(),
                    label: label.clone(),
                    icon: icon.clone(),
                    action: action.clone(),
                    then: then.clone(),
                    shows: shows.clone(),
                    value: value.clone(),
                    style: style.clone(),
                    value_style: value_style.clone(),
                };
                Strip::Row(self.row(entry, within)?)
            }
            &StripEntry::Grid { columns, ref items } => {
                if !(1..=IconGrid::MOST_COLUMNS).contains(&columns) {
                    let cause = format!("a Grid needs 1 to {} columns", IconGrid::MOST_COLUMNS);
                    return Err(self.strip_fault(within, &cause));
                }
                let items = items.iter().map(|item| self.row(item.clone(), within));
                Strip::Grid(IconGrid { columns, items: items.collect::<Result<_, _>>()? })
            }
        })
    }

    fn row(&self, entry: RowEntry, within: Within) -> Result<MenuRow, Fault> {
        let RowEntry { name, label, icon, action, then, shows, value, style, value_style } = entry;
        if shows.as_ref().is_some_and(|parts| parts.len() > RowPart::MOST) {
            let cause = format!("a Row shows more things than the limit of {}", RowPart::MOST);
            return Err(self.strip_fault(within, &cause));
        }
        let glyph = |name: Quoted| {
            self.markup.glyph(&name.0).map_err(|cause| self.source.fault(&name, cause))
        };
        Ok(MenuRow {
            name: name.map_or_else(String::new, |name| name.0.into()),
            label,
            icon: icon.map(glyph).transpose()?,
            action,
            then,
            shows,
            value,
            style: self.style_id(style.as_ref())?,
            value_style: self.style_id(value_style.as_ref())?,
        })
    }

    fn style_id(&self, name: Option<&Quoted>) -> Result<Option<StyleId>, Fault> {
        let Some(name) = name else { return Ok(None) };
        let styles = &self.design.menu.styles;
        self.look_up(name, "there is no style", styles.iter().map(|(_, name)| name))?;
        Ok(styles.named(&name.0))
    }

    fn cells(&mut self, spans: &[SpanEntry], within: Within) -> Result<Vec<Cell>, Fault> {
        let mut cells = Vec::new();
        for span in spans {
            let fault = |cause| self.source.fault(&span.text, cause);
            let in_master = matches!(within, Within::Master(_));
            let mut contents = self.markup.read(&span.text.0, in_master).map_err(fault)?;
            if span.stretch && contents.is_empty() {
                contents.push(Content::SPACE);
            }
            let last_of_slot = contents.iter().rposition(|content| content.slot().is_some());
            let stretching = span.stretch.then(|| last_of_slot.unwrap_or(contents.len() - 1));
            let style = self.style(span, within)?;
            cells.extend(contents.into_iter().enumerate().map(|(index, content)| Cell {
                content,
                style: Style { stretch: Some(index) == stretching, ..style },
            }));
            limits::STRIP_CELLS.check(cells.len()).map_err(|limit| fault(limit.cause))?;
        }
        self.cell_count += cells.len();
        limits::CELLS.check(self.cell_count)?;
        Ok(cells)
    }

    fn style(&self, span: &SpanEntry, within: Within) -> Result<Style, Fault> {
        let (lack, items) = match within {
            Within::Master(_) => ("a master has no items, and so none", &[][..]),
            Within::Page { items, .. } => ("this page has no item", items),
        };
        let find = |name| self.look_up(name, lack, items.iter().map(|item| item.name.as_str()));
        let item = span.item.as_ref().map(find).transpose()?;
        let id = self.style_id(span.style.as_ref())?;
        let base = id.map_or(Style::default(), |id| self.design.menu.styles.style(id));
        let overrides = Overrides {
            fg: span.fg.is_some(),
            bg: span.bg.is_some(),
            flash: span.flash.is_some(),
            effects: span.effects.is_some(),
        };
        Ok(Style {
            fg: span.fg.unwrap_or(base.fg),
            bg: span.bg.unwrap_or(base.bg),
            flash: span.flash.unwrap_or(base.flash),
            effects: span.effects.unwrap_or(base.effects),
            item: item.map(|index| index as u8),
            named: id.map(|id| StyleLink { id, overrides }),
            stretch: false,
        })
    }
}
