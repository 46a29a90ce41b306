//! How a cell should appear.

use super::link::ground;
use crate::chip::Rom;
use crate::chip::stv9410::pattern::{Half, Pattern};
use crate::design::{Cell, Content, Effect, Setup};
use crate::signal::{Colour, Dot};

/// A cell's appearance, whichever code comes to give it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Look {
    /// The dots before any underlining and doubling.
    pub drawn: Pattern,
    pub underline: bool,
    pub tall: Option<Half>,
    pub wide: Option<Half>,
    /// The colours of lit and unlit dots, with any inversion applied.
    pub ink: Dot,
    pub paper: Dot,
    pub flash: bool,
    /// Whether the cell is inverted, which puts flashing in the opposite phase.
    pub invert: bool,
    pub conceal: bool,
    /// Whether the cursor is here. The chip draws it in the colour of the lit dots, so even a space
    /// has two colours that matter.
    pub cursor: bool,
}

impl Look {
    /// The look of a cell with the dots `drawn`. `before` and `above` are the halves that those
    /// neighbours show.
    pub fn new(
        Cell { content, style }: Cell,
        drawn: Pattern,
        before: Option<Half>,
        above: Option<Half>,
        setup: &Setup,
    ) -> Self {
        let has = |effect| style.effects.has(effect);
        let is_letter = matches!(content, Content::Letter(_) | Content::Rom(..Rom::LETTERS));
        let ground = ground(style.bg, setup);
        let is_forced =
            setup.display.high_contrast && is_letter && !Cell { content, style }.is_void();
        let (fg, bg) =
            if is_forced { (Colour::White, Colour::Black) } else { (style.fg, ground.colour()) };
        let lit = Dot::new(fg, !has(Effect::SeeThroughText));
        let unlit = Dot::new(bg, ground.is_keyed() && !has(Effect::SeeThroughBackground));
        let (ink, paper) = if has(Effect::Invert) { (unlit, lit) } else { (lit, unlit) };
        Self {
            drawn,
            underline: has(Effect::Underline),
            tall: Half::after(above, has(Effect::Tall)),
            wide: Half::after(before, has(Effect::Wide)),
            ink,
            paper,
            flash: style.flash,
            invert: has(Effect::Invert),
            conceal: has(Effect::Conceal),
            cursor: has(Effect::Cursor),
        }
    }

    /// The dots that are in ink.
    pub fn pattern(&self) -> Pattern {
        self.drawn.underlined(self.underline).tall(self.tall).wide(self.wide)
    }

    /// Whether the ink always shows: it neither flashes nor is concealed.
    pub fn is_steady(&self) -> bool {
        !self.flash && !self.conceal
    }

    /// The cell's one colour, if it never shows another.
    pub fn uniform(&self) -> Option<Dot> {
        let pattern = self.pattern();
        if self.cursor {
            None
        } else if pattern == Pattern::BLANK || self.ink == self.paper {
            Some(self.paper)
        } else if pattern == Pattern::FULL && self.is_steady() {
            Some(self.ink)
        } else {
            None
        }
    }
}
