//! The keys on pages of rows and grids.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use strum::VariantArray;

use super::playing::{assert_same_as_fresh_upload, opened};
use super::program;
use crate::compile::{Compiled, View};
use crate::design::menu::ItemState;
use crate::design::samples::{lines_of, menu_with_structure, structured};
use crate::design::{BarDetail, Design, ProblemCode, file};
use crate::edit::Editor;
use crate::export::Checked;
use crate::menu::Key::{self, *};
use crate::menu::{Output, Player, Session};
use crate::preview::Preview;
use crate::util::property::cases;

/// A menu of one page with `strips`, in a master with this `body`.
fn menu(body: &str, strips: &str) -> Design {
    let text = format!(
        r#"(format: 2, chip: Stv9421, values: [(name: "v", default: 50)],
        masters: [(name: "m", width: 26, strips: [Spacing(lines: 60), Body({body})])],
        pages: [(name: "Main", master: "m", strips: [{strips}])])"#
    );
    file::parse(&text).unwrap()
}

fn place(session: &Session) -> (&str, &str) {
    let position = session.player.state.position;
    let page = &session.player.program.design.pages[position.page];
    (&page.name, &page.items[usize::from(page.item_order()[usize::from(position.selected)])].name)
}

/// The selected item's number and the scrolling, after each key.
fn walk(design: &Design, keys: &[Key]) -> Vec<(u8, u8)> {
    let mut session = opened(design, &[]);
    let after = |&key| {
        session.press(key);
        (session.player.state.position.selected, session.player.state.position.scroll)
    };
    keys.iter().map(after).collect()
}

#[test]
fn a_page_opens_on_its_start_or_its_marked_row_and_then_goes_on() {
    let design = menu_with_structure();
    assert_eq!(place(&opened(&design, &[])), ("Rows", "gain"));
    assert_eq!(place(&opened(&design, &[Down, Ok])), ("Radio", "video"));
    let mut session = opened(&design, &[Down, Ok, Up, Ok]);
    assert_eq!((place(&session), session.player.state.values[1]), (("Rows", "input"), 0));
    session.press(Ok);
    assert_eq!(place(&session), ("Radio", "vga"));
    session.press(Down);
    let press = session.press(Ok);
    let told: Vec<_> = press.outputs.iter().filter_map(|output| session.describe(output)).collect();
    assert_eq!(told, ["input = 1", "event video", "page Radio closed"]);
    assert!(!session.player.is_open);
}

#[test]
fn a_page_that_opens_scrolled_draws_all_its_rows() {
    let row = |number| format!(r#"Row(label: "{number}", action: Set("v", {number})),"#);
    let design = menu("rows: 2", &(47..52).map(row).collect::<String>());
    let mut session = opened(&design, &[]);
    assert_eq!((place(&session).1, session.player.state.position.scroll), ("50", 2));
    let image = Preview::of_page(&Compiled::new(&design), View::default());
    assert!(session.preview().raster(0) == image.raster(0));
    for _ in 0..5 {
        assert_same_as_fresh_upload(&session);
        session.press(Up);
    }
}

#[test]
fn the_arrows_bring_rows_that_cannot_be_selected_into_view() {
    let (text, item) = (r#"Row(label: "a"),"#, r#"Row(label: "b", action: Back),"#);
    let design = menu("rows: 2", &[text, text, text, text].concat());
    assert_eq!(walk(&design, &[Down, Down, Down, Up]), [(255, 1), (255, 2), (255, 2), (255, 1)]);
    let design = menu("rows: 2", &[text, item, text, text, text, item, text].concat());
    assert_eq!(walk(&design, &[Down; 5]), [(0, 1), (0, 2), (1, 4), (1, 5), (0, 0)]);
    assert_eq!(walk(&design, &[Up; 5]), [(1, 5), (1, 4), (1, 3), (0, 1), (0, 0)]);
}

#[test]
fn the_arrows_go_round_a_grid_and_ok_starts_and_ends_adjusting() {
    let icon = r#"(label: "a", action: Adjust("v"), then: [Event("done")]),"#;
    let design = menu("", &format!("Grid(columns: 3, items: [{}])", icon.repeat(5)));
    let path: Vec<_> =
        walk(&design, &[Left, Down, Right, Right, Up, Up]).iter().map(|at| at.0).collect();
    assert_eq!(path, [2, 4, 3, 4, 1, 4]);

    let mut session = opened(&design, &[Ok, Right, Right, Down, Left]);
    assert_eq!((session.player.state.position.selected, session.player.state.values[0]), (0, 51));
    assert!(session.press(Ok).outputs.contains(&Output::Event(0)));
    session.press(Ok);
    assert!(!session.press(Back).outputs.contains(&Output::Event(0)));
    session.act(|player| player.set_item(3, ItemState::Disabled));
    session.press(Down);
    assert!(session.player.is_open && session.player.state.position.selected == 4);
}

#[test]
fn on_the_stv9410_selecting_a_button_leaves_its_neighbour_disabled_or_hidden() {
    let text = r#"(format: 2, chip: Stv9410, masters: [(name: "m", width: 12, strips: [Body()])],
        pages: [(master: "m", strips: [Grid(columns: 2, items: [
            (label: "Yes", action: Back), (label: "Nay", action: Back),
        ])])])"#;
    for (item, state) in [(0, ItemState::Disabled), (0, ItemState::Hidden), (1, ItemState::Hidden)]
    {
        let mut session = opened(&file::parse(text).unwrap(), &[]);
        session.act(|player| player.set_item(item, state));
        assert_same_as_fresh_upload(&session);
    }
}

#[test]
fn moving_a_marker_writes_two_cells() {
    let mut session = opened(&menu_with_structure(), &[Down, Ok]);
    assert_eq!(session.press(Up).bus_bytes, 10);
}

#[test]
fn bars_get_coarser_before_a_page_fails_to_fit() {
    let detail = |rows| {
        let compiled =
            Compiled::new(&menu("", &r#"Row(label: "a", action: Adjust("v")),"#.repeat(rows)));
        compiled.fits(0).then(|| compiled.page(0).page_state().bar_detail)
    };
    let mut details: Vec<_> = (12..20).map(detail).collect();
    details.dedup();
    assert_eq!(details.first(), Some(&Some(BarDetail::QuarterCells)));
    assert!(
        details.ends_with(&[Some(BarDetail::RomLetters), None]) && details.len() > 3,
        "{details:?}"
    );
}

#[test]
fn scroll_marks_become_letters_of_the_rom_before_a_page_fails_to_fit() {
    let last_cell = |rows: usize| {
        let compiled =
            Compiled::new(&menu(&format!("rows: {rows}"), &r#"Row(label: "a"),"#.repeat(20)));
        assert!(compiled.fits(0));
        lines_of(&compiled.page(0).page).pop().unwrap().pop().unwrap()
    };
    assert_eq!([16, 18].map(last_cell), ['▼', ':']);
}

#[test]
fn a_flaw_of_a_row_is_a_problem_on_that_row() {
    let rows = r#"Row(name: "long", label: ["Fits", "Das ist viel zu lang für die Zeile"], action: Back),
        Row(label: ["Id", "Id"], shows: [Text("1")]), Row(label: ["Id", "Id"], shows: [Text("2")])"#;
    let mut design = menu("", rows);
    design.menu_mut().languages = vec!["English".into(), "Deutsch".into()];
    let checked = Checked::new(&design, 0);
    let found: Vec<_> = checked
        .problems()
        .map(|(_, problem)| (problem.code, problem.place.describe(&design)))
        .collect();
    let expected = [
        (ProblemCode::SharedText, r#"page "Main", row "Id""#.to_owned()),
        (ProblemCode::TextOverflow, r#"page "Main", row "long", column 2"#.to_owned()),
    ];
    assert_eq!(found, expected);
}

/// Each page's raster in each language, and all that `keys` put on the bus.
fn behaviour(design: &Design, keys: &[Key]) -> (Vec<crate::signal::Raster>, Vec<Output>) {
    let compiled = Compiled::new(design);
    let mut rasters = Vec::new();
    for compiled in [0, 1].map(|language| compiled.in_language(language)) {
        rasters.extend(
            [0, 1].map(|page| Preview::of_page(&compiled, View { page, mode: 0 }).raster(0)),
        );
    }
    if Checked::new(design, 0).without_errors().is_err() {
        return (rasters, Vec::new());
    }
    let mut player = Player::new(program(design), Player::USUAL_WRITE_LIMIT);
    for &key in keys {
        player.key(if player.is_open { key } else { Menu });
    }
    // Detaching keeps a text's name, but may change its number.
    let texts = player.program.design.firmware_texts();
    for output in &mut player.outputs {
        if let Output::Notice(crate::menu::Notice::Entered(text)) = output {
            *text = texts.iter().filter(|other| other.name < texts[*text].name).count();
        }
    }
    (rasters, player.outputs)
}

proptest! {
    #![proptest_config(cases(40))]

    #[test]
    fn detaching_changes_no_dot_and_no_bus_byte(
        text in structured::design_text(),
        keys in vec(select(Key::VARIANTS), 40),
        detached in vec((0..2_usize, any::<Index>(), proptest::bool::weighted(0.3)), 1..4),
    ) {
        let design = file::parse(&text).unwrap();
        let mut editor = Editor::new(design.clone());
        for (page, strip, is_whole_page) in detached {
            editor.show_page(page);
            if is_whole_page {
                editor.detach_page();
                prop_assert!(!editor.source_page().has_structure());
            } else {
                editor.detach_strip(strip.index(editor.source_page().strips.len() + 1));
            }
        }
        let reopened = file::parse(&file::to_text(editor.design())).unwrap();
        prop_assert!(reopened == *editor.design());
        prop_assert!(behaviour(&reopened, &keys) == behaviour(&design, &keys));
    }
}
