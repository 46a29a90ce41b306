//! The Map workspace: all pages at once, with the ways between them.

mod camera;
mod drawing;
mod stage;

use eframe::egui::{Button, Frame, Margin, Panel, Spinner, Ui};
use stage::{Gesture, Highlights, Spot, Stage};

use super::canvas::bar;
use crate::design::Design;
use crate::edit::Editor;
use crate::gui::state::{Action, Derived, Export, Latest, Notices, ViewState, Workspace, waker};
use crate::gui::widgets::pixel_view::Zoom;
use crate::gui::widgets::{Commands, theme};
use crate::map::{Map, Way};

#[derive(Default)]
pub struct MapRoom {
    /// Whether the menu runs beside the map.
    pub plays: bool,
    /// The design, the language and the mode that `map` is of, or will be.
    of: Option<(Design, usize, usize)>,
    /// The newest map, with its design. Picturing many pages takes a while.
    map: Latest<(Design, Map)>,
    stage: Stage,
}

impl MapRoom {
    pub fn zoom(&mut self, zoom: Zoom) {
        self.stage.camera.zoom(zoom);
    }

    /// Starts on a new map whenever the design, the shown language or the mode has changed.
    pub fn follow(&mut self, ui: &Ui, derived: &Derived, notices: &mut Notices) {
        let compiled = derived.compiled();
        let (language, mode) = (compiled.menu_state().language, derived.shown().view.mode);
        let is_current = self.of.as_ref().is_some_and(|(design, known_language, known_mode)| {
            design.is_shared_with(compiled.design())
                && (*known_language, *known_mode) == (language, mode)
        });
        if !is_current {
            self.of = Some((compiled.design().clone(), language, mode));
            let compiled = compiled.clone();
            self.map.start(waker(ui.ctx()), move || {
                (compiled.design().clone(), Map::new(&compiled.in_language(language), mode))
            });
        }
        if self.map.poll(notices) {
            self.stage.forget_map();
        }
    }

    /// `running` is the index of the page that Play shows, if it shows one.
    pub fn show(
        &mut self,
        ui: &mut Ui,
        editor: &mut Editor,
        view: &mut ViewState,
        running: Option<usize>,
        commands: &mut Commands,
        notices: &mut Notices,
    ) {
        let frame = Frame::side_top_panel(ui.style()).inner_margin(Margin::symmetric(8, 4));
        Panel::top("map bar").frame(frame).show(ui, |ui| self.show_bar(ui, editor, commands));
        let space = ui.available_rect_before_wrap();
        ui.painter().rect_filled(space, 0, theme::colours(ui).stage);
        let Some((design, map)) = &self.map.value else {
            ui.put(space, Spinner::new());
            return;
        };
        // Just after an edit, the map is still that of a design whose pages may have other indices.
        let on_map = |page: usize| design.page_index(editor.design().pages.get(page)?.id);
        let highlights =
            Highlights { current: on_map(editor.page_index()), running: running.and_then(on_map) };
        let gesture = self.stage.show(ui, map, highlights);
        match gesture.filter(|_| design.is_shared_with(editor.design())) {
            Some(Gesture::Edit(Spot { page, item })) => {
                match item {
                    Some(item) => editor.go_to_item(page, item),
                    None => editor.go_to_page(page),
                }
                view.workspace = Workspace::Design;
            }
            Some(Gesture::Link(Way { from, item, to })) => {
                editor.show_page(from);
                editor.link_item(item, to);
                self.stage.stay_on(from);
                let name = &editor.page().items[usize::from(item)].name;
                notices.success(format!("\"{name}\" now opens \"{}\".", design.pages[to].name));
            }
            None => {}
        }
    }

    fn show_bar(&self, ui: &mut Ui, editor: &mut Editor, commands: &mut Commands) {
        ui.spacing_mut().interact_size.y = 26.0;
        ui.spacing_mut().combo_width = 0.0;
        ui.horizontal_wrapped(|ui| {
            bar::language(ui, editor);
            commands.switch(ui, Action::PlayBesideMap, Action::PlayBesideMap.entry().label);
            ui.separator();
            commands.add(ui, Action::Export(Export::Map), Button::new("Export SVG…"));
            commands.add(ui, Action::Export(Export::Review), Button::new("Review copy…"));
            bar::zoom_buttons(ui, commands, self.stage.camera.label(), "Zoom to fit");
        });
    }
}

#[cfg(test)]
impl MapRoom {
    pub fn is_busy(&self) -> bool {
        self.map.is_busy()
    }

    pub fn map(&self) -> &Map {
        &self.map.value.as_ref().unwrap().1
    }
}
