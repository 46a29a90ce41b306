//! The names in C that a design has chosen, which nothing that joins it may bring along.

use strum::VariantArray;

use crate::design::c_names::Kind;
use crate::design::{Design, MenuRow};

pub struct UsedCNames(Vec<(Kind, String)>);

impl UsedCNames {
    pub fn of(design: &Design) -> Self {
        let mut used = Vec::new();
        for &kind in Kind::VARIANTS.iter().filter(|kind| kind.can_have_c_name()) {
            let chosen = design.named(kind).into_iter().filter_map(|thing| thing.c_name);
            used.extend(chosen.map(|c_name| (kind, c_name.to_owned())));
        }
        for row in design.pages.iter().flat_map(|page| page.rows()) {
            used.extend(Self::kinds_of(row).filter_map(|kind| Some((kind, row.c_name.clone()?))));
        }
        Self(used)
    }

    /// What a row's `c_name` names: its text, and its item unless it is a text alone.
    pub fn kinds_of(row: &MenuRow) -> impl Iterator<Item = Kind> + use<> {
        let has_text = row.has_firmware_text();
        let item = (row.action.is_some() || !has_text).then_some(Kind::Item);
        item.into_iter().chain(has_text.then_some(Kind::Text))
    }

    pub fn has(&self, kind: Kind, c_name: &str) -> bool {
        self.0.iter().any(|(own_kind, own)| *own_kind == kind && own == c_name)
    }
}
