use std::fs;
use std::path::PathBuf;

use proptest::prelude::*;
use strum::{IntoEnumIterator, VariantArray};

use super::*;
use crate::chip::annotate::{Annotations, Role};
use crate::chip::{Run, WordKind};
use crate::font::Font;
use crate::util::property::cases;

/// A table of a spacing, "Hi" with a user glyph, and spacings; then the display goes on.
const STV942X: &str = "# boot
BA F0 3F 26
BA 00 01 07 48 07 69 07 82 00 C0
BA 40 00 64 00 00 C1 00 00 00 00
42 10 01
BA F3 3F 81  # on
# a new word
BA 01 01 4F
BA 03 01 4B
BA 03 01 4B
BA 56 00 FF 0F
BA 00 20 01
# the end
";

/// The same screen on the other family, whose glyph 2 is in a set at 0400.
const STV9410: &str = "01 00 07 48 07 69 07 82 80 F0
00 40 20 20 80 A0 FF 20 FF 20
2F F8 01 01
2F F7 80
04 19 FF
";

fn surroundings(chip: Chip) -> Surroundings {
    Surroundings { rom: Font::stand_in(chip).rom.clone(), video: VideoMode::default() }
}

fn of_log(chip: Chip, text: &str) -> Bench {
    Bench::of_log("log", text, &surroundings(chip)).unwrap()
}

fn timeline(bench: &Bench) -> Timeline {
    Timeline::new(bench.log().unwrap().clone(), bench.surroundings().clone())
}

fn file(folder: &tempfile::TempDir, name: &str, bytes: impl AsRef<[u8]>) -> PathBuf {
    let path = folder.path().join(name);
    fs::write(&path, bytes).unwrap();
    path
}

#[test]
fn the_walk_names_each_byte_on_both_families() {
    for (chip, text, slice, code_dot) in
        [(Chip::Stv9426, STV942X, 0x56, 48 + 12), (Chip::Stv9410, STV9410, 0x419, 40 + 8)]
    {
        let bench = of_log(chip, text);
        let Moment { annotations, .. } = &**bench.now();
        let role = |address| annotations.role(address).map(describe_role);
        assert_eq!(role(0x43).unwrap(), "Descriptor 2");
        assert_eq!(role(0x102).unwrap(), "The string that descriptor 2 points to, column 2");
        assert_eq!(role(slice).unwrap(), "User glyph 2, slice 5");
        assert_eq!(role(0x108), None, "{chip}");
        let line = annotations.strips[1].lines.start;
        assert_eq!(annotations.address_at(code_dot, line), Some(0x102), "{chip}");
        assert_eq!(annotations.address_at(0, line), Some(0x42));
    }
}

#[test]
fn each_write_is_put_into_words_and_marked() {
    use Mark::*;
    let told = |chip, text| -> Vec<_> {
        let entries = timeline(&of_log(chip, text)).entries;
        entries.into_iter().map(|entry| (entry.words, entry.mark)).collect()
    };
    let owned = |(words, mark): (&str, Mark)| (words.to_owned(), mark);
    let expected = [
        ("Line duration: LD = 38", Unseen),
        ("strip 2, columns 1–3: \"Hi·\", end of line", Unseen),
        ("descriptors 1–4", Unseen),
        ("Display control: OSD, FL = 0, P = 0040", Finishes),
        ("strip 2, column 1: \"O\"", HalfDrawn),
        ("strip 2, column 2: \"K\"", HalfDrawn),
        ("strip 2, column 2: \"K\"", Idle),
        ("glyph 2, slice 5", Finishes),
        ("an address that the chip ignores", Idle),
    ];
    assert_eq!(told(Chip::Stv9426, STV942X), expected.map(owned));
    let expected = [
        ("strip 2, columns 1–3: \"Hi·\", end of line", Unseen),
        ("descriptors 1–4", Unseen),
        ("ADDR: P = 0040, G = 0000, A = 0400", Unseen),
        ("PORT: VOE, N = 0", Finishes),
        ("glyph 2, slice 5", Finishes),
    ];
    assert_eq!(told(Chip::Stv9410, STV9410), expected.map(owned));
}

#[test]
fn a_moment_has_the_warnings_and_the_failure_of_its_bytes() {
    let mut bench = of_log(Chip::Stv9426, STV942X);
    assert!(bench.now().failure.is_none());
    bench.edit([(0x3FF4, 0x07)]);
    assert!(bench.now().failure.is_some());
    assert!(bench.now().warnings.iter().any(|warning| warning.address == Some(0x3FF4)));
}

#[test]
fn without_comments_a_drawing_ends_where_it_is_written_over() {
    let counting = "BA 01 01 31\nBA 03 01 39\nBA 01 01 32\nBA 03 01 30\n";
    let timeline = timeline(&of_log(Chip::Stv9426, &format!("{STV942X}{counting}")));
    assert_eq!(timeline.screens().collect::<Vec<_>>(), [4, 8, 11, 13]);
}

#[test]
fn a_pause_in_a_capture_ends_a_drawing_and_is_saved_as_a_comment() {
    let run = |address, byte| Run { address, bytes: vec![byte] };
    let mut dump =
        Dump::of_writes(Chip::Stv9426, vec![run(1, 0xC1), run(0x3FF3, 0x80), run(2, 1), run(4, 1)]);
    dump.times = [0, 1, 2, 1500].map(std::time::Duration::from_millis).map(|at| at..at).into();
    let timeline = Timeline::new(Log::of_capture(&dump), surroundings(Chip::Stv9426));
    assert_eq!(timeline.screens().collect::<Vec<_>>(), [2, 3, 4]);
    assert_eq!(timeline.log.to_dump().times, dump.times);
    assert!(timeline.log.to_text().ends_with("BA 02 00 01\n# at 1.500 s\nBA 04 00 01\n"));
}

#[test]
fn a_search_finds_words_text_comments_bytes_and_addresses() {
    let timeline = timeline(&of_log(Chip::Stv9426, STV942X));
    for (query, found) in [
        ("ld=38", &[0][..]),
        ("LD = 3", &[]),
        ("ok", &[4, 5, 6]),
        ("new word", &[4]),
        ("ff 0f", &[7]),
        ("0x0105", &[1]),
        ("Strip 2, column 2", &[5, 6]),
    ] {
        assert_eq!(timeline.search(query), found, "{query}");
    }
    assert_eq!(timeline.search(" ").len(), 9);
}

#[test]
fn an_edit_changes_the_write_that_put_the_byte_there_or_adds_one() {
    let folder = tempfile::tempdir().unwrap();
    let path = file(&folder, "menu.log", STV942X.replace('\n', "\r\n"));
    let mut bench = Bench::open(&path, None, &surroundings(Chip::Stv9426)).unwrap();
    bench.go_to(4);
    bench.edit([(0x101, 0x41), (0x3FF1, 0x20), (0x3FF2, 0x18)]);
    assert_eq!((bench.now().writes, bench.now().image.get(0x3FF2)), (5, Some(0x18)));
    let (own, format) = bench.own_file().unwrap();
    let backup = bench.save(&own, format).unwrap().unwrap();
    let expected = STV942X.replace("07 48", "07 41").replace("# on\n", "# on\nBA F1 3F 20 18\n");
    assert_eq!(fs::read_to_string(&path).unwrap(), expected.replace('\n', "\r\n"));
    let edited: Vec<_> = bench.log().unwrap().iter().map(Write::is_edited).take(6).collect();
    assert_eq!(edited, [false, true, false, false, true, false]);
    assert!(backup.exists() && !bench.is_unsaved());

    bench.go_to(0);
    bench.undo();
    assert!(bench.is_unsaved() && bench.now().writes == 4);
    assert_eq!(bench.save(&own, format).unwrap(), None);
    assert_eq!(fs::read_to_string(&path).unwrap(), STV942X.replace('\n', "\r\n"));
}

#[test]
fn a_gesture_is_one_step_and_a_field_changes_in_all_selected_words() {
    let mut bench = of_log(Chip::Stv9426, STV942X);
    let before = bench.now().image.clone();
    bench.hold_gesture(true);
    for colour in [1, 4] {
        let now = bench.now().clone();
        let word = now.word_at(0x101, WordKind::Slice);
        bench.edit(now.bytes_for(word, 0x4F00 | colour, &now.words_like(word, 0x101..=0x104)));
    }
    bench.hold_gesture(false);
    let codes = [0x100, 0x102, 0x104, 0x106].map(|code| bench.now().memory.word(code));
    assert_eq!(codes, [0x4F04, 0x4B04, 0x8204, 0xC000]);
    bench.undo();
    assert!(bench.now().image == before && !bench.can_undo() && !bench.is_unsaved());
    bench.redo();
    assert_eq!(bench.now().memory.word(0x102), 0x4B04);
}

#[test]
fn a_capture_is_saved_as_a_log_and_a_form_that_loses_something_saves_nothing() {
    let folder = tempfile::tempdir().unwrap();
    let capture = include_str!("../../fuzz/seeds/sigrok/analyser.i2c");
    let around = surroundings(Chip::Stv9410);
    let mut bench = Bench::open(&file(&folder, "bus.txt", capture), None, &around).unwrap();
    assert!(bench.chip() == Chip::Stv9420 && bench.own_file().is_none());
    assert_eq!(bench.whole_format(), MemoryFormat::BusLog);
    bench.edit([(0x3FF7, 1)]);
    bench.save(&folder.path().join("bus.hex"), MemoryFormat::IntelHex).unwrap();
    assert!(bench.is_unsaved() && bench.own_file().is_none());

    let raw = file(&folder, "ram.bin", [0x81, 2, 0xFE]);
    let mut bench = Bench::open(&raw, None, &around).unwrap();
    for (address, loss) in
        [(3, None), (9, Some("the gaps between the bytes")), (0x2FF0, Some("the registers"))]
    {
        bench.edit([(address, 1)]);
        assert_eq!(
            (bench.loss(MemoryFormat::Raw), bench.own_file().is_none()),
            (loss, loss.is_some())
        );
    }
}

#[test]
fn a_file_opens_for_the_chip_whose_registers_it_sets() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("small.hex");
    let mut other = of_log(Chip::Stv9410, "00 00 01\n2F F7 80");
    other.save(&path, MemoryFormat::IntelHex).unwrap();
    let bench = Bench::open(&path, None, &surroundings(Chip::Stv9421)).unwrap();
    assert_eq!(bench.now().image, other.now().image);
}

#[test]
fn an_edit_to_a_long_log_reaches_each_later_moment_until_it_is_written_over() {
    let chip = Chip::Stv9426;
    let run = |address, byte| Write::from(Run { address, bytes: vec![byte] });
    let filler = (0..200_000).map(|index| run(0x200 + index as u16 % 64, (index / 64) as u8));
    let mut writes: Vec<_> = filler.collect();
    (writes[10], writes[150_000]) = (run(5, 1), run(5, 2));
    let mut log = Log::new(chip, writes, "");
    assert_eq!(log.edit(102_400, &[(5, 9), (6, 7)]), 1);
    let held = |writes| [5, 6].map(|address| log.image_after(writes).get(address));
    assert_eq!([held(10), held(11)], [[None, None], [Some(9), None]]);
    assert_eq!([held(102_400), held(102_401)], [[Some(9), None], [Some(9), Some(7)]]);
    assert_eq!([held(150_001), held(150_002)], [[Some(9), Some(7)], [Some(2), Some(7)]]);
    assert_eq!((log.len(), log.last_image().get(6)), (200_001, Some(7)));
}

#[test]
fn saving_leaves_untouched_lines_as_they_were_spelt() {
    let text = "ba,00,01, 07 48\t# one\n  BA 02 01 07 69      # two\n";
    let mut bench = of_log(Chip::Stv9426, text);
    bench.edit([(0x103, 0x41)]);
    assert_eq!(
        bench.log().unwrap().to_text(),
        "ba,00,01, 07 48\t# one\nBA 02 01 07 41      # two\n"
    );
}

#[test]
fn a_log_opens_at_its_last_screen_and_a_write_that_hides_one_finishes_none() {
    let bench = of_log(Chip::Stv9421, &format!("{STV942X}BA F8 3F 40\nBA F3 3F 00\n"));
    let timeline = timeline(&bench);
    assert_eq!((bench.now().writes, timeline.screens().collect()), (8, vec![4, 8]));
    assert_eq!([9, 10].map(|index| timeline.entries[index].mark), [Mark::SetsPin, Mark::Hides]);
}

#[test]
fn a_log_has_each_warning_once_with_its_first_screen_and_the_word_at_fault() {
    let (lose_end, mend) = ("# lose\nBA 07 01 40\n", "# mend\nBA 07 01 C0\n");
    let log = format!("{STV942X}{lose_end}{mend}{lose_end}{mend}");
    let mut warnings = timeline(&of_log(Chip::Stv9426, &log)).warnings;
    let glyph =
        warnings.iter().find(|own| own.warning.text.starts_with("Strip 2 shows user glyph 2"));
    assert_eq!(glyph.map(|own| (own.writes, own.warning.address)), Some((4, Some(0x104))));
    warnings.retain(|own| own.warning.text.starts_with("The string of strip 2 runs into RAM"));
    let places: Vec<_> = warnings.iter().map(|own| (own.writes, own.warning.address)).collect();
    assert_eq!(places, [(10, Some(0x106))]);
}

#[test]
fn a_letter_takes_the_place_of_a_cell_on_both_families_and_keeps_its_colour() {
    for (chip, text, space) in [(Chip::Stv9421, STV942X, 0x9A), (Chip::Stv9410, STV9410, 0x20)] {
        let now = of_log(chip, text).now().clone();
        let typed = |letter| now.bytes_for_letter(0x102, letter);
        assert_eq!(typed(')'), Some([(0x102, 7), (0x103, 0x29)]));
        assert_eq!((typed(' '), typed('ж')), (Some([(0x102, 7), (0x103, space)]), None));
        assert_eq!([0x103, 0x106, 0x42].map(|at| now.cell_at(at)), [Some(0x102), None, None]);
        assert!(chip.fields(WordKind::Code, 0x2907).iter().any(|field| field.meaning == "\")\""));
    }
}

/// A place in RAM or, for one number in eight, among the registers.
fn address(chip: Chip, number: u16) -> Address {
    let map = chip.memory_map();
    match number % 8 {
        0 => map.first_register + number / 8 % map.registers().len() as u16,
        _ => number / 8 % map.ram_bytes,
    }
}

proptest! {
    #![proptest_config(cases(12))]

    #[test]
    fn after_random_edits_save_and_open_give_the_same_image_in_each_form(
        chip in proptest::sample::select(Chip::VARIANTS),
        seed: u64,
        edits in proptest::collection::vec(any::<(u16, u8, u8)>(), 1..24),
    ) {
        let folder = tempfile::tempdir().unwrap();
        let around = surroundings(chip);
        let mut rng = fastrand::Rng::with_seed(seed);
        for format in MemoryFormat::iter() {
            let is_raw = format == MemoryFormat::Raw;
            let mut image = Image::empty(chip);
            image.extend((0..300).map(|_| (address(chip, rng.u16(..)), rng.u8(..))));
            if is_raw {
                image = Image::empty(chip);
                image.extend((0..chip.memory_map().ram_bytes).map(|at| (at, rng.u8(..))));
            }
            let path = folder.path().join("bytes").with_extension(format.extensions()[0]);
            Bench::of_image("new", image, &around).save(&path, format).unwrap();

            let mut bench = Bench::open(&path, Some(chip), &around).unwrap();
            for &(number, byte, moment) in &edits {
                let address = address(chip, number | u16::from(is_raw));
                bench.go_to(moment.into());
                bench.edit([(address, byte)]);
                prop_assert_eq!(bench.now().image.get(address), Some(byte));
                if moment % 5 == 0 {
                    bench.undo();
                }
            }
            prop_assert_eq!(bench.own_file(), Some((path.clone(), format)));
            bench.save(&path, format).unwrap();
            bench.go_to(usize::MAX);
            let mut opened = Bench::open(&path, Some(chip), &around).unwrap();
            opened.go_to(usize::MAX);
            prop_assert_eq!(&opened.now().image, &bench.now().image);
            prop_assert!(opened.log().is_none_or(|log| log.to_text() == bench.log().unwrap().to_text()));
        }
    }

    #[test]
    fn following_random_writes_gives_the_walk_that_a_fresh_one_does(
        chip in proptest::sample::select(Chip::VARIANTS),
        writes in proptest::collection::vec(any::<(u16, [u8; 3])>(), 1..150),
    ) {
        let around = surroundings(chip);
        let mut follower = marks::Follower::new(&around);
        let roles = |walk: &Annotations| -> Vec<Option<Role>> {
            (0..chip.memory_map().ram_bytes).map(|address| walk.role(address)).collect()
        };
        for (number, bytes) in writes {
            follower.write(&Run { address: address(chip, number % 1024), bytes: bytes.into() });
        }
        let fresh = Annotations::new(&follower.memory, around.video.frame_lines());
        prop_assert_eq!(roles(&follower.annotations), roles(&fresh));
    }
}
