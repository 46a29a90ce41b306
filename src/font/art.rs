//! The text art in `fonts/`: blocks of a header, `: A B C`, over rows of `#` and `.` with a field
//! for each label.

use crate::signal::Bitmap;

/// Each picture of `art`, with its label. The art is built in, and the tests read all of it.
pub fn parse(art: &'static str) -> Vec<(&'static str, Bitmap)> {
    let mut blocks: Vec<(&str, Vec<Vec<&str>>)> = Vec::new();
    for line in art.lines().filter(|line| !line.is_empty() && !line.starts_with(';')) {
        match (line.strip_prefix(':'), blocks.last_mut()) {
            (Some(labels), _) => blocks.push((labels, Vec::new())),
            (None, Some((_, rows))) => rows.push(line.split_whitespace().collect()),
            (None, None) => unreachable!("built-in art starts with a header"),
        }
    }
    let mut pictures = Vec::new();
    for (labels, rows) in blocks {
        for (field, label) in labels.split_whitespace().enumerate() {
            let own_rows: Vec<_> = rows.iter().map(|row| row[field]).collect();
            pictures.push((label, Bitmap::from_art(&own_rows)));
        }
    }
    pictures
}

/// The character that a label stands for: itself, or `U+0301`.
pub fn character(label: &str) -> Option<char> {
    match label.strip_prefix("U+") {
        Some(hex) => char::from_u32(u32::from_str_radix(hex, 16).ok()?),
        None => label.parse().ok(),
    }
}
