//! Keeping a board in step with the window: live mode, the PWM sliders and a TEA5040's controls.

use super::{BoardLink, Legend, Transfer};
use crate::chip::Run;
use crate::chip::stv942x::layout::FIRST_PWM;
use crate::design::Design;
use crate::gui::state::derived::{Derived, Readiness};
use crate::gui::state::notices::Notices;
use crate::gui::state::preferences::Preferences;
use crate::upload::{Job, UploadMode};

impl BoardLink {
    pub fn stop_following(&mut self) {
        self.is_live = false;
        self.tv_words = None;
        self.transfers_due.clear();
    }

    pub fn set_live(&mut self, is_live: bool) {
        self.is_live = is_live;
        self.followed = None;
        self.followed_bytes = None;
    }

    /// Queues a PWM output's new value, if a board is known to be there.
    pub fn set_pwm(&mut self, output: usize, value: u8) {
        let address = FIRST_PWM + output as u16;
        self.pwm_due.retain(|run| run.address != address);
        if matches!(self.last, Some(Ok(_))) && !self.is_live {
            self.pwm_due.push(Run { address, bytes: vec![value] });
        }
    }

    /// Sends whatever is due. The page's image goes only once no language has an error, so
    /// `derived` must be up to date.
    pub fn send_due(
        &mut self,
        derived: &Derived,
        preferences: &Preferences,
        notices: &mut Notices,
    ) {
        let design = derived.compiled().design();
        self.follow_tv(design, preferences);
        if !self.pwm_due.is_empty() && !self.worker.is_busy() {
            let writes = std::mem::take(&mut self.pwm_due);
            self.write(writes, "slider".into(), design.chip(), preferences);
        }
        if let Some(bytes) = self.bytes.clone() {
            return self.send_bytes_due(&bytes, preferences);
        }
        if !self.is_live && self.transfers_due.is_empty() {
            return;
        }
        if let Readiness::Packing | Readiness::Checking = derived.readiness() {
            return;
        }
        let transfers = std::mem::take(&mut self.transfers_due);
        if let Some(blocker) = Self::transfer_blocker(derived, preferences) {
            if !transfers.is_empty() {
                notices.failure(format!("Nothing was sent. {blocker}."));
            }
            return;
        }
        for transfer in transfers {
            self.start_transfer(transfer, derived, preferences);
        }
        if self.is_live {
            self.follow_page(derived, preferences);
        }
    }

    fn start_transfer(&mut self, transfer: Transfer, derived: &Derived, preferences: &Preferences) {
        let shown = derived.shown();
        let image = shown.linked.image.clone();
        let legend = Legend::of_shown_page(derived);
        match transfer {
            Transfer::Upload => {
                self.upload(image, shown.preview.screen, UploadMode::Clean, legend, preferences);
            }
            Transfer::Compare => self.enqueue(Job::Compare(image), legend, preferences),
        }
    }

    /// Sends the shown page if it has changed. An edit changes the screen in place, and a change of
    /// page or mode goes behind a blank one.
    fn follow_page(&mut self, derived: &Derived, preferences: &Preferences) {
        let shown = derived.shown();
        let page = derived.compiled().design().pages[shown.view.page].id;
        let (mode, image) = (shown.view.mode, &shown.linked.image);
        let upload_mode = match &self.followed {
            Some((sent_page, sent_mode, sent)) if (*sent_page, *sent_mode) == (page, mode) => {
                if sent == image {
                    return;
                }
                UploadMode::InPlace
            }
            _ => UploadMode::Clean,
        };
        self.followed = Some((page, mode, image.clone()));
        let legend = Legend::of_shown_page(derived);
        self.upload(image.clone(), shown.preview.screen, upload_mode, legend, preferences);
    }

    /// Sends the TV's settings to a TEA5040, which then follows the TV panel until the bridge is
    /// needed for I²C, or fails.
    pub fn send_tv(&mut self, design: &Design, preferences: &Preferences) {
        let words = design.tv_at_start().words();
        self.request(Job::Words(words.clone()), design.chip(), preferences);
        self.tv_words = Some(words);
    }

    fn follow_tv(&mut self, design: &Design, preferences: &Preferences) {
        let Some(sent) = &mut self.tv_words else { return };
        if self.worker.is_busy() {
            return;
        }
        let words = design.tv_at_start().words();
        let mut changed: Vec<_> =
            words.iter().copied().filter(|word| !sent.contains(word)).collect();
        changed.dedup();
        *sent = words;
        if !changed.is_empty() {
            self.request(Job::Words(changed), design.chip(), preferences);
        }
    }
}
