//! The root hunt: one stacked table, with a row for each candidate that is tried.

use std::slice::Iter;

use super::Route;
use super::factoring::Factoring;
use super::search::Search;
pub(crate) use super::search::candidates;
use crate::algebra::{Domain, Number, Poly};
use crate::locale::Text;
use crate::notation::{Math, Symbol, math, value_at};
use crate::text;
use crate::working::{Decision, Step, Table, Then, Wanted, Working};

pub(super) struct Hunt<'a> {
    pub of: &'a Factoring<'a>,
}

/// Why the table ends.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Stop {
    NoRoot,
    /// What is left is factored by sight.
    Sight,
    /// The student has turned to the formula.
    Formula,
}

pub(crate) fn in_pairs(candidates: &[Number]) -> Math {
    let positive = candidates.iter().filter(|number| number.sign().is_gt());
    Math::list(positive.map(|number| math![Symbol::PositiveNegative, number]))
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

fn with_remarks(says: Text, remarks: &[Text]) -> Text {
    remarks.iter().fold(says, |all, remark| all.and(remark))
}

impl Hunt<'_> {
    fn has_root(&self, poly: &Poly) -> bool {
        self.of.rational_roots(poly).next().is_some()
    }

    /// Lists the candidates and runs the table, and gives what that leaves of `poly`.
    pub(super) fn divide_out_roots(
        &self,
        working: &mut Working,
        poly: Poly,
        decisions: &mut Iter<Decision>,
    ) -> (Poly, Stop) {
        let variable = self.of.subject.variable;
        let mut search = Search::new(&poly, self.of.domain);
        let has_root = self.has_root(&poly);
        let is_known = self
            .of
            .known
            .roots
            .iter()
            .any(|root| poly.at(root).is_zero());

        if poly.degree() > 2 || (poly.degree() == 2 && has_root) {
            self.list_candidates(working, &poly, search.as_mut());
        }
        if !has_root && !is_known {
            return (poly, Stop::NoRoot);
        }

        let mut table = Table::new(working, &poly, variable);
        working.mark_as_search();
        for known in &self.of.known.roots {
            if table.top().at(known).is_zero() {
                divide_out_known(working, &mut table, known, variable);

                if let Some(search) = &mut search {
                    search.record(known.clone(), &Number::ZERO, &table.top());
                }
            }
        }
        let stop = self.try_candidates(working, &mut table, search, decisions);

        let rest = table.top();
        if rest.degree() > 0 {
            self.ask_what_is_left(working, &rest);
        }
        (rest, stop)
    }

    fn list_candidates(&self, working: &mut Working, poly: &Poly, search: Option<&mut Search>) {
        let Some(search) = search else {
            working.step(text!("hunt-too-many"));
            return;
        };
        working.line_of_words(text!("hunt-candidates", list = in_pairs(&search.open)));

        let is_whole = self.of.domain == Domain::Integers;
        let why = if is_whole {
            text!("hunt-candidates-whole")
        } else {
            text!("hunt-candidates-why")
        };
        let hint = why.and(&text!(
            "hint-candidates",
            constant = poly.coefficient(0),
            lead = poly.lead()
        ));

        let mut remarks = if self.has_root(poly) {
            search.narrow(poly)
        } else {
            vec![text!("hunt-no-candidate")]
        };
        if self.of.route == Route::Usual
            && self.of.known.roots.is_empty()
            && let Some(shorter) = self.of.any_shortcut(poly)
        {
            remarks.push(text!("hunt-shorter-way", by = shorter.by.title()));
        }
        let step = working.step(with_remarks(why, &remarks));

        // With a root given, nobody would begin by listing them.
        if self.of.known.roots.is_empty() {
            let poly = self.of.subject.show(poly);
            let prompt = if is_whole {
                text!("ask-candidates-whole", poly)
            } else {
                text!("ask-candidates", poly)
            };

            let positive = search.open.iter().filter(|number| number.sign().is_gt());
            step.ask_detail(
                prompt,
                hint,
                Wanted::Candidates(positive.cloned().collect()),
            );
        }
    }

    /// A row for each try, until no rational root is left or there is a better way on.
    fn try_candidates(
        &self,
        working: &mut Working,
        table: &mut Table,
        mut search: Option<Search>,
        decisions: &mut Iter<Decision>,
    ) -> Stop {
        loop {
            let left = table.top();
            let Some(first_root) = self.of.rational_roots(&left).next() else {
                return Stop::NoRoot;
            };

            // Trying is of no use among too many candidates, or on a linear polynomial.
            let by_hand = search
                .as_ref()
                .filter(|_| left.degree() > 1)
                .and_then(Search::next);
            let suggested = by_hand.unwrap_or(first_root);

            // Without a list to pick from, the student is not asked.
            let decision = if search.is_some() {
                decisions.next()
            } else {
                None
            };
            let point = match decision {
                Some(Decision::Try(point)) => point.clone(),
                Some(Decision::Formula) => return Stop::Formula,
                Some(Decision::Sight | Decision::Factors(_)) => return Stop::Sight,
                None if self.of.shortcut(&left).is_some() => {
                    self.ask_for_candidate(
                        working.step(text!("hunt-by-sight")),
                        search.as_ref(),
                        suggested,
                        &left,
                    );
                    return Stop::Sight;
                }
                None => suggested.clone(),
            };

            let cell = table.begin_row(working, &point);
            self.ask_for_candidate(
                working.step(text!("hunt-try", point)),
                search.as_ref(),
                suggested,
                &left,
            );
            let value = table.fill_row(working, &point, cell, Then::Hunt);

            let says = if !value.is_zero() {
                text!("hunt-miss", value)
            } else if left.degree() > 1 {
                text!("hunt-hit", point)
            } else {
                text!("hunt-last-hit", point)
            };
            if value.is_zero() {
                note_root(working, &point, self.of.subject.variable);
            }

            let left = table.top();
            let mut remarks = search
                .as_mut()
                .map_or(Vec::new(), |search| search.record(point, &value, &left));
            if !self.has_root(&left) || self.of.shortcut(&left).is_some() {
                remarks.clear();
            }
            working
                .step(with_remarks(says, &remarks))
                .from(table.last_cell());
        }
    }

    fn ask_for_candidate(
        &self,
        step: &mut Step,
        search: Option<&Search>,
        suggested: Number,
        left: &Poly,
    ) {
        let Some(Search {
            open, promising, ..
        }) = search
        else {
            return;
        };

        let may_use_formula = left.degree() == 2;
        let may_factor = self.of.any_shortcut(left).is_some();
        let prompt = if may_use_formula {
            text!("ask-candidate-or-formula")
        } else {
            text!("ask-candidate")
        };

        let hint = text!("hint-candidate", open = Math::list(promising));
        let wanted = Wanted::Candidate {
            open: open.clone(),
            promising: promising.clone(),
            suggested,
            may_use_formula,
            may_factor,
        };
        step.ask(prompt, hint, wanted);
    }

    fn ask_what_is_left(&self, working: &mut Working, rest: &Poly) {
        let variable = self.of.subject.variable;
        let left = self.of.subject.show(rest);
        working.line(Math::call(&'Q', &variable).equals(&left));

        let hint = text!("hint-left", degree = rest.degree());
        let wanted = Wanted::Multiple(rest.clone(), variable);
        let step = working.step(text!("hunt-left", left));
        step.ask(text!("ask-left"), hint, wanted);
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
        plot.mark_root(root.to_f64(), step);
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
