//! `upload`

use super::WrongUsage;
use super::bridge::BridgeChoice;
use super::input::{self, Input, Source};
use super::output::{self, Findings};
use crate::compile::View;
use crate::formats::bus_log;
use crate::upload::{self, Job, Manner, Outcome, Plan};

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
    #[command(flatten)]
    bridge: BridgeChoice,
}

impl Upload {
    pub fn run(self) -> anyhow::Result<()> {
        if self.dry_run {
            let upload::Upload { image, screen, manner, assumed, .. } = self.prepare()?;
            let longest_run = image.chip().longest_run(self.bridge.bridge.unwrap_or_default().limits().write_bytes);
            return output::print(bus_log::write(&Plan::new(assumed.as_ref(), &image, &screen, manner, longest_run)));
        }
        let mut line = self.bridge.line()?;
        let upload = self.prepare()?;
        let Outcome::Uploaded(report) = line.run(upload.image.chip(), Job::Upload(Box::new(upload)))?;
        output::print(format_args!("{report}\n"))
    }

    fn prepare(&self) -> anyhow::Result<upload::Upload> {
        let mut findings = Findings::default();
        let opened = self.input.open(&mut findings)?;
        findings.note_problems();
        output::refuse_errors(&findings.problems)?;
        let assumed = match (&self.from, &opened.source) {
            (None, _) => None,
            (Some(name), Source::Design(compiled, view)) => {
                Some(compiled.link(View { page: input::page_named(compiled, name, &self.input.file)?, ..*view }).image)
            }
            (Some(_), Source::Memory(_)) => {
                return Err(WrongUsage("A memory image has no named pages, so --from needs a design.".into()).into());
            }
        };
        Ok(upload::Upload {
            image: opened.image,
            screen: opened.screen,
            manner: Manner::Clean,
            verify: !self.no_verify,
            assumed,
        })
    }
}
