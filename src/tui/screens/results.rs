//! A test's results: each answer beside the right one.

use super::prompt::{Prompt, Refusal};
use super::text_page::TextPage;
use super::watch::Watch;
use super::{of_activity, practice_of};
use crate::locale::Text;
use crate::pack::Format;
use crate::problem::Problem;
use crate::session::{Activity, HandedIn, Menu};
use crate::text;
use crate::tui::area::take_bottom;
use crate::tui::keys::{self, Action, Binding};
use crate::tui::screen::{Context, Next, Screen, Title};
use crate::tui::theme::{PLAIN, STRONG};
use crate::tui::view::{Lines, View, padded};
use crate::tui::widgets::List;
use crate::tutor::{Lesson, Plan, Report, Test, Tone};
use crate::working::Role;
use ratatui::layout::Rect;
use ratatui::text::{Line, Span};
use std::rc::Rc;
use unicode_width::UnicodeWidthStr;

const MOST_LESSONS: usize = 3;
/// Between a question's number and its title: the mark, and the space round it.
const MARK_WIDTH: usize = 4;
const WIDEST_TITLE: usize = 26;
const MARKS_WIDTH: usize = 8;
/// Between a title and the answers.
const TITLE_GAP: usize = 2;
/// Of a huge test, only the first titles are measured for their column.
const MEASURED_TITLES: usize = 100;

pub(super) struct Results {
    test: Rc<Test>,
    report: Report,
    list: List,
    /// What became of the hand-in, if one was asked for.
    hand_in: Option<Result<Text, Text>>,
}

impl Results {
    /// Marks and stores the test, and writes any hand-in that was asked for.
    pub(super) fn new(test: Rc<Test>, context: &mut Context) -> Self {
        let HandedIn { report, file } = context.desk.submit_test(&test);
        context.ending.passed = report.passed || !test.pack.rules.reveal;
        context.ending.trouble = file.clone().and_then(Result::err);

        let first_miss = report.rows.iter().position(|row| !row.is_right());
        Self {
            test,
            report,
            list: List::selecting(first_miss.unwrap_or(0)),
            hand_in: file,
        }
    }

    /// The student sees no score, answers or workings.
    fn is_sealed(&self) -> bool {
        !self.test.pack.rules.reveal
    }

    fn selected_problem(&self) -> &Problem {
        &self.report.rows[self.list.selected].question.problem
    }

    fn open_lesson(&self, context: &mut Context) -> Next {
        let kind = self.selected_problem().kind();
        match Lesson::find(kind.lesson()) {
            Some(lesson) => Next::Open(of_activity(Activity::Lesson(lesson), context)),
            None => Next::Stay,
        }
    }

    fn ask_for_name(&self) -> Next {
        let test = Rc::clone(&self.test);
        let save = move |name: &str, context: &mut Context| save_hand_in(&test, name, context);
        let prompt = Prompt::new(Menu::Test.title(), text!("hand-in-ask"), save);

        let student = self.test.sitting.student.as_deref().unwrap_or("");
        Next::Open(Box::new(prompt.with_example(student)))
    }

    /// What stands under the list.
    fn remarks(&self, view: &View, width: u16) -> Lines {
        let mut lines = Lines::new();
        if self.test.is_out_of_time() {
            lines.extend(view.remark(Tone::Note, &text!("test-time-up"), width));
        }

        match &self.hand_in {
            Some(Ok(written)) => lines.extend(view.remark(Tone::Right, written, width)),
            Some(Err(trouble)) => lines.extend(view.remark(Tone::Wrong, trouble, width)),
            None if self.is_sealed() => {
                lines.extend(view.remark(Tone::Note, &text!("test-sealed-save"), width));
            }
            None => {}
        }

        if let Some(advice) = self.advice(view) {
            lines.extend(view.remark(Tone::Hint, &advice, width));
        }
        lines
    }

    /// The lessons that are worth reading after a fail.
    fn advice(&self, view: &View) -> Option<Text> {
        if self.report.passed || self.is_sealed() {
            return None;
        }

        let lessons = self.report.lessons().into_iter().filter_map(Lesson::find);
        let titles: Vec<_> = lessons
            .take(MOST_LESSONS)
            .map(|lesson| view.say(&lesson.title(view.locale.language)))
            .collect();
        if titles.is_empty() {
            return None;
        }
        Some(text!("results-lessons", lessons = titles.join("; ")))
    }
}

fn save_hand_in(test: &Test, name: &str, context: &mut Context) -> Result<Next, Refusal> {
    let written = context.desk.save_hand_in(test, name)?;
    context.ending.trouble = None;

    let page = TextPage::titled(Title::new(Menu::Test.title()), written);
    Ok(Next::Become(Box::new(page)))
}

/// A report laid out in columns: number, mark, title and answers.
struct ReportLayout<'a> {
    test: &'a Test,
    report: &'a Report,
    selected: usize,
    number_width: usize,
    title_width: usize,
    width: u16,
}

impl<'a> ReportLayout<'a> {
    fn new(view: &View, test: &'a Test, report: &'a Report, selected: usize, width: u16) -> Self {
        let measured = report.rows.iter().take(MEASURED_TITLES);
        let widest = view.widest(measured.map(|row| row.question.title()));
        let third = usize::from(width) / 3;

        Self {
            test,
            report,
            selected,
            number_width: (0..report.rows.len())
                .map(|index| test.label(index).width())
                .max()
                .unwrap_or(0),
            title_width: widest.min(WIDEST_TITLE).min(third) + TITLE_GAP,
            width: width.saturating_sub(List::POINTER_WIDTH),
        }
    }

    fn title_column(&self) -> usize {
        self.number_width + MARK_WIDTH + self.marks_width()
    }

    /// Format 2 shows what each answer earned.
    fn marks_width(&self) -> usize {
        if self.test.pack.format == Format::Two {
            MARKS_WIDTH
        } else {
            0
        }
    }

    /// One question's lines. The selected one also says what went wrong.
    fn lines(&self, view: &View, index: usize) -> Lines {
        let row = &self.report.rows[index];
        let is_selected = index == self.selected;

        let title = view.say(&row.question.title());
        let style = view.theme.item(is_selected);
        let mut lead = Line::from(self.number_and_mark(view, index));
        lead.push_span(Span::styled(padded(&title, self.title_width), style));

        // The lead takes the place of the first line's indent, unless it needs a line of its own.
        let mut lines = self.answers(view, index);
        if title.width() < self.title_width
            && let Some(first) = lines.first_mut()
        {
            first.spans.splice(..1, lead);
        } else {
            lines.insert(0, lead);
        }

        if is_selected
            && (row.follows || !row.is_right())
            && let Some(marking) = &row.marking
        {
            let accent = view.theme.accent();
            let why = view.indented(self.title_column(), &marking.message, self.width, accent);
            lines.extend(why);
        }
        lines
    }

    fn number_and_mark(&self, view: &View, index: usize) -> Span<'static> {
        let row = &self.report.rows[index];
        let (mark, role) = if row.is_right() {
            ("✓", Role::Right)
        } else if row.is_unmarked() {
            ("?", Role::Result)
        } else if row.earned.is_zero() {
            ("✗", Role::Wrong)
        } else {
            ("~", Role::Operand)
        };

        let marks = if self.marks_width() > 0 {
            padded(&view.say(&row.marks()), MARKS_WIDTH)
        } else {
            String::new()
        };
        let text = format!(
            "{:>1$} {mark}  {marks}",
            self.test.label(index),
            self.number_width
        );
        view.glyph(&text, view.theme.role(role))
    }

    /// The student's answer, and if it is not right then the right one, beside it or under it.
    fn answers(&self, view: &View, index: usize) -> Lines {
        let indent = self.title_column() + self.title_width;
        let in_column = |text: &Text| view.indented(indent, text, self.width, PLAIN);

        let row = &self.report.rows[index];
        if row.is_right() {
            return in_column(&row.given());
        }

        let given = text!("result-you", answer = row.given());
        let right = text!("result-right", answer = row.question.answer());
        let together = in_column(&text!("result-both", given, right));
        if together.len() == 1 {
            together
        } else {
            [in_column(&given), in_column(&right)].concat()
        }
    }
}

impl Screen for Results {
    fn title(&self) -> Title {
        Title::with_topic(Menu::Test.title(), self.test.pack.title.clone())
    }

    fn status(&self, view: &View) -> Line<'static> {
        if self.is_sealed() {
            return Line::default();
        }

        let style = view.theme.score(self.report.passed).patch(STRONG);
        view.span(&self.report.headline(), style).into()
    }

    fn about(&self) -> Text {
        text!("about-results").and(&self.test.terms())
    }

    fn bindings(&self) -> Vec<Binding> {
        if self.is_sealed() {
            return vec![
                keys::letter('s', Action::Save, text!("keys-save")),
                keys::back(),
            ];
        }

        let mut bindings = vec![keys::choose(), keys::enter(text!("keys-watch"))];

        if self.report.rows.iter().any(|row| !row.is_right()) {
            bindings.push(keys::letter('p', Action::Misses, text!("keys-misses")));
        }
        bindings.push(keys::letter('l', Action::Lesson, text!("keys-lesson")));
        if self.test.can_be_graded() {
            bindings.push(keys::letter('s', Action::Save, text!("keys-save")));
        }

        bindings.push(keys::back());
        bindings
    }

    fn update(&mut self, action: Action, context: &mut Context) -> Next {
        self.list.update(action, self.report.rows.len());

        match action {
            Action::Confirm | Action::Misses | Action::Lesson if self.is_sealed() => Next::Stay,
            Action::Confirm => Watch::aside(self.selected_problem().clone(), context),
            Action::Misses => {
                let plan = Plan::Own(self.report.misses());
                Next::Open(practice_of(plan, context))
            }
            Action::Lesson => self.open_lesson(context),
            Action::Save => self.ask_for_name(),
            Action::Back => Next::Back,
            _ => Next::Stay,
        }
    }

    fn draw(&mut self, view: &mut View, mut area: Rect) {
        let remarks = self.remarks(view, area.width);
        if self.is_sealed() {
            view.heading(&mut area, &text!("test-sealed"));
            return view.lines(area, &remarks);
        }

        if !remarks.is_empty() {
            view.at_bottom(&mut area, &remarks);
            take_bottom(&mut area, 1);
        }

        let layout = ReportLayout::new(
            view,
            &self.test,
            &self.report,
            self.list.selected,
            area.width,
        );
        let item = |view: &View, index: usize| layout.lines(view, index);
        self.list.draw(view, area, self.report.rows.len(), item);
    }
}
