//! What stays in view of the work so far: the factors that were found, and the earlier steps.

use crate::text;
use crate::tui::area::take_top;
use crate::tui::theme::FAINT;
use crate::tui::view::{Lines, View, hanging};
use crate::working::Working;
use ratatui::layout::Rect;

/// With less room than this, the earlier steps would only crowd the screen.
const LEAST_ROOM: u16 = 7;

/// On the empty line above `area`, which the question leaves.
pub(crate) fn draw_found(view: &mut View, area: Rect, working: &Working, finished: usize) {
    let Some(found) = working.found_so_far(finished) else {
        return;
    };

    let line = view.span(&found, view.theme.accent());
    if line.width() <= area.width.into() && !area.is_empty() {
        let above = Rect {
            y: area.y.saturating_sub(1),
            height: 1,
            ..area
        };
        view.lines(above, &[line.into()]);
    }
}

/// What the first `count` steps said: as many of the latest as fit.
pub(crate) fn draw_earlier_steps(view: &mut View, mut area: Rect, working: &Working, count: usize) {
    if area.height < LEAST_ROOM || count == 0 {
        return;
    }

    take_top(&mut area, 1);
    view.at_top(
        &mut area,
        &[view.span(&text!("earlier-steps"), FAINT.bold()).into()],
    );

    let mut lines = Lines::new();
    for step in working.steps[..count].iter().rev() {
        let said = view.locale.say_unbroken(&step.says);
        let own = hanging(view.glyph("• ", FAINT), &said, area.width, FAINT);
        if lines.len() + own.len() > area.height.into() {
            break;
        }
        lines.splice(..0, own);
    }

    view.lines(area, &lines);
}
