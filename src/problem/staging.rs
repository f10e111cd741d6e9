//! How an author puts a problem: in their own words, with their name for the polynomial and a unit,
//! and perhaps as a later part of an exercise. None of it changes what is right.

use super::input::KNOWN;
use super::{Draft, Fault, InputValue, Problem};
use crate::algebra::{Factorisation, Number, Poly, Power};
use crate::locale::{Language, Phrase, Text};
use crate::notation::{Math, Symbol, ToMath, value_at};
use crate::text;
use crate::working::{Decision, Working};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Staging {
    /// In the place of the tutor's own sentence.
    pub ask: Option<Phrase>,
    pub name: Option<char>,
    pub unit: Option<String>,
    pub telling: Telling,
    /// The factor of the polynomial that earlier parts have found, which may be all of it.
    pub found_factor: Option<String>,
}

/// Where the student learns the polynomial.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Telling {
    #[default]
    InQuestion,
    /// From the author's words before it, so that the question only names it.
    Before,
    /// They found it in an earlier part.
    Found,
    /// They have to set it up themselves.
    Hidden,
}

impl Staging {
    pub(super) fn is_usual(&self) -> bool {
        *self == Self::default()
    }
}

/// `typed` with spaces for each `unit` that stands by itself, so that the rest keeps its place.
fn without_unit(typed: &str, unit: &str) -> String {
    let is_sign = !unit.contains(char::is_alphanumeric);
    let mut rest = String::new();
    let mut from = 0;

    for (at, _) in typed.match_indices(unit) {
        let before = typed[..at].chars().last();
        let after = typed[at + unit.len()..].chars().next();
        let follows_value = before.is_some_and(|before| !before.is_alphabetic());
        let goes_on = after.is_some_and(|after| after.is_alphanumeric() || after == '^');

        if is_sign || follows_value && !goes_on {
            rest += &typed[from..at];
            rest += &" ".repeat(unit.chars().count());
            from = at + unit.len();
        }
    }
    rest + &typed[from..]
}

/// cm³ may be typed as cm^3 or cm3.
fn spellings(unit: &str) -> [String; 3] {
    let plain = unit.replace('²', "^2").replace('³', "^3");
    [
        plain.replace("^2", "²").replace("^3", "³"),
        plain.replace('^', ""),
        plain,
    ]
}

impl Problem {
    pub(crate) fn staging(&self) -> &Staging {
        &self.draft().staging
    }

    pub(crate) fn staged(self, staging: Staging) -> Result<Self, Fault> {
        if *self.staging() == staging {
            return Ok(self);
        }
        Self::new(Draft {
            staging,
            ..self.draft().clone()
        })
    }

    /// Whether a table or a step would give away a polynomial that the question keeps back.
    pub(crate) fn hides_poly(&self) -> bool {
        matches!(self.staging().telling, Telling::Hidden | Telling::Found)
    }

    /// What the question kept back.
    pub(crate) fn disclosure(&self) -> Option<Text> {
        let typed = self
            .draft()
            .typed(super::input::POLY.name)
            .filter(|_| self.hides_poly())?;

        let shown = match self.subject() {
            Some(subject) if !typed.contains('=') => subject.named(),
            _ => self.draft().language.reader().shown(typed).ok()?,
        };
        Some(self.in_own_terms(text!("staging-disclosure", shown)))
    }

    /// With the author's name for the polynomial.
    pub(crate) fn in_own_terms(&self, text: Text) -> Text {
        match self.staging().name {
            Some(name) => text.replaced(&Symbol::Name.to_math(), &name.to_math()),
            None => text,
        }
    }

    pub(super) fn staged_question(&self) -> Text {
        let method = &self.0.method;
        if let Some(ask) = &self.staging().ask {
            return Text::of(ask);
        }
        if self.staging().telling == Telling::InQuestion {
            return self.in_own_terms(method.question());
        }

        let by_name = || {
            let subject = self.subject()?;
            let name = value_at(&subject.variable);
            let question = method.question();

            let unnamed = question.replaced(&subject.named(), &name);
            Some(if unnamed == question {
                question.replaced(&subject.statement.math(), &name)
            } else {
                unnamed
            })
        };
        let question = method.question_by_name().or_else(by_name);
        self.in_own_terms(question.unwrap_or_else(|| method.question()))
    }

    pub(crate) fn with_unit(&self, answer: Text) -> Text {
        match &self.staging().unit {
            Some(unit) => text!("staging-with-unit", answer, unit),
            None => answer,
        }
    }

    /// The unit, if it would be taken for a letter of the right answer.
    pub(crate) fn unit_in_answer(&self) -> Option<&str> {
        let unit = self.staging().unit.as_deref()?;
        let answer = self.answer().ok()?.bare();

        let is_letter = unit.parse::<char>().is_ok_and(char::is_alphabetic);
        (is_letter
            && answer
                .split(|other: char| !other.is_alphabetic())
                .any(|word| word == unit))
        .then_some(unit)
    }

    /// An answer as the reader knows it: with no unit, and P for the polynomial.
    pub(super) fn unstaged(&self, typed: &str) -> String {
        let mut typed = typed.to_owned();

        for spelling in self.staging().unit.iter().flat_map(|unit| spellings(unit)) {
            typed = without_unit(&typed, &spelling);
        }
        match self.staging().name {
            Some(name) => with_usual_name(&typed, name),
            None => typed,
        }
    }

    /// Works the method, going on from what earlier parts have found.
    pub(super) fn work_staged(&self, working: &mut Working, decisions: &[Decision]) {
        if let Some(disclosure) = self.disclosure() {
            working.line_of_words(disclosure.clone());
            working.step(disclosure);
        }

        let has_own_start = matches!(decisions.first(), Some(Decision::Factors(_)));
        let Some((factor, poly)) = self.found_factor().filter(|_| !has_own_start) else {
            return self.0.method.work(working, decisions);
        };

        if factor.degree() < poly.degree()
            && let Some(knowing) = self.knowing(&factor)
        {
            return knowing.0.method.work(working, decisions);
        }

        let product = if factor.degree() == poly.degree() {
            Factorisation::new(&poly)
        } else {
            split_off(factor, &poly)
        };
        let decisions: Vec<_> = std::iter::once(Decision::Factors(product))
            .chain(decisions.iter().cloned())
            .collect();
        self.0.method.work(working, &decisions);
    }

    /// The factor that was found, and the polynomial, where that spares a hunt.
    fn found_factor(&self) -> Option<(Poly, Poly)> {
        let typed = self
            .staging()
            .found_factor
            .as_ref()
            .filter(|_| self.kind().is_hunt())?;
        let factor = Language::ENGLISH
            .reader()
            .statement(typed, false)
            .ok()?
            .poly;
        let poly = self.task().poly;

        let splits = factor.degree() < poly.degree() || Factorisation::new(&poly).factors.len() > 1;
        (splits && poly.div_rem(&factor).1.is_zero()).then_some((factor, poly))
    }

    fn knowing(&self, factor: &Poly) -> Option<Self> {
        let mut draft = self.draft().clone();
        let typed = Math::poly(factor, self.variable()).bare();

        draft
            .values
            .entry(KNOWN.name)
            .or_insert(InputValue::Typed(typed));
        Self::new(draft).ok()
    }
}

fn split_off(factor: Poly, poly: &Poly) -> Factorisation {
    let (quotient, _) = poly.div_rem(&factor);
    Factorisation {
        constant: Number::ONE,
        factors: vec![Power::new(factor, 1), Power::new(quotient, 1)],
    }
}

/// With P for each `name` that stands before a bracket, a prime or "mod".
pub(crate) fn with_usual_name(typed: &str, name: char) -> String {
    let mut renamed = String::new();

    for (at, character) in typed.char_indices() {
        let after = &typed[at + character.len_utf8()..];
        let is_called = after.starts_with(['(', '\'', '′']) || after.starts_with(" mod ");
        let is_name = character == name && is_called && !renamed.ends_with(char::is_alphabetic);

        renamed.push(if is_name { 'P' } else { character });
    }
    renamed
}
