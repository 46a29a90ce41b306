//! `completions`: the scripts for shells.

use clap::CommandFactory;
use clap_complete::Shell;

use super::{Arguments, output};

/// Print the script with which a shell completes this program's commands
#[derive(clap::Args)]
pub struct Completions {
    #[arg(ignore_case = true)]
    shell: Shell,
}

impl Completions {
    pub fn run(self) -> anyhow::Result<()> {
        // Straight on stdout, the generator would panic at a closed pipe.
        let mut script = Vec::new();
        clap_complete::generate(
            self.shell,
            &mut Arguments::command(),
            env!("CARGO_PKG_NAME"),
            &mut script,
        );
        output::print(String::from_utf8_lossy(&script))
    }
}
