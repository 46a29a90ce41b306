//! A design as tables, with the names that go with their numbers.

use super::builder;
use super::roots::Roots;
use super::tables::Tables;
use crate::compile::{Compiled, Problem};
use crate::design::{Design, ProblemCode};

/// A design as the tables that both players interpret.
#[derive(Clone, Debug)]
pub struct Program {
    /// The design, with its pages expanded.
    pub design: Design,
    pub tables: Tables,
    pub roots: Roots,
}

impl Program {
    /// Builds the tables for all languages of a design that is `compiled` in any one. The caller
    /// has made sure that no language has an error. This fails with the first of the firmware's
    /// limits that the design is over.
    pub fn new(compiled: &Compiled) -> Result<Self, Box<Problem>> {
        let is_fatal = |problem: &&Problem| problem.code == ProblemCode::FirmwareLimit;
        if let Some(limit) = compiled.problems_allowed_or_not().find(is_fatal) {
            return Err(Box::new(limit.clone()));
        }
        let (tables, roots) = builder::build(compiled, size_of::<u16>())
            .or_else(|| builder::build(compiled, size_of::<u32>()))
            .expect("no design within the limits has 4 GB of tables");
        Ok(Self { design: compiled.expanded().clone(), tables, roots })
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
        self.text_start(self.design.firmware_texts().len())
    }
}
