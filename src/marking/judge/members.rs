//! Sets of numbers: roots and candidates.

use super::numbers::{is_close, stands_for};
use super::{Finding, Judge, wrong};
use crate::algebra::{Root, RootValue};
use crate::locale::Text;
use crate::locale::domain_name;
use crate::marking::{Listing, Members, Slip};
use crate::notation::value_at;
use crate::notation::{ListItem, Scalar, ToMath};
use crate::text;

/// A member of the key, and the entries that name it.
struct Tally<'a> {
    root: &'a Root,
    is_optional: bool,
    entries: Vec<&'a ListItem>,
}

impl Tally<'_> {
    /// The multiplicity that the entries state, by a note or by repeats.
    fn stated(&self) -> Option<usize> {
        match self.entries[..] {
            []
            | [
                ListItem {
                    multiplicity: None, ..
                },
            ] => None,
            _ => Some(self.entries.iter().fold(0usize, |sum, entry| {
                sum.saturating_add(entry.multiplicity.unwrap_or(1))
            })),
        }
    }

    fn is_misstated(&self) -> bool {
        let multiplicity = self.root.multiplicity;
        // A known root that is left out once is still there in the problem.
        let may_be_short = self.is_optional
            && self
                .entries
                .iter()
                .all(|entry| entry.multiplicity.is_none());
        let fits =
            |count: usize| count == multiplicity || may_be_short && count + 1 == multiplicity;
        self.stated().is_some_and(|count| !fits(count))
            || multiplicity == 1 && self.entries.iter().any(|entry| entry.is_repeated)
    }
}

/// Gives each entry to its member. Those that name none are returned apart.
fn sort_out<'a>(members: &'a Members, typed: &'a [ListItem]) -> (Vec<Tally<'a>>, Vec<&'a Scalar>) {
    let is_among =
        |roots: &[Root], root: &Root| roots.iter().any(|known| known.value == root.value);
    let extra = members
        .optional
        .iter()
        .filter(|root| !is_among(&members.wanted, root));
    let tally = |root| Tally {
        root,
        is_optional: is_among(&members.optional, root),
        entries: Vec::new(),
    };
    let (mut tallies, mut strangers) = (
        members
            .wanted
            .iter()
            .chain(extra)
            .map(tally)
            .collect::<Vec<_>>(),
        Vec::new(),
    );
    for entry in typed {
        let typed = &entry.scalar;
        let exactly = members
            .wanted
            .binary_search_by(|root| root.value.compare(&typed.value))
            .ok();
        let exactly = exactly.or_else(|| {
            (members.wanted.len()..tallies.len()).find(|&at| tallies[at].root.value == typed.value)
        });
        let rounded = || {
            (0..tallies.len())
                .filter(|&at| matches!(&tallies[at].root.value, RootValue::Real(real) if stands_for(typed, real)))
                .min_by_key(|&at| tallies[at].entries.len() / tallies[at].root.multiplicity)
        };
        // Two roots may round alike, so a second equal decimal goes to the one that is still free.
        let is_free = |at: &usize| tallies[*at].entries.is_empty();
        match exactly
            .filter(is_free)
            .or_else(|| rounded().filter(is_free))
            .or(exactly)
            .or_else(rounded)
        {
            Some(at) => tallies[at].entries.push(entry),
            None => strangers.push(typed),
        }
    }
    (tallies, strangers)
}

pub(crate) fn missing_roots() -> Text {
    text!("wrong-missing-roots")
}

impl Judge {
    pub(super) fn members(&self, members: &Members, typed: &[ListItem]) -> Finding {
        let (tallies, strangers) = sort_out(members, typed);
        let are_roots = !matches!(members.of, Listing::Candidates);
        let is_misstated = |tally: &&Tally| are_roots && tally.is_misstated();
        let required = || tallies.iter().filter(|tally| !tally.is_optional);
        let finding = match (strangers.first(), tallies.iter().find(is_misstated)) {
            (Some(typed), _) => self.stranger(members, typed),
            (None, Some(tally)) => self.misstated(tally),
            _ if required().all(|tally| !tally.entries.is_empty()) => {
                return self.complete(members, &tallies);
            }
            _ if !are_roots => wrong(text!("wrong-missing-candidates")),
            _ if typed.is_empty() => wrong(text!("wrong-not-empty")),
            _ => wrong(missing_roots()).named(Slip::MissingRoots),
        };
        let right = required()
            .filter(|tally| !tally.entries.is_empty() && !is_misstated(tally))
            .count();
        finding.earning(right, strangers.len(), required().count())
    }

    /// Every member is there, so only the form is left to look at.
    fn complete(&self, members: &Members, tallies: &[Tally]) -> Finding {
        let is_unstated = |tally: &Tally| {
            tally.root.multiplicity > 1 && tally.entries.len() == 1 && tally.stated().is_none()
        };
        if members.asks_multiplicity && tallies.iter().any(is_unstated) {
            return Finding::Unfinished(text!(
                "left-multiplicity",
                example = 7usize.to_math().with_multiplicity(Some(2))
            ));
        }
        self.finished_numbers(tallies.iter().flat_map(|tally| {
            tally
                .entries
                .iter()
                .map(|entry| (&entry.scalar, tally.root.value.as_exact().is_some()))
        }))
    }

    fn misstated(&self, tally: &Tally) -> Finding {
        // A root that is only called repeated is taken to be called double.
        let count = tally
            .stated()
            .filter(|&count| count != tally.root.multiplicity)
            .unwrap_or(2);
        let finding = wrong(text!(
            "wrong-multiplicity",
            number = self.show(&tally.entries[0].scalar.expr),
            count
        ));
        if count < tally.root.multiplicity {
            finding.named(Slip::LostMultiplicity)
        } else {
            finding
        }
    }

    fn stranger(&self, members: &Members, typed: &Scalar) -> Finding {
        if let Some(root) = members
            .wanted
            .iter()
            .find(|root| is_close(typed, &root.value))
        {
            return self.rounded(typed, &root.value);
        }
        let number = self.show(&typed.expr);
        let (Listing::Roots(poly, _) | Listing::Tested(poly)) = &members.of else {
            return wrong(text!("wrong-not-candidate", number));
        };
        wrong(
            match (typed.number().map(|point| poly.at(point)), &members.of) {
                (Some(value), _) if !value.is_zero() && value.bits() < 100 => {
                    text!(
                        "wrong-not-root-value",
                        value = value_at(&number).equals(&value),
                        number
                    )
                }
                (Some(value), Listing::Tested(_)) if value.is_zero() => {
                    text!("wrong-not-among", number)
                }
                (Some(value), Listing::Roots(_, domain)) if value.is_zero() => {
                    text!("wrong-outside-domain", number, over = domain_name(*domain))
                }
                _ => text!("wrong-not-root", number),
            },
        )
    }
}
