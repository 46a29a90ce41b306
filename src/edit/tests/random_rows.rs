//! Random work on rows, grids and masters.

use proptest::prelude::*;
use strum::VariantArray;

use crate::chip::Chip;
use crate::compile::Compiled;
use crate::design::samples::menu_with_structure;
use crate::design::{Design, ProblemCode, file};
use crate::edit::{Border, Editor, GridPosition, Margin, Motion, RowKind, Starter};
use crate::util::property::cases;

fn pick<T: Copy>(options: &[T], number: usize) -> T {
    options[number % options.len()]
}

/// A spot on what the page shows.
fn spot(editor: &Editor, number: usize) -> GridPosition {
    let area = editor.grid.inked(editor.page()).unwrap_or(editor.grid.whole());
    pick(&area.spots().collect::<Vec<_>>(), number)
}

fn act(editor: &mut Editor, (operation, a, b): (u8, usize, usize)) {
    let row = editor.row_at_caret();
    match (operation, row) {
        (0..=3, _) => editor.click_at(spot(editor, a)),
        (4..=6, _) => editor.type_text(pick(&["a", "Input", "é 2", " ", "{=x}\"", "Page 3"], a)),
        (7..=8, _) => editor.new_line(),
        (9..=10, _) => (0..=a % 9).for_each(|_| editor.backspace()),
        (11, _) => editor.delete(),
        (12, _) => editor.move_caret(pick(&[Motion::Left, Motion::Down, Motion::End], a), b < 300),
        (13, _) => drop(editor.drag_row(editor.focus.caret, spot(editor, a))),
        (14, Some(_)) => editor.duplicate_strip(),
        (15, _) if editor.is_caret_laid_out() => editor.delete_strips(),
        (16..=17, Some(place)) => {
            editor.set_row_kind(place, pick(&RowKind::all_for(place).collect::<Vec<_>>(), a));
        }
        (18, _) => editor.add_grid(),
        (19, _) => {
            let glyph = editor.ensure_library_glyph(pick(&["sun", "mute"], a)).unwrap();
            editor.add_to_grid(glyph);
        }
        (20, _) => editor.add_page_from(pick(Starter::VARIANTS, a)),
        (21, _) => editor.show_page(a % editor.design.pages.len()),
        (22, _) => editor.widen_master(a as isize % 41 - 25),
        (23, _) => editor.widen_master_leftwards(a as isize % 41 - 25),
        (24, _) => editor.add_to_master(pick(&[Margin::Header, Margin::Footer], a)),
        (25, _) => editor.set_master_frame(pick(Border::VARIANTS, a)),
        (26, _) => editor.new_master(),
        (27, _) => editor.set_page_master(None),
        (28, _) => editor.detach_at_caret(),
        (29, _) => editor.language = a % editor.design.menu.language_count(),
        (30, _) => editor.undo(),
        _ => editor.add_row(),
    }
}

fn start(number: usize) -> Design {
    match number {
        0 => menu_with_structure(),
        1 => Design::empty(Chip::Stv9425),
        _ => Editor::starter_menu(pick(&[Chip::Stv9421, Chip::Stv9410], number)),
    }
}

proptest! {
    #![proptest_config(cases(48))]

    #[test]
    fn no_link_breaks_and_everything_saves_and_is_undone(
        design in 0..4usize,
        steps in prop::collection::vec((0..32u8, 0..1000usize, 0..1000usize), 40),
    ) {
        let first = start(design);
        let mut editor = Editor::new(first.clone());
        for step in steps {
            act(&mut editor, step);
        }
        let saved = file::to_text(editor.design());
        let opened = file::parse(&saved).map_err(|fault| format!("{fault}\n{saved}")).unwrap();
        prop_assert_eq!(file::to_text(&opened), saved);
        let compiled = Compiled::new(editor.design());
        let links = [ProblemCode::BrokenLink, ProblemCode::SharedText, ProblemCode::ValueRange];
        let broken = compiled.problems().find(|problem| links.contains(&problem.code));
        prop_assert!(broken.is_none(), "{broken:?}");
        while editor.undo_label().is_some() {
            editor.undo();
        }
        prop_assert!(*editor.design() == first);
    }
}
