//! Factoring and solving, by the shortcuts or by the table, with the faulty rules of each.

use super::copying::copied_poly;
use super::strangers::{Strangers, flipped, is_bracket};
use super::{Run, Value, table};
use crate::algebra::{Domain, Factorisation, Number, Poly, Power, Rational, integer, scheme};
use crate::marking::{Slip, slips};
use crate::notation::{Math, ToMath};
use crate::problem::routes::shortcuts::{self, Shortcut, root_of_term, terms_of};
use crate::problem::task::{Aim, Task};
use crate::text;
use crate::working::Move;

/// A number with more divisors has too many wrong pairs to try.
const MOST_DIVISORS: usize = 16;

/// A wrong pair with the right sum has no number larger than this.
const LARGEST_IN_PAIR: i64 = 12;

/// One run's factoring of one polynomial.
struct Factoring<'r, 'a> {
    run: &'r mut Run<'a>,
    variable: char,
    /// The second way takes the table wherever there is a root and the degree is above 2.
    prefers_table: bool,
    found: Factorisation,
    strangers: Strangers<'a>,
    /// The right quotient of the last table, and its factors.
    quotient: Option<(Poly, Factorisation)>,
}

/// px + q.
fn linear(lead: &Number, constant: &Number) -> Poly {
    Poly::new(vec![constant.clone(), lead.clone()])
}

/// Each way to write a whole number as a product of two, the first of them positive.
fn factor_pairs(number: &Number) -> Vec<[Number; 2]> {
    let divisors = number
        .as_integer()
        .and_then(|whole| integer::divisors(whole, MOST_DIVISORS));
    let firsts = divisors
        .unwrap_or_default()
        .into_iter()
        .map(|divisor| Number::from(Rational::whole(divisor)));

    firsts
        .map(|first| [first.clone(), number / &first])
        .collect()
}

/// The brackets that give a quadratic's first and last terms, and another middle one.
fn with_right_ends(poly: &Poly) -> Vec<[Poly; 2]> {
    let mut middles = vec![poly.coefficient(1), -poly.coefficient(1)];
    let mut pairs = Vec::new();

    for [p, r] in factor_pairs(&poly.lead()) {
        for [q, s] in factor_pairs(&poly.coefficient(0))
            .into_iter()
            .flat_map(|[q, s]| [[-&q, -&s], [q, s]])
        {
            let middle = &p * &s + &q * &r;
            if !middles.contains(&middle) {
                middles.push(middle);
                pairs.push([linear(&p, &q), linear(&r, &s)]);
            }
        }
    }
    pairs
}

/// The brackets that give a monic quadratic's middle term, and another last one.
fn with_right_sum(poly: &Poly) -> Vec<[Poly; 2]> {
    let sum = poly.coefficient(1);
    let firsts = (-LARGEST_IN_PAIR..=LARGEST_IN_PAIR)
        .map(Number::from)
        .filter(|_| poly.lead().is_one());

    let mut pairs: Vec<_> = firsts.map(|first| [&sum - &first, first]).collect();
    pairs.retain(|[second, first]| {
        first.compare(second).is_le()
            && !(first * second).is_zero()
            && first * second != poly.coefficient(0)
    });
    pairs
        .into_iter()
        .map(|pair| pair.map(|constant| linear(&Number::ONE, &constant)))
        .collect()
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

    /// The factors that a faulty form of the shortcut's rule gives, if this run takes one.
    fn faulty(&mut self, poly: &Poly, shortcut: &Shortcut) -> Option<Vec<Poly>> {
        match shortcut.by {
            _ if self.run.is_spent() => None,
            Move::DifferenceOfSquares | Move::PerfectSquare => self.halved(poly, shortcut.by),
            Move::Cubes => self.cube_formula(poly),
            Move::Trinomial => self.wrong_pair(poly, shortcut.pair.as_ref()?),
            Move::Grouping => self.grouping_sign(&shortcut.product),
            _ => None,
        }
    }

    fn halved(&mut self, poly: &Poly, by: Move) -> Option<Vec<Poly>> {
        let terms = terms_of(poly);
        let size = if by == Move::PerfectSquare {
            poly.coefficient(0)
        } else {
            -poly.coefficient(0)
        };
        let first = root_of_term(terms.first()?, 2)?;
        let half = Poly::constant(&size / &Number::from(2));

        let halved_first = Poly::monomial(poly.lead() / Number::from(2), first.degree());
        let forms = [
            Some(first),
            Some(halved_first).filter(|_| !poly.lead().is_one()),
        ]
        .into_iter()
        .flatten();
        let first = self.run.makes_one_of(Slip::HalvedForRoot, forms, |_| {
            text!("cause-halved", number = size)
        })?;

        Some(match by {
            Move::PerfectSquare if terms[1].lead().sign().is_lt() => vec![first - half; 2],
            Move::PerfectSquare => vec![first + half; 2],
            _ => vec![&first - &half, first + half],
        })
    }

    fn cube_formula(&mut self, poly: &Poly) -> Option<Vec<Poly>> {
        let [first, last] = &terms_of(poly)[..] else {
            return None;
        };
        let a = root_of_term(first, 3)?;
        let b = root_of_term(last, 3)?;
        let [square, middle, end] = [a.pow(2), &a * &b, b.pow(2)];
        let unsquared = Poly::monomial(a.lead(), square.degree());
        let size_of_b = if b.lead().sign().is_lt() {
            -&b
        } else {
            b.clone()
        };

        let forms = [
            [&a + &b, &square + &middle + &end],
            [&a + &b, &square - &middle - &end],
            [&a + &b, &square + &middle - &end],
            [&a - &b, &square + &middle + &end],
            [&a - &b, &square - &middle + &end],
            [&a + &b, &square - &middle - &middle + &end],
            [&a + &b, &square + &middle + &middle + &end],
            [&a + &b, &square + &end],
            [&a + &b, &square - &middle + size_of_b],
            [&a + &b, unsquared - &middle + &end],
        ];
        let says = if b.lead().sign().is_lt() {
            text!("sight-difference-of-cubes")
        } else {
            text!("sight-sum-of-cubes")
        };
        self.run
            .makes_one_of(Slip::CubeFormula, forms, |_| {
                text!("cause-cube-formula").and(&says)
            })
            .map(Vec::from)
    }

    fn wrong_pair(&mut self, poly: &Poly, pair: &[Number; 2]) -> Option<Vec<Poly>> {
        let variable = self.variable;
        let lead = poly.lead();
        let multiplied = |[left, right]: &[Poly; 2]| {
            let brackets = Math::poly(left, variable)
                .bracketed()
                .then(&Math::poly(right, variable).bracketed());
            brackets.equals(&Math::poly(&(left * right), variable))
        };

        if !lead.is_one() {
            let right = Factorisation::new(poly).factors;
            let constants = [right[0].base.coefficient(0), right[1].base.coefficient(0)];
            let forms = [pair, &constants]
                .map(|numbers| numbers.clone().map(|number| linear(&lead, &number)));

            let says = |form: &[Poly; 2]| text!("cause-lead-twice", product = multiplied(form));
            if let Some(form) = self.run.makes_one_of(Slip::LeadInBothBrackets, forms, says) {
                return Some(form.into());
            }
        }

        let product_only =
            self.run
                .makes_one_of(Slip::PairProductOnly, with_right_ends(poly), |form| {
                    text!("cause-product-only", product = multiplied(form))
                });
        let form = product_only.or_else(|| {
            self.run
                .makes_one_of(Slip::PairSumOnly, with_right_sum(poly), |form| {
                    text!("cause-sum-only", product = multiplied(form))
                })
        });
        form.map(Vec::from)
    }

    fn grouping_sign(&mut self, product: &Factorisation) -> Option<Vec<Poly>> {
        let [shared, other] = &product.factors[..] else {
            return None;
        };
        let turned = |poly: &Poly| poly - &Poly::constant(Number::from(2) * poly.coefficient(0));

        let forms = [
            vec![shared.base.clone(), turned(&other.base)],
            vec![turned(&shared.base), other.base.clone()],
        ];
        self.run
            .makes_one_of(Slip::GroupingSign, forms, |_| text!("cause-grouping-sign"))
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
