//! Text and pictures as they are written into HTML and SVG.

use std::fmt::{self, Display, Write};

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use serde::Serialize;

use super::picture;
use crate::video::Picture;

/// A text that stays text, both between tags and in a quoted attribute. What XML does not allow
/// becomes U+FFFD.
pub struct Escaped<'a>(pub &'a str);

impl Display for Escaped<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.chars().try_for_each(|letter| match letter {
            '<' => f.write_str("&lt;"),
            '>' => f.write_str("&gt;"),
            '&' => f.write_str("&amp;"),
            '"' => f.write_str("&quot;"),
            '\'' => f.write_str("&#39;"),
            '\t' | '\n' => f.write_char(letter),
            ..' ' | '\u{FFFE}' | '\u{FFFF}' => f.write_char(char::REPLACEMENT_CHARACTER),
            _ => f.write_char(letter),
        })
    }
}

/// A picture as an address that holds it, so that the document needs no other file.
pub fn data_url(picture: &Picture) -> String {
    format!("data:image/png;base64,{}", STANDARD.encode(picture::small_png(picture)))
}

/// JSON that can stand inside a `<script>`: no text in it can end the element or start a comment.
pub fn script_json(data: &impl Serialize) -> String {
    let json = serde_json::to_string(data).expect("our own data has only texts for keys");
    json.replace('<', "\\u003c")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn nothing_in_a_text_can_end_a_script() {
        let json = script_json(&["</script><!--"]);
        assert!(!json.contains('<'));
        assert_eq!(serde_json::from_str::<[String; 1]>(&json).unwrap(), ["</script><!--"]);
    }

    #[test]
    fn an_address_holds_its_picture_exactly_however_many_colours_that_has() {
        for (colours, alpha) in [(3, 255), (256, 255), (257, 255), (3, 9)] {
            let pixel = |x: u32, _| image::Rgba([x as u8, (x >> 8) as u8, 7, alpha]);
            let picture = Picture::from_fn(colours, 2, pixel);
            let url = data_url(&picture);
            let bytes = STANDARD.decode(url.strip_prefix("data:image/png;base64,").unwrap());
            assert_eq!(image::load_from_memory(&bytes.unwrap()).unwrap().to_rgba8(), picture);
        }
    }

    #[test]
    fn nothing_in_a_text_can_end_a_tag_or_an_attribute() {
        assert_eq!(
            Escaped("</b> & \"é\" '\u{1}").to_string(),
            "&lt;/b&gt; &amp; &quot;é&quot; &#39;\u{FFFD}"
        );
    }
}
