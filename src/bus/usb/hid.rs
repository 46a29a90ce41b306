//! A real HID device through the system's own driver, which Windows and macOS do not give up.

use std::time::Duration;

use async_hid::{
    AsyncHidRead, AsyncHidWrite, Device, DeviceReader, DeviceWriter, HidBackend, HidError,
    HidResult,
};
use async_io::Timer;
use futures_lite::{StreamExt, future};

use super::find::Product;
use super::id::UsbId;
use super::link::{Link, PATIENCE, Transport};
use super::remedy::CLOSE_OTHERS;
use crate::bus::{BusError, Cancel};

/// Stands before each report of a device that does not number its reports.
const NO_REPORT_ID: u8 = 0;
const LONGEST_REPORT_BYTES: usize = 64;
/// Listing asks every keyboard and mouse for its name.
const OPENING_PATIENCE: Duration = Duration::from_secs(5);

/// Opens the `product` at `port`, or the only one if `port` is empty.
pub fn open_hid(product: &Product, port: &str, cancel: &Cancel) -> Result<Link, BusError> {
    let (port, usb) = product.find(port)?;
    let label = product.label;
    let refusal =
        |reason, remedy| BusError::CannotUseUsb { port: port.clone(), label, reason, remedy };
    let failed = |error: HidError| refusal(error.to_string(), CLOSE_OTHERS);

    let listed = within(OPENING_PATIENCE, devices_with(product.id)).ok_or(BusError::Timeout)?;
    let mut devices = listed.map_err(failed)?;
    // The system's list of HID devices does not say where each is plugged in.
    if let ([_, _, ..], Some(serial)) = (&devices[..], usb.serial_number()) {
        devices.retain(|device| device.serial_number.as_deref() == Some(serial));
    }
    let device = match &devices[..] {
        [device] => device,
        [] => {
            let remedy = "If it was given another driver, such as WinUSB, remove that.";
            return Err(refusal("the system does not offer it as a HID device".into(), remedy));
        }
        _ => {
            let reason = "it has no serial number to tell it from another".into();
            return Err(refusal(reason, "Unplug the others."));
        }
    };
    let opened = within(OPENING_PATIENCE, device.open()).ok_or(BusError::Timeout)?;
    let (reader, writer) = opened.map_err(failed)?;
    Ok(Link::new(Reports { reader, writer }, cancel))
}

async fn devices_with(id: UsbId) -> HidResult<Vec<Device>> {
    let has_id = |it: &Device| UsbId { vendor: it.vendor_id, product: it.product_id } == id;
    Ok(HidBackend::default().enumerate().await?.filter(has_id).collect().await)
}

struct Reports {
    reader: DeviceReader,
    writer: DeviceWriter,
}

impl Transport for Reports {
    fn request(&mut self, _: u8, _: u16, _: u16) -> Result<(), BusError> {
        Err(BusError::Protocol { what: "is a HID device, and takes only reports".into() })
    }

    fn send(&mut self, bytes: &[u8]) -> Result<(), BusError> {
        let report = [&[NO_REPORT_ID], bytes].concat();
        let sent = within(PATIENCE, self.writer.write_output_report(&report));
        sent.ok_or(BusError::Timeout)?.map_err(failure)
    }

    fn receive(&mut self, wait: Duration) -> Result<Option<Vec<u8>>, BusError> {
        let mut report = vec![0; LONGEST_REPORT_BYTES];
        let Some(length) = within(wait, self.reader.read_input_report(&mut report)) else {
            return Ok(None);
        };
        report.truncate(length.map_err(failure)?);
        Ok(Some(report))
    }
}

/// The result of `work`, unless it takes longer than `time`.
fn within<T>(time: Duration, work: impl Future<Output = T>) -> Option<T> {
    let give_up = async {
        Timer::after(time).await;
        None
    };
    async_io::block_on(future::or(async { Some(work.await) }, give_up))
}

fn failure(error: HidError) -> BusError {
    match error {
        HidError::Disconnected | HidError::NotConnected => BusError::Unplugged,
        other => BusError::Protocol { what: format!("failed in a USB transfer ({other})") },
    }
}
