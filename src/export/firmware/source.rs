//! `osd_menu.c`: the fixed player, with the design's tables and their layout.

use strum::VariantArray;

use crate::menu::tables::constants::CONSTANTS;
use crate::menu::tables::records::RECORDS;
use crate::menu::tables::{NO_REF, Widths};
use crate::menu::{Feature, Program, RETRY_MILLIS};
use crate::util::identifiers::byte_rows;

/// The line of each fixed file that the design's part replaces.
pub const PLACE: &str = "/* THE DESIGN */\n";

macro_rules! player_files {
    ($($name:literal),*) => {
        [$(include_str!(concat!("../../../assets/firmware/player/", $name, ".c"))),*]
    };
}

/// The player's parts. Each uses only those before it.
const PLAYER: [&str; 16] = player_files![
    "start",
    "tables",
    "state",
    "fields",
    "rows",
    "bus",
    "drives",
    "screen",
    "selection",
    "pages",
    "values",
    "texts",
    "editing",
    "keys",
    "settings",
    "setup"
];

pub fn source(program: &Program, header_id: &str) -> String {
    let guard = format!(
        "#if defined(OSD_HEADER_ID) && OSD_HEADER_ID != {header_id}\n\
         #error \"osd_menu.h and osd_menu.c are of different exports\"\n#endif\n"
    );
    let rows = byte_rows(&program.tables.bytes);
    let tables = format!("static const uint8_t tables[] OSD_FLASH = {{\n{rows}}};\n");
    let design =
        [guard, features(program), numbers(program), layout(program.tables.widths), tables];
    PLAYER.join("\n").replace(PLACE, &design.join("\n"))
}

fn features(program: &Program) -> String {
    let define =
        |&feature| format!("#define HAS_{feature} {}\n", u8::from(program.needs.has(feature)));
    Feature::VARIANTS.iter().map(define).collect()
}

fn numbers(program: &Program) -> String {
    let Program { design, tables, roots, needs } = program;
    let numbers = [
        ("REF_BYTES", tables.widths.reference),
        ("ORDINAL_BYTES", tables.widths.ordinal),
        ("NUMBER_BYTES", tables.widths.number),
        ("DEPTH", needs.depth()),
        ("MOST_WORDS", needs.most_words.max(1)),
        ("WIDEST_FIELD", needs.widest_field),
        ("WIDEST_TEXT", needs.widest_text),
        ("TEXT_CELLS", needs.text_cells),
        ("RETRY_MILLISECONDS", RETRY_MILLIS.into()),
        ("FIRST_LANGUAGE", design.menu.first_language()),
        ("ROOT_HIDE", roots.hide),
        ("ROOT_WAKE", roots.wake),
        ("ROOT_VALUES", roots.values),
        ("ROOT_DRIVES", roots.drives),
        ("ROOT_PAGES", roots.pages),
        ("ROOT_MODES", roots.modes),
        ("ROOT_TEXTS", roots.texts),
        ("ROOT_LATCHES", roots.latches.unwrap_or(NO_REF)),
    ];
    numbers.iter().map(|(name, number)| format!("#define {name} {number}u\n")).collect()
}

/// One enum with the offset of each record's fields, each record's size, and the constants.
fn layout(widths: Widths) -> String {
    let mut lines = Vec::new();
    for (record, fields) in RECORDS {
        let (mut members, mut offset) = (Vec::new(), 0);
        for &(field, scalar) in *fields {
            members.push(format!("{record}_{field} = {offset}").to_uppercase());
            offset += widths.of(scalar);
        }
        members.push(format!("{record}_BYTES = {offset}").to_uppercase());
        lines.extend(in_lines(&members));
    }
    let constants: Vec<_> =
        CONSTANTS.iter().map(|(name, byte)| format!("{name} = {byte}")).collect();
    lines.extend(in_lines(&constants));
    format!("enum {{\n    {}\n}};\n", lines.join(",\n    "))
}

fn in_lines(members: &[String]) -> impl Iterator<Item = String> {
    members.chunks(4).map(|line| line.join(", "))
}
