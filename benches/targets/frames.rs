//! The window's whole frame around a key press.

use std::time::Duration;

use eframe::egui::{Context, Event};
use osd_designer::internals::{App, Host, samples};

use crate::measure::{Spread, note, once, report};
use crate::typist::{KEY_PRESSES, PAUSE, letter, return_after_a_word};
use crate::window::Window;

const TARGET: Duration = Duration::from_micros(2500);

pub fn run() {
    let what = |pages| format!("The window's frame with a key press, pages: {pages}");
    for pages in [1, 200, 1000] {
        let times = frames(Context::default(), pages);
        report(&what(pages), times.summary(), &format!("{TARGET:?}"), times.median() < TARGET);
        note("  with the tree for a screen reader", frames(with_screen_reader(), pages).summary());
    }
    note(&what(10_000), frames(Context::default(), 10_000).summary());
}

/// eframe has egui make the tree only once a screen reader has asked for it.
fn with_screen_reader() -> Context {
    let ctx = Context::default();
    ctx.enable_accesskit();
    ctx
}

fn frames(ctx: Context, pages: u32) -> Spread {
    let mut window = Window::new(ctx, None, |creation| App::new(creation, Host::default(), None));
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
