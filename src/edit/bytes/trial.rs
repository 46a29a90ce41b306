//! Compiles the drafts for an edited word, and picks the one that builds it.

use super::subject::{Draft, Obstacle, STEP, Subject, draft, draft_page};
use super::{code, descriptor, glyphs, register, slice};
use crate::chip::{Address, WordKind};
use crate::compile::{Owner, WordPlace};
use crate::design::Design;
use crate::design::expand::Origin;
use crate::edit::Editor;

/// A draft, and what its image has for the word.
struct Built {
    editor: Editor,
    /// There is none if the word's owner has gone or shrunk.
    word: Option<u16>,
    address: Address,
}

/// The design that builds the word. One that builds all of it comes before one that builds only the
/// bits that are meant.
pub fn search(editor: &Editor, subject: &Subject, detaches: bool) -> Result<Design, Obstacle> {
    check_unused_bits(subject)?;
    let mut base = editor.fork();
    base.show_page(subject.page_index());
    if let Some(Owner::String { strip, .. } | Owner::Descriptor { strip: Some(strip), .. }) =
        subject.edit.place.owner.filter(|_| detaches)
        && let Some(Origin::Own(own)) = base.expansion.strips.get(strip).map(|own| own.origin)
    {
        base.detach_strip(own);
    }
    let (mut near, mut first_obstacle) = (None, None);
    for draft in drafts(&base, subject)? {
        match draft.and_then(|draft| attempt(&base, draft, subject)) {
            Ok(built) if built.word == Some(subject.new) => return Ok(built.editor.design),
            Ok(built) => near = near.or(Some(built.editor.design)),
            Err(obstacle) => first_obstacle = first_obstacle.or(Some(obstacle)),
        }
    }
    near.ok_or_else(|| first_obstacle.expect("every kind of word has a draft"))
}

fn check_unused_bits(subject: &Subject) -> Result<(), Obstacle> {
    let Some(kind) = subject.edit.place.kind else { return Ok(()) };
    let chip = subject.linked.image.chip();
    let used: u16 = chip.fields(kind, subject.new).iter().map(|field| field.mask()).sum();
    match (subject.new & subject.edit.bits & !used).checked_ilog2() {
        Some(bit) => {
            Err(format!("The {chip} ignores bit {bit} here, and a design builds it as 0."))?
        }
        None => Ok(()),
    }
}

fn drafts(base: &Editor, subject: &Subject) -> Result<Vec<Draft>, Obstacle> {
    let WordPlace { address, kind, owner } = subject.edit.place;
    Ok(match (owner, kind) {
        (Some(Owner::Descriptor { strip, .. }), _) => descriptor::drafts(base, subject, strip)?,
        (Some(Owner::String { strip, .. }), _) => code::drafts(base, subject, strip)?,
        (Some(Owner::Glyph { content, .. }), _) => vec![slice::redraw(base, subject, content)],
        (None, Some(WordKind::Register(_))) => vec![register::set(base, subject, address)],
        (Some(Owner::BlankTable), _) => Err(
            "The compiler adds this table to empty the screen during an upload. It is no part of \
             the design.",
        )?,
        (Some(Owner::Reserved), _) => {
            Err("This RAM is reserved for the firmware, so the design puts nothing in it.")?
        }
        (None, _) => Err("This RAM is free: nothing of the design is in it.")?,
    })
}

/// Compiles a draft, with a pin if the word would stray without one, and checks the result.
fn attempt(base: &Editor, draft: Editor, subject: &Subject) -> Result<Built, Obstacle> {
    let mut built = build(draft, subject)?;
    let has_strayed = |built: &Built| built.address != subject.edit.place.address;
    let has_bits = |built: &Built| {
        built.word.is_some_and(|word| (word ^ subject.new) & subject.edit.bits == 0)
    };
    if subject.edit.stays && has_bits(&built) && has_strayed(&built) {
        built = build(pinned(&built.editor, subject)?, subject)?;
        if has_strayed(&built) {
            Err("A design builds that word, but not at this address.")?;
        }
    }
    if has_bits(&built) { Ok(built) } else { Err(miss(base, subject, built.word)) }
}

/// Compiles a draft as the window will, with as few bytes moved as can be.
fn build(editor: Editor, subject: &Subject) -> Result<Built, Obstacle> {
    let before = subject.compiled;
    let mut compiled = before.follow(editor.design(), before.menu_state());
    if !compiled.is_settled() {
        compiled = compiled.settle();
    }
    let has_fitted = |page| before.misfits().iter().all(|old| old.place.page != page);
    if let Some(misfit) = compiled.misfits().iter().find(|new| has_fitted(new.place.page)) {
        Err(&misfit.cause)?;
    }
    let linked = compiled.link(subject.view);
    let place = subject.edit.place;
    let address = if place.owner.is_some() {
        let old = subject.piece()?;
        let index = subject.pieces(&subject.linked).iter().position(|piece| *piece == old);
        let piece = index.and_then(|index| subject.pieces(&linked).into_iter().nth(index));
        piece.and_then(|mut piece| piece.nth((place.address - old.start).into()))
    } else {
        Some(place.address)
    };
    let word = address.and_then(|address| WordPlace { address, ..place }.read(&linked.image));
    Ok(Built { editor, word, address: address.unwrap_or(place.address) })
}

/// The draft with the word's table, string or glyph pinned where it was.
fn pinned(editor: &Editor, subject: &Subject) -> Draft {
    let (start, backend) = (subject.piece()?.start, subject.compiled.backend());
    match subject.edit.place.owner {
        Some(Owner::String { strip, .. }) => draft_page(editor, |page| {
            if let Some(text) = page.text_mut(strip) {
                text.address = Some(start);
            }
        }),
        Some(Owner::Glyph { content: Some(content), .. }) => draft(editor, |editor| {
            let number = backend.glyph_addresses().position(|address| address == start);
            editor.edit(STEP, |design| glyphs::pin(design, content, number.unwrap_or(0)))
        }),
        _ => draft_page(editor, |page| {
            page.pinned_table = Some(backend.table_grid().number_at(start.into()) as u8);
        }),
    }
}

/// Why a draft builds another word than the one that it was drafted for.
fn miss(base: &Editor, subject: &Subject, built: Option<u16>) -> Obstacle {
    let place = subject.edit.place;
    let reason = match place.owner {
        Some(Owner::Descriptor { strip, .. }) => descriptor::miss(base, subject, strip).into(),
        Some(Owner::String { strip, .. }) => code::miss(base, subject, strip).into(),
        Some(_) => slice::miss(subject).into(),
        None => register::miss(subject),
    };
    let digits = 2 * place.addresses(base.design.chip()).len();
    match built.filter(|&built| Some(built) != subject.old) {
        Some(built) => format!("{reason} The nearest that it builds is {built:0digits$X}.").into(),
        None => Obstacle::Other(reason),
    }
}
