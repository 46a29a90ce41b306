//! Names of files that every system takes. Windows is the strictest.

const FORBIDDEN: [char; 9] = ['<', '>', ':', '"', '/', '\\', '|', '?', '*'];
/// Most file systems allow 255 bytes, and a backup adds to the name.
const LONGEST_STEM_BYTES: usize = 200;

/// `name`, changed as little as makes it a file's name on any system.
pub fn portable(name: &str) -> String {
    let plain =
        name.replace(|letter: char| letter.is_control() || FORBIDDEN.contains(&letter), "_");
    let plain = plain.trim_end_matches(['.', ' ']);
    let (stem, extensions) = plain.split_at(plain.find('.').unwrap_or(plain.len()));
    let stem = &stem[..stem.floor_char_boundary(LONGEST_STEM_BYTES)];
    let mark = if plain.is_empty() || is_device(stem) { "_" } else { "" };
    format!("{stem}{mark}{extensions}")
}

/// Whether Windows takes a name with this stem for a device, whatever its extension.
fn is_device(stem: &str) -> bool {
    let stem = stem.trim_end().to_ascii_uppercase();
    let port = stem.strip_prefix("COM").or(stem.strip_prefix("LPT"));
    ["CON", "PRN", "AUX", "NUL", "CONIN$", "CONOUT$"].contains(&stem.as_str())
        || port.is_some_and(|own| own.chars().count() == 1 && "0123456789¹²³".contains(own))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_name_becomes_one_that_windows_takes() {
        let cases = [
            ("Größe 2.png", "Größe 2.png"),
            ("16:9 a/b?.hex", "16_9 a_b_.hex"),
            ("con.hex", "con_.hex"),
            ("Aux .tar.gz", "Aux _.tar.gz"),
            ("COM1", "COM1_"),
            ("COM10.i2c", "COM10.i2c"),
            ("end. ", "end"),
            ("..", "_"),
        ];
        for (name, expected) in cases {
            assert_eq!(portable(name), expected);
        }
        assert_eq!(portable(&format!("{}.ron", "é".repeat(200))).len(), 204);
    }
}
