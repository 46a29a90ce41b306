//! Every format in which a memory image can be written.

use std::path::Path;

use strum::IntoEnumIterator;

use super::source_code::{CodeLanguage, Listing};
use super::{Checked, Refusal};
use crate::compile::View;
use crate::formats::memory::MemoryFormat;
use crate::formats::{self, Dump, intel_hex, s_record};
use crate::signal::{Screen, Transaction};
use crate::upload::Plan;
use crate::util::files;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ImageFormat {
    Memory(MemoryFormat),
    Code(CodeLanguage),
}

impl ImageFormat {
    fn all() -> impl Iterator<Item = Self> {
        MemoryFormat::iter()
            .map(Self::Memory)
            .chain([CodeLanguage::C, CodeLanguage::Rust].map(Self::Code))
    }

    /// The extensions that stand for the format, with the usual one first.
    pub fn extensions(self) -> &'static [&'static str] {
        match self {
            Self::Memory(format) => format.extensions(),
            Self::Code(CodeLanguage::C) => &["h"],
            Self::Code(CodeLanguage::Rust) => &["rs"],
        }
    }

    pub fn named_by(path: &Path) -> Option<Self> {
        Self::all().find(|format| format.extensions().contains(&files::extension(path).as_str()))
    }

    /// The file for bytes that were read from a board or from another file.
    pub fn of_dump(self, dump: &Dump, screen: &Screen) -> Vec<u8> {
        match self {
            Self::Memory(MemoryFormat::IntelHex) => intel_hex::write(dump).into(),
            Self::Memory(MemoryFormat::SRecords) => s_record::write(dump).into(),
            Self::Memory(MemoryFormat::Raw) => dump.image.ram_dump(),
            Self::Memory(MemoryFormat::BusLog) => bus_log(&Plan::full(&dump.image, screen)).into(),
            Self::Code(language) => Listing::of_image(&dump.image, screen).write(language).into(),
        }
    }

    /// The file for the load that holds a page, with the registers set to show that page.
    pub fn of_page(self, design: &Checked, view: View) -> Result<Vec<u8>, Refusal> {
        let compiled = design.without_errors()?;
        let linked = compiled.link(view);
        let screen = &compiled.backend().screens[view.mode];
        Ok(match self {
            Self::Memory(_) => self.of_dump(&linked.image.into(), screen),
            Self::Code(language) => Listing::of_image(&linked.image, screen)
                .with_names(compiled, &linked)
                .write(language)
                .into(),
        })
    }
}

/// The writes of `plan`, as the text of a bus log.
pub fn bus_log(plan: &Plan) -> String {
    let transactions: Vec<_> = plan.transactions().collect();
    let (hiding, rest) = transactions.split_at(plan.hide.len());
    formats::bus_log::write(hiding, rest)
}

/// A bus log with each transaction's meaning as a comment.
pub fn annotated_bus_log<'a>(
    entries: impl IntoIterator<Item = &'a (Transaction, String)>,
) -> String {
    // A page's name must not break out of its comment.
    let line = |(transaction, meaning): &(Transaction, String)| {
        format!("{transaction}  # {}\n", meaning.replace(char::is_control, " "))
    };
    entries.into_iter().map(line).collect()
}
