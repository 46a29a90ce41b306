//! How long the map and the review copy of a large menu take.

use std::fs;
use std::time::Duration;

use osd_designer::internals::{design_file, samples};
use tempfile::TempDir;

use crate::commands::Cost;
use crate::measure::{megabytes, note, report};

const PAGES: u32 = 200;
const ROUNDS: usize = 5;

pub fn run() {
    let folder = TempDir::new().expect("there is a place for temporary files");
    let folder = folder.path();
    let write = |name: &str| {
        let line = format!("map design.ron -o {name}");
        let times = (0..ROUNDS).map(|_| Cost::of_command(folder, &line).time);
        let time = times.min().expect("there were several rounds");
        let bytes = fs::read(folder.join(name)).expect("the command has written it").len();
        (time, format!("{time:.0?}, a file of {}", megabytes(bytes)))
    };
    for (kind, design) in
        [("cells", samples::linked_menu(PAGES)), ("rows", samples::menu_of_rows(PAGES))]
    {
        design_file::save(&design, &folder.join("design.ron"), design_file::Relation::NewVersion)
            .expect("the folder can be written");
        let (time, figure) = write("map.svg");
        let what = format!("map of {PAGES} pages of {kind}");
        report(&what, figure, "1 s", time < Duration::from_secs(1));
        note(&format!("review copy of {PAGES} pages of {kind}"), write("review.html").1);
    }
}
