//! Which files `firmware` writes, and which it leaves alone.

use std::fs;

use super::{COMPLETE_MENU, export, exported, text_of};
use crate::Folder;

fn names_in(folder: &Folder, name: &str) -> Vec<String> {
    let entries = folder.path(name).read_dir().unwrap().flatten();
    let mut names: Vec<_> = entries.map(|entry| entry.file_name().into_string().unwrap()).collect();
    names.sort();
    names
}

#[test]
fn the_relay_has_its_own_sketch_only_without_a_design() {
    let folder = Folder::with_cases();
    for (arguments, name, files) in [
        ("--relay", "a", "a.ino osd_relay.c"),
        ("--relay --sketch", "b", "b.ino osd_relay.c"),
        ("two-pages.ron --relay", "c", "osd_menu.c osd_menu.h osd_relay.c"),
        ("two-pages.ron --relay --sketch", "d", "d.ino osd_menu.c osd_menu.h osd_relay.c"),
    ] {
        folder.succeed(&format!("firmware {arguments} -o {name}"));
        assert_eq!(names_in(&folder, name).join(" "), files);
        let handler = folder.text(&format!("{name}/osd_relay.c"));
        assert_eq!(handler, text_of!("../../assets/relay/osd_relay.c"));
    }
    assert!(folder.text("a/a.ino").starts_with(text_of!("../../assets/relay/relay.ino")));
    assert!(folder.text("d/d.ino").contains("osd_init();"));
    for arguments in ["firmware -o e", "firmware --sketch -o e"] {
        assert!(folder.run(arguments).status == 2 && !folder.path("e").exists());
    }
}

#[test]
fn a_sketch_follows_the_design_until_the_user_changes_it() {
    let folder = exported(COMPLETE_MENU);
    export(&folder, &COMPLETE_MENU.replace("A 0042-1907", "B 7"));
    let sketch = folder.text("menu/menu.ino");
    assert!(sketch.contains(r#"osd_set_text(OSD_TEXT_SERIAL_TEXT, "B 7");"#));

    let changed = sketch.replace("115200", "9600");
    folder.write("menu/menu.ino", &changed);
    folder.write("menu/osd_menu.c", "stale");
    let run = folder.succeed("firmware menu.ron --sketch -o menu");
    assert!(run.stderr.contains("menu.ino stays as it is"), "{}", run.stderr);
    assert!(folder.text("menu/menu.ino") == changed && folder.text("menu/osd_menu.c") != "stale");
}

#[test]
fn no_folder_gets_a_second_sketch_or_one_of_another_purpose() {
    let folder = exported(COMPLETE_MENU);
    let sketch = folder.text("menu/menu.ino");
    folder.succeed("firmware --relay -o menu");
    assert_eq!(folder.text("menu/menu.ino"), sketch);

    fs::remove_file(folder.path("menu/menu.ino")).unwrap();
    folder.write("menu/Mine.INO", b"\xFF");
    folder.succeed("firmware --relay -o menu");
    folder.succeed("firmware menu.ron --sketch -o menu");
    assert_eq!(names_in(&folder, "menu"), ["Mine.INO", "osd_menu.c", "osd_menu.h", "osd_relay.c"]);
}

#[test]
fn a_relay_that_cannot_be_written_keeps_the_other_files_from_being_written() {
    let folder = Folder::with_cases();
    fs::create_dir(folder.path("fw")).unwrap();
    folder.write("fw/osd_relay.c", "locked");
    let mut permissions = fs::metadata(folder.path("fw/osd_relay.c")).unwrap().permissions();
    permissions.set_readonly(true);
    fs::set_permissions(folder.path("fw/osd_relay.c"), permissions).unwrap();
    for design in ["", "two-pages.ron"] {
        assert_eq!(folder.run(&format!("firmware {design} --relay --sketch -o fw")).status, 1);
        assert_eq!(names_in(&folder, "fw"), ["osd_relay.c"]);
    }
}
