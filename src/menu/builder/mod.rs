//! Works out a program's tables from the compiled design.

mod items;
mod line;
mod numbering;
mod page;
mod values;
mod writes;

use numbering::Numbering;

use super::roots::Roots;
use super::tables::{Ref, Tables};
use crate::chip::{Run, screen};
use crate::compile::{Compiled, View};
use crate::design::Design;

/// The tables for a design that has no errors and keeps to the firmware's limits, with refs of
/// `ref_bytes`. There are none if the tables grow too long for such refs.
pub(super) fn build(compiled: &Compiled, ref_bytes: usize) -> Option<(Tables, Roots)> {
    let design = compiled.expanded();
    let numbering = Numbering::new(design);
    let mut tables = Tables::new(ref_bytes);
    let mut pages = Vec::new();
    let mut first_image = None;
    for compiled in compiled.in_each_language() {
        first_image.get_or_insert_with(|| compiled.link(View::default()).image);
        let mut descriptors = page::DescriptorScripts::new();
        for index in 0..design.pages.len() {
            pages.push(page::add(&mut tables, &numbering, &compiled, index, &mut descriptors));
        }
        if !tables.fit_their_refs() {
            return None;
        }
    }
    let first_image = first_image.expect("a design has at least one language");

    // The first of these registers chooses the page, and the rest start the outputs.
    let output_registers = &screen::show_registers(design.chip())[1..];
    let roots = Roots {
        hide: writes::pokes(&mut tables, screen::hide(&first_image).iter().flat_map(Run::iter)),
        wake: writes::pokes(&mut tables, writes::bytes_at(&first_image, output_registers)),
        values: tables.add(values::value_records(design)),
        pages: tables.add_record(&[], &pages),
        modes: add_modes(&mut tables, design),
        texts: tables.add(numbering.text_table()),
        latches: values::latch_records(design).map(|records| tables.add(records)),
    };
    tables.fit_their_refs().then_some((tables, roots))
}

/// What firmware needs to tell the design's modes apart by measuring them.
fn add_modes(tables: &mut Tables, design: &Design) -> Ref {
    let mut records = Vec::new();
    for mode in &design.setup.modes {
        let tens_of_hertz = (mode.video.line_rate_hz() / 10.0).round() as u16;
        records.extend(tens_of_hertz.to_le_bytes());
        records.extend((mode.video.frame_lines() as u16).to_le_bytes());
    }
    tables.add(records)
}
