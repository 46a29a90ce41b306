//! From a design's masters and pages to the file's, with a name for each reference.

use super::markup;
use super::schema::{ItemEntry, MasterEntry, PageEntry, Quoted, RowEntry, SpanEntry, StripEntry};
use crate::design::menu::Item;
use crate::design::{
    Body, Cell, Content, Design, Master, MenuRow, Page, Strip, Style, StyleId, Text,
};

pub fn master_entry<'a>(design: &'a Design, master: &'a Master) -> MasterEntry<'a> {
    let writer = Writer { design, page: None };
    let Body { rows, fixed, ref left, ref right } = master.body;
    let body =
        StripEntry::Body { rows, fixed, left: writer.spans(left), right: writer.spans(right) };
    let [above, below] = [&master.above, &master.below]
        .map(|strips| strips.iter().map(move |strip| writer.strip(strip)));
    MasterEntry {
        name: master.name.as_str().into(),
        width: master.width,
        indent: master.indent,
        horizontal_delay: master.horizontal_delay,
        timeout_seconds: master.timeout_seconds,
        marker: master.marker.map(|content| writer.text(&[content])),
        title_justify: master.title_justify,
        mirrors: master.mirrors,
        strips: above.chain([body]).chain(below).collect(),
    }
}

pub fn page_entry<'a>(design: &'a Design, page: &'a Page) -> PageEntry<'a> {
    let writer = Writer { design, page: Some(page) };
    PageEntry {
        name: Some(page.name.as_str().into()),
        master: page.master.as_deref().map(Quoted::from),
        title: page.title.clone(),
        start: page.start.clone(),
        popup: page.popup,
        c_name: page.c_name.clone(),
        horizontal_delay: page.horizontal_delay,
        flashing: page.flashing,
        black_screen: page.black_screen,
        slot: page.pinned_table,
        timeout_seconds: page.timeout_seconds,
        list_rows: page.list_rows,
        list_inside: page.list_inside,
        least_columns: page.least_columns,
        items: page.items.iter().map(|item| writer.item(item)).collect(),
        strips: page.strips.iter().map(|strip| writer.strip(strip)).collect(),
    }
}

#[derive(Clone, Copy)]
struct Writer<'a> {
    design: &'a Design,
    /// The page that is being written, or `None` for a master.
    page: Option<&'a Page>,
}

impl<'a> Writer<'a> {
    fn text(self, contents: &[Content]) -> Quoted<'a> {
        markup::write(self.design, contents, self.page.is_none()).into()
    }

    fn style_name(self, id: StyleId) -> Quoted<'a> {
        self.design.menu.styles.name(id).into()
    }

    fn item(self, item: &Item) -> ItemEntry<'a> {
        let Item { name, action, then, selected, marker, caption, in_grid, c_name } = item.clone();
        ItemEntry {
            name,
            action,
            then,
            selected,
            marker: marker.map(|marker| self.text(&[marker.content])),
            marker_column: marker.map_or(0, |marker| marker.column),
            caption,
            in_grid,
            c_name,
        }
    }

    fn strip(self, strip: &'a Strip) -> StripEntry<'a> {
        match strip {
            Strip::Spacing(spacing) => StripEntry::Spacing {
                lines: spacing.lines,
                in_modes: (spacing.in_modes.iter())
                    .map(|(name, &lines)| (name.as_str().into(), lines))
                    .collect(),
                bg: spacing.bg,
                see_through: spacing.see_through,
                blank: spacing.blank,
                port: spacing.port,
            },
            &Strip::Text(Text { ref cells, zoom, shown, address, listed, port }) => {
                StripEntry::Text {
                    zoom,
                    hidden: !shown,
                    address,
                    listed,
                    port,
                    spans: self.spans(cells),
                }
            }
            Strip::Row(row) => {
                let row = self.row(row);
                StripEntry::Row {
                    name: row.name,
                    label: row.label,
                    icon: row.icon,
                    action: row.action,
                    then: row.then,
                    shows: row.shows,
                    value: row.value,
                    style: row.style,
                    value_style: row.value_style,
                    letters: row.letters,
                    c_name: row.c_name,
                }
            }
            Strip::Grid(grid) => StripEntry::Grid {
                columns: grid.columns,
                items: grid.items.iter().map(|row| self.row(row)).collect(),
            },
        }
    }

    /// The name is written even if the label gives it, so that mending the label renames nothing.
    fn row(self, row: &MenuRow) -> RowEntry<'a> {
        let MenuRow {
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
        } = row.clone();
        let glyph = icon.and_then(|id| self.design.glyphs.get(id));
        RowEntry {
            name: Some(name.into()),
            label,
            icon: glyph.map(|glyph| glyph.name.as_str().into()),
            action,
            then,
            shows,
            value,
            style: style.map(|id| self.style_name(id)),
            value_style: value_style.map(|id| self.style_name(id)),
            letters,
            c_name,
        }
    }

    /// A span for each run of one style. A cell that stretches ends its span, and has that to
    /// itself if a slot before it would stretch in its place.
    fn spans(self, cells: &[Cell]) -> Vec<SpanEntry<'a>> {
        let continues = |a: &Cell, b: &Cell| a.style == Style { stretch: false, ..b.style };
        let mut spans = Vec::new();
        for run in cells.chunk_by(continues) {
            let (before, last) = run.split_at(run.len() - 1);
            let has_slot = |cells: &[Cell]| cells.iter().any(|cell| cell.content.slot().is_some());
            if last[0].style.stretch && !has_slot(last) && has_slot(before) {
                spans.extend([self.span(before), self.span(last)]);
            } else {
                spans.push(self.span(run));
            }
        }
        spans
    }

    fn span(self, cells: &[Cell]) -> SpanEntry<'a> {
        let styles = &self.design.menu.styles;
        let Style { fg, bg, flash, effects, item, named, stretch } = cells[cells.len() - 1].style;
        let base = named.map_or(Style::default(), |link| styles.style(link.id));
        let own = named.map(|link| link.overrides).unwrap_or_default();
        let item = self.page.zip(item).map(|(page, item)| &page.items[usize::from(item)]);
        SpanEntry {
            text: self.text(&cells.iter().map(|cell| cell.content).collect::<Vec<_>>()),
            style: named.map(|link| self.style_name(link.id)),
            fg: (own.fg || fg != base.fg).then_some(fg),
            bg: (own.bg || bg != base.bg).then_some(bg),
            flash: (own.flash || flash != base.flash).then_some(flash),
            effects: (own.effects || effects != base.effects).then_some(effects),
            item: item.map(|item| item.name.as_str().into()),
            stretch,
        }
    }
}
