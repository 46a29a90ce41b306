//! Tables as text with commas, semicolons or tabs.

use csv::{QuoteStyle, ReaderBuilder, StringRecord, Terminator, WriterBuilder};

use super::Table;
use super::grid::{self, HEADINGS, Row};
use crate::util::Fault;
use crate::util::text::decode_western_text;

const SEPARATORS: [u8; 3] = [b',', b';', b'\t'];
/// What makes a spreadsheet take a cell for a formula.
const FORMULA_STARTS: [char; 4] = ['=', '+', '-', '@'];

pub fn write(table: &Table) -> Vec<u8> {
    // Without a byte-order mark, Excel reads the file in the system's old code page.
    let mut writer = WriterBuilder::new()
        .quote_style(QuoteStyle::Necessary)
        .terminator(Terminator::CRLF)
        .from_writer(Vec::from("\u{FEFF}"));
    let header = HEADINGS.map(String::from).into_iter().chain(table.columns.clone()).collect();
    let rows = table.lines.iter().map(|line| {
        let width = line.width.map_or(String::new(), |width| width.to_string());
        [vec![line.key.clone(), line.place_and_original(), width], line.texts.clone()].concat()
    });
    for row in std::iter::once(header).chain(rows) {
        let cells = row.into_iter().map(|cell: String| guarded(&cell));
        writer.write_record(cells).expect("the rows are equally long, and memory takes any write");
    }
    writer.into_inner().expect("memory takes any write")
}

/// Whether a text gets an apostrophe in front. So does one that would lose its own on the way back.
fn needs_guard(text: &str) -> bool {
    text.trim_start_matches(['\'', ' ']).starts_with(FORMULA_STARTS)
}

fn guarded(text: &str) -> String {
    if needs_guard(text) { format!("'{text}") } else { text.into() }
}

/// A cell without the apostrophe that kept it from being a formula.
pub fn unguarded(cell: &str) -> &str {
    cell.strip_prefix('\'').filter(|text| needs_guard(text)).unwrap_or(cell)
}

pub fn has_header(bytes: &[u8]) -> bool {
    /// A capture is large, and has no such word.
    fn mentions_a_heading(text: &str) -> bool {
        let is_in = |line: &str| HEADINGS.iter().any(|own| line.to_ascii_lowercase().contains(own));
        text.lines().any(is_in)
    }
    let text = decode_western_text(bytes);
    mentions_a_heading(&text) && separator(&text).is_some()
}

pub fn read(bytes: &[u8]) -> Result<Table, Fault> {
    let text = decode_western_text(bytes);
    let rows = rows(&text, separator(&text).unwrap_or(SEPARATORS[0]));
    grid::table(&rows.collect::<Result<Vec<_>, _>>()?)
}

/// The separator with which some line is the header.
fn separator(text: &str) -> Option<u8> {
    SEPARATORS.into_iter().find(|&own| rows(text, own).flatten().any(|row| row.is_header()))
}

fn rows(text: &str, separator: u8) -> impl Iterator<Item = Result<Row, Fault>> {
    let mut reader = ReaderBuilder::new()
        .has_headers(false)
        .flexible(true)
        .delimiter(separator)
        .from_reader(text.as_bytes());
    let mut record = StringRecord::new();
    std::iter::from_fn(move || {
        let before = reader.position().clone();
        reader.read_record(&mut record).ok().filter(|&has_read| has_read)?;
        let written = text.get(before.byte() as usize..reader.position().byte() as usize)?;
        let blank_lines = written.len() - written.trim_start_matches('\n').len();
        let number = before.line() as usize + blank_lines;
        // The reader takes whatever follows an open quote for one cell, and would lose those rows.
        if written.matches('"').count() % 2 == 1 && written.trim().contains('\n') {
            return Some(Err(Fault::at(number, "a double quote opens here and is never closed")));
        }
        Some(Ok(Row { number, cells: record.iter().map(|cell| unguarded(cell).into()).collect() }))
    })
}
