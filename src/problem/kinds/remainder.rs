//! The remainder alone, of a polynomial that is written out or only described.

use super::divide::whole_divisor;
use super::prelude::*;
use crate::algebra::budget::MAX_DEGREE;
use crate::algebra::{Factorisation, Limit, System, scheme};
use crate::marking::Alphabet;
use crate::marking::slips::scheme_mistakes;
use crate::notation::{Condition, Side, value_at};
use crate::problem::Fault;
use crate::problem::input::{BY, GIVEN};
use crate::problem::routes::ROUTE;
use crate::problem::routes::conditions::{self, Conditions, as_equation, known, write_elimination};
use crate::problem::routes::division::Division;
use crate::problem::task::Letters;

/// The letters for the coefficients of a remainder, and of a polynomial that is only described.
const REMAINDER_LETTERS: [char; 4] = ['a', 'b', 'c', 'd'];
const FIRST_HIDDEN_LETTER: char = '\u{4e00}';

pub(super) const SPEC: Spec = Spec {
    title: || text!("kind-remainder"),
    idea: || text!("idea-remainder"),
    lesson: "remainder-theorem",
    stage: Stage::Last,
    is_core: false,
    inputs: &[
        POLY.with_example("2x^3 - 3x^2 + 5"),
        BY.with_example("x + 1"),
        GIVEN,
        ROUTE.among(&["scheme", "direct", "long"]),
    ],
    build,
    generate: Some(generate),
};

struct Remainder {
    division: Division,
    route: Route,
}

/// Of a polynomial that is known only by some conditions.
struct Described {
    conditions: Conditions,
    divisor: Lettered,
    remainder: Lettered,
}

fn build(given: &mut Given) -> Built {
    let route = given.route()?;

    if !given.has(GIVEN) {
        let division = Division::read(given, Division::read_divisor)?;
        let route = division.route(route)?;
        return Ok(Box::new(Remainder { division, route }));
    }
    if given.has(POLY) {
        return Err(GIVEN.fault(text!("remainder-poly-and-given")));
    }
    if route != Route::Usual {
        return Err(ROUTE.fault(text!("remainder-route-unfit")));
    }

    given.variable = given
        .read(BY, |reader, text| reader.lettered(text))?
        .variable;
    let divisor = Division::read_divisor(given)?;
    let conditions = Conditions::read(given)?;

    let has_letters = |part: &Lettered| part.as_poly(given.variable).is_none();
    if conditions.parts().chain([&divisor]).any(has_letters) {
        return Err(GIVEN.fault(text!("remainder-given-letters")));
    }

    let remainder = remainder_from(&conditions, &divisor)?;
    Ok(Box::new(Described {
        conditions,
        divisor,
        remainder,
    }))
}

/// The one remainder that every polynomial with these conditions leaves.
fn remainder_from(conditions: &Conditions, divisor: &Lettered) -> Result<Lettered, Fault> {
    let variable = conditions.variable;

    // Higher powers than these could be taken away without a change to any of the remainders.
    let reach = |side: &Side| match side {
        Side::Whole => 1,
        Side::At { order, .. } => order + 1,
        Side::Modulo(poly, _) | Side::Known(poly, _) => poly.degree_in(variable),
    };
    let length = divisor.degree_in(variable) + conditions.sides().map(reach).sum::<usize>();
    if length > MAX_DEGREE {
        return Err(GIVEN.fault(Limit::Degree.into()));
    }

    let coefficients: Vec<_> = (FIRST_HIDDEN_LETTER..)
        .take(length)
        .map(Lettered::letter)
        .collect();
    let poly = Lettered::from_highest(&coefficients, variable);
    let system = System::solve(&conditions.equations(&poly)).map_err(conditions::refusal)?;

    let remainder = system.reduced(&poly.remainder(divisor, variable));
    match remainder.as_poly(variable) {
        Some(_) => Ok(remainder),
        None => Err(GIVEN.fault(text!("given-too-few"))),
    }
}

/// By a linear divisor it is a plain number.
fn answer_key(remainder: Lettered, divisor: &Lettered, alphabet: &Alphabet) -> AnswerKey {
    match remainder.as_number() {
        Some(number)
            if alphabet.letters.is_empty() && divisor.degree_in(alphabet.variable) == 1 =>
        {
            AnswerKey::number(number)
        }
        _ => AnswerKey::in_letters(remainder, alphabet),
    }
}

/// What each slip of the table makes of the remainder, for a kind whose answer follows from that.
pub(super) fn slipped_remainders(
    division: &Division,
    answer_from: impl Fn(&Division, Lettered) -> AnswerKey,
) -> Vec<Mistake> {
    let Some(point) = division.point() else {
        return Vec::new();
    };

    let opposite = division.at_opposite();
    let says = text!("mistake-sign-of-c", used = -&point, point);
    let mut mistakes =
        vec![Slip::SignOfC.gives(answer_from(&opposite, opposite.remainder()), says)];

    if division.dividend.degree_in(division.variable) <= MAX_DEGREE
        && let Some(poly) = division.dividend.as_poly(division.variable)
        && let Some(point) = point.as_number()
    {
        let from_row = |row| {
            let (_, remainder) = scheme::meaning(row);
            Some(answer_from(division, Lettered::constant(remainder)))
        };
        let in_table = scheme_mistakes(&poly.highest_first(), &point, from_row);
        mistakes.extend(
            in_table
                .into_iter()
                .filter(|mistake| mistake.slip != Slip::SignOfC),
        );
    }
    mistakes
}

impl Method for Remainder {
    fn aim(&self) -> Aim {
        Aim::of_division(&self.division, Aim::Remainder)
    }

    fn question(&self) -> Text {
        let division = &self.division;
        text!(
            "question-remainder",
            poly = division.name().equals(&division.stated),
            divisor = division.show(&division.divisor)
        )
    }

    fn solve(&self) -> Result<AnswerKey, Text> {
        let division = &self.division;
        Ok(answer_key(
            division.remainder(),
            &division.divisor,
            &division.alphabet(),
        ))
    }

    fn mistakes(&self) -> Vec<Mistake> {
        slipped_remainders(&self.division, |division, remainder| {
            answer_key(remainder, &division.divisor, &division.alphabet())
        })
    }

    fn work(&self, working: &mut Working, _: &[Decision]) {
        self.division.find_remainder(working, self.route);
    }
}

impl Described {
    fn show(&self, poly: &Lettered) -> Math {
        Math::lettered(poly, self.conditions.variable)
    }

    /// The division of a remainder that is given, where our divisor goes into that one's.
    fn of_given_remainder(&self) -> Option<(Division, &Math)> {
        let variable = self.conditions.variable;

        self.conditions
            .all
            .iter()
            .find_map(|condition| match (&condition.left, &condition.right) {
                (Side::Modulo(modulus, shown), Side::Known(known, stated))
                    if modulus.remainder(&self.divisor, variable).is_zero() =>
                {
                    let division = Division {
                        dividend: known.clone(),
                        stated: stated.clone(),
                        divisor: self.divisor.clone(),
                        variable,
                        letters: Vec::new(),
                    };
                    Some((division, shown))
                }
                _ => None,
            })
    }

    /// The divisor's roots, if they are rational, simple and few.
    fn roots(&self) -> Option<Vec<Lettered>> {
        let variable = self.conditions.variable;
        let divisor = self.divisor.as_poly(variable).filter(Poly::is_rational)?;

        let factors = Factorisation::new(&divisor).factors;
        let roots: Vec<_> = factors
            .iter()
            .filter_map(|factor| Lettered::from_poly(&factor.base, variable).root_in(variable))
            .collect();
        (roots.len() == divisor.degree() && roots.len() <= REMAINDER_LETTERS.len()).then_some(roots)
    }

    /// Finds the remainder's coefficients from its values at the divisor's `roots`.
    fn by_values(&self, working: &mut Working, roots: &[Lettered]) {
        let variable = self.conditions.variable;
        let letters: Vec<_> = REMAINDER_LETTERS[..roots.len()]
            .iter()
            .copied()
            .map(Lettered::letter)
            .collect();
        let unknown = Lettered::from_highest(&letters, variable);

        let product = math![
            self.show(&self.divisor).bracketed(),
            Math::call(&'Q', &variable)
        ];
        working.line(value_at(&variable).equals(&product.plus(self.show(&unknown))));
        working.step(text!("remainder-form"));

        let numbers: Vec<_> = roots.iter().map(Lettered::constant_term).collect();
        let divisor = self.show(&self.divisor);
        let poly = self.divisor.as_poly(variable).unwrap_or_default();
        working.line(variable.to_math().equals(&Math::list(roots)));
        working.step(text!("remainder-at-roots", divisor)).ask(
            text!("ask-quadratic-roots", quadratic = divisor),
            text!("hint-divisor-roots"),
            Wanted::Roots(poly, numbers),
        );

        let mut table = Table::lettered(working, &unknown, variable);
        let mut equations = Vec::new();
        for root in roots {
            table.row(working, root, Then::Stay);
            equations.push(table.last_entry() - self.remainder.at(variable, root));
        }
        for equation in &equations {
            working.line(as_equation(equation));
        }
        working.step(text!("remainder-equations"));
        working.conclude();

        if let Ok(system) = System::solve(&equations) {
            write_elimination(working, &equations, &system);
        }
    }
}

impl Method for Described {
    /// The letters of the remainder are found from its values.
    fn aim(&self) -> Aim {
        let variable = self.conditions.variable;
        let Some(roots) = self.roots().filter(|roots| roots.len() > 1) else {
            return Aim::Other;
        };

        let unknown = REMAINDER_LETTERS[..roots.len()].to_vec();
        let coefficients: Vec<_> = unknown.iter().copied().map(Lettered::letter).collect();
        let at_root = |point: Lettered| Condition {
            right: known(self.remainder.at(variable, &point)),
            left: Side::At { order: 0, point },
        };
        let conditions = Conditions {
            all: roots.into_iter().map(at_root).collect(),
            variable,
        };

        Aim::Letters(Box::new(Letters {
            poly: Lettered::from_highest(&coefficients, variable),
            conditions,
            unknown,
        }))
    }

    fn question(&self) -> Text {
        let poly = value_at(&self.conditions.variable);
        self.conditions.in_words().and(&text!(
            "question-remainder",
            poly,
            divisor = self.show(&self.divisor)
        ))
    }

    fn solve(&self) -> Result<AnswerKey, Text> {
        let alphabet = Alphabet {
            variable: self.conditions.variable,
            letters: Vec::new(),
        };
        Ok(answer_key(self.remainder.clone(), &self.divisor, &alphabet))
    }

    fn mistakes(&self) -> Vec<Mistake> {
        let Some((division, _)) = self.of_given_remainder() else {
            return Vec::new();
        };
        slipped_remainders(&division, |division, remainder| {
            answer_key(remainder, &division.divisor, &division.alphabet())
        })
    }

    fn work(&self, working: &mut Working, _: &[Decision]) {
        if let Some((division, modulus)) = self.of_given_remainder() {
            let divisor = self.show(&self.divisor);
            working.step(text!(
                "remainder-of-remainder",
                divisor,
                modulus,
                known = division.stated
            ));
            return division
                .find_remainder(working, division.route(Route::Usual).unwrap_or_default());
        }

        match self.roots() {
            Some(roots) if roots.len() > 1 => self.by_values(working, &roots),
            _ => working.conclude(),
        }
        working.line('R'.to_math().equals(&self.show(&self.remainder)));
        working.step(text!("remainder-settled"));
    }
}

fn generate(dice: &mut Dice, level: Level) -> Generated {
    match level {
        Level::One | Level::Two => {
            let poly = dice.poly(level, level.number() + 2);
            vec![
                (POLY, typed_poly(&poly)),
                (BY, typed_poly(&Poly::linear(&dice.point(level)))),
            ]
        }
        Level::Three => {
            let divisor = whole_divisor(&dice.fraction());
            let poly = &divisor * &dice.full_poly(2, 4) + Poly::constant(dice.nonzero(9));
            vec![(POLY, typed_poly(&poly)), (BY, typed_poly(&divisor))]
        }
        Level::Four => {
            let roots = dice.distinct(2, 3);
            let remainder = dice.full_poly(1, 6);
            let values = roots
                .iter()
                .map(|root| value_at(root).equals(&remainder.at(root)));
            vec![
                (GIVEN, typed(values)),
                (BY, typed_poly(&Poly::from_roots(&roots))),
            ]
        }
        Level::Five => {
            let divisor = dice.pick(&["x^2 + 1", "x^2 - 1", "x^2 + x + 1", "x^2 - x + 1"]);
            let poly = math!['x']
                .power(dice.between(50, 2030) as usize)
                .plus(Math::poly(&dice.full_poly(1, 7), 'x'));
            vec![(POLY, poly.bare()), (BY, divisor.to_owned())]
        }
    }
}
