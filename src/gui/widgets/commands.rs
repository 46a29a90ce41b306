//! Controls for actions. A control only asks; the app acts once the panels are drawn.

use eframe::egui::text_selection::LabelSelectionState;
use eframe::egui::{
    self, Atom, Button, Event, KeyboardShortcut, Response, RichText, StrokeKind, Ui,
};

use super::{square_button, theme};
use crate::gui::state::{Action, Request, Workspace, actions};

#[derive(Clone, Copy, Default)]
pub struct ActionState {
    /// What would enable the action, if it is disabled.
    pub blocker: Option<&'static str>,
    /// Whether the action is on, if it switches something on and off.
    pub is_on: Option<bool>,
    /// The step that Undo or Redo would act on.
    pub subject: Option<&'static str>,
}

/// Draws the controls for actions, and collects what they ask for.
#[derive(Default)]
pub struct Commands {
    /// The state of each action, as of the start of the frame.
    pub states: Vec<(Action, ActionState)>,
    pub asked: Vec<Action>,
    pub requests: Vec<Request>,
    /// The action whose controls get a ring, for a hint that speaks of them.
    pub pointed_out: Option<Action>,
}

impl Commands {
    pub fn state(&self, action: Action) -> ActionState {
        self.states
            .iter()
            .find(|(known, _)| *known == action)
            .map(|&(_, state)| state)
            .unwrap_or_default()
    }

    /// Adds any button as the control for an action.
    pub fn add(&mut self, ui: &mut Ui, action: Action, button: Button) -> Response {
        let (ActionState { blocker, .. }, label) = (self.state(action), action.entry().label);
        let response = ui.add_enabled(blocker.is_none(), button).accessible_name(label);
        if self.pointed_out == Some(action) {
            let (ring, stroke) = (response.rect.expand(1.5), (1.5, theme::colours(ui).accent));
            let painter = ui.painter().with_clip_rect(ui.clip_rect().expand(3.0));
            painter.rect_stroke(ring, theme::CORNER + 1, stroke, StrokeKind::Outside);
        }
        if response.clicked() {
            self.asked.push(action);
        }
        if response.enabled() {
            return response;
        }
        response.on_disabled_hover_text(format!("{label}\n{}", blocker.unwrap_or_default()))
    }

    pub fn icon(&mut self, ui: &mut Ui, action: Action) -> Response {
        let icon = action.entry().icon.expect("actions on toolbars have icons");
        let button = square_button(icon, self.state(action).is_on == Some(true));
        self.add(ui, action, button).on_hover_text(tip(ui.ctx(), action))
    }

    pub fn icons(&mut self, ui: &mut Ui, actions: impl IntoIterator<Item = Action>) {
        let gap = std::mem::replace(&mut ui.spacing_mut().item_spacing.x, 1.0);
        for action in actions {
            self.icon(ui, action);
        }
        ui.spacing_mut().item_spacing.x = gap;
    }

    pub fn button(&mut self, ui: &mut Ui, action: Action) -> Response {
        let entry = action.entry();
        let text = entry
            .icon
            .map_or(entry.label.into(), |icon| format!("{}  {}", theme::icon(icon), entry.label));
        self.add(ui, action, Button::new(text))
    }

    /// A button that stays pressed while its action is on.
    pub fn switch(&mut self, ui: &mut Ui, action: Action, text: impl Into<RichText>) -> Response {
        let button = Button::selectable(self.state(action).is_on == Some(true), text.into());
        self.add(ui, action, button).on_hover_text(tip(ui.ctx(), action))
    }

    pub fn menu_item(&mut self, ui: &mut Ui, action: Action) {
        let entry = action.entry();
        let tick = if self.state(action).is_on == Some(true) {
            theme::icon(theme::Icon::Check)
        } else {
            String::new()
        };
        let tick = egui::AtomExt::atom_size(Atom::from(tick), egui::vec2(14.0, 14.0));
        let shortcut =
            entry.shortcut.map(|shortcut| ui.ctx().format_shortcut(&shortcut)).unwrap_or_default();
        let subject = self.state(action).subject;
        let label = subject.map_or(entry.label.into(), |own| format!("{}: {own}", entry.label));
        self.add(ui, action, Button::new((tick, label)).shortcut_text(shortcut));
    }

    pub fn menu_items(&mut self, ui: &mut Ui, actions: impl IntoIterator<Item = Action>) {
        for action in actions {
            self.menu_item(ui, action);
        }
    }

    /// Takes the keys that are shortcuts out of the input. Modifiers must match exactly, so that
    /// Ctrl+Shift+S is not also Ctrl+S.
    pub fn take_shortcuts(&mut self, ctx: &egui::Context, workspace: Workspace) {
        let is_typing = ctx.text_edit_focused();
        // Selected words of the manual or of a notice are for egui to copy.
        let has_words = ctx.with_plugin(|labels: &mut LabelSelectionState| labels.has_selection());
        let is_allowed = |&action: &Action| match action {
            Action::Copy if has_words == Some(true) => false,
            // On the canvas, Alt with an arrow moves the selection.
            Action::StepLog(..) if workspace != Workspace::Bench => false,
            _ => !is_typing || action.is_global(),
        };
        ctx.input_mut(|input| {
            input.events.retain(|event| {
                let action = action_of(event).filter(is_allowed);
                self.asked.extend(action);
                action.is_none()
            });
        });
    }
}

/// Copy and Cut arrive as events in place of their keys. So does Paste, with its text, for the
/// canvas to take.
fn action_of(event: &Event) -> Option<Action> {
    match *event {
        Event::Copy => Some(Action::Copy),
        Event::Cut => Some(Action::Cut),
        Event::Key { key, modifiers, pressed: true, .. } => {
            let matches = |shortcut: KeyboardShortcut| {
                shortcut.logical_key == key && modifiers.matches_exact(shortcut.modifiers)
            };
            let entry = actions::entries().find(|entry| entry.shortcut.is_some_and(matches))?;
            Some(entry.action).filter(|&action| action != Action::Paste)
        }
        _ => None,
    }
}

fn tip(ctx: &egui::Context, action: Action) -> String {
    let entry = action.entry();
    entry.shortcut.map_or(entry.label.into(), |shortcut| {
        format!("{}  ({})", entry.label, ctx.format_shortcut(&shortcut))
    })
}
