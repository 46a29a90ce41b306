//! The states in which to picture a page, so that each of its changes is in view.

use std::collections::HashMap;
use std::sync::Arc;

use super::change::{Change, Mark, Sight, printable, quoted};
use crate::compile::{Compiled, Place};
use crate::design::expand::ScreenOrder;
use crate::design::menu::{ItemIndex, ItemState};
use crate::design::{BarDetail, Design, Page};

/// The most scenes of one page. The words tell of all its changes, however many they are.
const MOST_SCENES: usize = 16;

/// A page before and after, in one language, mode and state.
#[derive(Clone)]
pub struct Scene {
    /// What is particular about the scene: `Deutsch, scrolled, "gain" selected`. It may be empty.
    pub caption: String,
    pub(super) takes: [Option<Take>; 2],
}

/// An expanded page, as it was compiled for one language.
#[derive(Clone)]
pub struct Stage {
    pub page: Arc<Page>,
    /// The page as the language shows it, and where that puts each of its cells.
    pub arranged: Arc<Page>,
    pub screen_order: ScreenOrder,
    pub bar_detail: BarDetail,
    /// The cells that have changed in every state.
    marks: Arc<[Mark]>,
}

/// One design's half of a scene.
#[derive(Clone)]
pub struct Take {
    pub stage: Stage,
    pub pose: Pose,
    /// The cells of the changes that the scene is for.
    marks: Vec<Mark>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Pose {
    pub language: usize,
    pub mode: usize,
    pub scroll: usize,
    /// The one item that is in an unusual state, if any.
    pub item: Option<(ItemIndex, ItemState)>,
    /// The index of the one value that is not at its default, with its number.
    pub choice: Option<(usize, i32)>,
}

impl Stage {
    /// `sights` are those of the page's changes in the language that is `compiled`.
    pub fn of<'a>(
        compiled: &Compiled,
        page: usize,
        sights: impl Iterator<Item = &'a Sight>,
    ) -> Self {
        let encoded = compiled.page(page);
        let at_rest = sights.filter(|own| own.state == ItemState::Normal && own.choice.is_none());
        Self {
            page: encoded.expansion.page.clone(),
            arranged: encoded.arranged.clone(),
            screen_order: encoded.screen_order.clone(),
            bar_detail: encoded.page_state().bar_detail,
            marks: at_rest.flat_map(|sight| &sight.marks).cloned().collect(),
        }
    }

    /// The pose that has the first of the sight's marks in view.
    fn pose(&self, language: usize, sight: &Sight) -> Pose {
        let (list, rows) = (self.page.list(), self.page.list_window(0).len());
        let first = sight.marks.first();
        // Where an entry has gone from the list's end, the gap is just past it.
        let is_in_list = |mark: &&Mark| {
            list.contains(&mark.strip) || (mark.strip == list.end && mark.columns.is_empty())
        };
        let entry = first.filter(is_in_list).map_or(0, |mark| mark.strip - list.start);
        let scroll = (entry - entry % rows.max(1)).min(list.len() - rows);
        let item = first.filter(|_| sight.state != ItemState::Normal).and_then(|mark| {
            Some((self.page.text(mark.strip)?.cell(mark.columns.start).style.item?, sight.state))
        });
        Pose { language, mode: sight.mode.unwrap_or(0), scroll, item, choice: sight.choice }
    }
}

impl Take {
    /// All changed cells, as runs that do not touch.
    pub fn runs(&self) -> Vec<Mark> {
        let mut marks = [&self.marks[..], &self.stage.marks].concat();
        marks.sort_by_key(|mark| (mark.strip, mark.columns.start));
        marks.dedup_by(|next, run| {
            let touches = next.strip == run.strip && next.columns.start <= run.columns.end;
            if touches {
                run.columns.end = run.columns.end.max(next.columns.end);
            }
            touches
        });
        marks
    }
}

impl Scene {
    /// Where to look in the new design: the language, and the mode and the first marked cell.
    pub fn whereabouts(&self) -> Option<(usize, Place)> {
        let Take { pose, marks, .. } = self.takes[1].as_ref()?;
        let place = Place::default().mode(pose.mode);
        let at_mark = |mark: &Mark| place.strip(mark.strip).column(mark.columns.start);
        Some((pose.language, marks.first().map_or(place, at_mark)))
    }

    fn poses(&self) -> [Option<Pose>; 2] {
        self.takes.each_ref().map(|take| take.as_ref().map(|take| take.pose))
    }
}

/// The scenes for a page's changes. `stages` has the page in both designs, by the languages of
/// those changes and by `first_language`.
pub fn showing(
    designs: [&Design; 2],
    changes: &[Change],
    stages: &HashMap<[usize; 2], [Option<Stage>; 2]>,
    first_language: [usize; 2],
) -> Vec<Scene> {
    let scene = |language: [usize; 2], sights: &[Sight; 2]| {
        let takes = [0, 1].map(|side| {
            let stage = stages[&language][side].clone()?;
            let pose = stage.pose(language[side], &sights[side]);
            Some(Take { stage, pose, marks: sights[side].marks.clone() })
        });
        let of_side = |side: usize| Some(caption(designs[side], takes[side].as_ref()?));
        let caption = of_side(1).or_else(|| of_side(0)).unwrap_or_default();
        Scene { caption, takes }
    };
    let mut scenes: Vec<Scene> = Vec::new();
    for change in changes.iter().filter(|change| change.sights != <[Sight; 2]>::default()) {
        let new = scene(change.language, &change.sights);
        match scenes.iter().position(|known| known.poses() == new.poses()) {
            Some(known) => {
                for (known, new) in scenes[known].takes.iter_mut().flatten().zip(&change.sights) {
                    known.marks.extend_from_slice(&new.marks);
                }
            }
            None if scenes.len() < MOST_SCENES => scenes.push(new),
            None => {}
        }
    }
    if scenes.is_empty() {
        let language = changes.first().map_or(first_language, |change| change.language);
        scenes.push(scene(language, &Default::default()));
    }
    scenes
}

fn caption(design: &Design, Take { stage, pose, .. }: &Take) -> String {
    let menu = &design.menu;
    let parts = [
        (menu.languages.len() > 1).then(|| printable(&menu.languages[pose.language])),
        (pose.mode > 0).then(|| printable(&design.setup.modes[pose.mode].video.name)),
        (pose.scroll > 0).then(|| "scrolled".into()),
        pose.item.map(|(item, state)| {
            let name = quoted(&stage.page.items[usize::from(item)].name);
            format!("{name} {}", state.to_string().to_lowercase())
        }),
        pose.choice
            .map(|(value, number)| format!("{} at {number}", quoted(&menu.values[value].name))),
    ];
    parts.into_iter().flatten().collect::<Vec<_>>().join(", ")
}
