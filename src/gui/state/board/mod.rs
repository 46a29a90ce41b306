//! The window's side of the worker that talks to the board.

mod bytes;
mod follow;
mod legend;
mod log;
mod outcomes;
mod summary;

use std::collections::VecDeque;
use std::sync::Arc;

use legend::Legend;
pub use outcomes::{ReadPurpose, Readback};
pub use summary::{Summary, Tone};

use super::derived::{Derived, Readiness};
use super::preferences::Preferences;
use crate::bench::Moment;
use crate::chip::{Chip, Image, Run};
use crate::compile::{Compiled, View};
use crate::design::{PageId, Setup};
use crate::edit::Editor;
use crate::signal::{Screen, Transaction, Wiring};
use crate::tv::tea5040::Word;
use crate::upload::{
    Check, Job, Outcome, Progress, Request, Upload, UploadError, UploadMode, Worker,
};
use crate::util::task::Wake;

/// A job that needs the shown page's image, and so waits until the design is known to have no
/// error.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Transfer {
    Upload,
    Compare,
}

/// The connection to the board, and what is due to be sent through it.
pub struct BoardLink {
    worker: Worker,
    /// For each job that has not ended, the worker's count of it and its legend. The first is that
    /// of the job at hand.
    legends: VecDeque<(usize, Legend)>,
    pub progress: Option<Progress>,
    /// How the last job ended.
    pub last: Option<Result<Outcome, UploadError>>,
    /// The image that was last to be uploaded or compared.
    subject: Option<Image>,
    /// The failure that is on the screen as a notice. It outlasts a change of port, unlike `last`.
    notice: Option<UploadError>,
    /// Whether each edit goes to the board.
    pub is_live: bool,
    /// Each write, with what its job's legend says that it is.
    pub log: VecDeque<(Transaction, String)>,
    /// What the user has asked for while the design was still being checked.
    transfers_due: Vec<Transfer>,
    /// What live mode last sent, or tried to.
    followed: Option<(PageId, usize, Image)>,
    /// The bytes on the Bench, while they are in view.
    bytes: Option<Arc<Moment>>,
    /// What live mode last sent of those.
    followed_bytes: Option<Image>,
    /// What the next image that is read is for.
    read_purpose: ReadPurpose,
    /// Changes of the PWM outputs that wait for the worker.
    pwm_due: Vec<Run>,
    /// What a TEA5040 was last sent, while it follows the TV panel.
    tv_words: Option<Vec<Word>>,
}

impl BoardLink {
    pub fn new(wake: Wake) -> Self {
        Self {
            worker: Worker::spawn(wake),
            legends: VecDeque::new(),
            progress: None,
            last: None,
            subject: None,
            notice: None,
            is_live: false,
            log: VecDeque::new(),
            transfers_due: Vec::new(),
            followed: None,
            bytes: None,
            followed_bytes: None,
            read_purpose: ReadPurpose::Save,
            pwm_due: Vec::new(),
            tv_words: None,
        }
    }

    /// Lets go of the port. Nothing is opened unasked, so this also ends live mode.
    pub fn disconnect(&mut self) {
        self.last = None;
        self.stop_following();
        self.worker.close();
    }

    /// Whether a job is running, or waiting to.
    pub fn is_busy(&self) -> bool {
        self.worker.is_busy() || !self.transfers_due.is_empty()
    }

    /// Ends all that has been asked for so far, and live mode with it.
    pub fn cancel(&mut self) {
        self.stop_following();
        self.pwm_due.clear();
        self.worker.cancel();
    }

    /// Asks for a transfer, which [`BoardLink::send_due`] starts or refuses.
    pub fn queue(&mut self, transfer: Transfer) {
        if self.transfers_due.last() != Some(&transfer) {
            self.transfers_due.push(transfer);
        }
    }

    /// What would make a [`Transfer`] possible, if something is known to stand in its way.
    pub fn transfer_blocker(derived: &Derived, preferences: &Preferences) -> Option<&'static str> {
        match derived.readiness() {
            Readiness::HasErrors => Some(Readiness::MEND_ERRORS),
            Readiness::Packing => Some("Wait a moment for the RAM to be laid out"),
            Readiness::Checking | Readiness::Ready => {
                preferences.bridge_blocker(derived.compiled().design().chip().wiring())
            }
        }
    }

    /// Sends a test card for `setup`, in the mode of this index.
    pub fn send_test_card(&mut self, setup: &Setup, mode: usize, preferences: &Preferences) {
        let compiled = Compiled::new(&Editor::test_card(setup));
        let image = compiled.link(View { page: 0, mode }).image;
        let screen = compiled.backend().screens[mode];
        let legend = Legend::Purpose(setup.chip, "test card".into());
        self.is_live = false;
        self.upload(image, screen, UploadMode::Clean, legend, preferences);
    }

    fn upload(
        &mut self,
        image: Image,
        screen: Screen,
        upload_mode: UploadMode,
        legend: Legend,
        preferences: &Preferences,
    ) {
        let check = match upload_mode {
            _ if !preferences.verifies => Check::None,
            UploadMode::InPlace => Check::Changes,
            UploadMode::Clean => Check::Page,
        };
        let upload = Upload { image, screen, upload_mode, check, assumed: None };
        self.enqueue(Job::Upload(Box::new(upload)), legend, preferences);
    }

    /// Reads the board's RAM and registers.
    pub fn read(&mut self, purpose: ReadPurpose, chip: Chip, preferences: &Preferences) {
        self.read_purpose = purpose;
        self.request(Job::Read, chip, preferences);
    }

    /// Sends bytes as they are. The log gives `purpose` for them.
    pub fn write(
        &mut self,
        runs: Vec<Run>,
        purpose: String,
        chip: Chip,
        preferences: &Preferences,
    ) {
        self.enqueue(Job::Write(runs), Legend::Purpose(chip, purpose), preferences);
    }

    /// Asks for a job whose name says all that the log needs.
    pub fn request(&mut self, job: Job, chip: Chip, preferences: &Preferences) {
        let legend = Legend::Purpose(chip, job.name().into());
        self.enqueue(job, legend, preferences);
    }

    /// Gives the worker a job, to be done through the chosen bridge.
    fn enqueue(&mut self, job: Job, legend: Legend, preferences: &Preferences) {
        let chip = legend.chip();
        // An I²C job means that the wires have been moved from the TEA5040 to the display chip.
        if chip.wiring() == Wiring::I2c && !matches!(job, Job::Words(_)) {
            self.tv_words = None;
        }
        match &job {
            Job::Upload(upload) => self.subject = Some(upload.image.clone()),
            Job::Compare(image) => self.subject = Some(image.clone()),
            _ => {}
        }
        let count =
            self.worker.request(Request { settings: preferences.bridge.clone(), chip, job });
        self.legends.push_back((count, legend));
    }

    /// The legend of the job that the worker's messages are about.
    fn legend(&self) -> Option<&Legend> {
        self.legends.front().map(|(_, legend)| legend)
    }
}
