//! What may stand before an equals sign and only give a name.
//!
//! ```text
//! label   = {noun} [name {index | "′"} [order] [bracket argument bracket]]
//! noun    = "quotient" | "remainder" | "multiplicity" | "each"
//! order   = "^" "(" digits ")" | superscript
//! formula = names and numbers with operators between them, such as n(n + 1)/2 or dy/dx
//! ```

use super::chain::{LONGEST_LABEL, conclusion, is_equals};
use super::lexemes::{Lexemes, as_count};
use crate::notation::syntax::token::{self, Lexeme, Token, Word, unwrapped};

/// A longer run of letters is a word, and not a name such as gcd or a product such as 4ac.
const LONGEST_NAME: usize = 3;

#[derive(Clone, Copy, Debug)]
pub(super) enum Label<'a> {
    /// The variable, perhaps with an index: x, x₁, x′.
    Unknown,
    Discriminant(Part),
    /// Any other name, or only a noun.
    Name(Option<&'a Lexeme>),
    /// A function at some argument: P(2), P′(x), gcd(P, Q).
    Call {
        name: &'a Lexeme,
        order: usize,
        argument: &'a [Lexeme],
    },
}

/// How much of the discriminant a label names.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Part {
    /// Δ, or b² − 4ac.
    Whole,
    /// Δ/4, of the formula for an even b.
    Quarter,
    /// √Δ.
    Root,
}

impl Part {
    fn of(member: &[Lexeme]) -> Option<Self> {
        let is_name = |token: &Token| is_delta(token) || *token == Token::Letter('D');
        let is_four = |token: &Token| as_count(token) == Some(4);
        let is_product = |rest: &[&Token]| {
            let is_factor = |token: &&Token| token.is_name() || **token == Token::Times;
            (1..=4).contains(&rest.len()) && rest.iter().all(is_factor)
        };

        let tokens: Vec<_> = member.tokens().take(LONGEST_LABEL).collect();
        match tokens[..] {
            [name] if is_delta(name) => Some(Self::Whole),
            [name, Token::Divide, four] if is_name(name) && is_four(four) => Some(Self::Quarter),
            [Token::Root(2), name] | [Token::Root(2), Token::Open(_), name, Token::Close(_)]
                if is_name(name) =>
            {
                Some(Self::Root)
            }
            [
                Token::Letter('b'),
                Token::Caret,
                _,
                Token::Minus,
                four,
                ref rest @ ..,
            ]
            | [
                Token::Letter('b'),
                Token::Superscript(_),
                Token::Minus,
                four,
                ref rest @ ..,
            ] if is_four(four) && is_product(rest) => Some(Self::Whole),
            _ => None,
        }
    }
}

fn is_delta(token: &Token) -> bool {
    matches!(token, Token::Word(Word::Discriminant) | Token::Letter('Δ'))
}

impl<'a> Label<'a> {
    pub(super) fn of(member: &'a [Lexeme]) -> Option<Self> {
        if let Some(part) = Part::of(member) {
            return Some(Self::Discriminant(part));
        }

        let nouns = member.tokens().take_while(|token| is_noun(token)).count();
        let Some((name, after_name)) = member[nouns..].split_first() else {
            return Some(Self::Name(None));
        };

        if !name.token.is_name() || is_delta(&name.token) {
            return None;
        }

        let (order, rest) = take_order(without_indices(after_name));
        let argument = unwrapped(rest);
        if name.token == Token::Variable {
            // x(1) and x[1] are indices, but x(x − 1) is a product.
            let is_index = matches!(argument, Some([only]) if only.token.whole().is_some());
            return (rest.is_empty() || is_index).then_some(Self::Unknown);
        }

        if rest.is_empty() {
            return Some(Self::Name(Some(name)));
        }
        let argument = argument.filter(|inside| !inside.iter().any(is_wordy))?;
        Some(Self::Call {
            name,
            order,
            argument,
        })
    }

    pub(super) fn name(self) -> Option<&'a Lexeme> {
        match self {
            Self::Name(name) => name,
            Self::Call { name, .. } => Some(name),
            Self::Unknown | Self::Discriminant(_) => None,
        }
    }

    /// Whether it is this letter by itself.
    pub(super) fn is_letter(self, letter: char) -> bool {
        matches!(self, Self::Name(Some(name)) if name.token == Token::Letter(letter))
    }

    /// The label of an item's own chain. Where it has several, the variable is the one that counts.
    pub(super) fn of_item(item: &'a [Lexeme]) -> Option<Self> {
        let joins = |token: &Token| {
            is_equals(token) || matches!(token, Token::Approximately | Token::Compare(_))
        };
        let mut members = token::split(conclusion(item), joins);
        members.pop();

        let labels = members
            .into_iter()
            .filter(|member| !member.is_empty())
            .filter_map(Self::of);
        labels.min_by_key(|label| !matches!(label, Self::Unknown))
    }

    /// Whether it calls the problem's polynomial by one of its usual names.
    pub(super) fn calls_subject(self) -> bool {
        matches!(self, Self::Call { name, .. } if is_subject_name(name))
    }
}

fn is_noun(token: &Token) -> bool {
    matches!(
        token,
        Token::Word(Word::Quotient | Word::Remainder | Word::Multiplicity | Word::Each)
    )
}

/// Whether it is a word that no language here has.
pub(super) fn is_wordy(lexeme: &Lexeme) -> bool {
    lexeme.token == Token::UnknownWord && lexeme.span.len() > LONGEST_NAME
}

/// Passes over the indices in x₁, x1,2 and "x 1".
fn without_indices(mut rest: &[Lexeme]) -> &[Lexeme] {
    let is_index = |lexeme: &Lexeme| {
        matches!(lexeme.token, Token::Subscript(_)) || lexeme.token.whole().is_some()
    };
    let mut has_index = false;

    loop {
        rest = match rest {
            [index, after @ ..] if !has_index && is_index(index) => after,
            [joint, index, after @ ..]
                if has_index
                    && matches!(joint.token, Token::Comma | Token::Divide)
                    && is_index(index) =>
            {
                after
            }
            _ => return rest,
        };
        has_index = true;
    }
}

/// The order of a derivative, by its primes or as in P^(3)(x), and what follows it.
fn take_order(lexemes: &[Lexeme]) -> (usize, &[Lexeme]) {
    if let [caret, open, count, close, rest @ ..] = lexemes
        && caret.token == Token::Caret
        && matches!(
            (&open.token, &close.token),
            (Token::Open(_), Token::Close(_))
        )
        && let Some(order) = as_count(&count.token)
        && !rest.is_empty()
    {
        return (order, rest);
    }

    let primes = lexemes
        .tokens()
        .take_while(|token| **token == Token::Prime)
        .count();
    (primes, &lexemes[primes..])
}

/// How many names there are besides the variable, and how many in all.
pub(super) fn count_names(member: &[Lexeme]) -> (usize, usize) {
    let is_other = |token: &&Token| {
        matches!(
            token,
            Token::Letter(_) | Token::UnknownWord | Token::Word(Word::Discriminant)
        )
    };

    let others = member.tokens().filter(is_other).count();
    let variables = member
        .tokens()
        .filter(|token| **token == Token::Variable)
        .count();
    (others, others + variables)
}

/// Whether it has the look of a formula. What its letters stand for is not known, so no more can
/// be asked of it.
pub(super) fn is_formula(member: &[Lexeme]) -> bool {
    let has_operator = member.tokens().any(|token| {
        token.is_operator() || matches!(token, Token::Frac | Token::Root(_) | Token::Superscript(_))
    });

    let fits = |(at, lexeme): (usize, &Lexeme)| {
        let follows_value =
            member.follows_operand(at) || member.token_before(at).is_some_and(Token::is_name);
        match lexeme.token {
            Token::Word(word) => matches!(word, Word::Discriminant | Word::Infinity),
            Token::Compare(_) | Token::NotEqual | Token::Semicolon | Token::Comma => false,
            // A space between two values is a gap in a sentence, and no product.
            Token::Number(_) | Token::Letter(_) | Token::UnknownWord
                if lexeme.spaced && follows_value =>
            {
                false
            }
            _ => !is_wordy(lexeme),
        }
    };
    let is_whole = !member.last_token().is_some_and(Token::is_operator);
    has_operator && is_whole && member.iter().enumerate().all(fits)
}

/// Whether some name in it is called with the variable alone, as in P(x)/(x − 1).
pub(super) fn has_call_of_variable(member: &[Lexeme]) -> bool {
    member.windows(4).any(|call| matches!(Label::of(call), Some(Label::Call { argument: [only], .. }) if only.token == Token::Variable))
}

/// Whether the problem's polynomial is called in it, as in 2P(3).
pub(super) fn has_call_of_subject(member: &[Lexeme]) -> bool {
    member
        .windows(2)
        .any(|pair| is_subject_name(&pair[0]) && matches!(pair[1].token, Token::Open(_)))
}

fn is_subject_name(name: &Lexeme) -> bool {
    "pwf".chars().any(|letter| name.token.is_letter(letter))
}
