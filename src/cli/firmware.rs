//! `firmware`: a menu as C.

use std::path::PathBuf;

use super::input::MenuInput;
use super::output;
use crate::export::firmware;

/// Write a design as C: osd_menu.c and osd_menu.h
#[derive(clap::Args)]
pub struct Firmware {
    #[command(flatten)]
    input: MenuInput,
    /// The folder to write to. It is made if need be
    #[arg(short, long, value_name = "DIR")]
    output: PathBuf,
    /// Add an Arduino sketch that runs the menu, unless the folder has one
    #[arg(long)]
    sketch: bool,
}

impl Firmware {
    pub fn run(self) -> anyhow::Result<()> {
        let (program, _) = self.input.program(|_| Ok(()))?;
        firmware::write(&program, &self.output, self.sketch)?;
        output::print(format_args!("{} bytes of tables\n", program.table_bytes()))
    }
}
