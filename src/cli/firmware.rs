//! `firmware`: a menu as C.

use std::path::PathBuf;

use super::input::MenuInput;
use super::output;
use crate::export::firmware;
use crate::util::files;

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
        for name in [firmware::HEADER_NAME, firmware::SOURCE_NAME] {
            files::protect(&self.input.file, "the design", &self.output.join(name))?;
        }
        let program = self.input.program(&self.input.open()?, self.input.allow.report())?;
        firmware::write(&program, &self.output, self.sketch)?;
        output::print(format_args!("{} bytes of tables\n", program.table_bytes()))
    }
}
