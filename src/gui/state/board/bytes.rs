//! Sending the bytes on the Bench, which stand in for the design's page while they are in view.

use std::sync::Arc;

use super::{BoardLink, Legend, Transfer};
use crate::bench::Moment;
use crate::chip::Image;
use crate::gui::state::derived::Derived;
use crate::gui::state::preferences::Preferences;
use crate::upload::{Job, UploadMode};

impl BoardLink {
    /// Says which bytes are in view, if any. A change between them and the design ends live mode,
    /// so that a look at the one does not replace the other on the board.
    pub fn look_at(&mut self, bytes: Option<Arc<Moment>>) {
        if self.bytes.is_some() != bytes.is_some() {
            self.is_live = false;
            self.transfers_due.clear();
        }
        self.bytes = bytes;
    }

    /// Whether `bytes` are what [`BoardLink::look_at`] was last given.
    pub fn is_looking_at(&self, bytes: Option<&Arc<Moment>>) -> bool {
        self.bytes.as_ref().map(Arc::as_ptr) == bytes.map(Arc::as_ptr)
    }

    pub fn has_bytes_in_view(&self) -> bool {
        self.bytes.is_some()
    }

    /// The image that an upload would send.
    pub fn image_in_view<'a>(&'a self, derived: &'a Derived) -> &'a Image {
        self.bytes.as_ref().map_or(&derived.shown().linked.image, |bytes| &bytes.upload)
    }

    pub(super) fn send_bytes_due(&mut self, bytes: &Arc<Moment>, preferences: &Preferences) {
        let Moment { upload: image, screen, .. } = &**bytes;
        let legend = || Legend::Bytes(bytes.clone());
        let transfers = std::mem::take(&mut self.transfers_due);
        if preferences.bridge_blocker(image.chip().wiring()).is_some() {
            return;
        }
        for transfer in transfers {
            match transfer {
                Transfer::Upload => {
                    self.upload(image.clone(), *screen, UploadMode::Clean, legend(), preferences);
                }
                Transfer::Compare => {
                    self.enqueue(Job::Compare(image.clone()), legend(), preferences);
                }
            }
        }
        if self.is_live && self.followed_bytes.as_ref() != Some(image) {
            let sent = self.followed_bytes.replace(image.clone());
            let upload_mode = if sent.is_some() { UploadMode::InPlace } else { UploadMode::Clean };
            self.upload(image.clone(), *screen, upload_mode, legend(), preferences);
        }
    }
}
