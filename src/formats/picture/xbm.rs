//! X bitmaps: C source with two `#define`s for the size, and an array whose set bits are black.

use crate::util::Fault;
use crate::util::text::{decode_any_text, excerpt, numbered_lines};

pub struct Bitmap {
    pub size: [usize; 2],
    /// The bits of each of the array's numbers: 8, or 16 in the files of X10.
    unit_bits: usize,
    /// The array. Each row starts with a new number, and the lowest bit is the leftmost.
    units: Vec<u16>,
}

impl Bitmap {
    /// The RGBA pixels, row by row.
    pub fn pixels(&self) -> impl Iterator<Item = [u8; 4]> {
        let [width, height] = self.size;
        let rows = self.units.chunks(width.div_ceil(self.unit_bits)).take(height);
        rows.flat_map(move |row| {
            let is_set = move |x: usize| row[x / self.unit_bits] >> (x % self.unit_bits) & 1 == 1;
            (0..width).map(move |x| if is_set(x) { [0, 0, 0, u8::MAX] } else { [u8::MAX; 4] })
        })
    }
}

pub fn is_xbm(bytes: &[u8]) -> bool {
    const OPENING_BYTES: usize = 4096;
    let code = code(&bytes[..bytes.len().min(OPENING_BYTES)]);
    code.trim_start().starts_with('#') && size(&code).is_some() && code.contains("bits")
}

pub fn parse(bytes: &[u8]) -> Result<Bitmap, Fault> {
    let code = code(bytes);
    let size @ [width, height] = size(&code).ok_or(Fault::new("the XBM states no size"))?;
    let (head, array) = code.split_once('{').ok_or(Fault::new("the XBM has no array"))?;
    let is_short = head.split_whitespace().any(|word| word == "short");
    let unit_bits = if is_short { 16 } else { 8 };
    let lines_above = head.matches('\n').count();
    let mut units = Vec::new();
    for (line, content) in numbered_lines(array.split('}').next().unwrap_or_default()) {
        let words = content.split(|letter: char| letter == ',' || letter.is_whitespace());
        for word in words.filter(|word| !word.is_empty()) {
            let unit = number(word).filter(|unit| unit >> unit_bits == 0).ok_or_else(|| {
                let cause = format!("{} is not a number of {unit_bits} bits", excerpt(word));
                Fault::at(lines_above + line, cause)
            })?;
            units.push(unit as u16);
        }
    }
    let needed = width.div_ceil(unit_bits).saturating_mul(height);
    if needed == 0 || units.len() < needed {
        return Err(Fault::new(format!(
            "an XBM of {width}x{height} pixels cannot be made of the {} numbers in its array",
            units.len()
        )));
    }
    Ok(Bitmap { size, unit_bits, units })
}

/// The source in lower case, with only the line ends left of its comments.
fn code(bytes: &[u8]) -> String {
    let text = decode_any_text(bytes).to_ascii_lowercase();
    let (mut code, mut rest) = (String::new(), text.as_str());
    while let Some((before, after)) = rest.split_once('/') {
        code.extend([before, " "]);
        let length = match after.as_bytes().first() {
            Some(b'*') => after.find("*/").map(|end| end + 2),
            Some(b'/') => after.find('\n'),
            _ => Some(0),
        };
        let comment;
        (comment, rest) = after.split_at(length.unwrap_or(after.len()));
        code.extend(comment.matches('\n'));
    }
    code + rest
}

fn size(code: &str) -> Option<[usize; 2]> {
    let defined = |suffix: &str| {
        code.lines().find_map(|line| {
            let mut words = line.trim_start().strip_prefix('#')?.split_whitespace();
            let is_it = words.next()? == "define" && words.next()?.ends_with(suffix);
            number(words.next().filter(|_| is_it)?)
        })
    };
    Some([defined("width")?, defined("height")?])
}

fn number(word: &str) -> Option<usize> {
    match word.split_at_checked(2) {
        Some(("0x", digits)) => usize::from_str_radix(digits, 16).ok(),
        Some(("0b", digits)) => usize::from_str_radix(digits, 2).ok(),
        _ => word.parse().ok(),
    }
}
