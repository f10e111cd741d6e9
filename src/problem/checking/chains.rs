//! One chain of members: every link of it, and what its first member names.

use super::world::{Fraction, Objection, Ruling, World};
use super::written::{Clause, ROOT_OF_DISCRIMINANT, TWO_ROOTS};
use crate::algebra::{Domain, Factorisation, Lettered, Number, Poly, discriminant};
use crate::locale::Text;
use crate::notation::{Cue, Expr, Link, Member, Relations, Term, form, value_at};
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

/// What a chain is about.
#[derive(Clone, PartialEq)]
pub(super) enum Name {
    /// Nothing is named.
    None,
    /// It goes on from the line before.
    Continued,
    Subject,
    Derivative(usize),
    Quotient,
    Remainder,
    At {
        is_subject: bool,
        order: usize,
        point: Number,
    },
    /// The discriminant times this number.
    Discriminant(Number),
    RootOfDiscriminant,
    /// The sum of two roots, or their product.
    OfRoots {
        is_sum: bool,
    },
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

fn name_of(member: &Member, variable: char) -> Option<Name> {
    let by_letter = |name: char, order: usize| match (name, order) {
        ('Q' | 'q', 0) => Some(Name::Quotient),
        ('R' | 'r', 0) => Some(Name::Remainder),
        ('P' | 'p' | 'W' | 'w' | 'f' | 'F', 0) => Some(Name::Subject),
        ('P' | 'p' | 'W' | 'w' | 'f', _) => Some(Name::Derivative(order)),
        _ => None,
    };

    let value = match member {
        Member::Blank => return Some(Name::Continued),
        Member::Function { name, order } => return by_letter(*name, *order),
        Member::ValueAt { name, order, point } => {
            return Some(Name::At {
                is_subject: by_letter(*name, 0) == Some(Name::Subject),
                order: *order,
                point: point.as_number()?,
            });
        }
        Member::Expr(expr) => expr.lettered(variable).ok()?,
    };

    let [first, second] = TWO_ROOTS.map(Lettered::letter);
    let [a, b, c, d] = ['a', 'b', 'c', 'D'].map(Lettered::letter);
    let quarter = Number::fraction(1, 4);
    let named = [
        (
            b.pow(2) - (a * c).scaled(&4.into()),
            Name::Discriminant(Number::ONE),
        ),
        (d.scaled(&quarter), Name::Discriminant(quarter)),
        (d, Name::Discriminant(Number::ONE)),
        (
            Lettered::letter(ROOT_OF_DISCRIMINANT),
            Name::RootOfDiscriminant,
        ),
        (&first + &second, Name::OfRoots { is_sum: true }),
        (first * second, Name::OfRoots { is_sum: false }),
    ];

    let letter = member
        .expr()?
        .as_letter(variable)
        .filter(|&letter| letter != variable && !matches!(letter, 'p' | 'q'));
    named
        .into_iter()
        .find(|(own, _)| *own == value)
        .map(|(_, name)| name)
        .or_else(|| by_letter(letter?, 0))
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
            if is_wrong && let Name::Discriminant(share) = &chain.name {
                self.take_discriminant(&(number / share));
            }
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
                _ => expanding(),
            }
        });
        cause.unwrap_or_else(|| Objection::new(certain))
    }

    /// Whether the first value is what the chain's name stands for.
    fn judge_name(&mut self, chain: &Chain) -> Ruling {
        let first = &chain.members[0];

        match &chain.name {
            Name::None if chain.members.len() > 1 && first.numbers().is_some() => {
                Ruling::Holds(text!("line-true"))
            }
            Name::None | Name::Continued | Name::Subject => self.judge_expression(chain),
            Name::Derivative(order) => {
                let derivative =
                    (0..*order).fold(self.task.poly.clone(), |poly, _| poly.derivative());
                Self::is_one_of(first, &[derivative], text!("line-wrong-derivative"))
            }
            Name::Quotient => self.judge_quotient(first),
            Name::Remainder => match self.quotient_and_remainder() {
                Some((_, remainder)) => {
                    Self::is_one_of(first, &[remainder], text!("line-wrong-remainder"))
                }
                None => Self::is_one_of(first, &[Poly::ZERO], text!("line-wrong-remainder"))
                    .if_it_holds(),
            },
            Name::At {
                is_subject,
                order,
                point,
            } => self.judge_value(first, *is_subject, *order, point),
            Name::Discriminant(share) => {
                self.judge_by_quadratic(first, |quadratic| Some(discriminant(quadratic) * share))
            }
            Name::RootOfDiscriminant => {
                self.judge_by_quadratic(first, |quadratic| discriminant(quadratic).sqrt())
            }
            Name::OfRoots { is_sum: true } => {
                self.judge_by_quadratic(first, |quadratic| Some(-quadratic.monic().coefficient(1)))
            }
            Name::OfRoots { is_sum: false } => {
                self.judge_by_quadratic(first, |quadratic| Some(quadratic.monic().coefficient(0)))
            }
        }
    }

    /// Whether the sign before `first` is true of one of `meanings`.
    pub(super) fn is_one_of(first: &Valued, meanings: &[Poly], otherwise: Text) -> Ruling {
        let fits = |meaning: &Poly| match (first.link, first.numbers()) {
            (Link::Equals | Link::About, Some(_)) if meaning.degree() == 0 => {
                Some(first.comes_to(&meaning.lead()))
            }
            (link, Some(numbers)) if meaning.degree() == 0 => {
                stands(&meaning.lead(), link, &numbers[0])
            }
            (Link::Equals, _) => Some(first.poly().as_ref() == Some(meaning)),
            _ => None,
        };

        let verdicts: Vec<_> = meanings.iter().map(fits).collect();
        if verdicts.contains(&Some(true)) {
            Ruling::Holds(text!("line-true"))
        } else if verdicts.is_empty() || verdicts.contains(&None) {
            Ruling::Unknown
        } else {
            Ruling::fails(otherwise)
        }
    }

    fn judge_value(
        &self,
        first: &Valued,
        is_subject: bool,
        order: usize,
        point: &Number,
    ) -> Ruling {
        let Task {
            poly,
            right_side,
            variable,
            ..
        } = &self.task;
        if poly.is_zero() {
            return Ruling::Unknown;
        }

        // An equation's polynomial has no one sign or scale, and the name may have passed to a quotient.
        let mut meant = vec![poly.clone()];
        if matches!(
            self.task.aim,
            Aim::Roots(_) | Aim::Signs(_) | Aim::Factors(_)
        ) {
            meant.extend([-poly, poly + right_side, Poly::from(&poly.primitive())]);
            meant.extend(
                self.shown
                    .iter()
                    .filter(|factor| factor.degree() > 1)
                    .cloned(),
            );
        }

        let at_point = |poly: Poly| {
            Poly::constant((0..order).fold(poly, |poly, _| poly.derivative()).at(point))
        };
        let mut values: Vec<_> = meant.into_iter().map(at_point).collect();
        if order == 0 {
            values[0] = Poly::constant(self.value_at(point));
        }

        match Self::is_one_of(
            first,
            &values,
            text!("line-wrong-value", value = value_at(point)),
        ) {
            Ruling::Fails(_) if !is_subject => Ruling::Unknown,
            Ruling::Fails(certain) => {
                let task = Task::new(Aim::Values(vec![point.clone()]), poly.clone(), *variable);
                let typed = first
                    .numbers()
                    .filter(|_| order == 0 && first.link == Link::Equals);
                Ruling::Fails(
                    typed
                        .and_then(|numbers| Self::cause(&task, Value::Numbers(numbers)))
                        .unwrap_or(certain),
                )
            }
            other => other,
        }
    }

    /// A number that is worked from one of the quadratics that have been written.
    fn judge_by_quadratic(&self, first: &Valued, of: impl Fn(&Poly) -> Option<Number>) -> Ruling {
        let scalings = |quadratic: &Poly| {
            [
                quadratic.clone(),
                quadratic.monic(),
                Poly::from(&quadratic.primitive()),
            ]
        };
        let numbers = |quadratics: &[Poly]| -> Vec<_> {
            quadratics
                .iter()
                .flat_map(scalings)
                .filter_map(|scaled| of(&scaled))
                .map(Poly::constant)
                .collect()
        };

        let Some(latest) = self.quadratics.last() else {
            let factors = Factorisation::new(&self.task.poly)
                .factors
                .into_iter()
                .map(|factor| factor.base);
            let unwritten: Vec<_> = factors.filter(|factor| factor.degree() == 2).collect();
            return Self::is_one_of(first, &numbers(&unwritten), text!("line-true")).if_it_holds();
        };
        Self::is_one_of(
            first,
            &numbers(&self.quadratics),
            text!("line-wrong-of-quadratic", quadratic = self.show(latest)),
        )
    }

    /// Puts a quadratic with this discriminant in the place of the latest one.
    fn take_discriminant(&mut self, typed: &Number) {
        let Some(latest) = self.quadratics.pop() else {
            return;
        };
        let shift = (discriminant(&latest) - typed) / (Number::from(4) * latest.lead());
        let own = &latest + &Poly::constant(shift);

        self.replace_factor(&latest, &own);
        self.quadratics.push(own);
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

/// Whether it is a rule such as (−b ± √Δ)/2a, with no numbers put in yet.
fn is_formula(expr: &Expr, variable: char) -> bool {
    let is_in_rule = |letter: &char| ['a', 'b', 'c', 'D', ROOT_OF_DISCRIMINANT].contains(letter);
    let ratio = expr
        .each_sign()
        .first()
        .and_then(|choice| choice.ratio(variable).ok());

    ratio.is_some_and(|ratio| {
        (&ratio.top.letters() | &ratio.bottom.letters())
            .iter()
            .all(is_in_rule)
    }) && expr.as_letter(variable).is_none()
}
