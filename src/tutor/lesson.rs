//! The course. A lesson is a pack in assets/lessons, with its text in a folder for each language.
//!
//! In the text, `# Title` comes first and `## Heading` starts a page. `- ` starts a list item, and fenced lines are
//! shown as they are. `@play ID` gives the page that exercise as its live example, and `{ID}` is its answer, worked
//! out by the engine. `$a = b$` is maths, printed by the language's conventions; a test checks that it holds.
//! Exercises whose id starts with `try` are the lesson's problems.

use crate::algebra::budget;
use crate::kinds::{Draft, Problem};
use crate::locale::{Language, Locale, Text};
use crate::notation::{Math, Statement, Symbol};
use crate::pack::{Loaded, Question};
use include_dir::{Dir, File, include_dir};

static LESSONS: Dir = include_dir!("$CARGO_MANIFEST_DIR/assets/lessons");

#[derive(Clone, Copy)]
pub struct Lesson {
    pub id: &'static str,
    pack: &'static File<'static>,
}

pub struct Page {
    pub heading: String,
    pub blocks: Vec<Block>,
    pub example: Option<Problem>,
}

pub enum Block {
    Paragraph(String),
    Item(String),
    Verbatim(Vec<String>),
}

/// The members of a chain of equations, if every one can be read.
pub(super) fn members(chain: &str) -> Option<Vec<Statement>> {
    budget::metered(|| {
        chain.split('=').map(|member| Language::ENGLISH.reader().statement(member, false).ok()).collect()
    })
    .ok()?
}

impl Lesson {
    /// In the order of their files, which are named like 01-polynomials.toml.
    pub fn all() -> Vec<Self> {
        let mut files: Vec<_> = LESSONS.files().collect();
        files.sort_by_key(|file| file.path());
        files
            .into_iter()
            .filter_map(|pack| Some(Self { id: pack.path().file_stem()?.to_str()?.split_once('-')?.1, pack }))
            .collect()
    }

    /// By its id, or its number in the course.
    pub fn find(name: &str) -> Option<Self> {
        let is_named = |(index, lesson): &(usize, Self)| {
            lesson.id.eq_ignore_ascii_case(name.trim()) || name.trim().parse() == Ok(index + 1)
        };
        Self::all().into_iter().enumerate().find(is_named).map(|(_, lesson)| lesson)
    }

    pub(super) fn source(self, language: Language) -> Option<&'static str> {
        LESSONS.get_file(format!("{}/{}.md", language.code(), self.id))?.contents_utf8()
    }

    fn text(self, language: Language) -> &'static str {
        self.source(language).or_else(|| self.source(Language::ENGLISH)).unwrap_or("")
    }

    pub fn title(self, language: Language) -> Text {
        Text::of(&self.text(language).lines().next().unwrap_or("").trim_start_matches("# "))
    }

    pub(super) fn exercises(self) -> Vec<Question> {
        Loaded::from_bytes(self.pack.contents(), self.id).pack.map_or(Vec::new(), |pack| pack.questions(0))
    }

    pub fn problems(self) -> Vec<Draft> {
        self.exercises()
            .iter()
            .filter(|question| question.id.starts_with("try"))
            .map(|question| question.problem.draft().clone())
            .collect()
    }

    /// The pages, with the spaces in short maths as [`crate::locale::NO_BREAK`].
    pub fn pages(self, locale: Locale) -> Vec<Page> {
        let exercises = self.exercises();
        let (mut pages, mut is_fenced, mut is_open) = (Vec::<Page>::new(), false, false);
        for line in self.text(locale.language).lines().skip(1) {
            if let Some(heading) = line.strip_prefix("## ").filter(|_| !is_fenced) {
                pages.push(Page { heading: locale.glyphs(heading), blocks: Vec::new(), example: None });
                continue;
            }
            let Some(page) = pages.last_mut() else { continue };
            let filled = || filled_in(line.trim().trim_start_matches("- "), &exercises, locale);
            match page.blocks.last_mut() {
                _ if line.starts_with("```") => {
                    is_fenced = !is_fenced;
                    page.blocks.extend(is_fenced.then(|| Block::Verbatim(Vec::new())));
                }
                Some(Block::Verbatim(lines)) if is_fenced => lines.push(locale.glyphs(line)),
                _ if line.trim().is_empty() => {}
                _ if let Some(id) = line.strip_prefix("@play ") => {
                    page.example = exercises
                        .iter()
                        .find(|question| question.id == id.trim())
                        .map(|question| question.problem.clone());
                }
                _ if line.starts_with("- ") => page.blocks.push(Block::Item(filled())),
                Some(Block::Paragraph(text) | Block::Item(text)) if is_open => *text += &format!(" {}", filled()),
                _ => page.blocks.push(Block::Paragraph(filled())),
            }
            is_open = !line.trim().is_empty();
        }
        pages
    }
}

/// A line with its maths and its answers put in. What cannot be is left as it stands, for a test to find.
fn filled_in(line: &str, exercises: &[Question], locale: Locale) -> String {
    let with_answers = |prose: &str| {
        let fill = |text: String, question: &Question| {
            text.replace(&format!("{{{}}}", question.id), &locale.say_unbroken(&question.answer()))
        };
        exercises.iter().filter(|_| prose.contains('{')).fold(locale.glyphs(prose), fill)
    };
    let part = |(index, part): (usize, &str)| match index % 2 {
        0 => with_answers(part),
        _ => members(part).map_or(format!("${part}$"), |members| {
            locale.say_unbroken(&Text::of(&Math::joined(members.iter().map(Statement::math), Symbol::Equals)))
        }),
    };
    line.split('$').enumerate().map(part).collect()
}
