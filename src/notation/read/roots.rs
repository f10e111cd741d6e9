//! A list of roots or of candidates, in which not every item need be one.
//!
//! ```text
//! roots = [working "⇒"] (nothing | entry {divider entry})
//! entry = item | equation | name "(" sum ")" "=" sum | "Δ" "=" sum | ("p" | "q") "=" list
//! ```
//!
//! P(1) = 0 shows a root. The other entries after `item` are working, and become claims.

use super::account::Account;
use super::chain::{self, is_equals, label_arguments, last_member};
use super::claim::{Reading, Says};
use super::label::{Label, count_names, is_formula};
use super::lexemes::Lexemes;
use super::list::items;
use super::nothing::says_nothing;
use super::{Answer, ListItem, Reader};
use crate::algebra::Int;
use crate::notation::syntax::token::{Lexeme, Token, span_of};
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

/// The 2 and the 3 of "P(2) = P(3) = 0".
fn zeros_shown(item: &[Lexeme]) -> Vec<&[Lexeme]> {
    let is_zero = |value: &Lexeme| value.token.whole().is_some_and(Int::is_zero);
    if !matches!(last_member(item), Ok([value]) if is_zero(value)) {
        return Vec::new();
    }

    let mut points = label_arguments(item);
    points.retain(|point| !point.tokens().any(Token::is_name));
    points
}

/// Such as "√(Δ/4) = 3" and "−b/a = 7".
fn is_in_other_letters(item: &[Lexeme]) -> bool {
    let first = item
        .split(|lexeme| is_equals(&lexeme.token))
        .next()
        .unwrap_or_default();
    let (letters, _) = count_names(first);
    let is_root =
        letters == 1 && first.token(0) == Some(&Token::Root(2)) && first[1..].opens_and_closes();

    first.len() < item.len()
        && !item.has(&Token::Variable)
        && (letters > 1 || is_root)
        && is_formula(first)
}

fn sort<'l>(items: &[&'l [Lexeme]], may_have_divisors: bool) -> Sorted<'l> {
    let labels: Vec<_> = items.iter().map(|item| Label::of_item(item)).collect();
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

        let zeros = zeros_shown(item);
        if !zeros.is_empty() {
            sorted.zeros_shown.extend(zeros);
            sorted.working.push(item);
            continue;
        }

        let group = match (divisors_of, label) {
            (Some('p'), _) => &mut sorted.tops,
            (Some(_), _) => &mut sorted.bottoms,
            (_, Some(Label::Discriminant(_))) => &mut sorted.working,
            (_, None) if has_unknown && is_in_other_letters(item) => &mut sorted.working,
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
        Label::of_item(item).is_some_and(|label| label.name().is_some())
            && !item.has(&Token::Variable)
    };
    let is_unknown = |item: &&[Lexeme]| matches!(Label::of_item(item), Some(Label::Unknown));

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

        let mut sorted = sort(&items(lexemes), account.shape().takes_candidates());
        if self.is_thorough() {
            refuse_stray_label(&sorted.members)?;
            for item in &sorted.working {
                account.working(item)?;
            }
            self.drop_restated(&mut sorted.members, account)?;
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

    /// In "x = (7 ± 1)/2, x₁ = 4, x₂ = 3" the first item is working, and names no further roots.
    fn drop_restated(&self, members: &mut Vec<&[Lexeme]>, account: &mut Account) -> Read<()> {
        let [first, ref later @ ..] = members[..] else {
            return Ok(());
        };
        let is_labelled = |item: &&[Lexeme]| matches!(Label::of_item(item), Some(Label::Unknown));
        if !first.has(&Token::PlusMinus) || !later.first().is_some_and(is_labelled) {
            return Ok(());
        }

        let of_first = self.entries(&[first], first, 0, &mut account.branch())?;
        let of_later = self.entries(later, first, 0, &mut account.branch())?;
        let is_restated = |entry: &ListItem| {
            of_later
                .iter()
                .any(|other| other.scalar.value == entry.scalar.value)
        };

        if !of_first.is_empty() && of_first.iter().all(is_restated) {
            account.value(first)?;
            members.remove(0);
        }
        Ok(())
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
