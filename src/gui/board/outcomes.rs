//! What the window does with the worker's news.

use crate::bus::BusError;
use crate::chip::{Image, Run, screen};
use crate::export::ImageFormat;
use crate::font::Font;
use crate::formats::memory::MemoryFormat;
use crate::gui::desk::Desk;
use crate::gui::dialogs::{FileRequest, WiringSheet};
use crate::upload::{Difference, Event, Message, Outcome, UploadError};

impl Desk {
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

    fn finish(&mut self, result: Result<Outcome, UploadError>) {
        self.board.progress = None;
        self.withdraw_board_notice();
        match &result {
            Ok(Outcome::Written) => {}
            Ok(Outcome::WordsSent) if matches!(self.board.last, Some(Ok(_))) => {}
            Ok(Outcome::Uploaded(_)) if self.board.is_live => {}
            Ok(Outcome::Compared(differences)) if !differences.is_empty() => {
                self.notices.failure(self.describe_differences(differences));
            }
            Ok(outcome) => {
                self.notices.good(format!("{}: {outcome}", self.preferences.bridge.bridge.label()));
            }
            Err(UploadError::Bus(BusError::Cancelled)) => self.board.is_live = false,
            Err(error) => {
                self.notices.failure(error);
                self.board.notice = Some(error.clone());
            }
        }
        self.board.tv_words.take_if(|_| result.is_err());
        self.board.last = Some(result.as_ref().map(Outcome::to_string).map_err(Clone::clone));
        match result {
            Ok(Outcome::Image(image)) if self.board.imports_next_read => self.import_board(image),
            Ok(Outcome::Image(image)) => self.save_board_image(image),
            Ok(Outcome::Rom(rom)) if rom.chip() == self.work.editor.design().chip() => {
                self.work.editor.edit("Embed the ROM", |design| {
                    design.setup_mut().own_font =
                        Font { rom, ..design.setup.font().clone() }.unless_stand_in();
                });
            }
            _ => {}
        }
    }

    fn withdraw_board_notice(&mut self) {
        if let Some(failure) = self.board.notice.take() {
            self.notices.withdraw(failure);
        }
    }

    /// A failure's notice would cover the drawing that helps to mend it. The Board panel still
    /// shows the failure.
    pub fn show_wiring(&mut self) {
        self.withdraw_board_notice();
        self.ask(WiringSheet);
    }

    fn describe_differences(&self, differences: &[Difference]) -> String {
        let linked = &self.work.shown().linked;
        let design = self.work.compiled().design();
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
            FileRequest::save(
                "Save what the board holds",
                &["hex", "s19", "bin", "i2c"],
                "board.hex".into(),
            ),
            |desk, path| {
                let screen = screen::of_image(&image, &Default::default());
                let format = ImageFormat::Memory(
                    MemoryFormat::named_by(&path).unwrap_or(MemoryFormat::IntelHex),
                );
                let bytes = format.of_dump(&image.into(), &screen);
                desk.write_in_background(path, || bytes);
            },
        );
    }
}
