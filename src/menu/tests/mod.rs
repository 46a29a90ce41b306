//! The menus that the tests run.

mod calls;
mod driving;
mod editing;
mod in_c;
mod pages;
mod playing;
mod refusals;
mod right_to_left;
mod settings;
mod structure;
mod values;

use std::fmt;
use std::sync::Arc;

use proptest::strategy::Strategy;

use super::{Key, Press, Program, Session};
use crate::chip::Chip;
use crate::compile::Compiled;
use crate::design::examples::EXAMPLES;
use crate::design::menu::{Action, Item};
use crate::design::samples::{
    design, lines_of, menu_of_cells, menu_with_structure, product_menu, product_menu_for_stv9410,
    structured,
};
use crate::design::{Design, ProblemCode, file};
use crate::edit::Conversion;
use crate::export::Checked;
use crate::preview::text::TextReader;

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
        Conversion::new(&example("Complete monitor menu"), Chip::Stv9410).design,
        product_menu(),
        product_menu_for_stv9410(),
    ]
}

fn program(design: &Design) -> Arc<Program> {
    Arc::new(Program::new(&Compiled::new(design)).unwrap())
}

/// The text on the emulated screen, a line for each strip, with single spaces between the words.
fn screen(session: &Session) -> Vec<String> {
    let text = TextReader::of_design(&session.player.program.design).read(session.preview());
    let words = |line: &str| line.split_whitespace().collect::<Vec<_>>().join(" ");
    text.to_string().lines().map(words).collect()
}

/// Presses the keys, and returns all that this tells the firmware.
fn told(session: &mut Session, keys: &[Key]) -> Vec<String> {
    let press = session.act(|player| keys.iter().for_each(|&key| player.key(key)));
    press.outputs.iter().filter_map(|output| session.describe(output)).collect()
}

fn value_index(session: &Session, name: &str) -> usize {
    session.player.program.design.menu.value_index(name).unwrap()
}

fn number(session: &Session, name: &str) -> i32 {
    session.player.state.values[value_index(session, name)]
}

fn set(session: &mut Session, name: &str, number: i32) -> Press {
    let index = value_index(session, name);
    session.act(|player| player.set_value(index, number))
}

/// A random menu's program, which prints as its pages' lines.
#[derive(Clone)]
struct RandomProgram(Arc<Program>);

impl fmt::Debug for RandomProgram {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(
            f,
            "{:#?}",
            self.0.design.pages.iter().map(|page| lines_of(page)).collect::<Vec<_>>()
        )
    }
}

/// Programs of random designs with structure. Each has an item, and the chip can show it exactly.
fn structured_program() -> impl Strategy<Value = RandomProgram> {
    program_of(structured::design_text())
}

fn program_of(texts: impl Strategy<Value = String>) -> impl Strategy<Value = RandomProgram> {
    texts.prop_filter_map("the design is flawed", |text| {
        let checked = Checked::new(&file::parse(&text).unwrap(), 0);
        let is_exact =
            checked.problems().all(|(_, problem)| problem.code != ProblemCode::SerialAttribute);
        let has_items = !checked.compiled().expanded().pages[0].items.is_empty();
        let program = checked.program().ok().filter(|_| is_exact && has_items)?;
        Some(RandomProgram(Arc::new(program)))
    })
}
