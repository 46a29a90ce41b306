//! The bottom line: the caret, what the page costs, and the board.

use eframe::egui::{Align, Button, Label, Layout, RichText, Ui};

use crate::compile::PageBudget;
use crate::design::{BarDetail, Content};
use crate::edit::{Editor, is_frame_piece};
use crate::font::Letter;
use crate::gui::state::{BoardLink, Derived, Preferences, Tab, ViewState, Workspace};
use crate::gui::widgets;
use crate::gui::widgets::theme::{self, Icon};

pub fn show(
    ui: &mut Ui,
    editor: &Editor,
    view: &ViewState,
    derived: &Derived,
    preferences: &mut Preferences,
    board: &BoardLink,
) {
    ui.horizontal(|ui| {
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            board_status(ui, derived, preferences, board);
            if view.workspace != Workspace::Bench {
                ui.separator();
                costs(ui, derived);
            }
            ui.with_layout(Layout::left_to_right(Align::Center), |ui| match view.workspace {
                Workspace::Design => caret(ui, editor),
                Workspace::Glyphs => hint(ui, "The left button paints, and the right one erases"),
                Workspace::Map => hint(
                    ui,
                    "Click to edit. Drag an item to a page to link them. Ctrl and the wheel zoom",
                ),
                Workspace::Bench if board.has_bytes_in_view() => {
                    hint(
                        ui,
                        "Type letters over cells, and hex over bytes. Drag to change a field in several",
                    );
                }
                Workspace::Bench => {}
                Workspace::Play => {
                    hint(ui, "Keys: the arrows, Enter for OK, Backspace for Back, and M for Menu");
                }
            });
        });
    });
}

fn hint(ui: &mut Ui, text: &str) {
    ui.add(Label::new(RichText::new(widgets::with_own_keys(ui.ctx(), text)).weak()).truncate());
}

fn caret(ui: &mut Ui, editor: &Editor) {
    let caret = editor.focus().caret;
    let area = editor.area();
    let place = match (editor.focus().anchor, editor.grid().place(caret)) {
        (Some(_), _) => format!("{} × {} cells", area.columns.len(), area.rows.len()),
        (None, Some((strip, column))) => format!("Strip {}, column {}", strip + 1, column + 1),
        (None, None) => "Type to put text here".into(),
    };
    ui.label(place);
    ui.weak(if editor.is_inserting() { "insert" } else { "overwrite" }).on_hover_text(
        "Whether typing pushes letters aside. Edit ▸ Insert when typing changes it.",
    );
    // The cell before the caret is the one that was just typed.
    if let Some(Content::Letter(letter)) = caret.moved(0, -1).map(|spot| editor.cell(spot).content)
        && !is_frame_piece(Content::Letter(letter))
        && let Some(Letter::Drawn(_)) = editor.design().setup.font().letter(letter)
    {
        let note = format!(
            "{} is not in the ROM, so it takes a glyph",
            editor.design().name_of(Content::Letter(letter))
        );
        ui.add(Label::new(RichText::new(note).color(theme::colours(ui).accent)).truncate());
    }
}

/// What the present page has left. Other pages make way for it, so they do not count.
fn costs(ui: &mut Ui, derived: &Derived) {
    let (compiled, page) = (derived.compiled(), derived.shown().view.page);
    let PageBudget { page_bytes, usable_bytes, page_glyphs } = compiled.budget(page);
    ui.label(format!("Glyphs {page_glyphs} / {}", compiled.backend().glyph_capacity()))
        .on_hover_text("The icons on this page, and its letters that the chip's ROM lacks");
    ui.separator();

    let colours = theme::colours(ui);
    if compiled.fits(page) && compiled.page(page).page_state().bar_detail != BarDetail::default() {
        let text = format!("{} plainer, to fit", theme::icon(Icon::Info));
        ui.colored_label(colours.warning, text).on_hover_text(
            "To fit the RAM, this page has coarser bars, or colons for its scroll arrows. They \
             come back with fewer icons, fewer rows or a narrower menu.",
        );
    }
    let (text, colour) = match usable_bytes.checked_sub(page_bytes) {
        Some(left) if compiled.fits(page) => (format!("{left} bytes left"), colours.accent),
        Some(_) => ("no room".into(), colours.error),
        None => (format!("{} bytes over", page_bytes - usable_bytes), colours.error),
    };
    let share = page_bytes as f32 / usable_bytes.max(1) as f32;
    (ui.label(text) | widgets::meter(ui, share, colour) | ui.label("RAM")).on_hover_ui(|ui| {
        ui.label(format!(
            "This page takes {page_bytes} of the {usable_bytes} bytes that the chip has for it. \
             Other pages do not count: those that find no room beside it are sent when they open."
        ));
    });
}

fn board_status(ui: &mut Ui, derived: &Derived, preferences: &mut Preferences, board: &BoardLink) {
    let colours = theme::colours(ui);
    let (colour, state) = match (&board.progress, board.summary(derived)) {
        (Some(progress), _) => {
            (colours.accent, format!("{} {} %", progress.stage, progress.percent()).to_lowercase())
        }
        (None, Some(summary)) => (colours.of_tone(summary.tone), summary.brief),
        (None, None) if preferences.bridge.bridge.has_port() => {
            (colours.faint, "not connected".into())
        }
        (None, None) => (colours.good, "ready".into()),
    };
    let text = (
        RichText::new("●").color(colour),
        format!(
            "{}{}, {state}",
            preferences.bridge.bridge.label(),
            if board.is_live { " live" } else { "" }
        ),
    );
    if ui.add(Button::new(text).frame_when_inactive(false)).clicked() {
        preferences.tab = Some(Tab::Board);
    }
}
