//! Equations and the roots that are read off them.

use super::chains::{Chain, Valued};
use super::names::Name;
use super::roots::without_roots_of;
use super::world::{Objection, Ruling, World};
use super::written::Clause;
use crate::algebra::{Domain, Factorisation, Number, Poly, Root, RootValue};
use crate::marking::Slip;
use crate::notation::{Cue, Link, Member, Relations, Term, form};
use crate::problem::routes::hunt::candidates;
use crate::problem::task::Aim;
use crate::text;

/// One clause of a line that solves.
pub(super) enum Step<'a> {
    /// x = 2, or the number alone.
    Solved(Valued<'a>),
    Equation(Box<Equation<'a>>),
}

pub(super) struct Equation<'a> {
    pub left: Valued<'a>,
    pub right: Valued<'a>,
    pub zero: Poly,
}

/// Whether it finds the vertex of a parabola, which is seldom a root.
fn is_vertex(clause: &Clause) -> bool {
    clause.text.replace([' ', '(', ')'], "").contains("b/2a")
}

impl Step<'_> {
    /// The roots that it gives at a glance. `None` for an equation that is not linear.
    pub(super) fn plain_roots(&self) -> Option<Vec<Number>> {
        match self {
            Self::Solved(member) => member.numbers(),
            Self::Equation(equation) if equation.zero.degree() == 1 => {
                Some(vec![-equation.zero.monic().coefficient(0)])
            }
            Self::Equation(_) => None,
        }
    }
}

impl World {
    /// "t = x²".
    pub(super) fn as_substitution(&mut self, relations: &Relations) -> Option<Ruling> {
        let variable = self.task.variable;
        let ([Member::Expr(left), Member::Expr(right)], [Link::Equals]) =
            (&relations.members[..], &relations.links[..])
        else {
            return None;
        };

        let (letter, power) =
            [(left, right), (right, left)]
                .into_iter()
                .find_map(|(name, value)| {
                    let letter = name.as_letter(variable).filter(|&letter| {
                        letter != variable
                            && letter.is_ascii_lowercase()
                            && !"fpqrw".contains(letter)
                    })?;
                    Some((letter, value.poly().filter(|poly| poly.degree() > 0)?))
                })?;

        self.substitution = Some((letter, power));
        Some(Ruling::Holds(text!("line-substitution")))
    }

    /// `None` for a clause that is about something else, and for one with a false link of numbers.
    fn step<'a>(&self, chain: &Chain<'a>) -> Option<Step<'a>> {
        let variable = self.task.variable;
        let is_equal = |member: &Valued| matches!(member.link, Link::Equals | Link::About);
        if !matches!(chain.name, Name::None | Name::Subject) || !chain.members.iter().all(is_equal)
        {
            return None;
        }

        let open: Vec<_> = (1..chain.members.len())
            .filter(|&at| chain.members[at].follows(&chain.members[at - 1]) != Some(true))
            .collect();
        let last = chain.members.last()?.clone();
        let at = match open[..] {
            [] if chain.name == Name::None
                && last.numbers().is_some()
                && chain.members.len() == 1 =>
            {
                return Some(Step::Solved(last));
            }
            [at] => at,
            _ => return None,
        };

        let left = chain.members[at - 1].clone();
        if left.expr.as_letter(variable) == Some(variable) && last.numbers().is_some() {
            return Some(Step::Solved(last));
        }

        let zeros = left.values.iter().flat_map(|left| {
            last.values
                .iter()
                .map(move |right| &left.top * &right.bottom - &right.top * &left.bottom)
        });
        let mut zero = zeros.reduce(|product, next| product * next)?;

        // What makes a denominator 0 is no root.
        for value in left.values.iter().chain(&last.values) {
            if zero.degree() > 0 && value.bottom.degree() > 0 {
                zero = without_roots_of(&zero, &value.bottom);
            }
        }

        // Where nothing is to be solved, two expressions side by side claim to be the same.
        let is_solving =
            matches!(self.task.aim, Aim::Roots(_) | Aim::Signs(_)) && chain.name == Name::None;
        let is_meant_so = left.numbers().is_none() && (is_solving || last.numbers().is_some());
        is_meant_so.then(|| {
            Step::Equation(Box::new(Equation {
                left,
                right: last,
                zero,
            }))
        })
    }

    /// A line of equations and roots, any one of which may be the case.
    pub(super) fn as_solutions(&mut self, clauses: &[Clause], is_trial: bool) -> Option<Ruling> {
        let steps: Vec<_> = clauses
            .iter()
            .map(|clause| self.step(&self.chain(clause.relations.as_ref()?, clause.label)?))
            .collect::<Option<_>>()?;
        let is_bare = clauses.iter().all(|clause| {
            clause
                .relations
                .as_ref()
                .is_some_and(|relations| relations.links.is_empty())
        });

        let is_hunt = matches!(
            self.task.aim,
            Aim::Roots(_) | Aim::Signs(_) | Aim::Factors(_) | Aim::FromRoots(_)
        );
        if !is_hunt {
            return if is_bare {
                None
            } else {
                self.as_about_point(&steps)
            };
        }
        if is_bare && self.are_candidates(&steps, clauses[0].label) {
            return Some(Ruling::Holds(text!("line-candidates")));
        }

        let before = self.clone();
        let ruling = self.judge_steps(&steps);
        Some(match ruling {
            Ruling::Fails(_)
                if clauses.iter().any(is_vertex) && !matches!(self.task.aim, Aim::Roots(_)) =>
            {
                *self = before;
                Ruling::Unknown
            }
            Ruling::Fails(objection)
                if is_bare
                    || before.may_be_trial(&steps)
                    || is_trial && matches!(steps[..], [Step::Solved(_)]) =>
            {
                *self = before;
                match self.task.aim {
                    _ if is_trial => Ruling::Holds(text!("line-trial")),
                    Aim::Roots(_) if clauses[0].label.is_none() => Ruling::Doubtful(objection),
                    _ => Ruling::Unknown,
                }
            }
            other => other,
        })
    }

    /// Before anything is factored, a lone "x = 1" may only say what is tried next.
    fn may_be_trial(&self, steps: &[Step]) -> bool {
        let [Step::Solved(only)] = steps else {
            return false;
        };
        let is_whole = |number: &Number| number.as_rational().is_some();

        self.task.poly.degree() > 2
            && only
                .numbers()
                .is_some_and(|numbers| matches!(&numbers[..], [number] if is_whole(number)))
            && self.quadratics.is_empty()
            && self.shown.is_empty()
    }

    fn are_candidates(&self, steps: &[Step], label: Option<Cue>) -> bool {
        let numbers = |step: &Step| match step {
            Step::Solved(member) => member.numbers(),
            Step::Equation(_) => None,
        };
        let Some(listed) = steps.iter().map(numbers).collect::<Option<Vec<_>>>() else {
            return false;
        };
        if label != Some(Cue::Candidates) && listed.iter().any(|both| both.len() != 2) {
            return false;
        }

        let is_root = |number: &Number| self.value_at(number).is_zero();
        let mut polys = self
            .shown
            .iter()
            .chain([&self.task.poly])
            .filter(|poly| poly.is_rational());
        let listed = listed.concat();

        (label.is_some() || !listed.iter().all(is_root))
            && polys.any(|poly| {
                let core = Poly::new(poly.lowest_first()[poly.lowest_power()..].to_vec());
                candidates(&core, Domain::Rationals).is_some_and(|all| {
                    listed.iter().all(|number| all.contains(number))
                        && (label.is_some() || listed.contains(&Number::ONE))
                })
            })
    }

    /// Where the problem has its own point, an equation in the variable finds that.
    fn as_about_point(&mut self, steps: &[Step]) -> Option<Ruling> {
        let points = self.points();
        let [step] = steps else {
            let is_point = |number: Number| points.contains(&(&number).into());
            let are_points = steps.iter().all(|step| match step {
                Step::Solved(member) => member.numbers().into_iter().flatten().all(is_point),
                Step::Equation(_) => false,
            });
            return Some(if are_points {
                Ruling::Holds(text!("line-true"))
            } else {
                Ruling::Unknown
            });
        };

        let root = match step {
            Step::Solved(member) => member.numbers()?.pop()?,
            Step::Equation(equation) if equation.zero.degree() == 1 => {
                -equation.zero.monic().coefficient(0)
            }
            Step::Equation(_) if matches!(self.task.aim, Aim::Powers(_) | Aim::Expansion(_)) => {
                return Some(self.judge_steps(steps));
            }
            Step::Equation(_) => return Some(Ruling::Unknown),
        };

        Some(if points.contains(&(&root).into()) {
            Ruling::Holds(text!("line-true"))
        } else if points.contains(&(&-&root).into()) && !matches!(self.task.aim, Aim::Powers(_)) {
            self.table.own_point = Some((&root).into());
            self.move_point(&root);
            Ruling::Fails(Objection::named(
                Slip::SignOfC,
                text!("mistake-point-sign", used = root),
            ))
        } else {
            Ruling::Unknown
        })
    }

    /// The roots that a solved clause stands for, or the number in it that is none.
    fn roots_in(&self, member: &Valued) -> Result<Vec<Number>, Number> {
        let exact = || {
            Factorisation::new(&self.task.poly)
                .roots(Domain::Reals)
                .unwrap_or_default()
        };
        let rounded = |root: Root| match root.value {
            RootValue::Real(real) => Some(
                real.as_exact()
                    .cloned()
                    .unwrap_or_else(|| real.rounded(12).into()),
            ),
            RootValue::Complex(_) => None,
        };

        let mut roots = Vec::new();
        for number in member.numbers().unwrap_or_default() {
            if self.value_at(&number).is_zero() {
                roots.push(number);
                continue;
            }

            let near = exact()
                .into_iter()
                .filter_map(rounded)
                .filter(|root| member.comes_to(root));
            roots.push(
                near.min_by(|a, b| (a - &number).pow(2).compare(&(b - &number).pow(2)))
                    .ok_or(number)?,
            );
        }
        Ok(roots)
    }

    fn judge_steps(&mut self, steps: &[Step]) -> Ruling {
        let mut covered = Poly::constant(1);
        let mut says = text!("line-roots");

        for step in steps {
            match step {
                Step::Solved(member) => match self.roots_in(member) {
                    Ok(roots) => {
                        let is_finished = member
                            .expr
                            .each_sign()
                            .iter()
                            .all(|choice| form::collected(choice).is_ok());
                        for root in roots {
                            self.note_root(root, is_finished);
                        }
                        self.has_stated = true;
                    }
                    Err(stranger) => return Ruling::Fails(self.no_root(&stranger, steps)),
                },
                Step::Equation(equation) => {
                    if equation.zero.is_zero()
                        || equation.zero.degree() == 0
                        || self.has_root(&without_roots_of(&equation.zero, &self.task.poly))
                    {
                        return Ruling::Fails(self.gained_root(equation, steps));
                    }
                    covered = covered * &equation.zero;
                    says = self.name_of_move(&equation.left);
                }
            }
        }

        let equations: Vec<_> = steps
            .iter()
            .filter_map(|step| match step {
                Step::Equation(equation) => Some(&**equation),
                Step::Solved(_) => None,
            })
            .collect();
        let is_linear = |equation: &&Equation| {
            [&equation.left, &equation.right]
                .iter()
                .all(|side| side.poly().is_some_and(|poly| poly.degree() < 2))
        };
        let may_lose = !matches!(self.task.aim, Aim::Roots(_))
            || equations.iter().all(is_linear)
            || self.is_in_substitution(&equations);

        if !may_lose
            && !self.is_accounted_for(&covered)
            && !equations
                .iter()
                .all(|equation| self.is_accounted_for(&equation.zero))
        {
            return Ruling::Fails(self.other_roots(equations[0], true));
        }
        for equation in equations {
            self.note_equation(equation);
        }
        Ruling::Holds(says)
    }

    /// Whether each is one value of the substituted letter, as in t = 4.
    fn is_in_substitution(&self, equations: &[&Equation]) -> bool {
        let is_one_value = |equation: &&Equation| {
            self.substitution.as_ref().is_some_and(|(_, power)| {
                equation.zero.degree() == power.degree() * equation.right.values.len()
            })
        };
        equations.iter().all(is_one_value)
    }

    pub(super) fn note_equation(&mut self, equation: &Equation) {
        if equation.right.poly() == Some(Poly::ZERO) {
            self.note_factors(equation.left.expr);
        }
        if equation.zero.degree() < self.task.poly.degree() {
            self.note_factor(equation.zero.clone());
        } else {
            self.note_quadratic(&equation.zero);
        }

        let terms = equation.left.expr.term().zip(equation.right.expr.term());
        self.current = None;
        self.before = terms.map(|(left, right)| match right.poly() {
            zero if zero.is_zero() => (left, zero),
            right_side => (
                Term::Sum(vec![left, Term::Negative(Box::new(right))]),
                right_side,
            ),
        });
    }
}
