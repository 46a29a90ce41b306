//! A program as C: the fixed player and its header, with the tables and the names filled in.

use std::path::Path;

use super::program::{self, Program};
use crate::files::{self, FileError};
use crate::identifiers::Identifiers;
use crate::signal::Wiring;

const SKETCH: &str = include_str!("../../assets/firmware/sketch.ino");
/// The line of each fixed file that the design's part replaces.
const PLACE: &str = "/* THE DESIGN */\n";

/// A sketch is the user's to change, so one that is there stays.
pub fn write(program: &Program, folder: &Path, with_sketch: bool) -> Result<(), FileError> {
    std::fs::create_dir_all(folder).map_err(|cause| FileError::Write { path: folder.to_owned(), cause })?;
    files::write(&folder.join("osd_menu.h"), header(program).as_bytes())?;
    files::write(&folder.join("osd_menu.c"), source(program).as_bytes())?;
    // The Arduino IDE wants it named after its folder.
    let name =
        folder.canonicalize().ok().and_then(|folder| Some(folder.file_name()?.to_owned())).unwrap_or("osd_menu".into());
    let sketch = folder.join(name).with_added_extension("ino");
    if with_sketch && !sketch.exists() { files::write(&sketch, SKETCH.as_bytes()) } else { Ok(()) }
}

fn header(program: &Program) -> String {
    let design = &program.design;
    let items = design.pages.iter().flat_map(|page| {
        page.item_order().into_iter().map(|item| format!("{} {}", page.name, page.items[usize::from(item)].name))
    });
    let languages = (0..design.menu.language_count())
        .map(|index| design.menu.languages.get(index).cloned().unwrap_or("only".into()));
    let lists: [(&str, Vec<String>); 7] = [
        ("PAGE", design.pages.iter().map(|page| page.name.clone()).collect()),
        ("ITEM", items.collect()),
        ("VALUE", design.menu.values.iter().map(|value| value.name.clone()).collect()),
        ("TEXT", program::texts(design).into_iter().map(|slot| design.menu.slots[slot].name.clone()).collect()),
        ("EVENT", program::events(design).into_iter().map(String::from).collect()),
        ("LANGUAGE", languages.collect()),
        ("MODE", design.setup.modes.iter().map(|mode| mode.video.name.clone()).collect()),
    ];
    let is_i2c = design.chip().wiring() == Wiring::I2c;
    let mut text = format!("/* For the {}. */\n#define OSD_IS_I2C {}\n", design.chip(), u8::from(is_i2c));
    text += &format!("#define OSD_HAS_TEA5040 {}\n", u8::from(program.roots.latches != 0));
    for (kind, names) in lists {
        let mut identifiers = Identifiers::new(format!("OSD_{kind}"));
        let members: String = names.iter().map(|name| format!("    {},\n", identifiers.of(name))).collect();
        text += &format!("\nenum {{\n{members}    OSD_{kind}S\n}};\n");
    }
    include_str!("../../assets/firmware/player.h").replace(PLACE, &text)
}

fn source(program: &Program) -> String {
    let Program { design, tables, roots } = program;
    let numbers = [
        ("REF_BYTES", tables.ref_bytes),
        ("TEXT_BYTES", tables.word(roots.texts + 2 * program::texts(design).len()).into()),
        ("FIRST_LANGUAGE", design.menu.first_language()),
        ("ROOT_HIDE", roots.hide),
        ("ROOT_WAKE", roots.wake),
        ("ROOT_VALUES", roots.values),
        ("ROOT_PAGES", roots.pages),
        ("ROOT_MODES", roots.modes),
        ("ROOT_TEXTS", roots.texts),
        ("ROOT_LATCHES", roots.latches),
    ];
    let defines: String = numbers.iter().map(|(name, number)| format!("#define {name} {number}u\n")).collect();
    let text = format!(
        "{defines}\nstatic const uint8_t tables[] OSD_FLASH = {{\n{}}};\n",
        crate::identifiers::byte_rows(&tables.bytes)
    );
    include_str!("../../assets/firmware/player.c").replace(PLACE, &text)
}
