use fastrand::Rng;

use super::*;
use crate::tv::tea5040::Word;

/// The samples of I²C, with SCL in bit 0 and SDA in bit 1. SDA changes just as SCL falls.
pub fn i2c(frames: &[Sent]) -> Vec<u16> {
    let mut samples = vec![3];
    for sent in frames {
        samples.extend([3, 1]);
        for word in acked(sent).map(|(byte, is_acked)| u16::from(byte) << 1 | u16::from(!is_acked))
        {
            let bits = (0..9).rev().map(|bit| word >> bit & 1);
            samples.extend(bits.flat_map(|bit| [2 * bit, 2 * bit + 1]));
        }
        // What only points to an address is followed by a repeated START.
        samples.extend(if sent.0.len() == 3 { [2, 3, 3] } else { [0, 1, 3] });
    }
    samples
}

/// The samples of three wires, with NCS in bit 0, SCK in bit 1 and SDA in bit 2. Each frame has
/// its bytes, and the number of their bits that are sent.
fn three_wire(frames: &[(&[u8], usize)]) -> Vec<u16> {
    let mut samples = vec![7];
    for &(bytes, count) in frames {
        let bits = (0..count).map(|bit| u16::from(bytes[bit / 8] >> (bit % 8) & 1));
        samples.push(6);
        samples.extend(bits.flat_map(|bit| [4 * bit, 4 * bit + 2]));
        // The clock serves other devices too.
        samples.extend([7, 5, 7]);
    }
    samples
}

pub fn digital_csv(names: &[&str], samples: &[u16]) -> String {
    let mut text = format!("Time [s],{}\n", names.join(","));
    for (tick, sample) in (-5..).zip(samples) {
        let levels: String =
            (0..names.len()).map(|bit| format!(",{}", sample >> bit & 1)).collect();
        text += &format!("{:.9}{levels}\n", f64::from(tick) * 5e-6);
    }
    text
}

/// Puts the `lines` of a bus on any of 8 channels. The others get a clock, noise, slow signals or
/// nothing.
fn among_others(samples: &[u16], lines: usize, rng: &mut Rng) -> Vec<u16> {
    let mut channels: Vec<_> = (0..8).collect();
    rng.shuffle(&mut channels);
    let mix = |(tick, &sample): (u16, &u16)| {
        let others = tick & 1 | rng.u16(..) & 2 | tick >> 3 & 4 | tick >> 5 & 8;
        let all = sample | others << lines;
        channels.iter().enumerate().map(|(bit, to)| (all >> bit & 1) << to).sum::<u16>()
    };
    (0..).zip(samples).map(mix).collect()
}

const UNNAMED: [&str; 8] = ["D0", "D1", "D2", "D3", "D4", "D5", "D6", "D7"];

#[test]
fn i2c_is_found_by_its_names_or_among_other_signals() {
    let samples = i2c(&traffic());
    let named = digital_csv(&["OSD_scl1", "I2C SDA"], &samples);
    let of_logic_1 = named.replace("Time [s]", "Time[s]").replace(',', ", ");
    let unnamed = (0..4).map(|seed| among_others(&samples, 2, &mut Rng::with_seed(seed)));
    for text in unnamed.map(|samples| digital_csv(&UNNAMED, &samples)).chain([named, of_logic_1]) {
        let dump = read(text).unwrap();
        assert_eq!((dump.writes, dump.warnings.len()), (writes(), 2), "{:?}", dump.warnings);
    }
}

#[test]
fn swapped_names_are_overruled_with_a_note() {
    let dump = read(digital_csv(&["SDA", "SCL"], &i2c(&traffic()))).unwrap();
    assert_eq!(dump.writes, writes());
    assert!(dump.warnings.concat().contains("\"SDA\" as SCL, \"SCL\" as SDA"));
}

#[test]
fn a_capture_may_start_and_stop_within_a_frame() {
    let samples = i2c(&traffic()[..4]);
    let dump = read(digital_csv(&["a", "b"], &samples[20..samples.len() - 10])).unwrap();
    let mut expected = writes();
    expected[1].bytes.pop();
    assert_eq!(dump.writes, expected);
    assert!(dump.warnings.concat().contains("1 write that broke off"));
}

#[test]
fn a_bus_without_the_chip_is_found_too_and_its_devices_are_named() {
    let text = digital_csv(&["a", "b"], &i2c(&traffic()[..1]));
    assert!(refusal(&text).ends_with("the frames go to others: A0"));
}

#[test]
fn three_wires_are_found_by_their_names_or_among_other_signals() {
    let samples = three_wire(&[
        (&[0x2F, 0xF0, 0x36, 0x01], 32),
        (&[0xC0, 0x10, 0x55], 24),
        (&[0xA3, 0x01], 9),
        (&[0x01, 0x00, 0x48, 0x07, 0x49, 0x07], 48),
    ]);
    let expected = [
        Run { address: 0x2FF0, bytes: vec![0x36, 0x01] },
        Run { address: 0x100, bytes: vec![0x48, 0x07, 0x49, 0x07] },
    ];
    let named = read_for(Chip::Stv9410, digital_csv(&["nCS", "SCK", "SDA"], &samples)).unwrap();
    assert_eq!((&named.writes[..], &named.words[..]), (&expected[..], &[Word(0x1A3)][..]));
    assert!(named.warnings.is_empty());
    for seed in 0..10 {
        let text = digital_csv(&UNNAMED, &among_others(&samples, 3, &mut Rng::with_seed(seed)));
        let dump = read_for(Chip::Stv9410, text).unwrap();
        assert_eq!(dump.writes, expected, "seed {seed}");
        assert!(dump.warnings.concat().contains("taken by what they carry"));
    }
}

#[test]
fn one_bus_does_not_pass_for_the_other() {
    let samples = among_others(&i2c(&traffic()), 2, &mut Rng::with_seed(1));
    let fault = read_for(Chip::Stv9410, digital_csv(&UNNAMED, &samples)).unwrap_err();
    assert!(fault.cause.contains("no three of its channels carry a write"), "{fault}");
    let samples = three_wire(&[(&[0x00, 0xBA, 0x5D, 0x00, 0x00, 0x00], 48)]);
    assert!(refusal(digital_csv(&UNNAMED, &samples)).contains("holds nothing"));
}
