//! The outputs for the designs in `tests/frozen`, pinned as snapshots. A difference is a change
//! that users would see: look at it with `cargo insta review`, and accept it only if it was meant.

use std::fmt::Write;
use std::path::Path;

use osd_designer::internals::{Compiled, Preview, View, design_file, intel_hex, of_raster};

use crate::Folder;

fn checksum(bytes: &[u8]) -> String {
    let mut crc = flate2::Crc::new();
    crc.update(bytes);
    format!("{:08X}", crc.sum())
}

/// The checksum of a file. A picture's covers its pixels, so that a new PNG encoder changes
/// nothing.
fn fingerprint(bytes: &[u8]) -> String {
    match image::load_from_memory(bytes) {
        Ok(picture) => picture_fingerprint(&picture.into_rgba8()),
        Err(_) => checksum(bytes),
    }
}

fn picture_fingerprint(picture: &image::RgbaImage) -> String {
    format!("{}x{}:{}", picture.width(), picture.height(), checksum(picture))
}

/// A line for each page, mode and language of a design, with the checksums of what `render --raw`
/// and `build` write. It calls the library, because a process for each would take minutes.
fn rasters_and_images(name: &str) -> String {
    let file = Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("tests/frozen/{name}.ron"));
    let design = design_file::open(&file).unwrap();
    let first = Compiled::new(&design);
    let languages: Vec<_> =
        (0..design.menu.language_count()).map(|language| first.in_language(language)).collect();
    let mut table = String::new();
    for (page, page_name) in design.pages.iter().map(|page| &page.name).enumerate() {
        for (mode, mode_name) in design.setup.modes.iter().map(|mode| &mode.video.name).enumerate()
        {
            for (language, compiled) in languages.iter().enumerate() {
                let view = View { page, mode };
                let raster =
                    picture_fingerprint(&of_raster(&Preview::of_page(compiled, view).raster(0)));
                let alone = Compiled::of_one_page(&design, page, compiled.menu_state());
                assert!(
                    Preview::of_page(&alone, View { page: 0, mode }).raster(0)
                        == Preview::of_page(compiled, view).raster(0)
                );
                let image =
                    checksum(intel_hex::write(&compiled.link(view).image.into()).as_bytes());
                let language = design.menu.languages.get(language);
                let language = language.map_or(String::new(), |name| format!(" --language {name}"));
                writeln!(
                    table,
                    "raster {raster}  image {image}  --page {page_name} --mode \
                     {mode_name}{language}"
                )
                .unwrap();
            }
        }
    }
    table
}

macro_rules! pin_designs {
    ($($test:ident: $name:literal,)*) => {$(
        #[test]
        fn $test() {
            insta::assert_snapshot!($name, rasters_and_images($name));
        }
    )*};
}

pin_designs! {
    brightness_is_unchanged: "brightness",
    calibration_stv9410_is_unchanged: "calibration-stv9410",
    calibration_stv9421_is_unchanged: "calibration-stv9421",
    complete_menu_is_unchanged: "complete-menu",
    information_is_unchanged: "information",
    instrument_is_unchanged: "instrument",
    logo_is_unchanged: "logo",
    monitor_menu_is_unchanged: "monitor-menu",
    scaler_is_unchanged: "scaler",
    tv_stv2110b_is_unchanged: "tv-stv2110b",
    tv_tea5040_is_unchanged: "tv-tea5040",
}

/// Each command line with all that it prints, its status, and the checksum of what it writes with
/// `-o`.
fn transcript(folder: &Folder, commands: &[&str]) -> String {
    let mut text = String::new();
    for command in commands {
        let run = folder.run(command);
        writeln!(text, "$ {command}").unwrap();
        text += &run.stdout;
        for line in run.stderr.lines() {
            writeln!(text, "! {line}").unwrap();
        }
        let output = command.split_once("-o ").and_then(|(_, rest)| rest.split(' ').next());
        if let Some(name) = output.filter(|name| run.status == 0 && folder.path(name).is_file()) {
            writeln!(text, "{name}: {}", fingerprint(&folder.read(name))).unwrap();
        }
        writeln!(text, "status {}\n", run.status).unwrap();
    }
    text
}

/// A design with errors and warnings of several kinds.
const FLAWED: &str = r#"(
    format: 1,
    chip: Stv9421,
    modes: ["1024x768@75"],
    registers: (line_duration: 63),
    pages: [(name: "Main", strips: [Text(spans: [(text: "中 A", effects: [Underline])])])],
)"#;

fn folder_with_flawed_design() -> Folder {
    let folder = Folder::with_frozen_designs();
    folder.write("flawed.ron", FLAWED);
    folder.write("misspelt.ron", FLAWED.replace("pages:", "pagez:"));
    folder
}

#[test]
fn check_says_the_same() {
    let commands = [
        "check frozen/monitor-menu.ron frozen/information.ron",
        "check frozen/complete-menu.ron --json",
        "check frozen/tv-tea5040.ron --legibility --backdrop white",
        "check frozen/calibration-stv9421-probes.i2c --chip stv9421",
        "check frozen/calibration-stv9421-probes.i2c",
        "check frozen/logo.ron --chip stv9410",
        "check frozen/logo.ron --page Nowhere",
        "check frozen/complete-menu.ron --language Latin",
        "check flawed.ron",
        "check flawed.ron --json",
        "check misspelt.ron",
    ];
    insta::assert_snapshot!("check", transcript(&folder_with_flawed_design(), &commands));
}

#[test]
fn build_and_render_write_the_same() {
    let commands = [
        "build frozen/monitor-menu.ron -o a.hex --json",
        "build frozen/monitor-menu.ron -o a.s19",
        "build frozen/monitor-menu.ron -o a.bin",
        "build frozen/monitor-menu.ron -o a.i2c",
        "build frozen/monitor-menu.ron -o a.h",
        "build frozen/monitor-menu.ron -o a.rs",
        "build frozen/information.ron -o b.i2c",
        "build frozen/information.ron -o b.h",
        "build a.hex --chip stv9421 -o c.h",
        "build a.bin --chip stv9421 -o c.i2c",
        "build frozen/logo.ron -o a.txt",
        "build flawed.ron -o flawed.hex",
        "build flawed.ron -o flawed.hex --json",
        "render frozen/monitor-menu.ron -o a.png",
        "render frozen/monitor-menu.ron -o a.png --all --backdrop bars",
        "render frozen/brightness.ron -o a.png --tube --frame 40",
        "render frozen/information.ron -o a.gif --reveal",
        "render frozen/instrument.ron -o a.png",
        "render frozen/tv-tea5040.ron -o a.png --set brightness=20",
        "render frozen/tv-stv2110b.ron -o a.png",
        "render a.bin --chip stv9421 -o a.png",
        "render flawed.ron -o a.png --raw",
        "render frozen/logo.ron -o a.jpg",
    ];
    insta::assert_snapshot!(
        "build-and-render",
        transcript(&folder_with_flawed_design(), &commands)
    );
}

#[test]
fn imports_and_glyph_files_are_the_same() {
    let commands = [
        "glyphs frozen/monitor-menu.ron -o sheet.png",
        "glyphs frozen/monitor-menu.ron -o font.mcm",
        "glyphs frozen/monitor-menu.ron -o font.bdf",
        "import sheet.png -o sheet.ron",
        "import font.mcm -o font.ron --json",
        "import sheet.png --cells 4x2 --into frozen/brightness.ron -o logo.ron",
        "import sheet.png --mosaics -o mosaics.ron",
        "build frozen/scaler.ron -o scaler.hex",
        "import scaler.hex --chip stv9426 --mode 720p -o scaler.ron",
        "build frozen/information.ron -o information.i2c",
        "import information.i2c --chip stv9410 -o information.ron",
        "import page.tti -o page.ron",
        "import scaler.hex -o scaler.ron",
        "import font.mcm --dither -o font.ron",
    ];
    let folder = Folder::with_frozen_designs();
    folder.write(
        "page.tti",
        "PN,10000\r\nOL,1,\x1bANews \x1bMtall\r\nOL,4,\x1bR\x7f\x7f5j \x1bGwords\r\n",
    );
    insta::assert_snapshot!("import", transcript(&folder, &commands));
}

#[test]
fn the_bus_gets_the_same() {
    let commands = [
        "upload frozen/brightness.ron --dry-run",
        "upload frozen/brightness.ron --dry-run --bridge firmata",
        "upload frozen/instrument.ron --dry-run",
        "upload frozen/instrument.ron --dry-run --bridge i2cdriver",
        "upload frozen/brightness.ron --bridge virtual",
        "upload frozen/information.ron --bridge virtual --no-verify",
        "upload frozen/brightness.ron",
        "upload frozen/brightness.ron --bridge bus-pirate",
        "upload flawed.ron --bridge virtual",
        "read --chip stv9421 --bridge virtual --with-rom -o read.hex",
        "read --chip stv9410 --bridge virtual -o read.i2c",
        "test --chip stv9426 --bridge virtual",
        "tv --set brightness=20 colour=off --dry-run",
        "tv --set loudness=3 --dry-run",
    ];
    insta::assert_snapshot!("bus", transcript(&folder_with_flawed_design(), &commands));
}

#[test]
fn menus_play_and_export_the_same() {
    let commands = [
        "play frozen/complete-menu.ron --keys down,ok,right,right,back,up -o last.png",
        "play frozen/tv-tea5040.ron --keys right,down,left -o all.gif",
        "play flawed.ron",
        "firmware frozen/complete-menu.ron -o firmware --sketch",
        "firmware flawed.ron -o flawed",
    ];
    let folder = folder_with_flawed_design();
    insta::assert_snapshot!("menus", transcript(&folder, &commands));
    insta::assert_snapshot!(
        "header",
        String::from_utf8(folder.read("firmware/osd_menu.h")).unwrap()
    );
    insta::assert_snapshot!("source", fingerprint(&folder.read("firmware/osd_menu.c")));
}

#[test]
fn timings_are_the_same() {
    let commands = [
        "timing --chip stv9421 --mode 640x480@60",
        "timing --chip stv9426 --mode 1080p --crystal 12 --json",
        "timing --chip stv9420 --mode 1024x768@75 --line-duration 63 --json",
        "timing --chip stv9410 --mode PAL",
        "timing --chip stv9410 --mode NTSC --json",
    ];
    insta::assert_snapshot!("timing", transcript(&Folder::new(), &commands));
}
