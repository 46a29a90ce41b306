//! Files that are not what their name or the command takes them for.

use crate::Folder;

#[test]
fn a_picture_gives_the_same_glyph_in_any_format_and_under_any_name() {
    let folder = Folder::with_cases();
    let notes = folder.succeed("import arrow.gif -o gif.ron").stderr;
    assert!(notes.contains("Only its first frame"), "{notes}");
    for format in ["bmp", "webp", "xbm"] {
        for name in ["arrow", "arrow.bin", "arrow.hex"] {
            folder.write(name, folder.read(&format!("arrow.{format}")));
            let run = folder.succeed(&format!("import {name} --chip stv9421 -o new.ron"));
            assert!(!run.stderr.contains("warning"), "{format}: {}", run.stderr);
            assert!(folder.raster("new.ron") == folder.raster("gif.ron"), "{format} as {name}");
        }
    }
}

#[test]
fn no_command_takes_another_kind_of_file_for_raw_bytes() {
    let folder = Folder::with_cases();
    for (file, kind) in [
        ("notes.zip", "this is a ZIP archive"),
        ("arrow.svg", "this is an SVG drawing"),
        ("two-pages.ron", "this is a design"),
    ] {
        // As large as a ROM, and as small as it comes.
        let mut padded = folder.read(file);
        padded.resize(4864, b' ');
        for bytes in [padded, folder.read(file)] {
            folder.write("a.bin", bytes);
            for arguments in [
                "check a.bin --chip stv9410",
                "upload a.bin --chip stv9426 --bridge virtual",
                "import a.bin --chip stv9426 -o out.ron",
                "import a.bin -o out.ron",
                "render two-pages.ron --rom a.bin -o out.png",
                "render two-pages.ron --backdrop a.bin -o out.png",
            ] {
                let run = folder.run(arguments);
                let said = run.stdout + &run.stderr;
                let is_named = said.contains(&format!("a.bin: {kind}"));
                assert!(run.status == 1 && is_named, "{file}, {arguments}: {said}");
            }
        }
    }
    assert!(folder.run("import arrow.svg -o out.ron").stderr.contains("Save it as PNG"));
    assert!(folder.run("check arrow.webp").stdout.contains("this is a picture, not a design"));
}
