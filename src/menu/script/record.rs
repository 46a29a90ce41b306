//! Writes a run as a script that expects all that the run did, and so is a regression test.

use std::sync::Arc;

use super::Line;
use super::names::Names;
use super::runner::Runner;
use super::step::{Amount, Expectation, Step};
use crate::menu::{Output, Player, Program, Session};

/// How many presses of one key share a line.
const MOST_KEYS_IN_A_LINE: usize = 10;

/// What a run is made of. Time counts only where it ends a page.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Happening {
    Step(Step),
    TimeOut,
}

/// The script of a run that began with the first page open. The run is played again for it, so the
/// expectations are those that the script will meet.
pub fn record(program: Arc<Program>, happenings: &[Happening]) -> String {
    let mut session = Session::new(program, Player::USUAL_WRITE_LIMIT);
    session.act(|player| player.open(0));
    let mut runner = Runner::default();
    let mut known = Known { page: None, item: None, ..Known::of(&session.player) };
    let mut lines = known.catch_up(&session.player, &[]);
    // How many presses the last line has, while the next happening is to join them.
    let mut open_line = None;
    for (index, happening) in happenings.iter().enumerate() {
        let step = match happening {
            Happening::Step(step) => step.clone(),
            Happening::TimeOut => {
                Step::Wait { millis: session.player.millis_left().unwrap_or(0).into() }
            }
        };
        let line = Line { number: index, step };
        let Ok(press) = runner.take(&line, &mut session) else { continue };
        let press = press.unwrap_or_default();
        let presses = open_line.take().unwrap_or(0) + 1;
        match lines.last_mut().filter(|_| presses > 1) {
            Some(last) => *last += &format!(" {}", line.step.cause()),
            None => lines.push(line.step.to_string()),
        }
        let has_event = press.outputs.iter().any(|output| matches!(output, Output::Event(_)));
        let goes_on = matches!(line.step, Step::Key(_))
            && happenings.get(index + 1) == Some(happening)
            && presses < MOST_KEYS_IN_A_LINE
            && !has_event
            && Known::of(&session.player).page == known.page;
        if goes_on {
            open_line = Some(presses);
        } else {
            lines.extend(known.catch_up(&session.player, &press.outputs));
        }
    }
    lines.join("\n") + "\n"
}

/// The menu as the script has last described it.
struct Known {
    page: Option<String>,
    item: Option<String>,
    values: Vec<i32>,
    texts: Vec<String>,
}

impl Known {
    fn of(player: &Player) -> Self {
        let design = &player.program.design;
        Self {
            page: player.page().map(|page| design.pages[page].name.clone()),
            item: player.item().and_then(|item| Names(design).item_name(item)).map(str::to_owned),
            values: player.state.values.clone(),
            texts: (0..design.firmware_texts().len()).map(|text| player.text(text)).collect(),
        }
    }

    /// The lines that expect what has changed since, and the events among `outputs`.
    fn catch_up(&mut self, player: &Player, outputs: &[Output]) -> Vec<String> {
        let design = &player.program.design;
        let now = Self::of(player);
        let mut expected = Vec::new();
        if now.page != self.page {
            expected.push(now.page.clone().map_or(Expectation::Closed, Expectation::Page));
        }
        if now.page != self.page || now.item != self.item {
            expected.extend(now.item.clone().map(Expectation::Item));
        }
        for (index, value) in design.menu.values.iter().enumerate() {
            if now.values[index] != self.values[index] {
                let is = Amount::of(value, now.values[index]);
                expected.push(Expectation::Value { value: value.name.clone(), is });
            }
        }
        for (index, slot) in design.firmware_texts().into_iter().enumerate() {
            if now.texts[index] != self.texts[index] {
                let are = now.texts[index].clone();
                expected.push(Expectation::Contents { slot: slot.name.clone(), are });
            }
        }
        for output in outputs {
            if let Output::Event(event) = *output {
                let event = design.events()[event].to_owned();
                expected.push(Expectation::Event { event, is_wanted: true });
            }
        }
        *self = now;
        expected.into_iter().map(|expectation| Step::Expect(expectation).to_string()).collect()
    }
}
