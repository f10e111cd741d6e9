//! What a kind is given: each input's name, type, default, example and help.
//!
//! The flags, the forms, the batch reader and the pack reader all follow from these declarations.

use std::ops::RangeInclusive;

use super::Fault;
use crate::algebra::Domain;
use crate::locale::{Locale, Text};
use crate::text;

/// Fingerprints hash inputs in this order, so it never changes. Any other input comes after
/// these, by its name.
const FROZEN_ORDER: [&str; 29] = [
    "poly",
    "at",
    "by",
    "over",
    "among",
    "known",
    "multiplicity",
    "relation",
    "powers",
    "method",
    "number",
    "from",
    "to",
    "order",
    "with",
    "rule",
    "between",
    "chain",
    "start",
    "steps",
    "digits",
    "points",
    "roots",
    "lead",
    "remainder",
    "prompt",
    "options",
    "correct",
    "explain",
];

// The inputs that several kinds share. Any other is declared in the file of its kind.
pub(crate) const POLY: Input = Input::new("poly", InputType::Subject, || text!("input-poly"));
pub(crate) const AT: Input = Input::new("at", InputType::Maths, || text!("input-at"));
pub(crate) const BY: Input = Input::new("by", InputType::Maths, || text!("input-by"));
pub(crate) const KNOWN: Input = Input::new("known", InputType::Maths, || text!("input-known"));
pub(crate) const BETWEEN: Input =
    Input::new("between", InputType::Maths, || text!("input-between"));
pub(crate) const GIVEN: Input = Input::new("given", InputType::Maths, || text!("input-given"));
pub(crate) const FIND: Input = Input::new("find", InputType::Maths, || text!("input-find"));
pub(crate) const OVER: Input = Input::word(
    "over",
    &["integers", "rationals", "reals", "complex"],
    || text!("input-over"),
)
.listed(|| text!("label-over"), domain_title);

/// The same on the command line, in JSON and in packs.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct InputName {
    rank: usize,
    text: &'static str,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum InputType {
    /// The polynomial that the problem is about. As a list, it is the coefficients.
    Subject,
    /// Numbers, points or a second polynomial, as a student would type them.
    Maths,
    Count {
        least: usize,
        most: usize,
    },
    /// One of these words.
    Word(&'static [&'static str]),
    Flag,
    /// An author's own words, perhaps in several languages.
    Phrase,
    Phrases,
}

#[derive(Clone, Copy, Debug)]
pub struct Input {
    pub name: InputName,
    pub takes: InputType,
    /// What is read when it is left out.
    pub default: Option<&'static str>,
    /// What a new form starts with.
    pub example: Option<&'static str>,
    /// It joined a released kind. Scripts answer plain mode's form line by line, so that leaves it out.
    pub is_late: bool,
    /// It has no flag, since its kind can be set only in a pack.
    pub is_for_packs: bool,
    help: fn() -> Text,
    listing: Option<Listing>,
}

/// How an input that is one word of a few is put to a student, who picks it from a list.
#[derive(Clone, Copy, Debug)]
struct Listing {
    label: fn() -> Text,
    /// Nothing for a word that only spells another differently.
    title: fn(&str) -> Option<Text>,
}

pub struct Choice {
    pub word: &'static str,
    pub title: Text,
}

/// The real roots are wanted, and the others may be listed too.
pub(crate) const EITHER: &str = "either";

fn domain_title(word: &str) -> Option<Text> {
    if word == EITHER {
        return Some(text!("choice-either"));
    }

    Some(match word.parse().ok()? {
        Domain::Integers => text!("choice-integers"),
        Domain::Rationals => text!("choice-rationals"),
        Domain::Reals => text!("choice-reals"),
        Domain::Complex => text!("choice-complex"),
    })
}

/// For a flag.
pub(crate) fn no_or_yes(word: &str) -> Option<Text> {
    match word {
        "false" => Some(text!("cell-no")),
        "true" => Some(text!("cell-yes")),
        _ => None,
    }
}

impl InputName {
    const fn new(text: &'static str) -> Self {
        let mut rank = 0;
        while rank < FROZEN_ORDER.len() && !FROZEN_ORDER[rank].eq_ignore_ascii_case(text) {
            rank += 1;
        }
        Self { rank, text }
    }

    pub fn as_str(self) -> &'static str {
        self.text
    }
}

impl std::fmt::Debug for InputName {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        out.write_str(self.text)
    }
}

impl Input {
    pub const fn new(name: &'static str, takes: InputType, help: fn() -> Text) -> Self {
        Self {
            name: InputName::new(name),
            takes,
            default: None,
            example: None,
            is_late: false,
            is_for_packs: false,
            help,
            listing: None,
        }
    }

    pub const fn count(
        name: &'static str,
        range: RangeInclusive<usize>,
        help: fn() -> Text,
    ) -> Self {
        let least = *range.start();
        let most = *range.end();
        Self::new(name, InputType::Count { least, most }, help)
    }

    pub const fn word(
        name: &'static str,
        words: &'static [&'static str],
        help: fn() -> Text,
    ) -> Self {
        Self::new(name, InputType::Word(words), help)
    }

    /// For a kind that allows only some of a shared input's words.
    pub const fn among(self, words: &'static [&'static str]) -> Self {
        Self {
            takes: InputType::Word(words),
            ..self
        }
    }

    pub const fn by_default(self, typed: &'static str) -> Self {
        Self {
            default: Some(typed),
            ..self
        }
    }

    pub const fn late(self) -> Self {
        Self {
            is_late: true,
            ..self
        }
    }

    pub const fn for_packs(self) -> Self {
        Self {
            is_for_packs: true,
            ..self
        }
    }

    pub const fn with_example(self, typed: &'static str) -> Self {
        Self {
            example: Some(typed),
            ..self
        }
    }

    /// The words that it allows, if it is one word of a few.
    pub fn words(self) -> &'static [&'static str] {
        match self.takes {
            InputType::Word(words) => words,
            InputType::Flag => &["false", "true", "no", "yes"],
            _ => &[],
        }
    }

    pub const fn listed(self, label: fn() -> Text, title: fn(&str) -> Option<Text>) -> Self {
        Self {
            listing: Some(Listing { label, title }),
            ..self
        }
    }

    /// What stands over it in a form.
    pub fn label(self) -> Text {
        self.listing
            .map_or_else(|| self.help(), |listing| (listing.label)())
    }

    /// Empty unless it is picked from a list.
    pub fn choices(self) -> Vec<Choice> {
        let choice = |&word: &&'static str| {
            Some(Choice {
                word,
                title: (self.listing?.title)(word)?,
            })
        };
        self.words().iter().filter_map(choice).collect()
    }

    /// The word of the choice that `typed` names, by its number or its title.
    pub(crate) fn picked(self, typed: &str, locale: Locale) -> Option<&'static str> {
        let typed = typed.trim().to_lowercase();
        let is_named = |(number, choice): &(usize, Choice)| {
            typed == number.to_string() || typed == locale.say(&choice.title).to_lowercase()
        };

        let (_, choice) = (1..).zip(self.choices()).find(is_named)?;
        Some(choice.word)
    }

    /// A line on what it means.
    pub fn help(self) -> Text {
        (self.help)()
    }

    pub fn fault(self, message: Text) -> Fault {
        Fault {
            input: Some(self.name),
            span: None,
            message,
            limit: None,
        }
    }
}
