//! `ports`: where a bridge may be.

use std::time::Duration;

use super::output;
use crate::bus::{self, Port};

const POLL: Duration = Duration::from_millis(500);

/// List the serial ports and the USB bridges, without opening any
#[derive(clap::Args)]
pub struct Ports {
    /// Stay, and list what is plugged in (+) and unplugged (-), until Ctrl+C
    #[arg(long)]
    watch: bool,
}

impl Ports {
    pub fn run(self) -> anyhow::Result<()> {
        let mut known = bus::ports()?;
        if known.is_empty() {
            output::note(bus::NO_PORTS);
        }
        output::print(known.iter().map(line).collect::<String>())?;
        if !self.watch {
            return Ok(());
        }
        loop {
            std::thread::sleep(POLL);
            let present = bus::ports()?;
            output::print(changes(&known, &present))?;
            known = present;
        }
    }
}

fn line(port: &Port) -> String {
    let hint = port.likely_bridge.map(|bridge| format!("\tprobably --bridge {}", bridge.keyword()));
    format!("{}\t{}{}\n", port.path, port.description, hint.unwrap_or_default())
}

fn changes(before: &[Port], after: &[Port]) -> String {
    let only_in = |own: &[Port], other: &[Port], sign| -> String {
        let ports = own.iter().filter(|port| !other.contains(port));
        ports.map(|port| format!("{sign} {}", line(port))).collect()
    };
    only_in(before, after, '-') + &only_in(after, before, '+')
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::bus::Bridge;

    #[test]
    fn watching_lists_only_what_came_or_went() {
        let port = |path: &str, likely_bridge| Port {
            path: path.into(),
            description: "x".into(),
            likely_bridge,
        };
        let before = [port("COM1", None), port("COM3", None)];
        let after = [port("COM4", Some(Bridge::Pico)), port("COM1", None)];
        assert_eq!(changes(&before, &after), "- COM3\tx\n+ COM4\tx\tprobably --bridge pico\n");
    }
}
