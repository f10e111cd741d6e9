//! Whether something is a factor or a root: yes or no, the reason, or both.
//!
//! ```text
//! answer = clause {("," | "so" | "because" | "and") clause}
//! clause = "yes" | "no" | [maths] "is" ["not"] ("factor" | "root" | "divisible") [maths] | reason
//! reason = (value {"=" value} | "remainder" | R) {("=" | "≈" | "is" | "≠") sum} | P(x) "=" sum
//!        | ("quotient" | Q(x)) ["=" | "is"] sum
//! value  = P {"'"} "(" sum ")"
//! ```

use super::reasons::Reason;
use super::{Cue, Passage, Reader, Role};
use crate::algebra::Lettered;
use crate::notation::{Cause, Math, Read, ReadError, Spoken, Symbol, ToMath};

#[derive(Clone, Debug, Default)]
pub(crate) struct YesOrNo {
    /// What it says in words.
    pub says: Option<bool>,
    pub reasons: Vec<Reason>,
    /// What it calls a factor or a root, and of what.
    pub mentions: Vec<Mention>,
}

#[derive(Clone, Debug)]
pub(crate) struct Mention {
    pub value: Lettered,
    /// `None` where the order of the words leaves any doubt.
    pub calling: Option<Calling>,
}

/// What a sentence says that a piece of maths is.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Calling {
    Factor,
    Root,
    /// What has the factor.
    Dividend,
}

impl From<Lettered> for Mention {
    fn from(value: Lettered) -> Self {
        Self {
            value,
            calling: None,
        }
    }
}

impl YesOrNo {
    pub(crate) fn math(&self, variable: char) -> Math {
        let word = self
            .says
            .map(|is_so| if is_so { Spoken::Yes } else { Spoken::No });
        let word = word.map(|word| Symbol::Word(word).to_math());

        Math::list(
            word.into_iter()
                .chain(self.reasons.iter().map(|reason| reason.math(variable))),
        )
    }
}

/// The English "a" is the Czech "and", and ends nothing.
fn ends_clause(passage: &Passage) -> bool {
    matches!(
        passage.role,
        Role::Comma | Role::Stop | Role::Cue(Cue::Then | Cue::Because | Cue::And)
    ) && !matches!(passage.text.as_str(), "a" | ":")
}

fn has_cue(clause: &[Passage], cues: &[Cue]) -> bool {
    clause
        .iter()
        .filter_map(Passage::cue)
        .any(|cue| cues.contains(&cue))
}

fn is_denied(clause: &[Passage]) -> bool {
    has_cue(clause, &[Cue::No, Cue::Not, Cue::NotDivisible])
}

/// "The remainder", or P(2) with no sign after it.
fn names_value(passage: &Passage) -> bool {
    let text = &passage.text;
    let is_call = text.starts_with(char::is_alphabetic)
        && text.ends_with(')')
        && !text.contains(['=', '≠', 'x']);

    passage.cue() == Some(Cue::Remainder) || passage.role == Role::Maths && is_call
}

fn is_value(passage: &Passage) -> bool {
    passage.role == Role::Maths && !names_value(passage) || passage.cue() == Some(Cue::Zero)
}

/// Whether the word is about the question itself, and not about a value.
fn is_conclusion(passage: &Passage) -> bool {
    use Cue::{Divisible, Factor, NotDivisible, Root, Yes};
    matches!(
        passage.cue(),
        Some(Yes | Factor | Root | Divisible | NotDivisible)
    )
}

/// Parts a conclusion from a value in words that no comma sets off, as in "a factor with no
/// remainder".
fn parted(clause: &[Passage]) -> [&[Passage]; 2] {
    let cut = || {
        let name = clause.iter().position(names_value)?;
        let conclusion = clause.iter().position(is_conclusion)?;

        if conclusion < name {
            (conclusion + 1..=name).find(|&at| at == name || is_denied(&clause[at..=at]))
        } else {
            let value = (name..conclusion).find(|&at| is_value(&clause[at]));
            Some(value.unwrap_or(name) + 1)
        }
    };

    clause.split_at(cut().unwrap_or(clause.len())).into()
}

/// The divisor of "the remainder on dividing by x − 2", and the clause without it.
fn without_divisor(clause: &[Passage]) -> Option<(&[Passage], Vec<Passage>)> {
    let by = clause
        .windows(2)
        .position(|pair| pair[0].cue() == Some(Cue::By) && pair[1].role == Role::Maths)?;
    let rest = [&clause[..by], &clause[by + 2..]].concat();

    rest.iter()
        .any(names_value)
        .then_some((&clause[by + 1..by + 2], rest))
}

/// What comes before a closing "not 0".
fn before_not_zero(clause: &[Passage]) -> Option<&[Passage]> {
    let [before @ .., not, zero] = clause else {
        return None;
    };

    let is_zero = zero.text == "0" || zero.cue() == Some(Cue::Zero);
    (not.cue() == Some(Cue::Not) && is_zero && !is_denied(before)).then_some(before)
}

/// A clause that states a value in words, with signs in the place of those.
fn in_signs(clause: &[Passage]) -> Option<String> {
    let start = clause.iter().position(names_value)?;
    let named = &clause[start];
    let name = if named.role == Role::Maths {
        &named.text
    } else {
        "R"
    };

    let others = clause.iter().filter(|passage| passage.span != named.span);
    let values: Vec<_> = others
        .filter_map(|passage| match passage.role {
            Role::Maths => Some(passage.text.trim_start_matches(['=', ':'])),
            Role::Cue(Cue::Zero) => Some("0"),
            _ => None,
        })
        .collect();

    Some(match values[..] {
        [value] if value.starts_with(['≠', '!']) => format!("{name} {value}"),
        [value] if is_denied(clause) => format!("{name} ≠ {value}"),
        [value] => format!("{name} = {value}"),
        [] if named.role == Role::Maths => return None,
        [] if is_denied(clause) => format!("{name} = 0"),
        [] => format!("{name} ≠ 0"),
        _ => return None,
    })
}

/// Yes or no needs no comma after it, as in "no remainder 1". But "no remainder" is a reason.
fn opens_with_answer(clause: &[Passage]) -> bool {
    let cue = |at: usize| clause.get(at).and_then(Passage::cue);
    let is_before_remainder = cue(1) == Some(Cue::Remainder);
    let next = clause
        .iter()
        .skip(2)
        .find(|passage| passage.cue() != Some(Cue::Is));

    match cue(0) {
        Some(Cue::No) if is_before_remainder => {
            next.is_some_and(|next| is_value(next) || next.cue() == Some(Cue::Not))
        }
        Some(Cue::Yes | Cue::No) => true,
        // Polish has one word for "no" and "not".
        Some(Cue::Not) if is_before_remainder => {
            next.is_some_and(|next| next.role == Role::Maths && next.text != "0")
        }
        _ => false,
    }
}

/// "Divisible", and not a phrase such as "a multiple of" or "without remainder".
fn is_adjective(passage: &Passage) -> bool {
    !passage.text.contains(char::is_whitespace)
}

/// What the clause calls its maths at `at`: "A is a factor of B", "A divides B", "B is divisible by A".
fn calling(clause: &[Passage], at: usize) -> Option<Calling> {
    let word = clause
        .iter()
        .position(|passage| is_conclusion(passage) && passage.cue() != Some(Cue::Yes))?;
    let subject = clause[..word]
        .iter()
        .rposition(|passage| passage.role == Role::Maths)?;

    let verb = &clause[subject + 1];
    let is_stated = matches!(verb.cue(), Some(Cue::Is | Cue::Not));
    let has_by = has_cue(&clause[word..], &[Cue::By]);
    if has_cue(clause, &[Cue::At]) || at != subject && at < word {
        return None;
    }

    let (before, after) = match clause[word].role {
        Role::Cue(Cue::Root) if is_stated => return (at == subject).then_some(Calling::Root),
        Role::Cue(Cue::Factor | Cue::Divisor) if is_stated => (Calling::Factor, Calling::Dividend),
        Role::Cue(Cue::Divides | Cue::Divisible) if has_by => {
            return (at > word).then_some(Calling::Factor);
        }
        // Czech has no word for this "by".
        Role::Cue(Cue::Divisible) if is_stated && is_adjective(&clause[word]) => {
            return (at > word).then_some(Calling::Factor);
        }
        Role::Cue(Cue::Divides) if word == subject + 1 => (Calling::Factor, Calling::Dividend),
        _ => return None,
    };
    Some(if at == subject { before } else { after })
}

pub(super) fn unclear() -> ReadError {
    Cause::YesOrNoWanted.at(&(0..0))
}

impl Reader {
    pub(super) fn yes_or_no(&self, text: &str) -> Read<YesOrNo> {
        let passages = self.passages(text);
        let is_strange = |passage: &&Passage| {
            matches!(
                passage.role,
                Role::UnknownWord | Role::Cue(Cue::Beyond | Cue::Or)
            )
        };
        if let Some(strange) = passages.iter().find(is_strange) {
            return Err(Cause::UnknownWord.at(&strange.span));
        }

        let mut answer = YesOrNo::default();
        let mut verdicts = Vec::new();
        for mut clause in passages.split(ends_clause) {
            if let [first, rest @ ..] = clause
                && opens_with_answer(clause)
            {
                verdicts.push(first.cue() == Some(Cue::Yes));
                clause = rest;
            }

            for part in parted(clause) {
                let said = self.clause(part, &mut answer);
                verdicts.extend(said.map_err(|error| match error.cause {
                    Cause::YesOrNoWanted => error.cause.at_all_of(text),
                    _ => error,
                })?);
            }
        }

        verdicts.dedup();
        answer.says = verdicts.first().copied();
        if verdicts.len() > 1 || answer.says.is_none() && answer.reasons.is_empty() {
            return Err(Cause::YesOrNoWanted.at_all_of(text));
        }
        Ok(answer)
    }

    /// Adds what the clause states to `answer`, and gives the yes or no that it says.
    fn clause(&self, clause: &[Passage], answer: &mut YesOrNo) -> Read<Option<bool>> {
        use Cue::{At, Divide, Is, Quotient, Zero};

        if let Some((divisor, rest)) = without_divisor(clause) {
            self.clause(divisor, answer)?;
            return self.stated_value(&rest, answer).map(|()| None);
        }

        // As in "P(2) = 1, which is not 0".
        let has_value = |before: &[Passage]| before.iter().any(is_value);
        if let Some(before) = before_not_zero(clause)
            && !before.iter().any(is_conclusion)
            && (has_value(before) || !before.iter().any(names_value))
        {
            if has_value(before) {
                self.clause(before, answer)?;
            }
            if let Some(Reason::Value { unequal, .. }) = answer.reasons.last_mut() {
                unequal.push(Lettered::ZERO);
                return Ok(None);
            }
        }

        if in_signs(clause).is_some() || has_cue(clause, &[Cue::Remainder]) {
            return self.stated_value(clause, answer).map(|()| None);
        }
        if has_cue(clause, &[Quotient]) {
            return self.stated_quotient(clause, answer).map(|()| None);
        }

        // A number that is called nothing may be the point as well as the remainder.
        let is_concluded = clause.iter().any(is_conclusion);
        let is_number = |passage: &Passage| self.number(&passage.text).is_ok();
        let has_number = clause.iter().any(|passage| {
            passage.role == Role::Maths && !passage.text.contains(['=', '≈']) && is_number(passage)
        });
        if has_number && !is_concluded && !has_cue(clause, &[At, Zero, Is]) {
            return Err(unclear());
        }

        let reasons_before = answer.reasons.len();
        for (at, maths) in clause.iter().enumerate() {
            if maths.role != Role::Maths {
                continue;
            }

            let mentions_before = answer.mentions.len();
            let noted = self
                .relations(&maths.text)
                .and_then(|relations| self.note(&relations, answer));
            noted.map_err(|error| error.moved_by(maths.span.start))?;

            if let Some(mention) = answer.mentions.get_mut(mentions_before) {
                mention.calling = calling(clause, at);
            }
        }

        if is_denied(clause) {
            return Ok(Some(false));
        }

        let has_reason = answer.reasons.len() > reasons_before;
        let affirms = is_concluded || has_cue(clause, &[Zero, Divide, Is]) && !has_reason;
        Ok(affirms.then_some(true))
    }

    fn stated_value(&self, clause: &[Passage], answer: &mut YesOrNo) -> Read<()> {
        let stated = in_signs(clause).ok_or_else(unclear)?;
        let relations = self.relations(&stated).map_err(|_| unclear())?;

        self.note(&relations, answer).map_err(|_| unclear())
    }

    fn stated_quotient(&self, clause: &[Passage], answer: &mut YesOrNo) -> Read<()> {
        let maths: Vec<_> = clause.iter().filter(|passage| is_value(passage)).collect();
        let [quotient] = maths[..] else {
            return Err(unclear());
        };

        let relations = self.relations(&quotient.text).map_err(|_| unclear())?;
        let value = self.value_of(relations.members.last().ok_or_else(unclear)?);
        answer
            .reasons
            .push(Reason::Quotient(value.map_err(|_| unclear())?));
        Ok(())
    }
}
