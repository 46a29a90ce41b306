//! The bytes that a full upload puts on the bus, for every page and mode of every example.

use std::collections::BTreeSet;

use osd_designer::internals::{Bridge, Compiled, EXAMPLES, Plan, UploadMode, View};
use strum::VariantArray;

use crate::measure::report;

/// The target holds for a bridge that takes at least this many bytes in one write.
const SHORTEST_WRITE_BYTES: usize = 28;

struct Upload {
    image_bytes: usize,
    bus_bytes: usize,
    write_bytes: usize,
}

impl Upload {
    fn allowed_bytes(&self) -> usize {
        self.image_bytes * 112 / 100 + 24
    }

    fn spare_bytes(&self) -> isize {
        self.allowed_bytes().cast_signed() - self.bus_bytes.cast_signed()
    }
}

pub fn run() {
    for example in EXAMPLES {
        let uploads = uploads(&Compiled::new(&example.design()));
        let worst =
            uploads.iter().min_by_key(|upload| upload.spare_bytes()).expect("a design has a page");
        let Upload { image_bytes, bus_bytes, write_bytes } = worst;
        let what = format!("{}, worst of {} uploads", example.title, uploads.len());
        let figure = format!(
            "{bus_bytes} bytes for an image of {image_bytes}, with {write_bytes} to a write"
        );
        report(&what, figure, &worst.allowed_bytes().to_string(), worst.spare_bytes() >= 0);
    }
}

fn uploads(compiled: &Compiled) -> Vec<Upload> {
    let design = compiled.design();
    let mut uploads = Vec::new();
    let limits =
        Bridge::VARIANTS.iter().filter_map(|bridge| bridge.limits(design.chip().wiring()).ok());
    let write_lengths: BTreeSet<_> =
        limits.map(|limits| limits.write_bytes).chain([SHORTEST_WRITE_BYTES]).collect();
    for page in 0..design.pages.len() {
        for (mode, screen) in compiled.backend().screens.iter().enumerate() {
            let image = compiled.link(View { page, mode }).image;
            for &write_bytes in write_lengths.range(SHORTEST_WRITE_BYTES..) {
                let plan = Plan::new(
                    None,
                    &image,
                    screen,
                    UploadMode::Clean,
                    design.chip().longest_run(write_bytes),
                );
                uploads.push(Upload {
                    image_bytes: image.iter().count(),
                    bus_bytes: plan.bus_bytes(),
                    write_bytes,
                });
            }
        }
    }
    uploads
}
