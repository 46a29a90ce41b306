//! The probes' bytes hit the places that the calibration designs pin, and show what `docs/chips.md`
//! says to expect.

use image::RgbaImage;

use crate::Folder;

fn probed(chip: &str, page: &str, probes: &str) -> (Folder, RgbaImage) {
    let folder = Folder::new();
    folder.succeed(&format!("build examples/calibration-{chip}.ron --page {page} -o page.i2c"));
    folder.write(
        "both.i2c",
        [
            folder.read("page.i2c"),
            folder.read(&format!("examples/calibration-{chip}-{probes}.i2c")),
        ]
        .concat(),
    );
    let raster =
        image::load_from_memory(&folder.raster(&format!("both.i2c --chip {chip}"))).unwrap();
    (folder, raster.into_rgba8())
}

fn lines_of(raster: &RgbaImage, colour: [u8; 4]) -> Vec<u32> {
    (0..raster.height())
        .filter(|&y| (0..raster.width()).any(|x| raster[(x, y)].0 == colour))
        .collect()
}

#[test]
fn the_stv9421s_probes_show_a_gap_of_256_lines_and_text_that_wraps() {
    let (folder, raster) = probed("stv9421", "Probes", "probes");
    assert!((60 + 25 + 256..60 + 25 + 256 + 25).contains(&lines_of(&raster, [255; 4])[0]));
    folder.succeed("import both.i2c --chip stv9421 -o seen.ron");
    let seen = String::from_utf8(folder.read("seen.ron")).unwrap();
    assert!(seen.contains("END") && seen.contains(">WRAPS"), "{seen}");
}

#[test]
fn a_character_height_of_0_gives_strips_of_64_lines() {
    assert_eq!(lines_of(&probed("stv9421", "Slices", "height").1, [0, 0, 255, 255]).len(), 64);
}

#[test]
fn the_stv9410s_probes_show_green_after_eol_and_red_to_the_end_of_the_frame() {
    let (_, raster) = probed("stv9410", "Probes", "probes");
    let eol_row = 25 + 10 + 3 * 10;
    let last_line = raster.height() - 1;
    assert_eq!(
        [raster[(300, eol_row + 5)].0, raster[(300, last_line)].0],
        [[0, 255, 0, 255], [255, 0, 0, 255]]
    );
    assert_eq!(lines_of(&raster, [0, 255, 0, 0]).len(), 10, "the see-through green stays so");
    assert!(
        lines_of(&raster, [0, 0, 0, 255]).iter().all(|line| (45..55).contains(line)),
        "black is above the RAM"
    );
}
