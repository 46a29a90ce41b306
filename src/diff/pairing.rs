//! Which thing of the old design is which thing of the new one.

use std::collections::HashMap;
use std::hash::{DefaultHasher, Hash, Hasher};

use super::change::{Change, Edit, Kind, quoted};

/// The new name of each thing that has been renamed, by its old one.
pub type Renames<'a> = HashMap<&'a str, &'a str>;

/// Two lists of names, and which of them are the same thing.
pub struct Pairing<'a> {
    names: [Vec<&'a str>; 2],
    /// For each thing of each list, its index in the other.
    partners: [Vec<Option<usize>>; 2],
}

impl<'a> Pairing<'a> {
    /// Pairs the things that have the same name.
    pub fn by_name(names: [Vec<&'a str>; 2]) -> Self {
        let partners = names.each_ref().map(|names| vec![None; names.len()]);
        let keys = names.clone();
        Self { names, partners }.then_by(|side, index| Some(keys[side][index]))
    }

    /// Takes for renamed each two things that are still single and have the same `key`, which gets
    /// the index of the list and of the thing. Several with one key pair up by the alphabet.
    pub fn then_by<K: Hash + Eq>(mut self, key: impl Fn(usize, usize) -> Option<K>) -> Self {
        let [old, new] = [0, 1].map(|side| {
            let mut singles: Vec<_> = self.singles(side).collect();
            singles.sort_by_key(|&index| self.names[side][index]);
            singles
        });
        let mut waiting: HashMap<K, Vec<usize>> = HashMap::new();
        for (key, index) in old.into_iter().rev().filter_map(|old| Some((key(0, old)?, old))) {
            waiting.entry(key).or_default().push(index);
        }
        for new in new {
            if let Some(old) = key(1, new).and_then(|key| waiting.get_mut(&key)?.pop()) {
                (self.partners[0][old], self.partners[1][new]) = (Some(new), Some(old));
            }
        }
        self
    }

    fn singles(&self, side: usize) -> impl Iterator<Item = usize> {
        (0..self.names[side].len()).filter(move |&index| self.partners[side][index].is_none())
    }

    /// Each thing's index in both lists: those of the new list in its order, then the removed.
    pub fn all(&self) -> impl Iterator<Item = [Option<usize>; 2]> {
        let present = self.partners[1].iter().enumerate().map(|(new, &old)| [old, Some(new)]);
        present.chain(self.singles(0).map(|old| [Some(old), None]))
    }

    /// The things that both lists have.
    pub fn pairs(&self) -> impl Iterator<Item = [usize; 2]> {
        self.all().filter_map(|[old, new]| Some([old?, new?]))
    }

    pub fn name(&self, side: usize, index: usize) -> &'a str {
        self.names[side][index]
    }

    pub fn renames(&self) -> Renames<'a> {
        let names = self.pairs().map(|[old, new]| (self.names[0][old], self.names[1][new]));
        names.filter(|(old, new)| old != new).collect()
    }

    /// That one of [`Pairing::all`] was added, removed or renamed, if it was.
    pub fn change(&self, kind: Kind, noun: &str, thing: [Option<usize>; 2]) -> Option<Change> {
        let names = [0, 1].map(|side| thing[side].map(|index| quoted(self.names[side][index])));
        match &names {
            [None, Some(name)] => Some(Change::bare(kind, format!("{noun} {name}"), Edit::Added)),
            [Some(name), None] => Some(Change::bare(kind, format!("{noun} {name}"), Edit::Removed)),
            [old, new] if old == new => None,
            _ => Some(Change { edit: Edit::Renamed, ..Change::new(kind, noun, names) }),
        }
    }

    /// Each thing that was added, removed or renamed.
    pub fn changes(&self, kind: Kind, noun: &str) -> Vec<Change> {
        self.all().filter_map(|thing| self.change(kind, noun, thing)).collect()
    }
}

/// The name by which the new design knows a thing.
pub fn renamed<'a>(renames: &Renames<'a>, name: &'a str) -> &'a str {
    renames.get(name).copied().unwrap_or(name)
}

/// A number that stands for `content`, to compare it without keeping it.
pub fn fingerprint(content: impl Hash) -> u64 {
    let mut hasher = DefaultHasher::new();
    content.hash(&mut hasher);
    hasher.finish()
}
