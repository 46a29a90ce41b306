//! A request or a reply as a line of text, and how to find one among a console's other output.

const START: u8 = b'~';
const END: u8 = b';';
/// The most characters between the marks: the letter, and then in hex the sequence number, the
/// longest payload and the CRC.
const LONGEST_TEXT: usize = 1 + 2 * (2 + 256 + 2);

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Frame {
    /// A command in upper case, or a status in lower case.
    pub letter: u8,
    pub sequence: u16,
    pub payload: Vec<u8>,
}

impl Frame {
    pub fn encode(&self) -> String {
        let mut bytes = [&[self.letter][..], &self.sequence.to_be_bytes(), &self.payload].concat();
        bytes.extend(crc(&bytes).to_be_bytes());
        let digits: String = bytes[1..].iter().map(|byte| format!("{byte:02X}")).collect();
        format!("{}{}{digits}{}\n", char::from(START), char::from(self.letter), char::from(END))
    }

    /// Reads a frame from the text between its two marks, unless that is damaged.
    fn decode(text: &[u8]) -> Option<Self> {
        let (&letter, digits) = text.split_first()?;
        let (pairs, []) = digits.as_chunks() else { return None };
        let values = pairs.iter().map(|&[high, low]| Some(digit(high)? << 4 | digit(low)?));
        let bytes: Vec<u8> = std::iter::once(Some(letter)).chain(values).collect::<Option<_>>()?;
        match *bytes {
            [_, high, low, ref payload @ .., _, _] if crc(&bytes) == 0 => Some(Self {
                letter,
                sequence: u16::from_be_bytes([high, low]),
                payload: payload.to_vec(),
            }),
            _ => None,
        }
    }
}

/// Picks out the intact frames, wherever on a line they stand.
#[derive(Default)]
pub struct Parser {
    /// What has followed the start mark, while that may yet be a frame.
    text: Option<Vec<u8>>,
}

impl Parser {
    pub fn push(&mut self, byte: u8) -> Option<Frame> {
        match (byte, &mut self.text) {
            (START, _) => self.text = Some(Vec::new()),
            (END, _) => return Frame::decode(&self.text.take()?),
            (_, Some(text)) if text.len() < LONGEST_TEXT => text.push(byte),
            _ => self.text = None,
        }
        None
    }
}

fn digit(character: u8) -> Option<u8> {
    b"0123456789ABCDEF".iter().position(|&digit| digit == character).map(|value| value as u8)
}

/// CRC-16/CCITT-FALSE. Over a whole frame, with its CRC, it comes to zero.
fn crc(bytes: &[u8]) -> u16 {
    let shift = |crc: u16, _| if crc & 0x8000 == 0 { crc << 1 } else { crc << 1 ^ 0x1021 };
    bytes.iter().fold(0xFFFF, |crc, &byte| (0..8).fold(crc ^ u16::from(byte) << 8, shift))
}
