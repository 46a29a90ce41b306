//! The screens that a log shows on its way, without those that are only half drawn.

mod passes;
mod replay;

use std::time::Duration;

use self::replay::{Replay, View};
use super::reader::{Reader, is_text};
use crate::chip::{Image, Rom};
use crate::formats::Dump;
use crate::signal::VideoMode;

/// The most screens that are taken. A counter or a clock makes any number of them.
const MOST_SCREENS: usize = 100;
/// The most moments that are compared to find them.
const MOST_MOMENTS: usize = 2000;
/// How long the chip gets no write after a screen is drawn: longer than a wait for the next frame.
const SHORTEST_REST: Duration = Duration::from_millis(40);
/// How long a screen stands that is meant to be read, even if more is added later.
const LONG_REST: Duration = Duration::from_millis(500);

#[derive(Default)]
pub struct Screens {
    /// Each distinct screen that shows text, in the order of the log.
    pub distinct: Vec<Settled>,
    /// The last screen that shows text, even if the log has shown it before.
    pub last: Option<Settled>,
    /// The number of writes after which the search gave up, if it did.
    pub given_up_after: Option<usize>,
}

/// The chip's memory after so many of a log's writes.
#[derive(Clone)]
pub struct Settled {
    pub writes: usize,
    pub image: Image,
}

/// A place in a log at which the screen may be complete.
#[derive(Clone, Copy)]
struct Moment {
    /// How many writes come before it.
    writes: usize,
    /// Whether its screen counts even if it is only a part of the one before or after.
    is_certain: bool,
}

/// Finds the screens by the rests of the bus, or in a log that has none by what the writes do.
pub fn settled_screens(dump: &Dump, rom: &Rom, video: &VideoMode) -> Screens {
    if dump.writes.is_empty() {
        return Screens::default();
    }
    let reader = Reader::new(rom, video);
    let start = Replay::new(dump, &reader);
    let (mut moments, mut given_up_after) = match rests(dump) {
        rests if rests.is_empty() => passes::ends(dump, start.clone()),
        rests => (rests, None),
    };
    if moments.len() > MOST_MOMENTS {
        given_up_after = Some(moments[MOST_MOMENTS].writes);
        moments.truncate(MOST_MOMENTS);
    }
    moments.push(Moment { writes: dump.writes.len(), is_certain: true });
    let views = views_at(&moments, start);

    let is_screen = |&index: &usize| {
        let (moment, view) = &views[index];
        let mut neighbours = views[..index].last().into_iter().chain(views.get(index + 1));
        let is_whole = moment.is_certain || !neighbours.any(|(_, other)| view.is_part_of(other));
        is_whole && view.ink.iter().any(|(_, cell)| is_text(cell))
    };
    let mut kept: Vec<usize> = Vec::new();
    for index in (0..views.len()).filter(is_screen) {
        if kept.iter().all(|&known| views[known].1.strips != views[index].1.strips) {
            if kept.len() == MOST_SCREENS {
                given_up_after = kept.last().map(|&last| views[last].0.writes);
                break;
            }
            kept.push(index);
        }
    }
    let settled = |index: usize| {
        let writes = views[index].0.writes;
        Settled { writes, image: dump.after(writes).image }
    };
    let last = (0..views.len()).rfind(is_screen).map(settled);
    Screens { distinct: kept.into_iter().map(settled).collect(), last, given_up_after }
}

fn rests(dump: &Dump) -> Vec<Moment> {
    let pauses = dump.times.array_windows().map(|[last, next]| next.start.saturating_sub(last.end));
    let rests = (1..).zip(pauses).filter(|&(_, pause)| pause >= SHORTEST_REST);
    rests.map(|(writes, pause)| Moment { writes, is_certain: pause >= LONG_REST }).collect()
}

/// The screen at each moment at which it is another than at the one before.
fn views_at(moments: &[Moment], mut replay: Replay) -> Vec<(Moment, View)> {
    let mut views: Vec<(Moment, View)> = Vec::new();
    for &moment in moments {
        replay.advance_to(moment.writes);
        let view = replay.view();
        match views.last_mut() {
            Some((first, same)) if same.strips == view.strips => {
                first.is_certain |= moment.is_certain;
            }
            _ => views.push((moment, view)),
        }
    }
    views
}
