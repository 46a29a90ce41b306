//! A placed page's descriptors and registers.

use super::Timing;
use crate::chip::stv942x::layout::{self, Descriptor, DisplayControl, SIX_BITS};
use crate::chip::{Address, Image};
use crate::compile::Layout;
use crate::compile::family::backend::ShownPage;
use crate::compile::table::{Entry, LONGEST_GAP};
use crate::design::{Page, Setup};

/// Whether the strips are higher than CH alone can make them.
fn needs_zoom(layout: &Layout) -> bool {
    layout.cell.height > SIX_BITS.into()
}

pub fn descriptor(entry: Entry, page: &Page, layout: &Layout, strings: &[Address]) -> u16 {
    let descriptor = match entry {
        Entry::Gap { lines, .. } => Descriptor::Spacing { lines },
        Entry::Padding | Entry::Flyback => Descriptor::Spacing { lines: LONGEST_GAP as u8 },
        Entry::Text { strip, string } => {
            let text = page.text(strip).expect("the entry was made from this page");
            Descriptor::Text {
                shown: text.shown,
                zoom: text.zoom || needs_zoom(layout),
                string: strings[string],
            }
        }
    };
    descriptor.encode()
}

pub fn write_registers(image: &mut Image, setup: &Setup, timing: &Timing, shown: ShownPage) {
    let ShownPage { page, layout, table_number, .. } = shown;
    let control = DisplayControl {
        on: true,
        black_screen: page.black_screen.unwrap_or(setup.display.black_screen),
        flashing: page.flashing.unwrap_or(setup.display.flashing),
        table_number: table_number as u8,
    };
    let free_running = if timing.free_running { layout::FR } else { 0 };
    image.extend([
        (layout::LINE_DURATION, timing.edge_bits | timing.line_duration),
        (layout::HORIZONTAL_DELAY, layout::nearest_delay(layout.first_dot as f64) as u8),
        (layout::CHARACTER_HEIGHT, (layout.cell.height >> usize::from(needs_zoom(layout))) as u8),
        (layout::DISPLAY_CONTROL, control.encode()),
        (layout::LOCKING_CONSTANTS, timing.locking.encode() | free_running),
        (layout::CAPTURE_CONSTANTS, timing.capture.encode()),
        (layout::INITIAL_PIXEL_PERIOD, timing.initial_pixel_period),
        (layout::FREQUENCY_MULTIPLIER, timing.multiplier),
    ]);
    image.extend(
        (layout::FIRST_PWM..)
            .zip(&setup.display.pwm)
            .filter_map(|(address, &value)| Some((address, value?))),
    );
}
