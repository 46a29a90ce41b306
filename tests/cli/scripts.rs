//! `play --script`, and screens as text.

use crate::Folder;

const MENU: &str = "frozen/complete-menu.ron";

fn text(folder: &Folder, name: &str) -> String {
    String::from_utf8(folder.read(name)).unwrap()
}

#[test]
fn the_example_scripts_pass() {
    for name in ["complete-menu", "scaler"] {
        let run = Folder::new()
            .succeed(&format!("play examples/{name}.ron --script examples/{name}.keys"));
        assert!(run.stdout.contains("# event reset") && run.stderr.is_empty(), "{}", run.stderr);
    }
}

#[test]
fn a_script_prints_the_log_of_its_keys_and_shoots_beside_itself() {
    let folder = Folder::with_frozen_designs();
    let script = "key ok down\nexpect item contrast\nwait 10\nkey right\nshot a.png\nshot a.txt";
    folder.write("frozen/run.keys", script);
    let log = folder.succeed(&format!("play {MENU} --script frozen/run.keys")).stdout;
    for name in ["a.png", "a.txt"] {
        let run = folder.succeed(&format!("play {MENU} --keys ok,down,right -o {name}"));
        assert_eq!(run.stdout, log);
        assert!(folder.read(name) == folder.read(&format!("frozen/{name}")), "{name}");
    }
    assert_eq!(text(&folder, "a.txt").lines().nth(2), Some(" Contrast   █████▎░░░  61 "));

    folder.write("run.i2c", log);
    folder.succeed("render run.i2c --chip stv9421 -o log.txt");
    assert_eq!(text(&folder, "log.txt"), text(&folder, "a.txt"));
}

#[test]
fn a_failed_expectation_names_its_line_shows_the_screen_and_ends_the_run() {
    let folder = Folder::with_frozen_designs();
    folder.write("run.keys", "key ok\n\nexpect text Pegel\nshot late.txt");
    folder.write("last.txt", "old");
    let run = folder.run(&format!("play {MENU} --script run.keys -o last.txt"));
    assert_eq!(run.status, 1);
    assert!(run.stderr.contains("run.keys: line 3: ") && run.stderr.contains("| Brightness "));
    assert!(run.stdout.contains("# ok: "));
    assert!(!folder.path("late.txt").exists() && folder.read("last.txt") == b"old");
}

#[test]
fn a_script_with_a_wrong_name_does_nothing() {
    let folder = Folder::with_frozen_designs();
    folder.write("run.keys", "shot early.txt\nopen Color");
    let run = folder.run(&format!("play {MENU} --script run.keys"));
    assert!(
        run.stderr.contains(r#"line 2: the design has no page "Color". Did you mean "Colour"?"#)
    );
    assert!(run.status == 1 && run.stdout.is_empty() && !folder.path("early.txt").exists());
}

#[test]
fn no_screen_replaces_the_script_or_the_design() {
    let folder = Folder::with_frozen_designs();
    folder.write("menu.txt", folder.read(MENU));
    for (script, flags) in [("shot run.txt", ""), ("shot menu.txt", ""), ("key ok", "-o run.txt")] {
        folder.write("run.txt", script);
        let run = folder.run(&format!("play menu.txt --script run.txt {flags}"));
        assert!(run.status == 1 && run.stderr.contains("would be lost"), "{}", run.stderr);
        assert!(text(&folder, "run.txt") == script && folder.read("menu.txt") == folder.read(MENU));
    }
}

#[test]
fn a_mode_that_the_design_lacks_is_added_with_a_warning() {
    let folder = Folder::with_frozen_designs();
    folder.write("run.keys", "mode 640x480@75\nexpect text Picture");
    let run = folder.succeed(&format!("play {MENU} --script run.keys"));
    assert!(run.stderr.contains("the design has no mode 640x480@75"), "{}", run.stderr);
}

#[test]
fn a_script_without_steps_gets_a_warning() {
    let folder = Folder::with_frozen_designs();
    folder.write("run.keys", "# Nothing yet");
    let run = folder.succeed(&format!("play {MENU} --script run.keys"));
    assert_eq!(run.stderr, "warning: run.keys: the script has no steps.\n");
}

#[test]
fn a_design_and_its_image_read_as_the_same_text() {
    let folder = Folder::with_frozen_designs();
    let french = format!("{MENU} --page Picture --language Français");
    for (input, chip, word) in [
        (french.as_str(), "stv9421", "Luminosité"),
        ("frozen/tv-tea5040.ron", "stv9410", "Contrast"),
    ] {
        folder.succeed(&format!("render {input} -o design.txt"));
        folder.succeed(&format!("build {input} -o image.hex"));
        folder.succeed(&format!("render image.hex --chip {chip} -o image.txt"));
        let screen = text(&folder, "design.txt");
        assert!(screen.contains(word), "{screen}");
        assert_eq!(text(&folder, "image.txt"), screen);
    }
}

#[test]
fn a_closed_menu_is_an_empty_text() {
    let folder = Folder::with_frozen_designs();
    for design in [MENU, "frozen/tv-tea5040.ron"] {
        folder.succeed(&format!("play {design} --keys menu -o closed.txt"));
        assert_eq!(text(&folder, "closed.txt"), "");
    }
}
