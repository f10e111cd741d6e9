//! Whether an answer is the same as another one, or is only the question over again.

use super::Problem;
use super::diagnosis::Value;
use super::input::{BY, KNOWN, POLY};
use super::routes::factoring::as_written;
use crate::algebra::{Poly, budget};
use crate::locale::{Language, Phrase};
use crate::marking::{AnswerKey, Marking, Verdict};
use crate::notation::{Answer, Math, Reading};

const WORK_ON_COMPARING: u64 = budget::PROBLEM / 8;

/// What stays the same when terms and brackets change places.
fn characters(bare: &str) -> Vec<char> {
    let counts = |character: &char| character.is_alphanumeric() || *character == '-';

    let mut characters: Vec<_> = bare.chars().filter(counts).collect();
    characters.sort_unstable();
    characters
}

/// The brackets of a product, whatever their order and the numbers that were taken out of them.
fn brackets(answer: &Answer) -> Vec<String> {
    let Answer::Formula(formula) = answer else {
        return Vec::new();
    };

    let mut brackets = Vec::new();
    for factor in as_written(&formula.expr)
        .into_iter()
        .flat_map(|product| product.factors)
    {
        let bracket = Math::poly(&Poly::monic(&factor.base), 'x').bare();
        brackets.extend(std::iter::repeat_n(bracket, factor.exponent));
    }
    brackets.sort();
    brackets
}

impl Problem {
    /// Whether an answer does no more than repeat the question.
    pub(crate) fn is_typed_back(&self, marking: &Marking) -> bool {
        let Some(read) = &marking.read else {
            return false;
        };
        let reader = self.draft().language.reader();
        let shown = |input: super::Input| reader.shown(self.draft().typed(input.name)?).ok();
        if marking.verdict == Verdict::Wrong {
            let unbracketed = |math: &Math| math.bare().replace(['(', ')'], "");
            return shown(KNOWN).is_some_and(|known| unbracketed(&known) == unbracketed(read));
        }

        let read = characters(&read.bare());
        let is_in_words = |words: &str| {
            let maths = words.split(Phrase::MATHS_MARKS).skip(1).step_by(2);
            maths
                .filter_map(|typed| reader.shown(typed).ok())
                .any(|math| characters(&math.bare()) == read)
        };
        if self
            .staging()
            .ask
            .as_ref()
            .is_some_and(|ask| ask.any(is_in_words))
        {
            return true;
        }

        let multiplied_out = match self.answer_key() {
            Some(AnswerKey::Factors(product, _)) => {
                Some(Math::poly(&product.product(), self.variable()))
            }
            _ => None,
        };
        let statements = [
            shown(POLY),
            self.subject().map(|subject| subject.statement.math()),
            multiplied_out,
        ];

        // It may have gained an "= 0", a quotient of 0, a factor of 1, or its divisor.
        let divisor = shown(BY).unwrap_or_default().bare();
        statements.into_iter().flatten().any(|statement| {
            ["", "0", "1", &divisor]
                .iter()
                .any(|extra| characters(&(statement.bare() + extra)) == read)
        })
    }

    /// Whether the two are one answer in two forms.
    pub(crate) fn are_alike(&self, [first, second]: [(&str, Language); 2]) -> bool {
        let readings = |(typed, language): (&str, Language)| {
            self.marker(self.own_answer_key(), language)
                .read(&self.unstaged(typed))
                .unwrap_or_default()
        };

        let compare = || {
            let others = readings(second);
            readings(first)
                .iter()
                .any(|one| others.iter().any(|other| self.are_one_reading(one, other)))
        };
        budget::if_affordable(WORK_ON_COMPARING, compare).unwrap_or(false)
    }

    fn are_one_reading(&self, one: &Reading, other: &Reading) -> bool {
        if one.math(self.variable()) == other.math(self.variable()) {
            return true;
        }

        let task = self.task();
        let [one, other] = [&one.answer, &other.answer];
        let is_equal = match (Value::of_answer(one, &task), Value::of_answer(other, &task)) {
            (Some(Value::Set { set: one, .. }), Some(Value::Set { set: other, .. })) => {
                one == other
            }
            (Some(Value::Numbers(one)), Some(Value::Numbers(other)))
                if matches!(self.answer_key(), Some(AnswerKey::Members(_))) =>
            {
                Value::roots(one) == Value::roots(other)
            }
            (one, other) => one.is_some() && one == other,
        };

        // Every true product has the same value, however far it has got.
        let is_product = matches!(self.answer_key(), Some(AnswerKey::Factors(..)));
        is_equal && (!is_product || brackets(one) == brackets(other))
    }
}
