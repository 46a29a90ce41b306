//! Designs for the tests of edits that must respect structure, and what must hold after any edit.

use std::collections::HashSet;

use strum::VariantArray;

use super::*;
use crate::design::c_names::Kind;
use crate::design::samples::lines;
use crate::design::{ProblemCode, file};

/// Where the strips of a test's pages stand.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Setting {
    Cells,
    /// In a master's frame, with a row below them.
    Master,
}

pub const BOTH: [Setting; 2] = [Setting::Cells, Setting::Master];

/// An editor on pages that are named "A", "B" and so on. Each is given by its items and its strips,
/// of which the first is the expanded page's strip 2 in either setting.
pub fn pages(setting: Setting, head: &str, pages: &[(&str, &str)]) -> Editor {
    let page = |(name, (items, strips)): (char, &(&str, &str))| {
        let (master, above, below) = match setting {
            Setting::Cells => ("", format!("Spacing(lines: 100), {},", boxed(" TITLE")), ""),
            Setting::Master => {
                (r#"master: "m","#, String::new(), r#"Row(label: "Exit", action: Close)"#)
            }
        };
        format!(
            r#"(name: "{name}", {master} items: [{items}], strips: [{above} {strips}, {below}]),"#
        )
    };
    let master = r#"masters: [(name: "m", width: 22, strips: [
        Spacing(lines: 100),
        Text(spans: [(text: " {=title}", style: "title", stretch: true)]),
        Body(left: [(text: "(", style: "body")], right: [(text: ")", style: "body")]),
        Text(spans: [(text: " MENU exits ", style: "body", stretch: true), (text: "!", style: "body")]),
    ])],"#;
    let masters = if setting == Setting::Master { master } else { "" };
    let pages: String = ('A'..).zip(pages).map(page).collect();
    let text = format!("(format: 2, chip: Stv9421, {head} {masters} pages: [{pages}])");
    Editor::new(file::parse(&text).unwrap())
}

/// A blue strip that is all one item.
pub fn entry(item: &str, text: &str) -> String {
    format!("Text(spans: [(text: {text:?}, bg: Blue, item: {item:?})])")
}

/// The spot of a cell of the page's strips, counted from the first of them.
pub fn at(editor: &Editor, strip: usize, column: usize) -> GridPosition {
    editor.grid.spot(strip + 2, editor.expansion.inside.start + column).unwrap()
}

pub fn click(editor: &mut Editor, strip: usize, column: usize) {
    editor.set_caret(at(editor, strip, column));
}

pub fn drag(editor: &mut Editor, from: (usize, usize), to: (usize, usize)) {
    editor.select(at(editor, from.0, from.1), at(editor, to.0, to.1));
}

/// What one of those strips shows, without the frame and the blanks around it.
pub fn line(editor: &Editor, page: usize, strip: usize) -> String {
    let line = &lines(&editor.design, page, 0)[strip + 1];
    line.trim_matches(['(', ')']).trim().into()
}

pub fn value_names(editor: &Editor) -> Vec<&str> {
    editor.design.menu.values.iter().map(|value| value.name.as_str()).collect()
}

pub fn problem_codes(design: &Design) -> Vec<ProblemCode> {
    Compiled::new(design).problems_allowed_or_not().map(|problem| problem.code).collect()
}

/// Fails if a field is torn or an item has no cells. A link to nothing, or an item that a master
/// cuts off, fails unless `is_reported` finds the page's problem.
pub fn assert_whole(design: &Design, is_reported: impl Fn(&Page, ProblemCode) -> bool) {
    for source in &design.pages {
        let page = design.expand(source).page;
        let mut values = Vec::new();
        for (_, text) in page.texts() {
            for run in design.menu.slot_runs(&page.slots, &text.cells) {
                let slot = design.slot(&page, run.slot);
                assert!(run.is_whole, "{:?} is torn on {:?}", slot.name, page.name);
                values.extend(slot.value_name());
            }
        }
        assert_eq!(source.item_order().len(), source.items.len(), "an item has no cells");
        let are_shown = page.item_order().len() == page.items.len();
        assert!(are_shown || is_reported(&page, ProblemCode::EmptyItem), "an item is cut off");
        let actions = || page.items.iter().flat_map(|item| item.actions());
        values.extend(actions().flat_map(|action| action.value_names()));
        let is_page = |name| design.pages.iter().any(|page| page.name == name);
        let is_linked = values.iter().all(|name| design.menu.value(name).is_some())
            && actions().filter_map(|action| action.page_name()).all(is_page)
            && page.start.iter().all(|start| page.items.iter().any(|item| item.name == *start));
        assert!(
            is_linked || is_reported(&page, ProblemCode::BrokenLink),
            "a link on {:?} leads nowhere",
            page.name
        );
    }
}

/// Fails if two things of one kind have one `c_name`.
pub fn assert_distinct_in_c(design: &Design) {
    let mut expanded = design.clone();
    expanded.pages = design.pages.iter().map(|page| design.expand(page).page).collect();
    for &kind in Kind::VARIANTS {
        let mut seen = HashSet::new();
        for c_name in expanded.named(kind).into_iter().filter_map(|thing| thing.c_name) {
            assert!(seen.insert(c_name), "two {kind}s are {c_name} in C");
        }
    }
}

/// Fails unless the design is whole, has all that it links to, and opens again as it is.
pub fn assert_sound(editor: &Editor) {
    assert_whole(&editor.design, |_, _| false);
    assert_distinct_in_c(&editor.design);
    let saved = file::to_text(&editor.design);
    assert_eq!(file::to_text(&file::parse(&saved).unwrap()), saved);
}
