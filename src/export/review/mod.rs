//! The review copy: a whole menu in one HTML file, for people who do not have this program.

mod bands;
mod pages;
mod tables;
mod tour;
mod wording;

use std::fmt::{self, Display, Formatter};

use tour::Tour;

use super::Checked;
use super::map::MapElement;
use crate::design::Design;
use crate::formats::markup::{Escaped, script_json};
use crate::map::Map;
use crate::util::text::counted;

const STYLE: &str = include_str!("../../../assets/review/review.css");
const SCRIPT: &str = include_str!("../../../assets/review/review.js");
const PLAYER: &str = include_str!("../../../assets/review/player.html");
/// Tells the browser to fetch nothing.
const POLICY: &str =
    "default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline'";

/// The review copy of a design in one of its modes. Its map and its player start in the language
/// that `checked` shows.
pub fn html(checked: &Checked, mode: usize, title: &str) -> String {
    let compiled = checked.compiled();
    let (map, tour) = (Map::new(compiled, mode), Tour::new(compiled, mode));
    Review { checked, mode, title, map, tour }.to_string()
}

struct Review<'a> {
    checked: &'a Checked,
    mode: usize,
    title: &'a str,
    map: Map,
    tour: Tour,
}

impl Review<'_> {
    /// The design, with its pages expanded.
    fn design(&self) -> &Design {
        self.checked.compiled().expanded()
    }

    fn write_header(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let design = self.design();
        let facts = [
            design.chip().to_string(),
            design.setup.modes[self.mode].video.name.clone(),
            counted(design.pages.len(), "page"),
            counted(design.menu.language_count(), "language"),
            counted(self.checked.problems().count(), "problem"),
        ];
        writeln!(f, "<header><h1>{}</h1>", Escaped(self.title))?;
        writeln!(f, "<p>{}</p></header>\n<nav>", Escaped(&facts.join(" · ")))?;
        writeln!(f, r##"<a href="#player">Try it</a> <a href="#map">Map</a>"##)?;
        writeln!(f, r##"<a href="#pages">Pages</a> <a href="#values">Values</a>"##)?;
        writeln!(f, r##"<a href="#problems">Problems</a></nav>"##)
    }

    fn write_map(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let element = MapElement { map: &self.map, design: self.design(), title: "Map" };
        writeln!(f, r#"<section id="map"><h2>Map</h2>"#)?;
        writeln!(
            f,
            "<p>An arrow leads from an item to the page that it opens. A dashed one is a further \
             way to its page. The Back key returns along any of them.</p>"
        )?;
        writeln!(f, r#"<p class="control"><label><input type="checkbox" id="enlarge">"#)?;
        writeln!(f, "Full size</label> Click a page to try it.</p>")?;
        writeln!(f, "<div id=\"sheet\">\n{element}</div></section>")
    }
}

impl Display for Review<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        writeln!(f, "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">")?;
        writeln!(f, r#"<meta http-equiv="Content-Security-Policy" content="{POLICY}">"#)?;
        writeln!(f, r#"<meta name="viewport" content="width=device-width, initial-scale=1">"#)?;
        writeln!(f, "<title>{}: review copy</title>", Escaped(self.title))?;
        writeln!(f, "<style>\n{STYLE}</style>\n</head>\n<body>")?;
        self.write_header(f)?;
        f.write_str(PLAYER)?;
        self.write_map(f)?;
        pages::write(f, self.design(), &self.map, &self.tour)?;
        tables::write_values(f, self.design())?;
        tables::write_problems(f, self.checked)?;
        let tour = script_json(&self.tour);
        writeln!(f, r#"<script type="application/json" id="tour">{tour}</script>"#)?;
        writeln!(f, "<script>\n{SCRIPT}</script>\n</body>\n</html>")
    }
}
