//! The first step: from a page to relocatable pieces.

use std::sync::Arc;

use strum::VariantArray;

use super::encoder::{DrawnLetters, Encoder, EncoderOutput, GlyphVersions};
use super::pieces::{Code, PagePieces};
use super::problem::without_repeats;
use super::rows::{self, Variant};
use super::{
    Backend, Layout, Place, Problem, Travel, cell_check, direction_check, firmware_check, pack,
    slot_check,
};
use crate::design::expand::{Expansion, Flaw, ScreenOrder};
use crate::design::menu::{Drive, Shows};
use crate::design::{BarDetail, Content, Design, Page, PageState};
use crate::signal::Screen;

/// How many of a page's problems with single video modes are listed. They tend to repeat in every
/// mode.
const MOST_MODE_PROBLEMS: usize = 24;

/// A page as pieces without addresses, with the problems found on the way.
#[derive(Debug)]
pub struct EncodedPage {
    pub(super) source: Arc<Page>,
    pub expansion: Arc<Expansion>,
    pub(super) page_state: PageState,
    /// The expanded page, mirrored if its language and its master say so.
    pub arranged: Arc<Page>,
    /// Where the expanded page's cells show in that language.
    pub screen_order: ScreenOrder,
    /// What the expanded page shows in that state, with no slots or items.
    pub page: Arc<Page>,
    /// The strips that a running menu rewrites.
    pub(super) live_strips: Vec<usize>,
    pub(super) variants: Vec<(Variant, Vec<Code>)>,
    /// Where the page lies in each mode.
    pub layouts: Vec<Layout>,
    /// How far the page can move in each mode. It is empty if no value moves this page.
    pub travels: Vec<Travel>,
    /// The first content that each user glyph was made for.
    pub glyph_contents: Vec<Content>,
    pub(super) pieces: Arc<PagePieces>,
    pub(super) problems: Vec<Problem>,
    /// The glyphs that the page shows. With `drawn_letters`, they tell whether an edit of glyphs
    /// has made the encoding stale.
    used: GlyphVersions,
    drawn_letters: DrawnLetters,
}

impl EncodedPage {
    /// Encodes what `source` shows in `page_state`, with the finest bars that fit the RAM. `pinned`
    /// glyphs are in RAM with every page, since the firmware that expects them may show them at any
    /// time.
    pub(super) fn new(
        backend: &Backend,
        design: &Design,
        pinned: &GlyphVersions,
        (source, expansion): (&Arc<Page>, &Arc<Expansion>),
        page_state: PageState,
    ) -> Self {
        let with_bars = |bar_detail| {
            let page_state = PageState { bar_detail, ..page_state.clone() };
            Self::as_it_is(backend, design, pinned, (source, expansion), page_state)
        };
        let mut encoded = with_bars(BarDetail::default());
        for &coarser in &BarDetail::VARIANTS[1..] {
            if !encoded.needs_coarser_bars(backend, design) {
                break;
            }
            encoded = with_bars(coarser);
        }
        encoded
    }

    fn needs_coarser_bars(&self, backend: &Backend, design: &Design) -> bool {
        let page = &self.expansion.page;
        let is_bar = |slot| matches!(design.slot(page, slot).shows, Shows::Bar { .. });
        let has_bar = page.find(|cell| cell.content.slot().is_some_and(is_bar)).next().is_some();
        let has_marks = page.list_inside.is_some() && page.list_window(0) != page.list();
        (has_bar || has_marks)
            && pack::misfit_of(&backend.arena, &self.pieces)
                .is_some_and(|misfit| !matches!(misfit, pack::Misfit::BadPin { .. }))
    }

    fn as_it_is(
        backend: &Backend,
        design: &Design,
        pinned: &GlyphVersions,
        (source, expansion): (&Arc<Page>, &Arc<Expansion>),
        page_state: PageState,
    ) -> Self {
        let expanded = &expansion.page;
        let arranged = expansion.page_in(design, page_state.language);
        let screen_order = expansion.screen_order(design, page_state.language);
        let page = &design.resolve(&arranged, &page_state);
        let of_structure = |Flaw { code, origin, cause, remedy }: &Flaw| {
            let place = Place { strip: expansion.strip_of(*origin), ..Place::page(page.id) };
            Problem::warning(*code, place, cause, *remedy)
        };
        let mut problems: Vec<_> = expansion.flaws.iter().map(of_structure).collect();
        problems.extend(slot_check::problems(design, expanded));
        problems.extend(cell_check::problems(design, expanded, &page_state));
        problems.extend(direction_check::of_cells(expanded));
        let rows = rows::of(design, &arranged, page, &page_state);
        let mut mode_problems = Vec::new();
        let mut layouts = backend.layouts(page, &mut mode_problems);
        let travels = travels(design, expanded, &layouts, &backend.screens);
        if !travels.is_empty() && design.menu.drives(Drive::MenuY) {
            for (layout, travel) in layouts.iter_mut().zip(&travels) {
                layout.leeway = (travel.up, travel.down);
            }
        }
        let inked = Layout::inked_columns(page);
        for (mode, (layout, screen)) in layouts.iter().zip(&backend.screens).enumerate() {
            if mode_problems.len() < MOST_MODE_PROBLEMS {
                mode_problems.extend(layout.cut_off(
                    &inked,
                    screen,
                    Place::page(page.id).mode(mode),
                ));
            }
        }
        problems.extend(mode_problems.into_iter().take(MOST_MODE_PROBLEMS));
        let mut encoder = Encoder::new(design, page, pinned, &rows);
        let table = backend.family().encode(&mut encoder, &layouts, &backend.screens);
        let EncoderOutput {
            problems: cell_problems,
            used,
            drawn_letters,
            strings,
            glyphs,
            variants,
        } = encoder.into_output();
        problems.extend(cell_problems.into_iter().map(|own| in_reading_order(own, &screen_order)));
        let shown_rows = rows.iter().filter(|row| row.variant.is_none()).zip(&strings);
        let live_strings: Vec<_> =
            shown_rows.filter(|(row, _)| row.is_live).map(|(_, string)| string).collect();
        problems.extend(firmware_check::of_page(expanded, &live_strings));
        // A flaw shows in each variant of its row.
        let problems = without_repeats(&problems).into_iter().cloned().collect();
        let live_strips = rows
            .iter()
            .filter(|row| row.is_live && row.variant.is_none())
            .map(|row| row.strip)
            .collect();
        let (glyphs, glyph_contents) = glyphs.into_iter().unzip();
        let pieces = Arc::new(PagePieces { key: page.id.0, table, strings, glyphs });
        Self {
            source: source.clone(),
            expansion: expansion.clone(),
            page_state,
            arranged,
            screen_order,
            page: page.clone(),
            live_strips,
            variants,
            layouts,
            travels,
            glyph_contents,
            pieces,
            problems,
            used,
            drawn_letters,
        }
    }

    /// The state that the page was encoded in, with the bars that it got.
    pub fn page_state(&self) -> &PageState {
        &self.page_state
    }

    /// Whether the page looks in `page_state` as it did when it was encoded.
    pub(super) fn is_of(&self, page_state: &PageState) -> bool {
        let PageState { language, bar_detail, .. } = self.page_state;
        let page = &self.expansion.page;
        let has_slots = || page.find(|cell| cell.content.slot().is_some()).next().is_some();
        self.page_state == PageState { language, bar_detail, ..page_state.clone() }
            && (language == page_state.language || !(self.expansion.mirrors || has_slots()))
    }

    /// Whether every glyph that the page shows is still the same in `design`.
    pub(super) fn holds_for(&self, design: &Design) -> bool {
        let glyphs = &design.glyphs;
        let cell = design.chip().cell();
        let own = |letter| glyphs.of_letter(letter, cell).and_then(|id| glyphs.get(id));
        self.used.iter().all(|(&id, then)| glyphs.get(id).is_some_and(|now| Arc::ptr_eq(then, now)))
            && self.drawn_letters.iter().all(|(letter, then)| own(*letter) == then.as_ref())
    }
}

/// Moves a problem of a cell on the screen to the cell of the expanded page that shows there.
fn in_reading_order(mut problem: Problem, order: &ScreenOrder) -> Problem {
    if let Place { strip: Some(strip), column: Some(column), last_column: None, .. } =
        &mut problem.place
    {
        *column = order.source_column(*strip, *column);
    }
    problem
}

fn travels(design: &Design, page: &Page, layouts: &[Layout], screens: &[Screen]) -> Vec<Travel> {
    if !design.menu.can_move() {
        return Vec::new();
    }
    let in_mode = |(layout, screen)| Travel::of(page, layout, screen);
    layouts.iter().zip(screens).filter_map(in_mode).collect()
}
