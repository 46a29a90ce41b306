//! Damaged copies of files, as proptest strategies, and the check that every reader must pass.

use std::cell::Cell;
use std::fmt;

use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::TestRunner;

use super::Fault;
use super::property::cases;
use super::text::decode_any_text;

/// A copy of a file with a few edits. It shrinks towards one edit, near the start of the file.
#[derive(Clone)]
pub struct DamagedFile {
    pub bytes: Vec<u8>,
    /// Each edit with the offset of its byte, to be shown when a test fails.
    edits: Vec<(usize, Edit)>,
}

/// What happens to one byte of a file.
#[derive(Clone, Copy, Debug)]
enum Edit {
    FlipBit(u8),
    Overwrite(u8),
    InsertBefore(u8),
    EndFileAfter,
}

impl DamagedFile {
    fn new(original: &[u8], edits: Vec<(usize, Edit)>) -> Self {
        let mut bytes = original.to_vec();
        for &(offset, edit) in &edits {
            // An earlier edit may have cut the file short.
            let Some(byte) = bytes.get_mut(offset) else { continue };
            match edit {
                Edit::FlipBit(bit) => *byte ^= 1 << bit,
                Edit::Overwrite(new) => *byte = new,
                Edit::InsertBefore(new) => bytes.insert(offset, new),
                Edit::EndFileAfter => bytes.truncate(offset + 1),
            }
        }
        Self { bytes, edits }
    }
}

impl AsRef<[u8]> for DamagedFile {
    fn as_ref(&self) -> &[u8] {
        &self.bytes
    }
}

impl fmt::Debug for DamagedFile {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        const SHOWN_BYTES: usize = 400;
        let start = self.bytes[..self.bytes.len().min(SHOWN_BYTES)].escape_ascii();
        write!(formatter, "{:?} give a file that starts \"{start}\"", self.edits)
    }
}

/// Copies of `file` that are damaged anywhere.
pub fn damaged(file: &[u8]) -> BoxedStrategy<DamagedFile> {
    damaged_at(file, 0..file.len())
}

/// Copies of `file` that are damaged at some of `offsets`.
pub fn damaged_at(
    file: &[u8],
    offsets: impl Strategy<Value = usize> + 'static,
) -> BoxedStrategy<DamagedFile> {
    // Digits and the file's own bytes get further into a reader than arbitrary bytes do.
    let bytes = prop_oneof![
        3 => select(file.to_vec()),
        2 => select(&b"0123456789ABCDEF"[..]),
        1 => select(&[0x00, 0x7F, 0xFF][..]),
        1 => any::<u8>(),
    ];
    let edit = prop_oneof![
        4 => (0..8_u8).prop_map(Edit::FlipBit),
        8 => bytes.clone().prop_map(Edit::Overwrite),
        1 => bytes.prop_map(Edit::InsertBefore),
        1 => Just(Edit::EndFileAfter),
    ];
    let file = file.to_vec();
    let edits = prop::collection::vec((offsets, edit), 1..4);
    edits.prop_map(move |edits| DamagedFile::new(&file, edits)).boxed()
}

/// Gives `count` of `files` to `read`, which asserts whatever must hold for a file that it accepts.
///
/// A refusal must give a cause, and any line that it names must be in the file. At least one file
/// in twenty must be accepted, or the assertions in `read` would prove little.
pub fn check_reader<File: AsRef<[u8]> + fmt::Debug>(
    count: u32,
    files: impl Strategy<Value = File>,
    read: impl Fn(&File) -> Result<(), Fault>,
) {
    let accepted = Cell::new(0);
    let outcome = TestRunner::new(cases(count)).run(&files, |file| {
        match read(&file) {
            Ok(()) => accepted.set(accepted.get() + 1),
            Err(fault) => {
                let lines = 1..=decode_any_text(file.as_ref()).lines().count().max(1);
                prop_assert!(!fault.cause.trim().is_empty(), "the error gives no cause");
                prop_assert!(fault.line.is_none_or(|line| lines.contains(&line)), "{fault}");
            }
        }
        Ok(())
    });
    if let Err(failure) = outcome {
        panic!("{failure}");
    }
    assert!(20 * accepted.get() >= count, "only {} of {count} were accepted", accepted.get());
}

#[cfg(test)]
mod tests {
    use proptest::test_runner::TestError;

    use super::*;

    #[test]
    fn a_failure_shrinks_to_one_edit_at_the_first_byte_that_matters() {
        let original = [b'-'; 100];
        let outcome = TestRunner::new(cases(100)).run(&damaged(&original), |file| {
            prop_assert!(file.bytes.iter().skip(40).all(|&byte| byte == b'-'));
            Ok(())
        });
        let Err(TestError::Fail(_, smallest)) = outcome else { panic!("no damage was found") };
        assert!(matches!(smallest.edits[..], [(40, _)]), "{smallest:?}");
    }

    #[test]
    #[should_panic(expected = "line 9: wrong")]
    fn a_reader_that_names_a_line_past_the_end_fails_the_check() {
        check_reader(1, damaged(b"one\ntwo"), |_| Err(Fault::at(9, "wrong")));
    }
}
