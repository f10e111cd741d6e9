//! Single TOML values, each read as the type that it should have.

use super::misplaced;
use crate::locale::{Language, Phrase, Text};
use crate::notation::Span;
use crate::pack::fault::byte_of_character;
use crate::pack::remarks::{ByteRange, Remark};
use crate::problem::{Stated, suggest};
use crate::text;
use std::collections::BTreeMap;
use std::ops::RangeInclusive;
use toml::Spanned;
use toml::de::DeValue;

/// Of a longer name, a message quotes only the start.
const QUOTED: usize = 40;

pub(in crate::pack) type TomlValue<'a> = &'a Spanned<DeValue<'a>>;

/// What was stated, or the faults in its shape.
pub(in crate::pack) type Shaped<T> = Result<T, Vec<Remark>>;

/// An entry that may be left out.
pub(in crate::pack) type Optional<T> = Option<Shaped<WithPlace<T>>>;

#[derive(Clone, Debug)]
pub(in crate::pack) struct WithPlace<T> {
    pub value: T,
    pub place: ByteRange,
}

/// Maths as a student would type it, not yet read.
#[derive(Clone)]
pub(in crate::pack) struct TypedMaths {
    pub text: String,
    pub place: ByteRange,
    /// Whether it was one string in the file, and not a number or a list.
    pub is_string: bool,
}

impl<T> WithPlace<T> {
    pub(in crate::pack) fn new(value: T, item: TomlValue) -> Self {
        let place = item.span();
        Self { value, place }
    }
}

impl TypedMaths {
    pub(in crate::pack) fn new(text: String, item: TomlValue) -> Self {
        Self {
            text,
            place: item.span(),
            is_string: item.get_ref().is_str(),
        }
    }

    /// The place of some of its characters in the file; the whole value if escapes hide them.
    pub(in crate::pack) fn place_of(&self, characters: Option<&Span>, file: &str) -> ByteRange {
        if let Some(characters) = characters
            && let Some(start) = self.start_in(file)
        {
            let byte = |index| start + byte_of_character(&self.text, index);
            return byte(characters.start)..byte(characters.end);
        }

        self.place.clone()
    }

    /// Where its text starts, if the file has it letter for letter.
    fn start_in(&self, file: &str) -> Option<usize> {
        if !self.is_string {
            return None;
        }

        let after_quote = self.place.start + 1;
        let written = file.get(after_quote..self.place.end)?;
        Some(after_quote + written.find(&self.text)?)
    }
}

pub(in crate::pack) fn misshapen<T>(item: TomlValue, message: Text) -> Shaped<T> {
    Err(vec![Remark::new(item.span(), message)])
}

pub(in crate::pack) fn quoted(name: &str) -> String {
    name.chars().take(QUOTED).collect()
}

/// Any plain value, or a list of them.
pub(in crate::pack) fn stated(item: TomlValue) -> Shaped<Stated> {
    match item.get_ref() {
        DeValue::String(text) => Ok(Stated::Text(text.trim().to_owned())),
        DeValue::Integer(whole) if whole.radix() == 10 => {
            Ok(Stated::Text(whole.as_str().replace('_', "")))
        }
        DeValue::Float(decimal) => Ok(Stated::Number(decimal.as_str().replace('_', ""))),
        DeValue::Boolean(flag) => Ok(Stated::Text(flag.to_string())),
        DeValue::Array(items) => {
            let list = items.iter().map(stated).collect::<Shaped<_>>()?;
            Ok(Stated::List(list))
        }
        _ => misshapen(item, text!("pack-value-wanted")),
    }
}

pub(in crate::pack) fn typed_maths(item: TomlValue) -> Shaped<TypedMaths> {
    let text = stated(item)?.typed();
    Ok(TypedMaths::new(text, item))
}

/// One value, not a list.
pub(in crate::pack) fn word(item: TomlValue) -> Shaped<WithPlace<String>> {
    match stated(item)? {
        Stated::List(_) => misshapen(item, text!("pack-one-value-wanted")),
        single => Ok(WithPlace::new(single.typed(), item)),
    }
}

/// A date of TOML's own, or one in quotes.
pub(in crate::pack) fn date(item: TomlValue) -> Shaped<WithPlace<String>> {
    match item.get_ref() {
        DeValue::Datetime(date) => Ok(WithPlace::new(date.to_string(), item)),
        _ => word(item),
    }
}

/// The items of a list. A single value is a list of one.
pub(in crate::pack) fn items(item: TomlValue<'_>) -> Vec<TomlValue<'_>> {
    match item.get_ref() {
        DeValue::Array(several) => several.iter().collect(),
        _ => vec![item],
    }
}

pub(in crate::pack) fn flag(item: TomlValue) -> Shaped<WithPlace<bool>> {
    let typed = word(item)?.value;
    match typed.to_lowercase().parse() {
        Ok(flag) => Ok(WithPlace::new(flag, item)),
        Err(_) => misshapen(item, text!("pack-flag-wanted")),
    }
}

pub(in crate::pack) fn count(
    item: TomlValue,
    range: RangeInclusive<usize>,
) -> Shaped<WithPlace<usize>> {
    let typed = word(item)?.value;
    if let Ok(count) = typed.parse()
        && range.contains(&count)
    {
        return Ok(WithPlace::new(count, item));
    }

    let (least, most) = range.into_inner();
    misshapen(item, text!("pack-count-wanted", least, most))
}

pub(in crate::pack) fn language(item: TomlValue) -> Shaped<WithPlace<Language>> {
    let code = word(item)?.value;
    match Language::from_code(&code) {
        Some(language) => Ok(WithPlace::new(language, item)),
        None => misshapen(item, unknown_language(&code)),
    }
}

fn unknown_language(code: &str) -> Text {
    let unknown = text!("unknown-language", code = quoted(code));
    let codes = Language::all().map(Language::code);
    unknown.and(&suggest("", codes))
}

/// Below a header such as `[exercise.hint]`, any later entry is taken for a language.
fn not_a_language(name: &str) -> Text {
    let codes: Vec<_> = Language::all().map(Language::code).collect();
    let advice = misplaced::advice(&name.trim().to_lowercase(), &codes);
    advice.unwrap_or_else(|| unknown_language(name))
}

/// A string, or a table of strings by language.
pub(in crate::pack) fn phrase(item: TomlValue) -> Shaped<WithPlace<Phrase>> {
    let DeValue::Table(table) = item.get_ref() else {
        let words = word(item)?.value;
        return Ok(WithPlace::new(words.as_str().into(), item));
    };

    let mut by_language = BTreeMap::new();
    let mut faults = Vec::new();
    for (code, words) in table {
        let language = Language::from_code(code.get_ref());
        if language.is_none() {
            faults.push(Remark::new(code.span(), not_a_language(code.get_ref())));
        }

        match (language, word(words)) {
            (Some(language), Ok(words)) => {
                by_language.insert(language, words.value);
            }
            (None, Ok(_)) => {}
            (_, Err(in_words)) => faults.extend(in_words),
        }
    }

    if !faults.is_empty() {
        return Err(faults);
    }
    Ok(WithPlace::new(Phrase::new(by_language), item))
}
