//! The canvas compiles only the language that it shows. The others are checked by a task.

use std::sync::Arc;

use super::latest::Latest;
use super::notices::Notices;
use crate::compile::{Compiled, OtherLanguages, Problem};
use crate::design::Design;
use crate::util::task::Wake;

#[derive(Default)]
pub struct LanguageCheck {
    /// The design and the shown language for which the last check was started.
    subject: Option<(Design, usize)>,
    findings: Latest<Findings>,
}

struct Findings {
    /// What the next check starts from.
    check: Arc<OtherLanguages>,
    /// The problems that the shown language lacks, each with the index of its language.
    problems: Vec<(usize, Problem)>,
    has_errors: bool,
}

impl LanguageCheck {
    /// Keeps up with `compiled`. One check runs at a time, so edits that pile up are skipped.
    pub fn update(&mut self, compiled: &Compiled, wake: &Wake, notices: &mut Notices) {
        if compiled.design().menu.language_count() == 1 {
            *self = Self::default();
            return;
        }
        self.findings.poll(notices);
        if self.findings.is_busy() || self.is_done_for(compiled) || !compiled.is_settled() {
            return;
        }
        let compiled = compiled.clone();
        let shown = compiled.menu_state().language;
        self.subject = Some((compiled.design().clone(), shown));
        let earlier = self.findings.value.as_ref().map(|findings| findings.check.clone());
        self.findings.start(wake.clone(), move || {
            let check = Arc::new(OtherLanguages::check(compiled, earlier.as_deref()));
            let problems = check.problems();
            let has_errors = problems.iter().any(|(_, problem)| problem.is_error());
            Findings { check, problems, has_errors }
        });
    }

    /// Whether the findings are about this very design, or it has no other language to check.
    pub fn is_done_for(&self, compiled: &Compiled) -> bool {
        let design = compiled.design();
        let is_subject = self.subject.as_ref().is_some_and(|(known, language)| {
            known.is_shared_with(design) && *language == compiled.menu_state().language
        });
        design.menu.language_count() == 1 || is_subject && !self.findings.is_busy()
    }

    /// Whether the last check that ended found an error. A check that panicked counts as one.
    pub fn has_errors(&self) -> bool {
        match &self.findings.value {
            Some(findings) => findings.has_errors,
            None => self.subject.is_some() && !self.findings.is_busy(),
        }
    }

    /// What the last check that ended found, each problem with the index of its language.
    pub fn problems(&self) -> impl Iterator<Item = &(usize, Problem)> {
        self.findings.value.iter().flat_map(|findings| &findings.problems)
    }
}
