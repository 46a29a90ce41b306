use std::process::Command;
use std::sync::Arc;

use fastrand::Rng;
use strum::VariantArray;

use super::*;
use crate::chip::Chip;
use crate::compile::{Compiled, View};
use crate::design::examples::EXAMPLES;
use crate::design::menu::{ItemState, Moment};
use crate::design::samples::design;
use crate::design::{Design, Strip};
use crate::edit::Conversion;
use crate::preview::Preview;

fn example(title: &str) -> Design {
    EXAMPLES.iter().find(|example| example.title == title).unwrap().design()
}

/// For both families, with numbers of every form.
fn menus() -> Vec<Design> {
    let head = r#"values: [(name: "v", range: (min: -1200, max: 1200, step: 199), drives: Pwm(output: 1, from: 200, to: 3))],
        slots: [(name: "a", width: 5, shows: Number(sign: true, zeros: true)), (name: "b", width: 3, shows: Number(value: "v"))],"#;
    let mut numbers =
        design(Chip::Stv9425, head, &[r#"Spacing(lines: 99), Text(spans: [(text: "{=a} {=b} {=a:4}{=a:0}")])"#]);
    numbers.page_mut(0).items = example("Video scaler").pages[0].items[..1].into();
    numbers.page_mut(0).items[0].action = crate::design::menu::Action::Adjust("v".into());
    numbers.page_mut(0).text_mut(1).unwrap().cells[6].style.item = Some(0);
    let monitor = example("Complete monitor menu");
    vec![
        Conversion::new(&monitor, Chip::Stv9410).design,
        monitor,
        example("Video scaler"),
        numbers,
        example("TV with a TEA5040"),
        example("TV with an STV2110B"),
    ]
}

fn program(design: &Design) -> Arc<Program> {
    Arc::new(Program::new(&Compiled::in_all_languages(design)).unwrap())
}

fn opened(design: &Design, keys: &[Key]) -> Session {
    let mut session = Session::new(program(design), Player::USUAL_WRITE_LIMIT);
    [Key::Menu].iter().chain(keys).for_each(|&key| drop(session.press(key)));
    session
}

/// Something that firmware can ask of a player.
#[derive(Clone, Debug)]
enum Call {
    Key(Key),
    Item(usize, ItemState),
    Value(usize, i16),
    Text(usize, &'static str),
    Mode(usize),
    Tick(u16),
    Redraw,
}

impl Call {
    fn random(rng: &mut Rng, player: &Player) -> Self {
        let (design, items) = (&player.program.design, player.state.items.len());
        let texts = program::texts(design).len();
        match rng.u8(..40) {
            0..3 => Self::Item((player.first_item() + rng.usize(..8)) % items, ItemState::VARIANTS[rng.usize(..3)]),
            3..5 => Self::Item(rng.usize(..items), ItemState::Normal),
            5 => Self::Value(rng.usize(..design.menu.values.len()), rng.i16(-9..120)),
            6 if texts > 0 => {
                Self::Text(rng.usize(..texts), ["Café_net", "x", "a-name-that-is-much-too-long"][rng.usize(..3)])
            }
            7 => Self::Mode(rng.usize(..design.setup.modes.len())),
            8 => Self::Tick(rng.u16(..)),
            9 if rng.bool() => Self::Redraw,
            _ if !player.is_open || rng.u8(..30) == 0 => Self::Key(Key::Menu),
            _ => Self::Key(
                [Key::Up, Key::Down, Key::Down, Key::Left, Key::Right, Key::Right, Key::Ok, Key::Ok, Key::Back]
                    [rng.usize(..9)],
            ),
        }
    }

    fn make(&self, player: &mut Player) {
        match *self {
            Self::Key(key) => player.key(key),
            Self::Item(item, state) => player.set_item(item, state),
            Self::Value(value, number) => player.set_value(value, number.into()),
            Self::Text(text, content) => player.set_text(text, content),
            Self::Mode(mode) => player.set_mode(mode),
            Self::Tick(millis) => player.tick(millis),
            Self::Redraw => player.redraw(),
        }
    }

    fn in_c(&self) -> String {
        match *self {
            Self::Key(key) => format!("osd_key(OSD_KEY_{});", key.to_string().to_uppercase()),
            Self::Item(item, state) => format!("osd_set_item({item}, OSD_{});", state.to_string().to_uppercase()),
            Self::Value(value, number) => format!("osd_set_value({value}, {number});"),
            Self::Text(text, content) => format!("osd_set_text({text}, \"{content}\");"),
            Self::Mode(mode) => format!("osd_set_mode({mode});"),
            Self::Tick(millis) => format!("osd_tick({millis});"),
            Self::Redraw => "osd_redraw();".into(),
        }
    }
}

/// The player's design, with its present values as their defaults.
fn with_defaults(player: &Player) -> Design {
    let mut design = player.program.design.clone();
    design.menu_mut().values.iter_mut().zip(&player.state.values).for_each(|(value, &number)| value.default = number);
    design
}

/// The player's present page as a plain design, made without any of its tables.
fn fresh_upload(player: &Player) -> Preview {
    let (design, state) = (&player.program.design, &player.state);
    let (page, mut bytes) = (&design.pages[state.position.page], state.texts.as_slice());
    let order = page.item_order();
    let mut text = |slot: usize| {
        (
            slot,
            bytes
                .split_off(..usize::from(design.menu.slots[slot].width))
                .unwrap()
                .iter()
                .map(|&byte| if byte < 0x80 { char::from(byte) } else { '.' })
                .collect(),
        )
    };
    let moment = Moment {
        language: player.language,
        selected: order.get(usize::from(state.position.selected)).copied(),
        scroll: state.position.scroll.into(),
        values: state.values.clone(),
        texts: program::texts(design).into_iter().map(&mut text).collect(),
        states: order.iter().copied().zip(state.items[player.first_item()..].iter().copied()).collect(),
    };
    let plain =
        Compiled::new(&Design { pages: vec![design.resolve(page, &moment)], menu: Arc::default(), ..design.clone() });
    Preview::of_page(&plain, View { page: 0, mode: player.mode })
}

#[test]
fn after_any_calls_the_screen_is_that_of_a_fresh_upload() {
    for (seed, design) in (0..).zip(menus()) {
        let (mut rng, mut session) = (Rng::with_seed(seed), opened(&design, &[]));
        for step in 0..250 {
            let call = Call::random(&mut rng, &session.player);
            session.act(|player| call.make(player));
            let seen = session.preview().raster(0);
            let (set, uploaded) = (session.preview().set, with_defaults(&session.player).tv_at_start());
            assert!(
                set == session.preview().clone().through(set.tv, &uploaded.words()).set,
                "design {seed}, step {step}"
            );
            if session.player.is_open {
                assert!(
                    seen == fresh_upload(&session.player).raster(0),
                    "design {seed}, step {step}: {call:?} at {:?}",
                    session.player.state.position
                );
            } else {
                assert!((0..seen.size().height).all(|line| seen.line(line).iter().all(|dot| !dot.is_keyed())));
            }
        }
    }
}

#[test]
fn moving_and_stepping_are_cheap_and_never_blank_the_screen() {
    let mut session = opened(&example("Video scaler"), &[]);
    let moved = session.press(Key::Down);
    assert!((100..=130).contains(&moved.bus_bytes), "two rows of 28 cells took {}", moved.bus_bytes);

    let mut session = opened(&example("Complete monitor menu"), &[Key::Ok]);
    session.act(|player| player.set_value(0, 99));
    let stepped = session.press(Key::Right);
    assert!(stepped.bus_bytes <= 24 && stepped.outputs.contains(&Output::Changed { value: 0, number: 100 }));
    assert!(stepped.writes().any(|run| (run.address, &run.bytes[..]) == (0x3FF8, &[255])), "the PWM output follows");

    for design in menus() {
        let (mut rng, mut session) = (Rng::with_seed(7), opened(&design, &[]));
        for _ in 0..400 {
            let key = Key::VARIANTS[rng.usize(..Key::VARIANTS.len())];
            let is_blanked = session.press(key).outputs.contains(&Output::WaitFrame);
            assert!(!is_blanked || matches!(key, Key::Menu | Key::Ok | Key::Back));
        }
    }
}

#[test]
fn keys_open_adjust_raise_events_go_back_and_time_out() {
    use Key::*;
    let design = example("Complete monitor menu");
    let page = |session: &Session| design.pages[session.player.state.position.page].name.as_str();
    let mut session = opened(&design, &[Down, Down, Ok, Right, Up, Up]);
    assert_eq!(
        (page(&session), session.player.state.values[design.menu.value_index("v-position").unwrap()]),
        ("Geometry", 54)
    );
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

#[test]
fn problems_name_lost_pages_dead_links_and_faulty_translations() {
    let mut design = example("Complete monitor menu");
    assert!(
        Compiled::in_all_languages(&design)
            .iter()
            .all(|compiled| compiled.problems().next().is_none() && compiled.loads().len() > 1)
    );
    design.page_mut(1).name = "Image".into();
    let slot = design.menu.slots.iter().position(|slot| slot.name == "sharpness").unwrap();
    design.menu_mut().slots[slot].shows = crate::design::menu::Shows::Label(crate::design::menu::Phrase(vec![
        "Sharpness".into(),
        "Konturenschärfe".into(),
    ]));
    let messages: Vec<_> = Compiled::new(&design).problems().map(|problem| problem.message(&design)).collect();
    for expected in [
        "leads nowhere: there is no page \"Picture\"",
        "page \"Image\": No item leads",
        "overflows in Deutsch",
        "has no translation in Français",
    ] {
        assert!(messages.iter().any(|message| message.contains(expected)), "{expected}: {messages:#?}");
    }
    assert!(Program::new(&Compiled::in_all_languages(&design)).is_err());
}

fn run(folder: &std::path::Path, line: &str) -> String {
    let output = Command::new("sh").args(["-c", line]).current_dir(folder).output().unwrap();
    assert!(output.status.success(), "{line}: {}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

/// What the exported player prints for `calls`, a line for each callback. A write fails while `failing` is set.
fn run_in_c(program: &Program, write_limit: usize, calls: &str) -> String {
    let folder = tempfile::tempdir().unwrap();
    firmware::write(program, folder.path(), false).unwrap();
    let main = r#"#include <stdio.h>
        #include "osd_menu.h"
        static int failing;
        uint8_t osd_write(const uint8_t *bytes, uint8_t length) {
            if (failing) return 0;
            if (OSD_IS_I2C) printf("BA ");
            while (length--) printf(length ? "%02X " : "%02X\n", *bytes++);
            return 1;
        }
        #if OSD_HAS_TEA5040
        void osd_write_word(uint16_t word) { printf("Word(Word(%d))\n", word); }
        #endif
        void osd_wait_frame(void) { puts("WaitFrame"); }
        void osd_changed(uint16_t value, int16_t number) { printf("Changed { value: %d, number: %d }\n", value, number); }
        void osd_event(uint16_t event) { printf("Event(%d)\n", event); }"#;
    std::fs::write(
        folder.path().join("main.c"),
        format!("{main}\nint main(void) {{ osd_init(); {calls} return 0; }}\n"),
    )
    .unwrap();
    let flags = format!("-Wall -Wextra -Werror -pedantic -DOSD_WRITE_LIMIT={write_limit}");
    run(
        folder.path(),
        &format!(
            "g++ -x c++ {flags} -fsyntax-only osd_menu.c && gcc -std=c99 {flags} -fsanitize=address,undefined -fno-sanitize-recover=all main.c osd_menu.c && ASAN_OPTIONS=detect_leaks=0 ./a.out"
        ),
    )
}

fn trace(player: &Player) -> String {
    let line = |output: &Output| match output {
        Output::Write(run) => format!("{}\n", player.program.design.chip().write(run)),
        other => format!("{other:?}\n"),
    };
    player.outputs.iter().map(line).collect()
}

#[test]
#[ignore = "needs gcc and g++"]
fn the_c_player_makes_byte_for_byte_the_same_bus_traffic() {
    let mut large = crate::internals::samples::menu(Chip::Stv9421, 330);
    (large.pages[0], large.menu) = (
        Arc::new(crate::design::Page { id: large.pages[0].id, ..(*menus()[3].pages[0]).clone() }),
        menus()[3].menu.clone(),
    );
    assert_eq!(program(&large).tables.ref_bytes, 4);
    for ((seed, design), write_limit) in (0..).zip(menus().into_iter().chain([large])).zip([32, 32, 7, 255, 32, 32, 3])
    {
        let (mut rng, mut player, mut calls) =
            (Rng::with_seed(seed), Player::new(program(&design), write_limit), String::new());
        for _ in 0..1500 {
            let call = Call::random(&mut rng, &player);
            call.make(&mut player);
            calls += &call.in_c();
        }
        assert!(run_in_c(&player.program, write_limit, &calls) == trace(&player), "design {seed}");
    }
}

#[test]
#[ignore = "needs gcc and g++"]
fn the_c_player_redraws_after_a_failed_write_and_finds_a_measured_mode() {
    let mut player = Player::new(program(&example("Complete monitor menu")), 32);
    player.key(Key::Menu);
    let so_far = player.outputs.len();
    player.key(Key::Down);
    player.outputs.truncate(so_far);
    player.redraw();
    player.set_mode(2);
    let calls = r#"char text[4]; osd_open(OSD_PAGE_MAIN); failing = 1; osd_key(OSD_KEY_DOWN); failing = 0; osd_tick(0);
        if (osd_match_mode(56476, 806) || !osd_match_mode(48000, 805)) return 1;
        osd_set_text(OSD_TEXT_MODE_TEXT, "abcdef"); osd_get_text(OSD_TEXT_MODE_TEXT, text, sizeof text); puts(text);"#;
    assert!(run_in_c(&player.program, 32, calls) == trace(&player) + "abc\n");
}

#[test]
#[ignore = "needs gcc and g++"]
fn any_design_exports_whatever_its_names() {
    for mut design in [Design::empty(Chip::Stv9420), example("Information page")] {
        design.page_mut(0).name = "*/ 1 \"é\"\\\n".into();
        design.page_mut(0).strips.push(Arc::new(Strip::spacing(3)));
        let mut player = Player::new(program(&design), 32);
        player.key(Key::Menu);
        assert_eq!(
            run_in_c(&player.program, 32, "osd_open(OSD_PAGE_1_E); osd_key(OSD_KEY_OK); osd_set_value(0, 1);"),
            trace(&player)
        );
    }
}

#[test]
#[ignore = "needs avr-gcc"]
fn the_complete_menu_fits_an_atmega328p() {
    let (folder, design) = (tempfile::tempdir().unwrap(), example("Complete monitor menu"));
    let program = program(&design);
    firmware::write(&program, folder.path(), false).unwrap();
    let main = r#"#include "osd_menu.h"
        uint8_t osd_write(const uint8_t *bytes, uint8_t length) { return *bytes + length; }
        void osd_wait_frame(void) {}
        void osd_changed(uint16_t value, int16_t number) { (void)value, (void)number; }
        void osd_event(uint16_t event) { (void)event; }
        int main(void) { osd_init(); }"#;
    std::fs::write(folder.path().join("main.c"), main).unwrap();
    let sizes = run(
        folder.path(),
        "avr-gcc -mmcu=atmega328p -std=c99 -Os -Wall -Wextra -Werror main.c osd_menu.c && avr-size a.out",
    );
    let [text, data, bss] = sizes.split_whitespace().filter_map(|word| word.parse().ok()).collect::<Vec<usize>>()[..3]
    else {
        unreachable!()
    };
    let own_bytes = 2 * design.menu.values.len() + Player::new(program.clone(), 32).state.texts.len();
    println!(
        "{} bytes of flash, {} of them tables; {} of RAM beside values and texts",
        text + data,
        program.table_bytes(),
        data + bss - own_bytes
    );
    assert!(text + data <= 16 * 1024 && data + bss - own_bytes <= 96);
}
