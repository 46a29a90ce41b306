use image::AnimationDecoder;

use crate::Folder;

const MENU: &str = "examples/monitor-menu.ron";

#[test]
fn an_imported_image_has_its_text_and_builds_the_same_raster() {
    for (design, chip, words) in
        [(MENU, "stv9421", "Contrast"), ("examples/instrument.ron", "stv9410", "text: ")]
    {
        let folder = Folder::new();
        folder.succeed(&format!("build {design} -o image.hex"));
        assert_eq!(
            folder.succeed(&format!("import image.hex --chip {chip} -o new.ron")).stderr,
            ""
        );
        assert!(String::from_utf8(folder.read("new.ron")).unwrap().contains(words));
        assert!(folder.raster("new.ron") == folder.raster(design));
    }
}

#[test]
fn a_teletext_page_imports_in_the_mode_that_is_asked_for_and_builds() {
    let folder = Folder::new();
    folder.write("page.TTI", "PN,10000\r\nOL,1,\x1BM\x1BCWeather\r\n");
    assert_eq!(folder.succeed("import page.TTI --mode NTSC -o new.ron").stderr, "");
    let saved = String::from_utf8(folder.read("new.ron")).unwrap();
    assert!(saved.contains("NTSC") && saved.contains("Weather"), "{saved}");
    assert_eq!(folder.succeed("build new.ron --page P100 -o page.hex").stderr, "");
}

#[test]
fn a_refused_import_names_the_cause_and_leaves_the_output() {
    let folder = Folder::new();
    folder.write("old.ron", "mine");
    folder.write("a.hex", ":0104000000FB");
    folder.write("a.PNG", "not a picture");
    for (arguments, status, cause) in [
        ("a.hex", 2, "say with --chip"),
        ("a.hex --chip stv9421", 1, "a.hex: line 1: there is data at address 0400"),
        ("a.PNG", 1, "a.PNG: this is not a PNG"),
        ("a.PNG --mosaics --chip stv9426", 2, "need the STV9410"),
        ("a.PNG --letters abc", 2, "--letters is for a font"),
        ("a.PNG --cells 99x1", 2, "the most is 64"),
    ] {
        let run = folder.run(&format!("import {arguments} -o old.ron"));
        assert!(run.status == status && run.stderr.contains(cause), "{arguments}: {}", run.stderr);
    }
    assert_eq!(folder.read("old.ron"), b"mine");
}

#[test]
fn a_sheet_holds_every_page_and_a_gif_both_phases_of_flashing() {
    let folder = Folder::new();
    let page = |name| {
        format!(
            r#"(name: "{name}", strips: [Spacing(lines: 99), Text(spans: [(text: "{name}", flash: true)])])"#
        )
    };
    folder.write(
        "a.ron",
        format!("(format: 1, chip: Stv9421, pages: [{}])", ["A", "B", "C"].map(page).join(",")),
    );
    for arguments in ["--all -o all.png", "--page C -o c.png", "-o a.gif"] {
        folder.succeed(&format!("render a.ron --backdrop black {arguments}"));
    }
    let [sheet, last] = ["all.png", "c.png"].map(|name| image::open(folder.path(name)).unwrap());
    assert!(sheet.crop_imm(8, 480 + 16, 640, 480) == last);
    let decoder =
        image::codecs::gif::GifDecoder::new(std::io::Cursor::new(folder.read("a.gif"))).unwrap();
    let is_lit = |frame: image::Frame| frame.buffer().pixels().any(|pixel| pixel[0] > 128);
    assert_eq!(decoder.into_frames().flatten().map(is_lit).collect::<Vec<_>>(), [true, false]);
}
