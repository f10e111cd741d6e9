//! How the problems of a run have gone, a sign for each.

use ratatui::text::{Line, Span};

use crate::text;
use crate::tui::theme::{FAINT, STRONG};
use crate::tui::view::View;
use crate::tutor::Outcome;
use crate::working::Role;

/// A longer run shows only its count.
const MOST_MARKS: usize = 12;

pub(crate) fn outcome_mark(
    view: &View,
    outcome: Option<Outcome>,
    is_current: bool,
) -> Span<'static> {
    match outcome {
        Some(Outcome::Unaided) => view.glyph("✓", view.theme.role(Role::Right)),
        Some(Outcome::Helped) => view.glyph("~", view.theme.accent()),
        Some(Outcome::Missed) => view.glyph("✗", view.theme.role(Role::Wrong)),
        None if is_current => view.glyph("●", STRONG),
        None => view.glyph("○", FAINT),
    }
}

/// For the top right corner.
pub(crate) fn run_status(
    view: &View,
    outcomes: &[Option<Outcome>],
    position: usize,
) -> Line<'static> {
    let count = outcomes.len();
    if count == 1 {
        return Line::default();
    }

    let place = text!("place-of", place = position + 1, count);
    let mut status = Line::from(view.span(&place, FAINT));
    if count <= MOST_MARKS {
        status.push_span("  ");
        status
            .extend((0..count).map(|index| outcome_mark(view, outcomes[index], index == position)));
    }

    status
}
