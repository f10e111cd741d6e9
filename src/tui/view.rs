//! What a screen draws on. Nothing is cut short here without a mark.

use super::area::{take_bottom, take_top};
use super::keys::Action;
use super::theme::{PLAIN, STRONG, Theme};
use crate::locale::{Locale, Text};
use crate::tutor::Tone;
use crate::working::wrap;
use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect};
use ratatui::style::Style;
use ratatui::text::{Line, Span};
use std::borrow::Borrow;
use std::ops::Range;
use unicode_width::UnicodeWidthStr;

/// Longer lines of prose are hard to read, however wide the window.
const WIDEST_PROSE: u16 = 100;

pub(super) type Lines = Vec<Line<'static>>;

pub(super) struct View<'a> {
    pub buffer: &'a mut Buffer,
    pub locale: Locale,
    pub theme: Theme,
    pub drawn: Drawn,
}

/// What is left to know about a frame once it is drawn.
#[derive(Default)]
pub(super) struct Drawn {
    pub cursor: Option<Position>,
    pub clickables: Vec<Clickable>,
    /// Something did not fit.
    pub is_cut: bool,
}

pub(super) struct Clickable {
    area: Rect,
    action: Action,
}

impl Drawn {
    /// What a click there does.
    pub(super) fn action_at(&self, place: Position) -> Option<Action> {
        self.clickables
            .iter()
            .find(|clickable| clickable.area.contains(place))
            .map(|clickable| clickable.action)
    }
}

pub(super) fn padded(text: &str, width: usize) -> String {
    let padding = " ".repeat(width.saturating_sub(text.width()));
    format!("{text}{padding}")
}

pub(super) fn blank(width: usize) -> Span<'static> {
    Span::raw(" ".repeat(width))
}

/// Wrapped text, with `lead` before its first line and space before the others.
pub(super) fn hanging(mut lead: Span<'static>, text: &str, width: u16, style: Style) -> Lines {
    let indent = lead.width();
    let room = usize::from(width.min(WIDEST_PROSE)).saturating_sub(indent);

    let mut lines = Lines::new();
    for line in wrap(text, room) {
        lines.push(Line::from(vec![lead, Span::styled(line, style)]));
        lead = blank(indent);
    }
    lines
}

/// Putting things into the user's words and characters.
impl View<'_> {
    pub(super) fn say(&self, text: &Text) -> String {
        self.locale.say(text).replace('\n', " ")
    }

    /// The columns that the widest of these takes on one line.
    pub(super) fn widest(&self, texts: impl Iterator<Item = impl Borrow<Text>>) -> usize {
        let widths = texts.map(|text| self.say(text.borrow()).width());
        widths.max().unwrap_or(0)
    }

    pub(super) fn span(&self, text: &Text, style: Style) -> Span<'static> {
        Span::styled(self.say(text), style)
    }

    pub(super) fn glyph(&self, glyphs: &str, style: Style) -> Span<'static> {
        Span::styled(self.locale.glyphs(glyphs), style)
    }

    pub(super) fn prose(&self, text: &Text, width: u16, style: Style) -> Lines {
        self.indented(0, text, width, style)
    }

    pub(super) fn indented(&self, indent: usize, text: &Text, width: u16, style: Style) -> Lines {
        let said = self.locale.say_unbroken(text);
        hanging(blank(indent), &said, width, style)
    }

    /// A remark whose tone shows in its mark as well as its colour.
    pub(super) fn remark(&self, tone: Tone, text: &Text, width: u16) -> Lines {
        let mark = match tone {
            Tone::Right => "✓ ",
            Tone::Wrong => "✗ ",
            Tone::Note => "! ",
            Tone::Hint => "? ",
        };
        let colour = self.theme.tone(tone);
        let lead = self.glyph(mark, colour);

        let said = self.locale.say_unbroken(text);
        let style = if tone == Tone::Note { PLAIN } else { colour };
        hanging(lead, &said, width, style)
    }
}

/// Writing on the frame.
impl View<'_> {
    /// Writes at the right-hand end of a row.
    pub(super) fn at_right(&mut self, area: Rect, y: u16, line: &Line) {
        if !(area.top()..area.bottom()).contains(&y) {
            return;
        }

        let width = line.width().min(area.width.into()) as u16;
        self.buffer.set_line(area.right() - width, y, line, width);
    }

    pub(super) fn lines(&mut self, area: Rect, lines: &[Line]) {
        let are_too_many = lines.len() > usize::from(area.height);
        self.drawn.is_cut |= are_too_many;

        for (y, line) in (area.top()..area.bottom()).zip(lines) {
            self.buffer.set_line(area.x, y, line, area.width);

            let is_too_wide = line.width() > usize::from(area.width);
            let is_last_row = y + 1 == area.bottom();
            if is_too_wide || (are_too_many && is_last_row) {
                self.drawn.is_cut = true;
                let mark = self.glyph("…", STRONG);
                self.at_right(area, y, &mark.into());
            }
        }
    }

    /// Writes lines at the top of `area`, and takes them off it.
    pub(super) fn at_top(&mut self, area: &mut Rect, lines: &[Line]) {
        self.lines(take_top(area, lines.len()), lines);
    }

    /// Writes lines at the bottom of `area`, and takes them off it.
    pub(super) fn at_bottom(&mut self, area: &mut Rect, lines: &[Line]) {
        self.lines(take_bottom(area, lines.len()), lines);
    }

    /// Writes lines at the top of `area`, and takes them and an empty line off it.
    pub(super) fn block(&mut self, area: &mut Rect, lines: &[Line]) {
        if !lines.is_empty() {
            self.at_top(area, lines);
            take_top(area, 1);
        }
    }

    /// Like `block`, but never on more than half of `area`, so that a huge question leaves room
    /// for the work.
    pub(super) fn capped_block(&mut self, area: &mut Rect, lines: &[Line]) {
        let half = usize::from(area.height) / 2;
        let height = lines.len().min(half);

        self.lines(take_top(area, height), lines);
        take_top(area, 1);
    }

    pub(super) fn heading(&mut self, area: &mut Rect, text: &Text) {
        let lines = self.prose(text, area.width, STRONG);
        self.capped_block(area, &lines);
    }

    /// Marks that there is more above or below, where `area` shows only `in_sight` of `count`.
    pub(super) fn scroll_marks(&mut self, area: Rect, in_sight: Range<usize>, count: usize) {
        if in_sight.start > 0 {
            self.in_margin(area, area.top(), "↑");
        }
        if in_sight.end < count {
            self.in_margin(area, area.bottom().saturating_sub(1), "↓");
        }
    }

    /// Writes a mark in the column to the right of `area`.
    fn in_margin(&mut self, area: Rect, y: u16, mark: &str) {
        let width = area.width + 1;
        let with_margin = Rect { width, ..area }.intersection(self.buffer.area);

        let mark = self.glyph(mark, self.theme.selected());
        self.at_right(with_margin, y, &mark.into());
    }

    /// The lines from `offset` on, which is brought back within reach.
    pub(super) fn scrolled(&mut self, area: Rect, lines: &[Line], offset: &mut usize) {
        let height = usize::from(area.height);
        let furthest = lines.len().saturating_sub(height);
        *offset = furthest.min(*offset);

        let end = lines.len().min(*offset + height);
        self.lines(area, &lines[*offset..end]);
        self.scroll_marks(area, *offset..end, lines.len());
    }

    pub(super) fn on_click(&mut self, area: Rect, action: Action) {
        self.drawn.clickables.push(Clickable { area, action });
    }
}
