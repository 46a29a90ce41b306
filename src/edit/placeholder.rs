//! The two lines that a new design of one page starts with, and that a picture replaces.

use super::{Clip, Editor, GridPosition};
use crate::chip::Chip;
use crate::design::{Background, Content, Design};
use crate::signal::Colour;

const LINES: [(&str, Colour, Background); 2] = [
    (" MENU", Colour::Black, Background::Cyan),
    (" Click and type", Colour::White, Background::Blue),
];

impl Editor {
    /// A design with one page: a title and a line of text, in the middle of the screen.
    pub fn starter(chip: Chip) -> Design {
        let mut editor = Self::new(Design::empty(chip));
        let corner = editor.focus.caret;
        for (row, (text, fg, bg)) in (corner.row..).zip(LINES) {
            editor.set_caret(GridPosition { row, ..corner });
            editor.pen.style.fg = fg;
            editor.pen.style.bg = bg;
            editor.type_text(&format!("{text:18}"));
        }
        editor.centre_page();
        let mut design = editor.design;
        let delay = design.page_mut(0).horizontal_delay.take();
        design.setup_mut().modes[0].registers.horizontal_delay = delay;
        design
    }

    /// Whether the page has nothing but the lines that it started with, as they were.
    pub fn shows_placeholder(&self) -> bool {
        let cells = self.page().texts().flat_map(|(_, text)| &text.cells);
        let shown = cells
            .filter(|cell| cell.content != Content::SPACE)
            .map(|cell| (cell.content, cell.style.fg, cell.style.bg));
        let untouched = LINES.into_iter().flat_map(|(text, fg, bg)| {
            let letters = text.chars().filter(|&letter| letter != ' ');
            letters.map(move |letter| (Content::Letter(letter), fg, bg))
        });
        self.page().items.is_empty() && self.master().is_none() && shown.eq(untouched)
    }

    /// Puts a picture's cells at the caret, and selects them. If they would land on the
    /// placeholder, they replace it, in the middle of the screen.
    pub fn place_picture(&mut self, clip: &Clip) {
        let placeholder = self.grid.inked(self.page()).filter(|_| self.shows_placeholder());
        let replaces = placeholder.is_some_and(|placeholder| {
            let mut trial = self.fork();
            trial.paste(clip);
            trial.area().spots().any(|spot| placeholder.contains(spot))
        });
        self.in_one_step(|editor| {
            if replaces {
                editor.clear_page();
            }
            editor.paste_over(clip);
            if replaces {
                editor.centre_page();
                editor.select_all();
            }
        });
    }
}
