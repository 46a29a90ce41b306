//! The map in the middle of the window, and what the pointer does to it.

use eframe::egui::{
    CursorIcon, PointerButton, Pos2, Rect, Response, Role, Sense, Ui, WidgetInfo, vec2,
};

use super::camera::Camera;
use super::drawing::{Drawing, Emphasis, rect_of};
use crate::design::menu::ItemIndex;
use crate::gui::widgets::monitor::Cached;
use crate::gui::widgets::theme;
use crate::map::{Card, Map, Way};

/// A page of the map, and maybe one of its items.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Spot {
    pub page: usize,
    pub item: Option<ItemIndex>,
}

/// What the user has asked for with the pointer.
pub enum Gesture {
    Edit(Spot),
    Link(Way),
}

/// The pages that stand out, by their indices.
#[derive(Clone, Copy)]
pub struct Highlights {
    pub current: Option<usize>,
    pub running: Option<usize>,
}

#[derive(Default)]
pub struct Stage {
    pub camera: Camera,
    /// One for each card. A picture is sent to the graphics card when it first comes into view.
    textures: Vec<Cached<()>>,
    /// The page and the item that a link is being dragged from.
    dragged: Option<(usize, ItemIndex)>,
    /// The page that the view last went to.
    revealed: Option<usize>,
}

impl Stage {
    /// Forgets all that belongs to one map, for another to be shown.
    pub fn forget_map(&mut self) {
        self.textures.clear();
        self.dragged = None;
    }

    /// Keeps the view where it is, though `page` has become the current one.
    pub fn stay_on(&mut self, page: usize) {
        self.revealed = Some(page);
    }

    pub fn show(&mut self, ui: &mut Ui, map: &Map, highlights: Highlights) -> Option<Gesture> {
        let rect = ui.available_rect_before_wrap();
        let ground = ui.interact(rect, ui.scope_id().with("map"), Sense::click_and_drag());
        ground.widget_info(|| WidgetInfo::labeled(Role::Canvas, true, "Map of the menu"));
        let pointer = ui.input(|input| input.pointer.latest_pos());
        let pointer = pointer.filter(|_| ui.rect_contains_pointer(rect));
        self.move_camera(ui, &ground, map, highlights.running.or(highlights.current), pointer);

        let to_window = self.camera.transform(rect);
        let drawing =
            Drawing { painter: ui.painter_at(rect), colours: theme::colours(ui), to_window };
        let spot_at = |place: Pos2| spot_at(map, to_window.inverse() * place);
        let pointed = pointer.and_then(spot_at);
        if ground.drag_started_by(PointerButton::Primary) {
            let origin = ui.input(|input| input.pointer.press_origin()).and_then(spot_at);
            self.dragged = origin.and_then(|spot| Some((spot.page, spot.item?)));
        }
        let link =
            self.dragged.zip(pointed).map(|((from, item), to)| Way { from, item, to: to.page });
        let link = link.filter(|way| way.from != way.to);

        let mut gesture = link.filter(|_| ground.drag_stopped()).map(Gesture::Link);
        self.textures.resize_with(map.cards.len(), Cached::default);
        for (page, (card, texture)) in map.cards.iter().zip(&mut self.textures).enumerate() {
            let frame = drawing.place(card.frame).intersect(rect);
            if !frame.is_positive() {
                continue;
            }
            let button = page_button(ui, frame, page, card, highlights.running == Some(page));
            let own_spot = pointed.filter(|spot| spot.page == page);
            let is_lit = highlights.running == Some(page) || link.is_some_and(|way| way.to == page);
            let emphasis = if is_lit {
                Emphasis::Lit
            } else if own_spot.is_some() || button.has_focus() {
                Emphasis::Pointed
            } else if highlights.running.or(highlights.current) == Some(page) {
                Emphasis::Current
            } else {
                Emphasis::None
            };
            drawing.card(card, texture, emphasis);
            if button.clicked() {
                gesture = Some(Gesture::Edit(own_spot.unwrap_or(Spot { page, item: None })));
            }
        }
        self.draw_links(ui, &drawing, map, pointed);
        if !ground.dragged() {
            self.dragged = None;
        }
        gesture
    }

    fn move_camera(
        &mut self,
        ui: &Ui,
        ground: &Response,
        map: &Map,
        page: Option<usize>,
        pointer: Option<Pos2>,
    ) {
        let size = vec2(map.extent.width, map.extent.height);
        self.camera.confine(ground.rect, size);
        if let Some(pointer) = pointer {
            self.camera.follow_wheel(ui, ground.rect, pointer);
        }
        if self.dragged.is_none() && !ground.drag_started() {
            self.camera.pan(ground.drag_delta());
        }
        // The room opens on the whole map, and from then on follows the page.
        let has_turned = self.revealed.is_some() && self.revealed != page;
        if let Some(card) = page.filter(|_| has_turned).and_then(|page| map.cards.get(page)) {
            self.camera.reveal(ground.rect, rect_of(card.frame));
        }
        self.revealed = page;
        self.camera.confine(ground.rect, size);
    }

    /// Draws the arrows, with those of what is pointed at on top, and the one that is being dragged.
    fn draw_links(&self, ui: &Ui, drawing: &Drawing, map: &Map, pointed: Option<Spot>) {
        let dragged = self.dragged.map(|(page, item)| Spot { page, item: Some(item) });
        let spot = dragged.or(pointed);
        let is_picked_out = |way: Way| match spot {
            Some(Spot { page, item: Some(item) }) => (way.from, way.item) == (page, item),
            Some(Spot { page, item: None }) => way.from == page || way.to == page,
            None => false,
        };
        for on_top in [false, true] {
            for arrow in map.arrows.iter().filter(|arrow| is_picked_out(arrow.way) == on_top) {
                drawing.arrow(arrow, on_top);
            }
        }
        let area_of = |spot: Spot| map.cards[spot.page].items.get(&spot.item?).copied();
        if let Some(area) = spot.and_then(area_of) {
            drawing.outline_item(area);
            if let Some(pointer) = dragged.and(ui.input(|input| input.pointer.latest_pos())) {
                drawing.loose_link(area, pointer);
                ui.ctx().set_cursor_icon(CursorIcon::Grabbing);
            }
        }
    }
}

/// Makes a card a control, which the keyboard and a screen reader can reach.
fn page_button(ui: &Ui, frame: Rect, page: usize, card: &Card, is_running: bool) -> Response {
    let button = ui.interact(frame, ui.scope_id().with(("card", page)), Sense::click());
    button.widget_info(|| {
        let state = if is_running { ", open in Play" } else { "" };
        WidgetInfo::labeled(Role::Button, true, format!("{} on the map{state}", card.name))
    });
    button.on_hover_cursor(CursorIcon::PointingHand)
}

fn spot_at(map: &Map, point: Pos2) -> Option<Spot> {
    let page = map.cards.iter().position(|card| rect_of(card.frame).contains(point))?;
    let item = map.cards[page].items.iter().find(|&(_, &area)| rect_of(area).contains(point));
    Some(Spot { page, item: item.map(|(&item, _)| item) })
}
