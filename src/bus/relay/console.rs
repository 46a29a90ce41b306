//! A conversation over a console that has other things to say: each request is repeated until its
//! own reply comes.

use std::time::Duration;

use super::frame::{Frame, Parser};
use super::protocol;
use crate::bus::BusError;
use crate::bus::serial::Link;

const REPEAT_INTERVAL: Duration = Duration::from_millis(500);
/// What arrives this soon after the port opens may have been printed before the board restarted.
const LEFTOVER_TIME: Duration = Duration::from_millis(200);

pub struct Console {
    link: Link,
    sequence: u16,
}

impl Console {
    pub fn new(link: Link, first_sequence: u16) -> Self {
        Self { link, sequence: first_sequence }
    }

    /// Stays silent until the firmware ends a line of text, or its bootloader must have ended.
    pub fn wait_for_firmware(&mut self) -> Result<(), BusError> {
        self.link.pause(LEFTOVER_TIME)?;
        self.link.wait_out_bootloader(|byte| byte == b'\n')
    }

    /// Sends a request until it is answered, and returns the reply's payload. The board answers a
    /// repeat from memory, so it acts on a request at most once.
    pub fn ask(
        &mut self,
        command: u8,
        payload: Vec<u8>,
        timeout: Duration,
    ) -> Result<Vec<u8>, BusError> {
        let sequence = self.sequence;
        self.sequence = sequence.wrapping_add(1);
        let line = Frame { letter: command, sequence, payload }.encode();
        // A console may echo the request, whose letter is upper case.
        let is_reply =
            |frame: &Frame| frame.sequence == sequence && frame.letter.is_ascii_lowercase();

        let mut parser = Parser::default();
        let deadline = self.link.deadline_in(timeout);
        while !self.link.has_passed(deadline) {
            self.link.send(line.as_bytes())?;
            let repeat_at = deadline.min(self.link.deadline_in(REPEAT_INTERVAL));
            while let Some(byte) = self.link.listen(repeat_at)? {
                if let Some(reply) = parser.push(byte).filter(is_reply) {
                    return protocol::check_status(reply.letter).map(|()| reply.payload);
                }
            }
        }
        Err(BusError::Timeout)
    }
}
