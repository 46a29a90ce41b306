//! `firmware`: a menu as C, and the board's side of the relay bridge.

use std::path::{Path, PathBuf};

use super::input::MenuInput;
use super::output;
use super::report::AllowFlag;
use crate::export::firmware::{self, Folder, HEADER_NAME, RELAY_NAME, SOURCE_NAME, Sketch};
use crate::util::files;

/// Write a design as C: osd_menu.c and osd_menu.h
#[derive(clap::Args)]
pub struct Firmware {
    /// A design (.ron). Only --relay does without
    #[arg(required_unless_present = "relay")]
    file: Option<PathBuf>,
    #[command(flatten)]
    allow: AllowFlag,
    /// The folder to write to. It is made if need be
    #[arg(short, long, value_name = "DIR")]
    output: PathBuf,
    /// Add an Arduino sketch that runs the menu, unless the folder has one of yours
    #[arg(long)]
    sketch: bool,
    /// Add a main.c that runs the menu on a PC, for `monitor`, unless the folder has one of yours
    #[arg(long, conflicts_with = "sketch", requires = "file")]
    desktop: bool,
    /// Add osd_relay.c, through which a board's firmware takes uploads. Without FILE, also add the
    /// sketch that makes an Arduino a bridge
    #[arg(long)]
    relay: bool,
}

impl Firmware {
    pub fn run(self) -> anyhow::Result<()> {
        let Self {
            file,
            allow,
            output: path,
            sketch: wants_sketch,
            desktop: wants_main,
            relay: wants_relay,
        } = self;
        let Some(file) = file else { return write_bridge(&path) };
        let input = MenuInput { file, allow };
        for name in [HEADER_NAME, SOURCE_NAME].into_iter().chain(wants_relay.then_some(RELAY_NAME))
        {
            files::protect(&input.file, "the design", &path.join(name))?;
        }
        let program = input.program(&input.open()?, input.allow.report())?;

        let mut folder = Folder::new(&path)?;
        folder.add_menu(&program);
        if wants_relay {
            folder.add_relay();
        }
        if wants_sketch {
            add_sketch(&mut folder, Sketch::of_menu(&program.design))?;
        }
        if wants_main {
            note_kept(folder.add_main(Sketch::for_desktop(&program.design)));
        }
        folder.write()?;
        for warning in firmware::warnings(&program) {
            output::note(format_args!("warning: {}: {warning}", input.file.display()));
        }
        output::print(format_args!("{} bytes of tables\n", program.table_bytes()))
    }
}

/// Writes the relay's handler with its own sketch, and prints their paths.
fn write_bridge(path: &Path) -> anyhow::Result<()> {
    let mut folder = Folder::new(path)?;
    folder.add_relay();
    add_sketch(&mut folder, Sketch::of_relay())?;
    folder.write()?;
    folder.paths().try_for_each(|path| output::print(format_args!("{}\n", path.display())))
}

fn add_sketch(folder: &mut Folder, sketch: Sketch) -> anyhow::Result<()> {
    note_kept(folder.add_sketch(sketch)?);
    Ok(())
}

fn note_kept(kept: Option<PathBuf>) {
    if let Some(kept) = kept {
        output::note(format_args!(
            "{} stays as it is. For a new one, remove it or choose another folder.",
            kept.display()
        ));
    }
}
