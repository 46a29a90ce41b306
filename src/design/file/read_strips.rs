//! From the file's strips, rows and spans to the design's, with each name looked up.

use super::markup;
use super::schema::{Quoted, RowEntry, SpanEntry, StripEntry};
use super::source::Source;
use crate::design::menu::Item;
use crate::design::{
    Cell, Content, Design, IconGrid, MenuRow, Overrides, RowPart, Spacing, Strip, Style, StyleId,
    StyleLink, Text, limits,
};
use crate::util::Fault;
use crate::util::text::did_you_mean;

/// Reads masters and pages for a design that has all else.
pub struct PageReader<'a> {
    pub source: Source<'a>,
    design: &'a Design,
    pub markup: markup::Reader<'a>,
    /// The cells that have been read so far.
    cell_count: usize,
}

/// Where a strip stands.
#[derive(Clone, Copy)]
pub enum Within<'a> {
    Master(&'a Quoted<'a>),
    Page { name: &'a str, items: &'a [Item] },
}

impl<'a> PageReader<'a> {
    pub fn new(source: Source<'a>, design: &'a Design) -> Self {
        let markup = markup::Reader::new(&design.glyphs, &design.menu.slots, design.chip());
        Self { source, design, markup, cell_count: 0 }
    }

    /// The index of `name` among `known`.
    pub fn look_up<'n>(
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

    pub fn strip(&mut self, entry: &StripEntry, within: Within) -> Result<Strip, Fault> {
        let setup = &self.design.setup;
        Ok(match entry {
            &StripEntry::Spacing { lines, ref in_modes, bg, see_through, blank, port } => {
                let named = |(name, &lines)| {
                    Ok((
                        setup.modes[self.source.later_mode(setup, name)?].video.name.clone(),
                        lines,
                    ))
                };
                let in_modes = in_modes.iter().map(named).collect::<Result<_, Fault>>()?;
                Strip::Spacing(Spacing { lines, in_modes, bg, see_through, blank, port })
            }
            &StripEntry::Text { zoom, hidden, address, listed, port, ref spans } => {
                let cells = self.cells(spans, within)?;
                Strip::Text(Text { cells, zoom, shown: !hidden, address, listed, port })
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
                letters,
                c_name,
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
                    letters: letters.clone(),
                    c_name: c_name.clone(),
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
        let RowEntry { name, label, icon, action, then, shows, value, letters, c_name, .. } = entry;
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
            style: self.style_id(entry.style.as_ref())?,
            value_style: self.style_id(entry.value_style.as_ref())?,
            letters,
            c_name,
        })
    }

    fn style_id(&self, name: Option<&Quoted>) -> Result<Option<StyleId>, Fault> {
        let Some(name) = name else { return Ok(None) };
        let styles = &self.design.menu.styles;
        self.look_up(name, "there is no style", styles.iter().map(|(_, name)| name))?;
        Ok(styles.named(&name.0))
    }

    pub fn cells(&mut self, spans: &[SpanEntry], within: Within) -> Result<Vec<Cell>, Fault> {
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
