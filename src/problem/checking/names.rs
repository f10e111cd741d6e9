//! What the first member of a chain names, and whether the chain's value is that.

use super::chains::{Chain, Valued, stands};
use super::world::{Fraction, Objection, Ruling, World};
use super::written::{ROOT_OF_DISCRIMINANT, TWO_ROOTS};
use crate::algebra::{Factorisation, Lettered, Number, Poly, discriminant};
use crate::locale::Text;
use crate::marking::Slip;
use crate::notation::{Expr, Link, Member, value_at};
use crate::problem::diagnosis::Value;
use crate::problem::task::{Aim, Task};
use crate::text;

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
    /// A rule in a, b and c, with its value unless it has one of them under a bar.
    Formula(Option<Lettered>),
}

pub(super) fn name_of(member: &Member, variable: char) -> Option<Name> {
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

/// Whether it is a rule such as (−b ± √Δ)/2a, with no numbers put in yet.
pub(super) fn is_formula(expr: &Expr, variable: char) -> bool {
    let is_in_rule = |letter: &char| ['a', 'b', 'c', 'D', ROOT_OF_DISCRIMINANT].contains(letter);
    let ratio = expr
        .each_sign()
        .first()
        .and_then(|choice| choice.ratio(variable).ok());

    ratio.is_some_and(|ratio| {
        (&ratio.top.letters() | &ratio.bottom.letters())
            .iter()
            .all(is_in_rule)
    })
}

/// The value of a rule in a, b and c.
fn of_quadratic(formula: &Lettered, quadratic: &Poly) -> Option<Number> {
    let mut value = formula.at('D', &Lettered::constant(discriminant(quadratic)));
    for (letter, coefficient) in ['a', 'b', 'c'].into_iter().zip(quadratic.highest_first()) {
        value = value.at(letter, &Lettered::constant(coefficient));
    }
    value.as_number()
}

impl World {
    /// Whether the first value is what the chain's name stands for.
    pub(super) fn judge_name(&mut self, chain: &Chain) -> Ruling {
        let first = &chain.members[0];

        // After a slip in the arithmetic, its result may be given its name.
        let current = self.current.as_ref().and_then(Fraction::as_number);
        let is_own_result = self.is_students_own
            && chain.members.len() == 1
            && current.is_some_and(|result| first.comes_to(&result));

        match &chain.name {
            Name::At { .. } | Name::Remainder if is_own_result => Ruling::Holds(text!("line-true")),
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
            Name::Remainder => self.judge_remainder(first),
            Name::Formula(None) => Ruling::Unknown,
            // The letters may as well stand for something else.
            Name::Formula(Some(formula)) => self
                .judge_by_quadratic(first, |quadratic| of_quadratic(formula, quadratic))
                .if_it_holds(),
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

    fn judge_remainder(&self, first: &Valued) -> Ruling {
        let certain = text!("line-wrong-remainder");
        let Some((_, remainder)) = self.quotient_and_remainder() else {
            return Self::is_one_of(first, &[Poly::ZERO], certain).if_it_holds();
        };

        let ruling = Self::is_one_of(first, &[remainder], certain);
        if matches!(ruling, Ruling::Fails(_))
            && let Some((point, numbers)) = self.only_point().zip(first.numbers())
            && let Some(cause) = self.cause_of_value(&point, numbers)
        {
            return Ruling::Fails(cause);
        }
        ruling
    }

    /// Why the polynomial would come to `typed` at `point`.
    fn cause_of_value(&self, point: &Number, typed: Vec<Number>) -> Option<Objection> {
        let aim = Aim::Values(vec![point.clone()]);
        let task = Task::new(aim, self.task.poly.clone(), self.task.variable);

        let mut cause = Self::cause(&task, Value::Numbers(typed))?;
        if cause.slip == Some(Slip::SignOfC) {
            cause.says = text!("cause-opposite-put-in", used = -point, point);
        }
        Some(cause)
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
            poly, right_side, ..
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
                let is_value = order == 0 && first.link == Link::Equals;
                let cause = match first.numbers() {
                    Some(typed) if is_value => self.cause_of_value(point, typed),
                    _ => None,
                };
                Ruling::Fails(cause.unwrap_or(certain))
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
    pub(super) fn take_discriminant(&mut self, typed: &Number) {
        let Some(latest) = self.quadratics.pop() else {
            return;
        };
        let shift = (discriminant(&latest) - typed) / (Number::from(4) * latest.lead());
        let own = &latest + &Poly::constant(shift);

        self.replace_factor(&latest, &own);
        self.quadratics.push(own);
    }
}
