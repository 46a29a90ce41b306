//! Teletext pages as designs for the STV9410, after level 1 of ETS 300 706.
//!
//! `tti` and `link` read their formats to the [`Page`]s that a transmitter would send. `display` and `row` work out what a
//! decoder shows in each cell, and `convert` makes a design of that. The compiler then finds the chip's own codes.

mod convert;
mod display;
mod link;
mod national;
mod page;
mod row;
mod tti;

#[cfg(test)]
mod tests;

use crate::design::{Design, Setup};
use crate::files::{self, Fault};
use page::Page;

pub const EXTENSIONS: &[&str] = &["tti", "ttix", "url"];
/// Of one import.
const MOST_PAGES: usize = 1_000;

/// What was left out or guessed, as sentences. Each is said once, however many pages it concerns.
#[derive(Default)]
struct Notes(Vec<String>);

impl Notes {
    fn add(&mut self, note: impl Into<String>) {
        let note = note.into();
        if !self.0.contains(&note) {
            self.0.push(note);
        }
    }
}

pub fn is_teletext(bytes: &[u8]) -> bool {
    /// Room for any text before the first page, without decoding all of a large file of another kind.
    const TELLING_BYTES: usize = 1 << 18;
    let text = files::decode_any_text(&bytes[..bytes.len().min(TELLING_BYTES)]);
    tti::is_tti(&text) || link::has_link(&text)
}

/// With the notes on it. The design has the video mode of `setup`, if that is an STV9410's.
pub fn import(bytes: &[u8], setup: &Setup) -> Result<(Design, Vec<String>), Fault> {
    let mut notes = Notes::default();
    let pages = read(bytes, &mut notes)?;
    Ok((convert::design(&pages, setup, &mut notes), notes.0))
}

fn read(bytes: &[u8], notes: &mut Notes) -> Result<Vec<Page>, Fault> {
    // An 8-bit control code is no valid UTF-8 after plain text, so a file that decodes was not written in 8-bit form.
    let (text, encoding) = match files::decode_text(bytes) {
        Ok(text) => (text, tti::Encoding::Unicode),
        Err(_) => (files::decode_any_text(bytes), tti::Encoding::EightBit),
    };
    if tti::is_tti(&text) {
        tti::parse(&text, encoding, notes)
    } else if link::has_link(&text) {
        link::parse(&text)
    } else {
        Err(Fault::new(
            "this is no teletext page: it has neither a TTI row (\"OL,1,…\") nor a link from edit.tf or ZXNet",
        ))
    }
}

/// `line` is where the page starts.
fn add_page(pages: &mut Vec<Page>, page: Page, line: usize) -> Result<(), Fault> {
    if pages.len() == MOST_PAGES {
        return Err(Fault::at(line, format!("there are more pages than the limit of {MOST_PAGES}. Split the file")));
    }
    pages.push(page);
    Ok(())
}
