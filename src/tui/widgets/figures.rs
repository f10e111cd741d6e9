//! A working's figures, in a window that follows the active cell.

use crate::locale::Locale;
use crate::tui::view::View;
use crate::working::{self, Drawing, Moment, Role, Working};
use ratatui::layout::Rect;
use ratatui::text::{Line, Span};
use std::ops::Range;

#[derive(Default)]
pub(crate) struct Figures {
    /// The drawing, with what it was made for.
    cache: Option<(Drawing, (Locale, u16, usize))>,
    top: usize,
    left: usize,
    height: usize,
    /// The cell that the window last moved to. Until there is another, the user may scroll away.
    followed: Option<(usize, Range<usize>)>,
}

/// The columns of a line from `left` on, with a mark at each end that hides something.
fn window(view: &View, spans: Vec<working::Painted>, left: usize, width: usize) -> Line<'static> {
    let length: usize = spans.iter().map(|span| span.text.chars().count()).sum();
    if left == 0 && length <= width {
        return spans
            .into_iter()
            .map(|span| Span::styled(span.text, view.theme.role(span.role)))
            .collect();
    }
    let mut cells: Vec<_> = spans
        .iter()
        .flat_map(|span| span.text.chars().map(|character| (character, span.role)))
        .skip(left)
        .take(width)
        .collect();
    let mark = |glyph: &str| {
        (
            view.locale.glyphs(glyph).chars().next().unwrap_or(' '),
            Role::Result,
        )
    };
    cells
        .last_mut()
        .filter(|_| length > left + width)
        .into_iter()
        .for_each(|last| *last = mark("›"));
    cells
        .first_mut()
        .filter(|_| left > 0)
        .into_iter()
        .for_each(|first| *first = mark("‹"));
    cells
        .into_iter()
        .map(|(character, role)| Span::styled(character.to_string(), view.theme.role(role)))
        .collect()
}

impl Figures {
    /// `revision` must change whenever the working does.
    pub(crate) fn drawing(
        &mut self,
        working: &Working,
        locale: Locale,
        width: u16,
        revision: usize,
    ) -> &Drawing {
        let wanted = (locale, width, revision);
        if self
            .cache
            .take_if(|(_, made_for)| *made_for != wanted)
            .is_some()
        {
            self.followed = None;
        }
        &self
            .cache
            .get_or_insert_with(|| (Drawing::new(working, locale, width.into()), wanted))
            .0
    }

    pub(crate) fn scroll(&mut self, by: isize) {
        self.top = self.top.saturating_add_signed(by);
    }

    /// Draws what `drawing` was last called for.
    pub(crate) fn draw(&mut self, view: &mut View, area: Rect, working: &Working, moment: Moment) {
        let Some((drawing, _)) = &self.cache else {
            return;
        };
        let (shown, height, width) = (
            drawing.shown(moment),
            usize::from(area.height),
            usize::from(area.width),
        );
        let position = |line: usize| shown.iter().position(|&own| own == line);
        let focus = drawing
            .focus(working, moment)
            .and_then(|(line, columns)| Some((position(line)?, columns)));
        let is_resized = std::mem::replace(&mut self.height, height) != height;
        if let Some((row, columns)) = focus
            .as_ref()
            .filter(|_| focus != self.followed || is_resized)
        {
            // A row's products and rule stand above it, and a wrapped line or a total may follow.
            let last = if shown.len() - row <= 3 {
                shown.len()
            } else {
                row + 1
            };
            self.top = self
                .top
                .min(row.saturating_sub(4))
                .max(last.saturating_sub(height))
                .min(*row);
            self.left = if columns.end + 2 <= width {
                0
            } else {
                self.left.min(columns.start).max(columns.end + 2 - width)
            };
            self.followed = focus.clone();
        }
        self.top = self.top.min(shown.len().saturating_sub(height));
        let mut lines: Vec<_> = shown.iter().skip(self.top).take(height).copied().collect();
        // The row that a cell is worked under stays in sight, however many rows have failed since.
        let above = drawing
            .line_above(working, moment)
            .filter(|&line| height > 4 && position(line).is_some_and(|row| row < self.top));
        lines
            .iter_mut()
            .zip(above)
            .for_each(|(first, above)| *first = above);
        let lines: Vec<_> = lines
            .into_iter()
            .map(|line| {
                window(
                    view,
                    drawing.line(working, line, moment),
                    if drawing.is_table(line) { self.left } else { 0 },
                    width,
                )
            })
            .collect();
        view.drawn.is_cut |= drawing.width() > width;
        view.lines(area, &lines);
        view.scroll_marks(area, self.top > 0, self.top + height < shown.len());
    }
}
