//! The problems of the languages that are not shown. After an edit, only the pages that it has
//! changed are encoded again in each of them.

use std::collections::HashSet;
use std::sync::Arc;

use super::Compiled;
use crate::compile::{EncodedPage, MenuState, Problem, misfit, pack};

/// What a design's pages were found to have wrong in all languages but one.
pub struct OtherLanguages {
    /// The design in that one language.
    shown: Compiled,
    /// For each page, the problems that it lacks in the shown language.
    of_pages: Vec<Arc<[Finding]>>,
}

struct Finding {
    /// The first language that has the problem.
    language: usize,
    step: Step,
    problem: Problem,
}

/// What found a problem, in the order that a language's problems are listed in.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Step {
    Fitting,
    Encoding,
}

impl OtherLanguages {
    /// Checks a design that is settled, and takes from an `earlier` check whatever still holds. Only
    /// one page is in memory at a time, and none is grouped into loads.
    pub fn check(shown: Compiled, earlier: Option<&Self>) -> Self {
        // Another language may show glyphs that the shown one does not.
        let earlier = earlier.filter(|earlier| {
            earlier.shown.design.glyphs.is_shared_with(&shown.design.glyphs)
                && earlier.shown.menu_state.language == shown.menu_state.language
        });
        let of_page = |page| {
            let known = earlier.and_then(|earlier| earlier.findings_for(page));
            known.unwrap_or_else(|| findings(&shown, page))
        };
        Self { of_pages: shown.pages.iter().map(of_page).collect(), shown }
    }

    /// The findings for this very encoding, which any edit that bears on its page would replace.
    fn findings_for(&self, page: &Arc<EncodedPage>) -> Option<Arc<[Finding]>> {
        let &index = self.shown.page_indices.get(&page.source.id)?;
        Arc::ptr_eq(&self.shown.pages[index], page).then(|| self.of_pages[index].clone())
    }

    /// The problems that the shown language lacks, each with the first other language that has it.
    pub fn problems(&self) -> Vec<(usize, Problem)> {
        let mut findings: Vec<_> = self.of_pages.iter().flat_map(|page| &**page).collect();
        findings.sort_by_key(|finding| (finding.language, finding.step));
        let mut seen: HashSet<_> = self.shown.problems().collect();
        let mut problems = Vec::new();
        for Finding { language, problem, .. } in findings {
            let is_new = seen.insert(problem);
            if is_new && !problem.is_allowed(&self.shown.design.setup.allow) {
                problems.push((*language, problem.clone()));
            }
        }
        problems
    }
}

/// Encodes one of the `shown` design's pages in each other language.
fn findings(shown: &Compiled, page: &Arc<EncodedPage>) -> Arc<[Finding]> {
    let Compiled { design, backend, pinned, menu_state, .. } = shown;
    let mut seen: HashSet<_> = page.problems.iter().cloned().collect();
    let mut findings = Vec::new();
    for language in (0..design.menu.language_count()).filter(|&own| own != menu_state.language) {
        let page_state = MenuState::opening(language).page_state(design, &page.expansion.page);
        if page.is_of(&page_state) {
            continue;
        }
        let source = (&page.source, &page.expansion);
        let other = EncodedPage::new(backend, design, pinned, source, page_state);
        if other.pieces != page.pieces
            && let Some(misfit) = pack::misfit_of(&backend.arena, &other.pieces)
        {
            let problem = misfit::problem(design, backend, &other, misfit);
            findings.push(Finding { language, step: Step::Fitting, problem });
        }
        for problem in other.problems {
            if !seen.contains(&problem) {
                seen.insert(problem.clone());
                findings.push(Finding { language, step: Step::Encoding, problem });
            }
        }
    }
    findings.into()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::design::{Design, Glyph, ProblemCode, file};
    use crate::signal::Bitmap;

    const DESIGN: &str = r#"(format: 2, chip: Stv9421, languages: ["One", "Two", "Three"], pages: [
        (name: "A", strips: [Row(label: ["a", "a", "漢"], action: Open("B"))]),
        (name: "B", strips: [Row(label: ["b", "字", "字"], action: Back)]),
    ])"#;

    fn languages_that_lack_letters(check: &OtherLanguages) -> Vec<usize> {
        let problems = check.problems().into_iter();
        let lacks = problems.filter(|(_, problem)| problem.code == ProblemCode::MissingLetter);
        lacks.map(|(language, _)| language).collect()
    }

    fn after(earlier: &OtherLanguages, design: &Design, language: usize) -> OtherLanguages {
        let state = MenuState::opening(language);
        let check =
            OtherLanguages::check(earlier.shown.follow(design, state).settle(), Some(earlier));
        let afresh = OtherLanguages::check(Compiled::unlogged(design, state), None);
        assert_eq!(check.problems(), afresh.problems());
        check
    }

    #[test]
    fn a_check_keeps_the_findings_of_unchanged_pages_and_agrees_with_a_fresh_one() {
        let mut design = file::parse(DESIGN).unwrap();
        let first = OtherLanguages::check(Compiled::new(&design), None);
        assert_eq!(languages_that_lack_letters(&first), [1, 2]);

        design.page_mut(1).strip_mut(0).rows_mut()[0].label.set(1, "b".into());
        let reworded = after(&first, &design, 0);
        assert_eq!(languages_that_lack_letters(&reworded), [2, 2]);
        assert!(Arc::ptr_eq(&reworded.of_pages[0], &first.of_pages[0]));

        design.glyphs.push(Glyph::new("漢", Bitmap::blank(design.chip().cell())));
        let with_glyph = after(&reworded, &design, 0);
        assert_eq!(languages_that_lack_letters(&with_glyph), [2]);

        design.pages.reverse();
        let reordered = after(&with_glyph, &design, 0);
        assert_eq!(languages_that_lack_letters(&after(&reordered, &design, 2)), [0; 0]);
    }
}
