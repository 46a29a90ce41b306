//! Starts the `osd-designer` beside it without a console, for Windows' desktop and Start menu.
//!
//! A program for Windows either has a console or has none, and the commands need one. This one
//! leaves the library out, so that a download does not hold everything twice.

#![windows_subsystem = "windows"]

use std::process::{Command, ExitCode, Stdio};
use std::{env, io};

fn main() -> ExitCode {
    let Err(failure) = run() else { return ExitCode::SUCCESS };
    tell(&failure);
    ExitCode::FAILURE
}

/// Runs the program to its end. The error is what it said, or why it could not be started.
fn run() -> Result<(), String> {
    let name = format!("osd-designer{}", env::consts::EXE_SUFFIX);
    let start = || -> io::Result<_> {
        let mut command = Command::new(env::current_exe()?.with_file_name(&name));
        #[cfg(windows)]
        std::os::windows::process::CommandExt::creation_flags(
            &mut command,
            windows_sys::Win32::System::Threading::DETACHED_PROCESS,
        );
        command.args(env::args_os().skip(1)).stdin(Stdio::null()).output()
    };
    let output = start().map_err(|error| {
        format!("{name} could not be started ({error}). Unpack both programs into one folder.")
    })?;
    match String::from_utf8_lossy(&output.stderr).trim() {
        _ if output.status.success() => Ok(()),
        "" => Err(format!("{name} has ended unexpectedly ({}).", output.status)),
        said => Err(said.into()),
    }
}

#[cfg(windows)]
fn tell(failure: &str) {
    use windows_sys::Win32::UI::WindowsAndMessaging::{MB_ICONERROR, MessageBoxW};
    let [text, title] =
        [failure, "osd-designer"].map(|own| Vec::from_iter(own.encode_utf16().chain([0])));
    // SAFETY: both texts end in a zero, and outlive the call.
    unsafe { MessageBoxW(std::ptr::null_mut(), text.as_ptr(), title.as_ptr(), MB_ICONERROR) };
}

#[cfg(not(windows))]
fn tell(failure: &str) {
    eprintln!("{failure}");
}
