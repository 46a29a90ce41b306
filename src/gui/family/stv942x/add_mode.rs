//! Adding a video mode. Each offer says how many columns the chip has left in that mode.

use eframe::egui::{Button, RichText, ScrollArea, TextEdit, Ui};

use crate::chip::stv942x::timing::LINE_RATES_HZ;
use crate::compile::family::stv942x::most_columns;
use crate::edit::Editor;
use crate::gui::state::{Derived, Request, ViewState};
use crate::gui::widgets::Commands;
use crate::gui::widgets::modal::{Flow, buttons};
use crate::gui::widgets::theme::{self, Icon};
use crate::signal::{ModeError, VideoMode};

/// The button that opens the [`AddMode`] dialog.
pub fn add_mode_button(ui: &mut Ui, commands: &mut Commands) {
    let button = ui.button(format!("{}  Add a mode…", theme::icon(Icon::Plus)));
    if button.accessible_name("Add a mode").clicked() {
        commands.requests.push(Request::AddMode);
    }
}

#[derive(Default)]
pub struct AddMode {
    modeline: String,
}

impl AddMode {
    pub fn title(&self) -> String {
        "Add a video mode".into()
    }

    pub fn show(
        &mut self,
        ui: &mut Ui,
        editor: &mut Editor,
        view: &mut ViewState,
        derived: &Derived,
    ) -> Flow {
        ui.set_width(440.0);
        let setup = editor.design().setup.clone();
        let window = derived.compiled().backend().screens[0].window;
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
        let is_name_taken = |video: &VideoMode| {
            let mut own = setup.video_modes().into_iter();
            own.any(|own| own.name == video.name && !own.has_timings_of(video))
        };
        match self.modeline.parse::<VideoMode>() {
            Ok(video) if is_name_taken(&video) => {
                let message = format!(
                    "The design has another mode that is named \"{}\". Give a modeline with a new \
                     name.",
                    video.name
                );
                ui.colored_label(theme::colours(ui).error, message);
            }
            Ok(video) => offer(ui, video),
            // A name is unknown until its last letter is typed, and the list above has them all.
            Err(ModeError::Unknown { name, .. }) if name.is_empty() => {}
            Err(ModeError::Unknown { hint, .. }) => {
                ui.weak(format!("No mode has this name.{hint}"));
            }
            Err(error) => {
                ui.colored_label(theme::colours(ui).error, error.to_string());
            }
        }
        let is_done = buttons(ui, |ui| ui.button("Cancel").clicked()) || chosen.is_some();
        if let Some(video) = chosen {
            view.mode = editor.edit("Add video mode", |design| design.include_mode(video));
        }
        Flow::close_if(is_done)
    }
}
