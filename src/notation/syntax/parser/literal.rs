//! Numbers that take several lexemes: repeating decimals and mixed numbers.

use super::Parser;
use crate::algebra::Int;
use crate::notation::syntax::expr::Literal;
use crate::notation::syntax::token::{Bracket, Digits, Token};

/// The fraction of a mixed number, as it was found ahead.
struct FractionAhead {
    top: Int,
    bottom: Int,
    /// How many lexemes it takes.
    length: usize,
}

impl<'a> Parser<'a> {
    /// The number that begins with `digits`, which have just been read.
    pub(super) fn literal(&mut self, digits: &Digits) -> Literal {
        let is_decimal = digits.places.is_some();
        if is_decimal && let Some(period) = self.period() {
            return Literal::Repeating(digits.clone(), period.clone());
        }

        if !is_decimal && let Some(fraction) = self.fraction_ahead() {
            self.at += fraction.length;
            return Literal::Mixed {
                whole: digits.units.clone(),
                top: fraction.top,
                bottom: fraction.bottom,
            };
        }

        Literal::Digits(digits.clone())
    }

    /// Repeating digits, under a bar or in brackets as in 0.1(6).
    fn period(&mut self) -> Option<&'a Digits> {
        if let Token::Period(period) = self.peek(0)? {
            self.at += 1;
            return Some(period);
        }

        let is_bracketed = self.bracketed_whole(0, Bracket::Round).is_some();
        if is_bracketed
            && !self.is_spaced()
            && let Some(Token::Number(period)) = self.peek(1)
        {
            self.at += 3;
            return Some(period);
        }
        None
    }

    fn fraction_ahead(&self) -> Option<FractionAhead> {
        match self.peek(0)? {
            // 1½
            &Token::Vulgar(top, bottom) => Some(FractionAhead {
                top: top.into(),
                bottom: bottom.into(),
                length: 1,
            }),
            // 1 1/2
            top @ Token::Number(_) if self.peek(1) == Some(&Token::Divide) => Some(FractionAhead {
                top: top.whole()?.clone(),
                bottom: self.peek(2)?.whole()?.clone(),
                length: 3,
            }),
            Token::Frac => self.frac_ahead(),
            _ => None,
        }
    }

    /// `1\frac{1}{2}` is a mixed number, but an improper fraction there is a factor.
    fn frac_ahead(&self) -> Option<FractionAhead> {
        let top = self.bracketed_whole(1, Bracket::Curly)?;
        let bottom = self.bracketed_whole(4, Bracket::Curly)?;
        if top >= bottom {
            return None;
        }

        Some(FractionAhead {
            top: top.clone(),
            bottom: bottom.clone(),
            length: 7,
        })
    }
}
