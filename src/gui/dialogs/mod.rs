//! Questions that need an answer before the work goes on. Each dialog has a `title`, and a `show`
//! that takes the parts of the state that it uses.

mod about;
mod browser;
mod change_chip;
mod compare;
mod file;
mod file_request;
mod import;
mod import_texts;
mod new_design;
mod no_picture;
mod palette;
mod question;
mod recolour;
mod rename_page;
mod rom_character;
mod shortcuts;
mod wiring;

pub use about::About;
pub use change_chip::ChangeChip;
pub use compare::{Compare, CompareWish};
pub use file::FileDialog;
pub use file_request::{ChosenFile, FileRequest};
pub use import::{Applied, ImportDialog, Origin};
pub use import_texts::ImportTexts;
pub use new_design::NewDesign;
pub use no_picture::NoPicture;
pub use palette::Palette;
pub use question::Question;
pub use recolour::Recolour;
pub use rename_page::RenamePage;
pub use rom_character::RomCharacter;
pub use shortcuts::Shortcuts;
pub use wiring::WiringSheet;
