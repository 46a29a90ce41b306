//! Where the program's log goes: to stderr with `--verbose`, and to a file while the window is
//! open.
//!
//! Log at `info` what is read, compiled, sent and received, and at `trace` the bytes themselves.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::Mutex;

use tracing::level_filters::LevelFilter;
use tracing_subscriber::filter::Targets;
use tracing_subscriber::fmt::{self, time};
use tracing_subscriber::layer::{Layer, SubscriberExt};

const FILE_NAME: &str = "osd-designer.log";
const OLDER_FILE_NAME: &str = "osd-designer.old.log";
/// A log that has reached this size takes the place of the older one, and a new log starts.
const LARGEST_FILE_BYTES: u64 = 512 << 10;

/// Starts the log. `verbosity` is how often `--verbose` was given. With a `folder`, the log is also
/// kept in a file there, and a panic leaves its message in that file.
pub fn start(verbosity: u8, folder: Option<&Path>) {
    let own_events = |level| Targets::new().with_target(env!("CARGO_CRATE_NAME"), level);
    let stderr_level = match verbosity {
        0 => LevelFilter::OFF,
        1 => LevelFilter::INFO,
        _ => LevelFilter::TRACE,
    };
    let to_stderr = fmt::layer()
        .with_writer(io::stderr)
        .log_internal_errors(false)
        .with_timer(time::uptime())
        .with_level(false)
        .with_target(false)
        .with_filter(own_events(stderr_level));
    let to_file = folder.map(|folder| {
        fmt::layer()
            .with_writer(Mutex::new(LogFile { folder: folder.to_owned() }))
            .log_internal_errors(false)
            .with_target(false)
            .with_filter(own_events(LevelFilter::INFO))
    });
    let subscriber = tracing_subscriber::registry().with(to_stderr).with(to_file);
    // This fails only in a program that calls us and has a log of its own, which then gets ours.
    _ = tracing::subscriber::set_global_default(subscriber);
    if folder.is_some() {
        log_panics();
    }
}

fn log_panics() {
    let usual_hook = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |panic| {
        tracing::error!("{panic}");
        usual_hook(panic);
    }));
}

/// The last `count` lines of the log that is kept in `folder`. They may be from an earlier run.
pub fn last_lines(folder: &Path, count: usize) -> String {
    let bytes = [OLDER_FILE_NAME, FILE_NAME].map(|name| fs::read(folder.join(name)));
    let bytes = bytes.map(Result::unwrap_or_default).concat();
    let text = String::from_utf8_lossy(&bytes);
    let lines: Vec<_> = text.lines().collect();
    lines[lines.len().saturating_sub(count)..].join("\n")
}

/// A log of bounded size. It is opened anew for each entry, so that several windows can share it.
struct LogFile {
    folder: PathBuf,
}

impl Write for LogFile {
    fn write(&mut self, entry: &[u8]) -> io::Result<usize> {
        const LONGEST_ENTRY_BYTES: usize = 4 << 10;
        let path = self.folder.join(FILE_NAME);
        match fs::metadata(&path) {
            Ok(file) if file.len() < LARGEST_FILE_BYTES => {}
            Ok(_) => fs::rename(&path, self.folder.join(OLDER_FILE_NAME))?,
            Err(_) => fs::create_dir_all(&self.folder)?,
        }
        let mut file = File::options().create(true).append(true).open(path)?;
        match entry.get(..LONGEST_ENTRY_BYTES) {
            Some(start) => file.write_all(&[start, "…\n".as_bytes()].concat())?,
            None => file.write_all(entry)?,
        }
        Ok(entry.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_log_stays_bounded_and_keeps_its_newest_lines() {
        let folder = tempfile::tempdir().unwrap();
        let mut log = LogFile { folder: folder.path().join("new") };
        for number in 0..3_000 {
            log.write_all(format!("{number:999}\n").as_bytes()).unwrap();
        }
        let sizes =
            log.folder.read_dir().unwrap().map(|file| file.unwrap().metadata().unwrap().len());
        assert!(sizes.sum::<u64>() < 2 * (LARGEST_FILE_BYTES + 1_000));
        let last = last_lines(&log.folder, 500);
        let numbers: Vec<usize> = last.lines().map(|line| line.trim().parse().unwrap()).collect();
        assert_eq!(numbers, Vec::from_iter(2_500..3_000));
    }

    #[test]
    fn a_panic_leaves_its_message_in_the_file() {
        let folder = tempfile::tempdir().unwrap();
        start(0, Some(folder.path()));
        std::thread::spawn(|| panic!("the cause")).join().unwrap_err();
        assert!(last_lines(folder.path(), usize::MAX).contains("the cause"));
    }
}
