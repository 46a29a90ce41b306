//! The RAM as rows of hex bytes.

use std::ops::Range;

use eframe::egui::{
    Align2, Rect, Role, ScrollArea, Sense, Stroke, StrokeKind, TextStyle, Ui, Vec2, WidgetInfo,
    vec2,
};

use super::ram::{Ram, link};
use super::typing;
use crate::chip::Address;
use crate::edit::Editor;
use crate::gui::state::{Derived, ViewState};
use crate::gui::widgets::{self, Commands, theme};

const ROW_BYTES: u16 = 16;
const BYTE: Vec2 = vec2(20.0, 16.0);
const ADDRESS_WIDTH: f32 = 36.0;
const WIDTH: f32 = ADDRESS_WIDTH + ROW_BYTES as f32 * BYTE.x;

pub fn show(
    ui: &mut Ui,
    editor: &mut Editor,
    view: &mut ViewState,
    derived: &Derived,
    commands: &mut Commands,
    ram: &Ram,
) {
    ui.set_width(WIDTH + 8.0);
    ui.spacing_mut().item_spacing.y = 0.0;
    let rows = ram.colours.len() / usize::from(ROW_BYTES);
    let id = ui.scope_id().with("bytes");
    ScrollArea::vertical().id_salt("hex").auto_shrink(false).show_rows(
        ui,
        BYTE.y,
        rows,
        |ui, visible| {
            let typed_at = view.byte.filter(|_| ui.memory(|memory| memory.has_focus(id)));
            let is_pointing_here = ui.rect_contains_pointer(ui.clip_rect());
            let first_lit = ram.lit.first().filter(|_| !is_pointing_here).map(|lit| lit.start);
            let wanted_row = typed_at.or(first_lit).map(|at| usize::from(at / ROW_BYTES));
            widgets::reveal_row(ui, wanted_row.filter(|&row| row < rows), visible.start, BYTE.y);
            let size = vec2(WIDTH, visible.len() as f32 * BYTE.y);
            let (rect, _) = ui.allocate_exact_size(size, Sense::hover());
            let response = ui.interact(rect, id, Sense::click());
            response.widget_info(|| WidgetInfo::labeled(Role::Canvas, true, "Bytes of the RAM"));
            let digit = typing::take_keys(&response, ROW_BYTES, editor, view, derived, commands);

            let addresses = visible.start as u16 * ROW_BYTES..visible.end as u16 * ROW_BYTES;
            let mut hovered = None;
            for (address, byte) in byte_rects(rect, addresses) {
                let is_chosen = view.byte == Some(address);
                paint_byte(ui, byte, address, digit.filter(|_| is_chosen), derived, ram);
                let is_hovered = response.hover_pos().is_some_and(|point| byte.contains(point));
                if is_hovered || is_chosen {
                    let width = if is_chosen && response.has_focus() { 2.0 } else { 1.0 };
                    let stroke = Stroke::new(width, theme::colours(ui).text);
                    ui.painter().rect_stroke(byte, 0, stroke, StrokeKind::Inside);
                }
                hovered = hovered.or(is_hovered.then_some(address));
            }
            link(editor, view, derived, response, hovered);
        },
    );
}

/// Where each byte is, in rows that start at the top of `rect`.
fn byte_rects(rect: Rect, addresses: Range<Address>) -> impl Iterator<Item = (Address, Rect)> {
    addresses.zip(0..).map(move |(address, index): (_, u16)| {
        let place = vec2((index % ROW_BYTES).into(), (index / ROW_BYTES).into());
        (address, Rect::from_min_size(rect.min + vec2(ADDRESS_WIDTH, 0.0) + place * BYTE, BYTE))
    })
}

/// Paints a byte, or the first `digit` that has been typed over it. A row's first has its address.
fn paint_byte(
    ui: &Ui,
    rect: Rect,
    address: Address,
    digit: Option<u8>,
    derived: &Derived,
    ram: &Ram,
) {
    let (colours, font) = (theme::colours(ui), TextStyle::Monospace.resolve(ui.style()));
    if address.is_multiple_of(ROW_BYTES) {
        let (end, text) = (rect.left_center() - vec2(5.0, 0.0), format!("{address:04X}"));
        ui.painter().text(end, Align2::RIGHT_CENTER, text, font.clone(), colours.faint);
    }
    let (fill, ink) = if ram.is_lit(address) {
        (colours.accent, colours.on_accent)
    } else {
        (ram.colours[usize::from(address)], colours.text)
    };
    ui.painter().rect_filled(rect, 0, fill);
    let (text, ink) = match (digit, derived.shown().linked.image.get(address)) {
        (Some(digit), _) => (format!("{digit:X}_"), ink),
        (None, Some(value)) => (format!("{value:02X}"), ink),
        (None, None) => ("··".into(), colours.faint),
    };
    ui.painter().text(rect.center(), Align2::CENTER_CENTER, text, font, ink);
}
