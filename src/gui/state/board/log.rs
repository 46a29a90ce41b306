//! The bus log: each write, with what its job's legend says that it is.

use super::BoardLink;
use crate::export::annotated_bus_log;
use crate::signal::Transaction;
use crate::tv::tea5040::Word;

/// The log keeps this many of the newest writes.
const MOST_LOGGED: usize = 20_000;

impl BoardLink {
    pub(super) fn log(&mut self, transaction: Transaction) {
        let Some(legend) = self.legend() else { return };
        let run = legend
            .chip()
            .decode_write(&transaction.sent_bytes())
            .filter(|run| !run.bytes.is_empty());
        let meaning = match (&transaction, run) {
            (&Transaction::NineBit(word), _) => format!("TEA5040: {}", Word(word).describe()),
            (_, Some(run)) => legend.describe(&run),
            (_, None) => return,
        };
        self.log.drain(..self.log.len().saturating_sub(MOST_LOGGED - 1));
        self.log.push_back((transaction, meaning));
    }

    /// The log as text, with each write's meaning as a comment.
    pub fn log_text(&self) -> String {
        annotated_bus_log(&self.log)
    }
}
