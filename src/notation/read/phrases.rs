//! The words of an answer, settled by what stands beside them.
//!
//! "is" may be an equals sign or say nothing, "root" may be √, and "no remainder" is a remainder of 0. The
//! grammars that follow see none of this: only symbols, and the few words that they have rules for.

use super::Shape;
use crate::algebra::budget;
use crate::notation::syntax::token::{Bracket, Digits, Lexeme, Token, Word};

/// What becomes of one token.
enum Fate {
    Stays,
    Goes,
    Becomes(Token),
}

/// Gives each token its fate, from the tokens that were kept before it and those that follow.
fn rewrite(
    lexemes: &[Lexeme],
    fate: impl Fn(&[Lexeme], &Token, Option<&Token>) -> Fate,
) -> Vec<Lexeme> {
    budget::spend(100 * lexemes.len());
    let (mut kept, mut gap) = (Vec::with_capacity(lexemes.len()), false);
    for (at, lexeme) in lexemes.iter().enumerate() {
        let token = match fate(
            &kept,
            &lexeme.token,
            lexemes.get(at + 1).map(|next| &next.token),
        ) {
            Fate::Stays => lexeme.token.clone(),
            Fate::Becomes(token) => token,
            Fate::Goes => {
                gap = true;
                continue;
            }
        };
        kept.push(Lexeme {
            token,
            span: lexeme.span.clone(),
            spaced: lexeme.spaced || gap,
        });
        gap = false;
    }
    kept
}

fn last(lexemes: &[Lexeme]) -> Option<&Token> {
    lexemes.last().map(|lexeme| &lexeme.token)
}

fn word(token: Option<&Token>) -> Option<Word> {
    if let Token::Word(word) = token? {
        Some(*word)
    } else {
        None
    }
}

fn number(value: usize) -> Token {
    Token::Number(Digits::whole(value))
}

/// Drops the words that add nothing, and spells out the signs.
fn without_filler(lexemes: &[Lexeme]) -> Vec<Lexeme> {
    let is_idle = |token: &Token| {
        matches!(
            token,
            Token::Variable | Token::Word(Word::Filler | Word::Real | Word::Is | Word::In)
        )
    };
    let only_says_real = lexemes.iter().all(|lexeme| is_idle(&lexeme.token));
    rewrite(lexemes, |kept, token, next| {
        match (token, word(last(kept))) {
            (Token::Word(Word::Real), _) if only_says_real => Fate::Becomes(Token::Word(Word::All)),
            (Token::Word(Word::Filler | Word::Real), _) => Fate::Goes,
            (Token::Letter('a'), _)
                if kept.is_empty()
                    && word(next).is_some_and(|next| !matches!(next, Word::Is | Word::In)) =>
            {
                Fate::Goes
            }
            (Token::Word(Word::Plus), _) => Fate::Becomes(Token::Plus),
            (Token::Word(Word::Minus), _) => Fate::Becomes(Token::Minus),
            (Token::Word(Word::Or), _)
                if last(kept) == Some(&Token::Plus) && word(next) == Some(Word::Minus) =>
            {
                Fate::Goes
            }
            // Articles and prepositions that are spelt like "and": "is a double root", "uguale a 9", "tutti i numeri".
            (Token::Word(Word::And), Some(Word::Is | Word::In | Word::Not | Word::And))
            | (Token::Imaginary, Some(Word::All))
            | (Token::Word(Word::Is), Some(Word::Is)) => Fate::Goes,
            _ => Fate::Stays,
        }
    })
}

/// Where "root" opens an item, as in "root 2", it is taken for √ only if `opening_is_sign`.
fn with_roots_settled(lexemes: &[Lexeme], opening_is_sign: bool) -> Vec<Lexeme> {
    rewrite(lexemes, |kept, token, next| {
        let has_radicand = matches!(next, Some(Token::Number(_) | Token::Open(Bracket::Round)));
        match (token, last(kept)) {
            (
                Token::Word(Word::Root),
                Some(Token::Root(_) | Token::Word(Word::Fold | Word::Repeated)),
            ) => Fate::Goes,
            (Token::Word(Word::Root), before)
                if has_radicand && word(before).and_then(Word::multiplicity).is_none() =>
            {
                let opens = before
                    .is_none_or(|before| before.separates() || matches!(before, Token::Word(_)));
                if opens && !opening_is_sign {
                    Fate::Goes
                } else {
                    Fate::Becomes(Token::Root(2))
                }
            }
            (Token::Word(Word::Root), _) => Fate::Goes,
            _ => Fate::Stays,
        }
    })
}

/// Whether the text so far ends in a label such as "x₁" or "P(2)".
fn ends_in_label(kept: &[Lexeme]) -> bool {
    let mut before = kept.iter().rev().take(12).map(|lexeme| &lexeme.token);
    if matches!(last(kept), Some(Token::Close(_))) {
        before.find(|token| matches!(token, Token::Open(_)));
    }
    let name = before.find(|token| !matches!(token, Token::Subscript(_) | Token::Prime));
    name.is_some_and(Token::is_name)
        && before
            .next()
            .is_none_or(|token| matches!(token, Token::Word(_)) || token.separates())
}

fn with_verbs_settled(lexemes: &[Lexeme], shape: &Shape) -> Vec<Lexeme> {
    let takes_set = matches!(shape, Shape::Set | Shape::List { .. });
    let has_digits = lexemes
        .iter()
        .any(|lexeme| matches!(lexeme.token, Token::Number(_)));
    rewrite(lexemes, |kept, token, next| {
        let Token::Word(own) = token else {
            return Fate::Stays;
        };
        let value_follows = next.is_some() && word(next).is_none();
        let set_follows = matches!(
            next,
            Some(Token::Open(_) | Token::Close(_) | Token::Compare(_) | Token::Letter('R'))
        ) || matches!(word(next), Some(Word::All | Word::Nothing));
        let after_variable = last(kept) == Some(&Token::Variable);
        match own {
            // The letter e stands in for ∈.
            Word::And if takes_set && after_variable && ends_in_label(kept) && set_follows => {
                Fate::Becomes(Token::Word(Word::In))
            }
            Word::Is if value_follows && ends_in_label(kept) => Fate::Becomes(Token::Equals),
            Word::Not if word(next) == Some(Word::In) => Fate::Becomes(Token::Word(Word::NotIn)),
            Word::In if word(last(kept)) == Some(Word::NotIn) => Fate::Goes,
            Word::Not | Word::Different if after_variable && has_digits => {
                Fate::Becomes(Token::NotEqual)
            }
            Word::Not => Fate::Becomes(Token::Word(Word::Nothing)),
            Word::Is | Word::Different => Fate::Goes,
            _ => Fate::Stays,
        }
    })
}

/// In a list, "two roots" and "the zero" name no member of it.
fn with_numbers_spelt(lexemes: &[Lexeme], shape: &Shape) -> Vec<Lexeme> {
    let takes_list = matches!(shape, Shape::List { .. });
    let goes_with_noun = |word: Word| word == Word::Filler || word.multiplicity().is_some();
    rewrite(lexemes, |kept, token, next| {
        let Some(value) = word(Some(token)).and_then(Word::number) else {
            return Fate::Stays;
        };
        let is_no_member = match value {
            0 => {
                matches!(next, Some(Token::Equals | Token::Colon | Token::Number(_)))
                    || word(last(kept)).is_some_and(goes_with_noun)
            }
            _ => word(next).is_some_and(|next| {
                goes_with_noun(next) || matches!(next, Word::Root | Word::Real | Word::Different)
            }),
        };
        if takes_list && is_no_member {
            Fate::Goes
        } else {
            Fate::Becomes(number(value))
        }
    })
}

/// "no remainder", "without remainder" and "remainder none".
fn with_zero_remainder(mut lexemes: Vec<Lexeme>) -> Vec<Lexeme> {
    if let [.., first, second] = &mut lexemes[..]
        && let (Some(Word::Nothing | Word::Except), Some(Word::Remainder))
        | (Some(Word::Remainder), Some(Word::Nothing)) =
            (word(Some(&first.token)), word(Some(&second.token)))
    {
        (first.token, second.token) = (Token::Word(Word::Remainder), number(0));
    }
    lexemes
}

/// Each way to settle the words, the likeliest first.
pub(super) fn settle(lexemes: Vec<Lexeme>, shape: &Shape) -> Vec<Vec<Lexeme>> {
    if !lexemes
        .iter()
        .any(|lexeme| matches!(lexeme.token, Token::Word(_)))
    {
        return vec![lexemes];
    }
    let lexemes = without_filler(&with_numbers_spelt(&lexemes, shape));
    // Only where a root is asked for can "root 2" be a label and its value.
    let mut ways = vec![with_roots_settled(&lexemes, true)];
    if matches!(shape, Shape::List { .. } | Shape::Rounded) {
        ways.insert(0, with_roots_settled(&lexemes, false));
        ways.dedup();
    }
    ways.iter()
        .map(|way| with_zero_remainder(with_verbs_settled(way, shape)))
        .collect()
}
