//! The exported C and the relay, run on a simulated AVR and 8051.

use super::processors::Processor;
use super::{COMPLETE_MENU, TV_MENU, assert_same_lines, exported, text_of};
use crate::Folder;

const PRESSES: usize = 300;
/// The digits of `keys.c`. Those that lead deeper into a menu are there several times.
const KEY_DIGITS: &[u8] = b"0111222222334444555555666";

const PRODUCT_MENU: &str = text_of!("../designs/every-field-of-a-product.ron");
const DESIGNS: [&str; 4] =
    [COMPLETE_MENU, TV_MENU, text_of!("../designs/every-field-format-2.ron"), PRODUCT_MENU];

#[test]
#[ignore = "needs avr-gcc and simavr"]
fn an_atmega328p_makes_the_traffic_of_play() {
    for design in DESIGNS {
        plays_the_same(Processor::Atmega328p, design);
    }
}

#[test]
#[ignore = "needs sdcc and its simulator"]
fn an_8051_makes_the_traffic_of_play() {
    for design in DESIGNS {
        plays_the_same(Processor::Mcs51("--model-large"), design);
    }
}

fn plays_the_same(processor: Processor, design: &str) {
    let folder = exported(design);
    let sketch = folder.text("menu/menu.ino");
    let samples = sketch.split_inclusive('\n').filter(|line| line.contains("osd_set_text("));
    folder.write("samples.h", samples.collect::<String>());

    let mut rng = fastrand::Rng::with_seed(1);
    let digits = (0..PRESSES).map(|_| char::from(KEY_DIGITS[rng.usize(..KEY_DIGITS.len())]));
    let log = processor.run(&folder, &["keys.c", "menu/osd_menu.c"], &digits.collect::<String>());

    let keys: Vec<_> = log.lines().filter_map(|line| line.strip_prefix("# key ")).collect();
    let played = folder.succeed(&format!("play menu.ron --keys {}", keys.join(","))).stdout;
    let played: Vec<_> = played.lines().map(without_names).collect();
    assert_same_lines(&Vec::from_iter(log.lines()), &played, &format!("{processor:?}"));
    assert_eq!(keys.len(), PRESSES);
}

#[test]
#[ignore = "needs gcc, avr-gcc, simavr, sdcc and its simulator"]
fn any_calls_even_from_callbacks_do_the_same_on_every_processor() {
    for design in [TV_MENU, PRODUCT_MENU] {
        let folder = exported(design);
        let run =
            |processor: Processor| processor.run(&folder, &["calls.c", "menu/osd_menu.c"], "");
        let on_host = run(Processor::Host);
        let on_host = Vec::from_iter(on_host.lines());
        assert_eq!(on_host.last(), Some(&"# end"));
        for processor in [Processor::Atmega328p, Processor::Mcs51("--model-large")] {
            let log = run(processor);
            assert_same_lines(&Vec::from_iter(log.lines()), &on_host, &format!("{processor:?}"));
        }
    }
}

/// A line of `play` as `keys.c` prints it, which knows no names of values or events.
fn without_names(line: &str) -> String {
    if line.ends_with('"') {
        "# entered".into()
    } else if let Some((_, number)) = line.rsplit_once(" = ") {
        format!("# changed to {number}")
    } else if line.starts_with("# event ") {
        "# event".into()
    } else if let Some((key, _bytes)) = line.split_once(": ") {
        key.replace("# ", "# key ")
    } else {
        line.into()
    }
}

#[test]
#[ignore = "needs avr-gcc, simavr, sdcc and its simulator"]
fn the_relay_answers_on_an_atmega328p_and_an_8051() {
    let folder = Folder::with_copy_of("tests/firmware", "");
    folder.succeed("firmware --relay -o menu");
    let side = |mark| -> String {
        let lines = text_of!("relay.txt").split_inclusive('\n');
        lines.filter_map(|line| line.strip_prefix(mark)).collect()
    };
    let models = ["--model-large", "--model-medium", "--model-small --stack-auto"];
    for processor in models.map(Processor::Mcs51).into_iter().chain([Processor::Atmega328p]) {
        assert_eq!(processor.run(&folder, &["relay.c"], &side("> ")), side("< "), "{processor:?}");
    }
}
