//! What differs between Linux, macOS and Windows.

use crate::Folder;

#[cfg(unix)]
mod signals {
    use std::io::{BufRead, BufReader};
    use std::process::{Child, Command, Stdio};

    use crate::Folder;

    /// An upload that stays to watch its file, once it has sent that for the first time.
    fn watching(folder: &Folder, before: &str) -> (Child, impl Iterator<Item = String> + use<>) {
        let line = format!("{before} exec \"$0\" upload two-pages.ron --bridge virtual --watch");
        let mut upload = Command::new("sh")
            .args(["-c", &line, env!("CARGO_BIN_EXE_osd-designer")])
            .current_dir(folder.path(""))
            .stdout(Stdio::piped())
            .spawn()
            .unwrap();
        let mut said = BufReader::new(upload.stdout.take().unwrap()).lines().map(Result::unwrap);
        assert!(said.next().unwrap().contains("verified"));
        (upload, said)
    }

    fn send(signal: &str, to: &Child) {
        let kill = Command::new("sh").args(["-c", &format!("kill -{signal} {}", to.id())]).status();
        assert!(kill.unwrap().success());
    }

    #[test]
    fn a_closed_terminal_and_sigterm_end_an_upload_as_ctrl_c_does() {
        let folder = Folder::with_cases();
        let is_under_nohup =
            folder.execute(Command::new("sh").args(["-c", "kill -HUP $$"])).status == 0;
        for signal in
            ["INT", "TERM", "HUP"].into_iter().filter(|&own| own != "HUP" || !is_under_nohup)
        {
            let (mut upload, _said) = watching(&folder, "");
            send(signal, &upload);
            assert_eq!(upload.wait().unwrap().code(), Some(0), "{signal}");
        }
    }

    #[test]
    fn under_nohup_an_upload_outlives_its_terminal() {
        let folder = Folder::with_cases();
        let (mut upload, mut said) = watching(&folder, "trap '' HUP;");
        send("HUP", &upload);
        folder.write("new.ron", folder.text("two-pages.ron").replace("FIRST", "EDITED FIRST"));
        std::fs::rename(folder.path("new.ron"), folder.path("two-pages.ron")).unwrap();
        assert!(said.next().is_some_and(|line| line.contains("sent")));
        send("TERM", &upload);
        upload.wait().unwrap();
    }
}

#[test]
fn a_missing_port_is_named_as_the_system_names_it() {
    let (typed, named) =
        if cfg!(windows) { (r"\\.\com99", "COM99") } else { ("/dev/no", "/dev/no") };
    let run = Folder::new().run(&format!("test --chip stv9421 --bridge firmata --port {typed}"));
    assert!(run.status == 1 && run.stderr.contains(&format!("no port {named}.")), "{}", run.stderr);
}

#[cfg(windows)]
#[test]
fn wildcards_are_expanded_where_the_shell_leaves_them() {
    let run = Folder::new().succeed("check examples/tv-*.ron --json");
    assert!(["tv-stv2110b", "tv-tea5040"].iter().all(|name| run.stdout.contains(name)));
}

#[cfg(windows)]
#[test]
fn a_script_writes_no_shot_to_a_device() {
    let folder = Folder::new();
    folder.write("a.keys", "shot CON.txt");
    let run = folder.run("play examples/scaler.ron --script a.keys");
    assert!(run.status == 1 && run.stderr.contains("CON_.txt"), "{}", run.stderr);
}

#[cfg(all(windows, feature = "gui"))]
#[test]
fn one_program_has_a_console_and_the_other_none_and_both_have_their_resources() {
    const WINDOWED: u8 = 2;
    const CONSOLE: u8 = 3;
    let programs = [
        (env!("CARGO_BIN_EXE_osd-designer"), CONSOLE),
        (env!("CARGO_BIN_EXE_osd-designer-window"), WINDOWED),
    ];
    let version = "ProductVersion".encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>();
    let icon = include_bytes!("../../assets/windows/icon.ico");
    for (path, subsystem) in programs {
        let program = std::fs::read(path).unwrap();
        let header = u32::from_le_bytes(program[0x3C..0x40].try_into().unwrap()) as usize;
        assert_eq!(program[header + 92], subsystem, "{path}");
        for resource in [b"PerMonitorV2", &version[..], &icon[icon.len() - 1500..]] {
            assert!(memchr::memmem::find(&program, resource).is_some(), "{path}");
        }
    }
}
