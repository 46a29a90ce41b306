//! `ports`: where a bridge may be.

use super::output;
use crate::bus;

/// List the serial ports, without opening any
#[derive(clap::Args)]
pub struct Ports {}

impl Ports {
    pub fn run(self) -> anyhow::Result<()> {
        let ports = bus::ports()?;
        if ports.is_empty() {
            output::note("There are no serial ports. Plug the bridge in.");
        }
        ports.iter().try_for_each(|port| {
            let hint = port.likely_bridge.map_or(String::new(), |bridge| {
                format!("\tprobably --bridge {}", bridge.keyword())
            });
            output::print(format_args!("{}\t{}{hint}\n", port.path, port.description))
        })
    }
}
