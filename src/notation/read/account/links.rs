//! Holding each member of a chain against the next, and picking the one that is the answer.

use super::member::{Link, Maths, Member, Place, no_label};
use super::{Account, Chosen};
use crate::algebra::{Number, Poly, Real};
use crate::math;
use crate::notation::read::Shape;
use crate::notation::read::claim::{Says, Standing};
use crate::notation::read::label::Label;
use crate::notation::read::lexemes::Lexemes;
use crate::notation::read::single::without_noun;
use crate::notation::syntax::expr::{Expr, Node, Sign};
use crate::notation::syntax::token::{Token, unwrapped};
use crate::notation::syntax::value::Value;
use crate::notation::{Math, Read, Symbol, ToMath};

/// How a member stands to the one before it.
#[derive(Clone, Copy, PartialEq)]
enum Step {
    Equal,
    /// It is the one before, to within a unit of its last place.
    Rounds,
    /// It goes on from the one before, as the 4 + 5 does in 2·2 = 4 + 5 = 9.
    RunsOn,
    Differs,
}

fn difference(left: &Value, right: &Value) -> Option<Value> {
    left.clone().plus(right.clone().negated()).ok()
}

fn as_real(value: Value) -> Option<Real> {
    match value {
        Value::Radical(radical) => Some(Real::Radical(radical)),
        other => other.into_number().filter(Number::is_real).map(Real::Exact),
    }
}

fn are_equal(left: &Value, right: &Value) -> bool {
    let gap = difference(left, right).and_then(as_real);
    gap.is_some_and(|gap| gap.compare(&Real::Exact(Number::ZERO)).is_eq())
}

/// Whether they are less than one unit of the last of so many places apart.
fn are_near(left: &Value, right: &Value, places: usize) -> bool {
    let Some(gap) = difference(left, right).and_then(as_real) else {
        return false;
    };

    let unit = Number::from(10).pow(places).recip();
    gap.compare(&Real::Exact(-&unit)).is_gt() && gap.compare(&Real::Exact(unit)).is_lt()
}

/// With a ±, it is enough that each value on the right is one of those on the left.
fn each_matches(left: &Maths, right: &Maths, matches: impl Fn(&Value, &Value) -> bool) -> bool {
    let is_matched = |value| left.values.iter().any(|earlier| matches(earlier, value));
    right.values.iter().all(is_matched)
}

/// The first term of a sum, or the first factor of a product.
fn opening(expr: &Expr) -> Option<Expr> {
    match &expr.bare().node {
        Node::Sum(terms) if terms.len() > 1 => match &terms[0] {
            (Sign::Plus, term) => Some(term.clone()),
            signed => Some(Expr {
                node: Node::Sum(vec![signed.clone()]),
                span: expr.span.clone(),
            }),
        },
        Node::Product(factors) => Some(factors[0].1.clone()),
        _ => None,
    }
}

fn runs_on(left: &Maths, right: &Maths) -> bool {
    let Some(result) = left.poly() else {
        return false;
    };

    let mut openings = std::iter::successors(opening(&right.expr), opening);
    openings.any(|start| start.poly().as_ref() == Some(&result))
}

pub(super) fn statement(left: &Math, right: &Maths) -> Math {
    if right.is_approximate {
        return math![left, Symbol::ApproximatelyEquals, right.shown];
    }
    left.clone().equals(&right.shown)
}

impl Account<'_> {
    /// The member of the last chain that is the answer, or `None` if the chain is an equation that
    /// is still to be solved.
    pub(super) fn answer_of<'l>(&mut self, links: &[Link<'l>]) -> Read<Option<Chosen<'l>>> {
        let mut links = links.to_vec();

        // The label may come last, as in 9 = P(2).
        if links.len() > 1 && self.is_trailing_label(&links[links.len() - 1]) {
            links.rotate_right(1);
        }
        let Some((last, before)) = links.split_last_mut() else {
            return Ok(None);
        };
        last.lexemes = without_noun(last.lexemes);
        let last = *last;
        let mut chosen = Chosen {
            exact: last.lexemes,
            rounded: None,
        };

        let mut members = Vec::new();
        for link in before.iter() {
            members.push(self.member(*link, Place::BesideAnswer)?);
        }

        let value = match self.maths(last) {
            Ok(value) => value,
            // It may be a list in brackets, and if not, its own grammar says what is wrong.
            Err(error) => {
                let has_maths = members
                    .iter()
                    .any(|member| matches!(member, Member::Maths(_)));
                return if has_maths {
                    Err(error)
                } else {
                    Ok(Some(chosen))
                };
            }
        };
        members.push(Member::Maths(value));

        if self.shape.seeks_unknown() && has_variable(&members) {
            self.equations(&members, Standing::Unsolved);
            return if self.has_unsolved() {
                Ok(None)
            } else {
                Err(no_label(last.lexemes))
            };
        }

        // Nothing says which of several numbers the x² of "x²: 3" is about.
        if matches!(self.shape, Shape::Numbers(2..)) && has_variable(&members) {
            return Err(no_label(links[0].lexemes));
        }

        let mut answer_at = links.len() - 1;

        if self.shape.takes_formula() {
            self.identities(&members);
        } else {
            if has_variable(&members) {
                self.equations(&members, Standing::AboutVariable);
            }
            answer_at = self.equalities(&members);
        }
        if answer_at + 1 < links.len() {
            chosen = Chosen {
                exact: links[answer_at].lexemes,
                rounded: Some(last.lexemes),
            };
        }

        if let Member::Maths(value) = &members[answer_at] {
            self.labelled(&members, value, true)?;
        }
        Ok(Some(chosen))
    }

    fn is_trailing_label(&self, link: &Link) -> bool {
        let is_capital =
            matches!(link.lexemes.token(0), Some(Token::Letter(letter)) if letter.is_uppercase());
        match Label::of(link.lexemes) {
            Some(Label::Unknown) => self.shape.seeks_unknown(),
            Some(label) => {
                label.calls_subject()
                    || is_capital
                        && (link.lexemes.len() == 1 || unwrapped(&link.lexemes[1..]).is_some())
            }
            None => false,
        }
    }

    fn step(&self, left: &Maths, right: &Maths) -> Step {
        if each_matches(left, right, are_equal) {
            return Step::Equal;
        }

        let coarsest = [&left.expr, &right.expr]
            .into_iter()
            .filter_map(Expr::decimal_places)
            .min();
        if let Some(mut places) = coarsest.or(right.is_approximate.then_some(0)) {
            // Where every step is rounded, the errors add up.
            if *self.shape == Shape::Rounded {
                places = places.saturating_sub(1);
            }
            if each_matches(left, right, |exact, rounded| {
                are_near(exact, rounded, places)
            }) {
                return Step::Rounds;
            }
        }

        if runs_on(left, right) {
            Step::RunsOn
        } else {
            Step::Differs
        }
    }

    fn differ(&mut self, left: &Maths, right: &Maths) {
        self.claim(
            statement(&left.shown, right),
            Says::Falsehood(left.shown.clone()),
        );
    }

    /// Holds each number against the next. Gives the place of the last one that is not just a
    /// rounding of the one before.
    pub(super) fn equalities(&mut self, members: &[Member]) -> usize {
        let mut answer_at = members.len() - 1;
        let mut previous: Option<&Maths> = None;

        for (at, member) in members.iter().enumerate() {
            let Member::Maths(maths) = member else {
                continue;
            };
            if maths.has_variable() {
                answer_at = at;
                continue;
            }

            let step = previous.map(|left| (left, self.step(left, maths)));
            if let Some((left, Step::Differs)) = step {
                self.differ(left, maths);
            }

            let is_decimal = maths.expr.decimal_places().is_some()
                || maths.is_approximate && maths.expr.whole().is_some();
            if !(is_decimal && matches!(step, Some((_, Step::Rounds)))) {
                answer_at = at;
            }
            previous = Some(maths);
        }
        answer_at
    }

    /// Holds each formula against the next.
    fn identities(&mut self, members: &[Member]) {
        let mut all = maths_of(members).peekable();

        // An equation that was factored may keep its "0 =".
        all.next_if(|first| first.poly().is_some_and(|poly| poly.is_zero()));

        let Some(mut left) = all.next() else { return };
        for right in all {
            let is_equal = if left.has_variable() {
                each_matches(left, right, are_equal)
            } else {
                self.step(left, right) != Step::Differs
            };

            match &left.division {
                _ if is_equal => {}
                // School writes P : D = Q, and the remainder after it.
                Some((top, bottom)) => {
                    let says = Says::Division(top.clone(), bottom.clone());
                    self.claim(statement(&left.shown, right), says);
                }
                None => self.differ(left, right),
            }
            left = right;
        }
    }

    /// Takes each pair of neighbours as an equation, unless it holds for every x.
    pub(super) fn equations(&mut self, members: &[Member], standing: Standing) {
        let variable = self.reader.variable_or_usual();
        let is_labelled = members
            .iter()
            .any(|member| matches!(member, Member::Label(Label::Unknown)));

        // In an equation, x as a label is a side like any other.
        let mut left = None;
        if is_labelled {
            left = Some((variable.to_math(), vec![Value::Term(Number::ONE, 1)]));
        }

        for right in maths_of(members) {
            if let Some((shown, values)) = &left
                && let Some(poly) = equation(values, &right.values)
                && !poly.is_zero()
                && !(poly.degree() == 0 && standing == Standing::AboutVariable)
            {
                self.claim(statement(shown, right), Says::Equation(poly, standing));
            }
            left = Some((right.shown.clone(), right.values.clone()));
        }
    }
}

pub(super) fn maths_of<'m>(members: &'m [Member]) -> impl DoubleEndedIterator<Item = &'m Maths> {
    members.iter().filter_map(|member| match member {
        Member::Maths(maths) => Some(maths),
        _ => None,
    })
}

fn has_variable(members: &[Member]) -> bool {
    maths_of(members).any(Maths::has_variable)
}

/// The polynomial that is 0 exactly where a value on the left is one on the right.
fn equation(left: &[Value], right: &[Value]) -> Option<Poly> {
    let mut product = Poly::constant(1);
    for one in left {
        for other in right {
            product = product * difference(one, other)?.into_top().ok()?;
        }
    }
    Some(product)
}
