//! The commands that give a design structure or take a page out of it, with what they say.

use super::App;
use super::dialog_stack::choice;
use crate::edit::outline::Openers;
use crate::edit::{Entry, MadeMaster, MadeStyles};
use crate::gui::state::Tab;
use crate::util::text::counted;

/// How many names a message lists before it trails off.
const MOST_NAMED: usize = 6;

impl App {
    pub(super) fn make_master(&mut self) {
        let Some(MadeMaster { name, pages, text_strips }) = self.document.editor.make_master()
        else {
            return self.notices.failure(
                "No master was made. This page shares no strip at its top or its bottom with \
                 another, and starts with no title of its own.",
            );
        };
        let holds = match text_strips {
            0 => "only their place and width, since they share no text".into(),
            count => format!("the place, the width and {}", counted(count, "text strip")),
        };
        let pages = counted(pages, "page");
        self.notices.success(format!("Made the master \"{name}\" for {pages}. It holds {holds}."));
    }

    pub(super) fn make_styles(&mut self) {
        let MadeStyles { names, cells } = self.document.editor.make_styles();
        let (styles, listed) = (counted(names.len(), "style"), listed(&names));
        self.notices.success(match (names.len(), cells) {
            (0, 0) => "There is no style to make: all cells follow one already.".into(),
            (0, _) => {
                format!("Gave {} the styles that have their colours.", counted(cells, "cell"))
            }
            _ => format!("Made {styles} for {}: {listed}.", counted(cells, "cell")),
        });
        self.preferences.tab = Some(Tab::Styles);
    }

    pub(super) fn make_style_from_cell(&mut self) {
        let editor = &mut self.document.editor;
        if let Some(id) = editor.make_style_from_cell() {
            let name = editor.design().menu.styles.name(id);
            self.notices.success(format!("Made the style \"{name}\"."));
            self.preferences.tab = Some(Tab::Styles);
        }
    }

    /// Deletes the current page, after asking what becomes of the rows and items that open it.
    pub(super) fn delete_page(&mut self) {
        let editor = &mut self.document.editor;
        let (pages, language) = (&editor.design().pages, editor.menu_state().language);
        let describe = |(page, entry): (usize, Entry)| {
            format!("\"{}\" on {}", entry.text(&pages[page], language), pages[page].name)
        };
        let openers: Vec<_> = editor.openers().into_iter().map(describe).collect();
        if openers.is_empty() {
            return editor.delete_page();
        }
        let title = format!("Delete the page \"{}\"?", editor.page().name);
        let text = format!(
            "It is opened by {}. A row that stays raises an event for the firmware instead.",
            listed(&openers)
        );
        let delete = |label, openers| {
            choice(label, move |app| app.document.editor.delete_page_and_links(openers))
        };
        let choices = vec![
            delete("Delete the rows too", Openers::Delete),
            delete("Keep the rows", Openers::Keep),
        ];
        self.ask(title, text, choices);
    }
}

fn listed(names: &[String]) -> String {
    let first = names[..names.len().min(MOST_NAMED)].join(", ");
    match names.len().saturating_sub(MOST_NAMED) {
        0 => first,
        rest => format!("{first} and {rest} more"),
    }
}
