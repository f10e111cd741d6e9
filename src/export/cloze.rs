//! Boxes to type in, as Moodle's embedded answers.
//!
//! A box is a short answer, which Moodle compares as text, with its spellings listed. A numerical
//! one reads the leading number and calls the rest a unit, so that 5/7 would pass for 5. It is
//! used only where there is a tolerance.
//! No spelling has a character that needs an escape, and the boxes stand outside the formulas.

use super::typesetter::Typesetter;
use crate::algebra::Rational;
use crate::marking::{Gap, GapValue};
use crate::notation::{Math, Numeral, ToMath};
use crate::pack::Options;

/// A box is this many characters wide, or a multiple if an answer needs it.
const NUMBER_WIDTH: usize = 12;
const NUMERAL_WIDTH: usize = 36;
/// Nobody types a longer decimal in place of a fraction.
const MOST_PLACES: usize = 50;
/// A whole number may be typed as 5.0 or 5.00.
const USUAL_PLACES: usize = 2;

/// The gaps in a row, as HTML, each with this `weight`.
pub(super) fn line(gaps: &[Gap], weight: usize, setter: &Typesetter) -> String {
    let answers: Vec<_> = gaps.iter().map(|gap| spellings(&gap.value)).collect();
    let filler = "?".repeat(width(gaps, &answers));

    let mut parts = Vec::new();
    for (gap, spellings) in gaps.iter().zip(&answers) {
        // Moodle sizes a box by its longest answer, even by one that earns nothing.
        let right = spellings.join("~=");
        let blank = match &gap.value {
            GapValue::Within { tolerance, .. } => {
                format!("{{{weight}:NUMERICAL:={right}:{}}}", in_floats(tolerance))
            }
            _ => format!("{{{weight}:SHORTANSWER:={right}~%0%{filler}}}"),
        };

        parts.push(setter.math(&gap.before));
        parts.push(setter.counted(blank));
        parts.push(setter.math(&gap.after));
    }

    parts.retain(|part| !part.is_empty());
    parts.join(" ")
}

/// A box to pick a letter in. The options' own words would need escapes in it, and stand above it.
pub(super) fn choice(options: &Options, weight: usize) -> String {
    let letter = |index: usize| {
        let sign = if index == options.correct { "=" } else { "" };
        format!("{sign}{}", Math::option(index).bare())
    };
    let letters: Vec<_> = (0..options.list.len()).map(letter).collect();

    format!("{{{weight}:MULTICHOICE:{}}}", letters.join("~"))
}

/// One width for all the boxes of a question, so that none shows how long its answer is.
fn width(gaps: &[Gap], answers: &[Vec<String>]) -> usize {
    let is_numeral = |gap: &Gap| matches!(gap.value, GapValue::Numeral(_));
    let step = if gaps.iter().any(is_numeral) {
        NUMERAL_WIDTH
    } else {
        NUMBER_WIDTH
    };

    let lengths = answers.iter().flatten().map(|text| text.chars().count());
    lengths.max().unwrap_or(step).next_multiple_of(step)
}

/// Each way to type the value. Moodle shows the first as the right answer.
fn spellings(value: &GapValue) -> Vec<String> {
    let with_points = match value {
        GapValue::Exact(number) => of_exact(number),
        GapValue::Rounded(number, places) => decimals(&Math::decimal(number, *places).bare()),
        GapValue::Numeral(numeral) => of_numeral(numeral),
        GapValue::Within { value, .. } => return vec![in_floats(value)],
    };

    let mut spellings = Vec::new();
    for spelling in with_points.iter().flat_map(|plain| as_typed(plain)) {
        if !spellings.contains(&spelling) {
            spellings.push(spelling);
        }
    }
    spellings
}

/// As exactly as Moodle's own numbers go.
fn in_floats(number: &Rational) -> String {
    const PLACES: usize = 15;
    without_last_zeros(&Math::decimal(number, PLACES).bare()).to_owned()
}

fn of_exact(number: &Rational) -> Vec<String> {
    let mut spellings = vec![number.to_math().bare()];

    if number.rounded(MOST_PLACES) == *number {
        let decimal = Math::decimal(number, MOST_PLACES).bare();
        spellings.extend(decimals(without_last_zeros(&decimal)));
    }
    spellings
}

fn of_numeral(numeral: &Numeral) -> Vec<String> {
    let written = numeral.to_math().bare();

    if numeral.period.is_empty() {
        decimals(&written)
    } else {
        vec![written]
    }
}

fn without_last_zeros(decimal: &str) -> &str {
    if !decimal.contains('.') {
        return decimal;
    }
    decimal.trim_end_matches('0').trim_end_matches('.')
}

/// The decimal as it is, at its shortest, and with a zero or two to spare.
fn decimals(decimal: &str) -> Vec<String> {
    let shortest = without_last_zeros(decimal);
    let (whole, fraction) = shortest.split_once('.').unwrap_or((shortest, ""));

    let mut spellings = vec![decimal.to_owned(), shortest.to_owned()];
    let one_more = fraction.len() + 1;
    for places in one_more..=one_more.max(USUAL_PLACES) {
        spellings.push(format!("{whole}.{fraction:0<places$}"));
    }
    spellings
}

/// One spelling with each sign and each decimal mark, and without a 0 before that mark.
fn as_typed(plain: &str) -> Vec<String> {
    let (signs, size) = match plain.strip_prefix('-') {
        Some(size) => (["-", "−"], size),
        None => (["", "+"], plain),
    };

    let mut sizes = vec![size.to_owned()];
    if let Some(fraction) = size.strip_prefix("0.") {
        sizes.push(format!(".{fraction}"));
    }

    let mut spellings = Vec::new();
    for sign in signs {
        for size in &sizes {
            spellings.push(format!("{sign}{size}"));
            spellings.push(format!("{sign}{}", size.replace('.', ",")));
        }
    }
    spellings
}
