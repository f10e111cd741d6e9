//! The course. A lesson is a pack in assets/lessons, with its text in a folder for each language.
//!
//! Exercises whose id starts with `try` are the lesson's problems. The others serve its text.

mod pages;
#[cfg(test)]
mod tests;

pub(crate) use pages::{Block, LessonPage};

use crate::locale::{Language, Locale, Text};
use crate::pack::{Loaded, Question};
use crate::problem::Draft;
use include_dir::{Dir, File, include_dir};

static LESSONS: Dir = include_dir!("$CARGO_MANIFEST_DIR/assets/lessons");

#[derive(Clone, Copy)]
pub(crate) struct Lesson {
    pub id: &'static str,
    pack: &'static File<'static>,
}

impl Lesson {
    /// From its pack's file, which is named like 01-polynomials.toml.
    fn of_file(pack: &'static File<'static>) -> Option<Self> {
        let stem = pack.path().file_stem()?.to_str()?;
        let (_number, id) = stem.split_once('-')?;
        Some(Self { id, pack })
    }

    /// In the order of their files.
    pub(crate) fn all() -> Vec<Self> {
        let mut files: Vec<_> = LESSONS.files().collect();
        files.sort_by_key(|file| file.path());
        files.into_iter().filter_map(Self::of_file).collect()
    }

    /// By its id, or its number in the course.
    pub(crate) fn find(name: &str) -> Option<Self> {
        let name = name.trim();

        for (index, lesson) in Self::all().into_iter().enumerate() {
            if lesson.id.eq_ignore_ascii_case(name) || name.parse() == Ok(index + 1) {
                return Some(lesson);
            }
        }
        None
    }

    fn source(self, language: Language) -> Option<&'static str> {
        let path = format!("{}/{}.md", language.code(), self.id);
        LESSONS.get_file(path)?.contents_utf8()
    }

    fn text(self, language: Language) -> &'static str {
        self.source(language)
            .or_else(|| self.source(Language::ENGLISH))
            .unwrap_or("")
    }

    pub(crate) fn title(self, language: Language) -> Text {
        let first_line = self.text(language).lines().next().unwrap_or("");
        Text::of(&first_line.trim_start_matches("# "))
    }

    fn exercises(self) -> Vec<Question> {
        let loaded = Loaded::from_bytes(self.pack.contents(), self.id);
        loaded.pack.map_or(Vec::new(), |pack| pack.questions(0))
    }

    pub(crate) fn problems(self) -> Vec<Draft> {
        self.exercises()
            .iter()
            .filter(|question| question.id.starts_with("try"))
            .map(|question| question.problem.draft().clone())
            .collect()
    }

    /// The pages, with the spaces in short maths as [`crate::locale::NO_BREAK`].
    pub(crate) fn pages(self, locale: Locale) -> Vec<LessonPage> {
        pages::read(self.text(locale.language), &self.exercises(), locale)
    }
}
