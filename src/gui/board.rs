//! The window's side of the worker that talks to the board.

use std::collections::VecDeque;
use std::sync::Arc;

use super::desk::Desk;
use super::dialogs::FileRequest;
use crate::bus::BusError;
use crate::chip::stv942x::layout::FIRST_PWM;
use crate::chip::{Image, Run, screen};
use crate::compile::{Compiled, View};
use crate::design::PageId;
use crate::edit::Editor;
use crate::font::Font;
use crate::formats::memory::Form;
use crate::signal::{Screen, Transaction, Wiring};
use crate::upload::{Difference, Event, Job, Manner, Message, Outcome, Progress, Request, Upload, UploadError, Worker};
use crate::video::tv::Processor;
use crate::video::tv::tea5040::Word;

/// Of the log, the newest are kept.
const MOST_LOGGED: usize = 20_000;

pub struct BoardLink {
    pub worker: Worker,
    pub progress: Option<Progress>,
    /// How the last job ended.
    pub last: Option<Result<String, UploadError>>,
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
        self.pwm_due
            .extend((matches!(self.last, Some(Ok(_))) && !self.is_live).then(|| Run { address, bytes: vec![value] }));
    }
}

impl Desk {
    /// Why nothing can be done with the board now, if that is so.
    pub fn board_blocker(&self) -> Option<&'static str> {
        self.bridge_blocker(self.work.editor.design().chip().wiring())
    }

    pub fn tv_blocker(&self) -> Option<&'static str> {
        let has_none = self.work.editor.design().tv.processor != Processor::Tea5040;
        has_none.then_some("Choose the TEA5040 under TV first").or(self.bridge_blocker(Wiring::NineBit))
    }

    fn bridge_blocker(&self, wiring: Wiring) -> Option<&'static str> {
        let settings = &self.preferences.bridge;
        if !settings.bridge.can_drive(wiring) {
            Some("This bridge has only I²C. Choose one with three wires under Board")
        } else {
            (settings.bridge.needs_port() && settings.port.is_empty()).then_some("Choose a port under Board first")
        }
    }

    pub fn upload_blocker(&self) -> Option<&'static str> {
        let compiled = self.work.compiled();
        let errors = compiled.has_errors().then_some("Mend the errors under Problems first");
        errors
            .or((!compiled.is_settled()).then_some("Wait a moment for the RAM to be laid out"))
            .or(self.board_blocker())
    }

    pub fn upload(&mut self, manner: Manner) {
        let shown = self.work.shown();
        self.send(shown.linked.image.clone(), shown.preview.screen, manner);
    }

    pub fn send_test_card(&mut self) {
        let compiled = Compiled::new(&Editor::test_card(&self.work.editor.design().setup));
        let mode = self.work.mode;
        self.board.is_live = false;
        self.send(compiled.link(View { page: 0, mode }).image, compiled.backend().screens[mode], Manner::Clean);
    }

    fn send(&mut self, image: Image, screen: Screen, manner: Manner) {
        self.request(Job::Upload(Box::new(Upload {
            image,
            screen,
            manner,
            verify: self.preferences.verifies,
            assumed: None,
        })));
    }

    /// From now on it follows the TV panel, until the bridge is needed for I²C, or fails.
    pub fn send_tv(&mut self) {
        let words = self.work.editor.design().tv_at_start().words();
        self.request(Job::Words(words.clone()));
        self.board.tv_words = Some(words);
    }

    fn feed_tv(&mut self) {
        let Some(sent) = self.board.tv_words.as_mut().filter(|_| !self.board.worker.is_busy()) else { return };
        let words = self.work.editor.design().tv_at_start().words();
        let mut changed: Vec<_> = words.iter().copied().filter(|word| !sent.contains(word)).collect();
        changed.dedup();
        *sent = words;
        if !changed.is_empty() {
            self.request(Job::Words(changed));
        }
    }

    pub fn read_board(&mut self, imports: bool) {
        self.board.imports_next_read = imports;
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

    /// Sends what is due. An edit changes the screen in place, and a change of page or mode goes behind a blank one.
    pub fn feed_board(&mut self) {
        self.feed_tv();
        if !self.board.pwm_due.is_empty() && !self.board.worker.is_busy() {
            let writes = std::mem::take(&mut self.board.pwm_due);
            self.request(Job::Write(writes));
        }
        if self.board.is_live && self.upload_blocker().is_none() {
            let now = (self.work.editor.focus().page, self.work.mode, self.work.shown().linked.image.clone());
            match self.board.followed.replace(now.clone()) {
                Some(before) if before == now => {}
                Some((page, mode, _)) if (page, mode) == (now.0, now.1) => self.upload(Manner::InPlace),
                _ => self.upload(Manner::Clean),
            }
        }
    }

    pub fn hear_board(&mut self) {
        for message in self.board.worker.messages() {
            match message {
                Message::Event(Event::Progress(progress)) => self.board.progress = Some(progress),
                Message::Event(Event::Transaction(transaction)) => self.log(transaction),
                Message::Finished(result) => self.finish(result),
                Message::Done(_) => {}
            }
        }
    }

    fn log(&mut self, transaction: Transaction) {
        let design = self.work.compiled().design();
        let run = design.chip().overhear(&transaction.sent_bytes()).filter(|run| !run.bytes.is_empty());
        let meaning = match (&transaction, run) {
            (&Transaction::NineBit(word), _) => format!("TEA5040: {}", Word(word).describe()),
            (_, Some(run)) => self.work.shown().linked.describe(&run, design),
            (_, None) => return,
        };
        self.board.log.drain(..self.board.log.len().saturating_sub(MOST_LOGGED - 1));
        self.board.log.push_back((transaction, meaning));
    }

    fn finish(&mut self, result: Result<Outcome, UploadError>) {
        self.board.progress = None;
        if let Some(Err(earlier)) = &self.board.last {
            self.notices.withdraw(earlier);
        }
        match &result {
            Ok(Outcome::Written) => {}
            Ok(Outcome::WordsSent) if matches!(self.board.last, Some(Ok(_))) => {}
            Ok(Outcome::Uploaded(_)) if self.board.is_live => {}
            Ok(Outcome::Compared(differences)) if !differences.is_empty() => {
                self.notices.failure(self.describe_differences(differences))
            }
            Ok(outcome) => self.notices.good(format!("{}: {outcome}", self.preferences.bridge.bridge.label())),
            Err(UploadError::Bus(BusError::Cancelled)) => self.board.is_live = false,
            Err(error) => self.notices.failure(error),
        }
        self.board.tv_words.take_if(|_| result.is_err());
        self.board.last = Some(result.as_ref().map(Outcome::to_string).map_err(Clone::clone));
        match result {
            Ok(Outcome::Image(image)) if self.board.imports_next_read => self.import_board(image),
            Ok(Outcome::Image(image)) => self.save_board_image(image),
            Ok(Outcome::Rom(rom)) if rom.chip() == self.work.editor.design().chip() => {
                self.work.editor.edit("Embed the ROM", |design| {
                    design.setup_mut().own_font = Font { rom, ..design.setup.font().clone() }.unless_stand_in()
                });
            }
            _ => {}
        }
    }

    fn describe_differences(&self, differences: &[Difference]) -> String {
        let (linked, design) = (&self.work.shown().linked, self.work.compiled().design());
        let line = |&Difference { address, expected, found }: &Difference| {
            format!(
                "\n{address:04X} is {found:02X}, not {expected:02X}: {}",
                linked.describe(&Run { address, bytes: vec![expected] }, design)
            )
        };
        format!(
            "{} bytes on the board differ from this page.{}",
            differences.len(),
            differences.iter().take(4).map(line).collect::<String>()
        )
    }

    fn save_board_image(&mut self, image: Image) {
        self.choose_file(
            FileRequest::save("Save what the board holds", &["hex", "s19", "bin", "i2c"], "board.hex".into()),
            |desk, path| {
                let screen = screen::of_image(&image, &Default::default());
                let bytes = Form::named_by(&path).unwrap_or(Form::IntelHex).write(&image.into(), &screen);
                desk.write_in_background(path, || bytes);
            },
        );
    }

    pub fn save_log(&mut self) {
        // A page's name must not break out of its comment.
        let line = |(transaction, meaning): &(Transaction, String)| {
            format!("{transaction}  # {}\n", meaning.replace(char::is_control, " "))
        };
        let text: String = self.board.log.iter().map(line).collect();
        self.choose_file(FileRequest::save("Save the bus log", &["i2c"], "bus.i2c".into()), move |desk, path| {
            desk.write_in_background(path, || text.into())
        });
    }
}
