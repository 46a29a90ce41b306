use strum::VariantArray;

use super::stv2110b::Pin;
use super::tea5040::{Control, Latch, RgbInput};
use super::*;
use crate::signal::{Colour, Dot, Raster, Size, Window};
use crate::tv::composite::Standard;
use crate::video::{Backdrop, Output, Palette};

const SIZE: Size = Size::new(64, 48);

fn video_input(backdrop: Backdrop) -> VideoInput {
    VideoInput::new(Tuning::new(&backdrop, &Tv::default(), SIZE))
}

/// Without a menu.
fn path_of(set: &TvSet, video_input: &VideoInput) -> Path {
    let Size { width, height } = video_input.coarse.size;
    set.path(video_input, |_| None, || Picture::new(width as u32, height as u32))
}

/// A TEA5040 that has been sent the words of its settings.
fn tea5040_over(backdrop: Backdrop, change: impl FnOnce(&mut tea5040::Settings)) -> Path {
    let mut tv = Tv { processor: Processor::Tea5040, ..Tv::default() };
    change(&mut tv.tea5040);
    let mut set = TvSet::new(tv);
    for word in tv.words() {
        set.receive(word);
    }
    path_of(&set, &video_input(backdrop))
}

fn tea5040_with(control: Control, setting: u8) -> Path {
    tea5040_over(Backdrop::Black, |settings| settings.set(control, setting))
}

fn stv2110b_with(pin: Pin, volts: f32) -> Path {
    let mut settings = stv2110b::Settings::default();
    *settings.pin_mut(pin).0 = volts;
    settings.path()
}

fn menu_colour(path: &Path, colour: Colour) -> [u8; 4] {
    path.palette(&Palette::new(Output::Keyed, 0)).look(Dot::solid(colour))
}

#[track_caller]
fn assert_decibels(gain: f32, expected: f32) {
    assert!((20.0 * gain.log10() - expected).abs() < 0.01, "{gain} is not {expected} dB");
}

#[test]
fn words_have_the_bits_of_the_datasheets_table() {
    use Latch::*;
    let wire = |word: Word| {
        (0..9).map(|place| char::from(b'0' + (word.0 >> place & 1) as u8)).collect::<String>()
    };
    for (latch, number, bits) in [
        (Brightness, 31, "011111000"),
        (Brightness, 1, "010000000"),
        (Contrast, 31, "011111100"),
        (ColourOn, 1, "000001010"),
        (InsertionBarred, 1, "000001110"),
        (Asynchronous, 1, "000010001"),
        (InternalVideo, 1, "000001101"),
        (BlueSaturation, 63, "111111011"),
        (RedSaturation, 0, "000000111"),
    ] {
        let word = Word::new(latch, number);
        assert_eq!((wire(word).as_str(), word.latch(), word.number()), (bits, latch, number));
    }
}

#[test]
fn the_first_word_only_resets_a_tea5040() {
    let mut set = TvSet::new(Tv { processor: Processor::Tea5040, ..Tv::default() });
    let black = video_input(Backdrop::Black);
    let brightnesses = [(); 2].map(|()| {
        set.receive(Word(0x03E));
        path_of(&set, &black).picture.brightness
    });
    assert_eq!(brightnesses, [0.0, 0.38]);
}

#[test]
fn the_tea5040s_controls_follow_its_table() {
    assert_eq!(
        [0, 16, 31].map(|step| tea5040_with(Control::Brightness, step).picture.brightness),
        [-0.4, 0.0, 0.38]
    );
    for (step, decibels) in [(0, -11.0), (11, -3.864), (22, 0.0), (31, 3.0)] {
        let [luma, red, blue] = tea5040_with(Control::Contrast, step).picture.gains;
        assert_decibels(luma, decibels);
        assert_eq!([red, blue], [1.0; 2], "contrast leaves chroma alone");
    }
    for (step, decibels) in [(0, -20.0), (15, -5.193), (30, 0.0), (63, 6.0)] {
        for (control, channel, other) in
            [(Control::RedSaturation, 1, 2), (Control::BlueSaturation, 2, 1)]
        {
            let gains = tea5040_with(control, step).picture.gains;
            assert_decibels(gains[channel], decibels);
            assert_eq!(gains[other], 1.0);
        }
    }
    assert_eq!(tea5040_with(Control::Colour, 0).picture.gains, [1.0, 0.0, 0.0]);
    assert_eq!(menu_colour(&tea5040_with(Control::Insertion, 0), Colour::Red), [0; 4]);
    assert_eq!(Amplifier::new([2.0; 3], 0.0).outputs([1.0, 0.0, 0.0]), [1.15; 3]);
}

#[test]
fn the_video_switch_passes_the_tuner_the_scart_socket_or_sync_alone() {
    let white = video_input(Backdrop::White);
    let corner = |scart, asynchronous| {
        let path = tea5040_over(Backdrop::Black, |own| {
            own.scart = scart;
            own.asynchronous = asynchronous;
        });
        path.backdrop(&white.picture)[(0, 0)].0
    };
    assert_eq!([corner(false, false), corner(false, true)], [[255; 4]; 2]);
    assert_eq!([corner(true, false)[0], corner(true, true)[0]], [191, 0]);
}

#[test]
fn the_external_rgb_input_wins() {
    let window = Window { left: 0.0, top: 0.0, width: 10.0, height: 10.0, aspect: 1.0 };
    for (input, is_menu_seen) in [(RgbInput::Internal, false), (RgbInput::External, true)] {
        let path = tea5040_over(Backdrop::Black, |own| {
            own.input = input;
            own.other_source = true;
        });
        let mut raster = Raster::filled(Size::new(10, 10), Dot::solid(Colour::Red));
        path.cover(&mut raster, &window);
        assert_eq!(
            [raster.line(5)[1].is_keyed(), raster.line(5)[7].is_keyed()],
            [true, is_menu_seen]
        );
        assert_eq!(path.backdrop(&video_input(Backdrop::Black).picture)[(45, 24)][2], 140);
    }
}

#[test]
fn tracking_keeps_the_ratio_of_chroma_to_luma_within_a_step() {
    for (contrast, saturation) in
        (0..=31).flat_map(|contrast| [12, 30, 40].map(|saturation| (contrast, saturation)))
    {
        let settings = tea5040::Settings {
            contrast,
            saturation: (saturation, saturation),
            tracking: true,
            ..Default::default()
        };
        let mut chip = Tea5040::default();
        for word in settings.words() {
            chip.receive(word);
        }
        let ([luma, red, blue], wanted) =
            (chip.path(&settings).picture.gains, 0.1 + 0.03 * f32::from(saturation));
        assert!(
            (red - wanted * luma).abs() < 0.025 && red == blue,
            "{contrast}, {saturation}: {red}"
        );
    }
}

#[test]
fn the_beam_limiter_lowers_the_gain_by_6_db_at_most_and_then_the_brightness() {
    let limited =
        |backdrop, percent| tea5040_over(backdrop, |own| own.beam_limit_percent = percent).picture;
    assert_eq!(limited(Backdrop::ColourBars, 100), Amplifier::NEUTRAL);
    assert_eq!(limited(Backdrop::White, 143), Amplifier::NEUTRAL, "just under 70 %");
    let [mild, deep, deeper] = [100, 30, 16].map(|percent| limited(Backdrop::White, percent));
    assert!((mild.drive.powi(2) - 0.7).abs() < 0.001 && mild.brightness == 0.0);
    assert_eq!((deep.drive, deep.brightness), (0.5, 0.0));
    assert!(deeper.drive == 0.5 && (deeper.brightness + 0.2).abs() < 0.003, "{deeper:?}");
}

#[test]
fn the_stv2110bs_pins_follow_its_table() {
    for (volts, picture, inserted) in
        [(1.0, -20.0, -14.0), (2.0, -20.0, -14.0), (3.0, -5.193, -4.440), (4.0, 0.0, 0.0)]
    {
        let path = stv2110b_with(Pin::Contrast, volts);
        for gain in path.picture.gains {
            assert_decibels(gain, picture);
        }
        for gain in path.menu.unwrap().gains {
            assert_decibels(gain, inserted);
        }
    }
    for (volts, offset) in [(1.8, -0.4), (3.0, 0.0), (4.3, 0.4), (5.0, 0.4)] {
        let path = stv2110b_with(Pin::Brightness, volts);
        assert_eq!([path.picture.brightness, path.menu.unwrap().brightness], [offset; 2]);
    }
    for (volts, decibels) in [(0.5, -50.0), (2.0, -50.0), (3.0, 0.0), (4.0, 6.0)] {
        assert_decibels(stv2110b_with(Pin::Saturation, volts).picture.gains[1], decibels);
    }
    assert_eq!(stv2110b_with(Pin::Saturation, 0.49).picture.gains, [1.0, 0.0, 0.0]);
}

#[test]
fn fast_blanking_inserts_above_0_7_volts_and_blanks_above_2_1() {
    let white = |fast_blanking| {
        menu_colour(
            &stv2110b::Settings { fast_blanking, contrast: 2.0, ..Default::default() }.path(),
            Colour::White,
        )
    };
    assert_eq!(
        [0.7, 0.71, 2.1, 2.11].map(white),
        [[0; 4], [51, 51, 51, 255], [51, 51, 51, 255], [255; 4]]
    );
}

#[test]
fn lowering_saturation_greys_the_menu_on_the_tea5040_alone() {
    assert_eq!(menu_colour(&tea5040_with(Control::Saturation, 0), Colour::Red), [94, 69, 69, 255]);
    assert_eq!(menu_colour(&stv2110b_with(Pin::Saturation, 2.0), Colour::Red), [255, 0, 0, 255]);
}

#[test]
fn inserted_rgb_is_3_db_down_at_8_megahertz() {
    const PIXELS_PER_SECOND: f64 = 200e6;
    let mut edge = Picture::from_fn(40, 1, |x, _| image::Rgba([if x > 0 { 255 } else { 0 }; 4]));
    stv2110b::Settings::default().path().limit_bandwidth(&mut edge, PIXELS_PER_SECOND);
    // One pole at 8 MHz has a time constant of 20 ns, or four of these pixels, in which it rises by
    // 63 %.
    assert!(edge[(4, 0)][0].abs_diff(161) <= 2 && edge[(39, 0)].0 == [255; 4], "{edge:?}");
}

#[test]
fn neutral_settings_change_no_colour() {
    for path in [
        Path::DIRECT,
        tea5040_over(Backdrop::Desktop, |_| ()),
        stv2110b::Settings::default().path(),
    ] {
        assert!(
            path.backdrop(&video_input(Backdrop::Desktop).picture)
                == Backdrop::Desktop.picture(SIZE)
        );
        assert_eq!(path.palette(&Palette::new(Output::Keyed, 0)), Palette::new(Output::Keyed, 0));
    }
}

#[test]
fn a_backdrop_is_sent_in_the_forced_standard_unless_another_is_chosen() {
    let found = |standard, broadcast| {
        let stv2110b = stv2110b::Settings { standard, broadcast, ..Default::default() };
        let tv = Tv { processor: Processor::Stv2110b, stv2110b, ..Tv::default() };
        match VideoInput::new(Tuning::new(&Backdrop::ColourBars, &tv, SIZE)).reception {
            Reception::Locked { standard, .. } => standard,
            other => panic!("{other}"),
        }
    };
    assert_eq!(found(Some(Standard::Secam), None), Some(Standard::Secam));
    assert_eq!(found(Some(Standard::Secam), Some(Standard::Pal)), None);
}

#[test]
fn every_control_reads_back_what_it_was_set_to() {
    for (&control, setting) in
        Control::VARIANTS.iter().flat_map(|control| [(control, 0), (control, control.most())])
    {
        let mut settings = tea5040::Settings::default();
        settings.set(control, setting);
        assert_eq!(settings.get(control), setting, "{control:?}");
    }
}

#[test]
fn a_wired_pin_follows_its_pwm_output_if_the_chip_has_that_output() {
    let mut settings = stv2110b::Settings::default();
    *settings.pin_mut(Pin::Contrast).1 = Some(2);
    *settings.pin_mut(Pin::Saturation).1 = Some(9);
    let supplied = settings.supplied(|output| (output <= 8).then_some(f32::from(output) + 0.5));
    assert_eq!([supplied.brightness, supplied.contrast, supplied.saturation], [3.0, 2.5, 3.0]);
}
