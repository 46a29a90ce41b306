//! The list of video modes. Before one is added, it says how many columns the chip has left in it.

use eframe::egui::{Button, RichText, ScrollArea, TextEdit, Ui};

use crate::chip::stv942x::timing::LINE_RATES_HZ;
use crate::compile::Timings;
use crate::compile::family::stv942x::most_columns;
use crate::compile::family::stv9410::PRESETS;
use crate::gui::desk::Desk;
use crate::gui::dialogs::{self, Dialog, Flow};
use crate::gui::theme::{self, Icon};
use crate::gui::widgets;
use crate::signal::VideoMode;

pub fn show(ui: &mut Ui, desk: &mut Desk) {
    widgets::caption(ui, "Video modes");
    let setup = desk.work.editor.design().setup.clone();
    ui.spacing_mut().item_spacing.y = 1.0;
    for (index, mode) in setup.modes.iter().enumerate() {
        ui.horizontal(|ui| {
            let tip = if index == 0 {
                "Pages are laid out in this mode"
            } else {
                "Scaled from the first mode"
            };
            let button = Button::selectable(index == desk.work.mode, &mode.video.name).truncate();
            if ui.add_sized([112.0, 22.0], button).on_hover_text(tip).clicked() {
                desk.work.mode = index;
            }
            if setup.modes.len() > 1
                && widgets::icon_button(ui, Icon::X, &format!("Remove {}", mode.video.name))
                    .clicked()
            {
                desk.work.editor.remove_mode(index);
            }
        });
    }
    ui.add_space(4.0);
    if let Timings::Stv9410(_) = desk.work.compiled().backend().timings {
        return presets(ui, desk);
    }
    if ui
        .button(format!("{}  Add a mode…", theme::icon(Icon::Plus)))
        .accessible_name("Add a mode")
        .clicked()
    {
        desk.ask(AddMode::default());
    }
}

/// For a chip that makes its own syncs.
fn presets(ui: &mut Ui, desk: &mut Desk) {
    for video in VideoMode::standard().filter(|video| PRESETS.contains(&video.name.as_str())) {
        let is_new =
            desk.work.editor.design().setup.modes.iter().all(|mode| mode.video.name != video.name);
        if is_new
            && ui
                .button(format!("{}  {}", theme::icon(Icon::Plus), video.name))
                .accessible_name(format!("Add {}", video.name))
                .clicked()
        {
            desk.work.mode =
                desk.work.editor.edit("Add video mode", |design| design.include_mode(video));
        }
    }
}

#[derive(Default)]
struct AddMode {
    modeline: String,
}

impl Dialog for AddMode {
    fn title(&self) -> String {
        "Add a video mode".into()
    }

    fn show(&mut self, ui: &mut Ui, desk: &mut Desk) -> Flow {
        ui.set_width(440.0);
        let setup = desk.work.editor.design().setup.clone();
        let window = desk.work.compiled().backend().screens[0].window;
        let columns_now = (window.width / setup.chip.cell().width as f64) as usize;
        ui.label(format!(
            "The pixel clock limits the columns across the screen. The design now has \
             {columns_now}."
        ));
        let mut chosen = None;
        let mut offer = |ui: &mut Ui, video: VideoMode| {
            let columns = most_columns(setup.chip, &video);
            let note = RichText::new(format!(
                "{:.1} kHz, up to {columns} columns",
                video.line_rate_hz() / 1e3
            ));
            let note = if columns < columns_now {
                note.color(theme::colours(ui).warning)
            } else {
                note.weak()
            };
            let is_new = setup.modes.iter().all(|mode| mode.video.name != video.name);
            let button = Button::new(&video.name)
                .right_text(note)
                .frame_when_inactive(false)
                .min_size([430.0, 22.0].into());
            let response =
                ui.add_enabled(is_new && LINE_RATES_HZ.contains(&video.line_rate_hz()), button);
            let why_not = if is_new {
                "The chip locks to line rates of 15 to 120 kHz"
            } else {
                "The design has this mode"
            };
            if response.on_disabled_hover_text(why_not).clicked() {
                chosen = Some(video);
            }
        };
        ScrollArea::vertical().max_height(260.0).min_scrolled_height(260.0).show(ui, |ui| {
            for video in VideoMode::standard().filter(|video| video.name != "LCD") {
                offer(ui, video);
            }
        });
        ui.separator();
        ui.add(
            TextEdit::singleline(&mut self.modeline)
                .hint_text("Or paste an X11 modeline")
                .desired_width(f32::INFINITY),
        )
        .accessible_name("Modeline");
        match self.modeline.parse::<VideoMode>() {
            Ok(video) => offer(ui, video),
            Err(error) if self.modeline.trim().contains(' ') => {
                ui.colored_label(theme::colours(ui).error, error.to_string());
            }
            Err(_) => {}
        }
        let is_done = dialogs::buttons(ui, |ui| ui.button("Cancel").clicked()) || chosen.is_some();
        if let Some(video) = chosen {
            desk.work.mode =
                desk.work.editor.edit("Add video mode", |design| design.include_mode(video));
        }
        Flow::close_if(is_done)
    }
}
