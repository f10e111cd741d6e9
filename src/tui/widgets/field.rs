//! A line to type in.

use crate::algebra::budget::MAX_CHARACTERS;
use crate::locale::harmless;
use crate::notation;
use crate::tui::area::take_left;
use crate::tui::keyboard::Press;
use crate::tui::theme::{FAINT, PLAIN};
use crate::tui::view::View;
use crossterm::event::KeyCode;
use ratatui::layout::{Position, Rect};
use ratatui::text::{Line, Span};
use std::ops::Range;
use tui_input::{Input as Editor, InputRequest as Request};
use unicode_width::UnicodeWidthChar;

const PROMPT_WIDTH: usize = 2;
/// The mark for text that is out of sight, which in ASCII is three dots.
const WIDEST_ELLIPSIS: usize = 3;
const CURSOR_WIDTH: usize = 1;

#[derive(Default)]
pub(crate) struct TextField {
    editor: Editor,
    /// The text is an example, which the first thing typed replaces.
    is_example: bool,
}

/// What a key did to a field.
pub(crate) enum Edit {
    Changed,
    /// At most the cursor has moved.
    Unchanged,
    NotForField,
}

/// Where typing goes.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Focus {
    Here,
    Elsewhere,
}

impl TextField {
    pub(crate) fn new(text: &str) -> Self {
        Self {
            editor: Editor::new(harmless(text)),
            is_example: false,
        }
    }

    pub(crate) fn example(text: &str) -> Self {
        Self {
            is_example: true,
            ..Self::new(text)
        }
    }

    pub(crate) fn is_example(&self) -> bool {
        self.is_example
    }

    /// Whether what is typed next would come first.
    pub(crate) fn is_at_start(&self) -> bool {
        self.is_example || self.editor.cursor() == 0
    }

    fn drop_example(&mut self) {
        if self.is_example {
            *self = Self::default();
        }
    }

    pub(crate) fn text(&self) -> &str {
        self.editor.value()
    }

    pub(crate) fn cursor(&self) -> usize {
        self.editor.cursor()
    }

    pub(crate) fn move_to(&mut self, cursor: usize) {
        self.editor.handle(Request::SetCursor(cursor));
    }

    pub(crate) fn is_blank(&self) -> bool {
        self.text().trim().is_empty()
    }

    /// A line break in it becomes a space, so that half an answer is never submitted.
    pub(crate) fn paste(&mut self, pasted: &str) {
        // One character past the limit is kept, so that the refusal can be given.
        let pasted = harmless(pasted.trim_end_matches(['\r', '\n']));
        let kept: String = pasted.chars().take(MAX_CHARACTERS + 1).collect();
        self.insert(&kept);
    }

    /// The character that a key types, for [`Self::insert`].
    pub(crate) fn character_of(press: Press) -> Option<char> {
        match press {
            Press::Key(KeyCode::Char(character)) if is_harmless(character) => Some(character),
            _ => None,
        }
    }

    pub(crate) fn insert(&mut self, typed: &str) {
        self.drop_example();

        let before = self.text().chars().take(self.editor.cursor());
        let after = self.text().chars().skip(self.editor.cursor());
        let mut text: String = before.chain(typed.chars()).collect();
        let cursor = text.chars().count();
        text.extend(after);

        self.editor = Editor::new(text).with_cursor(cursor);
    }

    /// Moves the cursor, or deletes.
    pub(crate) fn edit(&mut self, press: Press) -> Edit {
        let Some(request) = request_of(press) else {
            return Edit::NotForField;
        };

        // With no text to move in, the arrows are the screen's.
        if self.text().is_empty()
            && matches!(request, Request::GoToPrevChar | Request::GoToNextChar)
        {
            return Edit::NotForField;
        }

        self.is_example = false;
        match self.editor.handle(request) {
            Some(changed) if changed.value => Edit::Changed,
            _ => Edit::Unchanged,
        }
    }

    /// Draws the stretch round the cursor, with any `fault` marked.
    pub(crate) fn draw(
        &self,
        view: &mut View,
        mut area: Rect,
        focus: Focus,
        fault: Option<&notation::Span>,
    ) {
        let has_focus = focus == Focus::Here;
        let prompt_style = if has_focus {
            view.theme.selected()
        } else {
            FAINT
        };
        let prompt = view.glyph("› ", prompt_style);
        view.lines(take_left(&mut area, PROMPT_WIDTH), &[prompt.into()]);

        let characters: Vec<_> = self.text().chars().collect();
        let cursor = match focus {
            Focus::Here => self.editor.cursor().min(characters.len()),
            Focus::Elsewhere => 0,
        };
        let shown = in_sight(&characters, cursor, area.width.into());

        let mut line = Line::default();
        if shown.start > 0 {
            line.push_span(view.glyph("…", FAINT));
        }
        let cursor_column = line.width() + width_of(&characters[shown.start..cursor]);

        for at in shown.clone() {
            let style = if fault.is_some_and(|fault| fault.contains(&at)) {
                view.theme.fault()
            } else if self.is_example && has_focus {
                PLAIN.underlined()
            } else {
                PLAIN
            };
            line.push_span(Span::styled(characters[at].to_string(), style));
        }
        if shown.end < characters.len() {
            line.push_span(view.glyph("…", FAINT));
        }
        view.lines(area, &[line]);

        if has_focus && !area.is_empty() {
            let column = (cursor_column as u16).min(area.width - 1);
            view.drawn.cursor = Some(Position::new(area.x + column, area.y));
        }
    }
}

fn request_of(press: Press) -> Option<Request> {
    use KeyCode::{Backspace, Char, Delete, End, Home, Left, Right};
    use Press::{Alt, Control, Key};

    let request = match press {
        Key(Backspace) | Control(Char('h')) => Request::DeletePrevChar,
        Key(Delete) => Request::DeleteNextChar,
        Key(Left) => Request::GoToPrevChar,
        Key(Right) => Request::GoToNextChar,
        Key(Home) | Control(Char('a')) => Request::GoToStart,
        Key(End) | Control(Char('e')) => Request::GoToEnd,
        Control(Left) | Alt(Left) => Request::GoToPrevWord,
        Control(Right) | Alt(Right) => Request::GoToNextWord,
        Control(Char('w') | Backspace) | Alt(Backspace) => Request::DeletePrevWord,
        Control(Char('u')) => Request::DeleteLine,
        Control(Char('k')) => Request::DeleteTillEnd,
        _ => return None,
    };
    Some(request)
}

fn is_harmless(character: char) -> bool {
    harmless(&character.to_string()).starts_with(character)
}

fn width_of(characters: &[char]) -> usize {
    characters
        .iter()
        .map(|character| character.width().unwrap_or(0))
        .sum()
}

/// The characters that fit in `width`: as many as possible before the cursor, and then after it.
fn in_sight(characters: &[char], cursor: usize, width: usize) -> Range<usize> {
    let width_at = |at: usize| characters[at].width().unwrap_or(0);

    // Either end may need an ellipsis.
    let room = width.saturating_sub(2 * WIDEST_ELLIPSIS + CURSOR_WIDTH);
    let mut used = 0;

    let mut start = cursor;
    while start > 0 && used + width_at(start - 1) + CURSOR_WIDTH < room {
        start -= 1;
        used += width_at(start);
    }

    let mut end = cursor;
    while end < characters.len() && used + width_at(end) < room {
        used += width_at(end);
        end += 1;
    }

    start..end
}
