//! The places where a text can be read in more than one way, and the readings that they give.
//!
//! The doubts are settled in this order, and each choice is tried with all of those below it.
//!
//! ```text
//! signs    1 +- 2   ± where a list or a set is wanted, and otherwise a plus and a minus
//! i        1 i 2    the Polish "and", or the imaginary unit
//! commas   1,500    a decimal comma, a thousands mark or a separator
//! spaces   1 500    a thousands mark or a separator
//! ```

use super::commas::{Likelihood, append, is_group_of_three, may_lead_groups};
use super::lexemes::Lexemes;
use super::{Reader, Shape};
use crate::notation::syntax::token::{Lexeme, Token, Word};
use crate::notation::{Read, ReadError};

/// What the readings of a text have come to so far.
struct Gathered<T> {
    natural: Vec<T>,
    strained: Vec<T>,
    furthest_error: Option<ReadError>,
}

impl<T> Gathered<T> {
    fn new() -> Self {
        Self {
            natural: Vec::new(),
            strained: Vec::new(),
            furthest_error: None,
        }
    }

    fn add(&mut self, outcome: Read<Vec<T>>, likelihood: Likelihood) {
        match (outcome, likelihood) {
            (Ok(found), Likelihood::Natural) => self.natural.extend(found),
            (Ok(found), Likelihood::Strained) => self.strained.extend(found),
            (Err(error), _) => {
                let furthest = self.furthest_error.as_ref();
                if furthest.is_none_or(|furthest| error.span.end > furthest.span.end) {
                    self.furthest_error = Some(error);
                }
            }
        }
    }

    /// A strained reading counts only if there is no natural one, and an error only after that.
    fn best(self) -> Read<Vec<T>> {
        if !self.natural.is_empty() {
            return Ok(self.natural);
        }

        match self.furthest_error {
            Some(error) if self.strained.is_empty() => Err(error),
            _ => Ok(self.strained),
        }
    }
}

impl Reader {
    /// Runs `parse` on every reading and gathers what fits, or gives the error of the one that got
    /// furthest.
    pub(super) fn each_reading<T>(
        &self,
        lexemes: &[Lexeme],
        shape: &Shape,
        parse: impl Fn(&[Lexeme]) -> Read<Vec<T>>,
    ) -> Read<Vec<T>> {
        if !(0..lexemes.len()).any(|at| is_in_doubt(lexemes, at, shape)) {
            return parse(lexemes);
        }

        let mut gathered = Gathered::new();
        for base in self.sign_and_i_readings(lexemes, shape) {
            for commas in self.comma_readings(&base) {
                for reading in space_readings(&commas.lexemes, shape) {
                    gathered.add(parse(&reading), commas.likelihood);
                }
            }

            if !gathered.natural.is_empty() && !shape.may_be_imaginary() {
                break;
            }
        }
        gathered.best()
    }

    /// What `parse` makes of the likeliest reading that it takes.
    pub(super) fn first_reading<T>(
        &self,
        lexemes: &[Lexeme],
        shape: &Shape,
        parse: impl Fn(&[Lexeme]) -> Read<T>,
    ) -> Read<T> {
        let readings = self.each_reading(lexemes, shape, |reading| Ok(vec![parse(reading)?]))?;
        readings.into_iter().next().ok_or_else(ReadError::empty)
    }

    /// The text with its signs settled; and before that, if it has a doubtful "i", the same with
    /// "and" in its place.
    fn sign_and_i_readings(&self, lexemes: &[Lexeme], shape: &Shape) -> Vec<Vec<Lexeme>> {
        let signed = match shape {
            Shape::List { .. } | Shape::Set => with_signs_together(lexemes),
            _ => with_signs_apart(lexemes),
        };
        if self.is_problem() || doubtful_ands(&signed).next().is_none() {
            return vec![signed];
        }

        let mut with_and = signed.clone();
        for at in doubtful_ands(&signed) {
            with_and[at].token = Token::Word(Word::And);
        }
        vec![with_and, signed]
    }
}

/// A quick test that errs towards doubt. Most texts have none, and are parsed without a copy.
fn is_in_doubt(lexemes: &[Lexeme], at: usize, shape: &Shape) -> bool {
    let Lexeme { token, spaced, .. } = &lexemes[at];
    let previous = lexemes.token_before(at);

    let is_second_number =
        matches!(token, Token::Number(_)) && matches!(previous, Some(Token::Number(_)));
    let is_second_sign = token.is_sign() && previous.is_some_and(Token::is_sign);
    let has_doubtful_space = *spaced && (shape.takes_list() || is_second_number);

    has_doubtful_space
        || is_second_sign
        || matches!(token, Token::Comma | Token::Imaginary | Token::PlusMinus)
}

/// In a list, a plus and a minus side by side are ± however they are spaced or spelt.
fn with_signs_together(lexemes: &[Lexeme]) -> Vec<Lexeme> {
    let mut joined: Vec<Lexeme> = Vec::with_capacity(lexemes.len());
    for lexeme in lexemes {
        let previous = joined.last_mut().map(|last| &mut last.token);
        match (previous, &lexeme.token) {
            (Some(sign @ Token::Plus), Token::Minus) => *sign = Token::PlusMinus,
            (Some(sign @ Token::Minus), Token::Plus) => *sign = Token::MinusPlus,
            _ => joined.push(lexeme.clone()),
        }
    }
    joined
}

/// Where no list is wanted, "+-" is a plus and a minus.
fn with_signs_apart(lexemes: &[Lexeme]) -> Vec<Lexeme> {
    let mut apart = lexemes.to_vec();
    for (at, lexeme) in apart.iter_mut().enumerate() {
        let is_typed_as_two = lexeme.token == Token::PlusMinus && lexeme.span.len() == "+-".len();
        if is_typed_as_two && lexemes.follows_operand(at) {
            lexeme.token = Token::Minus;
        }
    }
    apart
}

/// The positions of each "i" that may be the Polish "and".
pub(super) fn doubtful_ands(lexemes: &[Lexeme]) -> impl Iterator<Item = usize> {
    (1..lexemes.len()).filter(|&at| may_be_and(&lexemes[at - 1..]))
}

/// Whether the second lexeme is an "i" that stands alone between two things that it could join.
fn may_be_and(lexemes: &[Lexeme]) -> bool {
    let [previous, i, next, ..] = lexemes else {
        return false;
    };
    if i.token != Token::Imaginary || !i.spaced || !next.spaced {
        return false;
    }

    let previous_may_end = match &previous.token {
        Token::Compare(_) | Token::Comma | Token::Word(_) | Token::Letter(_) => true,
        other => other.ends_operand(),
    };
    let next_may_begin = match &next.token {
        Token::Close(_) | Token::Times | Token::Divide => false,
        other => !other.separates(),
    };
    previous_may_end && next_may_begin
}

/// Each way to take the spaces, the likeliest first.
fn space_readings(lexemes: &[Lexeme], shape: &Shape) -> Vec<Vec<Lexeme>> {
    let grouped = with_spaced_thousands(lexemes);
    if !shape.takes_list() {
        return vec![grouped];
    }

    match with_spaces_separating(lexemes) {
        Some(row) if is_plain_row(lexemes) => vec![row, grouped],
        Some(row) => vec![grouped, row],
        None => vec![grouped],
    }
}

/// Joins the groups in 1 000 000.
fn with_spaced_thousands(lexemes: &[Lexeme]) -> Vec<Lexeme> {
    let mut joined: Vec<Lexeme> = Vec::new();
    let mut is_grouping = false;

    for lexeme in lexemes {
        if let Some(last) = joined.last_mut()
            && let Token::Number(front) = &mut last.token
            && let Token::Number(group) = &lexeme.token
            && is_group_of_three(group)
            && ((is_grouping && front.places.is_none()) || may_lead_groups(front))
        {
            append(front, group);
            last.span.end = lexeme.span.end;
            is_grouping = true;
        } else {
            joined.push(lexeme.clone());
            is_grouping = false;
        }
    }
    joined
}

/// A list that has no separators, with one put in at each space where a new number may begin.
fn with_spaces_separating(lexemes: &[Lexeme]) -> Option<Vec<Lexeme>> {
    if lexemes.tokens().any(Token::separates) {
        return None;
    }

    // In "± 1 ± 2" every ± begins a number, but in "1 ± 2" none does.
    let is_in_pairs = *lexemes.token(0)? == Token::PlusMinus;

    let mut separated = Vec::new();
    for (at, lexeme) in lexemes.iter().enumerate() {
        let begins_number = match &lexeme.token {
            Token::Number(_) | Token::Vulgar(..) => true,
            Token::PlusMinus if is_in_pairs => true,
            other => other.is_sign() && lexemes.is_tight(at + 1),
        };

        if begins_number && lexeme.spaced && lexemes.follows_operand(at) {
            separated.push(Lexeme {
                token: Token::Semicolon,
                ..lexeme.clone()
            });
        }
        separated.push(lexeme.clone());
    }

    (separated.len() > lexemes.len()).then_some(separated)
}

/// Whether the text is nothing but plain numbers and spaces, as the row "2 −7 1/2" is.
fn is_plain_row(lexemes: &[Lexeme]) -> bool {
    lexemes.tokens().enumerate().all(|(at, token)| {
        let is_part_of_number =
            matches!(token, Token::Number(_) | Token::Vulgar(..) | Token::Divide);
        let opens_number = (at == 0 || lexemes[at].spaced) && lexemes.is_tight(at + 1);
        is_part_of_number || (token.is_sign() && opens_number)
    })
}
