//! From the start of the process to the first picture. This program starts itself again, and there
//! does what the window does, short of the calls to the desktop and the graphics driver.

use std::io::{BufRead, BufReader};
use std::path::{Path, PathBuf};
use std::process::{Command, ExitCode, Stdio};
use std::sync::Arc;
use std::time::{Duration, Instant};
use std::{env, fs};

use eframe::App as _;
use eframe::egui::epaint::Primitive;
use eframe::egui::{ClippedPrimitive, Context, TextureId};
use egui_system_font_provider::SystemFontProvider;
use osd_designer::internals::{Launch, start_log};

use crate::inputs::COMPLETE_MENU;
use crate::measure::{Spread, report};
use crate::window::{self, Stored, Window};

/// Where this is set, the program starts as the window, with the data folder that it names.
const DATA_FOLDER: &str = "OSD_BENCH_DATA_FOLDER";
/// The line that the started program prints once it has its picture.
const PICTURE_IS_DRAWN: &str = "drawn";
const STARTS: usize = 15;
const MOST_FRAMES: usize = 100;
const TARGET: Duration = Duration::from_millis(150);

pub fn run() {
    // Each start but the first finds the preferences and the log that the one before it left.
    let data_folder = tempfile::tempdir().expect("a folder can be made");
    let times = Spread::of((0..STARTS).map(|_| time_to_picture(data_folder.path())));
    let what = "Start to the first picture of complete-menu.ron";
    report(what, times.summary(), &format!("{TARGET:?}"), times.median() < TARGET);
}

fn time_to_picture(data_folder: &Path) -> Duration {
    let mut command = Command::new(env::current_exe().expect("this program has a path"));
    command.env(DATA_FOLDER, data_folder).stdout(Stdio::piped());
    let start = Instant::now();
    let mut child = command.spawn().expect("this program can start");
    let line = BufReader::new(child.stdout.take().expect("it is piped")).lines().next();
    let time = start.elapsed();
    assert!(child.wait().is_ok_and(|status| status.success()), "the window failed");
    assert_eq!(line.and_then(Result::ok).as_deref(), Some(PICTURE_IS_DRAWN));
    time
}

/// The other side of [`time_to_picture`].
pub fn run_if_asked() -> Option<ExitCode> {
    let data_folder = PathBuf::from(env::var_os(DATA_FOLDER)?);
    start_log(0, Some(&data_folder));
    let (_, launch) = Launch::prepare(Some(data_folder.clone()));

    // eframe's own part, which cannot be called without a display.
    let storage_file = data_folder.join("app.ron");
    let text = fs::read_to_string(&storage_file).unwrap_or_default();
    let mut storage = Stored(ron::from_str(&text).unwrap_or_default());
    let ctx = Context::default();
    ctx.memory_mut(|memory| *memory = eframe::get_value(&storage, "egui").unwrap_or_default());
    ctx.add_font_provider(Arc::new(SystemFontProvider::new()));

    let file = Some(COMPLETE_MENU.into());
    let mut window = Window::new(ctx, &storage, |creation| launch.into_app(creation, file));
    let has_picture = (0..MOST_FRAMES).any(|_| has_canvas_picture(&window.draw(Vec::new())));
    assert!(has_picture, "the canvas stays empty");
    println!("{PICTURE_IS_DRAWN}");

    window.app.save(&mut storage);
    window.ctx.memory(|memory| eframe::set_value(&mut storage, "egui", memory));
    let text = ron::to_string(&storage.0).expect("text can be written");
    fs::write(storage_file, text).expect("the folder can be written");
    Some(ExitCode::SUCCESS)
}

/// Whether the backdrop and the menu over it are both drawn, far larger than any thumbnail.
fn has_canvas_picture(frame: &[ClippedPrimitive]) -> bool {
    let is_large_picture = |clipped: &&ClippedPrimitive| {
        matches!(&clipped.primitive, Primitive::Mesh(mesh)
            if mesh.texture_id != TextureId::default()
                && mesh.calc_bounds().width() > window::SIZE.x / 3.0)
    };
    frame.iter().filter(is_large_picture).count() >= 2
}
