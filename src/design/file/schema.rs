//! The file's own types. They change only in ways that keep every saved design opening.

use std::borrow::Cow;
use std::collections::{BTreeMap, BTreeSet};
use std::fmt;

use serde::de::{MapAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize};

use crate::chip::{Address, Chip, Flashing};
use crate::design::menu::{Action, Justify, Phrase, Slot, Value};
use crate::design::{
    Background, Board, Display, Effects, Look, ProblemCode, Registers, RowColumns, RowPart,
};
use crate::signal::Colour;
use crate::tv::Tv;
use crate::util::fields::is_default;

/// The newest format. A design is saved in the lowest that holds it.
pub const FORMAT: u32 = 2;

/// A string that still points into the file's text, unless it had escapes, so that a fault in it
/// has a line.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Quoted<'a>(#[serde(borrow)] pub Cow<'a, str>);

impl<'a> From<&'a str> for Quoted<'a> {
    fn from(text: &'a str) -> Self {
        Self(text.into())
    }
}

impl From<String> for Quoted<'_> {
    fn from(text: String) -> Self {
        Self(text.into())
    }
}

/// All that a file of any format is sure to have.
#[derive(Deserialize)]
pub struct Version {
    pub format: u32,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields, rename = "Design")]
pub struct DesignEntry<'a> {
    pub format: u32,
    pub chip: Chip,
    #[serde(default)]
    pub allow: BTreeSet<ProblemCode>,
    #[serde(default, borrow)]
    pub modes: Vec<Quoted<'a>>,
    /// The registers of the first mode.
    #[serde(default)]
    pub registers: Registers,
    /// The registers of the other modes, by the mode's name.
    #[serde(default, borrow)]
    pub overrides: BTreeMap<Quoted<'a>, Registers>,
    #[serde(default, borrow)]
    pub offsets: BTreeMap<Quoted<'a>, (i16, i16)>,
    #[serde(default)]
    pub display: Display,
    #[serde(default)]
    pub board: Board,
    #[serde(default)]
    pub tv: Tv,
    #[serde(default)]
    pub reserved: Vec<ReservedEntry>,
    /// The characters that ROM codes stand for, where they differ from the usual.
    #[serde(default)]
    pub characters: BTreeMap<u8, Option<char>>,
    #[serde(default, borrow)]
    pub rom: Vec<Quoted<'a>>,
    #[serde(default, borrow)]
    pub glyphs: Vec<GlyphEntry<'a>>,
    #[serde(default)]
    pub languages: Vec<String>,
    #[serde(default)]
    pub right_to_left: Vec<String>,
    #[serde(default)]
    pub styles: StyleEntries,
    #[serde(default, borrow)]
    pub masters: Vec<MasterEntry<'a>>,
    #[serde(default)]
    pub values: Vec<Value>,
    #[serde(default)]
    pub slots: Vec<Slot>,
    #[serde(borrow)]
    pub pages: Vec<PageEntry<'a>>,
}

#[derive(PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields, rename = "Reserved")]
pub struct ReservedEntry {
    pub address: Address,
    pub bytes: u16,
}

#[derive(PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields, rename = "Glyph")]
pub struct GlyphEntry<'a> {
    #[serde(borrow)]
    pub name: Quoted<'a>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub slot: Option<u8>,
    #[serde(default, borrow, skip_serializing_if = "is_default")]
    pub hidden_row: Option<Quoted<'a>>,
    #[serde(default, borrow)]
    pub rows: Vec<Quoted<'a>>,
}

#[derive(Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields, rename = "Page")]
pub struct PageEntry<'a> {
    #[serde(borrow)]
    pub name: Option<Quoted<'a>>,
    #[serde(default, borrow, skip_serializing_if = "is_default")]
    pub master: Option<Quoted<'a>>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub title: Phrase,
    #[serde(default, skip_serializing_if = "is_default")]
    pub start: Option<String>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub popup: bool,
    #[serde(default, skip_serializing_if = "is_default")]
    pub c_name: Option<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub horizontal_delay: Option<u8>,
    #[serde(skip_serializing_if = "is_default")]
    pub flashing: Option<Flashing>,
    #[serde(skip_serializing_if = "is_default")]
    pub black_screen: Option<bool>,
    #[serde(skip_serializing_if = "is_default")]
    pub slot: Option<u8>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub timeout_seconds: Option<u16>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub list_rows: Option<u8>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub list_inside: Option<(u16, u16)>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub least_columns: RowColumns,
    #[serde(default, borrow, skip_serializing_if = "is_default")]
    pub items: Vec<ItemEntry<'a>>,
    #[serde(borrow)]
    pub strips: Vec<StripEntry<'a>>,
}

#[derive(PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields, rename = "Strip")]
#[expect(clippy::large_enum_variant, reason = "a box would need brackets of its own in the file")]
pub enum StripEntry<'a> {
    Spacing {
        lines: u16,
        #[serde(default, borrow, skip_serializing_if = "is_default")]
        in_modes: BTreeMap<Quoted<'a>, u16>,
        #[serde(default, skip_serializing_if = "is_default")]
        bg: Background,
        #[serde(default, skip_serializing_if = "is_default")]
        see_through: bool,
        #[serde(default, skip_serializing_if = "is_default")]
        blank: bool,
        #[serde(default, skip_serializing_if = "is_default")]
        port: bool,
    },
    Text {
        #[serde(default, skip_serializing_if = "is_default")]
        zoom: bool,
        #[serde(default, skip_serializing_if = "is_default")]
        hidden: bool,
        #[serde(default, skip_serializing_if = "is_default")]
        address: Option<Address>,
        #[serde(default, skip_serializing_if = "is_default")]
        listed: bool,
        #[serde(default, skip_serializing_if = "is_default")]
        port: bool,
        #[serde(default, borrow)]
        spans: Vec<SpanEntry<'a>>,
    },
    /// The fields of a [`RowEntry`]. RON would put that in a second pair of brackets.
    Row {
        #[serde(default, borrow, skip_serializing_if = "is_default")]
        name: Option<Quoted<'a>>,
        label: Phrase,
        #[serde(default, borrow, skip_serializing_if = "is_default")]
        icon: Option<Quoted<'a>>,
        #[serde(default, skip_serializing_if = "is_default")]
        action: Option<Action>,
        #[serde(default, skip_serializing_if = "is_default")]
        then: Vec<Action>,
        #[serde(default, skip_serializing_if = "is_default")]
        shows: Option<Vec<RowPart>>,
        #[serde(default, skip_serializing_if = "is_default")]
        value: Option<String>,
        #[serde(default, borrow, skip_serializing_if = "is_default")]
        style: Option<Quoted<'a>>,
        #[serde(default, borrow, skip_serializing_if = "is_default")]
        value_style: Option<Quoted<'a>>,
        #[serde(default, skip_serializing_if = "is_default")]
        letters: String,
        #[serde(default, skip_serializing_if = "is_default")]
        c_name: Option<String>,
    },
    Grid {
        columns: u8,
        #[serde(borrow)]
        items: Vec<RowEntry<'a>>,
    },
    Body {
        #[serde(default, skip_serializing_if = "is_default")]
        rows: Option<u8>,
        #[serde(default, skip_serializing_if = "is_default")]
        fixed: bool,
        #[serde(default, borrow, skip_serializing_if = "is_default")]
        left: Vec<SpanEntry<'a>>,
        #[serde(default, borrow, skip_serializing_if = "is_default")]
        right: Vec<SpanEntry<'a>>,
    },
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields, rename = "Row")]
pub struct RowEntry<'a> {
    #[serde(default, borrow, skip_serializing_if = "is_default")]
    pub name: Option<Quoted<'a>>,
    #[serde(default)]
    pub label: Phrase,
    #[serde(default, borrow, skip_serializing_if = "is_default")]
    pub icon: Option<Quoted<'a>>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub action: Option<Action>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub then: Vec<Action>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub shows: Option<Vec<RowPart>>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub value: Option<String>,
    #[serde(default, borrow, skip_serializing_if = "is_default")]
    pub style: Option<Quoted<'a>>,
    #[serde(default, borrow, skip_serializing_if = "is_default")]
    pub value_style: Option<Quoted<'a>>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub letters: String,
    #[serde(default, skip_serializing_if = "is_default")]
    pub c_name: Option<String>,
}

#[derive(PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields, rename = "Item")]
pub struct ItemEntry<'a> {
    pub name: String,
    pub action: Action,
    #[serde(default, skip_serializing_if = "is_default")]
    pub then: Vec<Action>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub selected: Option<Look>,
    #[serde(default, borrow, skip_serializing_if = "is_default")]
    pub marker: Option<Quoted<'a>>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub marker_column: u8,
    #[serde(default, skip_serializing_if = "is_default")]
    pub caption: Phrase,
    #[serde(default, skip_serializing_if = "is_default")]
    pub in_grid: bool,
    #[serde(default, skip_serializing_if = "is_default")]
    pub c_name: Option<String>,
}

#[derive(PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields, rename = "Master")]
pub struct MasterEntry<'a> {
    #[serde(borrow)]
    pub name: Quoted<'a>,
    pub width: u8,
    #[serde(default, skip_serializing_if = "is_default")]
    pub indent: u8,
    #[serde(default, skip_serializing_if = "is_default")]
    pub horizontal_delay: Option<u8>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub timeout_seconds: Option<u16>,
    #[serde(default, borrow, skip_serializing_if = "is_default")]
    pub marker: Option<Quoted<'a>>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub title_justify: Justify,
    #[serde(default, skip_serializing_if = "is_default")]
    pub mirrors: bool,
    #[serde(borrow)]
    pub strips: Vec<StripEntry<'a>>,
}

/// The map of styles, in the order of the file and with any name that it repeats.
#[derive(Default)]
pub struct StyleEntries(pub Vec<(String, Look)>);

impl<'de> Deserialize<'de> for StyleEntries {
    fn deserialize<D: Deserializer<'de>>(reader: D) -> Result<Self, D::Error> {
        reader.deserialize_map(Self::default())
    }
}

impl<'de> Visitor<'de> for StyleEntries {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("styles by name, such as {\"body\": (fg: White, bg: Blue)}")
    }

    fn visit_map<A: MapAccess<'de>>(mut self, mut entries: A) -> Result<Self, A::Error> {
        while let Some(entry) = entries.next_entry()? {
            self.0.push(entry);
        }
        Ok(self)
    }
}

/// Neighbouring cells of one style.
#[derive(PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields, rename = "Span")]
pub struct SpanEntry<'a> {
    #[serde(borrow)]
    pub text: Quoted<'a>,
    #[serde(default, borrow, skip_serializing_if = "is_default")]
    pub style: Option<Quoted<'a>>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub fg: Option<Colour>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub bg: Option<Background>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub flash: Option<bool>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub effects: Option<Effects>,
    #[serde(default, borrow, skip_serializing_if = "is_default")]
    pub item: Option<Quoted<'a>>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub stretch: bool,
}
