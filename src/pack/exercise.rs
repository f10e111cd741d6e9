//! One `[[exercise]]`, read and held against the engine.

use super::question::{Offered, Options};
use super::source::{Entries, Item, Source};
use super::{Exercise, MAX_EXERCISES, Offer, Setting, digest};
use crate::algebra::Rational;
use crate::locale::{Language, Text};
use crate::marking::{AnswerKey, Verdict};
use crate::notation::Math;
use crate::problem::input::{OVER, POLY};
use crate::problem::{Draft, Input, InputName, InputType, InputValue, Kind, Level, Problem};
use crate::text;
use toml::de::DeValue;

/// The keys of an exercise besides those of its problem.
pub(super) const OWN_KEYS: [&str; 9] = [
    "id", "kind", "title", "marks", "prompt", "hint", "expect", "options", "random",
];
pub(super) const RANDOM_KEYS: [&str; 2] = ["level", "count"];
const MOST_MARKS: usize = 1000;
const MOST_GENERATED_OPTIONS: usize = 8;

/// Whether the exercise itself has this entry, and not its problem.
fn is_own(name: &str, kind: Kind) -> bool {
    OWN_KEYS.contains(&name) && !kind.takes_named(name)
}

/// The entries that belong to the problem itself.
fn inputs<'a>(kind: Kind, entries: &Entries<'a>) -> Vec<(Input, Item<'a>)> {
    let of_problem = Input::all()
        .iter()
        .filter(|input| !is_own(input.name.as_str(), kind));
    of_problem
        .filter_map(|&input| Some((input, entries.get(input.name.as_str())?.1)))
        .collect()
}

impl<'a> Source<'a> {
    pub(super) fn exercise(&mut self, item: Item<'a>, number: usize) -> Option<Exercise> {
        let known: Vec<_> = OWN_KEYS
            .into_iter()
            .chain(
                Input::all()
                    .iter()
                    .map(|input| input.name.as_str())
                    .filter(|name| !OWN_KEYS.contains(name)),
            )
            .collect();
        let faults_before = self.faults.len();
        let entries = self.table(item, &known)?;
        let has_unknown_key = self.faults.len() > faults_before;
        let get = |key: &str| entries.get(key).map(|entry| entry.1);
        let id = get("id").and_then(|id| self.word(id));
        let marks =
            get("marks").map_or(Some(Rational::ONE), |marks| self.amount(marks, MOST_MARKS));
        let [title, hint] = ["title", "hint"].map(|key| self.phrase(get(key)?));
        let Some(kind) = get("kind") else {
            return if has_unknown_key {
                None
            } else {
                self.fault(item.span(), text!("pack-kind-missing"))
            };
        };
        let kind = Kind::from_name(&self.word(kind)?)
            .map_or_else(|unknown| self.fault(kind.span(), unknown), Some)?;
        let prompt = get("prompt")
            .filter(|_| is_own("prompt", kind))
            .and_then(|prompt| self.phrase(prompt));
        let setting = match get("random") {
            Some(random) => self.random(kind, random, &entries)?,
            None => Setting::Fixed(self.problem(kind, item, &entries, has_unknown_key)?),
        };
        let (offer, listed) = match (get("options").filter(|_| is_own("options", kind)), &setting) {
            (None, _) => (Offer::Typed, String::new()),
            (Some(options), Setting::Fixed(problem)) if options.get_ref().is_array() => {
                self.listed_options(problem, options)?
            }
            (Some(options), _) => self
                .count(options, 2..=MOST_GENERATED_OPTIONS)
                .map(|count| (Offer::Generated(count), count.to_string()))?,
        };
        let content = match &setting {
            Setting::Fixed(problem) => content(problem),
            Setting::Random { level, count, .. } => format!("random {} {count}", level.number()),
        };
        let identity = digest(
            &format!(
                "{}\n{}\n{content}\n{listed}",
                id.as_deref().unwrap_or(""),
                kind.name()
            ),
            8,
        );
        Some(Exercise {
            is_named: id.is_some(),
            id: id.unwrap_or_else(|| number.to_string()),
            identity,
            span: get("id").unwrap_or(item).span(),
            setting,
            offer,
            marks: marks?,
            title,
            prompt,
            hint,
        })
    }

    fn random(&mut self, kind: Kind, item: Item<'a>, exercise: &Entries<'a>) -> Option<Setting> {
        if !kind.has_generator() {
            return self.fault(item.span(), text!("no-generator", kind = kind.name()));
        }
        for key in inputs(kind, exercise)
            .iter()
            .map(|(input, _)| input.name.as_str())
            .chain(["expect"])
        {
            let beside = text!("pack-beside-random", key);
            self.faults
                .extend(exercise.get(key).map(|entry| (entry.0.clone(), beside)));
        }
        let entries = self.table(item, &RANDOM_KEYS)?;
        let level = entries
            .get("level")
            .map_or(Some(1), |level| self.count(level.1, 1..=Level::ALL.len()));
        let count = entries
            .get("count")
            .map_or(Some(1), |count| self.count(count.1, 1..=MAX_EXERCISES));
        Some(Setting::Random {
            kind,
            level: Level::ALL[level? - 1],
            count: count?,
        })
    }

    fn value(&mut self, input: Input, item: Item<'a>) -> Option<InputValue> {
        Some(match (input.takes, item.get_ref()) {
            (InputType::Phrases, DeValue::Array(options)) => InputValue::Words(
                options
                    .iter()
                    .map(|option| self.phrase(option))
                    .collect::<Option<_>>()?,
            ),
            (InputType::Phrase, _) => InputValue::Words(vec![self.phrase(item)?]),
            _ => InputValue::Typed(self.stated(item)?.typed_for(input)),
        })
    }

    fn problem(
        &mut self,
        kind: Kind,
        item: Item<'a>,
        entries: &Entries<'a>,
        has_unknown_key: bool,
    ) -> Option<Problem> {
        let values: Vec<_> = inputs(kind, entries)
            .into_iter()
            .map(|(input, item)| Some((input.name, self.value(input, item)?)))
            .collect();
        let mut draft = Draft {
            kind,
            language: self.language,
            values: values.into_iter().collect::<Option<_>>()?,
        };
        let place = |input: InputName| entries.get(input.as_str()).map(|entry| entry.1);
        let mut is_sound = true;
        let problem = loop {
            let fault = match Problem::new(draft.clone()) {
                Ok(problem) => break Some(problem).filter(|_| is_sound)?,
                Err(fault) => fault,
            };
            let Some((input, value)) = fault.input.and_then(|input| Some((input, place(input)?)))
            else {
                // A key that is missing is most likely the misspelt one, which has its own fault.
                return if has_unknown_key && fault.input.is_some() {
                    None
                } else {
                    self.fault(
                        place(POLY.name)
                            .filter(|_| fault.input.is_none())
                            .unwrap_or(item)
                            .span(),
                        fault.message,
                    )
                };
            };
            // With a sound value in the place of one that cannot be read, the other keys get their turn.
            let unreadable = fault.span.is_some() || !kind.takes(input);
            if is_sound || unreadable {
                self.faults
                    .push((self.within(value, fault.span.as_ref()), fault.message));
            }
            let stand_in = Draft::example(kind, self.language).values.remove(&input);
            if !unreadable
                || draft.values.get(&input) == stand_in.as_ref()
                || input == POLY.name && self.has_other_letter(value)
            {
                return None;
            }
            is_sound = false;
            draft.values.remove(&input);
            draft.values.extend(stand_in.map(|value| (input, value)));
        };
        match problem.answer() {
            Err(reason) => {
                return self.fault(
                    place(OVER.name).or(place(POLY.name)).unwrap_or(item).span(),
                    reason.clone(),
                );
            }
            Ok(answer) if problem.answer_key().is_some_and(|key| !key.is_exact()) => {
                self.notices
                    .push((item.span(), text!("pack-approximate", answer)));
            }
            Ok(_) => {}
        }
        if let Some((_, expect)) = entries.get("expect") {
            self.expect(&problem, expect);
        }
        Some(problem)
    }

    /// Whether a polynomial may be in another letter than the example's x.
    fn has_other_letter(&self, poly: Item) -> bool {
        poly.get_ref()
            .as_str()
            .is_some_and(|text| !text.contains(['x', 'X']))
    }

    fn expect(&mut self, problem: &Problem, item: Item) -> Option<()> {
        let marking = problem.mark(&self.stated(item)?.typed(), self.language);
        match marking.verdict {
            Verdict::Right => Some(()),
            Verdict::Unreadable => {
                self.fault(self.within(item, marking.span.as_ref()), marking.message)
            }
            _ => self.fault(
                item.span(),
                text!(
                    "pack-key-disagrees",
                    answer = problem.answer().ok()?,
                    why = marking.message
                ),
            ),
        }
    }

    /// The options, and their text for the exercise's identity.
    fn listed_options(&mut self, problem: &Problem, item: Item) -> Option<(Offer, String)> {
        let items = item.get_ref().as_array()?;
        if !(2..=AnswerKey::MOST_OPTIONS).contains(&items.len()) {
            return self.fault(
                item.span(),
                text!("options-count", most = AnswerKey::MOST_OPTIONS),
            );
        }
        let (mut list, mut right, mut readings, mut essences) =
            (Vec::new(), Vec::new(), Vec::new(), Vec::new());
        for (index, option) in items.iter().enumerate() {
            let Some(typed) = self.stated(option).map(|stated| stated.typed()) else {
                continue;
            };
            let marking = problem.mark(&typed, self.language);
            let Some(read) = marking.read else {
                self.faults
                    .push((self.within(option, marking.span.as_ref()), marking.message));
                continue;
            };
            essences.push(essence(&typed, self.language));
            right.extend((marking.verdict == Verdict::Right).then_some(index));
            readings.push(read.bare());
            list.push(Offered {
                text: Text::of(&read),
                feedback: Some(marking.message).filter(|_| marking.verdict != Verdict::Right),
                slip: marking.slip,
            });
        }
        let twice = (0..readings.len()).find(|&index| readings[..index].contains(&readings[index]));
        match (&right[..], twice) {
            _ if list.len() < items.len() => None,
            ([], _) => self.fault(
                item.span(),
                text!("pack-no-right-option", answer = problem.answer().ok()?),
            ),
            ([_], Some(index)) => self.fault(items[index].span(), text!("pack-option-twice")),
            ([correct], None) => Some((
                Offer::Listed(Options {
                    list,
                    correct: *correct,
                }),
                essences.join("\n"),
            )),
            _ => self.fault(
                item.span(),
                text!(
                    "pack-several-right-options",
                    letters = Math::list(right.iter().map(|&index| Math::option(index)))
                ),
            ),
        }
    }
}

/// Typed maths without what cannot change its meaning. A space between digits can, and so can the language
/// where there is a comma between them.
fn essence(typed: &str, language: Language) -> String {
    let digit = |character: char| character.is_ascii_digit();
    let typed = typed.to_lowercase().replace(['−', '–'], "-");
    let joined = typed.split_whitespace().fold(String::new(), |text, word| {
        let gap = if text.ends_with(digit) && word.starts_with(digit) {
            " "
        } else {
            ""
        };
        text + gap + word
    });
    let has_doubtful_comma = typed
        .as_bytes()
        .windows(3)
        .any(|three| matches!(three, [b'0'..=b'9', b',', b'0'..=b'9']));
    if has_doubtful_comma && language.conventions().decimal_comma {
        joined + " decimal"
    } else {
        joined
    }
}

/// What a fixed problem asks, whatever the spacing and the wording.
fn content(problem: &Problem) -> String {
    let line = |(input, value): (&InputName, &InputValue)| match value {
        InputValue::Typed(text) => format!(
            "{} {}\n",
            input.as_str(),
            essence(text, problem.draft().language)
        ),
        InputValue::Words(phrases) if input.as_str() == "explain" || phrases.is_empty() => {
            String::new()
        }
        InputValue::Words(phrases) => phrases
            .iter()
            .map(|phrase| format!("{}\n", phrase.in_language(problem.draft().language)))
            .collect(),
    };
    problem.draft().values.iter().map(line).collect()
}
