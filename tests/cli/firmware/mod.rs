//! What `firmware` writes, and how that runs. The programs in C are in `tests/firmware`.

mod files;
mod first_header;
mod manual;
mod processors;
mod simulators;
mod sketch;

use crate::Folder;

/// The text of `tests/firmware/NAME`, or of any file by its path from there.
macro_rules! text_of {
    ($name:literal) => {
        include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/firmware/", $name))
    };
}
use text_of;

const COMPLETE_MENU: &str = text_of!("../frozen/complete-menu.ron");
/// For an STV9410 with a TEA5040.
const TV_MENU: &str = text_of!("../frozen/tv-tea5040.ron");

const WARNINGS: &str = "-Wall -Wextra -Werror -pedantic";

/// A folder with the files of `tests/firmware`, and with `design` as `menu.ron` and exported. Its
/// sketch is `menu/menu.ino`, beside the C.
fn exported(design: &str) -> Folder {
    let folder = Folder::with_copy_of("tests/firmware", "");
    export(&folder, design);
    folder
}

fn export(folder: &Folder, design: &str) {
    folder.write("menu.ron", design);
    folder.succeed("firmware menu.ron --sketch -o menu");
}

/// The lines of a bus log that are transactions.
fn traffic(log: &str) -> Vec<&str> {
    log.lines().filter(|line| !line.starts_with('#')).collect()
}

/// Like `assert_eq`, but it shows only the first line that differs.
#[track_caller]
fn assert_same_lines(got: &[impl AsRef<str>], wanted: &[impl AsRef<str>], context: &str) {
    for index in 0..got.len().max(wanted.len()) {
        let (got, wanted) =
            (got.get(index).map(AsRef::as_ref), wanted.get(index).map(AsRef::as_ref));
        assert_eq!(got, wanted, "{context}, line {}", index + 1);
    }
}
