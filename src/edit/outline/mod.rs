//! The menu as a tree: each page with its entries, below the entry that opens it.

mod moving;
mod operations;

use std::collections::{HashMap, HashSet, VecDeque};

pub use moving::Destination;
pub use operations::Openers;

use super::entries::Entry;
use crate::design::menu::Action;
use crate::design::{Design, PageId};

/// What one line of the outline stands for. The numbers are indices of pages.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Node {
    Page(usize),
    Entry(usize, Entry),
    /// The heading over the pages that no keys lead to from the first.
    Unreached,
    /// The heading over the pop-ups that only the firmware opens.
    PopUps,
}

impl Node {
    /// The index of the page that the node is, or is on.
    pub fn page(self) -> Option<usize> {
        if let Self::Page(page) | Self::Entry(page, _) = self { Some(page) } else { None }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Line {
    pub node: Node,
    /// How many pages lie between the top of the tree and the line's page.
    pub depth: usize,
}

/// The tree of one state of a design.
pub struct Outline {
    entries: Vec<Vec<Entry>>,
    /// For each page, the entry that it is listed below: the one nearest to the first page, of all
    /// that open it.
    openers: Vec<Option<(usize, Entry)>>,
    /// For each page, the pages that are listed below its entries.
    children: Vec<Vec<usize>>,
    /// The pages that are below no entry, from the first page on.
    roots: Vec<usize>,
}

impl Outline {
    pub fn new(design: &Design) -> Self {
        let pages = &design.pages;
        let indices: HashMap<_, _> = pages.iter().map(|page| page.name.as_str()).zip(0..).collect();
        let entries: Vec<_> = pages.iter().map(|page| Entry::all_of(page)).collect();
        let mut links = vec![Vec::new(); pages.len()];
        let mut is_opened = vec![false; pages.len()];
        for (index, page) in pages.iter().enumerate() {
            for &entry in &entries[index] {
                let names = entry.actions(page).filter_map(Action::page_name);
                for &target in names.filter_map(|name| indices.get(name)) {
                    links[index].push((entry, target));
                    is_opened[target] |= target != index;
                }
            }
        }

        let mut outline = Self {
            entries,
            openers: vec![None; pages.len()],
            children: vec![Vec::new(); pages.len()],
            roots: Vec::new(),
        };
        let mut is_listed = vec![false; pages.len()];
        // Pages that open each other in a circle come last, when nothing else has led to them.
        let unopened = (0..pages.len()).filter(|&page| !is_opened[page]);
        for root in [0].into_iter().chain(unopened).chain(0..pages.len()) {
            if std::mem::replace(&mut is_listed[root], true) {
                continue;
            }
            outline.roots.push(root);
            let mut queue = VecDeque::from([root]);
            while let Some(page) = queue.pop_front() {
                for &(entry, target) in &links[page] {
                    if !std::mem::replace(&mut is_listed[target], true) {
                        outline.openers[target] = Some((page, entry));
                        outline.children[page].push(target);
                        queue.push_back(target);
                    }
                }
            }
        }
        outline
    }

    pub fn has_entries(&self, page: usize) -> bool {
        !self.entries[page].is_empty()
    }

    /// The page and the entry that a page is listed below.
    fn opener(&self, page: usize) -> Option<(usize, Entry)> {
        self.openers[page]
    }

    /// The entries on the way to a page, from the nearest back to the top of the tree.
    pub fn way_to(&self, page: usize) -> impl Iterator<Item = (usize, Entry)> {
        std::iter::successors(self.opener(page), |&(page, _)| self.opener(page))
    }

    /// The tree from the top down, without what is below the `folded` pages.
    pub fn lines(&self, design: &Design, folded: &HashSet<PageId>) -> Vec<Line> {
        let (popups, unreached): (Vec<usize>, _) =
            self.roots[1..].iter().partition(|&&page| design.pages[page].popup);
        let mut tops = vec![Node::Page(self.roots[0])];
        for (heading, pages) in [(Node::PopUps, popups), (Node::Unreached, unreached)] {
            tops.extend((!pages.is_empty()).then_some(heading));
            tops.extend(pages.into_iter().map(Node::Page));
        }
        let mut due: Vec<_> = tops.into_iter().rev().map(|node| Line { node, depth: 0 }).collect();
        let mut lines = Vec::new();
        while let Some(line @ Line { node, depth }) = due.pop() {
            lines.push(line);
            let Node::Page(page) = node else { continue };
            if folded.contains(&design.pages[page].id) {
                continue;
            }
            let mut children = self.children[page].iter().rev().peekable();
            for &entry in self.entries[page].iter().rev() {
                let is_below = |child: &&usize| self.openers[**child] == Some((page, entry));
                while let Some(&child) = children.next_if(is_below) {
                    due.push(Line { node: Node::Page(child), depth: depth + 1 });
                }
                due.push(Line { node: Node::Entry(page, entry), depth });
            }
        }
        lines
    }
}
