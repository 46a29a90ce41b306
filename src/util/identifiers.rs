//! Putting users' names and bytes into C and Rust.

use std::collections::HashSet;

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

/// How much of a name goes into its identifier. Compilers need only tell 63 characters apart.
const LONGEST_NAME: usize = 40;

/// Gives any name a valid identifier in capitals that no earlier name got.
pub struct Identifiers {
    prefix: String,
    taken: HashSet<String>,
    /// Identifiers that the user chose, which no other name gets.
    reserved: HashSet<String>,
}

impl Identifiers {
    pub fn new(prefix: impl Into<String>) -> Self {
        Self { prefix: prefix.into(), taken: HashSet::new(), reserved: HashSet::new() }
    }

    /// Keeps the identifier that ends in `chosen` from all other names.
    pub fn reserve(&mut self, chosen: &str) {
        self.reserved.insert(self.with_prefix(chosen));
    }

    pub fn with_prefix(&self, ending: &str) -> String {
        format!("{}_{ending}", self.prefix)
    }

    pub fn of(&mut self, name: &str) -> String {
        self.ending_in(&in_capitals(name).unwrap_or("X".into()))
    }

    /// The identifier with this ending, and with a number after it if another has it.
    pub fn ending_in(&mut self, ending: &str) -> String {
        let stem = self.with_prefix(ending);
        let mut identifier = stem.clone();
        // Counting from here, a thousand equal names do not take a thousand tries each.
        let mut number = self.taken.len();
        while self.taken.contains(&identifier) || self.reserved.contains(&identifier) {
            number += 1;
            identifier = format!("{stem}_{number}");
        }
        self.taken.insert(identifier.clone());
        identifier
    }
}

/// The ASCII words of a name, without accents and joined by underscores, if it has any.
pub fn in_capitals(name: &str) -> Option<String> {
    let plain: String =
        name.nfkd().filter(|&letter| !is_combining_mark(letter)).take(LONGEST_NAME).collect();
    let words = plain.split(|letter: char| !letter.is_ascii_alphanumeric());
    let words: Vec<_> = words.filter(|word| !word.is_empty()).collect();
    (!words.is_empty()).then(|| words.join("_").to_ascii_uppercase())
}

/// Whether `ending` can follow a prefix in an identifier.
pub fn is_valid_ending(ending: &str) -> bool {
    !ending.is_empty() && ending.chars().all(|own| own.is_ascii_alphanumeric() || own == '_')
}

/// `bytes` as the inside of an array in C or Rust, in indented lines.
pub fn byte_rows(bytes: &[u8]) -> String {
    let row = |row: &[u8]| {
        format!("   {}\n", row.iter().map(|byte| format!(" 0x{byte:02X},")).collect::<String>())
    };
    bytes.chunks(16).map(row).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_names_become_distinct_identifiers() {
        let mut identifiers = Identifiers::new("PAGE");
        let made =
            ["Main", "main", "*/ 1 \"é\"", "設定", "", "main 2"].map(|name| identifiers.of(name));
        assert_eq!(
            made,
            ["PAGE_MAIN", "PAGE_MAIN_2", "PAGE_1_E", "PAGE_X", "PAGE_X_5", "PAGE_MAIN_2_6"]
        );
    }
}
