//! Bytes to text, as editors save it.

use crate::locale::{Language, Text};
use crate::text;
use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};

const QUOTES: [char; 2] = ['"', '\''];
const FENCE: &str = "```";
/// What old editors leave at the end of a file.
const END_MARKS: [char; 2] = ['\0', '\u{1a}'];

#[derive(Default)]
pub(super) struct Decoded {
    /// With plain line ends and spaces.
    pub text: String,
    /// Set if the encoding had to be guessed.
    pub notice: Option<Text>,
}

pub(super) fn decode(bytes: &[u8]) -> Decoded {
    if let Some(encoding) = evident_encoding(bytes) {
        let (text, ..) = encoding.decode(bytes);
        return Decoded::new(&text, None);
    }
    if let Ok(text) = str::from_utf8(bytes) {
        return Decoded::new(text, None);
    }

    let encoding = legacy_encoding(bytes);
    let (text, ..) = encoding.decode(bytes);
    let notice = text!("pack-legacy-encoding", encoding = encoding.name());
    Decoded::new(&text, Some(notice))
}

impl Decoded {
    fn new(saved: &str, notice: Option<Text>) -> Self {
        let plain: String = saved
            .trim_end_matches(END_MARKS)
            .replace("\r\n", "\n")
            .chars()
            .filter_map(plain_character)
            .collect();

        let text = unfenced(&plain).unwrap_or(plain);
        Self { text, notice }
    }
}

/// The encoding that a byte order mark names, or that the zero bytes of UTF-16 give away.
fn evident_encoding(bytes: &[u8]) -> Option<&'static Encoding> {
    if let Some((encoding, _)) = Encoding::for_bom(bytes) {
        return Some(encoding);
    }

    match bytes {
        [1..=255, 0, _, 0, ..] => Some(UTF_16LE),
        [0, 1..=255, 0, ..] => Some(UTF_16BE),
        _ => None,
    }
}

/// What Windows would save the file's language in.
fn legacy_encoding(bytes: &[u8]) -> &'static Encoding {
    let language = String::from_utf8_lossy(bytes)
        .split(['\n', '\r'])
        .find_map(declared_language)
        .unwrap_or_default();

    let label = language.legacy_encoding();
    Encoding::for_label(label.as_bytes()).unwrap_or(WINDOWS_1252)
}

/// The value of a `language` line, found before the encoding is known.
fn declared_language(line: &str) -> Option<Language> {
    let (name, value) = line.split_once('=')?;
    if !name.trim().eq_ignore_ascii_case("language") {
        return None;
    }

    let opened = value.trim().trim_start_matches(QUOTES);
    let code = opened.split(QUOTES).next()?;
    Language::from_code(code)
}

/// Any line end or space as the plain one, and nothing for what is invisible.
fn plain_character(character: char) -> Option<char> {
    match character {
        '\r' | '\u{2028}' | '\u{2029}' | '\u{85}' => Some('\n'),
        '\u{a0}' | '\u{2000}'..='\u{200a}' | '\u{202f}' | '\u{3000}' => Some(' '),
        '\u{feff}' | '\u{200b}' => None,
        _ => Some(character),
    }
}

/// A pack copied from a web page or a chat may come with its Markdown fence. Every line keeps its
/// number.
fn unfenced(text: &str) -> Option<String> {
    let (before, opened) = text.split_once(FENCE)?;
    if !before.trim().is_empty() {
        return None;
    }

    let (_, below) = opened.split_once('\n')?;
    let inside = below.trim_end().strip_suffix(FENCE)?;
    Some(format!("{before}\n{inside}"))
}

/// The text of a file that does not say what its language is: one reading if it is Unicode, and
/// otherwise one for each encoding that it may be in.
pub(crate) fn decoded_texts(bytes: &[u8], likeliest: Language) -> Vec<String> {
    let file = decode(bytes);
    if file.notice.is_none() {
        return vec![file.text];
    }

    let in_language = |language: Language| {
        let encoding =
            Encoding::for_label(language.legacy_encoding().as_bytes()).unwrap_or(WINDOWS_1252);
        Decoded::new(&encoding.decode(bytes).0, None).text
    };
    std::iter::once(likeliest)
        .chain(Language::all())
        .map(in_language)
        .collect()
}
