//! The window's side of the worker that talks to the board.

mod follow;
mod log;
mod outcomes;

use std::collections::VecDeque;
use std::sync::Arc;

use super::desk::Desk;
use crate::chip::{Image, Run};
use crate::compile::{Compiled, View};
use crate::design::PageId;
use crate::edit::Editor;
use crate::signal::{Screen, Transaction, Wiring};
use crate::tv::Processor;
use crate::tv::tea5040::Word;
use crate::upload::{Job, Progress, Request, Upload, UploadError, UploadMode, Worker};

pub struct BoardLink {
    pub worker: Worker,
    pub progress: Option<Progress>,
    /// How the last job ended.
    pub last: Option<Result<String, UploadError>>,
    /// The failure that is on the screen as a notice. It outlasts a change of port, unlike `last`.
    notice: Option<UploadError>,
    /// Whether each edit goes to the board.
    pub is_live: bool,
    /// Each write, with what the source map says that it is.
    pub log: VecDeque<(Transaction, String)>,
    /// What live mode last sent, or tried to.
    followed: Option<(PageId, usize, Image)>,
    /// What the board holds goes into the design, not into a file.
    imports_next_read: bool,
    /// Changes of the PWM outputs that wait for the worker.
    pwm_due: Vec<Run>,
    /// What a TEA5040 was last sent, while it follows the TV panel.
    tv_words: Option<Vec<Word>>,
}

impl BoardLink {
    pub fn new(wake: Arc<dyn Fn() + Send + Sync>) -> Self {
        Self {
            worker: Worker::spawn(wake),
            progress: None,
            last: None,
            notice: None,
            is_live: false,
            log: VecDeque::new(),
            followed: None,
            imports_next_read: false,
            pwm_due: Vec::new(),
            tv_words: None,
        }
    }

    /// Nothing is opened unasked, so a change of port or bridge also ends live mode.
    pub fn disconnect(&mut self) {
        self.last = None;
        self.stop_following();
        self.worker.close();
    }
}

impl Desk {
    /// Why nothing can be done with the board now, if that is so.
    pub fn board_blocker(&self) -> Option<&'static str> {
        self.bridge_blocker(self.work.editor.design().chip().wiring())
    }

    pub fn tv_blocker(&self) -> Option<&'static str> {
        let has_none = self.work.editor.design().tv.processor != Processor::Tea5040;
        has_none
            .then_some("Choose the TEA5040 under TV first")
            .or(self.bridge_blocker(Wiring::NineBit))
    }

    fn bridge_blocker(&self, wiring: Wiring) -> Option<&'static str> {
        let settings = &self.preferences.bridge;
        if !settings.bridge.can_drive(wiring) {
            Some("This bridge has only I²C. Choose one with three wires under Board")
        } else {
            (settings.bridge.needs_port() && settings.port.is_empty())
                .then_some("Choose a port under Board first")
        }
    }

    pub fn upload_blocker(&self) -> Option<&'static str> {
        let compiled = self.work.compiled();
        let errors = compiled.has_errors().then_some("Mend the errors under Problems first");
        errors
            .or((!compiled.is_settled()).then_some("Wait a moment for the RAM to be laid out"))
            .or(self.board_blocker())
    }

    pub fn upload(&mut self, upload_mode: UploadMode) {
        let shown = self.work.shown();
        self.send(shown.linked.image.clone(), shown.preview.screen, upload_mode);
    }

    pub fn send_test_card(&mut self) {
        let compiled = Compiled::new(&Editor::test_card(&self.work.editor.design().setup));
        let mode = self.work.mode;
        self.board.is_live = false;
        self.send(
            compiled.link(View { page: 0, mode }).image,
            compiled.backend().screens[mode],
            UploadMode::Clean,
        );
    }

    fn send(&mut self, image: Image, screen: Screen, upload_mode: UploadMode) {
        self.request(Job::Upload(Box::new(Upload {
            image,
            screen,
            upload_mode,
            verify: self.preferences.verifies,
            assumed: None,
        })));
    }

    pub fn read_board(&mut self) {
        self.board.imports_next_read = false;
        self.request(Job::Read);
    }

    pub fn read_board_to_import(&mut self) {
        self.board.imports_next_read = true;
        self.request(Job::Read);
    }

    pub fn compare_board(&mut self) {
        self.request(Job::Compare(self.work.shown().linked.image.clone()));
    }

    pub fn request(&mut self, job: Job) {
        let chip = self.work.compiled().design().chip();
        // The wires have then been moved to the display chip.
        if chip.wiring() == Wiring::I2c && !matches!(job, Job::Words(_)) {
            self.board.tv_words = None;
        }
        self.board.worker.request(Request { settings: self.preferences.bridge.clone(), chip, job });
    }
}
