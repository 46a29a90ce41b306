//! What a maintainer needs to know about the program that showed a bug.

use std::env::{self, consts};
use std::path::Path;

use crate::bus;
use crate::util::log;

const LOG_LINES: usize = 60;

/// The version, the system, the bridge, and the end of the log that is kept in `data_folder`.
pub fn details(settings: &bus::Settings, data_folder: Option<&Path>) -> String {
    let mut system = vec![consts::OS, consts::ARCH];
    system.extend(display_server());
    let has_port = settings.bridge.has_port() && !settings.port.is_empty();
    let log = data_folder.map(|folder| log::last_lines(folder, LOG_LINES)).unwrap_or_default();
    [
        concat!("osd-designer ", env!("CARGO_PKG_VERSION")).into(),
        format!("System: {}", system.join(", ")),
        format!("Bridge: {}", settings.bridge.label()),
        format!("Port: {}", if has_port { &settings.port } else { "none" }),
        format!("Log:\n{}\n", if log.is_empty() { "(empty)" } else { &log }),
    ]
    .join("\n")
}

/// The display server, on systems that have a choice. The window prefers Wayland where both run.
fn display_server() -> Option<&'static str> {
    if cfg!(any(windows, target_os = "macos")) {
        return None;
    }
    let is_set = |variable| env::var_os(variable).is_some_and(|value| !value.is_empty());
    let servers = [("WAYLAND_DISPLAY", "Wayland"), ("DISPLAY", "X11")];
    servers.into_iter().find(|&(variable, _)| is_set(variable)).map(|(_, name)| name)
}
