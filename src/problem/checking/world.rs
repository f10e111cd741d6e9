//! The problem as the lines so far have left it.

use super::layouts::Heading;
use super::long::Long;
use super::rows::Table;
use super::written::{Clause, Written};
use crate::algebra::{Factorisation, Lettered, Number, Poly, Real, RealSet, System};
use crate::locale::{Language, Text};
use crate::marking::{AnswerKey, Slip};
use crate::notation::{Math, Reader, Term};
use crate::problem::Problem;
use crate::problem::diagnosis::{Search, Value};
use crate::problem::task::{Aim, Task};

/// How a line stands in one world.
pub(super) enum Ruling {
    Holds(Text),
    /// The world has been changed into the one in which it would hold.
    Fails(Objection),
    /// It is wrong as an answer, but may be only a try.
    Doubtful(Objection),
    Unknown,
}

#[derive(Clone, Debug)]
pub(super) struct Objection {
    pub says: Text,
    pub slip: Option<Slip>,
    /// It is false arithmetic, whatever the line was meant for.
    pub is_sure: bool,
}

/// A quotient of polynomials, which most lines do without.
#[derive(Clone)]
pub(super) struct Fraction {
    pub top: Poly,
    pub bottom: Poly,
}

#[derive(Clone, Copy, Default)]
pub(super) struct Halves {
    pub has_quotient: bool,
    pub has_remainder: bool,
}

#[derive(Clone)]
pub(super) struct World {
    pub problem: Problem,
    pub task: Task,
    pub reader: Reader,
    pub language: Language,
    /// A wrong line has made it.
    pub is_students_own: bool,

    /// What the last line ended in, which a line that starts with "=" goes on from.
    pub current: Option<Fraction>,
    pub current_in_letters: Option<Lettered>,
    /// The last expression or equation as it was built, and its right side, to explain the next.
    pub before: Option<(Term, Poly)>,

    /// The factors that have been written as such.
    pub shown: Vec<Poly>,
    /// The roots that have been found, and those of them that were also worked out to the end.
    pub noted: Vec<Number>,
    pub finished: Vec<Number>,
    /// Whether the latest line stated roots or a part of the solution.
    pub has_stated: bool,
    /// Each quadratic that has been written, in the variable or in another letter.
    pub quadratics: Vec<Poly>,
    pub substitution: Option<(char, Poly)>,

    /// The points whose value a line has given, and that value.
    pub values: Vec<(Number, Number)>,
    /// The quotient and the remainder, where a wrong line has changed them.
    pub division: Option<(Poly, Poly)>,
    /// Whether the quotient has been stated by itself, and whether the remainder has.
    pub halves: Halves,
    pub solution: RealSet,
    pub stated: RealSet,
    /// The latest part of the solution that was stated.
    pub last_stated: Option<Value>,
    /// Where each factor so far has the sign that was looked at, in each reading.
    pub signs_of_factors: Vec<RealSet>,
    /// Whether more stands on the line after the clauses that are being judged.
    pub is_followed: bool,
    /// The values that the letters may have, and the letters that have been given one.
    pub solutions: Vec<Vec<Number>>,
    pub found: Vec<(char, Number)>,

    pub table: Table,
    pub heading: Heading,
    pub long: Option<Long>,
}

impl Objection {
    pub(super) fn new(says: Text) -> Self {
        Self {
            says,
            slip: None,
            is_sure: false,
        }
    }

    pub(super) fn named(slip: Slip, says: Text) -> Self {
        Self {
            slip: Some(slip),
            ..Self::new(says)
        }
    }
}

impl Ruling {
    pub(super) fn fails(says: Text) -> Self {
        Self::Fails(Objection::new(says))
    }

    /// Of two parts of one line. The first fault counts, and the line holds only if both do.
    pub(super) fn and(self, next: impl FnOnce() -> Self) -> Self {
        if matches!(self, Self::Fails(_)) {
            return self;
        }

        match (self, next()) {
            (_, next @ Self::Fails(_)) | (Self::Holds(_), next) => next,
            (first, _) => first,
        }
    }

    /// For a line that may not mean what it seems to.
    pub(super) fn if_it_holds(self) -> Self {
        if matches!(self, Self::Holds(_)) {
            self
        } else {
            Self::Unknown
        }
    }
}

impl Fraction {
    pub(super) fn whole(top: Poly) -> Self {
        Self {
            top,
            bottom: Poly::constant(1),
        }
    }

    pub(super) fn equals(&self, other: &Self) -> bool {
        &self.top * &other.bottom == &other.top * &self.bottom
    }

    pub(super) fn as_poly(&self) -> Option<Poly> {
        let (quotient, remainder) = self.top.div_rem(&self.bottom);
        remainder.is_zero().then_some(quotient)
    }

    pub(super) fn as_number(&self) -> Option<Number> {
        let is_constant = self.top.degree() == 0 && self.bottom.degree() == 0;
        is_constant.then(|| self.top.lead() / self.bottom.lead())
    }
}

pub(super) fn divides(divisor: &Poly, poly: &Poly) -> bool {
    !divisor.is_zero() && poly.div_rem(divisor).1.is_zero()
}

/// Each solution for the letters, as far as it is exact.
pub(super) fn solutions_of(equations: &[Lettered], letters: &[char]) -> Vec<Vec<Number>> {
    let Ok(system) = System::solve(equations) else {
        return Vec::new();
    };
    let reduced: Vec<_> = letters
        .iter()
        .map(|&letter| system.reduced(&Lettered::letter(letter)))
        .collect();

    let Some((last, poly)) = &system.last else {
        return Vec::from_iter(
            reduced
                .iter()
                .map(Lettered::as_number)
                .collect::<Option<_>>(),
        );
    };
    let with_root = |(root, _): (Real, usize)| {
        let root = Lettered::from(root.as_exact()?);
        reduced
            .iter()
            .map(|value| value.at(*last, &root).as_number())
            .collect()
    };
    Factorisation::new(poly)
        .real_roots()
        .into_iter()
        .filter_map(with_root)
        .collect()
}

impl World {
    pub(super) fn of(problem: &Problem, language: Language) -> Self {
        let task = problem.task();
        let stated = problem.subject().and_then(|subject| subject.statement.expr);

        let mut world = Self {
            problem: problem.clone(),
            reader: language.reader().with_variable(task.variable),
            language,
            is_students_own: false,
            current: None,
            current_in_letters: None,
            before: None,
            shown: Vec::new(),
            noted: Vec::new(),
            finished: Vec::new(),
            has_stated: false,
            quadratics: Vec::new(),
            substitution: None,
            values: Vec::new(),
            division: None,
            halves: Halves::default(),
            solution: RealSet::constant(false),
            stated: RealSet::constant(false),
            last_stated: None,
            signs_of_factors: Vec::new(),
            is_followed: false,
            solutions: Vec::new(),
            found: Vec::new(),
            table: Table::default(),
            heading: Heading::None,
            long: None,
            task,
        };

        if let Some(expr) = &stated {
            world.note_factors(expr);
        }
        world.note_quadratic(&world.task.poly.clone());
        world.before = Some((
            stated
                .and_then(|expr| expr.term())
                .unwrap_or_else(|| Term::of_poly(&world.task.poly)),
            world.task.right_side.clone(),
        ));
        world.begin();
        world
    }

    /// What the problem itself has said already.
    fn begin(&mut self) {
        let poly = self.task.poly.clone();

        match (self.task.aim.clone(), self.problem.answer_key()) {
            (Aim::Division(divisor) | Aim::Remainder(divisor), _) => {
                self.long = Some(Long::new(poly, divisor));
            }
            (Aim::Signs(_), Some(AnswerKey::Set(set))) => self.solution = set.clone(),
            (Aim::Roots(_), Some(AnswerKey::Members(members))) => {
                self.noted = members
                    .optional
                    .iter()
                    .filter_map(|root| root.value.as_exact().cloned())
                    .collect();
                self.finished.clone_from(&self.noted);
            }
            (Aim::Letters(task), _) => {
                self.solutions =
                    solutions_of(&task.conditions.equations(&task.poly), &task.unknown);
            }
            (Aim::Expansion(_) | Aim::Factors(_) | Aim::Powers(_), _) => {
                self.current = Some(Fraction::whole(poly));
            }
            _ => {}
        }
    }

    pub(super) fn judge(&mut self, typed: &str) -> Ruling {
        self.has_stated = false;

        let ruling = self
            .as_what_is_left(typed)
            .or_else(|| self.as_layout(typed))
            .or_else(|| self.as_row(typed))
            .or_else(|| self.as_sign_row(typed))
            .or_else(|| self.as_sign_on_stretch(typed))
            .or_else(|| self.as_long_division(typed))
            .or_else(|| self.as_conclusion(typed));
        if let Some(ruling) = ruling {
            return ruling;
        }

        // The kindest reading counts.
        let substituted = self.substitution.as_ref().map(|(letter, _)| *letter);
        let mut rulings = Written::readings(typed, &self.reader, self.task.variable, substituted)
            .into_iter()
            .map(|written| {
                let mut world = self.clone();
                (world.judge_written(&written), world)
            })
            .collect::<Vec<_>>();
        rulings.sort_by_key(|(ruling, _)| !matches!(ruling, Ruling::Holds(_)));

        let Some((ruling, world)) = rulings.into_iter().next() else {
            return Ruling::Unknown;
        };
        *self = world;
        ruling
    }

    fn judge_written(&mut self, written: &Written) -> Ruling {
        let mut ruling: Option<Ruling> = None;
        for (index, clauses) in written.parts.iter().enumerate() {
            let is_trial = written.is_trial || index == 0 && written.parts.len() > 1;
            self.is_followed = index + 1 < written.parts.len();

            ruling = Some(match ruling {
                Some(so_far) => so_far.and(|| self.judge_part(clauses, is_trial, index > 0)),
                None => self.judge_part(clauses, is_trial, false),
            });
        }

        let ruling = ruling.unwrap_or(Ruling::Unknown);
        if written.is_hedged {
            ruling.if_it_holds()
        } else {
            ruling
        }
    }

    /// Clauses that "or", "and" or commas join. `is_derived` says that an arrow leads to them.
    fn judge_part(&mut self, clauses: &[Clause], is_trial: bool, is_derived: bool) -> Ruling {
        if let Some(ruling) = self
            .as_inequalities(clauses, is_derived)
            .or_else(|| self.as_solutions(clauses, is_trial))
        {
            return ruling;
        }

        let mut ruling: Option<Ruling> = None;
        for clause in clauses {
            ruling = Some(match ruling {
                Some(so_far) => so_far.and(|| self.judge_clause(clause)),
                None => self.judge_clause(clause),
            });
        }
        ruling.unwrap_or(Ruling::Unknown)
    }

    /// Keeps what was understood of a line that was not read as a whole.
    pub(super) fn keep_notes(&mut self, after: &Self) {
        self.substitution.clone_from(&after.substitution);
        self.noted.clone_from(&after.noted);
        self.finished.clone_from(&after.finished);
    }

    pub(super) fn show(&self, poly: &Poly) -> Math {
        Math::poly(poly, self.task.variable)
    }

    pub(super) fn value_at(&self, point: &Number) -> Number {
        let stated = self.values.iter().rfind(|(own, _)| own == point);
        stated.map_or_else(|| self.task.poly.at(point), |(_, value)| value.clone())
    }

    /// The numbers at which the problem's own table is run. With none, any may be tried.
    pub(super) fn points(&self) -> Vec<Lettered> {
        match &self.task.aim {
            Aim::Values(points) => points.iter().map(Lettered::from).collect(),
            Aim::Powers(point) => vec![point.into()],
            Aim::Division(divisor) | Aim::Remainder(divisor) if divisor.degree() == 1 => {
                vec![Lettered::constant(-divisor.monic().coefficient(0))]
            }
            Aim::Numeral(numeral, _) => {
                let base = Number::from(numeral.base as usize);
                let mut points = vec![Lettered::from(&base)];
                if !numeral.fraction.is_empty() {
                    points.push(Lettered::constant(base.recip()));
                }
                points
            }
            Aim::Letters(task) => task.points(),
            _ => Vec::new(),
        }
    }

    /// The cause of `typed`, by the search for mistakes in `task`.
    pub(super) fn cause(task: &Task, typed: Value) -> Option<Objection> {
        let search = Search {
            task,
            right: None,
            typed: &[typed],
        };

        // The line is no row, so a slip in a table is the last thing to suspect.
        let is_of_table = |slip| matches!(slip, Slip::OneCell | Slip::OneCellSign | Slip::SignOfC);
        let best = search
            .explanations(1)
            .into_iter()
            .min_by_key(|explanation| is_of_table(explanation.slips[0]))?;
        Some(Objection::named(best.slips[0], best.says))
    }
}
