//! The computer's serial ports and I²C adapters, described from names alone: opening one could
//! reset what is behind it.

use std::path::Path;

use serialport::{SerialPortInfo, SerialPortType, UsbPortInfo};

use super::{Bridge, BusError, bus_pirate, firmata, linux, usb_iss};

/// A serial port or I²C adapter that the user may choose.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Port {
    pub path: String,
    /// The USB maker, product and id, as far as they are known, or the adapter's name.
    pub description: String,
    /// A hint only. Many bridges sit behind a generic serial chip, which gives none.
    pub likely_bridge: Option<Bridge>,
}

/// What a USB device says it is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct UsbId {
    pub vendor: u16,
    pub product: u16,
}

/// Lists the ports without opening any. USB ports come first, since bridges are among them, and I²C
/// adapters last.
pub fn ports() -> Result<Vec<Port>, BusError> {
    let mut found = system_ports()?;
    found.sort_by_cached_key(|port| (usb_info(port).is_none(), port.port_name.clone()));
    Ok(found
        .iter()
        .map(describe)
        .chain(linux::adapters().into_iter().map(describe_adapter))
        .collect())
}

pub(super) fn is_listed(path: &str) -> bool {
    find(path).is_some()
}

pub(super) fn usb_id(path: &str) -> Option<UsbId> {
    usb_info(&find(path)?).map(UsbId::from)
}

fn find(path: &str) -> Option<SerialPortInfo> {
    system_ports().ok()?.into_iter().find(|port| port.port_name == path)
}

fn system_ports() -> Result<Vec<SerialPortInfo>, BusError> {
    // serialport panics without this directory, which some containers lack.
    if cfg!(target_os = "linux") && Path::new("/sys/class/tty").read_dir().is_err() {
        return Ok(Vec::new());
    }
    serialport::available_ports()
        .map_err(|error| BusError::CannotListPorts { reason: error.description })
}

fn usb_info(port: &SerialPortInfo) -> Option<&UsbPortInfo> {
    match &port.port_type {
        SerialPortType::UsbPort(usb) => Some(usb),
        _ => None,
    }
}

fn describe(port: &SerialPortInfo) -> Port {
    let usb = usb_info(port);
    Port {
        path: port.port_name.clone(),
        description: usb.map(usb_description).unwrap_or_default(),
        likely_bridge: usb.and_then(|usb| likely_bridge(usb.into())),
    }
}

fn describe_adapter(adapter: linux::Adapter) -> Port {
    let likely_bridge = (!adapter.is_internal()).then_some(Bridge::Linux);
    Port { path: adapter.path, description: adapter.name, likely_bridge }
}

fn usb_description(usb: &UsbPortInfo) -> String {
    let id = format!("({:04X}:{:04X})", usb.vid, usb.pid);
    let parts = [usb.manufacturer.as_deref(), usb.product.as_deref(), Some(&id)];
    parts.into_iter().flatten().collect::<Vec<_>>().join(" ")
}

fn likely_bridge(id: UsbId) -> Option<Bridge> {
    if bus_pirate::USB_IDS.contains(&id) {
        Some(Bridge::BusPirate)
    } else if usb_iss::USB_IDS.contains(&id) {
        Some(Bridge::UsbIss)
    } else if firmata::USB_VENDORS.contains(&id.vendor) {
        Some(Bridge::Firmata)
    } else {
        None
    }
}

impl From<&UsbPortInfo> for UsbId {
    fn from(usb: &UsbPortInfo) -> Self {
        Self { vendor: usb.vid, product: usb.pid }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn usb_port(vid: u16, pid: u16, manufacturer: Option<&str>, product: Option<&str>) -> Port {
        let manufacturer = manufacturer.map(String::from);
        let product = product.map(String::from);
        let usb = UsbPortInfo { vid, pid, serial_number: None, manufacturer, product };
        describe(&SerialPortInfo {
            port_name: "COM3".into(),
            port_type: SerialPortType::UsbPort(usb),
        })
    }

    #[test]
    fn a_port_is_described_by_what_is_known_of_it() {
        assert_eq!(
            usb_port(0x2341, 0x43, Some("Arduino"), Some("Uno")).description,
            "Arduino Uno (2341:0043)"
        );
        assert_eq!(usb_port(0x1A86, 0x7523, None, None).description, "(1A86:7523)");
    }

    #[test]
    fn only_a_bridges_own_usb_id_gives_a_hint() {
        let hint = |vid, pid| usb_port(vid, pid, None, None).likely_bridge;
        assert_eq!(hint(0x04D8, 0xFB00), Some(Bridge::BusPirate));
        assert_eq!(hint(0x2341, 0x8036), Some(Bridge::Firmata));
        assert_eq!(hint(0x04D8, 0xFFEE), Some(Bridge::UsbIss));
        assert_eq!(hint(0x0403, 0x6001), None);
    }
}
