//! Practise: the student does the method, with feedback.

use ratatui::layout::{Position, Rect};
use ratatui::text::{Line, Span};

use super::checking::Checking;
use super::watch::Watch;
use super::{of_activity, practice_of};
use crate::locale::{Language, Locale, Text};
use crate::pack::Options;
use crate::problem::Kind;
use crate::session::{Activity, Desk, Menu, Turn};
use crate::text;
use crate::tui::area::take_top;
use crate::tui::keys::{self, Action, Binding};
use crate::tui::screen::{Context, Next, Screen, Title};
use crate::tui::theme::{PLAIN, STRONG};
use crate::tui::view::{Lines, View, hanging};
use crate::tui::widgets::{
    AnswerBox, Figures, List, Paper, TextField, Writing, draw_earlier_steps, draw_found,
    outcome_mark, run_status,
};
use crate::tutor::{Help, Plan, Practice, Tone};
use crate::working::CellId;

const TALLEST_FEEDBACK: usize = 5;
const TALLEST_PROMPT: usize = 5;
/// Where there is room, this much is kept for feedback, so that the field seldom moves.
const USUAL_FEEDBACK: usize = 3;

pub(super) struct PracticeScreen {
    practice: Practice,
    answer: AnswerBox,
    figures: Figures,
    /// What was last submitted, which the up arrow brings back.
    previous: String,
    /// While the list of questions is open.
    questions: Option<List>,
    /// As it was last drawn.
    locale: Locale,
}

impl PracticeScreen {
    pub(super) fn new(practice: Practice) -> Self {
        Self {
            practice,
            answer: AnswerBox::new(""),
            figures: Figures::default(),
            previous: String::new(),
            questions: None,
            locale: Locale::new(Language::ENGLISH),
        }
    }

    fn is_done(&self) -> bool {
        self.practice.attempt.outcome.is_some()
    }

    fn options(&self) -> Option<&Options> {
        self.practice.attempt.question.options.as_ref()
    }

    /// Moves among the options while one can be picked, and gives whether the action picks it.
    fn update_options(&mut self, action: Action) -> bool {
        let Some(options) = self.options() else {
            return false;
        };
        if self.is_done() {
            return false;
        }

        let count = options.list.len();
        self.answer.options.update(action, count)
    }

    fn act(&mut self, action: Action, desk: &mut Desk) -> Help {
        let is_picked = self.update_options(action);

        match action {
            Action::SwitchSteps => return desk.submit(&mut self.practice, Turn::SwitchSteps),
            Action::Hint => return desk.submit(&mut self.practice, Turn::Hint),
            Action::Route => return desk.submit(&mut self.practice, Turn::Route),
            Action::ShowMe => return desk.submit(&mut self.practice, Turn::GiveUp),
            Action::Skip => self.go(Turn::Next, desk),
            Action::Questions => self.questions = Some(List::selecting(self.practice.position)),
            Action::Confirm if self.is_done() => self.go(Turn::Next, desk),
            Action::Confirm => self.submit(desk),
            Action::Click(_) if is_picked => self.submit(desk),
            Action::Scroll(by) => self.figures.scroll(by),
            Action::Product => return desk.submit(&mut self.practice, Turn::AskProduct),
            Action::Left => self.move_along_row(-1, desk),
            Action::Right => self.move_along_row(1, desk),
            Action::Cell(cell) => self.go_to_cell(cell, desk),
            Action::Up if self.answer.field.text().is_empty() => {
                self.answer.field = TextField::new(&self.previous);
            }
            _ => {}
        }
        Help::Given
    }

    fn move_along_row(&mut self, by: isize, desk: &mut Desk) {
        if let Some((cells, open)) = self.practice.attempt.reached_cells()
            && let Some(column) = open.checked_add_signed(by)
            && let Some(&cell) = cells.get(column)
        {
            desk.submit(&mut self.practice, Turn::GoToCell(cell));
        }
    }

    /// Among the numbers that are being typed, only the cursor moves.
    fn go_to_cell(&mut self, cell: CellId, desk: &mut Desk) {
        let attempt = &self.practice.attempt;
        let field = &mut self.answer.field;

        if !field.is_blank() {
            let writing = Writing::of(attempt, field, desk.locale);
            if let Some(end) = writing.and_then(|writing| writing.end_of(cell)) {
                field.move_to(end);
            }
        } else if attempt.open_product(desk.locale) == Some(cell) {
            desk.submit(&mut self.practice, Turn::AskProduct);
        } else {
            desk.submit(&mut self.practice, Turn::GoToCell(cell));
        }
    }

    fn submit(&mut self, desk: &mut Desk) {
        let has_options = self.options().is_some();
        let typed = if has_options {
            self.answer.letter()
        } else {
            self.answer.field.text().to_owned()
        };
        desk.submit(&mut self.practice, Turn::Answer(&typed));

        // A note is no verdict, so what was typed stays there to be mended.
        if let Some(feedback) = &self.practice.attempt.feedback
            && feedback.tone == Tone::Note
        {
            self.answer.fault.clone_from(&feedback.span);
            return;
        }

        if !has_options {
            self.previous = typed;
            self.answer = AnswerBox::new("");
        } else if !self.is_done() {
            self.answer.failed.push(self.answer.options.selected);
        }
    }

    fn go(&mut self, turn: Turn, desk: &mut Desk) {
        desk.submit(&mut self.practice, turn);

        self.answer = AnswerBox::new("");
        self.figures = Figures::default();
        self.previous = String::new();
    }

    /// Gives the list back while it stays open.
    fn update_list(&mut self, mut list: List, action: Action, desk: &mut Desk) -> Option<List> {
        if !list.update(action, self.practice.listed().len()) {
            return (action != Action::Back).then_some(list);
        }

        if list.selected != self.practice.position {
            self.go(Turn::Pick(list.selected), desk);
        }
        None
    }

    fn draw_list(&self, view: &mut View, area: Rect, list: &mut List) {
        let questions = self.practice.listed();
        let width = area.width.saturating_sub(List::POINTER_WIDTH);
        let selected = list.selected;

        list.draw(view, area, questions.len(), |view, index| {
            let mark = outcome_mark(
                view,
                self.practice.outcomes[index],
                index == self.practice.position,
            );
            let lead = Span::styled(format!("{} {:>2} ", mark.content, index + 1), mark.style);

            let question = view
                .locale
                .say_unbroken(&questions[index].text())
                .replace('\n', " ");
            hanging(lead, &question, width, view.theme.item(index == selected))
        });
    }

    /// For going on with a polynomial whose letters have been found.
    fn sequel_keys(&self) -> Vec<Binding> {
        if self.practice.sequel(Kind::Factor).is_none() {
            return Vec::new();
        }

        vec![
            keys::letter('f', Action::GoOn(Kind::Factor), text!("keys-factor-it")),
            keys::letter('s', Action::GoOn(Kind::Roots), text!("keys-solve-it")),
        ]
    }

    /// A run ends on its summary, which a single problem does without.
    fn finish(&self, context: &mut Context) -> Next {
        if self.practice.outcomes.len() == 1 {
            return Next::Back;
        }

        let menu = Menu::AfterRound(Box::new(self.practice.round()));
        Next::Become(of_activity(Activity::Menu(menu), context))
    }

    fn question_lines(&self, view: &View, width: u16) -> Lines {
        let question = self.practice.attempt.question.text();
        let mut lines = view.prose(&question, width, STRONG);

        if let Some(reason) = self.practice.reason() {
            lines.extend(view.prose(&reason, width, view.theme.accent()));
        }
        lines
    }

    fn feedback_lines(&self, view: &View, width: u16) -> Lines {
        match &self.practice.attempt.feedback {
            Some(feedback) => view.remark(feedback.tone, &feedback.text, width),
            None => Lines::new(),
        }
    }

    /// From the top down: the options, the feedback, and the figures in the room that is left.
    fn draw_with_options(&mut self, view: &mut View, mut area: Rect) {
        let attempt = &self.practice.attempt;
        let Some(options) = &attempt.question.options else {
            return;
        };
        let feedback = self.feedback_lines(view, area.width);

        let room = usize::from(area.height).saturating_sub(feedback.len() + 1);
        let height = AnswerBox::options_height(view, options, area.width).min(room);
        let place = take_top(&mut area, height);
        let revealed = self.is_done().then_some(options.correct);
        self.answer.draw_options(view, place, options, revealed);

        take_top(&mut area, 1);
        view.block(&mut area, &feedback);

        let figures = &mut self.figures;
        figures.drawing(&attempt.working, view.locale, area.width, attempt.revision);
        figures.draw(view, area, &attempt.working, attempt.moment());
    }

    /// From the top down: the figures, the feedback, and until it is done a prompt and the field.
    fn draw_with_field(&mut self, view: &mut View, mut area: Rect) {
        let attempt = &self.practice.attempt;
        let is_asking = !self.is_done();

        let feedback = self.feedback_lines(view, area.width);
        let feedback_height = feedback.len().clamp(1, TALLEST_FEEDBACK);

        let prompt = is_asking.then(|| view.prose(&attempt.prompt(), area.width, PLAIN));
        let asking_height = match &prompt {
            Some(prompt) => prompt.len().min(TALLEST_PROMPT) + AnswerBox::HEIGHT,
            None => 0,
        };

        let below_figures = 1 + feedback_height + asking_height;
        let room = usize::from(area.height).saturating_sub(below_figures);
        let writing = Writing::of(attempt, &self.answer.field, view.locale);
        let figures_height = self.draw_figures(view, &mut area, room, writing.as_ref());
        take_top(&mut area, 1);

        let wanted_spare = USUAL_FEEDBACK.saturating_sub(feedback_height).max(1);
        let spare = wanted_spare.min(room - figures_height);
        view.lines(take_top(&mut area, feedback_height + spare), &feedback);

        if let Some(prompt) = prompt {
            let prompt_height = prompt.len().min(TALLEST_PROMPT);
            view.lines(take_top(&mut area, prompt_height), &prompt);
            self.draw_typing(view, &mut area, writing.as_ref());
        }

        let attempt = &self.practice.attempt;
        draw_earlier_steps(
            view,
            area,
            &attempt.working,
            attempt
                .moment()
                .finished
                .min(attempt.working.steps_before_answer()),
        );
    }

    /// The cursor is in its cell if that is in sight. The field is for all else, and for pointing
    /// at a fault.
    fn draw_typing(&self, view: &mut View, area: &mut Rect, writing: Option<&Writing>) {
        if self.answer.fault.is_none()
            && let Some((cell, after)) = writing.and_then(Writing::cursor)
            && let Some(place) = self.figures.place_of(cell)
        {
            let column = place.right().saturating_sub(1 + after as u16);
            view.drawn.cursor = Some(Position::new(column, place.y));
            self.answer
                .draw_preview(view, take_top(area, AnswerBox::HEIGHT));
        } else {
            self.answer.draw_field(view, area);
        }
    }

    /// Takes up to `room` rows off the top of `area` for the figures, and gives how many.
    fn draw_figures(
        &mut self,
        view: &mut View,
        area: &mut Rect,
        room: usize,
        writing: Option<&Writing>,
    ) -> usize {
        let attempt = &self.practice.attempt;
        let paper = Paper::lay_out(view, &mut self.figures, attempt, area.width, room);

        let place = take_top(area, paper.height);
        paper.draw(view, place, &mut self.figures, attempt, writing);
        self.figures.take_clicks(view);

        paper.height
    }
}

impl Screen for PracticeScreen {
    fn title(&self) -> Title {
        Title::with_topic(Menu::Practise.title(), self.practice.title.clone())
    }

    fn status(&self, view: &View) -> Line<'static> {
        run_status(view, &self.practice.outcomes, self.practice.position)
    }

    fn about(&self) -> Text {
        text!("about-practice")
    }

    fn bindings(&self) -> Vec<Binding> {
        if self.questions.is_some() {
            return vec![
                keys::choose(),
                keys::enter(text!("keys-open")),
                keys::back(),
            ];
        }

        let has_list = !self.practice.listed().is_empty();
        let list = has_list.then(|| keys::function(5, Action::Questions, text!("keys-questions")));
        if self.is_done() {
            let next = keys::enter(text!("keys-next"));
            let watch = keys::function(3, Action::ShowMe, text!("keys-watch"));
            return [next]
                .into_iter()
                .chain(self.sequel_keys())
                .chain([watch])
                .chain(list)
                .chain([keys::back()])
                .collect();
        }

        let attempt = &self.practice.attempt;
        let mut bindings = vec![keys::enter(text!("keys-check"))];
        if self.options().is_some() {
            bindings.push(keys::choose());
        }

        if attempt.has_steps() {
            let other_way = if attempt.is_direct() {
                text!("keys-steps")
            } else {
                text!("keys-direct")
            };
            bindings.push(keys::tab(Action::SwitchSteps, other_way));
        }

        let hint = if attempt.is_out_of_hints() {
            text!("keys-last-hint")
        } else {
            text!("keys-hint")
        };
        bindings.push(keys::function(2, Action::Hint, hint));
        bindings.push(keys::function(3, Action::ShowMe, text!("keys-show-me")));

        if self.practice.outcomes.len() > 1 {
            bindings.push(keys::function(4, Action::Skip, text!("keys-skip")));
        }
        bindings.extend(list);
        if attempt.can_be_checked() {
            bindings.push(keys::function(
                8,
                Action::Check,
                text!("keys-check-working"),
            ));
        }
        if attempt.can_turn_route() {
            bindings.push(keys::function(7, Action::Route, text!("keys-route")));
        }
        if attempt.open_product(self.locale).is_some() {
            bindings.push(keys::function(6, Action::Product, text!("keys-product")));
        }
        bindings.push(keys::back());
        bindings
    }

    fn field(&mut self) -> Option<&mut TextField> {
        if self.is_done() || self.options().is_some() || self.questions.is_some() {
            return None;
        }
        Some(&mut self.answer.field)
    }

    fn takes_letters(&self) -> bool {
        !self.is_done() && self.questions.is_none()
    }

    fn update(&mut self, action: Action, context: &mut Context) -> Next {
        if let Some(list) = self.questions.take() {
            self.questions = self.update_list(list, action, context.desk);
            return Next::Stay;
        }
        if action == Action::Back {
            return Next::Back;
        }
        if action == Action::Check {
            context.desk.submit(&mut self.practice, Turn::Check);
            return Checking::open(&self.practice.attempt.question.problem, context);
        }
        if let Action::GoOn(kind) = action
            && let Some(sequel) = self.practice.sequel(kind)
        {
            return Next::Open(practice_of(Plan::Own(vec![sequel]), context));
        }

        let help = self.act(action, context.desk);

        // A new preview would wipe the fault that a submitted answer has just been given.
        let attempt = &self.practice.attempt;
        if action != Action::Confirm {
            let language = context.desk.locale.language;
            let preview = attempt.preview(self.answer.field.text(), language);
            self.answer.edited(preview);
        }

        if self.practice.is_over {
            return self.finish(context);
        }
        match help {
            Help::WholeWorking => Watch::aside(attempt.routed(), context),
            Help::Given => Next::Stay,
        }
    }

    fn draw(&mut self, view: &mut View, mut area: Rect) {
        self.locale = view.locale;
        if let Some(mut list) = self.questions.take() {
            self.draw_list(view, area, &mut list);
            self.questions = Some(list);
            return;
        }

        let question = self.question_lines(view, area.width);
        view.capped_block(&mut area, &question);

        let attempt = &self.practice.attempt;
        if attempt.outcome.is_none() {
            draw_found(view, area, &attempt.working, attempt.moment().finished);
        }

        if self.options().is_some() {
            self.draw_with_options(view, area);
        } else {
            self.draw_with_field(view, area);
        }
    }
}
