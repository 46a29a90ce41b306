//! The baud rate at which a port's device last answered, for bridges that have more than one.

use std::collections::BTreeMap;
use std::sync::atomic::{AtomicU32, Ordering};
use std::sync::{Arc, Mutex};

use crate::util::lock;

/// What one port remembers from one connection to the next. Clones share it.
#[derive(Clone, Default)]
pub struct FoundBaud(Arc<AtomicU32>);

impl FoundBaud {
    pub fn of_port(port: &str) -> Self {
        static PORTS: Mutex<BTreeMap<String, FoundBaud>> = Mutex::new(BTreeMap::new());
        lock(&PORTS).entry(port.into()).or_default().clone()
    }

    pub fn keep(&self, baud: u32) {
        self.0.store(baud, Ordering::Relaxed);
    }

    /// The rate, which is then forgotten until the device answers again. So another device on that
    /// port is found at the second try.
    pub fn take(&self) -> Option<u32> {
        Some(self.0.swap(0, Ordering::Relaxed)).filter(|&baud| baud > 0)
    }
}
