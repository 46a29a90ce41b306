//! What every user glyph must keep to, whether it is drawn here or read from another program's
//! font.

/// The most cells that a glyph has each way. No screen has more.
pub const LARGEST_CELLS: usize = 64;

/// Why `name` cannot stand between the braces of a design's markup, if it cannot.
pub fn name_fault(name: &str) -> Option<&'static str> {
    if name.is_empty() {
        Some("a glyph needs a name")
    } else if name.contains(['{', '}', ':']) || name.starts_with(['=', '#']) {
        Some("a glyph's name cannot hold {, } or :, nor start with = or #")
    } else {
        None
    }
}
