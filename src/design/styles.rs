//! Looks that have a name, so that one change recolours all that use them.
//!
//! A cell always holds the colours that it shows, and beside them the style that they come from.
//! [`Design::set_styles`] keeps the two in step.

use serde::{Deserialize, Serialize};

use super::{Background, Design, Effects, Overrides, Style, StyleId, StyleLink};
use crate::signal::Colour;
use crate::util::fields::is_default;

/// Colours and effects to lay over a cell's own. A colour that is `None` stays as it is.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Look {
    #[serde(skip_serializing_if = "is_default")]
    pub fg: Option<Colour>,
    #[serde(skip_serializing_if = "is_default")]
    pub bg: Option<Background>,
    #[serde(skip_serializing_if = "is_default")]
    pub flash: bool,
    #[serde(skip_serializing_if = "is_default")]
    pub effects: Effects,
}

impl Look {
    pub fn new(fg: Colour, bg: impl Into<Background>) -> Self {
        Self { fg: Some(fg), bg: Some(bg.into()), ..Self::default() }
    }

    /// The look that makes any cell appear like one in `style`.
    pub fn of(style: Style) -> Self {
        Self { flash: style.flash, effects: style.effects, ..Self::new(style.fg, style.bg) }
    }

    /// How an item looks while it is selected, if neither it nor the design says.
    pub fn usual_highlight() -> Self {
        Self::new(Colour::Blue, Colour::White)
    }

    pub fn over(self, style: Style) -> Style {
        Style {
            fg: self.fg.unwrap_or(style.fg),
            bg: self.bg.unwrap_or(style.bg),
            flash: self.flash || style.flash,
            effects: self.effects.iter().chain(style.effects.iter()).collect(),
            ..style
        }
    }
}

fn is_light(bg: Background) -> bool {
    matches!(bg.colour(), Some(Colour::White | Colour::Yellow | Colour::Cyan | Colour::Green))
}

const STANDARD_NAMES: [&str; StyleId::STANDARD] =
    ["body", "title", "value", "selected", "disabled"];

/// A design's styles: the five standard ones, and then the user's. A standard style that has no
/// look has a default, which suits the `body` style.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Styles(Vec<(String, Option<Look>)>);

impl Default for Styles {
    fn default() -> Self {
        Self(STANDARD_NAMES.map(|name| (name.to_owned(), None)).into())
    }
}

impl Styles {
    /// The name of the style for an item whose keys are changing something.
    pub const EDITING: &str = "editing";
    pub const MOST: usize = 250;

    pub fn iter(&self) -> impl Iterator<Item = (StyleId, &str)> + Clone {
        (0..).map(StyleId).zip(self.0.iter().map(|(name, _)| name.as_str()))
    }

    pub fn named(&self, name: &str) -> Option<StyleId> {
        self.iter().find(|&(_, own)| own == name).map(|(id, _)| id)
    }

    pub fn has(&self, id: StyleId) -> bool {
        usize::from(id.0) < self.0.len()
    }

    pub fn name(&self, id: StyleId) -> &str {
        &self.0[usize::from(id.0)].0
    }

    /// The look that the design gives a style, if it gives one.
    pub fn given(&self, id: StyleId) -> Option<Look> {
        self.0[usize::from(id.0)].1
    }

    /// The given look, or else the default.
    pub fn look(&self, id: StyleId) -> Look {
        self.given(id).unwrap_or_else(|| self.default_look(id))
    }

    fn default_look(&self, id: StyleId) -> Look {
        use Colour::{Black, Blue, Cyan, White, Yellow};
        let usual_body = Look::new(White, Blue);
        let body = self.given(StyleId::BODY).unwrap_or(usual_body).over(Style::default());
        match id {
            StyleId::TITLE => Look::new(Black, Cyan),
            StyleId::VALUE => Look::new(if is_light(body.bg) { Blue } else { Yellow }, body.bg),
            StyleId::SELECTED => {
                let usual_fg = if body.fg == White { Blue } else { body.fg.complement() };
                Look::new(body.bg.colour().unwrap_or(usual_fg), body.fg)
            }
            StyleId::DISABLED => Look::new(body.bg.dim_colour(), body.bg),
            _ => usual_body,
        }
    }

    /// How a cell that looks `selected` looks while its item is being edited: as the style named
    /// `editing` says, or else in a colour that stands out.
    pub fn editing(&self, selected: Style) -> Style {
        let fg = if is_light(selected.bg) { Colour::Red } else { Colour::Yellow };
        let fg = if fg == selected.fg { Colour::Magenta } else { fg };
        self.named(Self::EDITING)
            .map_or(Style { fg, ..selected }, |id| self.look(id).over(selected))
    }

    /// Sets the look of the style with this name, which is added if it is new. The result is `None`
    /// if there is no room for another.
    pub fn define(&mut self, name: &str, look: Look) -> Option<StyleId> {
        if self.named(name).is_none() && self.0.len() < Self::MOST {
            self.0.push((name.to_owned(), None));
        }
        let id = self.named(name)?;
        self.0[usize::from(id.0)].1 = Some(look);
        Some(id)
    }

    /// Returns a standard style to its default.
    pub fn reset(&mut self, id: StyleId) {
        if id.is_standard() {
            self.0[usize::from(id.0)].1 = None;
        }
    }

    /// Renames one of the user's styles. The name must be free.
    pub fn rename(&mut self, id: StyleId, name: String) {
        if !id.is_standard() {
            self.0[usize::from(id.0)].0 = name;
        }
    }

    /// The style of a cell that follows `id` in every field.
    pub fn style(&self, id: StyleId) -> Style {
        let named = Some(StyleLink { id, overrides: Overrides::default() });
        Style { named, ..self.look(id).over(Style::default()) }
    }

    /// Like [`Styles::style`], but the colours that the look leaves open are those of `ground`.
    pub fn style_on(&self, id: StyleId, ground: Style) -> Style {
        let colours = Style { fg: ground.fg, bg: ground.bg, ..self.style(id) };
        self.with_overrides(self.look(id).over(colours))
    }

    /// Marks each field in which `style` differs from its named style as the cell's own. A link to
    /// a style that is gone is dropped.
    pub fn with_overrides(&self, style: Style) -> Style {
        let named = style.named.filter(|link| self.has(link.id)).map(|link| {
            let (base, old) = (self.style(link.id), link.overrides);
            let overrides = Overrides {
                fg: old.fg || style.fg != base.fg,
                bg: old.bg || style.bg != base.bg,
                flash: old.flash || style.flash != base.flash,
                effects: old.effects || style.effects != base.effects,
            };
            StyleLink { overrides, ..link }
        });
        Style { named, ..style }
    }

    /// Takes each field that `style` does not override from its named style.
    pub fn followed_by(&self, style: Style) -> Style {
        let Some(StyleLink { id, overrides }) = style.named else { return style };
        let pick = |is_own| if is_own { style } else { self.style(id) };
        Style {
            fg: pick(overrides.fg).fg,
            bg: pick(overrides.bg).bg,
            flash: pick(overrides.flash).flash,
            effects: pick(overrides.effects).effects,
            ..style
        }
    }
}

impl Design {
    /// Replaces the styles with a changed or longer list, and recolours the cells that follow them.
    pub fn set_styles(&mut self, styles: Styles) {
        self.change_texts(|text| {
            for cell in &mut text.cells {
                cell.style = styles.followed_by(cell.style);
            }
        });
        self.menu_mut().styles = styles;
    }

    /// Removes one of the user's styles. Its cells keep their colours, and its rows get the usual.
    pub fn remove_style(&mut self, removed: StyleId) {
        if removed.is_standard() {
            return;
        }
        let new_id = |id: StyleId| (id != removed).then(|| StyleId(id.0 - u8::from(id > removed)));
        self.change_cells(|mut cell| {
            let relinked = |link: StyleLink| Some(StyleLink { id: new_id(link.id)?, ..link });
            cell.style.named = cell.style.named.and_then(relinked);
            cell
        });
        self.change_rows(|row| {
            row.style = row.style.and_then(new_id);
            row.value_style = row.value_style.and_then(new_id);
        });
        self.menu_mut().styles.0.remove(removed.0.into());
    }
}
