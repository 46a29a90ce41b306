//! The bottom line: the caret, what the page costs, and the board.

use eframe::egui::{Align, Button, Label, Layout, RichText, Ui};

use crate::design::Content;
use crate::edit::{Editor, is_frame_piece};
use crate::font::Letter;
use crate::gui::state::{BoardLink, Derived, Preferences, Tab, ViewState, Workspace};
use crate::gui::widgets::{self, theme};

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
                        "Type hex over a byte. Drag over cells or bytes to change a field in all",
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
    ui.weak(if editor.insert_mode { "insert" } else { "overwrite" });
    // The cell before the caret is the one that was just typed.
    if let Some(Content::Letter(letter)) = caret.moved(0, -1).map(|spot| editor.cell(spot).content)
        && !is_frame_piece(Content::Letter(letter))
        && let Some(Letter::Drawn(_)) = editor.design().setup.font().letter(letter)
    {
        let note = format!(
            "{} is not in the ROM, so it takes a glyph slot",
            editor.design().name_of(Content::Letter(letter))
        );
        ui.add(Label::new(RichText::new(note).color(theme::colours(ui).accent)).truncate());
    }
}

fn costs(ui: &mut Ui, derived: &Derived) {
    let compiled = derived.compiled();
    let shown = derived.shown();
    let colours = theme::colours(ui);
    let ram_bytes = compiled.design().chip().memory_map().ram_bytes;
    ui.label(format!(
        "Glyphs {} / {}",
        shown.linked.glyphs_in_use,
        compiled.backend().glyph_capacity()
    ))
    .on_hover_text(
        "Your glyphs, and letters that the ROM lacks, in the pages that are in RAM with this one",
    );
    ui.separator();
    let fits = compiled.fits(shown.view.page);
    let text = if fits {
        format!("{} / {ram_bytes}", shown.linked.ram_bytes)
    } else {
        format!("over {ram_bytes}")
    };
    ui.label(text).on_hover_text("Bytes in use by the pages that are in RAM with this one");
    let share = if fits { shown.linked.ram_bytes as f32 / f32::from(ram_bytes) } else { 1.0 };
    widgets::meter(ui, share, if fits { colours.accent } else { colours.error });
    ui.label("RAM");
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
