//! Reading a lesson's text into pages.
//!
//! - `# Title` comes first, and `## Heading` starts a page.
//! - `- ` starts a list item, and fenced lines are shown as they are.
//! - `@play ID` gives the page that exercise as its live example.
//! - `{ID}` is that exercise's answer, worked out by the engine.
//! - `$a = b$` is maths, printed by the language's conventions. A test checks that it holds.

use crate::algebra::budget;
use crate::locale::{Language, Locale, Text};
use crate::notation::{Math, Statement, Symbol};
use crate::pack::Question;
use crate::problem::Problem;

pub(super) const FENCE: &str = "```";

pub(crate) struct LessonPage {
    pub heading: String,
    pub blocks: Vec<Block>,
    pub example: Option<Problem>,
}

pub(crate) enum Block {
    Paragraph(String),
    Item(String),
    Verbatim(Vec<String>),
}

struct PageReader<'a> {
    exercises: &'a [Question],
    locale: Locale,
    is_fenced: bool,
    /// No blank line has closed the last paragraph or item, so prose runs on in it.
    is_open: bool,
}

pub(super) fn read(text: &str, exercises: &[Question], locale: Locale) -> Vec<LessonPage> {
    let mut reader = PageReader {
        exercises,
        locale,
        is_fenced: false,
        is_open: false,
    };
    let mut pages = Vec::new();

    let after_title = text.lines().skip(1);
    for line in after_title {
        if !reader.is_fenced
            && let Some(heading) = line.strip_prefix("## ")
        {
            pages.push(LessonPage {
                heading: locale.glyphs(heading),
                blocks: Vec::new(),
                example: None,
            });
        } else if let Some(page) = pages.last_mut() {
            reader.add_line(page, line);
        }
    }
    pages
}

impl PageReader<'_> {
    fn add_line(&mut self, page: &mut LessonPage, line: &str) {
        let is_blank = line.trim().is_empty();

        if line.starts_with(FENCE) {
            self.is_fenced = !self.is_fenced;
            if self.is_fenced {
                page.blocks.push(Block::Verbatim(Vec::new()));
            }
        } else if self.is_fenced
            && let Some(Block::Verbatim(lines)) = page.blocks.last_mut()
        {
            lines.push(self.locale.glyphs(line));
        } else if let Some(id) = line.strip_prefix("@play ") {
            page.example = self.problem(id.trim());
        } else if !is_blank {
            self.add_prose(&mut page.blocks, line);
        }

        self.is_open = !is_blank;
    }

    fn problem(&self, id: &str) -> Option<Problem> {
        let question = self.exercises.iter().find(|question| question.id == id)?;
        Some(question.problem.clone())
    }

    fn add_prose(&self, blocks: &mut Vec<Block>, line: &str) {
        let filled = self.filled_in(line.trim().trim_start_matches("- "));

        if line.starts_with("- ") {
            blocks.push(Block::Item(filled));
        } else if self.is_open
            && let Some(Block::Paragraph(text) | Block::Item(text)) = blocks.last_mut()
        {
            text.push(' ');
            text.push_str(&filled);
        } else {
            blocks.push(Block::Paragraph(filled));
        }
    }

    /// A line with its maths and its answers put in. What cannot be is left as it stands, for a
    /// test to find.
    fn filled_in(&self, line: &str) -> String {
        let mut filled = String::new();

        for (index, part) in line.split('$').enumerate() {
            let is_prose = index.is_multiple_of(2);
            if is_prose {
                filled += &self.with_answers(part);
            } else {
                filled += &self.maths(part);
            }
        }
        filled
    }

    fn with_answers(&self, prose: &str) -> String {
        let mut text = self.locale.glyphs(prose);
        if !prose.contains('{') {
            return text;
        }

        for question in self.exercises {
            let placeholder = format!("{{{}}}", question.id);
            let answer = self.locale.say_unbroken(&question.answer());
            text = text.replace(&placeholder, &answer);
        }
        text
    }

    fn maths(&self, chain: &str) -> String {
        let Some(members) = members(chain) else {
            return format!("${chain}$");
        };

        let math = Math::joined(members.iter().map(Statement::math), Symbol::Equals);
        self.locale.say_unbroken(&Text::of(&math))
    }
}

/// The members of a chain of equations, if every one can be read.
pub(super) fn members(chain: &str) -> Option<Vec<Statement>> {
    let read = |member: &str| Language::ENGLISH.reader().statement(member, false).ok();
    budget::metered(|| chain.split('=').map(read).collect()).ok()?
}
