//! What a spreadsheet does to a text unasked, so that it is not taken for a translator's work.

use encoding_rs::WINDOWS_1252;

/// Whether a cell shows that a spreadsheet failed to work a text out as a formula.
pub fn is_formula_error(cell: &str) -> bool {
    let is_excels = cell.starts_with('#')
        && (cell.len() > 4 && cell.ends_with(['!', '?']) && cell == cell.to_uppercase()
            || cell == "#N/A");
    is_excels || cell.strip_prefix("Err:").is_some_and(|code| code.parse::<u16>().is_ok())
}

/// Whether the letters of a cell were lost to a file in a Western code page, which has question
/// marks in their place. `known` is the text that the design has.
pub fn has_lost_letters(cell: &str, known: &str) -> bool {
    let in_code_page = |letter: char| {
        let (.., is_lacking) = WINDOWS_1252.encode(letter.encode_utf8(&mut [0; 4]));
        if is_lacking { '?' } else { letter }
    };
    cell.contains('?') && cell.chars().eq(known.chars().map(in_code_page))
        || cell.contains("??") && !cell.contains(char::is_alphabetic) && !known.contains("??")
}

/// Whether `cell` is what a spreadsheet makes of `text` when it takes that for a number, a time or
/// a date: `16:09:00` of `16:9`, `1.5` of `1.50`, or `02-Jan` of `1/2`.
pub fn is_rewriting_of(cell: &str, text: &str) -> bool {
    let looks_like_a_number = text.contains(|own: char| own.is_ascii_digit())
        && text.chars().all(|own| own.is_ascii_digit() || ".,:/-+%".contains(own));
    let (old, new) = (digit_groups(text), digit_groups(cell));
    // With the same digits, it is the translator who has changed a sign, as from 1.0 to 1,0.
    if !looks_like_a_number || old == new && !text.starts_with('+') {
        return text.eq_ignore_ascii_case(cell) && ["TRUE", "FALSE"].contains(&cell);
    }
    let number = |text: &str| text.trim_end_matches('%').replace(',', ".").parse::<f64>().ok();
    if let Some(old) = number(text) {
        let is_fraction = |new: f64| text.ends_with('%') && (100.0 * new - old).abs() < 1e-9;
        return number(cell).is_some_and(|new| new == old || is_fraction(new));
    }
    let [old, new] = [old, new].map(|groups| {
        groups.iter().map(|digits| digits.parse().unwrap_or(u64::MAX)).collect::<Vec<u64>>()
    });
    match (&old[..], &new[..]) {
        (&[hours, minutes], &[new_hours, new_minutes, ref seconds @ ..]) if text.contains(':') => {
            let new_hours = if cell.ends_with("PM") { new_hours % 12 + 12 } else { new_hours };
            (hours, minutes) == (new_hours, new_minutes) && matches!(seconds, [] | [0])
        }
        // A date gains its year, or has its month's name.
        (&[a, b], &[_, _, _]) => new.contains(&a) && new.contains(&b),
        (&[a, b], &[day]) => {
            cell.contains(char::is_alphabetic) && cell.contains('-') && (day == a || day == b)
        }
        _ => false,
    }
}

fn digit_groups(text: &str) -> Vec<&str> {
    text.split(|own: char| !own.is_ascii_digit()).filter(|digits| !digits.is_empty()).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_spreadsheets_rewriting_is_told_from_a_translators() {
        let rewritten = [
            ("16:9", "16:09"),
            ("16:9", "16:09:00"),
            ("16:9", "04:09:00 PM"),
            ("1.50", "1.5"),
            ("007", "7"),
            ("+3", "3"),
            ("50%", "50.00%"),
            ("50%", "0.5"),
            ("1/2", "02-Jan"),
            ("1/2", "01/02/26"),
            ("True", "TRUE"),
        ];
        for (text, cell) in rewritten {
            assert!(is_rewriting_of(cell, text), "{text} as {cell}");
        }
        let translated =
            [("1.0", "1,0"), ("16:9", "16/9"), ("16:9", "16:10"), ("50%", "50 %"), ("2", "Zwei")];
        for (text, cell) in translated {
            assert!(!is_rewriting_of(cell, text), "{text} as {cell}");
        }
    }
}
