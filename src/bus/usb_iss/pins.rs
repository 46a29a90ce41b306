//! I/O1, I/O2 and I/O3 as select, clock and data, moved one edge at a time. What the edges mean is
//! up to the caller.

use super::module::{Drive, Drives, Module, PIN_MODE, SUCCESS};
use crate::bus::BusError;

const SET_OUTPUTS: u8 = 0x63;
/// In place of a mode, this changes only what the pins do.
const CHANGE_PINS: u8 = 0x10;

#[derive(Clone, Copy)]
pub struct Lines {
    pub select: Drive,
    pub clock: Drive,
    pub data: Drive,
}

impl Lines {
    fn drives(self) -> Drives {
        [self.select, self.clock, self.data, Drive::Input]
    }
}

pub struct Pins {
    module: Module,
    lines: Lines,
}

impl Pins {
    pub fn take(mut module: Module, lines: Lines) -> Result<Self, BusError> {
        module.set_mode(PIN_MODE, lines.drives())?;
        Ok(Self { module, lines })
    }

    pub fn module(&self) -> &Module {
        &self.module
    }

    pub fn lines(&self) -> Lines {
        self.lines
    }

    /// Changes all three lines at once, and returns when they have changed.
    pub fn set(&mut self, lines: Lines) -> Result<(), BusError> {
        let inputs = |lines: Lines| lines.drives().map(|drive| drive == Drive::Input);
        if inputs(lines) == inputs(self.lines) {
            let levels = lines
                .drives()
                .iter()
                .rfold(0, |levels, &drive| levels << 1 | u8::from(drive == Drive::High));
            self.module.dialogue.expect(&[SET_OUTPUTS, levels], &[SUCCESS])?;
        } else {
            self.module.set_mode(CHANGE_PINS, lines.drives())?;
        }
        self.lines = lines;
        Ok(())
    }

    /// Whether select, clock and data are high.
    pub fn levels(&mut self) -> Result<[bool; 3], BusError> {
        self.module.levels().map(|[select, clock, data, _]| [select, clock, data])
    }

    /// Chooses how the lines are left once the pins are dropped. Otherwise they all become inputs.
    pub fn rest_at(&mut self, lines: Lines) {
        self.module.resting_drives = lines.drives();
    }

    /// Sets the lines after a job that may have been cut short.
    pub fn set_before_closing(&mut self, lines: Lines) {
        self.module.dialogue.prepare_to_close();
        let _ = self.module.set_mode(CHANGE_PINS, lines.drives());
    }
}
