//! Lists of numbers.
//!
//! ```text
//! list    = nothing | item {divider item}
//! item    = ["each"] {label} (value | ["±"] bracket list bracket) [note]
//! divider = separator | "∪" | "|" | "/" before a label | space between labelled values
//! ```
//!
//! A label is read by [`super::chain`], and a note by [`super::multiplicity`].

use super::account::{Account, Chosen};
use super::chain::{self, is_equals, is_therefore, label_arguments, label_length};
use super::double_signs::sign_choices;
use super::lexemes::Lexemes;
use super::multiplicity::take_note;
use super::nothing::says_nothing;
use super::{ListItem, Reader, implied};
use crate::algebra::Number;
use crate::algebra::budget::{self, Limit, MAX_DEPTH};
use crate::notation::syntax::parser;
use crate::notation::syntax::token::{self, Lexeme, Token, Word, outermost, span_of, unwrapped};
use crate::notation::{Cause, Read};

const COST_OF_LEXEME: usize = 50;

impl Reader {
    pub(super) fn list(&self, lexemes: &[Lexeme], account: &mut Account) -> Read<Vec<ListItem>> {
        if says_nothing(lexemes) {
            return Ok(Vec::new());
        }
        self.entries(&items(lexemes), lexemes, 0, account)
    }

    /// The values in the order of `points`, if each is labelled with its own; and otherwise as
    /// they were typed.
    pub(super) fn values_at(
        &self,
        lexemes: &[Lexeme],
        points: &[Number],
        account: &mut Account,
    ) -> Read<Vec<ListItem>> {
        let entries = self.list(lexemes, account)?;
        let sorted = self.sorted_by_label(&entries, lexemes, points);
        Ok(sorted.unwrap_or(entries))
    }

    fn sorted_by_label(
        &self,
        entries: &[ListItem],
        lexemes: &[Lexeme],
        points: &[Number],
    ) -> Option<Vec<ListItem>> {
        let items = items(lexemes);
        if items.len() != entries.len() {
            return None;
        }

        let mut labelled = Vec::new();
        for (item, entry) in items.into_iter().zip(entries) {
            let mut arguments = label_arguments(item);
            if let [point, _] = token::split(item, is_therefore)[..]
                && arguments.is_empty()
            {
                arguments.push(point);
            }
            if arguments.is_empty() {
                return None;
            }

            for argument in arguments {
                labelled.push((self.point_in(argument)?, entry));
            }
        }
        if labelled.len() != points.len() {
            return None;
        }

        let entry_for = |point: &Number| {
            let (_, entry) = labelled.iter().find(|(label, _)| label == point)?;
            Some((*entry).clone())
        };
        points.iter().map(entry_for).collect()
    }

    /// The number that a value is labelled with.
    pub(super) fn point_in(&self, lexemes: &[Lexeme]) -> Option<Number> {
        self.single(lexemes).ok()?.scalar.number().cloned()
    }

    /// The numbers of `items`, which are of a list inside `depth` others. There is at least one, unless
    /// an equation stands in their place.
    pub(super) fn entries(
        &self,
        items: &[&[Lexeme]],
        lexemes: &[Lexeme],
        depth: usize,
        account: &mut Account,
    ) -> Read<Vec<ListItem>> {
        budget::spend(COST_OF_LEXEME * lexemes.len());
        if depth > MAX_DEPTH {
            return Err(Cause::Limit(Limit::Depth).at(&span_of(lexemes)));
        }

        let mut entries = Vec::new();
        // A note that stands alone, as in "1, double", is about the item before it.
        let mut start_of_latest = 0;
        for item in items {
            // In {1 (double), 2} the note belongs to the list inside.
            let (rest, note) = if is_bracketed_list(item) {
                (item.to_vec(), None)
            } else {
                take_note(item)
            };
            if !rest.is_empty() {
                start_of_latest = entries.len();
                entries.extend(self.item(&rest, depth, account)?);
            }

            if let Some(note) = note {
                let start = if note.is_for_each { 0 } else { start_of_latest };
                for entry in &mut entries[start..] {
                    let is_contradicted = entry
                        .multiplicity
                        .zip(note.count)
                        .is_some_and(|(one, other)| one != other);
                    if is_contradicted && !note.is_for_each {
                        return Err(Cause::Unexpected.at(&span_of(item)));
                    }

                    entry.multiplicity = entry.multiplicity.or(note.count);
                    entry.is_repeated |= note.count.is_none();
                }
            }
        }

        if entries.is_empty() && !account.has_unsolved() {
            return Err(Cause::NumberWanted.at(&span_of(lexemes)));
        }
        Ok(entries)
    }

    /// The numbers of one item, whose note has been taken out.
    fn item(&self, item: &[Lexeme], depth: usize, account: &mut Account) -> Read<Vec<ListItem>> {
        let item = without_each(item);
        let Some(Chosen { exact: member, .. }) = account.value_or_equation(item)? else {
            return Ok(Vec::new());
        };

        let has_both_signs = member.token(0) == Some(&Token::PlusMinus);
        let unsigned = if has_both_signs { &member[1..] } else { member };
        if let Some(inside) = unwrapped(unsigned)
            && inside.is_list()
        {
            let entries = self.entries(&items(inside), inside, depth + 1, account)?;
            if has_both_signs {
                return self.with_negatives(entries);
            }
            return Ok(entries);
        }

        let value = match unwrapped(member) {
            Some(inside) if !inside.is_empty() => inside,
            _ => member,
        };
        let choices = sign_choices(parser::expression(value)?)?;

        // "x₁,₂ = 1" is a double root, but "x₁,₂ = ±1" is two roots.
        let named = chain::roots_named(item);
        let multiplicity = (named > 1 && choices.len() == 1).then_some(named);

        let entry = |expr| Ok(ListItem::new(self.scalar(expr)?, multiplicity));
        choices.into_iter().map(entry).collect()
    }

    /// Each entry followed by its negative, as ±{1, 2} asks.
    fn with_negatives(&self, entries: Vec<ListItem>) -> Read<Vec<ListItem>> {
        let mut both = Vec::new();
        for entry in entries {
            let negative = self.scalar(implied::with_minus(&entry.scalar.expr))?;
            let negative = ListItem::new(negative, entry.multiplicity);
            both.extend([entry, negative]);
        }
        Ok(both)
    }
}

fn is_bracketed_list(item: &[Lexeme]) -> bool {
    unwrapped(chain::right_side(item)).is_some_and(<[Lexeme]>::is_list)
}

fn without_each(item: &[Lexeme]) -> &[Lexeme] {
    match item {
        [each, rest @ ..] if each.token == Token::Word(Word::Each) && !rest.is_empty() => rest,
        _ => item,
    }
}

/// Splits at dividers, and before a label that follows a value with only a space between.
pub(super) fn items(lexemes: &[Lexeme]) -> Vec<&[Lexeme]> {
    let mut items = Vec::new();
    let mut start = 0;
    let mut label_end = 0;

    for (at, _) in outermost(lexemes) {
        // The comma in "x1,2 =" divides nothing.
        if at < label_end {
            continue;
        }

        if is_divider(lexemes, at) {
            items.push(&lexemes[start..at]);
            start = at + 1;
            continue;
        }

        let may_begin_label =
            at == start || lexemes[at].spaced || is_equals(&lexemes[at - 1].token);
        if may_begin_label && let Some(length) = label_length(&lexemes[at..]) {
            let item_has_label = label_end > start;
            let item_has_value = at > label_end && lexemes.follows_operand(at);
            if item_has_label && item_has_value {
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

fn is_divider(lexemes: &[Lexeme], at: usize) -> bool {
    match &lexemes[at].token {
        Token::Word(Word::Union) | Token::Bar => true,
        // As in "x = 1 / x = 2".
        Token::Divide => lexemes.follows_operand(at) && label_length(&lexemes[at + 1..]).is_some(),
        other => other.separates(),
    }
}
