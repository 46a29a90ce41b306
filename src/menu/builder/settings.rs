//! The keys by which saved settings know values, choices and texts. A key must never change, or a
//! product would lose that setting with its next firmware.

use std::collections::HashMap;

use super::Builder;
use crate::design::menu::Value;
use crate::menu::tables::constants::KEY_BYTES;
use crate::menu::tables::{NO_REF, Ref};
use crate::util::numbers::crc32;

/// The CRC-32 of the parts, each with a zero after it.
fn key(parts: &[&str]) -> [u8; KEY_BYTES as usize] {
    let bytes: Vec<u8> = parts.iter().flat_map(|part| part.bytes().chain([0])).collect();
    crc32(&bytes).to_le_bytes()
}

impl Builder<'_> {
    /// The value's key, or that of each choice, which is known by its text in the first language.
    pub(super) fn value_keys(&mut self, value: &Value) -> Ref {
        if value.choices.is_empty() {
            return self.keys(key(&["value", &value.name]).into(), self.tables.widths.number);
        }
        let mut uses = HashMap::new();
        let keys = value.choices.iter().flat_map(|choice| {
            let earlier: &mut usize = uses.entry(choice.text(0)).or_default();
            *earlier += 1;
            key(&["choice", &value.name, choice.text(0), &earlier.to_string()])
        });
        self.keys(keys.collect(), 0)
    }

    pub(super) fn text_key(&mut self, name: &str, saved_bytes: u8) -> Ref {
        self.keys(key(&["text", name]).into(), saved_bytes.into())
    }

    /// Adds the keys of something that has `saved_bytes` in the settings, if those have room.
    fn keys(&mut self, keys: Vec<u8>, saved_bytes: usize) -> Ref {
        let settings_bytes = self.needs.settings_bytes + usize::from(KEY_BYTES) + 1 + saved_bytes;
        if settings_bytes > u16::MAX.into() {
            self.needs.left_unsaved += 1;
            return NO_REF;
        }
        self.needs.settings_bytes = settings_bytes;
        self.tables.add(keys)
    }
}
