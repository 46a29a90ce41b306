//! Short ways for tests to write designs.

pub mod structured;

use super::{Content, Design, Page, PageState, file};
use crate::chip::Chip;
use crate::font::{BAR_LETTERS, is_bar_letter};

/// A design with the file's fields in `head`, and a page for each list of strips in `pages`. The
/// pages are named "1", "2" and so on.
pub fn design(chip: Chip, head: &str, pages: &[&str]) -> Design {
    let pages: String = (1..)
        .zip(pages)
        .map(|(name, strips)| format!("(name: \"{name}\", strips: [{strips}]),"))
        .collect();
    file::parse(&format!("(format: 1, chip: {chip:?}, {head} pages: [{pages}])")).unwrap()
}

/// A strip of white text.
pub fn text(text: &str) -> String {
    format!("Text(spans: [(text: {text:?})])")
}

/// `text` with a Hebrew letter for each capital, so that a test reads the same in any editor.
pub fn hebrew(text: &str) -> String {
    let letter = |own: char| match own {
        'A'..='Z' => ('\u{5D0}'..).nth(own as usize - 'A' as usize).unwrap(),
        other => other,
    };
    text.chars().map(letter).collect()
}

/// A menu in English and Hebrew, with a master that mirrors.
pub const HEBREW_MENU: &str = include_str!("../../../tests/designs/right-to-left.ron");

/// The menu of cells alone that the first release had as its largest example.
pub fn menu_of_cells() -> Design {
    file::parse(include_str!("../../../tests/frozen/complete-menu.ron")).unwrap()
}

/// A small menu that uses every field of format 2.
pub fn menu_with_structure() -> Design {
    file::parse(include_str!("../../../tests/designs/every-field-format-2.ron")).unwrap()
}

/// The text of a small menu that uses all that a product's firmware can ask for.
pub const PRODUCT_MENU: &str = include_str!("../../../tests/designs/every-field-of-a-product.ron");

pub fn product_menu() -> Design {
    file::parse(PRODUCT_MENU).unwrap()
}

/// Like [`product_menu`], for the STV9410, with values that drive what only that chip has.
pub fn product_menu_for_stv9410() -> Design {
    let changes = [
        ("Stv9421", "Stv9410"),
        (r#"modes: ["640x480@60", "1024x768@60"],"#, ""),
        ("registers: (line_duration: 45),", ""),
        ("lines: 120", "lines: 60"),
        ("Pwm(output: 1, from: 0, to: 255)", "Tone(from: 250, to: 40)"),
        ("wraps: true", "wraps: true, drives: Brightness(from: 0, to: 15)"),
        ("hex: true", "hex: true, drives: Reveal"),
    ];
    let change = |text: String, (old, new)| text.replace(old, new);
    file::parse(&changes.into_iter().fold(PRODUCT_MENU.into(), change)).unwrap()
}

/// The text strips of a page with nothing selected, as lines of text. A cell of a bar is `=` if it
/// has any fill and else `-`, and what is no letter is `@`.
pub fn lines(design: &Design, page: usize, language: usize) -> Vec<String> {
    let state = PageState { language, ..PageState::default() };
    lines_of(&design.resolve(&design.expand(&design.pages[page]).page_in(design, language), &state))
}

/// Like [`lines`], for a page that is resolved.
pub fn lines_of(page: &Page) -> Vec<String> {
    let symbol = |content| match content {
        Content::Letter(letter) if letter == BAR_LETTERS[0] => '-',
        Content::Letter(letter) if is_bar_letter(letter) => '=',
        Content::Letter(letter) => letter,
        _ => '@',
    };
    page.texts()
        .map(|(_, text)| text.cells.iter().map(|cell| symbol(cell.content)).collect())
        .collect()
}
