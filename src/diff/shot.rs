//! The pictures of a scene: the emulator's output, cropped to the menu, with the changed cells.

use std::sync::Arc;

use super::change::Mark;
use super::scene::{Pose, Scene, Take};
use crate::compile::{Compiled, Layout, MenuState, View};
use crate::design::menu::{Drive, ItemState, Menu, Value};
use crate::design::{Design, PageState};
use crate::preview::Preview;
use crate::signal::Window;
use crate::video::Picture;

pub struct Shot {
    pub picture: Picture,
    /// The left, top, right and bottom edge of each run of changed cells, as shares of the picture.
    pub marks: Vec<[f32; 4]>,
}

pub fn of_scene(designs: &[Design; 2], scene: &Scene) -> [Option<Shot>; 2] {
    let screens = [0, 1].map(|side| Some(Screen::new(&designs[side], scene.takes[side].as_ref()?)));
    // Where the screens are alike, both pictures show the same part, so that a move can be seen.
    let shared = match &screens {
        [Some(old), Some(new)] if old.preview.screen.window == new.preview.screen.window => {
            let (a, b) = (old.menu, new.menu);
            Some(new.preview.screen.window.part([
                a.left.min(b.left),
                a.top.min(b.top),
                a.right().max(b.right()),
                a.bottom().max(b.bottom()),
            ]))
        }
        _ => None,
    };
    screens.map(|screen| screen.map(|screen| screen.shot(&shared.unwrap_or(screen.menu))))
}

struct Screen<'a> {
    preview: Preview,
    menu: Window,
    layout: Layout,
    take: &'a Take,
}

impl<'a> Screen<'a> {
    fn new(design: &Design, take: &'a Take) -> Self {
        // A resolved page needs nothing of the menu, apart from what sets the chip's registers.
        let sets_register =
            |value: &&Value| matches!(value.drives, Some(Drive::Reveal | Drive::Brightness { .. }));
        let values = design.menu.values.iter().filter(sets_register).cloned().collect();
        let alone = Design {
            setup: design.setup.clone(),
            glyphs: design.glyphs.clone(),
            menu: Arc::new(Menu { values, styles: design.menu.styles.clone(), ..Menu::default() }),
            masters: Arc::default(),
            tv: design.tv,
            pages: vec![design.resolve(&take.stage.arranged, &page_state(design, take))],
        };
        let compiled = Compiled::unlogged(&alone, MenuState::default());
        let preview = Preview::of_page(&compiled, View { page: 0, mode: take.pose.mode });
        let layout = compiled.page(0).layouts[take.pose.mode].clone();
        Self { menu: preview.menu_window(), preview, layout, take }
    }

    fn shot(&self, window: &Window) -> Shot {
        let across = |column| (self.layout.dot_of(column) as f64 - window.left) / window.width;
        let down = |line: usize| (line as f64 - window.top) / window.height;
        let edges = |Mark { strip, columns }: &Mark| {
            let lines = self.layout.strips.get(*strip)?;
            let columns = self.take.stage.screen_order.shown_span(*strip, columns.clone())?;
            let edges =
                [across(columns.start), down(lines.start), across(columns.end), down(lines.end)]
                    .map(|share| share.clamp(0.0, 1.0) as f32);
            (edges[0] < edges[2] && edges[1] < edges[3]).then_some(edges)
        };
        Shot {
            picture: self.preview.cropped(window, self.preview.size_of(window)),
            marks: self.take.runs().iter().filter_map(edges).collect(),
        }
    }
}

fn page_state(design: &Design, take: &Take) -> PageState {
    let Pose { language, scroll, item, choice, mode: _ } = take.pose;
    let bar_detail = take.stage.bar_detail;
    let mut state = PageState { language, bar_detail, scroll, ..PageState::default() };
    match item {
        Some((item, own)) if own.is_selected() => {
            state.selected = Some(item);
            state.is_adjusting = own == ItemState::Editing;
        }
        Some((item, own)) => _ = state.states.insert(item, own),
        None => {}
    }
    if let Some((value, number)) = choice {
        state.values = design.menu.values.iter().map(Value::start).collect();
        state.values[value] = number;
        // A grid shows a choice only while its icon is being adjusted.
        let name = &design.menu.values[value].name;
        let mut items = (0..).zip(&take.stage.page.items);
        let icon =
            items.find(|(_, item)| item.in_grid && item.action.adjusted_name() == Some(name));
        state.selected = icon.map(|(index, _)| index);
        state.is_adjusting = icon.is_some();
    }
    state
}
