//! What an import would give, and what it would cost.

use eframe::egui::{Button, ScrollArea, Spinner, Ui};

use super::comparison::{self, CloseUp};
use crate::compile::{Compiled, View};
use crate::design::{Content, Setup};
use crate::edit::Editor;
use crate::gui::state::{ViewState, sentence};
use crate::gui::widgets::monitor::Monitor;
use crate::gui::widgets::theme::{self, Icon};
use crate::gui::widgets::{glyph_grid, monitor};
use crate::import::{Addition, Import, Imported};
use crate::preview::Preview;
use crate::util::Fault;
use crate::util::text::counted;

pub const REPORT_HEIGHT: f32 = 78.0;

pub struct Trial {
    pub imported: Imported,
    /// Cells are shown in the open design, and anything else alone.
    compiled: Compiled,
    pages: std::ops::Range<usize>,
    cost: String,
    errors: Vec<String>,
    /// What the user may want to change before applying the import.
    remarks: Vec<String>,
    /// Where on the raster the cells have landed, if the import is of cells.
    edges: Option<[f64; 4]>,
}

impl Trial {
    /// Runs the import and compiles its result. `editor` is a copy of the user's.
    pub fn new(import: &Import, setup: &Setup, mut editor: Editor) -> Result<Self, Fault> {
        let imported = import.run(setup)?;
        let mut remarks = match import {
            Import::Picture(picture) => picture.remarks_on_size(),
            Import::Font(_) | Import::Teletext(_) | Import::Memory(_) => Vec::new(),
        };
        let mut edges = None;
        let (compiled, pages) = if let Addition::Cells(_) = imported.addition {
            let before = editor.fork();
            imported.add_to(&mut editor);
            if let Some(fault) = editor.take_refusal() {
                return Err(fault);
            }
            remarks.extend(remark_on_place(&before, &mut editor));
            edges = Some(comparison::edges_of_selection(&editor));
            (
                Compiled::unlogged(editor.design(), editor.menu_state()),
                editor.page_index()..editor.page_index() + 1,
            )
        } else {
            (Compiled::new(&imported.design), 0..imported.design.pages.len())
        };
        let design = compiled.design();
        let glyphs = counted(imported.design.glyphs.iter().len(), "glyph");
        let loads = compiled.loads();
        let ram_bytes = loads
            .iter()
            .filter(|load| load.pages.iter().any(|page| pages.contains(page)))
            .map(|load| load.ram_bytes)
            .max();
        let ram = ram_bytes.map_or(String::new(), |bytes| {
            format!(", and {bytes} of {} bytes of RAM", design.chip().memory_map().ram_bytes)
        });
        let cost = match imported.addition {
            _ if imported.is_empty() => "Choose the glyphs to take.".into(),
            Addition::Cells(_) | Addition::OnePage => format!(
                "The page then takes {} of {} glyph slots{ram}.",
                compiled.page(pages.start).glyph_contents.len(),
                compiled.backend().glyph_capacity()
            ),
            Addition::Pages => {
                format!(
                    "{} in {}, with {glyphs}{ram}.",
                    counted(pages.len(), "page"),
                    counted(loads.len(), "load")
                )
            }
            Addition::Glyphs | Addition::Letters(_) => {
                format!("{glyphs}. A glyph costs RAM only on the pages that show it.")
            }
        };
        let errors = compiled
            .problems()
            .filter(|problem| problem.is_error())
            .take(20)
            .map(|problem| problem.message(design))
            .collect();
        Ok(Self { imported, compiled, pages, cost, errors, remarks, edges })
    }
}

/// What becomes of the text that cells have just landed on. They are the selection of `after`.
fn remark_on_place(before: &Editor, after: &mut Editor) -> Option<String> {
    const ADVICE: &str = "Put it on a new page, or cancel and click on a free place first.";
    if after.take_drawn_on_row() {
        return Some(format!("The picture cannot lie on the rows of a menu. {ADVICE}"));
    }
    if before.shows_placeholder() {
        let is_replaced = !after
            .page()
            .texts()
            .flat_map(|(_, text)| &text.cells)
            .any(|cell| matches!(cell.content, Content::Letter(letter) if letter != ' '));
        return is_replaced.then(|| "It takes the place of the page's sample text.".into());
    }
    let is_covered = |&spot: &_| {
        ![Content::SPACE, after.cell(spot).content].contains(&before.cell(spot).content)
    };
    let covered = after.area().spots().filter(is_covered).count();
    (covered > 0)
        .then(|| format!("It covers {} of the page. {ADVICE}", counted(covered, "character")))
}

#[derive(Default)]
pub struct Viewer {
    /// An index into the trial's pages.
    page: usize,
    shown: Option<(usize, Preview, Monitor<()>)>,
    close_up: Option<CloseUp>,
}

impl Viewer {
    pub fn forget(&mut self) {
        self.shown = None;
        self.close_up = None;
    }

    pub fn show(
        &mut self,
        ui: &mut Ui,
        trial: Option<&Trial>,
        view: &ViewState,
        shows_whole_screen: bool,
    ) {
        let Some(Trial { imported, compiled, pages, edges, .. }) = trial else { return };
        if let Addition::Glyphs = imported.addition {
            let glyphs: Vec<_> = imported.design.glyphs.iter().collect();
            glyph_grid::show(ui, glyphs.len(), |index| (glyphs[index].1.as_ref().clone(), true));
            return;
        }
        self.page = self.page.min(pages.len() - 1);
        if pages.len() > 1 {
            ui.horizontal(|ui| {
                for (icon, name, next) in [
                    (Icon::ChevronLeft, "Earlier page", self.page.checked_sub(1)),
                    (Icon::ChevronRight, "Later page", Some(self.page + 1)),
                ] {
                    let next = next.filter(|&next| next < pages.len());
                    let button = ui
                        .add_enabled(next.is_some(), Button::new(theme::icon(icon)))
                        .accessible_name(name);
                    self.page = next.filter(|_| button.clicked()).unwrap_or(self.page);
                }
                ui.label(format!(
                    "{} of {}: {}",
                    self.page + 1,
                    pages.len(),
                    compiled.design().pages[self.page].name
                ));
            });
        }
        let page = pages.start + self.page;
        self.shown.take_if(|(shown, ..)| *shown != page);
        let (_, preview, monitor) = self.shown.get_or_insert_with(|| {
            (page, Preview::of_page(compiled, View { page, mode: 0 }), Monitor::default())
        });
        if !shows_whole_screen {
            let close_up = self.close_up.get_or_insert_with(|| CloseUp::new(preview, *edges));
            return close_up.show(ui, preview);
        }
        let rect = monitor::fit(
            ui.painter(),
            ui.available_rect_before_wrap(),
            preview.screen.window.aspect,
        );
        monitor.paint(
            ui.painter(),
            rect,
            &view.backdrop,
            ((), preview),
            monitor::current_frame(ui.ctx(), preview),
        );
    }
}

/// Draws the import's cost and faults. `outcome` is `None` while the first result is on its way.
pub fn report(ui: &mut Ui, outcome: Option<Result<&Trial, &Fault>>) {
    let colours = theme::colours(ui);
    ui.separator();
    ScrollArea::vertical()
        .id_salt("report")
        .max_height(REPORT_HEIGHT)
        .min_scrolled_height(REPORT_HEIGHT)
        .auto_shrink(false)
        .show(ui, |ui| match outcome {
            None => {
                ui.horizontal(|ui| (ui.add(Spinner::new()), ui.weak("Working it out…")));
            }
            Some(Err(fault)) => {
                ui.colored_label(colours.error, sentence(fault));
            }
            Some(Ok(trial)) => {
                ui.label(&trial.cost);
                for error in &trial.errors {
                    ui.colored_label(colours.error, error);
                }
                for note in trial.remarks.iter().chain(&trial.imported.notes).take(100) {
                    ui.colored_label(colours.warning, note);
                }
            }
        });
}
