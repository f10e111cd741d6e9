//! How many positive and negative roots there may be.
//!
//! ```text
//! counts  = numbers side numbers side | side numbers side numbers | numbers ";" numbers
//! numbers = number {("or" | "," | "/") number}
//! side    = "positive" | "negative"
//! ```

use std::collections::BTreeSet;

use super::{Cue, Passage, Reader, Role};
use crate::notation::{Cause, Math, Read, Spoken, Symbol, math};

/// A side is empty if nothing is said of it.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Counts {
    pub positive: BTreeSet<usize>,
    pub negative: BTreeSet<usize>,
}

#[derive(Clone, Copy, PartialEq)]
enum Item {
    Count(usize),
    Positive,
    Negative,
    Semicolon,
}

impl Counts {
    /// The most on each side, or fewer by an even number.
    pub(crate) fn by_descartes(positive: usize, negative: usize) -> Self {
        let possible = |most: usize| (most % 2..=most).step_by(2).collect();
        Self {
            positive: possible(positive),
            negative: possible(negative),
        }
    }

    pub(crate) fn math(&self) -> Math {
        let sides = [
            (Spoken::Positive, &self.positive),
            (Spoken::Negative, &self.negative),
        ];
        let stated = sides.into_iter().filter(|(_, counts)| !counts.is_empty());

        Math::list(
            stated
                .map(|(side, counts)| math![Symbol::Word(side), Math::either(counts.iter().rev())]),
        )
    }

    fn side(&mut self, side: Item) -> &mut BTreeSet<usize> {
        if side == Item::Positive {
            &mut self.positive
        } else {
            &mut self.negative
        }
    }
}

/// The counts and signs in a stretch of maths.
fn items_in_maths(passage: &Passage) -> Read<Vec<Item>> {
    let spaced = passage.text.replace('+', " + ").replace(['-', '−'], " - ");
    let words =
        spaced.split(|character: char| character.is_whitespace() || ",/():={}".contains(character));

    let item = |word: &str| match word {
        "+" => Ok(Item::Positive),
        "-" => Ok(Item::Negative),
        _ => word
            .parse()
            .map(Item::Count)
            .map_err(|_| Cause::Unexpected.at(&passage.span)),
    };
    words.filter(|word| !word.is_empty()).map(item).collect()
}

fn items_in(passage: &Passage) -> Read<Vec<Item>> {
    use Cue::{And, Candidates, Filler, Is, Or, Polynomial, Reals, Root, Solve};

    Ok(match passage.role {
        Role::Maths => return items_in_maths(passage),
        Role::Comma if passage.text == ";" => vec![Item::Semicolon],
        Role::Cue(Cue::Positive) => vec![Item::Positive],
        Role::Cue(Cue::Negative) => vec![Item::Negative],
        Role::Cue(Cue::No | Cue::Not) => vec![Item::Count(0)],
        Role::Cue(cue) if let Some(count) = cue.number() => vec![Item::Count(count)],
        Role::Comma
        | Role::Stop
        | Role::Cue(And | Candidates | Filler | Is | Or | Polynomial | Reals | Root | Solve) => {
            Vec::new()
        }
        Role::Cue(_) | Role::UnknownWord => return Err(Cause::UnknownWord.at(&passage.span)),
    })
}

impl Reader {
    pub(super) fn counts(&self, text: &str) -> Read<Counts> {
        let mut items = Vec::new();
        let mut is_after_side = false;
        let passages = self.passages(text);
        for (index, passage) in passages.iter().enumerate() {
            let next = passages.get(index + 1);

            // An article there may be meant as "one", and must not be dropped.
            if let Some(next) = next
                && passage.cue() == Some(Cue::Or)
                && next.cue() == Some(Cue::Filler)
            {
                return Err(Cause::UnknownWord.at(&next.span));
            }

            // In "1 negative zero" it is a root, and in "negative: zero" a count.
            let is_noun = passage.cue() == Some(Cue::Zero)
                && is_after_side
                && next.and_then(Passage::cue) != Some(Cue::Or)
                && matches!(items[..], [Item::Count(_), ..]);
            if !is_noun {
                items.extend(items_in(passage)?);
            }
            is_after_side = matches!(
                passage.cue(),
                Some(Cue::Positive | Cue::Negative | Cue::Reals)
            );
        }

        let is_side = |item: &Item| matches!(item, Item::Positive | Item::Negative);
        if !items.iter().any(is_side) {
            items = with_sides(&items).ok_or_else(|| Cause::SideWanted.at_all_of(text))?;
        }

        // Sides that follow their counts lead them when they are read from the end.
        items.retain(|item| *item != Item::Semicolon);
        if !items.first().is_some_and(is_side) {
            items.reverse();
        }
        by_sides(&items).ok_or_else(|| Cause::SideWanted.at_all_of(text))
    }
}

/// Two bare lists are the positive and the negative roots, in that order.
fn with_sides(items: &[Item]) -> Option<Vec<Item>> {
    let lists: Vec<_> = items.split(|item| *item == Item::Semicolon).collect();
    let [positive, negative] = lists[..] else {
        return None;
    };

    Some([&[Item::Positive], positive, &[Item::Negative], negative].concat())
}

/// Each side must have counts after it. It comes again where the cases are listed one by one.
fn by_sides(items: &[Item]) -> Option<Counts> {
    let mut counts = Counts::default();

    for list in items.chunk_by(|_, next| matches!(next, Item::Count(_))) {
        let (&side, numbers) = list.split_first()?;
        if matches!(side, Item::Count(_)) || numbers.is_empty() {
            return None;
        }

        for number in numbers {
            if let Item::Count(count) = number {
                counts.side(side).insert(*count);
            }
        }
    }
    Some(counts)
}
