//! `texts`: a design's texts for translators.

use std::path::{Path, PathBuf};

use super::report::{AllowFlag, Report};
use super::{WrongUsage, output};
use crate::design::file::{self, Relation};
use crate::design::{Design, ProblemCode};
use crate::edit::{Editor, typed_texts};
use crate::formats::texts::TextsFormat;
use crate::translation;
use crate::util::files;
use crate::util::text::{counted, did_you_mean, first_few};

/// Write the texts as a table for translators, which `import --into` takes back
#[derive(clap::Args)]
pub struct Texts {
    /// A design (.ron)
    file: PathBuf,
    /// The file to write: .xlsx, .csv or .po; with --make-translatable or --made-up, a design
    #[arg(short, long, value_name = "OUT")]
    output: PathBuf,
    /// Only this language beside the first. It may be a new one [default: all; for .po, the second]
    #[arg(long, value_name = "NAME", conflicts_with_all = ["make_translatable", "made_up"])]
    language: Option<String>,
    /// Make a label of all text that is typed as plain cells, and write that design
    #[arg(long)]
    make_translatable: bool,
    /// Add a made-up language that is a third longer, and write that design
    #[arg(long)]
    made_up: bool,
    #[command(flatten)]
    allow: AllowFlag,
}

impl Texts {
    pub fn run(self) -> anyhow::Result<()> {
        let mut report = self.allow.report();
        let summary = if self.make_translatable || self.made_up {
            self.write_design(&mut report)?
        } else {
            self.write_table(&mut report)?
        };
        report.note_problems();
        output::print(format_args!("{}: {summary}\n", self.output.display()))
    }

    fn write_table(&self, report: &mut Report) -> anyhow::Result<String> {
        let format = TextsFormat::named_by(&self.output).ok_or_else(|| {
            WrongUsage(format!("{} should end in .xlsx, .csv or .po.", self.output.display()))
        })?;
        files::protect(&self.file, "the design", &self.output)?;
        let design = file::open(&self.file)?;
        let languages = &design.menu.languages;
        let second = languages.get(1).filter(|_| format == TextsFormat::Gettext);
        let only = self.language.as_ref().or(second).map(|name| name.trim());
        if only == Some("") {
            return Err(WrongUsage("--language needs a name.".into()).into());
        }
        let table = translation::table(&design, only);
        if let Some(new) = table.columns.iter().skip(1).find(|name| !languages.contains(name)) {
            let hint = did_you_mean(new, languages.iter().map(String::as_str));
            output::note(format_args!("{new} is a new language, which the import will add.{hint}"));
        }
        let bytes = format.write(&table).map_err(|fault| fault.in_file(&self.file))?;
        files::write(&self.output, &bytes)?;
        warn_of_typed_texts(report, &self.file, &design);
        Ok(format!("{} in {}", counted(table.lines.len(), "text"), table.columns.join(", ")))
    }

    fn write_design(&self, report: &mut Report) -> anyhow::Result<String> {
        if files::extension(&self.output) != file::EXTENSION {
            return Err(WrongUsage(format!("{} should end in .ron.", self.output.display())).into());
        }
        let mut editor = Editor::new(file::open(&self.file)?);
        if self.make_translatable {
            editor.make_all_translatable();
        }
        if self.made_up {
            editor.edit("Add a made-up language", translation::add_made_up_language);
        }
        if let Some(fault) = editor.take_refusal() {
            return Err(fault.in_file(&self.file).into());
        }
        let design = editor.design();
        let relation = Relation::between(&self.file, &self.output);
        output::note_backup(file::save(design, &self.output, relation)?);
        warn_of_typed_texts(report, &self.output, design);
        Ok(format!("{} can be translated", counted(design.text_places().len(), "text")))
    }
}

fn warn_of_typed_texts(report: &mut Report, path: &Path, design: &Design) {
    let code = ProblemCode::TypedText;
    if design.setup.allow.contains(&code) {
        return;
    }
    for texts in typed_texts(design).chunk_by(|a, b| (a.holder, a.is_wide) == (b.holder, b.is_wide))
    {
        let mut words: Vec<_> = texts.iter().map(|text| format!("\"{}\"", text.words)).collect();
        // Text of double height is in two strips.
        words.dedup();
        let remedy = match texts[0].is_wide {
            true => "Double-width text cannot become a label.",
            false => "`texts --make-translatable` makes labels of it.",
        };
        let holder = design.name_of_holder(texts[0].holder);
        let words = first_few(&words);
        report.warn(
            path,
            code,
            format!("{holder} has typed text that is not translatable: {words}. {remedy}"),
        );
    }
}
