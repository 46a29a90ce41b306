//! Which of a table's columns are which of a design's languages.

use super::findings::Finding;
use super::{UNNAMED_LANGUAGE, language_named, one_line};
use crate::design::free_name;
use crate::formats::texts::Table;

/// The first words of the headings under which translators keep things for themselves.
const OTHER_HEADINGS: &[&str] = &[
    "approved",
    "author",
    "bemerkung",
    "characters",
    "chars",
    "check",
    "checked",
    "comment",
    "commentaire",
    "context",
    "count",
    "date",
    "description",
    "done",
    "id",
    "key",
    "kommentar",
    "len",
    "length",
    "max",
    "note",
    "notiz",
    "notizen",
    "ok",
    "question",
    "remark",
    "review",
    "reviewed",
    "reviewer",
    "state",
    "status",
    "todo",
    "translator",
    "unnamed",
    "where",
    "width",
];

/// A column of texts, with the index of its language once the table is taken in.
#[derive(Clone, Copy)]
pub struct Column {
    pub index: usize,
    pub language: usize,
}

pub struct Columns {
    pub columns: Vec<Column>,
    /// The names of the design's languages, followed by those that the table adds.
    pub languages: Vec<String>,
    pub findings: Vec<Finding>,
}

impl Columns {
    /// Sorts the columns of `table`. Those whose headings are `unwanted` are left out unsaid.
    pub fn new(known: &[String], table: &Table, unwanted: &[String]) -> Self {
        let mut languages = known.to_vec();
        let mut columns: Vec<Column> = Vec::new();
        let mut findings = Vec::new();
        if known.is_empty() {
            let renamed =
                table.columns.iter().enumerate().find(|&(at, _)| has_originals(table, at));
            let has_unnamed = language_named(&table.columns, UNNAMED_LANGUAGE).is_some();
            let name = renamed.filter(|_| !has_unnamed).map(|(_, name)| name.as_str());
            languages.push(name.unwrap_or(UNNAMED_LANGUAGE).into());
        }
        // A column under a language's very name wins over one that only means the same.
        let mut headings: Vec<_> = table.columns.iter().enumerate().collect();
        headings.sort_by_key(|(_, heading)| !languages.contains(heading));
        for (index, heading) in headings.into_iter().filter(|(_, own)| !unwanted.contains(own)) {
            match language_named(&languages, heading) {
                Some(language) if columns.iter().all(|column| column.language != language) => {
                    columns.push(Column { index, language });
                }
                Some(language) => findings.push(Finding::note(format!(
                    "The column \"{heading}\" is left out, since another is for {}.",
                    languages[language]
                ))),
                None if heading.contains('?') => findings.push(Finding::note(format!(
                    "The column \"{heading}\" is left out, since its letters were lost in saving. \
                     Save the table as .xlsx, or as CSV in UTF-8."
                ))),
                None if is_no_language(table, index) => findings.push(Finding::note(format!(
                    "The column \"{heading}\" is left out, since it seems to be no language."
                ))),
                None => {
                    columns.push(Column { index, language: languages.len() });
                    languages.push(one_line(heading));
                }
            }
        }
        match &languages[..] {
            [_] if known.is_empty() => languages.clear(),
            [first, ..] if known.is_empty() && first == UNNAMED_LANGUAGE => {
                languages[0] =
                    free_name("Language 1", |name| languages.iter().any(|own| own == name));
            }
            _ => {}
        }
        columns.sort_by_key(|column| column.language);
        Self { columns, languages, findings }
    }
}

/// Whether most of a column's texts are those of the first language.
fn has_originals(table: &Table, column: usize) -> bool {
    let originals = table.lines.iter().filter(|own| own.original.as_ref() == own.texts.get(column));
    table.columns.len() > 1 && 2 * originals.count() > table.lines.len()
}

/// Whether a column holds notes, or numbers such as the lengths of texts.
fn is_no_language(table: &Table, column: usize) -> bool {
    let heading = table.columns[column].to_lowercase();
    let is_other = |word: &str| {
        OTHER_HEADINGS.contains(&word) || OTHER_HEADINGS.contains(&word.trim_end_matches('s'))
    };
    let filled = || {
        let cells = table.lines.iter().map(|line| (line.texts[column].trim(), &line.original));
        cells.filter(|(text, _)| !text.is_empty())
    };
    let is_number = |text: &str| text.parse::<f64>().is_ok();
    let has_numbers_for_words = filled().all(|(text, _)| is_number(text))
        && filled().any(|(_, original)| !original.as_deref().is_some_and(is_number));
    heading.split(|letter: char| !letter.is_alphabetic()).any(is_other) || has_numbers_for_words
}
