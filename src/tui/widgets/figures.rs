//! A working's figures, in a window that follows the active cell.

use crate::locale::Locale;
use crate::tui::keys::Action;
use crate::tui::view::{Lines, View};
use crate::working::{CellId, Drawing, Frame, Moment, Painted, Plot, Role, Working};
use ratatui::layout::Rect;
use ratatui::text::{Line, Span};
use std::cell::OnceCell;
use std::ops::Range;

/// A row's products and rule stand above it, and are kept in sight with it.
const LINES_ABOVE: usize = 4;
/// A wrapped line or a total may follow it. If no more than these do, they are kept in sight too.
const LINES_BELOW: usize = 2;
/// The columns after the active cell, so that the mark at the edge does not cover it.
const RIGHT_MARGIN: usize = 2;

#[derive(Default)]
pub(crate) struct Figures {
    cache: Option<Cached>,
    window: Window,
    /// Where the cells of the tables were last drawn.
    places: Vec<(CellId, Rect)>,
}

struct Cached {
    drawing: Drawing,
    made_for: MadeFor,
    /// Of the working's graph. Finding it is a search, too slow for every key press.
    frame: OnceCell<Frame>,
}

#[derive(Clone, Copy, PartialEq)]
struct MadeFor {
    locale: Locale,
    width: u16,
    revision: usize,
}

/// The part of the figures that is in sight.
#[derive(Default)]
struct Window {
    top: usize,
    left: usize,
    height: usize,
    /// The cell that the window last moved to. Until there is another, the user may scroll away.
    followed: Option<ActiveCell>,
}

#[derive(PartialEq)]
struct ActiveCell {
    /// Counted among the lines that are shown at this moment.
    row: usize,
    columns: Range<usize>,
}

impl Figures {
    /// The room that is kept for one row of a table, even before it is begun.
    pub(crate) const LEAST_HEIGHT: usize = 5;
    /// The revision of a working that never changes.
    pub(crate) const UNCHANGING: usize = 0;

    /// `revision` must change whenever the working does.
    pub(crate) fn drawing(
        &mut self,
        working: &Working,
        locale: Locale,
        width: u16,
        revision: usize,
    ) -> &Drawing {
        let wanted = MadeFor {
            locale,
            width,
            revision,
        };
        if let Some(cached) = &self.cache
            && cached.made_for != wanted
        {
            self.cache = None;
            self.window.followed = None;
        }

        let cached = self.cache.get_or_insert_with(|| Cached {
            drawing: Drawing::new(working, locale, width.into()),
            made_for: wanted,
            frame: OnceCell::new(),
        });
        &cached.drawing
    }

    /// Where a cell was last drawn, if all of it was in sight.
    pub(crate) fn place_of(&self, cell: CellId) -> Option<Rect> {
        let (_, place) = self.places.iter().rfind(|(own, _)| *own == cell)?;
        Some(*place)
    }

    /// Has a click on a cell that was just drawn say which cell it is.
    pub(crate) fn take_clicks(&self, view: &mut View) {
        for &(cell, place) in &self.places {
            // A product that is still to come is one blank column wide.
            let wider = Rect {
                x: place.x.saturating_sub(2),
                width: place.width + 2,
                ..place
            };
            view.on_click(wider, Action::Cell(cell));
        }
    }

    pub(crate) fn scroll(&mut self, by: isize) {
        self.window.top = self.window.top.saturating_add_signed(by);
    }

    /// `plot` belongs to the working that `drawing` was last called for.
    pub(crate) fn frame_of(&self, plot: &Plot) -> Frame {
        match &self.cache {
            Some(cached) => *cached.frame.get_or_init(|| plot.frame()),
            None => plot.frame(),
        }
    }

    /// Draws what `drawing` was last called for.
    pub(crate) fn draw(&mut self, view: &mut View, area: Rect, working: &Working, moment: Moment) {
        let Some(Cached { drawing, .. }) = &self.cache else {
            return;
        };
        let width = usize::from(area.width);
        let height = usize::from(area.height);
        let shown = drawing.shown(moment);
        let row_of = |line: usize| shown.iter().position(|&own| own == line);

        let active = drawing.focus(working, moment).and_then(|(line, columns)| {
            let row = row_of(line)?;
            Some(ActiveCell { row, columns })
        });
        self.window.follow(active, shown.len(), area);

        let Window { top, left, .. } = self.window;
        let mut in_sight: Vec<_> = shown.iter().skip(top).take(height).copied().collect();

        // The row that a cell is worked under stays in sight, however many rows have failed since.
        if let Some(above) = drawing.line_above(working, moment)
            && height > LINES_ABOVE
            && row_of(above).is_some_and(|row| row < top)
            && let Some(first) = in_sight.first_mut()
        {
            *first = above;
        }

        let mut lines = Lines::new();
        self.places.clear();
        for (y, line) in (area.y..).zip(in_sight) {
            let spans = drawing.line(working, line, moment);
            let left = if drawing.is_table(line) { left } else { 0 };
            self.places.extend(places_of(
                &spans,
                left,
                Rect {
                    y,
                    height: 1,
                    ..area
                },
            ));
            lines.push(cropped(view, spans, left, width));
        }

        view.drawn.is_cut |= drawing.width() > width;
        view.lines(area, &lines);
        view.scroll_marks(area, top..top + height, shown.len());
    }
}

impl Window {
    /// Moves to the active cell if that, or the room for the `rows`, has changed.
    fn follow(&mut self, active: Option<ActiveCell>, rows: usize, area: Rect) {
        let height = usize::from(area.height);
        let is_resized = self.height != height;
        self.height = height;

        if let Some(cell) = active
            && (is_resized || self.followed.as_ref() != Some(&cell))
        {
            self.scroll_to_row(cell.row, rows);
            self.scroll_to_columns(&cell.columns, area.width.into());
            self.followed = Some(cell);
        }

        let furthest = rows.saturating_sub(height);
        self.top = self.top.min(furthest);
    }

    fn scroll_to_row(&mut self, row: usize, rows: usize) {
        let following = rows - (row + 1);
        let start = row.saturating_sub(LINES_ABOVE);
        let end = if following <= LINES_BELOW {
            rows
        } else {
            row + 1
        };

        // Where not all of that fits, the end counts for more than the start, and the row for most.
        self.top = self.top.min(start);
        self.top = self.top.max(end.saturating_sub(self.height));
        self.top = self.top.min(row);
    }

    fn scroll_to_columns(&mut self, columns: &Range<usize>, width: usize) {
        let end = columns.end + RIGHT_MARGIN;
        self.left = if end <= width {
            0
        } else {
            self.left.min(columns.start).max(end - width)
        };
    }
}

/// The cells of a line that lie wholly in `row`, once the first `left` columns are hidden.
fn places_of(spans: &[Painted], left: usize, row: Rect) -> Vec<(CellId, Rect)> {
    let mut places = Vec::new();
    let mut start = 0;

    for span in spans {
        let end = start + span.text.chars().count();
        if let Some(cell) = span.cell
            && start >= left
            && end <= left + usize::from(row.width)
        {
            let x = row.x + (start - left) as u16;
            places.push((
                cell,
                Rect {
                    x,
                    width: (end - start) as u16,
                    ..row
                },
            ));
        }
        start = end;
    }

    places
}

/// The columns of a line from `left` on, with a mark at each end that hides something.
fn cropped(view: &View, spans: Vec<Painted>, left: usize, width: usize) -> Line<'static> {
    let styled = |text: String, role: Role| Span::styled(text, view.theme.role(role));

    let length: usize = spans.iter().map(|span| span.text.chars().count()).sum();
    let hides_start = left > 0;
    let hides_end = length > left + width;
    if !hides_start && !hides_end {
        let whole = spans.into_iter().map(|span| styled(span.text, span.role));
        return whole.collect();
    }

    let mut columns: Vec<_> = spans
        .iter()
        .flat_map(|span| span.text.chars().map(|character| (character, span.role)))
        .skip(left)
        .take(width)
        .map(|(character, role)| styled(character.to_string(), role))
        .collect();

    if hides_end && let Some(last) = columns.last_mut() {
        *last = edge_mark(view, "›");
    }
    if hides_start && let Some(first) = columns.first_mut() {
        *first = edge_mark(view, "‹");
    }
    columns.into()
}

/// It takes the place of one character, so it is never more than one.
fn edge_mark(view: &View, glyph: &str) -> Span<'static> {
    let mark = view.locale.glyphs(glyph).chars().next().unwrap_or(' ');
    Span::styled(mark.to_string(), view.theme.role(Role::Result))
}
