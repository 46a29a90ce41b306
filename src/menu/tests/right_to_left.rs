//! Running menus whose master mirrors.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

use super::playing::opened;
use super::screen;
use crate::compile::{Compiled, MenuState, PagePosition, View};
use crate::design::file;
use crate::design::samples::{HEBREW_MENU, structured};
use crate::export::Checked;
use crate::menu::Key;
use crate::preview::Preview;
use crate::preview::text::TextReader;
use crate::util::property::cases;

fn backwards(word: &str) -> String {
    word.chars().rev().collect()
}

#[test]
fn choosing_hebrew_mirrors_the_open_page_on_every_chip() {
    for (chip, more, below) in [("Stv9421", '<', '▼'), ("Stv9426", '←', '↓'), ("Stv9410", '<', '▼')]
    {
        let text = HEBREW_MENU.replace("Stv9421", chip).replace('>', "▶");
        let design = file::parse(&text).unwrap();
        assert_eq!(Vec::from_iter(Checked::new(&design, 0).problems()), [], "{chip}");
        let session = opened(&design, &[Key::Right, Key::Down, Key::Down, Key::Right]);
        let expected = [
            backwards("תפריט"),
            format!("-10 {}", backwards("קול")),
            format!("{more} {}", backwards("קלט")),
            format!("{below} Hebrew {}◀", backwards("שפה")),
            "OSD 1.2".into(),
        ];
        assert_eq!(screen(&session), expected, "{chip}");
    }
}

#[test]
fn a_text_is_found_in_reading_order() {
    let design = file::parse(HEBREW_MENU).unwrap();
    let keys = [Key::Down, Key::Down, Key::Right, Key::Up, Key::Ok];
    let (session, reader) = (opened(&design, &keys), TextReader::of_design(&design));
    let shown = reader.read(session.preview());
    let finds = |text| reader.finds(text, &shown);
    assert!(finds("וידאו 2") && finds("מָקוֹר") && !finds("וידאו 3"), "{shown}");
}

#[test]
fn the_player_shows_a_mirrored_page_as_the_editor_does() {
    let keys = vec(select(&[Key::Down, Key::Down, Key::Up][..]), 0..6);
    proptest!(cases(24), |(text in structured::mirrored_design_text().no_shrink(), keys in keys)| {
        let design = file::parse(&text).unwrap();
        prop_assume!(Checked::new(&design, 0).program().is_ok());
        let mut session = opened(&design, &keys);
        session.act(|player| player.set_language(1));
        let (player, position) = (&session.player, session.player.state.position);
        let page = &player.program.design.pages[0];
        let selected = page.item_order().get(usize::from(position.selected)).copied();
        let shown = PagePosition { page: page.id, scroll: position.scroll.into(), selected };
        let state = MenuState { page_position: Some(shown), ..MenuState::opening(1) };
        let edited = Preview::of_page(&Compiled::unlogged(&design, state), View::default());
        let reader = TextReader::of_design(&design);
        let [played, edited] = [session.preview(), &edited].map(|own| reader.read(own).to_string());
        prop_assert_eq!(played, edited);
    });
}
