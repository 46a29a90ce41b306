//! Choosing how many cells a picture gets, and saying what a size does to it.

use std::cmp::Reverse;

use super::picture::{self, Converted, Settings};
use super::{PictureImport, PictureUse, showcase};
use crate::compile::Compiled;
use crate::edit::Editor;
use crate::signal::Size;
use crate::util::text::counted;

/// What a size is chosen for, among those that fit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SizeGoal {
    /// A small picture keeps its pixels. Any other is nearly as large as can be, with the edges of
    /// the cells where they lose least of its colours.
    Truest,
    Largest,
}

impl PictureImport {
    /// Gives the glyph its suggested size, or else the largest below it that the chip can hold
    /// where the glyph is to go. If no size fits, the suggested one stays.
    pub fn fit_into(&mut self, editor: &Editor) {
        let suggested = self.medium.suggested_settings(&self.source);
        let wanted = Settings { cells: suggested.cells, ..self.choices.glyph };
        // Once its pixels cannot be kept, a picture may as well have its true shape.
        let corrects_aspect = wanted.corrects_aspect || !suggested.corrects_aspect;
        let fits = self.fit_test(editor);
        let largest = || self.largest_up_to(Settings { corrects_aspect, ..wanted }, &fits);
        let chosen = Some(wanted).filter(&fits).or_else(largest).unwrap_or(wanted);
        drop(fits);
        self.choices.glyph = chosen;
    }

    /// Gives the glyph the size that serves `goal` best, if any size fits where it is to go.
    pub fn resize_for(&mut self, goal: SizeGoal, editor: &Editor) {
        let chosen = match goal {
            SizeGoal::Truest => {
                self.fit_into(editor);
                self.truest(editor)
            }
            SizeGoal::Largest => self.largest(editor),
        };
        self.choices.glyph = chosen.unwrap_or(self.choices.glyph);
    }

    /// A size near the present one that keeps more of the colours, if any are missed.
    fn truest(&self, editor: &Editor) -> Option<Settings> {
        const LEAST_WIDTH_PERCENT: usize = 80;
        let present = Some(self.choices.glyph).filter(|settings| settings.corrects_aspect)?;
        let Converted { covered, loss, .. } = self.converted(&present);
        loss.missed_colours().next()?;
        let mut sizes = self.neighbours(present);
        sizes.retain(|(_, own)| 100 * own.covered.width >= LEAST_WIDTH_PERCENT * covered.width);
        sizes.sort_by_key(|(_, own)| (own.loss.percent(), Reverse(own.covered.width)));
        sizes.into_iter().map(|(settings, _)| settings).find(self.fit_test(editor))
    }

    fn largest(&self, editor: &Editor) -> Option<Settings> {
        let fits = self.fit_test(editor);
        let whole_screen = Settings { cells: self.medium.screen, ..self.choices.glyph };
        let mut sizes = self.neighbours(self.largest_up_to(whole_screen, &fits)?);
        sizes.sort_by_key(|(_, own)| (Reverse(own.covered.width), own.loss.percent()));
        sizes.into_iter().map(|(settings, _)| settings).find(fits)
    }

    /// The largest size of the picture's own shape that fits, with no more cells than `most` has.
    fn largest_up_to(&self, most: Settings, fits: impl Fn(&Settings) -> bool) -> Option<Settings> {
        let sizes = self.medium.sizes_within(most.cells, &self.source);
        let all: Vec<_> = sizes.into_iter().map(|cells| Settings { cells, ..most }).collect();
        all.get(all.partition_point(|settings| !fits(settings))).copied()
    }

    /// The picture in its size and in those around it, the fewest cells first. A further row or
    /// column moves the cells' edges, and costs no glyph where it stays plain.
    fn neighbours(&self, settings: Settings) -> Vec<(Settings, Converted)> {
        let (Size { width, height }, screen) = (settings.cells, self.medium.screen);
        let widths = (width - 1).max(1)..=(width + 1).min(screen.width);
        let heights = height..=(height + 2).min(screen.height);
        let mut sizes: Vec<_> = widths
            .flat_map(|width| heights.clone().map(move |height| Size::new(width, height)))
            .collect();
        sizes.sort_by_key(|size| size.width * size.height);
        let all = sizes.into_iter().map(|cells| Settings { cells, ..settings });
        all.map(|settings| (settings, self.converted(&settings))).collect()
    }

    /// Tells whether the glyph, with some settings, adds no error where it is to go.
    fn fit_test(&self, editor: &Editor) -> impl Fn(&Settings) -> bool {
        let setup = editor.design().setup.clone();
        let on_new_page = self.choices.on_new_page;
        let editor = if on_new_page { Editor::new(showcase::blank(&setup)) } else { editor.fork() };
        let errors = |editor: &Editor| {
            let compiled = Compiled::unlogged(editor.design(), editor.menu_state());
            compiled.problems().filter(|problem| problem.is_error()).count()
        };
        let errors_before = errors(&editor);
        move |settings| {
            let mut trial = editor.fork();
            self.as_glyph(settings, &setup).add_to(&mut trial);
            errors(&trial) <= errors_before
        }
    }

    fn converted(&self, settings: &Settings) -> Converted {
        picture::convert(&self.source, &self.medium, settings)
    }

    /// What the chosen size does to the picture, as sentences for someone who can try another.
    pub fn remarks_on_size(&self) -> Vec<String> {
        let (medium, settings) = match self.choices.used_as {
            PictureUse::Glyph => (self.medium, &self.choices.glyph),
            PictureUse::Mosaics => (self.medium.in_mosaics(), &self.choices.mosaics),
            PictureUse::Sheet => return Vec::new(),
        };
        let Converted { covered, loss, .. } = picture::convert(&self.source, &medium, settings);
        let mut remarks = Vec::new();
        let missed = loss.missed_colours().map(|(colour, percent)| {
            format!("{percent} % of the {}", colour.to_string().to_lowercase())
        });
        let missed = missed.collect::<Vec<_>>().join(" and ");
        if !missed.is_empty() {
            remarks.push(format!(
                "A cell holds only two colours, so this size loses {missed}. Another may lose less."
            ));
        }
        let spare = |cells: usize, dots: usize, cell| cells.saturating_sub(dots.div_ceil(cell));
        let margins = [
            (spare(settings.cells.width, covered.width, medium.cell.width), "column", "rows"),
            (spare(settings.cells.height, covered.height, medium.cell.height), "row", "columns"),
        ];
        if let [margin] = margins.iter().filter(|margin| margin.0 >= 2).collect::<Vec<_>>()[..] {
            let &(cells, kind, wanted) = margin;
            remarks.push(format!(
                "The picture keeps its shape, so {} are only margin. To grow, it needs more \
                 {wanted}.",
                counted(cells, kind)
            ));
        }
        remarks
    }
}
