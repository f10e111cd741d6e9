//! What stands before a numeral in an answer: a label, a sum, or the same number in another base.

use super::Numeral;
use crate::algebra::Rational;
use crate::notation::read::claim::{Claim, Reading, Says};
use crate::notation::read::label::Label;
use crate::notation::read::{Answer, Reader, Shape, phrases};
use crate::notation::syntax::lexer;
use crate::notation::{Cause, Math, Read, ToMath};

const BASES: std::ops::RangeInclusive<u32> = 2..=36;

impl Reader {
    pub(in crate::notation::read) fn numeral(&self, text: &str, base: u32) -> Read<Reading> {
        let numeral = Numeral::read(text, base)?;
        let mut members: Vec<_> = text.split(['=', ':']).collect();
        members.pop();

        let mut claims = Vec::new();
        if self.is_thorough() && !members.is_empty() {
            let value = numeral.value();
            let mut start = 0;

            for member in members {
                let span = start..start + member.chars().count();
                start = span.end + 1;

                let differs = self
                    .differs(member, &value)
                    .map_err(|()| Cause::NoLabel.at(&span))?;
                if let Some(other) = differs {
                    let shown = other
                        .clone()
                        .equals(&numeral.to_math().indexed(base as usize));
                    claims.push(Claim {
                        shown,
                        says: Says::Falsehood(other),
                    });
                }
            }
        }

        Ok(Reading {
            answer: Answer::Numeral(numeral),
            claims,
            doubt: None,
        })
    }

    /// The member, if it is a number other than `value`. An error if it is no number and no label.
    fn differs(&self, member: &str, value: &Rational) -> Result<Option<Math>, ()> {
        // In "45 in base 2 = …" the base is that of the answer.
        let without_words = member.trim().split(" in ").next().unwrap_or_default();
        let in_base = |base| {
            Numeral::read(member, base)
                .or_else(|_| Numeral::read(without_words, base))
                .ok()
        };

        let mut in_any_base = BASES.filter_map(in_base);
        if member.trim().is_empty() || in_any_base.any(|numeral| numeral.value() == *value) {
            return Ok(None);
        }

        let shape = Shape::Numbers(1);
        let lexemes = lexer::lex(member, self).map_err(drop)?;
        let lexemes = phrases::settle(lexemes, &shape).concat();
        if Label::of(&lexemes).is_some() {
            return Ok(None);
        }

        let scalar = self
            .first_reading(&lexemes, &shape, |reading| self.single(reading))
            .map_err(drop)?
            .scalar;
        let is_same = scalar.number().and_then(|number| number.as_rational()) == Some(value);
        Ok((!is_same).then(|| scalar.expr.math(self.variable_or_usual())))
    }
}
