//! The settings of one family, which a chip of the other has no register for.

use crate::chip::Family;
use crate::compile::{Place, Problem};
use crate::design::{Design, Page, ProblemCode, Registers, Setup};
use crate::util::fields::is_default;

/// A warning that names each setting of `design` that its chip ignores, if there is any.
pub fn problem(design: &Design) -> Option<Problem> {
    let chip = design.chip();
    let others = match chip.family() {
        Family::Stv942x => of_stv9410(&design.setup),
        Family::Stv9410 => of_stv942x(design),
    };
    let names: Vec<_> =
        others.into_iter().filter(|&(_, is_set)| is_set).map(|(name, _)| name).collect();
    let cause =
        format!("The {chip} lacks these settings, so they are ignored: {}.", names.join(", "));
    let remedy = "Remove them, or choose another chip.";
    (!names.is_empty())
        .then(|| Problem::warning(ProblemCode::UnusedSetting, Place::default(), cause, remedy))
}

/// A setting's name in the file, and whether the design sets it.
type Setting = (&'static str, bool);

fn of_stv9410(Setup { modes, display, board, .. }: &Setup) -> Vec<Setting> {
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
        ("board.sync_pins", !is_default(&board.sync_pins)),
        ("board.port", !is_default(&board.port)),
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
