use super::*;

const PANEL: &str = "29.50  800 824 896 992  480 483 493 500 -hsync +vsync";
const LEADING: Edges = Edges { horizontal: Edge::Leading, vertical: Edge::Leading };

#[test]
fn vga_starts_after_sync_and_back_porch() {
    let window = VideoMode::default().screen(800, LEADING, (0, 0)).window;
    assert_eq!((window.left, window.top, window.width, window.height), (144.0, 35.0, 640.0, 480.0));
}

#[test]
fn a_rate_in_a_name_is_the_rate_of_the_timings() {
    for mode in VideoMode::standard() {
        if let Some((size, rate)) = mode.name.split_once('@') {
            assert_eq!(size, format!("{}x{}", mode.horizontal.active, mode.vertical.active));
            assert!(
                (mode.frame_rate_hz() - rate.parse::<f64>().unwrap()).abs() < 1.0,
                "{}",
                mode.name
            );
        }
    }
}

#[test]
fn a_modeline_reads_as_cvt_prints_it() {
    let text =
        r#"Modeline "800x480_60.00"   29.50  800 824 896 992  480 483 493 500 -hsync +VSync"#;
    let mode: VideoMode = text.parse().unwrap();
    assert_eq!(
        (mode.name.as_str(), mode.source(), mode.frame_lines()),
        ("800x480_60.00", text, 500)
    );
    assert_eq!(
        (mode.horizontal.polarity, mode.vertical.polarity),
        (Polarity::Negative, Polarity::Positive)
    );
    assert_eq!(
        "29.5 800 824 896 992 480 483 493 500".parse::<VideoMode>().unwrap().name,
        "800x480_59"
    );
}

#[test]
fn a_faulty_modeline_is_refused_with_the_cause() {
    let error = |text: &str| text.parse::<VideoMode>().unwrap_err();
    assert_eq!(error("\"a\" 25 640 656 752"), ModeError::Shape);
    assert_eq!(error("\"a\" nan 640 656 752 800 480 490 492 525"), ModeError::Shape);
    assert_eq!(error("\"a\" 25 640 656 852 800 480 490 492 525"), ModeError::Numbers("horizontal"));
    assert_eq!(
        error("\"a\" 25 640 656 752 800 480 490 492 525 fast"),
        ModeError::Flag("\"fast\"".into())
    );
    assert_eq!(error(&format!("Modeline a {PANEL}\nModeline b {PANEL}")), ModeError::Several);
}

#[test]
fn pictures_have_their_true_aspect() {
    let size = |name: &str| name.parse::<VideoMode>().unwrap().picture_size();
    assert_eq!(size("720x400@70"), Size::new(720, 540));
    assert_eq!(size("pal"), Size::new(768, 576));
    assert_eq!(size("1280x1024@75"), Size::new(1280, 1024));
}

fn mode(text: &str) -> VideoMode {
    text.parse().unwrap_or_else(|error| panic!("{text}: {error}"))
}

#[test]
fn a_modeline_is_found_however_it_was_copied() {
    let clean = mode(PANEL);
    for (text, name) in [
        ("# 800x480 59.48 Hz (CVT) pclk: 29.50 MHz\nModeline \"a\" ~\n", "a"),
        ("\r\n  # 800x480 @ 60.00 Hz (GTF)\r\n  Modeline \"a\" ~\r\n\r\n", "a"),
        ("# 800x480 59.48 Hz (CVT) pclk: 29.50 MHz Modeline \"a\" ~", "a"),
        ("$ cvt 800 480 60\n# Modeline \"old\" ~\nMODELINE a ~", "a"),
        ("xrandr --newmode \"a\" ~", "a"),
        ("# xrandr —newmode 'a b' ~ && xrandr --addmode VGA-1 a", "a b"),
        ("pi:~# sudo xrandr -d :0 --newmode a \\\n ~;\nxrandr --addmode VGA-1 a", "a"),
        ("(II) modeset(0): Modeline \"a\"x59.5 ~ (29.7 kHz eP)", "a"),
        ("\u{FEFF}Modeline \"panel #2\" ~# from --newmode", "panel #2"),
        ("\"my modeline 2\" ~", "my modeline 2"),
        ("Modeline “Bob’s panel” ~", "Bob’s panel"),
        ("Modeline „a“ ~", "a"),
        ("« a » ~", "a"),
        ("‘a’ ~", "a"),
        ("Modeline ~", "800x480_59"),
    ] {
        for timings in [PANEL, "29,5\u{A0}MHz 800 824 896 992\n480 483 493 500 –HSync +vsync"] {
            let text = text.replace("~#", "\0").replace(" ~", &format!(" {timings}"));
            let text = text.replace(" \0", &format!(" {timings}#")).replace('\0', "~#");
            let read = mode(&text);
            assert!(read.has_timings_of(&clean) && read.name == name, "{text}: {read:?}");
            assert_eq!(mode(read.source()), read);
        }
    }
}

#[test]
fn a_name_with_one_meaning_is_taken_in_any_spelling() {
    for (name, spellings) in [
        ("1024x768@75", "1024x768@75Hz|1024 × 768 @ 75 Hz|1024X768 75hz|1024x768@75.03"),
        ("1024x768@75", "1024x768, 75,0 Hz|1024*768/75|1024x768p75|“1024x768@75”"),
        ("640x480@60", "640x480@59.94"),
        ("640x480@72", "640x480@72Hz|640x480@72.81"),
        ("1152x864@75", "1152x864|1152 x 864"),
        ("720p", "720P|720p60|1280x720@60"),
        ("720p50", "720p@50Hz|1280x720@50"),
        ("PAL", "pal|576i|720x576@50"),
        ("NTSC", "480i|720x480@60"),
        ("480p", "480p60|720x480p@59.94"),
        ("576p", "576p50"),
    ] {
        for spelling in spellings.split('|') {
            assert_eq!(mode(spelling).source(), name, "{spelling}");
        }
    }
}

#[test]
fn own_modes_come_first_and_an_unknown_name_gets_the_nearest() {
    let own = ["\"480p\"", "\"1280x720@60\"", "\"small panel\"", "\"800x600_60.00\""]
        .map(|name| mode(&format!("{name} {PANEL}")));
    let among = |text| VideoMode::among(&own.each_ref(), text);
    for (text, index) in [("480P", 0), ("1280x720@60Hz", 1), ("Small Panel", 2)] {
        assert_eq!(among(text).as_ref(), Ok(&own[index]));
    }
    assert_eq!(among("800x600@60"), Ok(mode("800x600@60")));
    for (typed, meant) in [
        ("smal panel", "small panel"),
        ("1024x786@75 Hz", "1024x768@75"),
        ("1024x768", "1024x768@60"),
        ("NSTC", "NTSC"),
    ] {
        let message = among(typed).unwrap_err().to_string();
        assert!(message.contains(&format!("\"{typed}\". Did you mean \"{meant}\"?")), "{message}");
    }
}

#[test]
fn a_very_wide_mode_is_four_by_three_only_at_a_tvs_line_rate() {
    for (text, width, height) in [
        ("52.15 2560 2664 2908 3320 240 243 246 262", 1280, 960),
        ("52.15 2560 2664 2908 3320 480 486 492 525 interlace", 640, 480),
        ("13 640 664 728 832 240 243 246 262", 640, 480),
        ("480p", 720, 540),
        ("576p", 768, 576),
        ("9 480 482 523 525 272 274 284 286", 480, 272),
        ("66 1920 1968 2000 2080 480 483 493 525", 1920, 480),
        ("266.5 3840 3888 3920 4000 1080 1083 1093 1111", 3840, 1080),
    ] {
        assert_eq!(mode(text).picture_size(), Size::new(width, height), "{text}");
    }
}

#[test]
fn a_mode_may_have_5k_but_not_a_picture_that_fills_the_memory() {
    assert_eq!(mode("938 5120 5168 5200 5280 2880 2883 2888 2962").frame_lines(), 2962);
    for (text, size) in [
        ("500 8192 8192 8192 8192 8192 8192 8192 8192 doublescan", "16384x16384"),
        ("500 5000 5000 5000 5000 4001 4001 4001 4001", "5000x4001"),
        ("500 16 16 16 16 8192 8192 8192 8192 doublescan", "32x16384"),
    ] {
        let message = text.parse::<VideoMode>().unwrap_err().to_string();
        assert!(message.contains(&format!("{size} is over the limit")), "{message}");
    }
}
