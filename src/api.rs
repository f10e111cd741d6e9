//! The library's face. Nothing here lets the work budget unwind into a caller.

use crate::algebra::{Limit, budget};
use crate::locale::{Language, Locale, Text};
use crate::marking::{Marking, Slip, Verdict};
use crate::notation::Math;
use crate::pack::{Loaded, PackFault};
use crate::problem::{self, Draft, Fault, InputName, Kind};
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
            | Self::Limit { message } => out.write_str(message),
        }
    }
}

impl std::error::Error for Error {}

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

    /// The answer in ASCII, unless no exact one can be written.
    #[must_use]
    pub fn answer(&self) -> Option<String> {
        self.solved.answer().ok().map(Math::bare)
    }

    /// Marks an answer as a student typed it. One that passes a limit is unreadable, and the message says why.
    #[must_use]
    pub fn mark(&self, typed: &str) -> Marked {
        let marking = budget::caught(|| self.solved.mark(typed, self.locale.language));
        let marking = marking.unwrap_or_else(Marking::past);

        Marked {
            verdict: marking.verdict,
            slip: marking.slip.map(Slip::name),
            message: self.locale.say(&marking.message),
        }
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
        let lines = budget::caught(|| plain::solution(&self.solved, self.locale));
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
    /// Reads a pack from the bytes of its file.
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
        let loaded = budget::caught(|| Loaded::from_bytes(bytes, "pack"));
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
        let questions = budget::caught(|| self.sound.questions(seed));
        let questions = questions.map_err(|limit| Error::past(limit, locale))?;

        let problems = questions.into_iter().map(|question| Problem {
            solved: question.problem,
            locale,
        });
        Ok(problems.collect())
    }
}
