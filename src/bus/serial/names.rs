//! The several names that a system has for one serial port.

use crate::util::system::System;

/// The name under which `system` lists the port that a user has named.
pub fn listed_name(system: System, typed: &str) -> String {
    let name = match system {
        System::Windows => com_number(typed).map(|number| format!("COM{number}")),
        // The twin that starts with `tty.` is for calls that come in, and waits for a carrier.
        System::MacOs => typed.strip_prefix("/dev/tty.").map(|rest| format!("/dev/cu.{rest}")),
        System::Linux => None,
    };
    name.unwrap_or_else(|| typed.into())
}

/// The number in one of Windows' names for a port: `com3`, `COM3:` or `\\.\COM10`.
pub fn com_number(name: &str) -> Option<u16> {
    let name = name.trim().to_ascii_uppercase().replace('/', r"\");
    let digits = name.trim_start_matches(r"\\.\").strip_prefix("COM")?.trim_end_matches(':');
    digits.parse().ok().filter(|_| digits.bytes().all(|digit| digit.is_ascii_digit()))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_way_of_naming_a_port_gives_its_listed_name() {
        let cases = [
            (System::Windows, "com3", "COM3"),
            (System::Windows, "COM3:", "COM3"),
            (System::Windows, "COM10", "COM10"),
            (System::Windows, r"\\.\COM10", "COM10"),
            (System::Windows, "//./com10", "COM10"),
            (System::Windows, "command.i2c", "command.i2c"),
            (System::MacOs, "/dev/tty.usbmodem1", "/dev/cu.usbmodem1"),
            (System::MacOs, "/dev/ttys003", "/dev/ttys003"),
            (System::Linux, "com3", "com3"),
        ];
        for (system, typed, listed) in cases {
            assert_eq!(listed_name(system, typed), listed);
        }
    }
}
