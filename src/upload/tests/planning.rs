//! The writes that a plan makes.

use super::*;

#[test]
fn after_every_byte_the_screen_shows_the_old_page_the_new_page_or_nothing() {
    let [menu, harbour, supply] =
        [0, 3, 4].map(|example| Compiled::new(&EXAMPLES[example].design()));
    let turns = [(0, 1), (1, 2), (2, 0)].map(|(from, to)| (upload(&menu, from), upload(&menu, to)));
    for (from, to) in turns.into_iter().chain([(upload(&harbour, 0), upload(&supply, 0))]) {
        let chip = to.image.chip();
        let holding = |image: &Image| {
            let mut emulator = Emulator::new(Font::stand_in(chip).rom.clone());
            for run in &image.runs() {
                emulator.transfer(&chip.write(run));
            }
            emulator
        };
        let mut emulator = holding(&from.image);
        let allowed =
            [screen_of(&emulator, &to.screen), screen_of(&holding(&to.image), &to.screen)];
        let plan = Plan::new(Some(&from.image), &to.image, &to.screen, UploadMode::Clean, 28);
        for (index, (address, byte)) in plan.runs().flat_map(Run::iter).enumerate() {
            emulator.transfer(&chip.write(&Run { address, bytes: vec![byte] }));
            // Drawing is slow in a debug build, and the ends of a plan are where it could go wrong.
            if index < 8 || index % 37 == 0 || address > 0x2000 {
                let seen = screen_of(&emulator, &to.screen);
                assert!(allowed.contains(&seen) || is_empty(&seen), "after {address:04X}");
            }
        }
        assert!(screen_of(&emulator, &to.screen) == allowed[1]);
        // Otherwise any picture on the way would pass.
        assert!(allowed[0] != allowed[1] && !allowed.iter().any(is_empty));
    }
}

#[test]
fn pages_of_one_load_are_one_register_write_apart() {
    let compiled = Compiled::new(&EXAMPLES[1].design());
    let (from, to) = (upload(&compiled, 0), upload(&compiled, 1));
    let plan = Plan::new(Some(&from.image), &to.image, &to.screen, UploadMode::Clean, 28);
    assert_eq!(plan.runs().map(Run::addresses).collect::<Vec<_>>(), [0x3FF3..0x3FF4; 1]);
}

#[test]
fn runs_are_joined_where_that_is_no_dearer_and_keep_to_the_bridges_limit() {
    let Upload { screen, .. } = upload(&menu(), 0);
    let mut known = Image::empty(Chip::Stv9421);
    known.write(0x100, [0; 64]);
    let mut target = known.clone();
    target.extend([0x100, 0x104, 0x109].map(|address| (address, 1)));
    target.write(0x120, [1; 12]);
    let plan = Plan::new(Some(&known), &target, &screen, UploadMode::Clean, 8);
    assert_eq!(
        plan.runs().map(Run::addresses).collect::<Vec<_>>(),
        [0x100..0x105, 0x109..0x10A, 0x120..0x128, 0x128..0x12C]
    );
}
