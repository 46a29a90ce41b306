//! A design as tables, with the names that go with their numbers.

use super::builder;
use super::outline::{Needs, Roots};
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
    pub needs: Needs,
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
        let (tables, roots, needs) = builder::build(compiled);
        Ok(Self { design: compiled.expanded().clone(), tables, roots, needs })
    }

    pub fn table_bytes(&self) -> usize {
        self.tables.bytes.len()
    }
}
