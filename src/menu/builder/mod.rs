//! Works out a program's tables from the compiled design.

mod drives;
mod formats;
mod items;
mod line;
mod load;
mod numbering;
mod page;
mod places;
mod settings;
mod texts;
mod values;

use std::collections::HashMap;

use numbering::Numbering;

use super::outline::{Needs, Roots};
use super::tables::constants::SETTINGS_HEAD;
use super::tables::records::Mode;
use super::tables::{Ref, Tables, Widths};
use crate::chip::{Run, screen};
use crate::compile::{Compiled, View};
use crate::design::Design;

/// The most things that ordinals of one byte can count. The players keep 0xFF for "none".
const MOST_SHORT_ORDINALS: usize = 0xFE;

/// A program that is being built.
struct Builder<'a> {
    /// The design, with its pages expanded.
    design: &'a Design,
    numbering: &'a Numbering<'a>,
    tables: Tables,
    needs: Needs,
}

/// The tables for a design that has no errors and keeps to the firmware's limits. They start with
/// the narrowest types that may do, and are built again if those prove too narrow.
pub(super) fn build(compiled: &Compiled) -> (Tables, Roots, Needs) {
    let design = compiled.expanded();
    let numbering = &Numbering::new(design);
    let is_wide = design.menu.values.iter().any(|value| value.limits().is_wide());
    let mut widths = Widths {
        ordinal: if numbering.largest_count() > MOST_SHORT_ORDINALS { 2 } else { 1 },
        number: if is_wide { 4 } else { 2 },
        reference: 2,
    };
    loop {
        let mut needs = Needs::default();
        needs.settings_bytes = usize::from(SETTINGS_HEAD) + size_of::<u16>();
        let mut builder = Builder { design, numbering, tables: Tables::new(widths), needs };
        let roots = builder.roots(compiled);
        widths = builder.widths_needed();
        if let Some(roots) = roots.filter(|_| widths == builder.tables.widths) {
            return (builder.tables, roots, builder.needs);
        }
    }
}

impl Builder<'_> {
    /// Adds all records. It gives up as soon as the tables need wider types.
    fn roots(&mut self, compiled: &Compiled) -> Option<Roots> {
        let mut pages = Vec::new();
        let mut first_image = None;
        for compiled in compiled.in_each_language() {
            first_image.get_or_insert_with(|| compiled.link(View::default()).image);
            let mut loads = HashMap::new();
            for (index, places) in self.places(&compiled).into_iter().enumerate() {
                let load = *loads
                    .entry(compiled.first_page_of_load(index))
                    .or_insert_with(|| self.load(&compiled, index));
                pages.push(self.page(&compiled, index, load, places));
            }
            if self.widths_needed() != self.tables.widths {
                return None;
            }
        }
        let first_image = first_image.expect("a design has at least one language");
        // The first of these registers chooses the page, and the rest start the outputs.
        let output_registers = &screen::show_registers(self.design.chip())[1..];
        Some(Roots {
            hide: self.pokes(screen::hide(&first_image).iter().flat_map(Run::iter)),
            wake: self.pokes(load::bytes_at(&first_image, output_registers)),
            values: self.values(),
            drives: self.drives(),
            pages: self.tables.add_refs(&pages),
            modes: self.modes(),
            texts: self.texts(),
            latches: self.latches(),
        })
    }

    fn widths_needed(&self) -> Widths {
        let mut widths = self.tables.widths;
        if self.needs.most_characters > MOST_SHORT_ORDINALS {
            widths.ordinal = 2;
        }
        if self.tables.bytes.len() > u16::MAX.into() {
            widths.reference = 4;
        }
        widths
    }

    fn modes(&mut self) -> Ref {
        let modes = self.design.setup.modes.iter().map(|mode| Mode {
            line_rate: (mode.video.line_rate_hz() / 10.0).round() as u16,
            lines: mode.video.frame_lines() as u16,
        });
        self.tables.add_records(&modes.collect::<Vec<_>>(), &[])
    }
}
