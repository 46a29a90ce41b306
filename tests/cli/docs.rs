//! The manual's commands run, its designs open, and its links lead somewhere.

use std::path::{Path, PathBuf};

use crate::Folder;

fn pages() -> Vec<(PathBuf, String)> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let docs = root.join("docs").read_dir().unwrap().map(|entry| entry.unwrap().path());
    let pages = docs.filter(|path| path.extension().is_some_and(|extension| extension == "md"));
    pages
        .chain([root.join("README.md")])
        .map(|path| (path.clone(), std::fs::read_to_string(path).unwrap()))
        .collect()
}

/// The language and the text of each fenced block.
fn blocks(page: &str) -> impl Iterator<Item = (&str, &str)> {
    page.split("```").skip(1).step_by(2).filter_map(|block| block.split_once('\n'))
}

/// The arguments of a line that runs the program. A real bridge gives way to the virtual board.
fn arguments(line: &str) -> Option<String> {
    let line = line.strip_prefix("osd-designer ")?.split(['#', '>']).next()?;
    let mut words: Vec<_> = line.split_whitespace().collect();
    if let Some(flag) = words.iter().position(|&word| word == "--bridge") {
        words[flag + 1] = "virtual";
    }
    Some(words.join(" "))
}

/// Each page runs from the top in a folder of its own, where a design that it shows becomes
/// `menu.ron`.
#[test]
fn every_command_runs_and_every_design_opens_without_a_problem() {
    let (mut commands, mut designs) = (0, 0);
    for (path, page) in pages() {
        let folder = Folder::new();
        for (language, text) in blocks(&page) {
            if language == "ron" {
                folder.write("menu.ron", text);
                assert_eq!(folder.succeed("check menu.ron").stdout, "", "{}", path.display());
                designs += 1;
            }
            for arguments in text.lines().filter(|_| language == "sh").filter_map(arguments) {
                folder.succeed(&arguments);
                commands += 1;
            }
        }
    }
    assert!(
        commands >= 25 && designs >= 3,
        "only {commands} commands and {designs} designs were found"
    );
}

#[test]
fn every_link_leads_to_a_file() {
    for (path, page) in pages() {
        for target in page.split("](").skip(1).filter_map(|rest| rest.split([')', '#']).next()) {
            assert!(
                target.is_empty() || path.with_file_name(target).exists(),
                "{}: {target}",
                path.display()
            );
        }
    }
}

#[test]
fn the_manual_names_each_command_and_each_of_its_flags() {
    let folder = Folder::new();
    let pages = pages();
    let manual: String = pages.iter().map(|(_, page)| page.as_str()).collect();
    let help = folder.succeed("--help").stdout;
    let listed = help
        .lines()
        .skip_while(|line| *line != "Commands:")
        .skip(1)
        .map_while(|line| line.split_whitespace().next());
    for command in listed.filter(|&command| command != "help") {
        assert!(manual.contains(&format!("| `{command}")), "{command}");
        let help = folder.succeed(&format!("{command} -h")).stdout;
        let flags = help
            .split(|letter: char| !letter.is_alphanumeric() && letter != '-')
            .filter(|word| word.starts_with("--"));
        for flag in flags.filter(|flag| !["--help", "--output"].contains(flag)) {
            assert!(manual.contains(flag), "{command} {flag}");
        }
    }
}
