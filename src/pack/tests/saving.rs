//! The ways in which editors save a pack.

use super::{SAMPLE, VALUE, answers, load, pack, say};
use encoding_rs::{WINDOWS_1250, WINDOWS_1252};

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

#[test]
fn every_way_of_saving_gives_the_same_pack() {
    let marked = format!("\u{feff}{SAMPLE}");
    let with_capitals = SAMPLE
        .replace("kind = \"evaluate", "KIND = \" Evaluate")
        .replacen("[[exercise]]", "[[Exercise]]", 2);

    let forms = [
        marked.clone().into_bytes(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(SAMPLE, u16::to_le_bytes),
        SAMPLE.replace('\n', "\r\n").into(),
        SAMPLE.replace('\n', "\r").into(),
        format!("```toml\n{SAMPLE}```\n").into(),
        SAMPLE.replace('\n', " \t\n  ").into(),
        SAMPLE.replace(" = ", "\u{a0}=\u{a0}").into(),
        with_capitals.into(),
    ];

    let original = pack(SAMPLE);
    let original_answers = answers(&original.paper(7));

    for (index, form) in forms.iter().enumerate() {
        let saved = pack(form);
        assert_eq!(saved.fingerprint(), original.fingerprint(), "form {index}");
        assert_eq!(saved.title, original.title, "form {index}");
        assert_eq!(answers(&saved.paper(7)), original_answers, "form {index}");
    }
}

#[test]
fn a_legacy_encoding_is_read_by_the_language_with_a_notice() {
    for (language, title, encoding) in [
        ("cs", "Kořeny", WINDOWS_1250),
        ("it", "Unità", WINDOWS_1252),
    ] {
        let text = format!("language = \"{language}\"\ntitle = \"{title}\"\n{VALUE}");
        let (bytes, ..) = encoding.encode(&text);
        let loaded = load(bytes);

        assert!(say(&loaded.encoding_notice.unwrap()).contains(encoding.name()));
        assert_eq!(say(&loaded.pack.unwrap().title), title);
    }
}
