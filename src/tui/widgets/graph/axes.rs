//! A graph's axes, labelled with round numbers.

use super::plane::Plane;
use crate::locale::Locale;
use crate::tui::area::{take_bottom, take_left};
use crate::tui::theme::FAINT;
use crate::tui::view::View;
use crate::working::Frame;
use ratatui::layout::Rect;
use ratatui::text::Span;

/// Labels come no closer than about this.
const ROWS_PER_LABEL: u16 = 2;
const COLUMNS_PER_LABEL: u16 = 5;
const MOST_DECIMAL_PLACES: f64 = 12.0;
/// From here on a label is written with an exponent.
const LARGE: f64 = 1e6;

struct AxisLabel {
    value: f64,
    text: String,
}

impl AxisLabel {
    fn new(value: f64, places: usize, locale: Locale) -> Self {
        let digits = if value.abs() >= LARGE {
            format!("{value:.1e}")
        } else {
            // Adding 0 turns −0 into 0.
            format!("{:.places$}", value + 0.0)
        };

        let has_comma = locale.language.conventions().decimal_comma;
        let decimal_mark = if has_comma { "," } else { "." };
        let written = digits.replace('-', "−").replace('.', decimal_mark);

        let text = locale.glyphs(&written);
        Self { value, text }
    }

    fn width(&self) -> usize {
        self.text.chars().count()
    }
}

/// Draws the axes and their labels, and gives the plane inside them.
pub(super) fn draw(view: &mut View, mut area: Rect, frame: Frame) -> Plane {
    let below = take_bottom(&mut area, 1);
    let y_labels = labels(frame.y, area.height / ROWS_PER_LABEL, view.locale);

    let widest = y_labels.iter().map(AxisLabel::width).max().unwrap_or(0);
    let beside = take_left(&mut area, widest + 1);
    let x_labels = labels(frame.x, area.width / COLUMNS_PER_LABEL, view.locale);

    let plane = Plane { frame, area };
    draw_lines(view, &plane);
    draw_y_labels(view, &plane, beside, y_labels);
    draw_x_labels(view, &plane, below, x_labels);
    plane
}

fn draw_lines(view: &mut View, plane: &Plane) {
    let zero_column = plane.column_of(0.0);
    let zero_row = plane.row_of(0.0);

    for place in plane.area.positions() {
        let runs_down = zero_column == Some(place.x);
        let runs_across = zero_row == Some(place.y);
        let glyph = match (runs_down, runs_across) {
            (true, true) => "┼",
            (true, false) => "│",
            (false, true) => "─",
            (false, false) => continue,
        };

        let glyph = view.locale.glyphs(glyph);
        view.buffer.set_string(place.x, place.y, glyph, FAINT);
    }
}

fn draw_y_labels(view: &mut View, plane: &Plane, beside: Rect, labels: Vec<AxisLabel>) {
    for label in labels {
        if let Some(row) = plane.row_of(label.value) {
            let text = Span::styled(label.text + " ", FAINT);
            view.at_right(beside, row, &text.into());
        }
    }
}

/// Each is centred under a mark on the axis. One that would touch the one before is left out.
fn draw_x_labels(view: &mut View, plane: &Plane, below: Rect, labels: Vec<AxisLabel>) {
    let mut free_from = below.x;

    for label in labels {
        let Some(column) = plane.column_of(label.value) else {
            continue;
        };
        let width = label.width() as u16;
        let start = column.saturating_sub(width / 2);
        let end = start + width;

        if start >= free_from && end <= below.right() {
            view.buffer.set_string(start, below.y, label.text, FAINT);
            plane.put(view, label.value, 0.0, "┼", FAINT);
            free_from = end + 1;
        }
    }
}

/// Round numbers from `low` to `high`, no more than about `most`.
fn labels([low, high]: [f64; 2], most: u16, locale: Locale) -> Vec<AxisLabel> {
    let step = round_step((high - low) / f64::from(most.max(1)));
    let exponent = step.log10().floor();
    let places = (-exponent).clamp(0.0, MOST_DECIMAL_PLACES) as usize;

    let first = (low / step).ceil();
    (0..=most)
        .map(|index| (first + f64::from(index)) * step)
        .filter(|value| *value <= high)
        .map(|value| AxisLabel::new(value, places, locale))
        .collect()
}

/// The first of 1, 2 and 5 times a power of ten that is at least `rough`.
fn round_step(rough: f64) -> f64 {
    let power = 10f64.powf(rough.log10().floor());
    [1.0, 2.0, 5.0]
        .into_iter()
        .map(|size| size * power)
        .find(|step| *step >= rough)
        .unwrap_or(10.0 * power)
}
