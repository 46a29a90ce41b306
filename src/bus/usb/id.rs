//! The ids by which a USB device says what it is.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct UsbId {
    pub vendor: u16,
    pub product: u16,
}

/// A set of USB ids.
#[derive(Clone, Copy)]
pub enum UsbMatch {
    Product(UsbId),
    /// Every product with this vendor id.
    Vendor(u16),
}

impl UsbMatch {
    pub fn includes(self, id: UsbId) -> bool {
        match self {
            Self::Product(product) => product == id,
            Self::Vendor(vendor) => vendor == id.vendor,
        }
    }
}
