//! The adapters that the kernel knows, learnt from sysfs without opening any.

use std::fs;
use std::path::Path;

/// Parts of the names of buses that hold memory modules, power controllers, touch screens and
/// built-in displays. Goodix touch controllers even share the STV942x's address. "SMBus" alone
/// won't do: the CP2112's name has it.
const INTERNAL_NAMES: [&str; 6] =
    ["smbus i801", "smbus piix4", "designware", "smu", "aux", "panel"];

/// The controllers I2C0 to I2C3 of a Raspberry Pi 5, which lead to its header pins. They have the
/// same DesignWare name as a laptop's, and as the Pi's own for cameras and touch screens.
const PI_5_HEADER_CONTROLLERS: [&str; 4] =
    ["1f00070000.i2c", "1f00074000.i2c", "1f00078000.i2c", "1f0007c000.i2c"];

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Adapter {
    pub path: String,
    pub name: String,
    pub is_on_pi_header: bool,
}

impl Adapter {
    /// Whether the adapter is known to be one of the computer's own buses. Others may be too.
    pub fn is_internal(&self) -> bool {
        let name = self.name.to_lowercase();
        !self.is_on_pi_header && INTERNAL_NAMES.iter().any(|part| name.contains(part))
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
        Some((
            number,
            fs::read_to_string(entry.path().join("name")).ok()?,
            is_on_pi_header(&entry.path()),
        ))
    };
    let mut found: Vec<_> =
        class.read_dir().into_iter().flatten().flatten().filter_map(describe).collect();
    found.sort();
    found
        .iter()
        .map(|&(number, ref name, is_on_pi_header)| Adapter {
            path: format!("/dev/i2c-{number}"),
            name: name.trim().into(),
            is_on_pi_header,
        })
        .collect()
}

/// Whether an entry of the class, which is a link into its controller's folder, leads to the header.
fn is_on_pi_header(entry: &Path) -> bool {
    let folder = entry.canonicalize().unwrap_or_default();
    folder.iter().any(|part| PI_5_HEADER_CONTROLLERS.iter().any(|&name| part == name))
}
