//! Beside a menu in a wide window: a worked example of what the selected entry is about.

use ratatui::layout::Rect;

use crate::locale::{Language, Text};
use crate::problem::{Draft, Kind, Problem};
use crate::tui::area::take_top;
use crate::tui::chrome;
use crate::tui::theme::{FAINT, PLAIN};
use crate::tui::view::View;
use crate::tui::widgets::{Figures, Graph};
use crate::working::{Frame, Moment, Plot, Working};

const SHORTEST_GRAPH: u16 = 10;

pub(super) struct Example {
    pub kind: Kind,
    question: Text,
    working: Working,
    figures: Figures,
    graph: Option<(Plot, Frame)>,
}

impl Example {
    pub(super) fn of(kind: Kind) -> Option<Self> {
        let problem = Problem::new(Draft::example(kind, Language::ENGLISH)).ok()?;
        let working = problem.working(&[]);

        let plot = working
            .plot
            .clone()
            .or_else(|| Some(Plot::new(&problem.subject()?.poly, 0)));
        let graph = plot.map(|plot| {
            let frame = plot.frame();
            (plot, frame)
        });

        Some(Self {
            kind,
            question: problem.question(),
            working,
            figures: Figures::default(),
            graph,
        })
    }

    pub(super) fn draw(&mut self, view: &mut View, area: Rect) {
        let mut area = chrome::draw_frame(view, area);
        view.at_top(
            &mut area,
            &[view.span(&self.kind.title(), view.theme.selected()).into()],
        );
        let idea = view.prose(&self.kind.idea(), area.width, FAINT);
        view.block(&mut area, &idea);
        let question = view.prose(&self.question, area.width, PLAIN);
        view.block(&mut area, &question);

        let drawing =
            self.figures
                .drawing(&self.working, view.locale, area.width, Figures::UNCHANGING);
        if drawing.width() <= area.width.into() {
            let place = take_top(&mut area, drawing.height());
            self.figures.draw(
                view,
                place,
                &self.working,
                Moment::still(self.working.steps.len()),
            );
            take_top(&mut area, 1);
        }

        if let Some((plot, frame)) = &self.graph
            && area.height >= SHORTEST_GRAPH
        {
            Graph {
                plot,
                frame: *frame,
                finished: usize::MAX,
                with_derivative: false,
            }
            .draw(view, area);
        }
    }
}
