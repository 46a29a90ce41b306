//! The cost of a real command. This program starts itself again as `osd-designer`, with the
//! allocator that counts.

use std::path::Path;
use std::process::{Command, ExitCode, Stdio};
use std::time::Duration;
use std::{env, fs};

use crate::heap::peak_bytes;
use crate::measure::once;

/// Where this is set, the arguments are a command's, and its cost goes to the file that the
/// variable names.
const COST_FILE: &str = "OSD_BENCH_COST_FILE";

#[derive(Clone, Copy)]
pub struct Cost {
    pub time: Duration,
    pub peak_bytes: usize,
}

impl Cost {
    pub fn of<T>(work: impl FnOnce() -> T) -> Self {
        let mut time = Duration::ZERO;
        let peak_bytes = peak_bytes(|| time = once(work));
        Self { time, peak_bytes }
    }

    /// Of a command line that runs in `folder` and must succeed. Starting the process does not
    /// count.
    pub fn of_command(folder: &Path, line: &str) -> Self {
        let cost_file = folder.join("cost.json");
        let mut command = Command::new(env::current_exe().expect("this program has a path"));
        command.args(line.split(' ')).current_dir(folder).env(COST_FILE, &cost_file);
        let status = command
            .stdout(Stdio::null())
            .stderr(Stdio::null())
            .status()
            .expect("this program can start");
        assert!(status.success(), "`{line}` failed");
        let cost = fs::read(cost_file).expect("the command has noted its cost");
        let (time, peak_bytes) = serde_json::from_slice(&cost).expect("the note is whole");
        Self { time, peak_bytes }
    }
}

/// The other side of [`Cost::of_command`].
pub fn run_if_asked() -> Option<ExitCode> {
    let cost_file = env::var_os(COST_FILE)?;
    let mut exit_code = ExitCode::FAILURE;
    let Cost { time, peak_bytes } = Cost::of(|| exit_code = osd_designer::run());
    fs::write(cost_file, serde_json::json!([time, peak_bytes]).to_string())
        .expect("the folder can be written");
    Some(exit_code)
}
