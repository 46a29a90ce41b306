//! Small controls that several panels use.

mod bit_fields;
pub mod c_name;
mod commands;
pub mod design_word;
pub mod detail;
pub mod dots;
pub mod drag;
pub mod failure_label;
pub mod form;
pub mod glyph_grid;
pub mod menu_thumbnail;
pub mod modal;
pub mod monitor;
mod overlay_texture;
pub mod pixel_view;
pub mod sample;
pub mod style_list;
pub mod swatch;
pub mod theme;
pub mod tv_screen;
pub mod value_field;

use eframe::egui::{
    Align, Button, CollapsingHeader, Color32, Context, EventFilter, Modifiers, Popup, Pos2, Rect,
    Response, RichText, Role, Sense, TextEdit, TextStyle, TextWrapMode, Ui, Vec2, WidgetInfo,
    WidgetText, vec2,
};

pub use bit_fields::bit_fields;
pub use commands::{ActionState, Commands};
use theme::Icon;

pub fn square_button(icon: Icon, is_on: bool) -> Button<'static> {
    Button::selectable(is_on, RichText::new(theme::icon(icon)).size(15.0))
        .min_size(Vec2::splat(26.0))
}

pub fn icon_button(ui: &mut Ui, icon: Icon, name: &str) -> Response {
    ui.add(Button::new(theme::icon(icon)).frame_when_inactive(false))
        .accessible_name(name)
        .on_hover_text(name)
}

/// The one button that a place is mainly for.
pub fn main_button(ui: &Ui, text: impl Into<String>) -> Button<'static> {
    let colours = theme::colours(ui);
    Button::new(RichText::new(text).color(colours.on_accent))
        .fill(colours.accent)
        .min_size(vec2(72.0, 24.0))
}

pub fn caption_text(text: &str) -> RichText {
    RichText::new(text.to_uppercase()).size(11.0).extra_letter_spacing(0.6).weak()
}

pub fn caption(ui: &mut Ui, text: &str) {
    ui.label(caption_text(text));
}

/// A part of a side panel that folds away. It keeps its state under `id` while its title changes.
pub fn section(ui: &mut Ui, id: &str, title: &str, body: impl FnOnce(&mut Ui)) {
    foldable(ui, id, title, true, body);
}

/// Like [`section`], for what is seldom needed: it starts folded.
pub fn folded_section(ui: &mut Ui, id: &str, title: &str, body: impl FnOnce(&mut Ui)) {
    foldable(ui, id, title, false, body);
}

fn foldable(ui: &mut Ui, id: &str, title: &str, starts_open: bool, body: impl FnOnce(&mut Ui)) {
    CollapsingHeader::new(caption_text(title))
        .id_salt(id)
        .default_open(starts_open)
        .show_unindented(ui, body);
    ui.separator();
}

/// Space for a button that the caller paints.
pub fn painted_button(
    ui: &mut Ui,
    size: Vec2,
    sense: Sense,
    name: &str,
    is_selected: bool,
) -> Response {
    let (_, response) = ui.allocate_exact_size(size, sense);
    response.widget_info(|| WidgetInfo::selected(Role::Button, ui.is_enabled(), is_selected, name));
    response
}

/// A tooltip for one of very many buttons. It costs nothing while the pointer is elsewhere, and a
/// screen reader does not hear it.
pub fn pointer_tip(response: Response, text: &str) -> Response {
    if response.contains_pointer() { response.on_hover_text(text) } else { response }
}

/// Paints the ground of a list's entry, to show that it is selected or about to be.
pub fn paint_entry(ui: &Ui, response: &Response, is_selected: bool) {
    let colours = theme::colours(ui);
    let is_near = response.hovered() || response.has_focus();
    let fill = if is_selected {
        colours.selected
    } else if is_near {
        colours.hovered
    } else {
        return;
    };
    ui.painter().rect_filled(response.rect, theme::CORNER, fill);
}

/// A bar that is filled to `share`, which runs from 0 to 1.
pub fn meter(ui: &mut Ui, share: f32, colour: Color32) -> Response {
    let (mut rect, response) = ui.allocate_exact_size(vec2(90.0, 7.0), Sense::hover());
    ui.painter().rect_filled(rect, 2, theme::colours(ui).hovered);
    rect.set_width(rect.width() * share.clamp(0.0, 1.0));
    ui.painter().rect_filled(rect, 2, colour);
    response
}

/// Text that is cut short rather than spilling out of its width.
pub fn paint_text(ui: &Ui, left_centre: Pos2, width: f32, text: impl Into<WidgetText>) {
    let truncate = Some(TextWrapMode::Truncate);
    let galley = text.into().into_galley(ui, truncate, width, TextStyle::Body);
    ui.painter().galley(
        left_centre - vec2(0.0, galley.size().y / 2.0),
        galley,
        theme::colours(ui).text,
    );
}

/// Gives a text field the keyboard, so that typing replaces its text.
pub fn focus_and_select_all(field: &Response, text: &str) {
    use eframe::egui::text::{CCursor, CCursorRange};
    field.request_focus();
    let mut state = TextEdit::load_state(&field.ctx, field.id).unwrap_or_default();
    state.cursor.set_char_range(Some(CCursorRange::two(
        CCursor::new(0),
        CCursor::new(text.chars().count()),
    )));
    state.store(&field.ctx, field.id);
}

/// A text that names Ctrl or Alt, with the keys that this system has in their place.
pub fn with_own_keys(ctx: &Context, text: &str) -> String {
    let keys = [("Ctrl", Modifiers::COMMAND), ("Alt", Modifiers::ALT), ("Shift", Modifiers::SHIFT)];
    keys.iter()
        .fold(text.into(), |text, &(name, key)| text.replace(name, &ctx.format_modifiers(key)))
}

/// Whether a menu or a list is open, even one that is yet to be drawn in this frame.
pub fn is_popup_open(ctx: &Context) -> bool {
    ctx.any_popup_open() || Popup::is_any_open(ctx)
}

/// Gives a canvas the keyboard whenever nothing else wants it, arrows and Escape included. Returns
/// whether it has it.
pub fn hold_keyboard(ui: &Ui, canvas: &Response) -> bool {
    let had_it = canvas.has_focus();
    let is_under_popup = is_popup_open(ui.ctx());
    if ui.memory(|memory| memory.focused().is_none()) && !is_under_popup
        || canvas.is_pointer_button_down_on()
    {
        canvas.request_focus();
    }
    let filter =
        EventFilter { horizontal_arrows: true, vertical_arrows: true, escape: true, tab: false };
    ui.memory_mut(|memory| memory.set_focus_lock_filter(canvas.id, filter));
    if canvas.has_focus() && !had_it {
        // The filter holds only from the next frame on, and keys of this one may be meant for a
        // field that just let go.
        ui.ctx().request_repaint();
    }
    had_it && !is_under_popup
}

/// Inside `ScrollArea::show_rows`: scrolls to the `chosen` row whenever that is another one.
pub fn reveal_row(ui: &Ui, chosen: Option<usize>, first_visible: usize, row_height: f32) {
    let id = ui.scope_id().with("revealed row");
    if let Some(row) = chosen.filter(|&row| ui.data_mut(|data| data.get_temp(id)) != Some(row)) {
        ui.data_mut(|data| data.insert_temp(id, row));
        let offset =
            (row as f32 - first_visible as f32) * (row_height + ui.spacing().item_spacing.y);
        let rect = Rect::from_min_size(ui.cursor().min + vec2(0.0, offset), vec2(1.0, row_height));
        if !ui.clip_rect().y_range().contains(rect.top()) || rect.bottom() > ui.clip_rect().bottom()
        {
            ui.scroll_to_rect(rect, Some(Align::Center));
        }
    }
}
