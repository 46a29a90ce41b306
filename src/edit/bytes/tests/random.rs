//! Random edits of the examples.

use std::cell::Cell;

use proptest::prelude::*;

use super::*;
use crate::util::property::cases;

const CASES: u32 = 100;

/// Makes one random edit to a page of an example: of a whole byte, or of one field. Returns whether
/// the design took it.
fn random_edit(design: &Design, seed: u64) -> bool {
    let mut rng = fastrand::Rng::with_seed(seed);
    let mut desk = Desk::new(design.clone());
    desk.editor.show_page(rng.usize(..design.pages.len()));
    desk.compiled = desk.compiled.follow(design, desk.editor.menu_state()).settle();
    desk.mode = rng.usize(..design.setup.modes.len()) * usize::from(rng.bool());
    let (chip, linked) = (design.chip(), desk.linked());
    let span = rng.choice(linked.map.spans()).unwrap().addresses.clone();
    let map = chip.memory_map();
    let address = match rng.u8(..10) {
        0 => rng.u16(..map.ram_bytes),
        1 | 2 => rng.u16(map.registers()),
        _ => rng.u16(span),
    };
    let place = linked.word_at(address, desk.editor.page().id).unwrap();
    let old = place.read(&linked.image).unwrap_or(0);
    let field =
        place.kind.and_then(|kind| rng.choice(chip.fields(kind, old))).filter(|_| rng.bool());
    let mut edit = WordEdit::of_byte(place, address, rng.u8(..));
    if let Some(field) = &field {
        let other = field.get(old) + rng.u16(1..=field.most());
        edit = WordEdit { word: field.set(old, other), bits: field.mask(), ..edit };
    }

    let result = desk.edit(edit);
    match &result {
        Ok(()) => {
            let built = place.read(&desk.linked().image).unwrap();
            assert_eq!(built & edit.bits, edit.word & edit.bits, "{edit:X?}");
            let edited = desk.editor.design();
            let reopened = file::parse(&file::to_readable_text(edited).unwrap()).unwrap();
            let [one, other] = [edited, &reopened].map(|own| Compiled::new(own).link(desk.view()));
            assert!(one.image == other.image, "{edit:X?}");
            desk.editor.undo();
        }
        Err(refusal) => assert!(refusal.reason.ends_with('.'), "{}", refusal.reason),
    }
    assert!(desk.editor.design() == design && desk.editor.undo_label().is_none(), "{edit:X?}");
    result.is_ok()
}

/// The examples that are quick to compile.
fn small_examples() -> Vec<Design> {
    let designs = EXAMPLES.iter().map(|example| example.design());
    designs.filter(|design| design.pages.len() <= 12).collect()
}

#[test]
fn a_random_edit_is_built_as_one_step_or_refused_without_a_trace() {
    let (designs, taken) = (small_examples(), Cell::new(0));
    let edits = (0..designs.len(), any::<u64>());
    proptest!(cases(CASES), |((example, seed) in edits)| {
        taken.set(taken.get() + u32::from(random_edit(&designs[example], seed)));
    });
    assert!(taken.get() > CASES / 3, "only {} edits were taken", taken.get());
}
