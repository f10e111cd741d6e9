//! The places where a text can be read in more than one way, and the readings that they give.
//!
//! A comma between digits may be a decimal comma, a thousands mark or a separator. A space may group digits
//! or separate numbers, "+-" may be two signs, and a lone "i" may be Polish for "and".

use super::{Reader, Shape};
use crate::algebra::{Int, budget, integer};
use crate::notation::syntax::token::{Digits, Lexeme, Token, Word, outermost};
use crate::notation::{Read, ReadError};

/// Up to this many doubtful commas are tried in every combination, and more than that only all alike.
const FREE_COMMAS: usize = 6;
/// Each combination is a copy of the text, so the same goes for a text of more tokens than this.
const FREE_LENGTH: usize = 2000;

fn number(lexemes: &[Lexeme], at: usize) -> Option<&Digits> {
    if let Token::Number(digits) = &lexemes.get(at)?.token {
        Some(digits)
    } else {
        None
    }
}

fn is_tight_comma(lexemes: &[Lexeme], at: usize) -> bool {
    let before_number = lexemes
        .get(at + 1)
        .is_some_and(|next| !next.spaced && !next.token.is_name());
    lexemes[at].token == Token::Comma && !lexemes[at].spaced && before_number
}

fn is_doubtful_comma(lexemes: &[Lexeme], at: usize) -> bool {
    at > 0
        && is_tight_comma(lexemes, at)
        && lexemes[at - 1].token.whole().is_some()
        && number(lexemes, at + 1).is_some()
}

pub(super) fn may_be_and(lexemes: &[Lexeme], at: usize) -> bool {
    let closes = |token: &Token| {
        token.ends_operand()
            || matches!(
                token,
                Token::Compare(_) | Token::Comma | Token::Word(_) | Token::Letter(_)
            )
    };
    let alone = lexemes[at].token == Token::Imaginary && lexemes[at].spaced;
    let opens = |next: &Lexeme| {
        next.spaced
            && !next.token.separates()
            && !matches!(next.token, Token::Close(_) | Token::Times | Token::Divide)
    };
    alone && at > 0 && closes(&lexemes[at - 1].token) && lexemes.get(at + 1).is_some_and(opens)
}

fn append(front: &mut Digits, back: &Digits) {
    front.units =
        integer::times(&front.units, &integer::power(&10.into(), back.count)) + &back.units;
    front.count += back.count;
    front.places = back.places;
}

fn is_group_of_three(digits: &Digits) -> bool {
    digits.count - digits.places.unwrap_or(0) == 3
}

fn may_lead_groups(digits: &Digits) -> bool {
    digits.places.is_none()
        && digits.count <= 3
        && digits.units != Int::ZERO
        && !digits.has_leading_zero()
}

/// Joins the groups in 1 000 000.
fn with_spaced_thousands(lexemes: &[Lexeme]) -> Vec<Lexeme> {
    let (mut joined, mut grouping) = (Vec::<Lexeme>::new(), false);
    for lexeme in lexemes {
        match (joined.last_mut(), &lexeme.token) {
            (
                Some(Lexeme {
                    token: Token::Number(front),
                    span,
                    ..
                }),
                Token::Number(back),
            ) if is_group_of_three(back)
                && (grouping && front.places.is_none() || may_lead_groups(front)) =>
            {
                append(front, back);
                (span.end, grouping) = (lexeme.span.end, true);
            }
            _ => {
                joined.push(lexeme.clone());
                grouping = false;
            }
        }
    }
    joined
}

/// Whether the text is nothing but plain numbers and spaces, as the row "2 −7 1/2" is.
fn is_plain_row(lexemes: &[Lexeme]) -> bool {
    lexemes.iter().enumerate().all(|(at, lexeme)| {
        let opens_number =
            (at == 0 || lexeme.spaced) && lexemes.get(at + 1).is_some_and(|next| !next.spaced);
        matches!(
            lexeme.token,
            Token::Number(_) | Token::Vulgar(..) | Token::Divide
        ) || lexeme.token.is_sign() && opens_number
    })
}

/// A list that has no separators, with one put in at each space where a new number may begin.
fn with_spaces_separating(lexemes: &[Lexeme]) -> Option<Vec<Lexeme>> {
    if lexemes.iter().any(|lexeme| lexeme.token.separates()) {
        return None;
    }
    let in_pairs = lexemes.first()?.token == Token::PlusMinus;
    let mut separated = Vec::new();
    for (at, lexeme) in lexemes.iter().enumerate() {
        let begins = match lexeme.token {
            Token::Number(_) | Token::Vulgar(..) => true,
            Token::PlusMinus if in_pairs => true,
            _ => lexeme.token.is_sign() && lexemes.get(at + 1).is_some_and(|next| !next.spaced),
        };
        if at > 0 && lexeme.spaced && begins && lexemes[at - 1].token.ends_operand() {
            separated.push(Lexeme {
                token: Token::Semicolon,
                ..lexeme.clone()
            });
        }
        separated.push(lexeme.clone());
    }
    (separated.len() > lexemes.len()).then_some(separated)
}

/// In a list, a plus and a minus side by side are ± however they are spaced or spelt.
fn with_signs_together(lexemes: &[Lexeme]) -> Vec<Lexeme> {
    let mut joined = Vec::<Lexeme>::with_capacity(lexemes.len());
    for lexeme in lexemes {
        match (joined.last_mut(), &lexeme.token) {
            (
                Some(
                    last @ Lexeme {
                        token: Token::Plus, ..
                    },
                ),
                Token::Minus,
            ) => last.token = Token::PlusMinus,
            (
                Some(
                    last @ Lexeme {
                        token: Token::Minus,
                        ..
                    },
                ),
                Token::Plus,
            ) => last.token = Token::MinusPlus,
            _ => joined.push(lexeme.clone()),
        }
    }
    joined
}

/// Where no list is wanted, "+-" is a plus and a minus.
fn with_signs_apart(lexemes: &[Lexeme]) -> Vec<Lexeme> {
    let mut apart = lexemes.to_vec();
    for at in 1..apart.len() {
        if apart[at].token == Token::PlusMinus
            && apart[at].span.len() == 2
            && apart[at - 1].token.ends_operand()
        {
            apart[at].token = Token::Minus;
        }
    }
    apart
}

impl Reader {
    /// The text with the commas at `joined` taken into their numbers, unless no number is written that way.
    fn with_commas_joined(&self, lexemes: &[Lexeme], joined: &[usize]) -> Option<Vec<Lexeme>> {
        let (mut read, mut at) = (Vec::new(), 0);
        while let Some(lexeme) = lexemes.get(at) {
            let mut lexeme = lexeme.clone();
            let commas = (0..)
                .take_while(|k| joined.binary_search(&(at + 1 + 2 * k)).is_ok())
                .count();
            let groups: Vec<_> = (1..=commas)
                .filter_map(|k| number(lexemes, at + 2 * k))
                .collect();
            if let (Token::Number(front), Some(last)) = (&mut lexeme.token, groups.last()) {
                let thousands =
                    may_lead_groups(front) && groups.iter().all(|group| is_group_of_three(group));
                let decimal = commas == 1 && last.places.is_none();
                groups.iter().for_each(|group| append(front, group));
                match (thousands, decimal) {
                    (true, _) if !(decimal && self.decimal_comma) => {}
                    (_, true) => front.places = Some(last.count),
                    _ => return None,
                }
                lexeme.span.end = lexemes[at + 2 * commas].span.end;
            }
            read.push(lexeme);
            at += 1 + 2 * commas;
        }
        Some(read)
    }

    /// Each way to settle the doubtful commas, and whether someone would really write it so.
    fn comma_readings(&self, lexemes: &[Lexeme]) -> Vec<(Vec<Lexeme>, bool)> {
        let doubtful: Vec<_> = (0..lexemes.len())
            .filter(|&at| is_doubtful_comma(lexemes, at))
            .collect();
        let mut choices = vec![Vec::new(), doubtful.clone()];
        if doubtful.len() <= FREE_COMMAS && lexemes.len() <= FREE_LENGTH {
            let subset = |mask: usize| {
                doubtful
                    .iter()
                    .enumerate()
                    .filter(|(k, _)| mask >> k & 1 == 1)
                    .map(|(_, &at)| at)
                    .collect()
            };
            choices = (0..1 << doubtful.len()).map(subset).collect();
        }
        if self.decimal_comma {
            choices.reverse();
        }
        let reading = |joined: Vec<usize>| {
            budget::spend(100 * lexemes.len());
            let read = self.with_commas_joined(lexemes, &joined)?;
            let tight = (0..read.len()).any(|at| is_tight_comma(&read, at));
            let semicolons = outermost(&read).any(|(_, token)| *token == Token::Semicolon)
                && outermost(&read).any(|(at, _)| is_tight_comma(&read, at))
                || tight
                    && super::token::unwrapped(&read).is_some_and(|inside| {
                        outermost(inside).any(|(_, token)| *token == Token::Semicolon)
                    });
            let orphan_zero = (1..read.len()).any(|at| {
                read[at - 1].token == Token::Comma
                    && number(&read, at).is_some_and(Digits::has_leading_zero)
            });
            let natural = !(tight && !joined.is_empty() || semicolons || orphan_zero);
            Some((read, natural))
        };
        choices.into_iter().filter_map(reading).collect()
    }

    /// Runs `parse` on every reading and gathers what fits, or gives the error of the one that got furthest.
    pub(super) fn each_reading<T>(
        &self,
        lexemes: &[Lexeme],
        shape: &Shape,
        parse: impl Fn(&[Lexeme]) -> Read<Vec<T>>,
    ) -> Read<Vec<T>> {
        let takes_list = shape.takes_list();
        let in_doubt = |at: usize| {
            let spaced_number = lexemes[at].spaced
                && (takes_list
                    || at > 0 && number(lexemes, at - 1).and(number(lexemes, at)).is_some());
            let second_sign =
                at > 0 && lexemes[at - 1].token.is_sign() && lexemes[at].token.is_sign();
            spaced_number
                || second_sign
                || matches!(
                    lexemes[at].token,
                    Token::Comma | Token::Imaginary | Token::PlusMinus
                )
        };
        if !(0..lexemes.len()).any(in_doubt) {
            return parse(lexemes);
        }
        let mut bases = vec![match shape {
            Shape::List { .. } | Shape::Set => with_signs_together(lexemes),
            _ => with_signs_apart(lexemes),
        }];
        if !self.is_problem() && (0..lexemes.len()).any(|at| may_be_and(lexemes, at)) {
            let mut with_and = bases[0].clone();
            (0..lexemes.len())
                .filter(|&at| may_be_and(lexemes, at))
                .for_each(|at| with_and[at].token = Token::Word(Word::And));
            bases.insert(0, with_and);
        }
        let (mut natural, mut strained) = (Vec::new(), Vec::new());
        let mut furthest: Option<ReadError> = None;
        for base in &bases {
            for (read, is_natural) in self.comma_readings(base) {
                let mut spacings = vec![with_spaced_thousands(&read)];
                if takes_list && let Some(row) = with_spaces_separating(&read) {
                    spacings.insert(usize::from(!is_plain_row(&read)), row);
                }
                for reading in spacings {
                    match parse(&reading) {
                        Ok(found) if is_natural => natural.extend(found),
                        Ok(found) => strained.extend(found),
                        Err(error)
                            if furthest
                                .as_ref()
                                .is_some_and(|best| best.span.end >= error.span.end) => {}
                        Err(error) => furthest = Some(error),
                    }
                }
            }
            let imaginary_makes_sense = shape.count().is_some()
                || matches!(
                    shape,
                    Shape::List {
                        may_be_complex: true
                    } | Shape::Division { .. }
                );
            if !imaginary_makes_sense && !natural.is_empty() {
                break;
            }
        }
        match (natural.is_empty(), furthest) {
            (false, _) => Ok(natural),
            (true, Some(error)) if strained.is_empty() => Err(error),
            _ => Ok(strained),
        }
    }
}
