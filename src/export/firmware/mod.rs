//! A program as C: the fixed player and its header, with the tables and the names filled in.

use std::fs;
use std::path::{Path, PathBuf};

use crate::design::Design;
use crate::menu::{NO_REF, Program};
use crate::signal::Wiring;
use crate::util::FileError;
use crate::util::identifiers::{Identifiers, byte_rows};
use crate::util::replace::{self, NewFile};

pub const HEADER_NAME: &str = "osd_menu.h";
pub const SOURCE_NAME: &str = "osd_menu.c";
const HEADER: &str = include_str!("../../../assets/firmware/player.h");
const SOURCE: &str = include_str!("../../../assets/firmware/player.c");
const SKETCH: &str = include_str!("../../../assets/firmware/sketch.ino");
/// The line of each fixed file that the design's part replaces.
const PLACE: &str = "/* THE DESIGN */\n";

/// Writes `osd_menu.h` and `osd_menu.c` into `folder`, both or neither. A sketch is the user's to
/// change, so one that is there stays.
pub fn write(program: &Program, folder: &Path, with_sketch: bool) -> Result<(), FileError> {
    fs::create_dir_all(folder)
        .map_err(|cause| FileError::Write { path: folder.to_owned(), cause })?;
    let (header_path, source_path) = (folder.join(HEADER_NAME), folder.join(SOURCE_NAME));
    let declarations = declarations(program);
    // A kill between two renames could still part the files. Then this keeps them from compiling.
    let id = format!("0x{:08X}ul", crc32(&declarations));
    let header = HEADER.replace(PLACE, &format!("#define OSD_HEADER_ID {id}\n\n{declarations}"));
    let source = source(program, &id);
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

/// The design's part of the header.
fn declarations(program: &Program) -> String {
    let design = &program.design;
    let chip = design.chip();
    let unnamed_language = ["only".to_owned()];
    let languages = if design.menu.languages.is_empty() {
        &unnamed_language[..]
    } else {
        &design.menu.languages
    };
    let parts = [
        format!("/* For the {chip}. */\n"),
        format!("#define OSD_IS_I2C {}\n", u8::from(chip.wiring() == Wiring::I2c)),
        format!("#define OSD_HAS_TEA5040 {}\n", u8::from(program.roots.latches.is_some())),
        enumeration("PAGE", design.pages.iter().map(|page| &page.name)),
        enumeration("ITEM", item_names(design)),
        enumeration("VALUE", design.menu.values.iter().map(|value| &value.name)),
        enumeration("TEXT", design.firmware_texts().into_iter().map(|slot| &slot.name)),
        enumeration("EVENT", design.events()),
        enumeration("LANGUAGE", languages),
        enumeration("MODE", design.setup.modes.iter().map(|mode| &mode.video.name)),
    ];
    parts.concat()
}

/// Each item's name after that of its page, in the order of their numbers.
fn item_names(design: &Design) -> impl Iterator<Item = String> {
    design.pages.iter().flat_map(|page| {
        page.item_order()
            .into_iter()
            .map(|item| format!("{} {}", page.name, page.items[usize::from(item)].name))
    })
}

/// A C enum with `OSD_KIND_NAME` for each name, and their count as `OSD_KINDS`.
fn enumeration(kind: &str, names: impl IntoIterator<Item = impl AsRef<str>>) -> String {
    let mut identifiers = Identifiers::new(format!("OSD_{kind}"));
    let members: String =
        names.into_iter().map(|name| format!("    {},\n", identifiers.of(name.as_ref()))).collect();
    format!("\nenum {{\n{members}    OSD_{kind}S\n}};\n")
}

fn source(program: &Program, header_id: &str) -> String {
    let Program { design, tables, roots } = program;
    let numbers = [
        ("REF_BYTES", tables.ref_bytes),
        ("TEXT_BYTES", program.text_bytes()),
        ("FIRST_LANGUAGE", design.menu.first_language()),
        ("ROOT_HIDE", roots.hide),
        ("ROOT_WAKE", roots.wake),
        ("ROOT_VALUES", roots.values),
        ("ROOT_PAGES", roots.pages),
        ("ROOT_MODES", roots.modes),
        ("ROOT_TEXTS", roots.texts),
        ("ROOT_LATCHES", roots.latches.unwrap_or(NO_REF)),
    ];
    let defines: String =
        numbers.iter().map(|(name, number)| format!("#define {name} {number}u\n")).collect();
    let guard = format!(
        "#if defined(OSD_HEADER_ID) && OSD_HEADER_ID != {header_id}\n#error \"osd_menu.h and osd_menu.c are of different exports\"\n#endif\n\n"
    );
    let rows = byte_rows(&tables.bytes);
    SOURCE.replace(
        PLACE,
        &format!("{guard}{defines}\nstatic const uint8_t tables[] OSD_FLASH = {{\n{rows}}};\n"),
    )
}
