//! Sharing out an area: each part is taken off what is left, and gets no more than there is.

use ratatui::layout::Rect;

fn at_most(count: usize, available: u16) -> u16 {
    u16::try_from(count).unwrap_or(u16::MAX).min(available)
}

pub(super) fn take_top(area: &mut Rect, rows: usize) -> Rect {
    let height = at_most(rows, area.height);
    let taken = Rect { height, ..*area };

    area.y = taken.bottom();
    area.height -= height;
    taken
}

pub(super) fn take_bottom(area: &mut Rect, rows: usize) -> Rect {
    let height = at_most(rows, area.height);
    area.height -= height;

    let y = area.bottom();
    Rect { y, height, ..*area }
}

pub(super) fn take_left(area: &mut Rect, columns: usize) -> Rect {
    let width = at_most(columns, area.width);
    let taken = Rect { width, ..*area };

    area.x = taken.right();
    area.width -= width;
    taken
}

pub(super) fn take_right(area: &mut Rect, columns: usize) -> Rect {
    let width = at_most(columns, area.width);
    area.width -= width;

    let x = area.right();
    Rect { x, width, ..*area }
}
