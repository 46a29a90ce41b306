//! What `check` finds, the codes of problems, and how to allow or deny them.

use crate::Folder;

/// The severity and the code of each problem that a command reports.
fn found(folder: &Folder, command: &str) -> Vec<String> {
    let report = folder.run(&format!("{command} --json")).json();
    let describe = |problem: &serde_json::Value| {
        format!("{} {}", problem["severity"], problem["code"]).replace('"', "")
    };
    report["problems"].as_array().unwrap().iter().map(describe).collect()
}

/// An STV9426 at 51.84 MHz.
const OVERCLOCKED: &str = r#"(format: 1, chip: Stv9426, modes: ["1080p"], registers: (line_duration: 63),
    pages: [(name: "Main", strips: [Spacing(lines: 200), Text(spans: [(text: "HELLO")])])])"#;

#[test]
fn an_error_about_a_rating_can_be_allowed_by_flag_or_in_the_design() {
    let folder = Folder::with_cases();
    folder.write("fast.ron", OVERCLOCKED);
    folder.write("allowed.ron", OVERCLOCKED.replace("modes:", "allow: [\"pixel-clock\"], modes:"));
    assert_eq!(found(&folder, "check fast.ron"), ["error pixel-clock", "warning pll-frequency"]);
    for command in ["check", "build -o a.hex", "upload --bridge virtual", "play", "firmware -o fw"]
    {
        assert_eq!(folder.run(&format!("{command} fast.ron")).status, 1, "{command}");
        folder.succeed(&format!("{command} --allow pixel-clock fast.ron"));
        folder.succeed(&format!("{command} allowed.ron"));
    }
    folder.succeed("check allowed.ron --deny-warnings --allow pll-frequency");
    folder.succeed("timing --chip stv9426 --mode 1080p --line-duration 63 --allow pixel-clock");

    folder.succeed("import twice.i2c --into allowed.ron -o saved.ron");
    let saved = String::from_utf8(folder.read("saved.ron")).unwrap();
    assert!(saved.contains("format: 2") && saved.contains("allow: [\"pixel-clock\"]"), "{saved}");
}

#[test]
fn no_other_error_can_be_allowed() {
    let folder = Folder::with_cases();
    folder.write("a.ron", OVERCLOCKED.replace("HELLO", "中"));
    assert_eq!(
        found(&folder, "check a.ron --allow pixel-clock,pll-frequency,missing-letter"),
        ["error missing-letter"]
    );
    let run = folder.run("check a.ron --allow pixelclock");
    assert!(
        run.status == 2 && run.stderr.contains("Did you mean \"pixel-clock\"?"),
        "{}",
        run.stderr
    );
}

#[test]
fn warnings_can_be_denied_unless_they_are_allowed() {
    let folder = Folder::with_cases();
    folder.succeed("check other-family.ron");
    assert_eq!(folder.run("check other-family.ron --deny-warnings").status, 1);
    assert_eq!(
        folder.succeed("check other-family.ron --deny-warnings --allow unused-setting").stdout,
        ""
    );
}

#[test]
fn each_faulty_value_is_named() {
    let said = Folder::with_cases().succeed("check bad-values.ron").stdout;
    let lines: Vec<_> = said.lines().collect();
    assert_eq!(lines.len(), 3, "{said}");
    for words in [["\"backwards\"", "min"], ["\"stuck\"", "step"], ["\"volume\"", "500"]] {
        assert!(
            lines.iter().any(|line| words.iter().all(|word| line.contains(word))),
            "{words:?}: {said}"
        );
    }
}

#[test]
fn the_settings_of_the_other_family_are_named() {
    let folder = Folder::with_cases();
    let said = folder.succeed("check other-family.ron").stdout;
    for setting in ["frame_lines", "interlaced", "margin", "high_contrast", "port"] {
        assert!(said.contains(setting), "{setting}: {said}");
    }
    folder.write(
        "tv.ron",
        r#"(format: 1, chip: Stv9410, registers: (character_height: 20, locking: (1, 2)),
            display: (black_screen: true), pages: [(name: "Main", horizontal_delay: 9)])"#,
    );
    let said = folder.succeed("check tv.ron").stdout;
    for setting in ["character_height", "locking", "black_screen", "horizontal_delay"] {
        assert!(said.contains(setting), "{setting}: {said}");
    }
}

#[test]
fn check_warns_of_exactly_what_firmware_refuses() {
    let list = |entries| {
        format!(
            "list_rows: 4, strips: [{}]",
            r#"Text(listed: true, spans: [(text: "A")]),"#.repeat(entries)
        )
    };
    let row = |cells: usize| {
        format!(r#"strips: [Text(spans: [(text: "{{=t}}{}")])]"#, "A".repeat(cells - 1))
    };
    let folder = Folder::with_cases();
    for (page, is_refused) in
        [(list(250), false), (list(251), true), (row(250), false), (row(251), true)]
    {
        let slots = r#"slots: [(name: "t", width: 1, shows: Text(sample: "x"))]"#;
        folder.write("a.ron", format!("(format: 1, chip: Stv9421, {slots}, pages: [({page})])"));
        assert_eq!(
            found(&folder, "check a.ron").contains(&"warning firmware-limit".into()),
            is_refused
        );
        assert_eq!(
            folder.run("firmware a.ron -o fw --allow firmware-limit").status,
            i32::from(is_refused)
        );
    }
}

#[test]
fn an_import_that_was_written_has_only_warnings() {
    let folder = Folder::with_cases();
    let import = "import fast-clock.i2c --chip stv9421 --mode 1024x768@75 -o fast.ron";
    let run = folder.succeed(import);
    assert!(run.stderr.contains("46.10 MHz") && !run.stderr.contains("error"), "{}", run.stderr);
    assert!(found(&folder, import).contains(&"warning pixel-clock".into()));
}

#[test]
fn a_flag_without_effect_is_named() {
    let folder = Folder::with_cases();
    folder.succeed("build two-pages.ron -o a.hex");
    folder.succeed("read --chip stv9421 --with-rom --bridge virtual -o rom.hex");
    let image = "twice.i2c --chip stv9421";
    for (command, flag) in [
        (format!("check {image}"), "--language Deutsch"),
        (format!("check {image}"), "--legibility"),
        (format!("build {image} -o b.hex"), "--language Deutsch"),
        (format!("build {image} -o b.hex"), "--rom rom.hex"),
        (format!("render {image} --raw -o a.png"), "--language Deutsch"),
        (format!("render {image} -o a.png"), "--all"),
        (format!("upload {image} --dry-run"), "--language Deutsch"),
        ("check two-pages.ron".into(), "--backdrop bars"),
        ("render two-pages.ron --raw -o a.png".into(), "--backdrop bars"),
        ("render two-pages.ron --raw -o a.png".into(), "--reveal"),
        ("render two-pages.ron -o a.png".into(), "--sample-rate 20e6"),
        ("play two-pages.ron".into(), "--raw"),
        ("upload two-pages.ron --dry-run".into(), "--no-verify"),
        ("upload two-pages.ron --dry-run".into(), "--speed 50"),
        ("upload two-pages.ron --bridge virtual".into(), "--speed 50"),
        ("upload two-pages.ron --bridge virtual".into(), "--force"),
        ("tv --dry-run".into(), "--power"),
        ("import a.hex --chip stv9421 -o a.ron".into(), "--writes 2"),
    ] {
        let warning = format!("{} has no effect", flag.split(' ').next().unwrap());
        let said = |command: &str| {
            let run = folder.succeed(command);
            run.stdout + &run.stderr
        };
        assert!(said(&format!("{command} {flag}")).contains(&warning), "{command} {flag}");
        assert!(!said(&command).contains("has no effect"), "{command}");
    }
}
