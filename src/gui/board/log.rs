//! The bus log: each write, with what the source map says that it is.

use crate::gui::desk::Desk;
use crate::gui::dialogs::FileRequest;
use crate::signal::Transaction;
use crate::tv::tea5040::Word;

/// Of the log, the newest are kept.
const MOST_LOGGED: usize = 20_000;

impl Desk {
    pub(super) fn log(&mut self, transaction: Transaction) {
        let design = self.work.compiled().design();
        let run =
            design.chip().overhear(&transaction.sent_bytes()).filter(|run| !run.bytes.is_empty());
        let meaning = match (&transaction, run) {
            (&Transaction::NineBit(word), _) => format!("TEA5040: {}", Word(word).describe()),
            (_, Some(run)) => self.work.shown().linked.describe(&run, design),
            (_, None) => return,
        };
        self.board.log.drain(..self.board.log.len().saturating_sub(MOST_LOGGED - 1));
        self.board.log.push_back((transaction, meaning));
    }

    pub fn save_log(&mut self) {
        // A page's name must not break out of its comment.
        let line = |(transaction, meaning): &(Transaction, String)| {
            format!("{transaction}  # {}\n", meaning.replace(char::is_control, " "))
        };
        let text: String = self.board.log.iter().map(line).collect();
        self.choose_file(
            FileRequest::save("Save the bus log", &["i2c"], "bus.i2c".into()),
            move |desk, path| {
                desk.write_in_background(path, || text.into());
            },
        );
    }
}
