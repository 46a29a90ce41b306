//! The files to work on, and the text of files of any size. The same size always gives the same text.

use fastrand::Rng;

/// The path of the largest example.
pub const COMPLETE_MENU: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/examples/complete-menu.ron");

pub fn words(rng: &mut Rng, letters: usize) -> String {
    (1..=letters).map(|place| if place % 7 == 0 { ' ' } else { rng.alphanumeric() }).collect()
}

/// Pages of ten rows, each of which changes colour once.
pub fn teletext(pages: usize) -> String {
    let mut rng = Rng::with_seed(1);
    let mut page = |index: usize| {
        let rows = (1..=10)
            .map(|row| format!("OL,{row},{}\x1BC{}\n", words(&mut rng, 12), words(&mut rng, 24)));
        format!("PN,{}{:02}\n{}", 100 + index / 10, index % 10, rows.collect::<String>())
    };
    (0..pages).map(&mut page).collect()
}

/// A BDF font whose glyphs each fill one cell of the STV9421.
pub fn font(glyphs: usize) -> String {
    const FIRST_IDEOGRAPH: usize = 0x4E00;
    let mut rng = Rng::with_seed(1);
    let mut glyph = |code: usize| {
        let rows: String = (0..18).map(|_| format!("{:03X}0\n", rng.u16(..1 << 12))).collect();
        format!("STARTCHAR u{code:X}\nENCODING {code}\nBBX 12 18 0 0\nBITMAP\n{rows}ENDCHAR\n")
    };
    let glyphs: String = (FIRST_IDEOGRAPH..).take(glyphs).map(&mut glyph).collect();
    format!("STARTFONT 2.1\nFONTBOUNDINGBOX 12 18 0 0\n{glyphs}ENDFONT\n")
}

/// The log of firmware that sends `upload` over and over.
pub fn bus_log(upload: &str, lines: usize) -> String {
    let repeats = lines.div_ceil(upload.lines().count());
    upload.repeat(repeats)
}
