//! Sets of real numbers.
//!
//! ```text
//! set       = [label] both {["∪" | "or" | ","] both}
//! both      = part {("and" | "∩" | "\") part}
//! part      = "R" | nothing | interval | "{" numbers "}" | "{" x "|" set "}" | x ("∈" | "∉") part | condition | "(" set ")"
//! interval  = ("(" | "[" | "⟨" | "<" | "]") end separator end (")" | "]" | "⟩" | ">" | "[")
//! condition = [end relation] (x | "|x|") [relation end]
//! ```

use super::list::{says_nothing, sign_choices};
use super::set_expr::{Joint, SetExpr};
use super::single::conclusion;
use super::{Reader, Scalar};
use crate::algebra::{Relation, RootValue, budget};
use crate::notation::syntax::expr::{Expr, Literal, Node, Sign};
use crate::notation::syntax::parser::Parser;
use crate::notation::syntax::token::{Bracket, Digits, Lexeme, Token, Word};
use crate::notation::{Cause, Read};
use std::cmp::Ordering;

const POINT: [bool; 3] = [false, true, false];

enum End {
    Infinite(Ordering),
    At(Box<Scalar>),
}

fn signs(relation: Relation) -> [bool; 3] {
    [Ordering::Less, Ordering::Equal, Ordering::Greater].map(|sign| relation.holds(sign))
}

impl End {
    fn side(self, wanted: [bool; 3]) -> SetExpr {
        match self {
            Self::Infinite(sign) => SetExpr::Constant(wanted[if sign.is_lt() { 2 } else { 0 }]),
            Self::At(end) => SetExpr::Around(end, wanted),
        }
    }
}

struct SetParser<'a> {
    reader: &'a Reader,
    parser: Parser<'a>,
    depth: usize,
}

impl Reader {
    pub(super) fn set(&self, lexemes: &[Lexeme]) -> Read<SetExpr> {
        let lexemes = conclusion(lexemes);
        if says_nothing(lexemes) {
            return Ok(SetExpr::Constant(false));
        }
        let mut set = SetParser {
            reader: self,
            parser: Parser::new(lexemes, true),
            depth: 0,
        };
        set.skip_labels();
        let read = set.union()?;
        set.parser.finish().map(|()| read)
    }

    /// The two ends of a stretch of the line, such as "−3; ∞". `Err` is the infinity of that sign.
    pub(super) fn ends(&self, lexemes: &[Lexeme]) -> Read<[Result<Scalar, Ordering>; 2]> {
        let mut set = SetParser {
            reader: self,
            parser: Parser::new(lexemes, true),
            depth: 0,
        };
        let ends = set.two_ends()?.map(|end| match end {
            End::At(scalar) => Ok(*scalar),
            End::Infinite(sign) => Err(sign),
        });
        set.parser.finish().map(|()| ends)
    }
}

impl SetParser<'_> {
    fn skip_word(&mut self, word: Word) -> bool {
        self.parser.skip(&Token::Word(word))
    }

    fn skip_labels(&mut self) {
        self.parser.skip(&Token::Colon);
        while let (Some(name), Some(next)) = (self.parser.peek(0), self.parser.peek(1))
            && name.is_name()
            && (*next == Token::Colon || *next == Token::Equals && *name != Token::Variable)
        {
            self.parser.at += 2;
        }
    }

    fn union(&mut self) -> Read<SetExpr> {
        let (first, mut rest) = (self.intersection()?, Vec::new());
        while let Some(token) = self.parser.peek(0) {
            let (joint, length) = match token {
                Token::Word(Word::Or | Word::Union) | Token::Plus | Token::Bar => (Joint::Or, 1),
                Token::Word(Word::And) | Token::Comma | Token::Semicolon | Token::Colon => {
                    (Joint::Comma, 1)
                }
                // Parts may also just stand side by side.
                Token::Variable | Token::Open(_) => (Joint::Comma, 0),
                _ => break,
            };
            self.parser.at += length;
            let joint = if self.skip_word(Word::Or) {
                Joint::Or
            } else {
                joint
            };
            rest.push((joint, self.intersection()?));
        }
        Ok(SetExpr::Joined(Box::new(first), rest))
    }

    fn intersection(&mut self) -> Read<SetExpr> {
        let is_point = self.parser.peek(1) == Some(&Token::Equals);
        let (first, mut rest) = (self.part()?, Vec::new());
        loop {
            let joint = match self.parser.peek(0) {
                Some(Token::Intersection) => Joint::And,
                // Beside an interval or a point, "and" only lists them.
                Some(Token::Word(Word::And)) if !is_point && self.inequality_follows() => {
                    Joint::And
                }
                // In "but x ≠ 3" the condition does the excluding.
                Some(Token::Word(Word::Except))
                    if self.inequality_follows()
                        && self.parser.peek(2) == Some(&Token::NotEqual) =>
                {
                    Joint::And
                }
                Some(Token::Word(Word::Except) | Token::Minus | Token::Divide) => Joint::Except,
                _ => return Ok(SetExpr::Joined(Box::new(first), rest)),
            };
            self.parser.at += 1;
            let is_listed = matches!(joint, Joint::Except)
                && !matches!(
                    self.parser.peek(0),
                    Some(Token::Open(_) | Token::Close(_) | Token::Compare(_))
                );
            rest.push((joint, self.part()?));
            if is_listed {
                rest.extend(
                    self.further_points()
                        .into_iter()
                        .map(|points| (joint, points)),
                );
            }
        }
    }

    /// The rest of a list of bare numbers, which a "≠" or an "except" before the first one governs too.
    fn further_points(&mut self) -> Vec<SetExpr> {
        let mut found = Vec::new();
        while self.parser.peek(0).is_some_and(Token::separates) {
            let start = self.parser.at;
            self.parser.at += 1;
            let points = self.points(POINT, Joint::Or).ok();
            let Some(points) = points.filter(|_| self.relation().is_none()) else {
                self.parser.at = start;
                break;
            };
            found.push(points);
        }
        found
    }

    fn inequality_follows(&self) -> bool {
        let ahead = (1..)
            .map_while(|ahead| self.parser.peek(ahead))
            .take_while(|token| !token.separates());
        let tokens: Vec<_> = ahead.take(60).collect();
        let compares = |token: &Token| matches!(token, Token::Compare(_) | Token::NotEqual);
        tokens.windows(2).any(|pair| {
            *pair[0] == Token::Variable && compares(pair[1])
                || compares(pair[0]) && *pair[1] == Token::Variable
        })
    }

    fn part(&mut self) -> Read<SetExpr> {
        budget::spend(500);
        if self.depth > budget::MAX_DEPTH / 4 {
            return Err(Cause::Limit(budget::Limit::Depth).at(&self.parser.stuck().span));
        }
        self.depth += 1;
        let rules: [fn(&mut Self) -> Read<SetExpr>; 5] = [
            Self::named,
            Self::interval,
            Self::condition,
            Self::braces,
            Self::bracketed,
        ];
        let (start, mut furthest) = (self.parser.at, self.parser.stuck());
        for rule in rules {
            match rule(self) {
                Ok(part) => {
                    self.depth -= 1;
                    return Ok(part);
                }
                Err(error) if error.cause == Cause::BackwardInterval => {
                    furthest = error;
                    break;
                }
                Err(error) if error.span.end > furthest.span.end => furthest = error,
                Err(_) => {}
            }
            self.parser.at = start;
        }
        self.depth -= 1;
        Err(furthest)
    }

    fn skip_reals(&mut self) -> bool {
        let found = self
            .parser
            .peek(0)
            .is_some_and(|token| token.is_letter('r') || *token == Token::Word(Word::All));
        self.parser.at += usize::from(found);
        found
    }

    /// The whole line or nothing by name, and "x ∈" before any part.
    fn named(&mut self) -> Read<SetExpr> {
        let mut all = false;
        while self.skip_reals() || self.skip_word(Word::Each) {
            all = true;
        }
        match (self.parser.peek(0), self.parser.peek(1)) {
            (Some(Token::Variable), Some(Token::Word(Word::In) | Token::Equals)) => {
                self.parser.at += 2;
                self.part()
            }
            (Some(Token::Variable), Some(Token::Word(Word::NotIn))) => {
                self.parser.at += 2;
                Ok(SetExpr::Constant(true).with(Joint::Except, self.part()?))
            }
            (Some(Token::Variable), Some(Token::Word(Word::All | Word::Each))) => {
                self.parser.at += 1;
                self.part()
            }
            (Some(Token::Variable), Some(Token::Compare(_) | Token::NotEqual)) if all => {
                self.condition()
            }
            (Some(Token::Word(Word::Nothing)), next)
                if !all && !matches!(next, Some(Token::Variable | Token::Open(_))) =>
            {
                self.parser
                    .expect(&Token::Word(Word::Nothing))
                    .map(|()| SetExpr::Constant(false))
            }
            _ if all && let Some(half) = self.half_line() => Ok(half),
            _ if all => {
                self.parser.skip(&Token::Variable);
                Ok(SetExpr::Constant(true))
            }
            _ => Err(self.parser.stuck()),
        }
    }

    /// The sign after the name in ℝ⁺ and ℝ⁻.
    fn half_line(&mut self) -> Option<SetExpr> {
        let (start, at) = (
            self.parser.at,
            usize::from(self.parser.peek(0) == Some(&Token::Caret)),
        );
        let relation = match self.parser.peek(at)? {
            Token::Plus => Relation::Greater,
            Token::Minus => Relation::Less,
            _ => return None,
        };
        if self
            .parser
            .peek(at + 1)
            .is_some_and(|next| !next.separates() && !matches!(next, Token::Word(_) | Token::Minus))
        {
            return None;
        }
        self.parser.at += at + 1;
        let zero = Expr {
            node: Node::Literal(Literal::Digits(Digits::whole(0))),
            span: self.parser.span_from(start),
        };
        Some(SetExpr::around(self.real(zero).ok()?, signs(relation)))
    }

    fn end(&mut self) -> Read<End> {
        let sign = usize::from(matches!(
            self.parser.peek(0),
            Some(Token::Plus | Token::Minus)
        ));
        if self.parser.peek(sign) == Some(&Token::Word(Word::Infinity)) {
            let side = if self.parser.peek(0) == Some(&Token::Minus) {
                Ordering::Less
            } else {
                Ordering::Greater
            };
            self.parser.at += sign + 1;
            return Ok(End::Infinite(side));
        }
        let expr = self.parser.sum()?;
        self.real(expr).map(|end| End::At(Box::new(end)))
    }

    fn real(&self, expr: Expr) -> Read<Scalar> {
        let scalar = self.reader.scalar(expr)?;
        if matches!(scalar.value, RootValue::Real(_)) {
            Ok(scalar)
        } else {
            Err(Cause::RealWanted.at(&scalar.expr.span))
        }
    }

    /// A number, or the two that a ± stands for, each with the same `signs` round it.
    fn points(&mut self, signs: [bool; 3], joint: Joint) -> Read<SetExpr> {
        let choices = sign_choices(self.parser.sum()?)?.into_iter();
        let parts = choices
            .map(|expr| Ok((joint, SetExpr::around(self.real(expr)?, signs))))
            .collect::<Read<_>>()?;
        Ok(SetExpr::Joined(
            Box::new(SetExpr::Constant(signs != POINT)),
            parts,
        ))
    }

    fn two_ends(&mut self) -> Read<[End; 2]> {
        let (start, low) = (self.parser.at, self.end()?);
        if !self.parser.skip(&Token::Comma) {
            self.parser.expect(&Token::Semicolon)?;
        }
        let high = self.end()?;
        let backward = match (&low, &high) {
            (End::At(low), End::At(high)) => low.value.compare(&high.value).is_gt(),
            (End::Infinite(Ordering::Greater), _) | (_, End::Infinite(Ordering::Less)) => true,
            _ => false,
        };
        if backward {
            Err(Cause::BackwardInterval.at(&self.parser.span_from(start)))
        } else {
            Ok([low, high])
        }
    }

    fn interval(&mut self) -> Read<SetExpr> {
        let from = match self.parser.peek(0) {
            Some(Token::Open(Bracket::Round) | Token::Close(Bracket::Square)) => Relation::Greater,
            Some(
                Token::Open(Bracket::Square | Bracket::Angle) | Token::Compare(Relation::Less),
            ) => Relation::AtLeast,
            _ => return Err(self.parser.stuck()),
        };
        self.parser.at += 1;
        let [low, high] = self.two_ends()?;
        let to = match self.parser.peek(0) {
            Some(Token::Close(Bracket::Round) | Token::Open(Bracket::Square)) => Relation::Less,
            Some(
                Token::Close(Bracket::Square | Bracket::Angle) | Token::Compare(Relation::Greater),
            ) => Relation::AtMost,
            _ => return Err(self.parser.stuck()),
        };
        self.parser.at += 1;
        Ok(low.side(signs(from)).with(Joint::And, high.side(signs(to))))
    }

    fn relation(&mut self) -> Option<Relation> {
        let Token::Compare(relation) = self.parser.peek(0)? else {
            return None;
        };
        self.parser.at += 1;
        Some(*relation)
    }

    fn condition(&mut self) -> Read<SetExpr> {
        if self.parser.skip(&Token::Bar) {
            return self.distance();
        }
        let mut set = SetExpr::Constant(true);
        let one_sided = self.parser.peek(0) == Some(&Token::Variable);
        if !one_sided {
            let start = self.parser.at;
            let end = self.end();
            let (Ok(end), Some(relation)) = (end, self.relation()) else {
                self.parser.at = start;
                let points = self.points(POINT, Joint::Or)?;
                // "2 x > 1" is an inequality still to be solved, not a point beside a ray.
                return if self.parser.peek(0) == Some(&Token::Variable) {
                    Err(self.parser.stuck())
                } else {
                    Ok(points)
                };
            };
            set = end.side(signs(relation.reversed()));
        }
        self.parser.expect(&Token::Variable)?;
        match self.relation() {
            Some(relation) => Ok(set.with(Joint::And, self.end()?.side(signs(relation)))),
            None if !one_sided => Ok(set),
            None if self.parser.skip(&Token::Approximately) => self.points(POINT, Joint::Or),
            None => {
                self.parser.expect(&Token::NotEqual)?;
                let first = self.points([true, false, true], Joint::And)?;
                let rest = self
                    .further_points()
                    .into_iter()
                    .map(|points| (Joint::Except, points));
                Ok(SetExpr::Joined(Box::new(first), rest.collect()))
            }
        }
    }

    /// The rest of |x| < 2.
    fn distance(&mut self) -> Read<SetExpr> {
        self.parser.expect(&Token::Variable)?;
        self.parser.expect(&Token::Bar)?;
        let relation = self.relation().ok_or_else(|| self.parser.stuck())?;
        let expr = self.parser.sum()?;
        let node = Node::Sum(vec![(Sign::Minus, expr.clone())]);
        let left = SetExpr::around(
            self.real(Expr {
                node,
                span: expr.span.clone(),
            })?,
            signs(relation.reversed()),
        );
        let joint = if relation.holds(Ordering::Less) {
            Joint::And
        } else {
            Joint::Or
        };
        Ok(left.with(joint, SetExpr::around(self.real(expr)?, signs(relation))))
    }

    fn braces(&mut self) -> Read<SetExpr> {
        self.parser.expect(&Token::Open(Bracket::Curly))?;
        let start = self.parser.at;
        // The head of {x ∈ R : …} says nothing.
        if self.parser.skip(&Token::Variable) && (!self.skip_word(Word::In) || self.skip_reals()) {
            let has_head = [Token::Bar, Token::Colon, Token::Divide, Token::Semicolon]
                .iter()
                .any(|mark| self.parser.skip(mark));
            self.parser.at = if has_head { self.parser.at } else { start };
        } else {
            self.parser.at = start;
        }
        let empty = self.parser.peek(0) == Some(&Token::Close(Bracket::Curly));
        let set = if empty {
            SetExpr::Constant(false)
        } else {
            self.union()?
        };
        self.parser
            .expect(&Token::Close(Bracket::Curly))
            .map(|()| set)
    }

    fn bracketed(&mut self) -> Read<SetExpr> {
        self.parser.expect(&Token::Open(Bracket::Round))?;
        let start = self.parser.at;
        // Bare numbers in round brackets are an interval or a slip of the pen, never a list of points.
        if self.end().is_ok() && self.relation().is_none() {
            return Err(self.parser.stuck());
        }
        self.parser.at = start;
        let set = self.union()?;
        self.parser
            .expect(&Token::Close(Bracket::Round))
            .map(|()| set)
    }
}
