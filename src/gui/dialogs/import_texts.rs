//! What a table of translations would change, before it does.

use eframe::egui::{Context, Label, ScrollArea, TextStyle, Ui};

use crate::design::{Design, ProblemCode};
use crate::edit::Editor;
use crate::formats::texts::Table;
use crate::gui::state::{Latest, Notices, waker};
use crate::gui::widgets::modal::{self, Flow, buttons};
use crate::gui::widgets::{self, form, theme};
use crate::translation::Merge;
use crate::util::Fault;
use crate::util::text::counted;

const WIDTH: f32 = 620.0;
const CHANGES_HEIGHT: f32 = 200.0;

pub struct ImportTexts {
    file_name: String,
    table: Table,
    /// The headings of the columns that the user has unticked.
    unwanted: Vec<String>,
    merge: Latest<Result<Merge, Fault>>,
}

impl ImportTexts {
    pub fn new(file_name: String, table: Table, design: &Design, ctx: &Context) -> Self {
        let mut dialog = Self { file_name, table, unwanted: Vec::new(), merge: Latest::default() };
        dialog.start_merge(design, ctx);
        dialog
    }

    pub fn title(&self) -> String {
        format!("Translations from {}", self.file_name)
    }

    fn start_merge(&mut self, design: &Design, ctx: &Context) {
        self.merge = Latest::default();
        if !self.table.columns.iter().any(String::is_empty) {
            let (design, table, unwanted) =
                (design.clone(), self.table.clone(), self.unwanted.clone());
            self.merge.start(waker(ctx), move || Merge::new(&design, &table, &unwanted));
        }
    }

    pub fn show(&mut self, ui: &mut Ui, editor: &mut Editor, notices: &mut Notices) -> Flow {
        ui.set_width(WIDTH.min(modal::largest_body(ui.ctx()).x));
        self.merge.poll(notices);
        modal::scroll_above_buttons(ui.ctx()).show(ui, |ui| {
            if ui.horizontal_wrapped(|ui| self.choose_columns(ui)).inner {
                self.start_merge(editor.design(), ui.ctx());
            }
            ui.separator();
            match &self.merge.value {
                Some(Ok(merge)) => outcome(ui, merge),
                Some(Err(fault)) => {
                    _ = ui.colored_label(theme::colours(ui).error, fault.to_string());
                }
                None if self.merge.is_busy() => _ = ui.spinner(),
                None => _ = ui.label("The file does not say its language. Type its name."),
            }
        });
        let merge = self.merge.value.as_ref().and_then(|merge| merge.as_ref().ok());
        let merge = merge.filter(|own| !own.changes.is_empty() || !own.new_languages.is_empty());
        let (is_confirmed, is_cancelled) = buttons(ui, |ui| {
            let import = ui
                .add_enabled(merge.is_some(), widgets::main_button(ui, "Import"))
                .on_disabled_hover_text("There is nothing to change");
            (import.clicked(), ui.button("Cancel").clicked())
        });
        if let Some(merge) = merge.filter(|_| is_confirmed) {
            editor.replace_texts(merge.design.clone());
            notices.success(format!("Changed {}", counted(merge.changes.len(), "text")));
        }
        Flow::close_if(is_confirmed || is_cancelled)
    }

    /// Lets the user pick the columns, or name the language of the only one. Returns whether that
    /// choice has changed.
    fn choose_columns(&mut self, ui: &mut Ui) -> bool {
        if let [only] = &mut self.table.columns[..] {
            ui.label("Language");
            let name =
                ui.name_inputs("Language", |ui| form::text(ui, "language", only, form::LINE_WIDTH));
            return name.map(|name| *only = name.trim().into()).is_some();
        }
        ui.label("Take");
        let mut has_changed = false;
        for heading in &self.table.columns {
            let mut is_wanted = !self.unwanted.contains(heading);
            if ui.checkbox(&mut is_wanted, heading).changed() {
                self.unwanted.retain(|own| own != heading);
                self.unwanted.extend((!is_wanted).then(|| heading.clone()));
                has_changed = true;
            }
        }
        has_changed
    }
}

fn outcome(ui: &mut Ui, merge: &Merge) {
    for language in &merge.new_languages {
        ui.label(format!("The language {language} is new."));
    }
    widgets::caption(ui, &format!("{} to change", counted(merge.changes.len(), "text")));
    let height = ui.text_style_height(&TextStyle::Body);
    let changes = ScrollArea::vertical().id_salt("changes").max_height(CHANGES_HEIGHT);
    changes.auto_shrink([false, true]).show_rows(ui, height, merge.changes.len(), |ui, visible| {
        for change in &merge.changes[visible] {
            ui.add(Label::new(change.to_string()).truncate());
        }
    });
    if !merge.findings.is_empty() {
        ui.add_space(6.0);
        widgets::caption(ui, "To see to");
    }
    let colours = theme::colours(ui);
    for finding in &merge.findings {
        let blocks_upload = matches!(
            finding.code,
            ProblemCode::RamFull | ProblemCode::TooManyGlyphs | ProblemCode::MissingLetter
        );
        ui.colored_label(
            if blocks_upload { colours.error } else { colours.warning },
            &finding.text,
        );
    }
}
