//! A review copy's tables of values and of problems.

use std::collections::{BTreeSet, HashMap};
use std::fmt::{self, Formatter};

use super::{pages, wording};
use crate::design::Design;
use crate::design::menu::{Action, Item, Value};
use crate::export::Checked;
use crate::export::map::class_of;
use crate::formats::markup::Escaped;

/// Writes the values of an expanded design.
pub fn write_values(f: &mut Formatter<'_>, design: &Design) -> fmt::Result {
    writeln!(f, r#"<section id="values"><h2>Values</h2>"#)?;
    if design.menu.values.is_empty() {
        return writeln!(f, "<p>The menu has no values.</p></section>");
    }
    let mut changed_on: HashMap<&String, BTreeSet<usize>> = HashMap::new();
    for (index, page) in design.pages.iter().enumerate() {
        for name in page.items.iter().flat_map(Item::actions).flat_map(Action::value_names) {
            changed_on.entry(name).or_default().insert(index);
        }
    }
    write_head(f, &["Value", "Range", "Step", "Default", "Changed on", "Notes"])?;
    for value in &design.menu.values {
        let step = value.choices.is_empty().then(|| value.number_text(value.limits().step, false));
        write!(f, "<tr><td>{}</td><td>", Escaped(&value.name))?;
        write_range(f, design, value)?;
        write!(f, "</td><td>{}</td>", Escaped(&step.unwrap_or_default()))?;
        write!(f, "<td>{}</td><td>", Escaped(&wording::of_number(value, value.start(), 0)))?;
        if let Some(places) = changed_on.get(&value.name) {
            pages::write_links(f, design, places)?;
        }
        writeln!(f, "</td><td>{}</td></tr>", Escaped(&wording::of_habits(value)))?;
    }
    writeln!(f, "</table></section>")
}

/// Writes a value's range, and below it the choices of each language that has its own.
fn write_range(f: &mut Formatter<'_>, design: &Design, value: &Value) -> fmt::Result {
    let first = wording::of_range(value, 0);
    write!(f, "{}", Escaped(&first))?;
    for (language, name) in design.menu.languages.iter().enumerate() {
        let own = wording::of_range(value, language);
        if own != first {
            write!(f, "<br><small>{}:</small> <bdi>{}</bdi>", Escaped(name), Escaped(&own))?;
        }
    }
    Ok(())
}

pub fn write_problems(f: &mut Formatter<'_>, checked: &Checked) -> fmt::Result {
    let design = checked.compiled().design();
    writeln!(f, r#"<section id="problems"><h2>Problems</h2>"#)?;
    if checked.problems().next().is_none() {
        return writeln!(f, "<p>None were found.</p></section>");
    }
    write_head(f, &["Kind", "Where", "Problem"])?;
    for (language, problem) in checked.problems() {
        let (severity, code) = (problem.severity, problem.code);
        let class = class_of(Some(severity));
        write!(f, r#"<tr><td class="{class}">{severity}<br><small>{code}</small></td><td>"#)?;
        let place = problem.place.describe(design);
        match problem.place.page.and_then(|id| design.page_index(id)) {
            Some(page) => write!(f, r##"<a href="#page-{page}">{}</a>"##, Escaped(&place))?,
            None => write!(f, "{}", Escaped(&place))?,
        }
        if let Some(language) = language {
            write!(f, " in {}", Escaped(&design.menu.languages[language]))?;
        }
        writeln!(f, "</td><td>{}</td></tr>", Escaped(&problem.text()))?;
    }
    writeln!(f, "</table></section>")
}

fn write_head(f: &mut Formatter<'_>, titles: &[&str]) -> fmt::Result {
    writeln!(f, "<table><thead><tr><th>{}</th></tr></thead>", titles.join("</th><th>"))
}
