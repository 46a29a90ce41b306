//! Rows of fields under a line of headings.
//!
//! This is CSV only nearly: Logic 1 prints the byte 22 as a bare `"`, at which a reader of true CSV
//! would swallow the rows that follow. So each line is split alone.

use std::borrow::Cow;

use crate::util::Fault;
use crate::util::text::{excerpt, numbered_lines};

/// How many lines may stand above the headings.
const MOST_TITLE_LINES: usize = 20;
/// A comma, and what spreadsheets put in its place.
const SEPARATORS: [char; 3] = [',', ';', '\t'];

pub struct Table<'a> {
    text: &'a str,
    separator: char,
    /// The line of the headings.
    pub headings: Row<'a>,
}

pub struct Row<'a> {
    pub line: usize,
    pub fields: Vec<Cow<'a, str>>,
}

impl<'a> Table<'a> {
    /// The text as a table under each line that might be its headings.
    pub fn candidates(text: &'a str) -> impl Iterator<Item = Self> {
        let lines = numbered_lines(text).take(MOST_TITLE_LINES);
        lines.filter(|(_, content)| !content.starts_with('#')).filter_map(move |(line, content)| {
            let separator = content.chars().find(|letter| SEPARATORS.contains(letter))?;
            let headings = Row { line, fields: split(content, separator) };
            Some(Self { text, separator, headings })
        })
    }

    /// The column under `heading`, whatever its case and its spaces.
    pub fn find(&self, heading: &str) -> Option<usize> {
        let plain = |text: &str| text.replace(' ', "").to_ascii_lowercase();
        self.headings.fields.iter().position(|own| plain(own) == plain(heading))
    }

    /// Like [`Table::find`], for a column that must be there.
    pub fn column(&self, heading: &str) -> Result<usize, Fault> {
        let missing = || format!("the table has no column \"{heading}\"");
        self.find(heading).ok_or_else(|| Fault::at(self.headings.line, missing()))
    }

    /// The rows that hold something.
    pub fn rows(&self) -> impl Iterator<Item = Row<'a>> {
        let lines = (1..).zip(self.text.lines()).skip(self.headings.line);
        // A spreadsheet's `#VALUE!` is no comment.
        let rows =
            lines.filter(|(_, content)| !content.starts_with("# ")).map(|(line, content)| {
                let mut fields = split(content, self.separator);
                if fields.len() < self.headings.fields.len() {
                    // Two bare quotes have passed for a pair.
                    fields =
                        content.split(self.separator).map(|field| field.trim().into()).collect();
                }
                Row { line, fields }
            });
        rows.filter(|row| {
            row.fields.iter().any(|field| !field.is_empty()) && row.fields != self.headings.fields
        })
    }
}

impl Row<'_> {
    pub fn get(&self, column: usize) -> &str {
        self.fields.get(column).map_or("", |field| field)
    }

    /// Reads a time: a number of seconds, or Logic 2's `2024-05-17T12:30:05.000120+00:00`.
    pub fn seconds(&self, column: usize) -> Result<f64, Fault> {
        let text = self.get(column);
        let number = |text: &str| text.parse().or_else(|_| text.replace(',', ".").parse()).ok();
        let of_the_month = || {
            let (date, time) = text.split_once('T')?;
            let day: f64 = number(date.rsplit('-').next()?)?;
            let mut parts = time.split(['+', '-', 'Z']).next()?.split(':');
            parts.try_fold(day * 24.0 / 60.0, |sum, part| Some(sum * 60.0 + number(part)?))
        };
        let seconds = number(text).or_else(of_the_month).filter(|seconds| seconds.is_finite());
        seconds.ok_or_else(|| self.fault(column, "a time in seconds"))
    }

    /// The error that a field is not `wanted`.
    pub fn fault(&self, column: usize, wanted: &str) -> Fault {
        Fault::at(self.line, format!("{} is not {wanted}", excerpt(self.get(column))))
    }

    /// The error that the row's time lies before that of the row above.
    pub fn out_of_order(&self) -> Fault {
        Fault::at(self.line, "the time runs backwards. Sort the rows by it")
    }
}

fn split(line: &str, separator: char) -> Vec<Cow<'_, str>> {
    let mut fields = Vec::new();
    let mut rest = Some(line);
    while let Some(text) = rest {
        let (field, after) = quoted(text, separator).unwrap_or_else(|| {
            let (field, after) = text.split_once(separator).unzip();
            (field.unwrap_or(text).trim().into(), after)
        });
        fields.push(field);
        rest = after;
    }
    fields
}

/// The field in quotes that `text` starts with, and the fields after it, if there are any.
fn quoted(text: &str, separator: char) -> Option<(Cow<'_, str>, Option<&str>)> {
    let inside = text.trim_start_matches(' ').strip_prefix('"')?;
    let mut end = inside.find('"')?;
    while inside[end..].starts_with("\"\"") {
        end += 2 + inside[end + 2..].find('"')?;
    }
    let after = inside[end + 1..].trim_start_matches(' ');
    let rest = if after.is_empty() { None } else { Some(after.strip_prefix(separator)?) };
    Some((inside[..end].replace("\"\"", "\"").into(), rest))
}
