//! The lines of tables other than the scheme: headings, a grid of products, and a ladder of digits.

use super::cells::{BARS, words};
use super::world::{Fraction, Ruling, World, divides};
use crate::algebra::{Number, Poly, Rational};
use crate::notation::{Cue, Passage};
use crate::problem::task::Aim;
use crate::text;

/// What heads the table that is being written.
#[derive(Clone, Default)]
pub(super) enum Heading {
    #[default]
    None,
    /// The terms of one bracket.
    Grid(Vec<Poly>),
    Ladder,
}

const TIMES: [char; 3] = ['·', '×', '*'];

impl World {
    pub(super) fn as_layout(&mut self, typed: &str) -> Option<Ruling> {
        let (corner, rest) = typed.split_once(BARS).unwrap_or(("", typed));
        let corner = corner.trim();
        let has_bar = typed.contains(BARS);

        if corner.is_empty() && self.are_powers(rest) || self.is_head_of_chart(corner, rest) {
            return Some(Ruling::Holds(text!("line-heading")));
        }

        match self.task.aim {
            Aim::Expansion(_) | Aim::FromRoots(_) if has_bar => self.as_grid(corner, rest),
            Aim::Numeral(_, base) if has_bar => self.as_ladder(corner, rest, base),
            Aim::Division(_) | Aim::Remainder(_) => self.as_reading_of_row(rest),
            _ => None,
        }
    }

    pub(super) fn polys_in(&self, text: &str) -> Option<Vec<Poly>> {
        let poly = |word: &String| {
            self.reader
                .lettered(word)
                .ok()?
                .value
                .as_poly(self.task.variable)
        };
        words(text).iter().map(poly).collect()
    }

    /// "x³ x² x 1".
    fn are_powers(&self, text: &str) -> bool {
        let Some(cells) = self.polys_in(text).filter(|cells| cells.len() > 1) else {
            return false;
        };

        let powers = (0..cells.len())
            .rev()
            .map(|power| Poly::monomial(Number::ONE, power));
        !text.contains(['+', '-', '−']) && powers.eq(cells)
    }

    /// "x² +3x −6 remainder", under a bottom row.
    fn as_reading_of_row(&self, typed: &str) -> Option<Ruling> {
        let passages = self.reader.passages(typed);
        let [terms, label] = &passages[..] else {
            return None;
        };
        let (Aim::Division(divisor) | Aim::Remainder(divisor)) = &self.task.aim else {
            return None;
        };
        let (quotient, _) = self.quotient_and_remainder()?;

        let read = self
            .reader
            .lettered(&terms.text)
            .ok()?
            .value
            .as_poly(self.task.variable)?;
        let is_read_off =
            Passage::cue(label) == Some(Cue::Remainder) && read == quotient.scaled(&divisor.lead());
        is_read_off.then(|| Ruling::Holds(text!("line-true")))
    }

    /// What the product that is being multiplied out is made of, with either sign.
    fn parts(&self) -> Vec<Poly> {
        let mut parts = vec![self.task.poly.clone()];
        if let Aim::Expansion(term) = &self.task.aim {
            parts.extend(term.parts());
        }
        parts.into_iter().flat_map(|part| [-&part, part]).collect()
    }

    fn as_grid(&mut self, corner: &str, rest: &str) -> Option<Ruling> {
        let cells = self.polys_in(rest)?;

        if !corner.trim_matches(TIMES).is_empty() {
            let [factor] = &self.polys_in(corner)?[..] else {
                return None;
            };
            return self.as_row_of_grid(factor, &cells);
        }

        // Like terms may be added in columns of their coefficients.
        if cells.iter().all(|cell| cell.degree() == 0) {
            let row = Poly::from_highest(cells.iter().map(Poly::lead));
            return self
                .parts()
                .contains(&row)
                .then(|| Ruling::Holds(text!("line-true")));
        }

        let bracket = cells.iter().fold(Poly::ZERO, |sum, cell| sum + cell);
        if !self.parts().iter().any(|part| divides(&bracket, part)) {
            return None;
        }
        self.heading = Heading::Grid(cells);
        Some(Ruling::Holds(text!("line-heading")))
    }

    fn as_row_of_grid(&mut self, factor: &Poly, cells: &[Poly]) -> Option<Ruling> {
        let Heading::Grid(terms) = &self.heading else {
            return None;
        };
        if terms.len() != cells.len() {
            return None;
        }

        let Some((term, cell)) = terms
            .iter()
            .zip(cells)
            .find(|(term, cell)| *term * factor != **cell)
        else {
            return Some(Ruling::Holds(text!("line-products")));
        };
        let says = text!(
            "line-wrong-multiple",
            term = self.show(factor),
            divisor = self.show(term)
        );

        // The wrong product is collected with the others.
        self.task.poly = &self.task.poly + cell - term * factor;
        self.current = Some(Fraction::whole(self.task.poly.clone()));
        Some(Ruling::fails(says))
    }

    /// "378 | 47 2" divides by the base, and "3/5 | 6/5 1" multiplies a fraction by it.
    fn as_ladder(&mut self, corner: &str, rest: &str, base: u32) -> Option<Ruling> {
        if corner.is_empty() {
            let operand = rest.trim().strip_prefix(['÷', ':', '·', '×', '*'])?;
            if operand.split_whitespace().next()? != base.to_string() {
                return None;
            }
            self.heading = Heading::Ladder;
            return Some(Ruling::Holds(text!("line-heading")));
        }

        let rational = |word: &str| {
            self.reader
                .lettered(word)
                .ok()?
                .value
                .as_number()?
                .as_rational()
                .cloned()
        };
        let [result, digit] = &words(rest)[..] else {
            return None;
        };
        let number = rational(corner)?;
        let result = rational(result)?;
        let digit = u32::from_str_radix(digit, 36)
            .ok()
            .filter(|_| digit.len() == 1)
            .or(digit.parse().ok())?;

        let times_base = |number: &Rational| number * &Rational::whole(base.into());
        let whole_digit = Rational::whole(digit.into());
        let is_true = digit < base
            && if number.is_integer() {
                result.is_integer() && times_base(&result) + whole_digit == number
            } else {
                result == times_base(&number) && Rational::whole(result.floor()) == whole_digit
            };

        match self.heading {
            _ if is_true => Some(Ruling::Holds(text!("line-true"))),
            Heading::Ladder if number.is_integer() => {
                Some(Ruling::fails(text!("line-wrong-whole-division")))
            }
            _ => None,
        }
    }
}
