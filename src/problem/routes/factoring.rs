//! From a polynomial to its factors, which roots, factors and inequalities share: what is given,
//! what is common, what can be seen, and the table for all the rest.

use super::Route;
use super::hunt::{Hunt, Stop};
use super::known::Known;
use super::leftover::Leftover;
use super::search::Search;
use super::shortcuts::{self, Shortcut};
use crate::algebra::{Domain, Factorisation, Number, Poly, Power};
use crate::locale::Language;
use crate::notation::{Answer, Expr, Math, Shape, Symbol, ToMath, form, math};
use crate::problem::{Input, Problem, Subject};
use crate::text;
use crate::working::{Decision, Move, Plot, Wanted, Working};

pub(crate) const ROUTE: Input = super::ROUTE.among(&["scheme", "shortest"]);

/// A shortcut takes the place of a hunt that would fail more often than this.
const MOST_FAILURES: usize = 6;

pub(crate) struct Factoring<'a> {
    pub subject: &'a Subject,
    pub factors: &'a Factorisation,
    pub known: &'a Known,
    /// The numbers that the answer may use.
    pub domain: Domain,
    /// Whether what has no root still has to be factored.
    pub is_complete: bool,
    pub route: Route,
}

/// A factoring while it is written.
struct Progress<'a> {
    working: &'a mut Working,
    decisions: std::slice::Iter<'a, Decision>,
    /// What neither the table nor a shortcut takes any further.
    leftovers: Vec<Poly>,
    /// Whether a shortcut has been taken.
    is_by_sight: bool,
}

/// The factors of a product as it is written, if it has two or more and all are rational.
pub(crate) fn as_written(expr: &Expr) -> Option<Factorisation> {
    let mut factors = Vec::new();
    for (factor, exponent) in form::factors(expr).ok()? {
        let base = factor.poly().filter(Poly::is_rational)?;
        if base.degree() > 0 && exponent > 0 {
            factors.push(Power::new(base, exponent));
        }
    }
    if factors.iter().map(|factor| factor.exponent).sum::<usize>() < 2 {
        return None;
    }

    let mut product = Factorisation {
        constant: Number::ONE,
        factors,
    };
    product.constant = expr.poly()?.lead() / product.product().lead();
    Some(product)
}

/// `poly` without its common factor and any power of the variable.
fn core(poly: &Poly) -> Poly {
    let whole = Poly::from(&poly.primitive());
    Poly::new(whole.lowest_first()[poly.lowest_power()..].to_vec())
}

/// The subject goes by its name, and a part of it is written out.
fn name_of(poly: &Poly, subject: &Subject) -> Math {
    if *poly == subject.poly {
        subject.name()
    } else {
        subject.show(poly)
    }
}

/// Takes the common factor and any power of the variable out of `poly`, and gives what is left.
pub(crate) fn take_out_common(working: &mut Working, poly: &Poly, subject: &Subject) -> Poly {
    let rest = core(poly);
    if rest == *poly {
        return rest;
    }

    let variable = subject.variable;
    let power = poly.lowest_power();
    let constant = poly.lead() / rest.lead();
    let common = Math::monomial(&constant, variable, power);

    let bracket = subject.show(&rest).bracketed();
    let product = if power == 0 {
        Math::term(&constant, bracket)
    } else {
        math![common, bracket]
    };
    working.make_move(Move::CommonFactor);
    working.line(name_of(poly, subject).equals(&product));

    let mut says = text!("hunt-common", common);
    if power > 0 {
        says = says.and(&text!("hunt-zero-root"));
    }

    let step = working.step(says);
    if power > 0 && rest.degree() > 0 {
        let hint = text!("hint-take-out", common);
        step.ask_detail(
            text!("ask-take-out", variable),
            hint,
            Wanted::Product(poly.clone(), power + 1),
        );
    }
    rest
}

impl Problem {
    /// The product that is typed, if it is this problem's polynomial in factors, wholly or in part.
    pub(crate) fn own_factors(&self, typed: &str, language: Language) -> Option<Factorisation> {
        let subject = self.facts().poly.filter(|_| self.kind().is_hunt())?;
        let reader = language.reader().with_variable(self.variable());

        let readings = reader.answer(typed, &Shape::Formula).ok()?;
        readings
            .into_iter()
            .find_map(|reading| match reading.answer {
                Answer::Formula(formula)
                    if formula.poly.as_ref() == Some(&subject) && reading.claims.is_empty() =>
                {
                    as_written(&formula.expr)
                }
                _ => None,
            })
    }
}

impl Factoring<'_> {
    pub(crate) fn work(&self, working: &mut Working, decisions: &[Decision]) {
        let poly = &self.subject.poly;
        let stated = self.subject.statement.expr.as_ref().and_then(as_written);
        let is_read_off = |product: &Factorisation| {
            product
                .factors
                .iter()
                .all(|factor| factor.base.degree() == 1)
        };

        if poly.degree() < 2 || stated.as_ref().is_some_and(is_read_off) {
            if stated.is_some() {
                working.make_move(Move::GivenFactors);
            }
            working.line(self.subject.named());
            working.step(text!("hunt-nothing"));
            return;
        }
        working.plot = Some(Plot::giving_away(poly));

        let (start, decisions) = match decisions {
            [Decision::Factors(own), rest @ ..] => (Some(own.clone()), rest),
            _ if self.route == Route::Scheme => (None, decisions),
            _ => (stated, decisions),
        };
        let mut progress = Progress {
            working,
            decisions: decisions.iter(),
            leftovers: Vec::new(),
            is_by_sight: false,
        };
        match start {
            Some(product) => self.go_on_from(&mut progress, &product),
            None => self.break_down(&mut progress, poly),
        }

        let leftover = Leftover {
            subject: self.subject,
            domain: self.domain,
            may_take_root: self.route != Route::Scheme,
        };
        for rest in &progress.leftovers {
            leftover.work(progress.working, rest);
        }
    }

    fn go_on_from(&self, progress: &mut Progress, product: &Factorisation) {
        let written = Math::factors(product, self.subject.variable);
        progress.working.make_move(Move::GivenFactors);
        progress.working.line(self.subject.name().equals(&written));
        progress.working.step(text!("hunt-given-factors"));

        self.break_down_each(progress, product);
    }

    fn break_down_each(&self, progress: &mut Progress, product: &Factorisation) {
        for factor in product
            .factors
            .iter()
            .filter(|factor| factor.base.degree() > 1)
        {
            self.break_down(progress, &factor.base);
        }
    }

    fn break_down(&self, progress: &mut Progress, poly: &Poly) {
        let rest = take_out_common(progress.working, poly, self.subject);
        if rest.degree() == 0 || rest.degree() == 1 && self.route != Route::Scheme {
            return;
        }

        let is_known = self.known.roots.iter().any(|root| rest.at(root).is_zero());
        // Once one shortcut has been taken, nobody goes back to the table for what can be seen.

        let shortcut = if progress.is_by_sight && self.route != Route::Scheme {
            self.any_shortcut(&rest)
        } else {
            self.shortcut(&rest)
        };

        if !is_known && let Some(shortcut) = shortcut {
            progress.is_by_sight = true;
            self.write_shortcut(progress.working, &rest, &shortcut);
            return self.break_down_each(progress, &shortcut.product);
        }

        let (left, stop) =
            self.hunt()
                .divide_out_roots(progress.working, rest, &mut progress.decisions);
        if stop == Stop::Sight
            || stop == Stop::NoRoot
                && self.is_wanted(&left)
                && left.is_rational()
                && self.shortcut(&core(&left)).is_some()
        {
            self.by_sight(progress, &left);
        } else if self.is_wanted(&left) {
            progress.leftovers.push(left);
        } else if left.degree() > 0 {
            progress.working.step(text!("hunt-over"));
        }
    }

    /// Goes on from what the table left, on any route.
    fn by_sight(&self, progress: &mut Progress, left: &Poly) {
        let rest = take_out_common(progress.working, left, self.subject);

        match shortcuts::find(&rest, self.subject.variable) {
            Some(shortcut) => {
                progress.is_by_sight = true;
                self.write_shortcut(progress.working, &rest, &shortcut);
                self.break_down_each(progress, &shortcut.product);
            }
            None => progress.leftovers.push(rest),
        }
    }

    fn hunt(&self) -> Hunt<'_> {
        Hunt { of: self }
    }

    /// Whether the answer needs anything more of `poly`.
    fn is_wanted(&self, poly: &Poly) -> bool {
        self.is_complete
            || self.domain >= Domain::Reals
            || self.rational_roots(poly).next().is_some()
    }

    /// Those of the subject's rational roots that `poly` still has.
    pub(super) fn rational_roots(&self, poly: &Poly) -> impl Iterator<Item = Number> {
        self.factors
            .factors
            .iter()
            .filter(|factor| factor.base.degree() == 1)
            .map(|linear| -linear.base.monic().coefficient(0))
            .filter(|root| self.domain.holds(root) && poly.at(root).is_zero())
    }

    /// The shortcut that could be taken on `poly`, on whichever route.
    pub(super) fn any_shortcut(&self, poly: &Poly) -> Option<Shortcut> {
        if !poly.is_rational() {
            return None;
        }
        shortcuts::find(&core(poly), self.subject.variable)
    }

    /// The shortcut that this route takes on `poly`.
    pub(super) fn shortcut(&self, poly: &Poly) -> Option<Shortcut> {
        let is_hunt_short = || {
            Search::failures_on(&core(poly), self.domain)
                .is_some_and(|failures| failures <= MOST_FAILURES)
        };

        match self.route {
            Route::Scheme => None,
            Route::Usual => self
                .any_shortcut(poly)
                .filter(|_| poly.degree() == 2 || !is_hunt_short()),
            _ => self.any_shortcut(poly),
        }
    }

    fn write_shortcut(&self, working: &mut Working, poly: &Poly, shortcut: &Shortcut) {
        let shown = self.subject.show(poly);
        working.make_move(shortcut.by);
        if let Some(pair) = &shortcut.pair {
            write_pair(working, pair, &shown);
        }

        let mut line = name_of(poly, self.subject);
        if let Some(pattern) = &shortcut.pattern {
            line = line.equals(pattern);
        }
        working.line(line.equals(&Math::factors(&shortcut.product, self.subject.variable)));

        let prompt = text!("ask-split", poly = shown, by = shortcut.by.title());
        let wanted = Wanted::Split(shortcut.product.clone());
        working
            .step(shortcut.says.clone())
            .ask(prompt, shortcut.says.clone(), wanted);
    }
}

fn write_pair(working: &mut Working, pair: &[Number; 2], poly: &Math) {
    let [first, second] = pair;
    let sum = first + second;
    let product = first * second;

    let added = math![first, Symbol::Plus, second.to_math().as_operand()].equals(&sum);
    let multiplied = first.to_math().times(&second.to_math()).equals(&product);
    working.line(Math::list([multiplied, added]));

    let prompt = text!("ask-pair", poly, sum, product);
    let step = working.step(text!("sight-pair", sum, product));
    step.ask_detail(
        prompt,
        text!("hint-pair", product),
        Wanted::Pair(pair.clone()),
    );
}
