//! `import` of a table of texts, into the design that it was written from.

use std::path::Path;

use serde::Serialize;

use super::report::Report;
use super::{WrongUsage, output};
use crate::compile::Compiled;
use crate::design::file::{self, Relation};
use crate::formats::texts::Table;
use crate::translation::{Change, Merge};
use crate::util::text::counted;

pub struct ImportTexts<'a> {
    pub file: &'a Path,
    pub into: &'a Path,
    pub output: &'a Path,
    /// The one column to take, or the language of a catalogue.
    pub language: Option<&'a str>,
    pub json: bool,
}

/// What `--json` prints. Scripts rely on these fields.
#[derive(Serialize)]
struct Outcome<'a> {
    #[serde(flatten)]
    report: &'a Report,
    new_languages: &'a [String],
    changes: &'a [Change],
}

impl ImportTexts<'_> {
    pub fn run(&self, mut table: Table, mut report: Report) -> anyhow::Result<()> {
        let name = self.file.display();
        if let Some(language) = self.language {
            table.keep_only(language.trim()).map_err(|fault| fault.in_file(self.file))?;
        }
        if table.columns.iter().any(String::is_empty) {
            let advice = "Give it with --language.";
            return Err(WrongUsage(format!("{name} does not say its language. {advice}")).into());
        }
        let before = file::open(self.into)?;
        let Merge { design, new_languages, changes, findings } =
            Merge::new(&before, &table, &[]).map_err(|fault| fault.in_file(self.file))?;
        let relation = Relation::between(self.into, self.output);
        output::note_backup(file::save(&design, self.output, relation)?);

        for finding in findings.iter().filter(|own| !design.setup.allow.contains(&own.code)) {
            report.warn(self.file, finding.code, &finding.text);
        }
        if self.json {
            report.add_loads(self.output, &Compiled::new(&design));
            let outcome =
                Outcome { report: &report, new_languages: &new_languages, changes: &changes };
            return output::print_json(&outcome);
        }
        let added =
            new_languages.iter().map(|language| format!("The language {language} is new.\n"));
        let changed = changes.iter().map(|change| format!("{change}\n"));
        output::print(added.chain(changed).collect::<String>())?;
        report.note_problems();
        let count = counted(changes.len(), "text");
        output::print(format_args!("{}: {count} changed\n", self.output.display()))
    }
}
