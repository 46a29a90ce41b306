//! The Rust player on the emulator.

use std::collections::HashMap;
use std::sync::Arc;

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use strum::VariantArray;

use super::calls::{Eeprom, steps};
use super::{example, menus, monitor_menu, program, structured_program};
use crate::compile::{Compiled, MenuState, View};
use crate::design::menu::{Action, Drive, Slot};
use crate::design::{BarDetail, Design, PageState, TextCode};
use crate::menu::{Key, Output, Player, Program, Session};
use crate::preview::Preview;
use crate::util::property::cases;

pub fn opened(design: &Design, keys: &[Key]) -> Session {
    started(program(design), keys)
}

fn started(program: Arc<Program>, keys: &[Key]) -> Session {
    let mut session = Session::new(program, Player::USUAL_WRITE_LIMIT);
    session.press(Key::Menu);
    for &key in keys {
        session.press(key);
    }
    session
}

/// The player's design, with its present values as their defaults.
fn with_defaults(player: &Player) -> Design {
    let mut design = player.program.design.clone();
    for (value, &number) in design.menu_mut().values.iter_mut().zip(&player.state.values) {
        value.default = number;
    }
    design
}

/// What each text shows, by the name of the slot.
fn present_texts(player: &Player) -> HashMap<String, String> {
    let text = |(index, slot): (usize, &Slot)| {
        let (code, cells) = (TextCode::of(slot), player.shown_text(&player.state, index));
        let has_letter = |byte: &u8| code.bytes().contains(byte);
        let cells: Vec<_> =
            cells.iter().map(|own| if has_letter(own) { *own } else { b'.' }).collect();
        (slot.name.clone(), code.decode(&cells))
    };
    player.program.design.firmware_texts().into_iter().enumerate().map(text).collect()
}

/// The bars that the present page got. The tests' pages of cells all fit with the finest.
fn bar_detail(player: &Player) -> BarDetail {
    let (design, page) = (&player.program.design, player.state.position.page);
    if design.pages[page].slots.is_empty() {
        return BarDetail::default();
    }
    let compiled = Compiled::of_one_page(design, page, MenuState::opening(player.language));
    compiled.page(0).page_state().bar_detail
}

/// The player's present page as a plain design, made without any of its tables.
fn fresh_upload(player: &Player) -> Preview {
    let design = &player.program.design;
    let state = &player.state;
    let page = &design.pages[state.position.page];
    let order = page.item_order();
    let page_state = PageState {
        language: player.language,
        in_reading_order: false,
        bar_detail: bar_detail(player),
        is_adjusting: state.position.is_editing(),
        selected: order.get(usize::from(state.position.selected)).copied(),
        scroll: state.position.scroll.into(),
        values: (0..state.values.len()).map(|value| player.shown_number(state, value)).collect(),
        texts: present_texts(player),
        states: order
            .iter()
            .copied()
            .zip(state.items[player.first_item()..].iter().copied())
            .collect(),
    };
    let plain = Design {
        pages: vec![design.resolve(page, &page_state)],
        menu: with_defaults(player).menu,
        ..design.clone()
    };
    Preview::of_page(&Compiled::new(&plain), View { page: 0, mode: player.mode })
}

/// Whether the screen has what no design can say: a menu that was moved, or a text's cursor. Other
/// tests look at those.
fn is_beyond_a_design(player: &Player) -> bool {
    let (design, state) = (&player.program.design, &player.state);
    let is_moved = design.menu.values.iter().zip(&state.values).any(|(value, &number)| {
        matches!(value.drives, Some(Drive::MenuX | Drive::MenuY)) && number != value.start()
    });
    let page = &design.pages[state.position.page];
    let selected = page.item_order().get(usize::from(state.position.selected)).copied();
    let enters = selected.is_some_and(|item| page.items[usize::from(item)].action == Action::Enter);
    (is_moved && !page.popup) || (enters && state.position.is_editing())
}

pub fn assert_same_as_fresh_upload(session: &Session) {
    let (player, preview) = (&session.player, session.preview());
    let uploaded_words = with_defaults(player).tv_at_start().words();
    assert!(preview.set == preview.clone().through(preview.set.tv, &uploaded_words).set);
    let seen = preview.raster(0);
    if player.is_open {
        assert!(
            is_beyond_a_design(player) || seen == fresh_upload(player).raster(0),
            "at {:?} on the {}",
            player.state.position,
            player.program.design.chip()
        );
    } else {
        let is_empty = |line| seen.line(line).iter().all(|dot| !dot.is_keyed());
        assert!((0..seen.size().height).all(is_empty));
    }
}

#[test]
fn after_any_calls_the_screen_is_that_of_a_fresh_upload() {
    for program in menus().iter().map(program) {
        proptest!(cases(3), |(steps in steps(160))| {
            let mut session = started(program.clone(), &[]);
            let mut eeprom = Eeprom::default();
            for step in steps {
                session.act(|player| drop(step.call(player).make(player, &mut eeprom)));
                assert_same_as_fresh_upload(&session);
            }
        });
    }
}

#[test]
fn on_random_structure_too_the_screen_is_that_of_a_fresh_upload() {
    proptest!(cases(16), |(program in structured_program(), steps in steps(60))| {
        let mut session = started(program.0, &[]);
        let mut eeprom = Eeprom::default();
        for step in steps {
            session.act(|player| drop(step.call(player).make(player, &mut eeprom)));
            assert_same_as_fresh_upload(&session);
        }
    });
}

#[test]
fn moving_and_stepping_are_cheap() {
    let mut session = opened(&example("Video scaler"), &[]);
    let moved = session.press(Key::Down);
    assert!(
        (100..=130).contains(&moved.bus_bytes),
        "two rows of 28 cells took {}",
        moved.bus_bytes
    );

    let mut session = opened(&monitor_menu(), &[Key::Ok]);
    session.act(|player| player.set_value(0, 99));
    let stepped = session.press(Key::Right);
    assert!(
        stepped.bus_bytes <= 24
            && stepped.outputs.contains(&Output::Changed { value: 0, number: 100 })
    );
    assert!(
        stepped.writes().any(|run| (run.address, &run.bytes[..]) == (0x3FF8, &[255])),
        "the PWM output follows"
    );
}

#[test]
fn no_arrow_blanks_the_screen() {
    for program in menus().iter().map(program) {
        proptest!(cases(4), |(keys in vec(select(Key::VARIANTS), 0..200))| {
            let mut session = started(program.clone(), &[]);
            for key in keys {
                let is_blanked = session.press(key).outputs.contains(&Output::WaitFrame);
                prop_assert!(!is_blanked || matches!(key, Key::Menu | Key::Ok | Key::Back));
            }
        });
    }
}

#[test]
fn keys_open_adjust_raise_events_go_back_and_time_out() {
    use Key::*;
    let design = monitor_menu();
    let page = |session: &Session| design.pages[session.player.state.position.page].name.as_str();
    let mut session = opened(&design, &[Down, Down, Ok, Right, Up, Up]);
    let position = design.menu.value_index("v-position").unwrap();
    assert_eq!((page(&session), session.player.state.values[position]), ("Geometry", 54));
    for key in [Back, Down, Down, Ok, Down, Ok, Back, Down, Down, Ok, Left] {
        session.press(key);
    }
    assert_eq!((page(&session), session.player.language), ("Reset", 1));
    let press = session.press(Ok);
    assert_eq!(session.log(&press), "# event reset\n");
    session.act(|player| player.tick(29_999));
    assert!(session.player.is_open);
    session.act(|player| player.tick(1));
    assert!(!session.player.is_open);
}
