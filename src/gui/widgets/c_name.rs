//! The field for what the exported C calls a thing, above the whole name that results.

use std::fmt::Debug;
use std::hash::Hash;
use std::sync::Arc;

use eframe::egui::{Id, Label, RichText, Ui};

use super::form::{self, Title};
use super::{detail, theme};
use crate::design::Design;
use crate::design::c_names::{Directory, Kind, Named};
use crate::util::identifiers::{in_capitals, is_valid_ending};

const EXPLANATION: &str =
    "The end of its name in the exported C. Without one, that follows its own name.";

/// Adds the rows for a `c_name` to a form. It names things of these `kinds`, which `is_it` finds in
/// the `expanded` design. Until one is given, the rows are among the engineer's details.
pub fn rows(
    ui: &mut Ui,
    (title, subject): (&str, impl Hash + Debug),
    c_name: &mut Option<String>,
    (expanded, kinds): (&Design, &[Kind]),
    is_it: impl Fn(Named) -> bool,
) {
    if c_name.is_none() && !detail::shows_bytes(ui) {
        return;
    }
    let present = c_name.as_deref().unwrap_or_default();
    let field = |ui: &mut Ui| form::text(ui, subject, present, form::LINE_WIDTH);
    if let Some(typed) = form::row(ui, Title::explained(title, EXPLANATION), "", field) {
        *c_name = ending(&typed, kinds);
    }
    for &kind in kinds {
        let directory = directory(ui, expanded, kind);
        let Some(index) = directory.position(&is_it) else { continue };
        form::row(ui, "", "", |ui| identifier(ui, directory.identifier(index)));
        if let Some(rival) = directory.rival(index) {
            let text = format!("That is already the name in C of \"{rival}\".");
            form::remark(ui, RichText::new(text).color(theme::colours(ui).warning));
        }
    }
}

/// The identifiers of one kind, which are kept from frame to frame.
fn directory(ui: &Ui, expanded: &Design, kind: Kind) -> Arc<Directory> {
    let id = Id::unique(("C names", kind));
    let known = ui.data(|data| data.get_temp::<Arc<Directory>>(id));
    known.filter(|known| known.holds_for(expanded)).unwrap_or_else(|| {
        let directory = Arc::new(Directory::new(expanded, kind));
        ui.data_mut(|data| data.insert_temp(id, directory.clone()));
        directory
    })
}

/// A name of the exported C, cut to the width of a form.
pub fn identifier(ui: &mut Ui, name: &str) {
    ui.set_max_width(form::LINE_WIDTH + 16.0);
    ui.add(Label::new(RichText::new(name).monospace().size(11.0).weak()).truncate());
}

/// What was typed, as C takes it after the prefix.
fn ending(typed: &str, kinds: &[Kind]) -> Option<String> {
    let typed = typed.trim();
    let after_prefix = |kind: &Kind| typed.strip_prefix(&format!("{}_", kind.prefix()));
    let ending = kinds.iter().find_map(after_prefix).unwrap_or(typed);
    if is_valid_ending(ending) { Some(ending.into()) } else { in_capitals(ending) }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn whatever_is_typed_becomes_an_ending_that_c_takes() {
        let endings = ["Gain_2", " OSD_VALUE_GAIN ", "höhe links", " "];
        let endings = endings.map(|typed| ending(typed, &[Kind::Value]).unwrap_or_default());
        assert_eq!(endings, ["Gain_2", "GAIN", "HOHE_LINKS", ""]);
    }
}
