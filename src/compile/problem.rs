//! A flaw in a design, with its place and its remedy. The compiler notes it and carries on.

use std::collections::{BTreeSet, HashSet};
use std::ops::Range;
use std::sync::Arc;

use serde::Serialize;

use crate::chip::Address;
use crate::design::expand::Origin;
use crate::design::{Design, Page, PageId, ProblemCode, Strip};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, strum::Display)]
#[serde(rename_all = "lowercase")]
#[strum(serialize_all = "lowercase")]
pub enum Severity {
    /// The design cannot be built or uploaded.
    Error,
    Warning,
}

/// What a problem is about, if it is on no page.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Topic {
    #[default]
    Timing,
    Values,
    Languages,
    Tv,
}

/// Where a problem is, as exactly as that is known. Indices count from 0.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Place {
    pub page: Option<PageId>,
    /// An index into the strips of the expanded page.
    pub strip: Option<usize>,
    pub column: Option<usize>,
    /// The last of the cells, where a problem covers several.
    pub last_column: Option<usize>,
    pub mode: Option<usize>,
    pub topic: Topic,
    /// The register, or the word of an image's RAM, that is at fault.
    pub address: Option<Address>,
}

impl Place {
    pub fn page(page: PageId) -> Self {
        Self { page: Some(page), ..Self::default() }
    }

    pub fn topic(topic: Topic) -> Self {
        Self { topic, ..Self::default() }
    }

    pub fn strip(self, strip: usize) -> Self {
        Self { strip: Some(strip), ..self }
    }

    pub fn column(self, column: usize) -> Self {
        Self { column: Some(column), ..self }
    }

    pub fn mode(self, mode: usize) -> Self {
        Self { mode: Some(mode), ..self }
    }

    pub fn address(self, address: Address) -> Self {
        Self { address: Some(address), ..self }
    }

    /// The columns that the problem covers, which may be none.
    pub fn columns(&self) -> Range<usize> {
        self.column.map_or(0..0, |first| first..self.last_column.unwrap_or(first) + 1)
    }

    /// The place as people count: `page "Main", strip 3, column 4, in 640x480@60`.
    pub fn describe(&self, design: &Design) -> String {
        let page = self.page.and_then(|id| design.page_index(id)).map(|index| &design.pages[index]);
        let parts = [
            page.map(|page| format!("page \"{}\"", page.name)),
            self.strip.map(|strip| describe_strip(design, page, strip)),
            self.column.map(|first| match self.columns().len() {
                1 => format!("column {}", first + 1),
                count => format!("columns {}–{}", first + 1, first + count),
            }),
            self.mode
                .and_then(|mode| design.setup.modes.get(mode))
                .map(|mode| format!("in {}", mode.video.name)),
        ];
        parts.into_iter().flatten().collect::<Vec<_>>().join(", ")
    }
}

/// What the design calls one of the strips of the expanded `page`.
fn describe_strip(design: &Design, page: Option<&Arc<Page>>, strip: usize) -> String {
    let numbered = |index: usize| format!("strip {}", index + 1);
    let Some(page) = page.filter(|page| page.has_structure()) else { return numbered(strip) };
    let of_master = |index| {
        format!("master \"{}\", {}", page.master.as_deref().unwrap_or_default(), numbered(index))
    };
    let above = design.master_of(page).map_or(0, |master| master.above.len());
    let expansion = design.expand(page);
    match expansion.strips.get(strip).map(|source| source.origin) {
        Some(Origin::Own(index)) => match &*page.strips[index] {
            Strip::Row(row) => format!("row \"{}\"", row.name),
            Strip::Grid(_) => {
                let first = expansion.strip_of(Origin::Own(index)).unwrap_or(strip);
                format!("{}, line {} of the grid", numbered(index), 1 + strip - first)
            }
            Strip::Spacing(_) | Strip::Text(_) => numbered(index),
        },
        Some(Origin::Above(index)) => of_master(index),
        Some(Origin::Filler) => of_master(above),
        Some(Origin::Below(index)) => of_master(above + 1 + index),
        None => numbered(strip),
    }
}

/// An error or a warning about a design.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Problem {
    pub code: ProblemCode,
    pub severity: Severity,
    pub place: Place,
    /// What is wrong, as a whole sentence.
    pub cause: String,
    /// What to do about it, as a whole sentence.
    pub remedy: String,
}

impl Problem {
    pub fn error(
        code: ProblemCode,
        place: Place,
        cause: impl Into<String>,
        remedy: impl Into<String>,
    ) -> Self {
        Self { code, severity: Severity::Error, place, cause: cause.into(), remedy: remedy.into() }
    }

    pub fn warning(
        code: ProblemCode,
        place: Place,
        cause: impl Into<String>,
        remedy: impl Into<String>,
    ) -> Self {
        Self { severity: Severity::Warning, ..Self::error(code, place, cause, remedy) }
    }

    pub fn is_error(&self) -> bool {
        self.severity == Severity::Error
    }

    /// Whether a list of allowed codes silences the problem.
    pub fn is_allowed(&self, allow: &BTreeSet<ProblemCode>) -> bool {
        allow.contains(&self.code) && (!self.is_error() || self.code.is_about_a_rating())
    }

    /// The problem's cause and remedy, as one text.
    pub fn text(&self) -> String {
        format!("{} {}", self.cause, self.remedy)
    }

    /// The problem's place, cause and remedy, as one text.
    pub fn message(&self, design: &Design) -> String {
        match self.place.describe(design).as_str() {
            "" => self.text(),
            place => format!("{place}: {}", self.text()),
        }
    }
}

/// The problems in their order, each only where it first occurs.
pub(super) fn without_repeats<'a>(
    problems: impl IntoIterator<Item = &'a Problem>,
) -> Vec<&'a Problem> {
    let mut distinct = Vec::new();
    let mut seen = HashSet::new();
    for problem in problems {
        let is_new = seen.insert(problem);
        if is_new {
            distinct.push(problem);
        }
    }
    distinct
}
