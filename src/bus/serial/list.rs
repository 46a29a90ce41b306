//! What the operating system says about its serial ports, without opening any.

use std::path::Path;

use serialport::{SerialPortInfo, SerialPortType, UsbPortInfo};

use crate::bus::{BusError, UsbId};

pub fn system_ports() -> Result<Vec<SerialPortInfo>, BusError> {
    // serialport panics without this directory, which some containers lack.
    if cfg!(target_os = "linux") && Path::new("/sys/class/tty").read_dir().is_err() {
        return Ok(Vec::new());
    }
    serialport::available_ports()
        .map_err(|error| BusError::CannotListPorts { reason: error.description })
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
    system_ports().ok()?.into_iter().find(|port| port.port_name == path)
}

impl From<&UsbPortInfo> for UsbId {
    fn from(usb: &UsbPortInfo) -> Self {
        Self { vendor: usb.vid, product: usb.pid }
    }
}
