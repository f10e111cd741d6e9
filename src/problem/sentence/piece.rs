//! What a stretch of maths in a sentence is, by its shape alone.

use crate::algebra::{Lettered, Relation};
use crate::notation::{Cue, GREEK, Link, Member, ReadError, Reader, Relations};

/// Maths as it was typed, and its value.
#[derive(Clone, Debug)]
pub(super) struct Typed {
    pub text: String,
    pub value: Lettered,
}

#[derive(Clone, Debug)]
pub(super) enum Piece {
    /// It has the variable in it.
    Poly(Typed),
    /// Its value is the difference of its sides.
    Equation(Typed),
    Inequality(String),
    /// P(x) > 0, of a polynomial that is stated elsewhere.
    Sign(Relation),
    Division(Typed, Typed),
    Number(Typed),
    /// x = 2.
    Place(Typed),
    /// P(2), or a derivative of this order. With no point, P′(x).
    Call {
        order: usize,
        point: Option<String>,
    },
    /// P(2) = 5, or an equation between letters.
    Condition(String),
    /// A point or an interval.
    Pair(String),
    /// Of letters other than the variable.
    Expression(Typed),
    /// In the roots.
    OfRoots(String),
    /// Digits of a base, perhaps with that base as an index.
    Numeral(String),
}

/// What a stretch of maths amounts to.
pub(super) enum Found {
    Piece(Piece),
    /// Notation that only says what a word would: ℝ, or P(x) : Q(x).
    Cue(Cue),
}

/// The signs of a division that stand outside all brackets, with their places in bytes.
fn division_signs(text: &str) -> Vec<(usize, char)> {
    let mut depth = 0usize;
    let mut signs = Vec::new();

    for (at, character) in text.char_indices() {
        match character {
            '(' | '[' | '{' => depth += 1,
            ')' | ']' | '}' => depth = depth.saturating_sub(1),
            '÷' | ':' | '/' if depth == 0 => signs.push((at, character)),
            _ => {}
        }
    }
    signs
}

/// What is inside, if one pair of brackets holds all of `text`.
fn inside_brackets(text: &str) -> Option<&str> {
    let inside = text
        .trim()
        .strip_prefix(['(', '[', '{', '⟨'])?
        .strip_suffix([')', ']', '}', '⟩'])?;

    let mut depth = 0usize;
    for character in inside.chars() {
        match character {
            '(' | '[' | '{' => depth += 1,
            ')' | ']' | '}' => depth = depth.checked_sub(1)?,
            _ => {}
        }
    }
    Some(inside)
}

/// The dividend and the divisor. A slash binds tightly, so its sides must be single terms.
fn division_parts(text: &str) -> Option<[&str; 2]> {
    if let Some(rest) = text
        .strip_prefix(r"\frac{")
        .or(text.strip_prefix(r"\dfrac{"))
    {
        let (top, bottom) = rest.strip_suffix('}')?.split_once("}{")?;
        return Some([top, bottom]);
    }
    if let Some((top, bottom)) = text.split_once(r"\div") {
        return Some([top, bottom]);
    }

    let signs = division_signs(text);
    let wide = signs.iter().find(|(_, sign)| *sign != '/');
    let &(at, sign) = wide.or(signs.first().filter(|_| signs.len() == 1))?;

    let parts = [&text[..at], &text[at + sign.len_utf8()..]].map(str::trim);
    let is_one_term = |part: &str| {
        inside_brackets(part).is_some()
            || !part
                .chars()
                .skip(1)
                .any(|character| "+-−".contains(character))
    };
    let binds = sign != '/' || parts.into_iter().all(is_one_term);

    binds.then(|| parts.map(|part| inside_brackets(part).unwrap_or(part)))
}

fn domain_of(symbol: &str) -> Option<Cue> {
    let set = symbol.rsplit(['∈', ' ']).next()?.trim_end_matches("[x]");
    if set != symbol.trim_end_matches("[x]") && !symbol.contains('∈') {
        return None;
    }

    match set.trim_start_matches(r"\mathbb{").trim_end_matches('}') {
        "R" | "ℝ" => Some(Cue::Reals),
        "C" | "ℂ" => Some(Cue::Complex),
        "Q" | "ℚ" => Some(Cue::Rationals),
        "Z" | "ℤ" => Some(Cue::Integers),
        _ => None,
    }
}

/// Whether it names a root, as x₁ and α do.
fn is_about_roots(text: &str) -> bool {
    let has_greek = GREEK
        .iter()
        .any(|&(letter, name)| text.contains(letter) || text.contains(name));
    has_greek
        || [
            "x1", "x_1", "x₁", "x_{1}", "x_2", "x₂", "x_3", "x₃", "x_4", "x₄",
        ]
        .iter()
        .any(|name| text.contains(name))
}

/// Reads with the sentence's variable.
pub(super) struct Shapes {
    pub reader: Reader,
    pub variable: char,
    /// Whether x2 by itself is the second root, and no square.
    pub numbers_roots: bool,
}

impl Shapes {
    fn typed(&self, text: &str) -> Result<Typed, ReadError> {
        let value = self.reader.lettered(text)?.value;
        Ok(Typed {
            text: text.trim().to_owned(),
            value,
        })
    }

    pub(super) fn find(&self, text: &str) -> Result<Found, ReadError> {
        let text = text.trim_end_matches(['=', ' ']);

        if let Some(domain) = domain_of(text) {
            return Ok(Found::Cue(domain));
        }
        if let Some(place) = self.named_place(text) {
            return Ok(Found::Piece(Piece::Place(place)));
        }
        if is_about_roots(text) || self.is_indexed(text) {
            return Ok(Found::Piece(Piece::OfRoots(text.to_owned())));
        }
        if let Some(division) = self.division(text) {
            return Ok(division);
        }

        let pair = text
            .rsplit('∈')
            .next()
            .unwrap_or(text)
            .trim_start_matches(|character: char| {
                character.is_ascii_uppercase() || " =".contains(character)
            });
        if inside_brackets(pair).is_some_and(|inside| {
            inside.contains(';') || inside.contains(',') && !inside.contains(self.variable)
        }) {
            return Ok(Found::Piece(Piece::Pair(pair.to_owned())));
        }

        let is_numeral = text.starts_with(|first: char| first.is_ascii_digit())
            && text.contains(['_', '₁', '₂', '₃', '₄', '₅', '₆', '₇', '₈', '₉']);
        if is_numeral {
            return Ok(Found::Piece(Piece::Numeral(text.to_owned())));
        }

        self.by_relations(text, &self.reader.relations(text)?)
    }

    /// Whether it is the variable with an index, as x₀ and x1 are.
    fn is_indexed(&self, text: &str) -> bool {
        let Some(index) = text.trim().strip_prefix(self.variable) else {
            return false;
        };

        match index {
            "2" | "3" | "4" => self.numbers_roots,
            _ => matches!(
                index.trim_matches(['_', '{', '}']),
                "0" | "1" | "2" | "3" | "4" | "₀" | "₁" | "₂" | "₃" | "₄"
            ),
        }
    }

    /// The 2 of "x₀ = 2".
    fn named_place(&self, text: &str) -> Option<Typed> {
        let (name, value) = text.split_once('=')?;
        if !self.is_indexed(name) {
            return None;
        }

        let place = self.typed(value).ok()?;
        place.value.as_number().is_some().then_some(place)
    }

    fn division(&self, text: &str) -> Option<Found> {
        let parts = division_parts(text).filter(|_| !text.contains(['=', '<', '>', '≤', '≥']))?;

        let is_name = |part: &str| {
            self.reader
                .relations(part)
                .is_ok_and(|read| matches!(read.members[..], [Member::Function { .. }]))
        };
        if parts.into_iter().all(is_name) {
            return Some(Found::Cue(Cue::Divide));
        }
        if parts.into_iter().any(is_name) {
            return None;
        }

        let [top, bottom] = parts.map(|part| self.typed(part).ok());
        let (top, bottom) = top.zip(bottom)?;
        (bottom.value.degree_in(self.variable) > 0)
            .then(|| Found::Piece(Piece::Division(top, bottom)))
    }

    fn by_relations(&self, text: &str, relations: &Relations) -> Result<Found, ReadError> {
        let variable = self.variable;
        let letter_of = |member: &Member| member.expr()?.as_letter(variable);
        let is_zero = |member: &Member| {
            let Some(expr) = member.expr() else {
                return false;
            };
            expr.poly().is_some_and(|poly| poly.is_zero())
        };
        let is_name = |member: &Member| {
            matches!(member, Member::Function { order: 0, .. })
                || matches!(letter_of(member), Some('P' | 'W' | 'f' | 'y')) && variable != 'y'
        };
        let after_sign = || text.split_once('=').map_or(text, |(_, right)| right);
        let inside_call = || {
            text.split_once('(')
                .and_then(|(_, rest)| rest.strip_suffix(')'))
                .map(str::to_owned)
        };

        let piece = match (&relations.members[..], &relations.links[..]) {
            ([Member::Function { order: 0, .. }], _) => return Ok(Found::Cue(Cue::Filler)),
            ([Member::Function { order, .. }], _) => Piece::Call {
                order: *order,
                point: None,
            },
            ([Member::ValueAt { order, .. }], _) => Piece::Call {
                order: *order,
                point: inside_call(),
            },
            ([only], _) if is_name(only) && letter_of(only) != Some('y') => {
                return Ok(Found::Cue(Cue::Filler));
            }
            ([_], _) => self.alone(text)?,
            ([Member::ValueAt { .. }, ..], _) => Piece::Condition(text.to_owned()),
            ([name, zero], [Link::Equals]) if is_name(name) && is_zero(zero) => {
                return Ok(Found::Cue(Cue::Solve));
            }
            ([name, zero], [Link::Compare(relation)]) if is_name(name) && is_zero(zero) => {
                Piece::Sign(*relation)
            }
            _ if is_division_identity(text) => return Ok(Found::Cue(Cue::Quotient)),
            ([name, _], [Link::Equals]) if is_name(name) => self.alone(after_sign())?,
            ([name, _, zero], [Link::Equals, Link::Equals]) if is_name(name) && is_zero(zero) => {
                Piece::Equation(self.typed(after_sign())?)
            }
            ([name, Member::Expr(value)], [Link::Equals])
                if letter_of(name) == Some(variable) && !value.has_letter() =>
            {
                Piece::Place(self.typed(after_sign())?)
            }
            (_, [Link::Compare(_)]) => Piece::Inequality(text.to_owned()),
            _ => match self.typed(text)? {
                equation if text.contains(variable) => Piece::Equation(equation),
                condition => Piece::Condition(condition.text),
            },
        };
        Ok(Found::Piece(piece))
    }

    fn alone(&self, text: &str) -> Result<Piece, ReadError> {
        let typed = self.typed(text)?;

        Ok(if typed.value.degree_in(self.variable) > 0 {
            Piece::Poly(typed)
        } else if typed.value.as_number().is_some() {
            Piece::Number(typed)
        } else {
            Piece::Expression(typed)
        })
    }
}

/// "p = dq + r", which only says in what form a division is wanted.
fn is_division_identity(text: &str) -> bool {
    let bare: Vec<char> = text
        .replace("(x)", "")
        .chars()
        .filter(|&character| !" *·".contains(character))
        .collect();
    matches!(bare[..], [_, '=', _, _, '+', 'r' | 'R'])
        && !bare.contains(&'x')
        && !bare.iter().any(char::is_ascii_digit)
}
