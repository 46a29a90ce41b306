//! The map of a menu as SVG.

use std::fmt::{self, Display, Formatter};

use crate::compile::{Compiled, Severity};
use crate::design::Design;
use crate::formats::markup::{Escaped, data_url};
use crate::map::{Area, Arrow, Card, Extent, Map, Mark, Point};
use crate::util::parallel;

const STYLE: &str = include_str!("../../assets/review/map.css");
const ARROWHEAD: &str = "m0 0l-9-4.5v9z";
/// A letter's usual width over its font's size. A reader's fonts are not known here.
const LETTER_WIDTH: f32 = 0.6;

/// The map of the pages as they were compiled, as a file.
pub fn svg(compiled: &Compiled, mode: usize, title: &str) -> String {
    let map = Map::new(compiled, mode);
    let element = MapElement { map: &map, design: compiled.expanded(), title };
    format!("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n{element}")
}

/// An `<svg>` element, for a file of its own or for HTML.
pub(super) struct MapElement<'a> {
    pub map: &'a Map,
    /// The expanded design that the map is of.
    pub design: &'a Design,
    pub title: &'a str,
}

impl Display for MapElement<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let Map { extent: Extent { width, height }, cards, arrows } = self.map;
        writeln!(
            f,
            "<svg xmlns=\"http://www.w3.org/2000/svg\" xmlns:xlink=\"http://www.w3.org/1999/xlink\" \
             class=\"map\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\">"
        )?;
        writeln!(f, "<title>{}</title>\n<style>\n{STYLE}</style>", Escaped(self.title))?;
        writeln!(f, r#"<rect class="ground" width="{width}" height="{height}"/>"#)?;
        let urls = parallel::for_each_index(cards.len(), |page| data_url(&cards[page].picture));
        for (page, (card, url)) in cards.iter().zip(&urls).enumerate() {
            write_card(f, page, card, url)?;
        }
        for arrow in arrows {
            self.write_arrow(f, arrow)?;
        }
        writeln!(f, "</svg>")
    }
}

impl MapElement<'_> {
    fn write_arrow(&self, f: &mut Formatter<'_>, arrow: &Arrow) -> fmt::Result {
        let Arrow { way, is_cross_link, corners } = arrow;
        let (Some(start), Some(end)) = (corners.first(), corners.last()) else { return Ok(()) };
        let (from, to) = (&self.design.pages[way.from], &self.design.pages[way.to]);
        let item = &from.items[usize::from(way.item)];
        let title = format!("{}: {} → {}", from.name, item.name, to.name);
        let class = if *is_cross_link { "way cross" } else { "way" };
        write!(f, r#"<g class="{class}"><title>{}</title><polyline points=""#, Escaped(&title))?;
        for Point { x, y } in corners {
            write!(f, "{x},{y} ")?;
        }
        write!(f, r#""/><circle cx="{}" cy="{}" r="2.5"/>"#, start.x, start.y)?;
        writeln!(f, r#"<path d="M{} {}{ARROWHEAD}"/></g>"#, end.x, end.y)
    }
}

/// The class that colours a mark, or the frame of a page that has it.
pub(super) fn class_of(severity: Option<Severity>) -> &'static str {
    match severity {
        Some(Severity::Error) => "error",
        Some(Severity::Warning) => "warning",
        None => "plain",
    }
}

fn write_card(f: &mut Formatter<'_>, page: usize, card: &Card, picture_url: &str) -> fmt::Result {
    writeln!(f, r#"<g class="page" data-page="{page}"><title>{}</title>"#, Escaped(&card.name))?;
    let class = class_of(Mark::worst(&card.marks));
    writeln!(f, r#"<rect class="frame {class}" {} rx="5"/>"#, Placed(card.frame))?;
    write_line(f, "name", card.name_area(), Card::NAME_FONT_SIZE, &card.name)?;
    let place = Placed(card.picture_area);
    writeln!(f, r#"<image {place} preserveAspectRatio="none" xlink:href="{picture_url}"/>"#)?;
    for (mark, area) in card.mark_areas() {
        write_line(f, class_of(mark.severity()), area, Card::MARK_FONT_SIZE, &mark.to_string())?;
    }
    writeln!(f, "</g>")
}

/// Writes a line of text. One that looks too long for `area` is squeezed, and beyond that cut.
fn write_line(
    f: &mut Formatter<'_>,
    class: &str,
    area: Area,
    size: f32,
    text: &str,
) -> fmt::Result {
    let fitting = (area.width() / (LETTER_WIDTH * size)) as usize;
    let most = fitting * 3 / 2;
    let (x, y) = (area.left, (area.top + area.height() / 2.0 + 0.35 * size).round());
    write!(f, r#"<text class="{class}" x="{x}" y="{y}" font-size="{size}""#)?;
    let letters = text.chars().count();
    if letters > fitting + fitting / 8 {
        write!(f, r#" textLength="{}" lengthAdjust="spacingAndGlyphs""#, area.width())?;
    }
    let shown: String = text.chars().take(most).chain((letters > most).then_some('…')).collect();
    writeln!(f, ">{}</text>", Escaped(&shown))
}

/// An area as the attributes of an element.
struct Placed(Area);

impl Display for Placed {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let Self(area @ Area { left, top, .. }) = self;
        write!(f, r#"x="{left}" y="{top}" width="{}" height="{}""#, area.width(), area.height())
    }
}
