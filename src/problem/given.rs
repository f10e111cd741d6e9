//! Reading a draft's inputs as maths, each by its declaration.

use super::input::POLY;
use super::routes::{ROUTE, Route};
use super::{Draft, Fault, Input, InputName, InputType, InputValue, Subject, suggest};
use crate::algebra::sturm::Place;
use crate::algebra::{Lettered, Limit, Number, Poly, budget};
use crate::locale::{Phrase, Text};
use crate::notation::{LetteredStatement, Misreading, ReadAs, ReadError, Reader, Statement};
use crate::text;
use std::cell::RefCell;
use std::collections::BTreeSet;
use std::ops::RangeInclusive;
use std::str::FromStr;

/// Of a longer word, a message quotes only the start.
const QUOTED: usize = 40;

/// What a kind builds its problem from.
pub(super) struct Given<'a> {
    draft: &'a Draft,
    pub variable: char,
    doubts: RefCell<Vec<Doubt>>,
}

/// An input that may not have been read as it was meant.
pub(crate) struct Doubt {
    pub input: InputName,
    pub misreading: Misreading,
    typed: String,
}

impl Doubt {
    pub(super) fn fault(&self) -> Fault {
        Fault {
            input: Some(self.input),
            span: Some(self.misreading.span.clone()),
            message: self.misreading.explain(&self.typed),
            limit: None,
        }
    }

    pub(crate) fn notice(&self) -> Text {
        self.misreading.notice(&self.typed)
    }
}

impl<'a> Given<'a> {
    /// Refuses a draft with an input that its kind does not take.
    pub(super) fn new(draft: &'a Draft) -> Result<Self, Fault> {
        let kind = draft.kind;
        let Some(&stray) = draft.values.keys().find(|&&name| !kind.takes(name)) else {
            return Ok(Self {
                draft,
                variable: 'x',
                doubts: RefCell::default(),
            });
        };

        let not_taken = text!(
            "input-not-taken",
            kind = kind.name(),
            input = stray.as_str()
        );
        let taken = kind.inputs().iter().map(|input| input.name.as_str());
        let message = not_taken.and(&suggest(stray.as_str(), taken));
        Err(Fault {
            input: Some(stray),
            span: None,
            message,
            limit: None,
        })
    }

    pub(super) fn has(&self, input: Input) -> bool {
        self.draft.values.contains_key(&input.name)
    }

    pub(super) fn missing(&self, input: Input) -> Fault {
        let kind = self.draft.kind.name();
        input.fault(text!(
            "input-missing",
            kind,
            input = input.name.as_str(),
            help = input.help()
        ))
    }

    pub(super) fn typed(&self, input: Input) -> Result<&'a str, Fault> {
        let typed = self.draft.typed(input.name).or(input.default);
        typed.ok_or_else(|| self.missing(input))
    }

    pub(super) fn read<T>(
        &self,
        input: Input,
        read: impl FnOnce(Reader, &str) -> Result<T, ReadError>,
    ) -> Result<T, Fault> {
        let typed = self.typed(input)?;
        let reader = self.draft.language.reader();

        // Caught here, so that the fault names the input.
        match budget::caught(|| read(reader, typed)) {
            Ok(Ok(value)) => Ok(value),
            Ok(Err(error)) => Err(Fault {
                span: Some(error.span.clone()),
                ..input.fault(error.explain(typed))
            }),
            Err(limit) => Err(Fault {
                input: Some(input.name),
                ..limit.into()
            }),
        }
    }

    pub(super) fn note_doubt(&self, input: Input, read_as: ReadAs) {
        if let Some(typed) = self.draft.typed(input.name)
            && let Some(misreading) = self.draft.language.reader().misreading(typed, read_as)
        {
            self.doubts.borrow_mut().push(Doubt {
                input: input.name,
                misreading,
                typed: typed.to_owned(),
            });
        }
    }

    pub(super) fn into_doubts(self) -> Vec<Doubt> {
        self.doubts.into_inner()
    }

    fn statement(&mut self, may_have_parameter: bool) -> Result<Subject, Fault> {
        let statement = self.read(POLY, |reader, text| {
            reader.statement(text, may_have_parameter)
        })?;
        self.note_doubt(POLY, ReadAs::Poly);
        if !statement.poly.is_rational() {
            return Err(POLY.fault(text!("poly-not-rational")));
        }

        self.variable = statement.variable;
        Ok(Subject {
            poly: statement.poly.clone(),
            variable: statement.variable,
            statement,
        })
    }

    pub(super) fn subject(&mut self) -> Result<Subject, Fault> {
        let subject = self.statement(false)?;
        refuse_inequality(POLY, &subject.statement)?;
        Ok(subject)
    }

    /// For the kinds that are about its roots.
    pub(super) fn nonzero_subject(&mut self) -> Result<Subject, Fault> {
        let subject = self.subject()?;
        if subject.poly.is_zero() {
            return Err(POLY.fault(text!("poly-is-zero")));
        }
        Ok(subject)
    }

    pub(super) fn subject_or_inequality(&mut self) -> Result<Subject, Fault> {
        self.statement(false)
    }

    /// A subject that may hold one more letter besides its variable.
    pub(super) fn subject_with_parameter(&mut self) -> Result<Subject, Fault> {
        let subject = self.statement(true)?;
        refuse_inequality(POLY, &subject.statement)?;
        Ok(subject)
    }

    /// A second polynomial, in the same letter.
    pub(super) fn poly(&self, input: Input) -> Result<Poly, Fault> {
        let statement = self.read(input, |reader, text| {
            reader.with_variable(self.variable).statement(text, false)
        })?;
        self.note_doubt(input, ReadAs::Poly);
        refuse_inequality(input, &statement)?;
        Ok(statement.poly)
    }

    pub(super) fn number(&self, input: Input) -> Result<Number, Fault> {
        let number = self.read(input, |reader, text| reader.number(text))?;
        self.note_doubt(input, ReadAs::Number);
        Ok(number)
    }

    pub(super) fn optional_number(&self, input: Input) -> Result<Option<Number>, Fault> {
        self.has(input).then(|| self.number(input)).transpose()
    }

    pub(super) fn numbers(&self, input: Input) -> Result<Vec<Number>, Fault> {
        let numbers = self.read(input, |reader, text| reader.numbers(text))?;
        self.note_doubt(input, ReadAs::Numbers);

        match numbers.len() {
            0 => Err(self.missing(input)),
            1..=budget::MAX_DEGREE => Ok(numbers),
            _ => Err(input.fault(Limit::Points.into())),
        }
    }

    /// Two ends, or the whole line if they are left out.
    pub(super) fn stretch(&self, input: Input) -> Result<[Place; 2], Fault> {
        if !self.has(input) {
            return Ok([Place::FarLeft, Place::FarRight]);
        }
        self.read(input, |reader, text| reader.stretch(text))
    }

    /// A whole number within the input's own bounds.
    pub(super) fn count(&self, input: Input) -> Result<usize, Fault> {
        let range = match input.takes {
            InputType::Count { least, most } => least..=most,
            _ => 0..=usize::MAX,
        };
        in_range(input, &self.number(input)?, range)
    }

    /// One of the input's words, in any case, as the type that it names.
    pub(super) fn word<T: FromStr>(&self, input: Input) -> Result<T, Fault> {
        let typed = self.typed(input)?.trim();
        let word = input
            .words()
            .iter()
            .find(|word| word.eq_ignore_ascii_case(typed));
        let meaning = word.and_then(|word| word.parse().ok());
        meaning.ok_or_else(|| input.fault(unknown_word(input, typed)))
    }

    /// One of the routes that the problem's kind allows.
    pub(super) fn route(&self) -> Result<Route, Fault> {
        let own = self
            .draft
            .kind
            .inputs()
            .iter()
            .find(|input| input.is_route());
        let Some(&input) = own.filter(|&&input| self.has(input)) else {
            return Ok(Route::Usual);
        };

        if let Ok(route) = self.word::<Route>(ROUTE)
            && self.word::<Route>(input).is_err()
        {
            let unfit = text!(
                "route-unfit",
                route = <&str>::from(route),
                kind = self.draft.kind.name()
            );
            return Err(
                input.fault(unfit.and(&text!("choose-from", names = input.words().join(", "))))
            );
        }
        self.word(input)
    }

    /// The subject, with any letters in its coefficients.
    pub(super) fn lettered_subject(&mut self) -> Result<LetteredStatement, Fault> {
        let statement = self.read(POLY, |reader, text| reader.lettered(text))?;
        self.note_doubt(POLY, ReadAs::Poly);

        self.variable = statement.variable;
        Ok(statement)
    }

    /// A second polynomial in the same variable, with any letters in its coefficients.
    pub(super) fn lettered(&self, input: Input) -> Result<LetteredStatement, Fault> {
        self.read(input, |reader, text| {
            reader.with_variable(self.variable).lettered(text)
        })
    }

    /// Off if it is left out.
    pub(super) fn flag(&self, input: Input) -> Result<bool, Fault> {
        let word: String = self.word(input.by_default("false"))?;
        Ok(matches!(word.as_str(), "true" | "yes"))
    }

    /// An author's words. On the command line, several are split at semicolons.
    pub(super) fn phrases(&self, input: Input) -> Result<Vec<Phrase>, Fault> {
        match self.draft.values.get(&input.name) {
            None => Err(self.missing(input)),
            Some(InputValue::Words(phrases)) => Ok(phrases.clone()),
            Some(InputValue::Typed(text)) if input.takes == InputType::Phrases => {
                Ok(text.split(';').map(|part| part.trim().into()).collect())
            }
            Some(InputValue::Typed(text)) => Ok(vec![text.as_str().into()]),
        }
    }
}

fn refuse_inequality(input: Input, statement: &Statement) -> Result<(), Fault> {
    if statement.inequality.is_some() {
        return Err(input.fault(text!("poly-is-inequality")));
    }
    Ok(())
}

fn unknown_word(input: Input, typed: &str) -> Text {
    let quoted: String = typed.chars().take(QUOTED).collect();
    let unknown = text!("value-unknown", typed = quoted, input = input.name.as_str());
    unknown.and(&suggest(typed, input.words().iter().copied()))
}

pub(super) fn in_range(
    input: Input,
    number: &Number,
    range: RangeInclusive<usize>,
) -> Result<usize, Fault> {
    match number.as_count() {
        Some(count) if range.contains(&count) => Ok(count),
        _ => Err(input.fault(text!(
            "count-out-of-range",
            input = input.name.as_str(),
            least = *range.start(),
            most = *range.end()
        ))),
    }
}

/// The letters of `parts` besides the variable, in alphabetical order. A fault is put down to `input`.
pub(super) fn letters_in<'a>(
    input: Input,
    parts: impl IntoIterator<Item = &'a Lettered>,
    variable: char,
) -> Result<Vec<char>, Fault> {
    let mut letters = BTreeSet::new();
    for part in parts {
        for letter in part
            .letters()
            .into_iter()
            .filter(|&letter| letter != variable)
        {
            if part.degree_in(letter) > budget::MAX_DEGREE {
                return Err(input.fault(Limit::Degree.into()));
            }
            letters.insert(letter);
        }
    }

    if letters.len() > budget::MAX_LETTERS {
        return Err(input.fault(Limit::Letters.into()));
    }
    Ok(letters.into_iter().collect())
}
