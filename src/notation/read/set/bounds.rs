//! The parts of a set that have numbers in them: intervals, conditions and points.
//!
//! ```text
//! interval  = ("(" | "]" | "[" | "⟨" | "<") two ends (")" | "[" | "]" | "⟩" | ">")
//! two ends  = end ("," | ";") end
//! end       = [sign] "∞" | sum
//! condition = "|" linear "|" relation sum
//!           | x (relation end | "≈" points | "≠" points {separator points})
//!           | end relation x [relation end]
//!           | points
//! points    = sum                                 with ± in it, more than one
//! ```

use super::SetParser;
use super::expr::{Joint, SetExpr, Sides};
use crate::algebra::{Number, Poly, Relation, RootValue};
use crate::notation::read::double_signs::sign_choices;
use crate::notation::read::implied;
use crate::notation::syntax::expr::Node;
use crate::notation::syntax::token::{Bracket, Token, Word};
use crate::notation::{Cause, Expr, Read, Scalar};
use std::cmp::Ordering;

pub(in crate::notation::read) enum End {
    /// The infinity of this sign.
    Infinite(Ordering),
    At(Box<Scalar>),
}

impl End {
    /// All x that stand in this relation to the end.
    fn ray(self, relation: Relation) -> SetExpr {
        match self {
            // Every x is above −∞ and below +∞.
            Self::Infinite(sign) => SetExpr::Constant(relation.holds(sign.reverse())),
            Self::At(end) => SetExpr::Around(end, Sides::of(relation)),
        }
    }
}

fn is_backward(low: &End, high: &End) -> bool {
    match (low, high) {
        (End::At(low), End::At(high)) => low.value.compare(&high.value).is_gt(),
        (End::Infinite(Ordering::Greater), _) | (_, End::Infinite(Ordering::Less)) => true,
        _ => false,
    }
}

/// How x stands to the low end of an interval that opens with this token.
fn opening_relation(token: &Token) -> Option<Relation> {
    match token {
        Token::Open(Bracket::Round) | Token::Close(Bracket::Square) => Some(Relation::Greater),
        Token::Open(Bracket::Square | Bracket::Angle) | Token::Compare(Relation::Less) => {
            Some(Relation::AtLeast)
        }
        _ => None,
    }
}

/// How x stands to the high end of an interval that closes with this token.
fn closing_relation(token: &Token) -> Option<Relation> {
    match token {
        Token::Close(Bracket::Round) | Token::Open(Bracket::Square) => Some(Relation::Less),
        Token::Close(Bracket::Square | Bracket::Angle) | Token::Compare(Relation::Greater) => {
            Some(Relation::AtMost)
        }
        _ => None,
    }
}

impl SetParser<'_> {
    pub(super) fn interval(&mut self) -> Read<SetExpr> {
        let to_low = self.bracket(opening_relation)?;
        let [low, high] = self.two_ends()?;
        let to_high = self.bracket(closing_relation)?;

        Ok(low.ray(to_low).with(Joint::And, high.ray(to_high)))
    }

    /// Takes a bracket of an interval, and gives the relation that it stands for.
    fn bracket(&mut self, meaning: fn(&Token) -> Option<Relation>) -> Read<Relation> {
        let Some(relation) = self.parser.peek(0).and_then(meaning) else {
            return Err(self.parser.stuck());
        };

        self.parser.at += 1;
        Ok(relation)
    }

    pub(super) fn two_ends(&mut self) -> Read<[End; 2]> {
        let start = self.parser.at;

        let low = self.end()?;
        if !self.parser.skip(&Token::Comma) {
            self.parser.expect(&Token::Semicolon)?;
        }
        let high = self.end()?;

        if is_backward(&low, &high) {
            return Err(Cause::BackwardInterval.at(&self.parser.span_from(start)));
        }
        Ok([low, high])
    }

    pub(super) fn end(&mut self) -> Read<End> {
        if let Some(sign) = self.infinity() {
            return Ok(End::Infinite(sign));
        }

        let expr = self.parser.sum()?;
        Ok(End::At(Box::new(self.real(expr)?)))
    }

    /// Takes an infinity if one is next, and gives its sign.
    fn infinity(&mut self) -> Option<Ordering> {
        let start = self.parser.at;
        let sign = if self.parser.skip(&Token::Minus) {
            Ordering::Less
        } else {
            self.parser.skip(&Token::Plus);
            Ordering::Greater
        };

        if !self.skip_word(Word::Infinity) {
            self.parser.at = start;
            return None;
        }
        Some(sign)
    }

    pub(super) fn real(&self, expr: Expr) -> Read<Scalar> {
        let scalar = self.reader.scalar(expr)?;
        if !matches!(scalar.value, RootValue::Real(_)) {
            return Err(Cause::RealWanted.at(&scalar.expr.span));
        }
        Ok(scalar)
    }

    /// Takes a sign such as ≤ if one is next.
    pub(super) fn relation(&mut self) -> Option<Relation> {
        let Token::Compare(relation) = self.parser.peek(0)? else {
            return None;
        };

        self.parser.at += 1;
        Some(*relation)
    }

    pub(super) fn condition(&mut self) -> Read<SetExpr> {
        if self.parser.skip(&Token::Bar) {
            return self.after_bar();
        }
        if self.parser.skip(&Token::Variable) {
            return self.after_variable();
        }

        let start = self.parser.at;
        if let Ok(end) = self.end()
            && let Some(relation) = self.relation()
        {
            return self.after_first_bound(end.ray(relation.reversed()));
        }
        self.parser.at = start;

        let points = self.points()?;
        // "2 x > 1" is an inequality still to be solved, not a point beside a ray.
        if self.next_is(&Token::Variable) {
            return Err(self.parser.stuck());
        }
        Ok(points)
    }

    /// The rest of |x| < 2 or |2x − 1| < 3.
    fn after_bar(&mut self) -> Read<SetExpr> {
        let inside = self.parser.sum()?;
        self.parser.expect(&Token::Bar)?;
        let relation = self.relation().ok_or_else(|| self.parser.stuck())?;
        let distance = self.parser.sum()?;

        let [low, high] = self.ends_at_distance(&inside, distance)?;
        let by_low = SetExpr::around(low, Sides::of(relation.reversed()));
        let by_high = SetExpr::around(high, Sides::of(relation));

        let is_between = relation.holds(Ordering::Less);
        let joint = if is_between { Joint::And } else { Joint::Or };
        Ok(by_low.with(joint, by_high))
    }

    /// Where the size of `inside` is `distance`. With a negative distance the two change places.
    fn ends_at_distance(&self, inside: &Expr, distance: Expr) -> Read<[Scalar; 2]> {
        if matches!(inside.node, Node::Variable) {
            return Ok([
                self.real(implied::with_minus(&distance))?,
                self.real(distance)?,
            ]);
        }

        let linear = self.reader.scope().poly(inside)?;
        if linear.degree() != 1 || !linear.is_real() {
            return Err(Cause::Unexpected.at(&inside.span));
        }
        let distance = self.real(distance)?;
        let Some(size) = distance.number() else {
            return Err(Cause::Undecidable.at(&distance.expr.span));
        };

        let lead = linear.lead();
        let centre = -linear.monic().coefficient(0);
        let radius = if lead.sign().is_lt() {
            size / &-lead
        } else {
            size / &lead
        };

        let end = |number: Number| self.real(self.reader.printed(&Poly::constant(number))?.expr);
        Ok([end(&centre - &radius)?, end(centre + radius)?])
    }

    /// The rest of x < 2, x ≈ 2 or x ≠ 2.
    fn after_variable(&mut self) -> Read<SetExpr> {
        if let Some(relation) = self.relation() {
            let ray = self.end()?.ray(relation);
            return Ok(SetExpr::ALL.with(Joint::And, ray));
        }
        if self.parser.skip(&Token::Approximately) {
            return self.points();
        }

        self.parser.expect(&Token::NotEqual)?;
        let first = self.around_each_value(Joint::And, Sides::ALL_BUT_POINT)?;
        let all_but_first = SetExpr::ALL.with_all(first);
        Ok(all_but_first.with_all(self.further_exceptions()))
    }

    /// The rest of 1 < x or 1 < x < 2, where `first` is the set of x above 1.
    fn after_first_bound(&mut self, first: SetExpr) -> Read<SetExpr> {
        self.parser.expect(&Token::Variable)?;
        let Some(relation) = self.relation() else {
            return Ok(first);
        };

        let second = self.end()?.ray(relation);
        Ok(first.with(Joint::And, second))
    }

    fn points(&mut self) -> Read<SetExpr> {
        let points = self.around_each_value(Joint::Or, Sides::POINT)?;
        Ok(SetExpr::EMPTY.with_all(points))
    }

    /// A number, or the two that a ± stands for, each with the same `sides` round it.
    fn around_each_value(&mut self, joint: Joint, sides: Sides) -> Read<Vec<(Joint, SetExpr)>> {
        let mut parts = Vec::new();
        for expr in sign_choices(self.parser.sum()?)? {
            let part = SetExpr::around(self.real(expr)?, sides);
            parts.push((joint, part));
        }
        Ok(parts)
    }

    /// The rest of a list of bare numbers, which a "≠" or an "except" before the first one governs
    /// too.
    pub(super) fn further_exceptions(&mut self) -> Vec<(Joint, SetExpr)> {
        let mut exceptions = Vec::new();
        while self.parser.peek(0).is_some_and(Token::separates) {
            let start = self.parser.at;
            self.parser.at += 1;

            // A number before a relation begins a condition of its own.
            if let Ok(points) = self.points()
                && self.relation().is_none()
            {
                exceptions.push((Joint::Except, points));
            } else {
                self.parser.at = start;
                break;
            }
        }
        exceptions
    }
}
