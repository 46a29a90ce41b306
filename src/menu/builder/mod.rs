//! Works out a program's tables from the compiled design.

mod line;
mod numbering;
mod page;
mod values;
mod writes;

use numbering::Numbering;

use super::roots::Roots;
use super::tables::{Ref, Tables};
use crate::chip::{Run, screen};
use crate::compile::{Compiled, Place, Problem, View};
use crate::design::Design;

/// Building fails where the design has more of something than the tables can number.
type Result<T> = std::result::Result<T, Box<Problem>>;

/// The tables for a design that has no errors. `languages` has the design compiled for each of its
/// languages.
pub(super) fn build(languages: &[Compiled], ref_bytes: usize) -> Result<(Tables, Roots)> {
    let design = languages[0].design();
    let numbering = Numbering::new(design)?;
    let mut tables = Tables::new(ref_bytes);

    let mut pages = Vec::new();
    for compiled in languages {
        for index in 0..design.pages.len() {
            pages.push(page::add(&mut tables, &numbering, compiled, index)?);
        }
    }

    let first_image = languages[0].link(View::default()).image;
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
    Ok((tables, roots))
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

/// The error for a design with too many of something. `limit` is a sentence that says how many
/// there can be.
fn too_many(place: Place, limit: impl Into<String>) -> Box<Problem> {
    Box::new(Problem::error(place, limit, "Use fewer."))
}
