//! The open design against a file: what has changed, in words and in pictures.

mod parts;

use std::path::PathBuf;
use std::sync::Arc;

use eframe::egui::{self, Align, Button, Layout, ScrollArea, Ui, Vec2, vec2};
use parts::{show_changes, show_shot};

use crate::design::{Design, file};
use crate::diff::{Diff, Edit, PageDiff, Scene, Shot};
use crate::gui::state::{sentence, waker};
use crate::gui::widgets::modal::{self, Flow, buttons};
use crate::gui::widgets::monitor::Cached;
use crate::gui::widgets::{self, theme};
use crate::util::FileError;
use crate::util::task::Task;

const LARGEST: Vec2 = vec2(1180.0, 820.0);
const LIST_WIDTH: f32 = 190.0;

pub struct Compare {
    /// The file that stands for the old design.
    path: PathBuf,
    comparing: Task<Result<Diff, FileError>>,
    result: Option<Result<Arc<Diff>, String>>,
    /// The index of the page in view among those that differ, or `None` for the whole design.
    chosen: Option<usize>,
    drawing: Task<Vec<[Option<Shot>; 2]>>,
    /// The pictures of the chosen page's scenes, once they are drawn.
    pictures: Vec<[Option<ShownShot>; 2]>,
}

/// A picture with its texture.
type ShownShot = (Shot, Cached<()>);

/// What the user wants beside reading.
pub enum CompareWish {
    /// To edit the page of this name, where the scene shows it.
    GoTo(String, Box<Scene>),
    SaveHtml(Arc<Diff>),
}

impl Compare {
    pub fn new(path: PathBuf, design: Design, ctx: &egui::Context) -> Self {
        let old = path.clone();
        let comparing =
            Task::spawn(waker(ctx), move |_| Ok(Diff::new(&file::open(&old)?, &design)));
        let (drawing, pictures) = Default::default();
        Self { path, comparing, result: None, chosen: None, drawing, pictures }
    }

    pub fn title(&self) -> String {
        format!("Changes from {}", self.file_name())
    }

    pub fn file_name(&self) -> String {
        self.path.file_name().unwrap_or_default().display().to_string()
    }

    pub fn show(&mut self, ui: &mut Ui) -> Flow<CompareWish> {
        self.poll(ui.ctx());
        let mut wish = None;
        ui.set_min_width(360.0);
        match self.result.clone() {
            None => _ = ui.label("Comparing…"),
            Some(Err(cause)) => _ = ui.colored_label(theme::colours(ui).error, cause),
            Some(Ok(diff)) if diff.is_empty() => {
                ui.label("No difference: the two look and behave the same.");
            }
            Some(Ok(diff)) => wish = self.show_diff(ui, &diff),
        }
        let is_closed = buttons(ui, |ui| {
            let is_closed = ui.add(widgets::main_button(ui, "Close")).clicked();
            if let Some(Ok(diff)) = &self.result
                && !diff.is_empty()
                && ui.button("Save as HTML…").clicked()
            {
                wish = Some(CompareWish::SaveHtml(diff.clone()));
            }
            is_closed
        });
        wish.map_or(Flow::close_if(is_closed), Flow::Answer)
    }

    fn poll(&mut self, ctx: &egui::Context) {
        match self.comparing.poll() {
            Some(Ok(Ok(diff))) => {
                let diff = Arc::new(diff);
                self.choose(ctx, &diff, diff.changes.is_empty().then_some(0));
                self.result = Some(Ok(diff));
            }
            Some(Ok(Err(error))) => self.result = Some(Err(error.to_string())),
            Some(Err(panic)) => self.result = Some(Err(sentence(panic))),
            None => {}
        }
        match self.drawing.poll() {
            Some(Ok(scenes)) => {
                let with_texture = |shot: Option<Shot>| Some((shot?, Cached::default()));
                self.pictures = scenes.into_iter().map(|shots| shots.map(with_texture)).collect();
            }
            Some(Err(panic)) => self.result = Some(Err(sentence(panic))),
            None => {}
        }
    }

    fn choose(&mut self, ctx: &egui::Context, diff: &Arc<Diff>, page: Option<usize>) {
        self.chosen = page;
        self.pictures.clear();
        let diff = diff.clone();
        self.drawing = Task::spawn(waker(ctx), move |_| {
            let scenes = page.and_then(|page| diff.pages.get(page)).map(|page| &page.scenes);
            scenes.into_iter().flatten().map(|scene| diff.shots(scene)).collect()
        });
    }

    fn show_diff(&mut self, ui: &mut Ui, diff: &Arc<Diff>) -> Option<CompareWish> {
        /// The height of the summary and of the buttons.
        const AROUND: f32 = 76.0;
        let size = modal::largest_body(ui.ctx()).min(LARGEST) - vec2(0.0, AROUND);
        ui.set_width(size.x);
        ui.label(diff.summary());
        ui.separator();
        let body = ui.allocate_ui_with_layout(size, Layout::left_to_right(Align::Min), |ui| {
            ui.set_min_size(size);
            let down = Layout::top_down_justified(Align::Min);
            ui.allocate_ui_with_layout(vec2(LIST_WIDTH, size.y), down, |ui| {
                self.show_list(ui, diff);
            });
            ui.separator();
            let area = ScrollArea::vertical().id_salt(self.chosen).auto_shrink(false);
            let details = |ui: &mut Ui| match self.chosen {
                Some(page) => self.show_page(ui, &diff.pages[page]),
                None => {
                    show_changes(ui, &diff.changes);
                    None
                }
            };
            ui.vertical(|ui| area.show(ui, details).inner).inner
        });
        body.inner
    }

    fn show_list(&mut self, ui: &mut Ui, diff: &Arc<Diff>) {
        let first_page = usize::from(!diff.changes.is_empty());
        let (height, count) = (ui.spacing().interact_size.y, first_page + diff.pages.len());
        let area = ScrollArea::vertical().id_salt("pages").auto_shrink(false);
        area.show_rows(ui, height, count, |ui, rows| {
            for page in rows.map(|row| row.checked_sub(first_page)) {
                let label = match page.map(|page| &diff.pages[page]) {
                    None => "Whole design".into(),
                    Some(page) => format!("{} ({})", page.name, page.edit),
                };
                let is_chosen = page == self.chosen;
                if ui.add(Button::selectable(is_chosen, label).truncate()).clicked() && !is_chosen {
                    self.choose(ui.ctx(), diff, page);
                }
            }
        });
    }

    fn show_page(&mut self, ui: &mut Ui, page: &PageDiff) -> Option<CompareWish> {
        let can_go = page.edit != Edit::Removed;
        let mut target = None;
        ui.horizontal(|ui| {
            ui.strong(page.heading());
            if can_go && ui.button("Go to the page").clicked() {
                target = page.scenes.first();
            }
        });
        show_changes(ui, &page.changes);
        for (scene, pictures) in page.scenes.iter().zip(&mut self.pictures) {
            ui.add_space(8.0);
            ui.columns(2, |columns| {
                for ((ui, side), picture) in
                    columns.iter_mut().zip(["Before", "After"]).zip(pictures)
                {
                    let colon = if scene.caption.is_empty() { "" } else { ": " };
                    let name = format!("{side}{colon}{}", scene.caption);
                    ui.weak(&name);
                    match picture {
                        Some((shot, texture)) => {
                            if show_shot(ui, &name, shot, texture, can_go) {
                                target = Some(scene);
                            }
                        }
                        None => _ = ui.weak("No such page"),
                    }
                }
            });
        }
        target.map(|scene| CompareWish::GoTo(page.name.clone(), Box::new(scene.clone())))
    }
}
