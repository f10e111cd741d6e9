//! Explore: the workbench beside its graph.

use crate::locale::Text;
use crate::text;
use crate::tui::keys::{self, Action, Binding};
use crate::tui::screen::{Context, Next, Screen};
use crate::tui::view::{Lines, View, take_bottom, take_left, take_top};
use crate::tui::widgets::{Figures, Graph, TextField};
use crate::tutor::{Move, Tone, Workbench};
use crate::working::{Frame, Moment, Plot, Role};
use crossterm::event::KeyCode;
use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::Line;

const PAN: f64 = 0.15;
const ZOOM: f64 = 1.5;
const NARROWEST_GRAPH: usize = 26;
const NARROWEST_TABLE: usize = 36;
const TALLEST: usize = 36;

pub(super) struct Explore {
    bench: Workbench,
    field: TextField,
    figures: Figures,
    refusal: Option<Text>,
    /// Worked out once for each move, which `moves` counts.
    facts: Vec<Text>,
    plot: Plot,
    moves: usize,
    /// Set once the user has panned or zoomed.
    own_frame: Option<Frame>,
    with_derivative: bool,
    is_graph_alone: bool,
}

impl Explore {
    pub(super) fn new(bench: Workbench) -> Self {
        let (facts, plot) = (bench.facts(), bench.plot());
        Self {
            bench,
            field: TextField::default(),
            figures: Figures::default(),
            refusal: None,
            facts,
            plot,
            moves: 0,
            own_frame: None,
            with_derivative: false,
            is_graph_alone: false,
        }
    }

    fn moved(&mut self, outcome: Result<(), Text>) {
        self.refusal = outcome.err();
        if self.refusal.is_none() {
            (self.facts, self.plot, self.moves, self.field) = (
                self.bench.facts(),
                self.bench.plot(),
                self.moves + 1,
                TextField::default(),
            );
        }
    }

    fn frame(&self) -> Frame {
        self.own_frame.unwrap_or_else(|| self.plot.frame())
    }

    fn draw_graph(&self, view: &mut View, area: Rect) {
        Graph {
            plot: &self.plot,
            frame: self.frame(),
            finished: usize::MAX,
            with_derivative: self.with_derivative,
        }
        .draw(view, area);
    }

    fn legend(&self, view: &View) -> Line<'static> {
        let mark = |unicode: &'static str, ascii: &'static str| {
            if view.locale.ascii { ascii } else { unicode }
        };
        let entries = [
            (
                true,
                mark("●", "#"),
                text!("legend-root"),
                view.theme.strong(),
            ),
            (
                !self.plot.tangents.is_empty(),
                mark("○⠂⠂", "o.."),
                text!("legend-tangent"),
                view.theme.role(Role::Result),
            ),
            (
                self.with_derivative,
                mark("⠒ ⠒", "++"),
                text!("legend-derivative"),
                view.theme.role(Role::Right),
            ),
        ];
        entries
            .into_iter()
            .filter(|entry| entry.0)
            .map(|(_, mark, name, style)| {
                view.glyph(&format!("{mark} {}   ", view.say(&name)), style)
            })
            .collect()
    }
}

impl Screen for Explore {
    fn title(&self) -> (Text, Option<Text>) {
        (text!("menu-explore"), None)
    }

    fn status(&self, view: &View) -> Line<'static> {
        self.bench
            .is_approximate()
            .then(|| view.span(&text!("bench-approximate"), view.theme.role(Role::Result)))
            .into_iter()
            .collect()
    }

    fn about(&self) -> Text {
        text!("about-explore")
    }

    fn bindings(&self) -> Vec<Binding> {
        let switch = |label: Text| keys::bind([(KeyCode::Tab, Action::Graph)], label);
        if self.is_graph_alone {
            let arrows = [
                (KeyCode::Left, Action::Left),
                (KeyCode::Up, Action::Up),
                (KeyCode::Down, Action::Down),
                (KeyCode::Right, Action::Right),
            ];
            return vec![
                keys::bind(arrows, text!("keys-pan")),
                keys::plus_minus(text!("keys-zoom")),
                keys::letter('f', Action::Reframe, text!("keys-reframe")),
                keys::letter('d', Action::Derivative, text!("legend-derivative")),
                switch(text!("keys-table")),
                keys::back(),
            ];
        }
        let mut bindings = vec![keys::enter(text!("keys-try"))];
        bindings.extend(
            self.bench
                .can_divide()
                .then(|| keys::function(2, Action::Divide, text!("keys-divide"))),
        );
        bindings.push(keys::function(3, Action::Newton, text!("keys-newton")));
        bindings.extend(
            self.bench
                .can_undo()
                .then(|| keys::function(4, Action::Undo, text!("keys-undo"))),
        );
        bindings.extend([switch(text!("keys-graph")), keys::back()]);
        bindings
    }

    fn field(&mut self) -> Option<&mut TextField> {
        (!self.is_graph_alone).then_some(&mut self.field)
    }

    fn update(&mut self, action: Action, context: &mut Context) -> Next {
        let outcome = match action {
            Action::Confirm => Some(
                self.bench
                    .try_typed(self.field.text(), context.desk.locale.language),
            ),
            Action::Divide => Some(self.bench.make(Move::DivideOut)),
            Action::Newton => Some(self.bench.make(Move::Newton)),
            Action::Undo => Some(self.bench.make(Move::Undo)),
            _ => None,
        };
        outcome.into_iter().for_each(|outcome| self.moved(outcome));
        match action {
            Action::Back if !self.is_graph_alone => {
                let warning = Some(text!("bench-leave"));
                if !self.bench.can_undo() || self.refusal == warning {
                    return Next::Back;
                }
                self.refusal = warning;
            }
            Action::Back | Action::Graph => self.is_graph_alone = !self.is_graph_alone,
            Action::Scroll(by) if !self.is_graph_alone => self.figures.scroll(by),
            _ if !self.is_graph_alone => {}
            Action::Left => self.own_frame = Some(self.frame().panned(-PAN, 0.0)),
            Action::Right => self.own_frame = Some(self.frame().panned(PAN, 0.0)),
            Action::Up => self.own_frame = Some(self.frame().panned(0.0, PAN)),
            Action::Down => self.own_frame = Some(self.frame().panned(0.0, -PAN)),
            Action::More | Action::Scroll(..0) => self.own_frame = Some(self.frame().zoomed(ZOOM)),
            Action::Less | Action::Scroll(_) => {
                self.own_frame = Some(self.frame().zoomed(ZOOM.recip()))
            }
            Action::Reframe => self.own_frame = None,
            Action::Derivative => self.with_derivative = !self.with_derivative,
            _ => {}
        }
        Next::Stay
    }

    fn draw(&mut self, view: &mut View, mut area: Rect) {
        let mut area = if self.is_graph_alone {
            area
        } else {
            take_top(&mut area, TALLEST)
        };
        view.heading(&mut area, &Text::of(&self.bench.subject.named()));
        if self.is_graph_alone {
            view.lines(take_bottom(&mut area, 1), &[self.legend(view)]);
            return self.draw_graph(view, area);
        }
        self.field.draw(view, take_bottom(&mut area, 1), true, None);
        let says = self.refusal.as_ref().map_or_else(
            || view.prose(self.bench.says(), area.width, Style::new()),
            |refusal| view.remark(Tone::Note, refusal, area.width),
        );
        view.lines(take_bottom(&mut area, says.len().min(3)), &says);
        let facts: Lines = self
            .facts
            .iter()
            .flat_map(|fact| view.prose(fact, area.width, view.theme.accent()))
            .collect();
        let facts_height = facts.len().min(usize::from(area.height) / 3);
        view.lines(take_bottom(&mut area, facts_height), &facts);
        take_bottom(&mut area, 1);
        let working = self.bench.working();
        let width = self
            .figures
            .drawing(working, view.locale, area.width, self.moves)
            .width()
            .max(NARROWEST_TABLE);
        let table = if usize::from(area.width) >= width + 2 + NARROWEST_GRAPH {
            take_left(&mut area, width)
        } else {
            std::mem::take(&mut area)
        };
        self.figures
            .draw(view, table, working, Moment::still(working.steps.len()));
        take_left(&mut area, 2);
        self.draw_graph(view, area);
    }
}
