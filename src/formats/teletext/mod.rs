//! PLACEHOLDER
use crate::design::Design;
use crate::files::Fault;
pub const EXTENSIONS: &[&str] = &["tti", "ttix", "url"];
pub fn is_teletext(_bytes: &[u8]) -> bool {
    false
}
pub fn import(_bytes: &[u8]) -> Result<(Design, Vec<String>), Fault> {
    Err(Fault::new("placeholder"))
}
