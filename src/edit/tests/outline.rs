//! The tree of pages and entries, and what can be done from it.

use std::collections::HashSet;

use crate::compile::Compiled;
use crate::design::samples::lines;
use crate::design::{ProblemCode, file};
use crate::edit::outline::{Destination, Node, Openers, Outline};
use crate::edit::{Editor, Entry};

fn editor() -> Editor {
    let text = r#"(format: 2, chip: Stv9421, pages: [
        (name: "Main", start: "b", strips: [
            Spacing(lines: 99),
            Row(label: "a", action: Open("Grid")),
            Row(label: "b", action: Open("Cells")),
            Row(label: "c"),
        ]),
        (name: "Grid", strips: [Grid(columns: 2, items: [
            (label: "g", action: Open("Cells")), (label: "h", action: Back, then: [Open("Cells")]),
        ])]),
        (name: "Ring", strips: [Row(label: "r", action: Open("Ring"))]),
        (name: "Cells", items: [
            (name: "x", action: Back), (name: "y", action: Open("Main")),
            (name: "no", action: Back), (name: "yes", action: Close),
        ], strips: [
            Text(spans: [(text: "X", item: "x")]),
            Text(spans: [(text: "Y", item: "y")]),
            Text(spans: [(text: "No", item: "no"), (text: "Yes", item: "yes")]),
        ]),
    ])"#;
    Editor::new(file::parse(text).unwrap())
}

fn nodes(editor: &Editor) -> Vec<(Node, String)> {
    let design = editor.design();
    let name = |node| match node {
        Node::Page(page) => design.pages[page].name.clone(),
        Node::Entry(page, entry) => entry.text(&design.pages[page], 0).into(),
        Node::Unreached => "|".into(),
        Node::PopUps => "^".into(),
    };
    let lines = Outline::new(design).lines(design, &HashSet::new());
    lines.into_iter().map(|line| (line.node, ">".repeat(line.depth) + &name(line.node))).collect()
}

fn tree(editor: &Editor) -> String {
    nodes(editor).into_iter().map(|(_, name)| name).collect::<Vec<_>>().join(" ")
}

fn node(editor: &Editor, name: &str) -> Node {
    nodes(editor).into_iter().find(|(_, own)| own.trim_start_matches('>') == name).unwrap().0
}

/// Drops one node before an entry or onto a page, and returns whether that is allowed.
fn drag(editor: &mut Editor, from: &str, to: &str) -> bool {
    let (outline, from) = (Outline::new(editor.design()), node(editor, from));
    let to = match node(editor, to) {
        Node::Entry(page, entry) => Destination::Before(page, entry),
        other => Destination::End(other.page().unwrap()),
    };
    let is_allowed = outline.can_move(editor.design(), from, to);
    if is_allowed {
        editor.move_node(&outline, from, to);
    }
    is_allowed
}

fn has_dead_link(editor: &Editor) -> bool {
    Compiled::new(editor.design()).problems().any(|problem| problem.code == ProblemCode::BrokenLink)
}

#[test]
fn a_page_is_below_its_nearest_opener_and_one_without_is_apart() {
    assert_eq!(tree(&editor()), "Main a >Grid >g >h b >Cells >x >y >no >yes c | Ring r");
}

#[test]
fn rows_icons_items_and_pages_move_within_and_between_pages() {
    for (from, to, expected) in [
        ("b", "a", "Main b >Cells >x >y >no >yes a >Grid >g >h c | Ring r"),
        ("Grid", "Main", "Main b >Cells >x >y >no >yes c a >Grid >g >h | Ring r"),
        ("h", "g", "Main a >Grid >h >g b >Cells >x >y >no >yes c | Ring r"),
        ("g", "c", "Main a >Grid >h b >Cells >x >y >no >yes g c | Ring r"),
        ("y", "x", "Main a >Grid >g >h b >Cells >y >x >no >yes c | Ring r"),
        ("x", "c", "Main a >Grid >g >h b >Cells >y >no >yes x c | Ring r"),
        ("Ring", "a", "Main Ring >Ring >r a >Grid >g >h b >Cells >x >y >no >yes c"),
    ] {
        let mut editor = editor();
        assert!(drag(&mut editor, from, to));
        assert_eq!(tree(&editor), expected);
        assert!(!has_dead_link(&editor) && editor.source_page().name != "Ring");
        assert_eq!(editor.design().pages[0].start.as_deref(), Some("b"));
        assert!(file::parse(&file::to_text(editor.design())).unwrap() == *editor.design());
        editor.undo();
        assert_eq!(editor.undo_label(), None);
    }
}

#[test]
fn nothing_moves_into_itself_or_out_of_a_strip_that_it_shares() {
    for (from, to) in [("a", "g"), ("Cells", "x"), ("Main", "r"), ("Ring", "r"), ("yes", "a")] {
        assert!(!drag(&mut editor(), from, to), "{from} to {to}");
    }
}

#[test]
fn renaming_keeps_every_link() {
    let mut editor = editor();
    for (old, new) in [("Cells", "Grid"), ("Main", "Top"), ("b", "B"), ("y", "Y"), ("a", " ")] {
        editor.rename_node(node(&editor, old), new);
    }
    assert_eq!(tree(&editor), "Top a >Grid >g >h B >Grid 2 >x >Y >no >yes c | Ring r");
    assert!(!has_dead_link(&editor));
}

#[test]
fn deleting_a_page_leaves_no_link_to_it() {
    for (openers, expected) in [
        (Openers::Delete, "Main a >Grid >h c | Ring r"),
        (Openers::Keep, "Main a >Grid >g >h b c | Ring r"),
    ] {
        let mut editor = editor();
        editor.show_page(3);
        assert_eq!(editor.openers().len(), 3);
        editor.delete_page_and_links(openers);
        assert_eq!((tree(&editor), has_dead_link(&editor)), (expected.into(), false));
        editor.undo();
        assert_eq!(editor.undo_label(), None);
    }
}

#[test]
fn a_deleted_item_takes_its_strip_along_unless_it_shares_that() {
    let mut editor = editor();
    editor.delete_entry(3, Entry::Item(0));
    editor.delete_entry(3, Entry::Item(1));
    assert_eq!(lines(editor.design(), 3, 0), ["Y", "NoYes"]);
    assert!(tree(&editor).contains(">Cells >y >yes c"));
}
