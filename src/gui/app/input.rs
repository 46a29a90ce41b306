//! Input that is meant for no one control: shortcuts, typing, the clipboard and dropped files.

use eframe::egui::{Event, InputState};

use super::App;
use crate::edit::Clip;
use crate::formats::teletext;
use crate::gui::dialogs::Origin;
use crate::gui::panels::canvas::keys;
use crate::gui::state::{Hint, Workspace};

impl App {
    pub(super) fn take_input(&mut self) {
        if self.dialogs.is_empty() {
            self.commands.take_shortcuts(&self.ctx, self.view.workspace);
            self.take_drops();
        }
        self.view.is_under_dialog = !self.dialogs.is_empty();
        let is_typing_on_canvas = !self.view.is_under_dialog
            && self.view.workspace == Workspace::Design
            && self.panels.canvas.has_keyboard(&self.ctx);
        if is_typing_on_canvas {
            self.type_on_canvas();
        }
    }

    /// Takes a file that is dropped on the window, or a picture that is pasted into it.
    fn take_drops(&mut self) {
        let dropped = |input: &InputState| Some(input.raw.dropped_files.first()?.path().to_owned());
        if let Some(path) = self.ctx.input(dropped) {
            self.open_or_import(&path);
        }
        let pasted = |event: &Event| match event {
            Event::PasteImage(image) => Some(image.clone()),
            _ => None,
        };
        if let Some(image) = self.ctx.input(|input| input.events.iter().find_map(pasted)) {
            self.import_pasted_picture(&image);
        }
    }

    fn type_on_canvas(&mut self) {
        let (events, held) = self.ctx.input(|input| (input.events.clone(), input.modifiers));
        let os = self.ctx.os();
        for event in events {
            if let Event::Text(_) = event {
                self.preferences.pass_hint(Hint::Type);
            }
            match event {
                Event::Paste(text) => self.paste(&text),
                event => keys::handle(event, held, os, &mut self.document.editor, &mut self.view),
            }
        }
    }

    pub(super) fn cut(&mut self) {
        let clip = self.document.editor.cut();
        self.put_on_clipboard(clip);
    }

    pub(super) fn copy(&mut self) {
        self.put_on_clipboard(self.document.editor.copy());
    }

    fn put_on_clipboard(&mut self, clip: Clip) {
        let text = self.clipboard.keep(clip);
        self.ctx.copy_text(text);
    }

    /// Pastes copied cells, a teletext page such as a link from edit.tf, or else plain text.
    fn paste(&mut self, text: &str) {
        if let Some(clip) = self.clipboard.cells_for(text) {
            self.document.editor.paste(&clip);
        } else if teletext::is_teletext(text.as_bytes()) {
            self.offer_import(Origin::File("the pasted page".into(), text.as_bytes().into()));
        } else if !self.document.editor.paste_into_wording(text) {
            self.document.editor.paste_text(text);
        }
    }
}
