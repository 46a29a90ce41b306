//! The open dialogs: which parts of the state each is given, and what becomes of its answer.

use eframe::egui::Ui;

use super::App;
use crate::gui::dialogs::{
    About, ChangeChip, ChosenFile, Compare, FileDialog, ImportDialog, ImportTexts, NewDesign,
    NoPicture, Palette, Question, Recolour, RenamePage, RomCharacter, Shortcuts, WiringSheet,
};
use crate::gui::family::AddMode;
use crate::gui::widgets::modal::{self, Flow};

/// What the app does once a question is answered.
pub type Then = Box<dyn FnOnce(&mut App)>;
type WithFile = Box<dyn FnOnce(&mut App, ChosenFile)>;

pub enum Dialog {
    About(About),
    AddMode(AddMode),
    ChangeChip(Box<ChangeChip>),
    Compare(Box<Compare>),
    File(FileDialog, Option<WithFile>),
    Import(Box<ImportDialog>),
    ImportTexts(Box<ImportTexts>),
    NewDesign(NewDesign),
    NoPicture(NoPicture),
    Palette(Palette),
    Question(Question<Then>),
    Recolour(Recolour),
    RenamePage(RenamePage),
    RomCharacter(RomCharacter),
    Shortcuts(Shortcuts),
    Wiring(WiringSheet),
}

/// A question's button, and what a click on it does.
pub fn choice(label: &'static str, then: impl FnOnce(&mut App) + 'static) -> (&'static str, Then) {
    (label, Box::new(then))
}

impl Dialog {
    fn title(&self) -> String {
        match self {
            Self::File(dialog, _) => dialog.title(),
            Self::About(dialog) => dialog.title(),
            Self::AddMode(dialog) => dialog.title(),
            Self::ChangeChip(dialog) => dialog.title(),
            Self::Compare(dialog) => dialog.title(),
            Self::Import(dialog) => dialog.title(),
            Self::ImportTexts(dialog) => dialog.title(),
            Self::NewDesign(dialog) => dialog.title(),
            Self::NoPicture(dialog) => dialog.title(),
            Self::Palette(dialog) => dialog.title(),
            Self::Question(dialog) => dialog.title(),
            Self::Recolour(dialog) => dialog.title(),
            Self::RenamePage(dialog) => dialog.title(),
            Self::RomCharacter(dialog) => dialog.title(),
            Self::Shortcuts(dialog) => dialog.title(),
            Self::Wiring(dialog) => dialog.title(),
        }
    }
}

impl App {
    /// Shows the topmost dialog. Any dialog that its answer opens goes on top of it.
    pub(super) fn show_top_dialog(&mut self) {
        let Some(mut dialog) = self.dialogs.pop() else { return };
        let depth = self.dialogs.len();
        let ctx = self.ctx.clone();
        match modal::show(&ctx, &dialog.title(), |ui| self.show_dialog(ui, &mut dialog)) {
            Flow::Stay => self.dialogs.insert(depth, dialog),
            Flow::Close | Flow::Answer(()) => ctx.request_repaint(),
        }
    }

    fn show_dialog(&mut self, ui: &mut Ui, dialog: &mut Dialog) -> Flow {
        let Self { document, view, derived, preferences, commands, notices, host, .. } = self;
        let editor = &mut document.editor;
        match dialog {
            Dialog::About(dialog) => dialog.show(ui),
            Dialog::AddMode(add_mode) => add_mode.show(ui, editor, view, derived),
            Dialog::ChangeChip(change_chip) => change_chip.show(ui, editor),
            Dialog::Compare(compare) => {
                let flow = compare.show(ui);
                self.follow_comparison(compare, flow)
            }
            Dialog::Import(import) => import
                .show(ui, editor, view, commands, notices)
                .map(|applied| self.note_import(applied)),
            Dialog::ImportTexts(import) => import.show(ui, editor, notices),
            Dialog::NoPicture(no_picture) => no_picture.show(ui, editor, view, commands),
            Dialog::Palette(palette) => palette.show(ui, editor, commands),
            Dialog::Recolour(recolour) => recolour.show(ui, editor),
            Dialog::RenamePage(rename_page) => rename_page.show(ui, editor),
            Dialog::RomCharacter(rom_character) => rom_character.show(ui, editor),
            Dialog::Shortcuts(dialog) => dialog.show(ui),
            Dialog::Wiring(wiring) => wiring.show(ui, editor, preferences),
            Dialog::NewDesign(dialog) => {
                dialog.show(ui, notices).map(|design| self.start_with(design))
            }
            Dialog::Question(dialog) => dialog.show(ui).map(|then| then(self)),
            Dialog::File(dialog, then) => {
                dialog.show(ui, &mut host.has_file_dialogs, notices).map(|chosen| {
                    let then = then.take().expect("a dialog closes with its first answer");
                    then(self, chosen);
                })
            }
        }
    }

    pub(super) fn ask(&mut self, title: String, text: String, choices: Vec<(&'static str, Then)>) {
        self.dialogs.push(Dialog::Question(Question { title, text, choices }));
    }
}
