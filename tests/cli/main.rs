//! The program, run as scripts run it.

mod basics;
mod calibration;
mod captures;
mod diff;
mod docs;
mod firmware;
mod fonts;
mod imports;
mod map;
mod menus;
mod modes;
mod monitor;
mod on_a_board;
mod other_files;
mod outside_programs;
mod pinned;
mod problems;
mod scripts;
mod systems;
mod texts;
mod tv;
mod writes;

use std::path::{Path, PathBuf};
use std::process::Command;

/// An empty folder to run the program in, with a copy of the examples.
pub struct Folder(tempfile::TempDir);

pub struct Run {
    pub status: i32,
    pub stdout: String,
    pub stderr: String,
}

impl Run {
    fn json(&self) -> serde_json::Value {
        serde_json::from_str(&self.stdout).expect("stdout is one JSON object")
    }
}

impl Folder {
    fn new() -> Self {
        Self::with_copy_of("examples", "examples")
    }

    /// A folder with a copy of `tests/frozen`, as `frozen`, in place of the examples.
    fn with_frozen_designs() -> Self {
        Self::with_copy_of("tests/frozen", "frozen")
    }

    /// A folder with the files of `tests/cases` at its top.
    fn with_cases() -> Self {
        Self::with_copy_of("tests/cases", "")
    }

    fn with_copy_of(source: &str, name: &str) -> Self {
        let folder = Self(tempfile::tempdir().unwrap());
        std::fs::create_dir_all(folder.path(name)).unwrap();
        for file in Path::new(env!("CARGO_MANIFEST_DIR")).join(source).read_dir().unwrap().flatten()
        {
            std::fs::copy(file.path(), folder.path(name).join(file.file_name())).unwrap();
        }
        folder
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        std::fs::write(self.path(name), content).unwrap();
    }

    fn read(&self, name: &str) -> Vec<u8> {
        std::fs::read(self.path(name)).unwrap()
    }

    fn text(&self, name: &str) -> String {
        String::from_utf8(self.read(name)).unwrap()
    }

    fn execute(&self, command: &mut Command) -> Run {
        let output = command
            .current_dir(self.0.path())
            .output()
            .unwrap_or_else(|error| panic!("cannot run {command:?}: {error}"));
        let [stdout, stderr] = [output.stdout, output.stderr]
            .map(|bytes| String::from_utf8_lossy(&bytes).into_owned());
        Run { status: output.status.code().unwrap_or(-1), stdout, stderr }
    }

    /// `arguments` are split at spaces.
    fn run(&self, arguments: &str) -> Run {
        self.execute(
            Command::new(env!("CARGO_BIN_EXE_osd-designer")).args(arguments.split_whitespace()),
        )
    }

    #[track_caller]
    fn succeed(&self, arguments: &str) -> Run {
        let run = self.run(arguments);
        assert_eq!(run.status, 0, "{arguments}: {}{}", run.stdout, run.stderr);
        run
    }

    /// Runs another program, which must succeed.
    #[track_caller]
    fn tool(&self, line: &str) -> Run {
        let words: Vec<_> = line.split_whitespace().collect();
        let run = self.execute(Command::new(words[0]).args(&words[1..]));
        assert_eq!(run.status, 0, "{line}: {}{}", run.stdout, run.stderr);
        run
    }

    /// The chip's raster for a file and its flags, as a PNG file's bytes.
    #[track_caller]
    fn raster(&self, input: &str) -> Vec<u8> {
        self.succeed(&format!("render {input} --raw -o raster.png"));
        self.read("raster.png")
    }
}
