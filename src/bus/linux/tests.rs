//! The Linux driver against a fake adapter. No test opens a real one.

use std::sync::mpsc::{self, Receiver, Sender};
use std::{fs, io};

use super::i2c::{ADDRESS_TAKEN, I2c, INTERNAL_BUS, NOT_AN_ADAPTER, Node, SMBUS_ONLY};
use super::*;
use crate::bus::serial::script::{read, write};
use crate::bus::{Bus, BusError};
use crate::signal::{Device, hex_bytes};

const PORT: &str = "/no-such-dev/i2c-7";

struct Fake {
    calls: Sender<String>,
    /// The kind of call that fails, and its error number.
    fault: Option<(&'static str, i32)>,
}

impl Fake {
    fn call(&self, call: String) -> io::Result<()> {
        let fault = self.fault.filter(|(kind, _)| call.starts_with(kind));
        self.calls.send(call).unwrap();
        fault.map_or(Ok(()), |(_, number)| Err(io::Error::from_raw_os_error(number)))
    }
}

impl Node for Fake {
    fn select(&mut self, device: Device) -> io::Result<()> {
        self.call(format!("select {:02X}", device.0))
    }

    fn write(&mut self, bytes: &[u8]) -> io::Result<()> {
        self.call(format!("write {}", hex_bytes(bytes)))
    }

    fn read(&mut self, bytes: &mut [u8]) -> io::Result<()> {
        bytes.fill(0xA2);
        self.call(format!("read {}", bytes.len()))
    }
}

fn named(name: &str) -> [Adapter; 1] {
    [Adapter { path: PORT.into(), name: name.into(), is_on_pi_header: false }]
}

fn connected(fault: Option<(&'static str, i32)>) -> (Receiver<String>, I2c<Fake>) {
    let (calls, log) = mpsc::channel();
    (
        log,
        I2c::connect(PORT, &named("CP2112 SMBus Bridge on hidraw2"), false, |_| {
            Ok(Fake { calls, fault })
        })
        .unwrap(),
    )
}

fn refusal(port: &str, adapters: &[Adapter]) -> Option<BusError> {
    I2c::<Fake>::connect(port, adapters, false, |path| panic!("{path} was opened")).err()
}

#[test]
fn nothing_but_the_transactions_goes_on_the_bus() {
    let (log, mut bus) = connected(None);
    assert_eq!(bus.transfer(&write("F0 3F")), Ok(vec![]));
    assert_eq!(bus.transfer(&read(2)), Ok(vec![0xA2, 0xA2]));
    assert_eq!(bus.transfer(&read(33)), Err(BusError::OverLimit { length: 33, limit: 32 }));
    drop(bus);
    assert_eq!(Vec::from_iter(log), ["select 5D", "write F0 3F", "select 5D", "read 2"]);
}

#[test]
fn the_computers_own_buses_are_never_opened() {
    for name in [
        "SMBus I801 adapter at efa0",
        "Synopsys DesignWare I2C adapter",
        "AUX B/DDI B",
        "AMDGPU SMU 0",
    ] {
        assert_eq!(refusal(PORT, &named(name)), Some(INTERNAL_BUS));
    }
}

#[test]
fn only_a_listed_adapter_is_opened_and_none_is_chosen_for_the_user() {
    let adapters = named("i2c-tiny-usb");
    let file = tempfile::NamedTempFile::new().unwrap();
    assert_eq!(refusal("", &adapters), Some(NOT_AN_ADAPTER));
    assert_eq!(refusal(file.path().to_str().unwrap(), &adapters), Some(NOT_AN_ADAPTER));
    assert_eq!(
        refusal("no-such-port", &adapters),
        Some(BusError::NoSuchPort { port: "no-such-port".into() })
    );
}

#[test]
fn a_forbidden_adapter_is_named_with_the_group_to_join() {
    let result = I2c::<Fake>::connect(PORT, &named("bcm2835"), false, |_| {
        Err(io::ErrorKind::PermissionDenied.into())
    });
    let message = result.err().unwrap().to_string();
    assert!(message.contains(PORT) && message.contains("the i2c group"), "{message}");
}

#[test]
fn an_address_that_the_kernel_owns_is_left_alone() {
    let (log, mut bus) = connected(Some(("select", 16)));
    assert_eq!(bus.transfer(&write("00 00")), Err(ADDRESS_TAKEN));
    assert_eq!(Vec::from_iter(log.try_iter()), ["select 5D"]);
}

#[test]
fn each_error_number_has_its_cause() {
    let causes = [
        (&[5, 6, 110, 121][..], BusError::NoChip),
        (&[11, 16], BusError::BusHeldLow),
        (&[19, 108], BusError::Unplugged),
        (&[22, 95], SMBUS_ONLY),
    ];
    for (numbers, cause) in causes {
        for &number in numbers {
            let (_log, mut bus) = connected(Some(("read", number)));
            assert_eq!(bus.transfer(&read(1)), Err(cause.clone()), "error {number}");
        }
    }
}

#[test]
fn adapters_are_listed_by_number_with_their_names() {
    let class = tempfile::tempdir().unwrap();
    for (node, name) in
        [("i2c-10", "MCP2221 usb-i2c bridge\n"), ("i2c-2", "bcm2835\n"), ("other", "")]
    {
        fs::create_dir(class.path().join(node)).unwrap();
        fs::write(class.path().join(node).join("name"), name).unwrap();
    }
    let listed = adapters::listed_in(class.path())
        .into_iter()
        .map(|Adapter { path, name, .. }| format!("{path} {name}"));
    assert_eq!(
        Vec::from_iter(listed),
        ["/dev/i2c-2 bcm2835", "/dev/i2c-10 MCP2221 usb-i2c bridge"]
    );
    assert_eq!(adapters::listed_in(&class.path().join("missing")), []);
}

#[test]
fn of_the_designware_adapters_only_a_raspberry_pi_5s_header_is_open_to_use() {
    let sys = tempfile::tempdir().unwrap();
    let class = sys.path().join("class");
    fs::create_dir(&class).unwrap();
    for (node, controller) in [
        ("i2c-0", "pci0000:00/0000:00:15.0/i2c_designware.0"),
        ("i2c-1", "platform/axi/1000120000.pcie/1f00074000.i2c"),
        ("i2c-6", "platform/axi/1000120000.pcie/1f00088000.i2c"),
    ] {
        let folder = sys.path().join(controller).join(node).join("i2c-dev").join(node);
        fs::create_dir_all(&folder).unwrap();
        fs::write(folder.join("name"), "Synopsys DesignWare I2C adapter\n").unwrap();
        std::os::unix::fs::symlink(folder, class.join(node)).unwrap();
    }
    let adapters = adapters::listed_in(&class);
    assert_eq!(Vec::from_iter(adapters.iter().map(Adapter::is_internal)), [true, false, true]);
}

#[test]
fn force_opens_a_refused_bus_but_takes_no_address_from_the_kernel() {
    let adapters = named("Synopsys DesignWare I2C adapter");
    for (fault, outcome) in [(None, Ok(vec![])), (Some(("select", 16)), Err(ADDRESS_TAKEN))] {
        let (calls, log) = mpsc::channel();
        let mut bus = I2c::connect(PORT, &adapters, true, |_| Ok(Fake { calls, fault })).unwrap();
        assert_eq!(bus.transfer(&write("00 00")), outcome);
        assert_eq!(log.try_iter().any(|call| call.starts_with("write")), outcome.is_ok());
    }
    let unlisted = I2c::<Fake>::connect("", &adapters, true, |path| panic!("{path} was opened"));
    assert_eq!(unlisted.err(), Some(NOT_AN_ADAPTER));
}
