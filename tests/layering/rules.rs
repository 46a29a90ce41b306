//! The rules of the layout. Each function lists the breaches of one rule.

use std::collections::{BTreeMap, BTreeSet};

use crate::source::{ItemPath, Source};

/// The modules of a folder, in rows. Each imports only from the rows above its own.
type Rows = &'static [&'static [&'static str]];

const CRATE_ROWS: Rows = &[
    &["util"],
    &["signal"],
    &["chip"],
    &["font", "video"],
    &["tv"],
    &["formats"],
    &["bus"],
    &["design"],
    &["compile"],
    &["upload"],
    &["preview"],
    &["menu", "monitor"],
    &["map"],
    &["diff"],
    &["edit"],
    &["translation"],
    &["import", "export"],
    &["bench"],
    &["gui"],
    &["cli"],
    &["internals"],
];

const GUI_ROWS: Rows = &[
    &["state", "desktop"],
    &["widgets"],
    &["family"],
    &["dialogs"],
    &["panels"],
    &["app", "monitor_window"],
];

const FOLDERS_IN_ROWS: &[(&str, Rows)] = &[("crate", CRATE_ROWS), ("crate::gui", GUI_ROWS)];

/// Crates that only one module may name.
const CONFINED_CRATES: &[(&str, &[&str])] = &[
    ("gui", &["eframe", "egui", "rfd", "lucide_icons"]),
    ("bus", &["serialport", "i2cdev", "nusb", "async_hid"]),
];

const FAMILY_FOLDERS: &[&str] = &["family", "stv942x", "stv9410"];

/// One module's use of another, where neither is inside the other.
struct Import {
    from: ItemPath,
    to: ItemPath,
    /// How many segments the two have in common.
    shared: usize,
}

impl Import {
    /// The innermost folder that holds both modules, and its two entries that hold one each.
    fn siblings(&self) -> (String, &str, &str) {
        (self.from[..self.shared].join("::"), &self.from[self.shared], &self.to[self.shared])
    }
}

fn imports(source: &Source) -> Vec<Import> {
    let mut imports = Vec::new();
    for (from, module) in &source.0 {
        let used: BTreeSet<_> =
            module.paths.iter().filter_map(|path| source.defining_module(path)).collect();
        for to in used {
            if let Some(shared) = from.iter().zip(&to).position(|(a, b)| a != b) {
                imports.push(Import { from: from.clone(), to, shared });
            }
        }
    }
    imports
}

pub fn imports_from_lower_rows(source: &Source) -> Vec<String> {
    let imports = imports(source);
    let mut breaches = Vec::new();
    for (folder, rows) in FOLDERS_IN_ROWS {
        let row_of = |name: &str| rows.iter().position(|row| row.contains(&name));
        for (name, parent) in source.0.keys().filter_map(|module| module.split_last()) {
            if parent.join("::") == *folder && row_of(name).is_none() {
                breaches.push(format!("{folder}::{name} is in no row"));
            }
        }
        for import in &imports {
            let (parent, from, to) = import.siblings();
            if parent == *folder && row_of(to) >= row_of(from) {
                breaches.push(format!(
                    "{} imports {}",
                    import.from.join("::"),
                    import.to.join("::")
                ));
            }
        }
    }
    breaches
}

/// What each entry of one folder imports of the others.
type Graph<'a> = BTreeMap<&'a str, BTreeSet<&'a str>>;

/// Among the files and subfolders of any folder. What a `mod.rs` defines is common to its whole
/// folder.
pub fn circles(source: &Source) -> Vec<String> {
    let imports = imports(source);
    let mut folders: BTreeMap<String, Graph> = BTreeMap::new();
    for import in &imports {
        let (folder, from, to) = import.siblings();
        folders.entry(folder).or_default().entry(from).or_default().insert(to);
    }
    let mut breaches = Vec::new();
    for (folder, graph) in &folders {
        let circles = graph.keys().filter_map(|start| shortest_circle(graph, start));
        breaches.extend(circles.map(|circle| format!("in {folder}: {}", circle.join(" → "))));
    }
    breaches
}

/// The shortest way from `start` back to itself over later names alone, so that a circle is found
/// only once.
fn shortest_circle<'a>(graph: &Graph<'a>, start: &'a str) -> Option<Vec<&'a str>> {
    let mut routes = std::collections::VecDeque::from([vec![start]]);
    let mut reached = BTreeSet::new();
    while let Some(route) = routes.pop_front() {
        for &next in graph.get(route[route.len() - 1]).into_iter().flatten() {
            let longer = [&route[..], &[next]].concat();
            if next == start {
                return Some(longer);
            }
            let is_new = reached.insert(next);
            if is_new && next > start {
                routes.push_back(longer);
            }
        }
    }
    None
}

pub fn crates_out_of_place(source: &Source) -> Vec<String> {
    let mut breaches = BTreeSet::new();
    for (name, module) in &source.0 {
        for (owner, crates) in CONFINED_CRATES {
            let is_owner = name.get(1).is_some_and(|top| top == owner);
            let named =
                module.paths.iter().filter(|path| !is_owner && crates.contains(&path[0].as_str()));
            breaches.extend(named.map(|path| format!("{} names {}", name.join("::"), path[0])));
        }
    }
    breaches.into_iter().collect()
}

/// Naming the enum `Family`, or a variant that stands for one family, is how code would tell them
/// apart.
pub fn family_matches(source: &Source) -> Vec<String> {
    let tells_apart = |path: &&ItemPath| {
        path.iter().any(|segment| segment == "Family")
            || path.last().is_some_and(|variant| variant == "Stv942x")
    };
    let mut breaches = BTreeSet::new();
    for (name, module) in &source.0 {
        let is_table = name == &["crate", "chip", "table"];
        if !is_table && !name.iter().any(|segment| FAMILY_FOLDERS.contains(&segment.as_str())) {
            let paths = module.paths.iter().filter(tells_apart);
            breaches
                .extend(paths.map(|path| format!("{} names {}", name.join("::"), path.join("::"))));
        }
    }
    breaches.into_iter().collect()
}
