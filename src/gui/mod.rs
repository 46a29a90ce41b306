//! The window. Each folder imports only from those before it:
//!
//! - `state`: the document, the view, the board and the other parts of what the window knows;
//! - `widgets`: small controls, and the theme;
//! - `family`: whatever differs between the chip families;
//! - `dialogs` and `panels`: each is given only the parts of the state that it uses;
//! - `app`: owns the parts, runs a frame, and performs actions;
//! - `desktop`: what is arranged with the system before the window opens;
//! - `monitor_window`: the small window of the `monitor` command, which has no design.

mod app;
mod desktop;
mod dialogs;
mod family;
mod monitor_window;
mod panels;
mod state;
mod widgets;

#[cfg(test)]
mod tests;

use std::path::PathBuf;
use std::sync::{Arc, OnceLock};

use anyhow::anyhow;
use app::stored;
pub use app::{App, Host};
use eframe::egui::{Context, ViewportBuilder};
pub use state::{Derived, Notices, Preferences, ViewState};

use monitor_window::MonitorWindow;

use crate::monitor::{Rig, Source};
use crate::util::system::{self, System};
use crate::video::Backdrop;

const APP_ID: &str = "osd-designer";

/// The folder for what outlives the window: its preferences, its log and the recovery copies.
pub fn data_folder() -> Option<PathBuf> {
    eframe::storage_dir(APP_ID)
}

/// Opens the window on `file`, or else on the last design, and returns once it is closed.
pub fn run(file: Option<PathBuf>) -> anyhow::Result<()> {
    let (options, launch) = Launch::prepare(data_folder());
    open(options, |creation| {
        let app = launch.into_app(creation, file);
        // Only now, so that a failure to open the window can still be read.
        system::close_own_console();
        app
    })
}

/// The start of the main window, in two steps: eframe opens the system's window between them.
pub struct Launch {
    host: Host,
    /// The window that a signal closes, once there is one.
    window: Arc<OnceLock<Context>>,
}

impl Launch {
    /// Does all that needs no window, and says what window to open.
    pub fn prepare(data_folder: Option<PathBuf>) -> (eframe::NativeOptions, Self) {
        let options = eframe::NativeOptions {
            viewport: viewport([1440.0, 880.0]).with_min_inner_size(app::LEAST_WINDOW),
            window_builder: Some(Box::new(stored::confine)),
            event_loop_builder: desktop::without_system_menu(),
            ..Default::default()
        };
        let host = Host { has_file_dialogs: true, data_folder, ..Host::default() };
        let window = desktop::close_on_interrupt(host.is_interrupted.clone());
        if let Some(Err(error)) = host.data_folder.as_deref().map(stored::mend) {
            tracing::warn!("{error}");
        }
        (options, Self { host, window })
    }

    /// Makes the app, on `file` or else on the last design.
    pub fn into_app(self, creation: &eframe::CreationContext, file: Option<PathBuf>) -> App {
        self.window.get_or_init(|| creation.egui_ctx.clone());
        let is_homeless = self.host.data_folder.is_none();
        let mut app = App::new(creation, self.host, file);
        if is_homeless {
            app.warn_of_no_data_folder();
        }
        app
    }
}

/// Opens a window on what a running firmware draws, and returns once it is closed.
pub fn run_monitor(source: Source, rig: Rig, backdrop: Backdrop) -> anyhow::Result<()> {
    let viewport = viewport([900.0, 860.0]).with_title(format!("{} — monitor", source.name()));
    // What egui remembers must not replace the main window's preferences.
    let persistence_path = data_folder().map(|folder| folder.join("monitor.ron"));
    let options = eframe::NativeOptions {
        viewport,
        persistence_path,
        persist_window: false,
        ..Default::default()
    };
    open(options, |creation| MonitorWindow::new(&creation.egui_ctx, source, rig, backdrop))
}

fn viewport(size: [f32; 2]) -> ViewportBuilder {
    let icon = eframe::icon_data::from_png_bytes(include_bytes!("../../assets/icon.png"))
        .expect("the icon is a PNG file");
    ViewportBuilder::default().with_app_id(APP_ID).with_inner_size(size).with_icon(icon)
}

fn open<A: eframe::App + 'static>(
    options: eframe::NativeOptions,
    make: impl FnOnce(&eframe::CreationContext) -> A,
) -> anyhow::Result<()> {
    let result =
        eframe::run_native(APP_ID, options, Box::new(|creation| Ok(Box::new(make(creation)))));
    result.map_err(|error| {
        let need = match System::CURRENT {
            System::Linux | System::MacOs => "a display with OpenGL",
            System::Windows => "OpenGL 2, which comes with the graphics card maker's driver",
        };
        anyhow!(
            "the window could not be opened. It needs {need}. The commands work without that: \
             see `osd-designer --help`.\nCause: {error}"
        )
    })
}
