//! An author's words in format 2, with `$maths$` and `{inputs}` in them.

use super::stretches::{Stretch, stretches};
use crate::locale::{Language, Phrase, Text};
use crate::notation::{Math, Reader, Values};
use crate::problem::{Input, InputName, InputType};
use crate::text;
use std::collections::BTreeMap;

/// In characters, as it is written and as it is filled in.
const LONGEST_TEXT: usize = 10_000;

/// What the words of one question are filled in from.
pub(super) struct Markup<'a> {
    pub language: Language,
    pub values: &'a Values,
    /// As typed, with the values already in them.
    pub inputs: &'a BTreeMap<InputName, String>,
}

/// The maths at the start of `text`, and what follows it. It opens before a non-space and closes
/// after one, and not before a digit, so that sums of money stay text.
fn leading_maths(text: &str) -> Option<(&str, &str)> {
    let sign = if text.starts_with("$$") { "$$" } else { "$" };
    let (maths, rest) = text.strip_prefix(sign)?.split_once(sign)?;

    let is_tight = !maths.is_empty() && (maths.trim() == maths || sign == "$$");
    (is_tight && !maths.ends_with('\\') && !rest.starts_with(|next: char| next.is_ascii_digit()))
        .then_some((maths.trim(), rest))
}

/// The input that is named in braces at the start of `text`, and what follows it.
fn leading_input(text: &str) -> Option<(Input, &str)> {
    let (name, rest) = text.strip_prefix('{')?.split_once('}')?;
    Some((Input::from_name(name.trim())?, rest))
}

fn marked(maths: &str) -> String {
    let [open, close] = Phrase::MATHS_MARKS;
    format!("{open}{maths}{close}")
}

fn check_length(words: &str) -> Result<(), Text> {
    if words.len() > LONGEST_TEXT && words.chars().nth(LONGEST_TEXT).is_some() {
        return Err(text!("markup-too-long", most = LONGEST_TEXT));
    }
    Ok(())
}

impl Markup<'_> {
    pub(super) fn phrase(&self, phrase: &Phrase) -> Result<Phrase, Text> {
        phrase.changed(|words| self.words(&words.replace(Phrase::MATHS_MARKS, "")))
    }

    fn words(&self, mut rest: &str) -> Result<String, Text> {
        check_length(rest)?;
        let mut filled = String::new();

        while let Some(next) = rest.chars().next() {
            if let Some(after) = rest.strip_prefix(r"\$") {
                filled.push('$');
                rest = after;
            } else if let Some((maths, after)) = leading_maths(rest) {
                filled += &self.maths(maths)?;
                check_length(&filled)?;
                rest = after;
            } else if let Some((input, after)) = leading_input(rest) {
                filled += &self.input(input)?;
                check_length(&filled)?;
                rest = after;
            } else if let Some(fault) = self.slip_in_braces(rest) {
                return Err(fault);
            } else {
                filled.push(next);
                rest = &rest[next.len_utf8()..];
            }
        }

        // Two pieces of maths side by side are one, as in "$f(x) =$ {poly}".
        let [open, close] = Phrase::MATHS_MARKS;
        Ok(filled.replace(&format!("={close} {open}"), "= "))
    }

    /// For braces at the start of `text` that were meant to show something, and would not.
    fn slip_in_braces(&self, text: &str) -> Option<Text> {
        const SHORTEST_MISTYPED: usize = 4;
        const LONGEST_NAME: usize = 20;

        let opened = text.strip_prefix('{')?;
        let length = opened
            .bytes()
            .take(LONGEST_NAME)
            .take_while(u8::is_ascii_alphabetic)
            .count();
        let (name, rest) = opened.split_at(length);
        rest.strip_prefix('}')?;

        if let Ok(letter) = name.parse::<char>() {
            return self
                .values
                .contains_key(&letter)
                .then(|| text!("markup-letter-in-braces", letter));
        }

        let is_near = |known: &&str| {
            known.len() >= SHORTEST_MISTYPED && strsim::osa_distance(name, known) == 1
        };
        let meant = self
            .inputs
            .keys()
            .map(|known| known.as_str())
            .find(is_near)?;
        Some(text!("markup-no-input", name).and(&text!("did-you-mean", name = meant)))
    }

    fn reader(&self) -> Reader {
        self.language.reader()
    }

    fn maths(&self, typed: &str) -> Result<String, Text> {
        let shown = |stretch| match stretch {
            Stretch::Maths(maths) => self.formula(maths.trim()),
            Stretch::Words(words) => Ok(words),
        };
        stretches(typed).into_iter().map(shown).collect()
    }

    fn formula(&self, typed: &str) -> Result<String, Text> {
        let unreadable = |why: Text| {
            text!(
                "markup-unreadable",
                maths = typed.chars().take(60).collect::<String>(),
                why
            )
        };

        let mut whole = typed.to_owned();
        for (name, input) in self.inputs {
            whole = whole.replace(&format!("{{{}}}", name.as_str()), input);
        }

        for (letter, value) in self.values {
            if whole.replace(' ', "").starts_with(&format!("{letter}(x)=")) {
                return Err(text!("name-taken", letter = *letter));
            }

            // The index of a root is part of its sign.
            let index = value.math().bare();
            whole = whole.replace(&format!(r"\sqrt[{letter}]"), &format!(r"\sqrt[{index}]"));
        }

        let filled = self
            .reader()
            .filled(&whole, self.values)
            .map_err(|error| unreadable(error.explain(&whole)))?;
        self.reader()
            .shown(&filled)
            .map_err(|error| unreadable(error.explain(&filled)))?;
        Ok(marked(&filled))
    }

    fn input(&self, input: Input) -> Result<String, Text> {
        let name = input.name.as_str();
        let typed = self
            .inputs
            .get(&input.name)
            .ok_or_else(|| text!("markup-no-input", name))?;

        if input.takes == InputType::Subject
            && typed.starts_with('[')
            && let Ok(listed) = self.reader().statement(typed, false)
        {
            return Ok(marked(&Math::poly(&listed.poly, listed.variable).bare()));
        }

        let is_maths = input.words().is_empty() && self.reader().shown(typed).is_ok();
        Ok(if is_maths {
            marked(typed)
        } else {
            typed.clone()
        })
    }

    /// Whether these words, once filled in, show the polynomial.
    pub(super) fn shows(&self, phrase: &Phrase, poly: Input) -> bool {
        let tight = |text: &str| text.replace(char::is_whitespace, "");
        let Ok(shown) = self.input(poly) else {
            return false;
        };

        let shown = tight(shown.trim_matches(Phrase::MATHS_MARKS));
        phrase.any(|words| tight(words).contains(&shown))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::locale::Locale;
    use crate::notation::Filling;
    use crate::problem::input::POLY;

    fn said(words: &str) -> Result<String, Text> {
        let values = [(
            'h',
            Filling {
                number: 3.into(),
                is_decimal: false,
            },
        )]
        .into();
        let inputs = [(POLY.name, "x^2 - 1".to_owned())].into();
        let markup = Markup {
            language: Language::ENGLISH,
            values: &values,
            inputs: &inputs,
        };

        Ok(Locale::new(Language::ENGLISH).say(&Text::of(&markup.phrase(&words.into())?)))
    }

    #[test]
    fn maths_is_told_from_money() {
        for (words, wanted) in [
            (
                "It holds $36h$ cm³ at height h.",
                "It holds 108 cm³ at height h.",
            ),
            ("$5 and $6, or $5-$6", "$5 and $6, or $5-$6"),
            ("$(h - 4.9x)x$", "x(3 − 4.9x)"),
            (
                r"$h\,\text{cm}^2$, $h\%$, $h^\circ$, $h \times 2h$",
                "3 cm², 3%, 3°, 3 × 6",
            ),
            (
                r"$\pi h^2$, $\alpha + \beta$, $x \to h$",
                "9π, α + β, x → 3",
            ),
            (r"$\sqrt[h]{8}$, $h!$", "∛8, 3!"),
            ("$|x - h|^2$, $|x^2 + (h - 2)x|$", "|x − 3|², |x² + x|"),
            (r"\$h$", "$h$"),
            (r"$5 and $6 \$h\$", "$5 and $6 $h$"),
            (
                r"Halve {poly}: $\frac{x^2}{h}$ {this stays}",
                "Halve x² − 1: (1/3)x² {this stays}",
            ),
        ] {
            assert_eq!(said(words).unwrap(), wanted);
        }
    }

    #[test]
    fn unreadable_maths_and_a_missing_input_are_faults() {
        assert!(said("$x @ 2$").is_err());
        assert!(said("Divide by {by}.").is_err());
        for words in ["{polly}", "{h}", "$h(x) = hx$", r"$\frac{\heartsuit}{2}$"] {
            assert!(said(words).is_err(), "{words}");
        }
    }

    #[test]
    fn a_text_has_a_limit_before_and_after_it_is_filled_in() {
        assert!(said(&"ž".repeat(LONGEST_TEXT)).is_ok());

        for words in ["ž".repeat(LONGEST_TEXT + 1), "{poly}".repeat(1500)] {
            let wanted = text!("markup-too-long", most = LONGEST_TEXT);
            assert_eq!(said(&words), Err(wanted));
        }
    }
}
