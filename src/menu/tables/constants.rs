//! What the bytes of the records mean. The exported C has the same names.

use super::record::constants;
use crate::design::menu::ItemState;
use crate::design::{TextCode, numerals};

constants! {
    /// The item number that stands for "no item".
    NONE = 0xFF;

    // The flags of a shape.

    /// The arrows also scroll to entries that cannot be selected.
    BROWSES = 1;
    IS_POPUP = 2;

    // The flags of an item.

    /// The item shares its row, so that left and right move and up and down adjust.
    SIDEWAYS = 1;
    /// The arrows lead to the item's neighbours.
    IN_GRID = 2;
    /// The page opens on this item while the value that it sets has its number.
    IS_MARKED = 4;
    /// The item takes the arrows only from one OK to the next.
    NEEDS_OK = 8;

    // The states of a look.

    STATE_SELECTED = ItemState::Selected as u8;
    STATE_EDITING = ItemState::Editing as u8;
    OF_CHARACTERS = 0x80;

    ACTION_OPEN = 0;
    ACTION_BACK = 1;
    ACTION_CLOSE = 2;
    ACTION_SET = 3;
    ACTION_EVENT = 4;
    ACTION_ADJUST = 5;
    ACTION_PAIR = 6;
    ACTION_ENTER = 7;

    // The flags of a value.

    WRAPS = 1;
    HAS_CHOICES = 2;
    STEPS_AT_OK = 4;
    CONFIRMS = 8;
    CHOOSES_LANGUAGE = 16;

    /// A held key doubles a step while the range has at least this many of them.
    LONG_RANGE_STEPS = 32;

    // The kinds of drive. Each has a bit of its own.

    DRIVES_REGISTER = 1;
    /// Some bits of a register that pages set too.
    DRIVES_BITS = 2;
    /// Such bits, which are `to` as soon as the value is above its least.
    DRIVES_SWITCH = 4;
    DRIVES_LATCHES = 8;
    DRIVES_MENU_X = 16;
    DRIVES_MENU_Y = 32;

    LATCH_COUNT = 8;
    /// The address of the latch that the others can track.
    LATCH_CONTRAST = 1;

    // The kinds of format, each with what its table holds.

    /// A ref to the plane of each choice.
    KIND_CHOICE = 0;
    /// A ref to the plane of each item's caption, and to a blank one.
    KIND_CAPTION = 1;
    /// The number that fills the mark, and refs to the planes of the empty and the filled one.
    KIND_MARK = 2;
    /// A cell from empty to full. `detail` is the steps that this takes.
    KIND_BAR = 3;
    /// The number in the middle, a bar's cells, and their mirror images.
    KIND_CENTRED_BAR = 4;
    /// A count, and the characters from the space on. `detail` is the cursor's attributes.
    KIND_TEXT = 5;
    /// For each item, the format that counts while it is selected. With a `detail` of 1, it must
    /// also be being edited.
    KIND_BY_ITEM = 6;
    /// Nothing: the line's own blank shows.
    KIND_BLANK = 7;
    /// The numerals, the count of the unit's characters, and those. `detail` is the decimals, and
    /// the next three may be added to the kind.
    KIND_NUMBER = 8;
    WITH_SIGN = 1;
    WITH_ZEROS = 2;
    IN_HEX = 4;

    NUMERAL_SPACE = numerals::SPACE;
    NUMERAL_MINUS = numerals::MINUS;
    NUMERAL_PLUS = numerals::PLUS;
    NUMERAL_POINT = numerals::POINT;
    NUMERAL_ZERO = numerals::ZERO;
    FIRST_FURTHER = TextCode::FIRST_FURTHER;

    // Saved settings.

    /// The bytes of the length and of its check.
    SETTINGS_HEAD = 3;
    /// What those bytes give, joined by exclusive or. Blank memory does not.
    SETTINGS_MARK = 0x5A;
    KEY_BYTES = 4;
}
