//! Long random sequences of everything that the editor can do.

use std::collections::HashMap;

use proptest::collection::vec;
use proptest::prelude::*;

use super::steps::{Step, steps};
use super::wholeness::{assert_distinct_in_c, assert_whole};
use super::*;
use crate::compile::Problem;
use crate::design::examples::EXAMPLES;
use crate::design::samples::structured::design_text;
use crate::design::{Glyph, file};
use crate::util::property::cases;

/// The design with the ids that reading gives to pages and glyphs, in whose numbers a file has no
/// say.
fn with_fresh_ids(design: &Design) -> Design {
    let mut fresh = Design { glyphs: Default::default(), ..design.clone() };
    let add = |(id, glyph): (_, &Arc<Glyph>)| (id, fresh.glyphs.push(Glyph::clone(glyph)));
    let ids: HashMap<_, _> = design.glyphs.iter().map(add).collect();
    fresh.change_cells(|mut cell| {
        if let Content::Tile(tile) = &mut cell.content {
            tile.glyph = ids[&tile.glyph];
        }
        cell
    });
    for index in 0..fresh.pages.len() {
        fresh.page_mut(index).id = PageId(index as u32);
    }
    fresh
}

fn assert_survives_saving(design: &Design) {
    let (design, reopened) = (with_fresh_ids(design), file::parse(&file::to_text(design)).unwrap());
    let pages = design.pages.iter().zip(&reopened.pages);
    for (strip, reopened) in
        pages.flat_map(|(page, reopened)| page.strips.iter().zip(&reopened.strips))
    {
        let cells = |strip: &Strip| strip.as_text().map_or(Vec::new(), |text| text.cells.clone());
        cells(strip).iter().zip(&cells(reopened)).for_each(|(old, new)| assert_eq!(old, new));
        assert_eq!(strip, reopened);
    }
    assert_eq!(design.masters, reopened.masters);
    assert!(design == reopened, "the design changed when it was reopened");
}

fn check_sequence(design: Design, steps: &[Step]) {
    /// Compiling and saving are too slow to do after every step.
    const STEPS_BETWEEN_SAVES: usize = 20;
    let mut editor = Editor::new(design);
    let mut clip = editor.copy();
    let mut states = vec![editor.design.clone()];
    let mut compiled = Compiled::new(&editor.design);
    for batch in steps.chunks(STEPS_BETWEEN_SAVES) {
        for step in batch {
            (step.run)(&mut editor, &mut clip);
            if states.last() != Some(&editor.design) {
                assert_whole(&editor.design, |_, _| true);
                assert_distinct_in_c(&editor.design);
                states.push(editor.design.clone());
            }
        }
        compiled = compiled.follow(&editor.design, editor.menu_state());
        let view = View { page: editor.page_index(), mode: 0 };
        assert!(compiled.link(view).image.has_registers());
        assert_whole(&editor.design, |page, code| {
            let is_its = |own: &Problem| own.code == code && own.place.page == Some(page.id);
            compiled.problems().any(is_its) || Compiled::new(&editor.design).problems().any(is_its)
        });
        assert_survives_saving(&editor.design);
    }
    for state in states.iter().rev().skip(1) {
        editor.undo();
        assert!(editor.design == *state, "{:?} is not one step", editor.redo_label());
    }
    for _ in &states {
        editor.redo();
    }
    assert!(Some(&editor.design) == states.last(), "redo does not lead back to the last design");
}

proptest! {
    #![proptest_config(cases(14))]

    #[test]
    fn any_edits_of_the_examples_leave_them_whole_undo_redo_and_survive_saving(
        example in 0..EXAMPLES.len(),
        steps in vec(steps(), 1..300),
    ) {
        check_sequence(EXAMPLES[example].design(), &steps);
    }
}

proptest! {
    #![proptest_config(cases(48))]

    #[test]
    fn any_edits_of_random_menus_leave_them_whole_undo_redo_and_survive_saving(
        text in design_text(),
        is_of_cells in prop::bool::weighted(0.3),
        steps in vec(steps(), 1..60),
    ) {
        let mut design = file::parse(&text).unwrap();
        if is_of_cells {
            (0..design.pages.len()).for_each(|page| detach::detach_page(&mut design, page));
        }
        check_sequence(design, &steps);
    }
}
