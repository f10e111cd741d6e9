//! Members joined by signs such as = and <, taken as they stand. What they mean is for the caller.
//!
//! ```text
//! relations = [member] {link [member]}
//! member    = name {"'"} "(" sum ")" | sum
//! link      = "=" | "≈" | "≠" | "<" | "≤" | ">" | "≥"
//! ```

use super::{Reader, Shape};
use crate::algebra::{Lettered, Relation};
use crate::notation::syntax::token::{Lexeme, Token, outermost, split, unwrapped};
use crate::notation::syntax::{lexer, parser};
use crate::notation::{Expr, Read};

/// Besides the capitals. Any other letter before a bracket multiplies it.
const FUNCTION_NAMES: &str = "fghpqrw";

#[derive(Clone, Debug)]
pub(crate) struct Relations {
    /// One more than there are links.
    pub members: Vec<Member>,
    pub links: Vec<Link>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Link {
    Equals,
    About,
    Differs,
    Compare(Relation),
}

#[derive(Clone, Debug)]
pub(crate) enum Member {
    /// Before a line's first sign, or after its last.
    Blank,
    /// P(x).
    Function {
        name: char,
        order: usize,
    },
    /// P(2), or a derivative of this order.
    ValueAt {
        name: char,
        order: usize,
        point: Lettered,
    },
    Expr(Expr),
}

fn link_of(token: &Token) -> Option<Link> {
    match token {
        Token::Equals => Some(Link::Equals),
        Token::Approximately => Some(Link::About),
        Token::NotEqual => Some(Link::Differs),
        Token::Compare(relation) => Some(Link::Compare(*relation)),
        _ => None,
    }
}

impl Member {
    pub(crate) fn expr(&self) -> Option<&Expr> {
        match self {
            Self::Expr(expr) => Some(expr),
            _ => None,
        }
    }
}

impl Reader {
    pub(crate) fn relations(&self, text: &str) -> Read<Relations> {
        let reader = self
            .with_any_letters()
            .with_variable(self.variable_or_usual());
        let mut lexemes = lexer::lex(text, &reader)?;
        lexemes.retain(|lexeme| !matches!(lexeme.token, Token::Subscript(_)));

        reader.first_reading(&lexemes, &Shape::Formula, |reading| {
            let links = outermost(reading)
                .filter_map(|(_, token)| link_of(token))
                .collect();
            let parts = split(reading, |token| link_of(token).is_some());
            let members = parts.into_iter().map(|part| reader.member(part));

            Ok(Relations {
                members: members.collect::<Read<_>>()?,
                links,
            })
        })
    }

    fn member(&self, lexemes: &[Lexeme]) -> Read<Member> {
        if lexemes.is_empty() {
            return Ok(Member::Blank);
        }

        match self.call(lexemes) {
            Some(call) => Ok(call),
            None => parser::expression(lexemes).map(Member::Expr),
        }
    }

    fn call(&self, lexemes: &[Lexeme]) -> Option<Member> {
        let (first, rest) = lexemes.split_first()?;
        let Token::Letter(name) = first.token else {
            return None;
        };
        if !name.is_ascii_uppercase() && !FUNCTION_NAMES.contains(name) {
            return None;
        }

        let order = rest
            .iter()
            .take_while(|lexeme| lexeme.token == Token::Prime)
            .count();
        let argument = parser::expression(unwrapped(&rest[order..])?).ok()?;

        let variable = self.variable_or_usual();
        if argument.as_letter(variable) == Some(variable) {
            return Some(Member::Function { name, order });
        }
        if argument.has_variable() {
            return None;
        }
        Some(Member::ValueAt {
            name,
            order,
            point: argument.lettered(variable).ok()?,
        })
    }
}
