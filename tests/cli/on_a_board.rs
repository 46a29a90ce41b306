//! Set-ups that would look right on the emulator alone, and fail on a board.

use crate::Folder;

const COMMANDS: [&str; 4] = ["check", "build -o a.hex", "render -o a.txt", "upload --dry-run"];
/// A table and its text for an STV942x, without registers.
const HELLO: &str = "BA 00 00 C8 00 0E C0 FF 00 FF 00 FF 00 FF 00 FF 00\nBA 0E 00 87 48 00 C0\n";
const REGISTERS: &str = "BA F0 3F 2F 23 19 90 01 24 44 0A\n";

impl Folder {
    /// The code of each warning that a command prints. It must succeed.
    fn warnings(&self, command: &str) -> Vec<String> {
        let run = self.succeed(command);
        let said = run.stdout + &run.stderr;
        let code = |line: &str| Some(line.strip_suffix(']')?.rsplit_once('[')?.1.to_owned());
        said.lines().filter(|line| line.starts_with("warning: ")).filter_map(code).collect()
    }

    fn picture(&self, arguments: &str) -> image::RgbImage {
        self.succeed(&format!("{arguments} --backdrop black -o a.png"));
        image::open(self.path("a.png")).unwrap().into_rgb8()
    }

    /// Writes `a.ron`: HELLO, in a design that starts with `head`.
    fn write_design(&self, head: &str) {
        let strips = r#"[Spacing(lines: 100), Text(spans: [(text: "HELLO")])]"#;
        self.write("a.ron", format!("(format: 1, {head}, pages: [(strips: {strips})])"));
    }
}

#[test]
fn every_command_warns_and_succeeds_unless_the_problem_is_allowed() {
    let folder = Folder::with_cases();
    for (input, code, words) in [
        ("lcd-in-pal.ron", "lcd-mode", "An LCD needs the mode LCD"),
        ("master-over-tv.ron", "sync-master", "makes its own syncs, so the menu would roll"),
        ("slave-short-line.ron", "sync-lock", "has 504 dots and PAL's has 512"),
        ("fast-clock.i2c --mode 1024x768@75", "pixel-clock", "46.10 MHz, above the STV9421's"),
        ("unwritten.i2c", "unwritten-ram", "never written, at 0200"),
        ("no-lock.i2c", "pll-lock", "AS/BS = 7/0, the PLL does not lock"),
        ("twice.i2c", "overwritten", "00 and then 80 to 3FF8"),
    ] {
        let chip = if input.contains(".i2c") { "--chip stv9421" } else { "" };
        assert!(folder.succeed(&format!("check {input} {chip}")).stdout.contains(words), "{input}");
        for command in COMMANDS.map(|command| format!("{command} {input} {chip}")) {
            assert!(folder.warnings(&command).contains(&code.into()), "{command}");
            let allowed = folder.warnings(&format!("{command} --allow {code}"));
            assert!(!allowed.contains(&code.into()), "{command}");
        }
    }
}

#[test]
fn the_examples_are_sound_and_so_are_their_images_and_logs() {
    let folder = Folder::new();
    for (example, chip) in [
        ("tv-tea5040", "stv9410"),
        ("instrument", "stv9410"),
        ("information", "stv9410"),
        ("tv-stv2110b", "stv9421 --mode PAL"),
        ("logo", "stv9420"),
        ("scaler", "stv9426"),
        ("scaler", "stv9426 --mode 720p"),
    ] {
        for file in ["a.hex", "a.i2c"] {
            assert_eq!(
                folder.warnings(&format!("build examples/{example}.ron -o {file}")),
                [""; 0]
            );
            assert_eq!(
                folder.succeed(&format!("check {file} --chip {chip}")).stdout,
                "",
                "{example}"
            );
        }
    }
}

#[test]
fn an_image_for_another_crystal_or_mode_is_sound() {
    let folder = Folder::new();
    for crystal in ["8.0", "8.4", "10.0", "12.0", "14.318"] {
        for mode in ["640x480@60", "1280x1024@60"] {
            folder.write_design(&format!(
                r#"chip: Stv9426, modes: ["{mode}"], board: (crystal_mhz: {crystal})"#
            ));
            folder.succeed("build a.ron -o a.hex");
            for flags in [String::new(), format!("--mode {mode}")] {
                let said = folder.succeed(&format!("check a.hex --chip stv9426 {flags}")).stdout;
                assert_eq!(said, "", "{crystal} MHz, {mode}");
            }
        }
    }
}

#[test]
fn syncs_and_screens_are_judged_in_every_combination() {
    let folder = Folder::new();
    let pins =
        |frames, lines| format!("sync_pins: (follows_frames: {frames}, follows_lines: {lines})");
    let (slave, tv) = (pins(true, true), "tv: (processor: Stv2110b)");
    let apart = "tv: (processor: Tea5040, tea5040: (scart: true, asynchronous: true))";
    for (head, expected) in [
        (format!("board: ({slave}), {tv}"), None),
        (format!("board: ({}), {tv}", pins(true, false)), Some("sync-master")),
        (format!("board: ({}), {tv}", pins(false, true)), Some("sync-master")),
        (format!("board: (output: Rgb), {tv}"), None),
        (apart.into(), None),
        (format!("board: ({slave}, crystal_mhz: 8.015)"), None),
        (format!("board: ({slave}, crystal_mhz: 8.02)"), Some("sync-lock")),
        (format!(r#"modes: ["NTSC"], board: ({slave})"#), Some("sync-lock")),
        (format!(r#"modes: ["NTSC"], board: ({slave}, crystal_mhz: 8.056)"#), None),
        (r#"modes: ["LCD"], board: (output: Lcd)"#.into(), None),
        (r#"modes: ["LCD", "NTSC"], board: (output: Lcd)"#.into(), Some("lcd-mode")),
        (r#"modes: ["LCD"], tv: (processor: Tea5040)"#.into(), Some("lcd-mode")),
    ] {
        folder.write_design(&format!("chip: Stv9410, {head}"));
        assert_eq!(folder.warnings("check a.ron"), expected.as_slice(), "{head}");
    }
    folder.write_design("chip: Stv9421, board: (output: Lcd)");
    assert_eq!(folder.warnings("check a.ron"), ["missing-output"]);

    folder.write_design("chip: Stv9410");
    folder.succeed("build a.ron -o a.hex");
    for input in ["a.ron", "a.hex --chip stv9410"] {
        let with = |flag| folder.warnings(&format!("render {input} -o a.png {flag}"));
        assert_eq!(
            [with("--screen lcd"), with("--video tea5040")],
            [["lcd-mode"], ["sync-master"]]
        );
    }
}

#[test]
fn a_log_gets_the_rules_for_registers_and_ram_on_either_family() {
    let folder = Folder::new();
    folder.write_design("chip: Stv9410");
    folder.succeed("build a.ron -o page.i2c");
    let (stv9410, stv9421) = (folder.text("page.i2c"), format!("{HELLO}{REGISTERS}"));
    let glyph = format!("BA 28 00{}", " 00".repeat(36));
    for (chip, log, expected) in [
        ("stv9421", format!("{stv9421}BA F5 3F 07"), "pll-lock"),
        ("stv9421", format!("{stv9421}BA F4 3F 81"), "pll-lock"),
        ("stv9421", format!("{HELLO}BA F3 3F 80"), "pll-lock"),
        ("stv9421", format!("{stv9421}BA F1 3F 02"), "horizontal-delay"),
        ("stv9421", format!("{stv9421}BA F7 3F 00"), "pll-frequency"),
        ("stv9421", format!("BA 00 00 C8 00\n{REGISTERS}"), "unwritten-ram"),
        ("stv9421", format!("{stv9421}BA 0E 00 87 81"), "unwritten-ram"),
        ("stv9421", format!("{stv9421}BA 0E 00 C7 81\n{glyph}"), "unwritten-ram"),
        ("stv9421", format!("{stv9421}BA 0E 00 87 81\n{glyph}"), ""),
        ("stv9410", format!("{stv9410}2F F4 E6"), "time-base"),
        ("stv9410", format!("{stv9410}2F F0 00 30"), "time-base"),
        ("stv9410", format!("{stv9410}2F F1 3D 3E"), "sync-lock"),
        ("stv9410", format!("{stv9410}2F F9 30"), "unwritten-ram"),
    ] {
        folder.write("a.i2c", &log);
        let found = folder.warnings(&format!("check a.i2c --chip {chip} --allow overwritten"));
        assert_eq!(found.join(" "), expected, "{log}");
    }
}

#[test]
fn a_picture_shows_the_failure_unless_it_is_ideal_or_allowed_and_the_raster_never_does() {
    let folder = Folder::with_cases();
    for (command, code) in [
        ("render no-lock.ron", "pll-lock"),
        ("render no-lock.i2c --chip stv9421", "pll-lock"),
        ("render master-over-tv.ron", "sync-master"),
        ("render slave-short-line.ron", "sync-lock"),
        ("play master-over-tv.ron", "sync-master"),
    ] {
        let (failing, ideal) =
            (folder.picture(command), folder.picture(&format!("{command} --ideal")));
        assert!(failing[(0, 0)] != ideal[(0, 0)], "{command} has a label");
        assert!(failing.rows().skip(40).flatten().ne(ideal.rows().skip(40).flatten()), "{command}");
        assert!(folder.picture(&format!("{command} --allow {code}")) == ideal, "{command}");
    }
    let watched = folder.picture("monitor no-lock.i2c --chip stv9421");
    assert!(watched == folder.picture("render no-lock.i2c --chip stv9421"));
    assert!(folder.raster("no-lock.ron") == folder.raster("no-lock.ron --allow pll-lock"));
}

#[test]
fn a_later_sync_moves_the_stv9410s_picture_left_and_leaves_its_raster() {
    let folder = Folder::new();
    let with_sync = |fall: u8, rise: u8| {
        folder.write_design(&format!(
            "chip: Stv9410, board: (output: Rgb), registers: (sync_fall: {fall}, sync_rise: {rise})"
        ));
        folder.succeed("render a.ron --backdrop white -o a.png");
        let picture = image::open(folder.path("a.png")).unwrap().into_rgb8();
        let lit = picture.enumerate_pixels().filter(|(.., pixel)| pixel[0] > 127);
        let left_pixels = lit.map(|(x, ..)| x).min().unwrap();
        (
            (384.0 * f64::from(left_pixels) / f64::from(picture.width())).round(),
            folder.raster("a.ron"),
        )
    };
    let (usual, raster) = with_sync(212, 230);
    for (fall, rise, dots_right) in [(216, 234, -8.0), (192, 210, 40.0), (212, 240, -10.0)] {
        let (left, moved_raster) = with_sync(fall, rise);
        assert!(
            (left - usual - dots_right).abs() <= 1.0 && moved_raster == raster,
            "{fall}, {rise}"
        );
    }
}
