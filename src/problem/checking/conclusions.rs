//! Lines that are no chains: a quotient with its remainder, a set of roots, a numeral, a yes or no.

use super::world::{Objection, Ruling, World};
use super::written::as_answer;
use crate::algebra::{Lettered, Number, Poly};
use crate::marking::Verdict;
use crate::notation::{Answer, Cue, Expr, Member, Passage, Role, Shape, ToMath};
use crate::problem::diagnosis::Value;
use crate::problem::input::BY;
use crate::problem::task::Aim;
use crate::problem::{Author, Kind};
use crate::text;

impl World {
    pub(super) fn as_conclusion(&mut self, typed: &str) -> Option<Ruling> {
        let cues: Vec<_> = self
            .reader
            .passages(typed)
            .iter()
            .filter_map(Passage::cue)
            .collect();

        if let Some(ruling) = self.as_form_of_division(typed) {
            return Some(ruling);
        }

        match &self.task.aim {
            Aim::Numeral(..) => self
                .as_whole_division(typed)
                .or_else(|| self.as_value_of_numeral(typed))
                .or_else(|| self.as_numeral(typed)),
            Aim::Division(_) => self.as_quotient_and_remainder(typed, &cues),
            Aim::Roots(_) if typed.matches('{').count() == 1 && !typed.contains('\\') => {
                // The set's members are a list of roots like any other.
                let (_, members) = typed.split_once('{')?;
                let listed = members.trim_end().strip_suffix('}')?.replace(';', "; ");
                let listed = if self.language.conventions().decimal_comma && listed.contains(';') {
                    listed
                } else {
                    listed.replace(',', ", ")
                };
                Some(self.judge(&format!("{} = {listed}", self.task.variable)))
            }
            _ if self.problem.kind() == Kind::IsFactor
                && cues.iter().any(|cue| {
                    matches!(
                        cue,
                        Cue::Yes
                            | Cue::No
                            | Cue::Not
                            | Cue::NotDivisible
                            | Cue::Factor
                            | Cue::Root
                            | Cue::Divisible
                    )
                }) =>
            {
                Some(self.as_yes_or_no(typed))
            }
            _ => None,
        }
    }

    /// The readings of a line as the problem's answer.
    fn values_of(&self, typed: &str) -> Vec<Value> {
        let marker = self
            .problem
            .marker(self.problem.own_answer_key(), self.language);
        let readings = marker.read(as_answer(typed)).unwrap_or_default();

        readings
            .iter()
            .filter_map(|reading| Value::of_answer(&reading.answer, &self.task))
            .collect()
    }

    /// What the marker says against it, with any cause. `None` unless it calls it wrong.
    fn as_wrong_answer(&self, typed: &str) -> Option<Objection> {
        let marking = self.problem.mark(as_answer(typed), self.language);
        (marking.verdict == Verdict::Wrong).then(|| Objection {
            slip: marking.slip,
            ..Objection::new(marking.message)
        })
    }

    fn as_quotient_and_remainder(&mut self, typed: &str, cues: &[Cue]) -> Option<Ruling> {
        let (quotient, remainder) = self.quotient_and_remainder()?;
        let maths = self
            .reader
            .passages(typed)
            .iter()
            .filter(|passage| passage.role == Role::Maths)
            .count();

        let has_mark = typed.split_whitespace().skip(1).any(|word| {
            word.starts_with(['r', 'R'])
                && word.chars().filter(|letter| letter.is_alphabetic()).count() == 1
        });
        let has_both = has_mark
            || maths > 1
                && (cues.contains(&Cue::Remainder)
                    || typed.contains(self.task.variable) && !typed.contains('='));
        let is_alone = self.table.has_bottom()
            && maths == 1
            && typed.contains(self.task.variable)
            && !typed.trim_start().starts_with(['Q', 'q', 'R', 'r']);
        if !has_both && !is_alone {
            return None;
        }

        let is_own = |value: &Value| {
            let Value::Division(typed, rest) = value else {
                return false;
            };
            let has_remainder = *rest == remainder || is_alone && rest.is_zero();
            has_remainder && self.is_reading_of(typed, &quotient)
        };
        let values = self.values_of(typed);
        if values.iter().any(is_own) {
            return Some(Ruling::Holds(text!("line-true")));
        }
        if !has_both {
            return None;
        }

        let objection = self.as_wrong_answer(typed)?;
        if let Some(Value::Division(quotient, remainder)) = values.into_iter().next() {
            self.values.clear();
            self.division = Some((quotient, remainder));
        }
        Some(Ruling::Fails(objection))
    }

    /// A row that was too short may still have been read from the top power down.
    fn is_reading_of(&self, typed: &Poly, quotient: &Poly) -> bool {
        let was_short = self.task.poly.degree() < self.problem.task().poly.degree();
        let raise = Poly::monomial(
            Number::ONE,
            typed.degree().saturating_sub(quotient.degree()),
        );

        typed == quotient || was_short && *typed == quotient * &raise
    }

    /// A lone polynomial after a bottom row, if it is a known wrong way to read that row.
    pub(super) fn as_misread_row(&self, typed: &str) -> Option<Objection> {
        let is_read_off = matches!(self.task.aim, Aim::Division(_)) && self.table.has_bottom();
        if !is_read_off || !typed.contains(self.task.variable) || typed.contains('=') {
            return None;
        }
        self.as_wrong_answer(typed)
            .filter(|objection| objection.slip.is_some())
    }

    fn as_yes_or_no(&self, typed: &str) -> Ruling {
        let marking = self
            .problem
            .mark_with(as_answer(typed), self.language, Author::Student);
        let says = self
            .reader
            .answer(as_answer(typed), &Shape::YesOrNo)
            .ok()
            .and_then(|readings| match &readings.first()?.answer {
                Answer::YesOrNo(said) => said.says,
                _ => None,
            });

        // After a slip, the conclusion only has to fit the student's own remainder.
        let is_exact = self
            .quotient_and_remainder()
            .map(|(_, remainder)| remainder.is_zero());
        match marking.verdict {
            _ if self.is_students_own && says.is_some() && says == is_exact => {
                Ruling::Holds(text!("line-true"))
            }
            Verdict::Wrong => self
                .as_wrong_answer(typed)
                .map_or(Ruling::Unknown, Ruling::Fails),
            _ => Ruling::Unknown,
        }
    }

    fn divisor(&self) -> Option<Lettered> {
        let typed = self.problem.draft().typed(BY.name)?;
        Some(self.reader.lettered(typed).ok()?.value)
    }

    /// "x³ leaves 1".
    pub(super) fn as_what_is_left(&self, typed: &str) -> Option<Ruling> {
        let passages = self.reader.passages(typed);
        let [first, words @ .., last] = &passages[..] else {
            return None;
        };
        if words.last()?.cue() != Some(Cue::Remainder)
            || words.iter().any(|word| word.role == Role::Maths)
        {
            return None;
        }

        let dividend = self.reader.lettered(&first.text).ok()?.value;
        let left = self.reader.lettered(&last.text).ok()?.value;
        let is_power = dividend
            == Lettered::power_of(self.task.variable, dividend.degree_in(self.task.variable));
        let is_true = is_power
            && self.problem.kind() == Kind::Remainder
            && dividend.remainder(&self.divisor()?, self.task.variable) == left;
        is_true.then(|| Ruling::Holds(text!("line-true")))
    }

    /// "P(x) = (x² − 1)Q(x) + ax + b", with the remainder still to be found.
    fn as_form_of_division(&self, typed: &str) -> Option<Ruling> {
        let Aim::Letters(task) = &self.task.aim else {
            return None;
        };
        let (_, form) = typed.split_once('=')?;
        let (divisor, rest) = form.split_once(&format!("Q({})", self.task.variable))?;

        let read = |text: &str| {
            Some(
                self.reader
                    .lettered(text.trim().trim_matches(['·', '*']))
                    .ok()?
                    .value,
            )
        };
        let is_true = read(divisor)? == self.divisor()? && read(rest)? == task.poly;
        is_true.then(|| Ruling::Holds(text!("line-true")))
    }

    /// "17A₁₆ = 378", on the way to another base.
    fn as_value_of_numeral(&mut self, typed: &str) -> Option<Ruling> {
        let Aim::Numeral(numeral, _) = &self.task.aim else {
            return None;
        };
        let (left, right) = typed.split_once('=')?;

        let digits = |text: &str| -> String {
            text.chars()
                .take_while(|&character| character != '_')
                .filter(char::is_ascii_alphanumeric)
                .collect()
        };
        let value = self.reader.lettered(right).ok()?.value.as_number()?;
        let is_true = digits(left).eq_ignore_ascii_case(&digits(&numeral.to_math().bare()))
            && value == numeral.value().into();
        is_true.then(|| Ruling::Holds(text!("line-true")))
    }

    /// "156 / 2 = 78 remainder 0".
    fn as_whole_division(&mut self, typed: &str) -> Option<Ruling> {
        let (division, result) = typed.split_once('=')?;
        let (dividend, divisor) = division.split_once(['/', ':', '÷'])?;

        let whole = |text: &str| text.trim().parse::<i64>().ok().map(i128::from);
        let (dividend, divisor) =
            whole(dividend).zip(whole(divisor).filter(|&divisor| divisor > 0))?;
        if result.contains(['=', '.', '/', '+']) {
            return None;
        }

        let digits = result
            .split(|character: char| !character.is_ascii_digit())
            .filter(|part| !part.is_empty());
        let numbers: Vec<_> = digits.map(whole).collect::<Option<_>>()?;
        let is_true = match numbers[..] {
            [quotient] => quotient == dividend / divisor,
            [quotient, remainder]
                if result
                    .contains(|character: char| character.is_alphabetic() || character == ' ')
                    && result.trim().contains(|character: char| {
                        !character.is_ascii_digit() && character != ','
                    }) =>
            {
                quotient == dividend / divisor && remainder == dividend % divisor
            }
            _ => return None,
        };

        self.current = None;
        Some(if is_true {
            Ruling::Holds(text!("line-true"))
        } else {
            Ruling::fails(text!("line-wrong-whole-division"))
        })
    }

    fn as_numeral(&self, typed: &str) -> Option<Ruling> {
        let has_operator = typed.contains(['+', '*', '·', '×', '^', '/']);
        let is_sum = |expr: &Expr| has_operator || expr.written_terms() > 1;
        if let Ok(relations) = self.reader.relations(typed)
            && relations
                .members
                .iter()
                .filter_map(Member::expr)
                .any(is_sum)
        {
            return None;
        }

        let last = typed.rsplit('=').next()?;
        let values = self.values_of(last);
        let current = self
            .current
            .as_ref()
            .and_then(super::world::Fraction::as_number);
        if current.is_some_and(|current| values.contains(&Value::Numbers(vec![current])))
            && self.is_students_own
        {
            return Some(Ruling::Holds(text!("line-true")));
        }

        // A lone number may be a step on the way, until it is the last line.
        Some(match self.as_wrong_answer(typed) {
            Some(objection) => Ruling::Doubtful(objection),
            None => Ruling::Unknown,
        })
    }

    /// What is wrong if the latest line, which is true so far, is the last one.
    pub(super) fn shortfall(&self) -> Option<Objection> {
        if !self.has_stated {
            return None;
        }
        self.lost_roots().or_else(|| self.lost_solutions())
    }

    /// Whether the lines together give the finished answer, though none does by itself.
    pub(super) fn is_complete(&self) -> bool {
        match &self.task.aim {
            Aim::Roots(_) => self.has_all_roots(),
            Aim::Signs(_) => !self.stated.is_empty() && self.stated == self.solution,
            Aim::Values(points) => points.iter().all(|point| self.finished.contains(point)),
            Aim::Division(_) => self.halves.has_quotient && self.halves.has_remainder,
            _ => self.has_all_letters(),
        }
    }
}
