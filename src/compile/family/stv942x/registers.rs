//! From a register's new value to the settings that build it.

use super::Timing;
use crate::chip::stv942x::layout::*;
use crate::chip::stv942x::timing::TimeConstants;
use crate::compile::reading::{RegisterChange, follow, follow_on_page};
use crate::design::{Page, Setup};

pub fn set(
    setup: &mut Setup,
    page: &mut Page,
    timing: &Timing,
    change: RegisterChange,
) -> Result<(), &'static str> {
    let bytes @ [old, new] = [change.old, change.new].map(|word| word as u8);
    let Setup { modes, display, .. } = setup;
    let registers = &mut modes[change.mode].registers;
    let constants = |byte: u8| Some(TimeConstants { phase: byte >> 4 & 7, frequency: byte & 7 });
    match change.address {
        LINE_DURATION => {
            follow(&mut registers.line_duration, bytes.map(|byte| Some(byte & SIX_BITS)));
            follow(&mut registers.h_sync_rising, bytes.map(|byte| Some(byte & H_RISING != 0)));
            follow(&mut registers.v_sync_rising, bytes.map(|byte| Some(byte & V_RISING != 0)));
        }
        HORIZONTAL_DELAY => match &mut page.horizontal_delay {
            None => registers.horizontal_delay = Some(new),
            Some(own) if change.mode == 0 => *own = new,
            // The page keeps its distance from the mode's own delay.
            Some(_) => {
                let delay = timing.horizontal_delay + i64::from(new) - i64::from(old);
                registers.horizontal_delay = Some(delay.clamp(0, u8::MAX.into()) as u8);
            }
        },
        CHARACTER_HEIGHT if new == 0 => {
            return Err(
                "The datasheet does not say what a height of 0 means, so no design has it.",
            );
        }
        CHARACTER_HEIGHT => registers.character_height = Some(new),
        DISPLAY_CONTROL => {
            let controls = bytes.map(DisplayControl::decode);
            if !controls[1].on {
                return Err("A design's image shows its page, so OSD is always set in it.");
            }
            let black_screen = controls.map(|control| control.black_screen);
            follow_on_page(&mut page.black_screen, &mut display.black_screen, black_screen);
            let flashing = controls.map(|control| control.flashing);
            follow_on_page(&mut page.flashing, &mut display.flashing, flashing);
            follow(&mut page.pinned_table, controls.map(|control| Some(control.table_number)));
        }
        LOCKING_CONSTANTS => {
            follow(&mut registers.locking, bytes.map(constants));
            registers.free_running = new & FR != 0;
        }
        CAPTURE_CONSTANTS => registers.capture = constants(new),
        INITIAL_PIXEL_PERIOD => registers.initial_pixel_period = Some(new),
        FREQUENCY_MULTIPLIER => registers.frequency_multiplier = Some(new),
        pwm => {
            let output = usize::from(pwm - FIRST_PWM);
            display.pwm.resize(display.pwm.len().max(output + 1), None);
            display.pwm[output] = Some(new);
        }
    }
    Ok(())
}
