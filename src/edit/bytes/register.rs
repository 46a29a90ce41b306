//! An edited register becomes a change of the settings that it is built from.

use super::subject::{Draft, STEP, Subject, draft};
use crate::chip::Address;
use crate::compile::reading::RegisterChange;
use crate::design::Setup;
use crate::edit::Editor;

pub fn set(base: &Editor, subject: &Subject, address: Address) -> Draft {
    let [old, new] = subject.words();
    let change =
        RegisterChange { address, old, new, mode: subject.view.mode, map: &subject.linked.map };
    draft(base, |editor| {
        let mut setup = Setup::clone(&editor.design.setup);
        let backend = subject.compiled.backend();
        editor.edit_page(STEP, |page| backend.set_register(&mut setup, page, change))?;
        editor.set_setup(STEP, setup);
        Ok(())
    })
}

/// Why a draft may build another value than it was drafted for.
pub fn miss(subject: &Subject) -> String {
    let design = subject.compiled.design();
    let chip = design.chip();
    let addresses = subject.edit.place.addresses(chip);
    let [old, new] = subject.words();
    let flipped = (old ^ new).to_le_bytes();
    let is_flipped = |address: Address, mask: u8| {
        addresses.contains(&address) && flipped[usize::from(address - addresses.start)] & mask != 0
    };
    let driver = design.menu.values.iter().find(|value| {
        design.driven_bits(value).iter().any(|own| is_flipped(own.bits.address, own.bits.mask))
    });
    if let Some(value) = driver {
        format!("The value \"{}\" drives these bits. Change its default.", value.name)
    } else if design.tv_pwm().any(|(output, _)| chip.pwm_register(output) == Some(addresses.start))
    {
        "This output supplies a control of the STV2110B. Set that under TV.".into()
    } else {
        "No setting of a design gives these bits: it builds reserved and idle ones as 0, and keeps \
         the others within the datasheet's limits."
            .into()
    }
}
