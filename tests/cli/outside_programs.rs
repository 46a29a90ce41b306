//! Checks against other programs. They are ignored unless asked for, since a fresh machine lacks those.

use osd_designer::internals::VideoMode;

use crate::Folder;

#[test]
#[ignore = "needs edid-decode"]
fn the_table_of_modes_agrees_with_edid_decode() {
    let folder = Folder::new();
    let modeline = |arguments: String| {
        let text = folder.tool(&format!("edid-decode --xmodeline {arguments}")).stdout;
        text.lines().find(|line| line.contains("Modeline")).and_then(|line| line.parse::<VideoMode>().ok())
    };
    let known: Vec<_> = (1..=0x37)
        .map(|id| format!("--dmt {id}"))
        .chain(["--vic 4".into(), "--vic 16".into()])
        .filter_map(modeline)
        .collect();
    // VGA text, the LCD and the two television modes are in neither of its lists.
    for mode in
        VideoMode::standard().filter(|mode| !mode.interlaced && !["720x400@70", "LCD"].contains(&mode.name.as_str()))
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
        let run = folder.tool(&format!("srec_cat {input} -crop 0 1024 -fill 0 0 1024 -o theirs.bin -binary"));
        assert!(
            run.stderr.is_empty() && folder.read("theirs.bin") == folder.read("menu.bin"),
            "{input}: {}",
            run.stderr
        );
    }
}
