//! Teletext files, as the [`Page`]s that a transmitter would send: TTI, and the links of edit.tf
//! and ZXNet.

mod link;
pub mod national;
pub mod page;
mod row_data;
mod tti;

use page::Page;
use row_data::Encoding;

use crate::util::Fault;
use crate::util::text::{decode_any_text, decode_text};

pub const EXTENSIONS: &[&str] = &["tti", "ttix", "url"];
/// The most pages in one file.
pub const MOST_PAGES: usize = 1_000;

/// What was left out or guessed, as sentences. Each is said once, however many pages it concerns.
#[derive(Default)]
pub struct Notes(pub Vec<String>);

impl Notes {
    pub fn add(&mut self, note: impl Into<String>) {
        let note = note.into();
        if !self.0.contains(&note) {
            self.0.push(note);
        }
    }
}

pub fn is_teletext(bytes: &[u8]) -> bool {
    /// Enough bytes for any text before the first page, without decoding all of a large file of
    /// another kind.
    const OPENING_BYTES: usize = 1 << 18;
    let text = decode_any_text(&bytes[..bytes.len().min(OPENING_BYTES)]);
    tti::is_tti(&text) || link::has_link(&text)
}

/// Reads the pages of a TTI file, or of a text with links.
pub fn parse(bytes: &[u8], notes: &mut Notes) -> Result<Vec<Page>, Fault> {
    // An 8-bit control code is no valid UTF-8 after plain text, so a file that decodes was not
    // written in 8-bit form.
    let (text, encoding) = match decode_text(bytes) {
        Ok(text) => (text, Encoding::Unicode),
        Err(_) => (decode_any_text(bytes), Encoding::EightBit),
    };
    if tti::is_tti(&text) {
        tti::parse(&text, encoding, notes)
    } else if link::has_link(&text) {
        link::parse(&text)
    } else {
        Err(Fault::new(
            "this is no teletext page: it has neither a TTI row (\"OL,1,…\") nor a link from \
             edit.tf or ZXNet",
        ))
    }
}

/// Adds a page that starts at `line`, unless the file already has [`MOST_PAGES`].
fn add_page(pages: &mut Vec<Page>, page: Page, line: usize) -> Result<(), Fault> {
    if pages.len() == MOST_PAGES {
        return Err(Fault::at(
            line,
            format!("there are more pages than the limit of {MOST_PAGES}. Split the file"),
        ));
    }
    pages.push(page);
    Ok(())
}
