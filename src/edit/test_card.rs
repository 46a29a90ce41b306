//! A page that cannot be missed, for a board that verifies but shows nothing.

use std::sync::Arc;

use super::{Editor, GridPosition};
use crate::design::{Cell, Design, Display, Setup, Style};
use crate::signal::Colour;

impl Editor {
    /// Colour bars over the middle of the screen, for the board and the modes of `setup`.
    pub fn test_card(setup: &Setup) -> Design {
        let display =
            Display { black_screen: true, margin: Colour::Black.into(), ..Display::default() };
        let mut editor = Self::new(Design {
            setup: Arc::new(Setup { display, ..setup.clone() }),
            ..Design::empty(setup.chip)
        });
        let bar_cells = (editor.grid.columns / Colour::ALL.len()).max(1);
        let rows = editor.grid.rows.len();
        let middle = rows / 2;
        let bars = super::Area {
            rows: rows / 4..rows - rows / 4,
            columns: 0..bar_cells * Colour::ALL.len(),
        };
        let bar = |spot: GridPosition| Cell {
            style: Style {
                bg: Colour::ALL[7 - spot.column / bar_cells].into(),
                ..Style::default()
            },
            ..Cell::default()
        };
        editor.put("Test card", bars.spots().map(|spot| (spot, bar(spot))));
        editor.set_caret(GridPosition::new(middle, (bars.columns.len() / 2).saturating_sub(5)));
        editor.pen.style = Style { bg: Colour::Black.into(), ..Style::default() };
        editor.type_text(" TEST CARD ");
        editor.centre_page();
        editor.design
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::compile::Compiled;
    use crate::design::examples::EXAMPLES;

    #[test]
    fn the_test_card_suits_the_setup_of_every_example() {
        for example in EXAMPLES {
            let card = Editor::test_card(&example.design().setup);
            assert!(
                !Compiled::new(&card).has_errors() && card.cells().count() > 100,
                "{}",
                example.title
            );
        }
    }
}
