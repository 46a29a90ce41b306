//! What each action does, and when it can. Each arm is one call.

use eframe::egui::ViewportCommand;

use super::actions::Action;
use super::app::App;
use super::commands::State;
use super::desk::Room;
use super::dialogs::{
    About, ChangeChip, NewDesign, NoPicture, Palette, Recolour, RenamePage, Shortcuts,
};
use super::tools::Tool;
use super::widgets::pixel_view::{PixelView, Zoom};
use crate::design::Effect;
use crate::upload::{Job, UploadMode};

fn flip(flag: &mut bool) {
    *flag = !*flag;
}

impl App {
    pub fn perform(&mut self, action: Action) {
        let is_on = self.is_on(action) == Some(true);
        let desk = &mut self.desk;
        let editor = &mut desk.work.editor;
        let page = editor.page_index();
        let pages = editor.design().pages.len();
        match action {
            Action::New => desk.ask(NewDesign::new(&desk.ctx)),
            Action::Open => desk.choose_and_open(),
            Action::Save => desk.save_then(|_| ()),
            Action::SaveAs => desk.save_as_then(|_| ()),
            Action::Quit => desk.quit(),
            Action::Undo => editor.undo(),
            Action::Redo => editor.redo(),
            Action::Cut if desk.room == Room::Glyphs => self.painter.cut(desk),
            Action::Copy if desk.room == Room::Glyphs => self.painter.copy(desk),
            Action::SelectAll if desk.room == Room::Glyphs => self.painter.select_all(desk),
            Action::Cut => desk.cut(),
            Action::Copy => desk.copy(),
            Action::Paste => desk.ctx.send_viewport_cmd(ViewportCommand::RequestPaste),
            Action::Find => self.canvas.find.open(),
            Action::Recolour => desk.ask(Recolour::new(&desk.work.editor)),
            Action::Align(alignment) => editor.align(alignment),
            Action::InsertColumn => editor.insert_column(),
            Action::DeleteColumns => editor.delete_columns(),
            Action::Use(tool) => desk.use_tool(tool),
            Action::NextTextColour => desk.next_text_colour(),
            Action::NextBackground => desk.next_background(),
            Action::Blanking => flip(&mut desk.preferences.shows_blanking),
            Action::Palette => desk.ask(Palette::default()),
            Action::Shortcuts => desk.ask(Shortcuts),
            Action::SelectAll => editor.select_all(),
            Action::InsertMode => flip(&mut editor.inserts),
            Action::Flash => desk.restyle("Flash", |style| style.flash = !is_on),
            Action::Effect(effect) => editor.set_effect(effect, !is_on),
            Action::ChangeChip => desk.ask(ChangeChip::default()),
            Action::ControlCodes => flip(&mut desk.preferences.shows_control_codes),
            Action::Reveal => flip(&mut desk.work.reveals),
            Action::Tube => flip(&mut desk.preferences.shows_tube),
            Action::InsertText => editor.insert_text_strip(),
            Action::InsertSpacing => editor.insert_spacing(),
            Action::DuplicateStrip => editor.duplicate_strip(),
            Action::DeleteStrip => editor.delete_strips(),
            Action::MoveStrip(way) => {
                if let Some(from) = editor.strip() {
                    editor.move_strip(
                        from,
                        way.step(from, editor.page().strips.len()).unwrap_or(from),
                    );
                }
            }
            Action::Enter(room) => desk.room = room,
            Action::ShowTab(tab) => desk.preferences.tab = if is_on { None } else { Some(tab) },
            Action::ZoomIn => self.pixel_view().zoom(Zoom::In),
            Action::ZoomOut => self.pixel_view().zoom(Zoom::Out),
            Action::ZoomToFit => self.pixel_view().zoom(Zoom::Fit),
            Action::Grid => flip(&mut desk.preferences.shows_grid),
            Action::Guides => flip(&mut desk.preferences.shows_guides),
            Action::Marks => flip(&mut desk.preferences.shows_marks),
            Action::AllModes => self.show_all_modes(!is_on),
            Action::ChooseBackdrop => desk.choose_backdrop(),
            Action::LightTheme => flip(&mut desk.preferences.is_light),
            Action::AddPage => editor.add_page(),
            Action::DuplicatePage => editor.duplicate_page(),
            Action::RenamePage => desk.ask(RenamePage::new(&desk.work.editor)),
            Action::DeletePage => editor.delete_page(),
            Action::TurnPage(way) => editor.show_page(way.step(page, pages).unwrap_or(page)),
            Action::MovePage(way) => {
                editor.move_page_in_list(page, way.step(page, pages).unwrap_or(page));
            }
            Action::CentrePage => editor.centre_page(),
            Action::MakeItems => editor.make_items(),
            Action::MakePages => editor.make_pages_for_items(),
            Action::RemoveItem => editor.remove_item(),
            Action::ShowHighlight => flip(&mut editor.shows_highlight),
            Action::Listed => editor.set_listed(!is_on),
            Action::MakeField(readout) => editor.make_field(readout),
            Action::MakeLabels => editor.make_labels(),
            Action::RemoveField => editor.remove_slot_at_caret(),
            Action::Restart => self.play.restart(),
            Action::SaveRun => self.play.save_run(desk),
            Action::Import => desk.choose_and_import(),
            Action::Export(export) => desk.export(export),
            Action::NewGlyph => desk.new_glyph(),
            Action::PaintCell => desk.paint_cell(),
            Action::DuplicateGlyph => desk.duplicate_glyph(),
            Action::DeleteGlyph => desk.delete_glyph(),
            Action::PlaceGlyph => desk.place_glyph(),
            Action::Paint(action) => self.painter.perform(desk, action),
            Action::Upload => desk.upload(UploadMode::Clean),
            Action::Live => desk.board.set_live(!is_on),
            Action::TestConnection => desk.request(Job::Test),
            Action::Compare => desk.compare_board(),
            Action::ReadBoard => desk.read_board(),
            Action::ImportBoard => desk.read_board_to_import(),
            Action::ReadRom => desk.request(Job::ReadRom),
            Action::ForgetRom => {
                editor.edit("Use the built-in ROM", |design| design.setup_mut().own_font = None);
            }
            Action::Wiring => desk.show_wiring(),
            Action::NoPicture => desk.ask(NoPicture::default()),
            Action::TestCard => desk.send_test_card(),
            Action::SendTv => desk.send_tv(),
            Action::SaveLog => desk.save_log(),
            Action::ClearLog => desk.board.log.clear(),
            Action::CancelUpload => desk.board.worker.cancel(),
            Action::Disconnect => desk.board.disconnect(),
            Action::About => desk.ask(About),
        }
    }

    fn show_all_modes(&mut self, is_on: bool) {
        self.canvas.shows_all_modes = is_on;
        self.desk.room = Room::Design;
    }

    fn pixel_view(&mut self) -> &mut PixelView {
        match self.desk.room {
            Room::Design | Room::Play => &mut self.canvas.view,
            Room::Glyphs => &mut self.painter.view,
        }
    }

    pub fn state(&self, action: Action) -> State {
        State { blocker: self.blocker(action), is_on: self.is_on(action) }
    }

    fn blocker(&self, action: Action) -> Option<&'static str> {
        let desk = &self.desk;
        let editor = &self.desk.work.editor;
        let page = editor.page_index();
        let pages = editor.design().pages.len();
        let unless = |is_ready: bool, remedy| (!is_ready).then_some(remedy);
        match action {
            _ if action.needs_canvas() && desk.room != Room::Design => Some("Go to Design first"),
            Action::Undo => unless(editor.undo_label().is_some(), "There is nothing to undo"),
            Action::Redo => unless(editor.redo_label().is_some(), "Undo something first"),
            Action::DuplicateStrip | Action::DeleteStrip => {
                unless(editor.strip().is_some(), "Put the caret in a strip first")
            }
            Action::MoveStrip(way) => unless(
                editor
                    .strip()
                    .and_then(|strip| way.step(strip, editor.page().strips.len()))
                    .is_some(),
                "Put the caret in a strip that has a neighbour there",
            ),
            Action::Effect(_) | Action::ControlCodes | Action::Reveal => {
                unless(editor.design().chip().spec().has_effects, "Only the STV9410 has this")
            }
            Action::RemoveItem | Action::ShowHighlight => {
                unless(editor.item().is_some(), "Put the caret on an item first")
            }
            Action::RemoveField => {
                unless(editor.slot().is_some(), "Put the caret on a field first")
            }
            Action::Restart | Action::SaveRun => {
                unless(desk.room == Room::Play && self.play.has_run(), "Go to Play first")
            }
            Action::Export(export) => export.blocker(desk.work.compiled()),
            Action::DeletePage => unless(pages > 1, "Add another page first: a design needs one"),
            Action::TurnPage(way) | Action::MovePage(way) => {
                unless(way.step(page, pages).is_some(), "The list of pages ends here")
            }
            Action::CentrePage => {
                unless(editor.grid().inked(editor.page()).is_some(), "Type something first")
            }
            Action::DuplicateGlyph | Action::DeleteGlyph | Action::PlaceGlyph => {
                unless(desk.work.glyph.is_some(), "Make a glyph first")
            }
            Action::Paint(_) => unless(
                desk.room == Room::Glyphs || desk.tools.canvas == Tool::Mosaic,
                "Go to Glyphs first",
            ),
            Action::Use(Tool::Mosaic) => {
                unless(editor.design().chip().spec().has_mosaics, "Only the STV9410 has mosaics")
            }
            Action::Cut
            | Action::Copy
            | Action::Paste
            | Action::SelectAll
            | Action::ZoomIn
            | Action::ZoomOut
            | Action::ZoomToFit => unless(desk.room != Room::Play, "Go to Design or Glyphs first"),
            Action::MakePages => unless(
                !editor.items_without_pages().is_empty(),
                "Select items that only raise an event",
            ),
            Action::Upload | Action::Compare => desk.upload_blocker(),
            Action::Live
            | Action::TestConnection
            | Action::ReadBoard
            | Action::ImportBoard
            | Action::ReadRom
            | Action::TestCard => desk.board_blocker(),
            Action::SendTv => desk.tv_blocker(),
            Action::Wiring => unless(
                desk.preferences.bridge.bridge.can_drive(editor.design().chip().wiring()),
                "Choose a bridge that can drive this chip",
            ),
            Action::ForgetRom => {
                unless(editor.design().setup.own_font.is_some(), "The design uses it already")
            }
            Action::SaveLog | Action::ClearLog => {
                unless(!desk.board.log.is_empty(), "Send something first")
            }
            Action::CancelUpload => unless(desk.board.worker.is_busy(), "Nothing is being sent"),
            Action::Disconnect => {
                unless(desk.preferences.bridge.bridge.needs_port(), "The virtual board has no port")
            }
            _ => None,
        }
    }

    fn is_on(&self, action: Action) -> Option<bool> {
        let desk = &self.desk;
        let preferences = &self.desk.preferences;
        let editor = &self.desk.work.editor;
        Some(match action {
            Action::InsertMode => editor.inserts,
            Action::Flash => editor.pen.style.flash,
            Action::Effect(Effect::Cursor) => {
                editor.cell(editor.focus().caret).style.effects.has(Effect::Cursor)
            }
            Action::Effect(effect) => editor.pen.style.effects.has(effect),
            Action::ControlCodes => preferences.shows_control_codes,
            Action::Reveal => desk.work.reveals,
            Action::Tube => preferences.shows_tube,
            Action::Enter(room) => desk.room == room,
            Action::ShowTab(tab) => preferences.tab == Some(tab),
            Action::Grid => preferences.shows_grid,
            Action::Guides => preferences.shows_guides,
            Action::Marks => preferences.shows_marks,
            Action::AllModes => self.canvas.shows_all_modes && desk.room == Room::Design,
            Action::LightTheme => preferences.is_light,
            Action::Paint(action) => desk.tools.is_on(action)?,
            Action::Use(tool) => desk.tools.canvas == tool && desk.room == Room::Design,
            Action::ShowHighlight => editor.shows_highlight,
            Action::Listed => editor
                .strip()
                .and_then(|strip| editor.page().text(strip))
                .is_some_and(|text| text.listed),
            Action::Live => desk.board.is_live,
            Action::Blanking => preferences.shows_blanking,
            _ => return None,
        })
    }
}
