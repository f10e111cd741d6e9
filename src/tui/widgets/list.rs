//! A list with one item selected, which scrolls to keep it in sight.

use crate::tui::keys::Action;
use crate::tui::view::{Lines, View};
use ratatui::layout::Rect;
use ratatui::text::{Line, Span};

#[derive(Default)]
pub(crate) struct List {
    pub selected: usize,
    offset: usize,
}

impl List {
    /// Moves the selection, and gives whether the action also opens the item.
    pub(crate) fn update(&mut self, action: Action, count: usize) -> bool {
        let last = count.saturating_sub(1);
        self.selected = match action {
            Action::Up => self.selected.checked_sub(1).unwrap_or(last),
            Action::Down if self.selected >= last => 0,
            Action::Down => self.selected + 1,
            Action::Scroll(by) => self.selected.saturating_add_signed(by),
            Action::First => 0,
            Action::Last => last,
            Action::Click(index) | Action::Letter(index) if index < count => index,
            _ => self.selected,
        }
        .min(last);
        count > 0 && matches!(action, Action::Confirm | Action::Click(_))
    }

    /// Draws the items near the selected one. `item` gives the lines of one; empty lines before it are spacing.
    pub(crate) fn draw(
        &mut self,
        view: &mut View,
        area: Rect,
        count: usize,
        item: impl Fn(&View, usize) -> Lines,
    ) {
        let height = usize::from(area.height);
        self.offset = self
            .offset
            .min(self.selected)
            .max(self.selected.saturating_sub(height));
        while self.offset < self.selected
            && (self.offset..=self.selected)
                .map(|index| item(view, index).len())
                .sum::<usize>()
                > height
        {
            self.offset += 1;
        }
        let (mut lines, mut end) = (Lines::new(), self.offset);
        while let Some(own) = (end < count)
            .then(|| item(view, end))
            .filter(|own| lines.is_empty() || lines.len() + own.len() <= height)
        {
            let first = own.iter().position(|line| line.width() > 0);
            for (row, line) in own.into_iter().enumerate() {
                let mark = if end == self.selected && Some(row) == first {
                    view.glyph("▸ ", view.theme.selected())
                } else {
                    Span::raw("  ")
                };
                view.drawn.targets.push((
                    Rect {
                        y: area.y.saturating_add(lines.len() as u16),
                        height: 1,
                        ..area
                    },
                    Action::Click(end),
                ));
                lines.push(Line::from_iter(std::iter::once(mark).chain(line.spans)));
            }
            end += 1;
        }
        view.lines(area, &lines);
        view.scroll_marks(area, self.offset > 0, end < count);
    }
}
