//! A problem's polynomial with letters in its coefficients, or with a power too high for a table.
//!
//! ```text
//! lettered = [label ("=" | ":")] sum ["=" sum]
//! ```

use super::lexemes::Lexemes;
use super::statement::{difference, ends_label, letters, sides, without_label};
use super::{Reader, Shape, USUAL_VARIABLE};
use crate::algebra::{Lettered, Limit};
use crate::notation::syntax::letters::Ratio;
use crate::notation::syntax::token::{Lexeme, Token, span_of, split};
use crate::notation::syntax::value::has_too_many_digits;
use crate::notation::syntax::{lexer, parser};
use crate::notation::{Cause, Expr, Math, Read};

/// The letters that are taken for the variable before any other, the likeliest first.
const VARIABLES: [char; 4] = [USUAL_VARIABLE, 'X', 'z', 't'];

#[derive(Clone, Debug)]
pub(crate) struct LetteredStatement {
    pub value: Lettered,
    pub variable: char,
    /// As it was typed.
    pub shown: Math,
}

fn likely_variable(lexemes: &[Lexeme]) -> char {
    let usual = VARIABLES
        .into_iter()
        .find(|&usual| lexemes.has(&Token::Letter(usual)));
    let first = usual.or_else(|| letters(lexemes).next());

    first.map_or(USUAL_VARIABLE, |letter| letter.to_ascii_lowercase())
}

fn one_side(lexemes: &[Lexeme]) -> Read<Expr> {
    let Some(at) = lexemes.tokens().position(|token| *token == Token::Equals) else {
        return parser::expression(lexemes);
    };

    let [left, right] = sides(lexemes, at)?;
    Ok(difference(left, right, span_of(lexemes)))
}

impl Reader {
    pub(crate) fn lettered(&self, text: &str) -> Read<LetteredStatement> {
        let reader = self.with_any_letters();
        let mut lexemes = lexer::lex(text, &reader)?;
        if lexemes.tokens().any(ends_label) {
            lexemes = without_label(&lexemes).to_vec();
        }

        let variable = self.variable.unwrap_or_else(|| likely_variable(&lexemes));
        reader.with_variable(variable).mark_variable(&mut lexemes);

        let expr = reader.first_reading(&lexemes, &Shape::Formula, one_side)?;
        let value = expr.lettered(variable)?;
        if value
            .terms()
            .any(|(_, coefficient)| has_too_many_digits(coefficient))
        {
            return Err(Cause::Limit(Limit::Digits).at(&expr.span));
        }

        Ok(LetteredStatement {
            value,
            variable,
            shown: expr.math(variable),
        })
    }

    /// Expressions in any letters, which may stand under a bar too, each as it was typed.
    pub(crate) fn ratios(&self, text: &str) -> Read<Vec<(Ratio, Math)>> {
        let reader = self.with_any_letters();
        let variable = self.variable_or_usual();
        let lexemes = lexer::lex(text, &reader)?;

        reader.first_reading(&lexemes, &Shape::Formula, |reading| {
            let read = |part| {
                let expr = parser::expression(part)?;
                Ok((expr.ratio(variable)?, expr.math(variable)))
            };
            split(reading, Token::separates)
                .into_iter()
                .map(read)
                .collect()
        })
    }
}
