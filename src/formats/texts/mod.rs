//! Tables of texts for translators: workbooks, comma-separated values and gettext's catalogues.

mod csv;
mod gettext;
mod grid;
mod language_codes;
#[cfg(test)]
mod tests;
mod workbook;

use std::path::Path;

pub use csv::unguarded;
pub use language_codes::is_same_language;
use strum::VariantArray;

use crate::util::{Fault, files};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Table {
    /// The headings of the columns of texts. In a table that was read, these are all but `key`,
    /// `where` and `width`, so one may be a translator's notes.
    pub columns: Vec<String>,
    pub lines: Vec<Line>,
    /// What a reader passed over, each with its line.
    pub passed_over: Vec<Fault>,
}

impl Table {
    /// Drops all columns but that of `language`. A table's only column is taken to be that one.
    pub fn keep_only(&mut self, language: &str) -> Result<(), Fault> {
        let named = self.columns.iter().position(|own| is_same_language(own, language));
        let column = named.or((self.columns.len() == 1).then_some(0)).ok_or_else(|| {
            let known = self.columns.join(", ");
            Fault::new(format!("there is no column \"{language}\", only these: {known}"))
        })?;
        self.columns = vec![language.into()];
        for line in &mut self.lines {
            line.texts = vec![line.texts.swap_remove(column)];
        }
        Ok(())
    }
}

/// One text in all the table's languages.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Line {
    /// The line or the row of the file that was read, counted from 1.
    pub number: usize,
    pub key: String,
    /// Where the text appears, in words without double quotes.
    pub place: String,
    /// The text in the first language, as it was when the table was written.
    pub original: Option<String>,
    /// The cells that the text may take. Readers leave it out, since the design knows better.
    pub width: Option<usize>,
    /// One text for each column.
    pub texts: Vec<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, VariantArray)]
pub enum TextsFormat {
    Workbook,
    Csv,
    /// gettext's `.po`, which holds one language: the table's last.
    Gettext,
}

impl TextsFormat {
    /// The extensions of the files that can be read.
    pub const EXTENSIONS: &[&str] = &["xlsx", "csv", "po", "tsv", "txt"];

    pub fn extension(self) -> &'static str {
        match self {
            Self::Workbook => "xlsx",
            Self::Csv => "csv",
            Self::Gettext => "po",
        }
    }

    pub fn named_by(path: &Path) -> Option<Self> {
        Self::VARIANTS.iter().copied().find(|format| format.extension() == files::extension(path))
    }

    /// The format of a file, if it is a table of texts. The content tells, or else the name, so
    /// that a damaged table gets its own reader's error. A logic analyser writes `.csv` too.
    pub fn of(path: &Path, bytes: &[u8]) -> Option<Self> {
        if workbook::is_workbook(bytes) {
            Some(Self::Workbook)
        } else if gettext::is_catalogue(bytes) {
            Some(Self::Gettext)
        } else if csv::has_header(bytes) {
            Some(Self::Csv)
        } else {
            Self::named_by(path).filter(|&format| format != Self::Csv)
        }
    }

    pub fn read(self, bytes: &[u8]) -> Result<Table, Fault> {
        match self {
            Self::Workbook => workbook::read(bytes),
            Self::Csv => csv::read(bytes),
            Self::Gettext => gettext::read(bytes),
        }
    }

    pub fn write(self, table: &Table) -> Result<Vec<u8>, Fault> {
        match self {
            Self::Workbook => workbook::write(table),
            Self::Csv => Ok(csv::write(table)),
            Self::Gettext => Ok(gettext::write(table).into()),
        }
    }
}
