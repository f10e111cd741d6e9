//! The scheme's tables worked out again from each problem's own inputs, by powers and by long
//! division, and held against what the steps accept.

use super::asked;
use super::generated::of_every_kind;
use crate::algebra::{Number, Poly, Real};
use crate::locale::Language;
use crate::marking::{Target, Verdict};
use crate::notation::{Math, Numeral, Reader};
use crate::problem::dice::typed;
use crate::problem::{Input, Kind, Problem};
use crate::working::{Wanted, Working};

const SEEDS: u64 = 6;
/// The letter that generated problems use for a parameter.
const PARAMETER: char = 'm';

/// One run of the scheme.
struct Row {
    /// Highest power first. Each is a number, or a polynomial in the parameter.
    top: Vec<Poly>,
    point: Number,
}

impl Row {
    fn new(top: &[Number], point: &Number) -> Self {
        Self {
            top: top.iter().cloned().map(Poly::constant).collect(),
            point: point.clone(),
        }
    }

    fn of(poly: &Poly, point: &Number) -> Self {
        Self::new(&poly.highest_first(), point)
    }

    /// A sum of powers, which owes nothing to the cell before it.
    fn cell(&self, column: usize) -> Poly {
        let mut sum = Poly::ZERO;
        for (index, coefficient) in self.top[..=column].iter().enumerate() {
            sum = sum + coefficient.scaled(&self.point.pow(column - index));
        }
        sum
    }

    /// By long division, of the part without the parameter and of the part with it.
    fn remainder(&self) -> Poly {
        let of_part = |power| {
            let part = Poly::from_highest(self.top.iter().map(|entry| entry.coefficient(power)));
            let (_, remainder) = part.div_rem(&Poly::linear(&self.point));
            remainder.coefficient(0)
        };
        Poly::new(vec![of_part(0), of_part(1)])
    }
}

fn reader() -> Reader {
    Language::ENGLISH.reader()
}

fn input<'a>(problem: &'a Problem, name: &str) -> Option<&'a str> {
    problem.draft().typed(Input::from_name(name).unwrap().name)
}

fn read_poly(text: &str) -> Poly {
    reader().statement(text, false).unwrap().poly
}

fn poly(problem: &Problem, name: &str) -> Poly {
    read_poly(input(problem, name).unwrap())
}

fn numbers(problem: &Problem, name: &str) -> Vec<Number> {
    reader().numbers(input(problem, name).unwrap()).unwrap()
}

fn number(problem: &Problem, name: &str) -> Number {
    numbers(problem, name).remove(0)
}

fn count(problem: &Problem, name: &str) -> Option<usize> {
    Some(input(problem, name)?.parse().unwrap())
}

/// The root of the divisor, if that is linear.
fn divisor_root(problem: &Problem) -> Option<Number> {
    let divisor = poly(problem, "by");
    (divisor.degree() == 1).then(|| -divisor.coefficient(0) / divisor.lead())
}

fn nodes(problem: &Problem) -> Vec<Number> {
    let points = reader().pairs(input(problem, "points").unwrap()).unwrap();
    points.into_iter().map(|(x, _)| x).collect()
}

/// The polynomial without its common factor and its roots at 0.
fn hunted(problem: &Problem) -> Poly {
    let whole = Poly::from(&poly(problem, "poly").primitive());
    let (rest, _) = whole.div_rem(&Poly::monomial(Number::ONE, whole.lowest_power()));
    rest
}

fn side_by_side(poly: &Poly, points: &[Number]) -> Vec<Row> {
    points.iter().map(|point| Row::of(poly, point)).collect()
}

/// So many rows, each on the quotient of the one before.
fn staircase(poly: &Poly, point: &Number, count: usize) -> Vec<Row> {
    let row = |done| {
        let (quotient, _) = poly.div_rem(&Poly::linear(point).pow(done));
        Row::of(&quotient, point)
    };
    (0..count).map(row).collect()
}

/// Which numbers to try is the hunt's own choice, so only they are taken from the working.
fn hunt_rows(problem: &Problem, working: &Working) -> Vec<Row> {
    let mut left = hunted(problem);
    let mut rows = Vec::new();

    for wanted in asked(working) {
        if let Wanted::Cell(recipe) = wanted
            && recipe.left.is_none()
        {
            rows.push(Row::of(&left, &recipe.point));

            let (quotient, remainder) = left.div_rem(&Poly::linear(&recipe.point));
            if remainder.is_zero() {
                left = quotient;
            }
        }
    }
    rows
}

/// Two rows at each guess, and one at the last.
fn newton_rows(problem: &Problem) -> Vec<Row> {
    let poly = poly(problem, "poly");
    let digits = count(problem, "digits").unwrap();

    let mut guess = number(problem, "start");
    let mut rows = Vec::new();
    for _ in 0..count(problem, "steps").unwrap() {
        rows.extend(staircase(&poly, &guess, 2));

        let next = &guess - &(poly.at(&guess) / poly.derivative().at(&guess));
        guess = Real::Exact(next).rounded(digits).into();
    }

    rows.push(Row::of(&poly, &guess));
    rows
}

/// The coefficients are linear in the parameter, so its values 0 and 1 settle them.
fn parameter_row(problem: &Problem) -> Row {
    let stated = input(problem, "poly").unwrap();
    let at_zero = read_poly(&stated.replace(PARAMETER, "(0)"));
    let at_one = read_poly(&stated.replace(PARAMETER, "(1)"));
    let slope = &at_one - &at_zero;

    let degree = at_zero.degree().max(slope.degree());
    let entry = |power| Poly::new(vec![at_zero.coefficient(power), slope.coefficient(power)]);

    Row {
        top: (0..=degree).rev().map(entry).collect(),
        point: divisor_root(problem).unwrap(),
    }
}

/// The top row and the point of each table that takes a numeral to base ten.
fn digit_tables(problem: &Problem) -> Vec<(Vec<Number>, Number)> {
    let base = count(problem, "from").unwrap() as u32;
    if base == 10 {
        return Vec::new();
    }

    let numeral = Numeral::read(input(problem, "number").unwrap(), base).unwrap();
    let whole = numeral.whole.iter().copied().map(Number::from);
    let mut tables = vec![(whole.collect(), Number::from(base))];

    if !numeral.fraction.is_empty() {
        let backwards = numeral.fraction.iter().rev().copied().chain([0]);
        let top = backwards.map(Number::from).collect();
        tables.push((top, Number::fraction(1, base)));
    }
    tables
}

/// Every run of the scheme that the working should have, in order.
fn rows(problem: &Problem, working: &Working) -> Vec<Row> {
    let subject = || poly(problem, "poly");
    let steps_down = |count| staircase(&subject(), &number(problem, "at"), count);

    match problem.kind() {
        Kind::Evaluate => side_by_side(&subject(), &numbers(problem, "at")),
        Kind::TestRoots => side_by_side(&subject(), &numbers(problem, "among")),
        Kind::Remainder if poly(problem, "by").degree() > 1 => Vec::new(),
        Kind::Divide | Kind::Remainder | Kind::IsFactor => {
            side_by_side(&subject(), divisor_root(problem).as_slice())
        }
        Kind::Interpolate => {
            let nodes = nodes(problem);
            side_by_side(&Poly::from_roots(&nodes), &nodes)
        }
        Kind::Taylor => steps_down(subject().degree() + 1),
        Kind::Multiplicity => steps_down(subject().multiplicity(&number(problem, "at")) + 1),
        Kind::Derivative if input(problem, "at").is_some() => {
            steps_down(count(problem, "order").unwrap_or(1) + 1)
        }
        Kind::Roots | Kind::Factor | Kind::Inequality => hunt_rows(problem, working),
        Kind::Newton => newton_rows(problem),
        Kind::Parameter => vec![parameter_row(problem)],
        Kind::Base => {
            let tables = digit_tables(problem);
            tables.iter().map(|(top, at)| Row::new(top, at)).collect()
        }
        _ => Vec::new(),
    }
}

/// Every top row that the working should ask for, in order.
fn top_rows(problem: &Problem, working: &Working) -> Vec<Vec<Number>> {
    match problem.kind() {
        Kind::Parameter => Vec::new(),
        // Once for the first guess, and once more to divide the last one out.
        Kind::Newton => vec![poly(problem, "poly").highest_first(); 2],
        Kind::Base => {
            let tables = digit_tables(problem);
            tables.into_iter().map(|(top, _)| top).collect()
        }
        Kind::Bounds => {
            let size = |number: &Number| number.as_rational().unwrap().abs().into();
            vec![poly(problem, "poly").map(size).highest_first()]
        }
        _ => match rows(problem, working).first() {
            Some(first) => vec![first.top.iter().map(Poly::lead).collect()],
            None => Vec::new(),
        },
    }
}

/// The tables with several letters in them are held against their conditions elsewhere.
fn with_tables_of_numbers() -> impl Iterator<Item = Problem> {
    of_every_kind(SEEDS).filter(|problem| input(problem, "given").is_none())
}

fn assert_marked(typed: &str, verdict: Verdict, wanted: &Wanted, problem: &Problem) {
    let target = Target::step(wanted, problem.variable());
    let marking = target.mark(typed, Language::ENGLISH).marking;

    assert_eq!(
        marking.verdict, verdict,
        "{problem:?}: {typed} for {wanted:?}"
    );
}

fn assert_cell_takes_only(value: &Poly, wanted: &Wanted, problem: &Problem) {
    let off_by = |error: i64| Math::poly(&(value + &Poly::constant(error)), PARAMETER).bare();

    assert_marked(&off_by(0), Verdict::Right, wanted, problem);
    assert_marked(&off_by(1), Verdict::Wrong, wanted, problem);
    assert_marked(&off_by(-1), Verdict::Wrong, wanted, problem);
}

#[test]
fn each_cell_takes_its_sum_of_powers_and_nothing_that_is_off_by_one() {
    for problem in with_tables_of_numbers() {
        let working = problem.working(&[]);
        let mut steps = working.steps.iter().filter(|step| step.scheme.is_some());

        for row in rows(&problem, &working) {
            for column in 0..row.top.len() {
                let Some(step) = steps.next() else {
                    panic!("{problem:?} has too few cells");
                };

                let wanted = &step.ask.as_ref().unwrap().wanted;
                assert_cell_takes_only(&row.cell(column), wanted, &problem);
            }
        }

        assert!(steps.next().is_none(), "{problem:?} has too many cells");
    }
}

#[test]
fn each_last_cell_takes_the_remainder_and_nothing_that_is_off_by_one() {
    for problem in with_tables_of_numbers() {
        let working = problem.working(&[]);
        let last_cells: Vec<_> = working
            .steps
            .iter()
            .filter(|step| step.scheme.as_ref().is_some_and(|cell| cell.ends_row))
            .collect();

        let rows = rows(&problem, &working);
        assert_eq!(last_cells.len(), rows.len(), "{problem:?}");

        for (step, row) in last_cells.into_iter().zip(rows) {
            let wanted = &step.ask.as_ref().unwrap().wanted;
            assert_cell_takes_only(&row.remainder(), wanted, &problem);
        }
    }
}

#[test]
fn each_top_row_takes_the_coefficients_and_none_that_is_off_by_one() {
    for problem in with_tables_of_numbers() {
        let working = problem.working(&[]);
        let is_top_row = |wanted: &&Wanted| matches!(wanted, Wanted::TopRow(_));
        let steps: Vec<_> = asked(&working).filter(is_top_row).collect();

        let tops = top_rows(&problem, &working);
        assert_eq!(steps.len(), tops.len(), "{problem:?}");

        for (wanted, top) in steps.into_iter().zip(tops) {
            assert_marked(&typed(&top), Verdict::Right, wanted, &problem);

            for column in 0..top.len() {
                let mut off = top.clone();
                off[column] = &top[column] + &Number::ONE;
                assert_marked(&typed(off), Verdict::Wrong, wanted, &problem);
            }
        }
    }
}
