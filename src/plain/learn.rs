//! Lessons as running text.

use super::Console;
use super::console::command;
use crate::text;
use crate::tutor::{Block, Lesson, Plan};
use std::io;

impl Console<'_> {
    pub(crate) fn lesson(&mut self, lesson: Lesson) -> io::Result<()> {
        self.say(&lesson.title(self.desk.locale.language))?;
        for page in lesson.pages(self.desk.locale) {
            self.line(&format!("\n{}", page.heading))?;
            for block in &page.blocks {
                match block {
                    Block::Paragraph(text) => self.line(&format!("\n{text}"))?,
                    Block::Item(text) => self.line(&format!("- {text}"))?,
                    Block::Verbatim(lines) => self.line(&format!("\n{}", lines.join("\n")))?,
                }
            }
            if let Some(example) = &page.example {
                self.line("")?;
                self.watch(example)?;
            }
            if self.is_interactive
                && self
                    .ask(&text!("plain-next-page"))?
                    .is_none_or(|typed| command(&typed) == "quit")
            {
                return Ok(());
            }
        }
        self.line("")?;
        self.start_practice(Plan::Own(lesson.problems()), false)
    }
}
