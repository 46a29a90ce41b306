//! The adapters that the kernel knows, learnt from sysfs without opening any.

use std::fs;
use std::path::Path;

/// Parts of the names of buses that hold memory modules, power controllers, touch screens and
/// built-in displays. Goodix touch controllers even share the STV942x's address. "SMBus" alone
/// won't do: the CP2112's name has it.
const INTERNAL_NAMES: [&str; 6] =
    ["smbus i801", "smbus piix4", "designware", "smu", "aux", "panel"];

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Adapter {
    pub path: String,
    pub name: String,
}

impl Adapter {
    /// Whether the adapter is known to be one of the computer's own buses. Others may be too.
    pub fn is_internal(&self) -> bool {
        let name = self.name.to_lowercase();
        INTERNAL_NAMES.iter().any(|part| name.contains(part))
    }
}

/// Lists the adapters in the order of their numbers. There are none on other systems, or without
/// the i2c-dev module.
pub fn adapters() -> Vec<Adapter> {
    if cfg!(target_os = "linux") { listed_in(Path::new("/sys/class/i2c-dev")) } else { Vec::new() }
}

pub(super) fn listed_in(class: &Path) -> Vec<Adapter> {
    let describe = |entry: fs::DirEntry| {
        let number: u32 = entry.file_name().to_str()?.strip_prefix("i2c-")?.parse().ok()?;
        Some((number, fs::read_to_string(entry.path().join("name")).ok()?))
    };
    let mut found: Vec<_> =
        class.read_dir().into_iter().flatten().flatten().filter_map(describe).collect();
    found.sort();
    found
        .iter()
        .map(|(number, name)| Adapter {
            path: format!("/dev/i2c-{number}"),
            name: name.trim().into(),
        })
        .collect()
}
