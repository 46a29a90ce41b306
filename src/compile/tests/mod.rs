//! The bytes and the problems that a design compiles to.

mod following;
mod modes;

use std::sync::Arc;

use super::*;
use crate::chip::Chip;
use crate::design::examples::EXAMPLES;
use crate::design::menu::Action;
use crate::design::samples::{design, text};
use crate::design::{Design, Mode, PageId, Strip};
use crate::preview::Preview;
use crate::signal::{Colour, Dot, Raster, VideoMode};

const DOT: &str = r##"glyphs: [(name: "dot", rows: ["#..........."])],"##;

fn bytes(linked: &Linked, owner: Owner) -> Vec<u8> {
    linked
        .map
        .addresses_of(owner)
        .unwrap()
        .map(|address| linked.image.get(address).unwrap())
        .collect()
}

fn messages(design: &Design) -> Vec<String> {
    Compiled::new(design)
        .problems()
        .map(|problem| format!("{}: {}", problem.severity, problem.message(design)))
        .collect()
}

fn raster(compiled: &Compiled, page: usize, mode: usize) -> Raster {
    Preview::of_page(compiled, View { page, mode }).raster(0)
}

/// The left, top, right and bottom of all that is keyed.
fn ink(raster: &Raster) -> [usize; 4] {
    let of_line = |line| {
        let dots = raster.line(line);
        let first = dots.iter().position(|dot| dot.is_keyed())?;
        let last = dots.iter().rposition(|dot| dot.is_keyed())?;
        Some([first, line, last + 1, line + 1])
    };
    let lines = (0..raster.size().height).filter_map(of_line);
    lines
        .reduce(|above, line| [above[0].min(line[0]), above[1], above[2].max(line[2]), line[3]])
        .unwrap()
}

#[test]
fn a_page_gives_the_bytes_that_the_datasheet_prescribes() {
    let head = r##"registers: (line_duration: 38, horizontal_delay: 36, character_height: 24),
        glyphs: [(name: "dot", slot: 5, rows: ["#..........#"])],"##;
    let strips = r#"Spacing(lines: 300), Text(zoom: true, address: 0x246, spans: [
        (text: "A {dot}", fg: Yellow, bg: Blue),
        (text: "5", bg: Shadow, flash: true), (text: "  ")])"#;
    let mut design = design(Chip::Stv9421, head, &[strips]);
    design.page_mut(0).pinned_table = Some(1);
    let linked = Compiled::new(&design).link(View::default());
    let at = |start: u16, count: u16| {
        (start..start + count).map(|address| linked.image.get(address).unwrap()).collect::<Vec<_>>()
    };

    assert_eq!(
        at(0x40, 14),
        [0xFF, 0, 45, 0, 0x46, 0xD2, 0xFF, 0, 0xFF, 0, 0xFF, 0, 0xFF, 0],
        "padded to 1,300 lines"
    );
    assert_eq!(at(0x246, 10), [0x16, 0x41, 0x17, 0x9A, 0x16, 0x85, 0xEF, 0x35, 0x00, 0xC0]);
    assert_eq!(at(5 * 38, 6), [0, 0, 0x01, 0x08, 0, 0]);
    // PP = round(8 × 208 MHz / (12 × 39 × 31,469 Hz) − 24)
    assert_eq!(at(0x3FF0, 8), [38, 36, 24, 0x91, 0x01, 0x24, 89, 10]);
    assert_eq!(linked.ram_bytes, 14 + 10 + 38);
}

#[test]
fn a_solid_glyph_with_number_0_leaves_spaces_empty() {
    let solid = format!(
        r#"glyphs: [(name: "solid", slot: 0, rows: [{}])],"#,
        "\"############\",".repeat(18)
    );
    let compiled = Compiled::new(&design(
        Chip::Stv9421,
        &solid,
        &[&format!("Spacing(lines: 99), {}", text("  {solid}  "))],
    ));
    let [left, _, right, _] = ink(&raster(&compiled, 0, 0));
    assert_eq!((left, right - left), (compiled.page(0).layouts[0].dot_of(2), 12));
}

#[test]
fn letters_that_the_rom_lacks_cost_one_glyph_each() {
    let design = design(Chip::Stv9421, "", &[&format!("Spacing(lines: 99), {}", text("été Ж→漢"))]);
    assert_eq!(
        Compiled::new(&design).link(View::default()).glyphs_in_use,
        4,
        "é, Ж, the arrow and a box"
    );
    let expected = "error: page \"1\", strip 2, column 7: No font has the letter '漢' (U+6F22).";
    assert!(messages(&design)[0].starts_with(expected));
}

#[test]
fn a_shadow_runs_on_through_a_picture_and_its_empty_tiles_are_free() {
    let rows = r#""","#.repeat(17) + r##""#.......................", "","##;
    let head =
        format!(r#"registers: (character_height: 18), glyphs: [(name: "p", rows: [{rows}])],"#);
    let row =
        |row| format!(r#"Text(spans: [(text: "{{p:0,{row}}}{{p:1,{row}}}", bg: ShadowBelow)])"#);
    let compiled = Compiled::new(&design(
        Chip::Stv9421,
        &head,
        &[&format!("Spacing(lines: 100), {}, {}", row(0), row(1))],
    ));
    let raster = raster(&compiled, 0, 0);
    let left = compiled.page(0).layouts[0].first_dot;
    assert_eq!(ink(&raster), [left, 117, left + 1, 119]);
    assert_eq!(raster.line(118)[left], Dot::solid(Colour::Black));
    assert_eq!(compiled.link(View::default()).glyphs_in_use, 2);
}

#[test]
fn each_kind_of_flaw_is_named_with_its_place() {
    let at_100 = |strip: &str| format!("Spacing(lines: 100), {strip}");
    let fast = r#"modes: ["640x480@60", "1280x1024@75"],"#;
    let shadowed = r#"Text(spans: [(text: "A", bg: Shadow)])"#;
    for (chip, head, strips, expected) in [
        (Chip::Stv9421, "", text("A"), "strip 1, in 640x480@60: The text is cut off by the top"),
        (
            Chip::Stv9421,
            "",
            format!("Spacing(lines: 500), {}", text("A")),
            "strip 2, in 640x480@60: The text is cut off by the bottom",
        ),
        (
            Chip::Stv9421,
            "",
            at_100(&text(&"A".repeat(40))),
            "column 37, in 640x480@60: The text is cut off by the right",
        ),
        (
            Chip::Stv9421,
            "registers: (horizontal_delay: 9),",
            at_100(&text("A")),
            "column 1, in 640x480@60: The text is cut off by the left",
        ),
        (
            Chip::Stv9421,
            "registers: (character_height: 12),",
            at_100(&text("A")),
            "lose 6 of their 18 slices",
        ),
        (
            Chip::Stv9426,
            "",
            at_100(shadowed),
            "column 1: The STV9426 casts shadows only to the right",
        ),
        (
            Chip::Stv9421,
            "registers: (locking: (6, 6)),",
            String::new(),
            "warning: in 640x480@60: With AS/BS = 6/6, the PLL does not lock",
        ),
        (
            Chip::Stv9421,
            &format!("{fast} registers: (line_duration: 40),"),
            String::new(),
            "in 1280x1024@75: Pages are 39 % wider",
        ),
        (
            Chip::Stv9421,
            r#"modes: ["1280x1024@75"], registers: (line_duration: 31),"#,
            String::new(),
            "error: in 1280x1024@75: The pixel clock is 30.71 MHz",
        ),
        (
            Chip::Stv9421,
            "reserved: [(address: 100, bytes: 2)],",
            at_100("Text(address: 100)"),
            "strip 2 is pinned into reserved RAM",
        ),
    ] {
        let messages = messages(&design(chip, head, &[&strips]));
        assert!(messages.len() == 1 && messages[0].contains(expected), "{expected}: {messages:#?}");
    }
}

#[test]
fn a_page_that_cannot_fit_says_by_how_much_and_still_shows_its_start() {
    let strips: Vec<_> = (0..18).map(|row| text(&format!("{:A<30}{row:02}", ""))).collect();
    let design = design(
        Chip::Stv9421,
        "",
        &[&format!("Spacing(lines: 40), {}", strips.join(", ")), &text("")],
    );
    // 18 strings of 66 bytes, and a table of 20 words.
    let expected = "it is 204 bytes too big for the RAM. It needs 1228 bytes and there are 1024: 1188 for \
         text and 40 for the page's layout. The longest text is strip 2, with 66. Shorten or \
         remove a strip, or split the page in two.";
    assert!(messages(&design)[0].contains(expected), "{:?}", messages(&design));
    let compiled = Compiled::new(&design);
    let [_, top, _, bottom] = ink(&raster(&compiled, 0, 0));
    assert!(top < 65 && bottom > 40 + 13 * 25, "{top}..{bottom}");
    assert_eq!(compiled.loads()[0].pages, [1]);
}

#[test]
fn the_parts_of_a_page_that_cannot_fit_add_up_and_the_advice_suits_them() {
    let message = |tiles: usize| {
        let dots: String = (1..=tiles).map(|tile| format!("{tile:012b}")).collect();
        let dots = dots.replace('0', ".").replace('1', "#");
        let head = format!(r#"glyphs: [(name: "logo", rows: ["{dots}"])],"#);
        let logo: String = (0..tiles).map(|column| format!("{{logo:{column},0}}")).collect();
        let rule = text(&"─".repeat(30));
        let strips = format!("Spacing(lines: 99), {rule}, {}, {rule}", text(&logo));
        let messages = messages(&design(Chip::Stv9421, &head, &[&strips]));
        messages.into_iter().find(|message| message.contains("does not fit")).unwrap()
    };
    // The two rules share their 62 bytes.
    let expected = "it is 50 bytes too big for the RAM. It needs 1074 bytes and there are 1024: 112 \
                    for text, 950 for glyphs and 12 for the page's layout. The glyphs take 912 \
                    for \"logo\" and 38 for frames.";
    assert!(message(24).contains(expected), "{}", message(24));
    let expected = "Make the picture \"logo\" smaller, do without a frame's border, or split the";
    assert!(message(27).contains(expected), "{}", message(27));
}

#[test]
fn a_small_gap_between_strings_is_filled_unless_it_is_reserved() {
    let at = |address| format!(r#"Text(address: {address}, spans: [(text: "A")])"#);
    let strips = format!("{}, {}", at(0x200), at(0x206));
    let gap = |head| {
        let compiled = Compiled::new(&design(Chip::Stv9421, head, &[&strips]));
        compiled.link(View::default()).image.word(0x204)
    };
    assert_eq!(gap(""), Some(0));
    assert_eq!(gap("reserved: [(address: 0x204, bytes: 2)],"), None);
}

#[test]
fn surplus_glyphs_become_boxes() {
    let letters: String = ('а'..='я').chain('α'..='ω').collect();
    let (first, second) = letters.split_at(56);
    let design = design(
        Chip::Stv9421,
        "",
        &[&format!("Spacing(lines: 99), {}, {}", text(first), text(second))],
    );
    assert!(messages(&design)[0].contains("glyph slots and there are 26"));
    let compiled = Compiled::new(&design);
    assert!(ink(&raster(&compiled, 0, 0))[3] > 99 + 25, "the second strip shows");
}

#[test]
fn every_example_compiles_without_a_problem() {
    for example in EXAMPLES {
        assert_eq!(messages(&example.design()), [""; 0], "{}", example.title);
    }
}

#[test]
fn designs_that_are_known_to_fit_make_one_load_and_each_page_looks_as_it_does_alone() {
    use pack::samples::Fullness;
    for seed in 0..40 {
        let fullness = if seed % 4 == 0 { Fullness::Nearly } else { Fullness::ToTheLastByte };
        let design = crate::internals::samples::tight_design(seed, fullness);
        let compiled = Compiled::new(&design);
        let [load] = &compiled.loads()[..] else { panic!("seed {seed} needs more than one load") };
        assert!(
            load.pages.len() == design.pages.len()
                && (fullness == Fullness::Nearly || load.ram_bytes == 1024),
            "seed {seed}"
        );
        for (index, page) in design.pages.iter().enumerate() {
            let alone = Compiled::new(&Design { pages: vec![page.clone()], ..design.clone() });
            assert!(
                raster(&compiled, index, 0) == raster(&alone, 0, 0),
                "seed {seed}, page {index}"
            );
        }
    }
}
