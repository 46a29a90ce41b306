//! `monitor`, `firmware --desktop`, and logs that come through a pipe.

use std::process::Command;

use crate::{Folder, Run};

/// Runs a line of the shell, in which `osd` is the program.
fn shell(folder: &Folder, line: &str) -> Run {
    let line = format!("osd() {{ \"$0\" \"$@\"; }}; {line}");
    folder.execute(Command::new("sh").args(["-c", &line, env!("CARGO_BIN_EXE_osd-designer")]))
}

#[test]
#[ignore = "needs gcc"]
fn the_exported_c_piped_into_the_monitor_gives_the_screen_of_play() {
    let keys = "down,ok,right,back,down,ok,down,left";
    for (design, flags) in
        [("scaler", "--chip stv9426 --mode 720p"), ("tv-tea5040", "--chip stv9410")]
    {
        let folder = Folder::new();
        folder.succeed(&format!("firmware examples/{design}.ron --desktop -o pc"));
        folder.tool("gcc -std=c99 -Wall -Wextra -Werror -pedantic pc/main.c pc/osd_menu.c -o menu");
        folder.succeed(&format!("play examples/{design}.ron --keys {keys} --raw -o play.png"));
        let run = shell(
            &folder,
            &format!("echo {keys} | ./menu | osd monitor - {flags} --raw -o seen.png"),
        );
        assert_eq!((run.status, run.stdout + &run.stderr), (0, String::new()));
        assert!(folder.read("seen.png") == folder.read("play.png"), "{design}");
        assert_eq!(shell(&folder, "echo ok dwon | ./menu").status, 1);
    }
}

#[test]
fn a_log_with_a_console_between_its_lines_gives_its_screen_and_prints_the_console() {
    let folder = Folder::with_frozen_designs();
    let log = folder.succeed("play frozen/complete-menu.ron --keys ok,right -o play.png").stdout;
    folder.write("run.log", format!("booting\r\n{}done", log.replace("# right", "key 4\n#")));
    let run = folder.succeed("monitor run.log --chip stv9421 -o seen.png");
    assert_eq!(run.stdout, "booting\nkey 4\ndone\n");
    assert!(folder.read("seen.png") == folder.read("play.png"));
    folder.succeed("monitor run.log --chip stv9421 -o seen.txt");
    assert!(folder.text("seen.txt").contains("Brightness"));
}

#[test]
fn a_log_with_no_write_or_a_wrong_output_is_refused() {
    let folder = Folder::new();
    folder.write("run.txt", "hello\n");
    for (arguments, status, cause) in [
        ("run.txt -o a.png", 1, "run.txt: no line was a write to the STV9421"),
        ("none.log -o a.png", 1, "none.log"),
        ("run.txt -o run.txt", 1, "the log"),
        ("run.txt -o a.ron", 2, "should end in .png"),
    ] {
        let run = folder.run(&format!("monitor --chip stv9421 {arguments}"));
        assert!(run.status == status && run.stderr.contains(cause), "{arguments}: {}", run.stderr);
    }
    assert!(!folder.path("a.png").exists());
}

#[test]
fn render_and_check_take_the_first_writes_of_a_log() {
    let folder = Folder::with_frozen_designs();
    let opened = folder.succeed("play frozen/complete-menu.ron -o main.png").stdout;
    let count = opened.lines().filter(|line| !line.starts_with('#')).count();
    folder.write("run.i2c", folder.succeed("play frozen/complete-menu.ron --keys ok").stdout);
    folder.succeed(&format!("render run.i2c --chip stv9421 --writes {count} -o seen.png"));
    assert!(folder.read("seen.png") == folder.read("main.png"));

    folder.write("late.i2c", "BA 00 00 10 00\nBA F3 3F 00\n");
    let has_no_registers = |flags| {
        folder
            .succeed(&format!("check late.i2c --chip stv9421 {flags}"))
            .stdout
            .contains("no-registers")
    };
    assert_eq!(["--writes 1", ""].map(has_no_registers), [true, false]);
    assert!(folder.succeed("check frozen/logo.ron --writes 1").stdout.contains("unused-flag"));
}

#[test]
#[cfg(unix)]
fn a_dash_stands_for_standard_input() {
    let folder = Folder::with_frozen_designs();
    folder.succeed("render frozen/brightness.ron -o file.png");
    let line = "osd render - -o design.png < frozen/brightness.ron && osd play frozen/brightness.ron | osd render - --chip stv9426 -o log.png";
    let run = shell(&folder, line);
    assert_eq!(run.status, 0, "{}", run.stderr);
    assert!(
        ["design.png", "log.png"].iter().all(|name| folder.read(name) == folder.read("file.png"))
    );
}
