//! `map`: the pages and the ways between them, alone or in a review copy.

use std::path::PathBuf;

use super::WrongUsage;
use super::input::{MenuInput, language_named};
use super::mode_flag::ModeFlag;
use crate::export::{Checked, map, review};
use crate::util::files;

/// Draw a design's pages and the ways between them, or write a review copy of the whole menu
#[derive(clap::Args)]
pub struct Map {
    #[command(flatten)]
    input: MenuInput,
    /// The file to write: .svg for the map, or .html for a review copy that needs no other file
    #[arg(short, long, value_name = "OUT")]
    output: PathBuf,
    /// The video mode, such as 800x600@60, or an X11 modeline [default: the design's first]
    #[arg(long, allow_hyphen_values = true)]
    mode: Option<ModeFlag>,
    /// The language of the map's pictures [default: the one that the menu starts in]
    #[arg(long, value_name = "NAME")]
    language: Option<String>,
}

impl Map {
    pub fn run(self) -> anyhow::Result<()> {
        let Self { input, output, mode, language } = self;
        let write: fn(&Checked, usize, &str) -> String = match files::extension(&output).as_str() {
            "svg" => |checked, mode, title| map::svg(checked.compiled(), mode, title),
            "html" | "htm" => review::html,
            _ => {
                let name = output.display();
                return Err(WrongUsage(format!("{name} must end in .svg or .html.")).into());
            }
        };
        files::protect(&input.file, "the design", &output)?;
        let mut design = input.open()?;
        let mode = mode.map_or(Ok(0), |mode| mode.include_in(&mut design))?;
        let language = match language {
            Some(name) => language_named(&design, &name, &input.file)?,
            None => design.menu.first_language(),
        };

        let checked = Checked::new(&design, language);
        let mut report = input.allow.report();
        report.add_checked(&input.file, &checked);
        report.soften();
        report.note_problems();
        let name = input.file.file_stem().filter(|_| !files::is_standard_input(&input.file));
        let title = name.map_or("Menu".into(), |name| name.to_string_lossy());
        Ok(files::write(&output, write(&checked, mode, &title).as_bytes())?)
    }
}
