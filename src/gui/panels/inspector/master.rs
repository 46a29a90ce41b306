//! The page's master. Every page that has it follows a change.

use eframe::egui::Ui;
use strum::VariantArray;

use super::page::time_out;
use crate::design::menu::Justify;
use crate::design::{Content, Design, Master};
use crate::edit::{Border, Editor, Margin};
use crate::gui::state::Action;
use crate::gui::widgets::Commands;
use crate::gui::widgets::form::{self, Title};
use crate::util::text::counted;

const WIDTH: Title = Title::explained("Width", "Or drag an edge of the page");
const ROWS: Title = Title::explained("Rows at most", "A page with more of them scrolls");
const FIXED: Title = Title::explained("Fixed height", "A page with fewer rows is filled up");
const MARKER: Title = Title::explained("Marker", "A character in front of the selected row");
const BORDER: Title = Title::explained("Border", "A frame around the rows. It takes six glyphs.");
const MIRRORS: Title =
    Title::explained("Mirror rows", "In right-to-left languages, labels stand at the right");
const TIME_OUT: Title = Title::explained("Pages time out", "Unless a page has its own time-out");

const USUAL_ROWS: u8 = 6;
const MOST_ROWS: u8 = 60;

pub fn title(editor: &Editor) -> String {
    format!("Master · {}", counted(editor.master_page_count(), "page"))
}

pub fn show(ui: &mut Ui, editor: &mut Editor, commands: &mut Commands) {
    let Some(old) = editor.master().cloned() else { return };
    let mut master = old.clone();
    let mut border = editor.master_frame();
    form::form(ui, "master", |ui| {
        let width = |ui: &mut Ui| form::number(ui, old.width, editor.master_widths(), " cells");
        master.width = form::row(ui, WIDTH, "", width).unwrap_or(old.width);
        height_rows(ui, &mut master);
        marker_row(ui, editor.design(), &mut master.marker);
        form::list(ui, (BORDER, ""), &mut border, Border::VARIANTS.to_vec(), Border::to_string);
        let places = Justify::VARIANTS.to_vec();
        form::list(ui, ("Title stands", ""), &mut master.title_justify, places, Justify::to_string);
        form::flag(ui, MIRRORS, "", &mut master.mirrors);
        time_out(ui, TIME_OUT, None, &mut master.timeout_seconds);
        form::line(ui, "Master name", &old.name, &mut master.name);
    });
    if master != old {
        editor.set_master(master);
    } else if border != editor.master_frame() {
        editor.set_master_frame(border);
    }
    let [header, footer] = [Margin::Header, Margin::Footer].map(Action::AddToMaster);
    ui.horizontal(|ui| {
        commands.icons(ui, [header, footer, Action::NewMaster, Action::DetachMaster]);
    });
}

fn height_rows(ui: &mut Ui, master: &mut Master) {
    let body = &mut master.body;
    let number = |ui: &mut Ui, rows| form::number(ui, rows, 1..=MOST_ROWS, "");
    let rows = form::row(ui, ROWS, "", |ui| form::pin(ui, body.rows, USUAL_ROWS, number));
    body.rows = rows.unwrap_or(body.rows);
    if body.rows.is_some() {
        form::flag(ui, FIXED, "", &mut body.fixed);
    }
}

fn marker_row(ui: &mut Ui, design: &Design, marker: &mut Option<Content>) {
    let letters = ['▶', '→', '*'].map(Content::Letter);
    let options = [None, Some(design.more_mark())].into_iter().chain(letters.map(Some));
    form::list(ui, (MARKER, ""), marker, options, |marker| match *marker {
        None => "None".into(),
        Some(own) if own == design.more_mark() => "The ROM's arrow".into(),
        Some(Content::Letter('▶')) => "Triangle".into(),
        Some(Content::Letter('→')) => "Arrow".into(),
        Some(Content::Letter('*')) => "Star".into(),
        Some(other) => design.name_of(other),
    });
}
