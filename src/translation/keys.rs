//! The keys of texts. They are made of names and never of positions, so that adding, moving and
//! removing other things leaves them as they are.

use std::collections::HashMap;

use crate::util::identifiers::in_capitals;
use crate::util::numbers::crc32;

/// Gives each text of a design a key that no other has.
#[derive(Default)]
pub struct Keys {
    uses: HashMap<String, usize>,
}

impl Keys {
    /// A key such as `row.Main.volume`. Texts that have all their names in common are numbered.
    pub fn next(&mut self, kind: &str, names: &[&str]) -> String {
        let key = names.iter().fold(kind.to_owned(), |key, name| key + "." + &in_ascii(name));
        match *self.uses.entry(key.clone()).and_modify(|uses| *uses += 1).or_insert(1) {
            1 => key,
            uses => format!("{key}.{uses}"),
        }
    }
}

/// The first word of a key, which says what kind of text it is.
pub fn kind_of(key: &str) -> &str {
    key.split('.').next().unwrap_or_default()
}

/// A name as part of a key. One that loses something on the way gets its checksum, so that two
/// names never meet.
fn in_ascii(name: &str) -> String {
    if name.bytes().all(|byte| byte.is_ascii_alphanumeric() || b" -".contains(&byte)) {
        return name.replace(' ', "_");
    }
    let readable = in_capitals(name).unwrap_or_default().to_ascii_lowercase();
    format!("{readable}~{:08x}", crc32(name.as_bytes()))
}
