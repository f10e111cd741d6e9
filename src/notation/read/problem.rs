//! The values that state a problem. Here a doubtful comma takes the language's own reading.

use super::{ListItem, Reader, Shape, phrases, plain};
use crate::algebra::budget::{self, Limit, MAX_DEGREE};
use crate::algebra::sturm::Place;
use crate::algebra::{Number, Poly, Relation};
use crate::notation::syntax::expr::{Expr, Node, Sign};
use crate::notation::syntax::token::{self, Bracket, Lexeme, Token, outermost, span_of, unwrapped};
use crate::notation::syntax::value::{Scope, has_too_many_digits};
use crate::notation::syntax::{lexer, parser};
use crate::notation::{Cause, Math, Read};

/// A problem's polynomial, as it was stated.
#[derive(Clone, Debug)]
pub struct Statement {
    /// With any parameter at 0.
    pub poly: Poly,
    pub variable: char,
    /// `None` when the coefficients were listed, or there is no more to its shape than `poly` tells.
    pub expr: Option<Expr>,
    /// The sign and the two sides of an inequality.
    pub inequality: Option<(Expr, Relation, Expr)>,
    pub parameter: Option<char>,
}

impl Statement {
    /// The polynomial in the shape it was typed.
    pub fn math(&self) -> Math {
        self.expr.as_ref().map_or_else(
            || Math::poly(&self.poly, self.variable),
            |expr| expr.math(self.variable),
        )
    }
}

/// Drops a leading "W(x) =" or "y =", and a trailing "=".
fn without_label(lexemes: &[Lexeme]) -> &[Lexeme] {
    let lexemes = lexemes
        .split_last()
        .filter(|(last, _)| last.token == Token::Equals)
        .map_or(lexemes, |(_, rest)| rest);
    let Some(at) = lexemes
        .iter()
        .position(|lexeme| matches!(lexeme.token, Token::Equals | Token::Colon))
    else {
        return lexemes;
    };
    let (left, right) = (&lexemes[..at], &lexemes[at + 1..]);
    let tokens: Vec<_> = left
        .iter()
        .map(|l| &l.token)
        .filter(|t| !matches!(t, Token::Subscript(_)))
        .collect();
    let is_label = match tokens[..] {
        [name, Token::Open(_), argument, Token::Close(_)]
        | [
            name,
            Token::Number(_),
            Token::Open(_),
            argument,
            Token::Close(_),
        ] => name.is_name() && argument.is_name() && name != argument,
        [name @ Token::Letter(letter)] => {
            right.iter().all(|l| l.token != *name)
                && (letter.is_uppercase() && *letter != 'X'
                    || right.iter().any(|l| l.token.is_name()))
        }
        _ => false,
    };
    if is_label { right } else { lexemes }
}

fn exact(entry: ListItem) -> Read<Vec<Number>> {
    let span = &entry.scalar.expr.span;
    let number = entry
        .scalar
        .number()
        .ok_or_else(|| Cause::Undecidable.at(span))?;
    if has_too_many_digits(number) {
        return Err(Cause::Limit(Limit::Digits).at(span));
    }
    let count = entry.multiplicity.unwrap_or(1).min(MAX_DEGREE + 1);
    // A few characters ask for all these copies, so they are charged for their memory.
    budget::spend(count.saturating_sub(1) * (5000 + 10 * number.bits()));
    Ok(vec![number.clone(); count])
}

impl Reader {
    fn first_reading<T>(
        &self,
        text: &str,
        shape: &Shape,
        parse: impl Fn(&[Lexeme]) -> Read<T>,
    ) -> Read<T> {
        let readings = self.each_reading(&lexer::lex(text, self)?, shape, |lexemes| {
            Ok(vec![parse(lexemes)?])
        })?;
        readings.into_iter().next().ok_or(Cause::Empty.at(&(0..0)))
    }

    pub fn number(&self, text: &str) -> Read<Number> {
        if let Some(number) = plain::whole(text) {
            return Ok(number);
        }
        self.first_reading(text, &Shape::Numbers(1), |lexemes| {
            Ok(exact(self.single(lexemes)?)?.remove(0))
        })
    }

    fn number_list(&self, lexemes: &[Lexeme]) -> Read<Vec<Number>> {
        if lexemes.is_empty() {
            return Err(Cause::Empty.at(&(0..0)));
        }
        Ok(self
            .list(lexemes)?
            .into_iter()
            .map(exact)
            .collect::<Read<Vec<_>>>()?
            .concat())
    }

    pub fn numbers(&self, text: &str) -> Read<Vec<Number>> {
        if let Some(number) = plain::whole(text) {
            return Ok(vec![number]);
        }
        // Words join a list here as they do in an answer, so they are looked up as for one.
        let lexemes = lexer::lex(
            text,
            &Self {
                role: super::Role::Answer,
                ..*self
            },
        )?;
        let shape = Shape::List {
            may_be_complex: true,
        };
        let lexemes = phrases::settle(lexemes, &shape)
            .into_iter()
            .next()
            .unwrap_or_default();
        let readings = self.each_reading(&lexemes, &shape, |lexemes| {
            Ok(vec![self.number_list(lexemes)?])
        })?;
        readings.into_iter().next().ok_or(Cause::Empty.at(&(0..0)))
    }

    /// Points, as "(0, 1); (1, 3)" or "[[0, 1], [1, 3]]".
    pub fn pairs(&self, text: &str) -> Read<Vec<(Number, Number)>> {
        self.first_reading(text, &Shape::Formula, |lexemes| {
            let holds_pairs = |inside: &&[Lexeme]| {
                matches!(inside.first().map(|l| &l.token), Some(Token::Open(_)))
                    && matches!(inside.last().map(|l| &l.token), Some(Token::Close(_)))
            };
            let lexemes = unwrapped(lexemes).filter(holds_pairs).unwrap_or(lexemes);
            let mut rest = lexemes;
            let mut pairs = Vec::new();
            loop {
                let end = outermost(rest)
                    .find(|(_, token)| matches!(token, Token::Close(_)))
                    .map_or(rest.len(), |(at, _)| at + 1);
                let pair = unwrapped(&rest[..end])
                    .map(|inside| self.number_list(inside))
                    .transpose()?;
                let Some([x, y]) = pair.as_deref() else {
                    return Err(Cause::PairWanted.at(&span_of(&rest[..end])));
                };
                pairs.push((x.clone(), y.clone()));
                rest = &rest
                    [end + usize::from(rest.get(end).is_some_and(|next| next.token.separates()))..];
                if rest.is_empty() {
                    return Ok(pairs);
                }
            }
        })
    }

    /// Two ends, as "−3; 0" or "[0, ∞)".
    pub fn stretch(&self, text: &str) -> Read<[Place; 2]> {
        self.first_reading(text, &Shape::Set, |lexemes| {
            let inside = match lexemes {
                [first, inside @ .., last]
                    if outermost(lexemes).count() == 2
                        && matches!(
                            (&first.token, &last.token),
                            (Token::Open(_), Token::Close(_))
                        ) =>
                {
                    inside
                }
                _ => lexemes,
            };
            let [left, right] = self.ends(inside)?.map(|end| match end {
                Ok(scalar) => Ok(Place::At(exact(scalar.into())?.remove(0))),
                Err(sign) => Ok(if sign.is_lt() {
                    Place::FarLeft
                } else {
                    Place::FarRight
                }),
            });
            Ok([left?, right?])
        })
    }

    /// A polynomial, an equation or an inequality. One more letter than the variable is taken if `with_parameter`.
    pub fn statement(&self, text: &str, with_parameter: bool) -> Read<Statement> {
        if let (None | Some('x'), Some(poly)) = (self.variable, plain::poly(text)) {
            return Ok(Statement {
                poly,
                variable: 'x',
                expr: None,
                inequality: None,
                parameter: None,
            });
        }
        let mut lexemes = lexer::lex(text, self)?;
        if lexemes
            .iter()
            .any(|lexeme| matches!(lexeme.token, Token::Equals | Token::Colon))
        {
            lexemes = without_label(&lexemes).to_vec();
        }
        let mut letters = lexemes.iter().filter_map(|l| {
            if let Token::Letter(letter) = l.token {
                Some(letter)
            } else {
                None
            }
        });
        let first = letters.clone().next().filter(|_| {
            !with_parameter && !letters.any(|letter| letter.eq_ignore_ascii_case(&'x'))
        });
        let reader = self.with_variable(self.variable.or(first).unwrap_or('x'));
        let mut parameter = None;
        for lexeme in &mut lexemes {
            match lexeme.token {
                Token::Letter(letter) if reader.is_variable(letter) => {
                    lexeme.token = Token::Variable
                }
                Token::Letter(letter)
                    if with_parameter && *parameter.get_or_insert(letter) == letter => {}
                Token::Letter(_) => {
                    return Err(Cause::WrongLetter {
                        variable: reader.variable.unwrap_or('x'),
                    }
                    .at(&lexeme.span));
                }
                _ => {}
            }
        }
        let has_variable = lexemes.iter().any(|lexeme| lexeme.token == Token::Variable);
        let shape = if has_variable {
            Shape::Formula
        } else {
            Shape::List {
                may_be_complex: true,
            }
        };
        let mut readings = reader.each_reading(&lexemes, &shape, |lexemes| {
            Ok(vec![if has_variable {
                reader.written_out(lexemes, parameter)
            } else {
                reader.listed(lexemes)
            }?])
        })?;
        readings.drain(..).next().ok_or(Cause::Empty.at(&(0..0)))
    }

    /// Coefficients, highest first; a single number is a constant, and may stand in an inequality.
    fn listed(&self, lexemes: &[Lexeme]) -> Read<Statement> {
        let square = lexemes
            .first()
            .is_some_and(|first| first.token == Token::Open(Bracket::Square));
        let inside = unwrapped(lexemes).filter(|_| square).unwrap_or(lexemes);
        if token::split(inside, Token::separates).len() == 1 && unwrapped(inside).is_none() {
            return self.written_out(lexemes, None);
        }
        let coefficients = self.number_list(inside)?;
        if coefficients.len() > MAX_DEGREE + 1 {
            return Err(Cause::Limit(Limit::Degree).at(&span_of(lexemes)));
        }
        let (poly, variable) = (
            Poly::from_highest(coefficients),
            self.variable.unwrap_or('x'),
        );
        Ok(Statement {
            poly,
            variable,
            expr: None,
            inequality: None,
            parameter: None,
        })
    }

    fn written_out(&self, lexemes: &[Lexeme], parameter: Option<char>) -> Read<Statement> {
        let sign = lexemes
            .iter()
            .position(|lexeme| matches!(lexeme.token, Token::Equals | Token::Compare(_)));
        let mut inequality = None;
        let expr = match sign {
            None => parser::expression(lexemes)?,
            Some(at) if at == 0 || at + 1 == lexemes.len() => {
                return Err(Cause::Unexpected.at(&lexemes[at].span));
            }
            Some(at) => {
                let (left, right) = (
                    parser::expression(&lexemes[..at])?,
                    parser::expression(&lexemes[at + 1..])?,
                );
                if let Token::Compare(relation) = lexemes[at].token {
                    inequality = Some((left.clone(), relation, right.clone()));
                }
                let mut terms: Vec<_> = left
                    .terms()
                    .into_iter()
                    .map(|(sign, term)| (sign, term.clone()))
                    .collect();
                terms.push((Sign::Minus, right.clone()));
                if right.whole().is_some_and(|n| n.is_zero()) {
                    left
                } else {
                    Expr {
                        node: Node::Sum(terms),
                        span: span_of(lexemes),
                    }
                }
            }
        };
        if parameter.is_some() && expr.degree_in_parameter() > 1 {
            return Err(Cause::ParameterNotLinear.at(&expr.span));
        }
        let poly = Scope {
            parameter: parameter.map(|_| Number::ZERO),
            ..self.scope()
        }
        .poly(&expr)?;
        Ok(Statement {
            poly,
            variable: self.variable.unwrap_or('x'),
            expr: Some(expr),
            inequality,
            parameter,
        })
    }
}
