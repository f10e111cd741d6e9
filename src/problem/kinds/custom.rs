//! An author's own question with their own answer, marked by the same reader. Only a pack can set it.

use super::choice::{EXPLAIN, explain};
use super::prelude::*;
use crate::algebra::{Domain, Factorisation};
use crate::locale::Phrase;
use crate::marking::{Listing, Members, simple_root};
use crate::notation::Answer;
use crate::problem::Fault;

const TYPES: [&str; 7] = [
    "number",
    "numbers",
    "sequence",
    "polynomial",
    "factors",
    "set",
    "yes-no",
];

const TYPE: Input = Input::word("type", &TYPES, || text!("input-type")).for_packs();
const ANSWER: Input = Input::new("answer", InputType::Maths, || text!("input-answer")).for_packs();
const TOLERANCE: Input =
    Input::new("tolerance", InputType::Maths, || text!("input-tolerance")).for_packs();

pub(super) const SPEC: Spec = Spec {
    title: || text!("kind-custom"),
    idea: || text!("idea-custom"),
    lesson: "polynomials",
    stage: Stage::Last,
    is_core: false,
    inputs: &[
        TYPE.with_example("number"),
        ANSWER.with_example("6"),
        TOLERANCE,
        EXPLAIN,
    ],
    build,
    generate: None,
};

#[derive(Clone, Copy, PartialEq, strum::EnumString)]
#[strum(serialize_all = "kebab-case")]
enum Type {
    Number,
    Numbers,
    Sequence,
    Polynomial,
    Factors,
    Set,
    YesNo,
}

struct Custom {
    answer_key: AnswerKey,
    explain: Option<Phrase>,
}

fn build(given: &mut Given) -> Built {
    let answer_type = given.word(TYPE)?;
    if given.has(TOLERANCE) && answer_type != Type::Number {
        return Err(TOLERANCE.fault(text!("custom-tolerance-unfit")));
    }

    let answer_key = match answer_type {
        Type::Number if given.has(TOLERANCE) => near_number(given)?,
        Type::Number => AnswerKey::number(given.number(ANSWER)?),
        Type::Numbers if is_none(given) => {
            AnswerKey::Members(Members::new(Vec::new(), Listing::Values(None)))
        }
        Type::Numbers => {
            let members = given
                .numbers(ANSWER)?
                .into_iter()
                .map(simple_root)
                .collect();
            AnswerKey::Members(Members::new(members, Listing::Values(None)))
        }
        Type::Sequence => AnswerKey::Numbers(given.numbers(ANSWER)?),
        Type::Polynomial | Type::Factors => formula(given, answer_type)?,
        Type::Set | Type::YesNo => as_answered(given, answer_type)?,
    };
    let explain = given.phrases(EXPLAIN).unwrap_or_default().pop();

    Ok(Box::new(Custom {
        answer_key,
        explain,
    }))
}

/// Whether the answer says that there are no numbers.
fn is_none(given: &Given) -> bool {
    let numbers = given.read(ANSWER, |reader, typed| reader.numbers(typed));
    numbers.is_ok_and(|numbers| numbers.is_empty())
}

/// The tolerance is a distance, or a percentage of the answer.
fn near_number(given: &Given) -> Result<AnswerKey, Fault> {
    let value = given.number(ANSWER)?;
    let is_share = given.typed(TOLERANCE)?.ends_with('%');
    let size = given.read(TOLERANCE, |reader, typed| {
        reader.number(typed.trim_end_matches('%'))
    })?;

    if !value.is_real() || !size.is_real() || size.sign().is_lt() {
        return Err(TOLERANCE.fault(text!("custom-tolerance-unfit")));
    }
    let tolerance = if is_share {
        size * &value / Number::from(100)
    } else {
        size
    };
    Ok(AnswerKey::Within { value, tolerance })
}

fn formula(given: &mut Given, answer_type: Type) -> Result<AnswerKey, Fault> {
    let statement = given.read(ANSWER, |reader, typed| reader.statement(typed, false))?;
    given.variable = statement.variable;

    if answer_type == Type::Polynomial {
        return Ok(AnswerKey::expanded(statement.poly));
    }
    if !statement.poly.is_rational() || statement.poly.degree() == 0 {
        return Err(ANSWER.fault(text!("custom-not-factorable")));
    }

    // The author's own brackets show how far the factoring is to go.
    let domain = statement.math().domain().max(Domain::Rationals);

    match Factorisation::new(&statement.poly).over(domain) {
        Ok(product) => Ok(AnswerKey::Factors(product, domain)),
        Err(_) => Err(ANSWER.fault(text!("custom-not-factorable"))),
    }
}

fn is_one_decimal_in_brackets(typed: &str) -> bool {
    let is_in_decimal = |character: char| character.is_ascii_digit() || ".,-− ".contains(character);
    let inside = typed
        .trim()
        .strip_prefix('(')
        .and_then(|rest| rest.strip_suffix(')'));

    inside.is_some_and(|inside| inside.chars().all(is_in_decimal))
}

/// For what only the reader of answers knows.
fn as_answered(given: &Given, answer_type: Type) -> Result<AnswerKey, Fault> {
    if let Ok(says) = given.typed(ANSWER)?.parse()
        && answer_type == Type::YesNo
    {
        return Ok(AnswerKey::YesOrNo(says));
    }

    let shape = if answer_type == Type::Set {
        Shape::Set
    } else {
        Shape::YesOrNo
    };
    let readings = given.read(ANSWER, |reader, typed| {
        reader.with_variable(given.variable).answer(typed, &shape)
    })?;

    match readings.first().map(|reading| &reading.answer) {
        Some(Answer::Set(set))
            if set.ends().len() == 1 && is_one_decimal_in_brackets(given.typed(ANSWER)?) =>
        {
            Err(ANSWER.fault(text!("custom-set-comma")))
        }
        Some(Answer::Set(set)) => Ok(AnswerKey::Set(set.evaluate(&mut |_, real| real.clone()))),
        Some(Answer::YesOrNo(said)) if let Some(says) = said.says => Ok(AnswerKey::YesOrNo(says)),
        _ => Err(given.missing(ANSWER)),
    }
}

impl Method for Custom {
    fn question(&self) -> Text {
        text!("kind-custom")
    }

    fn solve(&self) -> Result<AnswerKey, Text> {
        Ok(self.answer_key.clone())
    }

    fn mistakes(&self) -> Vec<Mistake> {
        Vec::new()
    }

    fn work(&self, working: &mut Working, _: &[Decision]) {
        explain(working, self.explain.as_ref());
    }
}
