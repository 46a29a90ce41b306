//! How time and memory grow with the size of a file, and how long a whole run of the program takes.

use std::fs;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Duration;

use osd_designer::internals::{Design, design_file, samples};
use tempfile::TempDir;

use crate::commands::Cost;
use crate::inputs;
use crate::measure::{fastest, megabytes, report};

const GROWTH: usize = 10;
const MOST_COST_GROWTH: f64 = 12.0;
const ROUNDS: usize = 7;

pub fn run() {
    let pages = Inputs::new("pages", 200, |folder, count| {
        save(&samples::linked_menu(count as u32), folder);
    });
    pages.design_tasks();
    let versions = Inputs::new("pages", 200, |folder, count| {
        let mut design = samples::linked_menu(count as u32);
        write(folder, "old.ron", design_file::to_text(&design));
        // Every page gets a new place in the file, and every tenth a new name and a new time-out.
        design.pages[1..].reverse();
        for index in (0..count).step_by(10) {
            let page = design.page_mut(index);
            page.name.push_str(" renamed");
            page.timeout_seconds = Some(7);
        }
        save(&design, folder);
    });
    versions.command("diff old.ron design.ron -o out.html");
    let rows = Inputs::new("pages of rows", 200, |folder, count| {
        save(&samples::menu_of_rows(count as u32), folder);
    });
    rows.command("texts design.ron -o texts.xlsx");
    rows.command("import texts.xlsx --into design.ron -o back.ron");
    let teletext =
        Inputs::new("pages", 100, |folder, count| write(folder, "in.tti", inputs::teletext(count)));
    teletext.command("import in.tti -o design.ron");

    let glyphs =
        Inputs::new("glyphs", 2000, |folder, count| write(folder, "in.bdf", inputs::font(count)));
    glyphs.command("import in.bdf -o design.ron");
    glyphs.design_tasks();

    let log = Inputs::new("log lines", 20_000, |folder, count| {
        save(&samples::linked_menu(1), folder);
        Cost::of_command(folder, "build design.ron -o upload.i2c");
        let upload =
            fs::read_to_string(folder.join("upload.i2c")).expect("the command has written it");
        write(folder, "in.i2c", inputs::bus_log(&upload, count));
    });
    log.command("check in.i2c --chip stv9421");
    log.command("build in.i2c --chip stv9421 -o out.hex");
    log.command("import in.i2c --chip stv9421 -o design.ron");

    check_the_complete_menu();
}

/// Two folders with the same files, which are ten times as large in the second.
struct Inputs {
    unit: &'static str,
    counts: [usize; 2],
    folders: [TempDir; 2],
}

impl Inputs {
    fn new(unit: &'static str, count: usize, fill: impl Fn(&Path, usize)) -> Self {
        let counts = [count, GROWTH * count];
        let folders = counts.map(|count| {
            let folder = TempDir::new().expect("there is a place for temporary files");
            fill(folder.path(), count);
            folder
        });
        Self { unit, counts, folders }
    }

    fn design_tasks(&self) {
        self.command("open design.ron");
        self.command("save design.ron");
        self.command("check design.ron");
        self.command("build design.ron -o out.hex");
    }

    /// The two sizes take turns, so that a busy spell of the machine meets both. Each run has a
    /// process of its own: in a shared one, only the small input would fit in memory that the
    /// allocator has kept from the run before.
    fn command(&self, line: &str) {
        let task = line.split(' ').next().unwrap_or(line);
        let rounds: Vec<_> = (0..ROUNDS)
            .map(|_| self.folders.each_ref().map(|folder| Cost::of_command(folder.path(), line)))
            .collect();
        let [small, large] = [0, 1].map(|size| {
            rounds
                .iter()
                .map(|round| round[size])
                .min_by_key(|cost| cost.time)
                .expect("there were several rounds")
        });
        let time_growth = large.time.div_duration_f64(small.time);
        let memory_growth = large.peak_bytes as f64 / small.peak_bytes as f64;
        let time = format!("{:.1?} → {:.1?} ({time_growth:.1} ×)", small.time, large.time);
        let memory = format!(
            "{} → {} ({memory_growth:.1} ×)",
            megabytes(small.peak_bytes),
            megabytes(large.peak_bytes)
        );
        let what = format!("{task}, {} → {} {}", self.counts[0], self.counts[1], self.unit);
        report(
            &what,
            format!("{time:34} {memory}"),
            "12 ×",
            time_growth.max(memory_growth) <= MOST_COST_GROWTH,
        );
    }
}

fn write(folder: &Path, name: &str, text: String) {
    fs::write(folder.join(name), text).expect("the folder can be written");
}

fn save(design: &Design, folder: &Path) {
    design_file::save(design, &folder.join("design.ron"), design_file::Relation::NewVersion)
        .expect("the folder can be written");
}

fn check_the_complete_menu() {
    let time_of = |arguments: &[&str]| {
        let mut command = Command::new(env!("CARGO_BIN_EXE_osd-designer"));
        command.args(arguments).stdout(Stdio::null()).stderr(Stdio::null());
        fastest(|| assert!(command.status().is_ok_and(|status| status.success())))
    };
    let time = time_of(&["check", inputs::COMPLETE_MENU]);
    let idle_time = time_of(&["--version"]);
    report(
        "check complete-menu.ron, whole process",
        format!("{time:.1?}; --version takes {idle_time:.1?}"),
        "15 ms",
        time < Duration::from_millis(15),
    );
}
