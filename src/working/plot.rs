//! What a graph shows, and the window that frames it. This is the one place for floating point.

use crate::algebra::{Number, Poly};

/// Samples are dense enough for any terminal, and cheap at degree 200.
const SAMPLES: usize = 2000;

/// Enough to narrow the gap between two samples down to what a float can tell apart.
const HALVINGS: usize = 50;

/// The room on each side of what is framed, as a share of its width and of its height.
const SIDE_MARGIN: f64 = 0.2;
const TOP_MARGIN: f64 = 0.3;

/// The least room on each side when there is only one place to frame.
const ROOM_ROUND_ONE_PLACE: f64 = 2.0;

/// Heights count as none at all when both ends of the curve are this many times higher.
const DWARFED: f64 = 30.0;

/// A window reaches at least and at most this far from its middle.
const SMALLEST: f64 = 1e-9;
const LARGEST: f64 = 1e100;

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
    /// It is there for one who watches, and hidden from one who is asked.
    pub gives_answer_away: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Frame {
    pub x: [f64; 2],
    pub y: [f64; 2],
}

impl Plot {
    pub(crate) fn new(poly: &Poly, curve_from: usize) -> Self {
        let coefficients = poly.lowest_first().iter().map(Number::to_f64).collect();
        Self {
            coefficients,
            points: Vec::new(),
            tangents: Vec::new(),
            curve_from,
            gives_answer_away: false,
        }
    }

    pub(crate) fn giving_away(poly: &Poly) -> Self {
        Self {
            gives_answer_away: true,
            ..Self::new(poly, 0)
        }
    }

    pub(crate) fn mark_root(&mut self, x: f64, step: usize) {
        self.points.push(((x, 0.0), step));
    }

    pub(crate) fn at(&self, x: f64) -> f64 {
        let highest_first = self.coefficients.iter().rev();
        highest_first.fold(0.0, |value, coefficient| value * x + coefficient)
    }

    pub(crate) fn slope(&self, x: f64) -> f64 {
        let mut slope = 0.0;
        for (power, coefficient) in self.coefficients.iter().enumerate().skip(1).rev() {
            slope = slope * x + coefficient * power as f64;
        }
        slope
    }

    /// No root is further from 0 than this.
    fn root_bound(&self) -> f64 {
        let lead = self.coefficients.last().copied().unwrap_or(1.0);

        let mut largest: f64 = 0.5;
        for (below_lead, coefficient) in self.coefficients.iter().rev().enumerate().skip(1) {
            let size = (coefficient / lead).abs();
            largest = largest.max(size.powf(1.0 / below_lead as f64));
        }
        2.0 * largest
    }

    /// Where `function` changes sign between two samples.
    fn crossings(&self, function: impl Fn(f64) -> f64) -> Vec<f64> {
        let reach = self.root_bound();
        let sample = |index: usize| reach * (2.0 * index as f64 / SAMPLES as f64 - 1.0);
        let is_below = |x: f64| function(x) < 0.0;

        let mut crossings = Vec::new();
        for index in 0..SAMPLES {
            let low = sample(index);
            let high = sample(index + 1);
            if is_below(low) != is_below(high) {
                crossings.push(bisect(low, high, is_below));
            }
        }
        crossings
    }

    pub(crate) fn turning_points(&self) -> Vec<f64> {
        self.crossings(|x| self.slope(x))
    }

    /// A window round the roots, the turning points and everything that is marked.
    pub(crate) fn frame(&self) -> Frame {
        let mut places: Vec<_> = self.points.iter().map(|&((x, _), _)| x).collect();
        places.extend(self.tangents.iter().map(|&(x, _)| x));
        places.extend(self.turning_points());
        places.extend(self.crossings(|x| self.at(x)));
        let x = padded(&places, SIDE_MARGIN);

        let mut heights: Vec<_> = places.iter().map(|&x| self.at(x)).collect();
        heights.push(0.0);

        // With nothing but a root to frame, the ends of the curve set the height.
        let [left, right] = x.map(|x| self.at(x));
        let lower_end = left.abs().min(right.abs());
        let is_dwarfed = |height: &f64| height.abs() * DWARFED < lower_end;
        if heights.iter().all(is_dwarfed) {
            heights.extend([left, right]);
        }

        let y = padded(&heights, TOP_MARGIN);
        Frame { x, y }
    }
}

/// Where `is_below` changes between `low` and `high`.
fn bisect(mut low: f64, mut high: f64, is_below: impl Fn(f64) -> bool) -> f64 {
    for _ in 0..HALVINGS {
        let middle = low.midpoint(high);
        if is_below(middle) == is_below(low) {
            low = middle;
        } else {
            high = middle;
        }
    }
    low
}

/// A stretch that holds all the `values`, with `margin` of their spread to spare on each side.
fn padded(values: &[f64], margin: f64) -> [f64; 2] {
    let drawable = values.iter().copied().filter(|value| value.abs() < LARGEST);
    let low = drawable.clone().reduce(f64::min).unwrap_or(0.0);
    let high = drawable.reduce(f64::max).unwrap_or(0.0);

    // Rounding spreads a repeated root a little, and that is still one place.
    let spread = high - low;
    let blur = 1e-3 + 1e-9 * high.abs();
    let room = if spread > blur {
        spread * margin
    } else {
        ROOM_ROUND_ONE_PLACE.max(high.abs() * 1e-6)
    };

    [low - room, high + room]
}

impl Frame {
    /// Moves by fractions of the width and the height.
    pub(crate) fn panned(self, right: f64, up: f64) -> Self {
        Self {
            x: shifted(self.x, right),
            y: shifted(self.y, up),
        }
    }

    pub(crate) fn zoomed(self, factor: f64) -> Self {
        Self {
            x: narrowed(self.x, factor),
            y: narrowed(self.y, factor),
        }
    }
}

fn shifted([low, high]: [f64; 2], share: f64) -> [f64; 2] {
    let shift = (high - low) * share;
    [low + shift, high + shift]
}

fn narrowed([low, high]: [f64; 2], factor: f64) -> [f64; 2] {
    let middle = low.midpoint(high);
    let reach = ((high - low) / 2.0 / factor).clamp(SMALLEST, LARGEST);
    [middle - reach, middle + reach]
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
            if let Some(root) = plot.crossings(|x| plot.at(x)).first() {
                let rounded = (root * 1e9).round() / 1e9;
                plot.points.push(((rounded, 0.0), 0));
            }

            let frame = plot.frame();
            let [left, right] = frame.x;
            let [bottom, top] = frame.y;

            let width = right - left;
            assert!((3.0..6.0).contains(&width), "{coefficients:?}: {frame:?}");
            assert!(top - bottom > 1.0, "{coefficients:?}: {frame:?}");
        }
    }

    #[test]
    fn the_frame_holds_every_root_and_turning_point() {
        let frame = Plot::new(&poly(&[3, -4, -12, 0, 5]), 0).frame();
        let [left, right] = frame.x;
        let [bottom, top] = frame.y;

        assert!(left < -1.0, "{frame:?}");
        assert!(2.7 < right && right < 5.0, "{frame:?}");
        assert!(bottom < -27.0, "{frame:?}");
        assert!(5.0 < top && top < 30.0, "{frame:?}");
    }
}
