//! Sentences as data: a message id with values, put into words only at the edge.

use super::Language;
use crate::algebra::{Int, Lettered, Number, Rational, Real};
use crate::notation::{Math, ToMath};
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

#[derive(Clone, Debug, PartialEq)]
pub struct Text {
    pub(super) id: &'static str,
    pub(super) arguments: Vec<(&'static str, Arg)>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Arg {
    Math(Math),
    /// Chooses a plural form.
    Count(usize),
    Plain(String),
    Text(Text),
    Phrase(Phrase),
}

/// An author's own words, in one language or several. Copies share the words, which may be long
/// and belong to thousands of questions.
#[derive(Clone, Debug, Default, PartialEq, serde::Serialize, serde::Deserialize)]
pub struct Phrase(Arc<BTreeMap<Language, String>>);

/// A message from assets/locales with its arguments: `text!("id", name = value, variable)`.
/// The id must be a literal, so that a test can hold the code against the message files.
macro_rules! text {
    ($id:literal $(, $name:ident $(= $value:expr)?)* $(,)?) => {
        $crate::locale::Text::new(
            $id,
            vec![$((stringify!($name), $crate::text!(@value $name $($value)?))),*],
        )
    };
    (@value $name:ident) => {
        $crate::locale::ToArg::to_arg(&$name)
    };
    (@value $name:ident $value:expr) => {
        $crate::locale::ToArg::to_arg(&$value)
    };
}

pub(crate) use text;

impl Text {
    pub fn new(id: &'static str, arguments: Vec<(&'static str, Arg)>) -> Self {
        Self { id, arguments }
    }

    /// A value shown as it is.
    pub fn of(value: &impl ToArg) -> Self {
        text!("verbatim", value)
    }

    /// With `new` wherever its maths had `old`.
    pub(crate) fn replaced(&self, old: &Math, new: &Math) -> Self {
        let replaced = |(name, argument): &(&'static str, Arg)| match argument {
            Arg::Math(math) => (*name, Arg::Math(math.replaced(old, new))),
            Arg::Text(inner) => (*name, Arg::Text(inner.replaced(old, new))),
            other => (*name, other.clone()),
        };

        Self::new(self.id, self.arguments.iter().map(replaced).collect())
    }

    /// One sentence after another.
    pub fn and(&self, next: &Self) -> Self {
        text!("two-sentences", first = self, next)
    }
}

impl Phrase {
    /// These stand round maths in the words, which is typed as in English. Unicode keeps them out of all text.
    pub(crate) const MATHS_MARKS: [char; 2] = ['\u{fdd0}', '\u{fdd1}'];

    /// With its words in each language changed.
    pub(crate) fn changed<E>(
        &self,
        mut change: impl FnMut(&str) -> Result<String, E>,
    ) -> Result<Self, E> {
        let changed = self
            .0
            .iter()
            .map(|(&language, words)| Ok((language, change(words)?)));
        Ok(Self::new(changed.collect::<Result<_, E>>()?))
    }

    /// Whether it holds in some language.
    pub(crate) fn any(&self, holds: impl Fn(&str) -> bool) -> bool {
        self.0.values().any(|words| holds(words))
    }

    pub fn new(by_language: BTreeMap<Language, String>) -> Self {
        Self(Arc::new(by_language))
    }

    /// Falls back to English, and then to any language.
    pub fn in_language(&self, language: Language) -> &str {
        let Self(by_language) = self;
        // English sorts first.
        let fallback = || by_language.values().next();

        let words = by_language.get(&language).or_else(fallback);
        words.map_or("", String::as_str)
    }

    #[cfg(test)]
    pub fn is_in_every_language(&self) -> bool {
        Language::all().all(|language| self.0.contains_key(&language))
    }
}

impl From<&str> for Phrase {
    fn from(text: &str) -> Self {
        Self::new([(Language::ENGLISH, text.to_owned())].into())
    }
}

pub trait ToArg {
    fn to_arg(&self) -> Arg;
}

/// Implements [`ToArg`] in the same way for each of the types.
macro_rules! arguments {
    ($($type:ty),+ => |$value:ident| $arg:expr) => {$(
        impl ToArg for $type {
            // Copied into each of its many callers, it would add much to the binary.
            #[inline(never)]
            fn to_arg(&self) -> Arg {
                let $value = self;
                $arg
            }
        }
    )+};
}

arguments!(Math, Number, Lettered, Rational, Int, Real, char => |value| Arg::Math(value.to_math()));
arguments!(str, String => |value| Arg::Plain(value.to_owned()));
arguments!(Path, PathBuf => |value| Arg::Plain(value.display().to_string()));
arguments!(usize => |value| Arg::Count(*value));
arguments!(Text => |value| Arg::Text(value.clone()));
arguments!(Phrase => |value| Arg::Phrase(value.clone()));

impl<T: ToArg + ?Sized> ToArg for &T {
    fn to_arg(&self) -> Arg {
        (**self).to_arg()
    }
}
