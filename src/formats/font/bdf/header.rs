//! What a BDF file says of the whole font, before its glyphs.

use super::measures::{Bounds, advance, numbers};
use crate::formats::font::charset::Charset;
use crate::util::Fault;

#[derive(Default)]
pub struct Header<'a> {
    pub advance: Option<usize>,
    bounds: Option<Bounds>,
    /// Whether the last line was among the properties, which may have any name and any value.
    is_in_properties: bool,
    bounds_property: Option<Bounds>,
    name: &'a str,
    registry: Option<&'a str>,
    encoding: &'a str,
}

impl<'a> Header<'a> {
    pub fn read(&mut self, keyword: &str, rest: &'a str) -> Result<(), Fault> {
        let value = rest.trim_matches('"').trim();
        match (keyword, self.is_in_properties) {
            ("STARTPROPERTIES", _) => self.is_in_properties = true,
            ("ENDPROPERTIES", _) => self.is_in_properties = false,
            ("CHARSET_REGISTRY", _) => self.registry = Some(value),
            ("CHARSET_ENCODING", _) => self.encoding = value,
            ("FONTBOUNDINGBOX", true) => self.bounds_property = Bounds::parse(keyword, value).ok(),
            ("FONTBOUNDINGBOX", false) => self.bounds = Some(Bounds::parse(keyword, value)?),
            ("FONT", false) => self.name = value,
            ("DWIDTH", false) => self.advance = Some(advance(value)?),
            ("SIZE", false) if has_greys(value) => {
                return Err(Fault::new(
                    "the font has shades of grey. Save it again with one bit a pixel",
                ));
            }
            _ => {}
        }
        Ok(())
    }

    pub fn bounds(&self) -> Option<Bounds> {
        self.bounds.or(self.bounds_property)
    }

    /// The character set that the properties state, or else a known one that ends the font's name.
    pub fn charset(&self) -> Option<Charset> {
        if let Some(registry) = self.registry {
            return Some(Charset::named(registry, self.encoding));
        }
        let mut fields = self.name.strip_prefix('-')?.rsplit('-');
        let (encoding, registry) = (fields.next()?, fields.next()?);
        Some(Charset::named(registry, encoding))
            .filter(|charset| !matches!(charset, Charset::Other | Charset::Unicode))
    }
}

/// Whether the arguments of SIZE have a fourth, the bits per pixel, that is above 1.
fn has_greys(arguments: &str) -> bool {
    numbers("SIZE", arguments).is_ok_and(|[_, _, _, bits_per_pixel]| bits_per_pixel > 1)
}
