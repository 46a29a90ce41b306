//! What an import would give, and what it would cost.

use eframe::egui::{Button, ScrollArea, Spinner, Ui};

use crate::compile::{Compiled, View};
use crate::design::Setup;
use crate::edit::Editor;
use crate::gui::state::{ViewState, sentence};
use crate::gui::widgets::monitor::Monitor;
use crate::gui::widgets::theme::{self, Icon};
use crate::gui::widgets::{glyph_grid, monitor};
use crate::import::{Addition, Import, Imported};
use crate::preview::Preview;
use crate::util::Fault;
use crate::util::text::counted;

const REPORT_HEIGHT: f32 = 78.0;

pub struct Trial {
    pub imported: Imported,
    /// Cells are shown in the open design, and anything else alone.
    compiled: Compiled,
    pages: std::ops::Range<usize>,
    cost: String,
    errors: Vec<String>,
}

impl Trial {
    /// Runs the import and compiles its result. `editor` is a copy of the user's.
    pub fn new(import: &Import, setup: &Setup, mut editor: Editor) -> Result<Self, Fault> {
        let imported = import.run(setup)?;
        let (compiled, pages) = if let Addition::Cells(_) = imported.addition {
            imported.add_to(&mut editor);
            if let Some(fault) = editor.take_refusal() {
                return Err(fault);
            }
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
        Ok(Self { imported, compiled, pages, cost, errors })
    }
}

#[derive(Default)]
pub struct Viewer {
    /// An index into the trial's pages.
    page: usize,
    shown: Option<(usize, Preview, Monitor<()>)>,
}

impl Viewer {
    pub fn forget(&mut self) {
        self.shown = None;
    }

    pub fn show(&mut self, ui: &mut Ui, trial: Option<&Trial>, view: &ViewState) {
        let Some(Trial { imported, compiled, pages, .. }) = trial else { return };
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
                for note in trial.imported.notes.iter().take(100) {
                    ui.colored_label(colours.warning, note);
                }
            }
        });
}
