//! Wrong options held against the right answer by plain algebra.
//!
//! The marker picks the wrong options, so it cannot be the one to vouch for them.

use super::generated::of_every_kind;
use crate::algebra::{Poly, Rational, RealSet, RootValue};
use crate::locale::Language;
use crate::marking::{AnswerKey, Listing, Members, PolyForm};
use crate::notation::{Answer, Formula, ListItem, Math};
use crate::problem::{Dice, Problem};

/// More than a question offers, so that near misses come up after the slips.
const OPTIONS: usize = 6;

/// What an answer comes to, whatever its form.
#[derive(Debug, PartialEq)]
enum Value {
    Numbers(Vec<RootValue>),
    /// Sorted, each as many times as its multiplicity says.
    Roots(Vec<RootValue>),
    /// Multiplied out.
    Poly(Poly),
    /// Quotient times divisor plus remainder. If that is right, a division is only unfinished.
    Dividend(Poly),
    Set(RealSet),
    Numeral(Rational),
    /// An answer that has only one way to be written.
    Written(String),
}

/// The value of the text that a student sees.
fn value(shown: &Math, problem: &Problem) -> Value {
    let answer_key = problem.answer_key().unwrap();
    let variable = match answer_key {
        AnswerKey::Members(Members {
            of: Listing::Values(Some(letter)),
            ..
        }) => *letter,
        _ => problem.variable(),
    };
    let reader = Language::ENGLISH.reader().with_variable(variable);
    let mut readings = reader.answer(&shown.bare(), &answer_key.shape()).unwrap();

    let poly = |formula: Formula| formula.poly.unwrap();
    match (readings.remove(0).answer, answer_key) {
        (Answer::List(items), AnswerKey::Members(_)) => Value::Roots(sorted_roots(&items)),
        (Answer::List(items), _) => {
            Value::Numbers(items.into_iter().map(|item| item.scalar.value).collect())
        }
        (Answer::Formula(formula), AnswerKey::Poly(_, PolyForm::Multiple)) => {
            Value::Poly(poly(formula).monic())
        }
        (Answer::Formula(formula), _) => Value::Poly(poly(formula)),
        (
            Answer::Division {
                quotient,
                remainder,
            },
            AnswerKey::Division { divisor, .. },
        ) => Value::Dividend(poly(quotient) * divisor + remainder.map_or(Poly::ZERO, poly)),
        (Answer::Set(set), _) => Value::Set(set.evaluate(&mut |_, end| end.clone())),
        (Answer::Numeral(numeral), _) => Value::Numeral(numeral.value()),
        (Answer::YesOrNo(_) | Answer::Counts(_) | Answer::Solutions(_), _) => {
            Value::Written(shown.bare())
        }
        (other, _) => panic!("{problem:?}: {other:?} has no value here"),
    }
}

fn sorted_roots(items: &[ListItem]) -> Vec<RootValue> {
    let mut roots = Vec::new();
    for item in items {
        let count = item.multiplicity.unwrap_or(1);
        roots.extend(std::iter::repeat_n(item.scalar.value.clone(), count));
    }

    roots.sort_by(RootValue::compare);
    roots
}

#[test]
fn a_wrong_option_differs_in_value_from_the_answer_and_from_the_other_options() {
    for problem in of_every_kind(4) {
        let right = value(problem.answer().unwrap(), &problem);
        let options = problem.wrong_options(OPTIONS, &mut Dice::new(1, "options"));
        assert!(!options.is_empty(), "{problem:?}");

        let mut earlier = Vec::new();
        for option in options {
            let shown = option.math.bare();
            let value = value(&option.math, &problem);

            assert!(value != right, "{problem:?}: {shown} is right");
            assert!(!earlier.contains(&value), "{problem:?}: {shown} is a twin");
            earlier.push(value);
        }
    }
}
