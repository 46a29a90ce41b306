//! Keeps a page at the same place and the same size in every video mode.

use super::Timing;
use super::delay::scaled_delay;
use crate::chip::stv942x::layout::{self, CELL, SIX_BITS, SMALLEST_DELAY};
use crate::compile::{Layout, Place, Problem};
use crate::design::{Page, ProblemCode, Setup, Strip};
use crate::signal::Size;

/// Where the page lies in each mode.
pub fn layouts(
    setup: &Setup,
    timings: &[Timing],
    page: &Page,
    problems: &mut Vec<Problem>,
) -> Vec<Layout> {
    let mut layouts: Vec<Layout> = Vec::new();
    for (mode, timing) in timings.iter().enumerate() {
        let place = Place::page(page.id).mode(mode);
        let first_dot = layout::first_dot(horizontal_delay(timings, mode, page, place, problems));
        let cell = Size::new(CELL.width, row_lines(timing, page, place, problems));
        let from = &timings[0].screen.window;
        let to = &timing.screen.window;
        // Each spacing ends where it should on the screen, so that errors of rounding don't add up.
        let spacing_lines = |strip: usize, top: usize| {
            let Strip::Spacing(spacing) = &*page.strips[strip] else { return 0 };
            let Some(first) = layouts.first().filter(|_| spacing.lines > 0) else {
                return spacing.lines.into();
            };
            let end =
                to.top + (first.strips[strip].end as f64 - from.top) * to.height / from.height;
            (end.round() as usize).saturating_sub(top).max(1)
        };
        let spacing_lines = with_overrides(page, &setup.modes[mode].video.name, spacing_lines);
        layouts.push(Layout::stack(page, first_dot, 0, cell, spacing_lines));
    }
    layouts
}

/// The lines of each spacing in `mode`. A spacing that the mode overrides moves everything below
/// it, and later spacings keep their scaled size.
fn with_overrides(
    page: &Page,
    mode: &str,
    scaled: impl Fn(usize, usize) -> usize,
) -> impl FnMut(usize, usize) -> usize {
    let mut shift = 0;
    move |strip, top| {
        let lines = scaled(strip, top.saturating_add_signed(-shift));
        let Strip::Spacing(spacing) = &*page.strips[strip] else { return lines };
        let own = spacing.in_modes.get(mode).map_or(lines, |&own| own.into());
        shift += own as isize - lines as isize;
        own
    }
}

/// The page's DD in a mode. A page's own position keeps its distance from the design's, so that a
/// mode's own DD moves every page.
fn horizontal_delay(
    timings: &[Timing],
    mode: usize,
    page: &Page,
    place: Place,
    problems: &mut Vec<Problem>,
) -> u8 {
    let (first, timing) = (&timings[0], &timings[mode]);
    let scaled = |delay: u8| scaled_delay(delay, &first.screen, &timing.screen);
    let own_shift =
        page.horizontal_delay.map_or(0, |own| scaled(own) - scaled(first.horizontal_delay as u8));
    let wanted = timing.horizontal_delay + own_shift;
    let least = if mode == 0 { 0 } else { SMALLEST_DELAY };
    let held = wanted.clamp(least.into(), u8::MAX.into()) as u8;
    if wanted != i64::from(held) {
        let cause = format!(
            "The horizontal delay (DD) would be {wanted}, and is held at the register's limit of \
             {held}."
        );
        problems.push(Problem::warning(
            ProblemCode::HorizontalDelay,
            place.address(layout::HORIZONTAL_DELAY),
            cause,
            "Move the page towards the middle.",
        ));
    } else if held < SMALLEST_DELAY {
        let cause = format!(
            "The horizontal delay (DD) is {held}, and the chip needs at least {SMALLEST_DELAY}."
        );
        problems.push(Problem::warning(
            ProblemCode::HorizontalDelay,
            place.address(layout::HORIZONTAL_DELAY),
            cause,
            "Move the page right.",
        ));
    }
    held
}

/// The lines of a strip without its own zoom. Past the 63 lines that CH holds, every strip of a
/// page is zoomed, unless some need the zoom for themselves.
fn row_lines(timing: &Timing, page: &Page, place: Place, problems: &mut Vec<Problem>) -> usize {
    let wanted = timing.row_lines.round().max(1.0) as usize;
    let most = usize::from(SIX_BITS);
    let uses_zoom = page.texts().any(|(_, text)| text.zoom);
    let limit = if uses_zoom { most } else { 2 * most };
    if wanted > limit {
        let cause = format!(
            "Strips would be {wanted} lines high, and the character height (CH) limits them to \
             {limit}."
        );
        let remedy = if uses_zoom {
            "Lower the character height, or do without zoom."
        } else {
            "Lower the character height."
        };
        problems.push(Problem::warning(
            ProblemCode::CharacterHeight,
            place.address(layout::CHARACTER_HEIGHT),
            cause,
            remedy,
        ));
        return limit;
    }
    if wanted < CELL.height && page.texts().next().is_some() {
        let cause = format!(
            "The character height (CH) is {wanted}, so letters lose {} of their 18 slices.",
            CELL.height - wanted
        );
        problems.push(Problem::warning(
            ProblemCode::CharacterHeight,
            place.address(layout::CHARACTER_HEIGHT),
            cause,
            "Raise the character height to 18 or more.",
        ));
    }
    if wanted > most { 2 * (timing.row_lines / 2.0).round() as usize } else { wanted }
}
