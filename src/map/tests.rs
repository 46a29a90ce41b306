use proptest::prelude::*;

use super::*;
use crate::design::{Design, file};

/// A design whose pages share a master that shows three rows.
fn menu(pages: &str) -> Design {
    let master = r#"(name: "m", width: 16, strips: [Spacing(lines: 150), Body(rows: 3)])"#;
    let pages = pages.replace("strips:", r#"master: "m", strips:"#);
    file::parse(&format!("(format: 2, chip: Stv9421, masters: [{master}], pages: [{pages}])"))
        .unwrap()
}

fn tangle() -> Map {
    let design = menu(
        r#"(name: "Main", strips: [
            Row(label: "a", action: Open("A")),
            Row(label: "b", action: Event("b"), then: [Open("B")]),
            Row(label: "gone", action: Open("Gone")),
            Row(label: "c", action: Open("C")),
        ]),
        (name: "A", strips: [Row(label: "b", action: Open("B")), Row(label: "x", action: Close)]),
        (name: "B", strips: [Row(label: "ok", action: Event("ok"), then: [Back])]),
        (name: "C", strips: [Row(label: "again", action: Open("C"))]),
        (name: "Lost", strips: [Row(label: "a", action: Open("A"))]),
        (name: "Volume", popup: true, timeout_seconds: 3, strips: [Row(label: "v")]),
        (name: "No signal", popup: true, strips: [])"#,
    );
    Map::new(&Compiled::new(&design), 0)
}

#[test]
fn each_item_that_opens_a_page_has_an_arrow() {
    let found = |arrow: &Arrow| (arrow.way.from, arrow.way.to, arrow.is_cross_link);
    assert_eq!(
        Vec::from_iter(tangle().arrows.iter().map(found)),
        [(0, 1, false), (0, 2, false), (0, 3, false), (1, 2, true), (3, 3, true), (4, 1, true)]
    );
}

#[test]
fn marks_say_how_a_page_is_reached_and_left() {
    assert_eq!(
        Vec::from_iter(tangle().cards.into_iter().map(|card| card.marks)),
        [
            vec![Mark::Start, Mark::BrokenLink],
            vec![Mark::Closes],
            vec![Mark::GoesBack],
            vec![Mark::DeadEnd],
            vec![Mark::Unreachable],
            vec![Mark::FirmwarePopup, Mark::TimesOut { seconds: 3 }],
            vec![Mark::FirmwarePopup],
        ]
    );
}

#[test]
fn an_arrow_leaves_beside_its_item_or_below_the_list_that_hides_it() {
    let map = tangle();
    let main = &map.cards[0];
    assert_eq!(main.items.len(), 3);
    let (second, y) = (main.items[&1], map.arrows[1].corners[0].y);
    assert!(second.top < y && y < second.bottom);
    assert_eq!(map.arrows[2].corners[0].y, main.picture_area.bottom);
}

#[test]
fn pages_that_are_no_menu_have_no_marks() {
    let design = menu(r#"(name: "A", strips: []), (name: "B", strips: [Row(label: "b")])"#);
    assert!(Map::new(&Compiled::new(&design), 0).cards.iter().all(|card| card.marks.is_empty()));
}

fn ways(links: impl IntoIterator<Item = (usize, usize)>) -> Vec<Way> {
    links.into_iter().map(|(from, to)| Way { from, item: 0, to }).collect()
}

/// Lays pages out, checks that nothing runs into anything, and returns the size of the map.
fn assert_tidy(extents: &[Extent], ways: &[Way]) -> Extent {
    let cells = placing::place(extents.len(), &[0], ways).cells;
    let routing = Routing::new(&cells, extents, ways);
    let whole = Area::at(Point::default(), routing.extent());
    let frames: Vec<_> = (0..extents.len()).map(|page| routing.frame(page)).collect();
    for (index, &frame) in frames.iter().enumerate() {
        assert_eq!(frame.union(whole), whole);
        assert!(frames[..index].iter().all(|other| other.intersection(frame).is_none()));
    }
    for &way in ways {
        let corners = routing.route(way, frames[way.from].bottom - 1.0, frames[way.to].top + 1.0);
        for &[a, b] in corners.array_windows() {
            assert!(a.x == b.x || a.y == b.y);
            let line = Area::at(a, Extent::default()).union(Area::at(b, Extent::default()));
            let is_crossed = |frame: &Area| {
                (line.left < frame.right && frame.left < line.right)
                    && (line.top < frame.bottom && frame.top < line.bottom)
            };
            assert!(!frames.iter().any(is_crossed), "{way:?} crosses a page");
            assert_eq!(line.union(whole), whole);
        }
    }
    routing.extent()
}

#[test]
fn two_hundred_pages_of_any_shape_make_a_compact_map() {
    let card = Extent { width: 200.0, height: 130.0 };
    for (shape, ways) in [
        ("hub", ways((1..200).flat_map(|page| [(0, page), (page, 0)]))),
        ("ring", ways((0..200).map(|page| (page, (page + 1) % 200)))),
        ("tree", ways((1..200).map(|page| ((page - 1) / 6, page)))),
        ("forks", ways((1..200).map(|page| ((page - 1) / 2, page)))),
        ("loose", Vec::new()),
    ] {
        let Extent { width, height } = assert_tidy(&[card; 200], &ways);
        assert!(width.max(height) < 3.0 * width.min(height), "{shape}: {width} × {height}");
        assert!(width * height < 8.0 * 200.0 * card.width * card.height, "{shape} is sparse");
    }
}

proptest! {
    #![proptest_config(crate::util::property::cases(100))]

    #[test]
    fn no_page_overlaps_another_and_no_arrow_crosses_one(
        sizes in prop::collection::vec((20..400u16, 20..300u16), 1..50),
        links in prop::collection::vec((0..50usize, 0..50usize, any::<bool>()), 0..100),
    ) {
        let extent = |&(width, height): &(u16, u16)| {
            Extent { width: width.into(), height: height.into() }
        };
        let link = |&(from, to, is_of_hub): &(usize, usize, bool)| {
            (if is_of_hub { 0 } else { from % sizes.len() }, to % sizes.len())
        };
        assert_tidy(&Vec::from_iter(sizes.iter().map(extent)), &ways(links.iter().map(link)));
    }
}
