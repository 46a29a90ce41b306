//! The names and characters of a font's glyphs.

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use unicode_normalization::char::is_combining_mark;

use crate::font::glyph_rules::name_fault;
use crate::util::Fault;

/// What a reader learns about the glyphs, apart from their shapes.
#[derive(Default)]
pub(super) struct Catalogue {
    entries: Vec<Entry>,
    indices: HashMap<char, usize>,
    names: HashSet<Arc<str>>,
}

struct Entry {
    character: Option<char>,
    name: Arc<str>,
}

impl Catalogue {
    /// More than Unicode has characters.
    const MOST_GLYPHS: usize = 200_000;

    /// Lists the next glyph. Where two claim a character or a name, the first keeps it.
    pub fn push(&mut self, characters: &[char], own_name: Option<&str>) -> Result<(), Fault> {
        let index = self.entries.len();
        let character = characters.first().copied();
        if index == Self::MOST_GLYPHS {
            return Err(Fault::new(format!("the font has more than the limit of {index} glyphs")));
        }
        for &character in characters {
            self.indices.entry(character).or_insert(index);
        }
        let name: Arc<str> = candidate_names(index, character, own_name)
            .find(|name| !self.names.contains(name.as_str()))
            .expect("the numbers never run out")
            .into();
        self.names.insert(Arc::clone(&name));
        self.entries.push(Entry { character, name });
        Ok(())
    }

    pub fn len(&self) -> usize {
        self.entries.len()
    }

    pub fn name(&self, index: usize) -> &str {
        &self.entries[index].name
    }

    pub fn character(&self, index: usize) -> Option<char> {
        self.entries.get(index)?.character
    }

    pub fn has_characters(&self) -> bool {
        !self.indices.is_empty()
    }

    pub fn index_of(&self, character: char) -> Option<usize> {
        self.indices.get(&character).copied()
    }
}

/// What a glyph could be called, best first.
fn candidate_names(
    index: usize,
    character: Option<char>,
    own_name: Option<&str>,
) -> impl Iterator<Item = String> {
    let own_name =
        own_name.filter(|name| name_fault(name).is_none() && !name.contains(char::is_control));
    let letter =
        character.filter(|&character| character.is_alphanumeric() && !is_combining_mark(character));
    (own_name.into_iter().map(String::from))
        .chain(letter.into_iter().map(String::from))
        .chain(character.into_iter().map(|character| format!("U+{:04X}", u32::from(character))))
        .chain(std::iter::once_with(move || format!("glyph-{index}")))
        .chain((2..).map(move |number| format!("glyph-{index} {number}")))
}
