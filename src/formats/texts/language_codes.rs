//! The ISO 639-1 codes by which translators' tools know a language.

/// Each code, with the language's own name and its English one.
const LANGUAGES: &[[&str; 3]] = &[
    ["ar", "العربية", "Arabic"],
    ["bg", "Български", "Bulgarian"],
    ["ca", "Català", "Catalan"],
    ["cs", "Čeština", "Czech"],
    ["da", "Dansk", "Danish"],
    ["de", "Deutsch", "German"],
    ["el", "Ελληνικά", "Greek"],
    ["en", "English", "English"],
    ["es", "Español", "Spanish"],
    ["et", "Eesti", "Estonian"],
    ["fi", "Suomi", "Finnish"],
    ["fr", "Français", "French"],
    ["he", "עברית", "Hebrew"],
    ["hr", "Hrvatski", "Croatian"],
    ["hu", "Magyar", "Hungarian"],
    ["it", "Italiano", "Italian"],
    ["ja", "日本語", "Japanese"],
    ["ko", "한국어", "Korean"],
    ["lt", "Lietuvių", "Lithuanian"],
    ["lv", "Latviešu", "Latvian"],
    ["nb", "Norsk", "Norwegian"],
    ["nl", "Nederlands", "Dutch"],
    ["pl", "Polski", "Polish"],
    ["pt", "Português", "Portuguese"],
    ["ro", "Română", "Romanian"],
    ["ru", "Русский", "Russian"],
    ["sk", "Slovenčina", "Slovak"],
    ["sl", "Slovenščina", "Slovenian"],
    ["sv", "Svenska", "Swedish"],
    ["tr", "Türkçe", "Turkish"],
    ["uk", "Українська", "Ukrainian"],
    ["zh", "中文", "Chinese"],
];

/// The language that has this code or name, in any case.
fn find(name: &str) -> Option<&'static [&'static str; 3]> {
    let name = name.to_lowercase();
    LANGUAGES.iter().find(|names| names.iter().any(|known| known.to_lowercase() == name))
}

pub fn code_of(name: &str) -> Option<&'static str> {
    find(name).map(|[code, ..]| *code)
}

/// What a language calls itself, from a code such as `de` or `pt_BR`.
pub fn name_of(code: &str) -> Option<&'static str> {
    find(code.split(['_', '-']).next()?).map(|[_, own_name, _]| *own_name)
}

/// Whether two names or codes stand for one language, as "Deutsch", "german" and "DE" do.
pub fn is_same_language(a: &str, b: &str) -> bool {
    a.to_lowercase() == b.to_lowercase() || find(a).is_some_and(|own| Some(own) == find(b))
}
