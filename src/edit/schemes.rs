//! Ready sets of colours for a whole menu.

use std::sync::Arc;

use super::Editor;
use super::make_styles::make_styles;
use crate::design::{Background, Design, Look, Strip, Style, StyleId, Styles};
use crate::preview::legibility::stands_out;
use crate::signal::Colour::{self, Black, Blue, Cyan, Green, Magenta, Red, White, Yellow};

/// Colours for the standard styles. Each pair is a text's colour and its background.
pub struct Scheme {
    pub name: &'static str,
    pub body: (Colour, Colour),
    pub title: (Colour, Colour),
    pub selected: (Colour, Colour),
    /// The colour of bars, numbers and choices, on the body's background.
    pub value: Colour,
    pub icon: Colour,
}

const fn scheme(
    name: &'static str,
    [body, title, selected]: [(Colour, Colour); 3],
    [value, icon]: [Colour; 2],
) -> Scheme {
    Scheme { name, body, title, selected, value, icon }
}

pub const SCHEMES: &[Scheme] = &[
    scheme("Classic", [(White, Blue), (Black, Cyan), (Blue, White)], [Yellow, Cyan]),
    scheme("Night", [(White, Black), (White, Blue), (Black, Cyan)], [Cyan, Yellow]),
    scheme("Paper", [(Black, White), (White, Blue), (White, Black)], [Blue, Red]),
    scheme("Amber", [(Yellow, Black), (Black, Yellow), (White, Red)], [White, Red]),
    scheme("Phosphor", [(Green, Black), (Black, Green), (Black, White)], [White, Cyan]),
    scheme("Ice", [(Black, Cyan), (White, Blue), (Blue, White)], [Blue, Blue]),
    scheme("Ember", [(White, Red), (Yellow, Black), (Black, Yellow)], [Yellow, Yellow]),
];

impl Scheme {
    /// Whether the body, the title and the values have this scheme's colours.
    pub fn is_used_by(&self, styles: &Styles) -> bool {
        let has = |id, (fg, bg): (Colour, Colour)| {
            let style = styles.style_on(id, styles.style(StyleId::BODY));
            (style.fg, style.bg) == (fg, bg.into())
        };
        has(StyleId::BODY, self.body)
            && has(StyleId::TITLE, self.title)
            && has(StyleId::VALUE, (self.value, self.body.1))
    }

    /// What becomes of colours that were chosen to go with the `old` styles. On the body's or the
    /// title's background they move to the new one, and keep their text's colour if it still stands
    /// out. Elsewhere they stay.
    fn adapt(&self, old: &Styles, fg: Colour, bg: Background) -> (Colour, Background) {
        let grounds =
            [(StyleId::BODY, self.body, self.value), (StyleId::TITLE, self.title, self.title.0)];
        for (id, (new_fg, new_bg), accent) in grounds {
            let ground = old.style(id);
            // What lets the picture through is on no background.
            if bg == ground.bg && bg != Background::Clear {
                let kept = if stands_out(fg, new_bg) { fg } else { accent };
                return (if fg == ground.fg { new_fg } else { kept }, new_bg.into());
            }
        }
        (fg, bg)
    }

    /// The design's styles in this scheme. Flashing, effects and open colours stay as they are.
    fn styles_for(&self, design: &Design) -> Styles {
        let old = &design.menu.styles;
        let has_markers = design.masters.iter().any(|master| master.marker.is_some());
        let dim = Background::from(self.body.1).dim_colour();
        let mut styles = old.clone();
        for (id, name) in old.iter() {
            let (look, seen) = (old.look(id), old.style_on(id, old.style(StyleId::BODY)));
            let whole =
                |(fg, bg): (Colour, Colour)| Look { fg: Some(fg), bg: Some(bg.into()), ..look };
            let on_body =
                |fg| Look { fg: Some(fg), bg: look.bg.map(|_| self.body.1.into()), ..look };
            let new = match id {
                StyleId::BODY => whole(self.body),
                StyleId::TITLE => whole(self.title),
                StyleId::VALUE => on_body(self.value),
                // A marker alone goes on showing what is selected.
                StyleId::SELECTED if has_markers && old.given(id).is_none() => continue,
                StyleId::SELECTED => whole(self.selected),
                StyleId::DISABLED if old.given(id).is_none() && dim != self.body.0 => continue,
                // Beside black text, the usual dark colour would not look disabled.
                StyleId::DISABLED => on_body(if dim == self.body.0 { Magenta } else { dim }),
                _ if name == "icon" => on_body(self.icon),
                _ => {
                    let (fg, bg) = self.adapt(old, seen.fg, seen.bg);
                    Look { fg: look.fg.and(Some(fg)), bg: look.bg.and(Some(bg)), ..look }
                }
            };
            styles.define(name, new);
        }
        styles
    }

    /// A cell's style in this scheme, with the colours that it keeps for itself adapted.
    fn restyled(&self, old: &Styles, new: &Styles, style: Style) -> Style {
        let followed = new.followed_by(style);
        let Some(own) = style.named.map(|link| link.overrides) else { return style };
        let (fg, bg) = self.adapt(old, style.fg, style.bg);
        Style {
            fg: if own.fg { fg } else { followed.fg },
            bg: if own.bg { bg } else { followed.bg },
            ..followed
        }
    }

    fn apply(&self, design: &mut Design) {
        make_styles(design);
        let (old, new) = (design.menu.styles.clone(), self.styles_for(design));
        design.change_texts(|text| {
            for cell in &mut text.cells {
                cell.style = self.restyled(&old, &new, cell.style);
            }
        });
        let recolour_spacings = |strips: &mut Vec<Arc<Strip>>| {
            for strip in strips.iter_mut().filter(|strip| matches!(***strip, Strip::Spacing(_))) {
                if let Strip::Spacing(spacing) = Arc::make_mut(strip) {
                    spacing.bg = self.adapt(&old, White, spacing.bg).1;
                }
            }
        };
        design.change_pages(|page| recolour_spacings(&mut page.strips));
        design.change_masters(|master| {
            recolour_spacings(&mut master.above);
            recolour_spacings(&mut master.below);
        });
        design.menu_mut().styles = new;
    }
}

impl Editor {
    /// Gives the whole design a scheme's colours. Cells that follow no style get one first.
    pub fn apply_scheme(&mut self, scheme: &Scheme) {
        self.edit("Colour scheme", |design| scheme.apply(design));
        self.set_pen_from_caret();
    }
}
