//! The root hunt, which roots, factors and inequalities share: one stacked table, then what is
//! left.

use super::leftover::Leftover;
use crate::algebra::{self, Domain, Factorisation, Number, Poly};
use crate::locale::Text;
use crate::notation::{Expr, Math, Symbol, form, value_at};
use crate::problem::Subject;
use crate::working::{Decision, Plot, Step, Table, Then, Wanted, Working};
use crate::{math, text};

/// More candidates than this are too many to try by hand.
const MOST_CANDIDATES: usize = 64;

pub(crate) struct Hunt<'a> {
    pub subject: &'a Subject,
    pub factors: &'a Factorisation,
    pub known: Option<&'a Number>,
    /// The numbers that the answer may use.
    pub domain: Domain,
    /// Whether what has no root still has to be factored.
    pub factoring: bool,
}

/// How far the trying of candidates has come.
struct Search {
    /// The candidates that have not failed yet, or `None` if they are too many to try.
    open: Option<Vec<Number>>,
    /// The root that was just found, which may be a root again.
    again: Option<Number>,
}

/// The candidates in the order of trial, unless they are too many. The constant term must not be 0.
pub(crate) fn candidates(poly: &Poly, domain: Domain) -> Option<Vec<Number>> {
    let all = algebra::candidates(&poly.primitive(), MOST_CANDIDATES)?;
    let numbers = all.into_iter().map(Number::from);
    Some(numbers.filter(|number| domain.holds(number)).collect())
}

pub(crate) fn in_pairs(candidates: &[Number]) -> Math {
    let positive = candidates.iter().filter(|number| number.sign().is_gt());
    Math::list(positive.map(|number| math![Symbol::PositiveNegative, number]))
}

/// Takes the common factor and any power of the variable out of the subject, and gives what is
/// left.
pub(crate) fn take_out_common(working: &mut Working, subject: &Subject) -> Poly {
    let (content, whole) = subject.poly.cleared();
    let power = subject.poly.lowest_power();
    let rest = Poly::new(Poly::from(&whole).lowest_first()[power..].to_vec());
    if rest == subject.poly {
        return rest;
    }

    let common = Math::monomial(&content.into(), subject.variable, power);
    let bracket = subject.show(&rest).bracketed();
    let product = if power == 0 {
        Math::term(&(subject.poly.lead() / rest.lead()), bracket)
    } else {
        math![common, bracket]
    };
    working.line(subject.name().equals(&product));

    let mut says = text!("hunt-common", common);
    if power > 0 {
        says = says.and(&text!("hunt-zero-root"));
    }
    let step = working.step(says);

    if power > 0 && rest.degree() > 0 {
        let variable = subject.variable;
        let prompt = text!("ask-take-out", variable);
        let hint = text!("hint-take-out", common);
        step.ask_detail(
            prompt,
            hint,
            Wanted::Product(subject.poly.clone(), power + 1),
        );
    }

    rest
}

/// The verdict on a row, for the kinds that only test.
pub(crate) fn test_result(point: &Number, value: &Number) -> Text {
    let equation = value_at(point).equals(value);

    if value.is_zero() {
        text!("row-is-root", value = equation, point)
    } else {
        text!("row-is-no-root", value = equation, point)
    }
}

impl Hunt<'_> {
    pub(crate) fn work(&self, working: &mut Working, decisions: &[Decision]) {
        if self.subject.poly.degree() < 2 || self.is_stated_in_linear_factors() {
            working.line(self.subject.named());
            working.step(text!("hunt-nothing"));
            return;
        }

        working.plot = Some(Plot::giving_away(&self.subject.poly));

        let rest = take_out_common(working, self.subject);
        if rest.degree() == 0 {
            return;
        }

        let rest = self.divide_out_roots(working, rest, decisions);
        if self.factoring || self.domain >= Domain::Reals || self.has_rational_root(&rest) {
            let leftover = Leftover {
                subject: self.subject,
                domain: self.domain,
            };
            leftover.work(working, &rest);
        } else if rest.degree() > 0 {
            working.step(text!("hunt-over"));
        }
    }

    fn is_stated_in_linear_factors(&self) -> bool {
        let Some(stated) = &self.subject.statement.expr else {
            return false;
        };
        let Ok(factors) = form::factors(stated) else {
            return false;
        };

        let is_linear = |factor: &Expr| factor.poly().is_some_and(|poly| poly.degree() < 2);
        factors.iter().all(|(factor, _)| is_linear(factor))
    }

    /// Those of the subject's rational roots that `poly` still has.
    fn rational_roots(&self, poly: &Poly) -> impl Iterator<Item = Number> {
        self.factors
            .factors
            .iter()
            .filter(|factor| factor.base.degree() == 1)
            .map(|linear| -linear.base.monic().coefficient(0))
            .filter(|root| self.domain.holds(root) && poly.at(root).is_zero())
    }

    fn has_rational_root(&self, poly: &Poly) -> bool {
        self.rational_roots(poly).next().is_some()
    }

    /// Lists the candidates and runs the table, and gives what that leaves of `poly`.
    fn divide_out_roots(&self, working: &mut Working, poly: Poly, decisions: &[Decision]) -> Poly {
        let open = candidates(&poly, self.domain);
        let has_root = self.has_rational_root(&poly);
        if poly.degree() > 2 || (poly.degree() == 2 && has_root) {
            self.list_candidates(working, &poly, open.as_deref());
        }

        let known = self.known.filter(|known| poly.at(known).is_zero());
        if !has_root && known.is_none() {
            return poly;
        }

        let mut table = Table::new(working, &poly, self.subject.variable);
        working.mark_as_search();
        if let Some(known) = known {
            divide_out_known(working, &mut table, known, self.subject.variable);
        }

        let again = known.filter(|known| known.as_rational().is_some()).cloned();
        self.try_candidates(working, &mut table, Search { open, again }, decisions);

        let rest = table.top();
        if rest.degree() > 0 {
            self.ask_what_is_left(working, &rest);
        }
        rest
    }

    fn list_candidates(&self, working: &mut Working, poly: &Poly, open: Option<&[Number]>) {
        let Some(candidates) = open else {
            working.step(text!("hunt-too-many"));
            return;
        };
        working.line_of_words(text!("hunt-candidates", list = in_pairs(candidates)));

        let mut says = match self.domain {
            Domain::Integers => text!("hunt-candidates-whole"),
            _ => text!("hunt-candidates-why"),
        };
        let hint = says.and(&text!(
            "hint-candidates",
            constant = poly.coefficient(0),
            lead = poly.lead()
        ));
        if !self.has_rational_root(poly) {
            says = says.and(&text!("hunt-no-candidate"));
        }
        let step = working.step(says);

        // With a root given, nobody would begin by listing them.
        if self.known.is_none() {
            let poly = self.subject.show(poly);
            let prompt = match self.domain {
                Domain::Integers => text!("ask-candidates-whole", poly),
                _ => text!("ask-candidates", poly),
            };
            let positive = candidates.iter().filter(|number| number.sign().is_gt());
            step.ask_detail(
                prompt,
                hint,
                Wanted::Candidates(positive.cloned().collect()),
            );
        }
    }

    /// A row for each try, until no rational root is left or the student turns to the formula.
    fn try_candidates(
        &self,
        working: &mut Working,
        table: &mut Table,
        mut search: Search,
        decisions: &[Decision],
    ) {
        // Without a list to pick from, the student is not asked.
        let decisions = if search.open.is_some() {
            decisions
        } else {
            &[]
        };
        let mut decisions = decisions.iter();

        loop {
            let left = table.top();
            let Some(first_root) = self.rational_roots(&left).next() else {
                return;
            };

            let suggested = search
                .next_by_hand(&left, self.domain)
                .unwrap_or(first_root);
            let point = match decisions.next() {
                Some(Decision::Formula) => return,
                Some(Decision::Try(point)) => point.clone(),
                None => suggested.clone(),
            };

            let cell = table.begin_row(working, &point);
            let step = working.step(text!("hunt-try", point));
            if let Some(open) = &search.open {
                ask_for_candidate(step, open, suggested, &left, self.domain);
            }

            let value = table.fill_row(working, &point, cell, Then::Hunt);
            let says = if !value.is_zero() {
                text!("hunt-miss", value)
            } else if left.degree() > 1 {
                text!("hunt-hit", point)
            } else {
                text!("hunt-last-hit", point)
            };
            if value.is_zero() {
                note_root(working, &point, self.subject.variable);
            }
            working.step(says).from(table.last_cell());
            search.record(point, &value);
        }
    }

    fn ask_what_is_left(&self, working: &mut Working, rest: &Poly) {
        let variable = self.subject.variable;
        let left = self.subject.show(rest);
        working.line(Math::call(&'Q', &variable).equals(&left));

        let hint = text!("hint-left", degree = rest.degree());
        let wanted = Wanted::Multiple(rest.clone(), variable);
        let step = working.step(text!("hunt-left", left));
        step.ask(text!("ask-left"), hint, wanted);
    }
}

impl Search {
    /// What one would try next on `left`. `None` where trying is of no use: among too many
    /// candidates, or on a linear polynomial.
    fn next_by_hand(&mut self, left: &Poly, domain: Domain) -> Option<Number> {
        let again = self.again.take();
        let open = self.open.as_ref()?;
        if left.degree() < 2 {
            return None;
        }
        if again.is_some() {
            return again;
        }

        let still_possible = candidates(left, domain)?;
        let next = open.iter().find(|number| still_possible.contains(number));
        next.cloned()
    }

    /// Takes note of the `value` that the row for `point` ended in.
    fn record(&mut self, point: Number, value: &Number) {
        if value.is_zero() {
            self.again = Some(point);
        } else if let Some(open) = &mut self.open {
            open.retain(|candidate| *candidate != point);
        }
    }
}

/// Keeps the root's factor in view from the next step on, and marks it on the graph.
fn note_root(working: &mut Working, root: &Number, variable: char) {
    let step = working.steps.len();
    let factor = Math::poly(&Poly::linear(root), variable).bracketed();
    working.factors_found.push((factor, step));

    if let Some(plot) = &mut working.plot
        && root.is_real()
    {
        plot.points.push(((root.to_f64(), 0.0), step));
    }
}

fn divide_out_known(working: &mut Working, table: &mut Table, known: &Number, variable: char) {
    for root in known.conjugates() {
        let says = if root == *known {
            text!("hunt-known", root)
        } else {
            text!("hunt-conjugate", root)
        };

        let cell = table.begin_row(working, &root);
        note_root(working, &root, variable);
        working.step(says);
        table.fill_row(working, &root, cell, Then::Descend);
    }
}

fn ask_for_candidate(
    step: &mut Step,
    open: &[Number],
    suggested: Number,
    left: &Poly,
    domain: Domain,
) {
    let may_use_formula = left.degree() == 2;
    let prompt = if may_use_formula {
        text!("ask-candidate-or-formula")
    } else {
        text!("ask-candidate")
    };

    let mut promising = open.to_vec();
    if left.is_rational()
        && let Some(of_left) = candidates(left, domain)
    {
        promising.retain(|candidate| of_left.contains(candidate));
    }

    let hint = text!("hint-candidate", open = Math::list(&promising));
    let wanted = Wanted::Candidate {
        open: open.to_vec(),
        promising,
        suggested,
        may_use_formula,
    };
    step.ask(prompt, hint, wanted);
}
