//! A plot with labelled axes.

use crate::tui::view::{View, take_bottom, take_left};
use crate::working::{Frame, Plot, Role};
use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::symbols::Marker;
use ratatui::text::Span;
use ratatui::widgets::Widget;
use ratatui::widgets::canvas::{Canvas, Points};

pub(crate) struct Graph<'a> {
    pub plot: &'a Plot,
    pub frame: Frame,
    /// How many steps of the working are finished.
    pub finished: usize,
    pub with_derivative: bool,
}

#[derive(Clone, Copy)]
enum Stroke {
    Solid,
    Dashed,
    Dotted,
}

/// Round numbers within `range`, no more than about `most`, each with its label.
fn ticks([low, high]: [f64; 2], most: u16, view: &View) -> Vec<(f64, String)> {
    let rough = (high - low) / f64::from(most.max(1));
    let power = 10f64.powf(rough.log10().floor());
    let step = [1.0, 2.0, 5.0]
        .into_iter()
        .map(|size| size * power)
        .find(|step| *step >= rough)
        .unwrap_or(10.0 * power);
    let places = (-step.log10().floor()).clamp(0.0, 12.0) as usize;
    let label = |value: f64| {
        // Adding 0 turns −0 into 0.
        let text = if value.abs() >= 1e6 {
            format!("{value:.1e}")
        } else {
            format!("{:.places$}", value + 0.0)
        };
        view.locale.glyphs(&text.replace('-', "−").replace(
            '.',
            if view.locale.language.conventions().decimal_comma {
                ","
            } else {
                "."
            },
        ))
    };
    let values = (0..=most).map(|index| ((low / step).ceil() + f64::from(index)) * step);
    values
        .filter(|value| *value <= high)
        .map(|value| (value, label(value)))
        .collect()
}

impl Graph<'_> {
    /// The dots of a curve, joined up and down where it is steep.
    fn trace(
        &self,
        function: impl Fn(f64) -> f64,
        (columns, rows): (usize, usize),
        stroke: Stroke,
    ) -> Vec<(f64, f64)> {
        let Frame {
            x: [left, right],
            y: [bottom, top],
        } = self.frame;
        let x = |column: f64| left + (right - left) * column / (columns - 1).max(1) as f64;
        let row = |column: f64| (function(x(column)) - bottom) / (top - bottom) * (rows - 1) as f64;
        let mut dots = Vec::new();
        for column in (0..columns).map(|column| column as f64) {
            let ends = [row(column - 0.5), row(column), row(column + 0.5)];
            let (low, high) = (
                ends.into_iter().fold(f64::MAX, f64::min).round(),
                ends.into_iter().fold(f64::MIN, f64::max).round(),
            );
            let (low, high) = if high - low <= 1.0 {
                (ends[1].round(), ends[1].round())
            } else {
                (low, high)
            };
            let crossed = (0..rows)
                .map(|row| row as f64)
                .filter(|row| (low..=high).contains(row));
            dots.extend(crossed.map(|row| {
                (
                    x(column),
                    bottom + (top - bottom) * row / (rows - 1).max(1) as f64,
                )
            }));
        }
        let is_drawn = |index: usize| match stroke {
            Stroke::Solid => true,
            Stroke::Dashed => index % 6 < 4,
            Stroke::Dotted => index.is_multiple_of(2),
        };
        dots.into_iter()
            .enumerate()
            .filter(|(index, _)| is_drawn(*index))
            .map(|(_, dot)| dot)
            .collect()
    }

    fn curve(
        &self,
        view: &mut View,
        area: Rect,
        function: impl Fn(f64) -> f64,
        stroke: Stroke,
        style: Style,
    ) {
        let (marker, across, down) = if view.locale.ascii {
            (Marker::Dot, 1, 1)
        } else {
            (Marker::Braille, 2, 4)
        };
        let coords = self.trace(
            function,
            (
                across * usize::from(area.width),
                down * usize::from(area.height),
            ),
            if view.locale.ascii {
                Stroke::Solid
            } else {
                stroke
            },
        );
        let mut layer = Buffer::empty(area);
        let canvas = Canvas::default()
            .marker(marker)
            .x_bounds(self.frame.x)
            .y_bounds(self.frame.y);
        canvas
            .paint(|canvas| {
                canvas.draw(&Points {
                    coords: &coords,
                    ..Points::default()
                })
            })
            .render(area, &mut layer);
        for place in area
            .positions()
            .filter(|place| !matches!(layer[*place].symbol(), " " | "\u{2800}"))
        {
            let symbol = if view.locale.ascii {
                ["*", "+", "."][stroke as usize]
            } else {
                layer[place].symbol()
            };
            view.buffer[place].reset();
            view.buffer[place].set_symbol(symbol).set_style(style);
        }
    }

    fn cell(&self, area: Rect, (x, y): (f64, f64)) -> (Option<u16>, Option<u16>) {
        // As the canvas places its dots, of which a cell has two across and four down.
        let along = |share: f64, cells: u16, dots: f64| {
            (0.0..=1.0)
                .contains(&share)
                .then(|| ((share * (f64::from(cells) * dots - 1.0)).round() / dots) as u16)
        };
        let Frame {
            x: [left, right],
            y: [bottom, top],
        } = self.frame;
        (
            along((x - left) / (right - left), area.width, 2.0).map(|column| area.x + column),
            along((top - y) / (top - bottom), area.height, 4.0).map(|row| area.y + row),
        )
    }

    fn put(&self, view: &mut View, area: Rect, point: (f64, f64), glyph: &str, style: Style) {
        if let (Some(x), Some(y)) = self.cell(area, point) {
            view.buffer[(x, y)].reset();
            view.buffer
                .set_string(x, y, view.locale.glyphs(glyph), style);
        }
    }

    /// Draws the axes and their labels, and gives the area inside them.
    fn axes(&self, view: &mut View, mut area: Rect) -> Rect {
        let (below, faint) = (take_bottom(&mut area, 1), view.theme.faint());
        let heights = ticks(self.frame.y, area.height / 2, view);
        let beside = take_left(
            &mut area,
            1 + heights
                .iter()
                .map(|tick| tick.1.chars().count())
                .max()
                .unwrap_or(0),
        );
        let (zero_column, zero_row) = self.cell(area, (0.0, 0.0));
        for place in area.positions() {
            match (zero_column == Some(place.x), zero_row == Some(place.y)) {
                (false, false) => {}
                (down, across) => view.buffer.set_string(
                    place.x,
                    place.y,
                    view.locale.glyphs(if !across {
                        "│"
                    } else if down {
                        "┼"
                    } else {
                        "─"
                    }),
                    faint,
                ),
            }
        }
        for (y, label) in heights {
            self.cell(area, (0.0, y)).1.into_iter().for_each(|row| {
                view.at_right(
                    beside,
                    row,
                    &Span::styled(label.clone() + " ", faint).into(),
                )
            });
        }
        let mut free_from = below.x;
        for (x, label) in ticks(self.frame.x, area.width / 5, view) {
            let width = label.chars().count() as u16;
            let start = self
                .cell(area, (x, 0.0))
                .0
                .map(|column| column.saturating_sub(width / 2));
            if let Some(start) =
                start.filter(|start| *start >= free_from && start + width <= below.right())
            {
                view.buffer.set_string(start, below.y, label, faint);
                self.put(view, area, (x, 0.0), "┼", faint);
                free_from = start + width + 1;
            }
        }
        area
    }

    pub(crate) fn draw(&self, view: &mut View, area: Rect) {
        if area.width < 24 || area.height < 6 {
            return;
        }
        let (area, plot, theme) = (self.axes(view, area), self.plot, view.theme);
        if area.width < 2 {
            return;
        }
        if self.with_derivative {
            self.curve(
                view,
                area,
                |x| plot.slope(x),
                Stroke::Dashed,
                theme.role(Role::Right),
            );
        }
        let touching = plot
            .tangents
            .iter()
            .rfind(|tangent| tangent.1 < self.finished)
            .map(|tangent| tangent.0);
        if let Some(at) = touching {
            self.curve(
                view,
                area,
                |x| plot.at(at) + plot.slope(at) * (x - at),
                Stroke::Dotted,
                theme.role(Role::Result),
            );
        }
        if plot.curve_from < self.finished {
            self.curve(view, area, |x| plot.at(x), Stroke::Solid, theme.accent());
        }
        for (point, _) in plot.points.iter().filter(|point| point.1 < self.finished) {
            self.put(view, area, *point, "●", theme.strong());
        }
        touching.into_iter().for_each(|at| {
            self.put(
                view,
                area,
                (at, plot.at(at)),
                if view.locale.ascii { "o" } else { "○" },
                theme.role(Role::Result),
            )
        });
    }
}
