//! Text and pictures as they are written into HTML and SVG.

use std::fmt::{self, Display, Write};

use base64::Engine;
use base64::engine::general_purpose::STANDARD;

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
    format!("data:image/png;base64,{}", STANDARD.encode(picture::png(picture)))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn nothing_in_a_text_can_end_a_tag_or_an_attribute() {
        assert_eq!(
            Escaped("</b> & \"é\" '\u{1}").to_string(),
            "&lt;/b&gt; &amp; &quot;é&quot; &#39;\u{FFFD}"
        );
    }
}
