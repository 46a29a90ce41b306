//! The links of edit.tf and of ZXNet's editor, which hold a whole page: `#M:DATA`, then any number
//! of `:KEY=value`.

use super::add_page;
use super::national::Alphabet;
use super::page::{COLUMNS, Code, Page, Status};
use crate::util::Fault;
use crate::util::text::{excerpt, numbered_lines};

const BASE64_URL: &[u8; 64] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";
const DIGIT_BITS: usize = 6;
const CODE_BITS: usize = 7;
/// The digits of a page of 24 rows, and of a page of 25.
const PAGE_DIGITS: [usize; 2] = [1120, 1167];
/// The digits from which a word is taken for a link, so that a link that was cut short gets an
/// error that says so.
const FEWEST_DIGITS: usize = 40;

/// The bit of a link's M that enables black text and black mosaics.
const ALLOWS_BLACK: u32 = 8;
/// The alphabets that the low three bits of a link's M choose.
const ALPHABETS: [Alphabet; 8] = [
    Alphabet::ENGLISH,
    Alphabet::GERMAN,
    Alphabet::SWEDISH,
    Alphabet::ITALIAN,
    Alphabet::FRENCH,
    Alphabet::ASCII,
    Alphabet::HEBREW,
    Alphabet::RUSSIAN,
];

struct Link<'a> {
    metadata: u32,
    digits: &'a str,
    keys: &'a str,
}

pub fn has_link(text: &str) -> bool {
    links(text).next().is_some()
}

/// Reads a page from each link, whatever text is around the links.
pub fn parse(text: &str) -> Result<Vec<Page>, Fault> {
    let mut pages = Vec::new();
    for (line, content) in numbered_lines(text) {
        for link in links(content) {
            add_page(&mut pages, link.page().map_err(|cause| Fault::at(line, cause))?, line)?;
        }
    }
    Ok(pages)
}

fn links(text: &str) -> impl Iterator<Item = Link<'_>> {
    let is_part = |letter: char| letter.is_ascii_alphanumeric() || "-_:=".contains(letter);
    text.split(move |letter| !is_part(letter)).filter_map(|word| {
        let (metadata, rest) = word.split_once(':').filter(|(metadata, _)| metadata.len() == 1)?;
        let (digits, keys) = rest.split_at(rest.find([':', '=']).unwrap_or(rest.len()));
        let metadata = u32::from_str_radix(metadata, 16).ok()?;
        (digits.len() >= FEWEST_DIGITS).then_some(Link { metadata, digits, keys })
    })
}

impl Link<'_> {
    fn page(&self) -> Result<Page, String> {
        if !PAGE_DIGITS.contains(&self.digits.len()) {
            let found = self.digits.len();
            let [short, long] = PAGE_DIGITS;
            return Err(format!(
                "the link has {found} characters of page data, and should have {short} or {long}. \
                 Copy all of it, on one line"
            ));
        }
        let status = Status(self.hex_key("PS")?.unwrap_or(0));
        // M has no number for some alphabets, which only the status can name.
        let alphabet = match (self.metadata & !ALLOWS_BLACK, status.national_option()) {
            (0, option) => Alphabet::of(0, option),
            (own, _) => Some(ALPHABETS[own as usize]),
        };
        // ZXNet's editor, which signs its links with this key, leaves the bit clear on pages that
        // are drawn in black.
        let allows_black = self.metadata & ALLOWS_BLACK != 0 || self.key("zx").is_some();
        // A faulty number only costs the page its name.
        let number = self.hex_key("PN").unwrap_or(None);
        let mut page = Page { number, status, alphabet, allows_black, ..Page::default() };
        for (index, code) in self.codes().into_iter().enumerate() {
            page.rows[index / COLUMNS][index % COLUMNS] = Code::SevenBit(code);
        }
        Ok(page)
    }

    fn key(&self, name: &str) -> Option<&str> {
        let mut pairs = self.keys.split(':').filter_map(|pair| pair.split_once('='));
        pairs.find(|(key, _)| key.eq_ignore_ascii_case(name)).map(|(_, value)| value)
    }

    fn hex_key(&self, name: &str) -> Result<Option<u16>, String> {
        let Some(value) = self.key(name) else { return Ok(None) };
        let number = u16::from_str_radix(value, 16);
        number.map(Some).map_err(|_| {
            format!("the link's {name} is {}, and not up to four hex digits", excerpt(value))
        })
    }

    /// Unpacks the page's codes of seven bits, which the digits hold without gaps, top bit first.
    fn codes(&self) -> Vec<u8> {
        let values = self
            .digits
            .bytes()
            .filter_map(|digit| BASE64_URL.iter().position(|&known| known == digit));
        let bits: Vec<u8> = values
            .flat_map(|value| (0..DIGIT_BITS).rev().map(move |bit| (value >> bit & 1) as u8))
            .collect();
        bits.chunks_exact(CODE_BITS)
            .map(|bits| bits.iter().fold(0, |code, bit| code << 1 | bit))
            .collect()
    }
}
