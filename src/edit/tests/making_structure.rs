//! The commands that make a master and styles of what exists.

use proptest::prelude::*;

use crate::chip::Chip;
use crate::compile::{Compiled, MenuState, View};
use crate::design::examples::EXAMPLES;
use crate::design::samples::{design, lines, menu_of_cells, structured, text};
use crate::design::{Design, Look, StyleId, file};
use crate::edit::Editor;
use crate::preview::Preview;
use crate::signal::{Colour, Raster};
use crate::util::property::cases;

/// Every page in every language, with no item selected and with the first.
fn rasters(design: &Design) -> Vec<Raster> {
    let mut rasters = Vec::new();
    for language in 0..design.menu.language_count() {
        let has_items = design.pages.iter().any(|page| !design.expand(page).page.items.is_empty());
        for selects_first in [false, true].into_iter().filter(|&selects| has_items || !selects) {
            let state = MenuState { language, selects_first, page_position: None };
            let compiled = Compiled::in_state(design, state);
            let of_page = |page| Preview::of_page(&compiled, View { page, mode: 0 }).raster(0);
            rasters.extend((0..design.pages.len()).map(of_page));
        }
    }
    rasters
}

/// Runs both commands on each page, checks that no dot changes, and returns the result.
fn structured(old: &Design, name: &str) -> Design {
    let mut editor = Editor::new(old.clone());
    for page in 0..old.pages.len() {
        editor.show_page(page);
        editor.make_master();
    }
    editor.make_styles();
    let new = editor.design().clone();
    assert!(new == *old || rasters(&new) == rasters(old), "{name}\n{}", file::to_text(&new));
    assert!(file::parse(&file::to_text(&new)).unwrap() == new, "{name}");
    assert_eq!(editor.make_styles().cells, 0, "{name}");
    new
}

fn widened(design: &Design, page: usize) -> Vec<String> {
    let mut design = design.clone();
    design.change_masters(|master| master.width += 2);
    lines(&design, page, 0)
}

#[test]
fn no_dot_changes_in_any_example_or_frozen_design() {
    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/frozen");
    let paths = std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let mut designs: Vec<_> =
        EXAMPLES.iter().map(|own| (own.title.to_owned(), own.design())).collect();
    for path in paths.filter(|path| path.extension().is_some_and(|extension| extension == "ron")) {
        let design = file::parse(&std::fs::read_to_string(&path).unwrap()).unwrap();
        if designs.iter().all(|(_, known)| *known != design) {
            designs.push((path.display().to_string(), design));
        }
    }
    for (name, design) in designs {
        let new = structured(&design, &name);
        assert!(
            new.text_cells().all(|cell| cell.is_void() || cell.style.named.is_some()),
            "{name}"
        );
    }
}

proptest! {
    #![proptest_config(cases(12))]

    #[test]
    fn no_dot_changes_in_a_design_with_structure_or_in_its_cells(text in structured::design_text()) {
        let mut editor = Editor::new(file::parse(&text).unwrap());
        structured(editor.design(), "as it is");
        for page in 0..2 {
            editor.show_page(page);
            editor.detach_page();
        }
        structured(editor.design(), "detached");
    }
}

fn pages(chip: Chip, pages: &[&[&str]]) -> Design {
    let strips = |lines: &&[&str]| {
        let blue = |line: &&str| {
            let words = line.trim_start_matches('_');
            let indent = " ".repeat(line.len() - words.len());
            format!("Text(spans: [(text: {indent:?}), (text: {words:?}, bg: Blue)]),")
        };
        format!("Spacing(lines: 99), {}", lines.iter().map(blue).collect::<String>())
    };
    let pages: Vec<_> = pages.iter().map(strips).collect();
    structured(&design(chip, "", &pages.iter().map(String::as_str).collect::<Vec<_>>()), "")
}

#[test]
fn centred_titles_stay_centred() {
    let design = pages(
        Chip::Stv9421,
        &[
            &["   MAIN   ", " Hello 00 "],
            &["  SOUND   ", " b        "],
            &["    TUNER ", " c        "],
            &["   TUNER  ", " d        "],
        ],
    );
    assert_eq!(widened(&design, 0), ["    MAIN    ", " Hello 00   "]);
    assert_eq!(widened(&design, 1)[0], "   SOUND    ");
    assert_eq!(widened(&design, 3)[0], "    TUNER   ");
}

#[test]
fn a_frame_goes_to_the_master_with_its_sides_and_the_title_in_its_top() {
    let design = pages(
        Chip::Stv9421,
        &[
            &["┌─ MAIN ────┐", "│ one       │", "└───────────┘"],
            &["┌─ COLOUR ──┐", "│ two       │", "└───────────┘"],
        ],
    );
    assert_eq!(widened(&design, 1), ["┌─ COLOUR ────┐", "│ two         │", "└─────────────┘"]);
    assert_eq!((design.masters[0].body.left.len(), design.pages[1].strips.len()), (1, 1));

    let alone = pages(Chip::Stv9421, &[&["┌───┐", "│ A │", "│ b │", "└───┘"]]);
    assert_eq!(widened(&alone, 0), ["┌─────┐", "│ A   │", "│ b   │", "└─────┘"]);
}

#[test]
fn the_clear_cells_that_place_a_page_become_the_masters_indent() {
    let design =
        pages(Chip::Stv9410, &[&["____ ONE   ", "____ a   1 "], &["____ OTHER ", "____ b   2 "]]);
    assert_eq!((design.masters[0].indent, design.masters[0].width), (4, 7));
    assert_eq!(widened(&design, 1), ["     OTHER   ", "     b     2 "]);
}

#[test]
fn a_page_and_its_copy_share_their_heading_and_keep_their_bodies() {
    let design = pages(Chip::Stv9421, &[&[" A ", " b "], &[" A ", " b "]]);
    assert_eq!(design.masters.len(), 1);
    assert!(design.pages.iter().all(|page| page.strips.len() == 1 && page.title.text(0) == "A"));
}

#[test]
fn a_page_with_nothing_to_share_is_left_alone() {
    let picture = design(Chip::Stv9421, "", &[&format!("Spacing(lines: 9), {}", text("{#01}"))]);
    for design in [picture, Design::empty(Chip::Stv9410)] {
        let mut editor = Editor::new(design);
        assert_eq!((editor.make_master(), editor.undo_label()), (None, None));
    }
}

#[test]
fn the_standard_styles_get_the_colours_that_do_their_job() {
    use Colour::{Black, Blue, Cyan, White, Yellow};
    let still = file::parse(include_str!("../../../tests/frozen/monitor-menu.ron")).unwrap();
    for design in [still, menu_of_cells()] {
        let mut editor = Editor::new(design);
        editor.make_styles();
        let styles = &editor.design().menu.styles;
        let ids = [StyleId::BODY, StyleId::TITLE, StyleId::VALUE, StyleId::SELECTED];
        let looks = [(White, Blue), (Black, Cyan), (Yellow, Blue), (Blue, White)];
        assert_eq!(ids.map(|id| styles.given(id)), looks.map(|(fg, bg)| Some(Look::new(fg, bg))));
    }
}
