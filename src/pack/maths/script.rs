//! A format 2 exercise that is written out: its letters, its parts and its words.
//!
//! Each draw of the letters is put into the parts, which are then built like any fixed problem. A
//! draw that gives a fault there is spoilt, and another is made.

use super::PackBuilder;
use super::letters::{self, Letters};
use super::problem::{Inputs, Surroundings};
use super::words::{self, Worded, Words};
use crate::algebra::Rational;
use crate::locale::{Language, Phrase, Text};
use crate::notation::{Math, Values, value_at};
use crate::pack::markup::Markup;
use crate::pack::remarks::{ByteRange, Remark, Remarks};
use crate::pack::shape::exercise::{StatedInput, StatedProblem};
use crate::pack::shape::{TypedMaths, WithPlace};
use crate::pack::{Format, Offer};
use crate::problem::input::POLY;
use crate::problem::{Dice, InputName, Kind, Problem, Telling};
use crate::text;
use std::collections::BTreeMap;
use std::rc::Rc;

/// So many draws may spoil the problem before the fault is put down to the exercise.
const MOST_SPOILT: usize = 300;

/// The letters that are taken for the variable, the likeliest first.
const VARIABLES: &str = "xtzyus";

/// The draws in which an `expect` is held against the answer.
const DRAWS_FOR_EXPECT: usize = 30;

#[derive(Clone)]
pub(in crate::pack) struct Script {
    pub letters: Letters,
    pub count: usize,
    pub stem: Option<Stem>,
    pub parts: Vec<Part>,
    pub language: Language,
}

/// What stands above the parts.
#[derive(Clone)]
pub(in crate::pack) struct Stem {
    pub prompt: Option<WithPlace<Phrase>>,
    pub inputs: Inputs,
}

#[derive(Clone)]
pub(in crate::pack) struct Part {
    pub kind: Kind,
    pub place: ByteRange,
    pub has_misnamed_entry: bool,
    pub has_own_poly: bool,
    pub problem: StatedProblem,
    pub words: Words,
    pub marks: Rational,
}

/// What one draw gives.
#[derive(Clone)]
pub(in crate::pack) struct Draw {
    pub values: Values,
    pub stem: Option<Text>,
    pub parts: Vec<Drawn>,
}

#[derive(Clone)]
pub(in crate::pack) struct Drawn {
    pub problem: Problem,
    pub offer: Offer,
    /// The author's own options as they were typed.
    pub listed: Vec<String>,
    pub worded: Worded,
}

impl std::fmt::Debug for Script {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        out.debug_list()
            .entries(self.parts.iter().map(|part| part.kind))
            .finish()
    }
}

impl std::fmt::Debug for Draw {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        self.values.fmt(out)
    }
}

fn typed_inputs(inputs: &Inputs) -> BTreeMap<InputName, String> {
    let typed = |(&name, input): (&InputName, &StatedInput)| match input {
        StatedInput::Typed(typed) => Some((name, typed.text.clone())),
        StatedInput::Words(_) => None,
    };
    inputs.iter().filter_map(typed).collect()
}

impl Draw {
    /// The same for two draws that a student could not tell apart.
    pub(in crate::pack) fn looks(&self) -> String {
        let parts: Vec<_> = self
            .parts
            .iter()
            .map(|part| (part.problem.draft(), &part.worded.prompt))
            .collect();
        format!("{:?}{parts:?}", self.stem)
    }
}

impl Script {
    /// The parts with these values, and all that is wrong with them.
    fn set(&self, values: Values, file: &str) -> (Option<Draw>, Remarks) {
        let mut remarks = Remarks::default();
        let mut builder = PackBuilder {
            text: file,
            language: self.language,
            format: Format::Two,
            remarks: &mut remarks,
        };

        let draw = builder.draw(self, values);
        (draw.filter(|_| remarks.faults.is_empty()), remarks)
    }

    pub(in crate::pack) fn with_values(&self, values: Values) -> Option<Draw> {
        self.set(values, "").0
    }

    /// A sound draw that `accept` takes, if one comes up.
    pub(in crate::pack) fn draw(
        &self,
        dice: &mut Dice,
        mut accept: impl FnMut(&Draw) -> bool,
    ) -> Option<Draw> {
        for _ in 0..MOST_SPOILT {
            let values = self.letters.draw(dice).ok()?;
            if let Some(draw) = self.with_values(values)
                && accept(&draw)
            {
                return Some(draw);
            }
        }
        None
    }
}

impl PackBuilder<'_> {
    /// A first sound draw. If there is none, the faults of the best one are noted.
    pub(super) fn sample(&mut self, script: &Script) -> Option<Rc<Draw>> {
        self.check_letters(script)?;
        self.check_expectations(script)?;

        let mut dice = Dice::new(0, "sample");
        let mut best: Option<(Remarks, Values)> = None;
        let tries = if script.letters.is_empty() {
            1
        } else {
            MOST_SPOILT
        };

        for _ in 0..tries {
            let Ok(values) = script.letters.draw(&mut dice) else {
                break;
            };
            let (draw, remarks) = script.set(values.clone(), self.text);

            if let Some(draw) = draw {
                self.remarks.notices.extend(remarks.notices);
                return Some(Rc::new(draw));
            }
            if best
                .as_ref()
                .is_none_or(|(best, _)| remarks.faults.len() < best.faults.len())
            {
                best = Some((remarks, values));
            }
        }

        let Some((remarks, values)) = best else {
            return self
                .remarks
                .refuse(script.parts[0].place.clone(), text!("require-seldom-met"));
        };
        for Remark { place, mut message } in remarks.faults {
            if !values.is_empty() {
                message = message.and(&text!("let-every-draw", values = letters::listed(&values)));
            }
            self.remarks.fault(place, message);
        }
        None
    }

    /// An `expect` that holds for some draws alone is wrong, and must not just pick those draws.
    fn check_expectations(&mut self, script: &Script) -> Option<()> {
        let expected = script
            .parts
            .iter()
            .filter_map(|part| part.problem.expect.as_ref()?.as_ref().ok());
        let places: Vec<_> = expected.map(|expected| expected.place.clone()).collect();
        if places.is_empty() || script.letters.is_empty() {
            return Some(());
        }

        let mut dice = Dice::new(0, "expect");
        for values in (0..DRAWS_FOR_EXPECT).map_while(|_| script.letters.draw(&mut dice).ok()) {
            let (_, remarks) = script.set(values.clone(), self.text);

            if let [Remark { place, message }, ..] = &remarks.faults[..]
                && remarks
                    .faults
                    .iter()
                    .all(|fault| places.contains(&fault.place))
            {
                let draw = text!("let-this-draw", values = letters::listed(&values));
                return self.remarks.refuse(place.clone(), message.and(&draw));
            }
        }
        Some(())
    }

    /// No letter may be the variable, or the polynomial's name.
    fn check_letters(&mut self, script: &Script) -> Option<()> {
        let is_named = |letter: char| script.letters.names().find(|name| name.value == letter);

        for part in &script.parts {
            let poly = typed_inputs(&part.problem.inputs)
                .remove(&POLY.name)
                .filter(|poly| !poly.starts_with('['));
            let used = self
                .language
                .reader()
                .letters_in(&poly.unwrap_or_default(), &Values::new());

            let variable = VARIABLES.chars().find(|letter| used.contains(letter));
            let has_free_letter = used.iter().any(|&letter| is_named(letter).is_none());
            if let Some(name) = variable.and_then(is_named)
                && (name.value == 'x' || !has_free_letter)
            {
                return self.remarks.refuse(
                    name.place.clone(),
                    text!("let-is-variable", letter = name.value),
                );
            }

            if let Some(name) = &part.words.name
                && (is_named(name.value).is_some() || used.contains(&name.value))
            {
                return self
                    .remarks
                    .refuse(name.place.clone(), text!("name-taken", letter = name.value));
            }
        }
        Some(())
    }

    fn draw(&mut self, script: &Script, values: Values) -> Option<Draw> {
        let shared = match &script.stem {
            Some(stem) => typed_inputs(&self.filled_inputs(&stem.inputs, &values, None)?),
            None => BTreeMap::new(),
        };
        let (stem, before) = match &script.stem {
            Some(stem) => self.stem(stem, script, &values, &shared),
            None => (None, None),
        };

        let mut parts: Vec<Option<Drawn>> = Vec::new();
        for part in &script.parts {
            let is_inheriting = script.stem.is_some() && !part.has_own_poly;

            // A part that goes on from one with a fault would only seem to have its own.
            let is_blocked = is_inheriting
                && script
                    .parts
                    .iter()
                    .zip(&parts)
                    .any(|(earlier, drawn)| drawn.is_none() && earlier.kind.finds_letters());
            let inherited = script
                .parts
                .iter()
                .zip(&parts)
                .filter(|(earlier, _)| is_inheriting && !earlier.has_own_poly);
            let earlier: Vec<_> = inherited
                .filter_map(|(_, drawn)| Some(drawn.as_ref()?.problem.clone()))
                .collect();

            let before = before.filter(|_| is_inheriting);
            parts.push(if is_blocked {
                None
            } else {
                self.part(part, &values, &shared, before, &earlier)
            });
        }
        Some(Draw {
            values,
            stem,
            parts: parts.into_iter().collect::<Option<_>>()?,
        })
    }

    /// The words above the parts, and how they leave the polynomial if they show it.
    fn stem(
        &mut self,
        stem: &Stem,
        script: &Script,
        values: &Values,
        inputs: &BTreeMap<InputName, String>,
    ) -> (Option<Text>, Option<Telling>) {
        let markup = Markup {
            language: self.language,
            values,
            inputs,
        };
        let prompt = words::filled(stem.prompt.as_ref(), &markup, &mut self.remarks.faults);

        if let Some(prompt) = &prompt
            && markup.shows(prompt, POLY)
        {
            let telling = if words::gives_name(prompt) {
                Telling::Before
            } else {
                Telling::InQuestion
            };
            return (Some(Text::of(prompt)), Some(telling));
        }
        let prompt = prompt.as_ref().map(Text::of);

        // An author who asks in their own words may mean to keep it back.
        let has_ask = script
            .parts
            .iter()
            .any(|part| part.words.ask.is_some() && part.kind.takes(POLY.name));
        let poly = inputs
            .get(&POLY.name)
            .filter(|poly| !has_ask && !poly.contains('='));
        let Some(poly) = poly.and_then(|poly| self.language.reader().lettered(poly).ok()) else {
            return (prompt, None);
        };

        let name = script
            .parts
            .iter()
            .find_map(|part| part.words.name.as_ref());
        let call = name.map_or_else(
            || value_at(&poly.variable),
            |name| Math::call(&name.value, &poly.variable),
        );
        let told = text!("question-unknowns-poly", poly = call.equals(&poly.shown));
        (
            Some(prompt.map_or(told.clone(), |prompt| prompt.and(&told))),
            Some(Telling::Before),
        )
    }

    /// `shared` are the exercise's inputs, which its words may show even if its kind takes none.
    /// `earlier` are the parts before it that are about the same polynomial.
    fn part(
        &mut self,
        part: &Part,
        values: &Values,
        shared: &BTreeMap<InputName, String>,
        before: Option<Telling>,
        earlier: &[Problem],
    ) -> Option<Drawn> {
        let name = part.words.name.as_ref().map(|name| name.value);
        let mut inputs = self.filled_inputs(&part.problem.inputs, values, name)?;

        let typed = typed_inputs(&inputs);
        let mut showable = shared.clone();
        showable.extend(typed.clone());
        let markup = Markup {
            language: self.language,
            values,
            inputs: &showable,
        };
        let mut worded = part.words.filled(&markup, before, &mut self.remarks.faults);
        self.fill_phrases(&mut inputs, &markup);

        let found = earlier.iter().rev().find_map(Problem::found_poly);
        let goes_on = part.kind.takes(POLY.name) && !part.kind.finds_letters();
        let is_unsettled =
            found.is_none() && earlier.iter().any(|part| part.kind().finds_letters());

        if let Some(text) = found.filter(|_| goes_on) {
            inputs.insert(
                POLY.name,
                StatedInput::Typed(TypedMaths {
                    text,
                    place: part.place.clone(),
                    is_string: false,
                }),
            );
            worded.staging.telling = Telling::Found;
        } else if !typed.contains_key(&POLY.name) {
            worded.staging.telling = Telling::InQuestion;
        }
        if part.kind.is_hunt() {
            worded.staging.found_factor = Problem::widest_shown_factor(earlier);
        }

        if part.kind == Kind::Custom && part.words.ask.is_none() && !part.has_misnamed_entry {
            self.remarks
                .fault(part.place.clone(), text!("custom-needs-ask"));
        }

        let surroundings = Surroundings {
            place: &part.place,
            has_misnamed_entry: part.has_misnamed_entry,
        };
        let Some(problem) = self.problem(part.kind, &inputs, &surroundings) else {
            if goes_on && is_unsettled {
                self.remarks
                    .fault(part.place.clone(), text!("part-letters-unsettled"));
            }
            return None;
        };

        let problem = problem.staged(worded.staging.clone()).ok()?;
        if let Some(unit) = problem.unit_in_answer() {
            self.remarks
                .fault(part.place.clone(), text!("unit-is-in-answer", unit));
        }

        let stated = self.filled_answers(&part.problem, values)?;
        let (offer, listed) = self.offer(&problem, stated)?;

        Some(Drawn {
            problem,
            offer,
            listed,
            worded,
        })
    }
}
