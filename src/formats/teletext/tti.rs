//! MRG's TTI files: one `XX,arguments` command a line.

use unicode_normalization::UnicodeNormalization;

use super::national::Alphabet;
use super::page::{COLUMNS, Code, DOUBLE_HEIGHT, Page, ROWS, Row, Status};
use super::{Notes, add_page};
use crate::util::Fault;
use crate::util::text::excerpt;

const ESCAPE: char = '\x1B';
/// What old files write for double height, whose own code would end the line.
const BARE_DOUBLE_HEIGHT: char = '\x10';
/// The first cells of a header, in whose place the page's number and control bits are sent.
const HEADER_ADDRESS_CELLS: usize = 8;
/// The rows that hold the enhancements of level 1.5 and above.
const ENHANCEMENT_ROWS: [usize; 2] = [26, 28];

/// What the characters of the text above 7F stand for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Encoding {
    /// Bytes whose top bit does not count, as the format has it.
    EightBit,
    /// Unicode letters, as in a file from a text editor or a script.
    Unicode,
}

pub fn is_tti(text: &str) -> bool {
    let starts_with_digit =
        |arguments: &str| arguments.trim_start().starts_with(|first: char| first.is_ascii_digit());
    let mut commands = text.lines().filter_map(command);
    commands.any(|(name, arguments)| matches!(&name, b"OL" | b"PN") && starts_with_digit(arguments))
}

/// Splits a line into its command's name, in capitals, and the arguments. Their end is not trimmed,
/// since control codes can pass for white space.
fn command(line: &str) -> Option<([u8; 2], &str)> {
    let (name, arguments) = line.trim_start_matches([' ', '\t', '\u{FEFF}']).split_once(',')?;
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
            Some(([b'P', b'N'], arguments)) => reader.start_page(arguments, line)?,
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
    page_has_rows: bool,
    has_any_rows: bool,
    has_long_row: bool,
}

impl Reader {
    fn page(&mut self) -> &mut Page {
        self.pages.last_mut().expect("there is always a page")
    }

    fn start_page(&mut self, arguments: &str, line: usize) -> Result<(), Fault> {
        // The subpage's two digits follow, but real files do not keep them in order, or even
        // distinct.
        let digits = arguments.trim().get(..3).unwrap_or(arguments);
        let number = number(digits, 16, "page number such as 10000", line)?;
        if self.page().number.is_some() {
            add_page(&mut self.pages, Page::default(), line)?;
            self.page_has_rows = false;
        }
        self.page().number = Some(number);
        self.apply_settings();
        Ok(())
    }

    /// Applies a `PS` or `RE` to the current page, unless it is the next page's: in a file whose
    /// settings lead, those below a page's rows are.
    fn apply_early_settings(&mut self) {
        self.has_leading_settings |= self.page().number.is_none();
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

/// Decodes a row's data. A control code comes as an escape and a letter, with its top bit set, or
/// bare. One row can mix the three.
fn codes(data: &str, encoding: Encoding) -> impl Iterator<Item = Code> {
    let mut characters = data.nfc();
    std::iter::from_fn(move || {
        Some(match characters.next()? {
            ESCAPE => Code::SevenBit(characters.next().unwrap_or(ESCAPE) as u8 & 0x3F),
            BARE_DOUBLE_HEIGHT => Code::SevenBit(DOUBLE_HEIGHT),
            // Unicode has no letters from 80 to 9F, so there too these are control codes.
            letter @ '\u{A1}'.. if encoding == Encoding::Unicode => Code::Typed(letter),
            byte => Code::SevenBit(byte as u8 & 0x7F),
        })
    })
}
