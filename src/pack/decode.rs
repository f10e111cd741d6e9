//! Bytes to text, as editors save it.

use crate::locale::{Language, Text};
use crate::text;
use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// The value of a `language` line, found before the encoding is known.
fn declared_language(bytes: &[u8]) -> Option<Language> {
    String::from_utf8_lossy(bytes)
        .split(['\n', '\r'])
        .find_map(|line| {
            let (key, value) = line.split_once('=')?;
            let code = value
                .trim()
                .trim_start_matches(['"', '\''])
                .split(['"', '\''])
                .next()?;
            key.trim()
                .eq_ignore_ascii_case("language")
                .then(|| Language::from_code(code))?
        })
}

/// The text with plain line ends and spaces, and a notice if its encoding had to be guessed.
pub(super) fn decode(bytes: &[u8]) -> (String, Option<Text>) {
    let unmarked_utf16 = match bytes {
        [1..=255, 0, _, 0, ..] => Some(UTF_16LE),
        [0, 1..=255, 0, ..] => Some(UTF_16BE),
        _ => None,
    };
    let (text, notice) = match (
        Encoding::for_bom(bytes)
            .map(|marked| marked.0)
            .or(unmarked_utf16),
        str::from_utf8(bytes),
    ) {
        (Some(encoding), _) => (encoding.decode(bytes).0, None),
        (None, Ok(text)) => (text.into(), None),
        (None, Err(_)) => {
            let label = declared_language(bytes)
                .unwrap_or_default()
                .legacy_encoding();
            let encoding = Encoding::for_label(label.as_bytes()).unwrap_or(WINDOWS_1252);
            let notice = text!("pack-legacy-encoding", encoding = encoding.name());
            (encoding.decode(bytes).0, Some(notice))
        }
    };
    let plain = |character: char| match character {
        '\r' | '\u{2028}' | '\u{2029}' | '\u{85}' => Some('\n'),
        '\u{a0}' | '\u{2000}'..='\u{200a}' | '\u{202f}' | '\u{3000}' => Some(' '),
        '\u{feff}' | '\u{200b}' => None,
        _ => Some(character),
    };
    let text: String = text
        .trim_end_matches(['\0', '\u{1a}'])
        .replace("\r\n", "\n")
        .chars()
        .filter_map(plain)
        .collect();
    (unfenced(&text).unwrap_or(text), notice)
}

/// A pack copied from a web page or a chat may come with its Markdown fence. Every line keeps its number.
fn unfenced(text: &str) -> Option<String> {
    let (before, opened) = text
        .split_once("```")
        .filter(|(before, _)| before.trim().is_empty())?;
    let inside = opened.split_once('\n')?.1.trim_end().strip_suffix("```")?;
    Some(format!("{before}\n{inside}"))
}
