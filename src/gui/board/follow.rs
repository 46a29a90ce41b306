//! Keeping a board in step with the window: live mode, the PWM sliders and a TEA5040's controls.

use super::BoardLink;
use crate::chip::Run;
use crate::chip::stv942x::layout::FIRST_PWM;
use crate::gui::desk::Desk;
use crate::upload::{Job, UploadMode};

impl BoardLink {
    pub fn stop_following(&mut self) {
        (self.is_live, self.tv_words) = (false, None);
    }

    pub fn set_live(&mut self, is_live: bool) {
        (self.is_live, self.followed) = (is_live, None);
    }

    /// Only a board that is known to be there follows the sliders.
    pub fn set_pwm(&mut self, output: usize, value: u8) {
        let address = FIRST_PWM + output as u16;
        self.pwm_due.retain(|run| run.address != address);
        if matches!(self.last, Some(Ok(_))) && !self.is_live {
            self.pwm_due.push(Run { address, bytes: vec![value] });
        }
    }
}

impl Desk {
    /// Sends what is due. An edit changes the screen in place, and a change of page or mode goes
    /// behind a blank one.
    pub fn feed_board(&mut self) {
        self.feed_tv();
        if !self.board.pwm_due.is_empty() && !self.board.worker.is_busy() {
            let writes = std::mem::take(&mut self.board.pwm_due);
            self.request(Job::Write(writes));
        }
        if self.board.is_live && self.upload_blocker().is_none() {
            let now = (
                self.work.editor.focus().page,
                self.work.mode,
                self.work.shown().linked.image.clone(),
            );
            match self.board.followed.replace(now.clone()) {
                Some(before) if before == now => {}
                Some((page, mode, _)) if (page, mode) == (now.0, now.1) => {
                    self.upload(UploadMode::InPlace);
                }
                _ => self.upload(UploadMode::Clean),
            }
        }
    }

    /// From now on it follows the TV panel, until the bridge is needed for I²C, or fails.
    pub fn send_tv(&mut self) {
        let words = self.work.editor.design().tv_at_start().words();
        self.request(Job::Words(words.clone()));
        self.board.tv_words = Some(words);
    }

    fn feed_tv(&mut self) {
        let Some(sent) = self.board.tv_words.as_mut().filter(|_| !self.board.worker.is_busy())
        else {
            return;
        };
        let words = self.work.editor.design().tv_at_start().words();
        let mut changed: Vec<_> =
            words.iter().copied().filter(|word| !sent.contains(word)).collect();
        changed.dedup();
        *sent = words;
        if !changed.is_empty() {
            self.request(Job::Words(changed));
        }
    }
}
