//! Messages, and each language's conventions and vocabulary. A language is a folder in assets/locales.

mod ascii;
mod domain;
mod folders;
mod language;
mod reading;
#[cfg(test)]
mod tests;
pub(crate) mod text;
mod vocabulary;

pub(crate) use domain::domain_name;
pub(crate) use language::{Language, Layout};
pub(crate) use text::{Arg, Phrase, Text, ToArg};

use crate::notation::{Math, Script};
use fluent_bundle::FluentArgs;

/// Stands for an argument while a message is formatted. No user's text passes through Fluent.
const FIRST_PLACEHOLDER: u32 = 0xe000;
/// Holds short maths together when lines are wrapped.
pub(crate) const NO_BREAK: char = '\u{a0}';
const LONGEST_UNBROKEN: usize = 36;

/// How things are said and drawn for one user.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Locale {
    pub language: Language,
    pub layout: Layout,
    pub ascii: bool,
}

/// A stretch of a sentence, for writers that set words and maths differently.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Segment {
    Prose(String),
    Math(Math),
}

/// Text from outside with nothing left in it that a terminal would obey.
pub(crate) fn harmless(text: &str) -> String {
    let obeyed = |c: char| {
        c.is_control()
            || matches!(c, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}' | '\u{fffd}')
    };
    text.chars()
        .map(|c| if obeyed(c) { ' ' } else { c })
        .collect()
}

impl Locale {
    pub(crate) fn new(language: Language) -> Self {
        Self {
            language,
            layout: language.layout(),
            ascii: false,
        }
    }

    pub(crate) fn math(self, math: &Math) -> String {
        math.render(
            if self.ascii {
                Script::Ascii
            } else {
                Script::Unicode
            },
            self.language.conventions(),
        )
    }

    /// `text` as it is, or with its special glyphs spelt in ASCII. Accented letters stay.
    pub(crate) fn glyphs(self, text: &str) -> String {
        if self.ascii && !text.is_ascii() {
            ascii::spelt(text)
        } else {
            text.to_owned()
        }
    }

    pub(crate) fn say(self, text: &Text) -> String {
        self.join(text, |math| self.math(math))
    }

    /// Like `say`, with [`NO_BREAK`] for the spaces in short maths.
    pub(crate) fn say_unbroken(self, text: &Text) -> String {
        self.join(text, |math| match self.math(math) {
            short if short.chars().count() <= LONGEST_UNBROKEN => {
                short.replace(' ', &NO_BREAK.to_string())
            }
            long => long,
        })
    }

    fn join(self, text: &Text, math: impl Fn(&Math) -> String) -> String {
        let piece = |segment: Segment| match segment {
            Segment::Prose(prose) => self.glyphs(&prose),
            Segment::Math(maths) => math(&maths),
        };
        self.segments(text).into_iter().map(piece).collect()
    }

    pub(crate) fn segments(self, text: &Text) -> Vec<Segment> {
        let mut arguments = FluentArgs::new();
        for (placeholder, (name, value)) in (FIRST_PLACEHOLDER..)
            .filter_map(char::from_u32)
            .zip(&text.arguments)
        {
            match value {
                Arg::Count(count) => arguments.set(*name, *count),
                _ => arguments.set(*name, placeholder.to_string()),
            }
        }
        let (mut segments, mut prose) = (Vec::new(), String::new());
        for character in self.language.format(text.id, &arguments).chars() {
            let index = u32::from(character).checked_sub(FIRST_PLACEHOLDER);
            let Some((_, value)) = index.and_then(|index| text.arguments.get(index as usize))
            else {
                prose.push(character);
                continue;
            };
            segments.push(Segment::Prose(std::mem::take(&mut prose)));
            match value {
                Arg::Math(math) => segments.push(Segment::Math(math.clone())),
                Arg::Text(inner) => segments.extend(self.segments(inner)),
                Arg::Plain(plain) => prose = harmless(plain),
                Arg::Phrase(phrase) => {
                    prose = phrase
                        .in_language(self.language)
                        .lines()
                        .map(harmless)
                        .collect::<Vec<_>>()
                        .join("\n")
                }
                Arg::Count(_) => {}
            }
        }
        segments.push(Segment::Prose(prose));
        segments.retain(|segment| !matches!(segment, Segment::Prose(prose) if prose.is_empty()));
        segments
    }
}
