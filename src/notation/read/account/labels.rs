//! What the labels of a chain say of its value.

use super::Account;
use super::links::statement;
use super::member::{Maths, Member};
use crate::algebra::Number;
use crate::math;
use crate::notation::read::Shape;
use crate::notation::read::claim::{Says, ValueAt};
use crate::notation::read::label::{Label, Part};
use crate::notation::read::lexemes::Lexemes;
use crate::notation::syntax::token::{Lexeme, Token};
use crate::notation::{Cause, Math, Read, Symbol, ToMath};

/// A message shows no more primes than this on one name.
const MOST_PRIMES: usize = 9;

/// Such as P′(2).
fn call(name: &Lexeme, order: usize, argument: &Math) -> Math {
    let letter = match name.token {
        Token::Letter(letter) => letter,
        _ => 'P',
    };

    let count = 0..order.min(MOST_PRIMES);
    let primed = count.fold(letter.to_math(), |name, _| math![name, Symbol::Prime]);
    Math::call(&primed, argument)
}

impl Account<'_> {
    pub(super) fn labelled(
        &mut self,
        members: &[Member],
        value: &Maths,
        labels_answer: bool,
    ) -> Read<()> {
        if value.values.len() > 1 {
            return Ok(());
        }

        for member in members {
            let Member::Label(label) = *member else {
                continue;
            };

            if value.has_variable() {
                self.labelled_formula(label, value)?;
            } else {
                self.labelled_number(label, value, labels_answer)?;
            }
        }
        Ok(())
    }

    fn labelled_formula(&mut self, label: Label, value: &Maths) -> Read<()> {
        // There the variable stands for the unknown letter, which P(2) may well depend on.
        if matches!(self.shape, Shape::Unknown(_)) {
            return Ok(());
        }

        match label {
            Label::Discriminant(_) => Err(Cause::NumberWanted.at(&value.expr.span)),
            Label::Call { argument, .. } if !argument.tokens().any(Token::is_name) => {
                Err(Cause::NumberWanted.at(&value.expr.span))
            }
            Label::Call {
                name,
                order: order @ 1..,
                argument: [only],
            } if label.calls_subject() && only.token == Token::Variable => {
                if let Some(poly) = value.poly() {
                    let call = call(name, order, &self.reader.variable_or_usual().to_math());
                    self.claim(statement(&call, value), Says::Derivative(order, poly));
                }
                Ok(())
            }
            _ => Ok(()),
        }
    }

    fn labelled_number(&mut self, label: Label, value: &Maths, labels_answer: bool) -> Read<()> {
        if let Label::Discriminant(part) = label {
            self.discriminant(part, value);
        }

        if let Label::Call {
            name,
            order,
            argument,
        } = label
            && let Some(point) = self.point(argument)?
            && let Some(exact) = point.number()
        {
            let value_at = ValueAt {
                is_of_subject: label.calls_subject(),
                order,
                point: exact.clone(),
                value: self.reader.scalar(value.expr.clone())?,
                labels_answer,
            };

            let call = call(
                name,
                order,
                &point.expr.math(self.reader.variable_or_usual()),
            );
            self.claim(statement(&call, value), Says::ValueAt(Box::new(value_at)));
        }
        Ok(())
    }

    pub(super) fn discriminant(&mut self, part: Part, value: &Maths) {
        let numbers = value.numbers();
        let Some([number]) = numbers.as_deref() else {
            return;
        };

        let (name, whole) = match part {
            Part::Whole => ('Δ'.to_math(), number.clone()),
            Part::Quarter => (math!['Δ', '/', 4usize], number * &Number::from(4)),
            // It may have been rounded.
            Part::Root if value.expr.has_decimal() => return,
            Part::Root => (Math::root(2, &'Δ'.to_math()), number * number),
        };
        self.claim(statement(&name, value), Says::Discriminant(whole));
    }
}
