//! Random calls that can be made on either player.

use proptest::prelude::*;
use proptest::sample::{Index, select};

use crate::design::menu::ItemState;
use crate::menu::{Key, Player};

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

/// A call for any design in any state: [`Step::call`] says which item, value, text or mode it
/// means.
#[derive(Clone, Debug)]
pub enum Step {
    /// Presses the key, or Menu while the menu is closed.
    Key(Key),
    /// Sets the state of an item, counted from the first of the present page.
    NearbyItem(usize, ItemState),
    RestoreItem(Index),
    Value(Index, i16),
    Text(Index, &'static str),
    Mode(Index),
    Tick(u16),
    Redraw,
}

/// Keys that lead deeper into a menu are there twice, to make them likelier.
const KEYS: &[Key] = &[
    Key::Up,
    Key::Down,
    Key::Down,
    Key::Left,
    Key::Right,
    Key::Right,
    Key::Ok,
    Key::Ok,
    Key::Back,
];
const TEXTS: &[&str] = &["Café_net", "x", "a-name-that-is-much-too-long"];
const STATES: &[ItemState] = &[ItemState::Normal, ItemState::Disabled, ItemState::Hidden];

/// Up to `most` steps, of which three in four are keys.
pub fn steps(most: usize) -> impl Strategy<Value = Vec<Step>> {
    let index = any::<Index>;
    let step = prop_oneof![
    58 => select(KEYS).prop_map(Step::Key),
    2 => Just(Step::Key(Key::Menu)),
    6 => (0..8_usize, select(STATES)).prop_map(|(item, state)| Step::NearbyItem(item, state)),
    4 => index().prop_map(Step::RestoreItem),
    2 => (index(), -9..120_i16).prop_map(|(value, number)| Step::Value(value, number)),
    2 => (index(), select(TEXTS)).prop_map(|(text, content)| Step::Text(text, content)),
    2 => index().prop_map(Step::Mode),
    2 => any::<u16>().prop_map(Step::Tick),
    1 => Just(Step::Redraw),
    ];
    proptest::collection::vec(step, 0..=most)
}

impl Step {
    pub fn call(&self, player: &Player) -> Call {
        let design = &player.program.design;
        let item_count = player.state.items.len();
        match *self {
            Self::Key(key) => Call::Key(if player.is_open { key } else { Key::Menu }),
            Self::NearbyItem(item, state) => {
                Call::Item((player.first_item() + item) % item_count, state)
            }
            Self::RestoreItem(item) => Call::Item(item.index(item_count), ItemState::Normal),
            Self::Value(value, number) => {
                Call::Value(value.index(design.menu.values.len()), number)
            }
            Self::Text(text, content) => match design.firmware_texts().len() {
                0 => Call::Tick(0),
                count => Call::Text(text.index(count), content),
            },
            Self::Mode(mode) => Call::Mode(mode.index(design.setup.modes.len())),
            Self::Tick(millis) => Call::Tick(millis),
            Self::Redraw => Call::Redraw,
        }
    }
}

impl Call {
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
