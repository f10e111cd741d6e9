//! All the roots, over some kind of number.

use super::prelude::*;
use crate::algebra::sturm::Place;
use crate::algebra::{
    Domain, Factorisation, Power, Real, RealSet, Relation, Root, RootValue, discriminant,
};
use crate::locale::domain_name;
use crate::marking::judge::missing_roots;
use crate::marking::{Listing, Members};
use crate::problem::Fault;
use crate::problem::input::{BETWEEN, KNOWN};
use crate::problem::routes::factoring::{self, Factoring};
use crate::problem::routes::known::Known;
use crate::working::Move;

const OVER: Input = input::OVER
    .among(&["complex", "integers", "rationals", "reals", input::EITHER])
    .by_default("complex");
const MULTIPLICITY: Input = Input::new("multiplicity", InputType::Flag, || {
    text!("input-multiplicity")
})
.listed(|| text!("label-multiplicity"), input::no_or_yes);

pub(super) const SPEC: Spec = Spec {
    title: || text!("kind-roots"),
    idea: || text!("idea-roots"),
    lesson: "rational-roots",
    stage: Stage::Then,
    is_core: true,
    inputs: &[
        POLY.with_example("x^4 - x^3 - 7x^2 + x + 6"),
        OVER,
        KNOWN,
        MULTIPLICITY,
        BETWEEN.late(),
        factoring::ROUTE,
    ],
    build,
    generate: Some(generate),
};

struct Roots {
    subject: Subject,
    factors: Factorisation,
    domain: Domain,
    known: Known,
    route: Route,
    asks_multiplicity: bool,
    /// Whether an answer may list the complex roots as well as the real ones.
    takes_complex: bool,
    between: Option<RealSet>,
}

fn build(given: &mut Given) -> Built {
    let subject = given.nonzero_subject()?;
    let between = read_between(given)?;
    let takes_complex = given.word::<String>(OVER)? == input::EITHER;
    let mut domain = if takes_complex {
        Domain::Reals
    } else {
        given.word(OVER)?
    };
    if between.is_some() {
        domain = domain.min(Domain::Reals);
    }

    let known = Known::read(given, &subject)?;
    let route = given.route()?;
    let asks_multiplicity = given.flag(MULTIPLICITY)?;
    let factors = Factorisation::new(&subject.poly);

    Ok(Box::new(Roots {
        subject,
        factors,
        domain,
        known,
        route,
        asks_multiplicity,
        takes_complex,
        between,
    }))
}

/// An end is left out, unless a square or an angle bracket takes it in.
fn read_between(given: &Given) -> Result<Option<RealSet>, Fault> {
    if !given.has(BETWEEN) {
        return Ok(None);
    }

    let typed = given.typed(BETWEEN)?.trim();
    let low = if typed.starts_with(['[', '⟨', '<']) {
        Relation::AtLeast
    } else {
        Relation::Greater
    };
    let high = if typed.ends_with([']', '⟩', '>']) {
        Relation::AtMost
    } else {
        Relation::Less
    };

    let mut stretch = RealSet::constant(true);
    for (end, relation) in given.stretch(BETWEEN)?.into_iter().zip([low, high]) {
        if let Place::At(end) = end {
            let ray = RealSet::around(Real::Exact(end), |sign| relation.holds(sign));
            stretch = stretch.combine(&ray, |a, b| a && b);
        }
    }
    Ok(Some(stretch))
}

pub(super) fn lost_zero_root(variable: char) -> Text {
    text!("mistake-lost-zero-root", variable)
}

fn is_zero(root: &Root) -> bool {
    root.value.as_exact().is_some_and(Number::is_zero)
}

/// The answer with the opposite of each root, but for those that are `kept`.
fn flipped(right: &Members, kept: &[Root]) -> AnswerKey {
    let mut roots = right.wanted.clone();
    for root in &mut roots {
        if !kept.contains(root) {
            root.value = root.value.negated();
        }
    }
    right.with(roots)
}

/// The answer without the last root that has to be found. Losing 0 is a slip of its own.
fn one_short(right: &Members) -> Option<AnswerKey> {
    if right.wanted.len() < 2 {
        return None;
    }

    let has_to_be_found = |root: &Root| !is_zero(root) && !right.optional.contains(root);
    let last = right.wanted.iter().rposition(has_to_be_found)?;

    let mut roots = right.wanted.clone();
    roots.remove(last);
    Some(right.with(roots))
}

impl Roots {
    /// The roots in `domain`, or why they cannot be written.
    fn members(&self, domain: Domain) -> Result<Members, Text> {
        let poly = self.subject.poly.clone();
        let unwritable = |unsplit| text!("roots-unwritable", factor = self.subject.show(&unsplit));

        let mut wanted = self.factors.roots(domain).map_err(unwritable)?;
        let mut of = Listing::Roots(poly.clone(), domain);
        if let Some(stretch) = &self.between {
            wanted.retain(
                |root| matches!(&root.value, RootValue::Real(real) if stretch.contains(real)),
            );
            of = Listing::Between(poly);
        }

        Ok(Members {
            optional: self.optional(&wanted),
            wanted,
            asks_multiplicity: self.asks_multiplicity,
            of,
        })
    }

    /// A known root need not be listed again. But where several are known and there is no other, what is
    /// left to find is the one that is repeated.
    fn optional(&self, wanted: &[Root]) -> Vec<Root> {
        let known = &self.known.roots;
        let times_known = |root: &Root| {
            known
                .iter()
                .filter(|&number| root.value.as_exact() == Some(number))
                .count()
        };

        let mut optional = wanted.to_vec();
        optional.retain(|root| times_known(root) > 0);
        if known.len() > 1 && optional.len() == wanted.len() {
            optional.retain(|root| times_known(root) >= root.multiplicity);
        }
        optional
    }

    /// Then a beginner need not hear of complex numbers.
    fn has_only_real_roots(&self) -> bool {
        let is_real = |factor: &Power| match factor.base.degree() {
            1 => true,
            2 => discriminant(&factor.base).sign().is_gt(),
            _ => false,
        };

        self.factors.factors.iter().all(is_real)
    }

    /// The factors show the repeats, unless the polynomial was stated that way already.
    fn write_repeats(&self, working: &mut Working) {
        let product = Math::factors(&self.factors, self.subject.variable);
        if product.bare() != self.subject.statement.math().bare() {
            working.line(self.subject.name().equals(&product));
        }
        working.step(text!("roots-repeated"));
    }
}

impl Method for Roots {
    fn aim(&self) -> Aim {
        Aim::Roots(self.domain)
    }

    fn question(&self) -> Text {
        let poly = self.subject.named();
        let mut asked = if (self.domain == Domain::Complex || self.takes_complex)
            && self.has_only_real_roots()
        {
            text!("question-all-roots", poly)
        } else {
            text!("question-roots", poly, over = domain_name(self.domain))
        };
        if let Some(stretch) = &self.between {
            asked = asked.and(&text!(
                "question-between",
                stretch = Math::set(stretch, Real::to_math)
            ));
        }

        let question = self.known.after(asked);

        if self.asks_multiplicity {
            question.and(&text!("question-multiplicities"))
        } else {
            question
        }
    }

    fn solve(&self) -> Result<AnswerKey, Text> {
        self.members(self.domain).map(AnswerKey::Members)
    }

    fn also_right(&self) -> Vec<AnswerKey> {
        if !self.takes_complex || self.between.is_some() || self.has_only_real_roots() {
            return Vec::new();
        }
        Vec::from_iter(self.members(Domain::Complex).map(AnswerKey::Members))
    }

    fn mistakes(&self) -> Vec<Mistake> {
        let Ok(right) = self.members(self.domain) else {
            return Vec::new();
        };
        let variable = self.subject.variable;

        let nonzero = right.wanted.iter().filter(|root| !is_zero(root)).cloned();
        let wrong_sign = text!("mistake-root-sign", variable);
        let mut mistakes = vec![
            Slip::LostZeroRoot.gives(right.with(nonzero), lost_zero_root(variable)),
            Slip::RootSign.gives(flipped(&right, &[]), wrong_sign.clone()),
            Slip::RootSign.gives(flipped(&right, &right.optional), wrong_sign),
        ];

        if let Some(too_few) = one_short(&right) {
            mistakes.push(Slip::MissingRoots.gives(too_few, missing_roots()));
        }
        mistakes
    }

    fn work(&self, working: &mut Working, decisions: &[Decision]) {
        let factoring = Factoring {
            subject: &self.subject,
            factors: &self.factors,
            known: &self.known,
            domain: self.domain,
            is_complete: false,
            route: self.route,
        };
        factoring.work(working, decisions);

        let factors = &self.factors.factors;
        let has_repeats = factors.iter().any(|factor| factor.exponent > 1);
        if has_repeats && self.domain >= Domain::Rationals {
            working.conclude();
            self.write_repeats(working);
        } else if working.moves.iter().any(|made| {
            !matches!(
                made,
                Move::Scheme | Move::CommonFactor | Move::Formula | Move::SquareRoot
            )
        }) {
            working.conclude();
            working.step(text!("hunt-zero-product"));
        }

        if let Some(stretch) = &self.between {
            working.conclude();
            working.step(text!(
                "roots-between",
                stretch = Math::set(stretch, Real::to_math)
            ));
        }
    }
}

fn generate(dice: &mut Dice, level: Level) -> Generated {
    let poly = dice.rooted_poly(level);
    let over = level.of(["integers", "integers", "rationals", "rationals", "complex"]);

    let mut inputs = vec![(POLY, typed_poly(&poly)), (OVER, over.to_owned())];
    if level == Level::Four {
        inputs.push((MULTIPLICITY, true.to_string()));
    }
    inputs
}
