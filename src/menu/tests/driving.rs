//! Values that drive the chip itself.

use std::ops::Range;

use super::playing::opened;
use super::{screen, set};
use crate::chip::stv9410::layout::{DISP, PORT};
use crate::design::samples::{product_menu, product_menu_for_stv9410};
use crate::menu::Key::*;
use crate::menu::{Output, Session};

/// The dots and the lines that the menu covers.
fn extent(session: &Session) -> (Range<usize>, Range<usize>) {
    let raster = session.preview().raster(0);
    let covers = |line: &usize| raster.line(*line).iter().any(|dot| dot.is_keyed());
    let lines: Vec<_> = (0..raster.size().height).filter(covers).collect();
    let dots = || raster.line(lines[0]).iter().map(|dot| dot.is_keyed());
    let (left, right) = (dots().position(|own| own).unwrap(), dots().rposition(|own| own).unwrap());
    (left..right + 1, lines[0]..lines[lines.len() - 1] + 1)
}

#[test]
fn the_menu_moves_to_each_edge_of_the_screen_in_each_mode() {
    for mode in 0..2 {
        let mut session = opened(&product_menu(), &[]);
        session.act(|player| player.set_mode(mode));
        let (window, (dots, lines), text) =
            (session.preview().screen.window, extent(&session), screen(&session));
        let mut moved = |across, upwards| {
            let presses =
                [set(&mut session, "across", across), set(&mut session, "upwards", upwards)];
            assert!(presses.iter().all(|press| !press.outputs.contains(&Output::WaitFrame)));
            let extent = extent(&session);
            assert_eq!(
                (extent.0.len(), extent.1.len(), screen(&session)[0].as_str()),
                (dots.len(), lines.len(), text[0].as_str())
            );
            extent
        };
        let ((left, top), (right, bottom)) = (moved(-40, 40), moved(40, -40));
        let gaps = [
            left.start as f64 - window.left,
            window.right() - right.end as f64,
            top.start as f64 - window.top,
            window.bottom() - bottom.end as f64,
        ];
        assert!(gaps.iter().all(|gap| (0.0..3.0).contains(gap)), "{gaps:?}");
        assert_eq!(moved(0, 0), (dots.clone(), lines.clone()));
    }
}

#[test]
fn other_pages_move_with_the_menu_and_popups_stay() {
    for design in [product_menu(), product_menu_for_stv9410()] {
        let corners = |across, upwards| {
            let mut session = opened(&design, &[]);
            set(&mut session, "across", across);
            set(&mut session, "upwards", upwards);
            [0, 1, 3].map(|page| {
                session.act(|player| player.open(page));
                let (dots, lines) = extent(&session);
                (dots.start, lines.start)
            })
        };
        let (designed, moved) = (corners(0, 0), corners(-30, -30));
        assert!(moved[0].0 < designed[0].0 && moved[0].1 > designed[0].1, "{designed:?} {moved:?}");
        assert_eq!((moved[1], moved[2]), (moved[0], designed[2]));
    }
}

#[test]
fn values_set_the_stv9410s_brightness_reveal_and_tone_and_no_other_bit() {
    let mut session = opened(&product_menu_for_stv9410(), &[Down]);
    let mut written = |name, number| -> Vec<_> {
        set(&mut session, name, number).writes().flat_map(|run| run.iter()).collect()
    };
    // Bit 7 of DISP lets cells flash, and bit 15 of PORT keeps the picture on.
    assert_eq!(written("hue", 350), [(DISP, 0x8F)]);
    assert_eq!(written("address", 0), [(DISP, 0xCF)]);
    assert_eq!(written("volume", 100), [(PORT, 40), (PORT + 1, 0x82)]);
    assert_eq!(written("volume", 0), [(PORT, 250), (PORT + 1, 0x80)]);
}
