//! The display chips: their table, their memory, and an emulator that is fed by bus transactions
//! alone.
//!
//! A number or a flag that differs between chips is a field of `Spec`, filled in by `table`. What
//! the chips do differently is a method of `Behaviour`, implemented in each family's folder. The
//! rest of the program asks a [`Chip`], and need not know its family.

pub mod annotate;
mod behaviour;
mod controls;
mod emulator;
mod fields;
mod flashing;
mod image;
mod memory;
mod memory_map;
pub mod pwm;
mod rom;
mod rom_letters;
pub mod screen;
mod shown;
mod spec;
pub mod stv9410;
pub mod stv942x;
mod table;
mod words;

pub use controls::{Bits, PictureControls, Sideways};
pub use emulator::Emulator;
pub use fields::{BitField, Notation, WordKind};
pub use flashing::{FLASH_PERIOD_FRAMES, Flashing};
pub use image::{Image, Run};
pub use memory::Memory;
pub use memory_map::{MemoryMap, Region};
pub use rom::Rom;
use serde::{Deserialize, Serialize};
pub use shown::{ShownCell, ShownCharacter, ShownStrip};
pub use spec::RomKind;
pub use words::Register;

/// A place in a chip's address space, which holds its RAM, ROM and registers.
pub type Address = u16;

/// A display chip. [`Chip::spec`] says what it can do.
#[derive(
    Clone,
    Copy,
    Debug,
    PartialEq,
    Eq,
    Hash,
    Serialize,
    Deserialize,
    strum::EnumIter,
    strum::VariantArray,
    strum::IntoStaticStr,
)]
#[strum(serialize_all = "lowercase")]
pub enum Chip {
    Stv9420,
    Stv9421,
    Stv9425,
    Stv9426,
    Stv9410,
}

/// Chips that share a memory layout and a bus. Only the `family` folders tell them apart.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Family {
    Stv942x,
    Stv9410,
}

/// `bit` or nothing, for putting a register together.
fn flag<T: Default>(is_set: bool, bit: T) -> T {
    if is_set { bit } else { T::default() }
}
