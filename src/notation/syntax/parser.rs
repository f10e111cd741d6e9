//! The grammar of expressions.
//!
//! ```text
//! sum     = [sign] product {sign product}
//! product = signed {["*" | "/"] signed}        a missing operator multiplies, so 1/2x is (1/2)·x
//! signed  = {sign} power
//! power   = atom {"^" signed | superscript}    digits straight after the variable are a power too
//! atom    = literal | letter | "i" | bracket sum bracket | root ["[" index "]"] signed | \frac atom atom
//! literal = digits | decimal "(" digits ")" | digits fraction
//! ```

use super::expr::{Expr, Literal, Node, Operator, Sign};
use super::token::{Bracket, Digits, Lexeme, Token};
use crate::algebra::Int;
use crate::algebra::budget::{self, Limit, MAX_DEPTH};
use crate::notation::{Cause, Read, ReadError, Span};

pub(crate) struct Parser<'a> {
    lexemes: &'a [Lexeme],
    pub at: usize,
    depth: usize,
    /// In a set, a bracket or the variable may open the next part, and then begins no factor.
    in_set: bool,
}

/// Reads all of `lexemes` as one expression.
pub(crate) fn expression(lexemes: &[Lexeme]) -> Read<Expr> {
    let mut parser = Parser::new(lexemes, false);
    let expr = parser.sum()?;
    parser.finish().map(|()| expr)
}

fn whole(units: Int, span: Span) -> Expr {
    Expr {
        node: Node::Literal(Literal::Digits(Digits::whole(units))),
        span,
    }
}

impl<'a> Parser<'a> {
    pub(crate) fn new(lexemes: &'a [Lexeme], in_set: bool) -> Self {
        Self {
            lexemes,
            at: 0,
            depth: 0,
            in_set,
        }
    }

    pub(crate) fn peek(&self, ahead: usize) -> Option<&'a Token> {
        self.lexemes
            .get(self.at + ahead)
            .map(|lexeme| &lexeme.token)
    }

    pub(crate) fn skip(&mut self, token: &Token) -> bool {
        let found = self.peek(0) == Some(token);
        self.at += usize::from(found);
        found
    }

    pub(crate) fn expect(&mut self, token: &Token) -> Read<()> {
        if self.skip(token) {
            Ok(())
        } else {
            Err(self.stuck())
        }
    }

    pub(crate) fn finish(&self) -> Read<()> {
        match self.lexemes.get(self.at) {
            None => Ok(()),
            Some(Lexeme {
                token: Token::Close(_),
                span,
                ..
            }) => Err(Cause::Unopened.at(span)),
            Some(_) => Err(self.stuck()),
        }
    }

    /// The error for not being able to go on from here.
    pub(crate) fn stuck(&self) -> ReadError {
        match (self.lexemes.get(self.at), self.lexemes.last()) {
            (Some(next), _) if next.token == Token::UnknownWord => {
                Cause::UnknownWord.at(&next.span)
            }
            (Some(next), _) => Cause::Unexpected.at(&next.span),
            (None, Some(last)) => Cause::EndsEarly.at(&last.span),
            (None, None) => Cause::Empty.at(&(0..0)),
        }
    }

    pub(crate) fn span_from(&self, start: usize) -> Span {
        super::token::span_of(&self.lexemes[start..self.at])
    }

    fn node(&self, start: usize, node: Node) -> Expr {
        Expr {
            node,
            span: self.span_from(start),
        }
    }

    fn is_spaced(&self) -> bool {
        self.lexemes
            .get(self.at)
            .is_some_and(|lexeme| lexeme.spaced)
    }

    /// Runs a rule one level further in, so that no text can exhaust the stack.
    pub(crate) fn nested<T>(&mut self, rule: impl FnOnce(&mut Self) -> Read<T>) -> Read<T> {
        if self.depth >= MAX_DEPTH {
            return Err(Cause::Limit(Limit::Depth).at(&self.stuck().span));
        }
        self.depth += 1;
        let read = rule(self);
        self.depth -= 1;
        read
    }

    fn sign(&mut self) -> Option<Sign> {
        let sign = match self.peek(0)? {
            Token::Plus => Sign::Plus,
            Token::Minus => Sign::Minus,
            Token::PlusMinus => Sign::PlusMinus,
            Token::MinusPlus => Sign::MinusPlus,
            _ => return None,
        };
        self.at += 1;
        Some(sign)
    }

    pub(crate) fn sum(&mut self) -> Read<Expr> {
        self.skip(&Token::Approximately);
        let start = self.at;
        let sign = self.sign();
        let first = self.product()?;
        let mut next = self.sign();
        if sign.is_none() && next.is_none() {
            return Ok(first);
        }
        let mut terms = vec![(sign.unwrap_or(Sign::Plus), first)];
        while let Some(sign) = next {
            terms.push((sign, self.product()?));
            next = self.sign();
        }
        Ok(self.node(start, Node::Sum(terms)))
    }

    fn operator(&mut self) -> Read<Option<Operator>> {
        Ok(match self.peek(0) {
            _ if self.skip(&Token::Times) => Some(Operator::Times),
            _ if self.skip(&Token::Divide) => Some(Operator::Divide),
            Some(Token::Number(_))
                if matches!(self.lexemes[self.at - 1].token, Token::Close(_)) =>
            {
                return Err(Cause::ProductOrPower.at(&self.lexemes[self.at].span));
            }
            Some(Token::Open(Bracket::Square | Bracket::Curly)) if self.in_set => None,
            Some(Token::Variable) if self.in_set && self.is_spaced() => None,
            Some(Token::Open(_)) if self.in_set && self.peek(1) == Some(&Token::Variable) => None,
            Some(
                Token::Variable
                | Token::Letter(_)
                | Token::Imaginary
                | Token::Root(_)
                | Token::Frac,
            ) => Some(Operator::Times),
            Some(Token::Open(bracket)) if *bracket != Bracket::Angle => Some(Operator::Times),
            _ => None,
        })
    }

    fn product(&mut self) -> Read<Expr> {
        let start = self.at;
        let first = self.signed()?;
        let mut next = self.operator()?;
        if next.is_none() {
            return Ok(first);
        }
        let mut factors = Vec::with_capacity(2);
        factors.push((Operator::Times, first));
        while let Some(operator) = next {
            factors.push((operator, self.signed()?));
            next = self.operator()?;
        }
        Ok(self.node(start, Node::Product(factors)))
    }

    fn signed(&mut self) -> Read<Expr> {
        let start = self.at;
        let Some(sign) = self.sign() else {
            return self.power();
        };
        let operand = self.nested(Self::signed)?;
        Ok(self.node(start, Node::Sum(vec![(sign, operand)])))
    }

    fn power(&mut self) -> Read<Expr> {
        let start = self.at;
        let base = self.atom()?;
        let flat = matches!(base.node, Node::Variable) && !self.is_spaced();
        let exponent = match self.peek(0) {
            Some(Token::Caret) => {
                self.at += 1;
                // A dead ^ key followed by a digit can leave both marks.
                match self.peek(0) {
                    Some(Token::Superscript(exponent)) => self.one_token_exponent(exponent),
                    Some(Token::Number(Digits {
                        units,
                        places: None,
                        ..
                    })) if self.peek(1) != Some(&Token::Caret) => self.one_token_exponent(units),
                    _ => self.nested(Self::signed)?,
                }
            }
            Some(Token::Superscript(exponent)) => self.one_token_exponent(exponent),
            Some(Token::Number(Digits {
                units,
                places: None,
                ..
            })) if flat => self.one_token_exponent(units),
            _ => return Ok(base),
        };
        Ok(self.node(start, Node::Power(Box::new(base), Box::new(exponent))))
    }

    fn one_token_exponent(&mut self, exponent: &Int) -> Expr {
        self.at += 1;
        whole(exponent.clone(), self.span_from(self.at - 1))
    }

    fn atom(&mut self) -> Read<Expr> {
        budget::spend(150);
        let start = self.at;
        let token = self.peek(0).ok_or_else(|| self.stuck())?;
        self.at += 1;
        let node = match token {
            Token::Number(digits) => Node::Literal(self.literal(digits)),
            Token::Vulgar(top, bottom) => {
                let [top, bottom] =
                    [top, bottom].map(|&part| whole(part.into(), self.span_from(start)));
                self.fraction(start, top, bottom)
            }
            Token::Variable => Node::Variable,
            Token::Imaginary => Node::Imaginary,
            Token::Letter(letter) => Node::Letter(*letter),
            Token::Open(bracket) if *bracket != Bracket::Angle => {
                Node::Group(Box::new(self.group(*bracket)?))
            }
            Token::Root(index) => self.root(*index)?,
            Token::Frac => {
                let (top, bottom) = self.nested(Self::frac_arguments)?;
                self.fraction(start, top, bottom)
            }
            _ => {
                self.at = start;
                return Err(self.stuck());
            }
        };
        Ok(self.node(start, node))
    }

    fn group(&mut self, bracket: Bracket) -> Read<Expr> {
        let opening = self.span_from(self.at - 1);
        let inner = self.nested(Self::sum)?;
        match self.peek(0) {
            None => Err(Cause::Unclosed.at(&opening)),
            Some(_) => self.expect(&Token::Close(bracket)).map(|()| inner),
        }
    }

    fn frac_arguments(&mut self) -> Read<(Expr, Expr)> {
        // LaTeX takes one digit for each: \frac12.
        if let Some(Token::Number(Digits {
            units,
            count: 2,
            places: None,
        })) = self.peek(0)
        {
            self.at += 1;
            let span = self.span_from(self.at - 1);
            return Ok((
                whole(units / 10, span.clone()),
                whole(units - units / 10 * 10, span),
            ));
        }
        Ok((self.atom()?, self.atom()?))
    }

    fn fraction(&self, start: usize, top: Expr, bottom: Expr) -> Node {
        Node::Group(Box::new(self.node(
            start,
            Node::Product(vec![(Operator::Times, top), (Operator::Divide, bottom)]),
        )))
    }

    fn root(&mut self, mut index: usize) -> Read<Node> {
        if let (
            Some(Token::Open(Bracket::Square)),
            Some(given),
            Some(Token::Close(Bracket::Square)),
        ) = (
            self.peek(0),
            self.peek(1).and_then(Token::whole),
            self.peek(2),
        ) && matches!(self.peek(3), Some(Token::Open(_) | Token::Number(_)))
        {
            index = usize::try_from(given)
                .ok()
                .filter(|&index| index >= 2)
                .ok_or_else(|| self.stuck())?;
            self.at += 3;
        }
        let start = self.at;
        let sign = self.sign();
        let operand = self.nested(Self::atom)?;
        let radicand = match sign {
            Some(sign) => self.node(start, Node::Sum(vec![(sign, operand)])),
            None => operand,
        };
        Ok(Node::Root(index, Box::new(radicand)))
    }

    fn literal(&mut self, digits: &Digits) -> Literal {
        let number = |ahead| self.peek(ahead).and_then(Token::whole).cloned();
        let mixed = |top, bottom| Literal::Mixed {
            whole: digits.units.clone(),
            top,
            bottom,
        };
        let curly = |ahead| {
            self.peek(ahead) == Some(&Token::Open(Bracket::Curly))
                && self.peek(ahead + 2) == Some(&Token::Close(Bracket::Curly))
        };
        let (literal, length) = match (digits.places, self.peek(0), self.peek(1), self.peek(2)) {
            (
                Some(_),
                Some(Token::Open(Bracket::Round)),
                Some(Token::Number(period)),
                Some(Token::Close(Bracket::Round)),
            ) if period.places.is_none() && !self.is_spaced() => {
                (Some(Literal::Repeating(digits.clone(), period.clone())), 3)
            }
            (Some(_), Some(Token::Period(period)), ..) => {
                (Some(Literal::Repeating(digits.clone(), period.clone())), 1)
            }
            (None, Some(&Token::Vulgar(top, bottom)), ..) => {
                (Some(mixed(top.into(), bottom.into())), 1)
            }
            (None, Some(Token::Number(_)), Some(Token::Divide), _) => {
                (number(0).zip(number(2)).map(|(a, b)| mixed(a, b)), 3)
            }
            (None, Some(Token::Frac), ..) if curly(1) && curly(4) => (
                number(2)
                    .zip(number(5))
                    .filter(|(a, b)| a < b)
                    .map(|(a, b)| mixed(a, b)),
                7,
            ),
            _ => (None, 0),
        };
        self.at += if literal.is_some() { length } else { 0 };
        literal.unwrap_or_else(|| Literal::Digits(digits.clone()))
    }
}
