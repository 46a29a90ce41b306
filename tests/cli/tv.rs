use std::process::Command;

use crate::Folder;

const TEA5040: &str = "examples/tv-tea5040.ron";
const STV2110B: &str = "examples/tv-stv2110b.ron";

impl Folder {
    /// The middle of each of eight upright bars, at a third of the height.
    fn bars(&self, arguments: &str) -> [[u8; 3]; 8] {
        self.succeed(&format!("{arguments} -o seen.png"));
        let picture = image::open(self.path("seen.png")).unwrap().into_rgb8();
        std::array::from_fn(|bar| {
            picture[((2 * bar as u32 + 1) * picture.width() / 16, picture.height() / 3)].0
        })
    }
}

fn is_grey([red, green, blue]: [u8; 3]) -> bool {
    red.abs_diff(green) <= 2 && red.abs_diff(blue) <= 2
}

#[test]
fn tv_sends_its_first_word_twice_and_then_every_latch() {
    let run =
        Folder::new().succeed("tv --dry-run --set brightness=20 saturation=63 --set insertion=off");
    let words = ["028", "028", "06C", "0A0", "0E0", "100", "160", "1BF", "1FF"];
    assert_eq!(run.stdout, words.map(|word| format!("word {word}\n")).concat());
}

#[test]
fn a_wrong_control_is_wrong_usage_with_its_cause() {
    let folder = Folder::new();
    for (arguments, cause) in [
        ("tv --dry-run --set brightness=32", "from 0 to 31"),
        ("tv --dry-run --set hue=1", "no such control"),
        ("render examples/logo.ron -o a.png --set contrast=3", "with --video"),
        (
            "render examples/logo.ron -o a.png --video stv2110b --set contrast=nan",
            "outside 0 to 5 V",
        ),
    ] {
        let run = folder.run(arguments);
        assert!(run.status == 2 && run.stderr.contains(cause), "{arguments}: {}", run.stderr);
    }
}

#[test]
fn a_menus_keys_change_the_picture_through_either_processor() {
    let folder = Folder::new();
    for (design, keys) in
        [(TEA5040, "down,down,down,ok".to_owned()), (STV2110B, format!("up{}", ",left".repeat(13)))]
    {
        let play =
            |keys: &str| folder.bars(&format!("play {design} --backdrop bars --keys={keys}"));
        let before = play("down");
        let after = play(&keys);
        assert!(
            !is_grey(before[5]) && after.into_iter().all(is_grey),
            "{design}: {before:?}, then {after:?}"
        );
        assert_eq!(folder.bars(&format!("render {design} --backdrop bars")), before, "{design}");
    }
}

#[test]
fn a_bus_logs_words_set_the_tea5040_after_its_reset() {
    let folder = Folder::new();
    let seen = |words: &str| {
        folder.write("a.i2c", format!("BA F3 3F 00\n{words}"));
        folder.bars("render a.i2c --chip stv9421 --video tea5040 --backdrop black")[0]
    };
    assert_eq!([seen("word 03E"), seen("word 03E\nWORD 3e")], [[0; 3], [97; 3]]);
    folder.write("a.i2c", "\nword 200");
    assert!(
        folder
            .run("check a.i2c --chip stv9421")
            .stdout
            .contains("line 2: a TEA5040's word is nine bits")
    );
}

#[test]
fn check_names_a_mode_that_cannot_lock_and_text_that_cannot_be_read() {
    let folder = Folder::new();
    let spans = r#"(text: "Clear"), (text: " on black ", bg: Black), (text: "dim one", fg: Blue, bg: Black)"#;
    let pages =
        format!(r#"pages: [(name: "A", strips: [Spacing(lines: 200), Text(spans: [{spans}])])]"#);
    folder
        .write("a.ron", format!("(format: 1, chip: Stv9421, tv: (processor: Stv2110b), {pages})"));
    assert!(
        folder
            .succeed("check a.ron")
            .stdout
            .contains("in 640x480@60: The STV2110B cannot lock to this mode.")
    );

    let named = |flags: &str| {
        let report = folder.succeed(&format!("check a.ron --legibility {flags}")).stdout;
        report
            .lines()
            .filter_map(|line| line.split('"').nth(3).map(String::from))
            .collect::<Vec<_>>()
    };
    assert_eq!(named("--backdrop black"), ["dim one"]);
    assert_eq!(named("--backdrop white"), ["Clear", "dim one"]);
    assert_eq!(named("--backdrop black --set contrast=2"), ["Clear on black dim one"]);
}

#[test]
fn a_capture_without_sync_is_snow_under_the_menu_and_only_a_stub_is_refused() {
    let folder = Folder::new();
    folder.write("flat.S16", vec![0; 3_000_000]);
    let render =
        |backdrop| folder.run(&format!("render {STV2110B} --backdrop {backdrop} -o a.png"));
    let run = render("flat.S16");
    assert!(
        run.status == 0 && run.stderr.contains("flat.S16: no signal. No sync"),
        "{}",
        run.stderr
    );
    let picture = image::open(folder.path("a.png")).unwrap().into_rgb8();
    assert!(picture[(0, 0)] != picture[(9, 9)] && is_grey(picture[(0, 0)].0));
    assert!(picture.pixels().any(|pixel| !is_grey(pixel.0)), "the menu has colours");
    assert_eq!(render("snow").status, 0);
    assert!(image::open(folder.path("a.png")).unwrap().into_rgb8() == picture);

    folder.write("stub.s16", [0; 100]);
    assert_eq!(render("stub.s16").status, 1);
}

#[test]
#[ignore = "needs hacktv"]
fn hacktvs_bars_come_through_in_colour_unless_the_wrong_standard_is_forced() {
    let folder = Folder::new();
    for (standard, other) in [("pal", "secam"), ("secam", "pal")] {
        let hacktv = format!(
            "hacktv -m {standard} -s 13500000 -t int16 -o file:/dev/stdout test:colourbars"
        );
        folder.execute(
            Command::new("sh")
                .args(["-c", &format!("{hacktv} | head -c 8640000 | tail -c +1001 > a.s16")]),
        );
        let render = format!(
            "render {STV2110B} --backdrop a.s16 --sample-rate 13.5e6 --set brightness=3 \
             contrast=4 saturation=3"
        );
        let expected = [
            [191, 191, 0],
            [0, 191, 191],
            [0, 191, 0],
            [191, 0, 191],
            [191, 0, 0],
            [0, 0, 191],
            [0; 3],
        ];
        let seen = folder.bars(&render);
        let mut pairs = seen[1..].as_flattened().iter().zip(expected.as_flattened());
        assert!(
            pairs.all(|(&seen, &expected)| seen.abs_diff(expected) <= 16),
            "{standard}: {seen:?}"
        );
        assert!(
            folder.bars(&format!("{render} standard={other}")).into_iter().all(is_grey),
            "{standard}"
        );
    }
}
