//! What `--mode` finds.

use std::process::Command;

use crate::{Folder, Run};

const VGA_OF_500_LINES: &str = r#""640x480@60" 23.75 640 664 720 800 480 483 487 500"#;

fn run_in_mode(folder: &Folder, arguments: &str, mode: &str) -> Run {
    let mut command = Command::new(env!("CARGO_BIN_EXE_osd-designer"));
    folder.execute(command.args(arguments.split(' ')).args(["--mode", mode]))
}

#[test]
fn a_name_is_the_designs_own_first_and_a_modeline_always_counts() {
    let folder = Folder::with_cases();
    for (mode, lines) in [
        ("480p", 527),
        ("1280x720@60", 748),
        ("1280x720@60Hz", 748),
        ("720p", 750),
        ("576p", 625),
        (VGA_OF_500_LINES, 500),
        (&format!("--newmode {VGA_OF_500_LINES}"), 500),
    ] {
        for command in ["render", "play"] {
            let run =
                run_in_mode(&folder, &format!("{command} own-modes.ron --raw -o a.png"), mode);
            assert_eq!(run.status, 0, "{command} {mode}: {}", run.stderr);
            assert_eq!(image::image_dimensions(folder.path("a.png")).unwrap().1, lines, "{mode}");
        }
    }
    let run = folder.run("render own-modes.ron --mode 1280x702@60 -o a.png");
    assert!(run.status == 2 && run.stderr.contains("mean \"1280x720@60\"?"), "{}", run.stderr);
}

#[test]
fn a_super_resolution_is_pictured_as_a_tv_shows_it() {
    let folder = Folder::with_cases();
    folder.succeed("render super-resolution.ron -o a.png");
    assert_eq!(image::image_dimensions(folder.path("a.png")).unwrap(), (1280, 960));
}

#[test]
fn a_huge_mode_is_refused_with_the_file_and_the_limit() {
    let folder = Folder::new();
    let mode = format!("huge 500 {}doublescan", "8192 ".repeat(8));
    folder.write("a.ron", format!("(format: 1, chip: Stv9421,\nmodes: [{mode:?}], pages: [])"));
    let run = folder.run("render a.ron -o a.png");
    let is_clear = run.stderr.contains("a.ron: line 2") && run.stderr.contains("20 million pixels");
    assert!(run.status == 1 && is_clear, "{}", run.stderr);
}
