//! An edited character code becomes a change of its cell, and of the cells that it has a say in.

use strum::VariantArray;

use super::glyphs;
use super::subject::{Draft, Obstacle, STEP, Subject, draft};
use crate::chip::screen;
use crate::compile::content_of_rom;
use crate::compile::reading::{ReadCell, ReadCharacter, follow};
use crate::design::direction::with_marks_of;
use crate::design::expand::SlotOrigin;
use crate::design::menu::{Shows, Slot, SlotPlace};
use crate::design::{Content, Effect, Strip, Style};
use crate::edit::labels::characters;
use crate::edit::{Editor, Wording};

/// A cell that reads otherwise after the edit.
#[derive(Clone, Copy)]
struct Change {
    column: usize,
    old: ReadCell,
    new: ReadCell,
}

/// How much of a new reading a cell takes.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Manner {
    /// Only what differs from the old reading, so that the cell keeps what its code does not show.
    Sparing,
    /// All of it, for a cell whose code gets its look in a roundabout way.
    Literal,
    /// Like `Sparing`, with all of the cell's slot, since a title has one style.
    WholeSlot,
}

pub fn drafts(base: &Editor, subject: &Subject, strip: usize) -> Result<Vec<Draft>, Obstacle> {
    let changes = changes(subject)?;
    let in_manner = |manner| draft(base, |editor| apply(editor, subject, strip, &changes, manner));
    Ok([Manner::Sparing, Manner::Literal, Manner::WholeSlot].map(in_manner).into())
}

fn changes(subject: &Subject) -> Result<Vec<Change>, Obstacle> {
    let (string, backend) = (subject.piece()?, subject.compiled.backend());
    let [old, new] = [&subject.linked.image, &subject.edited_image()].map(|image| {
        backend.read_string(&screen::memory_of(image, &backend.setup.font().rom), string.clone())
    });
    let cells = old.into_iter().zip(new).enumerate().filter(|(_, (old, new))| old != new);
    Ok(cells.map(|(column, (old, new))| Change { column, old, new }).collect())
}

fn apply(
    editor: &mut Editor,
    subject: &Subject,
    strip: usize,
    changes: &[Change],
    manner: Manner,
) -> Result<(), Obstacle> {
    let before = editor.page().text(strip).cloned().unwrap_or_default();
    let encoded = subject.compiled.page(subject.page_index());
    let shown = encoded.page.text(strip).unwrap_or(&before);
    let mut text = before.clone();
    let mut letters = Vec::new();
    for &Change { column, old, new } in changes {
        let present = shown.cell(column);
        let column = encoded.screen_order.source_column(strip, column);
        text.cells.resize(text.cells.len().max(column + 1), Default::default());
        let is_literal = manner == Manner::Literal || old.character == ReadCharacter::EndOfLine;
        let content = match new.character {
            ReadCharacter::EndOfLine => {
                text.cells.truncate(column);
                break;
            }
            ReadCharacter::User(_) if old.character == new.character => present.content,
            _ if old.character == new.character && !is_literal => present.content,
            ReadCharacter::Space => Content::SPACE,
            ReadCharacter::Rom(code) => content_of_rom(editor.design.setup.font(), code),
            ReadCharacter::User(number) => editor
                .edit(STEP, |design| glyphs::numbered(design, subject, number, present.content))?,
        };
        match text.cells[column].content {
            _ if content == present.content => {}
            Content::Slot(place) => letters.push((place, content)),
            _ => text.cells[column].content = content,
        }
        let from = if is_literal { present.style } else { old.style };
        let slot = text.cells[column].content.slot().filter(|_| manner == Manner::WholeSlot);
        for (index, cell) in text.cells.iter_mut().enumerate() {
            if index == column || slot.is_some() && cell.content.slot() == slot {
                restyle(&mut cell.style, [from, new.style]);
            }
        }
    }
    if text != before {
        editor.edit_page(STEP, |page| *page.strip_mut(strip) = Strip::Text(text));
    }
    letters.into_iter().try_for_each(|(place, content)| respell(editor, place, content))
}

/// Changes `style` wherever the two others differ. The cursor is a register's business.
fn restyle(style: &mut Style, styles @ [old, new]: [Style; 2]) {
    follow(&mut style.fg, styles.map(|own| own.fg));
    follow(&mut style.bg, styles.map(|own| own.bg));
    follow(&mut style.flash, styles.map(|own| own.flash));
    for &effect in Effect::VARIANTS {
        if effect != Effect::Cursor && old.effects.has(effect) != new.effects.has(effect) {
            style.effects = style.effects.with(effect, new.effects.has(effect));
        }
    }
}

/// Changes one letter of a label or a title, in the language that is shown.
fn respell(editor: &mut Editor, place: SlotPlace, content: Content) -> Result<(), Obstacle> {
    let index = usize::from(place.slot);
    let Slot { shows: Shows::Label(phrase), width, justify, .. } =
        editor.design.slot(editor.page(), index).clone()
    else {
        return Err("This cell is in a field, whose characters come from a value or from the \
                    firmware."
            .into());
    };
    let Content::Letter(letter) = content else {
        return Err("This cell is in a label, which holds only letters.".into());
    };
    let language = editor.shown_language();
    let mut letters = characters(phrase.text(language));
    let start = justify.indent(width.into(), letters.len());
    let at = usize::from(place.offset).checked_sub(start);
    let at =
        at.ok_or("This cell is in the room before a label that is centred or at the right.")?;
    letters.resize(letters.len().max(at + 1), ' ');
    letters[at] = letter;
    let text = with_marks_of(phrase.text(language), &letters);
    let own = index.checked_sub(Slot::FIRST_OF_PAGE).map(|own| editor.expansion.slots[own]);
    match own.unwrap_or(SlotOrigin::Stretched(index)) {
        SlotOrigin::Title => editor.set_wording(Wording::Title, &text),
        SlotOrigin::Label(row) => editor.set_wording(Wording::Label(row), &text),
        SlotOrigin::Stretched(slot) => editor.edit(STEP, |design| {
            if let Shows::Label(phrase) = &mut design.menu_mut().slots[slot].shows {
                phrase.set(language, text);
            }
        }),
        SlotOrigin::Part(_) => return Err(Obstacle::LaidOut),
    }
    Ok(())
}

/// Why a draft may build another code than it was drafted for.
pub fn miss(base: &Editor, subject: &Subject, strip: usize) -> &'static str {
    let first = changes(subject).ok().and_then(|changes| changes.first().copied());
    let cell = first.and_then(|first| Some(base.page().text(strip)?.cell(first.column)));
    let selected = subject.compiled.page(subject.page_index()).page_state().selected;
    match first.map(|first| first.new.character) {
        _ if selected.is_some() && cell.is_some_and(|cell| cell.style.item == selected) => {
            "This cell's item is shown as selected, so the design gives it the highlight's colours."
        }
        None => "That changes nothing on the screen, and a design has one code for each look.",
        _ if base.design.chip().spec().has_serial_attributes => {
            "A design says how cells look, and the compiler picks the plainest codes for that. \
             It has another for this look."
        }
        Some(ReadCharacter::Space) => {
            "A space shows no text colour and does not flash, so a design has one code for all \
             spaces on a background, and none for clear ones at a strip's end."
        }
        Some(ReadCharacter::EndOfLine) => {
            "A design has one code for the end of a line, and puts it after a strip's last cell."
        }
        Some(ReadCharacter::Rom(_) | ReadCharacter::User(_)) => {
            "A design builds a bit as 0 where it does nothing, and a blank glyph as a space."
        }
    }
}
