//! What differs between two designs, for someone who will use the product and not read its file.
//!
//! Things are matched by name, and pages are compared once they are expanded. So the order in a
//! file is no difference, and an edit of a style or a master shows on the pages that it changes.
//!
//! Structs are taken apart field by field where they are compared, so that a new field does not
//! compile until it has its place here.

mod change;
mod facts;
mod glyphs;
mod languages;
mod page;
mod pages;
mod pairing;
mod scene;
mod settings;
mod shot;
mod side;
mod values;

#[cfg(test)]
mod tests;

use std::fmt;

pub use change::{Change, Edit};
pub use pages::PageDiff;
pub use scene::Scene;
use serde::Serialize;
pub use shot::Shot;

use crate::design::Design;
use crate::util::text::counted;
use languages::Languages;
use side::Side;

/// All that differs between an old design and a new one.
#[derive(Serialize)]
pub struct Diff {
    /// The changes that belong to no one page.
    pub changes: Vec<Change>,
    /// The pages that differ: those of the new design in its order, and then those that it lacks.
    pub pages: Vec<PageDiff>,
    /// The old design and the new one. Every pair in this module has that order.
    #[serde(skip)]
    designs: [Design; 2],
}

impl Diff {
    pub fn new(old: &Design, new: &Design) -> Self {
        let mut sides = [old, new].map(Side::new);
        // Each step may find new names, in which the later steps then speak of the old design.
        let languages = Languages::of([old, new]);
        sides[0].renames.languages = languages.pairing.renames();
        let glyphs = glyphs::pair([old, new]);
        sides[0].renames.glyphs = glyphs.renames();
        let values = values::pair(&sides);
        sides[0].renames.values = values.renames();
        let pages = pages::pair([old, new]);
        sides[0].renames.pages = pages.renames();

        let (value_changes, changed_values) = values::changes(&sides, &values, &languages);
        let (page_diffs, of_errors) = pages::diffs(&sides, &pages, &languages, &changed_values);
        let mut changes = Vec::from_iter(of_errors);
        changes.extend(settings::changes(&sides));
        changes.extend(languages.changes(&sides));
        changes.extend(value_changes);
        changes.extend(glyphs::changes([old, new], &glyphs));
        changes.extend(pages::change_of_loads([old, new], &page_diffs));
        Self { changes, pages: page_diffs, designs: [old.clone(), new.clone()] }
    }

    pub fn is_empty(&self) -> bool {
        self.changes.is_empty() && self.pages.is_empty()
    }

    /// The whole in one sentence: `2 pages changed, 1 page added, 3 other changes.`
    pub fn summary(&self) -> String {
        if self.is_empty() {
            return "No difference.".into();
        }
        let of_pages = [Edit::Changed, Edit::Renamed, Edit::Added, Edit::Removed].map(|edit| {
            let count = self.pages.iter().filter(|page| page.edit == edit).count();
            (count > 0).then(|| format!("{} {edit}", counted(count, "page")))
        });
        let mut parts: Vec<_> = of_pages.into_iter().flatten().collect();
        if !self.changes.is_empty() {
            parts.push(counted(self.changes.len(), "change") + " to the whole design");
        }
        parts.join(", ") + "."
    }

    /// The pictures of a scene, before and after. A page that was added or removed has only one.
    pub fn shots(&self, scene: &Scene) -> [Option<Shot>; 2] {
        shot::of_scene(&self.designs, scene)
    }
}

/// Each change on a line, below the heading of its page.
impl fmt::Display for Diff {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let whole = (!self.changes.is_empty()).then(|| ("Whole design".into(), &self.changes));
        let pages = self.pages.iter().map(|page| (page.heading(), &page.changes));
        for (heading, changes) in whole.into_iter().chain(pages) {
            writeln!(f, "{heading}")?;
            changes.iter().try_for_each(|change| writeln!(f, "  {change}"))?;
        }
        Ok(())
    }
}
