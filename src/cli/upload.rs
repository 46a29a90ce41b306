//! `upload`

use std::time::Duration;

use super::WrongUsage;
use super::bridge::{BridgeChoice, Line};
use super::input::{self, Input, Source};
use super::output::{self, Findings};
use crate::compile::View;
use crate::export::bus_log;
use crate::upload::{self, Job, Plan, UploadMode};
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
    bridge: BridgeChoice,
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
        let mut line = self.bridge.line()?;
        if self.watch { self.watch(&mut line) } else { send(&mut line, self.prepare()?) }
    }

    /// A faulty file is reported and waited out. A failed upload is tried again until the board is
    /// back.
    fn watch(&self, line: &mut Line) -> anyhow::Result<()> {
        const PERIOD: Duration = Duration::from_millis(200);
        let mut stamp = Stamp::of(&self.input.file);
        let mut due = Some(self.prepare()?);
        let mut last_error = String::new();
        while !line.cancel.is_cancelled() {
            match due.clone().map(|upload| send(line, upload)) {
                Some(Err(error)) if line.cancel.is_cancelled() => return Err(error),
                Some(Err(error))
                    if error.to_string()
                        != std::mem::replace(&mut last_error, error.to_string()) =>
                {
                    output::note(format_args!("error: {error}"));
                }
                Some(Ok(())) => (due, last_error) = (None, String::new()),
                _ => {}
            }
            std::thread::sleep(PERIOD);
            if std::mem::replace(&mut stamp, Stamp::of(&self.input.file)) != stamp {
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
        let mut findings = Findings::default();
        let opened = self.input.open(&mut findings)?;
        findings.note_problems();
        output::refuse_errors(&findings.problems)?;
        let assumed = match (&self.from, &opened.source) {
            (None, _) => None,
            (Some(name), Source::Design(checked, view)) => Some(
                checked
                    .compiled()
                    .link(View {
                        page: input::page_named(
                            checked.compiled().design(),
                            name,
                            &self.input.file,
                        )?,
                        ..*view
                    })
                    .image,
            ),
            (Some(_), Source::Memory(_)) => {
                return Err(WrongUsage(
                    "A memory image has no named pages, so --from needs a design.".into(),
                )
                .into());
            }
        };
        Ok(upload::Upload {
            image: opened.image,
            screen: opened.screen,
            upload_mode: UploadMode::Clean,
            verify: !self.no_verify,
            assumed,
        })
    }
}

fn send(line: &mut Line, upload: upload::Upload) -> anyhow::Result<()> {
    let outcome = line.run(upload.image.chip(), Job::Upload(Box::new(upload)))?;
    output::print(format_args!("{outcome}\n"))
}
