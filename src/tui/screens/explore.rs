//! Explore: the workbench beside its graph.

use crate::locale::Text;
use crate::text;
use crate::tui::area::{take_bottom, take_left, take_top};
use crate::tui::keys::{self, Action, Binding};
use crate::tui::screen::{Context, Next, Screen, Title};
use crate::tui::theme::{PLAIN, STRONG};
use crate::tui::view::{Lines, View};
use crate::tui::widgets::{Figures, Focus, Graph, TextField};
use crate::tutor::{Move, Tone, Workbench};
use crate::working::{Frame, Moment, Plot, Role};
use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::Line;

/// One key pans by this share of the frame, or zooms by this factor.
const PAN: f64 = 0.15;
const ZOOM: f64 = 1.5;

const NARROWEST_GRAPH: usize = 26;
const NARROWEST_TABLE: usize = 36;
/// Between the table and the graph.
const GAP: usize = 2;
const TALLEST_BENCH: usize = 36;
const TALLEST_REMARK: usize = 3;

pub(super) struct Explore {
    bench: Workbench,
    field: TextField,
    figures: Figures,
    refusal: Option<Text>,
    findings: Findings,
    /// How many have been made, so that the figures know when to change.
    moves: usize,
    /// Set once the user has panned or zoomed.
    own_frame: Option<Frame>,
    with_derivative: bool,
    is_graph_alone: bool,
}

/// What is worked out once for each move, and not for each draw.
struct Findings {
    facts: Vec<Text>,
    plot: Plot,
    fitted_frame: Frame,
}

impl Findings {
    fn of(bench: &Workbench) -> Self {
        let facts = bench.facts();
        let plot = bench.plot();
        let fitted_frame = plot.frame();

        Self {
            facts,
            plot,
            fitted_frame,
        }
    }
}

impl Explore {
    pub(super) fn new(bench: Workbench) -> Self {
        Self {
            findings: Findings::of(&bench),
            bench,
            field: TextField::default(),
            figures: Figures::default(),
            refusal: None,
            moves: 0,
            own_frame: None,
            with_derivative: false,
            is_graph_alone: false,
        }
    }

    fn frame(&self) -> Frame {
        self.own_frame.unwrap_or(self.findings.fitted_frame)
    }

    fn bench_bindings(&self) -> Vec<Binding> {
        let mut bindings = vec![keys::enter(text!("keys-try"))];

        if self.bench.can_divide() {
            bindings.push(keys::function(2, Action::Divide, text!("keys-divide")));
        }
        bindings.push(keys::function(3, Action::Newton, text!("keys-newton")));
        if self.bench.can_undo() {
            bindings.push(keys::function(4, Action::Undo, text!("keys-undo")));
        }

        bindings.push(keys::tab(Action::Graph, text!("keys-graph")));
        bindings.push(keys::back());
        bindings
    }

    fn update_bench(&mut self, action: Action, context: &Context) -> Next {
        match action {
            Action::Confirm => {
                let language = context.desk.locale.language;
                let outcome = self.bench.try_typed(self.field.text(), language);
                self.moved(outcome);
            }
            Action::Divide => self.make(Move::DivideOut),
            Action::Newton => self.make(Move::Newton),
            Action::Undo => self.make(Move::Undo),
            Action::Scroll(by) => self.figures.scroll(by),
            Action::Graph => self.is_graph_alone = true,
            Action::Back => return self.leave(),
            _ => {}
        }
        Next::Stay
    }

    fn make(&mut self, made: Move) {
        let outcome = self.bench.make(made);
        self.moved(outcome);
    }

    fn moved(&mut self, outcome: Result<(), Text>) {
        self.refusal = outcome.err();
        if self.refusal.is_some() {
            return;
        }

        self.findings = Findings::of(&self.bench);
        self.moves += 1;
        self.field = TextField::default();
    }

    /// Where there is work to lose, the first try only warns.
    fn leave(&mut self) -> Next {
        let warning = text!("bench-leave");
        let is_warned = self.refusal.as_ref() == Some(&warning);
        if is_warned || !self.bench.can_undo() {
            return Next::Back;
        }

        self.refusal = Some(warning);
        Next::Stay
    }

    fn update_graph(&mut self, action: Action) {
        match action {
            Action::Left => self.pan(-PAN, 0.0),
            Action::Right => self.pan(PAN, 0.0),
            Action::Up => self.pan(0.0, PAN),
            Action::Down => self.pan(0.0, -PAN),
            Action::More | Action::Scroll(..0) => self.zoom(ZOOM),
            Action::Less | Action::Scroll(_) => self.zoom(ZOOM.recip()),
            Action::Reframe => self.own_frame = None,
            Action::Derivative => self.with_derivative = !self.with_derivative,
            Action::Back | Action::Graph => self.is_graph_alone = false,
            _ => {}
        }
    }

    fn pan(&mut self, right: f64, up: f64) {
        self.own_frame = Some(self.frame().panned(right, up));
    }

    fn zoom(&mut self, factor: f64) {
        self.own_frame = Some(self.frame().zoomed(factor));
    }

    /// From the bottom up: the field, a remark, the facts, and the table in the room that is left.
    fn draw_bench(&mut self, view: &mut View, mut area: Rect) {
        let row = take_bottom(&mut area, 1);
        self.field.draw(view, row, Focus::Here, None);

        let remark = match &self.refusal {
            Some(refusal) => view.remark(Tone::Note, refusal, area.width),
            None => view.prose(self.bench.says(), area.width, PLAIN),
        };
        let remark_height = remark.len().min(TALLEST_REMARK);
        view.lines(take_bottom(&mut area, remark_height), &remark);

        let mut facts = Lines::new();
        for fact in &self.findings.facts {
            facts.extend(view.prose(fact, area.width, view.theme.accent()));
        }
        let third = usize::from(area.height) / 3;
        view.lines(take_bottom(&mut area, facts.len().min(third)), &facts);

        take_bottom(&mut area, 1);
        self.draw_table_and_graph(view, area);
    }

    /// The graph is left out where it does not fit beside the table.
    fn draw_table_and_graph(&mut self, view: &mut View, mut area: Rect) {
        let working = self.bench.working();
        let finished = Moment::still(working.steps.len());

        let figures = &mut self.figures;
        let drawing = figures.drawing(working, view.locale, area.width, self.moves);
        let table_width = drawing.width().max(NARROWEST_TABLE);
        if usize::from(area.width) < table_width + GAP + NARROWEST_GRAPH {
            figures.draw(view, area, working, finished);
            return;
        }

        figures.draw(view, take_left(&mut area, table_width), working, finished);
        take_left(&mut area, GAP);
        self.draw_graph(view, area);
    }

    fn draw_graph(&self, view: &mut View, area: Rect) {
        let graph = Graph {
            plot: &self.findings.plot,
            frame: self.frame(),
            finished: usize::MAX,
            with_derivative: self.with_derivative,
        };
        graph.draw(view, area);
    }

    fn legend(&self, view: &View) -> Line<'static> {
        let entry = |unicode: &str, ascii: &str, name: Text, style: Style| {
            let mark = if view.locale.ascii { ascii } else { unicode };
            view.glyph(&format!("{mark} {}   ", view.say(&name)), style)
        };

        let mut legend = Line::from(entry("●", "#", text!("legend-root"), STRONG));
        if !self.findings.plot.tangents.is_empty() {
            let style = view.theme.role(Role::Result);
            legend.push_span(entry("○⠂⠂", "o..", text!("legend-tangent"), style));
        }
        if self.with_derivative {
            let style = view.theme.role(Role::Right);
            legend.push_span(entry("⠒ ⠒", "++", text!("legend-derivative"), style));
        }
        legend
    }
}

fn graph_bindings() -> Vec<Binding> {
    vec![
        keys::arrows(text!("keys-pan")),
        keys::plus_minus(text!("keys-zoom")),
        keys::letter('f', Action::Reframe, text!("keys-reframe")),
        keys::letter('d', Action::Derivative, text!("legend-derivative")),
        keys::tab(Action::Graph, text!("keys-table")),
        keys::back(),
    ]
}

impl Screen for Explore {
    fn title(&self) -> Title {
        Title::new(text!("menu-explore"))
    }

    fn status(&self, view: &View) -> Line<'static> {
        if !self.bench.is_approximate() {
            return Line::default();
        }

        let style = view.theme.role(Role::Result);
        view.span(&text!("bench-approximate"), style).into()
    }

    fn about(&self) -> Text {
        text!("about-explore")
    }

    fn bindings(&self) -> Vec<Binding> {
        if self.is_graph_alone {
            graph_bindings()
        } else {
            self.bench_bindings()
        }
    }

    fn field(&mut self) -> Option<&mut TextField> {
        if self.is_graph_alone {
            return None;
        }
        Some(&mut self.field)
    }

    fn update(&mut self, action: Action, context: &mut Context) -> Next {
        if self.is_graph_alone {
            self.update_graph(action);
            Next::Stay
        } else {
            self.update_bench(action, context)
        }
    }

    fn draw(&mut self, view: &mut View, mut area: Rect) {
        let subject = Text::of(&self.bench.subject.named());

        if self.is_graph_alone {
            view.heading(&mut area, &subject);
            view.at_bottom(&mut area, &[self.legend(view)]);
            self.draw_graph(view, area);
        } else {
            let mut bench = take_top(&mut area, TALLEST_BENCH);
            view.heading(&mut bench, &subject);
            self.draw_bench(view, bench);
        }
    }
}
