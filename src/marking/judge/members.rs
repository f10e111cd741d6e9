//! Sets of numbers: roots and candidates.

use super::numbers::{TypedNumber, is_close, stands_for};
use super::{Finding, Judge, Parts, wrong};
use crate::algebra::{Root, RootValue};
use crate::locale::{Text, domain_name};
use crate::marking::{Listing, Members, Slip};
use crate::notation::{ListItem, Scalar, ToMath, value_at};
use crate::text;

/// A polynomial's value is quoted in a message only if it has fewer bits than this.
const QUOTED_BITS: usize = 100;

/// A member of the answer key, and the typed items that name it.
struct Tally<'a> {
    root: &'a Root,
    is_optional: bool,
    items: Vec<&'a ListItem>,
}

/// A typed list, with each item given to its member.
struct SortedOut<'a> {
    /// The wanted members in their order, and then those that are only optional.
    tallies: Vec<Tally<'a>>,
    /// What names no member.
    strangers: Vec<&'a Scalar>,
}

impl Tally<'_> {
    fn is_named(&self) -> bool {
        !self.items.is_empty()
    }

    /// The multiplicity that the items state, by a note or by repeats.
    fn stated(&self) -> Option<usize> {
        match self.items[..] {
            [] => None,
            [only] => only.multiplicity,
            _ => {
                let counts = self.items.iter().map(|item| item.multiplicity.unwrap_or(1));
                Some(counts.fold(0, usize::saturating_add))
            }
        }
    }

    fn is_misstated(&self) -> bool {
        let multiplicity = self.root.multiplicity;
        if multiplicity == 1 && self.items.iter().any(|item| item.is_repeated) {
            return true;
        }
        let Some(count) = self.stated() else {
            return false;
        };

        // A known root that is left out once is still there in the problem.
        let has_note = self.items.iter().any(|item| item.multiplicity.is_some());
        let may_be_short = self.is_optional && !has_note;

        let fits = count == multiplicity || (may_be_short && count + 1 == multiplicity);
        !fits
    }

    /// Whether it is a repeated root that is named once, with no count.
    fn is_unstated(&self) -> bool {
        self.root.multiplicity > 1 && self.items.len() == 1 && self.stated().is_none()
    }

    fn typed_numbers(&self) -> impl Iterator<Item = TypedNumber<'_>> {
        self.items.iter().map(|item| TypedNumber {
            scalar: &item.scalar,
            has_exact_form: self.root.value.as_exact().is_some(),
        })
    }
}

fn is_among(roots: &[Root], root: &Root) -> bool {
    roots.iter().any(|known| known.value == root.value)
}

fn sort_out<'a>(members: &'a Members, typed: &'a [ListItem]) -> SortedOut<'a> {
    let Members {
        wanted, optional, ..
    } = members;

    let only_optional = optional.iter().filter(|root| !is_among(wanted, root));
    let tally = |root| Tally {
        root,
        is_optional: is_among(optional, root),
        items: Vec::new(),
    };
    let mut tallies: Vec<_> = wanted.iter().chain(only_optional).map(tally).collect();
    let mut strangers = Vec::new();

    for item in typed {
        match named_by(&item.scalar, wanted, &tallies) {
            Some(at) => tallies[at].items.push(item),
            None => strangers.push(&item.scalar),
        }
    }

    SortedOut { tallies, strangers }
}

/// The index of the tally that `typed` goes to.
fn named_by(typed: &Scalar, wanted: &[Root], tallies: &[Tally]) -> Option<usize> {
    let is_free = |at: usize| !tallies[at].is_named();

    let exactly = named_exactly(typed, wanted, tallies);
    if exactly.is_some_and(is_free) {
        return exactly;
    }

    // Two roots may round alike, so a second equal decimal goes to the one that is still free.
    let rounded = named_by_rounding(typed, tallies);
    if rounded.is_some_and(is_free) {
        return rounded;
    }

    exactly.or(rounded)
}

fn named_exactly(typed: &Scalar, wanted: &[Root], tallies: &[Tally]) -> Option<usize> {
    if let Ok(at) = wanted.binary_search_by(|root| root.value.compare(&typed.value)) {
        return Some(at);
    }

    let mut only_optional = wanted.len()..tallies.len();
    only_optional.find(|&at| tallies[at].root.value == typed.value)
}

/// Of the roots that round to `typed`, the one that has been named least for its multiplicity.
fn named_by_rounding(typed: &Scalar, tallies: &[Tally]) -> Option<usize> {
    let rounds_so = |&at: &usize| match &tallies[at].root.value {
        RootValue::Real(real) => stands_for(typed, real),
        RootValue::Complex(_) => false,
    };

    (0..tallies.len())
        .filter(rounds_so)
        .min_by_key(|&at| tallies[at].items.len() / tallies[at].root.multiplicity)
}

pub(crate) fn missing_roots() -> Text {
    text!("wrong-missing-roots")
}

/// Says what the two numbers do make.
fn wrong_pair(typed: &[ListItem]) -> Finding {
    let numbers: Vec<_> = typed
        .iter()
        .filter_map(|item| item.scalar.number())
        .collect();
    let [first, second] = numbers[..] else {
        return wrong(text!("wrong-count", wanted = 2usize, typed = typed.len()));
    };

    wrong(text!(
        "wrong-pair",
        first,
        second,
        sum = first + second,
        product = first * second
    ))
}

impl Judge {
    pub(super) fn members(self, members: &Members, typed: &[ListItem]) -> Finding {
        let SortedOut { tallies, strangers } = sort_out(members, typed);
        let are_roots = matches!(
            members.of,
            Listing::Roots(..) | Listing::Tested(_) | Listing::Between(_)
        );
        let is_misstated = |tally: &&Tally| are_roots && tally.is_misstated();
        let required = || tallies.iter().filter(|tally| !tally.is_optional);

        let is_whole = strangers.is_empty() && required().all(Tally::is_named);

        let finding = if matches!(members.of, Listing::Pair) && !is_whole {
            wrong_pair(typed)
        } else if let Some(stranger) = strangers.first() {
            self.stranger(members, stranger)
        } else if let Some(tally) = tallies.iter().find(is_misstated) {
            self.misstated(tally)
        } else if required().all(Tally::is_named) {
            return self.complete(members, &tallies);
        } else if let Listing::Divisors(whole) = &members.of {
            wrong(text!("wrong-missing-divisors", whole))
        } else if let Listing::Values(_) = members.of {
            wrong(text!("wrong-missing-values"))
        } else if !are_roots {
            wrong(text!("wrong-missing-candidates"))
        } else if typed.is_empty() {
            wrong(text!("wrong-not-empty"))
        } else {
            wrong(missing_roots()).named(Slip::MissingRoots)
        };

        let right = required().filter(|tally| tally.is_named() && !is_misstated(tally));
        finding.earning(Parts {
            right: right.count(),
            extra: strangers.len(),
            wanted: required().count(),
        })
    }

    /// Every member is there, so only the form is left to look at.
    fn complete(self, members: &Members, tallies: &[Tally]) -> Finding {
        if members.asks_multiplicity && tallies.iter().any(Tally::is_unstated) {
            let example = 7usize.to_math().with_multiplicity(Some(2));
            return Finding::Incomplete(text!("left-multiplicity", example));
        }

        self.finished_numbers(tallies.iter().flat_map(Tally::typed_numbers))
    }

    fn misstated(self, tally: &Tally) -> Finding {
        let multiplicity = tally.root.multiplicity;
        let count = match tally.stated() {
            Some(count) if count != multiplicity => count,
            // A root that is only called repeated is taken to be called double.
            _ => 2,
        };

        let number = self.show(&tally.items[0].scalar.expr);
        let finding = wrong(text!("wrong-multiplicity", number, count));
        if count < multiplicity {
            return finding.named(Slip::LostMultiplicity);
        }
        finding
    }

    /// Says why `typed` is no member.
    fn stranger(self, members: &Members, typed: &Scalar) -> Finding {
        let mut values = members.wanted.iter().map(|root| &root.value);
        if let Some(close) = values.find(|value| is_close(typed, value)) {
            return self.rounded(typed, close);
        }

        let number = self.show(&typed.expr);
        let poly = match &members.of {
            Listing::Roots(poly, _) | Listing::Tested(poly) | Listing::Between(poly) => poly,
            Listing::Values(Some(letter)) => {
                return wrong(text!(
                    "wrong-conditions",
                    values = letter.to_math().equals(&number)
                ));
            }
            Listing::Values(None) | Listing::Pair => return wrong(text!("wrong-plain")),
            Listing::Candidates => return wrong(text!("wrong-not-candidate", number)),
            Listing::Divisors(whole) => return wrong(text!("wrong-not-divisor", number, whole)),
        };
        let Some(value) = typed.number().map(|point| poly.at(point)) else {
            return wrong(text!("wrong-not-root", number));
        };

        let says = if value.is_zero() {
            match members.of {
                Listing::Roots(_, domain) => {
                    text!("wrong-outside-domain", number, over = domain_name(domain))
                }
                Listing::Between(_) => text!("wrong-not-between", number),
                _ => text!("wrong-not-among", number),
            }
        } else if value.bits() < QUOTED_BITS {
            let value = value_at(&number).equals(&value);
            text!("wrong-not-root-value", value, number)
        } else {
            text!("wrong-not-root", number)
        };
        wrong(says)
    }
}
