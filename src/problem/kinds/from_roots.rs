//! The polynomial that has given roots.

use super::prelude::*;
use crate::algebra::budget::MAX_DEGREE;
use crate::algebra::{Limit, split};
use crate::problem::dice::typed;

const ROOTS: Input = Input::new("roots", InputType::Maths, || text!("input-roots"));
const LEAD: Input = Input::new("lead", InputType::Maths, || text!("input-lead")).by_default("1");

pub(super) const SPEC: Spec = Spec {
    title: || text!("kind-from-roots"),
    idea: || text!("idea-from-roots"),
    lesson: "factoring",
    stage: Stage::Then,
    is_core: false,
    inputs: &[ROOTS.with_example("2; 1 + i"), LEAD],
    build,
    generate: Some(generate),
};

struct FromRoots {
    given: Vec<Number>,
    /// Each irreducible rational factor with its roots, repeats included.
    factors: Vec<(Poly, Vec<Number>)>,
    lead: Number,
}

fn build(given: &mut Given) -> Built {
    let (roots, lead) = (given.numbers(ROOTS)?, given.number(LEAD)?);
    if lead.as_rational().is_none_or(|lead| lead.is_zero()) {
        return Err(LEAD.fault(text!("lead-not-rational")));
    }
    let (mut left, mut factors, mut degree) = (roots.clone(), Vec::new(), 0);
    while let Some(root) = left.first() {
        let conjugates = root.conjugates();
        for conjugate in &conjugates {
            left.iter()
                .position(|other| other == conjugate)
                .map(|at| left.remove(at));
        }
        degree += conjugates.len();
        if degree > MAX_DEGREE {
            return Err(ROOTS.fault(Limit::Degree.into()));
        }
        factors.push((Poly::from_roots(&conjugates), conjugates));
    }
    Ok(Box::new(FromRoots {
        given: roots,
        factors,
        lead,
    }))
}

impl FromRoots {
    fn monic(&self) -> Poly {
        self.factors
            .iter()
            .fold(Poly::constant(1), |product, factor| product * &factor.0)
    }
}

impl Method for FromRoots {
    fn question(&self) -> Text {
        text!(
            "question-from-roots",
            lead = self.lead,
            count = self.given.len(),
            roots = Math::list(&self.given)
        )
    }

    fn solve(&self) -> Result<AnswerKey, Text> {
        Ok(AnswerKey::expanded(self.monic().scaled(&self.lead)))
    }

    fn mistakes(&self) -> Vec<Mistake> {
        let key = |poly: Poly| AnswerKey::expanded(poly.monic().scaled(&self.lead));
        vec![
            Slip::LostLeading.gives(
                AnswerKey::expanded(self.monic()),
                text!("mistake-lead-unused", lead = self.lead),
            ),
            Slip::RootSign.gives(
                key(self.monic().mirrored()),
                text!("mistake-factor-sign", variable = 'x'),
            ),
            Slip::MissingConjugate.gives(
                key(Poly::from_roots(&self.given)),
                text!("mistake-missing-conjugate"),
            ),
            Slip::LostMultiplicity
                .gives(key(self.monic().square_free()), text!("mistake-root-once")),
        ]
    }

    fn work(&self, working: &mut Working, _: &[Decision]) {
        let show = |poly: &Poly| Math::poly(poly, 'x');
        let bracket = |root: &Number| show(&Poly::linear(root)).bracketed();
        let all = self
            .factors
            .iter()
            .flat_map(|factor| &factor.1)
            .fold(math![], |product, root| product.then(&bracket(root)));
        working.line(Math::call(&Symbol::Name, &'x').equals(&Math::term(&self.lead, all)));
        let says = text!("from-roots-factors");
        let added = self
            .factors
            .iter()
            .map(|factor| factor.1.len())
            .sum::<usize>()
            > self.given.len();
        working.step(if added {
            says.and(&text!("from-roots-conjugates"))
        } else {
            says
        });
        let (mut sums, mut product) = (Vec::new(), None);
        for (factor, roots) in &self.factors {
            sums.extend((roots.len() > 1).then(|| {
                (
                    roots
                        .iter()
                        .fold(math![], |product, root| product.then(&bracket(root))),
                    factor.clone(),
                )
            }));
            sums.extend(product.as_ref().map(|so_far: &Poly| {
                (
                    math![show(so_far).bracketed(), show(factor).bracketed()],
                    so_far * factor,
                )
            }));
            product = Some(product.map_or_else(|| factor.clone(), |so_far| so_far * factor));
        }
        sums.extend((!self.lead.is_one()).then(|| {
            (
                Math::term(&self.lead, show(&self.monic()).bracketed()),
                self.monic().scaled(&self.lead),
            )
        }));
        let count = sums.len();
        for (index, (sum, result)) in sums.into_iter().enumerate() {
            if index + 1 == count {
                working.conclude();
            }
            working.line(sum.clone().equals(&show(&result)));
            working.step(text!("from-roots-multiply")).ask(
                text!("ask-expand-row", sum),
                text!("hint-expand-row"),
                Wanted::Poly(result, 'x'),
            );
        }
    }
}

fn generate(dice: &mut Dice, level: Level) -> Generated {
    let mut roots = dice.distinct(level.of([2, 3, 2, 1, 2]), level.of([6, 4, 4, 4, 3]));
    if level == Level::Three {
        roots.push(roots[0].clone());
    }
    if level >= Level::Four {
        let real = dice.coin();
        roots.extend(
            split(&dice.quadratic(real))
                .pop()
                .map(|linear| -linear.coefficient(0)),
        );
    }
    let lead = if level >= Level::Three {
        dice.pick(&[1, 2, -1, 3])
    } else {
        1
    };
    vec![(ROOTS, typed(roots)), (LEAD, lead.to_string())]
}
