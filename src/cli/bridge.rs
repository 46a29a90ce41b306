//! The flags that choose a bridge, and running a job on it with a progress bar and Ctrl+C.

use indicatif::{ProgressBar, ProgressStyle};

use super::WrongUsage;
use super::report::Report;
use crate::bus::{self, Bridge, Bus, Cancel, Settings, Target};
use crate::chip::Chip;
use crate::upload::{Connection, Event, Job, Outcome, Request, UploadError};
use crate::util::interrupt::on_interrupt;

#[derive(clap::Args)]
#[command(next_help_heading = "Bridge")]
pub struct BridgeFlags {
    /// What stands between this computer and the chip
    #[arg(long, value_name = "KIND", ignore_case = true)]
    pub bridge: Option<Bridge>,
    /// The bridge's port, as `ports` lists it
    #[arg(long, value_name = "PATH")]
    port: Option<String>,
    /// The bus speed in kHz. The bridge takes the fastest of its own that is not above it [default:
    /// 100]
    #[arg(long, value_name = "KHZ")]
    speed: Option<u32>,
    /// Leave the bridge's own pull-up resistors off
    #[arg(long)]
    no_pull_ups: bool,
    /// Supply the board from the bridge, until the command ends
    #[arg(long)]
    power: bool,
    /// Open a Linux I²C bus although it seems to be one of the computer's own. Writing to the wrong
    /// bus can do lasting harm
    #[arg(long)]
    force: bool,
}

/// A connection to a board that shows its progress on the terminal.
pub struct BoardConnection {
    settings: Settings,
    connection: Connection,
    pub cancel: Cancel,
    /// Whether an upload has succeeded, so that the next sends only a difference.
    has_uploaded: bool,
}

impl BridgeFlags {
    /// The connection that the flags describe. Its port opens with the first job.
    pub fn connection(&self) -> anyhow::Result<BoardConnection> {
        let settings = self.settings()?;
        let cancel = cancel_on_interrupt()?;
        Ok(BoardConnection {
            settings,
            connection: Connection::new(cancel.clone()),
            cancel,
            has_uploaded: false,
        })
    }

    pub fn open(&self, target: Target) -> anyhow::Result<Box<dyn Bus>> {
        Ok(bus::open(&self.settings()?, target, &cancel_on_interrupt()?)?)
    }

    /// Warns of each flag that is about a real bridge, for a command that opens none.
    pub fn warn_of_dry_run(&self, report: &mut Report) {
        let flags = [
            ("--port", self.port.is_some()),
            ("--speed", self.speed.is_some()),
            ("--no-pull-ups", self.no_pull_ups),
            ("--power", self.power),
            ("--force", self.force),
        ];
        report.warn_of_unused(&flags, "with --dry-run");
    }

    fn settings(&self) -> anyhow::Result<Settings> {
        let bridge = self.bridge.ok_or_else(|| {
            WrongUsage("Say with --bridge what the board is connected through.".into())
        })?;
        if bridge.needs_port() && self.port.is_none() {
            return Err(WrongUsage(
                "Say with --port where the bridge is. `osd-designer ports` lists the ports.".into(),
            )
            .into());
        }
        let port = self.port.clone().unwrap_or_default();
        let mut report = Report::default();
        let unused = [
            ("--speed", self.speed.is_some() && bridge.speeds_khz().len() < 2),
            ("--no-pull-ups", self.no_pull_ups && !bridge.has_pull_ups()),
            ("--power", self.power && !bridge.has_power()),
            ("--force", self.force && !bridge.can_be_forced()),
        ];
        report.warn_of_unused(&unused, "on this bridge");
        report.note_problems();
        Ok(Settings {
            bridge,
            port,
            speed_khz: self.speed.unwrap_or(Settings::default().speed_khz),
            pull_ups: !self.no_pull_ups,
            power: self.power,
            force: self.force,
        })
    }
}

/// Makes Ctrl+C, a closed terminal or SIGTERM end the job and leave the bus idle.
fn cancel_on_interrupt() -> anyhow::Result<Cancel> {
    let cancel = Cancel::default();
    let flag = cancel.clone();
    on_interrupt(move || flag.cancel())?;
    Ok(cancel)
}

impl BoardConnection {
    pub fn run(&mut self, chip: Chip, job: Job) -> Result<Outcome, UploadError> {
        let wait_seconds =
            self.settings.bridge.long_wait_seconds(chip.wiring(), job.bus_bytes(chip));
        if let Some(seconds) = wait_seconds
            && !self.has_uploaded
        {
            super::output::note(format_args!(
                "Through this bridge, it will take up to about {seconds} seconds."
            ));
        }
        let style = ProgressStyle::with_template("{msg:10} {bar:30} {pos}/{len} bytes, {eta} left");
        let bar = ProgressBar::new(0).with_style(style.expect("the template is valid"));
        let mut show = |event| {
            if let Event::Progress(progress) = event {
                bar.set_message(progress.stage.to_string());
                bar.set_length(progress.total_bytes as u64);
                bar.set_position(progress.done_bytes as u64);
            }
        };
        let result =
            self.connection.run(&Request { settings: self.settings.clone(), chip, job }, &mut show);
        bar.finish_and_clear();
        self.has_uploaded = matches!(result, Ok(Outcome::Uploaded(_)));
        result
    }
}
