//! One reading of an answer held against one key.

use super::Slip;
use super::draft::{domain_name, value_at};
use super::key::{Form, Key, Listing, Members};
use crate::algebra::{
    Domain, Factorisation, Int, Number, Piece, Poly, Rational, Real, RealSet, Root, RootValue, scheme,
};
use crate::locale::Text;
use crate::notation::form::{self, Flaw};
use crate::notation::{Answer, Entry, Expr, Formula, Math, Scalar, SetExpr, ToMath};
use crate::text;

/// A decimal stands for a root only with this many places or more.
const FEWEST_PLACES: usize = 2;

#[derive(Clone, Debug)]
pub enum Finding {
    Right,
    Unfinished(Text),
    /// With the share of the marks that its right parts earn.
    Wrong {
        says: Text,
        slip: Option<Slip>,
        share: Rational,
    },
}

fn wrong(says: Text) -> Finding {
    Finding::Wrong { says, slip: None, share: Rational::ZERO }
}

impl Finding {
    pub fn is_wrong(&self) -> bool {
        matches!(self, Self::Wrong { .. })
    }

    fn named(self, name: Slip) -> Self {
        if let Self::Wrong { says, share, .. } = self { Self::Wrong { says, slip: Some(name), share } } else { self }
    }

    /// Each part that should not be there cancels a right one, so guessing does not pay.
    fn earning(self, right: usize, extra: usize, of: usize) -> Self {
        let Self::Wrong { says, slip, .. } = self else { return self };
        Self::Wrong { says, slip, share: Rational::new(right.saturating_sub(extra).min(of.max(1) - 1), of.max(1)) }
    }
}

/// Whether `typed` is a decimal that `real` correctly rounds to, with at least `fewest` places.
fn is_rounding(typed: &Scalar, real: &Real, fewest: usize) -> bool {
    let places = typed.expr.decimal_places().filter(|&places| places >= fewest);
    places.is_some_and(|places| typed.number() == Some(&real.rounded(places).into()))
}

/// Whether `typed` is near `exact` the way a rounded or cut-off decimal is.
fn is_close(typed: &Scalar, exact: &RootValue) -> bool {
    let (RootValue::Real(real), Some(places @ 1..)) = (exact, typed.expr.decimal_places()) else { return false };
    let cut_off = |value: &Number| {
        let [low, high] = [-1, 1].map(|side| Real::Exact(value + &(Number::from(side) / Number::from(10).pow(places))));
        places >= FEWEST_PLACES && real.compare(&low).is_gt() && real.compare(&high).is_lt()
    };
    typed.value != *exact
        && (is_rounding(typed, real, 1) || real.as_exact().is_some() && typed.number().is_some_and(cut_off))
}

pub struct Judge {
    pub variable: char,
}

impl Judge {
    fn show(&self, expr: &Expr) -> Math {
        expr.math(self.variable)
    }

    pub fn flaw(&self, flaw: Flaw) -> Text {
        match flaw {
            Flaw::Reduces(part) => text!("left-reduces", part = self.show(part)),
            Flaw::RootSimplifies(part) => text!("left-root", part = self.show(part)),
            Flaw::WorkOut(part) => text!("left-work-out", part = self.show(part)),
            Flaw::MultiplyOut(part) => text!("left-multiply-out", part = self.show(part)),
            Flaw::Collect(first, second) => text!("left-collect", first = self.show(first), second = self.show(second)),
        }
    }

    /// `Right` if every expression is finished.
    fn finished<'a>(&self, exprs: impl IntoIterator<Item = &'a Expr>) -> Finding {
        exprs
            .into_iter()
            .try_for_each(form::collected)
            .map_or_else(|flaw| Finding::Unfinished(self.flaw(flaw)), |()| Finding::Right)
    }

    /// A higher root is finished as it stands, unless it hides a plainer number.
    fn finished_numbers<'a>(&self, pairs: impl IntoIterator<Item = (&'a Scalar, bool)>) -> Finding {
        self.finished(
            pairs
                .into_iter()
                .filter(|(typed, is_plain)| *is_plain || typed.number().is_some())
                .map(|(typed, _)| &typed.expr),
        )
    }

    fn rounded(&self, typed: &Scalar, exact: &RootValue) -> Finding {
        let typed = self.show(&typed.expr);
        let says = match exact.as_exact() {
            Some(_) => text!("wrong-rounded", typed),
            None => text!("wrong-too-few-places", typed),
        };
        wrong(says).named(Slip::Rounded)
    }

    /// `None` when the answer was read in another key's shape.
    pub fn judge(&self, key: &Key, answer: &Answer) -> Option<Finding> {
        let plainly = |right: bool| if right { Finding::Right } else { wrong(text!("wrong-plain")) };
        Some(match (key, answer) {
            (Key::Numbers(wanted), Answer::List(typed)) => self.numbers(wanted, typed),
            (Key::Decimal(value, _), Answer::List(typed)) => self.numbers(&[value.clone().into()], typed),
            (Key::Near(value, places), Answer::List(typed)) => {
                let error = (typed.first()?.scalar.number()? - value) * Number::from(10).pow(*places);
                plainly(error.is_real() && (&error * &error - Number::ONE).sign().is_lt())
            }
            (Key::Radical(value, _), Answer::List(typed)) => {
                match (&typed.first()?.scalar, RootValue::Real(value.clone())) {
                    (typed, value) if is_close(typed, &value) => {
                        wrong(text!("wrong-rounded", typed = self.show(&typed.expr))).named(Slip::Rounded)
                    }
                    (typed, value) => plainly(typed.value == value),
                }
            }
            (Key::Members(members), Answer::List(typed)) => self.members(members, typed),
            (Key::Poly(poly, form), Answer::Formula(typed)) => self.polynomial(poly, form, typed),
            (Key::Factors(product, domain), Answer::Formula(typed)) => self.factors(product, *domain, typed),
            (Key::Division { quotient, remainder, divisor }, Answer::Division { quotient: typed, remainder: rest }) => {
                self.division([quotient, remainder, divisor], typed, rest.as_ref())
            }
            (Key::Set(set), Answer::Set(typed)) => self.set(set, typed),
            (Key::Numeral(wanted), Answer::Numeral(typed)) => plainly(wanted.value() == typed.value()),
            (Key::Signs(wanted), Answer::Signs(typed)) => match wanted.iter().zip(typed).position(|(a, b)| a != b) {
                _ if wanted.len() != typed.len() => wrong(text!("wrong-sign-count", count = wanted.len())),
                Some(index) => wrong(text!("wrong-sign", place = index + 1)),
                None => Finding::Right,
            },
            (Key::Option { correct, .. }, Answer::Option(typed)) if correct == typed => Finding::Right,
            (Key::Option { .. }, Answer::Option(_)) => wrong(text!("wrong-option")),
            _ => return None,
        })
    }

    fn numbers(&self, wanted: &[Number], typed: &[Entry]) -> Finding {
        let pairs = || typed.iter().map(|entry| &entry.scalar).zip(wanted.iter().cloned().map(RootValue::from));
        let right =
            pairs().filter(|(typed, wanted)| typed.value == *wanted && form::collected(&typed.expr).is_ok()).count();
        let finding = match pairs().enumerate().find(|(_, (typed, wanted))| typed.value != *wanted) {
            _ if typed.len() != wanted.len() => wrong(text!("wrong-count", wanted = wanted.len(), typed = typed.len())),
            None => return self.finished_numbers(typed.iter().map(|entry| (&entry.scalar, true))),
            Some((_, (typed, wanted))) if is_close(typed, &wanted) => self.rounded(typed, &wanted),
            Some(_) if wanted.len() == 1 => wrong(text!("wrong-plain")),
            Some((index, (typed, _))) => {
                wrong(text!("wrong-at-place", place = index + 1, typed = self.show(&typed.expr)))
            }
        };
        finding.earning(right, typed.len().saturating_sub(wanted.len()), wanted.len())
    }

    fn stranger(&self, members: &Members, typed: &Scalar) -> Finding {
        if let Some(root) = members.wanted.iter().find(|root| is_close(typed, &root.value)) {
            return self.rounded(typed, &root.value);
        }
        let number = self.show(&typed.expr);
        let (Listing::Roots(poly, _) | Listing::Tested(poly)) = &members.of else {
            return wrong(text!("wrong-not-candidate", number));
        };
        wrong(match (typed.number().map(|point| poly.at(point)), &members.of) {
            (Some(value), _) if !value.is_zero() && value.bits() < 100 => {
                text!("wrong-not-root-value", value = value_at(&number).equals(&value), number)
            }
            (Some(value), Listing::Tested(_)) if value.is_zero() => text!("wrong-not-among", number),
            (Some(value), Listing::Roots(_, domain)) if value.is_zero() => {
                text!("wrong-outside-domain", number, over = domain_name(*domain))
            }
            _ => text!("wrong-not-root", number),
        })
    }

    fn members(&self, members: &Members, typed: &[Entry]) -> Finding {
        let extra =
            members.optional.iter().filter(|root| members.wanted.iter().all(|wanted| wanted.value != root.value));
        let roots: Vec<&Root> = members.wanted.iter().chain(extra).collect();
        let (mut listed, mut strangers) = (vec![Vec::<&Entry>::new(); roots.len()], Vec::new());
        for entry in typed {
            let typed = &entry.scalar;
            let exactly = members.wanted.binary_search_by(|root| root.value.compare(&typed.value)).ok();
            let exactly =
                exactly.or_else(|| (members.wanted.len()..roots.len()).find(|&at| roots[at].value == typed.value));
            let stands_for = |at: &usize| matches!(&roots[*at].value, RootValue::Real(real) if real.as_exact().is_none() && is_rounding(typed, real, FEWEST_PLACES));
            let rounded =
                || (0..roots.len()).filter(stands_for).min_by_key(|&at| listed[at].len() / roots[at].multiplicity);
            // Two roots may round alike, so a second equal decimal goes to the one that is still free.
            match exactly
                .filter(|&at| listed[at].is_empty())
                .or_else(|| rounded().filter(|&at| listed[at].is_empty()))
                .or(exactly)
                .or_else(rounded)
            {
                Some(at) => listed[at].push(entry),
                None => strangers.push(typed),
            }
        }
        let is_optional = |root: &Root| members.optional.iter().any(|optional| optional.value == root.value);
        let stated = |entries: &[&Entry]| match entries {
            [] | [Entry { multiplicity: None, .. }] => None,
            _ => Some(entries.iter().fold(0usize, |sum, entry| sum.saturating_add(entry.multiplicity.unwrap_or(1)))),
        };
        // A known root that is left out once is still there in the problem.
        let is_false = |(root, entries): &(&&Root, &Vec<&Entry>)| {
            let by_repeats = entries.iter().all(|entry| entry.multiplicity.is_none());
            let fits = |count: usize| {
                count == root.multiplicity || by_repeats && is_optional(root) && count + 1 == root.multiplicity
            };
            !matches!(members.of, Listing::Candidates) && stated(entries).is_some_and(|count| !fits(count))
        };
        let found = || roots.iter().zip(&listed);
        let required = || found().filter(|(root, _)| !is_optional(root));
        let missing = required().filter(|(_, entries)| entries.is_empty()).count();
        let finding = match (strangers.first(), found().find(is_false)) {
            (Some(typed), _) => self.stranger(members, typed),
            (None, Some((root, entries))) => {
                let finding = wrong(text!(
                    "wrong-multiplicity",
                    number = self.show(&entries[0].scalar.expr),
                    count = stated(entries).unwrap_or(1)
                ));
                if stated(entries) < Some(root.multiplicity) { finding.named(Slip::LostMultiplicity) } else { finding }
            }
            _ if missing > 0 && matches!(members.of, Listing::Candidates) => wrong(text!("wrong-missing-candidates")),
            _ if missing > 0 && typed.is_empty() => wrong(text!("wrong-not-empty")),
            _ if missing > 0 => wrong(missing_roots()).named(Slip::MissingRoots),
            _ => {
                let unstated = found()
                    .find(|(root, entries)| root.multiplicity > 1 && entries.len() == 1 && stated(entries).is_none());
                return match unstated.filter(|_| members.asks_multiplicity) {
                    Some(_) => Finding::Unfinished(text!(
                        "left-multiplicity",
                        example = 7usize.to_math().with_multiplicity(Some(2))
                    )),
                    None => self.finished_numbers(found().flat_map(|(root, entries)| {
                        entries.iter().map(|entry| (&entry.scalar, root.value.as_exact().is_some()))
                    })),
                };
            }
        };
        let right = required().filter(|pair| !pair.1.is_empty() && !is_false(pair)).count();
        finding.earning(right, strangers.len(), required().count())
    }

    fn differs(&self, wanted: &Poly, typed: &Poly) -> Text {
        match (wanted - typed).degree() {
            _ if wanted.degree() != typed.degree() => text!("wrong-degree", degree = typed.degree()),
            0 => text!("wrong-constant"),
            power => text!("wrong-coefficient", term = Math::monomial(&Number::ONE, self.variable, power)),
        }
    }

    fn polynomial(&self, wanted: &Poly, form: &Form, typed: &Formula) -> Finding {
        let Some(poly) = &typed.poly else { return wrong(not_polynomial()) };
        let (poly, wanted) = match form {
            Form::InPowersOf(point) => (scheme::shift(poly, point), wanted.clone()),
            Form::Multiple | Form::PositiveMultiple if !poly.is_zero() && !wanted.is_zero() => {
                let scale = poly.lead() / wanted.lead();
                let allowed = matches!(form, Form::Multiple) || scale.is_real() && scale.sign().is_gt();
                (poly.clone(), if allowed { wanted.scaled(&scale) } else { wanted.clone() })
            }
            _ => (poly.clone(), wanted.clone()),
        };
        let reduced =
            || form::unreduced(&typed.expr).map_or(Finding::Right, |flaw| Finding::Unfinished(self.flaw(flaw)));
        match form {
            Form::InPowersOf(point) => {
                let base = Math::poly(&Poly::linear(point), self.variable);
                match (&poly - &wanted).degree() {
                    power if poly != wanted => wrong(text!("wrong-shifted-coefficient", base, power)),
                    _ if form::is_in_powers_of(&typed.expr, &Poly::linear(point)) => reduced(),
                    _ => Finding::Unfinished(text!("left-powers", base)),
                }
            }
            _ if poly != wanted => wrong(self.differs(&wanted, &poly)),
            Form::Any => Finding::Right,
            Form::Nested => form::not_nested(&typed.expr).map_or_else(reduced, |part| {
                Finding::Unfinished(text!("left-nest", part = self.show(part), variable = self.variable))
            }),
            _ => self.finished([&typed.expr]),
        }
    }

    fn factors(&self, wanted: &Factorisation, domain: Domain, typed: &Formula) -> Finding {
        let Some(poly) = &typed.poly else { return wrong(not_polynomial()) };
        let parts = form::factors(&typed.expr);
        let values: Vec<_> =
            parts.iter().flatten().filter_map(|&(expr, count)| Some((expr, expr.poly()?, count))).collect();
        let product = wanted.product();
        let outside = values.iter().find(|(_, value, _)| !value.lowest_first().iter().all(|c| domain.holds(c)));
        let proper = || values.iter().filter(|(_, value, _)| value.degree() > 0);
        if *poly == product && outside.is_none() {
            let splits = || proper().find(|(_, value, _)| !Factorisation::is_irreducible(value, domain));
            return match (parts, self.finished(values.iter().map(|value| value.0))) {
                (Err(part), _) => Finding::Unfinished(text!("left-not-polynomial", part = self.show(part))),
                (_, _) if let Some((part, ..)) = splits() => {
                    Finding::Unfinished(text!("left-factors", part = self.show(part), over = domain_name(domain)))
                }
                (_, finding) => finding,
            };
        }
        let stranger = proper().find(|(_, value, _)| !product.div_rem(value).1.is_zero());
        let says = match (outside, stranger) {
            (_, Some((part, ..))) if proper().count() > 1 => text!("wrong-not-factor", part = self.show(part)),
            (Some((part, ..)), _) => text!("wrong-factor-outside", part = self.show(part), over = domain_name(domain)),
            _ => text!("wrong-product", product = Math::poly(poly, self.variable)),
        };
        let count_of = |factor: &Poly| {
            proper().filter(|(_, value, _)| value.monic() == factor.monic()).map(|value| value.2).sum::<usize>()
        };
        let right = wanted.factors.iter().filter(|(factor, count)| count_of(factor) == *count).count();
        let extra = proper()
            .filter(|(_, value, _)| !product.div_rem(value).1.is_zero())
            .count()
            .saturating_sub(wanted.factors.len() - right);
        wrong(says).earning(right, extra, wanted.factors.len())
    }

    fn division(&self, [quotient, remainder, divisor]: [&Poly; 3], typed: &Formula, rest: Option<&Formula>) -> Finding {
        let (Some(typed_quotient), Some(typed_remainder)) =
            (&typed.poly, rest.map_or(Some(Poly::ZERO), |rest| rest.poly.clone()))
        else {
            return wrong(text!("wrong-denominator", divisor = Math::poly(divisor, self.variable)));
        };
        match (typed_quotient == quotient, typed_remainder == *remainder) {
            (true, true) => self.finished(std::iter::once(typed).chain(rest).map(|part| &part.expr)),
            _ if (typed_quotient - quotient) * divisor + &typed_remainder == *remainder => {
                Finding::Unfinished(text!("left-divide", remainder = Math::poly(&typed_remainder, self.variable)))
            }
            (true, false) if rest.is_none() => wrong(text!("wrong-no-remainder")).earning(1, 0, 2),
            (true, false) => wrong(text!("wrong-remainder")).earning(1, 0, 2),
            (false, same) => wrong(text!("wrong-quotient", detail = self.differs(quotient, typed_quotient))).earning(
                usize::from(same && rest.is_some()),
                0,
                2,
            ),
        }
    }

    fn set(&self, wanted: &RealSet, typed: &SetExpr) -> Finding {
        let mut last_used = None;
        let set = typed.evaluate(&mut |end, real| {
            let rounded = |cut: &&Real| cut.as_exact().is_none() && is_rounding(end, cut, FEWEST_PLACES);
            let mut meant = wanted.cuts().iter().filter(|cut| *cut == real || rounded(cut));
            // Two ends may round alike, so an equal decimal after the first goes to the next of them.
            last_used = meant.clone().find(|cut| Some(*cut) != last_used).or_else(|| meant.next());
            last_used.unwrap_or(real).clone()
        });
        let ends = typed.ends();
        if set == *wanted {
            let is_plain = |end: &Scalar| {
                wanted.cuts().iter().any(|cut| cut.as_exact().is_some() && end.value == RootValue::Real(cut.clone()))
            };
            return self.finished_numbers(ends.into_iter().map(|end| (end, is_plain(end))));
        }
        let cuts = || wanted.cuts().iter().map(|cut| RootValue::Real(cut.clone()));
        let is_meant = |end: &Scalar| {
            set.cuts().iter().all(|cut| RootValue::Real(cut.clone()) != end.value) || cuts().any(|cut| cut == end.value)
        };
        let close = ends
            .iter()
            .filter(|end| !is_meant(end))
            .find_map(|end| Some((end, cuts().find(|cut| is_close(end, cut))?)));
        let difference = set.combine(wanted, |a, b| a != b);
        let finding = match (close, witness(&difference)) {
            (Some((end, cut)), _) => self.rounded(end, &cut),
            (_, Some(point)) => {
                let finding = wrong(match set.contains(&point) {
                    true => text!("wrong-set-extra", point),
                    false => text!("wrong-set-missing", point),
                });
                if set.has_same_gaps(wanted) && difference.cuts().iter().all(|cut| wanted.cuts().contains(cut)) {
                    finding.named(Slip::Endpoints)
                } else {
                    finding
                }
            }
            _ => wrong(text!("wrong-plain")),
        };
        let (typed_pieces, pieces) = (set.pieces(), wanted.pieces());
        let right = typed_pieces.iter().filter(|piece| pieces.contains(piece)).count();
        finding.earning(right, typed_pieces.len().saturating_sub(pieces.len()), pieces.len())
    }
}

pub fn missing_roots() -> Text {
    text!("wrong-missing-roots")
}

fn not_polynomial() -> Text {
    text!("wrong-not-polynomial")
}

/// A simple number in the set.
fn witness(set: &RealSet) -> Option<Real> {
    let whole = |n: Int| Real::Exact(n.into());
    Some(match set.pieces().into_iter().next()? {
        Piece::Point(point) => point.clone(),
        Piece::Interval(None, None) => whole(0.into()),
        Piece::Interval(None, Some((high, _))) => whole(high.ceil() - 1),
        Piece::Interval(Some((low, _)), None) => whole(low.ceil() + 1),
        Piece::Interval(Some((low, _)), Some((high, _))) => {
            let between = |places: usize| {
                Real::Exact(low.rounded(places + 1).midpoint(&high.rounded(places + 1)).rounded(places).into())
            };
            (0..).map(between).find(|point| low.compare(point).is_lt() && point.compare(high).is_lt())?
        }
    })
}
