//! The library's face. Nothing here lets the work budget unwind into a caller.

use crate::algebra::{Limit, budget};
use crate::export::{StudentPages, class_page, grade_tables, grades_csv, page_names};
use crate::locale::{Language, Locale, Text};
use crate::marking::{Marking, Slip, Verdict};
use crate::notation::Math;
use crate::pack::{Loaded, PackFault};
use crate::problem::{self, Checker, Draft, Fault, Homework, InputName, Kind};
use crate::tutor::{Grading, HandIn, Keep, Terms, points};
use crate::{plain, text};
use std::fmt;

/// Why something could not be done. Each `message` is in the language that was asked for.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// No language, kind or input has that name.
    UnknownName { message: String },
    /// The problem cannot be set. The column is counted from 1 in the input's text.
    Problem {
        input: Option<&'static str>,
        column: Option<usize>,
        message: String,
    },
    /// A fault in a pack, at a line and a column counted from 1.
    Pack {
        line: usize,
        column: usize,
        message: String,
    },
    /// A hand-in is damaged, or belongs to another pack.
    HandIn { message: String },
    /// It would take more work, or more room, than the tutor allows.
    Limit { message: String },
}

impl Error {
    fn unknown_name(message: &Text, locale: Locale) -> Self {
        Self::UnknownName {
            message: locale.say(message),
        }
    }

    fn in_problem(fault: &Fault, locale: Locale) -> Self {
        Self::Problem {
            input: fault.input.map(InputName::as_str),
            column: fault.span.as_ref().map(|span| span.start + 1),
            message: locale.say(&fault.message),
        }
    }

    fn refusal(message: &Text, locale: Locale) -> Self {
        Self::Problem {
            input: None,
            column: None,
            message: locale.say(message),
        }
    }

    fn in_pack(fault: &PackFault, locale: Locale) -> Self {
        Self::Pack {
            line: fault.line,
            column: fault.column,
            message: locale.say(&fault.message),
        }
    }

    fn past(limit: Limit, locale: Locale) -> Self {
        Self::Limit {
            message: locale.say(&limit.into()),
        }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::UnknownName { message }
            | Self::Problem { message, .. }
            | Self::Pack { message, .. }
            | Self::HandIn { message }
            | Self::Limit { message } => out.write_str(message),
        }
    }
}

impl std::error::Error for Error {}

/// The engine catches its own limits, since the screens call it directly. This is a second fence,
/// and the fuzz targets hear of whatever reaches it.
fn fenced<T>(work: impl FnOnce() -> T) -> Result<T, Limit> {
    let outcome = budget::caught(work);

    if let Err(limit) = &outcome
        && cfg!(fuzzing)
    {
        panic!("a limit escaped: {limit:?}");
    }
    outcome
}

fn locale_of(code: &str) -> Result<Locale, Error> {
    let Some(language) = Language::from_code(code) else {
        let unknown = text!("unknown-language", code);
        return Err(Error::unknown_name(
            &unknown,
            Locale::new(Language::ENGLISH),
        ));
    };
    Ok(Locale::new(language))
}

/// A problem that has been read and solved.
#[derive(Clone, Debug)]
pub struct Problem {
    solved: problem::Problem,
    locale: Locale,
}

/// What the tutor makes of an answer.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Marked {
    pub verdict: Verdict,
    /// The name of the mistake that would give this answer.
    pub slip: Option<&'static str>,
    /// What the student is told.
    pub message: String,
}

/// What the tutor makes of a written working.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Checked {
    pub verdict: Verdict,
    /// Counted from 1.
    pub first_wrong: Option<usize>,
    /// What the student is told of each line.
    pub messages: Vec<String>,
    /// How to go on from the last line.
    pub hint: String,
}

/// One hand-in, graded, in each form that a teacher can ask for.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Graded {
    pub score: String,
    pub table: String,
    pub csv: Vec<u8>,
    /// The teacher's page and the student's, in HTML.
    pub pages: [String; 2],
}

impl Problem {
    /// Reads a problem from its kind and its inputs, named as on the command line.
    ///
    /// # Errors
    ///
    /// When a name is unknown, an input cannot be read, or solving would pass a limit.
    pub fn read(kind: &str, inputs: &[(&str, &str)], language: &str) -> Result<Self, Error> {
        let locale = locale_of(language)?;
        let unknown = |message: Text| Error::unknown_name(&message, locale);
        let kind = Kind::from_name(kind).map_err(unknown)?;

        let draft = Draft::from_names(kind, locale.language, inputs).map_err(unknown)?;
        let solved =
            problem::Problem::typed(draft).map_err(|fault| Error::in_problem(&fault, locale))?;
        Ok(Self { solved, locale })
    }

    /// Reads a problem as a textbook words it. One that goes on with "hence" is several.
    ///
    /// ```
    /// let problems = horner::Problem::from_sentence("Divide x^2 - 1 by x + 1", "en")?;
    /// assert_eq!(problems[0].answer().unwrap(), "x - 1; 0");
    /// # Ok::<(), horner::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// When a part of it is not understood, or the problem cannot be set.
    pub fn from_sentence(sentence: &str, language: &str) -> Result<Vec<Self>, Error> {
        let locale = locale_of(language)?;
        let homework = fenced(|| Homework::read(sentence, locale.language))
            .map_err(|limit| Error::past(limit, locale))?
            .map_err(|unclear| Error::refusal(&unclear.in_full(), locale))?;

        let problems = homework.problems.into_iter();
        Ok(problems.map(|solved| Self { solved, locale }).collect())
    }

    /// The answer in ASCII, unless no exact one can be written.
    #[must_use]
    pub fn answer(&self) -> Option<String> {
        self.solved.answer().ok().map(Math::bare)
    }

    /// Marks an answer as a student typed it. One that passes a limit is unreadable, and the message says why.
    #[must_use]
    pub fn mark(&self, typed: &str) -> Marked {
        let marking = fenced(|| self.solved.mark(typed, self.locale.language));
        let marking = marking.unwrap_or_else(Marking::past);

        Marked {
            verdict: marking.verdict,
            slip: marking.slip.map(Slip::name),
            message: self.locale.say(&marking.message),
        }
    }

    /// Marks a student's own working, line by line.
    ///
    /// ```
    /// let problem = horner::Problem::read("roots", &[("poly", "x^2 - x - 6")], "en")?;
    /// let checked = problem.check_working("x^2 - x - 6 = 0\n(x + 3)(x - 2) = 0")?;
    /// assert_eq!(checked.first_wrong, Some(2));
    /// # Ok::<(), horner::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// When it has too many lines, or no working of this kind can be checked.
    pub fn check_working(&self, page: &str) -> Result<Checked, Error> {
        let locale = self.locale;
        let check = || {
            let checker = Checker::of_lines(self.solved.clone(), page.lines(), locale.language)?;
            let lines = checker.lines.iter();

            Ok(Checked {
                verdict: checker.verdict(),
                first_wrong: checker.first_wrong(),
                messages: lines.map(|line| locale.say(&line.message)).collect(),
                hint: locale.say(&checker.hint()),
            })
        };

        fenced(check)
            .map_err(|limit| Error::past(limit, locale))?
            .map_err(|reason| Error::refusal(&reason, locale))
    }

    /// The worked solution, line by line, as `horner solve` prints it.
    ///
    /// ```
    /// let problem = horner::Problem::read("factor", &[("poly", "x^2 - 1")], "en")?;
    /// assert_eq!(problem.working()?.last().unwrap(), "Answer: (x − 1)(x + 1)");
    /// # Ok::<(), horner::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// When writing it out would pass a limit.
    pub fn working(&self) -> Result<Vec<String>, Error> {
        let lines = fenced(|| plain::solution(&self.solved, self.locale));
        lines.map_err(|limit| Error::past(limit, self.locale))
    }
}

/// An exercise pack with no faults.
#[derive(Clone, Debug)]
pub struct Pack {
    sound: crate::pack::Pack,
    locale: Locale,
}

impl Pack {
    /// Reads a pack from the bytes of its file, and tries its variants as `pack check` does.
    ///
    /// ```
    /// let file = b"[[exercise]]\nkind = 'roots'\npoly = 'x^2 - 4'";
    /// let problems = horner::Pack::load(file, "en").unwrap().problems(0)?;
    /// assert_eq!(problems[0].answer().unwrap(), "-2; 2");
    ///
    /// let faults = horner::Pack::load(b"[[exercise]]\nkind = 'rots'", "en").unwrap_err();
    /// assert!(matches!(faults[..], [horner::Error::Pack { line: 2, .. }]));
    /// # Ok::<(), horner::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// All of the pack's faults, in the order of their lines.
    pub fn load(bytes: &[u8], language: &str) -> Result<Self, Vec<Error>> {
        let locale = locale_of(language).map_err(|unknown| vec![unknown])?;
        let loaded = fenced(|| Loaded::from_bytes(bytes, "pack").verified());
        let loaded = loaded.map_err(|limit| vec![Error::past(limit, locale)])?;

        let Some(sound) = loaded.pack else {
            let faults = loaded.faults.iter();
            return Err(faults.map(|fault| Error::in_pack(fault, locale)).collect());
        };
        Ok(Self { sound, locale })
    }

    /// The problems that `seed` gives, in the file's order.
    ///
    /// # Errors
    ///
    /// When generating them would pass a limit.
    pub fn problems(&self, seed: u64) -> Result<Vec<Problem>, Error> {
        let locale = self.locale;
        let questions = fenced(|| self.sound.questions(seed));
        let questions = questions.map_err(|limit| Error::past(limit, locale))?;

        let problems = questions.into_iter().map(|question| Problem {
            solved: question.problem,
            locale,
        });
        Ok(problems.collect())
    }

    /// Grades the best sitting in a hand-in, from the bytes of its file.
    ///
    /// ```
    /// let pack = include_bytes!("../tests/samples/format-2/week-4.toml");
    /// let pack = horner::Pack::load(pack, "en").unwrap();
    ///
    /// let graded = pack.grade(include_bytes!("../tests/samples/format-2/hand-in.json"))?;
    /// assert_eq!(graded.score, "11");
    /// assert!(pack.grade(b"{}").is_err());
    /// # Ok::<(), horner::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// When it is damaged, or was not written for this pack.
    pub fn grade(&self, hand_in: &[u8]) -> Result<Graded, Error> {
        let locale = self.locale;

        fenced(|| self.graded(hand_in))
            .map_err(|limit| Error::past(limit, locale))?
            .map_err(|reason| Error::HandIn {
                message: locale.say(&reason),
            })
    }

    fn graded(&self, hand_in: &[u8]) -> Result<Graded, Text> {
        let locale = self.locale;
        let terms = Terms {
            keep: Some(Keep::Best),
            language: locale.language,
            is_for_report: true,
            ..Terms::default()
        };

        let mut grading = Grading::new(&self.sound, terms);
        let notices = Vec::from_iter(grading.add("hand-in", &HandIn::from_bytes(hand_in)?)?);
        let student = grading.students()[0];

        Ok(Graded {
            score: points(&student.score()).bare(),
            table: grade_tables(&grading, locale),
            csv: grades_csv(&grading, locale)?,
            pages: [
                class_page(&grading, &page_names(&grading), &notices, locale)?,
                StudentPages::new(&grading, locale)?.page(student)?,
            ],
        })
    }
}
