//! The cell at the caret: where its dots come from, and its code.

use eframe::egui::Ui;

use super::live_bytes;
use crate::design::Content;
use crate::font::Letter;
use crate::gui::actions::Action;
use crate::gui::desk::Desk;
use crate::gui::widgets::form;

pub fn title(desk: &Desk) -> String {
    let editor = &desk.work.editor;
    editor.grid().place(editor.focus().caret).map_or("Cell".into(), |(_, column)| format!("Cell {}", column + 1))
}

pub fn show(ui: &mut Ui, desk: &mut Desk) {
    let editor = &desk.work.editor;
    let (focus, design) = (editor.focus(), editor.design());
    let content = editor.cell(focus.caret).content;
    let source = match content {
        Content::Letter(letter) => match design.setup.font().letter(letter) {
            Some(Letter::Space) => "A space".into(),
            Some(Letter::Rom(_)) => format!("{} from the ROM", design.name_of(content)),
            None if design.glyph_for(letter).is_none() => format!("No font has U+{:04X}", u32::from(letter)),
            Some(Letter::Drawn(_)) | None => format!("{} takes a slot", design.name_of(content)),
        },
        _ => design.name_of(content),
    };
    let code = editor
        .grid()
        .place(focus.caret)
        .and_then(|(strip, column)| desk.work.shown().linked.map.code_of(focus.page, strip, column));
    let code = live_bytes(desk, code);
    form::form(ui, "cell", |ui| {
        form::row(ui, "Shows", "", |ui| {
            ui.allocate_ui([150.0, 22.0].into(), |ui| ui.add(eframe::egui::Label::new(source).truncate()));
            desk.commands.icon(ui, Action::PaintCell);
        });
        form::row(ui, "Code", &code, |_| ());
        form::row(ui, "Make", "", |ui| {
            desk.commands.icons(
                ui,
                [
                    Action::MakeItems,
                    Action::MakeField(false),
                    Action::MakeField(true),
                    Action::MakeLabels,
                    Action::Listed,
                ],
            )
        });
    });
}
