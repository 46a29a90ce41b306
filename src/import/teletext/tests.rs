use proptest::prelude::*;
use proptest::sample::select;

use super::*;
use crate::chip::Chip;
use crate::chip::stv9410::pattern::{Half, Pattern};
use crate::compile::{Compiled, View};
use crate::design::{Background, Cell, Content, Effect, Mode, file};
use crate::font::Font;
use crate::formats::teletext::national::Alphabet;
use crate::formats::teletext::{MOST_PAGES, is_teletext};
use crate::preview::Preview;
use crate::signal::{Colour, Dot};
use crate::util::mutate::{check_reader, damaged};
use crate::util::property::cases;

fn imported(bytes: impl AsRef<[u8]>) -> Result<(Design, Vec<String>), Fault> {
    import(bytes.as_ref(), &Setup::new(Chip::Stv9410))
}

/// Imports a TTI file in which `~` stands for an escape.
fn design(tti: &str) -> Design {
    imported(tti.replace('~', "\x1B")).unwrap().0
}

fn row(design: &Design, page: usize, row: usize) -> Vec<Cell> {
    design.pages[page].texts().nth(row).unwrap().1.cells.clone()
}

/// The letters of `cells`, with `%` for a contiguous mosaic and `:` for a separated one.
fn words(cells: &[Cell]) -> String {
    let letter = |cell: &Cell| match cell.content {
        Content::Letter(letter) => letter,
        Content::Rom(0xC0..) => '%',
        _ => ':',
    };
    cells.iter().map(letter).collect::<String>().trim_end().into()
}

/// A `^` under each of the first `count` cells that has something.
fn marks(cells: &[Cell], count: usize, has: impl Fn(&Cell) -> bool) -> String {
    cells[..count].iter().map(|cell| if has(cell) { '^' } else { '.' }).collect()
}

fn first_row(data: &str) -> Vec<Cell> {
    row(&design(&format!("OL,1,{data}")), 0, 1)
}

fn link(metadata: char, rows: usize, codes: &[u8]) -> String {
    const DIGITS: &[u8] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";
    let bits: String =
        (0..40 * rows).map(|cell| format!("{:07b}", codes.get(cell).unwrap_or(&b' '))).collect();
    let digit = |bits: &[u8]| {
        DIGITS[usize::from_str_radix(&format!("{:0<6}", str::from_utf8(bits).unwrap()), 2).unwrap()]
    };
    format!(
        "{metadata}:{}",
        String::from_utf8(bits.as_bytes().chunks(6).map(digit).collect()).unwrap()
    )
}

#[test]
fn the_three_forms_of_a_control_code_give_the_same_cells() {
    let escaped = design("OL,1,~A~]~C~MHi, you~Q\x7F");
    for other in [
        &b"OL,1,\x81\x9D\x83\x8DHi, you\x91\xFF"[..],
        b"OL,01,\x01\x1D\x03\x10Hi, you\x11\x7F",
        b"OL,1,\x1BA\x9D\x03\x8D\xC8i, you\x11\x7F",
    ] {
        assert_eq!(imported(other).unwrap().0, escaped);
    }
    let cells = row(&escaped, 0, 1);
    assert_eq!(
        (words(&cells).as_str(), cells[4].style.fg, cells[4].style.bg),
        ("    Hi, you %", Colour::Yellow, Background::Red)
    );
}

#[test]
fn every_way_of_saving_a_file_reads_the_same() {
    let clean = "PN,1a000\nPS,8200\nOL,1,\x1BAGr|~e\n";
    let utf16: Vec<u8> =
        format!("\u{FEFF}{clean}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    for bytes in [
        format!("\u{FEFF}{}\r\n\r\n\x1A", clean.replace('\n', "\r\n")).into(),
        clean.replace('\n', "\r").into(),
        b"\xEF\xBB\xBFps,8200 \n\n pn,1A000\nol, 1,\x81Gr|~e".to_vec(),
        "PN,1A000\nOL,1,\u{81}Gr|~e\nPS,8200".into(),
        utf16,
    ] {
        assert!(is_teletext(&bytes));
        assert_eq!(imported(&bytes), imported(clean), "{}", bytes.escape_ascii());
    }
    assert_eq!(words(&row(&imported(clean).unwrap().0, 0, 1)), " Größe");
}

#[test]
fn typed_letters_take_one_cell_each() {
    let (design, notes) = imported("OL,1,\x1BCPa\u{308}ivä – 5 €").unwrap();
    assert_eq!(words(&row(&design, 0, 1)), " Päivä – 5 €");
    assert!(notes[0].contains("Unicode"));
}

#[test]
fn subpages_become_pages_and_keep_their_own_alphabet_wherever_it_is_stated() {
    for tti in [
        "PN,10001\nPS,8200\nOL,1,[\nPN,10002\nPS,8080\nOL,1,[\nPN,2FF00\nOL,1,[",
        "PS,8200\nPN,10001\nOL,1,[\nPS,8080\nPN,10001\nOL,1,[\nPN,2ff00\nOL,1,[",
    ] {
        let design = design(tti);
        let pages = [0, 1, 2]
            .map(|page| format!("{} {}", design.pages[page].name, words(&row(&design, page, 1))));
        assert_eq!(pages, ["P100.1 Ä", "P100.2 ë", "P2FF ë"]);
    }
}

#[test]
fn the_status_and_the_region_choose_the_alphabet() {
    for (head, expected) in [
        ("PS,8000", "£@¼■"),
        ("PS,8080", "éàâ■"),
        ("PS,8100", "#Éä■"),
        ("PS,8180", "#čá■"),
        ("PS,8200", "#§ä■"),
        ("PS,8280", "ç¡ü■"),
        ("PS,8300", "£éà■"),
        ("RE,1", "#ąż■"),
        ("RE,4\nPS,8080", "#Юш■"),
        ("RE,6\nPS,8380", "#ΐϋ■"),
    ] {
        assert_eq!(words(&row(&design(&format!("{head}\nOL,1,#@{{\x7F")), 0, 1)), expected);
    }
    assert!(imported("RE,8\nPS,8380\nOL,1,A").unwrap().1[0].contains("Arabic"));
}

#[test]
fn the_font_has_every_letter_of_every_alphabet() {
    let alphabets =
        (0..16).flat_map(|region| (0..8).filter_map(move |option| Alphabet::of(region, option)));
    let alphabets = alphabets.chain([Alphabet::ASCII]);
    let letters =
        alphabets.flat_map(|alphabet| (0x20..0x80).map(move |code| alphabet.letter(code)));
    let font = Font::stand_in(Chip::Stv9410);
    assert_eq!(letters.filter(|&letter| font.letter(letter).is_none()).collect::<String>(), "");
}

#[test]
fn a_code_acts_on_its_own_cell_or_from_the_next() {
    let cells = first_row("~Aa~]b~\\c~Hd~Ie~Xf~Bg");
    assert_eq!(marks(&cells, 14, |cell| cell.style.fg == Colour::Red), ".^^^^^^^^^^^^.");
    assert_eq!(marks(&cells, 14, |cell| cell.style.bg == Background::Red), "..^^..........");
    assert_eq!(marks(&cells, 14, |cell| cell.style.flash), ".......^......");
    assert_eq!(marks(&cells, 14, |cell| cell.style.effects.has(Effect::Conceal)), "..........^^^.");
}

#[test]
fn mosaics_have_their_blocks_and_capitals_stay_letters() {
    let contents: Vec<_> = first_row("~W!`A~Z5")[1..6].iter().map(|cell| cell.content).collect();
    assert_eq!(
        contents,
        [
            Content::Rom(0xC1),
            Content::Rom(0xE0),
            Content::Letter('A'),
            Content::SPACE,
            Content::Rom(0x95)
        ]
    );
}

#[test]
fn a_held_mosaic_keeps_its_form_until_the_mode_or_the_size_changes() {
    for (data, expected) in [
        ("~Q~^5~R~Z~S5~T", "  %%%%::"),
        ("~Q~^5A~R", "  %A%"),
        ("~Q~^5~_~R~^", "  %% %"),
        ("~Q~^5~A~Q~R5", "  %%  %"),
        ("~Q~^5~M~R5~L~R5", "  %% %  %"),
        ("~Q~^5~L ~R5", "  %%  %"),
    ] {
        assert_eq!(words(&first_row(data)), expected, "{data}");
    }
    assert_eq!(
        first_row("~Q~^5~R~R")[3..5].iter().map(|cell| cell.style.fg).collect::<Vec<_>>(),
        [Colour::Red, Colour::Green]
    );
}

#[test]
fn double_height_replaces_the_row_below_unless_that_holds_the_links() {
    let design = design("OL,1,~D~]~Ga~Mb\nOL,2,hidden\nOL,23,~Mc\nOL,24,Index");
    assert_eq!(
        [1, 2, 23, 24].map(|index| words(&row(&design, 0, index))),
        ["   a b", "     b", " c", "Index"]
    );
    assert_eq!(row(&design, 0, 2)[3].style.bg, Background::Blue);
    assert!(!row(&design, 0, 23)[1].style.effects.has(Effect::Tall));
}

#[test]
fn the_header_lacks_its_first_cells_and_can_be_hidden() {
    let header = |status| words(&row(&design(&format!("PS,{status}\nOL,0,XXXXXXXXNews")), 0, 0));
    assert_eq!([header("8000"), header("8004")], ["        News", ""]);
}

#[test]
fn a_subtitle_shows_only_its_boxes_over_the_picture() {
    let rows = "OL,20,no~K~KHi~J~Jno ~K lone";
    let subtitle = design(&format!("PS,8002\n{rows}"));
    let cells = row(&subtitle, 0, 20);
    assert_eq!(words(&cells), "    Hi");
    assert_eq!(marks(&cells, cells.len(), |cell| cell.style.bg == Background::Black), "...^^^^");
    assert_eq!(
        (subtitle.setup.display.margin, Compiled::new(&subtitle).problems().count()),
        (Background::Clear, 0)
    );
    assert_eq!(words(&row(&design(rows), 0, 20)), "no  Hi  no   lone");
}

#[test]
fn a_link_is_found_in_any_text_and_has_its_own_settings() {
    assert!(link('0', 25, b"").starts_with("0:QIECBAgQ"));
    let text = format!(
        "See [this](https://edit.tf/#{}).\nURL=https://x/#{}:PN=1A0:RE=0",
        link('1', 24, b"[\x00a"),
        link('8', 25, b"[\x00a")
    );
    assert!(is_teletext(text.as_bytes()));
    let design = imported(text).unwrap().0;
    let pages = [0, 1].map(|page| {
        (
            design.pages[page].name.as_str(),
            words(&row(&design, page, 0)),
            row(&design, page, 0)[2].style.fg,
        )
    });
    assert_eq!(
        pages,
        [("Page", "Ä a".into(), Colour::White), ("P1A0", "← a".into(), Colour::Black)]
    );
}

#[test]
fn a_link_from_zxnet_always_allows_black() {
    let design = imported(link('0', 25, b"\x00a") + ":PS=0:zx=BA0").unwrap().0;
    assert_eq!(row(&design, 0, 0)[1].style.fg, Colour::Black);
}

#[test]
fn other_text_is_not_taken_for_teletext() {
    for text in
        ["", "OK, go on", "1: Brightness", ":020010001234A8", "BA F0 3F # 1:2", "https://edit.tf/"]
    {
        assert!(!is_teletext(text.as_bytes()), "{text}");
    }
}

#[test]
fn a_faulty_page_number_only_costs_the_page_its_name() {
    for start in ["PN,P1000", "PN,1é", "PN,", "pn"] {
        let tti = format!("{start}\nOL,1,One\n{start}\nOL,1,Two\nPN,20000\nOL,1,Three");
        let (design, notes) = imported(tti).unwrap();
        let pages = [0, 1, 2]
            .map(|page| format!("{}: {}", design.pages[page].name, words(&row(&design, page, 1))));
        assert_eq!(pages, ["Page 1: One", "Page 2: Two", "P200: Three"], "{start}");
        assert!(notes.len() == 1 && notes[0].contains("no number"), "{notes:?}");
    }
    assert_eq!(imported(link('0', 25, b"Hi") + ":PN=P1").unwrap().0.pages[0].name, "Page");
}

#[test]
fn a_page_that_is_not_for_display_says_what_it_holds() {
    let notes = |function| imported(format!("PN,1B000\nPF,{function},0\nOL,1,YXL")).unwrap().1;
    assert_eq!(notes(0), [""; 0]);
    for (function, content) in [(1, "data"), (3, "objects"), (4, "DRCS"), (5, "DRCS"), (10, "tab")]
    {
        let note = notes(function).concat();
        assert!(note.contains(content) && note.contains("not for display"), "{note}");
    }
}

#[test]
fn a_fault_names_its_line_and_cause() {
    for (text, expected) in [
        ("PN,10000\nOL,x,Hi".into(), "line 2: \"x\" is not a row number"),
        ("OL,1,Hi\nPS,80000".into(), "line 2: \"80000\" is not a page status"),
        ("PN,10000\nPF,2,0\nOL,26,@".into(), "line 2: the page holds objects"),
        ("PN,10000\nOL,26,@".into(), "the page has no row to show"),
        ("Hello".into(), "this is no teletext page"),
        (format!("\n#{}", &link('0', 25, b"")[..502]), "line 2: the link has 500 characters"),
        (link('0', 25, b"") + ":PS=x", "line 1: the link's PS is \"x\""),
        (
            "PN,10000\n".repeat(MOST_PAGES + 1),
            "line 1001: there are more pages than the limit of 1000",
        ),
    ] {
        let fault = imported(text).unwrap_err().to_string();
        assert!(fault.starts_with(expected), "{fault}");
    }
}

#[test]
fn what_is_left_out_is_noted_once() {
    let long = "x".repeat(41);
    let notes =
        imported(format!("OL,1,{long}\nOL,2,{long}\nstray\nOL,26,@\nOL,26,A\nOL,3,\x1BNwide"))
            .unwrap()
            .1;
    let starts: Vec<_> = notes.iter().map(|note| &note[..12]).collect();
    assert_eq!(starts, ["Rows of more", "Enhancements", "Lines that a", "Double width"]);
}

#[test]
fn a_page_of_24_rows_fits_every_mode() {
    for (mode, tti) in [
        ("PAL", "OL,0,XXXXXXXXa\nOL,24,b"),
        ("NTSC", "OL,0,XXXXXXXXa\nOL,23,b"),
        ("LCD", "OL,1,a\nOL,24,b"),
    ] {
        let setup =
            Setup { modes: vec![Mode::new(mode.parse().unwrap())], ..Setup::new(Chip::Stv9410) };
        let design = import(tti.as_bytes(), &setup).unwrap().0;
        let messages: Vec<_> =
            Compiled::new(&design).problems().map(|problem| problem.message(&design)).collect();
        assert_eq!((&design.setup.modes, messages), (&setup.modes, vec![]));
    }
}

/// Checks every dot of every cell in both phases of flashing, except in the cells that have a
/// problem. Returns the number of problems.
fn assert_shows_as_styled(design: &Design) -> usize {
    const FIRST_DOT: usize = 40;
    const FIRST_LINE: usize = 25 + 18;
    let compiled = Compiled::new(design);
    let messages: Vec<_> = compiled.problems().map(|problem| problem.message(design)).collect();
    assert!(!compiled.has_errors(), "{messages:?}");
    for frame in [0, 32] {
        let raster = Preview::of_page(&compiled, View::default()).raster(frame);
        let mut halves = [None; 40];
        for (row, (strip, text)) in design.pages[0].texts().enumerate() {
            for (column, Cell { content, style }) in text.cells.iter().enumerate() {
                halves[column] = Half::after(halves[column], style.effects.has(Effect::Tall));
                let mut places = compiled.problems().map(|problem| problem.place);
                if places
                    .any(|place| place.strip == Some(strip) && place.columns().contains(&column))
                {
                    continue;
                }
                let dots =
                    Pattern::from_dots(&design.dots_of(*content)).tall(halves[column]).dots();
                let is_hidden = style.effects.has(Effect::Conceal) || style.flash && frame == 32;
                for (x, y) in (0..80).map(|dot| (dot % 8, dot / 8)) {
                    let colour = if dots.get(x, y) && !is_hidden {
                        style.fg
                    } else {
                        style.bg.colour().unwrap()
                    };
                    let seen = raster.line(FIRST_LINE + 10 * row + y)[FIRST_DOT + 8 * column + x];
                    assert_eq!(
                        seen,
                        Dot::solid(colour),
                        "row {row}, column {column}, frame {frame}"
                    );
                }
            }
        }
    }
    messages.len()
}

#[test]
fn all_mosaics_in_double_height_fit_beside_a_whole_alphabet() {
    let mosaics: Vec<u8> = (0x20..0x40).chain(0x60..0x80).collect();
    let letters: Vec<u8> = (0x40..0x80).collect();
    let mut tti =
        [b"RE,4\nPS,8080\nOL,1,", &letters[..32], b"\nOL,20,", &letters[32..], b"\n"].concat();
    for (row, (form, half)) in (2..).step_by(2).zip([(0x99, 0), (0x99, 32), (0x9A, 0), (0x9A, 32)])
    {
        tti.extend(
            [
                format!("OL,{row},").as_bytes(),
                &[0x92, 0x8D, form],
                &mosaics[half..half + 32],
                b"\n",
            ]
            .concat(),
        );
    }
    assert_eq!(assert_shows_as_styled(&imported(tti).unwrap().0), 0);
}

proptest! {
    #![proptest_config(cases(6))]

    #[test]
    fn any_codes_build_and_show_as_decoded(
        metadata in select(&['0', '1', '7', '8', 'C'][..]),
        codes in prop::collection::vec(0..0x80_u8, 1000),
    ) {
        assert_shows_as_styled(&imported(link(metadata, 25, &codes)).unwrap().0);
    }
}

#[test]
fn a_damaged_file_is_refused_with_a_reason_or_gives_whole_pages_that_survive_saving() {
    let tti = "PS,8202\r\nPN,10001\r\nRE,0\r\nOL,0,XXXXXXXXHead\r\n\
               OL,1,\x1BM\x1BK\x1BKé{}\x1BQ\x1B^5\r\nPN,10002\r\nOL,24,\x01a";
    let link = format!("#{}:PS=8001:PN=100", link('9', 25, b"\x0B\x0B\x0DHi"));
    for sample in [tti, &link] {
        check_reader(100, damaged(sample.as_bytes()), |damaged| {
            let (design, _) = imported(damaged)?;
            for page in &design.pages {
                assert_eq!(page.texts().count(), 25);
                assert!(page.texts().all(|(_, text)| text.cells.len() <= 40));
            }
            assert_eq!(file::parse(&file::to_text(&design)).unwrap().pages, design.pages);
            Ok(())
        });
    }
}
