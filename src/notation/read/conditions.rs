//! What is known of a polynomial.
//!
//! ```text
//! conditions = condition {separator condition}
//! condition  = side "=" side {"=" side}
//! side       = name "mod" sum | name {"'"} "(" sum ")" | name ["(" x ")"] | sum
//! ```

use super::relations::Member;
use super::{Cue, Reader, Role, within_length};
use crate::algebra::Lettered;
use crate::notation::{Cause, Math, Read, ReadError};

/// The names that the polynomial may have with no bracket after it.
const NAMES: [char; 3] = ['P', 'W', 'f'];

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Condition {
    pub left: Side,
    pub right: Side,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Side {
    /// The polynomial itself.
    Whole,
    /// Its value, or that of its derivative of this order.
    At {
        order: usize,
        point: Lettered,
    },
    /// Its remainder by this divisor.
    Modulo(Lettered, Math),
    Known(Lettered, Math),
}

/// A stretch of a text, and how many characters come before it.
#[derive(Clone, Copy)]
struct Stretch<'a> {
    text: &'a str,
    start: usize,
}

impl<'a> Stretch<'a> {
    fn split(self, mark: &'a str) -> impl Iterator<Item = Self> {
        let mut start = self.start;

        self.text.split(mark).map(move |text| {
            let part = Self { text, start };
            start += text.chars().count() + mark.chars().count();
            part
        })
    }

    fn refused(self) -> ReadError {
        Cause::ConditionWanted
            .at_all_of(self.text)
            .moved_by(self.start)
    }
}

impl Reader {
    pub(crate) fn conditions(&self, text: &str) -> Read<Vec<Condition>> {
        within_length(text)?;

        let listed = self.with_semicolons(text);
        let whole = Stretch {
            text: &listed,
            start: 0,
        };

        let mut conditions = Vec::new();
        for stretch in whole
            .split(";")
            .filter(|stretch| !stretch.text.trim().is_empty())
        {
            let sides: Vec<_> = stretch
                .split("=")
                .map(|side| self.side(side, stretch))
                .collect::<Read<_>>()?;
            let Some((last, earlier @ [_, ..])) = sides.split_last() else {
                return Err(stretch.refused());
            };

            conditions.extend(earlier.iter().map(|side| Condition {
                left: side.clone(),
                right: last.clone(),
            }));
        }

        if conditions.is_empty() {
            return Err(ReadError::empty());
        }
        Ok(conditions)
    }

    /// The same text, with a semicolon for each comma or "and" between two conditions.
    fn with_semicolons(&self, text: &str) -> String {
        let mut characters: Vec<char> = text.chars().collect();
        for passage in self.passages(text) {
            if passage.role == Role::Cue(Cue::And) || passage.text == "," {
                characters[passage.span.clone()].fill(' ');
                characters[passage.span.start] = ';';
            }
        }
        characters.into_iter().collect()
    }

    fn side(&self, side: Stretch, condition: Stretch) -> Read<Side> {
        let parts: Vec<_> = side
            .split("mod")
            .map(|part| self.plain_side(part, condition))
            .collect::<Read<_>>()?;

        match &parts[..] {
            [only] => Ok(only.clone()),
            [Side::Whole, Side::Known(divisor, shown)] => {
                Ok(Side::Modulo(divisor.clone(), shown.clone()))
            }
            _ => Err(condition.refused()),
        }
    }

    fn plain_side(&self, side: Stretch, condition: Stretch) -> Read<Side> {
        let variable = self.variable_or_usual();
        let in_place = |error: ReadError| error.moved_by(side.start);
        let is_name = |letter: char| NAMES.contains(&letter);

        let relations = self.relations(side.text).map_err(in_place)?;
        match &relations.members[..] {
            [Member::Function { order: 0, .. }] => Ok(Side::Whole),
            [Member::ValueAt { order, point, .. }] => Ok(Side::At {
                order: *order,
                point: point.clone(),
            }),
            [Member::Expr(expr)] if expr.as_letter(variable).is_some_and(is_name) => {
                Ok(Side::Whole)
            }
            [Member::Expr(expr)] => {
                // As in 2P(1), which would be read as a product of 2, P and 1.
                if side.text.contains(is_name) && !side.text.contains('\\') {
                    return Err(condition.refused());
                }
                Ok(Side::Known(
                    expr.lettered(variable).map_err(in_place)?,
                    expr.bare().math(variable),
                ))
            }
            _ => Err(condition.refused()),
        }
    }
}
