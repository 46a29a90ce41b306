//! Random calls that can be made on either player.

use fastrand::Rng;

use crate::design::menu::ItemState;
use crate::menu::{Key, Player, texts};

/// Something that firmware can ask of a player.
#[derive(Clone, Debug)]
pub enum Call {
    Key(Key),
    Item(usize, ItemState),
    Value(usize, i16),
    Text(usize, &'static str),
    Mode(usize),
    Tick(u16),
    Redraw,
}

/// Keys that lead deeper into a menu are there twice, to make them likelier.
const KEYS: [Key; 9] =
    [Key::Up, Key::Down, Key::Down, Key::Left, Key::Right, Key::Right, Key::Ok, Key::Ok, Key::Back];
const TEXTS: [&str; 3] = ["Café_net", "x", "a-name-that-is-much-too-long"];
const STATES: [ItemState; 3] = [ItemState::Normal, ItemState::Disabled, ItemState::Hidden];

impl Call {
    /// Three calls in four are keys.
    pub fn random(rng: &mut Rng, player: &Player) -> Self {
        let design = &player.program.design;
        let item_count = player.state.items.len();
        let text_count = texts(design).len();
        match rng.u8(..40) {
            0..3 => {
                let nearby_item = (player.first_item() + rng.usize(..8)) % item_count;
                Self::Item(nearby_item, STATES[rng.usize(..STATES.len())])
            }
            3..5 => Self::Item(rng.usize(..item_count), ItemState::Normal),
            5 => Self::Value(rng.usize(..design.menu.values.len()), rng.i16(-9..120)),
            6 if text_count > 0 => {
                Self::Text(rng.usize(..text_count), TEXTS[rng.usize(..TEXTS.len())])
            }
            7 => Self::Mode(rng.usize(..design.setup.modes.len())),
            8 => Self::Tick(rng.u16(..)),
            9 if rng.bool() => Self::Redraw,
            _ if !player.is_open || rng.u8(..30) == 0 => Self::Key(Key::Menu),
            _ => Self::Key(KEYS[rng.usize(..KEYS.len())]),
        }
    }

    pub fn make(&self, player: &mut Player) {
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

    pub fn in_c(&self) -> String {
        match *self {
            Self::Key(key) => format!("osd_key(OSD_KEY_{});", key.to_string().to_uppercase()),
            Self::Item(item, state) => {
                format!("osd_set_item({item}, OSD_{});", state.to_string().to_uppercase())
            }
            Self::Value(value, number) => format!("osd_set_value({value}, {number});"),
            Self::Text(text, content) => format!("osd_set_text({text}, \"{content}\");"),
            Self::Mode(mode) => format!("osd_set_mode({mode});"),
            Self::Tick(millis) => format!("osd_tick({millis});"),
            Self::Redraw => "osd_redraw();".into(),
        }
    }
}
