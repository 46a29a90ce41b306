//! The settings of one family, which a chip of the other has no register for.

use std::slice;
use std::sync::Arc;

use crate::chip::Family;
use crate::compile::{Place, Problem};
use crate::design::{Design, Master, Page, ProblemCode, Registers, Setup, Strip};
use crate::util::fields::is_default;

/// Which of the settings that a chip may ignore are made on a page, or on any of several.
#[derive(Clone, Copy, PartialEq, Eq)]
struct PageSettings {
    port: bool,
    blank: bool,
    horizontal_delay: bool,
    black_screen: bool,
}

impl PageSettings {
    fn of(pages: &[Arc<Page>]) -> Self {
        let strips = || pages.iter().flat_map(|page| &page.strips);
        Self {
            port: strips().any(|strip| strip.raises_port()),
            blank: strips().any(|strip| strip.is_blank_spacing()),
            horizontal_delay: pages.iter().any(|page| page.horizontal_delay.is_some()),
            black_screen: pages.iter().any(|page| page.black_screen.is_some()),
        }
    }
}

/// Whether [`problem`] is sure to say the same of two designs. This reads only the pages that they
/// do not share.
pub fn is_alike(a: &Design, b: &Design) -> bool {
    let settings = |page| PageSettings::of(slice::from_ref(page));
    let mut pages = a.pages.iter().zip(&b.pages);
    Arc::ptr_eq(&a.setup, &b.setup)
        && Arc::ptr_eq(&a.masters, &b.masters)
        && a.glyphs.is_shared_with(&b.glyphs)
        && a.pages.len() == b.pages.len()
        && pages.all(|(a, b)| Arc::ptr_eq(a, b) || settings(a) == settings(b))
}

/// A warning that names each setting of `design` that its chip ignores, if there is any.
pub fn problem(design: &Design) -> Option<Problem> {
    let chip = design.chip();
    let on_pages = PageSettings::of(&design.pages);
    let mut others = match chip.family() {
        Family::Stv942x => of_stv9410(design, on_pages),
        Family::Stv9410 => of_stv942x(design, on_pages),
    };
    if !chip.spec().has_edge_select {
        others.extend(of_edge_select(&design.setup));
    }
    let names: Vec<_> =
        others.into_iter().filter(|&(_, is_set)| is_set).map(|(name, _)| name).collect();
    let cause =
        format!("The {chip} lacks these settings, so they are ignored: {}.", names.join(", "));
    let remedy = "Remove them, or choose another chip.";
    (!names.is_empty())
        .then(|| Problem::warning(ProblemCode::UnusedSetting, Place::default(), cause, remedy))
        .or_else(|| idle_port(design, on_pages))
}

/// A warning if strips set the real-time port, whose pin is put to another use.
fn idle_port(design: &Design, on_pages: PageSettings) -> Option<Problem> {
    let is_idle = design.setup.board.sync_pins.vertical
        && (on_pages.port || on_a_master(design, Strip::raises_port));
    is_idle.then(|| {
        let cause = "A strip sets the real-time port, but its pin puts out the vertical sync.";
        let remedy = "Under Timing, switch \"Vertical\" off (sync_pins: (vertical: false)).";
        Problem::warning(ProblemCode::UnusedSetting, Place::default(), cause, remedy)
    })
}

fn on_a_master(design: &Design, is_set: fn(&Strip) -> bool) -> bool {
    design.masters.iter().flat_map(Master::strips).any(|strip| is_set(strip))
}

/// A setting's name in the file, and whether the design sets it.
type Setting = (&'static str, bool);

fn of_edge_select(Setup { modes, .. }: &Setup) -> [Setting; 2] {
    let in_a_mode =
        |is_set: fn(&Registers) -> bool| modes.iter().any(|mode| is_set(&mode.registers));
    [
        ("registers.h_sync_rising", in_a_mode(|registers| registers.h_sync_rising.is_some())),
        ("registers.v_sync_rising", in_a_mode(|registers| registers.v_sync_rising.is_some())),
    ]
}

fn of_stv9410(design: &Design, on_pages: PageSettings) -> Vec<Setting> {
    let Setup { modes, display, board, .. } = &*design.setup;
    let in_a_mode =
        |is_set: fn(&Registers) -> bool| modes.iter().any(|mode| is_set(&mode.registers));
    vec![
        ("registers.frame_lines", in_a_mode(|registers| registers.frame_lines.is_some())),
        ("registers.flyback_lines", in_a_mode(|registers| registers.flyback_lines.is_some())),
        ("registers.margin", in_a_mode(|registers| registers.margin.is_some())),
        ("registers.sync_fall", in_a_mode(|registers| registers.sync_fall.is_some())),
        ("registers.sync_rise", in_a_mode(|registers| registers.sync_rise.is_some())),
        ("registers.interlaced", in_a_mode(|registers| registers.interlaced)),
        ("display.margin", !is_default(&display.margin)),
        ("display.margin_see_through", display.margin_see_through),
        ("display.high_contrast", display.high_contrast),
        ("display.reveal", display.reveal),
        ("display.insertion", !is_default(&display.insertion)),
        ("display.brightness", display.brightness.is_some()),
        ("display.cursor", !is_default(&display.cursor)),
        ("display.glyph_sets", !is_default(&display.glyph_sets)),
        ("board.sync_pins", !is_default(&board.sync_pins)),
        ("board.port", !is_default(&board.port)),
        ("a strip's port", on_pages.port || on_a_master(design, Strip::raises_port)),
        ("a spacing's blank", on_pages.blank || on_a_master(design, Strip::is_blank_spacing)),
    ]
}

fn of_stv942x(design: &Design, on_pages: PageSettings) -> Vec<Setting> {
    let Setup { modes, display, board, .. } = &*design.setup;
    let in_a_mode =
        |is_set: fn(&Registers) -> bool| modes.iter().any(|mode| is_set(&mode.registers));
    vec![
        ("registers.horizontal_delay", in_a_mode(|registers| registers.horizontal_delay.is_some())),
        ("registers.character_height", in_a_mode(|registers| registers.character_height.is_some())),
        (
            "registers.frequency_multiplier",
            in_a_mode(|registers| registers.frequency_multiplier.is_some()),
        ),
        (
            "registers.initial_pixel_period",
            in_a_mode(|registers| registers.initial_pixel_period.is_some()),
        ),
        ("registers.locking", in_a_mode(|registers| registers.locking.is_some())),
        ("registers.capture", in_a_mode(|registers| registers.capture.is_some())),
        ("registers.free_running", in_a_mode(|registers| registers.free_running)),
        ("offsets", modes.iter().any(|mode| mode.offset != (0, 0))),
        ("display.black_screen", display.black_screen),
        ("display.pwm", !display.pwm.is_empty()),
        ("board.syncs", !is_default(&board.syncs)),
        ("a page's horizontal_delay", on_pages.horizontal_delay),
        (
            "a master's horizontal_delay",
            design.masters.iter().any(|master| master.horizontal_delay.is_some()),
        ),
        ("a page's black_screen", on_pages.black_screen),
        ("a glyph's hidden_row", design.glyphs.iter().any(|(_, glyph)| glyph.hidden_row.is_some())),
    ]
}
