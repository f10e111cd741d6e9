//! The grammar of expressions.
//!
//! ```text
//! sum     = [sign] product {sign product}
//! product = signed {["*" | "/"] signed}      a missing operator multiplies, so 1/2x is (1/2)·x
//! signed  = {sign} power
//! power   = atom {"^" signed | superscript}  digits straight after the variable are a power too
//! atom    = literal | letter | "i" | bracket sum bracket
//!         | root ["[" index "]"] signed | \frac atom atom
//! literal = digits | decimal "(" digits ")" | digits fraction
//! ```
//!
//! The rules call each other once for each level of brackets, so whatever need not recurse is kept
//! out of them, and off the stack.

mod literal;

use super::expr::{Expr, Literal, Node, Operator, Sign};
use super::token::{Bracket, Digits, Lexeme, Token, span_of};
use crate::algebra::Int;
use crate::algebra::budget::{self, Limit, MAX_DEPTH};
use crate::notation::{Cause, Read, ReadError, Span};

const COST_OF_ATOM: usize = 150;

/// A sum starts with room for so many.
const USUAL_TERMS: usize = 7;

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
    parser.finish()?;
    Ok(expr)
}

/// Moving over the lexemes.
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
        let lexeme = self.lexemes.get(self.at + ahead)?;
        Some(&lexeme.token)
    }

    pub(crate) fn skip(&mut self, token: &Token) -> bool {
        let found = self.peek(0) == Some(token);
        if found {
            self.at += 1;
        }
        found
    }

    pub(crate) fn expect(&mut self, token: &Token) -> Read<()> {
        if !self.skip(token) {
            return Err(self.stuck());
        }
        Ok(())
    }

    pub(crate) fn finish(&self) -> Read<()> {
        let Some(next) = self.lexemes.get(self.at) else {
            return Ok(());
        };

        match next.token {
            Token::Close(_) => Err(Cause::Unopened.at(&next.span)),
            _ => Err(self.stuck()),
        }
    }

    /// The error for not being able to go on from here.
    pub(crate) fn stuck(&self) -> ReadError {
        let Some(last) = self.lexemes.last() else {
            return Cause::Empty.at(&(0..0));
        };
        let Some(next) = self.lexemes.get(self.at) else {
            return Cause::EndsEarly.at(&last.span);
        };

        match next.token {
            Token::UnknownWord => Cause::UnknownWord.at(&next.span),
            _ => Cause::Unexpected.at(&next.span),
        }
    }

    pub(crate) fn span_from(&self, start: usize) -> Span {
        span_of(&self.lexemes[start..self.at])
    }

    fn is_spaced(&self) -> bool {
        let next = self.lexemes.get(self.at);
        next.is_some_and(|lexeme| lexeme.spaced)
    }

    /// The whole number that stands `ahead` between two brackets, which makes three lexemes.
    fn bracketed_whole(&self, ahead: usize, bracket: Bracket) -> Option<&'a Int> {
        let opens = self.peek(ahead) == Some(&Token::Open(bracket));
        let closes = self.peek(ahead + 2) == Some(&Token::Close(bracket));
        if !opens || !closes {
            return None;
        }
        self.peek(ahead + 1)?.whole()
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
}

/// Making expressions of what has just been read.
impl Parser<'_> {
    fn node(&self, start: usize, node: Node) -> Expr {
        let span = self.span_from(start);
        Expr { node, span }
    }

    /// A whole number that was written in the last lexeme.
    fn whole(&self, units: impl Into<Int>) -> Expr {
        let literal = Literal::Digits(Digits::whole(units));
        self.node(self.at - 1, Node::Literal(literal))
    }

    fn with_sign(&self, start: usize, sign: Sign, operand: Expr) -> Expr {
        self.node(start, Node::Sum(vec![(sign, operand)]))
    }

    fn fraction(&self, start: usize, top: Expr, bottom: Expr) -> Node {
        let factors = vec![(Operator::Times, top), (Operator::Divide, bottom)];
        let quotient = self.node(start, Node::Product(factors));
        Node::Group(Box::new(quotient))
    }
}

/// The rules.
impl Parser<'_> {
    pub(crate) fn sum(&mut self) -> Read<Expr> {
        self.skip(&Token::Approximately);

        let start = self.at;
        let first_sign = self.sign();
        let first = self.product()?;

        let mut next_sign = self.sign();
        if first_sign.is_none() && next_sign.is_none() {
            return Ok(first);
        }

        let mut terms = Vec::with_capacity(USUAL_TERMS);
        terms.push((first_sign.unwrap_or(Sign::Plus), first));
        while let Some(sign) = next_sign {
            terms.push((sign, self.product()?));
            next_sign = self.sign();
        }
        Ok(self.node(start, Node::Sum(terms)))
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

    fn product(&mut self) -> Read<Expr> {
        let start = self.at;
        let first = self.signed()?;

        let mut next_operator = self.operator()?;
        if next_operator.is_none() {
            return Ok(first);
        }

        let mut factors = Vec::with_capacity(2);
        factors.push((Operator::Times, first));
        while let Some(operator) = next_operator {
            factors.push((operator, self.signed()?));
            next_operator = self.operator()?;
        }
        Ok(self.node(start, Node::Product(factors)))
    }

    /// What joins the next factor on, written or not. `None` ends the product.
    fn operator(&mut self) -> Read<Option<Operator>> {
        let written = match self.peek(0) {
            Some(Token::Times) => Some(Operator::Times),
            Some(Token::Divide) => Some(Operator::Divide),
            _ => None,
        };
        if written.is_some() {
            self.at += 1;
            return Ok(written);
        }
        if self.in_set && self.opens_next_part() {
            return Ok(None);
        }

        let Some(next) = self.lexemes.get(self.at) else {
            return Ok(None);
        };
        let follows_bracket = matches!(self.lexemes[self.at - 1].token, Token::Close(_));

        match next.token {
            Token::Number(_) if follows_bracket => Err(Cause::ProductOrPower.at(&next.span)),
            Token::Variable
            | Token::Letter(_)
            | Token::Parameter(_)
            | Token::Imaginary
            | Token::Root(_)
            | Token::Frac
            | Token::Open(Bracket::Round | Bracket::Square | Bracket::Curly) => {
                Ok(Some(Operator::Times))
            }
            _ => Ok(None),
        }
    }

    /// Whether what comes next would begin another part of a set.
    fn opens_next_part(&self) -> bool {
        match self.peek(0) {
            Some(Token::Open(Bracket::Square | Bracket::Curly)) => true,
            Some(Token::Open(_)) => self.peek(1) == Some(&Token::Variable),
            Some(Token::Variable) => self.is_spaced(),
            _ => false,
        }
    }

    fn signed(&mut self) -> Read<Expr> {
        let start = self.at;
        let Some(sign) = self.sign() else {
            return self.power();
        };

        let operand = self.nested(Self::signed)?;
        Ok(self.with_sign(start, sign, operand))
    }

    fn power(&mut self) -> Read<Expr> {
        let start = self.at;
        let base = self.atom()?;

        let has_caret = self.skip(&Token::Caret);
        let takes_digits = if has_caret {
            // In 2^3^2 the digits are the base of a further power.
            self.peek(1) != Some(&Token::Caret)
        } else {
            matches!(base.node, Node::Variable) && !self.is_spaced()
        };

        let exponent = match self.one_token_exponent(takes_digits) {
            Some(exponent) => exponent,
            None if has_caret => self.nested(Self::signed)?,
            None => return Ok(base),
        };

        let power = Node::Power(Box::new(base), Box::new(exponent));
        Ok(self.node(start, power))
    }

    /// A superscript counts even after a caret: typing a dead ^ and a digit can leave both marks.
    fn one_token_exponent(&mut self, takes_digits: bool) -> Option<Expr> {
        let exponent = match self.peek(0)? {
            Token::Superscript(exponent) => exponent,
            token if takes_digits => token.whole()?,
            _ => return None,
        };

        self.at += 1;
        Some(self.whole(exponent.clone()))
    }

    fn atom(&mut self) -> Read<Expr> {
        budget::spend(COST_OF_ATOM);

        let start = self.at;
        let Some(token) = self.peek(0) else {
            return Err(self.stuck());
        };
        self.at += 1;

        let node = match token {
            Token::Number(digits) => Node::Literal(self.literal(digits)),
            Token::Vulgar(top, bottom) => {
                self.fraction(start, self.whole(*top), self.whole(*bottom))
            }
            Token::Variable => Node::Variable,
            Token::Imaginary => Node::Imaginary,
            Token::Letter(letter) => Node::Letter(*letter),
            Token::Parameter(letter) => Node::Parameter(*letter),
            Token::Open(bracket) if *bracket != Bracket::Angle => self.group(*bracket)?,
            Token::Root(index) => self.root(*index)?,
            Token::Frac => self.nested(Self::frac)?,
            _ => {
                self.at = start;
                return Err(self.stuck());
            }
        };
        Ok(self.node(start, node))
    }

    /// What follows an opening bracket.
    fn group(&mut self, bracket: Bracket) -> Read<Node> {
        let opening = self.span_from(self.at - 1);
        let inner = self.nested(Self::sum)?;

        if self.peek(0).is_none() {
            return Err(Cause::Unclosed.at(&opening));
        }
        self.expect(&Token::Close(bracket))?;
        Ok(Node::Group(Box::new(inner)))
    }

    /// What follows `\frac`.
    fn frac(&mut self) -> Read<Node> {
        let start = self.at - 1;
        if let Some(fraction) = self.frac_of_two_digits(start) {
            return Ok(fraction);
        }

        let top = self.atom()?;
        let bottom = self.atom()?;
        Ok(self.fraction(start, top, bottom))
    }

    /// LaTeX takes one digit for each argument: `\frac12`.
    fn frac_of_two_digits(&mut self, start: usize) -> Option<Node> {
        let Token::Number(digits) = self.peek(0)? else {
            return None;
        };
        if digits.count != 2 || digits.places.is_some() {
            return None;
        }
        self.at += 1;

        let top = self.whole(&digits.units / 10);
        let bottom = self.whole(&digits.units % 10);
        Some(self.fraction(start, top, bottom))
    }

    /// What follows a root sign, whose own index is `index_of_sign`.
    fn root(&mut self, index_of_sign: usize) -> Read<Node> {
        let index = self.root_index()?.unwrap_or(index_of_sign);

        let start = self.at;
        let sign = self.sign();
        let mut radicand = self.nested(Self::atom)?;
        if let Some(sign) = sign {
            radicand = self.with_sign(start, sign, radicand);
        }

        Ok(Node::Root(index, Box::new(radicand)))
    }

    /// The 3 in `\sqrt[3]{2}`. With no radicand after it, the bracket is the radicand itself.
    fn root_index(&mut self) -> Read<Option<usize>> {
        let Some(written) = self.bracketed_whole(0, Bracket::Square) else {
            return Ok(None);
        };
        if !matches!(self.peek(3), Some(Token::Open(_) | Token::Number(_))) {
            return Ok(None);
        }

        let Ok(index @ 2..) = usize::try_from(written) else {
            return Err(self.stuck());
        };
        self.at += 3;
        Ok(Some(index))
    }
}
