//! A frame of the plane laid over an area of the screen, and the curves and points drawn on it.

use crate::tui::view::View;
use crate::working::Frame;
use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::symbols::Marker;
use ratatui::widgets::Widget;
use ratatui::widgets::canvas::{Canvas, Points};
use std::ops::RangeInclusive;

/// The dots of one Braille character.
const DOTS_ACROSS: u16 = 2;
const DOTS_DOWN: u16 = 4;
const EMPTY_BRAILLE: &str = "\u{2800}";
/// In dots.
const DASH: usize = 4;
const DASH_GAP: usize = 2;

#[derive(Clone, Copy)]
pub(super) enum Stroke {
    Solid,
    Dashed,
    Dotted,
}

impl Stroke {
    fn has_dot(self, index: usize) -> bool {
        match self {
            Self::Solid => true,
            Self::Dashed => index % (DASH + DASH_GAP) < DASH,
            Self::Dotted => index.is_multiple_of(2),
        }
    }

    /// ASCII is too coarse for gaps, so there a character tells the strokes apart.
    fn in_ascii(self) -> &'static str {
        match self {
            Self::Solid => "*",
            Self::Dashed => "+",
            Self::Dotted => ".",
        }
    }
}

pub(super) struct Plane {
    pub frame: Frame,
    pub area: Rect,
}

impl Plane {
    /// `None` outside the frame.
    pub(super) fn column_of(&self, x: f64) -> Option<u16> {
        let [left, right] = self.frame.x;
        let share = (x - left) / (right - left);
        Some(self.area.x + character_at(share, self.area.width, DOTS_ACROSS)?)
    }

    /// `None` outside the frame.
    pub(super) fn row_of(&self, y: f64) -> Option<u16> {
        let [bottom, top] = self.frame.y;
        let share = (top - y) / (top - bottom);
        Some(self.area.y + character_at(share, self.area.height, DOTS_DOWN)?)
    }

    pub(super) fn put(&self, view: &mut View, x: f64, y: f64, glyph: &str, style: Style) {
        if let Some(column) = self.column_of(x)
            && let Some(row) = self.row_of(y)
        {
            let glyph = view.locale.glyphs(glyph);
            view.buffer[(column, row)].reset();
            view.buffer.set_string(column, row, glyph, style);
        }
    }

    pub(super) fn curve(
        &self,
        view: &mut View,
        function: impl Fn(f64) -> f64,
        stroke: Stroke,
        style: Style,
    ) {
        let width = usize::from(self.area.width);
        let height = usize::from(self.area.height);

        // A layer of its own, so that the curve covers only the characters that it passes through.
        let layer = if view.locale.ascii {
            let dots = self.trace(function, width, height, Stroke::Solid);
            self.layer(&dots, Marker::Dot)
        } else {
            let columns = width * usize::from(DOTS_ACROSS);
            let rows = height * usize::from(DOTS_DOWN);
            let dots = self.trace(function, columns, rows, stroke);
            self.layer(&dots, Marker::Braille)
        };

        for place in self.area.positions() {
            let symbol = match layer[place].symbol() {
                " " | EMPTY_BRAILLE => continue,
                _ if view.locale.ascii => stroke.in_ascii(),
                braille => braille,
            };
            view.buffer[place].reset();
            view.buffer[place].set_symbol(symbol).set_style(style);
        }
    }

    /// The dots of a curve on a grid of `columns` by `rows`, joined up and down where it is steep.
    fn trace(
        &self,
        function: impl Fn(f64) -> f64,
        columns: usize,
        rows: usize,
        stroke: Stroke,
    ) -> Vec<(f64, f64)> {
        let [left, right] = self.frame.x;
        let [bottom, top] = self.frame.y;
        let last_column = (columns - 1) as f64;
        let last_row = (rows - 1) as f64;

        let x_of = |column: f64| left + (right - left) * column / last_column.max(1.0);
        let y_of = |row: f64| bottom + (top - bottom) * row / last_row.max(1.0);
        let curve_row = |column: f64| (function(x_of(column)) - bottom) / (top - bottom) * last_row;

        let mut dots = Vec::new();
        let mut traced = 0;
        for column in (0..columns).map(|column| column as f64) {
            let crossed = rows_crossed(curve_row, column);
            let all_rows = (0..rows).map(|row| row as f64);

            for row in all_rows.filter(|row| crossed.contains(row)) {
                if stroke.has_dot(traced) {
                    dots.push((x_of(column), y_of(row)));
                }
                traced += 1;
            }
        }
        dots
    }

    fn layer(&self, dots: &[(f64, f64)], marker: Marker) -> Buffer {
        let points = Points {
            coords: dots,
            ..Points::default()
        };
        let canvas = Canvas::default()
            .marker(marker)
            .x_bounds(self.frame.x)
            .y_bounds(self.frame.y)
            .paint(|canvas| canvas.draw(&points));

        let mut layer = Buffer::empty(self.area);
        canvas.render(self.area, &mut layer);
        layer
    }
}

/// The rows that a curve passes on its way through a column; just one unless it is steep.
fn rows_crossed(curve_row: impl Fn(f64) -> f64, column: f64) -> RangeInclusive<f64> {
    let middle = curve_row(column);
    let samples = [curve_row(column - 0.5), middle, curve_row(column + 0.5)];

    let low = samples.into_iter().fold(f64::MAX, f64::min).round();
    let high = samples.into_iter().fold(f64::MIN, f64::max).round();
    if high - low <= 1.0 {
        middle.round()..=middle.round()
    } else {
        low..=high
    }
}

/// Which of so many characters lies `share` of the way along, as the canvas places its dots.
fn character_at(share: f64, characters: u16, dots_each: u16) -> Option<u16> {
    if !(0.0..=1.0).contains(&share) {
        return None;
    }

    let dots_each = f64::from(dots_each);
    let last_dot = f64::from(characters) * dots_each - 1.0;
    let dot = (share * last_dot).round();
    Some((dot / dots_each) as u16)
}
