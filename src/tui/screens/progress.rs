//! Progress: the slips, a map of all skills, and past tests. Enter mends a slip or practises a
//! skill.

use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::{Line, Span};

use super::begin;
use crate::algebra::Rational;
use crate::locale::Text;
use crate::problem::{Kind, Level};
use crate::session::{Begin, Start, slip_entry};
use crate::store::Summary;
use crate::text;
use crate::tui::area::take_bottom;
use crate::tui::keys::{self, Action, Binding};
use crate::tui::screen::{Context, Next, Screen, Title};
use crate::tui::theme::{FAINT, PLAIN};
use crate::tui::view::{Lines, View, blank, padded};
use crate::tui::widgets::List;
use crate::tutor::Plan;
use crate::working::Role;

const MOST_SLIPS: usize = 5;
const MOST_TESTS: usize = 50;
/// The squares in the bar of a test's score.
const SCORE_BAR: usize = 10;
const COLUMN_GAP: usize = 2;
/// From this width on, each skill says beside its bar when it is due.
const WIDE: u16 = 120;

pub(super) struct ProgressScreen {
    summary: Summary,
    /// Among the slips, then the skills, then the tests.
    list: List,
    /// The rows that the skills were last drawn in.
    skill_rows: usize,
    offset: usize,
}

/// The lines of the page, and where each item stands on them.
#[derive(Default)]
struct Page {
    lines: Lines,
    places: Vec<Rect>,
    selected: usize,
}

impl Page {
    fn heading(&mut self, view: &View, heading: &Text) {
        if !self.lines.is_empty() {
            self.lines.push(Line::default());
        }
        self.lines
            .push(view.span(heading, view.theme.accent()).into());
    }

    /// Puts the next item on a row, from column `x` on.
    fn put(&mut self, view: &View, row: usize, x: usize, mut item: Line<'static>) {
        if row == self.lines.len() {
            self.lines.push(Line::default());
        }

        let pointer = if self.places.len() == self.selected {
            item.spans[0].style = view.theme.selected();
            view.glyph("▸ ", view.theme.selected())
        } else {
            blank(List::POINTER_WIDTH.into())
        };
        let width = pointer.width() + item.width();
        self.places
            .push(Rect::new(x as u16, row as u16, width as u16, 1));

        let line = &mut self.lines[row];
        line.push_span(blank(x.saturating_sub(line.width())));
        line.push_span(pointer);
        line.extend(item);
    }

    fn section(&mut self, view: &View, heading: &Text, items: Lines) {
        if !items.is_empty() {
            self.heading(view, heading);
        }
        for item in items {
            self.put(view, self.lines.len(), 0, item);
        }
    }
}

impl ProgressScreen {
    pub(super) fn new(summary: Summary) -> Self {
        Self {
            summary,
            list: List::default(),
            skill_rows: 0,
            offset: 0,
        }
    }

    /// What the slips and the skills lead to.
    fn starts(&self) -> Vec<Start> {
        let slips = self
            .summary
            .profile
            .frequent_slips()
            .into_iter()
            .take(MOST_SLIPS);
        let remedies = slips.map(|(slip, record)| slip_entry(slip, record).start);
        let practise = |kind| Start::Practice {
            plan: Plan::Skill { kind, level: None },
            begin: Begin::Afresh,
        };

        remedies.chain(Kind::skills().map(practise)).collect()
    }

    fn selected(&self) -> Option<Start> {
        self.starts().into_iter().nth(self.list.selected)
    }

    fn standing(&self, kind: Kind) -> Text {
        let Some(skill) = self.summary.profile.skills.get(&kind) else {
            return text!("skill-untried");
        };

        let level = text!("menu-level", level = skill.level.number());
        text!(
            "title-and-part",
            title = level,
            part = self.summary.due(skill)
        )
    }

    fn slip_lines(&self, view: &View) -> Lines {
        let mut slips = self.summary.profile.frequent_slips();
        slips.truncate(MOST_SLIPS);
        let width = view.widest(
            slips
                .iter()
                .map(|&(slip, record)| slip_entry(slip, record).label),
        ) + COLUMN_GAP;

        let mut lines = Lines::new();
        for (slip, record) in slips {
            let entry = slip_entry(slip, record);
            let role = if record.is_cured() {
                Role::Right
            } else {
                Role::Result
            };

            let mut line = Line::from(padded(&view.say(&entry.label), width));
            line.extend(
                entry
                    .note
                    .map(|note| view.span(&note, view.theme.role(role))),
            );
            lines.push(line);
        }

        lines
    }

    fn skill_line(
        &self,
        view: &View,
        kind: Kind,
        title_width: usize,
        is_wide: bool,
    ) -> Line<'static> {
        let skill = self.summary.profile.skills.get(&kind);
        let level = skill.map_or(0, |skill| skill.level.number());
        let is_due = skill.is_some_and(|skill| skill.due <= self.summary.today);
        let style = if is_due {
            view.theme.role(Role::Result)
        } else {
            FAINT
        };

        let mut line = Line::from(padded(&view.say(&kind.title()), title_width));
        line.extend(bar(view, level, Level::ALL.len(), view.theme.accent()));

        if is_wide && skill.is_some() {
            line.push_span(blank(COLUMN_GAP));
            line.push_span(view.span(&self.standing(kind), style));
        } else if is_due {
            line.push_span(Span::styled("!", style));
        }

        line
    }

    /// In two columns, where they fit.
    fn lay_out_skills(&mut self, view: &View, page: &mut Page, width: u16) {
        let title_width = view.widest(Kind::skills().map(Kind::title)) + 1;
        let lines: Lines = Kind::skills()
            .map(|kind| self.skill_line(view, kind, title_width, width >= WIDE))
            .collect();

        let widest = lines.iter().map(Line::width).max().unwrap_or(0);
        let half = usize::from(width) / 2;
        let columns = if widest + usize::from(List::POINTER_WIDTH) <= half {
            2
        } else {
            1
        };
        self.skill_rows = lines.len().div_ceil(columns);

        page.heading(view, &text!("progress-skills"));
        let top = page.lines.len();
        for (index, line) in lines.into_iter().enumerate() {
            page.put(
                view,
                top + index % self.skill_rows,
                half * (index / self.skill_rows),
                line,
            );
        }
    }

    /// What is said under the page of the item that is selected.
    fn remark(&self) -> Text {
        match self.selected().as_ref().and_then(Start::kind) {
            Some(kind) => text!(
                "plain-entry",
                label = kind.title(),
                note = self.standing(kind)
            ),
            None => self.summary.headline(),
        }
    }
}

impl Screen for ProgressScreen {
    fn title(&self) -> Title {
        Title::new(text!("menu-progress"))
    }

    fn about(&self) -> Text {
        text!("about-progress")
    }

    fn bindings(&self) -> Vec<Binding> {
        let enter = match self.selected() {
            Some(Start::Remedy(..)) => text!("keys-mend"),
            Some(_) => text!("keys-practise"),
            None => text!("keys-back"),
        };

        vec![
            keys::arrows(text!("keys-choose")),
            keys::enter(enter),
            keys::back(),
        ]
    }

    fn update(&mut self, action: Action, context: &mut Context) -> Next {
        let rows = self.skill_rows.cast_signed();
        let action = match action {
            Action::Back => return Next::Back,
            Action::Left => Action::Scroll(-rows),
            Action::Right => Action::Scroll(rows),
            other => other,
        };

        let count = self.starts().len() + self.summary.tests.len().min(MOST_TESTS);
        if !self.list.update(action, count) {
            return Next::Stay;
        }

        self.selected()
            .map_or(Next::Back, |start| begin(start, context))
    }

    fn refresh(&mut self, context: &mut Context) {
        self.summary = context.desk.summary();
    }

    fn draw(&mut self, view: &mut View, mut area: Rect) {
        let remark = view.prose(&self.remark(), area.width, FAINT);
        view.at_bottom(&mut area, &remark);
        take_bottom(&mut area, 1);

        let mut page = Page {
            selected: self.list.selected,
            ..Page::default()
        };
        page.section(view, &text!("progress-slips"), self.slip_lines(view));
        self.lay_out_skills(view, &mut page, area.width);
        page.section(
            view,
            &text!("progress-tests"),
            test_lines(view, &self.summary),
        );

        // The line above the selected one stays in sight too, since it may be a heading.
        if let Some(place) = page.places.get(self.list.selected) {
            let lowest = usize::from(place.bottom().saturating_sub(area.height));
            self.offset = self
                .offset
                .min(place.y.saturating_sub(1).into())
                .max(lowest);
        }
        view.scrolled(area, &page.lines, &mut self.offset);

        for (index, place) in page.places.into_iter().enumerate() {
            if let Some(row) = place.y.checked_sub(self.offset as u16) {
                let shown = Rect {
                    x: area.x + place.x,
                    y: area.y + row,
                    ..place
                };
                view.on_click(shown.intersection(area), Action::Click(index));
            }
        }
    }
}

fn test_lines(view: &View, summary: &Summary) -> Lines {
    let newest_first = summary.tests.iter().rev();
    let recent: Vec<_> = newest_first
        .take(MOST_TESTS)
        .map(|test| (test, test.headline()))
        .collect();
    let headline_width = view.widest(recent.iter().map(|(_, headline)| headline)) + COLUMN_GAP;

    let mut lines = Lines::new();
    for (test, headline) in recent {
        let style = view.theme.score(test.passed);
        let date = format!("{}  ", test.date());
        let headline = padded(&view.say(&headline), headline_width);

        let mut line = Line::from(Span::styled(date, FAINT));
        line.extend(bar(view, squares_for(test.share()), SCORE_BAR, style));
        line.push_span(Span::styled(format!("  {headline}"), style));
        line.push_span(view.span(&Text::of(&test.title), PLAIN));
        lines.push(line);
    }
    lines
}

/// How much of the score bar a share of the marks fills.
fn squares_for(share: Rational) -> usize {
    let squares = (share * Rational::from(SCORE_BAR)).floor();
    usize::try_from(squares).unwrap_or(0).min(SCORE_BAR)
}

fn bar(view: &View, filled: usize, length: usize, style: Style) -> [Span<'static>; 2] {
    let full = "■".repeat(filled);
    let empty = "□".repeat(length.saturating_sub(filled));
    [view.glyph(&full, style), view.glyph(&empty, FAINT)]
}
