//! The nested form and the loop, in step with a row of the table.

use crate::notation::{Math, Symbol, ToMath};
use crate::tui::theme::{FAINT, PLAIN};
use crate::tui::view::{Lines, View, padded};
use crate::working::Nest;
use crate::{math, text};
use ratatui::text::{Line, Span};
use unicode_width::UnicodeWidthStr;

/// Each degree adds at least this to the nested form, so a huge one need not be written to be
/// refused.
const LEAST_WIDTH_PER_DEGREE: usize = 4;
/// Between the nested form and the loop.
const GAP: usize = 4;
/// Where the loop starts, if the nested form and the window let it.
const USUAL_LOOP_COLUMN: usize = 40;
/// The pointer at the running line, and the indent of the body.
const LOOP_MARGIN: usize = 4;
/// The lines of the loop that can be the running one.
const LOOP_START: usize = 0;
const LOOP_BODY: usize = 2;

/// Four lines for a row that has reached `column`; none if the nested form is too wide.
pub(crate) fn nest_lines(view: &View, nest: &Nest, column: Option<usize>, width: usize) -> Lines {
    let degree = nest.coefficients.len() - 1;
    if degree == 0 || degree > width / LEAST_WIDTH_PER_DEGREE {
        return Lines::new();
    }

    let form = form_lines(view, nest, column);
    let form_width = form.iter().map(Span::width).max().unwrap_or(0);
    if form_width > width {
        return Lines::new();
    }

    let code = [text!("loop-start"), text!("loop-for"), text!("loop-body")];
    let code = code.map(|line| view.say(&line));
    let loop_width = LOOP_MARGIN + code.iter().map(|line| line.width()).max().unwrap_or(0);

    let preferred = USUAL_LOOP_COLUMN.min(width.saturating_sub(loop_width));
    let loop_column = preferred.max(form_width + GAP);
    if loop_column + loop_width > width {
        return form.map(Line::from).into();
    }

    let widened = |span: Span| Span::styled(padded(&span.content, loop_column), span.style);
    let mut lines = form.map(widened).map(Line::from);
    for (row, code) in code.into_iter().enumerate() {
        lines[row].extend(loop_line(view, code, row, column));
    }
    lines.into()
}

/// The nested form, a bar under the part that is done, and two counts of multiplications.
fn form_lines(view: &View, nest: &Nest, column: Option<usize>) -> [Span<'static>; 4] {
    let degree = nest.coefficients.len() - 1;

    let bar = match column {
        Some(column) => {
            let open_brackets = degree - column.max(1);
            let done = "━".repeat(nested_form(view, nest, column).width());
            " ".repeat(open_brackets) + &view.locale.glyphs(&done)
        }
        None => String::new(),
    };
    let progress = text!("nest-progress", done = column.unwrap_or(0), all = degree);
    let naive = text!("nest-naive", count = degree * (degree + 1) / 2);

    [
        Span::raw(nested_form(view, nest, degree)),
        Span::styled(bar, view.theme.accent()),
        view.span(&progress, PLAIN),
        view.span(&naive, FAINT),
    ]
}

/// As far as the coefficient in `column`.
fn nested_form(view: &View, nest: &Nest, column: usize) -> String {
    let times_point = math![Symbol::Times, nest.point.to_math().as_operand()];
    let form = Math::nested(&nest.coefficients[..=column], &times_point);
    view.locale.math(&form)
}

/// One line of the loop, pointed at if it is the one that works out `column`.
fn loop_line(view: &View, code: String, row: usize, column: Option<usize>) -> [Span<'static>; 2] {
    let is_running = match column {
        None => false,
        Some(0) => row == LOOP_START,
        Some(_) => row == LOOP_BODY,
    };
    let pointer = if is_running {
        view.glyph("▸ ", view.theme.selected())
    } else {
        view.glyph("  ", FAINT)
    };

    let code = if row == LOOP_BODY {
        format!("  {code}")
    } else {
        code
    };
    let code = Span::styled(code, pointer.style);
    [pointer, code]
}
