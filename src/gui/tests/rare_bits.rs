//! The controls for the bits that few designs set.

use eframe::egui::{Key, Modifiers, PointerButton};
use egui_kittest::kittest::Queryable;

use super::User;
use crate::chip::Chip;
use crate::design::{Design, file};
use crate::edit::GridPosition;

#[test]
fn the_timing_tab_sets_fr_and_the_sync_edges() {
    let mut user = User::start_with(Design::empty(Chip::Stv9426));
    user.press(Modifiers::NONE, Key::F8);
    user.click("Free running");
    user.click("V rising");
    let registers = |user: &User| {
        [0x3FF0, 0x3FF4].map(|at| user.app().derived.shown().linked.image.get(at).unwrap())
    };
    assert_eq!(registers(&user), [0x80 | 47, 0x81]);
    user.click("Work out the edge of V-SYNC again");
    assert_eq!(registers(&user), [47, 0x81]);
}

#[test]
fn the_inspector_sets_each_bit_of_a_spacing() {
    let strips = r#"Spacing(lines: 10), Text(spans: [(text: "A")])"#;
    let text = format!("(format: 1, chip: Stv9410, pages: [(strips: [{strips}])])");
    let mut user = User::start_with(file::parse(&text).unwrap());
    user.settle();
    user.click("Bytes and registers");
    user.drag_over(&[GridPosition { row: 0, column: 5 }]);
    for (control, descriptor) in
        [("Fast blanking", "0A 08 @"), ("Real-time port", "0A 48 @"), ("Blank", "0A 60 @")]
    {
        user.click(control);
        assert!(user.sees(descriptor), "{control}");
    }
}

#[test]
fn the_painter_lights_and_clears_the_hidden_slice() {
    let mut user = User::start_with(Design::empty(Chip::Stv9421));
    user.menu("Glyph", "New glyph");
    assert!(!user.sees("Hidden slice"), "without a shadow it does nothing");
    user.window.state_mut().document.editor.pen.style.bg = crate::design::Background::Shadow;
    user.settle();
    let slice = user.window.get_by_label("Hidden slice").rect();
    let [second, fourth] = [1.5, 3.5].map(|dot| slice.lerp_inside([dot / 12.0, 0.5]));
    user.drag(PointerButton::Primary, &[second]);
    user.drag(PointerButton::Primary, &[fourth]);
    assert_eq!(user.glyph().hidden_row.as_ref().unwrap().art(), [".#.#........"]);
    assert!(user.glyph().dots.is_blank());
    user.drag(PointerButton::Secondary, &[second, fourth]);
    assert_eq!(user.glyph().hidden_row, None);
}
