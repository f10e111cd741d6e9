//! The words of an answer, settled by what stands beside them.
//!
//! The grammars that follow see none of this: only symbols, and the few words that they have rules
//! for. The passes run in this order, each on what the one before it left.
//!
//! ```text
//! numbers     two → 2             two roots → roots       the zero → the
//! filler      the →               plus or minus → + −     real → all, when it stands alone
//! roots       3 root 2 → 3√2      double root → double    root 2 → √2, or 2 as well
//! verbs       x is 2 → x = 2      x not 2 → x ≠ 2         not in → ∉          not → none
//! remainder   no remainder → remainder 0
//! ```

use super::Shape;
use super::chain::LONGEST_LABEL;
use super::lexemes::Lexemes;
use crate::algebra::budget;
use crate::notation::syntax::token::{Bracket, Digits, Lexeme, Token, Word};

/// What one pass is charged.
const COST_OF_LEXEME: usize = 100;

/// Each way to settle the words, the likeliest first. There are at most two.
pub(super) fn settle(lexemes: Vec<Lexeme>, shape: &Shape) -> Vec<Vec<Lexeme>> {
    if !lexemes.tokens().any(is_word) {
        return vec![lexemes];
    }

    let lexemes = with_numbers_settled(&lexemes, shape);
    let lexemes = without_filler(&lexemes, shape);

    let mut ways = vec![with_roots_settled(&lexemes, OpeningRoot::Sign)];
    // Only where a root is asked for can "root 2" be a label and its value.
    if matches!(shape, Shape::List { .. } | Shape::Rounded) {
        ways.insert(0, with_roots_settled(&lexemes, OpeningRoot::Label));
        ways.dedup();
    }

    ways.iter()
        .map(|way| with_verbs_settled(way, shape))
        .map(with_zero_remainder)
        .collect()
}

/// What becomes of one token.
enum Fate {
    Stays,
    Goes,
    Becomes(Token),
}

/// What stands beside a token while its fate is decided.
struct Neighbours<'a> {
    /// All that this pass has kept so far.
    kept: &'a [Lexeme],
    next: Option<&'a Token>,
}

impl Neighbours<'_> {
    fn previous(&self) -> Option<&Token> {
        self.kept.last_token()
    }

    fn previous_word(&self) -> Option<Word> {
        self.previous().and_then(as_word)
    }

    fn next_word(&self) -> Option<Word> {
        self.next.and_then(as_word)
    }

    /// Whether the text so far ends in a label such as "x₁" or "P(2)".
    fn follows_label(&self) -> bool {
        let mut backwards = self.kept.tokens().rev().take(LONGEST_LABEL);

        // Back over the argument, and then over any indices and primes.
        if matches!(self.previous(), Some(Token::Close(_))) {
            backwards.find(|token| matches!(token, Token::Open(_)));
        }
        let name = backwards.find(|token| !matches!(token, Token::Subscript(_) | Token::Prime));

        name.is_some_and(Token::is_name) && item_may_open_after(backwards.next())
    }
}

/// One pass, which gives each token its fate. A token that goes leaves a space behind.
fn rewrite(lexemes: &[Lexeme], fate: impl Fn(&Token, &Neighbours) -> Fate) -> Vec<Lexeme> {
    budget::spend(COST_OF_LEXEME * lexemes.len());

    let mut kept = Vec::with_capacity(lexemes.len());
    let mut follows_gap = false;
    for (at, lexeme) in lexemes.iter().enumerate() {
        let neighbours = Neighbours {
            kept: &kept,
            next: lexemes.token(at + 1),
        };
        let token = match fate(&lexeme.token, &neighbours) {
            Fate::Stays => lexeme.token.clone(),
            Fate::Becomes(token) => token,
            Fate::Goes => {
                follows_gap = true;
                continue;
            }
        };

        kept.push(Lexeme {
            token,
            span: lexeme.span.clone(),
            spaced: lexeme.spaced || follows_gap,
        });
        follows_gap = false;
    }
    kept
}

fn as_word(token: &Token) -> Option<Word> {
    match token {
        Token::Word(word) => Some(*word),
        _ => None,
    }
}

fn is_word(token: &Token) -> bool {
    matches!(token, Token::Word(_))
}

fn number(value: usize) -> Token {
    Token::Number(Digits::whole(value))
}

/// An item opens at the start, or after a separator or a word.
fn item_may_open_after(previous: Option<&Token>) -> bool {
    previous.is_none_or(|token| token.separates() || is_word(token))
}

/// Turns the numbers that are spelt out into digits.
fn with_numbers_settled(lexemes: &[Lexeme], shape: &Shape) -> Vec<Lexeme> {
    let takes_list = matches!(shape, Shape::List { .. });

    rewrite(lexemes, |token, neighbours| {
        let Some(value) = as_word(token).and_then(Word::number) else {
            return Fate::Stays;
        };

        if takes_list && names_no_member(value, neighbours) {
            return Fate::Goes;
        }
        Fate::Becomes(number(value))
    })
}

/// In a list, "two roots" and "the zero" name no member of it.
fn names_no_member(value: usize, neighbours: &Neighbours) -> bool {
    let goes_with_noun = |word: Word| word == Word::Filler || word.multiplicity().is_some();

    if value == 0 {
        let labels_value = matches!(
            neighbours.next,
            Some(Token::Equals | Token::Colon | Token::Number(_))
        );
        return labels_value || neighbours.previous_word().is_some_and(goes_with_noun);
    }

    match neighbours.next_word() {
        Some(Word::Root | Word::Real | Word::Different) => true,
        next => next.is_some_and(goes_with_noun),
    }
}

/// Drops the words that add nothing, and turns "plus" and "minus" into signs.
fn without_filler(lexemes: &[Lexeme], shape: &Shape) -> Vec<Lexeme> {
    let only_says_real = lexemes.tokens().all(|token| {
        matches!(
            token,
            Token::Variable | Token::Word(Word::Filler | Word::Real | Word::Is | Word::In)
        )
    });

    rewrite(lexemes, |token, neighbours| match token {
        Token::Word(Word::Real) if only_says_real => Fate::Becomes(Token::Word(Word::All)),
        Token::Word(Word::Plus) => Fate::Becomes(Token::Plus),
        Token::Word(Word::Minus) => Fate::Becomes(Token::Minus),
        Token::Word(Word::Filler) if opens_condition(neighbours, shape) => {
            Fate::Becomes(Token::Semicolon)
        }
        other if is_filler(other, neighbours) => Fate::Goes,
        _ => Fate::Stays,
    })
}

/// With its "when" dropped, "5 when x = 2" would be the equation 5x = 2.
fn opens_condition(neighbours: &Neighbours, shape: &Shape) -> bool {
    matches!(shape, Shape::ValuesAt(_) | Shape::Numbers(1))
        && neighbours.next == Some(&Token::Variable)
        && matches!(
            neighbours.previous(),
            Some(Token::Number(_) | Token::Close(_))
        )
}

fn is_filler(token: &Token, neighbours: &Neighbours) -> bool {
    let previous = neighbours.previous_word();
    let next = neighbours.next_word();

    match token {
        Token::Word(Word::Filler | Word::Real) => true,
        // The article in "a double root", but not the name in "a is 2".
        Token::Letter('a') => {
            neighbours.kept.is_empty() && !matches!(next, None | Some(Word::Is | Word::In))
        }
        // "plus or minus".
        Token::Word(Word::Or) => {
            neighbours.previous() == Some(&Token::Plus) && next == Some(Word::Minus)
        }
        // Articles and prepositions that are spelt like "and": "is a double root", "uguale a 9",
        // "tutti i numeri".
        Token::Word(Word::And) => {
            matches!(previous, Some(Word::Is | Word::In | Word::Not | Word::And))
        }
        Token::Imaginary => previous == Some(Word::All),
        // "is equal".
        Token::Word(Word::Is) => previous == Some(Word::Is),
        _ => false,
    }
}

/// What "root" is taken for where it opens an item, as in "root 2".
#[derive(Clone, Copy, PartialEq)]
enum OpeningRoot {
    Sign,
    Label,
}

/// Turns "root" into √, or drops it where it is the noun.
fn with_roots_settled(lexemes: &[Lexeme], opening: OpeningRoot) -> Vec<Lexeme> {
    rewrite(lexemes, |token, neighbours| match token {
        Token::Word(Word::Root) if is_root_sign(neighbours, opening) => {
            Fate::Becomes(Token::Root(2))
        }
        Token::Word(Word::Root) => Fate::Goes,
        _ => Fate::Stays,
    })
}

fn is_root_sign(neighbours: &Neighbours, opening: OpeningRoot) -> bool {
    let has_radicand = matches!(
        neighbours.next,
        Some(Token::Number(_) | Token::Open(Bracket::Round))
    );

    // "square root" has its sign already, and "double root" is the noun.
    let is_qualified = match neighbours.previous() {
        Some(Token::Root(_) | Token::Word(Word::Fold | Word::Repeated)) => true,
        Some(Token::Word(word)) => word.multiplicity().is_some(),
        _ => false,
    };
    let is_label = opening == OpeningRoot::Label && item_may_open_after(neighbours.previous());

    has_radicand && !is_qualified && !is_label
}

/// Turns "is", "not" and "different" into relations, where they are any.
fn with_verbs_settled(lexemes: &[Lexeme], shape: &Shape) -> Vec<Lexeme> {
    let takes_set = matches!(shape, Shape::Set | Shape::List { .. });
    let has_digits = lexemes
        .tokens()
        .any(|token| matches!(token, Token::Number(_)));

    rewrite(lexemes, |token, neighbours| {
        let Token::Word(word) = token else {
            return Fate::Stays;
        };
        let value_follows = neighbours.next.is_some_and(|next| !is_word(next));
        let follows_variable = neighbours.previous() == Some(&Token::Variable);

        match word {
            Word::And if takes_set && stands_for_in(neighbours) => {
                Fate::Becomes(Token::Word(Word::In))
            }
            Word::Is if value_follows && neighbours.follows_label() => Fate::Becomes(Token::Equals),
            Word::Not if neighbours.next_word() == Some(Word::In) => {
                Fate::Becomes(Token::Word(Word::NotIn))
            }
            Word::In if neighbours.previous_word() == Some(Word::NotIn) => Fate::Goes,
            Word::Not | Word::Different if follows_variable && has_digits => {
                Fate::Becomes(Token::NotEqual)
            }
            Word::Not => Fate::Becomes(Token::Word(Word::Nothing)),
            Word::Is | Word::Different => Fate::Goes,
            _ => Fate::Stays,
        }
    })
}

/// The letter e, which is Italian for "and", stands in for ∈ between the variable and a set.
fn stands_for_in(neighbours: &Neighbours) -> bool {
    let set_follows = matches!(
        neighbours.next,
        Some(
            Token::Open(_)
                | Token::Close(_)
                | Token::Compare(_)
                | Token::Letter('R')
                | Token::Word(Word::All | Word::Nothing)
        )
    );

    neighbours.previous() == Some(&Token::Variable) && neighbours.follows_label() && set_follows
}

/// Turns a final "no remainder", "without remainder" or "remainder none" into "remainder 0".
fn with_zero_remainder(mut lexemes: Vec<Lexeme>) -> Vec<Lexeme> {
    let [.., first, second] = &mut lexemes[..] else {
        return lexemes;
    };

    let denies_remainder = match as_word(&first.token) {
        Some(Word::Nothing | Word::Except) => second.token == Token::Word(Word::Remainder),
        Some(Word::Remainder) => second.token == Token::Word(Word::Nothing),
        _ => false,
    };
    if denies_remainder {
        first.token = Token::Word(Word::Remainder);
        second.token = number(0);
    }
    lexemes
}
