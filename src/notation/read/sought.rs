//! The value of an expression in some letters, with what is said of those letters beside it.
//!
//! ```text
//! answer    = statement {separator statement}
//! statement = value | member ("=" | "is") member {"=" member}
//! ```

use super::relations::Member;
use super::{Claim, Cue, Reader, Reading, Role, Says, Shape};
use crate::algebra::Lettered;
use crate::notation::{Cause, Math, Read, Span};

/// An expression that is asked for in the place of its letters.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Sought {
    pub value: Lettered,
    pub shown: Math,
    pub letters: Vec<char>,
    /// What each of the letters is in each solution. One that is left free is itself.
    pub solutions: Vec<Vec<Lettered>>,
    /// Of the expression's value or values.
    pub shape: Shape,
}

/// What the statements of a text come to.
#[derive(Default)]
struct Gathered {
    values: Vec<String>,
    claims: Vec<Claim>,
    names_letters: bool,
}

impl Reader {
    pub(super) fn sought(&self, text: &str, sought: &Sought) -> Read<Vec<Reading>> {
        let mut gathered = Gathered::default();
        let (statements, strange) = self.statements(text);
        for (statement, span) in statements {
            for statement in run_together(&statement) {
                self.gather(statement, sought, &mut gathered)
                    .map_err(|cause| cause.at(&span))?;
            }
        }

        if !gathered.names_letters {
            return self.answer(text, &sought.shape);
        }
        if let Some(span) = strange {
            return Err(Cause::UnknownWord.at(&span));
        }

        gathered.values.dedup();
        let list = gathered.values.join("; ");
        self.with_claims(&list, &sought.shape, &gathered.claims, text)
    }

    /// Each with a sign for its "is", and the place of the first word that does not just join them.
    fn statements(&self, text: &str) -> (Vec<(String, Span)>, Option<Span>) {
        use Cue::{And, Because, Filler, Given, Is, Or, Then};

        let passages = self.passages(text);
        let is_verb = |at: usize| passages.get(at).is_some_and(|own| own.cue() == Some(Is));
        let mut statements: Vec<(String, Span)> = Vec::new();
        let mut strange = None;
        let mut subject = None;

        for (at, passage) in passages.iter().enumerate() {
            let is_letter = passage.text.len() == 1 && is_verb(at + 1);
            if passage.role == Role::Maths || is_letter {
                match statements.last_mut() {
                    Some((statement, span)) if subject == Some(at) => {
                        *statement = format!("{statement} = {}", passage.text);
                        span.end = passage.span.end;
                    }
                    _ => statements.push((passage.text.clone(), passage.span.clone())),
                }
                subject = is_verb(at + 1).then_some(at + 2);
            } else if !matches!(
                passage.role,
                Role::Comma
                    | Role::Stop
                    | Role::Cue(And | Because | Filler | Given | Is | Or | Then)
            ) {
                strange.get_or_insert(passage.span.clone());
            }
        }
        (statements, strange)
    }

    fn gather(&self, statement: &str, sought: &Sought, all: &mut Gathered) -> Result<(), Cause> {
        let sign = if statement.contains('=') { '=' } else { ':' };
        let members: Vec<_> = statement.split(sign).map(str::trim).collect();

        let mut named = Vec::new();
        let mut plain = Vec::new();
        for &member in &members {
            match self.in_letters(member, sought) {
                Some((value, _)) if value.degree_in(self.variable_or_usual()) > 0 => {
                    return Err(Cause::NoLabel);
                }
                Some(read) if sought.letters.iter().any(|&own| read.0.degree_in(own) > 0) => {
                    named.push(read);
                }
                _ => plain.push(member),
            }
        }

        all.names_letters |= !named.is_empty();
        if named.is_empty() || named.iter().any(|(value, _)| *value == sought.value) {
            if !plain.is_empty() {
                all.values.push(plain.join(" = "));
            }
            plain.clear();
        }
        if named.len() == 1 && members.len() == 1 {
            return Err(Cause::NumberWanted);
        }

        let Some((first, others)) = named.split_first() else {
            return Ok(());
        };
        let mut others = others.to_vec();
        for member in plain.into_iter().flat_map(with_each_sign) {
            let read = self.in_letters(&member, sought);
            others.push(read.ok_or(Cause::NumberWanted)?);
        }

        for (value, shown) in others {
            let difference = &first.0 - &value;
            if !difference
                .letters()
                .iter()
                .all(|own| sought.letters.contains(own))
            {
                return Err(Cause::NoLabel);
            }
            all.claims.push(Claim {
                shown: first.1.clone().equals(&shown),
                says: Says::OfLetters(difference),
            });
        }
        Ok(())
    }

    /// The value of a member that is one expression, and how it is shown. Case is ignored.
    fn in_letters(&self, member: &str, sought: &Sought) -> Option<(Lettered, Math)> {
        let relations = self.relations(member).ok()?;
        let [Member::Expr(expr)] = &relations.members[..] else {
            return None;
        };

        let as_asked = |typed: char| {
            let other_case = sought
                .letters
                .iter()
                .find(|own| own.eq_ignore_ascii_case(&typed));
            match other_case {
                Some(&own) if !sought.letters.contains(&typed) => own,
                _ => typed,
            }
        };
        let variable = self.variable_or_usual();
        let value = expr.lettered(variable).ok()?.renamed(as_asked);
        Some((value, expr.math(variable)))
    }
}

/// "a = 4 b = 1" needs no separator.
fn run_together(mut text: &str) -> Vec<&str> {
    let parts_two = |before: &str, after: &str| {
        before.contains('=')
            && before.ends_with(|last: char| last.is_ascii_digit())
            && after.trim_start().starts_with(char::is_alphabetic)
            && after.contains('=')
    };

    let mut statements = Vec::new();
    while let Some((first, rest)) = text
        .match_indices(' ')
        .map(|(at, _)| text.split_at(at))
        .find(|(before, after)| parts_two(before, after))
    {
        statements.push(first);
        text = rest;
    }
    statements.push(text);
    statements
}

fn with_each_sign(member: &str) -> Vec<String> {
    match member.strip_prefix('±').or(member.strip_prefix("+-")) {
        Some(size) => vec![size.to_owned(), format!("-{size}")],
        None => vec![member.to_owned()],
    }
}
