//! Values for several letters, in one solution or more.
//!
//! ```text
//! solutions = ["(" letter {separator letter} ")" "="] item {[separator] item}
//! item      = {letter "="} number | "(" item {separator item} ")"
//! ```
//!
//! Numbers with no letter go to the letters in turn. A letter that comes again starts a solution.
//! Values may also be listed letter by letter, as in "a = 2 or −2, b = 3".

mod in_roots;

use super::double_signs::sign_choices;
use super::lexemes::Lexemes;
use super::{Answer, Reader, Reading, Scalar, Shape};
use crate::notation::syntax::token::{Lexeme, Token, Word, outermost, span_of, split, unwrapped};
use crate::notation::syntax::{lexer, parser};
use crate::notation::{Cause, Read};

#[derive(Clone, Debug)]
pub(crate) struct Assignment {
    pub letter: char,
    pub value: Scalar,
}

/// The one of `letters` that is all there is to `lexemes`, in either case.
fn letter_in(lexemes: &[Lexeme], letters: &[char]) -> Option<char> {
    let [
        Lexeme {
            token: Token::Letter(typed) | Token::Parameter(typed),
            ..
        },
    ] = lexemes
    else {
        return None;
    };

    let exactly = letters.iter().find(|&letter| letter == typed);
    exactly
        .or_else(|| {
            letters
                .iter()
                .find(|letter| letter.eq_ignore_ascii_case(typed))
        })
        .copied()
}

/// The order that a leading "(a, b) =" sets, and what follows it.
fn after_heading<'l>(lexemes: &'l [Lexeme], letters: &[char]) -> Option<(Vec<char>, &'l [Lexeme])> {
    let (at, _) = outermost(lexemes)
        .find(|(_, token)| matches!(token, Token::Equals | Token::Word(Word::In)))?;
    let names = split(unwrapped(&lexemes[..at])?, Token::separates);
    let order: Option<Vec<_>> = names
        .into_iter()
        .map(|name| letter_in(name, letters))
        .collect();

    Some((order?, &lexemes[at + 1..]))
}

/// The items, out of their brackets. "a = 2 b = 6" needs no separator.
fn items(lexemes: &[Lexeme]) -> Vec<&[Lexeme]> {
    let mut found = Vec::new();

    for part in split(lexemes, Token::separates) {
        if let Some(inside) = unwrapped(part) {
            found.extend(items(inside));
            continue;
        }

        let mut start = 0;
        for at in 1..part.len() {
            let is_label = matches!(part[at].token, Token::Letter(_))
                && part.token(at + 1) == Some(&Token::Equals);
            if is_label && part.follows_operand(at) {
                found.push(&part[start..at]);
                start = at;
            }
        }
        found.push(&part[start..]);
    }

    found.retain(|item| !item.is_empty());
    found
}

impl Reader {
    pub(super) fn solutions(
        &self,
        text: &str,
        letters: &[char],
        shape: &Shape,
    ) -> Read<Vec<Reading>> {
        if in_roots::are_named(letters) {
            return self.values_in_roots(text, letters);
        }

        // Elsewhere an "a" with no sign after it may be the Czech "and".
        let mut lexemes = match lexer::lex(text, &self.with_letters(letters)) {
            Ok(lexemes) if after_heading(&lexemes, letters).is_some() => lexemes,
            _ => lexer::lex(text, self)?,
        };
        lexemes
            .retain(|lexeme| !matches!(lexeme.token, Token::Word(Word::Filler | Word::Therefore)));
        for lexeme in &mut lexemes {
            if matches!(lexeme.token, Token::Word(Word::Is) | Token::Colon) {
                lexeme.token = Token::Equals;
            }
        }

        self.each_reading(&lexemes, shape, |reading| {
            let (order, rest) =
                after_heading(reading, letters).unwrap_or((letters.to_vec(), reading));
            let in_turn = self.in_solutions(rest, &order)?;

            let ways = self
                .letter_by_letter(rest, &order)
                .into_iter()
                .chain([in_turn]);
            Ok(ways.map(|way| Answer::Solutions(way).into()).collect())
        })
    }

    /// The letters that an item names, and its values: two, after a ±.
    fn named_values(&self, item: &[Lexeme], letters: &[char]) -> Read<(Vec<char>, Vec<Scalar>)> {
        let mut members = split(item, |token| *token == Token::Equals);
        let value = parser::expression(members.pop().unwrap_or_default())?;
        let values: Vec<_> = sign_choices(value)?
            .into_iter()
            .map(|choice| self.scalar(choice))
            .collect::<Read<_>>()?;

        // As the 8/2 in "a = 8/2 = 4".
        let is_on_the_way = |member| {
            let earlier = parser::expression(member).and_then(|expr| self.scalar(expr));
            earlier.is_ok_and(|earlier| {
                let number = earlier.number();
                number.is_some() && values.iter().all(|value| value.number() == number)
            })
        };

        let mut names = Vec::new();
        for member in members {
            match letter_in(member, letters) {
                Some(letter) => names.push(letter),
                None if is_on_the_way(member) => {}
                None => return Err(Cause::NoLabel.at(&span_of(member))),
            }
        }
        Ok((names, values))
    }

    /// The solutions, if each letter has one value for all of them or one for each.
    fn letter_by_letter(
        &self,
        lexemes: &[Lexeme],
        letters: &[char],
    ) -> Option<Vec<Vec<Assignment>>> {
        let mut lists: Vec<(char, Vec<Scalar>)> = Vec::new();

        for item in items(lexemes) {
            let (names, values) = self.named_values(item, letters).ok()?;
            let previous = lists.last().map(|(letter, _)| *letter);

            match names[..] {
                [letter] if Some(letter) != previous => lists.push((letter, values)),
                [] | [_] => {
                    let (_, list) = lists.last_mut()?;
                    list.extend(values);
                }
                _ => return None,
            }
        }

        let count = lists.iter().map(|(_, list)| list.len()).max()?;
        let is_listed = |letter: &char| {
            lists
                .iter()
                .any(|(own, list)| own == letter && [1, count].contains(&list.len()))
        };
        if count == 1 || lists.len() != letters.len() || !letters.iter().all(is_listed) {
            return None;
        }

        let solution = |index: usize| {
            let assignment = |(letter, list): &(char, Vec<Scalar>)| Assignment {
                letter: *letter,
                value: list[index % list.len()].clone(),
            };
            lists.iter().map(assignment).collect()
        };
        Some((0..count).map(solution).collect())
    }

    fn in_solutions(&self, lexemes: &[Lexeme], letters: &[char]) -> Read<Vec<Vec<Assignment>>> {
        let mut finished = Vec::new();
        // More than one, after a ±.
        let mut open: Vec<Vec<Assignment>> = vec![Vec::new()];

        for item in items(lexemes) {
            let (mut names, values) = self.named_values(item, letters)?;
            if values.len() > 1 && (open.len() > 1 || names.len() > 1) {
                return Err(Cause::OneNumberWanted.at(&span_of(item)));
            }

            if names.is_empty() {
                let is_free = |letter: &&char| open[0].iter().all(|known| known.letter != **letter);
                names.push(*letters.iter().find(is_free).unwrap_or(&letters[0]));
            }

            for letter in names {
                if open[0].iter().any(|known| known.letter == letter) {
                    finished.append(&mut open);
                    open.push(Vec::new());
                }
                open = with_each(&open, letter, &values);
            }
        }

        if open[0].is_empty() {
            return Err(Cause::NumberWanted.at(&span_of(lexemes)));
        }
        finished.append(&mut open);
        Ok(finished)
    }
}

fn with_each(
    solutions: &[Vec<Assignment>],
    letter: char,
    values: &[Scalar],
) -> Vec<Vec<Assignment>> {
    let mut longer = Vec::new();
    for solution in solutions {
        for value in values {
            let assignment = Assignment {
                letter,
                value: value.clone(),
            };
            longer.push([&solution[..], &[assignment]].concat());
        }
    }
    longer
}
