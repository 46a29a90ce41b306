//! Waiting for a file that another program holds. On Windows, virus scanners, indexers and cloud
//! folders open each file that changes, and nobody can replace it meanwhile.

use std::io;
use std::time::Duration;

use super::system::System;

/// The waits between tries. They come to about two seconds.
const WAITS_MILLIS: [u64; 9] = [5, 10, 20, 50, 100, 200, 400, 600, 600];
/// Windows' "access is denied", "sharing violation" and "lock violation".
const BUSY_ON_WINDOWS: [i32; 3] = [5, 32, 33];

/// Does `step`, and again for a while if it fails because its file is held.
pub fn patiently<T>(step: impl FnMut() -> io::Result<T>) -> io::Result<T> {
    on(System::CURRENT, std::thread::sleep, step)
}

fn on<T>(
    system: System,
    mut wait: impl FnMut(Duration),
    mut step: impl FnMut() -> io::Result<T>,
) -> io::Result<T> {
    let is_busy = |error: &io::Error| {
        system == System::Windows
            && error.raw_os_error().is_some_and(|code| BUSY_ON_WINDOWS.contains(&code))
    };
    let mut waits = WAITS_MILLIS.into_iter().map(Duration::from_millis);
    loop {
        match (step(), waits.next()) {
            (Err(error), Some(duration)) if is_busy(&error) => wait(duration),
            (Err(error), None) if is_busy(&error) => {
                let advice = "Close any program that has the file open";
                return Err(io::Error::new(error.kind(), format!("{error}. {advice}")));
            }
            (result, _) => return result,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The outcome of a step that fails `failures` times with `code`, and the time that it took.
    fn outcome(system: System, code: i32, mut failures: usize) -> (Result<(), String>, u128) {
        let mut waited = Duration::ZERO;
        let step = || {
            let has_failed = failures > 0;
            failures = failures.saturating_sub(1);
            if has_failed { Err(io::Error::from_raw_os_error(code)) } else { Ok(()) }
        };
        let result = on(system, |duration| waited += duration, step);
        (result.map_err(|error| error.to_string()), waited.as_millis())
    }

    #[test]
    fn only_a_held_file_on_windows_is_waited_for_and_not_for_ever() {
        assert_eq!(outcome(System::Windows, 32, 3), (Ok(()), 35));
        let (result, waited) = outcome(System::Windows, 32, 100);
        assert!(result.unwrap_err().contains("Close any program") && waited == 1985);
        for (system, code) in [(System::Windows, 2), (System::Linux, 32)] {
            assert!(matches!(outcome(system, code, 1), (Err(_), 0)));
        }
    }

    #[cfg(windows)]
    #[test]
    fn a_save_outlasts_a_scanner() {
        use std::os::windows::fs::OpenOptionsExt;
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("menu.ron");
        std::fs::write(&path, "old").unwrap();
        let scanner = std::fs::File::options().read(true).share_mode(0).open(&path).unwrap();
        assert!(std::fs::write(&path, "refused").is_err());
        std::thread::spawn(move || {
            std::thread::sleep(Duration::from_millis(100));
            drop(scanner);
        });
        crate::util::backup::write(&path, b"new").unwrap();
        assert_eq!(std::fs::read(&path).unwrap(), b"new");
    }
}
