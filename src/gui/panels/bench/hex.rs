//! The RAM and the registers in hex, coloured and annotated by the walk.

use eframe::egui::{
    Align2, Pos2, Rect, Response, RichText, Role, ScrollArea, Sense, Stroke, StrokeKind, TextStyle,
    Ui, Vec2, WidgetInfo, vec2,
};

use super::colour_of;
use super::hex_keys::{Keys, ROW_BYTES, row_of, row_start, rows};
use crate::bench::{self, Moment};
use crate::chip::{Address, WordKind};
use crate::gui::state::{Notices, OpenBench, Pointed, ViewState};
use crate::gui::widgets::{self, theme};

const BYTE: Vec2 = vec2(20.0, 16.0);
const ADDRESS_WIDTH: f32 = 36.0;

#[derive(Default)]
pub struct Hex {
    keys: Keys,
}

impl Hex {
    pub fn show(
        &mut self,
        ui: &mut Ui,
        open: &mut OpenBench,
        view: &mut ViewState,
        notices: &mut Notices,
    ) {
        let chip = open.bench.chip();
        ui.spacing_mut().item_spacing.y = 0.0;
        let area =
            ScrollArea::both().min_scrolled_height(BYTE.y).id_salt("bench hex").auto_shrink(false);
        area.show_rows(ui, BYTE.y, rows(chip), |ui, visible| {
            widgets::reveal_row(ui, Some(row_of(chip, open.cursor())), visible.start, BYTE.y);
            let width = ui.available_width().max(ADDRESS_WIDTH + f32::from(ROW_BYTES) * BYTE.x);
            let size = vec2(width, visible.len() as f32 * BYTE.y);
            let (rect, _) = ui.allocate_exact_size(size, Sense::hover());
            let response = ui.interact(rect, ui.scope_id().with("bytes"), Sense::click_and_drag());
            response.widget_info(|| WidgetInfo::labeled(Role::Canvas, true, "Bytes in hex"));
            let has_keyboard = !view.is_under_dialog && widgets::hold_keyboard(ui, &response);
            if has_keyboard {
                self.keys.take(ui, open, notices);
            }
            let address_at = |point: Pos2| {
                let place = (point - rect.min - vec2(ADDRESS_WIDTH, 0.0)) / BYTE;
                let row = visible.start + place.y.max(0.0) as usize;
                let is_inside = (0.0..ROW_BYTES.into()).contains(&place.x) && row < rows(chip);
                is_inside.then(|| row_start(chip, row) + place.x as u16)
            };
            point(ui, open, view, response, address_at);
            let now = open.now();
            for (index, row) in visible.clone().enumerate() {
                let corner = rect.min + vec2(ADDRESS_WIDTH, index as f32 * BYTE.y);
                self.paint_row(ui, open, &now, corner, row_start(chip, row));
            }
        });
    }

    fn paint_row(&self, ui: &Ui, open: &OpenBench, now: &Moment, corner: Pos2, start: Address) {
        let (chip, colours, painter) = (now.image.chip(), theme::colours(ui), ui.painter());
        let font = TextStyle::Monospace.resolve(ui.style());
        let middle = corner + vec2(0.0, BYTE.y / 2.0);
        let label = format!("{start:04X}");
        painter.text(
            middle - vec2(5.0, 0.0),
            Align2::RIGHT_CENTER,
            label,
            font.clone(),
            colours.faint,
        );
        let is_register = start >= chip.memory_map().ram_bytes;
        let addresses = start..start + ROW_BYTES;
        for address in addresses.clone().filter(|&address| bench::is_writable(chip, address)) {
            let place = corner + vec2(f32::from(address - start) * BYTE.x, 0.0);
            let rect = Rect::from_min_size(place, BYTE);
            let kind = now.annotations.role(address).map(|role| role.kind());
            let kind = kind.or(is_register.then_some(WordKind::Register(start)));
            let (fill, ink) = match kind {
                _ if open.selection().contains(&address) => (colours.accent, colours.on_accent),
                Some(kind) => {
                    (colours.stage.lerp_to_gamma(colour_of(kind, colours), 0.4), colours.text)
                }
                None => (colours.stage, colours.faint),
            };
            let text = match (self.keys.first_digit_at(address), now.image.get(address)) {
                (Some(digit), _) => format!("{digit:X}_"),
                (None, Some(byte)) => format!("{byte:02X}"),
                (None, None) => "··".into(),
            };
            painter.rect_filled(rect, 0, fill);
            painter.text(rect.center(), Align2::CENTER_CENTER, text, font.clone(), ink);
            if address == open.cursor() {
                painter.rect_stroke(rect, 0, Stroke::new(1.5, colours.text), StrokeKind::Inside);
            }
        }
        let note = match addresses.clone().find_map(|address| now.annotations.role(address)) {
            Some(_) => bench::describe(addresses, &now.annotations, &now.memory),
            None if is_register => "registers".into(),
            None => return,
        };
        let left = middle + vec2(f32::from(ROW_BYTES) * BYTE.x + 10.0, 0.0);
        let width = ui.max_rect().right() - left.x;
        if width > 30.0 {
            widgets::paint_text(ui, left, width, RichText::new(note).small().weak());
        }
    }
}

/// Pointing at a byte names it and marks it on the screen. A click or a drag selects.
fn point(
    ui: &Ui,
    open: &mut OpenBench,
    view: &mut ViewState,
    response: Response,
    address_at: impl Fn(Pos2) -> Option<Address>,
) {
    let (is_pressed, is_shifted) =
        ui.input(|input| (input.pointer.any_pressed(), input.modifiers.shift));
    if let Some(address) = response.interact_pointer_pos().and_then(&address_at) {
        open.move_cursor(address, is_shifted || !is_pressed);
    } else if let Some(address) = response.hover_pos().and_then(address_at) {
        let now = open.now();
        let words = bench::describe(address..address + 1, &now.annotations, &now.memory);
        view.point_at(Pointed::Byte(address));
        response.on_hover_text_at_pointer(format!("{address:04X}: {words}"));
    }
}
