//! Moving a design to another chip.

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use crate::chip::Chip;
use crate::compile::Backend;
use crate::design::menu::{Drive, Value};
use crate::design::{
    Background, Cell, Content, Design, Effect, Effects, Glyph, Look, Setup, Spacing, Strip, Style,
};
use crate::font::Font;
use crate::signal::{Bitmap, Colour, Size};

/// A design for the new chip, and a sentence for each kind of thing that could not come along as it
/// was.
pub struct Conversion {
    pub design: Design,
    pub losses: Vec<String>,
}

impl Conversion {
    /// Converts a design for `chip`, and keeps each page's place on the screen.
    pub fn new(old: &Design, chip: Chip) -> Self {
        let mut conversion = Self::of_cells(old, chip);
        if !old.chip().is_compatible_with(chip) {
            conversion.convert_pages(&Backend::new(old.setup.clone()));
        }
        conversion
    }

    /// Converts a design for `chip`, but leaves every cell in its strip and column.
    pub fn of_cells(old: &Design, chip: Chip) -> Self {
        let mut conversion = Self { design: old.clone(), losses: Vec::new() };
        conversion.convert_setup(&old.setup, chip);
        conversion.convert_rom_codes(old);
        if !old.chip().is_compatible_with(chip) {
            conversion.convert_glyphs(old.chip().cell());
        }
        conversion.convert_styles();
        conversion.convert_drives();
        conversion
    }

    fn note_loss_if(&mut self, is_lost: bool, what: impl Into<String>) {
        if is_lost {
            self.losses.push(what.into());
        }
    }

    fn convert_setup(&mut self, old: &Setup, chip: Chip) {
        let mut setup = if old.chip.is_compatible_with(chip) {
            Setup { chip, ..old.clone() }
        } else {
            Setup { allow: old.allow.clone(), ..Setup::new(chip) }
        };
        setup.display.flashing = old.display.flashing;
        setup.display.pwm.truncate(chip.spec().pwm_outputs);
        setup.own_font = None;
        self.note_loss_if(
            !old.chip.is_compatible_with(chip),
            "Video modes, registers, pins and reserved RAM start afresh.",
        );
        self.note_loss_if(
            setup.display.pwm.len() < old.display.pwm.len(),
            format!("The {chip} has {} PWM outputs.", chip.spec().pwm_outputs),
        );
        self.note_loss_if(old.own_font.is_some(), "The ROM that was read from a chip is dropped.");
        self.design.setup = Arc::new(setup);
    }

    /// Turns ROM codes into letters or glyphs, since another ROM has other things at the same
    /// codes.
    fn convert_rom_codes(&mut self, old: &Design) {
        if old.chip().spec().rom == self.design.chip().spec().rom {
            return;
        }
        let Font { rom, charset } = old.setup.font();
        let mut glyphs = self.design.glyphs.clone();
        let mut made = HashMap::new();
        self.design.change_cells(|cell| {
            let Content::Rom(code) = cell.content else { return cell };
            if let Some(letter) = charset.character(code) {
                return Cell { content: Content::Letter(letter), ..cell };
            }
            let add = || glyphs.add(Glyph::new(format!("rom {code:02X}"), rom.glyph(code)));
            let id = *made.entry(code).or_insert_with(add);
            Cell { content: Content::Tile(Glyph::first_tile(id)), ..cell }
        });
        self.design.glyphs = glyphs;
        self.note_loss_if(
            !made.is_empty(),
            format!("{} symbols of the old ROM become glyphs, which take slots.", made.len()),
        );
    }

    fn convert_glyphs(&mut self, old_cell: Size) {
        let cell = self.design.chip().cell();
        let ids = self.design.glyphs.iter().map(|(id, _)| id).collect::<Vec<_>>();
        self.note_loss_if(
            !ids.is_empty(),
            format!(
                "Glyphs are redrawn at {}×{} dots a cell, and may need touching up.",
                cell.width, cell.height
            ),
        );
        for id in ids {
            self.design.glyphs.change(id, |glyph| {
                let extent = glyph.extent(old_cell);
                let size = Size::new(extent.width * cell.width, extent.height * cell.height);
                *glyph = Glyph::new(&glyph.name, resample(&glyph.dots, size));
            });
        }
    }

    /// Scales the spacings and drops the pins. Each page's middle keeps its place on the screen.
    fn convert_pages(&mut self, old: &Backend) {
        let new = Backend::new(self.design.setup.clone());
        let has_colour = self.design.strips().any(|strip| strip.is_coloured_spacing());
        self.note_loss_if(has_colour, "Spacings lose their colour.");
        let has_bits =
            self.design.strips().any(|strip| strip.raises_port() || strip.is_blank_spacing());
        self.note_loss_if(has_bits, "Strips lose their real-time port and their blanking.");
        let before = self.design.clone();
        let expanded = |page| before.expand(page).page;
        let [old_row, new_row] = [old, &new].map(|backend| {
            backend.layouts(&expanded(&before.pages[0]), &mut Vec::new())[0].cell.height
        });
        let scale = |strips: &mut Vec<Arc<Strip>>| {
            for strip in strips {
                if let Strip::Spacing(Spacing { lines, .. }) = **strip {
                    let scaled = (usize::from(lines) * new_row / old_row).min(u16::MAX.into());
                    *strip = Arc::new(Strip::spacing(scaled as u16));
                }
            }
        };
        self.design.change_texts(|text| (text.address, text.port) = (None, false));
        self.design.change_masters(|master| {
            master.horizontal_delay = None;
            scale(&mut master.above);
            scale(&mut master.below);
        });
        self.design.change_pages(|page| {
            (page.horizontal_delay, page.black_screen, page.pinned_table) = (None, None, None);
            scale(&mut page.strips);
        });
        // A master moves all its pages, so only the first of them places it.
        let mut placed_masters = HashSet::new();
        for (index, source) in before.pages.iter().enumerate() {
            let is_placed = source.master.as_ref().is_some_and(|name| !placed_masters.insert(name));
            if is_placed {
                continue;
            }
            let page = expanded(source);
            if let Some(middle) = super::Grid::new(old, &page).middle(&page, &old.screens[0].window)
            {
                super::placement::place_middle(&mut self.design, index, &new, middle);
            }
        }
    }

    /// Values stay, but no longer drive controls of the picture that the new chip lacks.
    fn convert_drives(&mut self) {
        let chip = self.design.chip();
        let is_lost = |value: &Value| {
            matches!(
                value.drives,
                Some(Drive::Brightness { .. } | Drive::Reveal | Drive::Tone { .. })
            )
        };
        if chip.spec().picture_controls.is_some() || !self.design.menu.values.iter().any(is_lost) {
            return;
        }
        let mut names = Vec::new();
        for value in self.design.menu_mut().values.iter_mut().filter(|value| is_lost(value)) {
            value.drives = None;
            names.push(format!("\"{}\"", value.name));
        }
        self.losses.push(format!(
            "The {chip} has no brightness, reveal or tone, so nothing follows {} any more.",
            names.join(", ")
        ));
    }

    /// Drops the shadows and effects that the new chip lacks.
    fn convert_styles(&mut self) {
        let spec = self.design.chip().spec();
        let convert = |mut style: Style| {
            style.bg = match style.bg {
                bg if bg.is_shadow() && !spec.has_shadow_right => Background::Clear,
                bg if bg.is_shadow() && !spec.has_shadow_below => Background::ShadowRight,
                bg => bg,
            };
            if !spec.has_effects {
                if style.effects.has(Effect::Invert) {
                    let old_fg = style.fg;
                    style.fg = style.bg.colour().unwrap_or(Colour::Black);
                    style.bg = old_fg.into();
                }
                style.effects = Effects::default();
            }
            style
        };
        let mut changed = Vec::new();
        let mut converted = |style: Style| {
            let new = convert(style);
            changed.extend((new != style).then_some(style));
            new
        };
        let mut restyled = self.design.clone();
        restyled.change_looks(|look| {
            let style = look.over(Style::default());
            let new = converted(style);
            if new == style { look } else { Look::of(new) }
        });
        // Cells convert from the colours that they had, which may be partly their own.
        let styles = &restyled.menu.styles;
        self.design.change_cells(|cell| Cell {
            style: styles.with_overrides(converted(cell.style)),
            ..cell
        });
        self.design.menu = restyled.menu.clone();
        let mut highlights = restyled.pages.iter().flat_map(|page| &page.items);
        self.design.change_pages(|page| {
            for (item, new) in page.items.iter_mut().zip(&mut highlights) {
                item.selected = new.selected;
            }
        });
        let shadows = if spec.has_shadow_right {
            "Shadows fall only to the right."
        } else {
            "Shadows are dropped."
        };
        self.note_loss_if(changed.iter().any(|style| style.bg.is_shadow()), shadows);
        let has_other_effect =
            |effects: Effects| effects.with(Effect::Invert, false) != Effects::default();
        self.note_loss_if(
            changed.iter().any(|style| has_other_effect(style.effects)),
            "Underlining, doubling, concealing and the cursor are dropped.",
        );
    }
}

impl super::Editor {
    pub fn change_chip(&mut self, conversion: Conversion) {
        self.pen = Cell::default();
        self.edit("Change chip", |design| *design = conversion.design);
    }
}

/// Scales `dots` to `size`. A dot is lit if at least half of what it covers was.
fn resample(dots: &Bitmap, size: Size) -> Bitmap {
    const SAMPLES: usize = 4;
    let from = |place: usize, sample: usize, old: usize, new: usize| {
        (2 * (place * SAMPLES + sample) + 1) * old / (2 * SAMPLES * new)
    };
    Bitmap::from_fn(size, |x, y| {
        let is_lit = |&sample: &usize| {
            dots.get(
                from(x, sample % SAMPLES, dots.size().width, size.width),
                from(y, sample / SAMPLES, dots.size().height, size.height),
            )
        };
        2 * (0..SAMPLES * SAMPLES).filter(is_lit).count() >= SAMPLES * SAMPLES
    })
}

#[cfg(test)]
mod tests {
    use strum::VariantArray;

    use super::*;
    use crate::compile::Compiled;
    use crate::design::examples::EXAMPLES;
    use crate::design::file;

    #[test]
    fn every_example_converts_to_every_chip_with_its_text_and_saves() {
        let letters = |design: &Design| {
            design.cells().filter(|cell| matches!(cell.content, Content::Letter('!'..))).count()
        };
        for (example, &chip) in EXAMPLES
            .iter()
            .flat_map(|example| Chip::VARIANTS.iter().map(move |chip| (example.design(), chip)))
        {
            let Conversion { design, losses } = Conversion::new(&example, chip);
            assert!(design.chip() == chip && letters(&design) >= letters(&example));
            assert!(chip.is_compatible_with(example.chip()) || !losses.is_empty());
            assert_eq!(
                file::to_text(&file::parse(&file::to_text(&design)).unwrap()),
                file::to_text(&design)
            );
        }
    }

    #[test]
    fn a_monitor_menu_moves_to_the_stv9410_and_back_without_a_problem() {
        let there = Conversion::new(&EXAMPLES[0].design(), Chip::Stv9410).design;
        let back = Conversion::new(&there, Chip::Stv9421).design;
        for design in [there, back] {
            assert_eq!(Compiled::new(&design).problems().next(), None);
        }
    }
}
