//! Where a question is answered: a field with its preview, or a list of options.

use super::{List, TextField};
use crate::locale::Text;
use crate::marking::Preview;
use crate::notation::{self, Math};
use crate::pack::Options;
use crate::text;
use crate::tui::view::{Lines, View, take_top};
use crate::working::{Role, wrap};
use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::Span;

/// Of many possible readings, no more than these are shown.
const READINGS: usize = 3;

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
        (self.preview, self.fault) = (preview, None);
    }

    pub(crate) fn draw_field(&self, view: &mut View, mut area: Rect) {
        self.field
            .draw(view, take_top(&mut area, 1), true, self.fault.as_ref());
        let text = match &self.preview {
            Preview::Read {
                readings,
                unreduced,
            } => {
                let readings = readings.iter().take(READINGS).map(Text::of);
                let read = readings
                    .reduce(|first, second| text!("preview-or", first, second))
                    .map(|read| text!("preview-read", read));
                read.map(|read| {
                    unreduced.as_ref().map_or(read.clone(), |warning| {
                        text!("preview-warning", read, warning)
                    })
                })
            }
            Preview::Stuck { message, .. } if self.fault.is_none() => Some(message.clone()),
            _ => None,
        };
        let lines = text.map_or(Lines::new(), |text| {
            view.hanging(
                Span::raw("  "),
                &view.locale.say_unbroken(&text),
                area.width,
                view.theme.faint(),
            )
        });
        view.lines(area, &lines);
    }

    fn option_lines(view: &View, options: &Options, index: usize, width: u16) -> Vec<String> {
        wrap(
            &view.locale.say_unbroken(&options.line(index)),
            usize::from(width).saturating_sub(7),
        )
    }

    pub(crate) fn options_height(view: &View, options: &Options, width: u16) -> usize {
        (0..options.list.len())
            .map(|index| Self::option_lines(view, options, index, width).len())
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
        self.options
            .draw(view, area, options.list.len(), |view, index| {
                let style = if index == selected {
                    view.theme.selected()
                } else {
                    Style::new()
                };
                let mark = match chosen == Some(index) {
                    false if self.failed.contains(&index) => {
                        view.glyph("✗ ", view.theme.role(Role::Wrong))
                    }
                    is_chosen => view.glyph(if is_chosen { "● " } else { "○ " }, style),
                };
                let lead = |row: usize| {
                    if row > 0 {
                        Span::raw("     ")
                    } else {
                        mark.clone()
                    }
                };
                let lines = Self::option_lines(view, options, index, area.width)
                    .into_iter()
                    .enumerate();
                lines
                    .map(|(row, line)| vec![lead(row), Span::styled(line, style)].into())
                    .collect()
            });
    }
}
