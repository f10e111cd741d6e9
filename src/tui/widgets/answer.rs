//! Where a question is answered: a field with its preview, or a list of options.

use super::{Focus, List, TextField};
use crate::locale::Text;
use crate::marking::Preview;
use crate::notation::{self, Math};
use crate::pack::Options;
use crate::text;
use crate::tui::area::take_top;
use crate::tui::theme::FAINT;
use crate::tui::view::{Lines, View, blank};
use crate::working::{Role, wrap};
use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::{Line, Span};

/// Of many possible readings, no more than these are shown.
const MOST_READINGS: usize = 3;
/// The preview stands under the text of the field.
const PREVIEW_INDENT: usize = 2;
/// The further lines of an option stand clear of its mark and its letter.
const OPTION_INDENT: usize = 5;

pub(crate) struct AnswerBox {
    pub field: TextField,
    pub options: List,
    /// The options that were tried and were wrong.
    pub failed: Vec<usize>,
    pub preview: Preview,
    /// Set by an answer that was submitted and could not be read.
    pub fault: Option<notation::Span>,
}

impl AnswerBox {
    /// The field and two lines for the preview.
    pub(crate) const HEIGHT: usize = 3;

    pub(crate) fn new(typed: &str) -> Self {
        Self {
            field: TextField::new(typed),
            options: List::default(),
            failed: Vec::new(),
            preview: Preview::Blank,
            fault: None,
        }
    }

    pub(crate) fn letter(&self) -> String {
        Math::option(self.options.selected).bare()
    }

    pub(crate) fn edited(&mut self, preview: Preview) {
        self.preview = preview;
        self.fault = None;
    }

    /// Draws the field and its preview at the top of `area`, and takes them off it.
    pub(crate) fn draw_field(&self, view: &mut View, area: &mut Rect) {
        let mut own = take_top(area, Self::HEIGHT);
        let row = take_top(&mut own, 1);
        self.field.draw(view, row, Focus::Here, self.fault.as_ref());
        self.draw_preview(view, own);
    }

    pub(crate) fn draw_preview(&self, view: &mut View, area: Rect) {
        if let Some(preview) = self.preview_text() {
            let lines = view.indented(PREVIEW_INDENT, &preview, area.width, FAINT);
            view.lines(area, &lines);
        }
    }

    fn preview_text(&self) -> Option<Text> {
        match &self.preview {
            Preview::Read {
                readings,
                unreduced,
            } => read_as(readings, unreduced.as_ref()),
            Preview::Stuck { message, .. } if self.fault.is_none() => Some(message.clone()),
            _ => None,
        }
    }

    pub(crate) fn options_height(view: &View, options: &Options, width: u16) -> usize {
        (0..options.list.len())
            .map(|index| wrapped_option(view, options, index, width).len())
            .sum()
    }

    /// `chosen` is the option that stands as the answer.
    pub(crate) fn draw_options(
        &mut self,
        view: &mut View,
        area: Rect,
        options: &Options,
        chosen: Option<usize>,
    ) {
        let selected = self.options.selected;
        let option = |view: &View, index: usize| {
            let style = view.theme.item(index == selected);
            let mark = if chosen == Some(index) {
                view.glyph("● ", style)
            } else if self.failed.contains(&index) {
                view.glyph("✗ ", view.theme.role(Role::Wrong))
            } else {
                view.glyph("○ ", style)
            };

            let wrapped = wrapped_option(view, options, index, area.width);
            option_lines(mark, wrapped, style)
        };

        self.options.draw(view, area, options.list.len(), option);
    }
}

fn read_as(readings: &[Math], warning: Option<&Text>) -> Option<Text> {
    let readings = readings.iter().take(MOST_READINGS).map(Text::of);
    let either = readings.reduce(|first, second| text!("preview-or", first, second))?;
    let read = text!("preview-read", read = either);

    match warning {
        Some(warning) => Some(text!("preview-warning", read, warning)),
        None => Some(read),
    }
}

fn wrapped_option(view: &View, options: &Options, index: usize, width: u16) -> Vec<String> {
    let said = view.locale.say_unbroken(&options.line(index));
    let margin = usize::from(List::POINTER_WIDTH) + OPTION_INDENT;
    wrap(&said, usize::from(width).saturating_sub(margin))
}

fn option_lines(mark: Span<'static>, wrapped: Vec<String>, style: Style) -> Lines {
    let mut lines = Lines::new();
    let mut lead = mark;

    for line in wrapped {
        lines.push(Line::from(vec![lead, Span::styled(line, style)]));
        lead = blank(OPTION_INDENT);
    }
    lines
}
