//! A list with one item selected, which scrolls to keep it in sight.

use crate::tui::keys::Action;
use crate::tui::view::{Lines, View, blank};
use ratatui::layout::Rect;

#[derive(Default)]
pub(crate) struct List {
    pub selected: usize,
    /// The first item in sight.
    offset: usize,
}

impl List {
    /// The columns before each item, where the selected one is pointed at.
    pub(crate) const POINTER_WIDTH: u16 = 2;

    pub(crate) fn selecting(selected: usize) -> Self {
        Self {
            selected,
            offset: 0,
        }
    }

    /// Moves the selection, and gives whether the action also opens the item.
    pub(crate) fn update(&mut self, action: Action, count: usize) -> bool {
        let last = count.saturating_sub(1);
        let wanted = match action {
            Action::Up => self.selected.checked_sub(1).unwrap_or(last),
            Action::Down if self.selected >= last => 0,
            Action::Down => self.selected + 1,
            Action::Scroll(by) => self.selected.saturating_add_signed(by),
            Action::First => 0,
            Action::Last => last,
            Action::Click(index) | Action::Letter(index) if index < count => index,
            _ => self.selected,
        };
        self.selected = wanted.min(last);

        count > 0 && matches!(action, Action::Confirm | Action::Click(_))
    }

    /// Draws the items near the selected one. `item` gives the lines of one; empty lines before it
    /// are spacing.
    pub(crate) fn draw(
        &mut self,
        view: &mut View,
        area: Rect,
        count: usize,
        item: impl Fn(&View, usize) -> Lines,
    ) {
        let height = usize::from(area.height);
        self.scroll_to_selected(height, |index| item(view, index).len());

        let mut lines = Lines::new();
        let mut index = self.offset;
        while index < count {
            // The first item is drawn even if it must be cut.
            let own = item(view, index);
            if !lines.is_empty() && lines.len() + own.len() > height {
                break;
            }

            let y = area.y.saturating_add(lines.len() as u16);
            let place = Rect::new(area.x, y, area.width, own.len() as u16);
            view.on_click(place, Action::Click(index));

            lines.extend(self.with_pointer(view, index, own));
            index += 1;
        }

        view.lines(area, &lines);
        view.scroll_marks(area, self.offset..index, count);
    }

    /// Scrolls no further than it takes to show the whole of the selected item.
    fn scroll_to_selected(&mut self, height: usize, height_of: impl Fn(usize) -> usize) {
        // No item is less than a line, which spares measuring those that are far away.
        let earliest = self.selected.saturating_sub(height);
        self.offset = self.offset.clamp(earliest, self.selected);

        while self.offset < self.selected {
            let needed: usize = (self.offset..=self.selected).map(&height_of).sum();
            if needed <= height {
                break;
            }
            self.offset += 1;
        }
    }

    /// Indents an item, and points at its first line of text if it is the selected one.
    fn with_pointer(&self, view: &View, index: usize, mut lines: Lines) -> Lines {
        let first_text = lines.iter().position(|line| line.width() > 0);

        for (row, line) in lines.iter_mut().enumerate() {
            let lead = if index == self.selected && Some(row) == first_text {
                view.glyph("▸ ", view.theme.selected())
            } else {
                blank(Self::POINTER_WIDTH.into())
            };
            line.spans.insert(0, lead);
        }
        lines
    }
}
