//! A program as C: the fixed player and its header, with the tables and the names filled in.

mod folder;
mod header;
mod relay;
mod sizes;
mod sketch;
mod source;

use std::path::Path;

pub use folder::Folder;
pub use relay::RELAY_NAME;
pub use sizes::warnings;
pub use sketch::Sketch;

use crate::menu::Program;
use crate::util::FileError;
use crate::util::numbers::crc32;

pub const HEADER_NAME: &str = "osd_menu.h";
pub const SOURCE_NAME: &str = "osd_menu.c";
const HEADER: &str = include_str!("../../../assets/firmware/player.h");

/// Writes `osd_menu.h` and `osd_menu.c` into a folder, both or neither.
pub fn write(program: &Program, folder: &Path) -> Result<(), FileError> {
    let mut folder = Folder::new(folder)?;
    folder.add_menu(program);
    folder.write()
}

fn header_and_source(program: &Program) -> (String, String) {
    let declarations = header::declarations(program);
    // A kill between two renames could still part the files. Then this keeps them from compiling.
    let id = format!("0x{:08X}ul", crc32(declarations.as_bytes()));
    let header =
        HEADER.replace(source::PLACE, &format!("#define OSD_HEADER_ID {id}\n\n{declarations}"));
    (header, source::source(program, &id))
}
