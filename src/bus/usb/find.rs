//! Finds a bridge among the USB devices by its id, without opening any.

use nusb::{DeviceInfo, MaybeFuture};
use tracing::debug;

use super::id::UsbId;
use crate::bus::BusError;

/// A kind of USB bridge.
pub struct Product {
    pub label: &'static str,
    pub id: UsbId,
    /// The number of the interface that leads to the bus.
    pub interface: u8,
    pub lookalikes: &'static [Lookalike],
}

/// A device that its owner may take for the product, but which cannot do the job.
pub struct Lookalike {
    pub label: &'static str,
    pub id: UsbId,
    /// Why it will not do and what would, in whole sentences.
    pub refusal: &'static str,
}

/// A product or one of its lookalikes that is plugged in.
pub struct Plugged {
    pub port: String,
    pub description: String,
    /// The reason not to open a lookalike.
    pub refusal: Option<&'static str>,
}

impl Product {
    pub fn list(&self) -> Vec<Plugged> {
        self.devices().into_iter().map(|(plugged, _)| plugged).collect()
    }

    /// The device at `port`, or the only one if `port` is empty, with the name of its port.
    pub(super) fn find(&self, port: &str) -> Result<(String, DeviceInfo), BusError> {
        self.choose(self.devices(), port)
    }

    fn devices(&self) -> Vec<(Plugged, DeviceInfo)> {
        // A container or a virtual machine may have no USB at all.
        let all = nusb::list_devices().wait();
        let all = all.inspect_err(|error| debug!("No USB devices can be listed: {error}"));
        let recognise = |device: DeviceInfo| {
            let id = UsbId { vendor: device.vendor_id(), product: device.product_id() };
            let port = port_name(device.bus_id(), device.port_chain());
            Some((self.recognise(id, port, device.product_string())?, device))
        };
        let mut devices: Vec<_> = all.into_iter().flatten().filter_map(recognise).collect();
        devices.sort_by(|(a, _), (b, _)| a.port.cmp(&b.port));
        devices
    }

    fn recognise(&self, id: UsbId, port: String, own_name: Option<&str>) -> Option<Plugged> {
        let (label, refusal) = if id == self.id {
            (self.label, None)
        } else {
            let lookalike = self.lookalikes.iter().find(|lookalike| lookalike.id == id)?;
            (lookalike.label, Some(lookalike.refusal))
        };
        // Only its own name tells a breakout board from a JTAG probe with the same chip.
        let own_name = own_name.map(|name| format!(", {name}")).unwrap_or_default();
        let description = format!("{label}{own_name} ({:04X}:{:04X})", id.vendor, id.product);
        Some(Plugged { port, description, refusal })
    }

    fn choose<T>(&self, devices: Vec<(Plugged, T)>, port: &str) -> Result<(String, T), BusError> {
        let label = self.label;
        let (mut usable, lookalikes): (Vec<_>, Vec<_>) =
            devices.into_iter().partition(|(plugged, _)| plugged.refusal.is_none());
        let is_meant = |plugged: &Plugged| port.is_empty() || plugged.port == port;
        let ports: Vec<_> = usable.iter().map(|(plugged, _)| plugged.port.as_str()).collect();
        let ports = ports.join(", ");

        usable.retain(|(plugged, _)| is_meant(plugged));
        if usable.len() > 1 {
            return Err(BusError::SeveralUsbBridges { label, ports });
        }
        if let Some((plugged, device)) = usable.pop() {
            return Ok((plugged.port, device));
        }
        Err(match lookalikes.into_iter().find(|(plugged, _)| is_meant(plugged)) {
            Some((Plugged { port, description, refusal: Some(remedy) }, _)) => {
                BusError::CannotUseUsb {
                    port,
                    label,
                    reason: format!("it is the {description}"),
                    remedy,
                }
            }
            _ if ports.is_empty() => BusError::NoUsbBridge { label },
            _ => BusError::UsbBridgeElsewhere { label, port: port.into(), ports },
        })
    }
}

/// Names a socket by its bus and the hubs' ports on the way to it, so the name outlasts unplugging.
fn port_name(bus: &str, port_chain: &[u8]) -> String {
    // Windows names a bus by a path, of which only the numbers are fit for a command line.
    let in_brackets = bus.split(['(', ')']).skip(1).step_by(2).collect::<Vec<_>>().join(".");
    let bus = match bus.trim_start_matches('0') {
        _ if !in_brackets.is_empty() => &in_brackets,
        "" => "0",
        number => number,
    };
    let ports: Vec<_> = port_chain.iter().map(u8::to_string).collect();
    format!("usb:{bus}-{}", ports.join("."))
}

#[cfg(test)]
mod tests {
    use super::*;

    const fn id(product: u16) -> UsbId {
        UsbId { vendor: 0xAB, product }
    }

    const GADGET: Product = Product {
        label: "Gadget",
        id: id(1),
        interface: 0,
        lookalikes: &[Lookalike { label: "Gizmo", id: id(2), refusal: "Move its jumper." }],
    };

    /// Chooses among these products, which are plugged into ports 0, 1 and so on.
    fn choose(products: &[u16], port: &str) -> String {
        let plugged = (0..).zip(products).filter_map(|(socket, &product)| {
            Some((GADGET.recognise(id(product), port_name("001", &[socket]), None)?, ()))
        });
        GADGET
            .choose(plugged.collect(), port)
            .map_or_else(|error| error.to_string(), |(port, ())| port)
    }

    #[test]
    fn the_only_bridge_needs_no_port() {
        assert_eq!(choose(&[9, 2, 1], ""), "usb:1-2");
        assert_eq!(choose(&[1, 1], "usb:1-1"), "usb:1-1");
    }

    #[test]
    fn a_choice_that_is_not_clear_lists_what_is_there() {
        assert!(choose(&[9], "").starts_with("No Gadget is plugged in."));
        assert!(choose(&[1, 2, 1], "").contains("(usb:1-0, usb:1-2)"));
        assert_eq!(
            choose(&[1], "COM3"),
            "There is no Gadget at COM3. Choose a port that has one (usb:1-0)."
        );
    }

    #[test]
    fn a_lookalike_is_refused_with_its_reason_even_when_asked_for() {
        let refusal =
            "usb:1-0 cannot be used as the Gadget: it is the Gizmo (00AB:0002). Move its jumper.";
        assert_eq!([choose(&[2], ""), choose(&[2, 1], "usb:1-0")], [refusal; 2]);
    }

    #[test]
    fn a_port_has_a_plain_name_on_each_system() {
        assert_eq!(port_name("003", &[6, 4]), "usb:3-6.4");
        assert_eq!(port_name("00", &[1]), "usb:0-1");
        assert_eq!(port_name("PCIROOT(0)#PCI(1400)#USBROOT(0)", &[2]), "usb:0.1400.0-2");
    }
}
