//! Typed access to a pack's TOML, which notes every fault and goes on.

use crate::algebra::{Rational, budget};
use crate::locale::{Language, Phrase, Text};
use crate::problem::{Stated, suggest};
use crate::text;
use std::collections::BTreeMap;
use std::ops::{Range, RangeInclusive};
use toml::Spanned;
use toml::de::{DeTable, DeValue};

/// Past this many, a file is not looked at any further.
pub(super) const MOST_FAULTS: usize = 10_000;

pub(super) type Item<'a> = &'a Spanned<DeValue<'a>>;
/// A table's values by their keys in small letters, each with the place of its key.
pub(super) type Entries<'a> = BTreeMap<String, (Range<usize>, Item<'a>)>;

pub(super) struct Source<'a> {
    pub text: &'a str,
    pub language: Language,
    pub faults: Vec<(Range<usize>, Text)>,
    pub notices: Vec<(Range<usize>, Text)>,
}

impl<'a> Source<'a> {
    /// Notes a fault, and gives the `None` that the caller goes on with.
    pub(super) fn fault<T>(&mut self, span: Range<usize>, message: Text) -> Option<T> {
        self.faults.push((span, message));
        None
    }

    /// The entries whose keys are `known`; any other is a fault.
    pub(super) fn entries(&mut self, table: &'a DeTable<'a>, known: &[&str]) -> Entries<'a> {
        let mut entries = Entries::new();
        for (key, value) in table {
            if self.faults.len() >= MOST_FAULTS {
                break;
            }
            let name = key.get_ref().trim().to_lowercase();
            if !known.contains(&name.as_str()) {
                let unknown = text!(
                    "pack-unknown-key",
                    key = name.chars().take(40).collect::<String>()
                );
                self.faults.push((
                    key.span(),
                    unknown.and(&suggest(&name, known.iter().copied())),
                ));
            } else if let Some((other, _)) = entries.insert(name, (key.span(), value)) {
                self.faults.push((
                    if other.start > key.span().start {
                        other
                    } else {
                        key.span()
                    },
                    text!("toml-duplicate"),
                ));
            }
        }
        entries
    }

    pub(super) fn table(&mut self, item: Item<'a>, known: &[&str]) -> Option<Entries<'a>> {
        match item.get_ref() {
            DeValue::Table(table) => Some(self.entries(table, known)),
            _ => self.fault(
                item.span(),
                text!("pack-table-wanted", keys = known.join(", ")),
            ),
        }
    }

    pub(super) fn stated(&mut self, item: Item) -> Option<Stated> {
        Some(match item.get_ref() {
            DeValue::String(text) => Stated::Text(text.trim().to_owned()),
            DeValue::Integer(whole) if whole.radix() == 10 => {
                Stated::Text(whole.as_str().replace('_', ""))
            }
            DeValue::Float(decimal) => Stated::Number(decimal.as_str().replace('_', "")),
            DeValue::Boolean(flag) => Stated::Text(flag.to_string()),
            DeValue::Array(items) => Stated::List(
                items
                    .iter()
                    .map(|item| self.stated(item))
                    .collect::<Option<_>>()?,
            ),
            _ => return self.fault(item.span(), text!("pack-value-wanted")),
        })
    }

    /// One value, not a list.
    pub(super) fn word(&mut self, item: Item) -> Option<String> {
        match self.stated(item)? {
            Stated::List(_) => self.fault(item.span(), text!("pack-one-value-wanted")),
            single => Some(single.typed()),
        }
    }

    pub(super) fn language(&mut self, code: &str, span: Range<usize>) -> Option<Language> {
        let unknown = text!(
            "unknown-language",
            code = code.chars().take(40).collect::<String>()
        );
        Language::from_code(code).or_else(|| {
            self.fault(
                span,
                unknown.and(&suggest("", Language::all().map(Language::code))),
            )
        })
    }

    /// A string, or a table of strings by language.
    pub(super) fn phrase(&mut self, item: Item) -> Option<Phrase> {
        let DeValue::Table(table) = item.get_ref() else {
            return Some(self.word(item)?.as_str().into());
        };
        let by_language: Vec<_> = table
            .iter()
            .map(|(code, text)| {
                self.language(code.get_ref(), code.span())
                    .zip(self.word(text))
            })
            .collect();
        by_language
            .into_iter()
            .collect::<Option<_>>()
            .map(Phrase::new)
    }

    pub(super) fn flag(&mut self, item: Item) -> Option<bool> {
        self.word(item)?
            .to_lowercase()
            .parse()
            .ok()
            .or_else(|| self.fault(item.span(), text!("pack-flag-wanted")))
    }

    pub(super) fn rational(&self, typed: &str) -> Option<Rational> {
        budget::within(budget::PREVIEW, || {
            self.language
                .reader()
                .number(typed)
                .ok()?
                .as_rational()
                .cloned()
        })
        .ok()?
    }

    /// A number above 0, up to `most`.
    pub(super) fn amount(&mut self, item: Item, most: usize) -> Option<Rational> {
        let typed = self.word(item)?;
        let amount = self
            .rational(&typed)
            .filter(|amount| amount.sign().is_gt() && *amount <= most.into() && amount.bits() < 40);
        amount.or_else(|| self.fault(item.span(), text!("pack-amount-wanted", most)))
    }

    pub(super) fn count(&mut self, item: Item, range: RangeInclusive<usize>) -> Option<usize> {
        let count = self
            .word(item)?
            .parse()
            .ok()
            .filter(|count| range.contains(count));
        count.or_else(|| {
            self.fault(
                item.span(),
                text!(
                    "pack-count-wanted",
                    least = *range.start(),
                    most = *range.end()
                ),
            )
        })
    }

    /// The place of some characters of a string value; the whole value if escapes hide them.
    pub(super) fn within(&self, item: Item, characters: Option<&Range<usize>>) -> Range<usize> {
        let inside = || {
            let (text, characters) = (item.get_ref().as_str()?.trim(), characters?);
            let start = item.span().start
                + 1
                + self
                    .text
                    .get(item.span().start + 1..item.span().end)?
                    .find(text)?;
            let byte = |index: usize| {
                start
                    + text
                        .char_indices()
                        .nth(index)
                        .map_or(text.len(), |(at, _)| at)
            };
            Some(byte(characters.start)..byte(characters.end))
        };
        inside().unwrap_or_else(|| item.span())
    }
}
