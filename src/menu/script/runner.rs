//! Takes a script's steps on a running menu.

use std::cell::OnceCell;

use super::Line;
use super::names::Names;
use super::step::{Amount, Call, Expectation, Step};
use super::words::quoted;
use crate::menu::{Key, Output, Player, Press, Session};
use crate::preview::text::{ScreenText, TextReader};
use crate::util::Fault;

/// What a script remembers from step to step. One runner serves one session.
#[derive(Default)]
pub struct Runner {
    /// The number of the last `key` or `hold` line, and the events since it began.
    key_line: Option<usize>,
    events: Vec<usize>,
    /// What the last `save` stored.
    settings: Option<Vec<u8>>,
    reader: OnceCell<TextReader>,
}

impl Runner {
    /// Takes a step, and gives what it made the player do. It gives nothing for an expectation that
    /// holds, for a wait without effect, and for a shot, which is the caller's to write.
    pub fn take(&mut self, line: &Line, session: &mut Session) -> Result<Option<Press>, Fault> {
        let failed = |cause| Fault::at(line.number, format!("`{}` failed: {cause}", line.step));
        let is_key = matches!(line.step, Step::Key(_) | Step::Hold { .. });
        if is_key && self.key_line.replace(line.number) != Some(line.number) {
            self.events.clear();
        }
        let press = match &line.step {
            &Step::Key(key) => Some(session.press(key)),
            &Step::Hold { key, repeats } => Some(session.act(|player| hold(player, key, repeats))),
            &Step::Wait { millis } => Some(session.act(|player| wait(player, millis)))
                .filter(|press| !press.outputs.is_empty()),
            Step::Call(call) => Some(self.call(call, session).map_err(failed)?),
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

    /// Whether there are settings for a `load`.
    pub fn has_saved(&self) -> bool {
        self.settings.is_some()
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
        let is_open =
            |page: usize| format!("the page {} is open", quoted(&design.pages[page].name));
        let (holds, instead) = match expectation {
            Expectation::Closed => match player.page() {
                None => return Ok(()),
                Some(open) => (false, is_open(open)),
            },
            Expectation::Page(page) => {
                let open = open_page(player)?;
                (open == names.page(page)?, is_open(open))
            }
            Expectation::Item(item) => {
                let wanted = names.item(open_page(player)?, item)?;
                let name = player.item().and_then(|item| names.item_name(item));
                let instead = format!("{} is selected", name.map_or("no item".into(), quoted));
                (player.item() == Some(wanted), instead)
            }
            Expectation::Value { value, is } => {
                let index = names.value(value)?;
                let number = player.state.values[index];
                let instead = match Amount::of(&design.menu.values[index], number) {
                    choice @ Amount::Choice(_) => format!("it is {number}, {choice}"),
                    amount => format!("it is {amount}"),
                };
                (number == names.number(index, is)?, instead)
            }
            Expectation::Contents { slot, are } => {
                let text = player.text(names.text(slot)?);
                (text == are.trim_end_matches(' '), format!("it holds {}", quoted(&text)))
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

    /// Makes the call, unless it names what the design or the open page lacks.
    fn call(&mut self, call: &Call, session: &mut Session) -> Result<Press, String> {
        let program = session.player.program.clone();
        let names = Names(&program.design);
        let player = &mut session.player;
        match call {
            Call::Set { value, to } => {
                let value = names.value(value)?;
                player.set_value(value, names.number(value, to)?);
            }
            Call::Text { slot, text } => player.set_text(names.text(slot)?, text),
            Call::Item { item, state, page } => {
                let page = page.as_ref().map_or_else(|| open_page(player), |page| names.page(page));
                player.set_item(names.item(page?, item)?, *state);
            }
            Call::Open(page) => player.open(names.page(page)?),
            Call::Visit(page) => player.visit(names.page(page)?),
            Call::Close => player.close(),
            Call::Mode(mode) => player.set_mode(names.mode(mode)?),
            Call::Language(language) => player.set_language(names.language(language)?),
            Call::Defaults => player.defaults(),
            Call::Save => self.settings = Some(player.save()),
            Call::Load => {
                let settings = self.settings.as_ref().ok_or("no `save` has come before it")?;
                if !player.load(settings) {
                    return Err("the saved settings were refused".into());
                }
            }
        }
        Ok(session.act(|_| ()))
    }
}

fn hold(player: &mut Player, key: Key, repeats: u16) {
    player.key(key);
    (0..repeats).for_each(|_| player.repeat(key));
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
    player.page().ok_or("the menu is closed".into())
}
