//! Lists of numbers.
//!
//! ```text
//! list  = nothing | item {separator item}
//! item  = {label "="} (value | ["±"] bracket list bracket) [note]
//! note  = ["each"] ("multiplicity" count | count "times" | count "x" | "double" | "(" count ")" | …)
//! ```

use super::{ListItem, Reader, is_equals, last_member};
use crate::algebra::budget::{self, Limit, MAX_DEPTH};
use crate::algebra::{Int, Number};
use crate::notation::syntax::expr::{Expr, Node, Sign};
use crate::notation::syntax::parser;
use crate::notation::syntax::token::{
    self, Bracket, Lexeme, Token, Word, outermost, span_of, unwrapped,
};
use crate::notation::{Cause, Read};

/// More double signs than this in one number would stand for too many values.
const MAX_DOUBLE_SIGNS: usize = 8;

/// A remark on multiplicity.
struct Note {
    /// `None` for "repeated".
    count: Option<usize>,
    for_each: bool,
}

/// The length of the label that `lexemes` begin with, such as "x₁ =" or "P(2) =".
fn label_length(lexemes: &[Lexeme]) -> Option<usize> {
    lexemes.first().filter(|first| first.token.is_name())?;
    let mut rest = outermost(lexemes).skip(1).take(12);
    let is_part = |at: usize, token: &Token| match token {
        Token::Subscript(_) | Token::Prime | Token::Open(_) | Token::Close(_) => true,
        Token::Number(_) | Token::Comma | Token::Divide => !lexemes[at].spaced,
        _ => false,
    };
    rest.find(|(at, token)| !is_part(*at, token))
        .filter(|(_, token)| is_equals(token) || **token == Token::Approximately)
        .map(|(at, _)| at + 1)
}

/// What is in the brackets of a label such as "P(2) =".
fn argument(item: &[Lexeme]) -> Option<&[Lexeme]> {
    unwrapped(item.get(1..label_length(item)? - 1)?).filter(|_| item[0].token != Token::Variable)
}

/// Splits at separators, and before a label that follows a value with only a space between.
fn items(lexemes: &[Lexeme]) -> Vec<&[Lexeme]> {
    let (mut items, mut start, mut label_end) = (Vec::new(), 0, 0);
    for (at, token) in outermost(lexemes) {
        if at < label_end {
            continue;
        }
        let label = label_length(&lexemes[at..])
            .filter(|_| at == start || lexemes[at].spaced || is_equals(&lexemes[at - 1].token));
        let parts_labels = *token == Token::Divide
            && at > 0
            && lexemes[at - 1].token.ends_operand()
            && label_length(&lexemes[at + 1..]).is_some();
        if token.separates()
            || matches!(token, Token::Word(Word::Union) | Token::Bar)
            || parts_labels
        {
            items.push(&lexemes[start..at]);
            start = at + 1;
        } else if let Some(length) = label {
            if label_end > start && at > label_end && lexemes[at - 1].token.ends_operand() {
                items.push(&lexemes[start..at]);
                start = at;
            }
            label_end = at + length;
        }
    }
    items.push(&lexemes[start..]);
    items.retain(|item| !item.is_empty());
    items
}

/// Takes a note on multiplicity out of an item.
fn take_note(item: &[Lexeme]) -> (Vec<Lexeme>, Option<Note>) {
    let token = |at: usize| item.get(at).map(|lexeme| &lexeme.token);
    let count = |at: usize| usize::try_from(token(at)?.whole()?).ok();
    let is_cross = |at: usize| {
        token(at).is_some_and(|t| matches!(t, Token::Variable | Token::Times) || t.is_letter('x'))
    };
    let closes = |at: usize| token(at) == Some(&Token::Close(Bracket::Round));
    let ends_value = |at: usize| at > 0 && item[at].spaced && item[at - 1].token.ends_operand();
    let found = (0..item.len()).find_map(|at| match (token(at)?, token(at + 1)) {
        (Token::Word(word), _) if let Some(count) = word.multiplicity() => {
            Some((at, at + 1, count))
        }
        (Token::Word(Word::Multiplicity), Some(Token::Equals | Token::Colon)) => {
            Some((at, at + 3, count(at + 2)?))
        }
        (Token::Word(Word::Multiplicity), _) => Some((at, at + 2, count(at + 1)?)),
        (_, Some(Token::Word(Word::Fold))) => Some((at, at + 2, count(at)?)),
        (_, Some(Token::Minus)) if token(at + 2) == Some(&Token::Word(Word::Fold)) => {
            Some((at, at + 3, count(at)?))
        }
        (Token::Open(Bracket::Round), _) if at > 0 && closes(at + 3) && is_cross(at + 2) => {
            Some((at + 1, at + 3, count(at + 1)?))
        }
        (Token::Open(Bracket::Round), _) if at > 0 && closes(at + 3) && is_cross(at + 1) => {
            Some((at + 1, at + 3, count(at + 2)?))
        }
        (Token::Open(Bracket::Round), Some(Token::Letter(_)))
            if at > 0 && token(at + 2) == Some(&Token::Equals) && closes(at + 4) =>
        {
            Some((at + 1, at + 4, count(at + 3)?))
        }
        // A spaced "(2)" or "x2" at the very end is no factor, as nobody leaves a root so.
        (Token::Open(Bracket::Round), _) if ends_value(at) && at + 3 == item.len() => {
            Some((at, at + 3, count(at + 1)?))
        }
        (Token::Variable, _) if ends_value(at) && at + 2 == item.len() => {
            Some((at, at + 2, count(at + 1)?))
        }
        _ => None,
    });
    let repeated = || {
        (0..item.len())
            .find(|&at| token(at) == Some(&Token::Word(Word::Repeated)))
            .map(|at| (at, at + 1, None))
    };
    let Some((mut start, mut end, count)) = found
        .map(|(start, end, count)| (start, end, Some(count)))
        .or_else(repeated)
    else {
        return (item.to_vec(), None);
    };
    let before = |start: usize, wanted: &Token| start > 0 && item[start - 1].token == *wanted;
    let each = Token::Word(Word::Each);
    let for_each = before(start, &each) || token(end) == Some(&each);
    (start, end) = (
        start - usize::from(before(start, &each)),
        end + usize::from(token(end) == Some(&each)),
    );
    if before(start, &Token::Open(Bracket::Round)) && closes(end) {
        (start, end) = (start - 1, end + 1);
    }
    start -= usize::from(before(start, &Token::Minus));
    let mut rest = [&item[..start], &item[end..]].concat();
    rest.retain(|lexeme| lexeme.token != Token::Word(Word::Repeated));
    (rest, Some(Note { count, for_each }))
}

/// How many roots the labels of an item name: two in "x₁ = x₂ = 1" and in "x₁,₂ = 1".
fn indices(item: &[Lexeme]) -> usize {
    let mut labels = token::split(item, is_equals);
    labels.pop();
    let count = |label: &[Lexeme]| {
        let [name, rest @ ..] = label else { return 0 };
        let indices = rest.iter().map(|lexeme| match lexeme.token {
            Token::Subscript(count) => Some(count),
            Token::Number(_) => Some(1),
            Token::Comma | Token::Divide => Some(0),
            _ => None,
        });
        indices
            .sum::<Option<usize>>()
            .filter(|_| name.token.is_name())
            .unwrap_or(0)
    };
    labels.into_iter().map(count).sum()
}

/// Every choice of the ± signs. They are independent, unless a ∓ ties them together.
pub(super) fn sign_choices(mut expr: Expr) -> Read<Vec<Expr>> {
    let (mut count, mut tied) = (0, false);
    expr.for_each_double_sign(&mut |sign| {
        (count, tied) = (count + 1, tied || *sign == Sign::MinusPlus)
    });
    if count == 0 {
        return Ok(vec![expr]);
    }
    if count > MAX_DOUBLE_SIGNS {
        return Err(Cause::Limit(Limit::Work).at(&expr.span));
    }
    let choose = |mask: usize| {
        let (mut chosen, mut bit) = (expr.clone(), 0);
        chosen.for_each_double_sign(&mut |sign| {
            *sign = if (mask >> bit & 1 == 1) == (*sign == Sign::PlusMinus) {
                Sign::Minus
            } else {
                Sign::Plus
            };
            bit += usize::from(!tied);
        });
        chosen
    };
    Ok((0..if tied { 2 } else { 1 << count }).map(choose).collect())
}

/// Whether the lexemes say "none" and nothing else of substance, as "x ∈ ∅" and "no real x" do.
pub(super) fn says_nothing(lexemes: &[Lexeme]) -> bool {
    let idle = |token: &Token| {
        matches!(
            token,
            Token::Word(_) | Token::Variable | Token::Letter(_) | Token::Comma
        ) || is_equals(token)
    };
    let member = token::split(lexemes, is_equals).pop().unwrap_or_default();
    let nothing = |lexeme: &Lexeme| lexeme.token == Token::Word(Word::Nothing);
    let member = unwrapped(member).unwrap_or(member);
    let except = |lexeme: &Lexeme| matches!(lexeme.token, Token::Word(Word::Except | Word::Union));
    let has = |word: Word| {
        lexemes
            .iter()
            .any(|lexeme| lexeme.token == Token::Word(word))
    };
    // "x ∉ ℝ" says so too, but "x ∉ ∅" says the opposite.
    has(Word::Nothing) != has(Word::NotIn)
        && lexemes
            .iter()
            .all(|lexeme| idle(&lexeme.token) && !except(lexeme))
        || member.iter().all(nothing)
            && matches!(
                lexemes.last(),
                Some(Lexeme {
                    token: Token::Close(Bracket::Curly),
                    ..
                })
            )
            && member.len() < 2
            && token::split(lexemes, Token::separates).len() == 1
}

impl Reader {
    pub(super) fn list(&self, lexemes: &[Lexeme]) -> Read<Vec<ListItem>> {
        if says_nothing(lexemes) {
            Ok(Vec::new())
        } else {
            self.entries(lexemes, 0)
        }
    }

    /// A list of roots, which may follow some working or be shown by "P(1) = 0, P(2) = 0".
    pub(super) fn members(&self, mut lexemes: &[Lexeme]) -> Read<Vec<ListItem>> {
        if let [[.., last], rest @ [_, ..]] =
            token::split(lexemes, |token| *token == Token::Word(Word::Therefore))[..]
            && last.token.separates()
        {
            lexemes = rest;
        }
        let is_zero = |item: &&[Lexeme]| matches!(last_member(item), Ok([only]) if only.token.whole().is_some_and(Int::is_zero));
        let zeros: Option<Vec<_>> = items(lexemes)
            .into_iter()
            .map(|item| argument(Some(item).filter(is_zero)?))
            .collect();
        match zeros.filter(|zeros| !zeros.is_empty()) {
            Some(zeros) => zeros.into_iter().map(|zero| self.single(zero)).collect(),
            None => self.list(lexemes),
        }
    }

    /// The values in the order of `points`, if each is labelled with its own; and otherwise as they were typed.
    pub(super) fn values_at(&self, lexemes: &[Lexeme], points: &[Number]) -> Read<Vec<ListItem>> {
        let entries = self.list(lexemes)?;
        let point_of =
            |item: &[Lexeme]| self.single(argument(item)?).ok()?.scalar.number().cloned();
        let labels: Option<Vec<_>> = items(lexemes).into_iter().map(point_of).collect();
        let sorted = labels
            .filter(|labels| labels.len() == entries.len() && labels.len() == points.len())
            .and_then(|labels| {
                points
                    .iter()
                    .map(|point| {
                        Some(entries[labels.iter().position(|label| label == point)?].clone())
                    })
                    .collect()
            });
        Ok(sorted.unwrap_or(entries))
    }

    fn entries(&self, lexemes: &[Lexeme], depth: usize) -> Read<Vec<ListItem>> {
        budget::spend(50 * lexemes.len());
        if depth > MAX_DEPTH {
            return Err(Cause::Limit(Limit::Depth).at(&span_of(lexemes)));
        }
        let (mut entries, mut last_item) = (Vec::<ListItem>::new(), 0);
        for item in items(lexemes) {
            let (rest, note) = take_note(item);
            if !rest.is_empty() {
                last_item = entries.len();
                entries.extend(self.item(&rest, depth)?);
            }
            let Some(note) = note else { continue };
            for entry in &mut entries[if note.for_each { 0 } else { last_item }..] {
                entry.multiplicity = entry.multiplicity.or(note.count);
                entry.is_repeated |= note.count.is_none();
            }
        }
        if entries.is_empty() {
            Err(Cause::NumberWanted.at(&span_of(lexemes)))
        } else {
            Ok(entries)
        }
    }

    fn item(&self, item: &[Lexeme], depth: usize) -> Read<Vec<ListItem>> {
        let item = match item {
            [
                Lexeme {
                    token: Token::Word(Word::Each),
                    ..
                },
                rest @ ..,
            ] if !rest.is_empty() => rest,
            _ => item,
        };
        let member = last_member(item)?;
        let both_signs = member
            .first()
            .is_some_and(|first| first.token == Token::PlusMinus);
        let is_list = |inside: &&[Lexeme]| outermost(inside).any(|(_, token)| token.separates());
        if let Some(inside) = unwrapped(&member[usize::from(both_signs)..]).filter(is_list) {
            let mut entries = Vec::new();
            for entry in self.entries(inside, depth + 1)? {
                let span = entry.scalar.expr.span.clone();
                let negated = both_signs.then(|| Expr {
                    node: Node::Sum(vec![(Sign::Minus, entry.scalar.expr.clone())]),
                    span,
                });
                let negated = negated.map(|expr| self.scalar(expr)).transpose()?;
                let multiplicity = entry.multiplicity;
                entries.push(entry);
                entries.extend(negated.map(|scalar| ListItem {
                    multiplicity,
                    ..scalar.into()
                }));
            }
            return Ok(entries);
        }
        let member = unwrapped(member)
            .filter(|inside| !inside.is_empty())
            .unwrap_or(member);
        let choices = sign_choices(parser::expression(member)?)?;
        let multiplicity = Some(indices(item)).filter(|&count| count > 1 && choices.len() == 1);
        choices
            .into_iter()
            .map(|expr| {
                Ok(ListItem {
                    multiplicity,
                    ..self.scalar(expr)?.into()
                })
            })
            .collect()
    }
}
