//! What a graph shows, and the window that frames it. This is the one place for floating point.

use crate::algebra::{Number, Poly};

/// Samples are dense enough for any terminal, and cheap at degree 200.
const SAMPLES: usize = 2000;

#[derive(Clone, Debug)]
pub(crate) struct Plot {
    /// From the constant term up.
    coefficients: Vec<f64>,
    /// Marked points, each with the step that brings it in.
    pub points: Vec<((f64, f64), usize)>,
    /// Where a tangent touches, from that step until the next one's.
    pub tangents: Vec<(f64, usize)>,
    /// The curve itself may give an answer away, so it too has its step.
    pub curve_from: usize,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Frame {
    pub x: [f64; 2],
    pub y: [f64; 2],
}

fn padded(values: impl Iterator<Item = f64>, margin: f64) -> [f64; 2] {
    let (low, high) = values
        .filter(|value| value.abs() < 1e100)
        .fold((f64::MAX, f64::MIN), |(low, high), v| {
            (low.min(v), high.max(v))
        });
    let (low, high) = if low > high { (0.0, 0.0) } else { (low, high) };
    // Rounding spreads a repeated root a little, and that is still one place.
    let pad = if high - low > 1e-3 + 1e-9 * high.abs() {
        (high - low) * margin
    } else {
        2f64.max(high.abs() * 1e-6)
    };
    [low - pad, high + pad]
}

impl Plot {
    pub(crate) fn new(poly: &Poly, curve_from: usize) -> Self {
        let coefficients = poly.lowest_first().iter().map(Number::to_f64).collect();
        Self {
            coefficients,
            points: Vec::new(),
            tangents: Vec::new(),
            curve_from,
        }
    }

    pub(crate) fn at(&self, x: f64) -> f64 {
        self.coefficients
            .iter()
            .rev()
            .fold(0.0, |value, c| value * x + c)
    }

    pub(crate) fn slope(&self, x: f64) -> f64 {
        self.coefficients
            .iter()
            .enumerate()
            .skip(1)
            .rev()
            .fold(0.0, |value, (power, c)| value * x + c * power as f64)
    }

    /// Where `function` changes sign between two samples.
    fn crossings(&self, function: impl Fn(f64) -> f64) -> Vec<f64> {
        let lead = self.coefficients.last().copied().unwrap_or(1.0);
        let sizes = self
            .coefficients
            .iter()
            .rev()
            .enumerate()
            .skip(1)
            .map(|(k, c)| (c / lead).abs().powf(1.0 / k as f64));
        let reach = 2.0 * sizes.fold(0.5, f64::max);
        let x = |index: usize| reach * (2.0 * index as f64 / SAMPLES as f64 - 1.0);
        let is_below = |x: f64| function(x) < 0.0;
        let halved = |(low, high): (f64, f64), _| {
            if is_below(low.midpoint(high)) == is_below(low) {
                (low.midpoint(high), high)
            } else {
                (low, low.midpoint(high))
            }
        };
        let refined = |low: f64, high: f64| (0..50).fold((low, high), halved).0;
        (0..SAMPLES)
            .filter(|&index| is_below(x(index)) != is_below(x(index + 1)))
            .map(|index| refined(x(index), x(index + 1)))
            .collect()
    }

    pub(crate) fn turning_points(&self) -> Vec<f64> {
        self.crossings(|x| self.slope(x))
    }

    /// A window round the roots, the turning points and everything that is marked.
    pub(crate) fn frame(&self) -> Frame {
        let marked = self
            .points
            .iter()
            .map(|point| point.0.0)
            .chain(self.tangents.iter().map(|tangent| tangent.0));
        let places: Vec<_> = marked
            .chain(self.turning_points())
            .chain(self.crossings(|x| self.at(x)))
            .collect();
        let x = padded(places.iter().copied(), 0.2);
        let heights: Vec<_> = places.iter().map(|&x| self.at(x)).chain([0.0]).collect();
        // With nothing but a root to frame, the ends of the curve set the height.
        let ends = x.map(|x| self.at(x));
        let flat = heights
            .iter()
            .all(|height| height.abs() * 30.0 < ends[0].abs().min(ends[1].abs()));
        Frame {
            x,
            y: padded(
                heights.into_iter().chain(ends.into_iter().filter(|_| flat)),
                0.3,
            ),
        }
    }
}

impl Frame {
    /// Moves by fractions of the width and the height.
    pub(crate) fn panned(self, right: f64, up: f64) -> Self {
        let shift =
            |[low, high]: [f64; 2], by: f64| [low + (high - low) * by, high + (high - low) * by];
        Self {
            x: shift(self.x, right),
            y: shift(self.y, up),
        }
    }

    pub(crate) fn zoomed(self, factor: f64) -> Self {
        let scale = |[low, high]: [f64; 2]| {
            let half = ((high - low) / 2.0 / factor).clamp(1e-9, 1e100);
            [low.midpoint(high) - half, low.midpoint(high) + half]
        };
        Self {
            x: scale(self.x),
            y: scale(self.y),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::testing::poly;

    #[test]
    fn a_single_place_of_interest_gets_a_window_some_units_wide() {
        for coefficients in [
            &[1, 0, 0, -2][..],
            &[1, -2, 1],
            &[1, 0, 1],
            &[1, -3, 3, -1],
            &[5],
        ] {
            let mut plot = Plot::new(&poly(coefficients), 0);
            plot.points.extend(
                plot.crossings(|x| plot.at(x))
                    .first()
                    .map(|x| (((x * 1e9).round() / 1e9, 0.0), 0)),
            );
            let Frame { x, y } = plot.frame();
            assert!(
                (3.0..6.0).contains(&(x[1] - x[0])) && y[1] - y[0] > 1.0,
                "{coefficients:?}: {x:?} {y:?}"
            );
        }
    }

    #[test]
    fn the_frame_holds_every_root_and_turning_point() {
        let frame = Plot::new(&poly(&[3, -4, -12, 0, 5]), 0).frame();
        assert!(
            frame.x[0] < -1.0 && frame.x[1] > 2.7 && frame.x[1] < 5.0,
            "{frame:?}"
        );
        assert!(
            frame.y[0] < -27.0 && frame.y[1] > 5.0 && frame.y[1] < 30.0,
            "{frame:?}"
        );
    }
}
