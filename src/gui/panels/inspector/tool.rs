//! The settings of the canvas's tool.

use eframe::egui::{Sense, Ui, vec2};
use strum::VariantArray;

use crate::edit::{Border, Editor};
use crate::gui::panels::painter;
use crate::gui::state::{Action, Tool, ViewState};
use crate::gui::widgets::{Commands, dots, theme, with_own_keys};

pub fn title(view: &ViewState) -> String {
    Action::PictureUse(view.tools.canvas).entry().label.into()
}

pub fn show(ui: &mut Ui, editor: &Editor, view: &mut ViewState, commands: &mut Commands) {
    let hint = match view.tools.canvas {
        Tool::Type | Tool::Select => return,
        Tool::Brush => "Paints what is ticked. The right button erases.",
        Tool::Fill => "Paints what is ticked on all joined cells of a kind.",
        Tool::Frame => {
            "Drag a box. It gets the chosen colours. A border takes six glyphs of the RAM."
        }
        Tool::Slider => {
            "Drag along a row to draw a slider. Make it a bar to have it follow a value."
        }
        Tool::Pick => "Takes a cell's character and colours. So does Alt with any tool.",
        Tool::Mosaic => "Paints sixths of a cell. The right button erases.",
    };
    ui.weak(with_own_keys(ui.ctx(), hint));
    ui.horizontal_wrapped(|ui| match view.tools.canvas {
        Tool::Brush | Tool::Fill => {
            let parts = &mut view.tools.parts;
            ui.checkbox(&mut parts.character, "Character")
                .on_hover_text("Type one, or click one below");
            let (rect, _) = ui.allocate_exact_size(vec2(20.0, 22.0), Sense::hover());
            ui.painter().rect_filled(rect, 2, theme::colours(ui).stage);
            dots::paint_within(
                ui.painter(),
                rect,
                &editor.design().dots_of(editor.pen.content),
                theme::colours(ui).text,
            );
            ui.checkbox(&mut parts.flash, "Flash and effects");
            ui.end_row();
            ui.checkbox(&mut parts.fg, "Text colour");
            ui.checkbox(&mut parts.bg, "Background colour");
        }
        Tool::Frame => {
            ui.spacing_mut().item_spacing.x = 1.0;
            for &border in Border::VARIANTS {
                ui.selectable_value(&mut view.tools.border, border, border.to_string());
            }
        }
        Tool::Mosaic => {
            ui.selectable_value(&mut view.tools.solid_mosaics, true, "Solid");
            ui.selectable_value(&mut view.tools.solid_mosaics, false, "Separated");
            ui.end_row();
            painter::tool_buttons(ui, commands);
        }
        _ => {}
    });
}
