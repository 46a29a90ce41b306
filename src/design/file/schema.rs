//! The file's own types. They change only in ways that keep every saved design opening.

use std::borrow::Cow;
use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};

use crate::chip::{Address, Chip, Flashing};
use crate::design::menu::{Item, Slot, Value};
use crate::design::{Background, Board, Display, Effects, ProblemCode, Registers};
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
    pub items: Vec<Item>,
    #[serde(borrow)]
    pub strips: Vec<StripEntry<'a>>,
}

#[derive(PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields, rename = "Strip")]
pub enum StripEntry<'a> {
    Spacing {
        lines: u16,
        #[serde(default, borrow, skip_serializing_if = "is_default")]
        in_modes: BTreeMap<Quoted<'a>, u16>,
        #[serde(default, skip_serializing_if = "is_default")]
        bg: Background,
        #[serde(default, skip_serializing_if = "is_default")]
        see_through: bool,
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
        #[serde(default, borrow)]
        spans: Vec<SpanEntry<'a>>,
    },
}

/// Neighbouring cells of one style.
#[derive(PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields, rename = "Span")]
pub struct SpanEntry<'a> {
    #[serde(borrow)]
    pub text: Quoted<'a>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub fg: Option<Colour>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub bg: Background,
    #[serde(default, skip_serializing_if = "is_default")]
    pub flash: bool,
    #[serde(default, skip_serializing_if = "is_default")]
    pub effects: Effects,
    #[serde(default, borrow, skip_serializing_if = "is_default")]
    pub item: Option<Quoted<'a>>,
}
