//! Setting a TEA5040. It has no acknowledgement and nothing to read back, so nothing can show that
//! a word has arrived.

use std::thread;
use std::time::Duration;

use super::{Event, UploadError};
use crate::bus::Bus;
use crate::tv::tea5040::{WORD_GAP, Word};

/// Extra time between words, since a bridge's reply can overtake its last edge by a little.
const MARGIN: Duration = Duration::from_millis(6);

/// Sends `words` with the gap that the chip needs between them. It waits after the last word too,
/// so that whatever comes next is in time.
pub fn send_words(
    bus: &mut dyn Bus,
    words: &[Word],
    observe: &mut dyn FnMut(Event),
) -> Result<(), UploadError> {
    for word in words {
        bus.transfer(&word.transaction())?;
        observe(Event::Transaction(word.transaction()));
        thread::sleep(WORD_GAP + MARGIN);
    }
    Ok(())
}
