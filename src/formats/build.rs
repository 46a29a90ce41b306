//! Every form in which a memory image can be written.

use std::path::Path;

use strum::IntoEnumIterator;

use super::Dump;
use super::memory::Form;
use super::source_code::{Language, Listing};
use crate::compile::{Compiled, View};
use crate::files;
use crate::signal::Screen;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Target {
    Memory(Form),
    Code(Language),
}

impl Target {
    pub fn all() -> impl Iterator<Item = Self> {
        Form::iter().map(Self::Memory).chain([Language::C, Language::Rust].map(Self::Code))
    }

    /// The first is the usual one.
    pub fn extensions(self) -> &'static [&'static str] {
        match self {
            Self::Memory(form) => form.extensions(),
            Self::Code(Language::C) => &["h"],
            Self::Code(Language::Rust) => &["rs"],
        }
    }

    pub fn named_by(path: &Path) -> Option<Self> {
        Self::all().find(|target| target.extensions().contains(&files::extension(path).as_str()))
    }

    pub fn of_dump(self, dump: &Dump, screen: &Screen) -> Vec<u8> {
        match self {
            Self::Memory(form) => form.write(dump, screen),
            Self::Code(language) => Listing::of_image(&dump.image, screen).write(language).into(),
        }
    }

    /// The load that holds the page, with the registers set to show it.
    pub fn of_page(self, compiled: &Compiled, view: View) -> Vec<u8> {
        let linked = compiled.link(view);
        let screen = &compiled.backend().screens[view.mode];
        match self {
            Self::Memory(form) => form.write(&linked.image.into(), screen),
            Self::Code(language) => {
                Listing::of_image(&linked.image, screen).with_names(compiled, &linked).write(language).into()
            }
        }
    }
}
