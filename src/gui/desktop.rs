//! What the window has to arrange with the system that it runs on.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, OnceLock};
use std::time::Duration;

use eframe::egui::{Context, ViewportCommand};

use crate::util::interrupt::on_interrupt;

/// How long a window may take to close, once the program has been told to end.
const GRACE: Duration = Duration::from_secs(4);

/// Makes Ctrl+C, a closed terminal or SIGTERM close the window that is put into the result, and set
/// `is_interrupted`. Closing ends any upload cleanly, and writes the recovery copy.
pub fn close_on_interrupt(is_interrupted: Arc<AtomicBool>) -> Arc<OnceLock<Context>> {
    let window = Arc::new(OnceLock::<Context>::new());
    let to_close = window.clone();
    let handler = move || {
        is_interrupted.store(true, Ordering::Relaxed);
        if let Some(ctx) = to_close.get() {
            ctx.send_viewport_cmd(ViewportCommand::Close);
            std::thread::sleep(GRACE);
        }
        std::process::exit(1);
    };
    if let Err(error) = on_interrupt(handler) {
        tracing::warn!("A signal will end the window at once: {error}");
    }
    window
}

/// Leaves out the menu that a Mac gives every program. That would take ⌘Q and end the program
/// without a question about unsaved work, and take ⌘H from the window's own menus.
pub fn without_system_menu() -> Option<eframe::EventLoopBuilderHook> {
    #[cfg(target_os = "macos")]
    return Some(Box::new(|builder| {
        winit::platform::macos::EventLoopBuilderExtMacOS::with_default_menu(builder, false);
    }));
    #[cfg(not(target_os = "macos"))]
    None
}
