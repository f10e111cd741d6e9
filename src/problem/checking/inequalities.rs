//! Inequalities, the sets that solve them, and the rows of a sign chart.

use super::world::{Objection, Ruling, World, divides};
use super::written::{Clause, Joint};
use crate::algebra::{Factorisation, Number, Poly, Real, RealSet, Relation};
use crate::marking::Slip;
use crate::notation::{Answer, Expr, Link, Member, Shape, Term};
use crate::problem::diagnosis::Value;

use crate::problem::task::Aim;
use crate::text;

/// One clause, as the numbers for which it is true.
struct Range {
    set: RealSet,
    /// Unless it is solved: what stands how to 0, and as what it was written.
    unsolved: Option<(Poly, Relation, Option<Term>)>,
}

pub(super) fn both(first: &RealSet, second: &RealSet) -> RealSet {
    first.combine(second, |a, b| a && b)
}

pub(super) fn is_within(part: &RealSet, whole: &RealSet) -> bool {
    both(part, whole) == *part
}

fn either(first: &RealSet, second: &RealSet) -> RealSet {
    first.combine(second, |a, b| a || b)
}

/// "And" binds more tightly than "or". A comma is read as `comma`.
fn joined(clauses: &[Clause], ranges: &[Range], comma: Joint) -> RealSet {
    let mut cases: Vec<RealSet> = Vec::new();

    for (clause, range) in clauses.iter().zip(ranges) {
        let joint = if clause.joint == Joint::Comma {
            comma
        } else {
            clause.joint
        };
        match cases.last_mut() {
            Some(case) if joint == Joint::And => *case = both(case, &range.set),
            _ => cases.push(range.set.clone()),
        }
    }
    cases
        .iter()
        .fold(RealSet::constant(false), |all, case| either(&all, case))
}

impl World {
    fn range(&self, clause: &Clause) -> Option<Range> {
        let variable = self.task.variable;
        let has_order = clause.relations.as_ref().is_some_and(|relations| {
            relations
                .links
                .iter()
                .any(|link| matches!(link, Link::Compare(_)))
        });

        if !has_order {
            let is_interval = clause.text.contains(['∈', '∪', '∞'])
                || clause.relations.is_none() && clause.text.contains([',', ';']);
            let readings = self
                .reader
                .answer(&clause.text, &Shape::Set)
                .ok()
                .filter(|_| is_interval)?;
            let Answer::Set(typed) = &readings.first()?.answer else {
                return None;
            };
            return Some(Range {
                set: typed.evaluate(&mut |_, real| real.clone()),
                unsolved: None,
            });
        }

        let relations = clause.relations.as_ref()?;
        let value = |member: &Member| match member {
            Member::Function { order: 0, .. } => Some(self.task.poly.clone()),
            _ => self.chain_value(member.expr()?),
        };
        let sides: Vec<_> = relations.members.iter().map(value).collect::<Option<_>>()?;
        if sides.iter().all(|side| side.degree() == 0) {
            return None;
        }

        let mut range = Range {
            set: RealSet::constant(true),
            unsolved: None,
        };
        for (at, link) in relations.links.iter().enumerate() {
            let zero = &sides[at] - &sides[at + 1];
            let relation = match link {
                Link::Compare(relation) => *relation,
                Link::Equals if zero.is_zero() => continue,
                _ => return None,
            };

            let set = match zero.degree() {
                _ if zero.is_rational() => Factorisation::new(&zero).solve(relation),
                1 if zero.is_real() => {
                    let root = Real::Exact(-zero.monic().coefficient(0));
                    RealSet::around(root, |sign| {
                        relation.holds(if zero.lead().sign().is_lt() {
                            sign.reverse()
                        } else {
                            sign
                        })
                    })
                }
                _ => return None,
            };
            range.set = both(&range.set, &set);

            let is_bare = |at: usize| {
                relations.members[at]
                    .expr()
                    .and_then(|expr| expr.as_letter(variable))
                    == Some(variable)
            };
            if !(zero.degree() == 1 && (is_bare(at) || is_bare(at + 1))) {
                let term = relations.members[at]
                    .expr()
                    .and_then(Expr::term)
                    .filter(|_| sides[at + 1].is_zero());
                range.unsolved = Some((zero, relation, term));
            }
        }
        Some(range)
    }

    /// The numbers that a solved clause stands for.
    pub(super) fn stretch(&self, clause: &Clause) -> Option<RealSet> {
        let range = self.range(clause)?;
        range.unsolved.is_none().then_some(range.set)
    }

    /// As x² + 1 > 0 is.
    pub(super) fn is_always_true(&self, clause: &Clause) -> bool {
        self.range(clause)
            .is_some_and(|range| range.unsolved.is_some() && range.set == RealSet::constant(true))
    }

    /// "x > ±3".
    fn is_root_of_both_sides(&self, clause: &Clause) -> bool {
        let variable = self.task.variable;
        let Some(relations) = &clause.relations else {
            return false;
        };
        let ([Member::Expr(left), Member::Expr(right)], [Link::Compare(_)]) =
            (&relations.members[..], &relations.links[..])
        else {
            return false;
        };

        left.as_letter(variable) == Some(variable) && right.each_sign().len() > 1
    }

    /// Whether it gives the sign of a factor that is the variable itself, and so looks solved.
    fn is_sign_of_variable(&self, range: &Range) -> bool {
        let is_factor = self.task.poly.degree() > 1 && self.task.poly.lowest_power() > 0;
        is_factor && range.set.cuts() == [Real::Exact(Number::ZERO)]
    }

    /// `is_derived` says that an arrow on the same line leads to these clauses.
    pub(super) fn as_inequalities(
        &mut self,
        clauses: &[Clause],
        is_derived: bool,
    ) -> Option<Ruling> {
        if !matches!(self.task.aim, Aim::Signs(_)) {
            return None;
        }

        if clauses
            .iter()
            .any(|clause| self.is_root_of_both_sides(clause))
        {
            let objection =
                Objection::named(Slip::SquareRootBothSides, text!("cause-root-of-sides"));
            return Some(Ruling::Fails(objection));
        }

        let ranges: Vec<_> = clauses
            .iter()
            .map(|clause| self.range(clause))
            .collect::<Option<_>>()?;
        let readings = [Joint::Or, Joint::And].map(|comma| joined(clauses, &ranges, comma));
        let is_solved = ranges.iter().all(|range| range.unsolved.is_none());

        if readings.contains(&self.solution) {
            if is_solved {
                self.stated = self.solution.clone();
            }
            self.note_inequality(clauses, &ranges);
            return Some(Ruling::Holds(text!("line-same-solutions")));
        }

        let is_listed = clauses.iter().all(|clause| {
            clause.joint == Joint::Comma && !clause.text.contains(['∪', 'U', 'u', '∈'])
        });
        if is_solved && is_listed && self.is_partition(&readings[0]) {
            return Some(Ruling::Holds(text!("line-stretches")));
        }

        let is_factor = |range: &Range| {
            let is_variable = !is_solved && self.is_sign_of_variable(range);
            is_variable
                || range.unsolved.as_ref().is_some_and(|(zero, ..)| {
                    zero.degree() < self.task.poly.degree() && divides(zero, &self.task.poly)
                })
        };
        let is_solved_factor = readings
            .iter()
            .any(|set| self.signs_of_factors.contains(set));
        if ranges.iter().all(is_factor) || is_solved_factor {
            self.signs_of_factors.extend(readings);
            return Some(Ruling::Holds(text!("line-sign-of-factor")));
        }

        let part = readings
            .iter()
            .find(|set| is_within(set, &self.solution))
            .filter(|_| is_solved);
        if let Some(part) = part {
            self.stated = either(&self.stated, part);
            self.has_stated = true;
            self.last_stated = Some(Value::Set {
                set: part.clone(),
                ends: ranges
                    .iter()
                    .flat_map(|range| range.set.cuts().to_vec())
                    .collect(),
            });
            return Some(Ruling::Holds(text!("line-part-of-solution")));
        }

        // "When x < −1, P(x) > 0", in either order.
        if let [first, second] = &ranges[..]
            && is_listed
            && first.unsolved.is_some() != second.unsolved.is_some()
        {
            let [stretch, claim] = if first.unsolved.is_none() {
                [first, second]
            } else {
                [second, first]
            };
            if is_within(&stretch.set, &claim.set) {
                return Some(Ruling::Holds(text!("line-signs")));
            }
        }

        // Until it is the last line, it may only say what is looked at next.
        if let [only] = &ranges[..]
            && is_solved
            && (self.is_sign_of_variable(only)
                || is_listed && !self.is_followed && self.is_one_gap(&only.set))
        {
            let objection = self.clone().other_solutions(clauses, &ranges, &readings[0]);
            return Some(Ruling::Doubtful(objection));
        }

        // One stretch of the line, before an arrow, only says where the sign is looked at.
        let is_a_stretch = is_solved && clauses.len() == 1 && self.is_followed && !is_derived;
        Some(if is_a_stretch {
            Ruling::Unknown
        } else {
            Ruling::Fails(self.other_solutions(clauses, &ranges, &readings[0]))
        })
    }

    fn note_inequality(&mut self, clauses: &[Clause], ranges: &[Range]) {
        let [
            Range {
                unsolved: Some((zero, relation, term)),
                ..
            },
        ] = ranges
        else {
            return;
        };

        for expr in clauses[0]
            .relations
            .iter()
            .flat_map(|relations| &relations.members)
            .filter_map(Member::expr)
        {
            self.note_factors(expr);
        }
        self.note_quadratic(zero);
        self.before = Some((
            term.clone().unwrap_or_else(|| Term::of_poly(zero)),
            Poly::ZERO,
        ));
        self.task.aim = Aim::Signs(*relation);
        self.task.poly = zero.clone();
        self.task.right_side = Poly::ZERO;
    }

    /// The work goes on from the line, though it has other solutions.
    fn other_solutions(
        &mut self,
        clauses: &[Clause],
        ranges: &[Range],
        set: &RealSet,
    ) -> Objection {
        let ends = ranges
            .iter()
            .flat_map(|range| range.set.cuts().to_vec())
            .collect();
        let cause = Self::cause(
            &self.task,
            Value::Set {
                set: set.clone(),
                ends,
            },
        );

        // Dividing by a negative number shows in the line itself, whatever the problem's own lead.
        let is_not_turned = match (ranges, &self.task.aim) {
            ([only], Aim::Signs(own)) if let Some((zero, relation, _)) = &only.unsolved => {
                own == relation && zero.monic() == self.task.poly.monic()
            }
            _ => false,
        };
        let objection = match cause {
            _ if is_not_turned => Objection::named(Slip::NoFlip, text!("cause-no-flip")),
            Some(cause) => cause,
            None => Objection::new(text!("line-other-solutions")),
        };

        self.solution = set.clone();
        self.note_inequality(clauses, ranges);
        objection
    }

    /// What is wrong if the working ends with the parts that have been stated.
    pub(super) fn lost_solutions(&self) -> Option<Objection> {
        if !matches!(self.task.aim, Aim::Signs(_)) || self.stated == self.solution {
            return None;
        }

        let cause = Self::cause(&self.task, self.last_stated.clone()?);
        Some(cause.unwrap_or_else(|| Objection::new(text!("line-part-only"))))
    }
}
