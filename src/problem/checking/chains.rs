//! One chain of members, and every link of it.

use super::names::{Name, is_formula, name_of};
use super::world::{Fraction, Objection, Ruling, World};
use super::written::Clause;
use crate::algebra::{Domain, Lettered, Number, Poly};
use crate::locale::Text;
use crate::notation::{Cue, Expr, Link, Relations, Term, form};
use crate::problem::diagnosis::Value;
use crate::problem::task::{Aim, Task};
use crate::text;

/// A rounded number with no places of its own is taken to have so many.
const USUAL_PLACES: usize = 2;

/// A member with a value.
#[derive(Clone)]
pub(super) struct Valued<'a> {
    pub expr: &'a Expr,
    /// More than one with a ±.
    pub values: Vec<Fraction>,
    /// The sign before it.
    pub link: Link,
}

pub(super) struct Chain<'a> {
    pub name: Name,
    pub members: Vec<Valued<'a>>,
}

impl Valued<'_> {
    pub(super) fn numbers(&self) -> Option<Vec<Number>> {
        self.values.iter().map(Fraction::as_number).collect()
    }

    pub(super) fn poly(&self) -> Option<Poly> {
        let [only] = &self.values[..] else {
            return None;
        };
        only.as_poly()
    }

    /// Whether one of its values is `number`, or rounds from it.
    pub(super) fn comes_to(&self, number: &Number) -> bool {
        let is_rounded = self.expr.has_decimal() || self.link == Link::About;
        let unit = Number::from(10)
            .pow(self.expr.decimal_places().unwrap_or(USUAL_PLACES))
            .recip();
        let is_near = |own: &Number| {
            is_rounded
                && (own - number).is_real()
                && (own - number).pow(2).compare(&unit.pow(2)).is_lt()
        };

        self.numbers()
            .is_some_and(|numbers| numbers.iter().any(|own| own == number || is_near(own)))
    }

    /// Whether it goes on from the result before it, as in 2·3 = 6 + 1 = 7.
    fn runs_on_from(&self, earlier: &Self) -> bool {
        let first = self.expr.term().as_ref().and_then(first_number);
        self.link == Link::Equals && first.is_some_and(|first| earlier.comes_to(&first))
    }

    /// Whether its sign is true between `earlier` and it. `None` where that depends on the variable.
    pub(super) fn follows(&self, earlier: &Self) -> Option<bool> {
        let Some((before, own)) = earlier.numbers().zip(self.numbers()) else {
            let is_same = self
                .values
                .iter()
                .all(|value| earlier.values.iter().any(|other| other.equals(value)));
            return (is_same && self.link == Link::Equals).then_some(true);
        };

        Some(match self.link {
            Link::Equals | Link::About => {
                own.iter().all(|number| earlier.comes_to(number))
                    || before.iter().all(|number| self.comes_to(number))
            }
            _ => stands(&before[0], self.link, &own[0])?,
        })
    }
}

/// The number that a calculation starts with, with its sign.
fn first_number(term: &Term) -> Option<Number> {
    match term {
        Term::Number(number) => Some(number.clone()),
        Term::Negative(inner) => first_number(inner).map(|number| -number),
        Term::Sum(parts) | Term::Product(parts) => first_number(parts.first()?),
        Term::Variable | Term::Power(..) => None,
    }
}

/// `None` where the numbers have no order.
pub(super) fn stands(left: &Number, link: Link, right: &Number) -> Option<bool> {
    match link {
        Link::Equals | Link::About => Some(left == right),
        Link::Differs => Some(left != right),
        Link::Compare(relation) => {
            (left.is_real() && right.is_real()).then(|| relation.holds(left.compare(right)))
        }
    }
}

impl World {
    /// With the substituted letter put back.
    fn in_variable(&self, value: &Lettered) -> Option<Poly> {
        let variable = self.task.variable;
        match &self.substitution {
            Some((letter, power)) => value
                .at(*letter, &Lettered::from_poly(power, variable))
                .as_poly(variable),
            None => value.as_poly(variable),
        }
    }

    pub(super) fn chain_value(&self, expr: &Expr) -> Option<Poly> {
        self.valued(expr, Link::Equals)?.poly()
    }

    fn valued<'a>(&self, expr: &'a Expr, link: Link) -> Option<Valued<'a>> {
        let value = |choice: &Expr| {
            let ratio = choice.ratio(self.task.variable).ok()?;
            Some(Fraction {
                top: self.in_variable(&ratio.top)?,
                bottom: self.in_variable(&ratio.bottom)?,
            })
        };

        let values: Vec<_> = expr.each_sign().iter().map(value).collect::<Option<_>>()?;
        (!values.is_empty()).then_some(Valued { expr, values, link })
    }

    /// `None` if a member cannot be worked out. A formula in a, b and c is passed over.
    pub(super) fn chain<'a>(
        &self,
        relations: &'a Relations,
        label: Option<Cue>,
    ) -> Option<Chain<'a>> {
        let variable = self.task.variable;
        let mut chain = Chain {
            name: Name::None,
            members: Vec::new(),
        };
        let links = std::iter::once(Link::Equals).chain(relations.links.iter().copied());

        for (member, link) in relations.members.iter().zip(links) {
            if let Some(valued) = member.expr().and_then(|expr| self.valued(expr, link)) {
                chain.members.push(valued);
            } else if let Some(name) = name_of(member, variable).filter(|_| link == Link::Equals) {
                let is_trailing_sign = name == Name::Continued && !chain.members.is_empty();
                chain.rename(name, is_trailing_sign);
            } else if link != Link::Equals
                || matches!(self.task.aim, Aim::Letters(_))
                || !is_formula(member.expr()?, variable)
            {
                return None;
            } else if chain.name == Name::None && member.expr()?.each_sign().len() == 1 {
                let has_variable = |own: &Valued| own.numbers().is_none();
                if !chain.members.iter().any(has_variable) {
                    chain.name = Name::Formula(member.expr()?.lettered(variable).ok());
                }
            }
        }

        match label {
            Some(Cue::Remainder) if matches!(chain.name, Name::None | Name::Continued) => {
                chain.name = Name::Remainder;
            }
            Some(Cue::Quotient) if matches!(chain.name, Name::None | Name::Continued) => {
                chain.name = Name::Quotient;
            }
            _ => {}
        }
        Some(chain)
    }

    pub(super) fn judge_clause(&mut self, clause: &Clause) -> Ruling {
        let Some(relations) = &clause.relations else {
            return Ruling::Unknown;
        };
        if let Some(ruling) = self
            .as_about_letters(relations)
            .or_else(|| self.as_substitution(relations))
        {
            return ruling;
        }

        if self.is_always_true(clause) || self.is_identity(relations) {
            return Ruling::Holds(text!("line-true"));
        }

        let Some(chain) = self.chain(relations, clause.label) else {
            return Ruling::Unknown;
        };
        let Some(last) = chain.members.last() else {
            return Ruling::Unknown;
        };

        let named = self.judge_name(&chain);
        let ruling = match named {
            Ruling::Holds(says) => self.judge_links(&chain).and(|| Ruling::Holds(says)),
            other => other.and(|| self.judge_links(&chain)),
        };
        self.go_on_from(&chain, last, matches!(ruling, Ruling::Fails(_)));
        ruling
    }

    /// Whether it quotes a true rule in letters of its own, such as a² − b² = (a − b)(a + b).
    fn is_identity(&self, relations: &Relations) -> bool {
        let variable = self.task.variable;
        let ([left, right], [Link::Equals]) = (&relations.members[..], &relations.links[..]) else {
            return false;
        };
        let [Some(left), Some(right)] =
            [left, right].map(|side| side.expr()?.lettered(variable).ok())
        else {
            return false;
        };

        left == right && left.letters().len() > 1 && !left.letters().contains(&variable)
    }

    /// Leaves the chain's last value as the one that the next line goes on from.
    fn go_on_from(&mut self, chain: &Chain, last: &Valued, is_wrong: bool) {
        let last = chain
            .members
            .iter()
            .take_while(|member| matches!(member.link, Link::Equals | Link::About))
            .last()
            .unwrap_or(last);
        let is_about_value = match (&chain.name, &self.current) {
            (Name::Continued, Some(current)) => self
                .only_point()
                .is_some_and(|point| current.as_number() == Some(self.value_at(&point))),
            _ => false,
        };

        if let Some([number]) = last.numbers().as_deref() {
            let point = match &chain.name {
                Name::At {
                    is_subject: true,
                    order: 0,
                    point,
                } => Some(point.clone()),
                Name::Remainder => self.only_point(),
                _ => self.only_point().filter(|_| is_about_value),
            };
            if let Some(point) = point {
                self.note_value(point, number.clone(), last.expr);
            }
            match &chain.name {
                Name::Discriminant(share) if is_wrong => self.take_discriminant(&(number / share)),
                Name::RootOfDiscriminant if is_wrong => self.take_discriminant(&number.pow(2)),
                _ => {}
            }
        }

        if let Some((quotient, remainder)) = self.quotient_and_remainder()
            && form::collected(last.expr).is_ok()
        {
            self.halves.has_quotient |=
                chain.name == Name::Quotient && last.poly() == Some(quotient);
            self.halves.has_remainder |=
                chain.name == Name::Remainder && last.poly() == Some(remainder);
        }

        self.current = last.values.first().cloned();
        self.before = last.expr.term().map(|term| (term, Poly::ZERO));
    }

    pub(super) fn only_point(&self) -> Option<Number> {
        let [only] = &self.points()[..] else {
            return None;
        };
        only.as_number()
            .filter(|_| !matches!(self.task.aim, Aim::Numeral(..)))
    }

    fn note_value(&mut self, point: Number, value: Number, written: &Expr) {
        if value.is_zero() {
            self.note_root(point.clone(), true);
        }
        if self.points().contains(&(&point).into()) && form::collected(written).is_ok() {
            self.finished.push(point.clone());
        }
        self.values.push((point, value));
    }

    fn judge_links(&mut self, chain: &Chain) -> Ruling {
        for pair in chain.members.windows(2) {
            match pair[1].follows(&pair[0]) {
                Some(true) => {}
                Some(false) if chain.name == Name::None && pair[1].runs_on_from(&pair[0]) => {}
                // A number that is tried in an inequality may well fail it.
                Some(false) if chain.name == Name::None && self.is_test(pair[1].link) => {
                    return Ruling::Unknown;
                }
                Some(false) => {
                    return Ruling::Fails(Objection {
                        is_sure: true,
                        ..self.false_link(&pair[0], &pair[1])
                    });
                }
                None if pair[1].link == Link::Equals => {
                    let objection = self.false_link(&pair[0], &pair[1]);
                    self.adopt_expression(&pair[0], &pair[1]);
                    return Ruling::Fails(objection);
                }
                None => return Ruling::Unknown,
            }
        }

        for member in &chain.members {
            self.note_factors(member.expr);
        }
        Ruling::Holds(text!("line-true"))
    }

    fn is_test(&self, link: Link) -> bool {
        matches!(self.task.aim, Aim::Signs(relation) if link == Link::Compare(relation))
    }

    pub(super) fn false_link(&self, earlier: &Valued, later: &Valued) -> Objection {
        let variable = self.task.variable;
        let [left, right] = [earlier, later].map(|member| member.expr.math(variable));
        if later.link != Link::Equals {
            return Objection::new(text!("line-false-sign", left, right));
        }

        let certain = text!("line-not-equal", left, right);
        let before = earlier.expr.term().map(|term| (term, Poly::ZERO));
        self.objection_to(before.as_ref(), later.poly(), certain)
    }

    /// Why `typed` does not come of what stood `before`. What is `certain` is said if no cause is found.
    pub(super) fn objection_to(
        &self,
        before: Option<&(Term, Poly)>,
        typed: Option<Poly>,
        certain: Text,
    ) -> Objection {
        let cause = before.zip(typed).and_then(|((term, right_side), typed)| {
            let poly = term.poly();
            let task = |aim| Task {
                right_side: right_side.clone(),
                ..Task::new(aim, poly.clone(), self.task.variable)
            };

            let factoring = || {
                Self::cause(
                    &task(Aim::Factors(Domain::Rationals)),
                    Value::Poly(typed.clone()),
                )
            };
            let expanding = || {
                Self::cause(
                    &task(Aim::Expansion(term.clone())),
                    Value::Poly(typed.clone()),
                )
            };
            match self.task.aim {
                Aim::Factors(_) | Aim::Roots(_) | Aim::Signs(_) if poly.degree() > 0 => {
                    factoring().or_else(expanding)
                }
                Aim::FromRoots(_) if poly == self.task.poly => {
                    Self::cause(&self.task, Value::Poly(typed.clone())).or_else(expanding)
                }
                _ => expanding(),
            }
        });
        cause.unwrap_or_else(|| Objection::new(certain))
    }
}

impl Chain<'_> {
    /// The first name counts, but "R = P(2)" is about that value.
    fn rename(&mut self, name: Name, is_trailing_sign: bool) {
        if !is_trailing_sign
            && (matches!(self.name, Name::None | Name::Continued)
                || matches!(name, Name::At { .. }))
        {
            self.name = name;
        }
    }
}
