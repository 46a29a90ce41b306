//! Following an edit gives what compiling afresh does, with less work.

use super::*;

#[test]
fn an_edit_encodes_only_the_pages_that_it_touches() {
    let mut design = design(Chip::Stv9421, DOT, &[&text("A"), &text("{dot}"), &text("C")]);
    let before = Compiled::new(&design);
    design.page_mut(0).strips.insert(0, Arc::new(Strip::spacing(50)));
    let id = design.glyphs.named("dot").unwrap();
    design.glyphs.change(id, |glyph| glyph.dots.set(5, 5, true));
    let after = before.follow(&design, MenuState::opening(0));
    assert_eq!(
        [0, 1, 2].map(|page| Arc::ptr_eq(before.page(page), after.page(page))),
        [false, false, true]
    );
    for page in 0..3 {
        assert_eq!(raster(&after, page, 0), raster(&Compiled::new(&design), page, 0));
    }
}

#[test]
fn while_a_search_runs_the_edited_page_shows_as_it_will_afterwards() {
    let mut design =
        crate::internals::samples::tight_design(1, pack::samples::Fullness::ToTheLastByte);
    let (wake, woken) = std::sync::mpsc::channel();
    let mut live =
        LiveCompiler::new(&design, MenuState::default(), Arc::new(move || _ = wake.send(())));
    let last = design.pages[0].strips.len() - 1;
    design.page_mut(0).text_mut(last).unwrap().cells.insert(0, Default::default());

    assert!(live.update(&design, MenuState::default()) && !live.compiled().is_settled());
    let meanwhile = raster(live.compiled(), 0, 0);
    woken.recv().unwrap();
    assert!(live.update(&design, MenuState::default()) && live.compiled().loads().len() == 2);
    assert!(
        meanwhile == raster(live.compiled(), 0, 0)
            && meanwhile == raster(&Compiled::new(&design), 0, 0)
    );
}

#[test]
fn the_problems_of_links_follow_every_kind_of_edit() {
    let edits: [fn(&mut Design); 4] = [
        |design| design.page_mut(1).items[0].action = Action::Back,
        |design| design.pages.swap(0, 2),
        |design| design.page_mut(1).name = "Renamed".into(),
        // This moves the item that now leads nowhere.
        |design| design.page_mut(2).text_mut(1).unwrap().cells.insert(0, Default::default()),
    ];
    let problems = |compiled: &Compiled| compiled.problems().cloned().collect::<Vec<_>>();
    let mut design = crate::internals::samples::linked_menu(3);
    let mut compiled = Compiled::new(&design);
    for edit in edits {
        edit(&mut design);
        compiled = compiled.follow(&design, compiled.menu_state());
        assert_eq!(problems(&compiled), problems(&Compiled::new(&design)));
    }
    assert!(compiled.has_errors());
}

#[test]
fn after_a_change_of_many_pages_the_shown_one_is_encoded_first_and_the_rest_when_settled() {
    let mut design = crate::internals::samples::menu_of_rows(20);
    let position = PagePosition { page: design.pages[7].id, scroll: 0, selected: None };
    let state = MenuState { page_position: Some(position), ..MenuState::default() };
    let widths = |compiled: &Compiled| {
        [0, 7, 19].map(|page| compiled.page(page).page.text(1).unwrap().cells.len())
    };
    let old = Compiled::in_state(&design, state);
    design.master_mut(0).width = 30;
    let waiting = old.follow(&design, state);
    assert_eq!((widths(&waiting), waiting.is_settled()), ([24, 30, 24], false));
    assert_eq!(widths(&waiting.follow(&design, state)), [24, 30, 24]);
    let settled = waiting.settle();
    assert_eq!((widths(&settled), settled.is_settled()), ([30; 3], true));
    assert!(raster(&settled, 19, 0) == raster(&Compiled::in_state(&design, state), 19, 0));
}
