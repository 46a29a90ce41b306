//! The codes that could give a cell its look, and what each needs of the codes before it.

use std::collections::HashMap;

use super::look::Look;
use super::state::{
    BACKGROUND, BG_KEYED, CONCEAL, FG_KEYED, Field, HELD, LEFT_HALF, State, UNDERLINE,
};
use super::{ALPHANUMERIC, GRAPHIC};
use crate::chip::Rom;
use crate::chip::stv9410::pattern::{Half, Pattern};
use crate::design::Display;
use crate::signal::{Colour, Dot};

// A letter is the plainest code and a control code the least so. Any of them beats a user glyph,
// and any number of glyphs beats a cell that looks wrong.
const GRAPHIC_COST: u32 = 1;
const CONTROL_COST: u32 = 2;
/// The cost of wrong keying where nothing shows the I output, so that it stays as styled unless
/// that takes a glyph.
const UNSEEN_FLAW_COST: u32 = 4;
/// The cost of another code in a cell that an item's state leaves as it looks. The players lay the
/// states of a strip's items over each other, so each must keep to its own cells.
pub const INTRUSION_COST: u32 = 8;
const GLYPH_COST: u32 = 200;
const FLAW_COST: u32 = 20_000;

/// A code without what the search is free to choose: the attributes that it sets.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Template {
    Letter { pattern: Pattern, fg: Colour, flash: bool, invert: bool, wide: bool, tall: bool },
    Graphic { pattern: Pattern, fg: Colour, flash: bool },
    Control { fg: Colour, holds: bool },
}

impl Template {
    pub fn is_tall(self) -> bool {
        matches!(self, Self::Letter { tall: true, .. })
    }
}

/// What a cell gets wrong when no code can give its look.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flaw {
    Keying,
    Conceal,
    /// The cell is empty, so that a control code can take its place.
    NeverRevealed,
    FlashPhase,
    Field,
}

impl Flaw {
    pub fn cause(self) -> &'static str {
        match self {
            Self::Keying => {
                "The colours are right here, but not which of them let the picture through: that \
                 changes only in a space."
            }
            Self::Conceal => "Concealing starts and ends only in a space, so it is wrong here.",
            Self::NeverRevealed => {
                "Concealing starts and ends only in a space, so this stays empty when the text is \
                 revealed."
            }
            Self::FlashPhase => {
                "Inverted text on a new background flashes in step with plain text here, not \
                 against it."
            }
            Self::Field => {
                "A field cannot set its own background or underline, so it has that of the text \
                 before it."
            }
        }
    }
}

/// One code that could stand in a cell.
#[derive(Clone, Copy, Debug)]
pub struct Candidate {
    pub template: Template,
    /// The attributes that must be in force before the code.
    pub needs: State,
    /// The attributes that the code sets, as far as its own look fixes them.
    pub leaves: State,
    pub cost: u32,
    pub flaw: Option<Flaw>,
}

impl Candidate {
    fn with_any_keying(&self) -> Self {
        Self {
            needs: self.needs.without(&[FG_KEYED, BG_KEYED]),
            cost: self.cost + UNSEEN_FLAW_COST,
            ..*self
        }
    }

    /// The same code without some of its needs. `badness` ranks how wrong the cell can then look,
    /// from 1.
    fn with_flaw(self, flaw: Flaw, dropped: &[Field], badness: u32) -> Self {
        Self {
            needs: self.needs.without(dropped),
            flaw: Some(flaw),
            cost: self.cost + badness * FLAW_COST,
            ..self
        }
    }

    /// The attributes that this kind of code sets for the cells after it.
    pub fn sets(&self) -> &'static [Field] {
        match self.template {
            Template::Letter { .. } => &[LEFT_HALF],
            Template::Graphic { .. } => &[LEFT_HALF, BACKGROUND, HELD],
            Template::Control { .. } => {
                &[LEFT_HALF, BACKGROUND, FG_KEYED, BG_KEYED, UNDERLINE, CONCEAL]
            }
        }
    }
}

/// What is the same for every cell of a page.
pub struct Repertoire {
    /// The ROM's number for a pattern, in the alphanumeric set and in the graphic one.
    pub rom: [HashMap<Pattern, u8>; 2],
    high_contrast: bool,
    /// Whether anything shows the I output.
    is_keyed: bool,
    /// Whether concealed text shows.
    reveals: bool,
    /// The numbers that stand for patterns in [`HELD`].
    held: HashMap<Pattern, u16>,
}

impl Repertoire {
    pub fn new(rom: &Rom, display: &Display, is_keyed: bool) -> Self {
        let numbers = |set: usize| {
            let patterns = rom.bytes().as_chunks().0[set * usize::from(Rom::LETTERS)..]
                .iter()
                .copied()
                .map(Pattern);
            // Of equal patterns the later wins: the space rather than a control position, and solid
            // mosaics.
            patterns.zip(0..Rom::LETTERS).collect()
        };
        Self {
            rom: [numbers(0), numbers(1)],
            high_contrast: display.high_contrast,
            is_keyed,
            reveals: display.reveal,
            held: HashMap::new(),
        }
    }

    /// The number that stands for `pattern` in [`HELD`]. A new pattern gets the next.
    pub fn held(&mut self, pattern: Pattern) -> u16 {
        let next = self.held.len() as u16;
        *self.held.entry(pattern).or_insert(next)
    }

    /// What a letter with this pattern costs. A tall mosaic is better drawn as two graphic glyphs,
    /// since the mosaics have few different halves. As letters they would fill the set that the
    /// real letters need.
    fn letter_cost(&self, pattern: Pattern) -> u32 {
        match self.glyph_cost(ALPHANUMERIC, pattern) {
            GLYPH_COST if self.rom[GRAPHIC].contains_key(&pattern) => GLYPH_COST + CONTROL_COST,
            cost => cost,
        }
    }

    fn glyph_cost(&self, set: usize, pattern: Pattern) -> u32 {
        if self.rom[set].contains_key(&pattern) { 0 } else { GLYPH_COST }
    }
}

/// A letter's dots, and what the chip does to them.
struct Shape {
    pattern: Pattern,
    underline: bool,
    tall: bool,
    wide: Option<Half>,
}

/// The candidates for one cell, as they are gathered.
pub struct Candidates<'a> {
    repertoire: &'a mut Repertoire,
    list: Vec<Candidate>,
}

impl<'a> Candidates<'a> {
    /// Every code that could give `look`. `is_under_top_half` says whether the code above was the
    /// top of a tall character, whatever that cell's look is.
    pub fn of(
        look: &Look,
        is_under_top_half: bool,
        repertoire: &'a mut Repertoire,
    ) -> Vec<Candidate> {
        let mut candidates = Self { repertoire, list: Vec::new() };
        candidates.letters(look, is_under_top_half);
        if !(look.flash && look.invert) {
            candidates.graphics(look.pattern(), look.ink, look.paper, look);
        }
        if look.is_steady() && !look.cursor {
            candidates.graphics(look.pattern().inverted(), look.paper, look.ink, look);
        }
        match look.uniform() {
            Some(dot) => candidates.uniform(dot),
            None => {
                candidates.flawed(look);
                candidates.never_revealed(look);
            }
        }
        if !candidates.repertoire.is_keyed {
            let careless: Vec<_> = candidates.list.iter().map(Candidate::with_any_keying).collect();
            candidates.list.extend(careless);
        }
        candidates.list
    }

    /// The codes for a cell of a field. The menu changes only its character number, so it must be a
    /// plain letter whose code suits any pattern.
    pub fn of_field(look: &Look, repertoire: &Repertoire) -> Vec<Candidate> {
        let (lit, unlit) =
            if look.invert { (look.paper, look.ink) } else { (look.ink, look.paper) };
        let template = Template::Letter {
            pattern: look.drawn,
            fg: lit.colour(),
            flash: look.flash,
            invert: look.invert,
            wide: false,
            tall: false,
        };
        let needs =
            Self::keying(lit, unlit, look).on(unlit.colour()).with(UNDERLINE, look.underline);
        let exact = Candidate {
            template,
            needs,
            leaves: State::ANY.with(LEFT_HALF, false),
            cost: 0,
            flaw: None,
        };
        let with_any_keying = if repertoire.is_keyed {
            exact.with_flaw(Flaw::Keying, &[FG_KEYED, BG_KEYED], 1)
        } else {
            exact.with_any_keying()
        };
        let with_any_attributes =
            Candidate { needs: State::ANY, ..exact }.with_flaw(Flaw::Field, &[], 3);
        vec![exact, with_any_keying, with_any_attributes]
    }

    fn push(&mut self, template: Template, needs: State, leaves: State) {
        let (cost, leaves) = match template {
            Template::Letter { pattern, wide, .. } => {
                let is_left_half = wide && State::ANY.with(LEFT_HALF, false).is_implied_by(needs);
                (self.repertoire.letter_cost(pattern), leaves.with(LEFT_HALF, is_left_half))
            }
            Template::Graphic { pattern, .. } => {
                let leaves =
                    leaves.with(HELD, self.repertoire.held(pattern)).with(LEFT_HALF, false);
                (GRAPHIC_COST + self.repertoire.glyph_cost(GRAPHIC, pattern), leaves)
            }
            Template::Control { .. } => (CONTROL_COST, leaves.with(LEFT_HALF, false)),
        };
        self.list.push(Candidate { template, needs, leaves, cost, flaw: None });
    }

    /// What a code needs for its lit dots to be `lit` and its unlit ones `unlit`, apart from their
    /// colours.
    fn keying(lit: Dot, unlit: Dot, look: &Look) -> State {
        State::ANY
            .with(FG_KEYED, lit.is_keyed())
            .with(BG_KEYED, unlit.is_keyed())
            .with(CONCEAL, look.conceal)
    }

    /// Adds letters: with the chip's own underline and doubling where it can, and with those drawn
    /// into a glyph where it cannot.
    fn letters(&mut self, look: &Look, is_under_top_half: bool) {
        let upright = look.drawn.underlined(look.underline).tall(look.tall);
        let can_double = look.tall.is_none_or(|half| is_under_top_half == (half == Half::Second));
        let drawn_in = |pattern, wide| Shape { pattern, underline: false, tall: false, wide };
        let by_the_chip = Shape {
            pattern: look.drawn,
            underline: look.underline,
            tall: look.tall.is_some(),
            wide: look.wide,
        };
        let shapes = [
            can_double.then_some(by_the_chip),
            (upright != look.drawn || !can_double).then_some(drawn_in(upright, look.wide)),
            look.wide.is_some().then(|| drawn_in(look.pattern(), None)),
        ];
        let can_swap = !look.flash && !look.cursor;
        let inversions: &[bool] =
            if can_swap { &[look.invert, !look.invert] } else { &[look.invert] };
        for Shape { pattern, underline, tall, wide } in shapes.into_iter().flatten() {
            for &invert in inversions {
                let (lit, unlit) =
                    if invert { (look.paper, look.ink) } else { (look.ink, look.paper) };
                let mut needs =
                    Self::keying(lit, unlit, look).on(unlit.colour()).with(UNDERLINE, underline);
                if pattern.underlined(true) == pattern {
                    needs = needs.without(&[UNDERLINE]);
                }
                if let Some(half) = wide {
                    needs = needs.with(LEFT_HALF, half == Half::Second);
                }
                if self.repertoire.high_contrast {
                    if (lit.colour(), unlit.colour()) != (Colour::White, Colour::Black) {
                        continue;
                    }
                    needs = needs.without(&[BACKGROUND]);
                }
                let fg = lit.colour();
                let wide = wide.is_some();
                let template =
                    Template::Letter { pattern, fg, flash: look.flash, invert, wide, tall };
                self.push(template, needs, State::ANY);
            }
        }
    }

    /// Adds a graphic code, and a control code that shows the same dots.
    fn graphics(&mut self, pattern: Pattern, lit: Dot, unlit: Dot, look: &Look) {
        let fg = lit.colour();
        let keying = Self::keying(lit, unlit, look);
        self.push(
            Template::Graphic { pattern, fg, flash: look.flash },
            keying,
            State::ANY.on(unlit.colour()),
        );
        if !look.flash {
            let holds = pattern != Pattern::FULL;
            let needs = if holds {
                State::ANY.with(HELD, self.repertoire.held(pattern))
            } else {
                State::ANY
            };
            self.push(Template::Control { fg, holds }, needs, keying.on(unlit.colour()));
        }
    }

    /// Adds the codes for a cell of one colour. It can be all unlit or all lit, which leaves the
    /// other colour free for what follows.
    fn uniform(&mut self, dot: Dot) {
        let fg = dot.colour();
        let any = State::ANY;
        let unlit = any.with(BG_KEYED, dot.is_keyed());
        let lit = any.with(FG_KEYED, dot.is_keyed());
        let space = |invert| Template::Letter {
            pattern: Pattern::BLANK,
            fg,
            flash: false,
            invert,
            wide: false,
            tall: false,
        };
        if !self.repertoire.high_contrast {
            self.push(space(false), unlit.on(fg).with(UNDERLINE, false), any);
            self.push(space(true), lit.with(UNDERLINE, false), any);
        }
        self.push(
            Template::Graphic { pattern: Pattern::BLANK, fg, flash: false },
            unlit,
            any.on(fg),
        );
        self.push(
            Template::Graphic { pattern: Pattern::FULL, fg, flash: false },
            lit.with(CONCEAL, false),
            any,
        );
        let blank = any.with(HELD, self.repertoire.held(Pattern::BLANK));
        self.push(Template::Control { fg, holds: false }, any, lit.with(CONCEAL, false));
        self.push(
            Template::Control { fg, holds: false },
            any,
            lit.with(BG_KEYED, dot.is_keyed()).on(fg),
        );
        self.push(Template::Control { fg, holds: true }, blank, unlit.on(fg));
    }

    /// Adds codes that leave the cell empty. Where no space ends a concealed word, giving up one of
    /// its cells is nearer than letting all of it show.
    fn never_revealed(&mut self, look: &Look) {
        if look.conceal && !look.cursor && !self.repertoire.reveals {
            let first = self.list.len();
            self.uniform(look.paper);
            self.mark_from(first, Flaw::NeverRevealed);
        }
    }

    /// Adds the exact candidates again, each without some of its needs. One needs nothing, so every
    /// row has an answer.
    fn flawed(&mut self, look: &Look) {
        if look.flash && look.invert {
            let first = self.list.len();
            self.graphics(look.pattern(), look.ink, look.paper, look);
            self.mark_from(first, Flaw::FlashPhase);
        }
        // One letter and one graphic code are enough, and keep the search small.
        let letter = self
            .list
            .iter()
            .copied()
            .find(|candidate| matches!(candidate.template, Template::Letter { .. }));
        let graphic = self
            .list
            .iter()
            .copied()
            .find(|candidate| matches!(candidate.template, Template::Graphic { .. }));
        for candidate in [letter, graphic].into_iter().flatten() {
            self.list.extend([
                candidate.with_flaw(Flaw::Keying, &[BG_KEYED], 1),
                candidate.with_flaw(Flaw::Keying, &[FG_KEYED, BG_KEYED], 2),
                candidate.with_flaw(Flaw::Conceal, &[FG_KEYED, BG_KEYED, CONCEAL], 3),
                candidate.with_flaw(Flaw::Conceal, &[CONCEAL], 2),
            ]);
        }
    }

    /// Gives `flaw` to all candidates from the one at `first` on.
    fn mark_from(&mut self, first: usize, flaw: Flaw) {
        for candidate in &mut self.list[first..] {
            *candidate = candidate.with_flaw(flaw, &[], 1);
        }
    }
}
