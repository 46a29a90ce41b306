//! A word of a chip's memory, in hex and field by field.

use eframe::egui::{Label, RichText, Sense, Ui, Vec2, vec2};

use super::{form, painted_button, theme};
use crate::chip::{BitField, Chip, Notation, WordKind};
use crate::signal::hex_bytes;

/// Shows `word` in hex, and a control for each of its fields. Returns the word once it is changed.
pub fn bit_fields(ui: &mut Ui, chip: Chip, kind: WordKind, word: u16) -> Option<u16> {
    changed_bits(ui, chip, kind, word).map(|(word, _)| word)
}

/// Like [`bit_fields`], and also returns the bits of the control that was used.
pub fn changed_bits(ui: &mut Ui, chip: Chip, kind: WordKind, word: u16) -> Option<(u16, u16)> {
    let mut new = None;
    ui.scope(|ui| {
        ui.spacing_mut().interact_size.y = 18.0;
        form::narrow_form(ui, "bit fields", |ui| {
            let typed = form::row(ui, "Hex", "", |ui| hex_word(ui, chip.word_bytes(kind), word));
            new = typed.map(|word| (word, u16::MAX));
            for field in chip.fields(kind, word) {
                let bits = match (field.bits.end - 1, field.bits.start) {
                    (top, lowest) if top == lowest => format!("Bit {top}"),
                    (top, lowest) => format!("Bits {top}–{lowest}"),
                };
                let title = form::Title::explained(field.name, &bits);
                let number = form::row(ui, title, "", |ui| control(ui, chip, kind, word, &field));
                new = new.or(number.map(|number| (field.set(word, number), field.mask())));
            }
        });
    });
    new.filter(|&(new, _)| new != word)
}

/// A word of one or two bytes, to be typed over. What is no such word stays beside it in red.
fn hex_word(ui: &mut Ui, bytes: u16, word: u16) -> Option<u16> {
    let digits = 2 * usize::from(bytes);
    let slip = ui.scope_id().with(("slip", word));
    let typed = form::text(ui, "hex", &format!("{word:0digits$X}"), 52.0);
    let new = typed.as_deref().and_then(|text| parse(text, digits));
    if typed.is_some() {
        ui.data_mut(|data| data.insert_temp(slip, new.is_none()));
    }
    if ui.data(|data| data.get_temp(slip)) == Some(true) {
        ui.colored_label(theme::colours(ui).error, format!("Type up to {digits} hex digits"));
    } else if bytes == 2 {
        let in_memory = format!("bytes {}", hex_bytes(&word.to_le_bytes()));
        ui.label(RichText::new(in_memory).monospace().weak())
            .on_hover_text("The low byte comes first. Two bytes can be typed in this order too");
    }
    new
}

/// Reads a word, as "D246", "0xd246" or "D246h", or its bytes in memory order, as "46 D2".
fn parse(text: &str, digits: usize) -> Option<u16> {
    let number = |text: &str, digits: usize| {
        let text = text.trim_start_matches("0x").trim_start_matches('$').trim_end_matches('h');
        let is_hex = text.len() <= digits && text.bytes().all(|byte| byte.is_ascii_hexdigit());
        u16::from_str_radix(text, 16).ok().filter(|_| is_hex)
    };
    let text = text.to_lowercase().replace(',', " ");
    match text.split_whitespace().collect::<Vec<_>>()[..] {
        [word] => number(word, digits),
        [low, high] if digits == 4 => Some(number(high, 2)? << 8 | number(low, 2)?),
        _ => None,
    }
}

/// The control of one field and its meaning. Returns the field's new number.
fn control(ui: &mut Ui, chip: Chip, kind: WordKind, word: u16, field: &BitField) -> Option<u16> {
    let (number, most) = (field.get(word), field.most());
    let new = match field.notation {
        Notation::Flag => form::switch(ui, number != 0).map(u16::from),
        Notation::Decimal => form::number(ui, number, 0..=most, ""),
        Notation::Hex => {
            let mut new = number;
            ui.add(form::drag(&mut new, 0..=most).hexadecimal(2, false, true));
            (new != number).then_some(new)
        }
        Notation::Address { step } => {
            form::address(ui, number * step, 0..=most * step).map(|address| address / step)
        }
        Notation::Choice => {
            return form::choice(ui, &number, 0..=most, |&option| {
                let fields = chip.fields(kind, field.set(word, option));
                let same = fields.into_iter().find(|other| other.bits == field.bits);
                format!("{option}  {}", same.map(|same| same.meaning).unwrap_or_default())
            });
        }
        Notation::Dots => return dots(ui, field, number),
    };
    ui.add(Label::new(RichText::new(&field.meaning).weak()).extend());
    new
}

fn dots(ui: &mut Ui, field: &BitField, number: u16) -> Option<u16> {
    const DOT: Vec2 = vec2(13.0, 16.0);
    let colours = theme::colours(ui);
    ui.spacing_mut().item_spacing.x = 1.0;
    let mut new = None;
    for bit in field.bits.clone().rev() {
        let (name, is_lit) = (format!("{}{bit}", field.name), number >> bit & 1 != 0);
        let dot = painted_button(ui, DOT, Sense::click(), &name, is_lit);
        ui.painter().rect_filled(dot.rect, 1, if is_lit { colours.text } else { colours.hovered });
        if dot.on_hover_text(name).clicked() {
            new = Some(number ^ 1 << bit);
        }
    }
    new
}

#[cfg(test)]
mod tests {
    use super::parse;

    #[test]
    fn hex_is_read_as_people_write_it() {
        for text in ["D246", " 0xd246 ", "$D246", "d246H", "46 D2", "0x46, 0xD2"] {
            assert_eq!(parse(text, 4), Some(0xD246), "{text}");
        }
        for text in ["", "+1", "12345", "G0", "1 2 3", "146 D2", "é"] {
            assert_eq!(parse(text, 4), None, "{text}");
        }
        assert_eq!([parse("7", 2), parse("100", 2), parse("1 0", 2)], [Some(7), None, None]);
    }
}
