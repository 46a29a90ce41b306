use std::sync::Arc;

use fastrand::Rng;
use strum::VariantArray;

use crate::chip::Chip;
use crate::chip::stv9410::code::Code;
use crate::compile::{Compiled, Owner, View};
use crate::design::samples::{design, text};
use crate::design::{Background, Cell, Content, Design, Effect, Glyph, PageId, Strip, Style, Text};
use crate::preview::Preview;
use crate::signal::{Colour, Dot, Raster};

fn compile(head: &str, strips: &str) -> Compiled {
    Compiled::new(&design(Chip::Stv9410, head, &[strips]))
}

fn words(compiled: &Compiled, owner: Owner) -> Vec<u16> {
    let linked = compiled.link(View::default());
    let word = |address| linked.image.word(address).unwrap();
    linked.map.addresses_of(owner).unwrap().step_by(2).map(word).collect()
}

fn string(compiled: &Compiled, strip: usize) -> Vec<u16> {
    words(compiled, Owner::String { page: PageId(0), strip })
}

fn messages(compiled: &Compiled) -> Vec<String> {
    compiled.problems().map(|problem| problem.message(compiled.design())).collect()
}

fn raster(compiled: &Compiled, frame: u64) -> Raster {
    Preview::of_page(compiled, View::default()).raster(frame)
}

#[test]
fn a_plain_page_gives_the_bytes_that_the_datasheet_prescribes() {
    let compiled = compile(
        "",
        r#"Spacing(lines: 7, bg: Red),
        Text(zoom: true, address: 0x200, spans: [(text: "Hi", fg: Green)])"#,
    );
    assert_eq!(string(&compiled, 1), [0x4804, 0x6904, 0xF080]);
    let table = words(&compiled, Owner::Descriptor { page: PageId(0), strip: None });
    assert_eq!(
        table,
        [0x2019, 0x0A07, 0xB100, 0x00FF, 0x00FF],
        "the flyback, the strips and the padding"
    );
    let image = compiled.link(View::default()).image;
    let registers: Vec<_> = (0x2FF0..0x2FFE).map(|address| image.get(address).unwrap()).collect();
    assert_eq!(
        registers,
        [0x36, 0x31, 0x3F, 0x03, 0xD4, 0xE6, 0x00, 0x80, 0x50, 0x00, 0xC0, 0x00, 0, 0]
    );
}

#[test]
fn a_background_changes_in_a_space_where_there_is_one_and_else_in_a_glyph() {
    let spans = |second: &str| {
        format!(r#"Text(spans: [(text: " A", bg: Blue), (text: "{second}", fg: Cyan, bg: Red)])"#)
    };
    let glyphs_in_use = |compiled: &Compiled| compiled.link(View::default()).glyphs_in_use;
    let spaced = compile("", &spans(" BC"));
    let joined = compile("", &spans("BC"));
    assert_eq!((glyphs_in_use(&spaced), glyphs_in_use(&joined)), (0, 1));
    assert!(matches!(
        Code::decode(string(&joined, 0)[2]),
        Code::Graphic { number: 0x80.., bg: Colour::Red, .. }
    ));
    assert_eq!((messages(&spaced), messages(&joined)), (vec![], vec![]));
}

#[test]
fn what_the_chip_cannot_show_is_a_problem_on_its_cells_unless_nothing_would_show_it() {
    let strip = r#"Text(spans: [(text: "Words now", bg: Blue)])"#;
    let [message] = &messages(&compile("", strip))[..] else { panic!("one run of cells is wrong") };
    assert!(
        message.starts_with("page \"1\", strip 1, columns 1–5: The colours are right"),
        "{message}"
    );
    assert_eq!(
        (
            messages(&compile("board: (output: Rgb),", strip)),
            messages(&compile("display: (margin: Black),", strip))
        ),
        (vec![], vec![])
    );
}

#[test]
fn concealed_text_that_touches_plain_text_stays_hidden_at_the_price_of_one_cell() {
    let with = |span: &str| compile("", &format!(r#"Text(spans: [{span}, (text: "!")])"#));
    let joined = with(r#"(text: " answer", effects: [Conceal])"#);
    let empty = with(r#"(text: "       ")"#);
    let [message] = &messages(&joined)[..] else { panic!("one cell is wrong") };
    assert!(message.contains("column 7: ") && message.contains("stays empty"), "{message}");
    assert!(raster(&joined, 0) == raster(&empty, 0));
}

#[test]
fn equal_rows_are_shared_unless_one_has_the_cursor() {
    let with_cursor = r#"Text(spans: [(text: "A", effects: [Cursor])])"#;
    let compiled = compile("", &format!("{0}, {0}, {with_cursor}", text("A")));
    let linked = compiled.link(View::default());
    let [first, second, third] =
        [0, 1, 2].map(|strip| linked.map.addresses_of(Owner::String { page: PageId(0), strip }));
    assert!(first == second && second != third);
    let underlined: Vec<_> = (25..55)
        .filter(|&line| raster(&compiled, 0).line(line)[40..48] == [Dot::solid(Colour::White); 8])
        .collect();
    assert_eq!(underlined, [54]);
}

#[test]
fn the_cursor_on_a_space_has_the_text_colour_even_where_the_background_changes() {
    let spans = r#"(text: "A", bg: Blue),
        (text: " ", fg: Yellow, bg: Blue, effects: [Cursor]),
        (text: "B", bg: Red)"#;
    let raster =
        raster(&compile("display: (margin: Black),", &format!("Text(spans: [{spans}])")), 0);
    assert_eq!(
        [33, 34].map(|line| raster.line(line)[48]),
        [Colour::Blue, Colour::Yellow].map(Dot::solid)
    );
}

#[test]
fn the_datasheets_conditions_are_errors() {
    for (head, expected) in [
        ("registers: (sync_fall: 230),", "SU = SD"),
        ("registers: (sync_fall: 252),", "past the end of the line"),
        ("modes: [\"LCD\"], registers: (margin: 1),", "too short for 40 cells"),
        ("registers: (interlaced: true, sync_fall: 100),", "With interlace"),
        (
            "modes: [\"LCD\"], board: (sync_pins: (follows_lines: true)),",
            "cannot follow an outside sync",
        ),
    ] {
        let compiled = compile(head, "");
        assert!(compiled.has_errors() && messages(&compiled)[0].contains(expected), "{head}");
    }
    assert_eq!(messages(&compile(r#"modes: ["PAL", "NTSC", "LCD"],"#, "")), [""; 0]);
}

fn random_cell(rng: &mut Rng, before: Cell, tile: Content) -> Cell {
    let content = match rng.u8(..8) {
        0..3 => Content::SPACE,
        3 => Content::Rom(rng.u8(128..)),
        4 => tile,
        _ => Content::Letter(rng.uppercase()),
    };
    let mut style = before.style;
    match rng.u8(..12) {
        0 => style = Style::default(),
        1 => style.fg = Colour::ALL[rng.usize(..8)],
        2 => style.bg = Background::SOLID[rng.usize(..8)],
        3 => style.flash ^= true,
        4 | 5 => {
            let mut effects = Effect::VARIANTS.to_vec();
            effects.retain(|&effect| effect != Effect::Cursor);
            let effect = rng.choice(effects).unwrap();
            style.effects = style.effects.with(effect, !style.effects.has(effect));
        }
        _ => {}
    }
    Cell { content, style }
}

/// A dot of a cell, straight from what the design file's manual says of each style.
fn styled_dot(
    design: &Design,
    rows: &[Vec<Cell>],
    (row, column): (usize, usize),
    (x, y): (usize, usize),
    frame: u64,
) -> Dot {
    let Cell { content, style } = rows[row][column];
    let has = |effect| style.effects.has(effect);
    let wide_run = (0..=column)
        .rev()
        .take_while(|&column| rows[row][column].style.effects.has(Effect::Wide))
        .count();
    let tall_run = (0..=row)
        .rev()
        .take_while(|&row| rows[row][column].style.effects.has(Effect::Tall))
        .count();
    let x = if wide_run == 0 { x } else { x / 2 + 4 * ((wide_run + 1) % 2) };
    let y = if tall_run == 0 { y } else { y / 2 + 5 * ((tall_run + 1) % 2) };
    let is_hidden = has(Effect::Conceal) && !design.setup.display.reveal
        || style.flash && (frame >= 32) != has(Effect::Invert);
    let is_lit =
        !is_hidden && (design.dots_of(content).get(x, y) || has(Effect::Underline) && y == 9);
    match (is_lit != has(Effect::Invert), style.bg.colour()) {
        (true, _) => Dot::new(style.fg, !has(Effect::SeeThroughText)),
        (false, Some(colour)) => Dot::new(colour, !has(Effect::SeeThroughBackground)),
        (false, None) => {
            Dot::new(design.setup.display.margin.colour().unwrap_or(Colour::Black), false)
        }
    }
}

#[test]
fn each_cell_renders_exactly_as_styled_or_has_a_problem_on_it() {
    let (mut exact, mut flawed) = (0, 0);
    for seed in 0..24 {
        let mut rng = Rng::with_seed(seed);
        let mut design = Design::empty(Chip::Stv9410);
        let display = &mut design.setup_mut().display;
        display.reveal = seed % 2 == 0;
        display.margin =
            [Background::Clear, Background::Blue, Background::Black][seed as usize % 3];
        let glyph = design.glyphs.add(Glyph::new(
            "noise",
            crate::signal::Bitmap::from_fn(Chip::Stv9410.cell(), |_, _| rng.bool()),
        ));
        let mut cell = Cell::default();
        let mut next = || {
            cell = random_cell(&mut rng, cell, Content::Tile(Glyph::first_tile(glyph)));
            cell
        };
        let rows: Vec<Vec<Cell>> = (0..3).map(|_| (0..40).map(|_| next()).collect()).collect();
        design.page_mut(0).strips = rows
            .iter()
            .map(|cells| Arc::new(Strip::Text(Text { cells: cells.clone(), ..Text::default() })))
            .collect();
        let compiled = Compiled::new(&design);
        assert!(!compiled.has_errors(), "seed {seed}");
        let rasters = [0, 32].map(|frame| (frame, raster(&compiled, frame)));
        for (row, column) in (0..3).flat_map(|row| (0..40).map(move |column| (row, column))) {
            if compiled.problems().any(|problem| {
                problem.place.strip == Some(row) && problem.place.columns().contains(&column)
            }) {
                flawed += 1;
                continue;
            }
            exact += 1;
            for ((frame, raster), (x, y)) in rasters
                .iter()
                .flat_map(|raster| (0..80).map(move |dot| (raster, (dot % 8, dot / 8))))
            {
                let seen = raster.line(25 + 10 * row + y)[40 + 8 * column + x];
                assert_eq!(
                    seen,
                    styled_dot(&design, &rows, (row, column), (x, y), *frame),
                    "seed {seed}, row {row}, column {column}"
                );
            }
        }
    }
    assert!(exact > 4 * flawed, "{flawed} of {} cells have a problem", exact + flawed);
}
