//! The nested form and the loop, in step with a row of the table.

use crate::notation::{Math, Symbol, ToMath};
use crate::tui::view::{Lines, View, padded};
use crate::working::Nest;
use crate::{math, text};
use ratatui::style::Style;
use ratatui::text::{Line, Span};
use unicode_width::UnicodeWidthStr;

const GAP: usize = 4;

/// Four lines for a row that has reached `column`; none if the nested form is too wide.
pub(crate) fn nest_lines(view: &View, nest: &Nest, column: Option<usize>, width: usize) -> Lines {
    let degree = nest.coefficients.len() - 1;
    if degree == 0 || degree > width / 4 {
        return Lines::new();
    }
    let form = |column: usize| {
        view.locale.math(&Math::nested(
            &nest.coefficients[..=column],
            &math![Symbol::Times, nest.point.to_math().as_operand()],
        ))
    };
    let done = column.map_or(String::new(), |column| {
        " ".repeat(degree - column.max(1)) + &view.locale.glyphs(&"━".repeat(form(column).width()))
    });
    let left = [
        (form(degree), Style::new()),
        (done, view.theme.accent()),
        (
            view.say(&text!(
                "nest-progress",
                done = column.unwrap_or(0),
                all = degree
            )),
            Style::new(),
        ),
        (
            view.say(&text!("nest-naive", count = degree * (degree + 1) / 2)),
            view.theme.faint(),
        ),
    ];
    let right =
        [text!("loop-start"), text!("loop-for"), text!("loop-body")].map(|line| view.say(&line));
    let (left_width, right_width) = (
        left.iter().map(|line| line.0.width()).max().unwrap_or(0),
        right.iter().map(|line| line.width() + 4).max().unwrap_or(0),
    );
    if left_width > width {
        return Lines::new();
    }
    let start = Some((left_width + GAP).max(40.min(width.saturating_sub(right_width))))
        .filter(|start| start + right_width <= width);
    let line = |(row, (text, style)): (usize, (String, Style))| {
        let mut line = Line::from(Span::styled(padded(&text, start.unwrap_or(0)), style));
        if let Some(code) = right.get(row).filter(|_| start.is_some()) {
            let is_running = column.is_some_and(|column| row == if column == 0 { 0 } else { 2 });
            let style = if is_running {
                view.theme.selected()
            } else {
                view.theme.faint()
            };
            line.extend([
                view.glyph(if is_running { "▸ " } else { "  " }, style),
                Span::styled(
                    if row == 2 {
                        format!("  {code}")
                    } else {
                        code.clone()
                    },
                    style,
                ),
            ]);
        }
        line
    };
    left.into_iter().enumerate().map(line).collect()
}
