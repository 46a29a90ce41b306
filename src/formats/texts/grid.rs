//! A table of texts as the rows and columns of a spreadsheet.

use super::{Line, Table};
use crate::util::Fault;

/// The headings before those of the languages.
pub const HEADINGS: [&str; 3] = ["key", "where", "width"];

/// The cells of one row of a file, with its number.
pub struct Row {
    pub number: usize,
    pub cells: Vec<String>,
}

impl Row {
    fn column_of(&self, heading: &str) -> Option<usize> {
        self.cells.iter().position(|cell| cell.trim().eq_ignore_ascii_case(heading))
    }

    /// Whether the row holds the headings. One that has lost its `key` still counts, to be refused
    /// with that cause.
    pub fn is_header(&self) -> bool {
        let [key, place, width] = HEADINGS.map(|heading| self.column_of(heading).is_some());
        let filled = self.cells.iter().filter(|cell| !cell.trim().is_empty()).count();
        key && filled > 1 || place && width
    }
}

impl Line {
    /// What the column `where` says: the place, and then the original in quotes.
    pub(super) fn place_and_original(&self) -> String {
        match &self.original {
            Some(original) => format!("{} \"{original}\"", self.place),
            None => self.place.clone(),
        }
    }
}

/// The table that `rows` hold. The header may be anywhere, since a title may stand above it, and
/// sorting may have moved it.
pub fn table(rows: &[Row]) -> Result<Table, Fault> {
    let full_header =
        rows.iter().find(|row| HEADINGS.iter().all(|own| row.column_of(own).is_some()));
    let header =
        full_header.or_else(|| rows.iter().find(|row| row.is_header())).ok_or_else(|| {
            Fault::new("no row has the heading \"key\" and a language, as a table of texts has")
        })?;
    let [key, place, width] = HEADINGS.map(|heading| header.column_of(heading));
    let key_column = key.ok_or_else(|| {
        Fault::at(header.number, "the column \"key\" is missing, which says what each text is")
    })?;
    let is_of_texts = |&column: &usize| {
        ![key, place, width].contains(&Some(column)) && !header.cells[column].trim().is_empty()
    };
    let columns: Vec<_> = (0..header.cells.len()).filter(is_of_texts).collect();

    let mut table = Table {
        columns: columns.iter().map(|&column| header.cells[column].trim().into()).collect(),
        ..Table::default()
    };
    for row in rows.iter().filter(|row| row.cells != header.cells) {
        let cell = |column: usize| row.cells.get(column).map_or("", String::as_str);
        let texts: Vec<String> = columns.iter().map(|&column| cell(column).into()).collect();
        let key = cell(key_column).trim();
        let has_texts = texts.iter().any(|text| !text.trim().is_empty());
        let is_title = row.number < header.number && (key.contains(' ') || !key.contains('.'));
        if key.is_empty() && has_texts && !is_title {
            table.passed_over.push(Fault::at(row.number, "this row has texts and no key"));
        } else if !key.is_empty() && has_texts && !is_title {
            let (place, original) = split_place(place.map_or("", cell).trim());
            let (number, key) = (row.number, key.into());
            table.lines.push(Line { number, key, place, original, width: None, texts });
        }
    }
    Ok(table)
}

/// Undoes [`Line::place_and_original`].
fn split_place(cell: &str) -> (String, Option<String>) {
    match cell.strip_suffix('"').and_then(|start| start.split_once(" \"")) {
        Some((place, original)) => (place.into(), Some(original.into())),
        None => (cell.into(), None),
    }
}
