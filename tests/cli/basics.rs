use serde_json::json;

use crate::Folder;

const MENU: &str = "examples/monitor-menu.ron";

#[test]
fn every_form_of_image_shows_what_the_design_shows() {
    let folder = Folder::new();
    let expected = folder.raster(&format!("{MENU} --page Colour"));
    for name in ["a.hex", "b.S19", "c.i2c"] {
        folder.succeed(&format!("build {MENU} --page Colour -o {name}"));
        assert!(folder.raster(&format!("{name} --chip STV9421")) == expected, "{name}");
    }
    assert!(folder.raster(MENU) != expected);
}

#[test]
fn a_raw_dump_is_the_whole_ram_and_shows_table_0_with_a_warning() {
    let folder = Folder::new();
    folder.succeed(&format!("build {MENU} -o ram.bin"));
    assert_eq!(folder.read("ram.bin").len(), 1024);
    assert!(
        folder
            .succeed("render ram.bin --chip stv9421 --raw -o a.png")
            .stderr
            .contains("no registers")
    );
    assert!(
        image::open(folder.path("a.png"))
            .unwrap()
            .into_rgba8()
            .pixels()
            .any(|pixel| pixel.0 == [0, 0, 255, 255])
    );
}

#[test]
fn a_rom_file_replaces_the_stand_in() {
    let folder = Folder::new();
    folder.write("solid.bin", [0xFF; 4864]);
    assert!(folder.raster(&format!("{MENU} --rom solid.bin")) != folder.raster(MENU));
    folder.write("short.bin", [0xFF; 100]);
    assert!(
        folder
            .run(&format!("render {MENU} --rom short.bin -o a.png"))
            .stderr
            .contains("has 4864 bytes, and this file has 100")
    );
}

#[test]
fn the_monitor_has_the_modes_size_and_flashes_with_the_frame() {
    let folder = Folder::new();
    folder.succeed(&format!("render {MENU} --mode 1024x768@75 --backdrop white -o a.png"));
    let picture = image::open(folder.path("a.png")).unwrap().into_rgba8();
    assert_eq!((picture.dimensions(), picture[(0, 0)].0), ((1024, 768), [255; 4]));
    let frame = |number: u32| folder.raster(&format!("examples/logo.ron --frame {number}"));
    assert!(frame(0) == frame(31) && frame(31) != frame(32));
}

#[test]
fn check_reports_problems_and_loads_as_json() {
    let folder = Folder::new();
    let report = folder.succeed("check examples/brightness.ron --json").json();
    assert_eq!(
        (&report["problems"], &report["loads"][0]["pages"]),
        (&json!([]), &json!(["Brightness", "Contrast"]))
    );
    assert!(report["loads"][0]["ram_bytes"].as_u64().unwrap() > 100);

    folder.write("bad.ron", "(format: 1, chip: Stv9421,\npages: [(name: 3)])");
    let run = folder.run("check bad.ron examples/logo.ron --json");
    let report = run.json();
    assert_eq!(
        (run.status, &report["problems"][0]["severity"], &report["loads"][0]["pages"]),
        (1, &json!("error"), &json!(["Logo"]))
    );
    assert!(report["problems"][0]["message"].as_str().unwrap().starts_with("bad.ron: line 2: "));
}

#[test]
fn a_failure_leaves_the_output_alone_and_wrong_usage_has_its_own_status() {
    let folder = Folder::new();
    folder.write(
        "bad.ron",
        r#"(format: 1, chip: Stv9421, pages: [(strips: [Text(spans: [(text: "漢")])])])"#,
    );
    folder.write("out.hex", "old");
    for (arguments, status) in [
        ("build bad.ron -o out.hex", 1),
        ("build missing.ron -o out.hex", 1),
        ("build examples/logo.ron --page Nope -o out.hex", 1),
        ("upload bad.ron --dry-run", 1),
        ("build examples/logo.ron -o out.txt", 2),
        ("build examples/logo.ron --mode 1x1 -o out.hex", 2),
        ("render out.hex -o a.png", 2),
        ("upload examples/logo.ron --bridge firmata", 2),
        ("biuld", 2),
    ] {
        let run = folder.run(arguments);
        assert_eq!((run.status, run.stdout.as_str()), (status, ""), "{arguments}");
        assert!(run.stderr.contains("error") && folder.read("out.hex") == b"old");
    }
}

#[test]
fn an_upload_says_whether_it_was_verified_and_a_page_turn_is_one_write() {
    let folder = Folder::new();
    assert!(
        folder
            .succeed(&format!("upload {MENU} --bridge virtual"))
            .stdout
            .contains("sent and verified")
    );
    assert!(
        folder
            .succeed(&format!("upload {MENU} --bridge virtual --no-verify"))
            .stdout
            .contains("sent, not verified")
    );
    let log = folder
        .succeed("upload examples/brightness.ron --dry-run --from Contrast --page Brightness")
        .stdout;
    assert_eq!(log, "BA F3 3F 90\n");
    let log = folder.succeed(&format!("upload {MENU} --dry-run --bridge firmata")).stdout;
    assert_eq!(log.lines().map(|line| line.split(' ').count()).max(), Some(31));
}

#[test]
fn timing_works_out_the_registers() {
    let folder = Folder::new();
    let report =
        folder.succeed("timing --chip stv9421 --mode 640x480@60 --line-duration 38 --json").json();
    assert_eq!(
        report["registers"],
        json!({"LD": 38, "FM": 10, "PP": 89, "AS": 0, "BS": 1, "AF": 2, "BF": 4})
    );
    assert!((report["pixel_clock_hz"].as_f64().unwrap() - 12.0 * 39.0 * 31_468.75).abs() < 1.0);
    let run = folder.run("timing --chip stv9421 --mode 1280x1024@75 --line-duration 40 --json");
    assert_eq!((run.status, &run.json()["problems"][0]["severity"]), (1, &json!("error")));
}

#[test]
#[cfg(all(target_os = "linux", feature = "gui"))]
fn without_a_display_the_window_says_so_and_points_to_the_commands() {
    let folder = Folder::new();
    let mut command = std::process::Command::new(env!("CARGO_BIN_EXE_osd-designer"));
    command.env("XDG_DATA_HOME", folder.path("data"));
    for variable in ["DISPLAY", "WAYLAND_DISPLAY", "WAYLAND_SOCKET"] {
        command.env_remove(variable);
    }
    let run = folder.execute(&mut command);
    assert!(
        run.status > 0 && run.stderr.contains("needs a display") && run.stderr.contains("--help"),
        "{}",
        run.stderr
    );
    let log = String::from_utf8(folder.read("data/osd-designer/osd-designer.log")).unwrap();
    assert!(log.contains("opens its window"), "{log}");
}

#[test]
fn verbose_logs_each_step_on_stderr_and_twice_the_bytes_too() {
    let folder = Folder::with_frozen_designs();
    let upload = "upload frozen/brightness.ron --bridge virtual";
    let [quiet, steps, bytes] =
        [upload.into(), format!("--verbose {upload}"), format!("{upload} -vv")]
            .map(|line| folder.succeed(&line));
    assert_eq!(quiet.stderr, "");
    assert!(quiet.stdout == steps.stdout && quiet.stdout == bytes.stdout);
    for step in ["from frozen/brightness.ron", "compiled", "sent", "read back"] {
        assert!(steps.stderr.contains(step), "{step}: {}", steps.stderr);
    }
    assert!(
        !steps.stderr.contains("BA F0 3F") && bytes.stderr.contains("BA F0 3F"),
        "{}",
        bytes.stderr
    );
}
