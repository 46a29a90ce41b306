//! `upload`: a page sent to a board.

use std::time::Duration;

use super::bridge::{BoardConnection, BridgeFlags};
use super::input::{self, Input, Source};
use super::{WrongUsage, output};
use crate::compile::{View, Viewing};
use crate::export::{Checked, bus_log};
use crate::upload::{self, Check, Job, Plan, UploadMode};
use crate::util::files::Stamp;

/// Write a page to the board, and verify it by reading it back
#[derive(clap::Args)]
pub struct Upload {
    #[command(flatten)]
    input: Input,
    /// Send only what a board lacks that now shows this page
    #[arg(long, value_name = "PAGE")]
    from: Option<String>,
    /// Don't read back
    #[arg(long)]
    no_verify: bool,
    /// Print the bus log and send nothing. With --bridge, writes keep to that bridge's limit
    #[arg(long)]
    dry_run: bool,
    /// Stay, and send the difference whenever FILE changes, until Ctrl+C
    #[arg(long, conflicts_with = "dry_run")]
    watch: bool,
    #[command(flatten)]
    bridge: BridgeFlags,
}

impl Upload {
    pub fn run(self) -> anyhow::Result<()> {
        if self.dry_run {
            let upload::Upload { image, screen, upload_mode, assumed, .. } = self.prepare()?;
            let longest_run = image.chip().longest_run(
                self.bridge.bridge.unwrap_or_default().limits(image.chip().wiring())?.write_bytes,
            );
            return output::print(bus_log(&Plan::new(
                assumed.as_ref(),
                &image,
                &screen,
                upload_mode,
                longest_run,
            )));
        }
        let mut board = self.bridge.connection()?;
        if self.watch { self.watch(&mut board) } else { send(&mut board, self.prepare()?) }
    }

    /// Uploads the file whenever it changes, until Ctrl+C. A faulty file is reported and waited
    /// out, and a failed upload is tried again until the board is back.
    fn watch(&self, board: &mut BoardConnection) -> anyhow::Result<()> {
        const PERIOD: Duration = Duration::from_millis(200);
        let mut stamp = Stamp::of(&self.input.file);
        let mut due = Some(self.prepare()?);
        let mut last_error = String::new();
        while !board.cancel.is_cancelled() {
            if let Some(upload) = &due {
                match send(board, upload.clone()) {
                    Ok(()) => {
                        due = None;
                        last_error.clear();
                    }
                    Err(error) if board.cancel.is_cancelled() => return Err(error),
                    Err(error) if error.to_string() == last_error => {}
                    Err(error) => {
                        output::note(format_args!("error: {error}"));
                        last_error = error.to_string();
                    }
                }
            }
            std::thread::sleep(PERIOD);
            let present_stamp = Stamp::of(&self.input.file);
            if present_stamp != stamp {
                stamp = present_stamp;
                match self.prepare() {
                    Ok(upload) => {
                        due = Some(upload::Upload {
                            upload_mode: UploadMode::InPlace,
                            assumed: None,
                            ..upload
                        });
                    }
                    Err(error) => output::note(format_args!("error: {error}")),
                }
            }
        }
        Ok(())
    }

    fn prepare(&self) -> anyhow::Result<upload::Upload> {
        let mut report = self.input.flags.allow.report();
        if self.dry_run {
            self.bridge.warn_of_dry_run(&mut report);
            report.warn_of_unused(&[("--no-verify", self.no_verify)], "with --dry-run");
        }
        let (image, screen, assumed) = match self.input.open(&mut report)? {
            Source::Design { design, view, language } => {
                let checked = Checked::new(&design, language);
                report.add_checked(&self.input.file, &checked);
                report.note_problems();
                let compiled = checked.without_errors()?;
                let from = self
                    .from
                    .as_ref()
                    .map(|name| input::page_named(&design, name, &self.input.file));
                let assumed =
                    from.transpose()?.map(|page| compiled.link(View { page, ..view }).image);
                (compiled.link(view).image, compiled.backend().screens[view.mode], assumed)
            }
            Source::Memory { .. } if self.from.is_some() => {
                let message = "A memory image has no named pages, so --from needs a design.";
                return Err(WrongUsage(message.into()).into());
            }
            Source::Memory { dump, screen, check, .. } => {
                report.add_dump_check(&self.input.file, &check, Viewing::default());
                self.input.flags.warn_of_unused_rom(&mut report);
                report.note_problems();
                (dump.image, screen, None)
            }
        };
        let check = if self.no_verify { Check::None } else { Check::Page };
        Ok(upload::Upload { image, screen, upload_mode: UploadMode::Clean, check, assumed })
    }
}

fn send(board: &mut BoardConnection, upload: upload::Upload) -> anyhow::Result<()> {
    let outcome = board.run(upload.image.chip(), Job::Upload(Box::new(upload)))?;
    output::print(format_args!("{outcome}\n"))
}
