//! Equations and the roots that are read off them.

use super::chains::{Chain, Valued};
use super::names::Name;
use super::world::{Objection, Ruling, World, divides};
use super::written::Clause;
use crate::algebra::{Domain, Factorisation, Number, Poly, Root, RootValue};
use crate::marking::{AnswerKey, Slip};
use crate::notation::{Cue, Link, Member, Relations, Term, form, value_at};
use crate::problem::diagnosis::Value;
use crate::problem::routes::hunt::candidates;
use crate::problem::task::{Aim, Task};
use crate::text;

/// One clause of a line that solves.
enum Step<'a> {
    /// x = 2, or the number alone.
    Solved(Valued<'a>),
    Equation(Box<Equation<'a>>),
}

struct Equation<'a> {
    left: Valued<'a>,
    right: Valued<'a>,
    zero: Poly,
}

/// What is left of `poly` when every root of `other` is taken out of it.
fn without_roots_of(poly: &Poly, other: &Poly) -> Poly {
    let (_, mut power) = other.div_rem(poly);
    for _ in 0..=poly.degree().max(1).ilog2() {
        (_, power) = (&power * &power).div_rem(poly);
    }

    if power.is_zero() {
        Poly::constant(1)
    } else if poly.is_rational() && power.is_rational() {
        poly.div_rem(&poly.gcd(&power)).0
    } else {
        poly.clone()
    }
}

/// The two roots of a quadratic, if they are real and neither is 0.
fn nonzero_roots(quadratic: &Poly) -> Option<[Number; 2]> {
    let roots = Factorisation::new(quadratic).real_roots();
    let exact = roots.iter().filter_map(|(root, _)| root.as_exact());

    let numbers: Vec<_> = exact.filter(|root| !root.is_zero()).cloned().collect();
    numbers.try_into().ok()
}

/// Whether it finds the vertex of a parabola, which is seldom a root.
fn is_vertex(clause: &Clause) -> bool {
    clause.text.replace([' ', '(', ')'], "").contains("b/2a")
}

impl Step<'_> {
    /// The roots that it gives at a glance. `None` for an equation that is not linear.
    fn plain_roots(&self) -> Option<Vec<Number>> {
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
    fn domain(&self) -> Domain {
        match self.task.aim {
            Aim::Roots(domain) => domain,
            Aim::FromRoots(_)
            | Aim::Powers(_)
            | Aim::Expansion(_)
            | Aim::Factors(Domain::Complex) => Domain::Complex,
            _ => Domain::Reals,
        }
    }

    /// Whether it has a root that counts in this problem.
    fn has_root(&self, poly: &Poly) -> bool {
        poly.degree() > 0
            && (!poly.is_rational()
                || Factorisation::new(poly)
                    .roots(self.domain())
                    .ok()
                    .is_none_or(|roots| !roots.is_empty()))
    }

    pub(super) fn note_root(&mut self, root: Number, is_finished: bool) {
        if is_finished {
            self.finished.push(root.clone());
        }
        self.noted.push(root);
    }

    fn without_noted(&self, mut poly: Poly) -> Poly {
        for root in &self.noted {
            while poly.degree() > 0 && poly.at(root).is_zero() {
                (poly, _) = poly.div_rem(&Poly::linear(root));
            }
        }
        poly
    }

    pub(super) fn has_noted_every_root(&self) -> bool {
        !self.has_root(&self.without_noted(self.task.poly.clone()))
    }

    /// Whether a part of the polynomial may stand alone: it was shown as a factor, or the other roots
    /// have been noted.
    pub(super) fn is_accounted_for(&self, part: &Poly) -> bool {
        let rest = self.without_noted(without_roots_of(&self.task.poly, part));

        let is_within = |factor: &Poly| {
            factor.degree() < self.task.poly.degree()
                && without_roots_of(part, factor).degree() == 0
        };
        let is_factoring = matches!(self.task.aim, Aim::Factors(_));
        self.shown.iter().any(is_within)
            || if is_factoring {
                rest.degree() == 0 && !self.noted.is_empty()
            } else {
                !self.has_root(&rest)
            }
    }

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

    fn note_equation(&mut self, equation: &Equation) {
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

    /// One of a line's equations has a root that the problem has not.
    fn gained_root(&mut self, equation: &Equation, steps: &[Step]) -> Objection {
        let are_plain = steps.len() > 1 && steps.iter().all(|step| step.plain_roots().is_some());
        if are_plain {
            return self.no_root(&-equation.zero.monic().coefficient(0), steps);
        }

        let objection = self.other_roots(equation, false);
        for step in steps {
            if let Step::Equation(other) = step
                && other.zero.degree() > 0
                && !divides(&other.zero, &self.task.poly)
            {
                self.task.poly = &self.task.poly * &other.zero;
            }
        }
        objection
    }

    fn lost_zero(&self) -> Objection {
        let says = text!("mistake-lost-zero-root", variable = self.task.variable);
        Objection::named(Slip::LostZeroRoot, says)
    }

    /// An equation that has gained a root, or lost one. The work goes on from it.
    fn other_roots(&mut self, equation: &Equation, has_lost: bool) -> Objection {
        let before = self
            .before
            .as_ref()
            .map(|(term, _)| term.poly())
            .filter(|before| divides(before, &self.task.poly));
        let lost_zero = has_lost
            && self.task.poly.lowest_power() > 0
            && equation.zero.lowest_power() == 0
            && !self.noted.contains(&Number::ZERO);

        let certain = match equation.left.poly() {
            _ if has_lost => text!("line-lost-roots"),
            Some(value)
                if value == equation.zero && form::collected(equation.left.expr).is_err() =>
            {
                text!("line-other-roots")
                    .and(&text!("line-multiplies-to", value = self.show(&value)))
            }
            _ => text!("line-other-roots"),
        };
        let objection = if lost_zero {
            self.lost_zero()
        } else {
            self.objection_to(self.before.as_ref(), Some(equation.zero.clone()), certain)
        };

        // A wrong equation of a lower degree stands for the factor that was in hand.
        let in_hand = self
            .shown
            .iter()
            .rfind(|factor| {
                factor.degree() == equation.zero.degree() && divides(factor, &self.task.poly)
            })
            .cloned();
        let was = in_hand
            .or(before)
            .filter(|_| equation.zero.degree() < self.task.poly.degree() && !has_lost);
        self.replace_factor(
            &was.unwrap_or_else(|| self.task.poly.clone()),
            &equation.zero,
        );
        self.note_equation(equation);
        objection
    }

    /// A number that is called a root and is none. From here on it is taken for one.
    fn no_root(&mut self, stranger: &Number, steps: &[Step]) -> Objection {
        let typed: Vec<_> = steps
            .iter()
            .filter_map(Step::plain_roots)
            .flatten()
            .collect();

        // The line before may be a side calculation, such as the discriminant.
        let in_hand = self.shown.iter().rfind(|factor| factor.degree() == 2);
        let (poly, right_side) = match &self.before {
            Some((term, right_side)) if term.poly().degree() > 0 => {
                (term.poly(), right_side.clone())
            }
            _ => (in_hand.unwrap_or(&self.task.poly).clone(), Poly::ZERO),
        };
        let task = Task {
            right_side,
            ..Task::new(Aim::Roots(self.domain()), poly, self.task.variable)
        };

        let value = value_at(stranger).equals(&self.value_at(stranger));
        let certain = text!("wrong-not-root-value", value, number = stranger);
        let cause = Self::cause(&task, Value::roots(typed.clone()));

        let is_whole_set =
            typed.len() == task.poly.degree() && divides(&task.poly, &self.task.poly);
        if is_whole_set && !matches!(self.task.aim, Aim::Roots(_)) {
            let own = Poly::from_roots(&typed).scaled(&task.poly.lead());
            self.replace_factor(&task.poly, &own);
        } else {
            self.admit_roots(typed);
        }
        cause.unwrap_or_else(|| Objection::new(certain))
    }

    /// A wrong sign or denominator in the formula scales both roots, so the fellow is admitted too.
    fn admit_roots(&mut self, mut strangers: Vec<Number>) {
        strangers.retain(|number| !self.value_at(number).is_zero());

        if let [only] = &strangers.clone()[..]
            && let Some([first, second]) = self.quadratics.last().and_then(nonzero_roots)
        {
            strangers.push(only * &first / &second);
            strangers.push(only * &second / &first);
        }
        self.task.poly = &self.task.poly * &Poly::from_roots(&strangers);
        self.values.clear();
    }

    /// The roots that the answer must have. `None` where those cannot be written exactly.
    fn wanted_roots(&self) -> Option<Vec<Number>> {
        let Some(AnswerKey::Members(members)) = self
            .problem
            .answer_key()
            .filter(|_| matches!(self.task.aim, Aim::Roots(_)))
        else {
            return None;
        };
        members
            .wanted
            .iter()
            .map(|root| root.value.as_exact().cloned())
            .collect()
    }

    /// What is wrong if the working ends with the roots that have been noted.
    pub(super) fn lost_roots(&self) -> Option<Objection> {
        let mut lost = self.wanted_roots()?;
        lost.retain(|root| !self.noted.contains(root));
        if lost.is_empty() {
            return None;
        }
        if lost == [Number::ZERO] {
            return Some(self.lost_zero());
        }

        let cause = Self::cause(&self.task, Value::roots(self.noted.clone()));
        Some(
            cause.unwrap_or_else(|| {
                Objection::named(Slip::MissingRoots, text!("wrong-missing-roots"))
            }),
        )
    }

    pub(super) fn has_all_roots(&self) -> bool {
        let asks_multiplicity = matches!(self.problem.answer_key(), Some(AnswerKey::Members(members)) if members.asks_multiplicity);
        let is_found = |wanted: Vec<Number>| {
            !wanted.is_empty() && wanted.iter().all(|root| self.finished.contains(root))
        };

        !asks_multiplicity && self.wanted_roots().is_some_and(is_found)
    }
}
