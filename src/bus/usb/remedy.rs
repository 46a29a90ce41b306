//! What to do about a USB device that the system will not open.

use nusb::ErrorKind;

use crate::util::system::System;

pub const CLOSE_OTHERS: &str =
    "Close any other program that is using it, or unplug it and plug it in again.";

pub fn remedy(kind: ErrorKind, system: System) -> &'static str {
    match (system, kind) {
        (_, ErrorKind::Disconnected) => "Check its cable and try again.",
        (System::Linux, ErrorKind::PermissionDenied) => {
            "Copy 70-osd-designer.rules, which comes with this program, to /etc/udev/rules.d, run \
             `sudo udevadm control --reload`, and plug the bridge in again."
        }
        (System::Windows, ErrorKind::Unsupported | ErrorKind::NotFound) => {
            "Give it the WinUSB driver with Zadig (zadig.akeo.ie). Programs that need its maker's \
             driver will then no longer find it."
        }
        (System::MacOs, ErrorKind::Busy | ErrorKind::PermissionDenied) => {
            "Close any other program that is using it, and remove any driver from its maker: \
             macOS needs none."
        }
        // WinUSB denies access to a device that is open already.
        _ => CLOSE_OTHERS,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_system_has_its_own_remedy() {
        assert!(remedy(ErrorKind::PermissionDenied, System::Linux).contains("/etc/udev/rules.d"));
        assert!(remedy(ErrorKind::Unsupported, System::Windows).contains("WinUSB"));
        assert!(remedy(ErrorKind::Busy, System::MacOs).contains("remove any driver"));
        assert_eq!(remedy(ErrorKind::PermissionDenied, System::Windows), CLOSE_OTHERS);
        assert_eq!(remedy(ErrorKind::Busy, System::Linux), CLOSE_OTHERS);
    }
}
