//! Random calls that can be made on either player.

use proptest::prelude::*;
use proptest::sample::{Index, select};

use crate::design::menu::ItemState;
use crate::menu::{Key, Player};

/// Something that firmware can ask of a player, or that can happen to its bus.
#[derive(Clone, Debug)]
pub enum Call {
    Key(Key),
    /// So many repeats of a held key.
    Repeat(Key, usize),
    Open(usize),
    Close,
    Item(usize, ItemState),
    Value(usize, i32),
    Text(usize, &'static str),
    Mode(usize),
    Language(usize),
    Tick(u16),
    Redraw,
    Defaults,
    Save,
    /// Loads what was last saved, with the bit at this index flipped, if there is one.
    Load(Option<usize>),
    FailWrites(bool),
}

/// A call for any design in any state: [`Step::call`] says which page, item and so on it means.
#[derive(Clone, Debug)]
pub enum Step {
    /// Presses the key, or Menu while the menu is closed.
    Key(Key),
    Open(Index),
    /// Sets the state of an item, counted from the first of the present page.
    NearbyItem(usize, ItemState),
    RestoreItem(Index),
    Value(Index, i32),
    Text(Index, &'static str),
    Mode(Index),
    Language(Index),
    DamagedLoad(Index),
    Plain(Call),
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
const TEXTS: &[&str] = &["Café_net", "x", "a-name-that-is-much-too-long", "€ü€ ß", ""];
const STATES: &[ItemState] = &[ItemState::Normal, ItemState::Disabled, ItemState::Hidden];

fn step() -> impl Strategy<Value = Step> {
    let index = any::<Index>;
    let plain = |call| Just(Step::Plain(call));
    let number = prop_oneof![3 => -9..120, 1 => any::<i32>()];
    let millis = prop_oneof![0..1200_u16, any::<u16>()];
    prop_oneof![
    60 => select(KEYS).prop_map(Step::Key),
    2 => Just(Step::Key(Key::Menu)),
    3 => (select(KEYS), 1..40_usize).prop_map(|(key, count)| Step::Plain(Call::Repeat(key, count))),
    4 => index().prop_map(Step::Open),
    1 => plain(Call::Close),
    5 => (0..8_usize, select(STATES)).prop_map(|(item, state)| Step::NearbyItem(item, state)),
    5 => index().prop_map(Step::RestoreItem),
    3 => (index(), number).prop_map(|(value, number)| Step::Value(value, number)),
    2 => (index(), select(TEXTS)).prop_map(|(text, content)| Step::Text(text, content)),
    2 => index().prop_map(Step::Mode),
    1 => index().prop_map(Step::Language),
    3 => millis.prop_map(|millis| Step::Plain(Call::Tick(millis))),
    1 => plain(Call::Redraw),
    1 => plain(Call::Defaults),
    1 => plain(Call::Save),
    1 => plain(Call::Load(None)),
    1 => index().prop_map(Step::DamagedLoad),
    ]
}

/// Up to `most` steps, of which two in three are keys.
pub fn steps(most: usize) -> impl Strategy<Value = Vec<Step>> {
    proptest::collection::vec(step(), 0..=most)
}

/// Like [`steps`], on a bus that fails now and then.
pub fn steps_with_faults(most: usize) -> impl Strategy<Value = Vec<Step>> {
    let fault =
        proptest::bool::weighted(0.2).prop_map(|fails| Step::Plain(Call::FailWrites(fails)));
    proptest::collection::vec(prop_oneof![15 => step(), 1 => fault], most / 2..=most)
}

impl Step {
    /// An index may be one past the last, and so mean nothing.
    pub fn call(&self, player: &Player) -> Call {
        let (design, needs) = (&player.program.design, &player.program.needs);
        let item_count = player.state.items.len();
        let of = |index: &Index, count: usize| index.index(count + 1);
        match self {
            &Self::Key(key) => Call::Key(if player.is_open { key } else { Key::Menu }),
            Self::Open(page) => Call::Open(of(page, design.pages.len())),
            &Self::NearbyItem(item, state) => {
                Call::Item((player.first_item() + item) % (item_count + 1), state)
            }
            Self::RestoreItem(item) => Call::Item(of(item, item_count), ItemState::Normal),
            Self::Value(value, number) => Call::Value(
                of(value, design.menu.values.len()),
                player.program.tables.nearest_number(*number),
            ),
            Self::Text(text, content) => {
                Call::Text(of(text, design.firmware_texts().len()), content)
            }
            Self::Mode(mode) => Call::Mode(of(mode, design.setup.modes.len())),
            Self::Language(language) => Call::Language(of(language, design.menu.language_count())),
            Self::DamagedLoad(bit) => Call::Load(Some(bit.index(8 * needs.settings_bytes))),
            Self::Plain(call) => call.clone(),
        }
    }
}

/// A player, with the memory in which its firmware keeps the settings.
#[derive(Default)]
pub struct Eeprom(Vec<u8>);

impl Call {
    /// Makes the call, and returns the line that [`Call::in_c`] prints beside the callbacks' own.
    pub fn make(&self, player: &mut Player, Eeprom(saved): &mut Eeprom) -> String {
        saved.resize(player.program.needs.settings_bytes, 0);
        match *self {
            Self::Key(key) => player.key(key),
            Self::Repeat(key, count) => (0..count).for_each(|_| player.repeat(key)),
            Self::Open(page) => player.open(page),
            Self::Close => player.close(),
            Self::Item(item, state) => player.set_item(item, state),
            Self::Value(value, number) => player.set_value(value, number),
            Self::Text(text, content) => player.set_text(text, content),
            Self::Mode(mode) => player.set_mode(mode),
            Self::Language(language) => player.set_language(language),
            Self::Tick(millis) => player.tick(millis),
            Self::Redraw => player.redraw(),
            Self::Defaults => player.defaults(),
            Self::FailWrites(fails) => player.fails_writes = fails,
            Self::Save => {
                *saved = player.save();
                return format!("saved {saved:02X?}\n");
            }
            Self::Load(flipped) => {
                let mut bytes = saved.clone();
                if let Some(bit) = flipped {
                    bytes[bit / 8] ^= 1 << (bit % 8);
                }
                return format!("loaded {}\n", u8::from(player.load(&bytes)));
            }
        }
        String::new()
    }

    /// The call as a statement for `printing.c`.
    pub fn in_c(&self) -> String {
        let constant = |name: String| name.to_uppercase();
        match *self {
            Self::Key(key) => format!("osd_key(OSD_KEY_{});", constant(key.to_string())),
            Self::Repeat(key, count) => {
                format!("repeat(OSD_KEY_{}, {count});", constant(key.to_string()))
            }
            Self::Open(page) => format!("osd_open({page});"),
            Self::Close => "osd_close();".into(),
            Self::Item(item, state) => {
                format!("osd_set_item({item}, OSD_{});", constant(state.to_string()))
            }
            Self::Value(value, number) => {
                format!("osd_set_value({value}, (osd_number){number}LL);")
            }
            Self::Text(text, content) => format!("osd_set_text({text}, \"{content}\");"),
            Self::Mode(mode) => format!("osd_set_mode({mode});"),
            Self::Language(language) => format!("osd_set_language({language});"),
            Self::Tick(millis) => format!("osd_tick({millis});"),
            Self::Redraw => "osd_redraw();".into(),
            Self::Defaults => "osd_defaults();".into(),
            Self::Save => "save();".into(),
            Self::Load(flipped) => format!("load({});", flipped.map_or(-1, |bit| bit as i64)),
            Self::FailWrites(fails) => format!("failing = {};", u8::from(fails)),
        }
    }
}
