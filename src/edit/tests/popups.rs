//! Pop-ups, and the pages that are made from them.

use super::*;
use crate::edit::outline::{Node, Outline};

fn editor() -> Editor {
    let mut editor = Editor::new(Editor::starter_menu(Chip::Stv9421));
    editor.show_page(0);
    editor.add_page_from(Starter::PopUp);
    editor.type_text("Loudness");
    editor
}

#[test]
fn a_new_one_is_named_by_its_title_times_out_and_has_a_heading_in_the_outline() {
    let editor = editor();
    let page = editor.source_page();
    assert_eq!((&*page.name, page.popup, page.timeout_seconds), ("Loudness", true, Some(3)));
    assert!(editor.design.menu.value("Loudness").is_some());
    assert_eq!(Compiled::new(editor.design()).problems().next(), None);
    let lines = Outline::new(editor.design()).lines(editor.design(), &Default::default());
    let nodes = Vec::from_iter(lines.iter().map(|line| line.node));
    assert!(nodes.windows(2).any(|pair| pair == [Node::PopUps, Node::Page(1)]));
    assert!(!nodes.contains(&Node::Unreached));
}

#[test]
fn only_a_duplicate_of_one_is_one_too() {
    type Operation = fn(&mut Editor);
    let ways: [(Operation, bool); 4] = [
        (Editor::add_page, false),
        (|editor| editor.add_row_of(RowKind::Submenu), false),
        (
            |editor| {
                editor.add_row_of(RowKind::Command);
                editor.make_pages_for_items();
            },
            false,
        ),
        (Editor::duplicate_page, true),
    ];
    for (make_page, is_popup) in ways {
        let mut editor = editor();
        make_page(&mut editor);
        let page = &editor.design.pages[2];
        assert_eq!(editor.design.pages.len(), 9);
        assert_eq!((page.popup, page.timeout_seconds.is_some()), (is_popup, is_popup));
    }
}
