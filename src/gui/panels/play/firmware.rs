//! What firmware could do to the running menu, by hand.

use eframe::egui::{Checkbox, ScrollArea, Ui};

use super::Play;
use crate::design::Design;
use crate::design::menu::{ItemState, Value};
use crate::edit::Editor;
use crate::gui::state::{Action, BoardLink, Export, Preferences};
use crate::gui::widgets::{self, Commands, form};
use crate::menu::Player;
use crate::menu::script::{Amount, Call, Step};

const TEXT_WIDTH: f32 = 130.0;

impl Play {
    pub fn firmware(
        &mut self,
        ui: &mut Ui,
        editor: &Editor,
        preferences: &Preferences,
        board: &mut BoardLink,
        commands: &mut Commands,
    ) {
        self.board_switch(ui, editor, preferences, board);
        commands.button(ui, Action::Export(Export::Firmware));
        commands.button(ui, Action::SaveScript);
        commands.button(ui, Action::OpenScript);
        ui.separator();
        if self.replay.is_some() {
            return self.show_replay(ui, preferences, board);
        }
        let Some(run) = self.run() else { return };
        let controls = ScrollArea::vertical()
            .auto_shrink(false)
            .show(ui, |ui| controls(ui, &run.session.player));
        for call in controls.inner {
            self.perform(ui, preferences, board, Step::Call(call));
        }
    }

    fn board_switch(
        &mut self,
        ui: &mut Ui,
        editor: &Editor,
        preferences: &Preferences,
        board: &mut BoardLink,
    ) {
        let blocker = preferences.bridge_blocker(editor.design().chip().wiring());
        let tip = blocker.unwrap_or("Sends the same writes to the board");
        let switch = ui.add_enabled(
            blocker.is_none(),
            Checkbox::new(&mut self.drives_board, "Drive the board too"),
        );
        if switch.on_hover_text(tip).on_disabled_hover_text(tip).changed() && self.drives_board {
            board.is_live = false;
            self.act(ui, preferences, board, "redraw", Player::redraw);
        }
    }
}

fn controls(ui: &mut Ui, player: &Player) -> Vec<Call> {
    let design = &player.program.design;
    let mut calls = Vec::new();
    let mut part = |ui: &mut Ui, title: &str, rows: fn(&mut Ui, &Player, &mut Vec<Call>)| {
        widgets::section(ui, title, title, |ui| {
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
    calls.extend(mode.map(|mode| Call::Mode(modes[mode].video.name.clone())));

    let languages = &design.menu.languages;
    if !languages.is_empty() {
        let language = form::row(ui, "Language", "", |ui| {
            form::choice(ui, &player.language, 0..languages.len(), |&index| &languages[index])
        });
        calls.extend(language.map(|index| Call::Language(languages[index].clone())));
    }

    // The texts lie one after the other, each as long as its field is wide.
    let mut bytes = player.state.texts.as_slice();
    for (index, slot) in design.firmware_texts().into_iter().enumerate() {
        let text =
            String::from_utf8_lossy(bytes.split_off(..usize::from(slot.width)).unwrap_or_default());
        let typed =
            form::row(ui, &slot.name, "", |ui| form::text(ui, index, text.trim_end(), TEXT_WIDTH));
        calls.extend(typed.map(|text| Call::Text { slot: slot.name.clone(), text }));
    }
}

fn item_rows(ui: &mut Ui, player: &Player, calls: &mut Vec<Call>) {
    let page = &player.program.design.pages[player.state.position.page];
    let states = [ItemState::Normal, ItemState::Disabled, ItemState::Hidden];
    for (number, index) in (player.first_item()..).zip(page.item_order()) {
        let item = &page.items[usize::from(index)].name;
        let chosen = form::row(ui, item, "", |ui| {
            form::choice(ui, &player.state.items[number], states, ItemState::to_string)
        });
        let page = (!player.is_open).then(|| page.name.clone());
        calls.extend(chosen.map(|state| Call::Item { item: item.clone(), state, page }));
    }
}

fn value_rows(ui: &mut Ui, player: &Player, calls: &mut Vec<Call>) {
    for (value, &number) in player.program.design.menu.values.iter().zip(&player.state.values) {
        let changed = form::row(ui, &value.name, "", |ui| value_control(ui, value, number));
        let amount = changed.map(|number| Amount::of(value, number));
        calls.extend(amount.map(|to| Call::Set { value: value.name.clone(), to }));
    }
}

fn value_control(ui: &mut Ui, value: &Value, number: i32) -> Option<i32> {
    let range = value.limits().min..=value.limits().max;
    if value.choices.is_empty() {
        return form::number(ui, number, range, "");
    }
    form::choice(ui, &number, range, |&index| {
        value.choices.get(index as usize).map_or("", |choice| choice.text(0))
    })
}
