//! The settings that firmware stores. `docs/firmware.md` has their layout.

use std::collections::HashMap;

use super::Player;
use crate::menu::tables::constants::{HAS_CHOICES, KEY_BYTES, SETTINGS_HEAD, SETTINGS_MARK};
use crate::menu::tables::records::Value;
use crate::menu::tables::{NO_REF, Ref};

const KEY: usize = KEY_BYTES as usize;

impl Player {
    /// The `n`th of the keys that start at `keys`.
    fn saved_key(&self, keys: Ref, n: i32) -> &[u8] {
        &self.tables().bytes[keys + KEY * n as usize..][..KEY]
    }

    /// The values and the entered texts, as bytes for an EEPROM.
    pub fn save(&self) -> Vec<u8> {
        let [low, high] = (self.program.needs.settings_bytes as u16).to_le_bytes();
        let mut bytes = vec![low, high, low ^ high ^ SETTINGS_MARK];
        let mut add =
            |key: &[u8], own: &[u8]| bytes.extend([key, &[own.len() as u8], own].concat());
        for (index, &number) in self.state.values.iter().enumerate() {
            match self.value_record(index) {
                Value { keys: NO_REF, .. } => {}
                Value { keys, flags, .. } if flags & HAS_CHOICES != 0 => {
                    add(self.saved_key(keys, number), &[]);
                }
                Value { keys, .. } => {
                    add(self.saved_key(keys, 0), &self.tables().encode_number(number));
                }
            }
        }
        for index in self.saved_texts() {
            let (record, mut text) = (self.text_record(index), self.text_bytes(index));
            text.truncate(usize::from(record.saved_bytes) - 1);
            text.resize(record.saved_bytes.into(), 0);
            add(self.saved_key(record.key, 0), &text);
        }
        bytes.extend(checksum(&bytes).to_be_bytes());
        bytes
    }

    fn saved_texts(&self) -> Vec<usize> {
        let texts = 0..self.program.design.firmware_texts().len();
        texts.filter(|&index| self.text_record(index).key != NO_REF).collect()
    }

    /// Takes back what this program or an earlier one saved. It changes nothing, and says so, if
    /// the bytes are blank or damaged.
    pub fn load(&mut self, bytes: &[u8]) -> bool {
        let Some(records) = records(bytes) else { return false };
        for index in 0..self.state.values.len() {
            let Value { max, start, flags, keys, .. } = self.value_record(index);
            let saved = |n| records.get(self.saved_key(keys, n)).copied();
            let number = match keys {
                NO_REF => continue,
                _ if flags & HAS_CHOICES != 0 => (0..=max).find(|&choice| saved(choice).is_some()),
                _ => saved(0).and_then(number_in),
            };
            self.set_number(index, number.unwrap_or(start));
        }
        for index in self.saved_texts() {
            if let Some([text @ .., 0]) =
                records.get(self.saved_key(self.text_record(index).key, 0))
            {
                self.set_text_bytes(index, text.split(|&byte| byte == 0).next().unwrap_or(text));
            }
        }
        true
    }
}

/// The bytes of each record by its key, unless the settings are blank or damaged.
fn records(bytes: &[u8]) -> Option<HashMap<&[u8], &[u8]>> {
    let &[low, high, check] = bytes.first_chunk()?;
    let bytes = bytes.get(..u16::from_le_bytes([low, high]).into())?;
    let (mut rest, _) = bytes.get(SETTINGS_HEAD.into()..)?.split_last_chunk::<2>()?;
    if low ^ high ^ check != SETTINGS_MARK || checksum(bytes) != 0 {
        return None;
    }
    let mut records = HashMap::new();
    while let Some((key, [size, after @ ..])) = rest.split_at_checked(KEY)
        && let Some((own, next)) = after.split_at_checked((*size).into())
    {
        records.entry(key).or_insert(own);
        rest = next;
    }
    Some(records)
}

fn number_in(bytes: &[u8]) -> Option<i32> {
    let narrow = bytes.try_into().map(i16::from_le_bytes).map(i32::from);
    narrow.or(bytes.try_into().map(i32::from_le_bytes)).ok()
}

/// CRC-16/IBM-3740. It is 0 for bytes that end with their own.
fn checksum(bytes: &[u8]) -> u16 {
    let shift = |crc: u16, _| if crc & 0x8000 == 0 { crc << 1 } else { crc << 1 ^ 0x1021 };
    bytes.iter().fold(u16::MAX, |crc, &byte| (0..8).fold(crc ^ u16::from(byte) << 8, shift))
}
