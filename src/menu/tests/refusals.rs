//! Designs that make no program, and what is said about them.

use super::{monitor_menu, program};
use crate::chip::Chip;
use crate::compile::Compiled;
use crate::design::Design;
use crate::design::menu::{Phrase, Shows};
use crate::design::samples::{design, text};
use crate::menu::{Player, Program};

fn refusal(design: &Design) -> String {
    Program::new(&Compiled::new(design)).unwrap_err().cause
}

#[test]
fn problems_name_lost_pages_dead_links_and_faulty_translations() {
    let mut design = monitor_menu();
    for compiled in (0..3).map(|language| Compiled::new(&design).in_language(language)) {
        assert!(compiled.problems().next().is_none() && compiled.loads().len() > 1);
    }
    design.page_mut(1).name = "Image".into();
    let slot = design.menu_mut().slots.iter_mut().find(|slot| slot.name == "sharpness").unwrap();
    slot.shows = Shows::Label(Phrase(vec!["Sharpness".into(), "Konturenschärfe".into()]));

    let messages: Vec<_> =
        Compiled::new(&design).problems().map(|problem| problem.message(&design)).collect();
    for expected in [
        "leads nowhere: there is no page \"Picture\"",
        "page \"Image\": No item leads",
        "overflows in Deutsch",
        "has no translation in Français",
    ] {
        assert!(
            messages.iter().any(|message| message.contains(expected)),
            "{expected}: {messages:#?}"
        );
    }
    assert!(crate::export::Checked::new(&design, 0).program().is_err());
}

#[test]
fn a_row_with_more_fields_than_a_byte_counts_is_refused() {
    let head = r#"slots: [(name: "t", width: 1, shows: Text(sample: "x"))],"#;
    let design = design(Chip::Stv9421, head, &[&text(&"{=t}".repeat(300))]);
    assert_eq!(refusal(&design), "A menu's page can have at most 250 cells in a row.");
}

#[test]
fn more_text_than_two_bytes_count_is_refused() {
    let with_texts = |count: usize| {
        let slot = |name| format!(r#"(name: "{name}", width: 64, shows: Text(sample: "x")),"#);
        let slots: String = (1..=count).map(slot).collect();
        design(Chip::Stv9421, &format!("slots: [{slots}],"), &[&text(&format!("{{={count}}}"))])
    };
    let player = Player::new(program(&with_texts(1023)), Player::USUAL_WRITE_LIMIT);
    assert_eq!(player.state.texts.len(), 1023 * 64);
    assert_eq!(
        refusal(&with_texts(1025)),
        "A menu can have at most 65534 cells of text that the firmware fills in."
    );
}
