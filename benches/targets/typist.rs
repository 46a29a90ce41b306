//! The keys that the benchmarks press, and how quickly.

use std::time::Duration;

use osd_designer::internals::{Editor, Motion};

pub const KEY_PRESSES: usize = 200;
/// A very quick typist's pause, in which the packer's thread gets on with its search.
pub const PAUSE: Duration = Duration::from_millis(10);
/// The caret goes back to the start of its row after so many letters.
const WORD_LETTERS: usize = 10;

/// As the alphabet is no multiple of a word, each letter differs from the one that it replaces.
pub fn letter(press: usize) -> String {
    char::from(b'A' + (press % 26) as u8).into()
}

/// The typist overwrites, so that a label keeps its length however many keys are pressed.
pub fn return_after_a_word(editor: &mut Editor, press: usize) {
    editor.inserts_in_words = false;
    if press.is_multiple_of(WORD_LETTERS) {
        editor.move_caret(Motion::Home, false);
    }
}
