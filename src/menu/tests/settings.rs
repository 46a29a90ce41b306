//! Settings that one export saves and another loads.

use super::in_c::run_in_c;
use super::program;
use crate::chip::Chip;
use crate::design::samples::{design, product_menu, text};
use crate::menu::Player;

const EARLIER: &str = r#"
    (name: "gone", default: 1),
    (name: "gain", range: (min: -100000, max: 100000, step: 1)),
    (name: "input", choices: ["VGA", "Video", "SCART"]),
    (name: "output", choices: ["480p", "720p"]),
    (name: "level", range: (min: -50, max: 50, step: 1)),
    (name: "mute", choices: ["Off", "On"], saved: false),"#;
const SAVED_NUMBERS: [i32; 6] = [7, 70_000, 1, 1, -30, 1];

const LATER: &str = r#"
    (name: "level", range: (min: -40, max: 40, step: 1)),
    (name: "new", default: 9),
    (name: "output", choices: ["576p", "480p", "1080p"], default: 2),
    (name: "input", choices: ["HDMI", "SCART", "Video", "VGA"]),
    (name: "gain", range: (min: 0, max: 500, step: 1)),
    (name: "mute", choices: ["Off", "On"]),"#;
const LOADED_NUMBERS: [i32; 6] = [-30, 9, 2, 2, 500, 0];

/// What a player with the `EARLIER` values saves. Products have such bytes in their memory, so
/// these must always load.
const SAVED: [u8; 42] = [
    0x2A, 0x00, 0x70, 0xD4, 0xFD, 0xC8, 0xD6, 0x04, 0x07, 0x00, 0x00, 0x00, 0xA9, 0x45, 0xAC, 0xD0,
    0x04, 0x70, 0x11, 0x01, 0x00, 0x7B, 0xD3, 0x9B, 0xD7, 0x00, 0x5D, 0x6B, 0xB6, 0x8E, 0x00, 0x04,
    0x82, 0xF8, 0x2F, 0x04, 0xE2, 0xFF, 0xFF, 0xFF, 0x12, 0xB9,
];

fn player(values: &str, numbers: [i32; 6]) -> Player {
    let design = design(Chip::Stv9421, &format!("values: [{values}],"), &[&text("a")]);
    let mut player = Player::new(program(&design), Player::USUAL_WRITE_LIMIT);
    for (index, number) in numbers.into_iter().enumerate() {
        player.set_value(index, number);
    }
    player
}

#[test]
fn settings_load_after_values_and_choices_were_added_removed_and_reordered() {
    assert_eq!(player(EARLIER, SAVED_NUMBERS).save(), SAVED);
    let mut later = player(LATER, [1; 6]);
    assert!(later.load(&[&SAVED[..], &[0xFF; 100]].concat()));
    assert_eq!(later.state.values, LOADED_NUMBERS);

    let mut earlier = player(EARLIER, [0, 0, 0, 1, 0, 1]);
    assert!(earlier.load(&later.save()));
    assert_eq!(earlier.state.values, [1, 500, 1, 0, -30, 1], "what is not saved stays");
}

#[test]
fn blank_short_or_damaged_settings_change_nothing() {
    let mut later = player(LATER, [1; 6]);
    let flipped = (0..8 * SAVED.len()).map(|bit| {
        let mut bytes = [&SAVED[..], &[0; 70_000]].concat();
        bytes[bit / 8] ^= 1 << (bit % 8);
        bytes
    });
    let short = (0..SAVED.len()).map(|length| SAVED[..length].to_vec());
    for bytes in flipped.chain(short).chain([vec![0; 70_000], vec![0xFF; 70_000]]) {
        assert!(!later.load(&bytes) && later.state.values == [1; 6]);
    }
}

#[test]
fn an_entered_text_is_saved_and_the_firmwares_own_is_not() {
    let [mut saving, mut loading] = [(); 2].map(|()| Player::new(program(&product_menu()), 32));
    saving.set_text(0, "VGA");
    saving.set_text(1, "Café");
    assert!(loading.load(&saving.save()));
    assert_eq!([0, 1].map(|index| loading.text(index)), ["", "Café"]);
}

#[test]
#[ignore = "needs gcc and g++"]
fn the_c_player_loads_an_earlier_exports_settings_and_refuses_each_flipped_bit() {
    let calls = format!(
        r#"static uint8_t bytes[65535] = {{{}}}; int index, taken = 0;
        for (index = 0; index < 8 * {length}; index++) {{
            bytes[index / 8] ^= 1 << index % 8;
            taken += osd_load(bytes, sizeof bytes);
            bytes[index / 8] ^= 1 << index % 8;
            taken += osd_load(bytes, index / 8);
        }}
        printf("%d ", taken);
        printf("%d", osd_load(bytes, sizeof bytes));
        for (index = 0; index < OSD_VALUES; index++) printf(" %d", (int)osd_get_value(index));"#,
        SAVED.map(|byte| byte.to_string()).join(","),
        length = SAVED.len(),
    );
    let printed = run_in_c(&player(LATER, [0; 6]).program, 32, "", &calls);
    let numbers = LOADED_NUMBERS.map(|number| number.to_string()).join(" ");
    assert_eq!(printed.lines().last(), Some(format!("0 1 {numbers}").as_str()));
}
