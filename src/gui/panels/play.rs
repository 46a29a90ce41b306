//! The menu running on the emulator, with front-panel buttons.

use std::sync::Arc;

use eframe::egui::{self, Align, Button, Layout, Role, ScrollArea, Sense, Ui, WidgetInfo, vec2};
use strum::VariantArray;

use crate::compile::Compiled;
use crate::design::Design;
use crate::design::menu::{ItemState, Shows};
use crate::formats::picture;
use crate::gui::actions::Action;
use crate::gui::background::Latest;
use crate::gui::desk::Desk;
use crate::gui::dialogs::FileRequest;
use crate::gui::theme::{self, Icon};
use crate::gui::widgets::tv_screen::{Placement, TvScreen};
use crate::gui::widgets::{self, form, monitor};
use crate::menu::{Key, Player, Program, Session, texts};
use crate::preview::Preview;
use crate::signal::Wiring;
use crate::upload::Job;
use crate::video::tv::Programme;

const BUTTONS: [(Key, egui::Key, Option<Icon>); 7] = [
    (Key::Menu, egui::Key::M, None),
    (Key::Left, egui::Key::ArrowLeft, Some(Icon::ChevronLeft)),
    (Key::Up, egui::Key::ArrowUp, Some(Icon::ChevronUp)),
    (Key::Down, egui::Key::ArrowDown, Some(Icon::ChevronDown)),
    (Key::Right, egui::Key::ArrowRight, Some(Icon::ChevronRight)),
    (Key::Ok, egui::Key::Enter, None),
    (Key::Back, egui::Key::Backspace, None),
];
const BUTTON: egui::Vec2 = vec2(52.0, 32.0);
/// Of a run, the last screens are kept for its GIF.
const MOST_SCREENS: usize = 300;

struct Run {
    session: Session,
    /// What was done, and what it cost.
    log: Vec<String>,
    /// Each with the time at which it appeared.
    screens: Vec<(Preview, f64)>,
    ticked_at: f64,
    changes: u64,
}

#[derive(Default)]
pub struct Play {
    /// The design that `run` is of, or will be.
    of: Option<Design>,
    /// Every language is packed anew, which can take a while.
    program: Latest<Result<Program, String>>,
    run: Option<Result<Run, String>>,
    screen: TvScreen,
    drives_board: bool,
}

/// In their order, since a slow frame can bring several.
fn typed_keys(events: &[egui::Event]) -> Vec<Key> {
    let typed = |event: &egui::Event| match *event {
        egui::Event::Key { key, pressed: true, .. } => {
            BUTTONS.iter().find(|button| button.1 == key).map(|button| button.0)
        }
        _ => None,
    };
    events.iter().filter_map(typed).collect()
}

impl Play {
    pub fn restart(&mut self) {
        self.of = None;
    }

    fn follow(&mut self, desk: &mut Desk) {
        let design = desk.work.editor.design();
        if !self.of.as_ref().is_some_and(|known| known.is_shared_with(design)) {
            let design = self.of.insert(design.clone()).clone();
            self.program.start(&desk.ctx, move || {
                Program::new(&Compiled::in_all_languages(&design)).map_err(|problem| problem.message(&design))
            });
            (self.run, self.screen) = (None, TvScreen::default());
        }
        self.program.poll();
        if let Some(built) = self.program.value.take() {
            let session = built.map(|program| Session::new(Arc::new(program), Player::USUAL_WRITE_LIMIT));
            self.run = Some(session.map(|session| Run {
                session,
                log: Vec::new(),
                screens: Vec::new(),
                ticked_at: desk.ctx.time(),
                changes: 0,
            }));
            let (mode, page) = (desk.work.mode, desk.work.editor.page_index());
            self.act(desk, "start", |player| {
                player.set_mode(mode);
                player.open(0);
                (page > 0).then(|| player.visit(page));
            });
        }
    }

    /// A board gets the very writes that the emulator does. After a failure it gets everything again.
    fn act(&mut self, desk: &mut Desk, what: &str, act: impl FnOnce(&mut Player)) {
        let Some(Ok(run)) = &mut self.run else { return };
        let (drives, is_lost) =
            (self.drives_board && desk.board_blocker().is_none(), matches!(desk.board.last, Some(Err(_))));
        let press = run.session.act(|player| {
            act(player);
            (drives && is_lost && !player.outputs.is_empty()).then(|| player.redraw());
        });
        if press.outputs.is_empty() && what == "time-out" {
            return;
        }
        let news =
            press.outputs.iter().filter_map(|output| run.session.describe(output)).map(|text| format!(", {text}"));
        run.log.push(format!("{what}: {} bytes{}", press.bus_bytes, news.collect::<String>()));
        run.screens.drain(..run.screens.len().saturating_sub(MOST_SCREENS - 1));
        run.screens.push((run.session.preview().clone(), desk.ctx.time()));
        run.changes += 1;
        if drives {
            desk.request(Job::Write(press.writes().cloned().collect()));
            // A bridge that is on an I²C chip cannot also be on the TEA5040.
            let words: Vec<_> = press.words().collect();
            if !words.is_empty() && desk.work.editor.design().chip().wiring() == Wiring::ThreeWire {
                desk.request(Job::Words(words));
            }
        }
        desk.ctx.request_repaint();
    }

    fn tick(&mut self, desk: &mut Desk) {
        let Some(Ok(run)) = &mut self.run else { return };
        let millis = (1000.0 * (desk.ctx.time() - run.ticked_at)) as u16;
        run.ticked_at += f64::from(millis) / 1000.0;
        run.session
            .player
            .millis_left()
            .inspect(|&left| desk.ctx.request_repaint_after_secs(left.saturating_sub(millis.into()) as f32 / 1000.0));
        self.act(desk, "time-out", |player| player.tick(millis));
    }

    pub fn show(&mut self, ui: &mut Ui, desk: &mut Desk) {
        self.follow(desk);
        self.tick(desk);
        let room = ui.available_rect_before_wrap();
        ui.painter().rect_filled(room, 0, theme::colours(ui).stage);
        let (screen, front) = room.shrink(10.0).split_top_bottom_at_y(room.bottom() - BUTTON.y - 20.0);
        let run = match &self.run {
            Some(Ok(run)) => run,
            Some(Err(error)) => {
                return drop(ui.put(screen, egui::Label::new(format!("The menu cannot run yet.\n{error}"))));
            }
            None => return drop(ui.put(screen, egui::Spinner::new())),
        };
        let (preview, response) =
            (run.session.preview(), ui.interact(screen, ui.scope_id().with("running"), Sense::click()));
        response.widget_info(|| WidgetInfo::labeled(Role::Canvas, true, "Running menu"));
        let rect = monitor::fit(ui.painter(), screen, preview.screen.window.aspect);
        self.screen.paint(ui.painter(), desk, Placement::filling(rect, preview), (run.changes, preview));

        let has_keyboard = desk.dialogs.is_empty() && widgets::hold_keyboard(ui, &response);
        let mut keys = if has_keyboard { ui.input(|input| typed_keys(&input.events)) } else { Vec::new() };
        let width = BUTTONS.len() as f32 * (BUTTON.x + ui.spacing().item_spacing.x);
        let row = egui::Rect::from_center_size(front.center() + vec2(0.0, 5.0), vec2(width, BUTTON.y));
        let mut ui = ui.new_child(egui::UiBuilder::new().max_rect(row).layout(Layout::left_to_right(Align::Center)));
        for (key, shortcut, icon) in BUTTONS {
            let button = Button::new(icon.map_or(key.to_string().to_uppercase(), theme::icon));
            let button = ui
                .add_sized(BUTTON, button)
                .accessible_name(format!("Key {key}"))
                .on_hover_text(format!("Keyboard: {}", shortcut.name()));
            keys.extend(button.clicked().then_some(key));
        }
        keys.into_iter().for_each(|key| self.act(desk, key.into(), |player| player.key(key)));
    }

    pub fn presses(&mut self, ui: &mut Ui, desk: &mut Desk) {
        egui::Sides::new().height(26.0).show(
            ui,
            |ui| widgets::caption(ui, "Bus cost"),
            |ui| desk.commands.icons(ui, [Action::SaveRun, Action::Restart]),
        );
        if let Some(Ok(run)) = &self.run {
            ScrollArea::vertical().auto_shrink(false).stick_to_bottom(true).show(ui, |ui| {
                run.log[run.log.len().saturating_sub(200)..].iter().for_each(|line| drop(ui.label(line)))
            });
        }
    }

    /// What firmware could do to the running menu.
    pub fn firmware(&mut self, ui: &mut Ui, desk: &mut Desk) {
        let tip = desk.board_blocker().unwrap_or("Sends the same writes to the board");
        let switch = ui.add_enabled(
            desk.board_blocker().is_none(),
            egui::Checkbox::new(&mut self.drives_board, "Drive the board too"),
        );
        if switch.on_hover_text(tip).on_disabled_hover_text(tip).changed() && self.drives_board {
            desk.board.is_live = false;
            self.act(desk, "redraw", Player::redraw);
        }
        desk.commands.button(ui, Action::Export(crate::gui::exports::Export::Firmware));
        ui.separator();
        let Some(Ok(run)) = &self.run else { return };
        let player = &run.session.player;
        let (design, state, first_item, mut mode, mut language) =
            (player.program.design.clone(), player.state.clone(), player.first_item(), player.mode, player.language);
        ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
            widgets::caption(ui, "As firmware would");
            form::form(ui, "firmware", |ui| {
                let before = (mode, language);
                form::list(ui, ("Mode", ""), &mut mode, 0..design.setup.modes.len(), |&mode| {
                    &design.setup.modes[mode].video.name
                });
                if !design.menu.languages.is_empty() {
                    form::list(ui, ("Language", ""), &mut language, 0..design.menu.languages.len(), |&index| {
                        &design.menu.languages[index]
                    });
                }
                (mode != before.0).then(|| self.act(desk, "set mode", |player| player.set_mode(mode)));
                (language != before.1).then(|| self.act(desk, "set language", |player| player.set_language(language)));
                let page = &design.pages[state.position.page];
                for (number, item) in (first_item..).zip(page.item_order()) {
                    let (mut own, name) = (state.items[number], format!("Item {}", page.items[usize::from(item)].name));
                    form::list(
                        ui,
                        (&name, ""),
                        &mut own,
                        ItemState::VARIANTS[..3].iter().copied(),
                        ItemState::to_string,
                    );
                    (own != state.items[number])
                        .then(|| self.act(desk, "set item", |player| player.set_item(number, own)));
                }
                for (index, (value, &number)) in design.menu.values.iter().zip(&state.values).enumerate() {
                    let changed = form::row(ui, &value.name, "", |ui| {
                        form::number(ui, number, value.limits().min..=value.limits().max, "")
                    });
                    changed.inspect(|&number| {
                        self.act(desk, "set value", |player| player.set_value(index, number.into()))
                    });
                }
                let mut bytes = state.texts.as_slice();
                for (index, slot) in texts(&design)
                    .into_iter()
                    .map(|slot| &design.menu.slots[slot])
                    .enumerate()
                    .filter(|(_, slot)| matches!(slot.shows, Shows::Text { .. }))
                {
                    let now = String::from_utf8_lossy(bytes.split_off(..usize::from(slot.width)).unwrap_or_default());
                    let changed = form::row(ui, &slot.name, "", |ui| form::text(ui, index, now.trim_end(), 130.0));
                    changed.inspect(|text| self.act(desk, "set text", |player| player.set_text(index, text)));
                }
            });
        });
    }

    pub fn has_run(&self) -> bool {
        matches!(self.run, Some(Ok(_)))
    }

    /// Pauses are cut to a second and a half.
    pub fn save_run(&self, desk: &mut Desk) {
        let Some(Ok(run)) = &self.run else { return };
        let (screens, backdrop) = (run.screens.clone(), desk.backdrop.clone());
        desk.choose_file(FileRequest::save("Save the run", &["gif"], "run.gif".into()), move |desk, path| {
            desk.write_in_background(path, move || {
                let programme = Programme::new(screens[0].0.tuning(&backdrop));
                let (size, ends) =
                    (screens[0].0.screen.picture, screens.iter().skip(1).map(|(_, time)| *time).chain([f64::INFINITY]));
                picture::gif(screens.iter().zip(ends).map(|((screen, start), end)| {
                    (screen.picture(0, &programme, size), (1000.0 * (end - start)).clamp(60.0, 1500.0) as u32)
                }))
            });
        });
    }
}
