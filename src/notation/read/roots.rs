//! A list of roots or of candidates, in which not every item need be one.
//!
//! ```text
//! roots = [working "⇒"] (nothing | entry {divider entry})
//! entry = item | equation | name "(" sum ")" "=" sum | "Δ" "=" sum | ("p" | "q") "=" list
//! ```
//!
//! P(1) = 0 shows a root. The other entries after `item` are working, and become claims.

use super::account::Account;
use super::chain::{self, is_equals, label_argument, last_member};
use super::claim::{Reading, Says};
use super::label::Label;
use super::lexemes::Lexemes;
use super::list::items;
use super::nothing::says_nothing;
use super::{Answer, ListItem, Reader};
use crate::algebra::Int;
use crate::notation::syntax::token::{self, Lexeme, Token, Word, span_of};
use crate::notation::{Cause, Read, ToMath};

/// The items of a list, by what each one is.
#[derive(Default)]
struct Sorted<'l> {
    members: Vec<&'l [Lexeme]>,
    /// The 1 of P(1) = 0.
    zeros_shown: Vec<&'l [Lexeme]>,
    working: Vec<&'l [Lexeme]>,
    /// The p and the q of the candidates p/q.
    tops: Vec<&'l [Lexeme]>,
    bottoms: Vec<&'l [Lexeme]>,
}

/// The label of an item's own chain. Where it has several, the variable is the one that counts.
fn label_of(item: &[Lexeme]) -> Option<Label<'_>> {
    let joins = |token: &Token| {
        is_equals(token) || matches!(token, Token::Approximately | Token::Compare(_))
    };
    let mut members = token::split(chain::conclusion(item), joins);
    members.pop();

    let labels = members
        .into_iter()
        .filter(|member| !member.is_empty())
        .filter_map(Label::of);
    labels.min_by_key(|label| !matches!(label, Label::Unknown))
}

/// The 2 of "P(2) = 0".
fn zero_shown(item: &[Lexeme]) -> Option<&[Lexeme]> {
    let [value] = last_member(item).ok()? else {
        return None;
    };
    let point = label_argument(item)?;

    let is_number = !point.tokens().any(Token::is_name);
    (is_number && value.token.whole().is_some_and(Int::is_zero)).then_some(point)
}

fn is_root_of_discriminant(item: &[Lexeme]) -> bool {
    let mut radicand = item
        .tokens()
        .skip(1)
        .filter(|token| !matches!(token, Token::Open(_)));
    item.token(0) == Some(&Token::Root(2))
        && matches!(
            radicand.next(),
            Some(Token::Letter('Δ' | 'D') | Token::Word(Word::Discriminant))
        )
}

fn sort<'l>(items: &[&'l [Lexeme]], may_have_divisors: bool) -> Sorted<'l> {
    let labels: Vec<_> = items.iter().map(|item| label_of(item)).collect();
    let has_letter = |letter| labels.iter().flatten().any(|label| label.is_letter(letter));
    let has_divisors = may_have_divisors && has_letter('p') && has_letter('q');
    let has_unknown = labels
        .iter()
        .any(|label| matches!(label, Some(Label::Unknown)));

    let mut sorted = Sorted::default();
    // The label p or q, which holds for the items after it until one has a label of its own.
    let mut divisors_of = None;
    for (&item, label) in items.iter().zip(&labels) {
        if has_divisors && item.tokens().any(is_equals) {
            divisors_of = ['p', 'q']
                .into_iter()
                .find(|&letter| label.is_some_and(|label| label.is_letter(letter)));
        }

        if let Some(point) = zero_shown(item) {
            sorted.zeros_shown.push(point);
            sorted.working.push(item);
            continue;
        }

        let group = match (divisors_of, label) {
            (Some('p'), _) => &mut sorted.tops,
            (Some(_), _) => &mut sorted.bottoms,
            (_, Some(Label::Discriminant)) => &mut sorted.working,
            _ if is_root_of_discriminant(item) => &mut sorted.working,
            (_, Some(label)) if label.is_letter('D') && has_unknown => &mut sorted.working,
            (_, Some(label))
                if label.calls_subject() && (has_unknown || !item.has(&Token::Variable)) =>
            {
                &mut sorted.working
            }
            _ => &mut sorted.members,
        };
        group.push(item);
    }
    sorted
}

/// A name of its own may head a list, or every item may have one. But the y of "x = 1, y = 2" may
/// be no root at all.
fn refuse_stray_label(members: &[&[Lexeme]]) -> Read<()> {
    let is_named = |item: &&[Lexeme]| {
        label_of(item).is_some_and(|label| label.name().is_some()) && !item.has(&Token::Variable)
    };
    let is_unknown = |item: &&[Lexeme]| matches!(label_of(item), Some(Label::Unknown));

    let is_headed = members.first().is_some_and(is_named);
    if let Some(stray) = members.iter().copied().find(is_named)
        && (!is_headed || members.iter().any(is_unknown))
    {
        return Err(Cause::StrayLabel.at(&span_of(stray)));
    }
    Ok(())
}

impl Reader {
    /// In "x = 0 or x² = 4, so x = ±2" the working may be the whole of what comes before the "so",
    /// or only its last item.
    pub(super) fn roots(&self, lexemes: &[Lexeme], account: &mut Account) -> Read<Vec<Reading>> {
        if chain::conclusion(lexemes).len() == lexemes.len() {
            return Ok(vec![self.roots_reading(lexemes, account)?]);
        }

        let by_items = self.roots_reading(lexemes, &mut account.branch());
        let after_working = account
            .conclusion(lexemes)
            .and_then(|conclusion| self.roots_reading(conclusion, account));

        match (after_working, by_items) {
            (Err(error), Err(_)) => Err(error),
            (first, second) => Ok(first.into_iter().chain(second).collect()),
        }
    }

    fn roots_reading(&self, lexemes: &[Lexeme], account: &mut Account) -> Read<Reading> {
        if says_nothing(lexemes) {
            return Ok(account.reading(Answer::List(Vec::new())));
        }

        let sorted = sort(&items(lexemes), account.shape().takes_candidates());
        if self.is_thorough() {
            refuse_stray_label(&sorted.members)?;
            for item in &sorted.working {
                account.working(item)?;
            }
        }
        if !sorted.tops.is_empty() {
            self.divisors(&sorted, lexemes, account)?;
        }

        let mut entries = Vec::new();
        if !sorted.members.is_empty() || sorted.zeros_shown.is_empty() {
            entries = self.entries(&sorted.members, lexemes, 0, account)?;
        }

        for point in sorted.zeros_shown {
            let zero = self.single(point)?;
            if !entries
                .iter()
                .any(|entry: &ListItem| entry.scalar.value == zero.scalar.value)
            {
                entries.push(zero);
            }
        }
        Ok(account.reading(Answer::List(entries)))
    }

    /// The lists of p and of q, which are working and not yet the candidates.
    fn divisors(&self, sorted: &Sorted, lexemes: &[Lexeme], account: &mut Account) -> Read<()> {
        if sorted.members.is_empty() {
            return Err(Cause::CandidatesUnworked.at(&span_of(lexemes)));
        }

        for (letter, items) in [('p', &sorted.tops), ('q', &sorted.bottoms)] {
            for entry in self.entries(items, lexemes, 0, account)? {
                let Some(number) = entry.scalar.number().cloned() else {
                    return Err(Cause::Undecidable.at(&entry.scalar.expr.span));
                };

                let shown = letter.to_math().equals(&number);
                let says = if letter == 'p' {
                    Says::DividesConstant(number)
                } else {
                    Says::DividesLead(number)
                };
                account.claim(shown, says);
            }
        }
        Ok(())
    }
}
