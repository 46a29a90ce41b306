//! From the file's masters and pages to the design's, with each name looked up.

use std::collections::HashSet;
use std::sync::Arc;

use super::read_strips::{PageReader, Within};
use super::schema::{ItemEntry, MasterEntry, PageEntry, Quoted, StripEntry};
use crate::design::menu::{Item, Marker};
use crate::design::{Body, Content, Master, Page, PageId, RowPart, free_name, limits};
use crate::util::Fault;

impl PageReader<'_> {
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
            mirrors: entry.mirrors,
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
            mirrored: None,
            timeout_seconds: entry.timeout_seconds,
            start: entry.start.clone(),
            popup: entry.popup,
            c_name: entry.c_name.clone(),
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
            c_name: entry.c_name.clone(),
        })
    }
}
