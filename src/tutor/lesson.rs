//! The course. A lesson is a pack in assets/lessons, with its text in a folder for each language.
//!
//! In the text, `# Title` comes first and `## Heading` starts a page. `- ` starts a list item, and fenced lines are
//! shown as they are. `@play ID` gives the page that exercise as its live example, and `{ID}` is its answer, worked
//! out by the engine. `$a = b$` is maths, printed by the language's conventions; a test checks that it holds.
//! Exercises whose id starts with `try` are the lesson's problems.

use crate::algebra::budget;
use crate::locale::{Language, Locale, Text};
use crate::notation::{Math, Statement, Symbol};
use crate::pack::{Loaded, Question};
use crate::problem::{Draft, Problem};
use include_dir::{Dir, File, include_dir};

static LESSONS: Dir = include_dir!("$CARGO_MANIFEST_DIR/assets/lessons");

#[derive(Clone, Copy)]
pub(crate) struct Lesson {
    pub id: &'static str,
    pack: &'static File<'static>,
}

pub(crate) struct Page {
    pub heading: String,
    pub blocks: Vec<Block>,
    pub example: Option<Problem>,
}

pub(crate) enum Block {
    Paragraph(String),
    Item(String),
    Verbatim(Vec<String>),
}

/// The members of a chain of equations, if every one can be read.
pub(super) fn members(chain: &str) -> Option<Vec<Statement>> {
    budget::metered(|| {
        chain
            .split('=')
            .map(|member| Language::ENGLISH.reader().statement(member, false).ok())
            .collect()
    })
    .ok()?
}

impl Lesson {
    /// In the order of their files, which are named like 01-polynomials.toml.
    pub(crate) fn all() -> Vec<Self> {
        let mut files: Vec<_> = LESSONS.files().collect();
        files.sort_by_key(|file| file.path());
        files
            .into_iter()
            .filter_map(|pack| {
                Some(Self {
                    id: pack.path().file_stem()?.to_str()?.split_once('-')?.1,
                    pack,
                })
            })
            .collect()
    }

    /// By its id, or its number in the course.
    pub(crate) fn find(name: &str) -> Option<Self> {
        let is_named = |(index, lesson): &(usize, Self)| {
            lesson.id.eq_ignore_ascii_case(name.trim()) || name.trim().parse() == Ok(index + 1)
        };
        Self::all()
            .into_iter()
            .enumerate()
            .find(is_named)
            .map(|(_, lesson)| lesson)
    }

    pub(super) fn source(self, language: Language) -> Option<&'static str> {
        LESSONS
            .get_file(format!("{}/{}.md", language.code(), self.id))?
            .contents_utf8()
    }

    fn text(self, language: Language) -> &'static str {
        self.source(language)
            .or_else(|| self.source(Language::ENGLISH))
            .unwrap_or("")
    }

    pub(crate) fn title(self, language: Language) -> Text {
        Text::of(
            &self
                .text(language)
                .lines()
                .next()
                .unwrap_or("")
                .trim_start_matches("# "),
        )
    }

    pub(super) fn exercises(self) -> Vec<Question> {
        Loaded::from_bytes(self.pack.contents(), self.id)
            .pack
            .map_or(Vec::new(), |pack| pack.questions(0))
    }

    pub(crate) fn problems(self) -> Vec<Draft> {
        self.exercises()
            .iter()
            .filter(|question| question.id.starts_with("try"))
            .map(|question| question.problem.draft().clone())
            .collect()
    }

    /// The pages, with the spaces in short maths as [`crate::locale::NO_BREAK`].
    pub(crate) fn pages(self, locale: Locale) -> Vec<Page> {
        let exercises = self.exercises();
        let (mut pages, mut is_fenced, mut is_open) = (Vec::<Page>::new(), false, false);
        for line in self.text(locale.language).lines().skip(1) {
            if let Some(heading) = line.strip_prefix("## ").filter(|_| !is_fenced) {
                pages.push(Page {
                    heading: locale.glyphs(heading),
                    blocks: Vec::new(),
                    example: None,
                });
                continue;
            }
            let Some(page) = pages.last_mut() else {
                continue;
            };
            let filled = || filled_in(line.trim().trim_start_matches("- "), &exercises, locale);
            match page.blocks.last_mut() {
                _ if line.starts_with("```") => {
                    is_fenced = !is_fenced;
                    page.blocks
                        .extend(is_fenced.then(|| Block::Verbatim(Vec::new())));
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
                Some(Block::Paragraph(text) | Block::Item(text)) if is_open => {
                    *text += &format!(" {}", filled())
                }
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
            text.replace(
                &format!("{{{}}}", question.id),
                &locale.say_unbroken(&question.answer()),
            )
        };
        exercises
            .iter()
            .filter(|_| prose.contains('{'))
            .fold(locale.glyphs(prose), fill)
    };
    let part = |(index, part): (usize, &str)| match index % 2 {
        0 => with_answers(part),
        _ => members(part).map_or(format!("${part}$"), |members| {
            locale.say_unbroken(&Text::of(&Math::joined(
                members.iter().map(Statement::math),
                Symbol::Equals,
            )))
        }),
    };
    line.split('$').enumerate().map(part).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::Poly;
    use crate::pack::Pack;
    use crate::problem::Kind;

    /// Every lesson in every language that it has a text in, with a name for failures.
    fn texts() -> impl Iterator<Item = (String, Lesson, Language, &'static str)> {
        Lesson::all().into_iter().flat_map(|lesson| {
            Language::all().filter_map(move |language| {
                Some((
                    format!("{}/{}", language.code(), lesson.id),
                    lesson,
                    language,
                    lesson.source(language)?,
                ))
            })
        })
    }

    fn outside_fences(source: &str) -> impl Iterator<Item = &str> {
        source.split("```").step_by(2).flat_map(str::lines)
    }

    fn chains(source: &str) -> impl Iterator<Item = &str> {
        outside_fences(source).flat_map(|line| line.split('$').skip(1).step_by(2))
    }

    /// The ids after `@play` and in braces. The order of the latter is up to a language's grammar.
    fn references(page: &str) -> (Vec<&str>, Vec<&str>) {
        let played = outside_fences(page)
            .filter_map(|line| line.strip_prefix("@play "))
            .map(str::trim)
            .collect();
        let after_braces = outside_fences(page).flat_map(|line| line.split('{').skip(1));
        let mut answered: Vec<_> = after_braces
            .filter_map(|rest| Some(rest.split_once('}')?.0))
            .collect();
        answered.sort_unstable();
        (played, answered)
    }

    fn poly(text: &str) -> Poly {
        members(text).unwrap().remove(0).poly
    }

    #[test]
    fn the_course_is_in_order() {
        let ids: Vec<_> = Lesson::all().iter().map(|lesson| lesson.id).collect();
        assert_eq!(
            ids.join(" "),
            "polynomials nesting table division bases rational-roots factoring inequalities derivatives \
             repeated-roots bounds sturm newton interpolation"
        );
    }

    #[test]
    fn every_kind_has_its_lesson() {
        for kind in Kind::ALL {
            assert!(Lesson::find(kind.lesson()).is_some(), "{kind:?}");
        }
    }

    #[test]
    fn every_lesson_has_a_sound_pack_a_live_example_and_problems() {
        for lesson in Lesson::all() {
            let loaded = Loaded::from_bytes(lesson.pack.contents(), lesson.id).verified();
            assert!(
                loaded.faults.is_empty(),
                "{}: {:?}",
                lesson.id,
                loaded.faults
            );
            let pages = lesson.pages(Locale::new(Language::ENGLISH));
            assert!(
                pages.iter().any(|page| page.example.is_some()),
                "{}",
                lesson.id
            );
            assert!(lesson.problems().len() >= 2, "{}", lesson.id);
        }
    }

    #[test]
    fn every_lesson_is_in_every_language() {
        for lesson in Lesson::all() {
            for language in Language::all() {
                assert!(
                    lesson.source(language).is_some(),
                    "{}/{}",
                    language.code(),
                    lesson.id
                );
            }
        }
    }

    #[test]
    fn translations_have_the_same_pages_examples_and_answers() {
        let outline =
            |source: &'static str| source.split("\n## ").map(references).collect::<Vec<_>>();
        for (name, lesson, _, source) in texts() {
            assert_eq!(
                outline(source),
                outline(lesson.text(Language::ENGLISH)),
                "{name}"
            );
        }
    }

    #[test]
    fn nothing_is_left_unfilled() {
        for (name, lesson, language, source) in texts() {
            let (exercises, (played, answered)) = (lesson.exercises(), references(source));
            for id in played.iter().chain(&answered) {
                assert!(
                    exercises.iter().any(|question| question.id == *id),
                    "{name}: {id}"
                );
            }
            for line in outside_fences(source) {
                assert!(line.matches('$').count() % 2 == 0, "{name}: {line}");
            }
            for block in lesson
                .pages(Locale::new(language))
                .iter()
                .flat_map(|page| &page.blocks)
            {
                if let Block::Paragraph(text) | Block::Item(text) = block {
                    let has_id = answered
                        .iter()
                        .any(|id| text.contains(&format!("{{{id}}}")));
                    assert!(!has_id && !text.contains('$'), "{name}: {text}");
                }
            }
        }
    }

    #[test]
    fn every_equation_holds() {
        for (name, _, _, source) in texts() {
            for chain in chains(source) {
                let members =
                    members(chain).unwrap_or_else(|| panic!("{name}: cannot read {chain}"));
                assert!(
                    members.iter().all(|member| member.poly == members[0].poly),
                    "{name}: {chain}"
                );
            }
        }
    }

    #[test]
    fn ascii_mode_leaves_only_ascii_and_accented_letters() {
        let is_plain = |character: char| {
            character.is_ascii()
                || character == crate::locale::NO_BREAK
                || ('À'..='ž').contains(&character) && character.is_alphabetic()
        };
        for (name, lesson, language, _) in texts() {
            let locale = Locale {
                ascii: true,
                ..Locale::new(language)
            };
            let mut lines = vec![locale.say(&lesson.title(language))];
            for page in lesson.pages(locale) {
                lines.push(page.heading);
                lines.extend(page.blocks.into_iter().flat_map(|block| match block {
                    Block::Paragraph(text) | Block::Item(text) => vec![text],
                    Block::Verbatim(lines) => lines,
                }));
            }
            for line in lines {
                assert!(line.chars().all(is_plain), "{name}: {line}");
            }
        }
    }

    #[test]
    fn fenced_lines_fit_a_narrow_screen() {
        for (name, _, _, source) in texts() {
            for line in source.split("```").skip(1).step_by(2).flat_map(str::lines) {
                assert!(line.chars().count() <= 72, "{name}: {line}");
            }
        }
    }

    /// As the lesson on repeated roots says.
    #[test]
    fn floating_point_splits_repeated_roots() {
        let stored = |(power, coefficient): (usize, &str)| {
            // A double of this size has fewer than 60 decimal places, so it is printed exactly.
            format!("({:.60})x^{power}", coefficient.parse::<f64>().unwrap())
        };
        let coefficients = ["-1.07811", "5.3361", "-10.538", "10.38", "-5.1", "1"];
        let exact = poly(
            &coefficients
                .iter()
                .rev()
                .copied()
                .collect::<Vec<_>>()
                .join("; "),
        );
        assert_eq!(exact, poly("(x - 0.9)^2(x - 1.1)^3"));
        let rounded = poly(
            &coefficients
                .into_iter()
                .enumerate()
                .map(stored)
                .collect::<Vec<_>>()
                .join(" + "),
        );
        let different_roots =
            |poly: &Poly| budget::metered(|| poly.square_free().degree()).unwrap();
        assert_eq!((different_roots(&exact), different_roots(&rounded)), (2, 5));
    }

    #[test]
    fn the_built_in_packs_are_sound_and_cover_the_course() {
        use Kind::*;
        let (mut practised, mut tested) = (Vec::new(), Vec::new());
        for id in Pack::built_in_ids() {
            let loaded = Pack::built_in(id).unwrap().verified();
            assert!(loaded.faults.is_empty(), "{id}: {:?}", loaded.faults);
            let pack = loaded.pack.unwrap();
            let kinds = pack
                .questions(0)
                .into_iter()
                .map(|question| question.problem.kind());
            match id {
                "full-test" => tested.extend(kinds),
                _ if !pack.is_test => practised.extend(kinds),
                _ => {}
            }
        }
        assert_eq!(tested, Kind::skills().collect::<Vec<_>>());
        let core = [
            Evaluate, Divide, Candidates, TestRoots, Roots, Factor, Inequality, Expand,
        ];
        for kind in Kind::skills().filter(|kind| !core.contains(kind)) {
            assert!(
                practised.iter().filter(|&&other| other == kind).count() >= 10,
                "{kind:?}"
            );
        }
    }
}
