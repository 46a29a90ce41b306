//! The fixed names of the kinds of problem. Designs and scripts use them, so none may ever change.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};
use strum::VariantArray;

use crate::util::text::{did_you_mean, excerpt};

/// A kind of problem. `docs/problems.md` explains each.
#[derive(
    Clone,
    Copy,
    Debug,
    PartialEq,
    Eq,
    Hash,
    PartialOrd,
    Ord,
    Serialize,
    Deserialize,
    strum::IntoStaticStr,
    VariantArray,
)]
#[serde(try_from = "String", into = "&str")]
#[strum(serialize_all = "kebab-case")]
pub enum ProblemCode {
    // Timing
    PixelClock,
    LineRate,
    Crystal,
    PllFrequency,
    PllStart,
    PllLock,
    PllAdvice,
    TimeBase,
    NoPreset,
    TvLock,
    LcdMode,
    SyncMaster,
    SyncLock,
    // The page on the screen
    PageWidth,
    HorizontalDelay,
    CharacterHeight,
    CutOff,
    Legibility,
    InvisibleText,
    // What the chip lacks
    UnusedSetting,
    UnsupportedStyle,
    SerialAttribute,
    MissingLetter,
    MissingOutput,
    // RAM
    RamFull,
    TooManyGlyphs,
    BadPin,
    // The menu
    UnreachablePage,
    BrokenLink,
    EmptyItem,
    TornField,
    SharedText,
    ValueRange,
    ValueDrive,
    FieldWidth,
    MissingTranslation,
    TextOverflow,
    RightToLeft,
    Arabic,
    TypedText,
    FirmwareLimit,
    CName,
    // Files and flags
    BadInput,
    ImportNote,
    ImageNote,
    NoRegisters,
    UnwrittenRam,
    Overwritten,
    UnusedFlag,
}

impl ProblemCode {
    /// Whether the problem is only that the chip runs beyond what its datasheet promises. The image
    /// is right all the same, so even an error of this kind can be allowed.
    pub fn is_about_a_rating(self) -> bool {
        matches!(self, Self::PixelClock | Self::LineRate)
    }
}

impl fmt::Display for ProblemCode {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.into())
    }
}

impl FromStr for ProblemCode {
    type Err = String;

    fn from_str(typed: &str) -> Result<Self, String> {
        let plain = typed.trim().to_lowercase().replace(['_', ' '], "-");
        let known = Self::VARIANTS.iter().find(|&code| <&str>::from(code) == plain);
        known.copied().ok_or_else(|| {
            let hint = did_you_mean(&plain, Self::VARIANTS.iter().map(<&str>::from));
            format!("no problem has the code {}.{hint}", excerpt(typed))
        })
    }
}

impl TryFrom<String> for ProblemCode {
    type Error = String;

    fn try_from(typed: String) -> Result<Self, String> {
        typed.parse()
    }
}
