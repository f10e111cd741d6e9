//! The paper of an attempt: its figures with what is being typed in their cells, and beside them
//! the stages and the graph, where there is room.

use super::{Figures, Graph};
use crate::locale::Locale;
use crate::tui::area::{take_left, take_right, take_top};
use crate::tui::theme::{FAINT, PLAIN};
use crate::tui::view::{Lines, View};
use crate::tutor::{Attempt, Reached};
use crate::working::{Entry, Moment, Role, Tick};
use ratatui::layout::Rect;
use ratatui::text::Line;

/// Between the figures and what stands beside them.
const GAP: usize = 3;
const USUAL_WIDTH: usize = 76;
const NARROWEST_GRAPH: usize = 36;
const GRAPH_HEIGHT: usize = 16;
/// Of a longer text, a cell shows only the end.
const LONGEST_IN_CELL: usize = 6;

/// How the width is shared out, and how many rows the parts want.
pub(crate) struct Paper {
    pub height: usize,
    figures_width: usize,
    stages: Lines,
    has_graph: bool,
}

impl Paper {
    /// `room` is the most rows that it may take.
    pub(crate) fn lay_out(
        view: &View,
        figures: &mut Figures,
        attempt: &Attempt,
        width: u16,
        room: usize,
    ) -> Self {
        let drawing = figures.drawing(&attempt.working, view.locale, width, attempt.revision);
        let figures_width = drawing.width();
        let figures_height = drawing
            .shown(attempt.moment())
            .len()
            .max(Figures::LEAST_HEIGHT);

        let mut spare = usize::from(width).saturating_sub(figures_width + GAP);
        let mut stages = stage_lines(view, attempt);
        if widest(&stages) > spare || stages.len() > room {
            stages.clear();
        }
        spare = spare.saturating_sub(widest(&stages) + GAP);

        // Empty axes would say nothing.
        let finished = attempt.moment().finished;
        let has_curve = attempt
            .working
            .plot
            .as_ref()
            .is_some_and(|plot| plot.curve_from < finished);
        let has_graph = has_curve && spare >= NARROWEST_GRAPH && room >= GRAPH_HEIGHT;
        let graph_height = if has_graph { GRAPH_HEIGHT } else { 0 };

        Self {
            height: figures_height.max(stages.len()).max(graph_height).min(room),
            figures_width,
            stages,
            has_graph,
        }
    }

    pub(crate) fn draw(
        &self,
        view: &mut View,
        mut area: Rect,
        figures: &mut Figures,
        attempt: &Attempt,
        typed: &str,
    ) {
        if !self.stages.is_empty() {
            // In a wide window they stay near the table.
            if !self.has_graph {
                let width = self.figures_width + GAP + widest(&self.stages);
                area = take_left(&mut area, width.max(USUAL_WIDTH));
            }

            view.lines(take_right(&mut area, widest(&self.stages)), &self.stages);
            take_right(&mut area, GAP);
        }

        let entries = entries_with(attempt, typed, view.locale);
        let moment = Moment {
            entries: &entries,
            ..attempt.moment()
        };

        if self.has_graph
            && let Some(plot) = &attempt.working.plot
        {
            let mut beside = area;
            area = take_left(&mut beside, self.figures_width);
            take_left(&mut beside, GAP);

            let graph = Graph {
                plot,
                frame: figures.frame_of(plot),
                finished: moment.finished,
                with_derivative: false,
            };
            graph.draw(view, take_top(&mut beside, GRAPH_HEIGHT));
        }
        figures.draw(view, area, &attempt.working, moment);
    }
}

fn widest(lines: &[Line]) -> usize {
    lines.iter().map(Line::width).max().unwrap_or(0)
}

fn stage_lines(view: &View, attempt: &Attempt) -> Lines {
    let line = |(title, reached)| {
        let (mark, style) = match reached {
            Reached::Passed => (view.glyph("✓ ", view.theme.role(Role::Right)), PLAIN),
            Reached::Now => (
                view.glyph("▸ ", view.theme.selected()),
                view.theme.selected(),
            ),
            Reached::NotYet => (view.glyph("  ", PLAIN), FAINT),
        };
        Line::from(vec![
            view.glyph("│ ", FAINT),
            mark,
            view.span(&title, style),
        ])
    };
    attempt.stages().into_iter().map(line).collect()
}

/// The attempt's own entries, under what is being typed. The first entry for a cell is shown.
fn entries_with(attempt: &Attempt, typed: &str, locale: Locale) -> Vec<Entry> {
    let words = typed
        .split([' ', ';'])
        .map(|word| word.trim_end_matches(','));
    let words: Vec<_> = words.filter(|word| !word.is_empty()).collect();
    let cells = attempt.open_cells(words.len());

    // Anything else, such as the answer, has no place in the table.
    let is_numbers =
        words.len() <= cells.len() && !typed.contains(attempt.question.problem.variable());
    let words = if is_numbers { &words[..] } else { &[] };

    let unmarked = |cell, typed| Entry {
        cell,
        typed,
        tick: Tick::Unmarked,
    };
    let being_typed = cells
        .iter()
        .zip(words)
        .map(|(&cell, word)| unmarked(cell, in_cell(word, locale)));
    let cursor = cells
        .get(words.len())
        .filter(|_| words.is_empty() || typed.ends_with([' ', ';']));

    being_typed
        .chain(attempt.moment().entries.iter().cloned())
        .chain(cursor.map(|&cell| unmarked(cell, "?".to_owned())))
        .collect()
}

fn in_cell(word: &str, locale: Locale) -> String {
    let hidden = word.chars().count().saturating_sub(LONGEST_IN_CELL);
    let end: String = word.chars().skip(hidden).collect();
    let cut = if hidden > 0 { "…" } else { "" };

    locale.glyphs(&format!("{cut}{}", end.replace('-', "−")))
}
