//! Long random sequences of everything that the editor can do.

use std::fmt;
use std::rc::Rc;

use proptest::prelude::*;
use proptest::sample::select;
use proptest::strategy::Union;
use proptest::test_runner::TestRunner;
use strum::VariantArray;

use super::*;
use crate::design::examples::EXAMPLES;
use crate::design::menu::Slot;
use crate::design::{Effect, GlyphId, file};
use crate::edit::paint::{Mirror, Point, Shape, Stroke, Transform};
use crate::signal::{Bitmap, Colour, Size};
use crate::util::property::cases;

/// What a step does to the editor and the clipboard.
type Operation = dyn Fn(&mut Editor, &mut Clip);

/// One thing that a user does. A failing test prints its code and its arguments.
#[derive(Clone)]
struct Step {
    description: String,
    run: Rc<Operation>,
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

fn steps() -> impl Strategy<Value = Step> {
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
        12: (spot in spots()) => editor.set_caret(spot);
        8: (spot in spots()) => editor.extend_selection(spot);
        4: (motion in select(MOTIONS), extends in flags()) => editor.move_caret(motion, extends);
        1: () => editor.select_all();
        4: (strip in strips()) => editor.select_strip(strip);

        12: (text in select(TEXTS)) => editor.type_text(text);
        4: () => editor.backspace();
        4: () => editor.delete();
        4: () => editor.new_line();
        4: () => editor.insert_mode ^= true;
        4: (fg in 0..8_usize, bg in indices()) => set_colours(editor, fg, bg);
        4: (effect in select(Effect::VARIANTS), on in flags()) => editor.set_effect(effect, on);

        4: () => *clip = editor.copy();
        4: () => *clip = editor.cut();
        4: () => editor.paste(clip);
        4: () => editor.paste_text("one\n\ntwo");
        4: (rows in -9..9_isize, columns in -20..20_isize) => editor.move_selection(rows, columns);

        4: (a in spots(), b in spots(), parts in parts()) => editor.brush([a, b], parts);
        4: (spot in spots(), parts in parts()) => editor.fill(spot, parts);
        4: (border in select(Border::VARIANTS)) => editor.draw_frame(&editor.area(), border);
        4: () => editor.draw_slider(&editor.area());
        4: (alignment in select(ALIGNMENTS)) => editor.align(alignment);
        1: () => editor.insert_column();
        1: () => editor.delete_columns();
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
        4: (readout in select(&[FieldKind::Number, FieldKind::Bar][..])) => editor.make_field(readout);
        4: (width in 0..30_u8) => resize_slot(editor, width);
        4: () => editor.remove_slot_at_caret();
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

fn assert_survives_saving(design: &Design) {
    let looks = |design: &Design| -> Vec<_> {
        design.cells().map(|cell| (design.name_of(cell.content), cell.style)).collect()
    };
    let saved = file::to_text(design);
    let reopened = file::parse(&saved).unwrap();
    assert!(file::to_text(&reopened) == saved, "the design is saved differently the second time");
    assert!(looks(&reopened) == looks(design), "the cells changed when the design was reopened");
}

fn check_sequence(design: Design, steps: &[Step]) {
    /// Compiling and saving are too slow to do after every step.
    const STEPS_BETWEEN_SAVES: usize = 30;
    let mut editor = Editor::new(design);
    let mut clip = editor.copy();
    let mut states = vec![editor.design.clone()];
    let mut compiled = Compiled::new(&editor.design);
    for batch in steps.chunks(STEPS_BETWEEN_SAVES) {
        for step in batch {
            (step.run)(&mut editor, &mut clip);
            if states.last() != Some(&editor.design) {
                states.push(editor.design.clone());
            }
        }
        compiled = compiled.follow(&editor.design, editor.menu_state());
        let view = View { page: editor.page_index(), mode: 0 };
        assert!(compiled.link(view).image.has_registers());
        assert_survives_saving(&editor.design);
    }
    for state in states.iter().rev().skip(1) {
        editor.undo();
        assert!(editor.design == *state, "{:?} is not one step", editor.redo_label());
    }
    for _ in &states {
        editor.redo();
    }
    assert!(Some(&editor.design) == states.last(), "redo does not lead back to the last design");
}

#[test]
fn any_sequence_undoes_to_the_first_design_redoes_to_the_last_and_survives_saving() {
    // Each example gets its own random numbers, and so another sequence.
    let mut seeds = TestRunner::new(cases(1));
    let sequences = prop::collection::vec(steps(), 1..300);
    for example in EXAMPLES.iter().cycle().take(14) {
        let mut runner = TestRunner::new_with_rng(cases(1), seeds.new_rng());
        let outcome = runner.run(&sequences, |steps| {
            check_sequence(example.design(), &steps);
            Ok(())
        });
        if let Err(failure) = outcome {
            panic!("{}: {failure}", example.title);
        }
    }
}
