use eframe::egui::Role;

use super::*;
use crate::chip::Chip;
use crate::design::{Background, file, samples};
use crate::signal::Colour;

/// Keep this and `docs/tutorial.md` in step.
#[test]
fn the_tutorial_gives_a_menu_that_runs_on_a_board() {
    let mut user = User::start();
    user.menu("File", "New…");
    user.click("Menu, STV9421");
    user.press(Modifiers::NONE, Key::PageDown);
    user.drag_over(&[user.spot_of("Contrast")]);
    user.press(Modifiers::NONE, Key::Enter);
    user.type_text("Sharpness");
    user.window.get_by_role_and_label(Role::SpinButton, "Most").click();
    user.settle();
    user.enter("10");
    user.click("Icon settings");
    user.press(Modifiers::NONE, Key::Enter);
    user.type_text("Colour");
    user.pick("Kind", "Submenu");
    user.click("Go to that page");
    user.click("Radio list");
    for (number, label) in ["Warm", "Neutral", "Cool"].into_iter().enumerate() {
        if number > 0 {
            user.press(Modifiers::NONE, Key::Enter);
        }
        user.type_text(label);
    }
    user.drag_over(&[user.spot_of("Neutral"), user.spot_of("Warm")]);

    let edge = user.middle_of("Right edge of the master");
    user.drag(PointerButton::Primary, &[edge, edge + vec2(15.0, 0.0), edge + vec2(30.0, 0.0)]);
    user.menu("Add", "Add a footer to the master");
    user.type_text("MENU goes back");
    user.click("Styles");
    let classic = user.design().menu.styles.clone();
    user.window.get_by_label_contains("Night").click();
    user.settle();
    assert!(user.design().menu.styles != classic);
    let words = |page| samples::lines(user.design(), page, 0).concat().replace(' ', "");
    assert_eq!(words(2), "ColourNeutral()Warm(*)Cool()MENUgoesback");
    assert!(words(1).contains("@@Sharpness") && user.design().masters[0].width > 26);
    user.click("Problems");
    assert!(user.sees("No problems"));
    user.upload();
    assert!(user.sees("sent and verified"));

    user.click("Play");
    user.wait_for("SET BY THE FIRMWARE");
    for key in [Key::ArrowUp, Key::Enter] {
        user.press(Modifiers::NONE, key);
    }
    assert!(user.sees("Colour = "));
}

#[test]
fn a_user_changes_the_example_paints_a_glyph_saves_and_uploads() {
    let mut user = User::start();
    let folder = tempfile::tempdir().unwrap();
    let screen = |user: &User| user.app().derived.shown().preview.raster(0);
    let first = user.design().clone();
    let first_screen = screen(&user);

    let word = user.find("Contrast").unwrap();
    user.drag_over(&[word]);
    user.type_text("Netteté");
    assert!(user.sees("\"é\" is not in the ROM") && screen(&user) != first_screen);
    user.press(Modifiers::NONE, Key::Delete);
    user.drag_over(&[word, word.moved(0, 6).unwrap()]);
    user.click("Text green");
    user.click("Background black");
    let style = user.editor().cell(word.moved(0, 6).unwrap()).style;
    assert_eq!(
        (user.find("Netteté "), style.fg, style.bg),
        (Some(word), Colour::Green, Background::Black)
    );

    user.drag_over(&[word.moved(0, 9).unwrap()]);
    user.click("Paint the caret's character");
    let before_painting = screen(&user);
    user.paint(PointerButton::Primary, &[(1, 2), (10, 2), (10, 9)]);
    user.paint(PointerButton::Secondary, &[(5, 2)]);
    assert_eq!(user.glyph().dots.art()[2..4], [".####.#####.", "..........#."]);
    assert!(screen(&user) != before_painting);

    user.menu("File", "Save");
    user.enter(folder.path().join("mine").to_str().unwrap());
    assert_eq!(&file::open(&folder.path().join("mine.ron")).unwrap(), user.design());
    assert!(!user.app().document.is_unsaved());

    user.upload();
    assert!(user.sees("sent and verified"));

    while user.editor().undo_label().is_some() {
        user.click("Undo");
    }
    assert!(*user.design() == first && screen(&user) == first_screen);
}

#[test]
fn a_broken_file_gives_its_line_and_leaves_the_open_design_alone() {
    let mut user = User::start();
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("broken.ron");
    std::fs::write(&path, "(format: 1,\nchip: Stv9421,\npagez: [])").unwrap();
    user.type_text("X");
    let edited = user.design().clone();
    user.menu("File", "Open…");
    user.enter(path.to_str().unwrap());
    assert!(user.sees("broken.ron: line 3") && user.sees("pagez"));
    assert_eq!(*user.design(), edited);
}

#[test]
fn new_asks_for_the_chip_and_a_click_in_any_corner_types_there() {
    let mut user = User::start();
    user.menu("File", "New…");
    user.click("STV9426");
    assert_eq!(user.design().chip(), Chip::Stv9426);
    let last_row = user.editor().grid().rows.len() - 1;
    let last_column = user.editor().grid().columns - 1;
    for (letter, row, column) in
        [("1", last_row, last_column), ("2", 0, last_column), ("3", last_row, 0), ("4", 0, 0)]
    {
        let point = user.app().panels.canvas.centre_of(GridPosition { row, column });
        user.drag(PointerButton::Primary, &[point]);
        user.type_text(letter);
        assert!(
            user.app().panels.canvas.centre_of(user.find(letter).unwrap()).distance(point) < 0.5
        );
    }
    user.click("Problems");
    assert!(user.sees("No problems"));
}

#[test]
fn the_gutter_reorders_strips_and_resizes_spacings_and_the_grip_moves_the_page() {
    let mut user = User::start();
    let middle = |user: &User, name: &str| user.window.get_by_label(name).rect().center();
    let brightness = user.find("Brightness").unwrap();
    let colour = user.find("Colour").unwrap();
    user.drag(
        PointerButton::Primary,
        &[
            middle(&user, "Strip 3, text"),
            middle(&user, "Strip 4, text"),
            middle(&user, "Strip 5, text"),
        ],
    );
    assert_eq!((user.find("Brightness"), user.find("Contrast")), (Some(colour), Some(brightness)));

    for (handle, drag) in
        [("Lower edge of strip 1", vec2(0.0, 40.0)), ("Move the page", vec2(-60.0, -30.0))]
    {
        let start = middle(&user, handle);
        let before = user.app().panels.canvas.centre_of(user.find("MAIN").unwrap());
        user.drag(PointerButton::Primary, &[start, start + drag / 2.0, start + drag]);
        assert!(
            user.app().panels.canvas.centre_of(user.find("MAIN").unwrap()).distance(before + drag)
                < 3.0,
            "{handle}"
        );
    }
    for _ in 0..3 {
        user.press(Modifiers::COMMAND, Key::Z);
    }
    assert!(!user.app().document.is_unsaved(), "each drag is one step");
}

#[test]
fn a_mode_says_how_many_columns_are_left_and_its_problem_leads_to_it() {
    let mut user = User::start();
    user.click("Timing");
    user.click("Add a mode");
    user.click("Modeline");
    user.type_text("1280x1024@75");
    user.click("1280x1024@75 80.0 kHz, up to 23 columns");
    user.click("640x480@60");
    user.click("Problems");
    user.window.get_by_label_contains("in 1280x1024@75: Pages are").click();
    user.settle();
    assert_eq!(user.app().view.mode, 3);
    user.click("All modes side by side");
    user.click("Edit in 800x600@60");
    assert_eq!(user.app().view.mode, 1);
}

#[test]
fn a_modeline_is_pasted_as_cvt_prints_it_and_needs_a_name_of_its_own() {
    let timings = "29.50 800 824 896 992 480 483 493 500 -hsync +vsync";
    let mut user = User::start();
    user.click("Timing");
    user.click("Add a mode");
    user.click("Modeline");
    for (text, expected) in [
        ("1024x786@75".into(), "Did you mean \"1024x768@75\"?"),
        (format!("\"640x480@60\" {timings}"), "another mode that is named \"640x480@60\""),
        (format!("# 800x480 59.48 Hz (CVT)\nModeline “panel” {timings}\n"), "panel 29.7 kHz"),
    ] {
        user.press(Modifiers::COMMAND, Key::A);
        user.window.event(eframe::egui::Event::Paste(text));
        user.settle();
        assert!(user.sees(expected), "{expected}");
    }
    user.window.get_by_label_contains("panel 29.7 kHz").click();
    user.settle();
    assert_eq!(user.design().setup.modes.last().unwrap().video.frame_lines(), 500);
}

#[test]
fn errors_disable_uploading() {
    let mut user = User::start_with(EXAMPLES[0].design());
    user.settle();
    user.type_text("\u{2603}");
    user.press(Modifiers::COMMAND, Key::U);
    user.wait_for_board();
    assert!(user.app().board.last.is_none());
}
