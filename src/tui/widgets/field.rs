//! A line to type in.

use crate::algebra::budget::MAX_CHARACTERS;
use crate::locale::harmless;
use crate::notation;
use crate::tui::keys::Press;
use crate::tui::view::{View, take_left};
use crossterm::event::KeyCode;
use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::{Line, Span};
use tui_input::{Input, InputRequest};
use unicode_width::UnicodeWidthChar;

#[derive(Default)]
pub(crate) struct TextField {
    input: Input,
    /// The text is an example, which the first thing typed replaces.
    is_example: bool,
}

impl TextField {
    pub(crate) fn new(text: &str) -> Self {
        Self {
            input: Input::new(harmless(text)),
            is_example: false,
        }
    }

    pub(crate) fn example(text: &str) -> Self {
        Self {
            is_example: true,
            ..Self::new(text)
        }
    }

    fn drop_example(&mut self) {
        if self.is_example {
            *self = Self::default();
        }
    }

    pub(crate) fn text(&self) -> &str {
        self.input.value()
    }

    /// A line break in it becomes a space, so that half an answer is never submitted.
    pub(crate) fn paste(&mut self, pasted: &str) {
        self.drop_example();
        let (before, after) = (
            self.text().chars().take(self.input.cursor()),
            self.text().chars().skip(self.input.cursor()),
        );
        // One character past the limit is kept, so that the refusal can be given.
        let start: String = before
            .chain(
                harmless(pasted.trim_end_matches(['\r', '\n']))
                    .chars()
                    .take(MAX_CHARACTERS + 1),
            )
            .collect();
        self.input =
            Input::new(start.chars().chain(after).collect()).with_cursor(start.chars().count());
    }

    /// `None` if the key is not for a field; otherwise whether the text changed.
    pub(crate) fn edit(&mut self, press: Press) -> Option<bool> {
        let request = match press {
            Press::Key(KeyCode::Char(character))
                if harmless(&character.to_string()).starts_with(character) =>
            {
                InputRequest::InsertChar(character)
            }
            Press::Key(KeyCode::Backspace) | Press::Control(KeyCode::Char('h')) => {
                InputRequest::DeletePrevChar
            }
            Press::Key(KeyCode::Delete) => InputRequest::DeleteNextChar,
            Press::Key(KeyCode::Left) => InputRequest::GoToPrevChar,
            Press::Key(KeyCode::Right) => InputRequest::GoToNextChar,
            Press::Key(KeyCode::Home) | Press::Control(KeyCode::Char('a')) => {
                InputRequest::GoToStart
            }
            Press::Key(KeyCode::End) | Press::Control(KeyCode::Char('e')) => InputRequest::GoToEnd,
            Press::Control(KeyCode::Left) => InputRequest::GoToPrevWord,
            Press::Control(KeyCode::Right) => InputRequest::GoToNextWord,
            Press::Control(KeyCode::Char('w') | KeyCode::Backspace) => InputRequest::DeletePrevWord,
            Press::Control(KeyCode::Char('u')) => InputRequest::DeleteLine,
            Press::Control(KeyCode::Char('k')) => InputRequest::DeleteTillEnd,
            _ => return None,
        };
        if matches!(request, InputRequest::InsertChar(_)) {
            self.drop_example();
        }
        self.is_example = false;
        Some(
            self.input
                .handle(request)
                .is_some_and(|changed| changed.value),
        )
    }

    /// Draws the stretch round the cursor, with any `fault` marked.
    pub(crate) fn draw(
        &self,
        view: &mut View,
        mut area: Rect,
        has_focus: bool,
        fault: Option<&notation::Span>,
    ) {
        let prompt = view.glyph(
            "› ",
            if has_focus {
                view.theme.selected()
            } else {
                view.theme.faint()
            },
        );
        view.lines(take_left(&mut area, 2), &[prompt.into()]);
        let (characters, room) = (
            self.text().chars().collect::<Vec<_>>(),
            usize::from(area.width).saturating_sub(4),
        );
        let width = |at: usize| characters[at].width().unwrap_or(0);
        let cursor = if has_focus {
            self.input.cursor().min(characters.len())
        } else {
            0
        };
        let (mut start, mut end, mut used) = (cursor, cursor, 0);
        while start > 0 && used + width(start - 1) + 4 < room {
            (start, used) = (start - 1, used + width(start - 1));
        }
        let more = |is_more: bool| is_more.then(|| view.glyph("…", view.theme.faint()));
        let cursor_column = used + more(start > 0).map_or(0, |mark| mark.width());
        while end < characters.len() && used + width(end) + 3 < room {
            (end, used) = (end + 1, used + width(end));
        }
        let style = |at: usize| {
            if fault.is_some_and(|fault| fault.contains(&at)) {
                view.theme.fault()
            } else if self.is_example && has_focus {
                Style::new().underlined()
            } else {
                Style::new()
            }
        };
        let typed = (start..end).map(|at| Span::styled(characters[at].to_string(), style(at)));
        let line = Line::from_iter(
            more(start > 0)
                .into_iter()
                .chain(typed)
                .chain(more(end < characters.len())),
        );
        view.lines(area, &[line]);
        if has_focus && !area.is_empty() {
            view.drawn.cursor =
                Some((area.x + (cursor_column as u16).min(area.width - 1), area.y).into());
        }
    }
}
