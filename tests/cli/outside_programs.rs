//! Checks against other programs. They are ignored unless asked for, since a fresh machine lacks
//! those.

use osd_designer::internals::VideoMode;

use crate::Folder;

#[test]
#[ignore = "needs edid-decode"]
fn the_table_of_modes_agrees_with_edid_decode() {
    let folder = Folder::new();
    let modeline = |arguments: String| {
        let text = folder.tool(&format!("edid-decode --xmodeline {arguments}")).stdout;
        text.lines()
            .find(|line| line.contains("Modeline"))
            .and_then(|line| line.parse::<VideoMode>().ok())
    };
    let known: Vec<_> = (1..=0x37)
        .map(|id| format!("--dmt {id}"))
        .chain([2, 4, 16, 17, 19].map(|code| format!("--vic {code}")))
        .filter_map(modeline)
        .collect();
    // VGA text, the LCD and the two television modes are in neither of its lists.
    for mode in VideoMode::standard()
        .filter(|mode| !mode.interlaced && !["720x400@70", "LCD"].contains(&mode.name.as_str()))
    {
        let is_same = |other: &VideoMode| {
            (other.horizontal, other.vertical) == (mode.horizontal, mode.vertical)
                && (other.pixel_clock_hz - mode.pixel_clock_hz).abs() < 1e3
        };
        assert!(known.iter().any(is_same), "{}", mode.name);
    }
}

#[test]
#[ignore = "needs srec_cat"]
fn srec_cat_reads_our_records_to_the_same_bytes() {
    let folder = Folder::new();
    for extension in ["bin", "hex", "s19"] {
        folder.succeed(&format!("build examples/monitor-menu.ron -o menu.{extension}"));
    }
    for input in ["menu.hex -intel", "menu.s19"] {
        let run = folder
            .tool(&format!("srec_cat {input} -crop 0 1024 -fill 0 0 1024 -o theirs.bin -binary"));
        assert!(
            run.stderr.is_empty() && folder.read("theirs.bin") == folder.read("menu.bin"),
            "{input}: {}",
            run.stderr
        );
    }
}

#[test]
#[ignore = "needs gcc"]
fn compilers_accept_the_exports_whatever_the_names_and_find_the_same_bytes() {
    let folder = Folder::new();
    let page = |name: &str| {
        format!(
            r#"(name: {name:?}, strips: [Spacing(lines: 99), Text(spans: [(text: "Hi{{a}}")])])"#
        )
    };
    let pages = ["Main", "main", "*/ 1 \"é\"", "main 2", "\n#error"].map(page).join(",");
    let glyphs = r#"(name: "a", rows: ["...........#"]), (name: "A"), (name: "*/")"#;
    folder.write(
        "a.ron",
        format!("(format: 1, chip: Stv9421, glyphs: [{glyphs}], pages: [{pages}])"),
    );
    for name in ["a.h", "a.rs", "a.bin"] {
        folder.succeed(&format!("build a.ron -o {name}"));
    }
    folder.write(
        "main.c",
        r#"#include <stdio.h>
        #include "a.h"
        int main(void) { printf("%c %d %d", OSD_RAM[OSD_STRIP_1_E_2 + 1], OSD_GLYPH_A[2], OSD_RAM[OSD_PAGE_MAIN_2]); }"#,
    );
    folder.write(
        "main.rs",
        r#"mod a;
        use a::*;
        fn main() { print!("{} {} {}", OSD_RAM[OSD_STRIP_1_E_2 as usize + 1] as char, OSD_GLYPH_A[2], OSD_RAM[OSD_PAGE_MAIN_2 as usize]); }"#,
    );
    folder.tool("gcc -std=c99 -Wall -Wextra -Werror -x c -c a.h");
    for compiler in
        ["gcc -std=c99 -Wall -Wextra -Werror main.c", "rustc --edition 2024 -D warnings main.rs"]
    {
        folder.tool(&format!("{compiler} -o main"));
        assert_eq!(folder.tool("sh -c ./main").stdout, "H 1 99", "{compiler}");
    }
}

/// The two lines of an I²C bus, a sample a byte: the clock in bit 0 and the data in bit 1.
fn waveform(log: &str) -> Vec<u8> {
    let write = |line: &str| {
        let bytes = line.split(' ').map(|byte| u16::from_str_radix(byte, 16).unwrap());
        let bits = bytes.flat_map(|byte| (0..9).rev().map(move |bit| (byte << 1 >> bit & 1) as u8));
        [3, 3, 1, 0]
            .into_iter()
            .chain(bits.flat_map(|bit| [2 * bit, 2 * bit + 1, 2 * bit]))
            .chain([0, 1, 3])
            .collect::<Vec<_>>()
    };
    log.lines().filter(|line| !line.starts_with('#')).flat_map(write).collect()
}

#[test]
#[ignore = "needs sigrok-cli"]
fn what_sigrok_decodes_from_a_waveform_imports() {
    let folder = Folder::new();
    let log = folder.succeed("upload examples/brightness.ron --dry-run").stdout;
    folder.write("bus.raw", waveform(&format!("A0 00 00 FF\n{log}A0 F3 3F 00")));
    for options in [
        "",
        " --protocol-decoder-samplenum",
        ":address_format=unshifted -A i2c=address-write:data-write",
    ] {
        let input = "-I binary:numchannels=2:samplerate=300000 -i bus.raw";
        folder.write(
            "capture.txt",
            folder.tool(&format!("sigrok-cli {input} -P i2c:scl=0:sda=1{options}")).stdout,
        );
        assert!(
            folder
                .succeed("import capture.txt --chip stv9426 -o new.ron")
                .stderr
                .contains("2 of the writes are not for")
        );
        assert!(folder.raster("new.ron") == folder.raster("examples/brightness.ron"), "{options}");
    }
}

/// The writes that the program finds in a file, as an image after each.
fn images_after_each_write(folder: &Folder, file: &str, chip: &str, count: usize) -> Vec<String> {
    let image = |writes| {
        folder.succeed(&format!("build {file} --chip {chip} --writes {writes} -o image.hex"));
        folder.text("image.hex")
    };
    (1..=count).map(image).collect()
}

#[test]
#[ignore = "needs sigrok-cli"]
fn our_decoder_agrees_with_sigroks_on_a_session_of_i2c() {
    let folder = Folder::new();
    let log = folder.succeed("upload examples/brightness.ron --dry-run").stdout;
    let bus = waveform(&format!("A0 BA 00 FF\n{log}BA 00 00\nBB 12 34 56\nA0 F3 3F 00"));
    // The bus is on channels 5 and 6, beside a clock, and starts just before the second piece.
    let idle = std::iter::repeat_n(3, (4 << 20) - 500);
    let samples = idle.chain(bus).zip((0..8).cycle()).map(|(bus, tick)| bus << 5 | tick >> 2);
    folder.write("bus.raw", samples.collect::<Vec<u8>>());
    folder.tool("sigrok-cli -I binary:numchannels=8:samplerate=300000 -i bus.raw -o bus.sr");
    folder.write("bus.txt", folder.tool("sigrok-cli -i bus.sr -P i2c:scl=5:sda=6").stdout);
    let count = log.lines().filter(|line| line.starts_with("BA")).count();
    let [ours, theirs] = ["bus.sr", "bus.txt"]
        .map(|file| images_after_each_write(&folder, file, "stv9426", count + 1));
    assert_eq!(ours, theirs);
    assert!(folder.raster("bus.sr --chip stv9426") == folder.raster("examples/brightness.ron"));
}

#[test]
#[ignore = "needs sigrok-cli"]
fn our_decoder_agrees_with_sigroks_on_a_session_of_three_wires() {
    let folder = Folder::new();
    let log = folder.succeed("upload examples/instrument.ron --dry-run").stdout;
    // NCS is in bit 0, SCK in bit 1 and SDA in bit 2.
    let write = |line: &str| {
        let bytes = line.split(' ').map(|byte| u8::from_str_radix(byte, 16).unwrap());
        let bits = bytes.flat_map(|byte| (0..8).map(move |bit| byte >> bit & 1));
        let pulses = bits.flat_map(|bit| [4 * bit, 4 * bit + 2]);
        [7, 6].into_iter().chain(pulses).chain([6, 7, 7]).collect::<Vec<_>>()
    };
    let writes: Vec<_> = log.lines().filter(|line| !line.starts_with('#')).map(write).collect();
    folder.write("bus.raw", writes.concat());
    folder.tool("sigrok-cli -I binary:numchannels=3:samplerate=1000000 -i bus.raw -o bus.sr");
    let decoder = "spi:cs=0:clk=1:mosi=2:cpol=1:cpha=1:bitorder=lsb-first -A spi=mosi-transfer";
    let transfers = folder.tool(&format!("sigrok-cli -i bus.sr -P {decoder}")).stdout;
    folder.write("bus.i2c", transfers.replace("spi-1: ", ""));
    let [ours, theirs] = ["bus.sr", "bus.i2c"]
        .map(|file| images_after_each_write(&folder, file, "stv9410", writes.len() + 1));
    assert_eq!(ours, theirs);
    assert!(folder.raster("bus.sr --chip stv9410") == folder.raster("examples/instrument.ron"));
}

#[test]
#[ignore = "needs xmllint"]
fn xmllint_accepts_the_map_whatever_the_names() {
    let folder = Folder::new();
    folder.write("markup.ron", crate::map::MARKUP_MENU);
    for design in ["markup.ron", "examples/complete-menu.ron", "examples/instrument.ron"] {
        folder.succeed(&format!("map {design} -o map.svg"));
        assert_eq!(folder.tool("xmllint --noout --nonet map.svg").stderr, "", "{design}");
    }
}
