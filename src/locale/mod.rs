//! Messages, and each language's conventions and vocabulary. A language is a folder in
//! assets/locales.

mod ascii;
mod domain;
mod folders;
mod language;
mod messages;
mod reading;
#[cfg(test)]
mod tests;
pub(crate) mod text;
mod vocabulary;

pub(crate) use domain::domain_name;
pub(crate) use language::{Language, Layout};
pub(crate) use text::{Arg, Phrase, Text, ToArg};

use crate::algebra::budget;
use crate::notation::{Math, Script};
use fluent_bundle::FluentArgs;

/// Stands for an argument while a message is formatted. No user's text passes through Fluent.
const FIRST_PLACEHOLDER: u32 = 0xe000;
/// Holds short maths together when lines are wrapped.
pub(crate) const NO_BREAK: char = '\u{a0}';
/// Longer maths may be wrapped like prose.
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
    text.chars()
        .map(|character| if is_obeyed(character) { ' ' } else { character })
        .collect()
}

fn is_obeyed(character: char) -> bool {
    let turns_text_round = matches!(character, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    character.is_control() || turns_text_round || character == char::REPLACEMENT_CHARACTER
}

/// Like [`harmless`], but the line breaks stay.
fn harmless_lines(text: &str) -> String {
    let lines: Vec<_> = text
        .split('\n')
        .map(|line| harmless(line.trim_end_matches('\r')))
        .collect();
    lines.join("\n")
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
        let script = if self.ascii {
            Script::Ascii
        } else {
            Script::Unicode
        };
        math.render(script, self.language.conventions())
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
        self.join(text, |math| self.unbroken_math(math))
    }

    fn unbroken_math(self, math: &Math) -> String {
        let written = self.math(math);
        if written.chars().count() > LONGEST_UNBROKEN {
            return written;
        }
        written.replace(' ', &NO_BREAK.to_string())
    }

    fn join(self, text: &Text, write_math: impl Fn(&Math) -> String) -> String {
        let written = |segment: Segment| match segment {
            Segment::Prose(prose) => self.glyphs(&prose),
            Segment::Math(math) => write_math(&math),
        };
        self.segments(text).into_iter().map(written).collect()
    }

    /// Formats the message with placeholders, and then puts each argument in its place.
    pub(crate) fn segments(self, text: &Text) -> Vec<Segment> {
        let sentence = self.language.format(text.id, &placeholders(text));

        let mut segments = Vec::new();
        let mut prose = String::new();
        for character in sentence.chars() {
            let Some(argument) = argument_behind(character, text) else {
                prose.push(character);
                continue;
            };

            segments.push(Segment::Prose(std::mem::take(&mut prose)));
            match argument {
                Arg::Math(math) => segments.push(Segment::Math(math.clone())),
                Arg::Text(inner) => segments.extend(self.segments(inner)),
                Arg::Plain(plain) => prose = harmless(plain),
                Arg::Phrase(phrase) => {
                    segments.extend(segments_of(phrase.in_language(self.language)));
                }
                Arg::Count(_) => {}
            }
        }
        segments.push(Segment::Prose(prose));

        segments.retain(|segment| !matches!(segment, Segment::Prose(prose) if prose.is_empty()));
        segments
    }
}

/// An author's words, and the maths that is marked in them.
fn segments_of(words: &str) -> Vec<Segment> {
    let [open, close] = Phrase::MATHS_MARKS;
    let mut segments = Vec::new();
    let mut rest = words;

    while let Some((before, opened)) = rest.split_once(open)
        && let Some((typed, after)) = opened.split_once(close)
    {
        let shown = budget::if_affordable(budget::PREVIEW, || {
            Language::ENGLISH.reader().shown(typed).ok()
        })
        .flatten();

        segments.push(Segment::Prose(harmless_lines(before)));
        segments.push(shown.map_or_else(|| Segment::Prose(harmless(typed)), Segment::Math));
        rest = after;
    }

    segments.push(Segment::Prose(harmless_lines(rest)));
    segments
}

/// A placeholder for each argument. Only a count goes in as it is, since it chooses a plural form.
fn placeholders(text: &Text) -> FluentArgs<'static> {
    let characters = (FIRST_PLACEHOLDER..).filter_map(char::from_u32);

    let mut arguments = FluentArgs::new();
    for (placeholder, (name, argument)) in characters.zip(&text.arguments) {
        match argument {
            Arg::Count(count) => arguments.set(*name, *count),
            _ => arguments.set(*name, placeholder.to_string()),
        }
    }
    arguments
}

/// The argument that `character` is the placeholder of, if it is one.
fn argument_behind(character: char, text: &Text) -> Option<&Arg> {
    let index = u32::from(character).checked_sub(FIRST_PLACEHOLDER)?;
    let (_, argument) = text.arguments.get(index as usize)?;
    Some(argument)
}
