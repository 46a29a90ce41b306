//! From cells to character codes and user glyphs.

use super::candidates::{Candidate, Candidates, INTRUSION_COST, Repertoire, Template};
use super::link::ground;
use super::look::Look;
use super::search::{self, Choice};
use super::state::{BG_KEYED, CONCEAL, FG_KEYED, HELD, LEFT_HALF, State, UNDERLINE};
use super::{ALPHANUMERIC, GRAPHIC};
use crate::chip::Rom;
use crate::chip::stv9410::code::{Code as ChipCode, FIRST_USER, Serial};
use crate::chip::stv9410::layout::{ALPHANUMERIC_COUNT, CELL, COLUMNS, Insertion};
use crate::chip::stv9410::pattern::{Half, Pattern};
use crate::compile::encoder::Encoder;
use crate::compile::pieces::{Code, GlyphPiece, TablePiece};
use crate::compile::rows::{Row, Variant};
use crate::compile::{Layout, Place, table};
use crate::design::{Background, Content, Effect, Output, ProblemCode, Setup, Text};
use crate::font::Letter;
use crate::signal::{Dot, Screen};

/// The most lines that a frame can have.
const SAFE_FRAME_LINES: usize = 514;

pub fn encode(encoder: &mut Encoder, layouts: &[Layout], screens: &[Screen]) -> TablePiece {
    let (page, setup) = (encoder.page, encoder.setup);
    check(encoder);
    pin_glyphs(encoder);
    let has_tube = setup.modes.iter().any(|mode| mode.video.name != "LCD");
    let shows_keying = setup.board.output == Output::Keyed
        && has_tube
        && setup.display.insertion != Insertion::Everywhere;
    let is_keyed = shows_keying || setup.display.insertion == Insertion::Masked;
    let repertoire = Repertoire::new(&setup.font().rom, &setup.display, is_keyed);
    let mut rows = Rows {
        encoder,
        repertoire,
        looks_above: [None; COLUMNS],
        codes_above: [false; COLUMNS],
        at_rest: Vec::new(),
    };
    for row in rows.encoder.rows {
        let Rows { looks_above, codes_above, .. } = rows;
        let codes = rows.encode(row);
        if row.variant.is_some() {
            rows.looks_above = looks_above;
            rows.codes_above = codes_above;
        }
        // The cursor is at an address, and would show in every row that shared it.
        let has_cursor = row.text.cells.iter().any(|cell| cell.style.effects.has(Effect::Cursor));
        rows.encoder.add_row(row, codes, has_cursor);
    }
    table::piece(page, layouts, screens, SAFE_FRAME_LINES)
}

pub fn empty_string(setup: &Setup) -> Vec<Code> {
    vec![end_of_line(ground(Background::Clear, setup))]
}

/// The code that fills the rest of a row with `dot`. Its two colours and its two keyings agree, so
/// it looks the same however the chip fills the rest of the row.
fn end_of_line(dot: Dot) -> Code {
    let serial = Serial { fg_keyed: dot.is_keyed(), bg_keyed: dot.is_keyed(), ..Serial::default() };
    let colour = dot.colour();
    let code = ChipCode::Control { fg: colour, bg: colour, holds: false, serial, ends_line: true };
    Code::Fixed(code.encode())
}

fn check(encoder: &mut Encoder) {
    let page = encoder.page;
    if let Some((strip, column)) = page.find(|cell| cell.style.bg.is_shadow()).next() {
        let cause = "The STV9410 has no shadows, so the background is clear.";
        encoder.warn(
            ProblemCode::UnsupportedStyle,
            encoder.place(strip, column),
            cause,
            "Choose another background.",
        );
    }
    if let Some((strip, column)) = page.find(|cell| cell.style.effects.has(Effect::Cursor)).nth(1) {
        let cause = "The chip has one cursor, and it is on an earlier cell.";
        encoder.warn(
            ProblemCode::UnsupportedStyle,
            encoder.place(strip, column),
            cause,
            "Take it off this one.",
        );
    }
    let is_too_long =
        |text: &Text| text.inked_columns().is_some_and(|columns| columns.end > COLUMNS);
    if let Some((strip, _)) = page.texts().find(|(_, text)| is_too_long(text)) {
        encoder.warn(
            ProblemCode::CutOff,
            encoder.place(strip, COLUMNS),
            "A strip has 40 cells, so the text is cut off here.",
            "Shorten it.",
        );
    }
}

/// Adds the pinned glyphs. Their numbers count through the alphanumeric set and on through the
/// graphic one.
fn pin_glyphs(encoder: &mut Encoder) {
    for (tile, glyph) in encoder.pinned_tiles() {
        let number = glyph.pinned_number_of(tile, CELL).unwrap_or(0);
        let (set, number) = number
            .checked_sub(ALPHANUMERIC_COUNT)
            .map_or((ALPHANUMERIC, number), |number| (GRAPHIC, number));
        let bytes = Pattern::from_dots(&glyph.tile_dots(tile, CELL)).0.into();
        encoder.user_glyph(
            GlyphPiece { set, bytes, pinned_number: Some(number) },
            Content::Tile(tile),
        );
    }
}

struct Rows<'a, 'b> {
    encoder: &'a mut Encoder<'b>,
    repertoire: Repertoire,
    /// The half of a tall character that each column of the last text strip should show.
    looks_above: [Option<Half>; COLUMNS],
    /// Whether each column's code in that strip was a top half. It need not be, where the dots were
    /// drawn into a glyph.
    codes_above: [bool; COLUMNS],
    /// Each cell of the last strip with nothing selected, and the code that it got.
    at_rest: Vec<(Look, Template)>,
}

impl Rows<'_, '_> {
    fn encode(&mut self, row: &Row) -> Vec<Code> {
        let Row { strip, ref text, is_live, .. } = *row;
        let looks = self.looks(row);
        let fill = looks[COLUMNS - 1].uniform();
        let is_fill = |column: &usize| fill.is_some() && looks[*column].uniform() == fill;
        let least = if is_live { text.cells.len() } else { 0 };
        let length = COLUMNS - (least..COLUMNS).rev().take_while(is_fill).count();

        let candidates_of = |(column, look)| {
            if row.is_field(column) {
                Candidates::of_field(look, &self.repertoire)
            } else {
                Candidates::of(look, self.codes_above[column], &mut self.repertoire)
            }
        };
        let mut candidates: Vec<_> =
            looks[..length].iter().enumerate().map(candidates_of).collect();
        if row.shares_its_strip {
            self.spare_other_items(&looks, &mut candidates);
        }
        let choices = search::cheapest(&candidates, self.start());
        if let Some(Variant::Normal(_)) = row.variant {
            let templates = choices.iter().map(|choice| choice.candidate.template);
            self.at_rest = looks.iter().copied().zip(templates).collect();
        }
        for (column, is_top_half) in self.codes_above.iter_mut().enumerate() {
            let is_tall =
                choices.get(column).is_some_and(|choice| choice.candidate.template.is_tall());
            *is_top_half = text.shown && is_tall && !*is_top_half;
        }
        if !matches!(row.variant, Some(Variant::Letter(_))) {
            self.report_flaws(strip, &choices);
        }

        let mut codes = Vec::new();
        for (column, choice) in choices.iter().enumerate() {
            codes.push(self.code(
                choice.candidate.template,
                choice.leaves,
                text.cell(column).content,
            ));
        }
        if let Some(fill) = fill
            && length < COLUMNS
        {
            codes.push(end_of_line(fill));
        }
        codes
    }

    /// Makes each cell that looks as it does at rest prefer the code that it has then.
    fn spare_other_items(&self, looks: &[Look], candidates: &mut [Vec<Candidate>]) {
        for ((look, candidates), (old, template)) in looks.iter().zip(candidates).zip(&self.at_rest)
        {
            for candidate in
                candidates.iter_mut().filter(|own| look == old && own.template != *template)
            {
                candidate.cost += INTRUSION_COST;
            }
        }
    }

    fn looks(&mut self, row: &Row) -> Vec<Look> {
        let mut looks: Vec<Look> = Vec::with_capacity(COLUMNS);
        for column in 0..COLUMNS {
            let mut cell = row.text.cell(column);
            if row.is_field(column) {
                cell.style.effects =
                    cell.style.effects.with(Effect::Wide, false).with(Effect::Tall, false);
            }
            let drawn = self.pattern(cell.content, self.encoder.place(row.strip, column));
            let before = looks.last().and_then(|look| look.wide);
            let look = Look::new(cell, drawn, before, self.looks_above[column], self.encoder.setup);
            self.looks_above[column] = if row.text.shown { look.tall } else { None };
            looks.push(look);
        }
        looks
    }

    fn pattern(&mut self, content: Content, place: Place) -> Pattern {
        match content {
            Content::Slot(_) => Pattern::BLANK,
            Content::Rom(code) => self.rom_pattern(code),
            Content::Tile(tile) => {
                Pattern::from_dots(&self.encoder.glyph(tile.glyph).tile_dots(tile, CELL))
            }
            Content::Letter(letter) => match self.encoder.letter(letter, place) {
                Letter::Space => Pattern::BLANK,
                Letter::Rom(code) => self.rom_pattern(code),
                Letter::Drawn(dots) => Pattern::from_dots(&dots),
            },
        }
    }

    fn rom_pattern(&self, code: u8) -> Pattern {
        Pattern(self.encoder.setup.font().rom.bytes().as_chunks().0[usize::from(code)])
    }

    /// What every row begins with.
    fn start(&mut self) -> State {
        let margin = self.encoder.setup.display.margin_dot();
        State::ANY
            .on(margin.colour())
            .with(HELD, self.repertoire.held(Pattern::BLANK))
            .with(FG_KEYED, true)
            .with(BG_KEYED, margin.is_keyed())
            .with(UNDERLINE, false)
            .with(CONCEAL, false)
            .with(LEFT_HALF, false)
    }

    fn code(&mut self, template: Template, leaves: State, content: Content) -> Code {
        let bg = |fg| leaves.background().unwrap_or(fg);
        match template {
            Template::Letter { pattern, fg, flash, invert, wide, tall } => {
                let code =
                    |number| ChipCode::Alphanumeric { number, fg, flash, invert, wide, tall };
                self.character(ALPHANUMERIC, pattern, content, code)
            }
            Template::Graphic { pattern, fg, flash } => {
                let code = |number| ChipCode::Graphic { number, fg, bg: bg(fg), flash };
                self.character(GRAPHIC, pattern, content, code)
            }
            Template::Control { fg, holds } => {
                let serial = leaves.serial();
                let code = ChipCode::Control { fg, bg: bg(fg), holds, serial, ends_line: false };
                Code::Fixed(code.encode())
            }
        }
    }

    /// The code that shows `pattern` from a set of the ROM, or else as a user glyph. A cell's own
    /// ROM code comes before others with the same dots, since the real ROM may tell them apart.
    fn character(
        &mut self,
        set: usize,
        pattern: Pattern,
        content: Content,
        code: impl Fn(u8) -> ChipCode,
    ) -> Code {
        let font = self.encoder.setup.font();
        let own = match content {
            Content::Rom(code) => Some(code),
            Content::Letter(letter) => font.code(letter),
            Content::Tile(_) | Content::Slot(_) => None,
        };
        let own = own.filter(|&code| {
            usize::from(code / Rom::LETTERS) == set && self.rom_pattern(code) == pattern
        });
        let in_rom = self.repertoire.rom[set].get(&pattern).copied();
        match own.map(|code| code % Rom::LETTERS).or(in_rom) {
            Some(number) => Code::Fixed(code(number).encode()),
            None => {
                let piece = GlyphPiece { set, bytes: pattern.0.into(), pinned_number: None };
                let glyph = self.encoder.user_glyph(piece, content);
                Code::Glyph { glyph, attributes: code(FIRST_USER).encode() as u8 }
            }
        }
    }

    fn report_flaws(&mut self, strip: usize, choices: &[Choice]) {
        let mut column = 0;
        for run in choices.chunk_by(|a, b| a.candidate.flaw == b.candidate.flaw) {
            let place = Place {
                last_column: Some(column + run.len() - 1),
                ..self.encoder.place(strip, column)
            };
            column += run.len();
            if let Some(flaw) = run[0].candidate.flaw {
                self.encoder.warn(
                    ProblemCode::SerialAttribute,
                    place,
                    flaw.cause(),
                    "Put a space or two before it.",
                );
            }
        }
    }
}
