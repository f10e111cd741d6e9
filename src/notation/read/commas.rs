//! A comma between digits, which may be part of a number or may separate two.
//!
//! ```text
//! decimal   = digits "," digits
//! thousands = lead "," group {"," group}     a lead has up to three digits, and a group three
//! ```
//!
//! Where both fit, as in 2,500, the language decides.

use super::Reader;
use super::lexemes::Lexemes;
use crate::algebra::{Int, budget, integer};
use crate::notation::syntax::token::{Digits, Lexeme, Token, outermost, unwrapped};

/// Up to this many doubtful commas are tried in every combination, and more than that only all
/// alike.
const FREE_COMMAS: usize = 6;
/// Each combination is a copy of the text, so the same goes for a text of more tokens than this.
const FREE_LENGTH: usize = 2000;
/// What one such copy is charged.
const COST_OF_LEXEME: usize = 100;
const DIGITS_IN_GROUP: usize = 3;

/// One way to settle the doubtful commas.
pub(super) struct CommaReading {
    pub lexemes: Vec<Lexeme>,
    pub likelihood: Likelihood,
}

/// Whether someone would really write it so.
#[derive(Clone, Copy)]
pub(super) enum Likelihood {
    Natural,
    Strained,
}

impl Reader {
    /// Each way to settle the doubtful commas, the language's own first.
    pub(super) fn comma_readings(&self, lexemes: &[Lexeme]) -> Vec<CommaReading> {
        let mut choices = choices_to_join(lexemes);
        if self.decimal_comma {
            choices.reverse();
        }

        let mut readings = Vec::new();
        for joined in choices {
            budget::spend(COST_OF_LEXEME * lexemes.len());
            if let Some(lexemes) = self.with_commas_joined(lexemes, &joined) {
                let likelihood = likelihood(&lexemes, &joined);
                readings.push(CommaReading {
                    lexemes,
                    likelihood,
                });
            }
        }
        readings
    }

    /// The text with the commas at `joined` taken into their numbers, unless no number is written
    /// that way.
    fn with_commas_joined(&self, lexemes: &[Lexeme], joined: &[usize]) -> Option<Vec<Lexeme>> {
        let is_joined = |at: usize| joined.binary_search(&at).is_ok();

        let mut read = Vec::new();
        let mut at = 0;
        while at < lexemes.len() {
            let mut lexeme = lexemes[at].clone();
            at += 1;

            // A joined comma always has digits on both sides.
            let mut groups = Vec::new();
            while is_joined(at) {
                groups.push(lexemes.digits(at + 1)?);
                at += 2;
            }

            if let Token::Number(front) = &lexeme.token
                && !groups.is_empty()
            {
                lexeme.token = Token::Number(self.number_with_commas(front, &groups)?);
                lexeme.span.end = lexemes[at - 1].span.end;
            }
            read.push(lexeme);
        }
        Some(read)
    }

    /// The number that is written as `front`, and then each of `groups` after a comma.
    fn number_with_commas(&self, front: &Digits, groups: &[&Digits]) -> Option<Digits> {
        let may_be_thousands =
            may_lead_groups(front) && groups.iter().copied().all(is_group_of_three);

        let mut number = front.clone();
        for group in groups {
            append(&mut number, group);
        }

        if let [decimals] = groups
            && decimals.places.is_none()
            && (self.decimal_comma || !may_be_thousands)
        {
            number.places = Some(decimals.count);
            return Some(number);
        }
        may_be_thousands.then_some(number)
    }
}

/// The sets of commas to try as parts of numbers, from none of them to all.
fn choices_to_join(lexemes: &[Lexeme]) -> Vec<Vec<usize>> {
    let doubtful: Vec<_> = (0..lexemes.len())
        .filter(|&at| is_doubtful_comma(lexemes, at))
        .collect();
    if doubtful.len() > FREE_COMMAS || lexemes.len() > FREE_LENGTH {
        return vec![Vec::new(), doubtful];
    }

    // Each comma doubles the choices: those so far without it, and then the same with it.
    let mut choices = vec![Vec::new()];
    for comma in doubtful {
        for mut choice in choices.clone() {
            choice.push(comma);
            choices.push(choice);
        }
    }
    choices
}

fn is_doubtful_comma(lexemes: &[Lexeme], at: usize) -> bool {
    is_tight_comma(lexemes, at)
        && lexemes.token_before(at).and_then(Token::whole).is_some()
        && lexemes.digits(at + 1).is_some()
}

/// A comma with no space on either side, and no label after it.
fn is_tight_comma(lexemes: &[Lexeme], at: usize) -> bool {
    lexemes[at].token == Token::Comma
        && lexemes.is_tight(at)
        && lexemes.is_tight(at + 1)
        && !lexemes[at + 1].token.is_name()
}

/// Judges a reading by the commas that are left in it as separators, after those at `joined` went.
fn likelihood(read: &[Lexeme], joined: &[usize]) -> Likelihood {
    let has_tight_comma = (0..read.len()).any(|at| is_tight_comma(read, at));
    let has_outer_tight_comma = outermost(read).any(|(at, _)| is_tight_comma(read, at));

    // "1,5,2" as 1.5 and 2.
    let mixes_commas = has_tight_comma && !joined.is_empty();

    // "1,5; 2" or "(1,5; 2)" as three numbers.
    let mixes_separators = (has_outer_tight_comma && has_outer_semicolon(read))
        || (has_tight_comma && unwrapped(read).is_some_and(has_outer_semicolon));

    // "1,05" as 1 and 05.
    let leaves_leading_zero = (1..read.len()).any(|at| {
        read[at - 1].token == Token::Comma && read.digits(at).is_some_and(Digits::has_leading_zero)
    });

    if mixes_commas || mixes_separators || leaves_leading_zero {
        Likelihood::Strained
    } else {
        Likelihood::Natural
    }
}

fn has_outer_semicolon(lexemes: &[Lexeme]) -> bool {
    outermost(lexemes).any(|(_, token)| *token == Token::Semicolon)
}

/// Writes the digits of `back` after those of `front`.
pub(super) fn append(front: &mut Digits, back: &Digits) {
    let shift = integer::power(&10.into(), back.count);
    front.units = integer::times(&front.units, &shift) + &back.units;
    front.count += back.count;
    front.places = back.places;
}

pub(super) fn is_group_of_three(digits: &Digits) -> bool {
    let before_point = digits.count - digits.places.unwrap_or(0);
    before_point == DIGITS_IN_GROUP
}

pub(super) fn may_lead_groups(digits: &Digits) -> bool {
    digits.places.is_none()
        && digits.count <= DIGITS_IN_GROUP
        && digits.units != Int::ZERO
        && !digits.has_leading_zero()
}
