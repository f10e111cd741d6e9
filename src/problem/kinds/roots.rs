//! All the roots, over some kind of number.

use super::prelude::*;
use crate::algebra::{Domain, Factorisation, Power, Root, discriminant};
use crate::locale::domain_name;
use crate::marking::judge::missing_roots;
use crate::marking::{Listing, Members};
use crate::problem::input::KNOWN;
use crate::problem::routes::hunt::Hunt;

const OVER: Input = input::OVER
    .among(&["complex", "integers", "rationals", "reals"])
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
    ],
    build,
    generate: Some(generate),
};

struct Roots {
    subject: Subject,
    factors: Factorisation,
    domain: Domain,
    known: Option<Number>,
    asks_multiplicity: bool,
}

fn build(given: &mut Given) -> Built {
    let subject = given.nonzero_subject()?;
    let domain = given.word(OVER)?;
    let known = given.known_root(&subject.poly)?;
    let asks_multiplicity = given.flag(MULTIPLICITY)?;
    let factors = Factorisation::new(&subject.poly);

    Ok(Box::new(Roots {
        subject,
        factors,
        domain,
        known,
        asks_multiplicity,
    }))
}

/// Adds a known root to a question.
pub(super) fn with_known(question: Text, known: Option<&Number>) -> Text {
    match known {
        Some(known) => question.and(&text!("question-known", known)),
        None => question,
    }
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
    /// The roots, or why they cannot be written. A known root need not be listed again.
    fn members(&self) -> Result<Members, Text> {
        let poly = &self.subject.poly;
        let unwritable = |unsplit| text!("roots-unwritable", factor = self.subject.show(&unsplit));
        let wanted = self.factors.roots(self.domain).map_err(unwritable)?;

        let mut optional = Vec::new();
        if let Some(known) = &self.known
            && self.domain.holds(known)
        {
            optional.push(Root {
                value: known.clone().into(),
                multiplicity: poly.multiplicity(known),
            });
        }

        Ok(Members {
            wanted,
            optional,
            asks_multiplicity: self.asks_multiplicity,
            of: Listing::Roots(poly.clone(), self.domain),
        })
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
    fn question(&self) -> Text {
        let poly = self.subject.named();
        let asked = if self.domain == Domain::Complex && self.has_only_real_roots() {
            text!("question-all-roots", poly)
        } else {
            text!("question-roots", poly, over = domain_name(self.domain))
        };
        let question = with_known(asked, self.known.as_ref());

        if self.asks_multiplicity {
            question.and(&text!("question-multiplicities"))
        } else {
            question
        }
    }

    fn solve(&self) -> Result<AnswerKey, Text> {
        self.members().map(AnswerKey::Members)
    }

    fn mistakes(&self) -> Vec<Mistake> {
        let Ok(right) = self.members() else {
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
        let hunt = Hunt {
            subject: &self.subject,
            factors: &self.factors,
            known: self.known.as_ref(),
            domain: self.domain,
            factoring: false,
        };
        hunt.work(working, decisions);

        let factors = &self.factors.factors;
        let has_repeats = factors.iter().any(|factor| factor.exponent > 1);
        if has_repeats && self.domain >= Domain::Rationals {
            working.conclude();
            self.write_repeats(working);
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
