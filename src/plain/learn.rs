//! Lessons as running text.

use super::Console;
use super::console::command;
use crate::text;
use crate::tutor::{Block, Lesson};
use std::io;

impl Console<'_> {
    pub(crate) fn lesson(&mut self, lesson: Lesson) -> io::Result<()> {
        self.say(&lesson.title(self.desk.locale.language))?;

        for page in lesson.pages(self.desk.locale) {
            self.line(&format!("\n{}", page.heading))?;
            for block in &page.blocks {
                self.block(block)?;
            }

            if let Some(example) = &page.example {
                self.line("")?;
                self.watch(example)?;
            }

            if self.is_interactive && !self.wants_next_page()? {
                return Ok(());
            }
        }

        self.desk.progress.finish_lesson(lesson);
        self.line("")?;
        self.practise_problems(lesson.problems())
    }

    fn block(&mut self, block: &Block) -> io::Result<()> {
        match block {
            Block::Paragraph(text) => self.line(&format!("\n{text}")),
            Block::Item(text) => self.line(&format!("- {text}")),
            Block::Verbatim(lines) => self.line(&format!("\n{}", lines.join("\n"))),
        }
    }

    fn wants_next_page(&mut self) -> io::Result<bool> {
        let typed = self.ask(&text!("plain-next-page"))?;
        Ok(typed.is_some_and(|typed| command(&typed) != "quit"))
    }
}
