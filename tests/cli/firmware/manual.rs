//! The `main.c` with which the manual opens.

use super::processors::Processor;
use super::{WARNINGS, exported, text_of};

#[test]
#[ignore = "needs gcc, avr-gcc and sdcc"]
fn the_manuals_main_compiles_and_keeps_a_setting() {
    let manual = text_of!("../../docs/firmware.md");
    let main = manual.split("```").find_map(|block| block.strip_prefix("c\n")).unwrap();
    let folder = exported(text_of!("../../examples/scaler.ron"));
    folder.write("main.c", main);
    folder.tool(&format!("avr-gcc -mmcu=atmega328p -std=c99 {WARNINGS} -Imenu -c main.c"));
    folder.tool("sdcc -mmcs51 --model-large -Imenu -c main.c");

    let sources = ["main.c", "manual_board.c", "menu/osd_menu.c"];
    // Menu, OK, down twice and OK choose the third input, and Menu closes. Each run is a new start.
    let inputs = [" ", "0 5 22 5 0", " "].map(|keys| Processor::Host.run(&folder, &sources, keys));
    assert_eq!(inputs, ["0", "2", "2"]);
}
