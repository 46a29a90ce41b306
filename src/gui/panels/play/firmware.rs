//! What firmware could do to the running menu, by hand.

use eframe::egui::{Button, Checkbox, ScrollArea, Sides, Ui};

use super::run::Run;
use super::{Play, whereabouts};
use crate::design::Design;
use crate::design::menu::{Action as Does, ItemState};
use crate::edit::Editor;
use crate::gui::state::{Action, BoardLink, Export, Preferences};
use crate::gui::widgets::{self, Commands, form, value_field};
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
        Sides::new().height(26.0).show(
            ui,
            |ui| self.board_switch(ui, editor, preferences, board),
            |ui| commands.icon(ui, Action::ShowBytes),
        );
        commands.button(ui, Action::Export(Export::Firmware));
        commands.button(ui, Action::SaveScript);
        commands.button(ui, Action::OpenScript);
        ui.separator();
        if let Some(run) = self.run() {
            whereabouts::show(ui, run);
            ui.separator();
        }
        if self.replay.is_some() {
            return self.show_replay(ui, preferences, board);
        }
        let Some(run) = self.run() else { return };
        let controls = ScrollArea::vertical().auto_shrink(false).show(ui, |ui| controls(ui, run));
        for call in controls.inner {
            self.perform(ui, preferences, board, Step::Call(call));
        }
    }

    /// Gives the value at this index a number, as the firmware would.
    pub fn set_value(
        &mut self,
        ui: &Ui,
        preferences: &Preferences,
        board: &mut BoardLink,
        value: usize,
        number: i32,
    ) {
        let Some(run) = self.run() else { return };
        let value = &run.session.player.program.design.menu.values[value];
        let call = Call::Set { value: value.name.clone(), to: Amount::of(value, number) };
        self.perform(ui, preferences, board, Step::Call(call));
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

fn controls(ui: &mut Ui, run: &Run) -> Vec<Call> {
    let player = &run.session.player;
    let design = &player.program.design;
    let mut calls = Vec::new();
    let mut part = |ui: &mut Ui, title: &str, body: &dyn Fn(&mut Ui, &mut Vec<Call>)| {
        widgets::section(ui, title, title, |ui| body(ui, &mut calls));
    };
    if design.pages.iter().any(|page| page.popup) {
        part(ui, "Pop-ups", &|ui, calls| popup_buttons(ui, player, calls));
    }
    part(ui, "Set by the firmware", &|ui, calls| {
        form::form(ui, "settings", |ui| setting_rows(ui, player, calls));
    });
    let items = || design.pages.iter().flat_map(|page| &page.items);
    if !design.menu.values.is_empty() || items().any(|item| item.action == Does::Enter) {
        part(ui, "Present values", &|ui, calls| {
            settings_buttons(ui, run.runner.has_saved(), calls);
            form::form(ui, "values", |ui| value_rows(ui, player, calls));
        });
    }
    // These come last, since their number changes from page to page.
    if items().next().is_none() {
        ui.weak("Nothing can be selected. In Design, select rows and choose Menu ▸ Make items.");
    } else if !design.pages[player.state.position.page].items.is_empty() {
        part(ui, "Items on this page", &|ui, calls| {
            form::form(ui, "items", |ui| item_rows(ui, player, calls));
        });
    }
    calls
}

fn popup_buttons(ui: &mut Ui, player: &Player, calls: &mut Vec<Call>) {
    let pages = &player.program.design.pages;
    ui.horizontal_wrapped(|ui| {
        for page in pages.iter().filter(|page| page.popup) {
            if ui.add(Button::new(format!("Open {}", page.name)).truncate()).clicked() {
                calls.push(Call::Open(page.name.clone()));
            }
        }
        let shows_one = player.page().is_some_and(|page| pages[page].popup);
        let close = ui.add_enabled(shows_one, Button::new("Close it"));
        if close.on_disabled_hover_text("Open a pop-up first").clicked() {
            calls.push(Call::Close);
        }
    });
}

fn settings_buttons(ui: &mut Ui, has_saved: bool, calls: &mut Vec<Call>) {
    ui.horizontal_wrapped(|ui| {
        for (call, text, explanation) in [
            (Call::Save, "Save settings", "As osd_save does. They are kept until the run ends."),
            (Call::Load, "Load settings", "As osd_load does, with those that were saved last"),
            (Call::Defaults, "Defaults", "As osd_defaults does"),
        ] {
            let button = ui.add_enabled(has_saved || call != Call::Load, Button::new(text));
            if button.on_hover_text(explanation).on_disabled_hover_text("Save them first").clicked()
            {
                calls.push(call);
            }
        }
    });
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

    for (index, slot) in design.firmware_texts().into_iter().enumerate() {
        let field = |ui: &mut Ui| form::text(ui, index, &player.text(index), TEXT_WIDTH);
        let typed = form::row(ui, &slot.name, "", field);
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
        let page = player.page().is_none().then(|| page.name.clone());
        calls.extend(chosen.map(|state| Call::Item { item: item.clone(), state, page }));
    }
}

fn value_rows(ui: &mut Ui, player: &Player, calls: &mut Vec<Call>) {
    for (value, &number) in player.program.design.menu.values.iter().zip(&player.state.values) {
        let changed =
            form::row(ui, &value.name, "", |ui| value_field::setting(ui, value, number, 0));
        let amount = changed.map(|number| Amount::of(value, number));
        calls.extend(amount.map(|to| Call::Set { value: value.name.clone(), to }));
    }
}
