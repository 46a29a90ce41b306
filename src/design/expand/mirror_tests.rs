//! Pages in a language that is read from the right. Capitals stand for Hebrew letters.

use proptest::prelude::*;

use super::blocks::facing_back;
use crate::chip::Chip;
use crate::compile::{Compiled, MenuState};
use crate::design::menu::{Phrase, Shows};
use crate::design::samples::{HEBREW_MENU, hebrew, lines, structured};
use crate::design::{Content, Design, PageState, ProblemCode, file};
use crate::util::property::cases;

/// A page in a master with these fields. Capitals between `~` become Hebrew.
fn design(chip: Chip, master: &str, strips: &str) -> Design {
    let text = format!(
        r#"(format: 2, chip: {chip:?}, languages: ["en", "he"], right_to_left: ["he"],
        values: [(name: "v", range: (min: -50, max: 50), default: -12, unit: "db"),
            (name: "c", choices: [["on", "~AB 2~"]])],
        slots: [(name: "n", width: 5, shows: Number(value: "v"))],
        masters: [(name: "m", width: 18, {master})],
        pages: [(name: "p", master: "m", title: ["top", "~ABC~"], strips: [{strips}])])"#
    );
    let part =
        |(index, part): (usize, &str)| if index % 2 == 1 { hebrew(part) } else { part.into() };
    file::parse(&text.split('~').enumerate().map(part).collect::<String>()).unwrap()
}

const ROWS: &str = r#"
    Row(label: ["gain", "~DE~"], action: Adjust("v"), shows: [Number]),
    Row(label: ["mode", "~FG (H)~"], action: Adjust("c")),
    Row(label: ["more"], action: Open("p")),"#;

fn assert_lines(design: &Design, language: usize, expected: &[&str]) {
    assert_eq!(lines(design, 0, language), Vec::from_iter(expected.iter().map(|own| hebrew(own))));
}

fn codes(design: &Design, language: usize) -> Vec<ProblemCode> {
    let compiled = Compiled::unlogged(design, MenuState::opening(language));
    compiled.problems().map(|problem| problem.code).collect()
}

#[test]
fn without_mirroring_texts_are_reordered_where_they_stand() {
    let design = design(Chip::Stv9421, "strips: [Body()]", ROWS);
    assert_lines(&design, 1, &[" ED         -12db ", " (H) GF      2 BA ", " more           > "]);
}

#[test]
fn a_mirroring_master_keeps_its_frame_its_numbers_and_its_typed_words() {
    let master = r#"mirrors: true, strips: [
        Text(spans: [(text: "┌─"), (text: "{=title}"), (text: "─", stretch: true), (text: "┐")]),
        Body(left: [(text: "│")], right: [(text: "║")]),
        Text(spans: [(text: "│ ok ends ", stretch: true), (text: "{=n}! ║")])]"#;
    let design = design(Chip::Stv9421, master, ROWS);
    let mirrored =
        ["┌────────────CBA─┐", "│ -12db       ED ║", "│ 2 BA    (H) GF ║", "│ <         more ║"];
    assert_eq!(lines(&design, 0, 1)[..4], mirrored.map(hebrew));
    assert_eq!(lines(&design, 0, 1)[4], "│ -12db! ok ends ║");
    assert_eq!(lines(&design, 0, 0)[1], "│ gain     -12db ║");
}

#[test]
fn a_strip_that_is_too_long_stays_between_its_sides() {
    let master = r#"mirrors: true, strips: [Body(left: [(text: "[")], right: [(text: "!")])]"#;
    let design = design(Chip::Stv9421, master, r#"Text(spans: [(text: "a  long text of words")])"#);
    assert_lines(&design, 1, &["[long text of words  a!"]);
}

#[test]
fn a_grid_keeps_its_order() {
    let grid = r#"Grid(columns: 2, items: [(label: ["a", "~AB~"], action: Back),
        (label: ["b", "~CD~"], action: Back), (label: ["c", "~EF~"], action: Back)])"#;
    let [mirrored, plain] = ["mirrors: true,", ""]
        .map(|field| design(Chip::Stv9421, &format!("{field} strips: [Body()]"), grid));
    assert_eq!(lines(&mirrored, 0, 1), lines(&plain, 0, 1));
}

#[test]
fn the_rom_with_arrows_turns_its_own() {
    let design = design(Chip::Stv9426, "mirrors: true, strips: [Body()]", ROWS);
    let page = design.expand(&design.pages[0]).page_in(&design, 1);
    assert_eq!(page.text(2).unwrap().cells[1].content, Content::Rom(0x05));
}

#[test]
fn the_fields_are_saved_and_need_format_2() {
    let design = file::parse(HEBREW_MENU).unwrap();
    assert!(design.masters[0].mirrors && design.menu.is_right_to_left(1));
    assert!(file::parse(&file::to_text(&design)).unwrap() == design);
    let bare = r#"(format: 1, chip: Stv9421, languages: ["a"], right_to_left: ["a"], pages: [])"#;
    assert!(file::to_text(&file::parse(bare).unwrap()).contains("format: 2"));
}

#[test]
fn letters_that_show_as_typed_and_arabic_and_unknown_languages_are_reported() {
    use ProblemCode::{Arabic, BrokenLink, MissingLetter, RightToLeft};
    let with = |strips| design(Chip::Stv9421, "strips: [Spacing(lines: 99), Body()]", strips);
    assert_eq!(codes(&with(r#"Row(label: ["a", "~AB~"])"#), 1), []);
    for strips in [r#"Row(label: ["~AB~", "a"])"#, r#"Text(spans: [(text: " ~AB~")])"#] {
        assert_eq!(codes(&with(strips), 0), [RightToLeft]);
        assert_eq!(lines(&with(strips), 0, 0)[0].trim(), hebrew("AB"));
    }
    assert_eq!(codes(&with("Row(label: [\"a\", \"\u{645}\"])"), 1), [Arabic, MissingLetter]);
    let mut misspelt = with(r#"Row(label: ["a", "b"])"#);
    misspelt.menu_mut().right_to_left = vec!["eh".into()];
    assert_eq!(codes(&misspelt, 0), [BrokenLink]);
}

#[test]
fn a_stand_in_and_the_name_of_a_language_keep_their_own_direction() {
    let mut menu = (*design(Chip::Stv9421, "strips: [Body()]", "").menu).clone();
    assert!(!menu.reads_from_right(&Phrase::new("text"), 1));
    assert!(menu.reads_from_right(&Phrase::new("he"), 0));
    menu.languages.reverse();
    assert!(menu.reads_from_right(&Phrase::new("text"), 1));
}

#[test]
fn the_screen_order_says_where_each_cell_shows() {
    proptest!(cases(48), |(text in structured::mirrored_design_text())| {
        let design = file::parse(&text).unwrap();
        let expansion = design.expand(&design.pages[0]);
        let (page, order) = (expansion.page_in(&design, 1), expansion.screen_order(&design, 1));
        let state = PageState { language: 1, ..PageState::default() };
        let quoted = PageState { in_reading_order: true, ..state.clone() };
        for (strip, text) in expansion.page.texts() {
            let typed = design.resolve_text(&expansion.page, text, &quoted);
            let shown = design.resolve_text(&page, page.text(strip).unwrap(), &state);
            for (column, cell) in typed.cells.iter().enumerate() {
                let place = order.shown_column(strip, column);
                prop_assert_eq!(order.source_column(strip, place), column);
                let slot = text.cells[column].content.slot();
                let shows = slot.map(|slot| &design.slot(&page, slot).shows);
                if !matches!(shows, Some(Shows::Choice { .. })) {
                    let forms = [cell.content, facing_back(&design, cell.content)];
                    prop_assert!(forms.contains(&shown.cell(place).content), "{strip}, {column}");
                }
            }
        }
    });
}

#[test]
fn mirroring_leaves_the_stv9410_a_space_for_each_change_of_background() {
    let fits = |text: &String| {
        let design = file::parse(text).unwrap();
        design.chip() == Chip::Stv9410
            && design.pages.iter().all(|page| design.expand(page).flaws.is_empty())
    };
    let texts = structured::mirrored_design_text().prop_filter("another chip, or too wide", fits);
    proptest!(cases(32), |(text in texts.no_shrink())| {
        let is_exact = |text: &str| {
            !codes(&file::parse(text).unwrap(), 1).contains(&ProblemCode::SerialAttribute)
        };
        prop_assert!(is_exact(&text) || !is_exact(&text.replace("mirrors: true,", "")));
    });
}
