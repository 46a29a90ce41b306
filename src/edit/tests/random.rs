//! Long random sequences of everything that the editor can do.

use fastrand::Rng;
use strum::VariantArray;

use super::*;
use crate::design::examples::EXAMPLES;
use crate::design::menu::Slot;
use crate::design::{Effect, file};
use crate::edit::paint::{Shape, Stroke, Transform};
use crate::signal::{Bitmap, Colour, Size};

fn pick<T: Copy>(rng: &mut Rng, options: &[T]) -> T {
    options[rng.usize(..options.len())]
}

fn act(editor: &mut Editor, rng: &mut Rng, clip: &mut Clip) {
    let spot = |rng: &mut Rng| Spot::new(rng.usize(..32), rng.usize(..48));
    let (strip, page) = (rng.usize(..12), rng.usize(..4));
    let glyph = editor.design.glyphs.iter().map(|(id, _)| id).nth(rng.usize(..4));
    let parts = Parts { character: rng.bool(), fg: rng.bool(), bg: rng.bool(), flash: rng.bool() };
    let query = Query { text: pick(rng, &["a", " ", "en", ""]).into(), matches_case: rng.bool() };
    let has_mosaics = editor.design.chip().spec().has_mosaics;
    match rng.u8(..53) {
        0..3 => editor.set_caret(spot(rng)),
        3 | 4 => editor.extend_selection(spot(rng)),
        5 => editor.move_caret(
            pick(
                rng,
                &[Motion::Left, Motion::Right, Motion::Up, Motion::Down, Motion::Home, Motion::End],
            ),
            rng.bool(),
        ),
        6..9 => editor.type_text(pick(
            rng,
            &["a", "Hé ", "{}", "\"\\", "e", "\u{301}", "漢", "\u{1100}", "\u{1161}"],
        )),
        9 => editor.backspace(),
        10 => editor.delete(),
        11 => editor.new_line(),
        12 => editor.inserts ^= true,
        13 => {
            editor.restyle("Colour", |style| {
                (style.fg, style.bg) = (Colour::ALL[strip % 8], Background::SOLID[page]);
            });
        }
        14 => editor.set_effect(pick(rng, Effect::VARIANTS), rng.bool()),
        15 => *clip = editor.copy(),
        16 => *clip = editor.cut(),
        17 => editor.paste(clip),
        18 => editor.paste_text("one\n\ntwo"),
        19 => editor.move_selection(rng.isize(-9..9), rng.isize(-20..20)),
        20 => editor.brush([spot(rng), spot(rng)], parts),
        21 => editor.fill(spot(rng), parts),
        22 => editor.frame(&editor.area(), pick(rng, Border::VARIANTS)),
        23 => editor.slider(&editor.area()),
        24 => editor.align(pick(rng, &[Alignment::Left, Alignment::Centre, Alignment::Right])),
        25 => {
            pick(
                rng,
                &[
                    Editor::insert_column,
                    Editor::delete_columns,
                    Editor::select_all,
                    Editor::centre_page,
                ],
            )(editor);
        }
        26 | 27 => pick(
            rng,
            &[
                Editor::insert_text_strip,
                Editor::insert_spacing,
                Editor::duplicate_strip,
                Editor::delete_strips,
            ],
        )(editor),
        28 => editor.select_strip(strip),
        29 => editor.move_strip(strip, page),
        30 => editor.resize_spacing(
            strip,
            page % editor.design.setup.modes.len(),
            Some(rng.u16(..600)),
        ),
        31 => editor.edit_strip("Zoom", strip, |strip| {
            if let Strip::Text(text) = strip {
                text.zoom ^= true;
            }
        }),
        32 => editor.move_page(f64::from(rng.i16(-300..300)), rng.isize(-200..200)),
        33 => pick(rng, &[Editor::add_page, Editor::duplicate_page, Editor::delete_page])(editor),
        34 => editor.show_page(page),
        35 => editor.rename_page(pick(rng, &["Main", "", " x "])),
        36 => editor.replace_next(&query, pick(rng, &["", "xyz"])),
        37 => editor.replace_all(&query, pick(rng, &["", "aa"])),
        38 => {
            editor
                .add_glyph("new", Bitmap::from_fn(editor.design.chip().cell(), |_, _| rng.bool()));
        }
        39 => glyph
            .into_iter()
            .for_each(|id| pick(rng, &[Editor::place_glyph, Editor::delete_glyph])(editor, id)),
        40 => glyph
            .into_iter()
            .for_each(|id| editor.resize_glyph(id, Size::new(rng.usize(..4), rng.usize(..3)))),
        41 => editor.remove_mode(page),
        42 => {
            editor.edit("Registers", |design| {
                design.setup_mut().modes[0].registers.line_duration = Some(rng.u8(..64));
            });
        }
        43 if rng.u8(..4) == 0 => {
            editor.change_chip(Conversion::new(&editor.design, pick(rng, Chip::VARIANTS)));
        }
        44 if has_mosaics => {
            let points = vec![(rng.isize(-5..90), rng.isize(-5..90)), (rng.isize(..90).max(0), 9)];
            editor.paint_mosaic(
                &Stroke {
                    shape: Shape::Ellipse,
                    points,
                    lit: rng.bool(),
                    filled: true,
                    mirror: Default::default(),
                },
                rng.bool(),
            );
        }
        45 if has_mosaics => editor.transform_mosaic(Transform::Roll((1, 1)), true),
        46 | 47 => {
            pick(
                rng,
                &[
                    Editor::make_items,
                    Editor::remove_item,
                    Editor::make_labels,
                    Editor::add_language,
                ],
            )(editor);
        }
        48 => editor.make_field(pick(rng, &[Readout::Number, Readout::Bar])),
        49 => editor.set_listed(rng.bool()),
        50 => editor.remove_slot_at_caret(),
        51 => editor.slot().into_iter().for_each(|index| {
            editor.set_slot(
                index,
                Slot { width: rng.u8(..30), ..editor.design.menu.slots[index].clone() },
            );
        }),
        52 => editor.make_pages_for_items(),
        _ => {}
    }
}

#[test]
fn any_sequence_undoes_to_the_first_design_redoes_to_the_last_and_survives_saving() {
    for (seed, example) in (0..14).zip(EXAMPLES.iter().cycle()) {
        let mut rng = Rng::with_seed(seed);
        let mut editor = Editor::new(example.design());
        let mut clip = editor.copy();
        let mut states = vec![editor.design.clone()];
        let mut compiled = Compiled::new(&editor.design);
        for step in 0..150 {
            act(&mut editor, &mut rng, &mut clip);
            if states.last() != Some(&editor.design) {
                states.push(editor.design.clone());
            }
            if step % 30 == 29 {
                compiled = compiled.follow(&editor.design, editor.scene());
                compiled.link(View { page: editor.page_index(), mode: 0 });
                let reopened = file::parse(&file::to_text(&editor.design)).unwrap();
                let looks = |design: &Design| {
                    design
                        .cells()
                        .map(|cell| (design.name_of(cell.content), cell.style))
                        .collect::<Vec<_>>()
                };
                assert!(
                    file::to_text(&reopened) == file::to_text(&editor.design)
                        && looks(&reopened) == looks(&editor.design),
                    "seed {seed}"
                );
            }
        }
        for state in states.iter().rev().skip(1) {
            editor.undo();
            assert!(
                editor.design == *state,
                "seed {seed}: each action is one step, but not {:?}",
                editor.redo_label()
            );
        }
        for _ in &states {
            editor.redo();
        }
        assert!(Some(&editor.design) == states.last(), "seed {seed}");
    }
}
