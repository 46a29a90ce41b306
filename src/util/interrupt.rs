//! Being asked to end: by Ctrl+C, by a closed terminal, or by the system.

use std::io;

/// Makes each such request call `handler` on another thread, instead of killing the program. It
/// can be set once.
#[cfg(unix)]
pub fn on_interrupt(handler: impl Fn() + Send + Sync + 'static) -> io::Result<()> {
    // SAFETY: ignoring a signal runs no code.
    let ignore_hang_up = || unsafe { libc::signal(libc::SIGHUP, libc::SIG_IGN) };
    // Under `nohup`, a closed terminal must go on meaning nothing.
    let was_ignored = ignore_hang_up() == libc::SIG_IGN;
    ctrlc::set_handler(handler).map_err(io::Error::other)?;
    if was_ignored {
        ignore_hang_up();
    }
    Ok(())
}

/// Makes each such request call `handler` on another thread, instead of killing the program. It
/// can be set once.
#[cfg(windows)]
pub fn on_interrupt(handler: impl Fn() + Send + Sync + 'static) -> io::Result<()> {
    use std::sync::OnceLock;

    use windows_sys::Win32::System::Console::{
        CTRL_BREAK_EVENT, CTRL_C_EVENT, SetConsoleCtrlHandler,
    };
    use windows_sys::core::BOOL;

    static HANDLER: OnceLock<Box<dyn Fn() + Send + Sync>> = OnceLock::new();

    extern "system" fn on_event(event: u32) -> BOOL {
        if let Some(handler) = HANDLER.get() {
            handler();
        }
        // When the console closes, Windows ends the program as soon as this returns, and after five
        // seconds if it does not. So this leaves the ending to the main thread, as `ctrlc` does not.
        while ![CTRL_C_EVENT, CTRL_BREAK_EVENT].contains(&event) {
            std::thread::park();
        }
        true.into()
    }

    HANDLER.set(Box::new(handler)).map_err(|_| io::Error::other("Ctrl+C has a handler already"))?;
    // SAFETY: `on_event` has the signature that Windows calls, and lasts as long as the program.
    match unsafe { SetConsoleCtrlHandler(Some(on_event), true.into()) } {
        0 => Err(io::Error::last_os_error()),
        _ => Ok(()),
    }
}
