//! Which letter each code stands for, by the character sets of ETS 300 706.

/// The codes at which the Latin alphabets differ from ASCII.
const NATIONAL_CODES: &[u8; 13] = b"#$@[\\]^_`{|}~";
/// The code from which on the scripts other than Latin replace every letter.
const FIRST_LETTER: u8 = 0x40;
const BLOCK: u8 = 0x7F;

/// A national character set, given by where it differs from ASCII.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Alphabet {
    /// A letter for each of [`NATIONAL_CODES`].
    Latin(&'static str),
    /// The letters from [`FIRST_LETTER`] on, and those that replace a sign below it.
    Other(&'static str, &'static [(u8, char)]),
}

impl Alphabet {
    pub const ASCII: Self = Self::Latin("#$@[\\]^_`{|}~");
    pub const ENGLISH: Self = Self::Latin("£$@←½→↑#—¼‖¾÷");
    pub const GERMAN: Self = Self::Latin("#$§ÄÖÜ^_°äöüß");
    pub const SWEDISH: Self = Self::Latin("#¤ÉÄÖÅÜ_éäöåü");
    pub const ITALIAN: Self = Self::Latin("£$é°ç→↑#ùàòèì");
    pub const FRENCH: Self = Self::Latin("éïàëêùî#èâôûç");
    const SPANISH: Self = Self::Latin("ç$¡áéíóú¿üñèà");
    const CZECH: Self = Self::Latin("#ůčťžýířéáěúš");
    const POLISH: Self = Self::Latin("#ńąŻŚŁćóężśłź");
    const TURKISH: Self = Self::Latin("₺ğİŞÖÇÜĞışöçü");
    const CROATIAN: Self = Self::Latin("#ËČĆŽĐŠëčćžđš");
    const ROMANIAN: Self = Self::Latin("#¤ŢÂŞĂÎıţâşăî");
    const ESTONIAN: Self = Self::Latin("#õŠÄÖŽÜÕšäöžü");
    const LATVIAN: Self = Self::Latin("#$ŠėęŽčūšąųžį");
    const SERBIAN: Self =
        Self::Other("ЧАБЦДЕФГХИЈКЛМНОПЌРСТУВЃЉЊЗЋЖЂШЏчабцдефгхијклмнопќрстувѓљњзћжђш", &[]);
    pub const RUSSIAN: Self = Self::Other(
        "ЮАБЦДЕФГХИЙКЛМНОПЯРСТУЖВЬЪЗШЭЩЧЫюабцдефгхийклмнопярстужвьъзшэщч",
        &[(b'&', 'ы')],
    );
    const UKRAINIAN: Self = Self::Other(
        "ЮАБЦДЕФГХИЙКЛМНОПЯРСТУЖВЬІЗШЄЩЧЇюабцдефгхийклмнопярстужвьізшєщч",
        &[(b'&', 'ї')],
    );
    const GREEK: Self = Self::Other(
        "ΐΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡ'ΣΤΥΦΧΨΩΪΫάέήίΰαβγδεζηθικλμνξοπρςστυφχψωϊϋόύώ",
        &[(b'<', '«'), (b'>', '»')],
    );
    pub const HEBREW: Self = Self::Other(
        "@ABCDEFGHIJKLMNOPQRSTUVWXYZ←½→↑#אבגדהוזחטיךכלםמןנסעףפץצקרשת₪‖¾÷",
        &[(b'#', '£')],
    );

    /// The alphabet that a region and a page's national option choose. Returns `None` for Arabic,
    /// and for what the standard reserves.
    pub fn of(region: u8, national_option: u8) -> Option<Self> {
        Some(match (region, national_option) {
            (0 | 2 | 8, 0) => Self::ENGLISH,
            (0..=2 | 4, 1) => Self::GERMAN,
            (0..=2, 2) => Self::SWEDISH,
            (0..=2, 3) => Self::ITALIAN,
            (0..=2 | 8, 4) => Self::FRENCH,
            (0 | 2, 5) => Self::SPANISH,
            (0 | 1 | 4, 6) => Self::CZECH,
            (1, 0) => Self::POLISH,
            (2 | 6, 6) => Self::TURKISH,
            (3, 5) => Self::CROATIAN,
            (3, 7) => Self::ROMANIAN,
            (4, 0) => Self::SERBIAN,
            (4, 2) => Self::ESTONIAN,
            (4, 3) => Self::LATVIAN,
            (4, 4) => Self::RUSSIAN,
            (4, 5) => Self::UKRAINIAN,
            (6, 7) => Self::GREEK,
            (10, 5) => Self::HEBREW,
            _ => return None,
        })
    }

    pub fn letter(self, code: u8) -> char {
        let own = match self {
            _ if code == BLOCK => Some('■'),
            Self::Latin(letters) => NATIONAL_CODES
                .iter()
                .position(|&national| national == code)
                .and_then(|index| letters.chars().nth(index)),
            Self::Other(letters, _) if code >= FIRST_LETTER => {
                letters.chars().nth(usize::from(code - FIRST_LETTER))
            }
            Self::Other(_, signs) => {
                signs.iter().find(|&&(sign, _)| sign == code).map(|&(_, letter)| letter)
            }
        };
        own.unwrap_or(code.into())
    }
}
