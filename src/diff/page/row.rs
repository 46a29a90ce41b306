//! One strip of an expanded page, in terms that mean the same in both designs.

use super::cells::{self, SeenCell};
use super::fields;
use super::version::Version;
use crate::design::{Spacing, Strip, Text};
use crate::diff::change::{Kind, Mark, Sight, printable, quoted};
use crate::diff::facts::{Facts, listed, or_none, yes_or_no};
use crate::diff::pairing::{Renames, renamed};

pub struct Row<'a> {
    pub strip: usize,
    /// How many text strips there are down to this strip.
    pub number: usize,
    pub source: &'a Strip,
    pub cells: Vec<SeenCell<'a>>,
    pub text: String,
    /// The name of each cell's item.
    items: Vec<Option<&'a str>>,
}

pub fn rows_of<'a>(version: Version<'a>, item_renames: &Renames<'a>) -> Vec<Row<'a>> {
    let page = version.page();
    let mut rows = Vec::new();
    let mut number = 0;
    for (strip, source) in page.strips.iter().enumerate() {
        let text = source.as_text();
        number += usize::from(text.is_some());
        let cells = text.map_or_else(Vec::new, |text| cells::seen(version, text));
        let name = |item| renamed(item_renames, &page.items[usize::from(item)].name);
        let items = text.iter().flat_map(|text| &text.cells).map(|cell| cell.style.item.map(name));
        let (items, text) = (items.collect(), cells::text_of(&cells));
        rows.push(Row { strip, number, source, cells, text, items });
    }
    rows
}

impl Row<'_> {
    pub const SAME: u32 = 7;

    /// How likely it is that this row became `other`, from 0 to [`Row::SAME`].
    pub fn likeness(&self, other: &Self) -> u32 {
        match (self.source, other.source) {
            (Strip::Text(_), Strip::Text(_)) => {
                let has_same_text = self.text == other.text;
                match (self.first_item(), other.first_item()) {
                    (Some(own), Some(other)) if own == other => 5 + 2 * u32::from(has_same_text),
                    (None, None) if has_same_text => Self::SAME,
                    (Some(_), Some(_)) if !has_same_text => 0,
                    _ => 1 + 3 * u32::from(has_same_text),
                }
            }
            (Strip::Spacing(own), Strip::Spacing(other)) if own == other => Self::SAME,
            (Strip::Spacing(_), Strip::Spacing(_)) => 1,
            _ => 0,
        }
    }

    fn first_item(&self) -> Option<&str> {
        self.items.iter().find_map(|&item| item)
    }

    pub fn name(&self) -> String {
        match (self.source, self.first_item()) {
            (Strip::Text(_), Some(item)) => format!("row {} ({})", self.number, quoted(item)),
            (Strip::Text(_), None) => format!("row {}", self.number),
            _ if self.number == 0 => "spacing at the top".into(),
            _ => format!("spacing below row {}", self.number),
        }
    }

    pub fn content(&self) -> String {
        match self.source {
            Strip::Spacing(spacing) => format!("{} lines", spacing.lines),
            _ => quoted(self.text.trim_start()),
        }
    }

    pub fn whole(&self) -> Sight {
        let inked = self.source.as_text().and_then(Text::inked_columns);
        Sight::of(vec![Mark { strip: self.strip, columns: inked.unwrap_or_default() }])
    }

    /// The marks on some columns, which are in order.
    pub fn sight(&self, columns: &[usize]) -> Sight {
        let mark = |run: &[usize]| Mark { strip: self.strip, columns: run[0]..run[0] + run.len() };
        Sight::of(columns.chunk_by(|a, b| a + 1 == *b).map(mark).collect())
    }

    /// All about the strip that is not in the characters and the colours of its cells.
    pub fn facts(&self, version: Version) -> Facts {
        let mut facts = Facts::default();
        let mut add = |kind, subject, text: &str| facts.add_seen(kind, subject, text, self.whole());
        match self.source {
            Strip::Spacing(Spacing { lines, in_modes, bg, see_through, blank, port }) => {
                add(Kind::Look, "lines", &lines.to_string());
                let own = in_modes.iter().map(|(mode, lines)| format!("{lines} in {mode}"));
                add(Kind::Look, "lines in other modes", &printable(&listed(own)));
                add(Kind::Look, "colour", &bg.to_string().to_lowercase());
                add(Kind::Look, "see-through", yes_or_no(*see_through));
                add(Kind::Look, "blanked", yes_or_no(*blank));
                add(Kind::Behaviour, "raises the port", yes_or_no(*port));
            }
            Strip::Text(text @ Text { cells: _, zoom, shown, address, listed: scrolls, port }) => {
                add(Kind::Look, "double height", yes_or_no(*zoom));
                add(Kind::Look, "shown", yes_or_no(*shown));
                add(Kind::Behaviour, "scrolls", yes_or_no(*scrolls));
                add(Kind::Behaviour, "raises the port", yes_or_no(*port));
                add(Kind::Ram, "pinned address", &or_none(address.map(|at| format!("{at:04X}"))));
                add(Kind::Link, "selectable cells", &self.selectable_cells());
                add(Kind::Value, "fields", &fields::in_words(version, text));
            }
            Strip::Row(_) | Strip::Grid(_) => unreachable!("the page is expanded"),
        }
        facts
    }

    fn selectable_cells(&self) -> String {
        let mut end = 0;
        listed(self.items.chunk_by(PartialEq::eq).filter_map(|run| {
            end += run.len();
            Some(format!("{} in {}–{end}", quoted(run[0]?), end - run.len() + 1))
        }))
    }
}
