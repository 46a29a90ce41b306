//! The cost of a real command. This program starts itself again as `osd-designer`, with the
//! allocator that counts.

use std::path::Path;
use std::process::{Command, ExitCode, Stdio};
use std::time::Duration;
use std::{env, fs};

use osd_designer::internals::Design;
use osd_designer::internals::design_file::{self, Relation};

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
    fn of<T>(work: impl FnOnce() -> T) -> Self {
        let mut time = Duration::ZERO;
        let peak_bytes = peak_bytes(|| time = once(work));
        Self { time, peak_bytes }
    }

    /// Of a command line that runs in `folder` and must succeed. Starting the process does not
    /// count. Beside the program's commands there are `open FILE` and `save FILE`, which do that as
    /// the window does.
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
    let mut exit_code = ExitCode::SUCCESS;
    let Cost { time, peak_bytes } = match Vec::from_iter(env::args().skip(1)).as_slice() {
        [task, file] if task == "open" => Cost::of(|| open(file)),
        [task, file] if task == "save" => {
            let design = open(file);
            let save = || design_file::save(&design, file.as_ref(), Relation::NewVersion);
            Cost::of(|| save().expect("the folder can be written"))
        }
        _ => Cost::of(|| exit_code = osd_designer::run()),
    };
    fs::write(cost_file, serde_json::json!([time, peak_bytes]).to_string())
        .expect("the folder can be written");
    Some(exit_code)
}

fn open(file: &str) -> Design {
    design_file::open(file.as_ref()).expect("the design is valid")
}
