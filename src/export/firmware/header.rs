//! `osd_menu.h`: the fixed interface, with the design's names.

use strum::VariantArray;

use crate::design::c_names::Kind;
use crate::menu::Program;
use crate::signal::Wiring;

/// The design's part of the header.
pub fn declarations(program: &Program) -> String {
    let design = &program.design;
    let chip = design.chip();
    let mut text = format!(
        "/* For the {chip}. */\n\
         #define OSD_IS_I2C {}\n\
         #define OSD_HAS_TEA5040 {}\n\
         #define OSD_SETTINGS_BYTES {}u\n\n\
         /* One of a value's numbers. */\n\
         typedef int{}_t osd_number;\n",
        u8::from(chip.wiring() == Wiring::I2c),
        u8::from(program.roots.latches.is_some()),
        program.needs.settings_bytes,
        8 * program.tables.widths.number,
    );
    for &kind in Kind::VARIANTS {
        let count = format!("{}S", kind.prefix());
        text += &enumeration(design.identifiers(kind).into_iter().chain([count]));
    }
    for choices in design.choice_identifiers().into_iter().filter(|choices| !choices.is_empty()) {
        text += &enumeration(choices);
    }
    text
}

fn enumeration(members: impl IntoIterator<Item = String>) -> String {
    let members: Vec<_> = members.into_iter().collect();
    format!("\nenum {{\n    {}\n}};\n", members.join(",\n    "))
}
