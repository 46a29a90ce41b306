//! Problems of one page's cells: torn fields, items that have none, and text that cannot be seen.

use std::ops::Range;

use super::{Place, Problem};
use crate::design::menu::{ItemState, Shows};
use crate::design::{Cell, Content, Design, Effect, Page, PageState, ProblemCode, Style, Text};

/// The problems of an expanded page. All are warnings.
pub fn problems(design: &Design, page: &Page, page_state: &PageState) -> Vec<Problem> {
    let mut problems = empty_items(page);
    for (strip, text) in page.texts() {
        let place = |columns: Range<usize>| Place {
            last_column: Some(columns.end - 1),
            ..Place::page(page.id).strip(strip).column(columns.start)
        };
        let runs = design.menu.slot_runs(&page.slots, &text.cells);
        problems.extend(runs.into_iter().filter(|run| !run.is_whole).map(|run| {
            let name = &design.slot(page, run.slot).name;
            let cause = format!("The field \"{name}\" is torn: it lacks some of its cells here.");
            let remedy = "Delete what is left of it, or make it anew.";
            Problem::warning(ProblemCode::TornField, place(run.columns), cause, remedy)
        }));
        if let Some((columns, when)) = invisible_text(design, page, text, page_state) {
            let cause = format!("This text has the colour of its background{when}.");
            let remedy = "Give one of them another colour.";
            problems.push(Problem::warning(
                ProblemCode::InvisibleText,
                place(columns),
                cause,
                remedy,
            ));
        }
    }
    problems
}

fn empty_items(page: &Page) -> Vec<Problem> {
    let with_cells = page.item_order();
    let empty = (0..).zip(&page.items).filter(|(index, _)| !with_cells.contains(index));
    let problem = |name: &str| {
        let cause = format!("The item \"{name}\" has no cells, so it cannot be selected.");
        let remedy = "Widen the master if that cuts it off, or delete it from the file.";
        Problem::warning(ProblemCode::EmptyItem, Place::page(page.id), cause, remedy)
    };
    empty.map(|(_, item)| problem(&item.name)).collect()
}

/// The columns from the strip's first invisible letter to its last, and words for when they are so.
fn invisible_text(
    design: &Design,
    page: &Page,
    text: &Text,
    page_state: &PageState,
) -> Option<(Range<usize>, &'static str)> {
    let is_letter = |content| matches!(content, Content::Letter(own) if own.is_alphanumeric());
    let is_text = |cell: Cell| match cell.content {
        Content::Slot(place) => match design.slot(page, place.slot.into()).shows {
            Shows::Bar { .. } | Shows::Mark { .. } => false,
            Shows::Label(_) => is_letter(
                design.fill(page, place.slot.into(), page_state)[usize::from(place.offset)],
            ),
            _ => true,
        },
        content => is_letter(content),
    };
    let columns_in = |state: ItemState| {
        let is_lost = |&cell: &Cell| {
            let item = cell.style.item.map(|item| &page.items[usize::from(item)]);
            let seen = item.map_or(cell, |item| item.style_cell(cell, state, &design.menu.styles));
            hides_its_dots(seen.style) && is_text(cell)
        };
        Some(text.cells.iter().position(is_lost)?..text.cells.iter().rposition(is_lost)? + 1)
    };
    let states = [(ItemState::Normal, ""), (ItemState::Selected, " while its item is selected")];
    let mut states = states.into_iter().filter(|_| text.shown);
    states.find_map(|(state, when)| Some((columns_in(state)?, when)))
}

/// Whether a character's dots look just like its background, and were not meant to be hidden.
fn hides_its_dots(Style { fg, bg, effects, .. }: Style) -> bool {
    bg.colour() == Some(fg)
        && effects.has(Effect::SeeThroughText) == effects.has(Effect::SeeThroughBackground)
        && !effects.has(Effect::Conceal)
}

#[cfg(test)]
mod tests {
    use crate::chip::Chip;
    use crate::compile::Compiled;
    use crate::design::{ProblemCode, file, samples};

    fn codes(chip: Chip, items: &str, spans: &str) -> Vec<ProblemCode> {
        let text = format!(
            r#"(format: 1, chip: {chip:?},
            slots: [(name: "n", width: 2, shows: Label("ab"))],
            pages: [(items: [{items}], strips: [Spacing(lines: 100), Text(spans: [{spans}])])])"#
        );
        Compiled::new(&file::parse(&text).unwrap()).problems().map(|problem| problem.code).collect()
    }

    #[test]
    fn a_field_is_torn_unless_all_its_cells_are_in_order() {
        for (text, torn) in
            [("{=n}{=n}", 0), ("{=n:1}", 1), ("{=n:1}{=n:0}", 1), ("{=n:0} {=n:1}", 2)]
        {
            let found = codes(Chip::Stv9421, "", &format!("(text: {text:?})"));
            assert_eq!(found, vec![ProblemCode::TornField; torn], "{text}");
        }
        let wide = r#"(text: "{=n:0}{=n:0}{=n:1}{=n:1}", effects: [Wide])"#;
        assert!(!codes(Chip::Stv9410, "", wide).contains(&ProblemCode::TornField));
    }

    #[test]
    fn an_item_without_cells_is_reported_and_opens_nothing() {
        let mut design = samples::design(Chip::Stv9421, "", &["", ""]);
        let open = crate::design::menu::Action::Open("2".into());
        design.page_mut(0).items.push(crate::design::menu::Item::new("go", open));
        let found: Vec<_> = Compiled::new(&design).problems().map(|problem| problem.code).collect();
        assert_eq!(found, [ProblemCode::UnreachablePage, ProblemCode::EmptyItem]);
    }

    #[test]
    fn only_text_that_cannot_be_seen_is_reported_as_invisible() {
        let item = r#"(name: "i", action: Back, selected: (bg: White))"#;
        for (items, span, is_invisible) in [
            ("", r#"text: " Hi", fg: Black, bg: Black"#, true),
            ("", r#"text: " {=n}", fg: Red, bg: Red"#, true),
            (item, r#"text: " Hi", bg: Blue, item: "i""#, true),
            ("", r#"text: " Hi", fg: Blue, bg: Black"#, false),
            ("", r#"text: " Hi", fg: Black"#, false),
            ("", r#"text: "  ", fg: Black, bg: Black"#, false),
            ("", r#"text: " Hi", fg: Red, bg: Red, effects: [SeeThroughText]"#, false),
            ("", r#"text: " Hi", fg: Red, bg: Red, effects: [Conceal]"#, false),
        ] {
            let found = codes(Chip::Stv9410, items, &format!("({span})"));
            assert_eq!(found.contains(&ProblemCode::InvisibleText), is_invisible, "{span}");
        }
    }
}
