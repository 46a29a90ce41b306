//! The RAM as a map and as hex bytes, coloured by owner, and the registers decoded. Both are linked
//! with the canvas.

use std::ops::Range;

use eframe::egui::{
    Align2, Color32, Label, Rect, Response, RichText, Role, ScrollArea, Sense, Stroke, StrokeKind,
    TextStyle, Ui, Vec2, WidgetInfo, vec2,
};

use crate::chip::Address;
use crate::compile::Owner;
use crate::edit::Editor;
use crate::gui::state::{Derived, Pointed, ViewState, pointing};
use crate::gui::widgets;
use crate::gui::widgets::theme::{self, Colours};
use crate::signal::hex_bytes;

const ROW_BYTES: u16 = 16;
const BYTE: Vec2 = vec2(20.0, 16.0);
const ADDRESS_WIDTH: f32 = 36.0;
const MAP_COLUMNS: u16 = 32;

/// The colour of a byte's owner, where `None` stands for a free byte.
fn colour(owner: Option<Owner>, colours: &Colours) -> Color32 {
    match owner {
        Some(Owner::Descriptor { .. } | Owner::BlankTable) => colours.descriptors,
        Some(Owner::String { .. }) => colours.strings,
        Some(Owner::Glyph { .. }) => colours.glyphs,
        Some(Owner::Reserved) => colours.faint,
        None => colours.stage,
    }
}

/// Each byte's colour, and the bytes that are lit up.
struct Ram {
    colours: Vec<Color32>,
    lit: Vec<Range<Address>>,
}

impl Ram {
    fn new(ui: &Ui, editor: &Editor, view: &ViewState, derived: &Derived) -> Self {
        let colours = theme::colours(ui);
        let page = editor.focus().page;
        let mut bytes =
            vec![colour(None, colours); editor.design().chip().memory_map().ram_bytes.into()];
        // The page's own come last, and brighter, so that they win where bytes are shared.
        for is_own in [false, true] {
            for span in derived
                .shown()
                .linked
                .map
                .spans()
                .iter()
                .filter(|span| (span.owner.page() == Some(page)) == is_own)
            {
                let fill = colours.stage.lerp_to_gamma(
                    colour(Some(span.owner), colours),
                    if is_own { 0.55 } else { 0.25 },
                );
                for byte in bytes
                    .iter_mut()
                    .take(span.addresses.end.into())
                    .skip(span.addresses.start.into())
                {
                    *byte = fill;
                }
            }
        }
        Self { colours: bytes, lit: pointing::lit_addresses(editor, view, derived) }
    }

    fn is_lit(&self, address: Address) -> bool {
        self.lit.iter().any(|range| range.contains(&address))
    }
}

pub fn show(ui: &mut Ui, editor: &mut Editor, view: &mut ViewState, derived: &Derived) {
    let ram = Ram::new(ui, editor, view, derived);
    ui.horizontal_top(|ui| {
        ui.vertical(|ui| map(ui, editor, view, derived, &ram));
        ui.vertical(|ui| {
            ui.set_width(ADDRESS_WIDTH + f32::from(ROW_BYTES) * BYTE.x + 8.0);
            hex(ui, editor, view, derived, &ram);
        });
        ui.vertical(|ui| {
            ui.set_width(ui.available_width().max(150.0));
            ScrollArea::vertical().id_salt("registers").show(ui, |ui| registers(ui, derived));
        });
    });
}

fn map(ui: &mut Ui, editor: &mut Editor, view: &mut ViewState, derived: &Derived, ram: &Ram) {
    let rows = ram.colours.len() as u16 / 2 / MAP_COLUMNS;
    let pixels = ((ui.available_height() - 44.0) / f32::from(rows) * ui.pixels_per_point())
        .floor()
        .clamp(1.0, 12.0);
    let word = vec2(4.0, pixels / ui.pixels_per_point());
    let (rect, response) =
        ui.allocate_exact_size(word * vec2(MAP_COLUMNS.into(), rows.into()), Sense::click());
    response.widget_info(|| WidgetInfo::labeled(Role::Canvas, true, "Map of the RAM"));
    for index in 0..rows * MAP_COLUMNS {
        let fill = if ram.is_lit(2 * index) {
            theme::colours(ui).accent
        } else {
            ram.colours[usize::from(2 * index)]
        };
        let place = vec2((index % MAP_COLUMNS).into(), (index / MAP_COLUMNS).into());
        ui.painter().rect_filled(Rect::from_min_size(rect.min + place * word, word), 0, fill);
    }
    let place = response.hover_pos().map(|point| (point - rect.min) / word);
    link(
        editor,
        view,
        derived,
        response,
        place.map(|place| {
            2 * (place.y as u16 * MAP_COLUMNS + (place.x as u16).min(MAP_COLUMNS - 1))
        }),
    );

    let colours = theme::colours(ui);
    ui.spacing_mut().interact_size.y = 12.0;
    for pair in [
        [("Tables", colours.descriptors), ("Strings", colours.strings)],
        [("Glyphs", colours.glyphs), ("Reserved", colours.faint)],
    ] {
        ui.horizontal(|ui| {
            pair.map(|(name, colour)| {
                ui.label(RichText::new(format!("■ {name}")).small().color(colour))
            })
        });
    }
}

fn hex(ui: &mut Ui, editor: &mut Editor, view: &mut ViewState, derived: &Derived, ram: &Ram) {
    let colours = theme::colours(ui);
    let font = TextStyle::Monospace.resolve(ui.style());
    ui.spacing_mut().item_spacing.y = 0.0;
    ScrollArea::vertical().id_salt("hex").auto_shrink(false).show_rows(
        ui,
        BYTE.y,
        ram.colours.len() / usize::from(ROW_BYTES),
        |ui, visible| {
            let is_pointing_here = ui.rect_contains_pointer(ui.clip_rect());
            let first_lit = ram
                .lit
                .first()
                .filter(|_| !is_pointing_here)
                .map(|range| usize::from(range.start / ROW_BYTES));
            widgets::reveal_row(ui, first_lit, visible.start, BYTE.y);
            let size =
                vec2(ADDRESS_WIDTH + f32::from(ROW_BYTES) * BYTE.x, visible.len() as f32 * BYTE.y);
            let (rect, _) = ui.allocate_exact_size(size, Sense::hover());
            let response = ui.interact(rect, ui.scope_id().with("bytes"), Sense::click());
            response.widget_info(|| WidgetInfo::labeled(Role::Canvas, true, "Bytes of the RAM"));
            let first = visible.start as u16 * ROW_BYTES;
            let mut hovered = None;
            for address in first..visible.end as u16 * ROW_BYTES {
                let place = vec2(
                    ((address - first) % ROW_BYTES).into(),
                    ((address - first) / ROW_BYTES).into(),
                );
                let byte =
                    Rect::from_min_size(rect.min + vec2(ADDRESS_WIDTH, 0.0) + place * BYTE, BYTE);
                if address % ROW_BYTES == 0 {
                    ui.painter().text(
                        byte.left_center() - vec2(5.0, 0.0),
                        Align2::RIGHT_CENTER,
                        format!("{address:04X}"),
                        font.clone(),
                        colours.faint,
                    );
                }
                let (fill, ink) = if ram.is_lit(address) {
                    (colours.accent, colours.on_accent)
                } else {
                    (ram.colours[usize::from(address)], colours.text)
                };
                ui.painter().rect_filled(byte, 0, fill);
                let (text, ink) = derived
                    .shown()
                    .linked
                    .image
                    .get(address)
                    .map_or(("··".into(), colours.faint), |value| (format!("{value:02X}"), ink));
                ui.painter().text(byte.center(), Align2::CENTER_CENTER, text, font.clone(), ink);
                if response.hover_pos().is_some_and(|point| byte.contains(point)) {
                    ui.painter().rect_stroke(
                        byte,
                        0,
                        Stroke::new(1.0, colours.text),
                        StrokeKind::Inside,
                    );
                    hovered = Some(address);
                }
            }
            link(editor, view, derived, response, hovered);
        },
    );
}

/// Pointing at a byte names its owners and marks them on the canvas. A click goes there.
fn link(
    editor: &mut Editor,
    view: &mut ViewState,
    derived: &Derived,
    response: Response,
    hovered: Option<Address>,
) {
    let Some(address) = hovered else { return };
    view.point_at(Pointed::Byte(address));
    let map = &derived.shown().linked.map;
    let design = derived.compiled().design();
    let mut owners: Vec<_> = map.at(address).map(|span| span.owner.describe(design)).collect();
    owners.dedup();
    let tip = format!(
        "{address:04X}: {}",
        if owners.is_empty() { "free".into() } else { owners.join("\n") }
    );
    if response.on_hover_text_at_pointer(tip).clicked() {
        pointing::go_to_byte(address, editor, view, derived);
    }
}

fn registers(ui: &mut Ui, derived: &Derived) {
    let image = &derived.shown().linked.image;
    let chip = image.chip();
    ui.spacing_mut().item_spacing.y = 2.0;
    for register in chip.registers() {
        let (kind, address) = (register.kind(), register.addresses.start);
        let Some(word) = image.word_of(kind, address) else { continue };
        let bytes = hex_bytes(&word.to_le_bytes()[..register.addresses.len()]);
        let text = format!("{address:04X}  {bytes}  {}", chip.describe_word(kind, word));
        ui.add(Label::new(RichText::new(text).monospace()).wrap()).on_hover_ui(|ui| {
            ui.label(register.name);
            ui.add_enabled_ui(false, |ui| widgets::bit_fields(ui, chip, kind, word));
        });
    }
}
