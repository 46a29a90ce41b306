//! What firmware could do to the running menu, by hand.

use eframe::egui::{Checkbox, ScrollArea, Ui};

use super::Play;
use crate::design::Design;
use crate::design::menu::{ItemState, Value};
use crate::gui::actions::Action;
use crate::gui::desk::Desk;
use crate::gui::exports::Export;
use crate::gui::widgets::{self, form};
use crate::menu::{Player, texts};

const TEXT_WIDTH: f32 = 130.0;

/// A call into the player, such as firmware makes.
enum Call {
    Mode(usize),
    Language(usize),
    Item(usize, ItemState),
    Value(usize, i16),
    Text(usize, String),
}

impl Play {
    pub fn firmware(&mut self, ui: &mut Ui, desk: &mut Desk) {
        self.board_switch(ui, desk);
        desk.commands.button(ui, Action::Export(Export::Firmware));
        ui.separator();
        let Some(run) = self.run() else { return };
        let controls = ScrollArea::vertical()
            .auto_shrink(false)
            .show(ui, |ui| controls(ui, &run.session.player));
        for call in controls.inner {
            match call {
                Call::Mode(mode) => self.act(desk, "mode", |player| player.set_mode(mode)),
                Call::Language(language) => {
                    self.act(desk, "language", |player| player.set_language(language));
                }
                Call::Item(item, state) => {
                    self.act(desk, "item", |player| player.set_item(item, state));
                }
                Call::Value(value, number) => {
                    self.act(desk, "value", |player| player.set_value(value, number.into()));
                }
                Call::Text(field, text) => {
                    self.act(desk, "text", |player| player.set_text(field, &text));
                }
            }
        }
    }

    fn board_switch(&mut self, ui: &mut Ui, desk: &mut Desk) {
        let blocker = desk.board_blocker();
        let tip = blocker.unwrap_or("Sends the same writes to the board");
        let switch = ui.add_enabled(
            blocker.is_none(),
            Checkbox::new(&mut self.drives_board, "Drive the board too"),
        );
        if switch.on_hover_text(tip).on_disabled_hover_text(tip).changed() && self.drives_board {
            desk.board.is_live = false;
            self.act(desk, "redraw", Player::redraw);
        }
    }
}

fn controls(ui: &mut Ui, player: &Player) -> Vec<Call> {
    let design = &player.program.design;
    let mut calls = Vec::new();
    let mut part = |ui: &mut Ui, title: &str, rows: fn(&mut Ui, &Player, &mut Vec<Call>)| {
        widgets::section(ui, title, title, true, |ui| {
            form::form(ui, title, |ui| rows(ui, player, &mut calls));
        });
    };
    part(ui, "Set by the firmware", setting_rows);
    if design.pages[player.state.position.page].items.is_empty() {
        ui.weak(
            "This page has nothing to select. In Design, select rows and choose Menu ▸ Make items.",
        );
        ui.separator();
    } else {
        part(ui, "Items on this page", item_rows);
    }
    if !design.menu.values.is_empty() {
        part(ui, "Present values", value_rows);
    }
    calls
}

fn setting_rows(ui: &mut Ui, player: &Player, calls: &mut Vec<Call>) {
    let design: &Design = &player.program.design;
    let modes = &design.setup.modes;
    let mode = form::row(ui, "Video mode", "", |ui| {
        form::choice(ui, &player.mode, 0..modes.len(), |&mode| &modes[mode].video.name)
    });
    calls.extend(mode.map(Call::Mode));

    let languages = &design.menu.languages;
    if !languages.is_empty() {
        let language = form::row(ui, "Language", "", |ui| {
            form::choice(ui, &player.language, 0..languages.len(), |&index| &languages[index])
        });
        calls.extend(language.map(Call::Language));
    }

    // The texts lie one after the other, each as long as its field is wide.
    let mut bytes = player.state.texts.as_slice();
    for (index, slot) in texts(design).into_iter().map(|slot| &design.menu.slots[slot]).enumerate()
    {
        let text =
            String::from_utf8_lossy(bytes.split_off(..usize::from(slot.width)).unwrap_or_default());
        let typed =
            form::row(ui, &slot.name, "", |ui| form::text(ui, index, text.trim_end(), TEXT_WIDTH));
        calls.extend(typed.map(|text| Call::Text(index, text)));
    }
}

fn item_rows(ui: &mut Ui, player: &Player, calls: &mut Vec<Call>) {
    let page = &player.program.design.pages[player.state.position.page];
    let states = [ItemState::Normal, ItemState::Disabled, ItemState::Hidden];
    for (number, index) in (player.first_item()..).zip(page.item_order()) {
        let chosen = form::row(ui, &page.items[usize::from(index)].name, "", |ui| {
            form::choice(ui, &player.state.items[number], states, ItemState::to_string)
        });
        calls.extend(chosen.map(|state| Call::Item(number, state)));
    }
}

fn value_rows(ui: &mut Ui, player: &Player, calls: &mut Vec<Call>) {
    for (index, (value, &number)) in
        player.program.design.menu.values.iter().zip(&player.state.values).enumerate()
    {
        let changed = form::row(ui, &value.name, "", |ui| value_control(ui, value, number));
        calls.extend(changed.map(|number| Call::Value(index, number)));
    }
}

fn value_control(ui: &mut Ui, value: &Value, number: i16) -> Option<i16> {
    let range = value.limits().min..=value.limits().max;
    if value.choices.is_empty() {
        return form::number(ui, number, range, "");
    }
    form::choice(ui, &number, range, |&index| {
        value.choices.get(index as usize).map_or("", |choice| choice.text(0))
    })
}
