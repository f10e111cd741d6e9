//! Factoring by the shortcuts or by the table, with the places where it can go wrong.

use super::copying::copied_poly;
use super::strangers::{Strangers, flipped, is_bracket};
use super::{Run, Value, table};
use crate::algebra::{Factorisation, Number, Poly, Power, scheme};
use crate::marking::{Slip, slips};
use crate::notation::Math;
use crate::problem::routes::shortcuts::{self, terms_of};
use crate::problem::task::{Aim, Task};
use crate::text;

/// One run's factoring of one polynomial.
pub(super) struct Factoring<'r, 'a> {
    pub run: &'r mut Run<'a>,
    pub variable: char,
    /// The second way takes the table wherever there is a root and the degree is above 2.
    prefers_table: bool,
    found: Factorisation,
    strangers: Strangers<'a>,
    /// The right quotient of the last table, and its factors.
    quotient: Option<(Poly, Factorisation)>,
}

impl Factoring<'_, '_> {
    fn keep(&mut self, base: Poly, exponent: usize) {
        if base.degree() == 0 {
            self.found.constant = &self.found.constant * &base.lead().pow(exponent);
            return;
        }

        self.strangers.note(&base);
        self.run.shortfall = self.strangers.faults_to_mend();
        self.found.factors.push(Power::new(base, exponent));
    }

    /// Keeps a factor that has passed the places where it could be written wrongly.
    fn write(&mut self, right: &Poly, written: Power) {
        self.strangers.replace(right, &written.base);
        self.found.factors.push(written);
    }

    /// Whether the factors of `poly` could no longer decide if the run ends in the student's product.
    fn is_idle_to_split(&self, poly: &Poly) -> bool {
        if !matches!(self.run.typed, Some(Value::Poly(_))) || !self.run.has_made_fault() {
            return false;
        }

        let is_past_mending =
            || !self.strangers.are_all_turned() && self.strangers.is_stranger(poly);
        self.run.is_spent() || is_past_mending()
    }

    fn factor(&mut self, poly: &Poly, exponent: usize) {
        if poly.degree() < 2 || !poly.is_rational() || self.is_idle_to_split(poly) {
            return self.keep(poly.clone(), exponent);
        }

        let rest = self.take_out_common(poly, exponent);
        let shortcut = shortcuts::find(&rest, self.variable)
            .filter(|_| !self.prefers_table || rest.degree() == 2);

        match shortcut {
            Some(shortcut) => match self.faulty(&rest, &shortcut) {
                Some(factors) => {
                    for factor in factors {
                        self.factor_rightly(&factor, exponent);
                    }
                }
                None => {
                    for factor in shortcut.product.factors {
                        self.factor(&factor.base, factor.exponent * exponent);
                    }
                }
            },
            None => self.by_table(&rest, exponent),
        }
    }

    /// What follows a faulty rule is finished with no more of them, as far as the slip allows.
    fn factor_rightly(&mut self, poly: &Poly, exponent: usize) {
        if poly.degree() < 2 || self.is_idle_to_split(poly) {
            return self.keep(poly.clone(), exponent);
        }

        self.keep_all(Factorisation::new(poly), exponent);
    }

    fn keep_all(&mut self, product: Factorisation, exponent: usize) {
        self.keep(Poly::constant(product.constant), exponent);
        for factor in product.factors {
            self.keep(factor.base, factor.exponent * exponent);
        }
    }

    fn take_out_common(&mut self, poly: &Poly, exponent: usize) -> Poly {
        let power = poly.lowest_power();
        let rest = Poly::new(Poly::from(&poly.primitive()).lowest_first()[power..].to_vec());
        let number = poly.lead() / rest.lead();

        let mut forms = vec![
            (Number::ONE, 0),
            (number.clone(), 0),
            (Number::ONE, power),
            (number.clone(), power.min(1)),
        ];
        forms.retain(|form| *form != (number.clone(), power) && rest.degree() > 0);
        forms.dedup();

        let common = Math::monomial(&number, self.variable, power);
        let lost = self.run.makes_one_of(Slip::LostCommonFactor, forms, |_| {
            text!("cause-lost-common", common)
        });
        let (number, power) = lost.unwrap_or((number, power));

        self.keep(Poly::constant(number), exponent);
        if power > 0 {
            self.keep(Poly::monomial(Number::ONE, 1), power * exponent);
        }
        rest
    }

    /// The factor that the table divides by. If there is none, all of `poly` is kept.
    fn first_bracket(&mut self, poly: &Poly, exponent: usize) -> Option<Poly> {
        // Most runs go on with the quotient of the last table, whose factors are known.
        let product = match self.quotient.take() {
            Some((quotient, product)) if quotient == *poly => product,
            _ => Factorisation::new(poly),
        };

        let mut rest = product.clone();
        let Some(first) = rest
            .factors
            .first_mut()
            .filter(|first| first.base.degree() == 1 && poly.degree() > 2)
        else {
            self.keep_all(product, exponent);
            return None;
        };

        let divisor = first.base.clone();
        first.exponent -= 1;
        rest.factors.retain(|factor| factor.exponent > 0);

        let (quotient, _) = poly.div_rem(&divisor);
        self.quotient = Some((quotient, rest));
        Some(divisor)
    }

    fn by_table(&mut self, poly: &Poly, exponent: usize) {
        let Some(divisor) = &self.first_bracket(poly, exponent) else {
            return;
        };

        let mut top = poly.highest_first();
        if top.iter().any(Number::is_zero)
            && self
                .run
                .makes(Slip::MissingZero, || slips::missing_zero(&top))
        {
            top = slips::without_zeros(&top);
        }

        self.keep(divisor.clone(), exponent);
        let (quotient, _) = scheme::meaning(table::row(
            &top,
            &-divisor.monic().coefficient(0),
            &[],
            self.run,
        ));
        self.factor(&quotient.scaled(&divisor.lead().recip()), exponent);
    }

    /// The signs in the brackets, once they are all found.
    fn write_brackets(&mut self) {
        let variable = self.variable;
        let brackets = self
            .found
            .factors
            .iter()
            .filter(|factor| is_bracket(&factor.base))
            .count();

        self.run.shortfall = 0;
        let flips_all = brackets > 1
            && self
                .run
                .makes(Slip::RootSign, || text!("mistake-factor-sign", variable));

        for factor in std::mem::take(&mut self.found.factors) {
            if !is_bracket(&factor.base) {
                self.found.factors.push(factor);
                continue;
            }

            let wrong = flipped(&factor.base);
            self.run.shortfall = self.strangers.faults_besides(&factor.base);
            let says = |_: &usize| {
                text!(
                    "cause-one-root-sign",
                    bracket = Math::poly(&wrong, variable),
                    root = -wrong.monic().coefficient(0)
                )
            };

            // A repeated bracket is flipped once, or as a whole.
            let mut counts = vec![1, factor.exponent];
            counts.dedup();
            let count = if flips_all {
                factor.exponent
            } else {
                self.run
                    .makes_one_of(Slip::OneRootSign, counts, says)
                    .unwrap_or(0)
            };

            for (base, exponent) in [
                (wrong, count),
                (factor.base.clone(), factor.exponent - count),
            ] {
                if exponent > 0 {
                    self.write(&factor.base, Power::new(base, exponent));
                }
            }
        }
    }

    /// The numbers in front and the powers, which only an answer in factors shows.
    fn write_product(&mut self, lead: &Number) {
        self.run.shortfall = self.strangers.count();
        if self
            .found
            .factors
            .iter()
            .any(|factor| !factor.base.lead().is_one())
            && self
                .run
                .makes(Slip::LostLeading, || text!("mistake-lost-leading", lead))
        {
            for factor in &mut self.found.factors {
                let monic = factor.base.monic();
                self.strangers.replace(&factor.base, &monic);
                factor.base = monic;
            }

            // The sign may still be right, as in (1 + x)(1/2 − x).
            let typed_sign = match self.run.typed {
                Some(Value::Poly(typed)) if typed.lead().is_real() => typed.lead().sign(),
                _ => lead.sign(),
            };
            self.found.constant = Number::from(if typed_sign.is_lt() { -1 } else { 1 });
        }

        for Power { base, exponent } in std::mem::take(&mut self.found.factors) {
            self.run.shortfall = self.strangers.faults_besides(&base);

            let written = if base.lowest_power() == 0 {
                copied_poly(base.clone(), None, self.variable, self.run)
            } else {
                base.clone()
            };
            self.write(&base, Power::new(written, exponent));
        }
    }
}

/// The polynomial once everything is on the left side.
pub(super) fn on_one_side(task: &Task, run: &mut Run) -> Poly {
    let mut forms = terms_of(&task.right_side);
    if forms.len() > 1 {
        forms.push(task.right_side.clone());
    }

    let says = |moved: &Poly| text!("cause-moved", term = Math::poly(moved, task.variable));
    match run.makes_one_of(Slip::MovedWithoutSign, forms, says) {
        Some(moved) => &task.poly + &moved + moved,
        None => task.poly.clone(),
    }
}

/// Whether a shortcut could take the place of the table at some point.
pub(super) fn has_two_ways(task: &Task) -> bool {
    let mut rest = Poly::new(task.poly.lowest_first()[task.poly.lowest_power()..].to_vec());
    if rest.degree() <= 2 || rest.degree() > super::HIGHEST_DEGREE || !rest.is_rational() {
        return task.poly.degree() > 2;
    }
    if !task.right_side.is_zero() {
        return true;
    }

    let factors = Factorisation::new(&rest).factors;
    let linear = factors.iter().filter(|factor| factor.base.degree() == 1);
    let mut divisors = linear.flat_map(|factor| std::iter::repeat_n(&factor.base, factor.exponent));

    while rest.degree() > 2 {
        if shortcuts::find(&Poly::from(&rest.primitive()), task.variable).is_some() {
            return true;
        }
        let Some(divisor) = divisors.next() else {
            break;
        };
        (rest, _) = rest.div_rem(divisor);
    }
    false
}

pub(super) fn factors(task: &Task, way: usize, run: &mut Run) -> Option<Factorisation> {
    let poly = on_one_side(task, run);
    if poly.degree() == 0 {
        return None;
    }

    let found = Factorisation {
        constant: Number::ONE,
        factors: Vec::new(),
    };
    let mut factoring = Factoring {
        strangers: Strangers::new(run.goal()),
        run,
        variable: task.variable,
        prefers_table: way == 1,
        found,
        quotient: None,
    };
    factoring.factor(&poly, 1);
    factoring.write_brackets();
    if matches!(task.aim, Aim::Factors(_)) {
        factoring.write_product(&poly.lead());
    }

    Some(factoring.found)
}
