//! Solving an equation from its factors, with the faulty rules that lose or make up a root.

use super::factoring::factors;
use super::{Run, Value};
use crate::algebra::{Domain, Factorisation, Number, Poly, Power};
use crate::marking::Slip;
use crate::notation::{Math, ToMath};
use crate::problem::task::Task;
use crate::text;

/// `None` unless all of them can be written exactly.
fn roots_of(factor: &Poly, domain: Domain) -> Option<Vec<Number>> {
    if factor.degree() == 1 {
        return Some(Vec::from_iter(
            Some(-factor.monic().coefficient(0)).filter(|root| domain.holds(root)),
        ));
    }

    let roots = Factorisation::new(factor).roots(domain).ok()?;
    roots
        .into_iter()
        .map(|root| root.value.as_exact().cloned())
        .collect()
}

pub(super) fn roots(task: &Task, domain: Domain, way: usize, run: &mut Run) -> Option<Value> {
    let number = &task.right_side;
    let left = Factorisation::new(&(&task.poly + number));
    let is_product = number.degree() == 0 && !number.is_zero() && left.factors.len() > 1;

    let factors: Vec<_> = if is_product
        && run.makes(Slip::FactorsEqualConstant, || {
            text!("cause-factors-equal", number = number.lead())
        }) {
        left.factors
            .iter()
            .map(|factor| &factor.base - number)
            .collect()
    } else {
        factors(task, way, run)?
            .factors
            .into_iter()
            .map(|factor| factor.base)
            .collect()
    };

    let mut roots = Vec::new();
    for factor in &factors {
        roots.extend(roots_of(factor, domain)?);
    }

    // In (x − 2)² = 49 the lost square root gives the lesser root, whatever its sign.
    if let [Power { base, exponent: 2 }] = &left.factors[..]
        && base.degree() == 1
        && base.lowest_power() == 0
        && number.degree() == 0
        && roots.len() == 2
        && roots.iter().all(Number::is_real)
    {
        let square = Math::poly(base, task.variable).bracketed().power(2);
        let says = || {
            text!(
                "cause-negative-root",
                equation = square.equals(&(number.lead() / left.constant.clone()))
            )
        };
        if run.makes(Slip::NegativeRootLost, says) {
            roots.sort_by(Number::compare);
            roots.remove(0);
        }
    }

    let mut positive = roots.clone();
    positive.retain(|root| root.compare(&-root).is_gt() && roots.contains(&-root));
    positive.dedup();

    let mut forms: Vec<_> = positive.iter().map(|root| vec![root.clone()]).collect();
    if forms.len() > 1 {
        forms.push(positive);
    }

    let says = |kept: &Vec<Number>| {
        text!(
            "cause-negative-root",
            equation = task.variable.to_math().power(2).equals(&kept[0].pow(2))
        )
    };
    if let Some(kept) = run.makes_one_of(Slip::NegativeRootLost, forms, says) {
        roots.retain(|root| !kept.contains(&-root));
    }
    Some(Value::roots(roots))
}
