//! What differs between two designs, as one HTML file that needs no other.

use std::fmt::{self, Display, Formatter};

use crate::diff::{Change, Diff, PageDiff, Shot};
use crate::formats::markup::{Escaped, data_url};

const STYLE: &str = include_str!("../../assets/diff.css");

/// A diff with the names of its old and its new design. It displays as the HTML.
pub struct Comparison<'a> {
    pub diff: &'a Diff,
    pub names: [&'a str; 2],
}

impl Comparison<'_> {
    pub const EXTENSION: &'static str = "html";

    fn write_page(&self, f: &mut Formatter, number: usize, page: &PageDiff) -> fmt::Result {
        writeln!(f, "<section id=\"page-{number}\">\n<h2>{}</h2>", Escaped(&page.heading()))?;
        write_table(f, &page.changes)?;
        for scene in &page.scenes {
            writeln!(f, "<div class=\"scene\">")?;
            for (side, shot) in ["Before", "After"].into_iter().zip(self.diff.shots(scene)) {
                let caption = Escaped(&scene.caption);
                write!(f, "<figure><figcaption><b>{side}</b> {caption}</figcaption>")?;
                match shot {
                    Some(shot) => write_shot(f, &shot, &format!("{side}: {}", page.name))?,
                    None => write!(f, "<p class=\"absent\">No such page</p>")?,
                }
                writeln!(f, "</figure>")?;
            }
            writeln!(f, "</div>")?;
        }
        writeln!(f, "</section>")
    }
}

impl Display for Comparison<'_> {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        let Self { diff, names } = self;
        let [old, new] = names.map(Escaped);
        writeln!(f, "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">")?;
        writeln!(f, "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">")?;
        writeln!(f, "<title>{old} → {new}</title>\n<style>\n{STYLE}</style>\n</head>\n<body>")?;
        writeln!(f, "<h1>{old} → {new}</h1>\n<p>{}</p>", Escaped(&diff.summary()))?;
        if diff.pages.len() > 1 {
            writeln!(f, "<nav>")?;
            for (number, page) in (1..).zip(&diff.pages) {
                let (edit, name) = (page.edit, Escaped(&page.name));
                writeln!(f, "<a class=\"{edit}\" href=\"#page-{number}\">{name}</a>")?;
            }
            writeln!(f, "</nav>")?;
        }
        if !diff.changes.is_empty() {
            writeln!(f, "<section>\n<h2>Whole design</h2>")?;
            write_table(f, &diff.changes)?;
            writeln!(f, "</section>")?;
        }
        (1..).zip(&diff.pages).try_for_each(|(number, page)| self.write_page(f, number, page))?;
        writeln!(f, "</body>\n</html>")
    }
}

fn write_table(f: &mut Formatter, changes: &[Change]) -> fmt::Result {
    if changes.is_empty() {
        return Ok(());
    }
    writeln!(f, "<table>\n<thead><tr><th>What</th><th>Before</th><th>After</th></tr></thead>")?;
    for change in changes {
        let [before, after] = [&change.before, &change.after]
            .map(|text| Escaped(text.as_deref().unwrap_or_default()));
        let title = change.title();
        writeln!(f, "<tr><td>{}</td><td>{before}</td><td>{after}</td></tr>", Escaped(&title))?;
    }
    writeln!(f, "</table>")
}

fn write_shot(f: &mut Formatter, Shot { picture, marks }: &Shot, name: &str) -> fmt::Result {
    let (width, height) = picture.dimensions();
    write!(f, "<div class=\"shot\"><img alt=\"{}\" ", Escaped(name))?;
    write!(f, "width=\"{width}\" height=\"{height}\" src=\"{}\">", data_url(picture))?;
    for &[left, top, right, bottom] in marks {
        let [left, top, width, height] = [left, top, right - left, bottom - top].map(|s| 100.0 * s);
        write!(f, "<mark style=\"left:{left:.2}%;top:{top:.2}%;")?;
        write!(f, "width:{width:.2}%;height:{height:.2}%\"></mark>")?;
    }
    write!(f, "</div>")
}
