//! The character sets that X11 fonts name, such as `ISO8859-2` or `JISX0208.1983-0`.

use encoding_rs::{BIG5, EUC_JP, EUC_KR, Encoding, GBK, KOI8_R, KOI8_U, MACINTOSH, SHIFT_JIS};

/// How a font's codes stand for characters.
#[derive(Clone, Copy)]
pub enum Charset {
    Unicode,
    /// A code is the encoding's one or two bytes.
    Whole(&'static Encoding),
    /// A part of ISO 8859. It has no letters at 80 to 9F, where the web's encodings have some.
    Iso8859(&'static Encoding),
    /// A set of 94 by 94 characters. A code is the two bytes of EUC, with or without their top
    /// bits.
    Euc(&'static Encoding),
    JisX0201,
    JisX0212,
    /// KOI8-U proper. The web's has two Belarusian letters in place of box-drawing characters.
    Koi8U,
    /// A set of which only the part that it shares with ASCII is known.
    Other,
}

/// Characters that a JIS font has only one glyph for. Windows types the first of each pair, and
/// other systems the second.
const JIS_TWINS: [(char, char); 7] = [
    ('\u{FF5E}', '\u{301C}'),
    ('\u{FF0D}', '\u{2212}'),
    ('\u{2225}', '\u{2016}'),
    ('\u{2015}', '\u{2014}'),
    ('\u{FFE0}', '¢'),
    ('\u{FFE1}', '£'),
    ('\u{FFE2}', '¬'),
];

impl Charset {
    /// Finds a set by its registry and encoding. Letter case, punctuation and the year do not
    /// count.
    pub fn named(registry: &str, encoding: &str) -> Self {
        let name = format!("{registry}{encoding}").to_ascii_uppercase();
        let name = name.replace(|letter: char| !letter.is_ascii_alphanumeric(), "");
        let is = |prefixes: &[&str]| prefixes.iter().any(|prefix| name.starts_with(prefix));
        match name.as_str() {
            _ if registry.is_empty() || is(&["ISO10646", "UNICODE"]) => Self::Unicode,
            "ISO88591" => Self::Unicode,
            "KOI8U" => Self::Koi8U,
            "KOI8RU" => Self::Whole(KOI8_U),
            "APPLEROMAN" => Self::Whole(MACINTOSH),
            // This is Johab, which shares only its name with the others.
            "KSC560119923" => Self::Other,
            _ if is(&["KOI8", "GOST1976874"]) => Self::Whole(KOI8_R),
            _ if is(&["JISX0201"]) => Self::JisX0201,
            _ if is(&["JISX0208", "JISC6226"]) => Self::Euc(EUC_JP),
            _ if is(&["JISX0212"]) => Self::JisX0212,
            _ if is(&["SJIS", "SHIFTJIS"]) => Self::Whole(SHIFT_JIS),
            _ if is(&["GB2312"]) => Self::Euc(GBK),
            _ if is(&["GBK"]) => Self::Whole(GBK),
            _ if is(&["KSC5601", "KSX1001"]) => Self::Euc(EUC_KR),
            _ if is(&["BIG5"]) => Self::Whole(BIG5),
            _ if is(&["TIS620"]) => Self::part_of_iso_8859("11"),
            _ => match name.strip_prefix("ISO8859") {
                Some(part) => Self::part_of_iso_8859(part),
                None => code_page(&name).map_or(Self::Other, Self::Whole),
            },
        }
    }

    fn part_of_iso_8859(part: &str) -> Self {
        Encoding::for_label(format!("iso-8859-{part}").as_bytes())
            .map_or(Self::Other, Self::Iso8859)
    }

    /// The characters that `code` stands for, best first.
    pub fn characters(self, code: u32) -> Vec<char> {
        let character = match (self, code) {
            (Self::JisX0201, 0x5C) => return vec!['¥', '\\'],
            (Self::JisX0201, 0x7E) => return vec!['‾', '~'],
            (Self::Unicode, _) | (_, 0x20..=0x7E) => char::from_u32(code),
            (Self::Whole(encoding), _) | (Self::Iso8859(encoding), 0xA0..) => {
                decode(encoding, code)
            }
            (Self::Euc(encoding), 0x2121..=0xFEFE) => decode(encoding, code | 0x8080),
            (Self::JisX0201, 0xA1..=0xDF) => decode(SHIFT_JIS, code),
            (Self::JisX0212, 0x2121..=0xFEFE) => decode(EUC_JP, code | 0x8F_8080),
            (Self::Koi8U, 0xAE | 0xBE) => decode(KOI8_R, code),
            (Self::Koi8U, _) => decode(KOI8_U, code),
            _ => None,
        };
        let is_jis = matches!(self, Self::Euc(encoding) if encoding == EUC_JP);
        let twin = JIS_TWINS.iter().find(|&&(first, _)| is_jis && Some(first) == character);
        character.into_iter().chain(twin.map(|&(_, second)| second)).collect()
    }
}

/// The code page in a name such as `MICROSOFTCP1251`, `WINDOWS1250` or `IBM866`.
fn code_page(name: &str) -> Option<&'static Encoding> {
    let number = name.trim_start_matches(char::is_alphabetic);
    let maker = name.strip_suffix(number)?;
    if !["MICROSOFT", "MS", "WIN", "IBM", "CP"].iter().any(|known| maker.starts_with(known)) {
        return None;
    }
    match number {
        "866" => Some(encoding_rs::IBM866),
        "874" => Some(encoding_rs::WINDOWS_874),
        "932" => Some(SHIFT_JIS),
        "936" => Some(GBK),
        "949" => Some(EUC_KR),
        "950" => Some(BIG5),
        // A registry that is the whole name has the encoding 0 after it.
        _ => Encoding::for_label(format!("windows-{}", number.get(..4)?).as_bytes()),
    }
}

/// The one character that the bytes of `code` spell, unless it is a control.
fn decode(encoding: &'static Encoding, code: u32) -> Option<char> {
    let bytes = &code.to_be_bytes()[code.leading_zeros() as usize / 8..];
    let text = encoding.decode_without_bom_handling_and_without_replacement(bytes)?;
    text.parse().ok().filter(|character: &char| !character.is_control())
}
