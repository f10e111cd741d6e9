//! Check my working: the student's own lines, each with its mark.

use ratatui::layout::Rect;
use ratatui::text::{Line, Span};
use unicode_width::UnicodeWidthStr;

use super::text_page::TextPage;
use crate::locale::{Text, harmless};
use crate::marking::Verdict;
use crate::problem::{self, Checker, Mark, Problem};
use crate::text;
use crate::tui::area::{take_left, take_top};
use crate::tui::keys::{self, Action, Binding};
use crate::tui::screen::{Context, Next, Screen, Title};
use crate::tui::theme::{FAINT, PLAIN};
use crate::tui::view::{Lines, View, blank, hanging, padded};
use crate::tui::widgets::{Focus, TextField};
use crate::tutor::Tone;
use crate::working::Role;
use crossterm::event::KeyCode;

/// Of a line's number and its mark.
const MARGIN: usize = 6;

/// Between a line and what is said of it.
const GAP: usize = 3;

pub(super) struct Checking {
    checker: Checker,
    field: TextField,
    remark: Option<(Tone, Text)>,
    /// How many rows the page is scrolled back from its end.
    scrolled_back: usize,
}

impl Checking {
    pub(super) fn open(problem: &Problem, context: &Context) -> Next {
        Next::Open(
            match Checker::new(problem.clone(), context.desk.locale.language) {
                Ok(checker) => Box::new(Self {
                    checker,
                    field: TextField::default(),
                    remark: None,
                    scrolled_back: 0,
                }),
                Err(reason) => Box::new(TextPage::message(reason)),
            },
        )
    }

    fn add(&mut self, typed: &str, context: &mut Context) {
        self.scrolled_back = 0;
        self.remark = match context.desk.check_line(&mut self.checker, typed) {
            Ok(()) => {
                self.field = TextField::default();
                (self.checker.verdict() == Verdict::Right)
                    .then(|| (Tone::Right, self.checker.summary()))
            }
            Err(refusal) => Some((Tone::Note, refusal)),
        };
    }

    fn finish(&mut self, context: &mut Context) {
        context.desk.finish_checking(&mut self.checker);

        let tone = match self.checker.verdict() {
            Verdict::Right => Tone::Right,
            Verdict::Wrong => Tone::Wrong,
            _ => Tone::Note,
        };
        self.remark = Some((tone, self.checker.summary()));
    }

    /// The column at which the messages start. A longer line has its message under it.
    fn message_column(&self, width: u16) -> usize {
        let half = usize::from(width) / 2;
        let widths = self
            .checker
            .lines
            .iter()
            .map(|line| MARGIN + line.typed.width() + GAP);

        widths
            .filter(|&own| own <= half)
            .max()
            .unwrap_or(MARGIN)
            .max(half * 2 / 3)
    }
}

fn rows_of(view: &View, number: usize, line: &problem::Line, column: usize, width: u16) -> Lines {
    let number = Span::styled(format!("{number:>3} "), FAINT);
    if line.typed.trim().is_empty() {
        return vec![number.into()];
    }

    let (role, style) = match line.mark {
        Mark::Right => (Role::Right, FAINT),
        Mark::Wrong => (Role::Wrong, view.theme.tone(Tone::Wrong)),
        Mark::Follows => (Role::Operand, FAINT),
        Mark::Unread => (Role::Faint, FAINT),
    };
    let lead = [
        number,
        view.glyph(&format!("{} ", line.mark.glyph()), view.theme.role(role)),
    ];
    let typed = harmless(&line.typed);
    let mut message = view.indented(column, &line.message, width, style);

    if MARGIN + typed.width() < column
        && let Some(first) = message.first_mut()
    {
        first.spans.splice(
            ..1,
            lead.into_iter()
                .chain([Span::styled(padded(&typed, column - MARGIN), PLAIN)]),
        );
        return message;
    }

    let mut rows = hanging(blank(MARGIN), &typed, width, PLAIN);
    if let Some(first) = rows.first_mut() {
        first.spans.splice(..1, lead);
    }
    rows.append(&mut message);
    rows
}

impl Screen for Checking {
    fn title(&self) -> Title {
        Title::with_topic(text!("checking-title"), self.checker.problem.kind().title())
    }

    fn about(&self) -> Text {
        text!("about-checking")
    }

    fn bindings(&self) -> Vec<Binding> {
        let is_at_end = self.field.is_blank() && !self.checker.lines.is_empty();
        let mut bindings = vec![keys::enter(if is_at_end {
            text!("keys-finished")
        } else {
            text!("keys-mark-line")
        })];

        if is_at_end {
            bindings.push(keys::key(
                KeyCode::Up,
                Action::Undo,
                text!("keys-edit-last"),
            ));
        }
        bindings.extend([
            keys::function(2, Action::Hint, text!("keys-hint")),
            keys::back(),
        ]);
        bindings
    }

    fn field(&mut self) -> Option<&mut TextField> {
        Some(&mut self.field)
    }

    fn paste_lines(&mut self, pasted: &str, context: &mut Context) -> bool {
        let page = (self.field.text().to_owned() + pasted)
            .replace("\r\n", "\n")
            .replace('\r', "\n");
        if !page.trim_end().contains('\n') {
            return false;
        }

        for line in page.trim_end().lines().take(problem::MOST_LINES + 1) {
            self.add(line, context);
        }
        true
    }

    fn update(&mut self, action: Action, context: &mut Context) -> Next {
        match action {
            Action::Confirm if !self.field.is_blank() => {
                let typed = self.field.text().to_owned();
                self.add(&typed, context);
            }
            Action::Confirm if !self.checker.lines.is_empty() => self.finish(context),
            Action::Undo => {
                self.field = TextField::new(&self.checker.take_back().unwrap_or_default());
                self.remark = None;
            }
            Action::Hint => self.remark = Some((Tone::Hint, self.checker.hint())),
            Action::Scroll(by) => {
                self.scrolled_back = self.scrolled_back.saturating_add_signed(-by);
            }
            Action::Back => return Next::Back,
            _ => {}
        }
        Next::Stay
    }

    fn draw(&mut self, view: &mut View, mut area: Rect) {
        view.heading(&mut area, &self.checker.problem.question());

        let remark = match &self.remark {
            Some((tone, text)) => view.remark(*tone, text, area.width),
            None if self.checker.lines.is_empty() => {
                view.prose(&text!("checking-ask"), area.width, FAINT)
            }
            None => Lines::new(),
        };

        let column = self.message_column(area.width);
        let rows: Lines = (1..)
            .zip(&self.checker.lines)
            .flat_map(|(number, line)| rows_of(view, number, line, column, area.width))
            .collect();

        // The field stands under the last line, and the remark under the field.
        let room = usize::from(area.height).saturating_sub(remark.len() + 2);
        let hidden = rows.len().saturating_sub(room);
        self.scrolled_back = self.scrolled_back.min(hidden);
        view.scrolled(
            take_top(&mut area, rows.len().min(room)),
            &rows,
            &mut (hidden - self.scrolled_back),
        );

        let mut place = take_top(&mut area, 1);
        let number = Span::styled(format!("{:>3} ", self.checker.lines.len() + 1), FAINT);
        view.lines(take_left(&mut place, number.width()), &[Line::from(number)]);
        self.field.draw(view, place, Focus::Here, None);

        take_top(&mut area, 1);
        view.lines(area, &remark);
    }
}
