//! The polynomial through given points.

use super::prelude::*;
use crate::algebra::budget::MAX_DEGREE;
use crate::algebra::{Limit, Rational, scheme};
use crate::marking::PolyForm;
use crate::working::{CellId, Plot};

const POINTS: Input = Input::new("points", InputType::Maths, || text!("input-points"));

pub(super) const SPEC: Spec = Spec {
    title: || text!("kind-interpolate"),
    idea: || text!("idea-interpolate"),
    lesson: "interpolation",
    stage: Stage::Then,
    is_core: false,
    inputs: &[POINTS.with_example("(0; 1); (1; 3); (2; 2)")],
    build,
    generate: Some(generate),
};

struct Interpolate {
    points: Vec<Point>,
}

struct Point {
    x: Number,
    y: Number,
}

/// ω ÷ (x − xᵢ), which is 0 at every node but its own.
struct Basis<'a> {
    /// The i, counted from 1.
    row: usize,
    point: &'a Point,
    quotient: Poly,
    /// Its row in the table.
    cells: Vec<CellId>,
}

fn build(given: &mut Given) -> Built {
    let pairs = given.read(POINTS, |reader, text| reader.pairs(text))?;
    if pairs.len() > MAX_DEGREE {
        return Err(POINTS.fault(Limit::Points.into()));
    }

    let points: Vec<_> = pairs.into_iter().map(|(x, y)| Point { x, y }).collect();
    if let Some(x) = repeated_x(&points) {
        return Err(POINTS.fault(text!("points-same-x", x)));
    }

    Ok(Box::new(Interpolate { points }))
}

fn repeated_x(points: &[Point]) -> Option<&Number> {
    for (at, point) in points.iter().enumerate() {
        if points[..at].iter().any(|earlier| earlier.x == point.x) {
            return Some(&point.x);
        }
    }
    None
}

/// ω, the product of every x − xᵢ.
fn omega(points: &[Point]) -> Poly {
    Poly::from_roots(points.iter().map(|point| &point.x))
}

/// The sum of each ω ÷ (x − xᵢ) times its `weight`, which is given that quotient and its point.
fn combine(points: &[Point], weight: impl Fn(&Poly, &Point) -> Number) -> Poly {
    let omega = omega(points);

    points.iter().fold(Poly::ZERO, |sum, point| {
        let (quotient, _) = scheme::divide(&omega, &point.x);
        sum + quotient.scaled(&weight(&quotient, point))
    })
}

fn through(points: &[Point]) -> Poly {
    let rational: Option<Vec<_>> = points.iter().map(Point::as_rational).collect();

    match rational {
        Some(pairs) => scheme::interpolate(&pairs),
        None => combine(points, |quotient, point| &point.y / &quotient.at(&point.x)),
    }
}

impl Point {
    fn as_rational(&self) -> Option<(Rational, Rational)> {
        Some((self.x.as_rational()?.clone(), self.y.as_rational()?.clone()))
    }

    fn is_real(&self) -> bool {
        self.x.is_real() && self.y.is_real()
    }

    fn swapped(&self) -> Self {
        Self {
            x: self.y.clone(),
            y: self.x.clone(),
        }
    }

    fn math(&self) -> Math {
        math![self.x, Symbol::PairSeparator, self.y].bracketed()
    }
}

impl Basis<'_> {
    /// Qᵢ(argument).
    fn name(&self, argument: &impl ToMath) -> Math {
        Math::call(&'Q'.to_math().indexed(self.row), argument)
    }

    /// Asks for its value at its own node, and gives that value.
    fn write(&self, working: &mut Working) -> Number {
        let x = &self.point.x;
        let value = self.quotient.at(x);
        let quotient = Math::poly(&self.quotient, 'x');

        let slope = Math::call(&math![Symbol::Omega, Symbol::Prime], x);
        let definition = self.name(&'x').equals(&quotient);
        let at_node = self.name(x).equals(&slope).equals(&value);
        working.line(math![definition, Symbol::ListSeparator, at_node]);

        let prompt = text!("ask-basis-value", row = self.row, quotient, x);
        let hint = text!("hint-basis-value", x);
        working
            .step(text!("interpolate-basis", value, x))
            .from(self.cells.iter().copied())
            .ask(prompt, hint, Wanted::Number(value.clone()));

        value
    }
}

impl Interpolate {
    fn write_omega(&self, working: &mut Working, omega: &Poly) {
        let mut product = math![];
        for point in &self.points {
            let factor = Math::poly(&Poly::linear(&point.x), 'x');
            product = product.then(&factor.as_factor());
        }

        let factored = Math::call(&Symbol::Omega, &'x').equals(&product);
        working.line(factored.equals(&Math::poly(omega, 'x')));

        let says = text!("interpolate-omega");
        let prompt = text!("ask-expand-row", sum = product);
        let hint = text!("hint-one-factor-at-a-time");
        let wanted = Wanted::Poly(omega.clone(), 'x');
        working.step(says).ask(prompt, hint, wanted);
    }

    /// One table, with a row that divides ω at each node.
    fn divide_omega(&self, working: &mut Working, omega: &Poly) -> Vec<Basis<'_>> {
        let mut table = Table::new(working, omega, 'x');
        let mut bases = Vec::new();

        for (row, point) in (1..).zip(&self.points) {
            table.row(working, &point.x, Then::Stay);
            bases.push(Basis {
                row,
                point,
                quotient: table.quotient(),
                cells: table.row_cells(),
            });
        }

        bases
    }

    /// The points are there from the first step, and the curve from `curve_step`.
    fn plot(&self, curve_step: usize) -> Plot {
        let mut plot = Plot::new(&through(&self.points), curve_step);
        for Point { x, y } in &self.points {
            plot.points.push(((x.to_f64(), y.to_f64()), 0));
        }
        plot
    }
}

impl Method for Interpolate {
    fn question(&self) -> Text {
        let points = Math::list(self.points.iter().map(Point::math));
        text!("question-interpolate", points)
    }

    fn solve(&self) -> Result<AnswerKey, Text> {
        Ok(AnswerKey::Poly(through(&self.points), PolyForm::Any))
    }

    fn mistakes(&self) -> Vec<Mistake> {
        let answer_key = |poly| AnswerKey::Poly(poly, PolyForm::Any);

        let unweighted = answer_key(combine(&self.points, |_, point| point.y.clone()));
        let mirrored = answer_key(through(&self.points).mirrored());
        let mut mistakes = vec![
            Slip::MissingWeights.gives(unweighted, text!("mistake-missing-weights")),
            Slip::RootSign.gives(mirrored, text!("mistake-node-sign")),
        ];

        let swapped: Vec<_> = self.points.iter().map(Point::swapped).collect();
        if repeated_x(&swapped).is_none() {
            let says = text!("mistake-swapped-coordinates");
            mistakes.push(Slip::SwappedCoordinates.gives(answer_key(through(&swapped)), says));
        }

        mistakes
    }

    fn work(&self, working: &mut Working, _: &[Decision]) {
        let omega = omega(&self.points);
        self.write_omega(working, &omega);

        let mut terms = Vec::new();
        for basis in self.divide_omega(working, &omega) {
            let value = basis.write(working);
            let y = &basis.point.y;
            if !y.is_zero() {
                terms.push(Math::term(&(y / &value), basis.name(&'x')));
            }
        }

        working.line(Math::call(&Symbol::Name, &'x').equals(&Math::sum(terms)));
        working.step(text!("interpolate-sum"));

        if self.points.iter().all(Point::is_real) {
            working.plot = Some(self.plot(working.steps.len()));
        }
    }
}

fn generate(dice: &mut Dice, level: Level) -> Generated {
    let count = level.of([2, 3, 3, 4, 4]);
    let mut nodes = if level == Level::Two {
        (0..count).map(Number::from).collect()
    } else {
        dice.distinct(count, level.of([3, 3, 3, 2, 3]))
    };
    nodes.sort_by(Number::compare);

    let mut poly = dice.full_poly(count - 1, level.of([5, 4, 4, 3, 3]));
    if level == Level::Five {
        poly = poly.scaled(&Number::fraction(1, 2));
    }

    let points = nodes.into_iter().map(|x| Point { y: poly.at(&x), x });
    vec![(POINTS, typed(points.map(|point| point.math())))]
}
