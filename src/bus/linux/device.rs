//! The system calls on a real `/dev/i2c-N`.

use std::io;

use i2cdev::core::I2CDevice;
use i2cdev::linux::LinuxI2CDevice;

use super::i2c::Node;
use crate::bus::RESERVED_DEVICE;
use crate::signal::Device;

/// Opens an adapter. That takes an address, which puts nothing on the bus. Each transfer then
/// selects its own.
pub fn open(path: &str) -> io::Result<LinuxI2CDevice> {
    Ok(LinuxI2CDevice::new(path, RESERVED_DEVICE.0.into())?)
}

impl Node for LinuxI2CDevice {
    fn select(&mut self, device: Device) -> io::Result<()> {
        Ok(self.set_slave_address(device.0.into())?)
    }

    fn write(&mut self, bytes: &[u8]) -> io::Result<()> {
        Ok(I2CDevice::write(self, bytes)?)
    }

    fn read(&mut self, bytes: &mut [u8]) -> io::Result<()> {
        Ok(I2CDevice::read(self, bytes)?)
    }
}
