//! The settings of one family, which a chip of the other has no register for.

use crate::chip::Family;
use crate::compile::{Place, Problem};
use crate::design::{Design, Page, ProblemCode, Registers, Setup};
use crate::util::fields::is_default;

/// A warning that names each setting of `design` that its chip ignores, if there is any.
pub fn problem(design: &Design) -> Option<Problem> {
    let chip = design.chip();
    let mut others = match chip.family() {
        Family::Stv942x => of_stv9410(design),
        Family::Stv9410 => of_stv942x(design),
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
        .or_else(|| idle_port(design))
}

/// A warning if strips set the real-time port, whose pin is put to another use.
fn idle_port(design: &Design) -> Option<Problem> {
    let is_idle =
        design.setup.board.sync_pins.vertical && design.strips().any(|strip| strip.raises_port());
    is_idle.then(|| {
        let cause = "A strip sets the real-time port, but its pin puts out the vertical sync.";
        let remedy = "Under Timing, switch \"Vertical\" off (sync_pins: (vertical: false)).";
        Problem::warning(ProblemCode::UnusedSetting, Place::default(), cause, remedy)
    })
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

fn of_stv9410(design: &Design) -> Vec<Setting> {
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
        ("a strip's port", design.strips().any(|strip| strip.raises_port())),
        ("a spacing's blank", design.strips().any(|strip| strip.is_blank_spacing())),
    ]
}

fn of_stv942x(design: &Design) -> Vec<Setting> {
    let Setup { modes, display, board, .. } = &*design.setup;
    let in_a_mode =
        |is_set: fn(&Registers) -> bool| modes.iter().any(|mode| is_set(&mode.registers));
    let on_a_page = |is_set: fn(&Page) -> bool| design.pages.iter().any(|page| is_set(page));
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
        ("a page's horizontal_delay", on_a_page(|page| page.horizontal_delay.is_some())),
        (
            "a master's horizontal_delay",
            design.masters.iter().any(|master| master.horizontal_delay.is_some()),
        ),
        ("a page's black_screen", on_a_page(|page| page.black_screen.is_some())),
        ("a glyph's hidden_row", design.glyphs.iter().any(|(_, glyph)| glyph.hidden_row.is_some())),
    ]
}
