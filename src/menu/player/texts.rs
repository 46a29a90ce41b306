//! The texts that the firmware or the user fills in. `index` counts the design's texts.

use super::Player;
use crate::design::TextCode;

impl Player {
    fn text_code(&self, index: usize) -> Option<TextCode> {
        self.program.design.firmware_texts().get(index).map(|slot| TextCode::of(slot))
    }

    /// A text without its trailing spaces. What the user has yet to confirm does not count.
    pub fn text(&self, index: usize) -> String {
        let decode = |code: TextCode| code.decode(&self.state.texts[self.text_cells(index)]);
        self.text_code(index).map_or_else(String::new, decode)
    }

    pub fn set_text(&mut self, index: usize, text: &str) {
        let Some(code) = self.text_code(index) else { return };
        self.set_cells(index, &code.encode(text, self.text_cells(index).len()));
    }

    /// The text as firmware gets it. Only one with further letters is sure to be UTF-8.
    pub(super) fn text_bytes(&self, index: usize) -> Vec<u8> {
        if self.text_code(index).is_some_and(|code| code.beyond_ascii().next().is_some()) {
            return self.text(index).into_bytes();
        }
        let cells = &self.state.texts[self.text_cells(index)];
        cells[..cells.iter().rposition(|&byte| byte != b' ').map_or(0, |last| last + 1)].into()
    }

    /// Like [`Player::set_text`], for what [`Player::text_bytes`] gave.
    pub(super) fn set_text_bytes(&mut self, index: usize, bytes: &[u8]) {
        if self.text_code(index).is_some_and(|code| code.beyond_ascii().next().is_some()) {
            return self.set_text(index, &String::from_utf8_lossy(bytes));
        }
        let mut cells = bytes.to_vec();
        cells.resize(self.text_cells(index).len(), b' ');
        self.set_cells(index, &cells);
    }

    fn set_cells(&mut self, index: usize, cells: &[u8]) {
        let places = self.text_cells(index);
        if self.state.texts[places.clone()] == *cells {
            return self.retry();
        }
        self.state.texts[places].copy_from_slice(cells);
        self.refresh();
    }
}
