//! An edited descriptor becomes a change of its strip.

use std::sync::Arc;

use super::subject::{Draft, Obstacle, STEP, Subject, draft, draft_page};
use crate::compile::Owner;
use crate::compile::reading::follow;
use crate::design::expand::Origin;
use crate::design::{Spacing, Strip};
use crate::edit::Editor;

/// How many descriptors a spacing may need in the highest mode, if it has one in the lowest.
const MOST_PARTS: u16 = 5;

/// `strip` is the descriptor's, unless the compiler added that above or below the page.
pub fn drafts(
    base: &Editor,
    subject: &Subject,
    strip: Option<usize>,
) -> Result<Vec<Draft>, Obstacle> {
    let [old, new] = subject.words().map(|word| subject.compiled.backend().read_descriptor(word));
    if matches!(new, Strip::Spacing(Spacing { lines: 0, .. })) {
        Err("The datasheet does not say what a strip of 0 lines is, so no design has one.")?;
    }
    let Some(strip) = strip else { return Ok(vec![flyback(base, subject, &new)]) };
    Ok(match (&old, &new) {
        (Strip::Spacing(old), Strip::Spacing(new)) => spacings(base, subject, strip, [old, new]),
        (Strip::Text(old), Strip::Text(new)) => vec![draft_page(base, |page| {
            if let Some(text) = page.text_mut(strip) {
                follow(&mut text.shown, [old.shown, new.shown]);
                follow(&mut text.zoom, [old.zoom, new.zoom]);
                follow(&mut text.port, [old.port, new.port]);
                follow(&mut text.address, [old.address, new.address]);
            }
        })],
        // Another kind of strip in its place would silently delete the row.
        _ if is_laid_out(base, strip) => vec![Err(Obstacle::LaidOut)],
        _ => vec![draft_page(base, |page| page.strips[strip] = Arc::new(new))],
    })
}

fn is_laid_out(editor: &Editor, strip: usize) -> bool {
    let origin = editor.expansion.strips[strip].origin;
    matches!(origin, Origin::Own(own) if editor.source_page().strips[own].is_laid_out())
}

/// The height of the blank strip above the page is a setting of the mode.
fn flyback(base: &Editor, subject: &Subject, new: &Strip) -> Draft {
    let mode = subject.view.mode;
    let has_flyback = subject.compiled.page(subject.page_index()).layouts[mode].first_line > 0;
    if !has_flyback || subject.piece()?.start != subject.edit.place.address {
        Err("The compiler pads each table with empty strips, since the chip reads on to the end \
             of the frame. To have a strip here, add one below the page.")?;
    }
    draft(base, |editor| {
        if let Strip::Spacing(spacing) = new {
            editor.edit(STEP, |design| {
                design.setup_mut().modes[mode].registers.flyback_lines = Some(spacing.lines as u8);
            });
        }
        Ok(())
    })
}

/// A high spacing has several descriptors. It grows by as much as the edited one does, or is split
/// so that each has a strip of its own, or leaves the others one line each.
fn spacings(
    base: &Editor,
    subject: &Subject,
    strip: usize,
    [old, new]: [&Spacing; 2],
) -> Vec<Draft> {
    let (mode, address) = (subject.view.mode, subject.edit.place.address);
    let page = subject.compiled.design().pages[subject.page_index()].id;
    let addresses = subject.linked.map.addresses_of(Owner::Descriptor { page, strip: Some(strip) });
    let lines_at = |at| {
        let word = subject.linked.image.word(at).filter(|_| at != address);
        match word.map(|word| subject.compiled.backend().read_descriptor(word)) {
            Some(Strip::Spacing(part)) => part.lines,
            _ => new.lines,
        }
    };
    let parts: Vec<u16> = addresses.unwrap_or_default().step_by(2).map(lines_at).collect();
    let mode_name = &base.design.setup.modes[mode].video.name;
    let with_heights = |heights: &[u16]| {
        draft_page(base, |page| {
            let Strip::Spacing(mut spacing) = Strip::clone(&page.strips[strip]) else { return };
            follow(&mut spacing.bg, [old.bg, new.bg]);
            follow(&mut spacing.see_through, [old.see_through, new.see_through]);
            follow(&mut spacing.blank, [old.blank, new.blank]);
            follow(&mut spacing.port, [old.port, new.port]);
            let resized = |&lines: &u16| {
                let mut spacing = spacing.clone();
                if old.lines != new.lines && mode == 0 {
                    spacing.lines = lines;
                    spacing.in_modes.remove(mode_name);
                } else if old.lines != new.lines {
                    spacing.in_modes.insert(mode_name.clone(), lines);
                }
                Arc::new(Strip::Spacing(spacing))
            };
            page.strips.splice(strip..=strip, heights.iter().map(resized));
        })
    };
    let mut drafts = vec![with_heights(&[parts.iter().sum()])];
    if old.lines != new.lines {
        drafts.extend((mode == 0 && parts.len() > 1).then(|| with_heights(&parts)));
        drafts.extend((0..MOST_PARTS).map(|later_parts| with_heights(&[new.lines + later_parts])));
    }
    drafts
}

/// Why a draft may build another descriptor than it was drafted for.
pub fn miss(base: &Editor, subject: &Subject, strip: Option<usize>) -> &'static str {
    let Some(strip) = strip else {
        return "A design starts each table with a blank strip for the flyback, and sets only its \
                height.";
    };
    let new = subject.compiled.backend().read_descriptor(subject.new);
    if base.page().list().contains(&strip) {
        "The rows of a list all have the settings of its first entry."
    } else if matches!(new, Strip::Spacing(Spacing { blank: true, .. })) {
        "A blank strip shows no colour, so a design gives it none."
    } else if new.as_text().is_some() {
        "A design zooms every strip in a mode whose strips are higher than CH can make them."
    } else {
        "A design cuts each spacing into as many descriptors as its highest mode needs, the \
         longest first, and leaves out a clear one at the end of the page."
    }
}
