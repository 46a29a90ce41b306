use std::collections::HashSet;

use eframe::egui::{Context, FullOutput, Plugin, TextureId};

use super::*;
use crate::design::{Background, file};
use crate::gui::state::{Pointed, Workspace, actions, pointing};
use crate::signal::Bitmap;

impl User {
    /// The text that the program put on the clipboard.
    fn copy(&mut self) -> String {
        self.window.event(Event::Copy);
        self.window.step();
        self.copied_text()
    }

    /// How many pictures are drawn, whole or in part, by `act` and the next two frames.
    fn pictures_drawn(&mut self, act: impl FnOnce(&mut Self)) -> usize {
        let sent = self.window.ctx.plugin_or_default::<SentPictures>();
        sent.lock().0.clear();
        act(self);
        self.window.run_steps(2);
        sent.lock().0.len()
    }
}

/// The textures that have gone to the graphics card, apart from egui's own for its fonts.
#[derive(Default)]
struct SentPictures(HashSet<TextureId>);

impl Plugin for SentPictures {
    fn debug_name(&self) -> &'static str {
        "sent pictures"
    }

    fn output_hook(&mut self, _: &Context, output: &mut FullOutput) {
        self.0.extend(output.textures_delta.set.keys().filter(|&&id| id != TextureId::default()));
    }
}

#[test]
fn a_framed_menu_with_icons_a_highlight_and_a_slider_needs_no_number() {
    let mut user = User::start();
    user.menu("File", "New…");
    user.click("STV9421");
    user.press(Modifiers::COMMAND, Key::A);
    for _ in 0..2 {
        user.press(Modifiers::NONE, Key::Delete);
    }
    for name in ["Frame", "Text white", "Background blue"] {
        user.click(name);
    }
    user.drag_over(&[GridPosition::new(4, 8), GridPosition::new(6, 12), GridPosition::new(12, 27)]);
    assert_eq!(user.editor().area().spots().collect::<Vec<_>>(), [GridPosition::new(5, 9)]);
    user.click("Type");
    user.click("Icons");
    for (row, item) in (5..).zip(["Brightness", "Contrast", "Colour", "Position", "Reset", "Exit"])
    {
        user.drag_over(&[GridPosition::new(row, 12)]);
        user.type_text(item);
    }
    for (row, icon) in [(5, "Icon brightness"), (6, "Icon contrast")] {
        user.drag_over(&[GridPosition::new(row, 9)]);
        user.click(icon);
    }
    user.drag_over(&[GridPosition::new(5, 9), GridPosition::new(5, 15), GridPosition::new(5, 26)]);
    user.click("Background cyan");
    user.click("Slider");
    user.drag_over(&[GridPosition::new(11, 10), GridPosition::new(11, 25)]);

    assert_eq!(
        (user.find("┌──"), user.find("Exit")),
        (Some(GridPosition::new(4, 8)), Some(GridPosition::new(10, 12)))
    );
    assert_eq!(user.editor().cell(GridPosition::new(5, 20)).style.bg, Background::Cyan);
    assert_eq!(user.design().glyphs.iter().len(), 2 + 4);
    assert_eq!(user.app().derived.compiled().problems().next(), None);
}

#[test]
fn cells_travel_to_another_window_with_their_colours_and_to_other_programs_as_text() {
    let folder = tempfile::tempdir().unwrap();
    let host = Host { data_folder: Some(folder.path().into()), ..Host::default() };
    let mut first = User::start_on(host.clone(), 1.0);
    let mut second = User::start_on(host, 1.0);
    let word = first.find("Brightness").unwrap();
    first.drag_over(&[word.moved(0, -3).unwrap(), word.moved(0, 5).unwrap()]);
    let text = first.copy();
    assert_eq!(text, "□□ Bright");

    for (text, row, background) in
        [(text, 0, Background::White), ("plain".into(), 1, Background::Cyan)]
    {
        second.drag_over(&[second.find("MAIN").unwrap()]);
        second.drag_over(&[GridPosition::new(row, 3)]);
        second.window.event(Event::Paste(text));
        second.settle();
        assert_eq!(second.editor().cell(GridPosition::new(row, 6)).style.bg, background);
    }
    assert!(matches!(second.editor().cell(GridPosition::new(0, 3)).content, Content::Tile(_)));
}

#[test]
fn a_painted_dot_redraws_the_pictures_at_once_and_an_idle_window_draws_nothing() {
    let mut user = User::start();
    user.click("Glyphs");
    assert_eq!(
        user.pictures_drawn(|user| user.paint(PointerButton::Primary, &[(0, 0)])),
        2,
        "the page and the true-size sample"
    );
    assert!(
        user.pictures_drawn(|user| user.click("Design")) >= 2,
        "the canvas and the page's thumbnail"
    );
    user.window.remove_cursor();
    user.window.run();
    assert_eq!(user.pictures_drawn(|_| ()), 0);
    let delay =
        user.window.output().viewport_output.values().map(|viewport| viewport.repaint_delay).min();
    assert_eq!(delay, Some(std::time::Duration::MAX));
}

#[test]
fn clicks_hit_the_four_corner_dots_at_any_scale() {
    for scale in [1.25, 1.5, 2.0] {
        let mut user = User::start_on(Host::default(), scale);
        user.menu("Glyph", "New glyph");
        let corners = [(0, 0), (11, 0), (0, 17), (11, 17)];
        for &corner in &corners {
            user.paint(PointerButton::Primary, &[corner]);
        }
        assert_eq!(
            user.glyph().dots,
            Bitmap::from_fn(user.glyph().dots.size(), |x, y| corners.contains(&(x, y)))
        );
        let dot_pixels = (user.app().panels.painter.centre_of((1, 0), user.glyph().dots.size()).x
            - user.app().panels.painter.centre_of((0, 0), user.glyph().dots.size()).x)
            * scale;
        assert!((dot_pixels - dot_pixels.round()).abs() < 0.01);
    }
}

#[test]
fn shortcuts_type_nothing_and_altgr_runs_nothing() {
    let mut user = User::start();
    let first = user.design().clone();
    user.press(Modifiers::COMMAND, Key::Z);
    user.press(Modifiers::CTRL | Modifiers::COMMAND | Modifiers::ALT, Key::F);
    assert!(*user.design() == first && !user.app().panels.canvas.find.is_open);
    user.window.event_modifiers(Event::Text("[".into()), Modifiers::CTRL | Modifiers::ALT);
    user.settle();
    assert!(user.find("[AIN").is_some());
    user.press(Modifiers::COMMAND | Modifiers::SHIFT, Key::S);
    assert_eq!(user.app().dialogs.len(), 1, "Save as, and not Save as well");
}

/// No action changes the design while the Bench is in view.
fn leave_bench(user: &mut User) {
    if user.app().view.workspace == Workspace::Bench {
        user.press(Modifiers::NONE, Key::F2);
    }
}

#[test]
fn every_action_can_be_run_from_the_palette_and_undone() {
    for example in ["Monitor menu", "Information page"] {
        let mut user = User::start();
        user.menu("File", "New…");
        user.click(example);
        let first = user.design().clone();
        let skipped = [actions::Action::Quit, actions::Action::Redo, actions::Action::Palette];
        for entry in actions::entries().filter(|entry| !skipped.contains(&entry.action)) {
            user.window.state_mut().commands.asked.push(entry.action);
            user.window.run_steps(2);
            user.window.state_mut().dialogs.clear();
            user.window.state_mut().document.editor.undo();
            assert!(*user.design() == first, "{}", entry.label);
            leave_bench(&mut user);
        }
        // What the board answers may open a dialog too.
        user.wait_for_board();
        user.window.state_mut().dialogs.clear();
        leave_bench(&mut user);
        user.press(Modifiers::COMMAND, Key::P);
        user.enter("dupl page");
        assert_eq!(user.design().pages.len(), first.pages.len() + 1);
    }
}

#[test]
fn memory_and_canvas_light_each_other_up() {
    let mut user = User::start();
    user.click("Memory");
    let word = user.find("Contrast").unwrap();
    user.window.hover_at(user.app().panels.canvas.centre_of(word));
    user.settle();
    let lit = pointing::lit_addresses(user.editor(), &user.app().view, &user.app().derived);
    let [code] = &lit[..] else { panic!("a ROM letter is one code") };
    assert_eq!(user.app().derived.shown().linked.image.get(code.start + 1), Some(b'C'));

    let map = user.window.get_by_label("Map of the RAM").rect();
    let point = map.lerp_inside([
        (f32::from(code.start / 2 % 32) + 0.5) / 32.0,
        (f32::from(code.start / 64) + 0.5) / 16.0,
    ]);
    user.drag(PointerButton::Primary, &[point]);
    assert_eq!(
        (user.app().view.pointed, user.editor().focus().caret),
        (Some(Pointed::Byte(code.start)), word)
    );
}

#[test]
fn deleting_a_glyph_in_use_asks_first_and_renaming_follows_through() {
    let mut user = User::start();
    user.click("Glyphs");
    user.window.get_by_role_and_label(eframe::egui::Role::TextInput, "Name").click();
    user.enter("light");
    assert!(file::to_text(user.design()).contains("{light} Brightness"));
    user.click("Delete glyph");
    assert!(user.design().glyphs.named("light").is_some());
    user.click("Delete");
    assert!(user.design().glyphs.named("light").is_none() && user.find("    Brightness").is_some());
}

#[test]
fn the_mosaic_tool_paints_on_the_page_and_a_change_of_chip_lists_its_losses() {
    let mut user = User::start();
    user.menu("File", "New…");
    user.click("STV9410");
    user.click("Paint mosaics");
    user.drag_over(&[GridPosition::new(2, 3), GridPosition::new(2, 9)]);
    assert_eq!(user.editor().cell(GridPosition::new(2, 5)).content, Content::Rom(0xCC));
    user.press(Modifiers::COMMAND, Key::P);
    user.enter("change the chip");
    user.click("STV9426");
    assert!(user.sees("symbols of the old ROM become glyphs"));
    user.click("Convert");
    assert_eq!(user.design().chip(), crate::chip::Chip::Stv9426);
}

#[test]
fn dots_are_copied_from_one_glyph_to_another_as_text() {
    let mut user = User::start();
    user.menu("Glyph", "New glyph");
    user.paint(PointerButton::Primary, &[(3, 4), (4, 5)]);
    user.click("Select dots");
    user.paint(PointerButton::Primary, &[(3, 4), (5, 5)]);
    let text = user.copy();
    assert_eq!(text, "#..\n.#.");

    user.click("New glyph");
    for text in [text, "#".repeat(99), "words".into()] {
        user.window.event(Event::Paste(text));
        user.settle();
    }
    assert_eq!(user.glyph().dots.art()[..3], ["############", ".#..........", "............"]);
    assert!(user.sees("The clipboard holds no dots"));
}

#[test]
fn a_paste_of_colours_alone_can_be_undone() {
    let mut user = User::start();
    let first = user.design().clone();
    let gap = user.find("Brightness").unwrap().moved(0, 11).unwrap();
    user.drag_over(&[gap, gap.moved(0, 1).unwrap()]);
    let text = user.copy();
    user.drag_over(&[gap.moved(1, 0).unwrap()]);
    user.window.event(Event::Paste(text));
    user.settle();
    assert_eq!(user.editor().cell(gap.moved(1, 0).unwrap()).style.bg, Background::White);
    user.click("Undo");
    assert!(*user.design() == first);
}

#[test]
fn keys_that_are_meant_for_the_context_menu_leave_the_page_and_the_selection_alone() {
    let mut user = User::start();
    let start = user.find("Contrast").unwrap();
    user.drag_over(&[start, start.moved(0, 3).unwrap()]);
    let (design, area) = (user.design().clone(), user.editor().area());
    user.drag(PointerButton::Secondary, &[user.app().panels.canvas.centre_of(start)]);
    assert!(user.sees("Delete columns"));
    user.type_text("x");
    user.press(Modifiers::NONE, Key::Escape);
    assert!(!user.sees("Delete columns"));
    assert!(*user.design() == design && user.editor().area() == area);
}
