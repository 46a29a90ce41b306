//! What the operating system says about its serial ports, without opening any.

use std::path::Path;

use serialport::{SerialPortInfo, SerialPortType, UsbPortInfo};

use super::names::listed_name;
use crate::bus::{BusError, UsbId};
use crate::util::system::System;

pub fn system_ports() -> Result<Vec<SerialPortInfo>, BusError> {
    // serialport panics without this directory, which some containers lack.
    if cfg!(target_os = "linux") && Path::new("/sys/class/tty").read_dir().is_err() {
        return Ok(Vec::new());
    }
    let mut ports = serialport::available_ports()
        .map_err(|error| BusError::CannotListPorts { reason: error.description })?;
    // A Mac has each port under two names.
    ports.retain(|port| listed_name(System::CURRENT, &port.port_name) == port.port_name);
    Ok(ports)
}

pub fn is_listed(path: &str) -> bool {
    find(path).is_some()
}

/// The id of the USB device behind a serial port, if the port is listed and is on USB.
pub fn usb_id(path: &str) -> Option<UsbId> {
    usb_info(&find(path)?).map(UsbId::from)
}

pub fn usb_info(port: &SerialPortInfo) -> Option<&UsbPortInfo> {
    match &port.port_type {
        SerialPortType::UsbPort(usb) => Some(usb),
        _ => None,
    }
}

fn find(path: &str) -> Option<SerialPortInfo> {
    let name = listed_name(System::CURRENT, path);
    // Linux has links to its ports, such as those in /dev/serial/by-id.
    let target = std::fs::read_link(path).and_then(|_| std::fs::canonicalize(path)).ok();
    let is_it = |own: &str| own == name || target.as_deref() == Some(Path::new(own));
    system_ports().ok()?.into_iter().find(|port| is_it(&port.port_name))
}

impl From<&UsbPortInfo> for UsbId {
    fn from(usb: &UsbPortInfo) -> Self {
        Self { vendor: usb.vid, product: usb.pid }
    }
}
