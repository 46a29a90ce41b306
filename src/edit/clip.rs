//! Cutting, copying and pasting cells, with the fields and items among them.

use std::collections::HashMap;
use std::sync::Arc;

use super::adopt::Adoption;
use super::{Area, Conversion, Editor, items};
use crate::design::menu::Slot;
use crate::design::{
    Background, Cell, Content, Design, Glyph, GlyphId, Page, PageState, Strip, Style, Text, Tile,
    file, letters,
};

/// Copied cells or rows, as a design of one page with the glyphs that they show. Its file carries
/// them to another window.
#[derive(Clone, Debug, PartialEq)]
pub struct Clip(pub Design);

impl Clip {
    /// A clip of `strips`, whose cells name the items of `page` and the glyphs of `design`.
    pub(super) fn new(design: &Design, page: &Page, strips: Vec<Arc<Strip>>) -> Self {
        let mut clip = Design { menu: design.menu.clone(), ..Design::empty(design.chip()) };
        let copy = clip.page_mut(0);
        (copy.strips, copy.items) = (strips, page.items.clone());
        items::drop_unused_items(copy);
        let mut glyphs = clip.glyphs.clone();
        let mut ids = HashMap::new();
        clip.change_cells(|cell| {
            let Content::Tile(tile) = cell.content else { return cell };
            let add = || glyphs.push(unpinned(design, tile.glyph));
            let glyph = *ids.entry(tile.glyph).or_insert_with(add);
            Cell { content: Content::Tile(Tile { glyph, ..tile }), ..cell }
        });
        Self(Design { glyphs, ..clip })
    }

    /// The clip as plain text for other programs. It is never empty, or pasting would not be
    /// reported.
    pub fn text(&self) -> String {
        let symbol =
            |cell: &Cell| if let Content::Letter(letter) = cell.content { letter } else { '□' };
        let lines = |strip: &Arc<Strip>| -> Vec<String> {
            match strip.as_text() {
                Some(text) => vec![text.cells.iter().map(symbol).collect()],
                None => strip.rows().iter().map(|row| row.label.text(0).into()).collect(),
            }
        };
        let text = self.0.pages[0].strips.iter().flat_map(lines).collect::<Vec<_>>().join("\n");
        if text.is_empty() { " ".into() } else { text }
    }

    /// Whether the clip is one line of letters and nothing more.
    fn is_plain_line(&self) -> bool {
        let page = &self.0.pages[0];
        let is_letter = |cell: &Cell| matches!(cell.content, Content::Letter(_));
        page.items.is_empty()
            && page.strips.len() == 1
            && page.text(0).is_some_and(|text| text.cells.iter().all(is_letter))
    }
}

impl Editor {
    /// Copies the selected rows, or else the selected cells.
    pub fn copy(&self) -> Clip {
        if let Some(rows) = self.selected_rows() {
            return self.copy_rows(&rows);
        }
        let area = if self.is_within_label() { self.area() } else { self.area_of_whole_fields() };
        let strip = |mut cells: Vec<Cell>| {
            self.spell_out_slots(&mut cells);
            Arc::new(Strip::Text(Text { cells, ..Text::default() }))
        };
        Clip::new(
            &self.design,
            self.page(),
            self.lifted_cells(&area).into_iter().map(strip).collect(),
        )
    }

    /// Turns a part of a label, and what a row or a title shows, into the letters that they show.
    pub(super) fn spell_out_slots(&self, cells: &mut [Cell]) {
        let state = PageState { language: self.menu_state().language, ..PageState::default() };
        let runs = self.design.menu.slot_runs(&self.page().slots, cells);
        for run in runs.into_iter().filter(|run| !run.is_whole || run.slot >= Slot::FIRST_OF_PAGE) {
            let shown = self.design.fill(self.page(), run.slot, &state);
            for cell in &mut cells[run.columns] {
                if let Content::Slot(place) = cell.content {
                    cell.content = shown[usize::from(place.offset)];
                }
            }
        }
    }

    /// Copies the selection and takes it away. Cells leave the background around them in their
    /// place.
    pub fn cut(&mut self) -> Clip {
        let clip = self.copy();
        if let Some(rows) = self.selected_rows() {
            self.remove_selected_rows(&rows);
        } else if !self.delete_within_label() {
            let area = self.area_of_whole_fields();
            self.in_one_step(|editor| {
                editor.put("Cut", editor.vacated_cells(&area, true));
                editor.remove_empty_strips("Cut", area.rows);
            });
        }
        self.last_cut = Some(clip.clone());
        clip
    }

    /// Pastes rows below the caret, or cells at the selection's first cell, and selects the result.
    /// What was just cut keeps its links, and anything else gets fields and values of its own.
    pub fn paste(&mut self, clip: &Clip) {
        let is_same = |cut: &mut Clip| file::to_text(&cut.0) == file::to_text(&clip.0);
        let is_move = self.last_cut.take_if(is_same).is_some();
        if clip.is_plain_line() && self.paste_into_label(clip.text().trim_end()) {
            return;
        }
        let clip = Conversion::of_cells(&clip.0, self.design.chip()).design;
        let corner = self.area().first();
        self.in_one_step(|editor| {
            let strips = editor.adopt_clip("Paste", &clip, is_move);
            if clip.pages[0].strips.iter().any(|strip| strip.is_laid_out()) {
                return editor.paste_rows(strips);
            }
            let rows = strips.iter().filter_map(|strip| Some(strip.as_text()?.cells.clone()));
            editor.put_rows("Paste", corner, rows.collect());
        });
    }

    /// Adds all that the clip's strips refer to, and returns them as they can go on the current
    /// page.
    pub(super) fn adopt_clip(
        &mut self,
        label: &'static str,
        clip: &Design,
        is_move: bool,
    ) -> Vec<Arc<Strip>> {
        let index = self.page_index();
        self.edited_pages.push(self.focus.page);
        self.edit_in_place(label, |design| {
            let mut glyphs = HashMap::new();
            for (id, glyph) in clip.glyphs.iter() {
                let known = same_looking_glyph(design, glyph);
                glyphs.insert(id, known.unwrap_or_else(|| design.glyphs.add(Glyph::clone(glyph))));
            }
            let mut page = Page::clone(&design.pages[index]);
            let mut adoption = Adoption::new(clip, design);
            (adoption.glyphs, adoption.is_move) = (glyphs, is_move);
            if !is_move {
                adoption.make_own(&clip.pages[0], &page);
            }
            let strips = adoption.strips(&clip.pages[0], &mut page);
            design.pages[index] = Arc::new(page);
            strips
        })
    }

    /// Like [`Editor::paste`], but a clear background takes the colour that was there, so that a
    /// box gets no hole.
    pub fn paste_over(&mut self, clip: &Clip) {
        let before = self.fork();
        self.in_one_step(|editor| {
            editor.paste(clip);
            let filled = |spot| {
                let cell = editor.cell(spot);
                let under = before.cell(spot).style;
                let ground = under.bg.colour().filter(|_| cell.style.bg == Background::Clear)?;
                let fg = if cell.style.fg == ground { ground.complement() } else { cell.style.fg };
                Some((spot, Cell { style: Style { fg, bg: under.bg, ..cell.style }, ..cell }))
            };
            let cells: Vec<_> = editor.area().spots().filter_map(filled).collect();
            editor.put("Paste", cells);
        });
    }

    /// Pastes lines of text at the selection's first cell, in the pen's style. One line goes into a
    /// label that is there.
    pub fn paste_text(&mut self, text: &str) {
        let style = self.pen.style;
        let text = text.trim_start_matches('\u{FEFF}').replace("\r\n", "\n").replace('\t', " ");
        let lines = || text.trim_end_matches('\n').split(['\n', '\r']);
        if lines().count() == 1 && self.paste_into_label(&text) {
            return;
        }
        let line = |line: &str| {
            letters(line).take(self.grid.columns).map(|content| Cell { content, style }).collect()
        };
        let rows = lines().take(self.grid.rows.len()).map(line).collect();
        self.put_rows("Paste", self.area().first(), rows);
    }

    /// Puts `text` into the label that holds the selection, and returns whether there is one.
    fn paste_into_label(&mut self, text: &str) -> bool {
        if self.paste_into_wording(text) {
            return true;
        }
        let Area { rows, mut columns } = self.area();
        let Some(label) = self.label_around(&self.area()) else { return false };
        if self.focus.anchor.is_none() {
            columns.end = columns.start;
        }
        let letters = super::labels::characters(text).into_iter().take(Slot::WIDEST.into());
        self.replace_in_label(label, &Area { rows, columns }, &letters.collect::<String>());
        true
    }
}

/// A glyph of `design` with the same dots as `glyph`, and with the same name if there is one.
fn same_looking_glyph(design: &Design, glyph: &Glyph) -> Option<GlyphId> {
    let looks_same = |own: &Glyph| own.dots == glyph.dots && own.hidden_row == glyph.hidden_row;
    let candidates = || design.glyphs.iter().filter(|(_, own)| looks_same(own));
    let namesake = candidates().find(|(_, own)| own.name == glyph.name);
    namesake.or_else(|| candidates().next()).map(|(id, _)| id)
}

fn unpinned(design: &Design, id: GlyphId) -> Glyph {
    Glyph {
        pinned_number: None,
        ..Glyph::clone(design.glyphs.get(id).expect("cells show only glyphs of their own design"))
    }
}
