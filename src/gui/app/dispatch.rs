//! What each action does. Each arm is one call.

use eframe::egui::ViewportCommand;

use super::dialog_stack::{Dialog, choice};
use super::{App, bug_report};
use crate::bench::Bench;
use crate::edit::Editor;
use crate::gui::dialogs::{
    About, NewDesign, NoPicture, Palette, Recolour, RenamePage, RomCharacter, Shortcuts,
    WiringSheet,
};
use crate::gui::family::AddMode;
use crate::gui::panels::hints;
use crate::gui::panels::manual::Manual;
use crate::gui::state::{
    Action, Hint, ReadPurpose, Request, Tab, Transfer, Vertical, Workspace, glyphs,
};
use crate::gui::widgets::pixel_view::Zoom;
use crate::upload::Job;
use crate::util::text::counted;

impl App {
    /// Does what the frame's controls and shortcuts have asked for.
    pub(super) fn perform_asked(&mut self) {
        for request in std::mem::take(&mut self.commands.requests) {
            self.grant(request);
            self.ctx.request_repaint();
        }
        for action in std::mem::take(&mut self.commands.asked) {
            self.view.confine_to(self.document.editor.design());
            if self.state(action).blocker.is_none() {
                self.perform(action);
            }
            self.ctx.request_repaint();
        }
    }

    fn grant(&mut self, request: Request) {
        match request {
            Request::Open(path) => self.open(&path),
            Request::OpenBytes(path, chip) => self.open_file_as_bytes(path, chip),
            Request::EditWords(edits) => self.edit_words(edits),
            Request::EditAsBytes(edit) => self.open_page_as_bytes(Some(edit)),
            Request::Reload => self.reload(),
            Request::KeepOwnVersion => self.document.keep_own_version(),
            Request::AddMode => self.dialogs.push(Dialog::AddMode(AddMode::default())),
            Request::NameRomCode(code, character) => {
                self.dialogs.push(Dialog::RomCharacter(RomCharacter::new(code, character)));
            }
        }
    }

    fn perform(&mut self, action: Action) {
        let is_on = self.state(action).is_on == Some(true);
        let chip = self.chip_in_view();
        let Self { document, view, preferences, board, panels, dialogs, ctx, .. } = self;
        hints::follow(action, preferences);
        let editor = &mut document.editor;
        let is_on_bench = view.workspace == Workspace::Bench;
        let is_painting = view.workspace == Workspace::Glyphs;
        match action {
            Action::Save if is_on_bench => self.save_bytes_then(|_| ()),
            Action::SaveAs if is_on_bench => self.save_bytes_as_then(|_| ()),
            Action::Undo if is_on_bench => self.change_bytes(Bench::undo),
            Action::Redo if is_on_bench => self.change_bytes(Bench::redo),
            Action::Copy if is_on_bench => self.copy_bytes(),
            Action::Export(export) if is_on_bench => self.export_bench_screen(export),
            Action::Find if is_on_bench => panels.bench.search(),
            Action::ShowTab(tab) if is_on_bench => {
                preferences.tab = (tab == Tab::Board).then_some(tab);
            }
            Action::OpenBytes => self.choose_and_open_bytes(),
            Action::PageAsBytes => self.open_page_as_bytes(None),
            Action::BoardAsBytes => board.read(ReadPurpose::OpenAsBytes, chip, preferences),
            Action::RunAsBytes => self.open_run_as_bytes(),
            Action::DesignOfBytes => self.make_design_of_bytes(),
            Action::CloseBytes => self.close_bytes(),
            Action::StepLog(stride, direction) => self.step_log(stride, direction),
            Action::New => dialogs.push(Dialog::NewDesign(NewDesign::new(ctx))),
            Action::Open => self.choose_and_open(),
            Action::Save => self.save_then(|_| ()),
            Action::SaveAs => self.save_as_then(|_| ()),
            Action::CompareWithSaved => self.compare_with_saved(),
            Action::CompareWithOther => self.choose_and_compare(),
            Action::Quit => self.quit(),
            Action::Undo => editor.undo(),
            Action::Redo => editor.redo(),
            Action::Cut if is_painting => panels.painter.cut(ctx, editor, view),
            Action::Copy if is_painting => panels.painter.copy(ctx, editor, view),
            Action::SelectAll if is_painting => panels.painter.select_all(editor, view),
            Action::Cut => self.cut(),
            Action::Copy => self.copy(),
            Action::Paste => ctx.send_viewport_cmd(ViewportCommand::RequestPaste),
            Action::Find => panels.canvas.find.open(),
            Action::Recolour => dialogs.push(Dialog::Recolour(Recolour::new(editor))),
            Action::Align(alignment) => editor.align(alignment),
            Action::InsertColumn => editor.insert_column(),
            Action::DeleteColumns => editor.delete_columns(),
            Action::PictureUse(tool) => view.use_tool(editor, tool),
            Action::NextTextColour => view.next_text_colour(editor),
            Action::NextBackground => view.next_background(editor),
            Action::MakeStyle => self.make_style_from_cell(),
            Action::MakeStyles => self.make_styles(),
            Action::MakeMaster => self.make_master(),
            Action::Outline => flip(&mut preferences.shows_outline),
            Action::Blanking => flip(&mut preferences.shows_blanking),
            Action::Palette => dialogs.push(Dialog::Palette(Palette::default())),
            Action::Shortcuts => dialogs.push(Dialog::Shortcuts(Shortcuts)),
            Action::Hints => preferences.hint = Some(Hint::Type),
            Action::Tutorial => panels.manual = Some(Manual::at_tutorial()),
            Action::Manual => panels.manual = Some(Manual::at_contents()),
            Action::ShowBytes => flip(&mut preferences.shows_bytes),
            Action::SelectAll => editor.select_all(),
            Action::InsertMode => editor.set_inserting(!is_on),
            Action::Flash => view.restyle(editor, "Flash", |style| style.flash = !is_on),
            Action::Effect(effect) => editor.set_effect(effect, !is_on),
            Action::ChangeChip => dialogs.push(Dialog::ChangeChip(Box::default())),
            Action::ControlCodes => flip(&mut preferences.shows_control_codes),
            Action::Reveal => flip(&mut view.reveals),
            Action::IdealPicture => flip(&mut view.shows_ideal),
            Action::Tube => flip(&mut preferences.shows_tube),
            Action::InsertText => editor.insert_text_strip(),
            Action::InsertSpacing => editor.insert_spacing(),
            Action::DuplicateStrip => editor.duplicate_strip(),
            Action::DeleteStrip => editor.delete_strips(),
            Action::MoveStrip(direction) => move_strip(editor, direction),
            Action::Enter(space) => view.workspace = space,
            Action::PlayBesideMap => (view.workspace, panels.map.plays) = (Workspace::Map, !is_on),
            Action::ShowTab(tab) => preferences.tab = if is_on { None } else { Some(tab) },
            Action::ZoomIn => self.zoom(Zoom::In),
            Action::ZoomOut => self.zoom(Zoom::Out),
            Action::ZoomToFit => self.zoom(Zoom::Fit),
            Action::Grid => flip(&mut preferences.shows_grid),
            Action::Guides => flip(&mut preferences.shows_guides),
            Action::Marks => flip(&mut preferences.shows_marks),
            Action::AllModes => self.show_all_modes(!is_on),
            Action::ChooseBackdrop => self.choose_backdrop(),
            Action::LightTheme => flip(&mut preferences.is_light),
            Action::AddPage => editor.add_page(),
            Action::DuplicatePage => editor.duplicate_page(),
            Action::RenamePage => dialogs.push(Dialog::RenamePage(RenamePage::new(editor))),
            Action::DeletePage => self.delete_page(),
            Action::TurnPage(direction) => editor.show_page(neighbouring_page(editor, direction)),
            Action::MovePage(direction) => {
                editor.move_page_in_list(editor.page_index(), neighbouring_page(editor, direction));
            }
            Action::CentrePage => editor.centre_page(),
            Action::AddRow => editor.add_row(),
            Action::AddRowOf(kind) => editor.add_row_of(kind),
            Action::AddGrid => editor.add_grid(),
            Action::AddToMaster(margin) => editor.add_to_master(margin),
            Action::AddPageFrom(starter) => editor.add_page_from(starter),
            Action::NewMaster => editor.new_master(),
            Action::DetachRow => editor.detach_at_caret(),
            Action::DetachMaster => editor.detach_page(),
            Action::MakeItems => editor.make_items(),
            Action::MakePages => editor.make_pages_for_items(),
            Action::RemoveItem => editor.remove_item(),
            Action::ShowHighlight => flip(&mut editor.shows_highlight),
            Action::Listed => editor.set_listed(!is_on),
            Action::MakeField(readout) => editor.make_field(readout),
            Action::MakeLabels => editor.make_labels(),
            Action::RemoveField => editor.remove_slot_at_caret(),
            Action::Restart => panels.play.restart(),
            Action::SaveRun => self.save_run(),
            Action::SaveScript => self.save_script(),
            Action::OpenScript => self.choose_and_replay(),
            Action::MakeAllTranslatable => self.make_all_translatable(),
            Action::AddMadeUpLanguage => self.add_made_up_language(),
            Action::ImportTexts => self.choose_translations(),
            Action::AddPicture => self.choose_picture(),
            Action::Import => self.choose_and_import(),
            Action::Export(export) => self.export(export),
            Action::NewGlyph => glyphs::new_glyph(editor, view),
            Action::PaintCell => glyphs::paint_cell(editor, view),
            Action::DuplicateGlyph => glyphs::duplicate_glyph(editor, view),
            Action::DeleteGlyph => self.delete_glyph(),
            Action::PlaceGlyph => glyphs::place_glyph(editor, view),
            Action::Paint(action) => panels.painter.perform(editor, view, action),
            Action::Upload => board.queue(Transfer::Upload),
            Action::Live => board.set_live(!is_on),
            Action::TestConnection => board.request(Job::Test, chip, preferences),
            Action::Compare => board.queue(Transfer::Compare),
            Action::ReadBoard => board.read(ReadPurpose::Save, chip, preferences),
            Action::ImportBoard => board.read(ReadPurpose::Import, chip, preferences),
            Action::ReadRom => board.request(Job::ReadRom, chip, preferences),
            Action::ForgetRom => {
                editor.edit("Use the built-in ROM", |design| design.setup_mut().own_font = None);
            }
            Action::Wiring => self.show_wiring(),
            Action::NoPicture => dialogs.push(Dialog::NoPicture(NoPicture::default())),
            Action::TestCard => {
                board.send_test_card(&editor.design().setup, view.mode, preferences);
            }
            Action::SendTv => board.send_tv(editor.design(), preferences),
            Action::SaveLog => self.save_bus_log(),
            Action::ClearLog => board.log.clear(),
            Action::CancelUpload => board.cancel(),
            Action::Disconnect => board.disconnect(),
            Action::CopyBugReport => self.copy_bug_report(),
            Action::About => dialogs.push(Dialog::About(About)),
        }
    }

    fn show_all_modes(&mut self, is_on: bool) {
        self.panels.canvas.shows_all_modes = is_on;
        self.view.workspace = Workspace::Design;
    }

    fn zoom(&mut self, zoom: Zoom) {
        match self.view.workspace {
            Workspace::Design | Workspace::Play => self.panels.canvas.pixel_view.zoom(zoom),
            Workspace::Glyphs => self.panels.painter.pixel_view.zoom(zoom),
            Workspace::Map => self.panels.map.zoom(zoom),
            Workspace::Bench => self.panels.bench.screen.pixel_view.zoom(zoom),
        }
    }

    /// Deletes the painter's glyph, after asking if a page uses it.
    fn delete_glyph(&mut self) {
        let editor = &mut self.document.editor;
        let Some(id) = self.view.glyph else { return };
        let Some(glyph) = editor.design().glyphs.get(id) else { return };
        let Some(&uses) = editor.glyph_uses().get(&id) else { return editor.delete_glyph(id) };
        let title = format!("Delete \"{}\"?", glyph.name);
        let places = counted(uses, "place");
        let text = format!("It is in use in {places}, where spaces will take its place.");
        let delete = choice("Delete", move |app| app.document.editor.delete_glyph(id));
        self.ask(title, text, vec![delete]);
    }

    fn show_wiring(&mut self) {
        // A failure's notice would cover the drawing that helps to mend it.
        self.board.withdraw_notice(&mut self.notices);
        self.dialogs.push(Dialog::Wiring(WiringSheet));
    }

    fn copy_bug_report(&mut self) {
        let data_folder = self.host.data_folder.as_deref();
        self.ctx.copy_text(bug_report::details(&self.preferences.bridge, data_folder));
        self.notices.success("The details for a bug report are on the clipboard");
    }
}

fn flip(flag: &mut bool) {
    *flag = !*flag;
}

fn move_strip(editor: &mut Editor, direction: Vertical) {
    if let Some(from) = editor.strip() {
        let to = direction.step(from, editor.page().strips.len());
        editor.move_strip(from, to.unwrap_or(from));
    }
}

/// The index of the next page in `direction`, or of the present page at the end of the list.
fn neighbouring_page(editor: &Editor, direction: Vertical) -> usize {
    let page = editor.page_index();
    direction.step(page, editor.design().pages.len()).unwrap_or(page)
}
