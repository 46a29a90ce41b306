//! What `assets/review/review.js` needs to let a reviewer walk through the menu.
//!
//! The script is no third player. It has the emulator's picture of each page with each item
//! selected, in each language, and only turns from one picture to another.

use std::collections::HashMap;

use serde::Serialize;

use super::bands::Bands;
use super::wording;
use crate::compile::{Compiled, EncodedPage, MenuState, PagePosition, View};
use crate::design::menu::{Action, Drive, ItemIndex, Phrase};
use crate::design::{Design, Page};
use crate::formats::markup::data_url;
use crate::map::{Area, Shot};
use crate::util::parallel;

#[derive(Serialize)]
pub struct Tour {
    /// The width and the height of the screen that all boxes are on.
    screen: [f32; 2],
    languages: Vec<String>,
    language: usize,
    pub pages: Vec<TourPage>,
}

/// One page. Items are numbered in the order of the keys.
#[derive(Serialize)]
pub struct TourPage {
    name: String,
    popup: bool,
    opening: Option<usize>,
    /// For each item, what OK does that the script can show.
    steps: Vec<Vec<Step>>,
    pub languages: Vec<Translation>,
}

#[derive(Serialize)]
#[serde(tag = "kind", content = "target", rename_all = "camelCase")]
enum Step {
    Open(usize),
    Back,
    Close,
    Language(usize),
    NextLanguage,
}

/// One page in one language.
#[derive(Serialize)]
pub struct Translation {
    pub items: Vec<ItemText>,
    /// The title and the rows that cannot be selected, for the table of texts.
    #[serde(skip)]
    pub other_texts: Vec<ItemText>,
    /// Pictures of single strips. Selecting another item changes few, so frames share them.
    bands: Vec<String>,
    /// The page at each stop of its list, which between them show every entry.
    pub screenfuls: Vec<Screenful>,
}

#[derive(Serialize)]
pub struct ItemText {
    pub label: String,
    pub does: String,
}

#[derive(Serialize)]
pub struct Screenful {
    /// A frame for each item in view, or else one in which nothing is selected.
    frames: Vec<Frame>,
    /// One of the frames as a single picture, for the printed pages.
    #[serde(skip)]
    pub still: Still,
}

#[derive(Default)]
pub struct Still {
    pub url: String,
    pub area: Area,
}

#[derive(Serialize)]
struct Frame {
    item: Option<usize>,
    /// The box of the selected item.
    spot: Option<[f32; 4]>,
    /// The box that the bands fill, from the top down.
    area: [f32; 4],
    bands: Vec<usize>,
    /// The colour of the rest of the screen.
    ground: String,
}

impl Tour {
    pub fn new(compiled: &Compiled, mode: usize) -> Self {
        let design = compiled.expanded();
        let indices: HashMap<&str, usize> =
            design.pages.iter().map(|page| page.name.as_str()).zip(0..).collect();
        let of_page = |index: usize| {
            let page = &design.pages[index];
            let order = page.item_order();
            let steps_of = |&item: &ItemIndex| {
                let actions = page.items[usize::from(item)].actions();
                actions.filter_map(|action| Step::of(action, design, &indices)).collect()
            };
            let in_language = |language| {
                Translation::new(&compiled.page_alone(index, MenuState::opening(language)), mode)
            };
            let opening = design.opening_item(page);
            TourPage {
                name: page.name.clone(),
                popup: page.popup,
                opening: order.iter().position(|&item| Some(item) == opening),
                steps: order.iter().map(steps_of).collect(),
                languages: (0..design.menu.language_count()).map(in_language).collect(),
            }
        };
        let screen = Shot::extent_of(&compiled.backend().screens[mode]);
        Self {
            screen: [screen.width, screen.height],
            languages: design.menu.languages.clone(),
            language: compiled.menu_state().language,
            pages: parallel::for_each_index(design.pages.len(), of_page),
        }
    }
}

impl Step {
    fn of(action: &Action, design: &Design, pages: &HashMap<&str, usize>) -> Option<Self> {
        let is_language = |name: &str| {
            design.menu.value(name).is_some_and(|value| value.drives == Some(Drive::Language))
        };
        match action {
            Action::Open(name) => pages.get(name.as_str()).copied().map(Self::Open),
            Action::Back => Some(Self::Back),
            Action::Close => Some(Self::Close),
            Action::Set(name, number) if is_language(name) => {
                Some(Self::Language(design.menu.language_for(*number)))
            }
            Action::Adjust(name) if is_language(name) => Some(Self::NextLanguage),
            _ => None,
        }
    }
}

impl Translation {
    /// Pictures the one page that `alone` has, in the language that it is compiled in.
    fn new(alone: &Compiled, mode: usize) -> Self {
        let (design, page) = (alone.expanded(), &alone.expanded().pages[0]);
        let language = alone.menu_state().language;
        let (order, opening) = (page.item_order(), design.opening_item(page));
        let mut bands = Bands::default();
        let screenful = |scroll| {
            let selections = selections(page, scroll);
            let pictured = if selections.contains(&opening) { opening } else { selections[0] };
            let mut screenful = Screenful { frames: Vec::new(), still: Still::default() };
            for selected in selections {
                let page_position = Some(PagePosition { page: page.id, scroll, selected });
                let state = MenuState { page_position, ..alone.menu_state() };
                let shot = Shot::new(&alone.page_alone(0, state), View { page: 0, mode });
                let [red, green, blue, _] = shot.picture.get_pixel(0, 0).0;
                screenful.frames.push(Frame {
                    item: order.iter().position(|&item| Some(item) == selected),
                    spot: selected.and_then(|item| shot.items.get(&item)).map(as_box),
                    area: as_box(&shot.area),
                    bands: bands.of(&shot),
                    ground: format!("#{red:02x}{green:02x}{blue:02x}"),
                });
                if selected == pictured {
                    screenful.still = Still { url: data_url(&shot.picture), area: shot.area };
                }
            }
            screenful
        };
        let screenfuls = scroll_stops(page).map(screenful).collect();
        let text_of = |&item: &ItemIndex| ItemText {
            label: label(&alone.design().pages[0], alone.page(0), item, language),
            does: wording::of_item(design, page, item, language),
        };
        let other_texts = other_texts(&alone.design().pages[0], language);
        Self {
            items: order.iter().map(text_of).collect(),
            other_texts,
            bands: bands.urls,
            screenfuls,
        }
    }
}

/// How far the page's list is scrolled in each screenful.
fn scroll_stops(page: &Page) -> impl Iterator<Item = usize> {
    let rows = page.list_window(0).len();
    let last = page.list().len() - rows;
    (0..last).step_by(rows.max(1)).chain([last])
}

/// Each item that is in view at `scroll`, or else only `None`.
fn selections(page: &Page, scroll: usize) -> Vec<Option<ItemIndex>> {
    let items = page.windowed(scroll).item_order();
    if items.is_empty() { vec![None] } else { items.into_iter().map(Some).collect() }
}

/// The label of the row of `source` that made an item, or else the item's caption or name. A
/// lone slider has no label, and goes by its page's title.
fn label(source: &Page, encoded: &EncodedPage, item: ItemIndex, language: usize) -> String {
    let own = &encoded.expansion.page.items[usize::from(item)];
    let row = (encoded.expansion.row_of_item(item.into()))
        .and_then(|place| source.strips[place.strip].rows().get(place.icon.unwrap_or(0)));
    let text = row.map_or(&own.caption, |row| &row.label).text(language).trim();
    let title = if own.name == source.name { source.title.text(language).trim() } else { "" };
    [text, title].into_iter().find(|text| !text.is_empty()).unwrap_or(&own.name).into()
}

fn other_texts(source: &Page, language: usize) -> Vec<ItemText> {
    let rows = source.rows().filter(|row| row.action.is_none());
    let phrases = [(&source.title, "The title")].into_iter();
    let phrases = phrases.chain(rows.map(|row| (&row.label, "Cannot be selected")));
    let text_of = |(phrase, does): (&Phrase, &str)| ItemText {
        label: phrase.text(language).trim().into(),
        does: does.into(),
    };
    phrases.filter(|(phrase, _)| phrase.longest() > 0).map(text_of).collect()
}

/// An area as left, top, width and height, to a tenth.
fn as_box(area: &Area) -> [f32; 4] {
    [area.left, area.top, area.width(), area.height()].map(|number| (10.0 * number).round() / 10.0)
}
