//! MRG's TTI files: one `XX,arguments` command a line.

use super::national::Alphabet;
use super::page::{COLUMNS, Code, Page, ROWS, Row, Status};
use super::row_data::{Encoding, codes};
use super::{Notes, add_page};
use crate::util::Fault;
use crate::util::text::excerpt;

/// The first cells of a header, in whose place the page's number and control bits are sent.
const HEADER_ADDRESS_CELLS: usize = 8;
/// The rows that hold the enhancements of level 1.5 and above.
const ENHANCEMENT_ROWS: [usize; 2] = [26, 28];

pub fn is_tti(text: &str) -> bool {
    let starts_with_digit =
        |arguments: &str| arguments.trim_start().starts_with(|first: char| first.is_ascii_digit());
    let mut commands = text.lines().filter_map(command);
    commands.any(|(name, arguments)| matches!(&name, b"OL" | b"PN") && starts_with_digit(arguments))
}

/// Splits a line into its command's name, in capitals, and the arguments. Their end is not trimmed,
/// since control codes can pass for white space.
fn command(line: &str) -> Option<([u8; 2], &str)> {
    let line = line.trim_start_matches([' ', '\t', '\u{FEFF}']);
    let bare_page_start = || line.trim_end().eq_ignore_ascii_case("PN").then_some(("PN", ""));
    let (name, arguments) = line.split_once(',').or_else(bare_page_start)?;
    let name: [u8; 2] = name.as_bytes().try_into().ok()?;
    name.iter()
        .all(u8::is_ascii_alphabetic)
        .then(|| (name.map(|letter| letter.to_ascii_uppercase()), arguments))
}

pub fn parse(text: &str, encoding: Encoding, notes: &mut Notes) -> Result<Vec<Page>, Fault> {
    let mut reader = Reader { pages: vec![Page::default()], ..Reader::default() };
    let mut first_stray_line = None;
    for (line, content) in (1..).zip(text.lines()).filter(|(_, content)| !content.trim().is_empty())
    {
        match command(content) {
            Some(([b'P', b'N'], arguments)) => reader.start_page(arguments, line, notes)?,
            Some(([b'P', b'F'], arguments)) => {
                if let Some(content) = content_not_for_display(arguments) {
                    reader.first_not_for_display.get_or_insert((line, content));
                    notes.add(format!(
                        "A page holds {content}, and is not for display. Its rows are shown as \
                         if they were text."
                    ));
                }
            }
            Some(([b'P', b'S'], arguments)) => {
                reader.status =
                    Status(number(arguments, 16, "page status of up to four hex digits", line)?);
                reader.apply_early_settings();
            }
            Some(([b'R', b'E'], arguments)) => {
                reader.region = number(arguments, 10, "region number", line)?;
                reader.apply_early_settings();
            }
            Some(([b'O', b'L'], arguments)) => reader.read_row(arguments, encoding, line, notes)?,
            // The rest concerns transmission.
            Some(_) => {}
            None => {
                first_stray_line.get_or_insert(line);
            }
        }
    }
    reader.apply_settings();
    if !reader.has_any_rows {
        if let Some((line, content)) = reader.first_not_for_display {
            return Err(Fault::at(
                line,
                format!("the page holds {content}, and is not for display"),
            ));
        }
        return Err(Fault::new(
            "the page has no row to show: there is no line from \"OL,0,…\" to \"OL,24,…\"",
        ));
    }
    if let Some(line) = first_stray_line {
        notes
            .add(format!("Lines that are no TTI commands are left out. The first is line {line}."));
    }
    Ok(reader.pages)
}

/// What a page holds in place of text, if the arguments of its `PF` say that it does.
fn content_not_for_display(arguments: &str) -> Option<&'static str> {
    let function = arguments.split(',').next()?.trim();
    match u8::from_str_radix(function, 16).ok()? {
        0 => None,
        1 => Some("data"),
        2 | 3 => Some("objects for other pages"),
        4 | 5 => Some("DRCS (downloaded characters)"),
        _ => Some("tables or triggers"),
    }
}

#[derive(Default)]
struct Reader {
    /// The pages so far, never empty. The last is being read.
    pages: Vec<Page>,
    /// The latest `PS`, which stays in force for the subpages that follow.
    status: Status,
    /// The latest `RE`, which stays in force for the subpages that follow.
    region: u8,
    /// Whether this file puts a page's settings before its `PN`, as edit.tf does.
    has_leading_settings: bool,
    /// Whether a `PN` has come, so that the next starts another page.
    has_started: bool,
    /// The line of the first `PF` of a page that is not for display, and what that page holds.
    first_not_for_display: Option<(usize, &'static str)>,
    page_has_rows: bool,
    has_any_rows: bool,
    has_long_row: bool,
}

impl Reader {
    fn page(&mut self) -> &mut Page {
        self.pages.last_mut().expect("there is always a page")
    }

    fn start_page(&mut self, arguments: &str, line: usize, notes: &mut Notes) -> Result<(), Fault> {
        // The subpage's two digits follow, but real files do not keep them in order, or even
        // distinct.
        let digits = arguments.trim().get(..3).unwrap_or(arguments);
        let number = u16::from_str_radix(digits.trim(), 16).ok();
        if number.is_none() {
            notes.add("A page has no number in hex, such as \"PN,10000\", to be named after.");
        }
        if std::mem::replace(&mut self.has_started, true) {
            add_page(&mut self.pages, Page::default(), line)?;
            self.page_has_rows = false;
        }
        self.page().number = number;
        self.apply_settings();
        Ok(())
    }

    /// Applies a `PS` or `RE` to the current page, unless it is the next page's: in a file whose
    /// settings lead, those below a page's rows are.
    fn apply_early_settings(&mut self) {
        self.has_leading_settings |= !self.has_started;
        if !(self.has_leading_settings && self.page_has_rows) {
            self.apply_settings();
        }
    }

    fn apply_settings(&mut self) {
        let (status, region) = (self.status, self.region);
        let page = self.page();
        page.status = status;
        page.alphabet = Alphabet::of(region, status.national_option());
    }

    fn read_row(
        &mut self,
        arguments: &str,
        encoding: Encoding,
        line: usize,
        notes: &mut Notes,
    ) -> Result<(), Fault> {
        let (index, data) = arguments.split_once(',').unwrap_or((arguments, ""));
        let index: usize = number(index, 10, "row number", line)?;
        self.page_has_rows = true;
        if ENHANCEMENT_ROWS.contains(&index) {
            notes.add(
                "Enhancements above level 1 (rows 26 and 28), such as more letters and colours, \
                 are left out.",
            );
        }
        if index >= ROWS {
            return Ok(());
        }
        let mut row: Row = [Code::SPACE; COLUMNS];
        let mut codes = codes(data, encoding);
        for (cell, code) in row.iter_mut().zip(&mut codes) {
            *cell = code;
        }
        let is_cut_off = codes.any(|code| !code.is_blank());
        if is_cut_off && !self.has_long_row {
            self.has_long_row = true;
            notes.add(format!(
                "Rows of more than {COLUMNS} cells are cut off. The first is on line {line}."
            ));
        }
        if index == 0 {
            row[..HEADER_ADDRESS_CELLS].fill(Code::SPACE);
        }
        if row.iter().any(|code| matches!(code, Code::Typed(_))) {
            notes.add(
                "The rows hold Unicode text, which teletext does not have. Each of its letters \
                 gets one cell.",
            );
        }
        self.page().rows[index] = row;
        self.has_any_rows = true;
        Ok(())
    }
}

fn number<T: TryFrom<u32>>(digits: &str, radix: u32, what: &str, line: usize) -> Result<T, Fault> {
    let number =
        u32::from_str_radix(digits.trim(), radix).ok().and_then(|number| number.try_into().ok());
    number.ok_or_else(|| Fault::at(line, format!("{} is not a {what}", excerpt(digits))))
}
