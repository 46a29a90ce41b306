//! The list of pages, with live thumbnails.

use std::collections::HashMap;
use std::sync::{Arc, Weak};

use eframe::egui::{Rect, Response, RichText, ScrollArea, Sense, Stroke, Ui, vec2};

use crate::compile::{EncodedPage, View};
use crate::design::PageId;
use crate::edit::Editor;
use crate::gui::state::{Action, Derived, Vertical};
use crate::gui::widgets::menu_thumbnail::{self, MenuThumbnail};
use crate::gui::widgets::theme::Icon;
use crate::gui::widgets::{self, Commands, detail, theme};

const PADDING: f32 = 5.0;
const CAPTION_HEIGHT: f32 = 22.0;
const BADGE_WIDTH: f32 = 44.0;
const ABOUT_LOADS: &str = "The pages of one load are in the chip's RAM together, so one register write turns from one \
     to another. A page of another load is sent when it opens.";

struct Thumbnail {
    of: Weak<EncodedPage>,
    picture: MenuThumbnail,
}

#[derive(Default)]
pub struct PageList {
    /// The thumbnails of only the pages that are in view.
    thumbnails: HashMap<PageId, Thumbnail>,
}

/// The index of the page that is being dragged.
struct Dragged(usize);

impl PageList {
    pub fn show(
        &mut self,
        ui: &mut Ui,
        editor: &mut Editor,
        derived: &Derived,
        commands: &mut Commands,
    ) {
        let shown = derived.shown().view.page;
        let pages = &derived.compiled().design().pages;
        let width = ui.available_width() - ui.spacing().scroll.allocated_width();
        let picture_height = (width - 2.0 * PADDING) * menu_thumbnail::SHAPE;
        let size = vec2(width, picture_height + PADDING + CAPTION_HEIGHT);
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
                    let space =
                        entry.rect.shrink(PADDING).with_max_y(entry.rect.bottom() - CAPTION_HEIGHT);
                    let mut thumbnail = self.thumbnail(derived, index);
                    thumbnail.picture.paint(ui.painter(), space);
                    in_view.insert(pages[index].id, thumbnail);
                    caption(ui, space, derived, index);
                    if pages[index].popup {
                        entry = entry.on_hover_text("A pop-up, which covers the menu for a while");
                    }
                    if detail::shows_bytes(ui) && derived.loads().count > 1 {
                        entry = entry.on_hover_text(ABOUT_LOADS);
                    }
                    interact(ui, editor, commands, &entry, index);
                }
            },
        );
        self.thumbnails = in_view;
    }

    fn thumbnail(&mut self, derived: &Derived, page: usize) -> Thumbnail {
        let compiled = derived.compiled();
        let of = Arc::downgrade(compiled.page(page));
        let preview = || derived.preview_of(View { page, mode: 0 });
        let Some(mut known) = self.thumbnails.remove(&compiled.design().pages[page].id) else {
            return Thumbnail { of, picture: MenuThumbnail::new(preview()) };
        };
        if !known.of.ptr_eq(&of) {
            known.picture.replace(preview());
        }
        Thumbnail { of, ..known }
    }
}

/// Writes below the `picture` the page's name, a mark if it is a pop-up, and for the engineer its
/// load, where there are several.
fn caption(ui: &Ui, picture: Rect, derived: &Derived, index: usize) {
    let compiled = derived.compiled();
    let badge = if compiled.fits(index) {
        let loads = detail::shows_bytes(ui).then(|| derived.loads()).filter(|own| own.count > 1);
        let load = loads.and_then(|loads| loads.of_page[index]);
        load.map(|load| RichText::new(format!("load {}", load + 1)).weak())
    } else {
        Some(RichText::new("no room").color(theme::colours(ui).error))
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
    let page = &compiled.design().pages[index];
    let mark = page.popup.then(|| theme::icon(Icon::PictureInPicture2) + " ");
    widgets::paint_text(ui, line, name_width, mark.unwrap_or_default() + &page.name);
}

fn interact(ui: &Ui, editor: &mut Editor, commands: &mut Commands, entry: &Response, index: usize) {
    if entry.clicked() || entry.secondary_clicked() || entry.drag_started() {
        editor.show_page(index);
    }
    if entry.double_clicked() {
        commands.asked.push(Action::RenamePage);
    }
    entry.dnd_set_drag_payload(Dragged(index));
    if let Some(from) =
        entry.dnd_hover_payload::<Dragged>().map(|dragged| dragged.0).filter(|&from| from != index)
    {
        let y = if from < index { entry.rect.bottom() + 2.0 } else { entry.rect.top() - 2.0 };
        ui.painter().hline(entry.rect.x_range(), y, Stroke::new(2.0, theme::colours(ui).accent));
    }
    if let Some(dragged) = entry.dnd_release_payload::<Dragged>() {
        editor.move_page_in_list(dragged.0, index);
    }
    entry.context_menu(|ui| {
        let moves = [Vertical::Up, Vertical::Down].map(Action::MovePage);
        commands.menu_items(
            ui,
            [Action::AddPage, Action::DuplicatePage, Action::RenamePage, Action::DeletePage]
                .into_iter()
                .chain(moves),
        );
        ui.separator();
        commands.menu_item(ui, Action::MakeMaster);
    });
}
