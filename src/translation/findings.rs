//! What is left to see to once a table of texts has come back.

use std::collections::BTreeSet;

use super::{Translatable, UNNAMED_LANGUAGE, catalogue};
use crate::compile::LanguageCost;
use crate::design::{Design, ProblemCode, cell_count};
use crate::edit::missing_letters;
use crate::util::text::{counted, first_few};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Finding {
    pub code: ProblemCode,
    /// What is wrong, and what to do about it.
    pub text: String,
}

impl Finding {
    /// Something about the table itself.
    pub(super) fn note(text: String) -> Self {
        Self { code: ProblemCode::ImportNote, text }
    }
}

/// What is missing, too long, without a font or too big for the RAM in `languages`.
pub fn of_languages(before: &Design, after: &Design, languages: &[usize]) -> Vec<Finding> {
    let texts = catalogue(after);
    let without_font = missing_letters(after, None);
    let mut findings = Vec::new();
    let name =
        |language| after.menu.languages.get(language).map_or(UNNAMED_LANGUAGE, String::as_str);
    for &language in languages {
        findings.extend(missing(&texts, language, name(language)));
        findings.extend(too_long(&texts, language, name(language)));
        findings.extend(lacking_letters(&texts, language, name(language), &without_font));
    }
    // A longer text widens its rows in every language.
    for language in (0..after.menu.language_count()).filter(|_| before != after) {
        let misfits = LanguageCost::of(after, language).misfits;
        let is_known = language < before.menu.language_count() && !misfits.is_empty();
        let old = if is_known { LanguageCost::of(before, language).misfits } else { Vec::new() };
        let old: BTreeSet<_> = old.iter().filter_map(|own| Some(own.place.page?.0)).collect();
        let new =
            misfits.iter().filter(|own| own.place.page.is_some_and(|id| !old.contains(&id.0)));
        findings.extend(new.map(|problem| Finding {
            code: problem.code,
            text: format!("In {}, {}", name(language), problem.message(after)),
        }));
    }
    findings
}

fn missing(texts: &[Translatable], language: usize, name: &str) -> Option<Finding> {
    let missing = texts.iter().filter(|text| text.is_missing_in(language));
    let named: Vec<_> =
        missing.map(|own| format!("\"{}\" ({})", own.phrase.text(0), own.key)).collect();
    let verb = if named.len() == 1 { "is" } else { "are" };
    (!named.is_empty()).then(|| Finding {
        code: ProblemCode::MissingTranslation,
        text: format!(
            "{} {verb} missing in {name}: {}.",
            counted(named.len(), "text"),
            first_few(&named)
        ),
    })
}

fn too_long(texts: &[Translatable], language: usize, name: &str) -> Vec<Finding> {
    let finding = |text: &Translatable| {
        let own = text.phrase.text(language);
        let text = format!(
            "{} in {name}: \"{own}\" is too long. It has {} letters, and there is room for {}.",
            text.key,
            cell_count(own),
            text.room.unwrap_or_default()
        );
        Finding { code: ProblemCode::TextOverflow, text }
    };
    texts.iter().filter(|text| text.is_too_long_in(language)).map(finding).collect()
}

fn lacking_letters(
    texts: &[Translatable],
    language: usize,
    name: &str,
    without_font: &BTreeSet<char>,
) -> Option<Finding> {
    let used =
        texts.iter().filter_map(|text| text.phrase.translation(language)).flat_map(str::chars);
    let lacking: BTreeSet<_> = used.filter(|letter| without_font.contains(letter)).collect();
    (!lacking.is_empty()).then(|| Finding {
        code: ProblemCode::MissingLetter,
        text: format!(
            "No font has these letters of {name}: {}. Import them from a font, or draw them.",
            Vec::from_iter(lacking.iter().map(char::to_string)).join(" ")
        ),
    })
}
