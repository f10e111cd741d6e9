//! The polynomial through given points.

use super::prelude::*;
use crate::algebra::budget::MAX_DEGREE;
use crate::algebra::{Limit, scheme};
use crate::marking::PolyForm;
use crate::problem::dice::typed;
use crate::working::Plot;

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

type Point = (Number, Number);

struct Interpolate(Vec<Point>);

fn repeated_x(points: &[Point]) -> Option<&Number> {
    points
        .iter()
        .enumerate()
        .find(|(at, point)| points[..*at].iter().any(|earlier| earlier.0 == point.0))
        .map(|(_, point)| &point.0)
}

fn build(given: &mut Given) -> Built {
    let points = given.read(POINTS, |reader, text| reader.pairs(text))?;
    if points.len() > MAX_DEGREE {
        return Err(POINTS.fault(Limit::Points.into()));
    }
    match repeated_x(&points) {
        Some(x) => Err(POINTS.fault(text!("points-same-x", x))),
        None => Ok(Box::new(Interpolate(points))),
    }
}

/// The sum of each ω ÷ (x − xᵢ) times its `weight`, which is given that quotient and its point.
fn combine(points: &[Point], weight: impl Fn(&Poly, &Point) -> Number) -> Poly {
    let omega = Poly::from_roots(points.iter().map(|point| &point.0));
    points.iter().fold(Poly::ZERO, |sum, point| {
        let quotient = scheme::divide(&omega, &point.0).0;
        sum + quotient.scaled(&weight(&quotient, point))
    })
}

fn through(points: &[Point]) -> Poly {
    let rational: Option<Vec<_>> = points
        .iter()
        .map(|(x, y)| Some((x.as_rational()?.clone(), y.as_rational()?.clone())))
        .collect();
    rational.map_or_else(
        || combine(points, |quotient, (x, y)| y / &quotient.at(x)),
        |points| scheme::interpolate(&points),
    )
}

fn pair((x, y): &Point) -> Math {
    math![x, Symbol::PairSeparator, y].bracketed()
}

impl Method for Interpolate {
    fn question(&self) -> Text {
        text!(
            "question-interpolate",
            points = Math::list(self.0.iter().map(pair))
        )
    }

    fn solve(&self) -> Result<AnswerKey, Text> {
        Ok(AnswerKey::Poly(through(&self.0), PolyForm::Any))
    }

    fn mistakes(&self) -> Vec<Mistake> {
        let key = |poly: Poly| AnswerKey::Poly(poly, PolyForm::Any);
        let swapped: Vec<_> = self.0.iter().map(|(x, y)| (y.clone(), x.clone())).collect();
        let mut mistakes = vec![
            Slip::MissingWeights.gives(
                key(combine(&self.0, |_, point| point.1.clone())),
                text!("mistake-missing-weights"),
            ),
            Slip::RootSign.gives(key(through(&self.0).mirrored()), text!("mistake-node-sign")),
        ];
        mistakes.extend(repeated_x(&swapped).is_none().then(|| {
            Slip::SwappedCoordinates
                .gives(key(through(&swapped)), text!("mistake-swapped-coordinates"))
        }));
        mistakes
    }

    fn work(&self, working: &mut Working, _: &[Decision]) {
        let show = |poly: &Poly| Math::poly(poly, 'x');
        let omega = Poly::from_roots(self.0.iter().map(|point| &point.0));
        let product = self.0.iter().fold(math![], |product, point| {
            product.then(&show(&Poly::linear(&point.0)).as_factor())
        });
        working.line(
            Math::call(&Symbol::Omega, &'x')
                .equals(&product)
                .equals(&show(&omega)),
        );
        let inputs = text!("hint-one-factor-at-a-time");
        working.step(text!("interpolate-omega")).ask(
            text!("ask-expand-row", sum = product),
            inputs,
            Wanted::Poly(omega.clone(), 'x'),
        );
        let mut table = Table::new(working, &omega, 'x');
        let quotients: Vec<_> = self
            .0
            .iter()
            .map(|(x, _)| {
                table.row(working, x, Then::Stay);
                (table.quotient(), table.row_cells())
            })
            .collect();
        let mut terms = Vec::new();
        for (index, ((x, y), (quotient, cells))) in self.0.iter().zip(quotients).enumerate() {
            let (value, name) = (quotient.at(x), 'Q'.to_math().indexed(index + 1));
            let slope = Math::call(&math![Symbol::Omega, Symbol::Prime], x);
            working.line(math![
                Math::call(&name, &'x').equals(&show(&quotient)),
                Symbol::ListSeparator,
                Math::call(&name, x).equals(&slope).equals(&value)
            ]);
            working
                .step(text!("interpolate-basis", value, x))
                .from(cells)
                .ask(
                    text!(
                        "ask-basis-value",
                        row = index + 1,
                        quotient = show(&quotient),
                        x
                    ),
                    text!("hint-basis-value", x),
                    Wanted::Number(value.clone()),
                );
            terms
                .extend((!y.is_zero()).then(|| Math::term(&(y / &value), Math::call(&name, &'x'))));
        }
        working.line(Math::call(&Symbol::Name, &'x').equals(&Math::sum(terms)));
        working.step(text!("interpolate-sum"));
        if self.0.iter().all(|(x, y)| x.is_real() && y.is_real()) {
            let points = self
                .0
                .iter()
                .map(|(x, y)| ((x.to_f64(), y.to_f64()), 0))
                .collect();
            working
                .plot
                .insert(Plot::new(&through(&self.0), working.steps.len()))
                .points = points;
        }
    }
}

fn generate(dice: &mut Dice, level: Level) -> Generated {
    let count = level.of([2, 3, 3, 4, 4]);
    let mut nodes = if level == Level::Two {
        (0..3).map(Number::from).collect()
    } else {
        dice.distinct(count, level.of([3, 3, 3, 2, 3]))
    };
    nodes.sort_by(Number::compare);
    let poly = dice.full_poly(count - 1, level.of([5, 4, 4, 3, 3]));
    let poly = if level == Level::Five {
        poly.scaled(&Number::fraction(1, 2))
    } else {
        poly
    };
    vec![(
        POINTS,
        typed(nodes.into_iter().map(|x| pair(&(x.clone(), poly.at(&x))))),
    )]
}
