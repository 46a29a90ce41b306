//! The list of pages, with live thumbnails, grouped by load.

use std::collections::HashMap;
use std::sync::{Arc, Weak};

use eframe::egui::{Rect, Response, RichText, ScrollArea, Sense, Sides, Stroke, Ui, vec2};

use crate::compile::{Compiled, EncodedPage, View};
use crate::design::PageId;
use crate::gui::actions::{Action, Vertical};
use crate::gui::desk::Desk;
use crate::gui::theme;
use crate::gui::widgets::{self, monitor, monitor::Monitor};
use crate::preview::Preview;

const PADDING: f32 = 5.0;
const CAPTION_HEIGHT: f32 = 22.0;
const BADGE_WIDTH: f32 = 44.0;
const ABOUT_LOADS: &str =
    "The pages of one load are in RAM together, so one register write turns from one to another.";

struct Thumbnail {
    of: Weak<EncodedPage>,
    preview: Preview,
    monitor: Monitor<()>,
}

#[derive(Default)]
pub struct PageList {
    /// Only of the pages that are in view.
    thumbnails: HashMap<PageId, Thumbnail>,
}

/// The index of the page that is being dragged.
struct Dragged(usize);

impl PageList {
    pub fn show(&mut self, ui: &mut Ui, desk: &mut Desk) {
        desk.work.sync();
        let buttons = [Action::DeletePage, Action::DuplicatePage, Action::AddPage];
        Sides::new().height(26.0).show(
            ui,
            |ui| widgets::caption(ui, "Pages"),
            |ui| desk.commands.icons(ui, buttons),
        );

        let compiled = desk.work.compiled().clone();
        let shown = desk.work.shown().view.page;
        let pages = &compiled.design().pages;
        let width = ui.available_width() - ui.spacing().scroll.allocated_width();
        let size = vec2(width, (width - 2.0 * PADDING) * 0.75 + PADDING + CAPTION_HEIGHT);
        let mut in_view = HashMap::new();
        ScrollArea::vertical().auto_shrink(false).show_rows(
            ui,
            size.y,
            pages.len(),
            |ui, visible| {
                widgets::reveal_row(ui, Some(shown), visible.start, size.y);
                for index in visible {
                    let name = format!("Page {}", pages[index].name);
                    let mut entry = widgets::painted_button(
                        ui,
                        size,
                        Sense::click_and_drag(),
                        &name,
                        index == shown,
                    );
                    widgets::paint_entry(ui, &entry, index == shown);
                    let room =
                        entry.rect.shrink(PADDING).with_max_y(entry.rect.bottom() - CAPTION_HEIGHT);
                    let mut thumbnail = self.thumbnail(&compiled, index);
                    let rect =
                        monitor::fit(ui.painter(), room, thumbnail.preview.screen.window.aspect);
                    thumbnail.monitor.paint(
                        ui.painter(),
                        rect,
                        &desk.backdrop,
                        ((), &thumbnail.preview),
                        0,
                    );
                    in_view.insert(pages[index].id, thumbnail);
                    caption(ui, room, &compiled, index);
                    if compiled.loads().len() > 1 {
                        entry = entry.on_hover_text(ABOUT_LOADS);
                    }
                    interact(ui, desk, &entry, index);
                }
            },
        );
        self.thumbnails = in_view;
    }

    fn thumbnail(&mut self, compiled: &Compiled, page: usize) -> Thumbnail {
        let of = Arc::downgrade(compiled.page(page));
        let known = self
            .thumbnails
            .remove(&compiled.design().pages[page].id)
            .filter(|known| known.of.ptr_eq(&of));
        known.unwrap_or_else(|| Thumbnail {
            of,
            preview: Preview::of_page(compiled, View { page, mode: 0 }),
            monitor: Monitor::default(),
        })
    }
}

/// Below the `picture`: the page's name, and its load where there are several.
fn caption(ui: &Ui, picture: Rect, compiled: &Compiled, index: usize) {
    let loads = compiled.loads();
    let badge = match loads.iter().position(|load| load.pages.contains(&index)) {
        _ if !compiled.fits(index) => {
            Some(RichText::new("no room").color(theme::colours(ui).error))
        }
        Some(load) if loads.len() > 1 => Some(RichText::new(format!("load {}", load + 1)).weak()),
        _ => None,
    };
    let line = picture.left_bottom() + vec2(0.0, CAPTION_HEIGHT / 2.0);
    let mut name_width = picture.width();
    if let Some(badge) = badge {
        name_width -= BADGE_WIDTH;
        widgets::paint_text(
            ui,
            line + vec2(name_width + 2.0, 0.0),
            BADGE_WIDTH + 2.0,
            badge.small(),
        );
    }
    widgets::paint_text(ui, line, name_width, &compiled.design().pages[index].name);
}

fn interact(ui: &Ui, desk: &mut Desk, entry: &Response, index: usize) {
    if entry.clicked() || entry.secondary_clicked() || entry.drag_started() {
        desk.work.editor.show_page(index);
    }
    if entry.double_clicked() {
        desk.commands.asked.push(Action::RenamePage);
    }
    entry.dnd_set_drag_payload(Dragged(index));
    if let Some(from) =
        entry.dnd_hover_payload::<Dragged>().map(|dragged| dragged.0).filter(|&from| from != index)
    {
        let y = if from < index { entry.rect.bottom() + 2.0 } else { entry.rect.top() - 2.0 };
        ui.painter().hline(entry.rect.x_range(), y, Stroke::new(2.0, theme::colours(ui).accent));
    }
    if let Some(dragged) = entry.dnd_release_payload::<Dragged>() {
        desk.work.editor.move_page_in_list(dragged.0, index);
    }
    entry.context_menu(|ui| {
        let moves = [Vertical::Up, Vertical::Down].map(Action::MovePage);
        desk.commands.menu_items(
            ui,
            [Action::AddPage, Action::DuplicatePage, Action::RenamePage, Action::DeletePage]
                .into_iter()
                .chain(moves),
        );
    });
}
