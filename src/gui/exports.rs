//! Handing the design out in other forms. The slow part of each runs off the drawing thread.

use std::path::PathBuf;

use super::desk::Desk;
use super::dialogs::FileRequest;
use crate::compile::Compiled;
use crate::files;
use crate::menu::{Program, firmware};

impl Desk {
    /// `work` gives the good news, or the failure.
    pub fn in_background(&mut self, work: impl FnOnce() -> Result<String, String> + Send + 'static) {
        let (news, ctx) = (self.news.0.clone(), self.ctx.clone());
        self.jobs.retain(|job| !job.is_finished());
        self.jobs.push(std::thread::spawn(move || {
            // Nobody listens once the window has closed.
            _ = news.send(work());
            ctx.request_repaint();
        }));
    }

    pub fn write_in_background(&mut self, path: PathBuf, make: impl FnOnce() -> Vec<u8> + Send + 'static) {
        self.in_background(move || {
            files::write(&path, &make())
                .map(|()| format!("Wrote {}", path.display()))
                .map_err(|error| error.to_string())
        });
    }

    pub fn hear_news(&mut self) {
        for news in self.news.1.try_iter().collect::<Vec<_>>() {
            self.notices.report(news).inspect(|text| self.notices.good(text));
        }
    }

    pub fn export_firmware(&mut self) {
        let design = self.work.editor.design().clone();
        self.choose_file(
            FileRequest::save("Choose a folder for osd_menu.c and osd_menu.h", &["c"], "osd_menu.c".into()),
            |desk, path| {
                desk.in_background(move || {
                    let program = Program::new(&Compiled::in_all_languages(&design))
                        .map_err(|problem| problem.message(&design))?;
                    let folder = path.parent().unwrap_or(&path);
                    firmware::write(&program, folder, false).map_err(|error| error.to_string())?;
                    Ok(format!("Wrote osd_menu.c and osd_menu.h to {}", folder.display()))
                });
            },
        );
    }
}
