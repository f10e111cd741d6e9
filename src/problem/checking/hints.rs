//! The next move from where the student stands.

use super::Checker;
use super::world::{World, divides};
use crate::algebra::{Factorisation, Number, Poly, Power, budget};
use crate::locale::Text;
use crate::marking::Verdict;
use crate::notation::{Math, Numeral, Term};
use crate::problem::Route;
use crate::problem::task::Aim;
use crate::text;
use crate::working::{Decision, Step, Wanted};

impl World {
    /// The polynomial in as many factors as the lines have shown.
    fn as_factored(&self) -> Option<Factorisation> {
        let mut known: Vec<_> = self
            .noted
            .iter()
            .map(Poly::linear)
            .chain(self.shown.iter().cloned())
            .filter(Poly::is_rational)
            .collect();
        known.sort_by_key(Poly::degree);

        let mut rest = self.task.poly.clone();
        let mut factors = Vec::new();
        for factor in known {
            if factor.degree() < rest.degree() && divides(&factor, &rest) {
                (rest, _) = rest.div_rem(&factor);
                factors.push(Power::new(factor, 1));
            }
        }

        factors.push(Power::new(rest, 1));
        (factors.len() > 1).then_some(Factorisation {
            constant: Number::ONE,
            factors,
        })
    }

    /// Whether the lines have gone past a step of the tutor's own working.
    fn has_done(&self, step: &Step) -> bool {
        match step.ask.as_ref().map(|ask| &ask.wanted) {
            Some(Wanted::TopRow(_) | Wanted::Candidates(_)) => {
                self.table.has_top() || self.table.has_bottom() && !self.problem.kind().is_hunt()
            }
            Some(Wanted::Point(_) | Wanted::Cell(_) | Wanted::Lettered(..)) => {
                self.table.has_bottom()
            }
            Some(_) => false,
            None => true,
        }
    }

    /// How the tutor itself would go on.
    fn next_by_tutor(&self) -> Option<Text> {
        let factored = self.as_factored().filter(|_| self.problem.kind().is_hunt());
        let shortest = self.problem.by_route(Route::Shortest);
        let problem = shortest.as_ref().unwrap_or(&self.problem);
        let working = problem.working(&Vec::from_iter(factored.map(Decision::Factors)));

        let open = &working.steps[..working.steps_before_answer()];
        let ask = open
            .iter()
            .find(|step| !self.has_done(step))?
            .ask
            .as_ref()?;

        // No cell is marked on the student's paper.
        Some(if ask.prompt != text!("ask-cell") {
            ask.prompt.and(&ask.hint)
        } else if self.table.has_top() {
            text!("hint-bottom-row")
        } else {
            self.problem.kind().idea()
        })
    }

    /// How the method that the lines have begun goes on.
    fn next_by_student(&self) -> Option<Text> {
        if self.table.awaits_bottom() {
            return Some(text!("hint-bottom-row"));
        }

        let in_long_division = self.long.as_ref().and_then(|long| long.hint(self));
        in_long_division.or_else(|| match &self.task.aim {
            Aim::Values(points) => self.next_value(points),
            Aim::Division(divisor) => self.row_to_read(divisor),
            Aim::Remainder(_) => self.remainder_to_read(),
            Aim::Factors(_) | Aim::Roots(_) | Aim::Signs(_) => self.root_to_divide_out(),
            Aim::Expansion(_) | Aim::FromRoots(_) => self.next_in_expansion(),
            Aim::Powers(_) => self.table.has_bottom().then(|| text!("hint-next-row")),
            Aim::Letters(task) => Some(self.next_letters(&task.unknown)),
            Aim::Numeral(numeral, base) => self.next_digits(numeral, *base),
            Aim::Candidates | Aim::Other => {
                self.table.has_bottom().then(|| text!("hint-read-the-row"))
            }
        })
    }

    fn next_value(&self, points: &[Number]) -> Option<Text> {
        let mut open = points.to_vec();
        open.retain(|point| !self.finished.contains(point));

        if self.values.iter().any(|(point, _)| open.contains(point)) {
            return Some(text!("hint-work-it-out"));
        }
        if self.table.has_bottom() {
            return Some(text!("hint-read-the-value"));
        }

        let point = open.first()?;
        let has_finished_one = open.len() < points.len();
        has_finished_one.then(|| text!("hint-next-point", point))
    }

    fn row_to_read(&self, divisor: &Poly) -> Option<Text> {
        let read = self
            .table
            .has_bottom()
            .then(|| text!("hint-read-the-row"))?;
        let lead = divisor.lead();

        Some(if lead.is_one() {
            read
        } else {
            read.and(&text!("hint-scale-quotient", lead))
        })
    }

    fn remainder_to_read(&self) -> Option<Text> {
        if self.table.has_bottom() {
            return Some(text!("hint-read-the-row"));
        }

        let (last, _) = self.values.last()?;
        Some(match self.only_point() {
            Some(point) if point == *last => text!("hint-value-is-remainder", point),
            _ => self.problem.kind().idea(),
        })
    }

    /// A root has been found by putting it in, and nothing has come of it yet.
    fn root_to_divide_out(&self) -> Option<Text> {
        let (root, _) = self.values.iter().rfind(|(_, value)| value.is_zero())?;
        let factor = Poly::linear(root);

        let says_no_more =
            |shown: &Poly| shown.degree() == self.task.poly.degree() || shown.monic() == factor;
        let is_all = self.shown.iter().all(says_no_more) && self.task.poly.degree() > 2;
        is_all.then(|| text!("hint-divide-out", root, factor = self.show(&factor)))
    }

    fn next_in_expansion(&self) -> Option<Text> {
        let (written, _) = self.before.as_ref().filter(|_| self.current.is_some())?;

        Some(if has_brackets(written) {
            text!("hint-multiply-out")
        } else {
            text!("hint-collect-terms")
        })
    }

    fn next_letters(&self, unknown: &[char]) -> Text {
        let is_open = |letter: &&char| self.found.iter().all(|(found, _)| found != *letter);
        let open: Vec<char> = unknown.iter().filter(is_open).copied().collect();

        if self.found.is_empty() || open.is_empty() {
            text!("hint-equations", letters = Math::list(unknown.to_vec()))
        } else {
            text!("hint-other-letters", letters = Math::list(open))
        }
    }

    fn next_digits(&self, numeral: &Numeral, base: u32) -> Option<Text> {
        let has_value = numeral.base == 10 || self.table.has_bottom();

        match base {
            _ if !numeral.fraction.is_empty() || !numeral.period.is_empty() => None,
            10 => has_value.then(|| text!("hint-read-the-value")),
            _ => has_value.then(|| text!("hint-divide-by-base", base = base as usize)),
        }
    }
}

/// Whether a sum in it is still to be multiplied, raised or negated.
fn has_brackets(term: &Term) -> bool {
    let holds_sum = |part: &Term| match part {
        Term::Sum(terms) if terms.len() > 1 => true,
        other => has_brackets(other),
    };

    match term {
        Term::Number(_) | Term::Variable => false,
        Term::Sum(terms) => terms.iter().any(has_brackets),
        Term::Product(factors) => factors.iter().any(holds_sum),
        Term::Negative(inner) | Term::Power(inner, _) => holds_sum(inner),
    }
}

impl Checker {
    pub(crate) fn hint(&self) -> Text {
        match (self.first_wrong(), self.verdict()) {
            (Some(line), _) => return text!("hint-mend-line", line),
            (None, Verdict::Right) => return text!("working-right"),
            _ => {}
        }

        let truth = &self.truth;
        let next = budget::if_affordable(budget::PROBLEM / 8, || {
            truth.next_by_student().or_else(|| truth.next_by_tutor())
        });
        next.flatten().unwrap_or_else(|| {
            if truth.shown.is_empty() {
                self.problem.kind().idea()
            } else {
                text!("hint-conclude")
            }
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::locale::{Language, Locale};
    use crate::problem::{Draft, Kind, Problem};

    /// After each line, the hint must hold the words beside it.
    #[track_caller]
    fn hints(kind: Kind, inputs: &[(&str, &str)], lines: &[(&str, &str)]) {
        let draft = Draft::from_names(kind, Language::ENGLISH, inputs).unwrap();
        let mut checker = Checker::new(Problem::new(draft).unwrap(), Language::ENGLISH).unwrap();

        for (line, words) in lines {
            checker.add(line).unwrap();
            let hint = Locale::new(Language::ENGLISH).say(&checker.hint());
            assert!(hint.contains(words), "after {line}: {hint}");
        }
    }

    #[test]
    fn hints_follow_a_table() {
        let division = [("poly", "4x^3 - 9x + 1"), ("by", "2x - 1")];
        hints(Kind::Divide, &division, &[("4 0 -9 1", "goes at the left")]);
        hints(
            Kind::Divide,
            &division,
            &[
                ("1/2 | 4 0 -9 1", "Now the bottom row"),
                ("2 1 -4", "Now the bottom row"),
                ("4 2 -8 -3", "divide each number of the quotient by 2"),
            ],
        );
        hints(
            Kind::Taylor,
            &[("poly", "x^3 - 2x + 1"), ("at", "2")],
            &[("2 | 1 0 -2 1", "Now the bottom row"), ("1 2 2 5", "again")],
        );
        hints(
            Kind::Base,
            &[("number", "1011"), ("from", "2"), ("to", "7")],
            &[("2 | 1 0 1 1", "Now the bottom row"), ("1 2 5 11", "by 7")],
        );
    }

    #[test]
    fn hints_follow_a_long_division() {
        hints(
            Kind::Divide,
            &[("poly", "x^3 + 2x^2 + 1"), ("by", "x^2 - 3")],
            &[
                ("", "next term of the quotient?"),
                ("-(x^3 - 3x)", "Subtract x³ − 3x from x³ + 2x² + 1"),
                ("2x^2 + 3x + 1", "first term of 2x² + 3x + 1"),
                ("-(2x^2 - 6)", "Subtract 2x² − 6"),
                ("3x + 7", "it is the remainder"),
            ],
        );
    }

    #[test]
    fn hints_follow_a_number_that_is_put_in() {
        let poly = ("poly", "x^3 - 7x + 6");
        hints(
            Kind::Evaluate,
            &[poly, ("at", "3; 4")],
            &[("P(3) = 27 - 21 + 6", "one number"), ("P(3) = 12", "at 4")],
        );
        hints(
            Kind::Remainder,
            &[poly, ("by", "x - 3")],
            &[("P(3) = 27 - 21 + 6", "value at 3 is the remainder")],
        );
        hints(
            Kind::Roots,
            &[poly],
            &[
                ("P(1) = 0", "x − 1 is a factor"),
                ("(x - 1)(x^2 + x - 6) = 0", "To factor x² + x − 6"),
                ("(x - 1)(x - 2)(x + 3) = 0", "read the answer"),
            ],
        );
    }

    #[test]
    fn hints_follow_brackets_and_letters() {
        hints(
            Kind::Expand,
            &[("poly", "(x - 1)(x + 2)(x - 3)")],
            &[
                ("(x^2 + x - 2)(x - 3)", "Multiply out"),
                ("x^3 - 3x^2 + x^2 - 3x - 2x + 6", "Collect"),
            ],
        );
        hints(
            Kind::Unknowns,
            &[
                ("poly", "x^3 + ax^2 + bx - 6"),
                ("given", "P(1) = 0; P(-2) = 0"),
            ],
            &[("a + b = 5", "for a; b"), ("a = 4", "solve for b")],
        );
    }
}
