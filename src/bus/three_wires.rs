//! The levels of select, clock and data, for the bridges that move them edge by edge.

/// Which lines are high.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Levels {
    pub select: bool,
    pub clock: bool,
    pub data: bool,
}

pub const IDLE: Levels = Levels { select: true, clock: true, data: true };

/// The levels that send a [`crate::signal::Transaction::NineBit`], from idle to idle, with at most
/// one line moving at each step.
///
/// The datasheet does not say on which edge the chip takes a bit, so data changes only between
/// pulses. In the last pulse the chip may answer, so a bridge that can lets go of the data line
/// whenever select is high.
pub fn nine_bits(word: u16) -> Vec<Levels> {
    let mut steps = vec![Levels { select: false, ..IDLE }];
    for data in (0..9).map(|place| word >> place & 1 != 0) {
        steps.extend([true, false, true].map(|clock| Levels { select: false, clock, data }));
    }
    let last_bit = steps[steps.len() - 1].data;
    steps.extend([Levels { data: last_bit, ..IDLE }, IDLE, Levels { clock: false, ..IDLE }, IDLE]);
    steps.dedup();
    steps
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_word_goes_lowest_bit_first_with_its_data_steady_across_each_pulse() {
        for word in 0..1 << 9 {
            let steps = [&[IDLE], &nine_bits(word)[..]].concat();
            let mut bits = Vec::new();
            let mut later_pulses = 0;
            for [old, new] in steps.array_windows() {
                let moved =
                    [old.select != new.select, old.clock != new.clock, old.data != new.data];
                assert!(
                    moved == [false, true, false]
                        || old.clock && new.clock && moved != [true, false, true]
                );
                match (old.clock && !new.clock, new.select) {
                    (true, false) => bits.push(new.data),
                    (true, true) => later_pulses += 1,
                    _ => {}
                }
            }
            let sent = bits.iter().rfold(0, |word, &bit| word << 1 | u16::from(bit));
            assert_eq!((sent, bits.len(), later_pulses, steps.last()), (word, 9, 1, Some(&IDLE)));
        }
    }
}
