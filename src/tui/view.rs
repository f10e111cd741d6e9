//! What a screen draws on. Nothing is cut short here without a mark.

use super::keys::Action;
use super::theme::Theme;
use crate::locale::{Locale, Text};
use crate::tutor::Tone;
use crate::working::wrap;
use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect};
use ratatui::style::Style;
use ratatui::text::{Line, Span};
use unicode_width::UnicodeWidthStr;

/// Longer lines of prose are hard to read, however wide the window.
pub(super) const WIDEST_PROSE: u16 = 100;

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
    pub targets: Vec<(Rect, Action)>,
    /// Something did not fit.
    pub is_cut: bool,
}

fn rows(count: usize) -> u16 {
    u16::try_from(count).unwrap_or(u16::MAX)
}

/// Splits rows off the top of `area`, as many as it has.
pub(super) fn take_top(area: &mut Rect, count: usize) -> Rect {
    let taken = Rect {
        height: rows(count).min(area.height),
        ..*area
    };
    (area.y, area.height) = (taken.bottom(), area.height - taken.height);
    taken
}

pub(super) fn take_bottom(area: &mut Rect, count: usize) -> Rect {
    let height = rows(count).min(area.height);
    area.height -= height;
    Rect {
        y: area.bottom(),
        height,
        ..*area
    }
}

pub(super) fn take_left(area: &mut Rect, count: usize) -> Rect {
    let taken = Rect {
        width: rows(count).min(area.width),
        ..*area
    };
    (area.x, area.width) = (taken.right(), area.width - taken.width);
    taken
}

pub(super) fn padded(text: &str, width: usize) -> String {
    format!("{text}{}", " ".repeat(width.saturating_sub(text.width())))
}

impl View<'_> {
    pub(super) fn say(&self, text: &Text) -> String {
        self.locale.say(text).replace('\n', " ")
    }

    pub(super) fn span(&self, text: &Text, style: Style) -> Span<'static> {
        Span::styled(self.say(text), style)
    }

    pub(super) fn glyph(&self, glyphs: &str, style: Style) -> Span<'static> {
        Span::styled(self.locale.glyphs(glyphs), style)
    }

    pub(super) fn prose(&self, text: &Text, width: u16, style: Style) -> Lines {
        self.hanging(Span::raw(""), &self.locale.say_unbroken(text), width, style)
    }

    /// Wrapped text, with `lead` before its first line and space before the others.
    pub(super) fn hanging(
        &self,
        lead: Span<'static>,
        text: &str,
        width: u16,
        style: Style,
    ) -> Lines {
        let indent = lead.width();
        let lines = wrap(
            text,
            usize::from(width.min(WIDEST_PROSE)).saturating_sub(indent),
        )
        .into_iter()
        .enumerate();
        lines
            .map(|(index, line)| {
                Line::from(vec![
                    if index == 0 {
                        lead.clone()
                    } else {
                        Span::raw(" ".repeat(indent))
                    },
                    Span::styled(line, style),
                ])
            })
            .collect()
    }

    /// A remark whose tone shows in its mark as well as its colour.
    pub(super) fn remark(&self, tone: Tone, text: &Text, width: u16) -> Lines {
        let mark = match tone {
            Tone::Right => "✓ ",
            Tone::Wrong => "✗ ",
            Tone::Note => "! ",
            Tone::Hint => "? ",
        };
        let style = if tone == Tone::Note {
            Style::new()
        } else {
            self.theme.tone(tone)
        };
        self.hanging(
            self.glyph(mark, self.theme.tone(tone)),
            &self.locale.say_unbroken(text),
            width,
            style,
        )
    }

    /// Writes at the right-hand end of a row.
    pub(super) fn at_right(&mut self, area: Rect, y: u16, line: &Line) {
        let width = rows(line.width()).min(area.width);
        if area.top() <= y && y < area.bottom() {
            self.buffer.set_line(area.right() - width, y, line, width);
        }
    }

    pub(super) fn lines(&mut self, area: Rect, lines: &[Line]) {
        let is_too_long = lines.len() > usize::from(area.height);
        self.drawn.is_cut |= is_too_long;
        for (y, line) in (area.top()..area.bottom()).zip(lines) {
            self.buffer.set_line(area.x, y, line, area.width);
            if line.width() > usize::from(area.width) || is_too_long && y + 1 == area.bottom() {
                self.drawn.is_cut = true;
                self.at_right(area, y, &self.glyph("…", self.theme.strong()).into());
            }
        }
    }

    /// Writes lines at the top of `area`, and takes them and an empty line off it.
    pub(super) fn block(&mut self, area: &mut Rect, lines: &[Line]) {
        if !lines.is_empty() {
            self.lines(take_top(area, lines.len()), lines);
            take_top(area, 1);
        }
    }

    /// Like `block`, but never on more than half of `area`, so that a huge question leaves room for the work.
    pub(super) fn capped_block(&mut self, area: &mut Rect, lines: &[Line]) {
        self.lines(
            take_top(area, lines.len().min(usize::from(area.height) / 2)),
            lines,
        );
        take_top(area, 1);
    }

    pub(super) fn heading(&mut self, area: &mut Rect, text: &Text) {
        let lines = self.prose(text, area.width, self.theme.strong());
        self.capped_block(area, &lines);
    }

    /// Marks that there is more above or below.
    pub(super) fn scroll_marks(&mut self, area: Rect, above: bool, below: bool) {
        let margin = Rect {
            width: area.width + 1,
            ..area
        }
        .intersection(self.buffer.area);
        for (is_more, y, arrow) in [
            (above, area.top(), "↑"),
            (below, area.bottom().saturating_sub(1), "↓"),
        ] {
            if is_more {
                self.at_right(margin, y, &self.glyph(arrow, self.theme.selected()).into());
            }
        }
    }

    /// The lines from `offset` on, which is brought back within reach.
    pub(super) fn scrolled(&mut self, area: Rect, lines: &[Line], offset: &mut usize) {
        let height = usize::from(area.height);
        *offset = (*offset).min(lines.len().saturating_sub(height));
        self.lines(area, &lines[*offset..lines.len().min(*offset + height)]);
        self.scroll_marks(area, *offset > 0, *offset + height < lines.len());
    }
}
