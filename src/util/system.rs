//! The operating system, as a value, so that what differs can be tested on any of them.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum System {
    /// Linux, or another Unix that is like it.
    Linux,
    MacOs,
    Windows,
}

impl System {
    pub const CURRENT: Self = if cfg!(windows) {
        Self::Windows
    } else if cfg!(target_os = "macos") {
        Self::MacOs
    } else {
        Self::Linux
    };
}

/// Closes the console that Windows opened for this program alone, as after a double click. A
/// terminal that the program was started from stays.
pub fn close_own_console() {
    #[cfg(windows)]
    {
        use windows_sys::Win32::System::Console::{FreeConsole, GetConsoleProcessList};
        let mut processes = [0; 2];
        // SAFETY: the list is as long as it is said to be, and nothing holds the console's handles.
        unsafe {
            if GetConsoleProcessList(processes.as_mut_ptr(), processes.len() as u32) == 1 {
                FreeConsole();
            }
        }
    }
}
