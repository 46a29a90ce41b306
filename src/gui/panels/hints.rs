//! The row below the toolbar that leads a newcomer through typing, Play and Upload.

use eframe::egui::{Label, RichText, Sides, Ui};
use strum::VariantArray;

use crate::gui::state::{Action, Hint, Preferences, Workspace};
use crate::gui::widgets::theme::{self, Icon};
use crate::gui::widgets::{self, Commands};

fn text(hint: Hint) -> &'static str {
    match hint {
        Hint::Type => {
            "This screen is what the chip will show. Double-click on a word of the menu, and \
             type another."
        }
        Hint::Play => "Now click Play, at the top left, to try the menu as its users will.",
        Hint::Upload => {
            "In Play, the arrow keys, Enter and Backspace work the menu. Then click Upload: it \
             goes to a virtual board until you choose a real one."
        }
        Hint::Tutorial => "That is the whole loop. The tutorial builds a menu of your own.",
    }
}

/// The action that the hint asks for.
pub fn action_of(hint: Hint) -> Option<Action> {
    match hint {
        Hint::Type => None,
        Hint::Play => Some(Action::Enter(Workspace::Play)),
        Hint::Upload => Some(Action::Upload),
        Hint::Tutorial => Some(Action::Tutorial),
    }
}

/// Goes on to the next hint if `action` is what one asks for.
pub fn follow(action: Action, preferences: &mut Preferences) {
    if let Some(&done) = Hint::VARIANTS.iter().find(|&&hint| action_of(hint) == Some(action)) {
        preferences.pass_hint(done);
    }
}

pub fn show(ui: &mut Ui, shown: &mut Option<Hint>, commands: &mut Commands) {
    let Some(hint) = *shown else { return };
    let words = |ui: &mut Ui| {
        let (number, count) = (hint as usize + 1, Hint::VARIANTS.len());
        let head = format!("{}  {number} of {count}", theme::icon(Icon::Lightbulb));
        ui.add(Label::new(RichText::new(head).color(theme::colours(ui).accent)).extend());
        ui.add(Label::new(text(hint)).wrap());
    };
    let buttons = |ui: &mut Ui| {
        if widgets::icon_button(ui, Icon::X, "Dismiss the hints").clicked() {
            *shown = None;
        }
        if hint.next().is_none() {
            commands.button(ui, Action::Tutorial);
        } else if ui.button("Next hint").clicked() {
            *shown = hint.next();
        }
    };
    Sides::new().shrink_left().wrap().show(ui, words, buttons);
}
