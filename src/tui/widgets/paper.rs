//! The paper of an attempt: its figures with what is being typed in their cells, and beside them
//! the stages and the graph, where there is room.

use super::{Figures, Graph, Writing};
use crate::tui::area::{take_left, take_right, take_top};
use crate::tui::theme::{FAINT, PLAIN};
use crate::tui::view::{Lines, View};
use crate::tutor::{Attempt, Reached};
use crate::working::{Moment, Role};
use ratatui::layout::Rect;
use ratatui::text::Line;

/// Between the figures and what stands beside them.
const GAP: usize = 3;
const USUAL_WIDTH: usize = 76;
const NARROWEST_GRAPH: usize = 36;
const GRAPH_HEIGHT: usize = 16;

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
        let has_curve = attempt.working.plot.as_ref().is_some_and(|plot| {
            plot.curve_from < finished && (!plot.gives_answer_away || attempt.outcome.is_some())
        });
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
        writing: Option<&Writing>,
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

        let own = attempt.moment().entries;
        let entries = match writing {
            Some(writing) => writing.over(own, view.locale),
            None => own.to_vec(),
        };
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
