//! Numerals in any base, with a repeating part in brackets.

use crate::algebra::budget::{self, Limit, MAX_CHARACTERS};
use crate::algebra::{Int, Rational, integer};
use crate::math;
use crate::notation::{Cause, Math, Read, Symbol, ToMath};
use std::collections::BTreeMap;

#[derive(Clone, Debug, PartialEq)]
pub struct Numeral {
    pub base: u32,
    pub negative: bool,
    pub whole: Vec<u32>,
    pub fraction: Vec<u32>,
    pub period: Vec<u32>,
}

/// Characters with their places in the text.
type Placed<'a> = &'a [(usize, char)];

fn spelling(part: Placed) -> String {
    part.iter()
        .map(|(_, character)| character.to_ascii_lowercase())
        .collect()
}

/// Takes off the base where it is written after the digits: 11₂, 11_2, 11(2), (11)2 or 11 base 2.
fn without_base(text: Placed<'_>, base: u32) -> Placed<'_> {
    let spelt = spelling(text);
    let lowered: String = base
        .to_string()
        .chars()
        .filter_map(|digit| char::from_u32('₀' as u32 + digit.to_digit(10)?))
        .collect();
    let mut endings = vec![
        format!("₍{lowered}₎"),
        lowered,
        format!("_{base}"),
        format!("_{{{base}}}"),
        format!("_({base})"),
    ];
    // After a point, a bracket that can be read as a repeating part is one.
    if !spelt.contains(['.', ',']) || base < 10 || spelt.matches('(').count() > 1 {
        endings.push(format!("({base})"));
    }
    // From base 29 on, "base" is a numeral itself.
    if base < 29 {
        endings.extend([
            format!("(base{base})"),
            format!("inbase{base}"),
            format!("base{base}"),
        ]);
    }
    endings.extend(
        spelt
            .ends_with(&format!("){base}"))
            .then(|| base.to_string()),
    );
    endings.extend(
        [(2, "b"), (16, "h")]
            .iter()
            .filter(|mark| mark.0 == base)
            .map(|mark| mark.1.to_owned()),
    );
    let length = endings
        .iter()
        .find(|ending| spelt.ends_with(*ending))
        .map_or(0, |ending| ending.chars().count());
    if length < text.len() {
        &text[..text.len() - length]
    } else {
        text
    }
}

/// The digits' own characters, without a label, a prefix such as 0x, or the base written after them.
fn digit_part(text: &str, base: u32) -> Vec<(usize, char)> {
    let mut rest: Vec<_> = text
        .chars()
        .enumerate()
        .filter(|(_, c)| !c.is_whitespace() && *c != '$')
        .collect();
    rest.drain(
        ..rest
            .iter()
            .rposition(|(_, c)| matches!(c, '=' | ':'))
            .map_or(0, |at| at + 1),
    );
    let mut rest = without_base(&rest, base);
    if let [(_, '('), inside @ .., (_, ')')] | [(_, '['), inside @ .., (_, ']')] = rest {
        rest = inside;
    }
    let prefixes = [(2, "0b"), (8, "0o"), (16, "0x"), (16, "#")];
    let prefix = prefixes.iter().find(|(own, prefix)| {
        *own == base && rest.len() > prefix.len() && spelling(rest).starts_with(prefix)
    });
    without_latex(&rest[prefix.map_or(0, |prefix| prefix.1.len())..])
}

/// Drops LaTeX's fonts and braces, and gives the digits under a bar their brackets.
fn without_latex(mut rest: Placed) -> Vec<(usize, char)> {
    let (mut plain, mut is_barred) = (Vec::new(), false);
    while let [(at, character), ..] = *rest {
        let comes = |markup: &str| {
            markup
                .chars()
                .eq(rest.iter().take(markup.len()).map(|placed| placed.1))
        };
        let length = match [r"\overline{", r"\mathrm{", r"\text{", "{", "}"]
            .into_iter()
            .find(|markup| comes(markup))
        {
            Some(markup) => {
                let opens = markup == r"\overline{";
                plain.extend(
                    opens
                        .then_some((at, '('))
                        .or((is_barred && markup == "}").then_some((at, ')'))),
                );
                is_barred = opens;
                markup.len()
            }
            None => {
                plain.push((at, character));
                1
            }
        };
        rest = &rest[length..];
    }
    plain
}

impl Numeral {
    pub fn read(text: &str, base: u32) -> Read<Self> {
        if text.len() > 4 * MAX_CHARACTERS || text.chars().count() > MAX_CHARACTERS {
            return Err(Cause::Limit(Limit::Characters).at(&(0..1)));
        }
        let characters = digit_part(text, base);
        let mut rest = characters.iter().copied().peekable();
        let negative = rest
            .next_if(|(_, c)| matches!(c, '-' | '−' | '–' | '+'))
            .is_some_and(|(_, c)| c != '+');
        let mut parts: [Vec<u32>; 3] = Default::default();
        let (mut part, mut open) = (0, None);
        for (at, character) in rest {
            let here = |cause: Cause| Err(cause.at(&(at..at + 1)));
            match (character, part) {
                ('.' | ',', 0) => part = 1,
                ('(', 1) => (part, open) = (2, Some(at)),
                (')', 2) if !parts[2].is_empty() => (part, open) = (3, None),
                (_, 0..=2) if character.is_ascii_alphanumeric() => match character.to_digit(base) {
                    Some(digit) => parts[part].push(digit),
                    None => return here(Cause::BadDigit { base }),
                },
                _ => return here(Cause::Unexpected),
            }
        }
        let [whole, fraction, period] = parts;
        match open {
            Some(at) => Err(Cause::Unclosed.at(&(at..at + 1))),
            None if whole.len() + fraction.len() + period.len() == 0 => {
                Err(Cause::NumberWanted.at(&(0..text.chars().count())))
            }
            None => Ok(Self {
                base,
                negative,
                whole: if whole.is_empty() { vec![0] } else { whole },
                fraction,
                period,
            }),
        }
    }

    pub fn value(&self) -> Rational {
        let base = Int::from(self.base);
        let whole = |digits: &[u32]| {
            digits.iter().fold(Int::ZERO, |value, digit| {
                integer::times(&value, &base) + digit
            })
        };
        let scale = integer::power(&base, self.fraction.len());
        let mut size = Rational::from(whole(&self.whole))
            + Rational::new(whole(&self.fraction), scale.clone());
        if !self.period.is_empty() {
            size = size
                + Rational::new(
                    whole(&self.period),
                    (integer::power(&base, self.period.len()) - 1) * scale,
                );
        }
        if self.negative { -size } else { size }
    }

    pub fn new(value: &Rational, base: u32) -> Self {
        let digit = |n: Int| u32::try_from(n).unwrap_or(0);
        let size = value.abs();
        let (mut left, mut whole) = (size.floor(), Vec::new());
        while !left.is_zero() || whole.is_empty() {
            whole.push(digit(integer::residue(&left, &base.into())));
            left /= base;
        }
        whole.reverse();
        let (mut rest, mut seen, mut fraction) = (
            integer::residue(size.numer(), size.denom()),
            BTreeMap::new(),
            Vec::new(),
        );
        while !rest.is_zero() && !seen.contains_key(&rest) {
            if fraction.len() + whole.len() + 4 > MAX_CHARACTERS {
                budget::refuse(Limit::Characters);
            }
            seen.insert(rest.clone(), fraction.len());
            rest *= base;
            fraction.push(digit(integer::quotient(&rest, size.denom())));
            rest = integer::residue(&rest, size.denom());
        }
        let period = seen
            .get(&rest)
            .map_or(Vec::new(), |&start| fraction.split_off(start));
        Self {
            base,
            negative: value.sign().is_lt(),
            whole,
            fraction,
            period,
        }
    }

    pub fn spell(digits: &[u32]) -> Math {
        let glyph = |digit: &u32| {
            char::from_digit(*digit, 36)
                .unwrap_or('?')
                .to_ascii_uppercase()
        };
        Math::upright(digits.iter().map(glyph).collect::<String>())
    }
}

impl ToMath for Numeral {
    fn to_math(&self) -> Math {
        let mut math = math![
            if self.negative {
                math![Symbol::Negative]
            } else {
                math![]
            },
            Self::spell(&self.whole)
        ];
        if self.fraction.len() + self.period.len() > 0 {
            math = math![math, Symbol::DecimalPoint, Self::spell(&self.fraction)];
        }
        if self.period.is_empty() {
            math
        } else {
            math.then(&Self::spell(&self.period).bracketed())
        }
    }
}
