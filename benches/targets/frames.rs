//! The window's whole frame around a key press.

use std::time::Duration;

use eframe::egui::{Context, Event};
use osd_designer::internals::{App, Host, Preferences, samples};

use crate::measure::{Spread, note, once, report};
use crate::typist::{KEY_PRESSES, PAUSE, letter, return_after_a_word};
use crate::window::{Stored, Window};

const TARGET: Duration = Duration::from_micros(2500);

/// What the window shows beyond its default.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Extra {
    Nothing,
    /// eframe has egui make the tree only once a screen reader has asked for it.
    ScreenReader,
    Bytes,
}

pub fn run() {
    let what = |pages| format!("The window's frame with a key press, pages: {pages}");
    for pages in [1, 200, 1000] {
        let times = frames(pages, Extra::Nothing);
        report(&what(pages), times.summary(), &format!("{TARGET:?}"), times.median() < TARGET);
        note("  with the tree for a screen reader", frames(pages, Extra::ScreenReader).summary());
        note("  with bytes and C names shown", frames(pages, Extra::Bytes).summary());
    }
    note(&what(10_000), frames(10_000, Extra::Nothing).summary());
}

fn frames(pages: u32, extra: Extra) -> Spread {
    let ctx = Context::default();
    if extra == Extra::ScreenReader {
        ctx.enable_accesskit();
    }
    let mut storage = Stored::default();
    let preferences = Preferences { shows_bytes: extra == Extra::Bytes, ..Preferences::default() };
    eframe::set_value(&mut storage, eframe::APP_KEY, &preferences);
    let mut window =
        Window::new(ctx, &storage, |creation| App::new(creation, Host::default(), None));
    window.app.replace_design(samples::linked_menu(pages), None);
    window.app.document.editor.show_page(pages as usize / 2);
    window.draw(Vec::new());
    Spread::of((0..KEY_PRESSES).map(|press| {
        return_after_a_word(&mut window.app.document.editor, press);
        std::thread::sleep(PAUSE);
        window.draw(Vec::new());
        let before = window.app.document.editor.page().clone();
        let time = once(|| window.draw(vec![Event::Text(letter(press))]));
        assert!(*window.app.document.editor.page() != before, "the key changes the page");
        time
    }))
}
