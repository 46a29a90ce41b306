//! The command palette: any action or page, by typing part of its name.

use eframe::egui::{Align, Button, Key, Layout, Modifiers, RichText, TextEdit, Ui};

use crate::edit::Editor;
use crate::gui::state::Action;
use crate::gui::state::actions::MENUS;
use crate::gui::widgets::Commands;
use crate::gui::widgets::modal::Flow;

const MOST_SHOWN: usize = 10;

#[derive(Default)]
pub struct Palette {
    typed: String,
    chosen: usize,
}

enum Command {
    Act(Action),
    ShowPage(usize),
}

struct Offer {
    command: Command,
    label: String,
    /// The command's shortcut, or what would enable it.
    note: String,
    is_enabled: bool,
}

impl Palette {
    /// The commands with every typed word in their name or their menu's. A name that starts with
    /// the words comes first.
    fn offers(&self, ui: &Ui, editor: &Editor, commands: &Commands) -> Vec<Offer> {
        let typed = self.typed.trim().to_lowercase();
        let matches =
            |text: String| typed.split_whitespace().all(|word| text.to_lowercase().contains(word));
        let entries = MENUS.iter().flat_map(|menu| {
            menu.entries.iter().filter(|entry| matches(format!("{} {}", menu.title, entry.label)))
        });
        let actions = entries.map(|entry| {
            let blocker = commands.state(entry.action).blocker;
            let note = blocker
                .map(String::from)
                .or(entry.shortcut.map(|shortcut| ui.ctx().format_shortcut(&shortcut)));
            Offer {
                command: Command::Act(entry.action),
                label: entry.label.into(),
                note: note.unwrap_or_default(),
                is_enabled: blocker.is_none(),
            }
        });
        let pages = editor
            .design()
            .pages
            .iter()
            .enumerate()
            .map(|(index, page)| (index, format!("Go to page {}", page.name)));
        let pages = pages.filter(|(_, label)| matches(label.clone()));
        let pages = pages.map(|(index, label)| Offer {
            command: Command::ShowPage(index),
            label,
            note: String::new(),
            is_enabled: true,
        });
        let mut offers: Vec<_> = actions.chain(pages).collect();
        offers.sort_by_key(|offer| {
            (!offer.is_enabled, !offer.label.to_lowercase().starts_with(&typed))
        });
        offers.truncate(MOST_SHOWN);
        offers
    }

    pub fn title(&self) -> String {
        "Commands".into()
    }

    pub fn show(&mut self, ui: &mut Ui, editor: &mut Editor, commands: &mut Commands) -> Flow {
        ui.set_width(440.0);
        let [up, down, enter] = [Key::ArrowUp, Key::ArrowDown, Key::Enter]
            .map(|key| ui.input_mut(|input| input.consume_key(Modifiers::NONE, key)));
        let field = TextEdit::singleline(&mut self.typed)
            .hint_text("Type part of a command's name")
            .desired_width(f32::INFINITY);
        let field = ui.add(field).accessible_name("Command");
        field.request_focus();
        let offers = self.offers(ui, editor, commands);
        let moved = (self.chosen + usize::from(down))
            .saturating_sub(usize::from(up))
            .min(offers.len().saturating_sub(1));
        self.chosen = if field.changed() { 0 } else { moved };
        let mut taken = offers.get(self.chosen).filter(|offer| enter && offer.is_enabled);
        ui.with_layout(Layout::top_down_justified(Align::LEFT), |ui| {
            ui.spacing_mut().item_spacing.y = 1.0;
            ui.set_min_height(MOST_SHOWN as f32 * 23.0);
            for (index, offer) in offers.iter().enumerate() {
                let button = Button::selectable(index == self.chosen, &offer.label)
                    .right_text(RichText::new(&offer.note).weak())
                    .truncate();
                if ui.add_enabled(offer.is_enabled, button).clicked() {
                    taken = Some(offer);
                }
            }
        });
        match taken.map(|offer| &offer.command) {
            Some(&Command::Act(action)) => commands.asked.push(action),
            Some(&Command::ShowPage(index)) => editor.show_page(index),
            None => {}
        }
        Flow::close_if(taken.is_some())
    }
}
