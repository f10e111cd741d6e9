//! The student's progress, as the lines of a page: skills, frequent slips and past tests.

use crate::algebra::Rational;
use crate::locale::Text;
use crate::problem::Level;
use crate::store::Summary;
use crate::text;
use crate::tui::theme::{FAINT, PLAIN};
use crate::tui::view::{Lines, View, padded};
use crate::working::Role;
use ratatui::style::Style;
use ratatui::text::{Line, Span};

const MOST_SLIPS: usize = 5;
const MOST_TESTS: usize = 50;
/// The squares in the bar of a test's score.
const SCORE_BAR: usize = 10;
const COLUMN_GAP: usize = 2;

pub(super) fn progress_lines(view: &View, summary: &Summary, width: u16) -> Lines {
    let sections = [
        (text!("progress-skills"), skill_lines(view, summary)),
        (text!("progress-slips"), slip_lines(view, summary)),
        (text!("progress-tests"), test_lines(view, summary)),
    ];

    let mut lines = view.prose(&summary.headline(), width, PLAIN);
    for (heading, section) in sections {
        if !section.is_empty() {
            lines.push(Line::default());
            lines.push(view.span(&heading, view.theme.selected()).into());
            lines.extend(section);
        }
    }
    lines
}

fn skill_lines(view: &View, summary: &Summary) -> Lines {
    let skills = &summary.profile.skills;
    let title_width = view.widest(skills.keys().map(|kind| kind.title())) + COLUMN_GAP;

    let mut lines = Lines::new();
    for (kind, skill) in skills {
        let title = padded(&view.say(&kind.title()), title_width);
        let level = skill.level.number();
        let level_name = view.say(&text!("menu-level", level));
        let due_style = if skill.due <= summary.today {
            view.theme.role(Role::Result)
        } else {
            FAINT
        };

        let mut line = Line::from(title);
        line.extend(bar(view, level, Level::ALL.len(), view.theme.accent()));
        line.push_span(format!("  {level_name}   "));
        line.push_span(view.span(&summary.due(skill), due_style));
        lines.push(line);
    }
    lines
}

fn slip_lines(view: &View, summary: &Summary) -> Lines {
    let slips = summary.profile.frequent_slips();
    slips
        .into_iter()
        .take(MOST_SLIPS)
        .map(|(slip, record)| text!("slip-count", count = record.count, slip = slip.title()))
        .map(|count| view.span(&count, PLAIN).into())
        .collect()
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
