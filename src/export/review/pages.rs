//! The part of a review copy that shows every page in every language.

use std::collections::BTreeSet;
use std::fmt::{self, Formatter};

use super::tour::{Still, Tour, TourPage};
use crate::design::Design;
use crate::export::map::class_of;
use crate::formats::markup::Escaped;
use crate::map::{Card, Map};

pub fn write(f: &mut Formatter<'_>, design: &Design, map: &Map, tour: &Tour) -> fmt::Result {
    let mut openers = vec![BTreeSet::new(); map.cards.len()];
    for arrow in &map.arrows {
        openers[arrow.way.to].insert(arrow.way.from);
    }
    writeln!(f, r#"<section id="pages"><h2>Pages</h2>"#)?;
    for (index, (card, page)) in map.cards.iter().zip(&tour.pages).enumerate() {
        writeln!(f, r#"<article id="page-{index}"><h3>{}"#, Escaped(&card.name))?;
        writeln!(f, r#"<button class="control" data-page="{index}">Try it</button></h3>"#)?;
        write_facts(f, design, card, &openers[index])?;
        write_pictures(f, design, card, page)?;
        write_items(f, design, page)?;
        writeln!(f, "</article>")?;
    }
    writeln!(f, "</section>")
}

/// Writes links to the pages with these indices.
pub fn write_links(f: &mut Formatter<'_>, design: &Design, pages: &BTreeSet<usize>) -> fmt::Result {
    for (count, &page) in pages.iter().enumerate() {
        let comma = if count > 0 { ", " } else { "" };
        write!(f, r##"{comma}<a href="#page-{page}">{}</a>"##, Escaped(&design.pages[page].name))?;
    }
    Ok(())
}

fn write_facts(
    f: &mut Formatter<'_>,
    design: &Design,
    card: &Card,
    openers: &BTreeSet<usize>,
) -> fmt::Result {
    write!(f, r#"<p class="facts">"#)?;
    for mark in &card.marks {
        write!(f, r#"<span class="{}">{mark}.</span> "#, class_of(mark.severity()))?;
    }
    if !openers.is_empty() {
        write!(f, "Opened from ")?;
        write_links(f, design, openers)?;
        write!(f, ".")?;
    }
    writeln!(f, "</p>")
}

fn write_pictures(
    f: &mut Formatter<'_>,
    design: &Design,
    card: &Card,
    page: &TourPage,
) -> fmt::Result {
    writeln!(f, r#"<div class="pictures">"#)?;
    for (language, translation) in page.languages.iter().enumerate() {
        let count = translation.screenfuls.len();
        for (number, screenful) in (1..).zip(&translation.screenfuls) {
            let part = (count > 1).then(|| format!("{number} of {count}"));
            let name = design.menu.languages.get(language).cloned();
            let caption = Vec::from_iter(name.into_iter().chain(part)).join(", ");
            let Still { url, area } = &screenful.still;
            let (width, height) = (area.width().round(), area.height().round());
            write!(f, r#"<figure><img alt="{}" width="{width}" "#, Escaped(&card.name))?;
            write!(f, r#"height="{height}" src="{url}">"#)?;
            writeln!(f, "<figcaption>{}</figcaption></figure>", Escaped(&caption))?;
        }
    }
    writeln!(f, "</div>")
}

/// Writes a table of the page's texts in each language, with what its items do.
fn write_items(f: &mut Formatter<'_>, design: &Design, page: &TourPage) -> fmt::Result {
    let columns =
        page.languages.iter().map(|own| Vec::from_iter(own.other_texts.iter().chain(&own.items)));
    let columns: Vec<_> = columns.collect();
    let Some(first) = columns.first().filter(|first| !first.is_empty()) else { return Ok(()) };
    write!(f, "<table><thead><tr>")?;
    for language in 0..page.languages.len() {
        let name = design.menu.languages.get(language).map_or("Item", String::as_str);
        write!(f, "<th>{}</th>", Escaped(name))?;
    }
    writeln!(f, "<th>Does</th></tr></thead>")?;
    for (index, item) in first.iter().enumerate() {
        write!(f, "<tr>")?;
        for column in &columns {
            write!(f, r#"<td dir="auto">{}</td>"#, Escaped(&column[index].label))?;
        }
        writeln!(f, "<td>{}</td></tr>", Escaped(&item.does))?;
    }
    writeln!(f, "</table>")
}
