//! Takes a script's steps on a running menu.

use std::cell::OnceCell;

use super::Line;
use super::names::Names;
use super::step::{Amount, Call, Expectation, Step};
use super::words::quoted;
use crate::menu::{Output, Player, Press, Session};
use crate::preview::text::{ScreenText, TextReader};
use crate::util::Fault;

/// What a script remembers from step to step. One runner serves one session.
#[derive(Default)]
pub struct Runner {
    /// The number of the last `key` line, and the events since it began.
    key_line: Option<usize>,
    events: Vec<usize>,
    reader: OnceCell<TextReader>,
}

impl Runner {
    /// Takes a step, and gives what it made the player do. It gives nothing for an expectation that
    /// holds, for a wait without effect, and for a shot, which is the caller's to write.
    pub fn take(&mut self, line: &Line, session: &mut Session) -> Result<Option<Press>, Fault> {
        let failed = |cause| Fault::at(line.number, format!("`{}` failed: {cause}", line.step));
        let press = match &line.step {
            &Step::Key(key) => {
                if self.key_line.replace(line.number) != Some(line.number) {
                    self.events.clear();
                }
                Some(session.press(key))
            }
            &Step::Wait { millis } => Some(session.act(|player| wait(player, millis)))
                .filter(|press| !press.outputs.is_empty()),
            Step::Call(call) => Some(call.make(session).map_err(failed)?),
            Step::Expect(expectation) => {
                self.check(expectation, session).map(|()| None).map_err(failed)?
            }
            Step::Shot(_) => None,
        };
        for output in press.iter().flat_map(|press| &press.outputs) {
            if let Output::Event(event) = *output {
                self.events.push(event);
            }
        }
        Ok(press)
    }

    /// What the session's chip shows.
    pub fn screen(&self, session: &Session) -> ScreenText {
        self.reader(session).read(session.preview())
    }

    fn reader(&self, session: &Session) -> &TextReader {
        self.reader.get_or_init(|| TextReader::of_design(&session.player.program.design))
    }

    /// Fails with what is the case instead.
    fn check(&self, expectation: &Expectation, session: &Session) -> Result<(), String> {
        let player = &session.player;
        let design = &player.program.design;
        let names = Names(design);
        let (holds, instead) = match expectation {
            Expectation::Closed if !player.is_open => return Ok(()),
            Expectation::Closed => (false, where_it_is(player)),
            Expectation::Page(page) => {
                (open_page(player)? == names.page(page)?, where_it_is(player))
            }
            Expectation::Item(item) => {
                let wanted = names.item(open_page(player)?, item)?;
                let selected = player.first_item() + usize::from(player.state.position.selected);
                let name = selected_item(player);
                let instead = format!("{} is selected", name.map_or("no item".into(), quoted));
                (name.is_some() && selected == wanted, instead)
            }
            Expectation::Value { value, is } => {
                let index = names.value(value)?;
                let number = player.state.values[index];
                let instead = match Amount::of(&design.menu.values[index], number) {
                    Amount::Number(_) => format!("it is {number}"),
                    choice => format!("it is {number}, {choice}"),
                };
                (number == names.number(index, is)?, instead)
            }
            Expectation::Event { event, is_wanted } => {
                let has_come = self.events.contains(&names.event(event)?);
                let verb = if has_come { "has come" } else { "has not come" };
                (has_come == *is_wanted, format!("it {verb} since the last `key` line began"))
            }
            Expectation::Text { text, is_wanted } => {
                let shows = self.reader(session).finds(text, &self.screen(session));
                let instead = if shows { "the screen shows it" } else { "no line shows it" };
                (shows == *is_wanted, instead.into())
            }
        };
        if holds { Ok(()) } else { Err(instead) }
    }
}

impl Call {
    /// Makes the call, unless it names what the design or the open page lacks.
    pub fn make(&self, session: &mut Session) -> Result<Press, String> {
        let program = session.player.program.clone();
        let names = Names(&program.design);
        let player = &mut session.player;
        match self {
            Self::Set { value, to } => {
                let value = names.value(value)?;
                player.set_value(value, names.number(value, to)?);
            }
            Self::Text { slot, text } => player.set_text(names.text(slot)?, text),
            Self::Item { item, state, page } => {
                let page = page.as_ref().map_or_else(|| open_page(player), |page| names.page(page));
                player.set_item(names.item(page?, item)?, *state);
            }
            Self::Open(page) => player.open(names.page(page)?),
            Self::Visit(page) => player.visit(names.page(page)?),
            Self::Close => player.close(),
            Self::Mode(mode) => player.set_mode(names.mode(mode)?),
            Self::Language(language) => player.set_language(names.language(language)?),
        }
        Ok(session.act(|_| ()))
    }
}

/// Lets time pass from one time-out to the next, so that even years take no time.
fn wait(player: &mut Player, mut millis: u64) {
    while millis > 0
        && let Some(left) = player.millis_left()
    {
        let tick = u16::try_from(millis.min(left.max(1).into())).unwrap_or(u16::MAX);
        player.tick(tick);
        millis -= u64::from(tick);
    }
}

fn open_page(player: &Player) -> Result<usize, String> {
    player.is_open.then_some(player.state.position.page).ok_or("the menu is closed".into())
}

fn where_it_is(player: &Player) -> String {
    let page = &player.program.design.pages[player.state.position.page];
    format!("the page {} is open", quoted(&page.name))
}

/// The name of the selected item, if the menu is open and has one.
pub(super) fn selected_item(player: &Player) -> Option<&str> {
    let mut items = Names(&player.program.design).items(open_page(player).ok()?);
    items.nth(player.state.position.selected.into())
}
