//! One page in several video modes.

use super::*;

#[test]
fn a_page_keeps_its_place_and_size_in_every_mode() {
    let block = r#"Text(spans: [(text: "          ", bg: Blue)])"#;
    let strips = format!("Spacing(lines: 150), {block}, {block}, Spacing(lines: 40), {block}");
    let is_wanted = |mode: &VideoMode| {
        mode.name.contains('@') && mode.line_rate_hz() < 80e3 && mode.vertical.active <= 1024
    };
    for (line_duration, height) in [(20, 18), (23, 25), (26, 21), (27, 29)] {
        let head = format!(
            "registers: (line_duration: {line_duration}, horizontal_delay: 24, character_height: \
             {height}),"
        );
        let mut design = design(Chip::Stv9421, &head, &[&strips]);
        design
            .setup_mut()
            .modes
            .extend(VideoMode::standard().skip(1).filter(is_wanted).map(Mode::new));
        let compiled = Compiled::new(&design);
        let shares = |mode: usize| {
            let window = compiled.backend().screens[mode].window;
            let raster = raster(&compiled, 0, mode);
            let layout = &compiled.page(0).layouts[mode];
            let ink = ink(&raster);
            assert_eq!(
                ink,
                [layout.first_dot, layout.strips[1].start, layout.dot_of(10), layout.bottom()]
            );
            let [left, top, right, bottom] = ink.map(|place| place as f64);
            let corner = [(left - window.left) / window.width, (top - window.top) / window.height];
            (corner, [(right - left) / window.width, (bottom - top) / window.height])
        };
        let (first_corner, first_size) = shares(0);
        for (index, mode) in design.setup.modes.iter().enumerate() {
            let (corner, size) = shares(index);
            for axis in 0..2 {
                assert!(
                    (corner[axis] - first_corner[axis]).abs() < 0.01,
                    "{} {head}",
                    mode.video.name
                );
                assert!(
                    (size[axis] / first_size[axis] - 1.0).abs() < 0.03,
                    "{} {head}",
                    mode.video.name
                );
            }
        }
    }
}

#[test]
fn another_mode_changes_only_registers_and_descriptors_and_zooms_past_63_lines() {
    let head = r#"modes: ["640x480@60", "1600x1200@60"],
        registers: (line_duration: 24, character_height: 30),"#;
    let compiled = Compiled::new(&design(
        Chip::Stv9421,
        head,
        &[&format!("Spacing(lines: 200), {}", text("Aé"))],
    ));
    let [first, second] = [0, 1].map(|mode| compiled.link(View { page: 0, mode }));
    for (address, _) in
        second.image.iter().filter(|&(address, byte)| first.image.get(address) != Some(byte))
    {
        assert!(
            second.map.at(address).all(|span| matches!(span.owner, Owner::Descriptor { .. })),
            "{address:04X}"
        );
    }
    let descriptor = Owner::Descriptor { page: PageId(0), strip: Some(1) };
    assert_eq!(first.map.addresses_of(descriptor), second.map.addresses_of(descriptor));
    assert_eq!(
        (second.image.get(0x3FF2), bytes(&second, descriptor)[1] & 0xF0),
        (Some(38), 0xD0),
        "75 lines as 2 × 38"
    );
}

#[test]
fn a_mode_can_override_what_would_be_scaled() {
    let head = r#"modes: ["640x480@60", "800x600@60"],
        overrides: {"800x600@60": (horizontal_delay: 50, character_height: 20)},"#;
    let strips = format!(r#"Spacing(lines: 99, in_modes: {{"800x600@60": 300}}), {}"#, text("A"));
    let compiled = Compiled::new(&design(Chip::Stv9421, head, &[&strips]));
    let layout = &compiled.page(0).layouts[1];
    assert_eq!((layout.first_dot, layout.strips[1].clone()), (174, 300..320));
}

#[test]
fn a_positive_sync_moves_the_early_chips_picture_and_sets_the_later_chips_edge_bits() {
    let compile = |chip, syncs| {
        Compiled::new(&design(
            chip,
            &format!(r#"modes: ["800x600@60"], board: (syncs: {syncs}),"#),
            &[""],
        ))
    };
    let window = |chip, syncs| compile(chip, syncs).backend().screens[0].window;
    let plain = window(Chip::Stv9421, "Negative");
    let moved = window(Chip::Stv9421, "Unchanged");
    assert!(((plain.left - moved.left) / plain.width - 0.16).abs() < 1e-9);
    assert_eq!(window(Chip::Stv9426, "Unchanged"), plain);
    assert_eq!(
        compile(Chip::Stv9426, "Unchanged").link(View::default()).image.get(0x3FF0),
        Some(0xC0 | 47)
    );
}
