//! The polynomial that has given roots.

use super::prelude::*;
use crate::algebra::budget::MAX_DEGREE;
use crate::algebra::{Limit, split};
use crate::marking::PolyForm;
use crate::notation::value_at;
use crate::problem::Fault;

const ROOTS: Input = Input::new("roots", InputType::Maths, || text!("input-roots"));
const LEAD: Input = Input::new("lead", InputType::Maths, || text!("input-lead")).by_default("1");

const THROUGH: Input = Input::new("through", InputType::Maths, || text!("input-through")).late();

pub(super) const SPEC: Spec = Spec {
    title: || text!("kind-from-roots"),
    idea: || text!("idea-from-roots"),
    lesson: "factoring",
    stage: Stage::Then,
    is_core: false,
    inputs: &[ROOTS.with_example("2; 1 + i"), LEAD, THROUGH],
    build,
    generate: Some(generate),
};

struct FromRoots {
    /// The roots as they were stated, perhaps without their conjugates.
    stated: Vec<Number>,
    /// With repeats.
    factors: Vec<RationalFactor>,
    lead: Number,
    /// The point of its graph that the lead was found from.
    through: Option<(Number, Number)>,
}

/// An irreducible rational factor.
struct RationalFactor {
    poly: Poly,
    roots: Vec<Number>,
}

/// One line of the working.
struct Multiplication {
    sum: Math,
    result: Poly,
}

fn build(given: &mut Given) -> Built {
    let stated = given.numbers(ROOTS)?;
    let lead = given.number(LEAD)?;
    if lead.as_rational().is_none() || lead.is_zero() {
        return Err(LEAD.fault(text!("lead-not-rational")));
    }

    let factors = rational_factors(&stated).map_err(|limit| ROOTS.fault(limit.into()))?;

    let mut problem = FromRoots {
        stated,
        factors,
        lead,
        through: None,
    };
    if given.has(THROUGH) {
        problem.pass_through(given)?;
    }
    Ok(Box::new(problem))
}

/// Groups the roots with their conjugates, whether those were stated or not.
fn rational_factors(stated: &[Number]) -> Result<Vec<RationalFactor>, Limit> {
    let mut left = stated.to_vec();
    let mut factors = Vec::new();
    let mut degree = 0;

    while let Some(first) = left.first() {
        let roots = first.conjugates();
        for root in &roots {
            if let Some(at) = left.iter().position(|other| other == root) {
                left.remove(at);
            }
        }

        degree += roots.len();
        if degree > MAX_DEGREE {
            return Err(Limit::Degree);
        }

        let poly = Poly::from_roots(&roots);
        factors.push(RationalFactor { poly, roots });
    }

    Ok(factors)
}

fn bracket(poly: &Poly) -> Math {
    Math::poly(poly, 'x').bracketed()
}

/// (x − r)(x − s)…
fn linear_factors<'a>(roots: impl IntoIterator<Item = &'a Number>) -> Math {
    let brackets = roots.into_iter().map(|root| bracket(&Poly::linear(root)));
    brackets.fold(math![], |product, next| product.then(&next))
}

impl FromRoots {
    fn pass_through(&mut self, given: &Given) -> Result<(), Fault> {
        if given.has(LEAD) {
            return Err(THROUGH.fault(text!("through-and-lead")));
        }

        let points = given.read(THROUGH, |reader, text| reader.pairs(text))?;
        let [(at, value)] = &points[..] else {
            return Err(THROUGH.fault(text!("through-one-point")));
        };

        let monic_value = self.monic().at(at);
        if monic_value.is_zero() || value.is_zero() {
            return Err(THROUGH.fault(text!("through-on-axis")));
        }

        self.lead = value / &monic_value;
        self.through = Some((at.clone(), value.clone()));
        if self.lead.as_rational().is_none() {
            return Err(THROUGH.fault(text!("lead-not-rational")));
        }
        Ok(())
    }

    /// Writes the factors behind an unknown lead, and finds that from the point.
    fn find_lead(&self, working: &mut Working, at: &Number, value: &Number) {
        let factors = linear_factors(self.all_roots());
        working.line(value_at(&'x').equals(&math!['a', factors]));
        working.step(text!("from-roots-factors").and(&text!("through-unknown-lead")));

        let product = self.monic().at(at);
        working.line(
            value_at(at)
                .equals(&Math::term(&product, math!['a']))
                .equals(value),
        );
        let hint = text!("hint-through", at, factors);
        working.step(text!("through-put-in", at, value)).ask(
            text!("ask-through-product", at),
            hint,
            Wanted::Number(product.clone()),
        );

        working.line('a'.to_math().equals(&self.lead));
        let hint = text!(
            "hint-work-out",
            sum = math![value, Symbol::DividedBy, product.to_math().as_operand()]
        );
        working.step(text!("through-lead")).ask(
            text!("ask-through-lead"),
            hint,
            Wanted::Number(self.lead.clone()),
        );
        working.conclude();
    }

    /// The stated roots and their conjugates.
    fn all_roots(&self) -> impl Iterator<Item = &Number> {
        self.factors.iter().flat_map(|factor| &factor.roots)
    }

    fn monic(&self) -> Poly {
        let factors = self.factors.iter();
        factors.fold(Poly::constant(1), |product, factor| product * &factor.poly)
    }

    /// Conjugates are multiplied together before they join the product, and the lead comes last.
    fn multiplications(&self) -> Vec<Multiplication> {
        let mut all = Vec::new();
        let mut so_far = Poly::constant(1);

        for (index, factor) in self.factors.iter().enumerate() {
            if factor.roots.len() > 1 {
                let sum = linear_factors(&factor.roots);
                let result = factor.poly.clone();
                all.push(Multiplication { sum, result });
            }

            let product = &so_far * &factor.poly;
            if index > 0 {
                let sum = math![bracket(&so_far), bracket(&factor.poly)];
                let result = product.clone();
                all.push(Multiplication { sum, result });
            }
            so_far = product;
        }

        if !self.lead.is_one() {
            let sum = Math::term(&self.lead, bracket(&so_far));
            let result = so_far.scaled(&self.lead);
            all.push(Multiplication { sum, result });
        }

        all
    }
}

impl Method for FromRoots {
    fn aim(&self) -> Aim {
        Aim::FromRoots(self.all_roots().cloned().collect())
    }

    fn question(&self) -> Text {
        let count = self.stated.len();
        let roots = Math::list(&self.stated);
        match &self.through {
            Some((at, value)) => text!(
                "question-through",
                roots,
                value = value_at(at).equals(value)
            ),
            None => text!("question-from-roots", lead = self.lead, count, roots),
        }
    }

    fn solve(&self) -> Result<AnswerKey, Text> {
        let form = if self.through.is_some() {
            PolyForm::Any
        } else {
            PolyForm::Expanded
        };
        Ok(AnswerKey::Poly(self.monic().scaled(&self.lead), form))
    }

    fn mistakes(&self) -> Vec<Mistake> {
        let lead = &self.lead;
        let with_lead = |poly: Poly| AnswerKey::expanded(poly.monic().scaled(lead));

        let monic = self.monic();
        let opposite = with_lead(monic.mirrored());
        let only_stated = with_lead(Poly::from_roots(&self.stated));
        let each_once = with_lead(monic.square_free());
        let without_lead = AnswerKey::expanded(monic);
        let lead_unused = match &self.through {
            Some((at, value)) => text!("mistake-point-unused", value = value_at(at).equals(value)),
            None => text!("mistake-lead-unused", lead),
        };

        vec![
            Slip::LostLeading.gives(without_lead, lead_unused),
            Slip::RootSign.gives(opposite, text!("mistake-factor-sign", variable = 'x')),
            Slip::MissingConjugate.gives(only_stated, text!("mistake-missing-conjugate")),
            Slip::LostMultiplicity.gives(each_once, text!("mistake-root-once")),
        ]
    }

    fn work(&self, working: &mut Working, _: &[Decision]) {
        if let Some((at, value)) = &self.through {
            self.find_lead(working, at, value);
        }

        let factored = Math::term(&self.lead, linear_factors(self.all_roots()));
        working.line(Math::call(&Symbol::Name, &'x').equals(&factored));

        let mut says = if self.through.is_some() {
            text!("through-factored")
        } else {
            text!("from-roots-factors")
        };
        if self.all_roots().count() > self.stated.len() {
            says = says.and(&text!("from-roots-conjugates"));
        }
        let step = working.step(says);

        if self.factors.len() > 1 {
            let wanted = Wanted::Product(self.monic().scaled(&self.lead), self.factors.len());
            let hint = text!(
                "hint-root-factor",
                root = self.stated[0],
                factor = linear_factors(&self.stated[..1])
            );
            step.ask_detail(text!("ask-root-factors"), hint, wanted);
        }

        let multiplications = self.multiplications();
        let count = multiplications.len();
        for (index, Multiplication { sum, result }) in multiplications.into_iter().enumerate() {
            if index + 1 == count {
                working.conclude();
            }

            let prompt = text!("ask-expand-row", sum);
            working.line(sum.equals(&Math::poly(&result, 'x')));
            let step = working.step(text!("from-roots-multiply"));
            step.ask(prompt, text!("hint-expand-row"), Wanted::Poly(result, 'x'));
        }
    }
}

fn generate(dice: &mut Dice, level: Level) -> Generated {
    let count = level.of([2, 3, 2, 1, 2]);
    let size = level.of([6, 4, 4, 4, 3]);
    let mut roots = dice.distinct(count, size);

    if level == Level::Three {
        roots.push(roots[0].clone());
    }
    if level >= Level::Four {
        // One root of the pair is stated, and its conjugate is left to the student.
        let is_real = dice.coin();
        if let Some(linear) = split(&dice.quadratic(is_real)).pop() {
            roots.push(-linear.coefficient(0));
        }
    }

    let lead = if level >= Level::Three {
        dice.pick(&[1, 2, -1, 3])
    } else {
        1
    };

    vec![(ROOTS, typed(roots)), (LEAD, lead.to_string())]
}
