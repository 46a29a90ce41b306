use std::fs;
use std::io::Write;
use std::sync::mpsc;

use proptest::prelude::*;

use super::*;
use crate::chip::Chip;
use crate::tv::tea5040::Word;
use crate::util::property::cases;

const LOG: &str = "\u{FEFF}booting\r\nBA 10 00 01 02 # two bytes\r\n\r\n\x1B[1;32mready\x1B[0m 42\n\
                   # a comment\nword 1A3\nword 041\nword 1A0\nA0 00 00 07\n\0ba 0x11 00 03";

fn console(watch: &Watch) -> Vec<(&str, bool)> {
    watch.console.iter().map(|line| (line.text.as_str(), line.is_comment)).collect()
}

proptest! {
    #![proptest_config(cases(20))]

    #[test]
    fn writes_reach_the_chip_and_other_lines_the_console_however_the_bytes_come(size in 1..60_usize) {
        let mut watch = Watch::new(Chip::Stv9421);
        for chunk in LOG.as_bytes().chunks(size) {
            watch.push(chunk);
        }
        watch.finish();
        prop_assert_eq!(watch.image.iter().collect::<Vec<_>>(), [(0x10, 1), (0x11, 3)]);
        prop_assert_eq!(&watch.words, &[Word(0x041), Word(0x1A0)]);
        let expected =
            [("booting", false), ("ready 42", false), ("# a comment", true), ("A0 00 00 07", false)];
        prop_assert_eq!(console(&watch), expected);
    }
}

#[test]
fn neither_many_lines_nor_an_endless_one_pile_up() {
    let mut watch = Watch::new(Chip::Stv9421);
    watch.push("hello\nword 001\n".repeat(5000).as_bytes());
    watch.push(format!("BA 00 00{}\n", " 55".repeat(100_000)).as_bytes());
    assert_eq!((watch.console.len(), watch.words.len(), watch.write_count), (2000, 1, 0));
    assert_eq!(watch.console.back().unwrap().text.len(), 1000);
}

/// Follows `source` on a thread, and gives the bytes of RAM after each change.
fn images(source: Source) -> impl Iterator<Item = Vec<u8>> {
    let (sender, receiver) = mpsc::channel();
    std::thread::spawn(move || {
        let mut watch = Watch::new(Chip::Stv9421);
        source.follow(Ending::Never, |change| {
            change(&mut watch);
            _ = sender.send(watch.image.iter().map(|(_, byte)| byte).collect());
        })
    });
    std::iter::from_fn(move || receiver.recv_timeout(std::time::Duration::from_secs(60)).ok())
}

#[test]
fn a_file_is_followed_as_it_grows_and_when_it_begins_anew() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("log");
    fs::write(&path, "BA 00 00 01\nBA 01").unwrap();
    let mut images = images(Source::open(&path, 0).unwrap());
    assert_eq!(images.next(), Some(vec![1]));
    fs::File::options().append(true).open(&path).unwrap().write_all(b" 00 02\n").unwrap();
    assert_eq!(images.next(), Some(vec![1, 2]));
    fs::write(&path, "BA 05 00 03\n").unwrap();
    assert!(images.any(|image| image == [3]));
}

#[test]
#[cfg(target_os = "linux")]
fn a_serial_port_is_followed_until_it_is_unplugged() {
    use serialport::{SerialPort, TTYPort};

    let (mut board, host) = TTYPort::pair().unwrap();
    let mut images = images(Source::open(host.name().unwrap().as_ref(), 115_200).unwrap());
    board.write_all(b"BA 00 00 01\r\n").unwrap();
    assert!(images.any(|image| image == [1]));
    drop(board);
    assert_eq!(images.last(), Some(vec![1]));
}
