//! The letters of `let`, and the draws of their values that meet `require`.

use super::PackBuilder;
use crate::algebra::{Number, budget};
use crate::locale::{Language, Text};
use crate::notation::{Filling, Link, Math, Member, ToMath, Values};
use crate::pack::remarks::{ByteRange, Remark};
use crate::pack::shape::script::StatedLetter;
use crate::pack::shape::{Shaped, TypedMaths, WithPlace};
use crate::problem::Dice;
use crate::text;
use std::collections::BTreeSet;

/// So many draws may fail `require` before it counts as never met.
const MOST_DRAWS: usize = 2000;

const LARGEST_END: i64 = 1_000_000_000;

/// Stands in for a letter that has a fault, so that the rest of its exercise is still looked at.
const STAND_IN: [&str; 2] = ["-9", "9"];

#[derive(Clone, Default)]
pub(in crate::pack) struct Letters {
    /// Each comes after those that it is made from. The order of the draws is frozen.
    in_order: Vec<Letter>,
    conditions: Vec<TypedMaths>,
    language: Language,
}

#[derive(Clone)]
struct Letter {
    name: WithPlace<char>,
    choices: Choices,
}

/// Each text is an expression, perhaps in other letters.
#[derive(Clone)]
enum Choices {
    Range {
        ends: [String; 2],
        except: Vec<String>,
    },
    List(Vec<String>),
}

impl Choices {
    fn read(stated: &[TypedMaths]) -> Self {
        let [only] = stated else {
            return Self::List(stated.iter().map(|choice| choice.text.clone()).collect());
        };
        let Some((low, rest)) = only.text.split_once("..") else {
            return Self::List(vec![only.text.clone()]);
        };

        let (high, except) = rest.split_once("except").unwrap_or((rest, ""));
        let except = except.replace(" and ", ",");
        let except = except
            .split([',', ';'])
            .map(str::trim)
            .filter(|text| !text.is_empty());

        Self::Range {
            ends: [low, high.trim_start_matches(['.', '='])].map(|end| end.trim().to_owned()),
            except: except.map(str::to_owned).collect(),
        }
    }

    fn stand_in() -> Self {
        Self::Range {
            ends: STAND_IN.map(str::to_owned),
            except: Vec::new(),
        }
    }

    fn texts(&self) -> Vec<&str> {
        match self {
            Self::Range { ends, except } => ends.iter().chain(except).map(String::as_str).collect(),
            Self::List(items) => items.iter().map(String::as_str).collect(),
        }
    }
}

/// "a = 2; b = −3".
pub(in crate::pack) fn listed(values: &Values) -> Math {
    Math::list(
        values
            .iter()
            .map(|(letter, value)| letter.to_math().equals(&value.math())),
    )
}

impl Letters {
    pub(in crate::pack) fn is_empty(&self) -> bool {
        self.in_order.is_empty()
    }

    pub(super) fn names(&self) -> impl Iterator<Item = &WithPlace<char>> {
        self.in_order.iter().map(|letter| &letter.name)
    }

    /// All that decides the draws.
    pub(in crate::pack) fn texts(&self) -> Vec<String> {
        let definition = |letter: &Letter| {
            let joint = if matches!(letter.choices, Choices::List(_)) {
                ";"
            } else {
                ".."
            };
            format!(
                "{}={}",
                letter.name.value,
                letter.choices.texts().join(joint)
            )
        };
        let conditions = self
            .conditions
            .iter()
            .map(|condition| condition.text.clone());

        self.in_order
            .iter()
            .map(definition)
            .chain(conditions)
            .collect()
    }

    /// Values that meet every condition, or the fault of the one that failed most often.
    pub(super) fn draw(&self, dice: &mut Dice) -> Result<Values, Remark> {
        let mut failures: Vec<(Remark, usize)> = Vec::new();

        for _ in 0..MOST_DRAWS {
            let failure = match self.draw_once(dice) {
                Ok(values) => return Ok(values),
                Err(failure) => failure,
            };
            match failures
                .iter_mut()
                .find(|(known, _)| known.place == failure.place)
            {
                Some((_, times)) => *times += 1,
                None => failures.push((failure, 1)),
            }
        }

        failures.sort_by_key(|(_, times)| std::cmp::Reverse(*times));
        Err(failures.swap_remove(0).0)
    }

    /// The values that a student `had`, under definitions that may have been mended since. What is
    /// not drawn is worked out again, and a new letter has its `fresh` value.
    pub(in crate::pack) fn retaken(&self, had: &Values, fresh: &Values) -> Option<Values> {
        let mut values = Values::new();

        for Letter { name, choices } in &self.in_order {
            let value = match choices {
                Choices::List(items) if let [only] = &items[..] => {
                    self.worked_out(only, &values).ok()?
                }
                _ => had.get(&name.value).or(fresh.get(&name.value))?.clone(),
            };
            values.insert(name.value, value);
        }
        Some(values)
    }

    fn draw_once(&self, dice: &mut Dice) -> Result<Values, Remark> {
        let mut values = Values::new();

        for Letter { name, choices } in &self.in_order {
            let value = self
                .choose(choices, &values, dice)
                .map_err(|why| Remark::new(name.place.clone(), why))?;
            values.insert(name.value, value);
        }

        for condition in &self.conditions {
            let fault = match self.holds(&condition.text, &values) {
                Ok(true) => continue,
                Ok(false) => text!("require-never-met", draws = MOST_DRAWS),
                Err(why) => why,
            };
            return Err(Remark::new(condition.place.clone(), fault));
        }
        Ok(values)
    }

    fn choose(&self, choices: &Choices, values: &Values, dice: &mut Dice) -> Result<Filling, Text> {
        budget::spend(1000);
        let (ends, except) = match choices {
            Choices::List(items) if items.is_empty() => return Err(text!("let-no-values")),
            Choices::List(items) => {
                return self.worked_out(&items[dice.below(items.len())], values);
            }
            Choices::Range { ends, except } => (ends, except),
        };

        let [low, high] = ends.each_ref().map(|end| self.whole(end, values));
        let [low, high] = [low?, high?];
        if low > high {
            return Err(text!("let-no-values"));
        }

        let number = Number::from(dice.between(low, high));
        for excepted in except {
            if self.worked_out(excepted, values)?.number == number {
                return Err(text!("let-no-values"));
            }
        }
        Ok(Filling {
            number,
            is_decimal: false,
        })
    }

    fn whole(&self, text: &str, values: &Values) -> Result<i64, Text> {
        let number = self.worked_out(text, values)?.number;
        let whole = number
            .as_integer()
            .and_then(|whole| i64::try_from(whole.clone()).ok());

        whole
            .filter(|whole| whole.abs() <= LARGEST_END)
            .ok_or_else(|| text!("let-range-wanted"))
    }

    fn worked_out(&self, text: &str, values: &Values) -> Result<Filling, Text> {
        let reader = self.language.reader();
        let filled = reader
            .filled(text, values)
            .map_err(|error| error.explain(text))?;
        let number = reader
            .number(&filled)
            .map_err(|error| error.explain(&filled))?;

        Ok(Filling {
            number,
            is_decimal: filled.contains('.'),
        })
    }

    /// "And" binds more tightly than "or".
    fn holds(&self, condition: &str, values: &Values) -> Result<bool, Text> {
        let mut holds = false;

        for case in condition.replace("==", "=").split(" or ") {
            let parts = case
                .split(" and ")
                .map(|chain| self.chain_holds(chain, values));
            holds |= !parts.collect::<Result<Vec<_>, _>>()?.contains(&false);
        }
        Ok(holds)
    }

    fn chain_holds(&self, chain: &str, values: &Values) -> Result<bool, Text> {
        let reader = self.language.reader();
        let filled = reader
            .filled(chain, values)
            .map_err(|error| error.explain(chain))?;
        let relations = reader
            .relations(&filled)
            .map_err(|error| error.explain(&filled))?;

        let number = |member: &Member| member.expr()?.lettered('x').ok()?.as_number();
        let numbers: Option<Vec<_>> = relations.members.iter().map(number).collect();
        let numbers = numbers
            .filter(|numbers| numbers.len() > 1)
            .ok_or_else(|| text!("require-wanted"))?;

        Ok(numbers
            .windows(2)
            .zip(relations.links)
            .all(|(pair, link)| match link {
                Link::Equals | Link::About => pair[0] == pair[1],
                Link::Differs => pair[0] != pair[1],
                Link::Compare(relation) => {
                    pair.iter().all(Number::is_real) && relation.holds(pair[0].compare(&pair[1]))
                }
            }))
    }
}

impl PackBuilder<'_> {
    /// Letters that can be drawn, whatever faults have been noted.
    pub(super) fn letters(
        &mut self,
        stated: Vec<Shaped<StatedLetter>>,
        require: Vec<Shaped<TypedMaths>>,
    ) -> Letters {
        let mut unsorted: Vec<_> = stated
            .into_iter()
            .filter_map(|letter| self.letter(letter))
            .collect();
        unsorted.sort_by_key(|letter| letter.name.value);

        let one = || Filling {
            number: Number::ONE,
            is_decimal: false,
        };
        let named: Values = unsorted
            .iter()
            .map(|letter| (letter.name.value, one()))
            .collect();
        let mut letters = Letters {
            in_order: self.in_order_of_use(unsorted, &named),
            conditions: Vec::new(),
            language: self.language,
        };

        for condition in require {
            if let Some(condition) = self.remarks.accept(condition)
                && self.uses_only(&named, &condition.text, &condition.place)
            {
                letters.conditions.push(condition);
            }
        }

        while let Err(fault) = letters.draw(&mut Dice::new(0, "letters")) {
            letters
                .conditions
                .retain(|condition| condition.place != fault.place);
            for letter in letters
                .in_order
                .iter_mut()
                .filter(|letter| letter.name.place == fault.place)
            {
                letter.choices = Choices::stand_in();
            }
            self.remarks.faults.push(fault);
        }
        letters
    }

    fn letter(&mut self, stated: Shaped<StatedLetter>) -> Option<Letter> {
        let StatedLetter { name, choices } = self.remarks.accept(stated)?;

        // "1-5" is meant as a range, and not as −4.
        if let [only] = &choices[..]
            && let Some((low, high)) = only.text.split_once(['-', '–'])
            && [low, high]
                .iter()
                .all(|end| end.trim().parse::<u64>().is_ok())
        {
            self.remarks.fault(
                name.place.clone(),
                text!("let-range-dots", low = low.trim(), high = high.trim()),
            );
        }

        match name.value.parse::<char>() {
            Ok(letter) if letter.is_ascii_alphabetic() && !letter.eq_ignore_ascii_case(&'i') => {
                Some(Letter {
                    name: WithPlace {
                        value: letter,
                        place: name.place,
                    },
                    choices: Choices::read(&choices),
                })
            }
            _ => self.remarks.refuse(name.place, text!("let-letter-wanted")),
        }
    }

    fn uses_only(&mut self, named: &Values, text: &str, place: &ByteRange) -> bool {
        let used = self.language.reader().letters_in(text, named);
        let stranger = used.into_iter().find(|letter| !named.contains_key(letter));

        if let Some(letter) = stranger {
            self.remarks
                .fault(place.clone(), text!("let-letter-unknown", letter));
        }
        stranger.is_none()
    }

    fn in_order_of_use(&mut self, unsorted: Vec<Letter>, named: &Values) -> Vec<Letter> {
        let mut waiting = Vec::new();
        for mut letter in unsorted {
            if !letter
                .choices
                .texts()
                .iter()
                .all(|text| self.uses_only(named, text, &letter.name.place))
            {
                letter.choices = Choices::stand_in();
            }
            let needs: BTreeSet<_> = letter
                .choices
                .texts()
                .iter()
                .flat_map(|text| self.language.reader().letters_in(text, named))
                .collect();
            waiting.push((letter, needs));
        }

        let mut sorted: Vec<Letter> = Vec::new();
        while !waiting.is_empty() {
            let is_drawn = |name: &char| sorted.iter().any(|letter| letter.name.value == *name);
            if let Some(ready) = waiting
                .iter()
                .position(|(_, needs)| needs.iter().all(is_drawn))
            {
                sorted.push(waiting.remove(ready).0);
                continue;
            }

            // Going from need to need for long enough ends inside the circle.
            let next = |at: usize| {
                waiting
                    .iter()
                    .position(|(letter, _)| waiting[at].1.contains(&letter.name.value))
            };
            let in_circle = (0..waiting.len()).fold(0, |at, _| next(at).unwrap_or(at));

            let (mut letter, _) = waiting.remove(in_circle);
            self.remarks.fault(
                letter.name.place.clone(),
                text!("let-circular", letter = letter.name.value),
            );
            letter.choices = Choices::stand_in();
            sorted.push(letter);
        }
        sorted
    }
}
