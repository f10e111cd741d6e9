//! Watch: a working plays by itself.

use super::{of_activity, practice_of};
use crate::locale::Text;
use crate::pack::Question;
use crate::problem::Problem;
use crate::session::{Activity, Menu, next_layout};
use crate::text;
use crate::tui::keys::{self, Action, Binding};
use crate::tui::screen::{Context, Next, Screen};
use crate::tui::view::{Lines, View, take_left, take_top};
use crate::tui::widgets::{Figures, Graph, nest_lines};
use crate::tutor::{Plan, Player};
use crate::working::{Beat, Frame};
use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::Line;
use std::time::Duration;

const USUAL_SPEED: usize = 100;
/// The room that a graph needs beside the figures, or under them.
const GRAPH_SIZE: (usize, usize) = (32, 10);
/// Room is kept for one row of the table before it is begun.
const TABLE_HEIGHT: usize = 5;
const TALLEST_GRAPH: usize = 22;

pub(super) struct Watch {
    player: Player,
    figures: Figures,
    frame: Option<Frame>,
    /// The graph takes the place of the figures.
    is_graph_alone: bool,
    /// It was opened from another activity, which Enter goes back to.
    is_aside: bool,
}

impl Watch {
    pub(super) fn new(problem: Problem, context: &Context) -> Self {
        let player = Player::new(problem, context.desk.settings.motion, context.now);
        Self {
            frame: player.working.plot.as_ref().map(|plot| plot.frame()),
            player,
            figures: Figures::default(),
            is_graph_alone: false,
            is_aside: false,
        }
    }

    pub(super) fn aside(problem: Problem, context: &Context) -> Next {
        Next::Open(Box::new(Self {
            is_aside: true,
            ..Self::new(problem, context)
        }))
    }

    /// The nested form of the latest row, and how far that row has come.
    fn nest(&self, view: &View, width: u16) -> Lines {
        let (working, step) = (&self.player.working, self.player.step());
        let latest = working.steps[..=step]
            .iter()
            .rev()
            .find_map(|step| step.scheme.as_ref());
        let upcoming = working
            .steps
            .get(step + 1)
            .and_then(|next| next.scheme.as_ref())
            .filter(|_| working.steps[step].scheme.is_none());
        let (nest, column) = match upcoming.or(latest) {
            Some(cell) => (cell.nest, Some(cell.column).filter(|_| upcoming.is_none())),
            None => (Some(0), None),
        };
        nest.and_then(|nest| working.nests.get(nest))
            .map_or(Lines::new(), |nest| {
                nest_lines(view, nest, column, width.into())
            })
    }

    fn draw_graph(&self, view: &mut View, area: Rect) {
        if let Some((plot, frame)) = self.player.working.plot.as_ref().zip(self.frame) {
            Graph {
                plot,
                frame,
                finished: self.player.moment().finished,
                with_derivative: false,
            }
            .draw(view, area);
        }
    }
}

impl Screen for Watch {
    fn title(&self) -> (Text, Option<Text>) {
        (
            Menu::Watch.title(),
            Some(self.player.problem.kind().title()),
        )
    }

    fn status(&self, view: &View) -> Line<'static> {
        let mut status = text!(
            "watch-step",
            step = self.player.step() + 1,
            count = self.player.working.steps.len()
        );
        if self.player.speed() != USUAL_SPEED {
            status = text!(
                "title-and-part",
                title = text!("watch-speed", percent = self.player.speed()),
                part = status
            );
        }
        view.span(&status, view.theme.faint()).into()
    }

    fn about(&self) -> Text {
        text!("about-watch")
    }

    fn bindings(&self) -> Vec<Binding> {
        let space = match self.player.due() {
            Some(_) => text!("keys-pause"),
            None if self.player.is_at_end() => text!("keys-again"),
            None => text!("keys-play"),
        };
        let mut bindings = vec![
            keys::letter(' ', Action::Pause, space),
            keys::left_right(text!("keys-step")),
            keys::up_down(text!("keys-row")),
            keys::plus_minus(text!("keys-speed")),
            keys::letter('l', Action::Layout, text!("keys-layout")),
        ];
        bindings.extend(self.frame.map(|_| {
            keys::letter(
                'g',
                Action::Graph,
                if self.is_graph_alone {
                    text!("keys-table")
                } else {
                    text!("keys-graph")
                },
            )
        }));
        if self.is_aside {
            bindings.push(keys::enter(text!("keys-go-on")));
        } else {
            bindings.extend(
                self.player
                    .problem
                    .kind()
                    .has_generator()
                    .then(|| keys::letter('t', Action::TryOne, text!("keys-try-one"))),
            );
            bindings.push(keys::letter(
                'n',
                Action::Other,
                text!("keys-other-problem"),
            ));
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
            Action::Layout => context.desk.locale.layout = next_layout(context.desk.locale.layout),
            Action::TryOne => {
                return Next::Open(practice_of(
                    Plan::Skill {
                        kind: self.player.problem.kind(),
                        level: None,
                    },
                    false,
                    context,
                ));
            }
            Action::Other => {
                return Next::Become(of_activity(Activity::Menu(Menu::Watch), context));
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

    fn draw(&mut self, view: &mut View, mut area: Rect) {
        let question = Question::from(self.player.problem.clone());
        let options = question.option_lines().into_iter();
        let mut asked = view.prose(&question.text(), area.width, view.theme.strong());
        asked.extend(options.flat_map(|option| view.prose(&option, area.width, Style::new())));
        view.capped_block(&mut area, &asked);

        let (working, moment) = (&self.player.working, self.player.moment());
        let drawing = self.figures.drawing(working, view.locale, area.width, 0);
        let (width, height, shown) = (
            drawing.width(),
            drawing.height(),
            drawing.shown(moment).len(),
        );
        // The last step only repeats its line, so the remark before it stays.
        let step = &working.steps[if self.player.is_at_end() && moment.beat == Beat::Done {
            self.player.step().saturating_sub(1)
        } else {
            self.player.step()
        }];
        let says = if question.options.is_some() {
            Lines::new()
        } else {
            view.prose(&step.says, area.width, Style::new())
        };
        let says_height = says.len().clamp(2, 4.max(usize::from(area.height) / 4));
        let mut nest = self.nest(view, area.width);
        let room = usize::from(area.height).saturating_sub(says_height + 1);
        // At the end, seeing the whole table matters more than the nested form.
        if room
            < nest.len()
                + if self.player.is_at_end() {
                    height
                } else {
                    height.min(TABLE_HEIGHT + 2)
                }
        {
            nest.clear();
        }
        let room = room.saturating_sub(nest.len() + usize::from(room > shown + nest.len()));
        let has_graph = self.frame.is_some();
        let is_graph_beside = has_graph && usize::from(area.width) >= width + 2 + GRAPH_SIZE.0;
        let mut stage = take_top(
            &mut area,
            if is_graph_beside || self.is_graph_alone {
                room.min(height.max(TALLEST_GRAPH))
            } else {
                room.min(shown.max(TABLE_HEIGHT))
            },
        );
        if self.is_graph_alone {
            self.draw_graph(view, stage);
        } else {
            let figures = if is_graph_beside {
                take_left(&mut stage, width + 1)
            } else {
                stage
            };
            self.figures.draw(view, figures, working, moment);
            if is_graph_beside {
                take_left(&mut stage, 2);
                self.draw_graph(view, take_top(&mut stage, TALLEST_GRAPH));
            }
        }
        take_top(&mut area, 1);
        view.lines(take_top(&mut area, says_height), &says);
        if usize::from(area.height) > nest.len() {
            take_top(&mut area, 1);
        }
        view.lines(take_top(&mut area, nest.len()), &nest);
        if has_graph
            && !is_graph_beside
            && !self.is_graph_alone
            && usize::from(area.height) >= GRAPH_SIZE.1
        {
            self.draw_graph(view, take_top(&mut area, TALLEST_GRAPH));
        }
    }
}
