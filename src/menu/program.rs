//! A design as tables, with the names that go with their numbers.

use super::builder;
use super::numbered::texts;
use super::roots::Roots;
use super::tables::Tables;
use crate::compile::{Compiled, Problem};
use crate::design::Design;

/// A design as the tables that both players interpret.
#[derive(Clone, Debug)]
pub struct Program {
    pub design: Design,
    pub tables: Tables,
    pub roots: Roots,
}

impl Program {
    /// Builds the tables. `languages` has the design compiled for each of its languages. The first
    /// error of any is returned.
    pub fn new(languages: &[Compiled]) -> Result<Self, Box<Problem>> {
        if let Some(error) =
            languages.iter().flat_map(Compiled::problems).find(|problem| problem.is_error())
        {
            return Err(Box::new(error.clone()));
        }
        let (mut tables, mut roots) = builder::build(languages, size_of::<u16>())?;
        if tables.bytes.len() > u16::MAX.into() {
            (tables, roots) = builder::build(languages, size_of::<u32>())?;
        }
        Ok(Self { design: languages[0].design().clone(), tables, roots })
    }

    pub fn table_bytes(&self) -> usize {
        self.tables.bytes.len()
    }

    /// Where the text with this number starts among all texts.
    pub(super) fn text_start(&self, number: usize) -> usize {
        self.tables.word(self.roots.texts + number * size_of::<u16>()).into()
    }

    /// The length of all texts together.
    pub fn text_bytes(&self) -> usize {
        self.text_start(texts(&self.design).len())
    }
}
