//! A formula in the variable.
//!
//! ```text
//! formula = {member "="} sum ["=" "0"]
//! factors = formula | "irreducible" | "not" "reducible"     other words may stand round these
//! ```

use super::account::Account;
use super::chain::{is_equals, last_member};
use super::lexemes::Lexemes;
use super::{Formula, Reader, Shape};
use crate::algebra::{Int, Poly};
use crate::notation::syntax::token::{Lexeme, Token, Word};
use crate::notation::syntax::value::Value;
use crate::notation::syntax::{lexer, parser};
use crate::notation::{Expr, Math, Read};

impl Reader {
    /// The factors of `whole`, which is its own only factor if it is called irreducible.
    pub(super) fn factors(
        &self,
        lexemes: &[Lexeme],
        whole: &Poly,
        account: &mut Account,
    ) -> Read<Formula> {
        if says_irreducible(lexemes) {
            return self.printed(whole);
        }
        self.formula_answer(lexemes, account)
    }

    /// A formula that is a whole answer, and so may be a side of an equation.
    pub(super) fn formula_answer(
        &self,
        lexemes: &[Lexeme],
        account: &mut Account,
    ) -> Read<Formula> {
        // As in "the remainder is 2x + 1".
        let lexemes = match lexemes {
            [noun, value @ ..]
                if noun.token == Token::Word(Word::Remainder)
                    && *account.shape() == Shape::Formula
                    && value.first().is_some_and(|first| !is_equals(&first.token)) =>
            {
                value
            }
            _ => lexemes,
        };

        let mut of_side = account.branch();
        let side = self.formula(without_zero_side(lexemes), &mut of_side)?;

        // When the side comes to 0 as well, the "= 0" is the end of a chain after all.
        if side.poly.as_ref().is_some_and(Poly::is_zero) {
            return self.formula(lexemes, account);
        }

        *account = of_side;
        Ok(side)
    }

    /// The value of a chain.
    pub(super) fn formula(&self, lexemes: &[Lexeme], account: &mut Account) -> Read<Formula> {
        let expr = parser::expression(account.value(lexemes)?)?;
        self.formula_of(expr)
    }

    pub(super) fn formula_of(&self, expr: Expr) -> Read<Formula> {
        let poly = match self.scope().value(&expr)? {
            Value::Ratio(..) => None,
            other => Some(other.into_poly().map_err(|cause| cause.at(&expr.span))?),
        };
        Ok(Formula { expr, poly })
    }

    /// The polynomial as if it had been typed the way the tutor prints it.
    pub(super) fn printed(&self, poly: &Poly) -> Read<Formula> {
        let text = Math::poly(poly, self.variable_or_usual()).bare();
        let lexemes = lexer::lex(&text, self)?;
        self.formula_of(parser::expression(&lexemes)?)
    }
}

fn says_irreducible(lexemes: &[Lexeme]) -> bool {
    // By now "not" has been settled as `Word::Nothing`.
    let verdict = if lexemes.has_word(Word::Nothing) {
        Word::Reducible
    } else {
        Word::Irreducible
    };

    let is_prose = |token: &Token| matches!(token, Token::Word(_) | Token::Letter(_));
    lexemes.has_word(verdict) && lexemes.tokens().all(is_prose)
}

/// Drops the "= 0" that is left after an equation is factored.
fn without_zero_side(lexemes: &[Lexeme]) -> &[Lexeme] {
    if let [side @ .., equals, zero] = lexemes
        && equals.token == Token::Equals
        && zero.token.whole().is_some_and(Int::is_zero)
        && last_member(side).is_ok_and(is_more_than_label)
    {
        return side;
    }
    lexemes
}

/// In "P(x) = 0" it is the 0 that is the formula.
fn is_more_than_label(member: &[Lexeme]) -> bool {
    let names =
        |token: &Token| matches!(token, Token::Letter(_) | Token::UnknownWord | Token::Prime);
    !member.is_empty() && !member.tokens().any(names)
}
