//! No command loses a file.

use crate::Folder;

#[test]
fn a_design_that_is_replaced_by_an_unrelated_one_is_kept() {
    let folder = Folder::with_cases();
    let old = folder.read("two-pages.ron");
    let run = folder.succeed("import twice.i2c --chip stv9421 -o two-pages.ron");
    assert!(run.stderr.contains("two-pages.ron.bak"), "{}", run.stderr);
    assert_eq!(folder.read("two-pages.ron.bak"), old);

    folder.succeed("import twice.i2c --into two-pages.ron -o ./two-pages.ron");
    assert_eq!(folder.read("two-pages.ron.bak"), old, "a new version needs no backup");

    let old = folder.read("bad-values.ron");
    folder.succeed("import twice.i2c --into two-pages.ron -o bad-values.ron");
    assert_eq!(folder.read("bad-values.ron.bak"), old);
}

#[test]
fn a_comment_after_a_quoted_quote_is_kept() {
    let folder = Folder::with_cases();
    let old = folder.read("quote-then-comment.ron");
    folder.succeed("import twice.i2c --into quote-then-comment.ron -o quote-then-comment.ron");
    assert_eq!(folder.read("quote-then-comment.ron.bak"), old);
}

#[test]
fn no_output_replaces_an_input_of_another_kind() {
    let folder = Folder::with_cases();
    folder.succeed("read --chip stv9421 --with-rom --bridge virtual -o rom.hex");
    folder.succeed("render two-pages.ron -o photo.png");
    std::fs::create_dir(folder.path("fw")).unwrap();
    for name in ["noext", "design.png", "design.gif", "fw/osd_menu.h"] {
        folder.write(name, folder.read("two-pages.ron"));
    }
    std::fs::hard_link(folder.path("two-pages.ron"), folder.path("linked.hex")).unwrap();
    folder.write("log.ron", folder.read("twice.i2c"));
    folder.write("log.h", folder.read("twice.i2c"));
    for (command, input) in [
        ("build two-pages.ron --rom rom.hex -o rom.hex", "rom.hex"),
        ("build two-pages.ron --rom rom.hex -o fw/../rom.hex", "rom.hex"),
        ("build two-pages.ron -o linked.hex", "linked.hex"),
        ("build analyser.i2c --chip stv9421 -o analyser.i2c", "analyser.i2c"),
        ("build log.h --chip stv9421 -o log.h", "log.h"),
        ("render noext -o noext", "noext"),
        ("render two-pages.ron --backdrop photo.png -o photo.png", "photo.png"),
        ("play two-pages.ron --backdrop photo.png -o photo.png", "photo.png"),
        ("play design.gif -o design.gif", "design.gif"),
        ("glyphs design.png -o design.png", "design.png"),
        ("firmware fw/osd_menu.h -o fw", "fw/osd_menu.h"),
        ("import log.ron --chip stv9421 -o log.ron", "log.ron"),
    ] {
        let old = folder.read(input);
        let run = folder.run(command);
        assert!(
            run.status == 1 && run.stderr.contains("would be lost"),
            "{command}: {}",
            run.stderr
        );
        assert_eq!(folder.read(input), old, "{command}");
    }
}

#[test]
fn an_image_may_be_rewritten_in_its_own_format() {
    let folder = Folder::with_cases();
    let old = folder.read("twice.i2c");
    let raster = folder.raster("twice.i2c --chip stv9421");
    folder.succeed("build twice.i2c --chip stv9421 -o twice.i2c");
    assert_eq!(folder.raster("twice.i2c --chip stv9421"), raster);
    assert_eq!(
        folder.read("twice.i2c.bak"),
        old,
        "the comments and the order are gone from the new one"
    );
}

#[test]
fn the_header_and_the_source_change_together_or_not_at_all() {
    for locked in ["fw/osd_menu.c", "fw/osd_menu.h"] {
        let folder = Folder::with_cases();
        folder.succeed("firmware two-pages.ron -o fw");
        let both = || [folder.read("fw/osd_menu.c"), folder.read("fw/osd_menu.h")];
        let old = both();
        let mut permissions = std::fs::metadata(folder.path(locked)).unwrap().permissions();
        permissions.set_readonly(true);
        std::fs::set_permissions(folder.path(locked), permissions).unwrap();
        assert_eq!(folder.run("firmware bad-values.ron -o fw --sketch").status, 1);
        assert!(both() == old && folder.path("fw").read_dir().unwrap().count() == 2);
    }
}

#[test]
#[ignore = "needs gcc"]
fn a_header_and_a_source_of_different_exports_do_not_compile() {
    let folder = Folder::with_cases();
    folder.succeed("firmware two-pages.ron -o one");
    folder.succeed("firmware bad-values.ron -o other");
    folder.tool("gcc -fsyntax-only one/osd_menu.c");
    folder.write("one/osd_menu.h", folder.read("other/osd_menu.h"));
    let run =
        folder.execute(std::process::Command::new("gcc").args(["-fsyntax-only", "one/osd_menu.c"]));
    assert!(run.status != 0 && run.stderr.contains("different exports"), "{}", run.stderr);
}

/// A limit on the size of files makes a write fail as on a full disk, or else kills the program in
/// the middle of it.
#[cfg(unix)]
#[test]
fn a_full_disk_or_a_kill_leaves_the_old_files_whole() {
    let folder = Folder::with_cases();
    folder.succeed("firmware two-pages.ron -o .");
    folder.succeed("build two-pages.ron -o image.hex");
    folder.succeed("render two-pages.ron -o page.png");
    let files = ["osd_menu.c", "osd_menu.h", "image.hex", "page.png", "two-pages.ron"];
    let old = files.map(|name| folder.read(name));
    for (command, blocks) in [
        ("firmware bad-values.ron -o .", 0),
        ("firmware bad-values.ron -o .", 16),
        ("build bad-values.ron -o image.hex", 0),
        ("render bad-values.ron -o page.png", 1),
        ("import twice.i2c --chip stv9421 -o two-pages.ron", 0),
    ] {
        for (on_signal, status) in [("''", 1), ("-", -1)] {
            let script = format!(
                "trap {on_signal} XFSZ; ulimit -c 0; ulimit -f {blocks}; exec \"$0\" {command}"
            );
            let program = env!("CARGO_BIN_EXE_osd-designer");
            let run =
                folder.execute(std::process::Command::new("sh").args(["-c", &script, program]));
            assert_eq!(run.status, status, "{script}: {}", run.stderr);
            assert!(files.map(|name| folder.read(name)) == old, "{script}");
        }
    }
}

#[test]
fn an_import_that_would_not_open_again_is_refused() {
    let folder = Folder::with_cases();
    folder.write(
        "full.ron",
        format!("(format: 1, chip: Stv9421, pages: [{}])", "(),".repeat(10_000)),
    );
    let run = folder.run("import twice.i2c --into full.ron -o new.ron");
    assert!(run.status == 1 && run.stderr.contains("limit of 10000"), "{}", run.stderr);
    assert!(!folder.path("new.ron").exists());
}
