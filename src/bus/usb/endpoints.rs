//! A real device's pair of endpoints, through `nusb`.

use std::time::Duration;

use nusb::transfer::{
    Bulk, BulkOrInterrupt, ControlOut, ControlType, Direction, In, Out, Recipient, TransferError,
};
use nusb::{DeviceInfo, Endpoint, Interface, MaybeFuture};

use super::find::Product;
use super::link::{Link, PATIENCE, Transport};
use super::remedy::remedy;
use crate::bus::{BusError, Cancel};
use crate::util::system::System;

/// Opens the bulk endpoints of the `product` at `port`, or of the only one if `port` is empty.
pub fn open_bulk(product: &Product, port: &str, cancel: &Cancel) -> Result<Link, BusError> {
    open::<Bulk>(product, port, cancel)
}

/// Opens a HID device by its endpoints, since Linux's driver for it may offer no raw reports.
#[cfg(not(any(windows, target_os = "macos")))]
pub fn open_hid(product: &Product, port: &str, cancel: &Cancel) -> Result<Link, BusError> {
    open::<nusb::transfer::Interrupt>(product, port, cancel)
}

fn open<T: BulkOrInterrupt + 'static>(
    product: &Product,
    port: &str,
    cancel: &Cancel,
) -> Result<Link, BusError> {
    let label = product.label;
    let (port, device) = product.find(port)?;
    let refusal = |error: nusb::Error| BusError::CannotUseUsb {
        port: port.clone(),
        label,
        reason: error.to_string(),
        remedy: remedy(error.kind(), System::CURRENT),
    };
    let interface = claim(&device, product.interface).map_err(refusal)?;
    let address = |direction| {
        let mut endpoints = interface.descriptor().into_iter().flat_map(|it| it.endpoints());
        let found =
            endpoints.find(|it| it.transfer_type() == T::TYPE && it.direction() == direction);
        found.map(|endpoint| endpoint.address()).ok_or(BusError::NotThatBridge { label })
    };
    let output = interface.endpoint::<T, Out>(address(Direction::Out)?).map_err(refusal)?;
    let input = interface.endpoint::<T, In>(address(Direction::In)?).map_err(refusal)?;
    Ok(Link::new(Endpoints { output, input, interface }, cancel))
}

/// Claims an interface. On Linux the kernel's driver is set aside until the interface is dropped.
fn claim(device: &DeviceInfo, interface: u8) -> Result<Interface, nusb::Error> {
    let device = device.open().wait()?;
    // macOS does not configure a device that it has no driver for.
    if device.active_configuration().is_err() {
        device.set_configuration(1).wait()?;
    }
    device.detach_and_claim_interface(interface).wait()
}

struct Endpoints<T: BulkOrInterrupt> {
    output: Endpoint<T, Out>,
    input: Endpoint<T, In>,
    interface: Interface,
}

impl<T: BulkOrInterrupt> Transport for Endpoints<T> {
    fn request(&mut self, request: u8, value: u16, index: u16) -> Result<(), BusError> {
        let (control_type, recipient) = (ControlType::Vendor, Recipient::Device);
        let request = ControlOut { control_type, recipient, request, value, index, data: &[] };
        self.interface.control_out(request, PATIENCE).wait().map_err(failure)
    }

    fn send(&mut self, bytes: &[u8]) -> Result<(), BusError> {
        // A transfer that was given up must not pass for this one.
        if self.output.pending() > 0 {
            self.output.wait_next_complete(PATIENCE).ok_or(BusError::Timeout)?;
        }
        self.output.submit(bytes.to_vec().into());
        let Some(completion) = self.output.wait_next_complete(PATIENCE) else {
            self.output.cancel_all();
            return Err(BusError::Timeout);
        };
        completion.status.map_err(failure)
    }

    fn receive(&mut self, wait: Duration) -> Result<Option<Vec<u8>>, BusError> {
        if self.input.pending() == 0 {
            let one_packet = self.input.allocate(self.input.max_packet_size());
            self.input.submit(one_packet);
        }
        let Some(completion) = self.input.wait_next_complete(wait) else { return Ok(None) };
        completion.status.map_err(failure)?;
        Ok(Some(completion.buffer.to_vec()))
    }
}

fn failure(error: TransferError) -> BusError {
    match error {
        TransferError::Disconnected => BusError::Unplugged,
        TransferError::Cancelled => BusError::Timeout,
        other => BusError::Protocol { what: format!("failed in a USB transfer ({other})") },
    }
}
