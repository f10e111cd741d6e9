//! The maths that is given for a yes or a no: a value, a remainder, a quotient or an identity.

use super::Reader;
use super::relations::{Link, Member, Relations};
use super::yes_no::{YesOrNo, unclear};
use crate::algebra::{Lettered, Number};
use crate::notation::{Expr, Math, Read, Symbol, ToMath, math, value_at};

#[derive(Clone, Debug)]
pub(crate) enum Reason {
    /// The value at a point, or with none the remainder, is each of `equal` and none of `unequal`.
    Value {
        point: Option<Lettered>,
        equal: Vec<Lettered>,
        unequal: Vec<Lettered>,
        /// Those of `equal` that may have been rounded, and to how many places.
        rounded: Vec<(Number, usize)>,
    },
    /// The derivative of this order has this value at the point.
    Derivative {
        order: usize,
        point: Lettered,
        value: Lettered,
    },
    /// The polynomial is this.
    Identity(Expr),
    Quotient(Lettered),
}

impl Reason {
    pub(crate) fn math(&self, variable: char) -> Math {
        match self {
            Self::Identity(expr) => value_at(&variable).equals(&expr.math(variable)),
            Self::Quotient(quotient) => {
                Math::call(&'Q', &variable).equals(&Math::lettered(quotient, variable))
            }
            Self::Derivative {
                order,
                point,
                value,
            } => {
                let name = (0..*order).fold('P'.to_math(), |name, _| math![name, Symbol::Prime]);
                Math::call(&name, point).equals(&Math::lettered(value, variable))
            }
            Self::Value {
                point,
                equal,
                unequal,
                rounded,
            } => {
                let mut shown = point.as_ref().map_or('R'.to_math(), value_at);
                if let Some(value) = equal.last() {
                    shown = shown.equals(&match rounded.last() {
                        Some((number, places)) if value.as_number().as_ref() == Some(number) => {
                            Math::short_decimal(number, *places)
                        }
                        _ => Math::lettered(value, variable),
                    });
                }
                unequal
                    .iter()
                    .fold(shown, |shown, value| math![shown, Symbol::NotEqual, value])
            }
        }
    }
}

impl Reader {
    pub(super) fn note(&self, relations: &Relations, answer: &mut YesOrNo) -> Read<()> {
        let variable = self.variable_or_usual();
        let letter_of = |member: &Member| member.expr()?.as_letter(variable);
        let are_equal = relations.links.iter().all(|&link| link == Link::Equals);

        match &relations.members[..] {
            [Member::Function { .. }] => {}
            [name] if matches!(letter_of(name), Some('P' | 'W' | 'f' | 'p')) => {}
            [only] => answer.mentions.push(self.value_of(only)?.into()),
            [name, value] if letter_of(name) == Some(variable) && are_equal => {
                answer.mentions.push(self.value_of(value)?.into());
            }
            [Member::ValueAt { name, .. }, ..] if *name != 'Q' => {
                self.note_values(relations, answer)?;
            }
            [name, ..]
                if matches!(
                    name,
                    Member::Function {
                        name: 'R' | 'r',
                        ..
                    }
                ) || matches!(letter_of(name), Some('R' | 'r')) =>
            {
                answer.reasons.push(self.value_reason(None, relations, 1)?);
            }
            [name, value]
                if are_equal
                    && (matches!(
                        name,
                        Member::Function {
                            name: 'Q' | 'q',
                            ..
                        }
                    ) || letter_of(name) == Some('Q')) =>
            {
                answer.reasons.push(Reason::Quotient(self.value_of(value)?));
            }
            members if are_equal => {
                for member in members
                    .iter()
                    .filter(|member| !matches!(member, Member::Function { .. }))
                {
                    let expr = member
                        .expr()
                        .filter(|expr| expr.has_variable())
                        .ok_or_else(unclear)?;
                    expr.lettered(variable)?;
                    answer.reasons.push(Reason::Identity(expr.clone()));
                }
            }
            _ => return Err(unclear()),
        }
        Ok(())
    }

    pub(super) fn value_of(&self, member: &Member) -> Read<Lettered> {
        member
            .expr()
            .ok_or_else(unclear)?
            .lettered(self.variable_or_usual())
    }

    /// Each of the values that a chain begins with, as in P(1) = P(−1) = 0.
    fn note_values(&self, relations: &Relations, answer: &mut YesOrNo) -> Read<()> {
        let is_call = |member: &&Member| matches!(member, Member::ValueAt { .. });
        let count = relations.members.iter().take_while(is_call).count();
        if relations.links[..count - 1]
            .iter()
            .any(|&link| link != Link::Equals)
            || count > 1 && count == relations.members.len()
        {
            return Err(unclear());
        }

        for call in &relations.members[..count] {
            let &Member::ValueAt {
                order, ref point, ..
            } = call
            else {
                continue;
            };

            match self.value_reason(Some(point), relations, count)? {
                reason if order == 0 => answer.reasons.push(reason),
                Reason::Value { equal, unequal, .. } if unequal.is_empty() && !equal.is_empty() => {
                    let point = || point.clone();
                    let reason = |value| Reason::Derivative {
                        order,
                        point: point(),
                        value,
                    };
                    answer.reasons.extend(equal.into_iter().map(reason));
                }
                _ => return Err(unclear()),
            }
        }
        Ok(())
    }

    /// What the members after the first `names` say.
    fn value_reason(
        &self,
        point: Option<&Lettered>,
        relations: &Relations,
        names: usize,
    ) -> Read<Reason> {
        let mut equal = Vec::new();
        let mut unequal = Vec::new();
        let mut rounded = Vec::new();

        for (link, member) in relations.links[names - 1..]
            .iter()
            .zip(&relations.members[names..])
        {
            let value = self.value_of(member)?;
            match link {
                Link::Equals | Link::About if unequal.is_empty() => {
                    let places = member.expr().and_then(Expr::decimal_places);
                    rounded.extend(value.as_number().zip(places));
                    equal.push(value);
                }
                Link::Differs => unequal.push(value),
                _ => return Err(unclear()),
            }
        }
        Ok(Reason::Value {
            point: point.cloned(),
            equal,
            unequal,
            rounded,
        })
    }
}
