//! Watch: a working plays by itself.

use super::{of_activity, practice_of};
use crate::locale::Text;
use crate::pack::Question;
use crate::problem::{Problem, Route};
use crate::session::{Activity, Menu, next_layout};
use crate::text;
use crate::tui::area::{take_left, take_top};
use crate::tui::keys::{self, Action, Binding};
use crate::tui::screen::{Context, Next, Screen, Title};
use crate::tui::theme::{FAINT, PLAIN, STRONG};
use crate::tui::view::{Lines, View};
use crate::tui::widgets::{Figures, Graph, draw_earlier_steps, draw_found, nest_lines};
use crate::tutor::{Plan, Player};
use crate::working::{Beat, Frame, Plot};
use ratatui::layout::Rect;
use ratatui::text::Line;
use std::time::Duration;

/// In per cent.
const USUAL_SPEED: usize = 100;

/// The room that a graph needs beside the figures, or under them.
const NARROWEST_GRAPH: usize = 32;
const SHORTEST_GRAPH: usize = 10;
const TALLEST_GRAPH: usize = 22;
/// Between the figures and a graph beside them.
const GAP: usize = 2;

/// The room for a step's remark. A tall window may give it more, up to a quarter.
const SHORTEST_REMARK: usize = 2;
const TALLEST_REMARK: usize = 4;
/// While the figures are being filled, the nested form must leave them this much.
const FIGURES_ABOVE_NEST: usize = Figures::LEAST_HEIGHT + 2;

pub(super) struct Watch {
    player: Player,
    figures: Figures,
    /// The frame of the graph, if the working has one.
    frame: Option<Frame>,
    /// The graph takes the place of the figures.
    is_graph_alone: bool,
    /// It was opened from another activity, which Enter goes back to.
    is_aside: bool,
}

#[derive(Clone, Copy)]
struct FiguresSize {
    width: usize,
    /// Once they are finished.
    full_height: usize,
    height_now: usize,
}

#[derive(Clone, Copy, PartialEq)]
enum GraphPlace {
    Nowhere,
    Alone,
    Beside,
    /// Under everything else, if there is room left.
    Below,
}

impl Watch {
    pub(super) fn new(problem: Problem, context: &Context) -> Self {
        let player = Player::new(problem, context.desk.settings.motion, context.now);
        let frame = player.working.plot.as_ref().map(Plot::frame);

        Self {
            player,
            figures: Figures::default(),
            frame,
            is_graph_alone: false,
            is_aside: false,
        }
    }

    pub(super) fn aside(problem: Problem, context: &Context) -> Next {
        let mut watch = Self::new(problem, context);
        watch.is_aside = true;
        Next::Open(Box::new(watch))
    }

    fn try_one(&self, context: &mut Context) -> Next {
        let kind = self.player.problem.kind();
        let plan = Plan::Skill { kind, level: None };
        Next::Open(practice_of(plan, context))
    }

    /// The step whose remark is on show.
    fn remarked_step(&self) -> usize {
        let mut step = self.player.step();

        // The last step only repeats its line, so the remark before it stays.
        if self.player.is_at_end() && self.player.moment().beat == Beat::Done {
            step = step.saturating_sub(1);
        }
        step
    }

    fn remark(&self) -> &Text {
        &self.player.working.steps[self.remarked_step()].says
    }

    /// The nested form of the latest row, and how far that row has come.
    fn nest(&self, view: &View, width: u16) -> Lines {
        let working = &self.player.working;
        let (so_far, to_come) = working.steps.split_at(self.player.step() + 1);

        let is_in_row = so_far.last().is_some_and(|step| step.scheme.is_some());
        let upcoming = to_come.first().and_then(|step| step.scheme.as_ref());
        let latest = so_far.iter().rev().find_map(|step| step.scheme.as_ref());

        // A row that is about to begin is shown with nothing done, as is the first one until then.
        let (index, column) = match (upcoming, latest) {
            (Some(upcoming), _) if !is_in_row => (upcoming.nest, None),
            (_, Some(latest)) => (latest.nest, Some(latest.column)),
            (_, None) => (Some(0), None),
        };

        match index.and_then(|index| working.nests.get(index)) {
            Some(nest) => nest_lines(view, nest, column, width.into()),
            None => Lines::new(),
        }
    }

    /// The nested form, unless sharing `room` with it would cramp the figures.
    fn nest_that_fits(&self, view: &View, width: u16, room: usize, size: FiguresSize) -> Lines {
        // At the end, seeing the whole table matters more than the nested form.
        let for_figures = if self.player.is_at_end() {
            size.full_height
        } else {
            size.full_height.min(FIGURES_ABOVE_NEST)
        };

        let nest = self.nest(view, width);
        if for_figures + nest.len() <= room {
            nest
        } else {
            Lines::new()
        }
    }

    /// Lays the figures out for this width, ready to be drawn.
    fn lay_out_figures(&mut self, view: &View, width: u16) -> FiguresSize {
        let working = &self.player.working;
        let figures = &mut self.figures;
        let drawing = figures.drawing(working, view.locale, width, Figures::UNCHANGING);

        FiguresSize {
            width: drawing.width(),
            full_height: drawing.height(),
            height_now: drawing.shown(self.player.moment()).len(),
        }
    }

    fn graph_place(&self, width: u16, size: FiguresSize) -> GraphPlace {
        if self.frame.is_none() {
            GraphPlace::Nowhere
        } else if self.is_graph_alone {
            GraphPlace::Alone
        } else if usize::from(width) >= size.width + GAP + NARROWEST_GRAPH {
            GraphPlace::Beside
        } else {
            GraphPlace::Below
        }
    }

    /// The stage holds the figures, the graph, or the two side by side.
    fn draw_stage(
        &mut self,
        view: &mut View,
        mut area: Rect,
        size: FiguresSize,
        place: GraphPlace,
    ) {
        match place {
            GraphPlace::Nowhere | GraphPlace::Below => self.draw_figures(view, area),
            GraphPlace::Alone => self.draw_graph(view, area),
            GraphPlace::Beside => {
                self.draw_figures(view, take_left(&mut area, size.width + 1));
                take_left(&mut area, GAP);
                self.draw_graph(view, take_top(&mut area, TALLEST_GRAPH));
            }
        }
    }

    fn draw_figures(&mut self, view: &mut View, area: Rect) {
        let moment = self.player.moment();
        self.figures.draw(view, area, &self.player.working, moment);
    }

    fn draw_graph(&self, view: &mut View, area: Rect) {
        if let Some(plot) = &self.player.working.plot
            && let Some(frame) = self.frame
        {
            let graph = Graph {
                plot,
                frame,
                finished: self.player.moment().finished,
                with_derivative: false,
            };
            graph.draw(view, area);
        }
    }
}

fn question_lines(view: &View, question: &Question, width: u16) -> Lines {
    let mut lines = view.prose(&question.text(), width, STRONG);
    for option in question.option_lines() {
        lines.extend(view.prose(&option, width, PLAIN));
    }
    lines
}

/// How much of `room` the stage takes, above a nested form of `nest_height`.
fn stage_height(room: usize, nest_height: usize, size: FiguresSize, place: GraphPlace) -> usize {
    let wanted = match place {
        GraphPlace::Alone | GraphPlace::Beside => size.full_height.max(TALLEST_GRAPH),
        GraphPlace::Nowhere | GraphPlace::Below => size.height_now.max(Figures::LEAST_HEIGHT),
    };

    // An empty line is kept before the nested form, if the figures can spare it.
    let can_spare_line = room > size.height_now + nest_height;
    let kept = nest_height + usize::from(can_spare_line);
    wanted.min(room.saturating_sub(kept))
}

impl Screen for Watch {
    fn title(&self) -> Title {
        let problem = &self.player.problem;
        let topic = match problem.route() {
            Route::Usual => problem.kind().title(),
            route => text!(
                "title-and-part",
                title = problem.kind().title(),
                part = route.title()
            ),
        };
        Title::with_topic(Menu::Watch.title(), topic)
    }

    fn status(&self, view: &View) -> Line<'static> {
        let count = self.player.working.steps.len();
        let mut status = text!("watch-step", step = self.player.step() + 1, count);

        let percent = self.player.speed();
        if percent != USUAL_SPEED {
            let speed = text!("watch-speed", percent);
            status = text!("title-and-part", title = speed, part = status);
        }
        view.span(&status, FAINT).into()
    }

    fn about(&self) -> Text {
        text!("about-watch")
    }

    fn bindings(&self) -> Vec<Binding> {
        let space = if self.player.due().is_some() {
            text!("keys-pause")
        } else if self.player.is_at_end() {
            text!("keys-again")
        } else {
            text!("keys-play")
        };
        let mut bindings = vec![
            keys::letter(' ', Action::Pause, space),
            keys::left_right(text!("keys-step")),
            keys::up_down(text!("keys-row")),
            keys::plus_minus(text!("keys-speed")),
            keys::letter('l', Action::Layout, text!("keys-layout")),
        ];

        if self.player.problem.has_routes() {
            bindings.push(keys::letter('r', Action::Route, text!("keys-route")));
        }
        if self.frame.is_some() {
            let other_view = if self.is_graph_alone {
                text!("keys-table")
            } else {
                text!("keys-graph")
            };
            bindings.push(keys::letter('g', Action::Graph, other_view));
        }

        if self.is_aside {
            bindings.push(keys::enter(text!("keys-go-on")));
        } else {
            if self.player.problem.kind().has_generator() {
                bindings.push(keys::letter('t', Action::TryOne, text!("keys-try-one")));
            }
            let other_problem = text!("keys-other-problem");
            bindings.push(keys::letter('n', Action::Other, other_problem));
        }

        bindings.push(keys::back());
        bindings
    }

    fn update(&mut self, action: Action, context: &mut Context) -> Next {
        match action {
            Action::Pause => self.player.toggle(context.now),
            Action::Left => self.player.back(),
            Action::Right => self.player.forward(),
            Action::Up => self.player.row_back(),
            Action::Down => self.player.row_forward(),
            Action::First => self.player.go_to(1),
            Action::Last => self.player.go_to(usize::MAX),
            Action::More => self.player.change_speed(1),
            Action::Less => self.player.change_speed(-1),

            Action::Scroll(by) => self.figures.scroll(by),
            Action::Graph => self.is_graph_alone = !self.is_graph_alone,
            Action::Layout => {
                let locale = &mut context.desk.locale;
                locale.layout = next_layout(locale.layout);
            }

            Action::Route => {
                if let Some(problem) = self.player.problem.by_next_route() {
                    *self = Self {
                        is_aside: self.is_aside,
                        ..Self::new(problem, context)
                    };
                }
            }
            Action::TryOne => return self.try_one(context),
            Action::Other => {
                let kinds = of_activity(Activity::Menu(Menu::Watch), context);
                return Next::Become(kinds);
            }
            Action::Back | Action::Confirm => return Next::Back,
            _ => {}
        }
        Next::Stay
    }

    fn due(&self) -> Option<Duration> {
        self.player.due()
    }

    fn tick(&mut self, context: &mut Context) -> Next {
        self.player.tick(context.now);
        Next::Stay
    }

    /// From the top down: the question, the stage, the step's remark, and the nested form.
    fn draw(&mut self, view: &mut View, mut area: Rect) {
        let question = Question::from(self.player.problem.clone());
        let asked = question_lines(view, &question, area.width);
        view.capped_block(&mut area, &asked);
        draw_found(
            view,
            area,
            &self.player.working,
            self.player.moment().finished,
        );

        let remark = match question.options {
            Some(_) => Lines::new(),
            None => view.prose(self.remark(), area.width, PLAIN),
        };
        let tallest_remark = TALLEST_REMARK.max(usize::from(area.height) / 4);
        let remark_height = remark.len().clamp(SHORTEST_REMARK, tallest_remark);

        // The stage and the nested form share what the remark and the line before it leave.
        let room = usize::from(area.height).saturating_sub(1 + remark_height);
        let size = self.lay_out_figures(view, area.width);
        let nest = self.nest_that_fits(view, area.width, room, size);
        let place = self.graph_place(area.width, size);

        let stage = take_top(&mut area, stage_height(room, nest.len(), size, place));
        self.draw_stage(view, stage, size, place);

        take_top(&mut area, 1);
        view.lines(take_top(&mut area, remark_height), &remark);

        if usize::from(area.height) > nest.len() {
            take_top(&mut area, 1);
        }
        view.at_top(&mut area, &nest);

        if place == GraphPlace::Below && usize::from(area.height) >= SHORTEST_GRAPH {
            self.draw_graph(view, take_top(&mut area, TALLEST_GRAPH));
        }
        draw_earlier_steps(view, area, &self.player.working, self.remarked_step());
    }
}
