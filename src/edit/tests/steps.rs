//! Everything that the editor can do, as steps for random sequences.

use std::fmt;
use std::rc::Rc;

use proptest::prelude::*;
use proptest::sample::select;
use proptest::strategy::Union;
use strum::VariantArray;

use super::*;
use crate::design::menu::{Item, Slot, Value};
use crate::design::{Effect, GlyphId, file};
use crate::edit::paint::{Mirror, Point, Shape, Stroke, Transform};
use crate::signal::{Bitmap, Colour, Size};

/// What a step does to the editor and the clipboard.
pub type Operation = dyn Fn(&mut Editor, &mut Clip);

/// One thing that a user does. A failing test prints its code and its arguments.
#[derive(Clone)]
pub struct Step {
    description: String,
    pub run: Rc<Operation>,
}

impl fmt::Debug for Step {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(&self.description)
    }
}

/// A strategy for [`Step`]s, from rows of the form `weight: (name in strategy, …) => code;`.
macro_rules! steps {
    (
        |$editor:ident, $clip:ident|
        $($weight:literal: ($($name:ident in $values:expr),*) => $code:expr;)*
    ) => {
        Union::new_weighted(vec![$({
            let step = |((), $($name,)*)| Step {
                description: format!("{} with {:?}", stringify!($code), ($(&$name,)*)),
                run: Rc::new(move |$editor, $clip| {
                    let _ = &$clip;
                    $code;
                }),
            };
            ($weight, (Just(()), $($values,)*).prop_map(step).boxed())
        }),*])
    };
}

pub fn steps() -> impl Strategy<Value = Step> {
    use Motion::{Down, End, Home, Left, Right, Up};
    const MOTIONS: &[Motion] = &[Left, Right, Up, Down, Home, End];
    const ALIGNMENTS: &[Alignment] = &[Alignment::Left, Alignment::Centre, Alignment::Right];
    const TEXTS: &[&str] =
        &["a", "Hé ", "{}", "\"\\", "e", "\u{301}", "漢", "\u{1100}", "\u{1161}"];
    let flags = any::<bool>;
    let spots =
        || (0..32_usize, 0..48_usize).prop_map(|(row, column)| GridPosition { row, column });
    let points = || (-5..90_isize, -5..90_isize);
    let strips = || 0..12_usize;
    let indices = || 0..4_usize;
    let queries = || select(&["a", " ", "en", ""][..]);
    let parts = || {
        any::<[bool; 4]>().prop_map(|[character, fg, bg, flash]| PenParts {
            character,
            fg,
            bg,
            flash,
        })
    };
    steps! {
        |editor, clip|
        4: (spot in spots()) => editor.set_caret(spot);
        3: (spot in spots()) => editor.extend_selection(spot);
        16: (spot in spots()) => editor.set_caret(on_the_page(editor, spot));
        10: (spot in spots()) => editor.extend_selection(on_the_page(editor, spot));
        4: (motion in select(MOTIONS), extends in flags()) => editor.move_caret(motion, extends);
        1: () => editor.select_all();
        4: (strip in strips()) => editor.select_strip(strip);

        12: (text in select(TEXTS)) => editor.type_text(text);
        4: () => editor.backspace();
        4: () => editor.delete();
        4: () => editor.new_line();
        4: () => editor.set_inserting(!editor.is_inserting());
        4: (fg in 0..8_usize, bg in indices()) => set_colours(editor, fg, bg);
        4: (effect in select(Effect::VARIANTS), on in flags()) => editor.set_effect(effect, on);

        4: () => *clip = editor.copy();
        4: () => *clip = editor.cut();
        6: () => editor.paste(&Clip(file::parse(&file::to_text(&clip.0)).unwrap()));
        4: () => editor.paste_text("one\n\ntwo");
        2: (rows in -9..9_isize, columns in -20..20_isize) => editor.move_selection(rows, columns);
        3: (rows in -1..2_isize, columns in -2..3_isize) => editor.move_selection(rows, columns);

        4: (a in spots(), b in spots(), parts in parts()) => editor.brush([a, b], parts);
        4: (spot in spots(), parts in parts()) => editor.fill(spot, parts);
        4: (border in select(Border::VARIANTS)) => editor.draw_frame(&editor.area(), border);
        4: () => editor.draw_slider(&editor.area());
        4: (alignment in select(ALIGNMENTS)) => editor.align(alignment);
        3: () => editor.insert_column();
        2: () => editor.delete_columns();
        4: (a in points(), b in points(), lit in flags(), solid in flags()) =>
            paint_ellipse(editor, [a, b], lit, solid);
        4: () => roll_mosaics(editor);

        2: () => editor.insert_text_strip();
        2: () => editor.insert_spacing();
        2: () => editor.duplicate_strip();
        2: () => editor.delete_strips();
        4: (from in strips(), to in indices()) => editor.move_strip(from, to);
        4: (strip in strips()) => toggle_zoom(editor, strip);
        4: (strip in strips(), mode in indices(), lines in 0..600_u16) =>
            editor.resize_spacing(strip, mode % editor.design.setup.modes.len(), Some(lines));

        4: (dots in -300..300_i16, lines in -200..200_isize) =>
            editor.move_page(f64::from(dots), lines);
        1: () => editor.centre_page();
        2: () => editor.add_page();
        2: () => editor.duplicate_page();
        2: () => editor.delete_page();
        4: (page in indices()) => editor.show_page(page);
        4: (name in select(&["Main", "", " x "][..])) => editor.rename_page(name);

        4: (old in queries(), case in flags(), new in select(&["", "xyz"][..])) =>
            editor.replace_next(&query(old, case), new);
        4: (old in queries(), case in flags(), new in select(&["", "aa"][..])) =>
            editor.replace_all(&query(old, case), new);

        4: (bits in any::<u64>()) => add_patterned_glyph(editor, bits);
        2: (index in indices()) => with_glyph(editor, index, Editor::place_glyph);
        2: (index in indices()) => with_glyph(editor, index, Editor::delete_glyph);
        4: (index in indices(), width in 0..4_usize, height in 0..3_usize) =>
            with_glyph(editor, index, |editor, id| editor.resize_glyph(id, Size { width, height }));

        4: (mode in indices()) => editor.remove_mode(mode);
        4: (duration in 0..64_u8) => set_line_duration(editor, duration);
        1: (chip in select(Chip::VARIANTS)) =>
            editor.change_chip(Conversion::new(&editor.design, chip));

        2: () => editor.make_items();
        2: () => editor.remove_item();
        4: () => editor.make_pages_for_items();
        4: (listed in flags()) => editor.set_listed(listed);
        2: () => editor.make_labels();
        2: () => editor.add_language();
        6: (kind in select(FieldKind::VARIANTS)) => editor.make_field(kind);
        4: (width in 0..30_u8) => resize_slot(editor, width);
        2: () => editor.remove_slot_at_caret();
        2: () => editor.make_slot_own();
        2: (index in indices()) => share_slot(editor, index);
        2: (name in select(&["level", "input", "clock", "brightness"][..])) =>
            editor.make_value_own(name);
        2: (from in 0..8_usize, to in 0..8_usize, scope in select(Scope::VARIANTS)) =>
            recolour(editor, [from, to].map(|colour| Background::SOLID[colour]), scope);
        1: () => import_itself(editor);

        2: () => editor.add_row();
        2: (kind in select(RowKind::VARIANTS)) => editor.add_row_of(kind);
        1: () => editor.add_grid();
        1: () => editor.add_page_from(Starter::PopUp);
        1: (popup in flags()) => editor.edit_page("Change page", |page| page.popup = popup);
        3: () => name_all_in_c(editor);
        3: (index in 0..12_usize, options in any::<[bool; 5]>()) =>
            change_value(editor, index, options);
        2: (kind in select(RowKind::VARIANTS)) => set_row_kind(editor, kind);
        1: (cells in -3..4_isize) => editor.widen_master(cells);
        1: () => editor.new_master();
        1: () => editor.set_page_master(None);
        1: (strip in indices()) => editor.detach_strip(strip);
        1: () => editor.detach_page();
        1: () => editor.make_master();
        1: () => editor.make_styles();
    }
}

fn query(text: &str, matches_case: bool) -> Query {
    Query { text: text.into(), matches_case }
}

fn set_colours(editor: &mut Editor, fg: usize, bg: usize) {
    editor.restyle("Colour", |style| {
        style.fg = Colour::ALL[fg];
        style.bg = Background::SOLID[bg];
    });
}

fn paint_ellipse(editor: &mut Editor, corners: [Point; 2], lit: bool, is_solid: bool) {
    if editor.design.chip().spec().has_mosaics {
        let stroke = Stroke {
            shape: Shape::Ellipse,
            points: corners.into(),
            lit,
            filled: true,
            mirror: Mirror::default(),
        };
        editor.paint_mosaic(&stroke, is_solid);
    }
}

fn roll_mosaics(editor: &mut Editor) {
    if editor.design.chip().spec().has_mosaics {
        editor.transform_mosaic(Transform::Roll((1, 1)), true);
    }
}

fn toggle_zoom(editor: &mut Editor, strip: usize) {
    editor.edit_strip("Zoom", strip, |strip| {
        if let Strip::Text(text) = strip {
            text.zoom ^= true;
        }
    });
}

fn add_patterned_glyph(editor: &mut Editor, bits: u64) {
    let is_lit = |x: usize, y: usize| bits >> (y % 8 * 8 + x % 8) & 1 != 0;
    editor.add_glyph("new", Bitmap::from_fn(editor.design.chip().cell(), is_lit));
}

fn with_glyph(editor: &mut Editor, index: usize, change: impl Fn(&mut Editor, GlyphId)) {
    let id = editor.design.glyphs.iter().map(|(id, _)| id).nth(index);
    if let Some(id) = id {
        change(editor, id);
    }
}

fn set_line_duration(editor: &mut Editor, duration: u8) {
    editor.edit("Registers", |design| {
        design.setup_mut().modes[0].registers.line_duration = Some(duration);
    });
}

fn resize_slot(editor: &mut Editor, width: u8) {
    if let Some(index) = editor.slot() {
        editor.set_slot(index, Slot { width, ..editor.design.menu.slots[index].clone() });
    }
}

/// The spot, brought within what the page shows.
fn on_the_page(editor: &Editor, spot: GridPosition) -> GridPosition {
    let Area { rows, columns } = editor.grid.inked(editor.page()).unwrap_or(editor.grid.whole());
    GridPosition::new(
        rows.start + spot.row % rows.len(),
        columns.start + spot.column % columns.len(),
    )
}

fn share_slot(editor: &mut Editor, index: usize) {
    if index < editor.design.menu.slots.len() {
        editor.share_slot(index);
    }
}

fn recolour(editor: &mut Editor, [from, to]: [Background; 2], scope: Scope) {
    editor.recolour(Recolouring { from, to, in_text: true, in_backgrounds: true, scope });
}

fn import_itself(editor: &mut Editor) {
    if editor.design.pages.len() < 4 {
        editor.add_pages("Import", &editor.design.clone());
    }
}

fn set_row_kind(editor: &mut Editor, kind: RowKind) {
    if let Some(place) = editor.row_at_caret() {
        editor.set_row_kind(place, kind);
    }
}

/// Gives the page, the item and the field at the caret a `c_name` that nothing has.
fn name_all_in_c(editor: &mut Editor) {
    let saved = file::to_text(&editor.design);
    let c_name = (0..).map(|number| format!("C{number}_")).find(|name| !saved.contains(name));
    editor.in_one_step(|editor| {
        editor.edit_page("Change page", |page| page.c_name.clone_from(&c_name));
        if let Some(index) = editor.item() {
            let item = editor.page().items[usize::from(index)].clone();
            editor.set_item(index, Item { c_name: c_name.clone(), ..item });
        }
        if let Some(index) = editor.slot() {
            editor.set_slot(index, Slot { c_name, ..editor.design.menu.slots[index].clone() });
        }
    });
}

fn change_value(editor: &mut Editor, index: usize, options: [bool; 5]) {
    let [hex, wraps, confirm, saved, is_renamed] = options;
    if let Some(old) = editor.design.menu.values.get(index).cloned() {
        let name = if is_renamed { "other" } else { &old.name }.into();
        editor.set_value(index, Value { name, hex, wraps, confirm, saved, ..old });
    }
}
