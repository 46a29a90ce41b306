//! The menus that the tests run.

mod calls;
mod in_c;
mod playing;
mod refusals;
mod structure;

use std::sync::Arc;

use super::Program;
use crate::chip::Chip;
use crate::compile::Compiled;
use crate::design::Design;
use crate::design::examples::EXAMPLES;
use crate::design::menu::{Action, Item};
use crate::design::samples::{design, menu_of_cells, menu_with_structure};
use crate::edit::Conversion;

fn example(title: &str) -> Design {
    EXAMPLES.iter().find(|example| example.title == title).unwrap().design()
}

fn monitor_menu() -> Design {
    menu_of_cells()
}

/// One value, shown with a sign and zeros, in a field that is too narrow, and in single cells out
/// of order.
fn numbers() -> Design {
    let head = r#"
        values: [(name: "v", range: (min: -1200, max: 1200, step: 199), drives: Pwm(output: 1, from: 200, to: 3))],
        slots: [
            (name: "a", width: 5, shows: Number(sign: true, zeros: true)),
            (name: "b", width: 3, shows: Number(value: "v")),
        ],"#;
    let strips = r#"Spacing(lines: 99), Text(spans: [(text: "{=a} {=b} {=a:4}{=a:0}")])"#;
    let mut design = design(Chip::Stv9425, head, &[strips]);
    let page = design.page_mut(0);
    page.items.push(Item::new("v", Action::Adjust("v".into())));
    page.text_mut(1).unwrap().cells[6].style.item = Some(0);
    design
}

/// Menus for both families and both video processors.
fn menus() -> Vec<Design> {
    vec![
        Conversion::new(&monitor_menu(), Chip::Stv9410).design,
        monitor_menu(),
        example("Video scaler"),
        numbers(),
        example("TV with a TEA5040"),
        example("TV with an STV2110B"),
        menu_with_structure(),
        Conversion::new(&menu_with_structure(), Chip::Stv9410).design,
    ]
}

fn program(design: &Design) -> Arc<Program> {
    Arc::new(Program::new(&Compiled::new(design)).unwrap())
}
