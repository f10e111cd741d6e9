//! What is known of a polynomial, turned into equations for its letters.

use crate::algebra::budget::MAX_DEGREE;
use crate::algebra::{Factorisation, Lettered, Limit, System, Unsolved};
use crate::locale::Text;
use crate::notation::{Condition, Math, Side, Symbol, ToMath, math};
use crate::problem::Fault;
use crate::problem::given::Given;
use crate::problem::input::GIVEN;
use crate::text;
use crate::working::Working;

/// More conditions than this cannot all be needed.
const MOST_CONDITIONS: usize = 24;

#[derive(Clone)]
pub(crate) struct Conditions {
    pub all: Vec<Condition>,
    pub variable: char,
}

/// P(c), or P′(c) and so on.
pub(crate) fn value_name(order: usize, point: &impl ToMath) -> Math {
    let name = (0..order).fold(Symbol::Name.to_math(), |name, _| name.then(&Symbol::Prime));
    Math::call(&name, point)
}

pub(crate) fn derivative(poly: &Lettered, variable: char, order: usize) -> Lettered {
    (0..order).fold(poly.clone(), |poly, _| poly.derivative(variable))
}

/// An expression that is 0, with its letters on the left and its number on the right.
pub(crate) fn as_equation(zero: &Lettered) -> Math {
    let number = zero.constant_term();
    (zero - &Lettered::from(&number)).to_math().equals(&-number)
}

pub(crate) fn known(value: Lettered) -> Side {
    let shown = value.to_math();
    Side::Known(value, shown)
}

pub(crate) fn refusal(unsolved: Unsolved) -> Fault {
    GIVEN.fault(match unsolved {
        Unsolved::Contradictory => text!("given-contradictory"),
        Unsolved::Beyond => text!("given-beyond"),
    })
}

/// Each step of the elimination from `equations`, which are written already, as far as one letter.
pub(crate) fn write_elimination(working: &mut Working, equations: &[Lettered], system: &System) {
    let mut written: Vec<_> = equations
        .iter()
        .map(|equation| as_equation(equation).bare())
        .collect();

    for step in &system.eliminations {
        let letter = step.letter;
        let solved = letter.to_math().equals(&step.value);

        let mut lines: Vec<_> = std::iter::once(solved)
            .chain(step.left.iter().map(as_equation))
            .collect();
        lines.retain(|line| !written.contains(&line.bare()));
        if lines.is_empty() {
            continue;
        }

        for line in lines {
            written.push(line.bare());
            working.line(line);
        }
        working.step(if step.left.is_empty() {
            text!("system-solve", letter)
        } else {
            text!("system-eliminate", letter)
        });
    }
}

impl Conditions {
    pub(in crate::problem) fn read(given: &Given) -> Result<Self, Fault> {
        let variable = given.variable;
        let all = given.read(GIVEN, |reader, text| {
            reader.with_variable(variable).conditions(text)
        })?;
        if all.len() > MOST_CONDITIONS {
            return Err(GIVEN.fault(text!("given-too-many", most = MOST_CONDITIONS)));
        }

        let conditions = Self { all, variable };
        for side in conditions.sides() {
            match side {
                Side::Modulo(divisor, _)
                    if divisor.degree_in(variable) == 0 || !divisor.is_divisor_in(variable) =>
                {
                    return Err(GIVEN.fault(text!("given-divisor")));
                }
                Side::Modulo(poly, _) | Side::Known(poly, _)
                    if poly.degree_in(variable) > MAX_DEGREE =>
                {
                    return Err(GIVEN.fault(Limit::Degree.into()));
                }
                Side::At { order, .. } if *order > MAX_DEGREE => {
                    return Err(GIVEN.fault(Limit::Degree.into()));
                }
                _ => {}
            }
        }
        Ok(conditions)
    }

    pub(crate) fn sides(&self) -> impl Iterator<Item = &Side> {
        self.all
            .iter()
            .flat_map(|condition| [&condition.left, &condition.right])
    }

    /// All the maths in them.
    pub(crate) fn parts(&self) -> impl Iterator<Item = &Lettered> {
        self.sides().filter_map(|side| match side {
            Side::Whole => None,
            Side::At { point: part, .. } | Side::Modulo(part, _) | Side::Known(part, _) => {
                Some(part)
            }
        })
    }

    /// The same conditions with each side changed.
    pub(crate) fn changed(&self, change: impl Fn(&Side) -> Side) -> Self {
        let changed = |condition: &Condition| Condition {
            left: change(&condition.left),
            right: change(&condition.right),
        };
        Self {
            all: self.all.iter().map(changed).collect(),
            ..*self
        }
    }

    pub(crate) fn value(&self, side: &Side, poly: &Lettered) -> Lettered {
        match side {
            Side::Whole => poly.clone(),
            Side::At { order, point } => {
                derivative(poly, self.variable, *order).at(self.variable, point)
            }
            Side::Modulo(divisor, _) => poly.remainder(divisor, self.variable),
            Side::Known(value, _) => value.clone(),
        }
    }

    /// What must be 0 for `poly` to meet one condition: an expression for each power.
    pub(crate) fn equations_of(&self, condition: &Condition, poly: &Lettered) -> Vec<Lettered> {
        let difference = self.value(&condition.left, poly) - self.value(&condition.right, poly);
        difference
            .by_powers_of(self.variable)
            .into_values()
            .rev()
            .collect()
    }

    pub(crate) fn equations(&self, poly: &Lettered) -> Vec<Lettered> {
        self.all
            .iter()
            .flat_map(|condition| self.equations_of(condition, poly))
            .collect()
    }

    /// The same conditions, about values and not remainders wherever the roots of a divisor allow it.
    pub(crate) fn about_values(&self) -> Self {
        let by_value = |side: &Side| match side {
            Side::Modulo(divisor, _) if let Some(point) = divisor.root_in(self.variable) => {
                Side::At { order: 0, point }
            }
            other => other.clone(),
        };

        let mut all = Vec::new();
        for condition in self.changed(by_value).all {
            all.extend(self.at_roots(&condition).unwrap_or_else(|| vec![condition]));
        }
        Self { all, ..*self }
    }

    /// A polynomial agrees with its remainder at each root of the divisor, as often as that is a root.
    fn at_roots(&self, condition: &Condition) -> Option<Vec<Condition>> {
        let (Side::Modulo(divisor, _), Side::Known(remainder, _)) =
            (&condition.left, &condition.right)
        else {
            return None;
        };
        let divisor = divisor.as_poly(self.variable).filter(|divisor| {
            divisor.is_rational() && divisor.degree() > remainder.degree_in(self.variable)
        })?;

        let mut conditions = Vec::new();
        for factor in Factorisation::new(&divisor).factors {
            let point = Lettered::from_poly(&factor.base, self.variable).root_in(self.variable)?;

            for order in 0..factor.exponent {
                let left = Side::At {
                    order,
                    point: point.clone(),
                };
                conditions.push(Condition {
                    right: known(self.value(&left, remainder)),
                    left,
                });
            }
        }
        Some(conditions)
    }

    pub(crate) fn side_math(&self, side: &Side) -> Math {
        match side {
            Side::Whole => value_name(0, &self.variable),
            Side::At { order, point } => value_name(*order, point),
            Side::Modulo(_, divisor) => math![
                value_name(0, &self.variable),
                Symbol::Space,
                Math::upright("mod"),
                Symbol::Space,
                divisor.as_factor()
            ],
            Side::Known(_, shown) => shown.clone(),
        }
    }

    pub(crate) fn math(&self, condition: &Condition) -> Math {
        self.side_math(&condition.left)
            .equals(&self.side_math(&condition.right))
    }

    /// A sentence for each.
    pub(crate) fn in_words(&self) -> Text {
        let name = value_name(0, &self.variable);
        let sentence = |condition: &Condition| match (&condition.left, &condition.right) {
            (Side::Modulo(_, divisor), Side::Known(value, _)) if value.is_zero() => {
                text!("given-divisible", name, divisor)
            }
            (Side::Modulo(_, divisor), Side::Known(_, remainder)) => {
                text!("given-remainder", name, divisor, remainder)
            }
            (Side::Modulo(_, first), Side::Modulo(_, second)) => {
                text!("given-same-remainder", name, first, second)
            }
            _ => text!("given-equation", equation = self.math(condition)),
        };

        self.all
            .iter()
            .map(sentence)
            .reduce(|all, next| all.and(&next))
            .unwrap_or_else(|| Text::of(&""))
    }
}
