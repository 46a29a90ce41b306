//! A program as C: the fixed player and its header, with the tables and the names filled in.

mod header;
mod source;

use std::fs;
use std::path::{Path, PathBuf};

use crate::menu::Program;
use crate::util::FileError;
use crate::util::replace::{self, NewFile};

pub const HEADER_NAME: &str = "osd_menu.h";
pub const SOURCE_NAME: &str = "osd_menu.c";
const HEADER: &str = include_str!("../../../assets/firmware/player.h");
const SKETCH: &str = include_str!("../../../assets/firmware/sketch.ino");

/// Writes `osd_menu.h` and `osd_menu.c` into `folder`, both or neither. A sketch is the user's to
/// change, so one that is there stays.
pub fn write(program: &Program, folder: &Path, with_sketch: bool) -> Result<(), FileError> {
    fs::create_dir_all(folder)
        .map_err(|cause| FileError::Write { path: folder.to_owned(), cause })?;
    let (header_path, source_path) = (folder.join(HEADER_NAME), folder.join(SOURCE_NAME));
    let declarations = header::declarations(program);
    // A kill between two renames could still part the files. Then this keeps them from compiling.
    let id = format!("0x{:08X}ul", crc32(&declarations));
    let header =
        HEADER.replace(source::PLACE, &format!("#define OSD_HEADER_ID {id}\n\n{declarations}"));
    let source = source::source(program, &id);
    let sketch = sketch_path(folder);
    let mut files = vec![
        NewFile::new(&header_path, header.as_bytes()),
        NewFile::new(&source_path, source.as_bytes()),
    ];
    if with_sketch && !sketch.exists() {
        files.push(NewFile::new(&sketch, SKETCH.as_bytes()));
    }
    replace::all_or_none(&files)
}

fn crc32(text: &str) -> u32 {
    let mut crc = flate2::Crc::new();
    crc.update(text.as_bytes());
    crc.sum()
}

/// Where the sketch goes. The Arduino IDE wants it named after its folder.
fn sketch_path(folder: &Path) -> PathBuf {
    let whole_path = folder.canonicalize().unwrap_or_default();
    let name = whole_path.file_name().unwrap_or("osd_menu".as_ref());
    folder.join(name).with_added_extension("ino")
}
