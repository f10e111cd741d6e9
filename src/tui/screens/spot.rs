//! Spot the mistake: a working plays, and the student picks its wrong step and mends it.

use std::time::Duration;

use ratatui::layout::Rect;
use ratatui::text::Line;

use super::text_page::TextPage;
use crate::locale::Text;
use crate::marking::Preview;
use crate::text;
use crate::tui::area::take_top;
use crate::tui::keys::{self, Action, Binding};
use crate::tui::screen::{Context, Next, Screen, Title};
use crate::tui::theme::PLAIN;
use crate::tui::view::View;
use crate::tui::widgets::{AnswerBox, Figures, TextField, run_status};
use crate::tutor::{Player, Search, Spot, Tone};
use crate::working::{Entry, Moment, Tick};

/// It plays faster than in Watch, by so many notches.
const FASTER: isize = 2;
const FEEDBACK_HEIGHT: usize = 3;

pub(super) struct SpotScreen {
    spot: Spot,
    player: Player,
    figures: Figures,
    /// The step that is pointed at, once the working has played.
    selected: usize,
    answer: AnswerBox,
}

fn player_of(spot: &Spot, context: &Context) -> Player {
    let planted = &spot.planted;
    let motion = context.desk.settings.motion;

    let mut player = Player::of(
        planted.working.clone(),
        planted.problem.clone(),
        motion,
        context.now,
    );
    player.change_speed(FASTER);
    player
}

impl SpotScreen {
    pub(super) fn new(spot: Spot, context: &Context) -> Self {
        Self {
            player: player_of(&spot, context),
            spot,
            figures: Figures::default(),
            selected: 0,
            answer: AnswerBox::new(""),
        }
    }

    fn is_playing(&self) -> bool {
        self.player.due().is_some()
    }

    fn go_on(&mut self, context: &Context) -> Next {
        if !self.spot.next() {
            return Next::Become(Box::new(TextPage::titled(
                self.title(),
                self.spot.summary(),
            )));
        }

        self.player = player_of(&self.spot, context);
        self.figures = Figures::default();
        self.selected = 0;
        self.answer = AnswerBox::new("");
        Next::Stay
    }

    fn find(&mut self, action: Action) {
        let working = &self.spot.planted.working;
        let last = working.steps.len() - 1;

        match action {
            Action::Left | Action::Up => self.selected = self.selected.saturating_sub(1),
            Action::Right | Action::Down => self.selected = last.min(self.selected + 1),
            Action::Cell(cell) if working.get(cell).step != self.selected => {
                self.selected = working.get(cell).step;
            }
            Action::Confirm | Action::Cell(_) => self.spot.pick(self.selected),
            _ => {}
        }
    }

    fn mend(&mut self, context: &Context) {
        self.spot
            .mend(self.answer.field.text(), context.desk.locale.language);

        match &self.spot.feedback {
            Some(feedback) if feedback.tone == Tone::Note => {
                self.answer.fault.clone_from(&feedback.span);
            }
            _ => self.answer = AnswerBox::new(""),
        }
    }

    /// The cells of the selected step, marked as the one in hand or as the slip.
    fn pointed_at(&self, view: &View) -> Vec<Entry> {
        let working = &self.spot.planted.working;
        let tick = if self.spot.search == Search::Finding {
            Tick::Current
        } else {
            Tick::Wrong
        };

        let entry = |cell| Entry {
            cell,
            typed: view.say(&working.get(cell).content.text()),
            tick,
        };
        working.steps[self.selected].fills().map(entry).collect()
    }

    fn draw_working(&mut self, view: &mut View, area: &mut Rect) {
        let entries = self.pointed_at(view);
        let working = &self.spot.planted.working;
        let (moment, step) = if self.is_playing() {
            (self.player.moment(), self.player.step())
        } else {
            (
                Moment {
                    entries: &entries,
                    ..Moment::still(working.steps.len())
                },
                self.selected,
            )
        };

        let height = self
            .figures
            .drawing(working, view.locale, area.width, Figures::UNCHANGING)
            .height();
        self.figures
            .draw(view, take_top(area, height), working, moment);
        self.figures.take_clicks(view);
        take_top(area, 1);

        let said = text!(
            "spot-step",
            step = step + 1,
            count = working.steps.len(),
            says = working.steps[step].says
        );
        let lines = view.prose(&said, area.width, view.theme.selected());
        view.block(area, &lines);
    }
}

impl Screen for SpotScreen {
    fn title(&self) -> Title {
        Title::new(text!("menu-spot"))
    }

    fn status(&self, view: &View) -> Line<'static> {
        let mut outcomes = self.spot.outcomes.clone();
        outcomes.resize(Spot::RUN, None);

        run_status(view, &outcomes, self.spot.outcomes.len() - 1)
    }

    fn about(&self) -> Text {
        text!("about-spot")
    }

    fn bindings(&self) -> Vec<Binding> {
        let show = keys::function(3, Action::ShowMe, text!("keys-show-me"));

        let mut bindings = match self.spot.search {
            _ if self.is_playing() => vec![keys::enter(text!("keys-to-end"))],
            Search::Finding => vec![
                keys::left_right(text!("keys-step")),
                keys::enter(text!("keys-this-one")),
                show,
            ],
            Search::Mending => vec![keys::enter(text!("keys-check")), show],
            Search::Done => vec![keys::enter(text!("keys-next"))],
        };

        bindings.push(keys::back());
        bindings
    }

    fn field(&mut self) -> Option<&mut TextField> {
        (self.spot.search == Search::Mending).then_some(&mut self.answer.field)
    }

    fn update(&mut self, action: Action, context: &mut Context) -> Next {
        match (self.spot.search, action) {
            (_, Action::Back) => return Next::Back,
            _ if self.is_playing() => self.player.go_to(usize::MAX),
            (Search::Done, Action::Confirm) => return self.go_on(context),
            (_, Action::ShowMe) => {
                self.spot.give_up();
                self.selected = self.spot.planted.step;
            }
            (Search::Finding, _) => self.find(action),
            (Search::Mending, Action::Confirm) => self.mend(context),
            _ => self.answer.edited(Preview::Blank),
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
        view.heading(&mut area, &self.spot.planted.problem.question());
        self.draw_working(view, &mut area);
        if self.is_playing() {
            return;
        }

        let feedback = self.spot.feedback.as_ref();
        let lines = feedback
            .map(|feedback| view.remark(feedback.tone, &feedback.text, area.width))
            .unwrap_or_default();
        view.lines(
            take_top(&mut area, lines.len().max(FEEDBACK_HEIGHT)),
            &lines,
        );

        if let Some(prompt) = self.spot.prompt() {
            let prompt = view.prose(&prompt, area.width, PLAIN);
            view.at_top(&mut area, &prompt);
        }
        if self.spot.search == Search::Mending {
            self.answer.draw_field(view, &mut area);
        }
    }
}
