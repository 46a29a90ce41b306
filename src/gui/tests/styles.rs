//! The Styles tab, the toolbar's styles, and the commands that make structure.

use super::*;
use crate::chip::Chip;
use crate::compile::{Compiled, MenuState, View};
use crate::design::samples::{self, menu_of_cells};
use crate::design::{Effect, StyleId, file};
use crate::preview::Preview;
use crate::signal::{Colour, Raster};

const CLASSIC: &str = r#""body": (fg: White, bg: Blue), "title": (fg: Black, bg: Cyan),
    "value": (fg: Yellow), "selected": (fg: Blue, bg: White)"#;

/// A main page and eight pages of settings, in these styles.
fn nine_pages(chip: Chip, styles: &str) -> Design {
    let opener = |page| format!(r#"Row(label: "Group {page}", action: Open("{page}")),"#);
    let page = |page| {
        format!(
            r#"(name: "{page}", master: "m", strips: [
                Row(label: "Level", action: Adjust("level")), Row(label: "Back", action: Back)]),"#
        )
    };
    let (openers, pages): (String, String) = (1..=8).map(|own| (opener(own), page(own))).unzip();
    let text = format!(
        r#"(format: 2, chip: {chip:?}, styles: {{{styles}}}, values: [(name: "level")],
        masters: [(name: "m", width: 22, strips: [Spacing(lines: 90),
            Text(spans: [(text: " {{=title}}", style: "title", stretch: true)]), Body(rows: 5)])],
        pages: [(name: "Main", master: "m", strips: [{openers}]), {pages}])"#
    );
    file::parse(&text).unwrap()
}

fn pictures(design: &Design) -> Vec<Raster> {
    let compiled = Compiled::in_state(design, MenuState::opening(0));
    let picture = |page| Preview::of_page(&compiled, View { page, mode: 0 }).raster(0);
    (0..design.pages.len()).map(picture).collect()
}

/// Fails unless the clicks, from a fresh window, give all nine pages the look of `styles`.
fn assert_recolours<const ACTIONS: usize>(chip: Chip, clicks: [&str; ACTIONS], styles: &str) {
    let mut user = User::start_with(nine_pages(chip, CLASSIC));
    user.settle();
    let before = pictures(user.design());
    for name in clicks {
        user.click(name);
    }
    let (after, expected) = (pictures(user.design()), pictures(&nine_pages(chip, styles)));
    assert_eq!(after.len(), 9);
    for page in 0..9 {
        assert!(after[page] == expected[page] && after[page] != before[page], "{chip} {page}");
    }
}

#[test]
fn a_ready_scheme_for_nine_pages_takes_two_actions() {
    let paper = r#""body": (fg: Black, bg: White), "title": (fg: White, bg: Blue),
        "value": (fg: Blue), "selected": (fg: White, bg: Black)"#;
    for chip in [Chip::Stv9421, Chip::Stv9410] {
        assert_recolours::<2>(chip, ["Styles", "Paper scheme"], paper);
    }
}

#[test]
fn a_scheme_of_ones_own_takes_two_actions_for_each_style_with_the_tab_included() {
    let own = r#""body": (fg: Green, bg: Black), "title": (fg: White, bg: Red),
        "value": (fg: Cyan), "selected": (fg: Black, bg: Yellow)"#;
    let clicks = [
        "Styles",
        "body text green",
        "body background black",
        "title text white",
        "title background red",
        "value text cyan",
        "selected text black",
        "selected background yellow",
    ];
    assert_recolours::<8>(Chip::Stv9421, clicks, own);
}

#[test]
fn a_style_is_added_named_given_effects_used_and_deleted() {
    let mut user = User::start_with(nine_pages(Chip::Stv9410, CLASSIC));
    user.settle();
    for name in ["Styles", "Add a style"] {
        user.click(name);
    }
    user.fill_in("Name of the style style", "alarm");
    for name in ["alarm text blue", "alarm flashes", "Effects of alarm", "Underline"] {
        user.click(name);
    }
    user.press(Modifiers::NONE, Key::Escape);
    user.click("Outline");
    user.click("Group 2 on Main");
    user.click("Style of the pen");
    user.click("Use the style alarm");
    let style = user.editor().cell(user.editor().focus().caret).style;
    assert!(style.fg == Colour::Blue && style.flash && style.effects.has(Effect::Underline));
    assert!(!user.sees("Hard to read"));
    user.click("alarm background black");
    assert!(user.sees("Hard to read"));
    user.click("Delete the style alarm");
    assert!(*user.design() == nine_pages(Chip::Stv9410, CLASSIC));
    user.click("Give title its default look");
    assert_eq!(user.design().menu.styles.given(StyleId::TITLE), None);
}

#[test]
fn the_inspector_makes_a_style_of_a_cell_and_lets_the_cell_follow_it_again() {
    let strips = format!("Spacing(lines: 200), {}", samples::text("Hello"));
    let mut user = User::start_with(samples::design(Chip::Stv9421, "", &[&strips]));
    user.settle();
    user.menu("Style", "Make a style from this cell");
    user.click("Text red");
    user.click("white on clear text green");
    let colours =
        |user: &User| user.design().text_cells().map(|cell| cell.style.fg).collect::<Vec<_>>();
    assert_eq!(colours(&user)[..2], [Colour::Red, Colour::Green]);
    user.click("Follow the style again");
    assert_eq!(colours(&user), [Colour::Green; 5]);
}

#[test]
fn the_commands_that_make_structure_say_what_they_did_or_why_nothing() {
    let mut user = User::start_with(menu_of_cells());
    user.settle();
    user.menu("Page", "Make a master of what pages share");
    assert!(user.sees("Made the master \"panel\" for 8 pages"));
    for message in ["body, title, value, selected, icon", "There is no style to make"] {
        user.menu("Style", "Make styles of the colours in use");
        assert!(user.sees(message), "{message}");
    }
    let mut user = User::start_with(Design::empty(Chip::Stv9421));
    user.settle();
    user.menu("Page", "Make a master of what pages share");
    assert!(user.sees("No master was made"));
}
