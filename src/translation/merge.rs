//! A table of texts, taken back into its design.

use std::collections::HashMap;
use std::fmt;

use serde::Serialize;
use unicode_normalization::UnicodeNormalization;

use super::columns::{Column, Columns};
use super::findings::{self, Finding};
use super::spreadsheet_damage::{has_lost_letters, is_formula_error, is_rewriting_of};
use super::{Translatable, UNNAMED_LANGUAGE, catalogue, matching, one_line};
use crate::design::{Design, limits};
use crate::edit::extend_languages;
use crate::formats::texts::{Line, Table, unguarded};
use crate::util::Fault;

/// A table with this many unknown keys, and no known one, is refused.
const ENOUGH_KEYS_TO_TELL: usize = 5;

/// What a table makes of a design.
pub struct Merge {
    pub design: Design,
    pub new_languages: Vec<String>,
    pub changes: Vec<Change>,
    /// What the user should see to.
    pub findings: Vec<Finding>,
}

/// One text that a table changes. Scripts rely on these fields.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Change {
    pub key: String,
    pub language: String,
    /// The text before, which is empty if there was none.
    pub old: String,
    pub new: String,
}

impl fmt::Display for Change {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { key, language, old, new } = self;
        match old.as_str() {
            "" => write!(f, "{key} in {language}: \"{new}\" is new"),
            _ => write!(f, "{key} in {language}: \"{old}\" became \"{new}\""),
        }
    }
}

impl Merge {
    /// Takes in all of `table` but the columns whose headings are `unwanted`.
    pub fn new(before: &Design, table: &Table, unwanted: &[String]) -> Result<Self, Fault> {
        let known = &before.menu.languages;
        let Columns { columns, languages, mut findings } = Columns::new(known, table, unwanted);
        limits::LANGUAGES.check(languages.len())?;
        let mut design = before.clone();
        extend_languages(&mut design, &languages[known.len()..]);
        let new_languages = languages.iter().skip(known.len().max(1)).cloned().collect();
        let passed_over = table.passed_over.iter();
        findings
            .extend(passed_over.map(|fault| Finding::note(format!("{fault}, so it is left out."))));

        let texts = catalogue(&design);
        let mut merge = Self { design, new_languages, changes: Vec::new(), findings };
        let mut first_lines = HashMap::new();
        let found = matching::texts_of_lines(&texts, &table.lines);
        if found.len() >= ENOUGH_KEYS_TO_TELL && found.iter().all(Option::is_none) {
            return Err(Fault::new(
                "the design has none of these texts, so they are another design's",
            ));
        }
        for (line, found) in table.lines.iter().zip(found) {
            let Some(text) = found.map(|index| &texts[index]) else {
                let original =
                    line.original.as_ref().map_or(String::new(), |own| format!(" (\"{own}\")"));
                merge.note(line, format!("{}{original} no longer exists in the design.", line.key));
                continue;
            };
            merge.check_original(line, text);
            for &column in &columns {
                let Some(new) = merge.new_text(line, column, text) else { continue };
                match *first_lines.entry((text.place, column.language)).or_insert(line.number) {
                    first if first == line.number => merge.change(text, column.language, new),
                    first => merge.note(
                        line,
                        format!("\"{new}\" is left out, since line {first} has its key too."),
                    ),
                }
            }
        }
        merge.design.check_limits_after(before)?;
        let languages: Vec<_> = columns.iter().map(|column| column.language).collect();
        merge.findings.extend(findings::of_languages(before, &merge.design, &languages));
        Ok(merge)
    }

    fn note(&mut self, line: &Line, text: String) {
        self.findings.push(Finding::note(format!("line {}: {text}", line.number)));
    }

    fn check_original(&mut self, line: &Line, text: &Translatable) {
        let present = one_line(text.phrase.text(0));
        let is_outdated = |original: &&String| {
            !is_same_text(original, &present)
                && !has_lost_letters(original, &present)
                && !line.texts.iter().any(|own| is_same_text(own, &present))
        };
        if let Some(original) = line.original.as_ref().filter(is_outdated) {
            let advice = "Have its translations checked.";
            self.note(line, format!("\"{original}\" has since become \"{present}\". {advice}"));
        }
    }

    /// The text that a cell gives, unless it changes nothing.
    fn new_text(&mut self, line: &Line, column: Column, text: &Translatable) -> Option<String> {
        let cell: String = one_line(&line.texts[column.index]).nfc().collect();
        let original = text.phrase.text(0);
        let present = text.phrase.translation(column.language).unwrap_or_default();
        // Spaces around a text are a slip, unless the original is placed with them.
        let new = if original.trim() == original { cell.trim() } else { &cell };
        // An original that the translator left alone must not undo a later edit of the design.
        let is_untouched = column.language == 0
            && line.original.as_ref().is_some_and(|own| is_same_text(own, new));
        if new.trim().is_empty() || is_untouched || is_same_text(new, present) {
            return None;
        }
        // A .csv that was saved as a workbook still has its apostrophes.
        let new = unguarded(new);
        let harm = if new == present || is_rewriting_of(new, present) {
            return None;
        } else if present.is_empty() && is_rewriting_of(new, original) {
            return Some(original.into());
        } else if is_formula_error(new) {
            "a spreadsheet took the text for a formula. Type it again after an apostrophe"
        } else if has_lost_letters(new, present) {
            "its letters were lost in saving. Save the table as .xlsx, or as CSV in UTF-8"
        } else {
            return Some(new.into());
        };
        self.note(line, format!("\"{new}\" is left out, since {harm}."));
        None
    }

    fn change(&mut self, text: &Translatable, language: usize, new: String) {
        let name = self.design.menu.languages.get(language);
        self.changes.push(Change {
            key: text.key.clone(),
            language: name.map_or(UNNAMED_LANGUAGE, String::as_str).into(),
            old: one_line(text.phrase.translation(language).unwrap_or_default()),
            new: new.clone(),
        });
        self.design.set_text(text.place, language, new);
    }
}

/// Whether two texts differ in no more than the spaces around them and how accents are stored.
fn is_same_text(a: &str, b: &str) -> bool {
    one_line(a).trim().nfc().eq(one_line(b).trim().nfc())
}
