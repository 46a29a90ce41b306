//! The computer's serial ports and other devices that may be bridges, described from names alone:
//! opening one could reset what is behind it.

use serialport::{SerialPortInfo, UsbPortInfo};
use strum::VariantArray;

use super::serial::{system_ports, usb_info};
use super::spec::{ListedDevice, PortKind};
use super::{Bridge, BusError, UsbId};

/// What stands in place of an empty list.
pub const NO_PORTS: &str = "There are no serial ports and no USB bridges. Plug the bridge in.";

/// A serial port or other device that the user may choose.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Port {
    pub path: String,
    /// The USB maker, product and id, as far as they are known, or the device's name.
    pub description: String,
    /// The bridge that the port probably leads to. Many bridges sit behind a generic serial chip,
    /// which gives no hint.
    pub likely_bridge: Option<Bridge>,
}

/// Lists the ports without opening any. USB serial ports come first, since bridges are among them,
/// and the devices that are not serial ports last.
pub fn ports() -> Result<Vec<Port>, BusError> {
    let mut serial_ports = system_ports()?;
    serial_ports
        .sort_by_cached_key(|port| (usb_info(port).is_none(), in_natural_order(&port.port_name)));
    let mut ports: Vec<_> = serial_ports.iter().map(describe).collect();
    for &bridge in Bridge::VARIANTS {
        if let PortKind::ListedBy(list) | PortKind::Usb(list) = bridge.spec().ports {
            ports.extend(list().into_iter().map(|device| describe_device(device, bridge)));
        }
    }
    Ok(ports)
}

/// A key by which COM2 comes before COM10.
fn in_natural_order(name: &str) -> (String, u64) {
    let stem = name.trim_end_matches(|letter: char| letter.is_ascii_digit());
    (stem.into(), name[stem.len()..].parse().unwrap_or(0))
}

fn describe(port: &SerialPortInfo) -> Port {
    let usb = usb_info(port);
    Port {
        path: port.port_name.clone(),
        description: usb.map(usb_description).unwrap_or_default(),
        likely_bridge: usb.and_then(|usb| likely_bridge(usb.into())),
    }
}

fn describe_device(device: ListedDevice, bridge: Bridge) -> Port {
    let ListedDevice { path, description, is_usable } = device;
    Port { path, description, likely_bridge: is_usable.then_some(bridge) }
}

fn usb_description(usb: &UsbPortInfo) -> String {
    let id = format!("({:04X}:{:04X})", usb.vid, usb.pid);
    let parts = [usb.manufacturer.as_deref(), usb.product.as_deref(), Some(&id)];
    parts.into_iter().flatten().collect::<Vec<_>>().join(" ")
}

fn likely_bridge(id: UsbId) -> Option<Bridge> {
    let has_id = |bridge: &Bridge| bridge.spec().usb_ids.iter().any(|ids| ids.includes(id));
    Bridge::VARIANTS.iter().copied().find(has_id)
}

#[cfg(test)]
mod tests {
    use serialport::SerialPortType;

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
        assert_eq!(hint(0x2E8A, 0x0005), Some(Bridge::Pico));
        assert_eq!(hint(0x1209, 0x7331), Some(Bridge::BusPirate5));
        assert_eq!(hint(0x0403, 0x6001), None);
    }
}
